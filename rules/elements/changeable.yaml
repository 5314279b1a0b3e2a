# The design choices of the parts: what `liftcheck suggest` may change. Loads, factors and materials are not among them.
format: 1

changeable:
  member.section:
    keeping: [shape]
    by: [depth, width, wall]
    unless: [net_area, shear_area, shear_lag]
    sizes:
      [RHS 40x20x2, RHS 50x25x2, RHS 50x30x2, RHS 50x30x3, RHS 60x40x2, RHS 60x40x3, RHS 60x40x4, RHS 80x40x2,
       RHS 80x40x3, RHS 80x40x4, RHS 100x50x3, RHS 100x50x4, RHS 100x50x5, RHS 120x60x4, RHS 120x60x5, RHS 120x80x5,
       RHS 150x100x5, RHS 160x80x6, RHS 200x100x6, RHS 200x100x8,
       SHS 30x2, SHS 40x2, SHS 40x3, SHS 50x3, SHS 50x4, SHS 60x3, SHS 60x4, SHS 70x4, SHS 80x4, SHS 80x5, SHS 100x4,
       SHS 100x5, SHS 120x6, SHS 150x6, SHS 150x8,
       CHS 33.7x3, CHS 42.4x3, CHS 48.3x3, CHS 60.3x3, CHS 60.3x4, CHS 76.1x4, CHS 88.9x4, CHS 114.3x5, CHS 139.7x6,
       ROUND 12, ROUND 16, ROUND 20, ROUND 25, ROUND 30, ROUND 40, ROUND 50, ROUND 60,
       FLAT 40x5, FLAT 40x8, FLAT 50x8, FLAT 50x10, FLAT 60x10, FLAT 80x10, FLAT 80x12, FLAT 100x12, FLAT 100x20]
  weld.leg: {step: 1 mm, unless: [toe_stress]}
  bolt.size:
    by: [diameter]
    unless: [shear_area, preload.force, preload.least_force]
  bolt.grade: {by: [tensile_strength], among: [bolt-grades-iso]}
  bolt.count: {least: bolt.count, most: 2 * bolt.count + 2}
  bolt.plate.thickness: {step: 1 mm, unless: [bearing_thickness, total_thickness]}
  bolt.plate.hole: {step: 0.5 mm}
  bolt.plate.edge_distance: {step: 1 mm}
  bolt.plate.spacing: {step: 1 mm, unless: [pattern_length]}
  anchor.product: {keeping: [method], unless: [tension_spacing_factor, shear_spacing_factor, tension_edge_factor, shear_edge_factor]}
  anchor.count: {least: anchor.count, most: 2 * anchor.count + 2}
  anchor.spacing: {step: 5 mm, unless: [tension_spacing_factor, shear_spacing_factor]}
  anchor.edge_distance: {step: 5 mm, unless: [tension_edge_factor, shear_edge_factor]}
  pin.diameter:
    step: 1 mm
    note:
      en: Its holes and bushes must follow, and so must any other entry for the same pin.
      es: Adapte sus agujeros y casquillos, y cualquier otra entrada del mismo pasador.
  pin_plate.thickness:
    step: 1 mm
    most: 10 * pin_plate.thickness
    note:
      en: Where the plate is the wall of a member, weld on a boss or a doubler.
      es: Si la placa es la pared de un perfil, suelde un casquillo o un refuerzo.
  pin_plate.lug.width: {step: 1 mm}
  pin_plate.lug.end_distance: {step: 1 mm}
  gear.face_width:
    step: 1 mm
    most: 2 * gear.face_width
    note:
      en: Work out again any rating factor that the design states for this mesh.
      es: Calcule de nuevo los factores que el diseño indique para este engranaje.
  shaft.diameter:
    step: 1 mm
    least: shaft.diameter
    unless: [stiffness_diameter, size_factor, endurance_limit, notches.*.diameter]
    note:
      en: Its hubs, keys and bearing seats must follow, and so must any notch factor that the design states.
      es: Adapte sus cubos, chavetas y asientos de rodamientos, y los factores de entalla que indique el diseño.
  key.length:
    step: 5 mm
    most: 2 * key.length
    note: {en: The hub must be at least as long., es: El cubo debe tener al menos esa longitud.}
  bearing.rating: {keeping: [type, bore], by: [dynamic, static]}
  bearing.rating.dynamic: {rating: true, unless: [designation]}
  bearing.rating.static: {rating: true, unless: [designation]}
  mount.stiffness: {rating: true}
