format: 1
catalog: sections
title: Light wide-flange beams, HEA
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
  - [HEA 100, i_shape, rolled, 96, 100, 5, 8, 56, 21.2, 16.7, 349.2, 72.76, 83.01, 133.8, 26.76, 41.14, 5.24, 2580]
  - [HEA 120, i_shape, rolled, 114, 120, 5, 8, 74, 25.3, 19.9, 606.2, 106.3, 119.5, 230.9, 38.48, 58.85, 5.99, 6470]
  - [HEA 140, i_shape, rolled, 133, 140, 5.5, 8.5, 92, 31.4, 24.7, 1033, 155.4, 173.5, 389.3, 55.62, 84.85, 8.13, 15100]
  - [HEA 160, i_shape, rolled, 152, 160, 6, 9, 104, 38.8, 30.4, 1673, 220.1, 245.1, 615.6, 76.95, 117.6, 12.19, 31400]
  - [HEA 180, i_shape, rolled, 171, 180, 6, 9.5, 122, 45.3, 35.5, 2510, 293.6, 324.9, 924.6, 102.7, 156.5, 14.8, 60200]
  - [HEA 200, i_shape, rolled, 190, 200, 6.5, 10, 134, 53.8, 42.3, 3692, 388.6, 429.5, 1336, 133.6, 203.8, 20.98, 108000]
  - [HEA 220, i_shape, rolled, 210, 220, 7, 11, 152, 64.3, 50.5, 5410, 515.2, 568.5, 1955, 177.7, 270.6, 28.46, 193000]
  - [HEA 240, i_shape, rolled, 230, 240, 7.5, 12, 164, 76.8, 60.3, 7763, 675.1, 744.6, 2769, 230.7, 351.7, 41.55, 328000]
  - [HEA 260, i_shape, rolled, 250, 260, 7.5, 12.5, 177, 86.8, 68.2, 10450, 836.4, 919.8, 3668, 282.1, 430.2, 52.37, 516000]
  - [HEA 280, i_shape, rolled, 270, 280, 8, 13, 196, 97.3, 76.4, 13670, 1013, 1112, 4763, 340.2, 518.1, 62.1, 785000]
  - [HEA 300, i_shape, rolled, 290, 300, 8.5, 14, 208, 112.5, 88.3, 18260, 1260, 1383, 6310, 420.6, 641.2, 85.17, 1200000]
  - [HEA 320, i_shape, rolled, 310, 300, 9, 15.5, 225, 124.4, 97.6, 22930, 1479, 1628, 6985, 465.7, 709.7, 108, 1510000]
  - [HEA 340, i_shape, rolled, 330, 300, 9.5, 16.5, 243, 133.5, 105, 27690, 1678, 1850, 7436, 495.7, 755.9, 127.2, 1820000]
  - [HEA 360, i_shape, rolled, 350, 300, 10, 17.5, 261, 142.8, 112, 33090, 1891, 2088, 7887, 525.8, 802.3, 148.8, 2180000]
  - [HEA 400, i_shape, rolled, 390, 300, 11, 19, 298, 159, 125, 45070, 2311, 2562, 8564, 570.9, 872.9, 189, 2940000]
  - [HEA 450, i_shape, rolled, 440, 300, 11.5, 21, 344, 178, 140, 63720, 2896, 3216, 9465, 631, 965.5, 243.8, 4150000]
  - [HEA 500, i_shape, rolled, 490, 300, 12, 23, 390, 197.5, 155, 86970, 3550, 3949, 10370, 691.1, 1059, 309.3, 5640000]
  - [HEA 550, i_shape, rolled, 540, 300, 12.5, 24, 438, 211.8, 166, 111900, 4146, 4622, 10820, 721.3, 1107, 351.5, 7190000]
  - [HEA 600, i_shape, rolled, 590, 300, 13, 25, 486, 226.5, 178, 141200, 4787, 5350, 11270, 751.4, 1156, 397.8, 8980000]
