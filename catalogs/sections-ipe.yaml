format: 1
catalog: sections
title: I beams with parallel flanges, IPE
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
  - [IPE 80, i_shape, rolled, 80, 46, 3.8, 5.2, 59.6, 7.6, 6, 80.1, 20, 23.2, 8.49, 3.69, 5.8, 0.67, 120]
  - [IPE 100, i_shape, rolled, 100, 55, 4.1, 5.7, 74.6, 10.32, 8.1, 171, 34.2, 39.41, 15.92, 5.79, 9.15, 1.2, 350]
  - [IPE 120, i_shape, rolled, 120, 64, 4.4, 6.3, 93.4, 13.21, 10.4, 317.8, 52.96, 60.73, 27.67, 8.65, 13.58, 1.74, 890]
  - [IPE 140, i_shape, rolled, 140, 73, 4.7, 6.9, 112.2, 16.43, 12.9, 541.2, 77.32, 88.34, 44.92, 12.31, 19.25, 2.45, 1980]
  - [IPE 160, i_shape, rolled, 160, 82, 5, 7.4, 127.2, 20.09, 15.8, 869.3, 108.7, 123.9, 68.31, 16.66, 26.1, 3.6, 3960]
  - [IPE 180, i_shape, rolled, 180, 91, 5.3, 8, 146, 23.95, 18.8, 1317, 146.3, 166.4, 100.9, 22.16, 34.6, 4.79, 7430]
  - [IPE 200, i_shape, rolled, 200, 100, 5.6, 8.5, 159, 28.48, 22.4, 1943, 194.3, 220.6, 142.4, 28.47, 44.61, 6.98, 13000]
  - [IPE 220, i_shape, rolled, 220, 110, 5.9, 9.2, 177.6, 33.37, 26.2, 2772, 252, 285.4, 204.9, 37.25, 58.11, 9.07, 22700]
  - [IPE 240, i_shape, rolled, 240, 120, 6.2, 9.8, 190.4, 39.12, 30.7, 3892, 324.3, 366.6, 283.6, 47.27, 73.92, 12.88, 37400]
  - [IPE 270, i_shape, rolled, 270, 135, 6.6, 10.2, 219.6, 45.95, 36.1, 5790, 428.9, 484, 419.9, 62.2, 96.95, 15.94, 70600]
  - [IPE 300, i_shape, rolled, 300, 150, 7.1, 10.7, 248.6, 53.81, 42.2, 8356, 557.1, 628.4, 603.8, 80.5, 125.2, 20.12, 126000]
  - [IPE 330, i_shape, rolled, 330, 160, 7.5, 11.5, 271, 62.61, 49.1, 11770, 713.1, 804.3, 788.1, 98.52, 153.7, 28.15, 199000]
  - [IPE 360, i_shape, rolled, 360, 170, 8, 12.7, 298.6, 72.73, 57.1, 16270, 903.6, 1019, 1043, 122.8, 191.1, 37.32, 314000]
  - [IPE 400, i_shape, rolled, 400, 180, 8.6, 13.5, 331, 84.46, 66.3, 23130, 1156, 1307, 1318, 146.4, 229, 51.08, 490000]
  - [IPE 450, i_shape, rolled, 450, 190, 9.4, 14.6, 378.8, 98.82, 77.6, 33740, 1500, 1702, 1676, 176.4, 276.4, 66.87, 791000]
  - [IPE 500, i_shape, rolled, 500, 200, 10.2, 16, 426, 115.5, 90.7, 48200, 1928, 2194, 2142, 214.2, 335.9, 89.29, 1250000]
  - [IPE 550, i_shape, rolled, 550, 210, 11.1, 17.2, 467.6, 134.4, 106, 67120, 2441, 2787, 2668, 254.1, 400.5, 123.2, 1880000]
  - [IPE 600, i_shape, rolled, 600, 220, 12, 19, 514, 156, 122, 92080, 3069, 3512, 3387, 307.9, 485.6, 165.4, 2850000]
