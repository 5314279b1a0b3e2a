# How an I shape or a channel is made. Where the design does not say, the weaker make that fits its sizes is assumed.
format: 1

assumptions:
  # A web that is flat over less than the depth between the flanges has the root fillets of a rolled shape.
  member.section.fabrication: >-
    if(given(member.section.flat_depth) and member.section.flat_depth < member.section.inner_depth, "rolled", "welded")
  member.section.flanges: if(member.section.may_taper, "tapered", "parallel")

quantities:
  member.section.outstand:
    title: {en: Flange from the face of the web, es: Vuelo del ala desde la cara del alma}
    symbol: b_f
    unit: mm
    formula: (member.section.width - member.section.web_thickness) / if(member.section.shape == "i_shape", 2, 1)
  member.section.may_taper:
    title: {en: Its flanges are stocky enough to be tapered ones, es: Sus alas son lo bastante robustas para ser inclinadas}
    source: This checker's bound on the proportions of rolled series
    formula: >-
      not (given(member.section.fabrication) and member.section.fabrication == "welded")
      and member.section.outstand <= if(member.section.shape == "i_shape", 6, 9) * member.section.flange_thickness
  # The slope is 1 in 6, the steepest of the usual series. It turns about the middle of the outstand and keeps the area.
  # On a wide flange it is less, so that the tip keeps a quarter of the mean thickness.
  member.section.taper_moment:
    title: {en: First moment that the taper takes from two outstands, es: Momento estático que la inclinación quita a dos vuelos}
    symbol: ΔQ
    unit: cm3
    formula: min(member.section.outstand / 6, 1.5 * member.section.flange_thickness) * member.section.outstand^2 / 6
  member.section.tapered_centroid:
    title: {en: Centroid of a tapered channel from its back, es: Centro de gravedad de la U de alas inclinadas desde el dorso}
    symbol: x_ct
    unit: mm
    formula: member.section.centroid - member.section.taper_moment / member.section.plate_area
  member.section.toe_area:
    title: {en: Area that rounding takes from the tip of a flange, es: Área que el redondeo quita a la punta de un ala}
    symbol: A_t
    unit: mm2
    formula: (1 - pi / 4) * (0.4 * member.section.flange_thickness)^2
  member.section.tapered_inertia_y:
    title: {en: Second moment about y with tapered flanges, es: Momento de inercia respecto a y con alas inclinadas}
    symbol: I_yt
    unit: cm4
    formula:
      - when: member.section.shape == "i_shape"
        value: >-
          member.section.outline_inertia_y - member.section.toe_area * member.section.width^2
          - member.section.taper_moment * (member.section.width + member.section.web_thickness)
      - value: >-
          member.section.outline_inertia_y - member.section.taper_moment * (member.section.width
          + member.section.web_thickness - member.section.centroid - member.section.tapered_centroid)
          - 2 * member.section.toe_area * (member.section.width - member.section.tapered_centroid)^2

# The properties are computed by integrating over the tapered outline, less each rounded tip as an area at the edge.
examples:
  - given: {member.section: &channel {shape: channel, depth: 200 mm, width: 75 mm, web_thickness: 8.5 mm, flange_thickness: 11.5 mm}}
    values: {member.section.inertia_y: 133.49 cm4, member.section.modulus_y: 24.045 cm3}
  - given: {member.section: &joist {shape: i_shape, depth: 200 mm, width: 90 mm, web_thickness: 6 mm, flange_thickness: 7 mm}}
    values: {member.section.inertia_y: 64.265 cm4, member.section.flanges: tapered, member.section.fabrication: welded}
  - {given: {member.section: {<<: *joist, width: 90.5 mm}}, values: {member.section.flanges: parallel}}
  - {given: {member.section: {<<: *joist, fabrication: welded}}, values: {member.section.flanges: parallel}}
  - {given: {member.section: {<<: *joist, width: 186 mm, flanges: tapered}}, values: {member.section.taper_moment: 14175 mm3}}
  - {given: {member.section: {<<: *joist, flat_depth: 185 mm}}, values: {member.section.fabrication: rolled}}
  - {given: {member.section: {<<: *joist, flat_depth: 186 mm}}, values: {member.section.fabrication: welded}}
  - {given: {member.section: {<<: *channel, width: 112 mm}}, values: {member.section.flanges: tapered}}
  - {given: {member.section: {<<: *channel, width: 113 mm}}, values: {member.section.flanges: parallel}}
  - {given: {member.section: *joist}, values: {member.is_welded: true, member.section.toe_area: 1.6825 mm2}}
  - {given: {member.section: IPE 200}, values: {member.is_welded: false}}
  - {given: {member.section: *channel}, values: {member.is_welded: false}}
