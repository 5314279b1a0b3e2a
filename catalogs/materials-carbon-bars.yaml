format: 1
catalog: materials
title: Carbon steel bars, AISI
source: >-
  Estimated least strengths of bars of 18 to 32 mm from Shigley, table A-20, quoted second hand. HR is hot rolled. CD is
  cold drawn, a gain that welding or annealing removes. E and Poisson's ratio (table A-5) and the hardnesses, but for
  1020 HR and 1045, are recalled.
confirmed: secondary
# Beside a weld, a cold-drawn bar has the yield strength of the hot-rolled one.
columns:
  designation:
  family:
  yield_strength: MPa
  tensile_strength: MPa
  elastic_modulus: GPa
  poisson_ratio:
  hardness:
  max_thickness: mm
  welded_yield_strength: MPa
rows:
  - [AISI 1010 HR, steel, 180, 320, 207, 0.292, 95, 32, ~]
  - [AISI 1010 CD, steel, 300, 370, 207, 0.292, 105, 32, 180]
  - [AISI 1018 HR, steel, 220, 400, 207, 0.292, 116, 32, ~]
  - [AISI 1018 CD, steel, 370, 440, 207, 0.292, 126, 32, 220]
  - [AISI 1020 HR, steel, 210, 380, 207, 0.292, 111, 32, ~]
  - [AISI 1020 CD, steel, 390, 470, 207, 0.292, 131, 32, 210]
  - [AISI 1030 HR, steel, 260, 470, 207, 0.292, 137, 32, ~]
  - [AISI 1030 CD, steel, 440, 520, 207, 0.292, 149, 32, 260]
  - [AISI 1035 HR, steel, 270, 500, 207, 0.292, 143, 32, ~]
  - [AISI 1035 CD, steel, 460, 550, 207, 0.292, 163, 32, 270]
  - [AISI 1040 HR, steel, 290, 520, 207, 0.292, 149, 32, ~]
  - [AISI 1040 CD, steel, 490, 590, 207, 0.292, 170, 32, 290]
  - [AISI 1045 HR, steel, 310, 570, 207, 0.292, 163, 32, ~]
  - [AISI 1045 CD, steel, 530, 630, 207, 0.292, 179, 32, 310]
  - [AISI 1050 HR, steel, 340, 620, 207, 0.292, 179, 32, ~]
  - [AISI 1050 CD, steel, 580, 690, 207, 0.292, 197, 32, 340]
