# The code gives each size in millimetres and in inches, and the two do not quite agree. They may not be mixed:
# a joint drawn in inches may use the inch sizes if it meets all of them.
format: 1

quantities:
  weld.is_in_inches:
    title: {en: The leg or a plate is in sixteenths of an inch, es: El lado o una chapa se mide en dieciseisavos de pulgada}
    formula: >-
      abs(sin(16 * pi * weld.leg / (1 in))) < 0.05
      or any(abs(sin(16 * pi * metal.thickness / (1 in))) < 0.05 for metal in [weld.part, weld.support] if given(metal.thickness))
  weld.least_inch_leg:
    title: {en: Least leg in inch sizes, es: Lado mínimo en pulgadas}
    symbol: w_min
    unit: in
    formula: >-
      min(weld.thinner_part, if(weld.governing_thickness <= 0.25 in, 0.125 in, weld.governing_thickness <= 0.5 in,
      0.1875 in, weld.governing_thickness <= 0.75 in, 0.25 in, 0.3125 in))
    source: AWS D1.1 Table 7.7, inch column
  weld.greatest_inch_leg:
    title: {en: Greatest leg along an edge in inch sizes, es: Lado máximo a lo largo de un borde en pulgadas}
    symbol: w_max
    unit: in
    formula: weld.part.thickness - if(weld.part.thickness < 0.25 in or claimed(weld.built_out), 0 in, 0.0625 in)
    source: AWS D1.1 4.4.2.9
  weld.meets_inch_sizes:
    title: {en: The joint meets all the inch sizes, es: La unión cumple todas las medidas en pulgadas}
    formula: >-
      weld.is_in_inches and weld.leg >= weld.least_inch_leg and (weld.leg >= 0.1875 in or not weld.is_cyclic)
      and (weld.leg <= weld.greatest_inch_leg or weld.joint == "tee")

given: {weld.electrode: E7018, weld.support.thickness: 40 mm, weld.joint: tee, weld.cycles: 0}

examples:
  - {given: {weld.part.thickness: 1/4 in}, values: {weld.least_inch_leg: 1/8 in, weld.greatest_inch_leg: 3/16 in}}
  - {given: {weld.part.thickness: 0.249 in}, values: {weld.greatest_inch_leg: 0.249 in}}
  - {given: {weld.part.thickness: 0.251 in}, values: {weld.least_inch_leg: 3/16 in}}
  - {given: {weld.part.thickness: 1/2 in}, values: {weld.least_inch_leg: 3/16 in}}
  - {given: {weld.part.thickness: 0.501 in}, values: {weld.least_inch_leg: 1/4 in}}
  - {given: {weld.part.thickness: 3/4 in}, values: {weld.least_inch_leg: 1/4 in}}
  - {given: {weld.part.thickness: 0.751 in}, values: {weld.least_inch_leg: 5/16 in}}
  - {given: {weld.leg: 4.787 mm}, values: {weld.is_in_inches: true}}
  - {given: {weld.leg: 4.788 mm}, values: {weld.is_in_inches: false}}
  - {given: {weld.leg: 5 mm, weld.part.thickness: 12.725 mm}, values: {weld.is_in_inches: true}}
  - {given: {weld.leg: 5 mm, weld.part.thickness: 12.7255 mm}, values: {weld.is_in_inches: false}}
  - {given: {weld.leg: 1/8 in, weld.part.thickness: 1/4 in}, values: {weld.meets_inch_sizes: true}}
  - {given: {weld.leg: 1/8 in, weld.part.thickness: 1/4 in, weld.cycles: 1e6}, values: {weld.meets_inch_sizes: false}}
  - {given: {weld.leg: 3/16 in, weld.part.thickness: 1/4 in, weld.cycles: 1e6}, values: {weld.meets_inch_sizes: true}}
  - {given: {weld.leg: 1/8 in, weld.part.thickness: 1/2 in}, values: {weld.meets_inch_sizes: false}}
  - {given: {weld.leg: 1/4 in, weld.part.thickness: 1/4 in}, values: {weld.meets_inch_sizes: true}}
  - {given: {weld.leg: 1/4 in, weld.part.thickness: 1/4 in, weld.joint: lap}, values: {weld.meets_inch_sizes: false}}
