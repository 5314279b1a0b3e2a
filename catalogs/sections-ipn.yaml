format: 1
catalog: sections
title: I beams with tapered flanges, IPN
source: >-
  The ArcelorMittal catalogue, quoted second hand in the XC finite element program. The torsion constant differs by a
  few per cent between its editions.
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
  - [IPN 80, i_shape, rolled, 80, 42, 3.9, 5.9, 59, 7.58, 5.9, 77.8, 19.5, 22.8, 6.29, 3, 5, 0.87, 90]
  - [IPN 100, i_shape, rolled, 100, 50, 4.5, 6.8, 75.7, 10.6, 8.3, 171, 34.2, 39.8, 12.2, 4.88, 8.1, 1.6, 270]
  - [IPN 120, i_shape, rolled, 120, 58, 5.1, 7.7, 92.4, 14.2, 11.1, 328, 54.7, 63.6, 21.5, 7.41, 12.4, 2.71, 690]
  - [IPN 140, i_shape, rolled, 140, 66, 5.7, 8.6, 109.1, 18.3, 14.3, 573, 81.9, 95.4, 35.2, 10.7, 17.9, 4.32, 1540]
  - [IPN 160, i_shape, rolled, 160, 74, 6.3, 9.5, 125.8, 22.8, 17.9, 935, 117, 136, 54.7, 14.8, 24.9, 6.57, 3140]
  - [IPN 180, i_shape, rolled, 180, 82, 6.9, 10.4, 142.4, 27.9, 21.9, 1450, 161, 187, 81.3, 19.8, 33.2, 9.58, 5920]
  - [IPN 200, i_shape, rolled, 200, 90, 7.5, 11.3, 159.1, 33.4, 26.2, 2140, 214, 250, 117, 26, 43.5, 13.5, 10500]
  - [IPN 220, i_shape, rolled, 220, 98, 8.1, 12.2, 175.8, 39.5, 31.1, 3060, 278, 324, 162, 33.1, 55.7, 18.6, 17800]
  - [IPN 240, i_shape, rolled, 240, 106, 8.7, 13.1, 192.5, 46.1, 36.2, 4250, 354, 412, 221, 41.7, 70, 25, 28700]
  - [IPN 260, i_shape, rolled, 260, 113, 9.4, 14.1, 208.9, 53.3, 41.9, 5740, 442, 514, 288, 51, 85.9, 33.5, 44100]
  - [IPN 280, i_shape, rolled, 280, 119, 10.1, 15.2, 225.1, 61, 47.9, 7590, 542, 632, 364, 61.2, 103, 44.2, 64600]
  - [IPN 300, i_shape, rolled, 300, 125, 10.8, 16.2, 241.6, 69, 54.2, 9800, 653, 762, 451, 72.2, 121, 56.8, 91800]
  - [IPN 320, i_shape, rolled, 320, 131, 11.5, 17.3, 257.9, 77.7, 61, 12510, 782, 914, 555, 84.7, 143, 72.5, 129000]
  - [IPN 340, i_shape, rolled, 340, 137, 12.2, 18.3, 274.3, 86.7, 68, 15700, 923, 1080, 674, 98.4, 166, 90.4, 176000]
  - [IPN 360, i_shape, rolled, 360, 143, 13, 19.5, 290.2, 97, 76.1, 19610, 1090, 1276, 818, 114, 194, 115, 240000]
  - [IPN 380, i_shape, rolled, 380, 149, 13.7, 20.5, 306.7, 107, 84, 24010, 1260, 1482, 975, 131, 221, 141, 319000]
  - [IPN 400, i_shape, rolled, 400, 155, 14.4, 21.6, 322.9, 118, 92.4, 29210, 1460, 1714, 1160, 149, 253, 170, 420000]
  - [IPN 450, i_shape, rolled, 450, 170, 16.2, 24.3, 363.6, 147, 115, 45850, 2040, 2400, 1730, 203, 345, 267, 791000]
  - [IPN 500, i_shape, rolled, 500, 185, 18, 27, 404.3, 179, 141, 68740, 2750, 3240, 2480, 268, 456, 402, 1400000]
  - [IPN 550, i_shape, rolled, 550, 200, 19, 30, 445.6, 212, 166, 99180, 3610, 4240, 3490, 349, 592, 544, 2390000]
  - [IPN 600, i_shape, rolled, 600, 215, 21.6, 32.4, 485.8, 254, 199, 138800, 4627, 5452, 4674, 435, 752, 787, 3814000]
