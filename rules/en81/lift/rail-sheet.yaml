# The flange of a rail of formed sheet. The standard gives its formulas for a solid neck. A folded neck is hollow, so
# its width says nothing of its strength: one thickness of sheet is taken to bear the whole guiding force.
format: 1
kinds: [lift]

symbols:
  rail.profile.sheet_thickness: t

quantities:
  # The rail is twice this fibre wide. Its height lies between once and twice the other.
  rail.half_width:
    title: {en: Half the width of the rail, es: Mitad del ancho de la guía}
    symbol: e_y
    unit: mm
    formula: rail.profile.inertia_y / rail.profile.modulus_y
  rail.centroid_to_tip:
    title: {en: Distance from the rail's centroid to its tip, es: Distancia del baricentro de la guía a su punta}
    symbol: e_x
    unit: mm
    formula: rail.profile.inertia_x / rail.profile.modulus_x
  # The sheet at most goes all the way round the T, which is as far as round a box of its width and height.
  rail.thinnest_sheet:
    title: {en: Thinnest sheet that gives the rail its area, es: Chapa más delgada que da a la guía su área}
    symbol: t_min
    unit: mm
    formula: rail.profile.area / (4 * (rail.half_width + rail.centroid_to_tip))
  # It at least crosses the width, and goes up the blade and down again.
  rail.thickest_sheet:
    title: {en: Thickest sheet that gives the rail its area, es: Chapa más gruesa que da a la guía su área}
    symbol: t_max
    unit: mm
    formula: 2 * rail.thinnest_sheet
  rail.flange_demand:
    title: {en: Flange stress times the thickness squared, es: Tensión local por el cuadrado del espesor}
    symbol: D_F
    unit: N
    source: EN 81-1:1998 G.5.5; EN 81-50 5.10.5
    formula:
      - when: standard == "en81-20:2020" and rail.shoes == "sliding"
        value: 6 * rail.force_x * rail.lining_lever / (rail.lining_length + 2 * rail.free_height)
      - value: 1.85 * rail.force_x
  rail.stated_sheet_stress:
    title: {en: Local bending stress with the stated sheet, es: Tensión de flexión local con la chapa indicada}
    symbol: σ_F,t
    unit: MPa
    formula: rail.flange_demand / rail.profile.sheet_thickness^2
  rail.sheet_stress:
    title: {en: Local bending stress in the sheet of the rail, es: Tensión de flexión local en la chapa de la guía}
    symbol: σ_F,s
    unit: MPa
    source: Practice, borrowed from solid rails
    formula:
      - {when: given(rail.profile.sheet_thickness), value: rail.stated_sheet_stress}
      # The flange then passes if the thinnest sheet would, and otherwise lacks that input.
      - value: min(rail.stated_sheet_stress, rail.flange_demand / rail.thinnest_sheet^2)

# The fibres lie 20 and 30 mm out, so the sheet is between 100 and 200 mm long, and between 3 and 1.5 mm thick.
given:
  rail.profile: {finish: formed_sheet, area: 3 cm2, inertia_x: 6 cm4, modulus_x: 2 cm3, inertia_y: 3 cm4, modulus_y: 1.5 cm3}

rules:
  - id: rail.sheet-for-section
    since: 2
    title:
      en: The rail is of formed sheet, and its section is possible with that thickness
      es: La guía es de chapa conformada, y su sección es posible con ese espesor
    cites:
      consistency: {confirmed: unverified}
    for_each: rail in rails if given(rail.profile.sheet_thickness)
    require: rail.profile.sheet_thickness <= rail.thickest_sheet and rail.profile.finish == "formed_sheet"
    remedy:
      en: State the thickness of one sheet, not the width of the blade. A solid rail has no sheet_thickness.
      es: Indique el espesor de una sola chapa, no el ancho de la cabeza. Una guía maciza no tiene sheet_thickness.
    examples:
      - {given: {rail.profile.sheet_thickness: 3 mm}, expect: pass, limit: 3 mm}
      - {given: {rail.profile.sheet_thickness: 3.03 mm}, expect: fail}
      - {given: {rail.profile.sheet_thickness: 2 mm, rail.profile.finish: machined}, expect: fail}

examples:
  # 225 N / (1.5 mm)^2
  - given: {rail.flange_demand: 225 N}
    case: running_across
    values: {rail.thinnest_sheet: 1.5 mm, rail.sheet_stress <= 100 MPa: true, rail.sheet_stress <= 99 MPa: none}
  # 1.85 * 100 / 1^2
  - given: {rail.profile.sheet_thickness: 1 mm, rail.shoes: roller, rail.force_x: 100 N}
    case: running_across
    values: {rail.sheet_stress: 185 MPa}
  # 6 * 100 * 38 / (2^2 * (100 + 2 * 48)), and 1.85 * 100 / 2^2
  - given: &sliding
      rail.profile.sheet_thickness: 2 mm
      rail.profile.height: 50 mm
      rail.profile.foot_thickness: 2 mm
      rail.shoes: sliding
      rail.lining_width: 20 mm
      rail.lining_length: 100 mm
      rail.force_x: 100 N
    case: running_across
    under: [en81-20:2020]
    values: {rail.sheet_stress: 29.082 MPa}
  - {given: *sliding, case: running_across, under: [en81-1:1998], values: {rail.sheet_stress: 46.25 MPa}}
