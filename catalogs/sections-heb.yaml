format: 1
catalog: sections
title: Wide-flange beams, HEB
source: >-
  The ArcelorMittal catalogue, quoted second hand in the XC finite element program and in steelsnakes. The torsion
  constant differs by a few per cent between its editions.
confirmed: secondary
# x is the strong axis (y in European tables). Radii of gyration are derived, so that they follow an overridden area or
# inertia.
columns:
  designation:
  shape:
  fabrication:
  depth: mm
  width: mm
  web_thickness: mm
  flange_thickness: mm
  flat_depth: mm
  area: cm2
  mass_per_length: kg/m
  inertia_x: cm4
  modulus_x: cm3
  plastic_modulus_x: cm3
  inertia_y: cm4
  modulus_y: cm3
  plastic_modulus_y: cm3
  torsion_constant: cm4
  warping_constant: cm6
rows:
  - [HEB 100, i_shape, rolled, 100, 100, 6, 10, 56, 26, 20.4, 449.5, 89.91, 104.2, 167.3, 33.45, 51.42, 9.25, 3380]
  - [HEB 120, i_shape, rolled, 120, 120, 6.5, 11, 74, 34, 26.7, 864.4, 144.1, 165.2, 317.5, 52.92, 80.97, 13.84, 9410]
  - [HEB 140, i_shape, rolled, 140, 140, 7, 12, 92, 43, 33.7, 1509, 215.6, 245.4, 549.7, 78.52, 119.8, 20.06, 22500]
  - [HEB 160, i_shape, rolled, 160, 160, 8, 13, 104, 54.3, 42.6, 2492, 311.5, 354, 889.2, 111.2, 170, 31.24, 47900]
  - [HEB 180, i_shape, rolled, 180, 180, 8.5, 14, 122, 65.3, 51.2, 3831, 425.7, 481.4, 1363, 151.4, 231, 42.16, 93800]
  - [HEB 200, i_shape, rolled, 200, 200, 9, 15, 134, 78.1, 61.3, 5696, 569.6, 642.5, 2003, 200.3, 305.8, 59.28, 171000]
  - [HEB 220, i_shape, rolled, 220, 220, 9.5, 16, 152, 91, 71.5, 8091, 735.5, 827, 2843, 258.5, 393.9, 76.57, 295000]
  - [HEB 240, i_shape, rolled, 240, 240, 10, 17, 164, 106, 83.2, 11260, 938.3, 1053, 3923, 326.9, 498.4, 102.7, 487000]
  - [HEB 260, i_shape, rolled, 260, 260, 10, 17.5, 177, 118.4, 93, 14920, 1148, 1283, 5135, 395, 602.2, 123.8, 754000]
  - [HEB 280, i_shape, rolled, 280, 280, 10.5, 18, 196, 131.4, 103, 19270, 1376, 1534, 6595, 471, 717.6, 143.7, 1130000]
  - [HEB 300, i_shape, rolled, 300, 300, 11, 19, 208, 149.1, 117, 25170, 1678, 1869, 8563, 570.9, 870.1, 185, 1690000]
  - [HEB 320, i_shape, rolled, 320, 300, 11.5, 20.5, 225, 161.3, 127, 30820, 1926, 2149, 9239, 615.9, 939.1, 225.1, 2070000]
  - [HEB 340, i_shape, rolled, 340, 300, 12, 21.5, 243, 170.9, 134, 36660, 2156, 2408, 9690, 646, 985.7, 257.2, 2450000]
  - [HEB 360, i_shape, rolled, 360, 300, 12.5, 22.5, 261, 180.6, 142, 43190, 2400, 2683, 10140, 676.1, 1032, 292.5, 2880000]
  - [HEB 400, i_shape, rolled, 400, 300, 13.5, 24, 298, 197.8, 155, 57680, 2884, 3232, 10820, 721.3, 1104, 355.7, 3820000]
  - [HEB 450, i_shape, rolled, 450, 300, 14, 26, 344, 218, 171, 79890, 3551, 3982, 11720, 781.4, 1198, 440.5, 5260000]
  - [HEB 500, i_shape, rolled, 500, 300, 14.5, 28, 390, 238.6, 187, 107200, 4287, 4815, 12620, 841.6, 1292, 538.4, 7020000]
  - [HEB 550, i_shape, rolled, 550, 300, 15, 29, 438, 254.1, 199, 136700, 4971, 5591, 13080, 871.8, 1341, 600.3, 8860000]
  - [HEB 600, i_shape, rolled, 600, 300, 15.5, 30, 486, 270, 212, 171000, 5701, 6425, 13530, 902, 1391, 667.2, 11000000]
