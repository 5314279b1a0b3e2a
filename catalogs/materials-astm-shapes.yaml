format: 1
catalog: materials
title: Steel for rolled shapes, ASTM
source: >-
  Least strengths of ASTM A992, quoted second hand in the AISC design examples and in the XC finite element program.
  E and Poisson's ratio are those of AISC 360.
confirmed: secondary
# 50 and 65 ksi, rounded as for A572-50. The sources give no limit of thickness.
columns:
  designation:
  family:
  yield_strength: MPa
  tensile_strength: MPa
  elastic_modulus: GPa
  poisson_ratio:
rows:
  - [A992, steel, 345, 448, 200, 0.3]
