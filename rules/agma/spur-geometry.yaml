# The teeth of spur gears and racks: full depth, at the standard centre distance. Lengths without a unit are in modules.
format: 1

assumptions:
  gear.profile_shift: 0
  gear.pitting_method: '"agma_908"'
  gear.shares_load: gear.quality >= 6

quantities:
  gear_member.is_pinion:
    title: {en: It is the pinion, es: Es el piñón}
    formula: gear_member == gear.members.pinion
  gear_member.is_rack:
    title: {en: It is a rack, es: Es una cremallera}
    formula: gear.type == "rack" and not gear_member.is_pinion
  gear_member.equivalent_teeth:
    title: {en: "Teeth, a million for a rack", es: "Dientes, un millón en una cremallera"}
    symbol: z
    formula: if(gear_member.is_rack, 1000000, gear_member.teeth)
  gear_member.mate_teeth:
    title: {en: Teeth of the mate, es: Dientes de la rueda conjugada}
    symbol: z_m
    formula: if(gear_member.is_pinion, gear.members.wheel.equivalent_teeth, gear.members.pinion.teeth)
  gear_member.shift:
    title: {en: Profile shift, es: Desplazamiento del perfil}
    symbol: x
    formula: if(gear_member.is_pinion, gear.profile_shift, -gear.profile_shift)
  gear_member.least_teeth:
    title: {en: Fewest teeth without undercut, es: Número mínimo de dientes sin socavado}
    symbol: z_min
    formula: 2 * (1 - gear_member.shift) / sin(gear.pressure_angle)^2
  gear_member.tip_roll:
    title: {en: Radius of curvature at the tip, es: Radio de curvatura en la cabeza}
    symbol: ρ_a
    formula: >-
      sqrt((gear_member.equivalent_teeth / 2 + 1 + gear_member.shift)^2
      - (gear_member.equivalent_teeth / 2 * cos(gear.pressure_angle))^2)
  gear_member.tip_tangent:
    title: {en: Tangent of the pressure angle at the tip, es: Tangente del ángulo de presión en la cabeza}
    symbol: t_a
    formula: 2 * gear_member.tip_roll / (gear_member.equivalent_teeth * cos(gear.pressure_angle))
  gear_member.tip_thickness:
    title: {en: "Thickness of the tooth at its tip, in modules", es: "Espesor del diente en la cabeza, en módulos"}
    symbol: s_a
    formula: >-
      (gear_member.equivalent_teeth + 2 + 2 * gear_member.shift)
      * ((pi / 2 + 2 * gear_member.shift * tan(gear.pressure_angle)) / gear_member.equivalent_teeth
      + tan(gear.pressure_angle) - gear.pressure_angle - gear_member.tip_tangent + atan(gear_member.tip_tangent))
  # The mate has no involute inside its base circle, so contact ends there at the latest.
  gear_member.contact_path:
    title: {en: Path of contact on the addendum, es: Longitud de engrane en la cabeza}
    symbol: g_a
    formula: >-
      min(gear_member.tip_roll - gear_member.equivalent_teeth / 2 * sin(gear.pressure_angle),
      gear_member.mate_teeth / 2 * sin(gear.pressure_angle))
    valid:
      - if: gear_member.tip_thickness > 0
        otherwise:
          en: the method does not cover pointed teeth, whose flanks meet below the tip; lessen the profile shift or add teeth
          es: el método no cubre dientes apuntados, cuyos flancos se cortan bajo la cabeza; reduzca el desplazamiento o añada dientes
  gear.contact_ratio:
    title: {en: Contact ratio, es: Coeficiente de recubrimiento}
    symbol: m_p
    formula: (gear.members.pinion.contact_path + gear.members.wheel.contact_path) / (pi * cos(gear.pressure_angle))

  # The tool has an addendum of 1.25 and a tip radius of 0.25, and thins the tooth by 0.024 for backlash.
  gear_member.geometry_factor:
    title: {en: Geometry factor for bending, es: Factor geométrico de flexión}
    symbol: J
    source: AGMA 908
    formula: >-
      spur_geometry_factor(gear_member.equivalent_teeth, gear_member.mate_teeth, gear_member.shift, gear.pressure_angle,
      gear.shares_load, 1.25, 0.25, 0.024)
    valid:
      - if: gear.pressure_angle >= 14.5 deg and gear.pressure_angle <= 25 deg
        otherwise:
          en: J is computed for pressure angles of 14.5 to 25 degrees; state geometry_factor
          es: J se calcula para ángulos de presión de 14,5 a 25 grados; indique geometry_factor
      # Undercut takes away the contact that shares the load, on both members. The tip load does not count on it.
      - if: >-
          not gear.shares_load
          or all(each.equivalent_teeth >= floor(each.least_teeth) for each in gear.members)
        otherwise:
          en: J with shared load needs teeth without undercut, 17 or more at 20 degrees; state geometry_factor, or shares_load "false"
          es: J con carga compartida exige dientes sin socavado, 17 o más a 20 grados; indique geometry_factor, o shares_load "false"

  gear.lowest_single_contact:
    title: {en: Pinion's radius of curvature at the lowest point of single contact, es: Radio de curvatura del piñón en el punto inferior de contacto único}
    symbol: ρ_1
    formula: gear.members.pinion.tip_roll - pi * cos(gear.pressure_angle)
  gear.pitting_geometry_908:
    title: {en: I at the lowest point of single tooth contact, es: I en el punto inferior de contacto único}
    symbol: I_908
    source: AGMA 908
    formula: >-
      cos(gear.pressure_angle) / gear.members.pinion.teeth / (1 / gear.lowest_single_contact
      + 1 / ((gear.members.pinion.teeth + gear.members.pinion.mate_teeth) / 2 * sin(gear.pressure_angle) - gear.lowest_single_contact))
    valid:
      - if: gear.lowest_single_contact > 0
        otherwise:
          en: I needs the lowest point of single contact to lie outside the pinion's base circle
          es: I exige que el punto inferior de contacto único quede fuera de la circunferencia base del piñón
  gear.pitting_geometry_pitch:
    title: {en: I at the pitch point, es: I en el punto primitivo}
    symbol: I_p
    source: Shigley
    formula: >-
      cos(gear.pressure_angle) * sin(gear.pressure_angle) / 2
      * gear.members.pinion.mate_teeth / (gear.members.pinion.teeth + gear.members.pinion.mate_teeth)
  gear.pitting_geometry_factor:
    title: {en: Geometry factor for pitting, es: Factor geométrico de picadura}
    symbol: I
    formula: if(gear.pitting_method == "agma_908", gear.pitting_geometry_908, gear.pitting_geometry_pitch)
  gear.face_pitches:
    title: {en: Face width in circular pitches, es: Ancho del diente en pasos}
    symbol: F/p
    formula: gear.face_width / (pi * gear.module)

given: {gear.type: spur, gear.module: 3 mm, gear.members.pinion.teeth: 18, gear.members.wheel.teeth: 72}

rules:
  - id: gear.undercut
    title: {en: Teeth free of undercut, es: Dientes sin socavado}
    cites:
      shigley: {confirmed: secondary}
    severity: advisory
    for_each: gear in gears if gear.type != "worm"
    worst_of: gear_member in gear.members if not gear_member.is_rack
    require: gear_member.teeth >= gear_member.least_teeth
    remedy:
      en: Use more teeth, a larger pressure angle or a profile shift.
      es: Use más dientes, un ángulo de presión mayor o un desplazamiento del perfil.
    examples:
      - {expect: pass, value: 18, limit: 17.097}
      - {given: {gear.members.pinion.teeth: 17}, expect: fail}
      - {given: {gear.members.pinion.teeth: 8, gear.pressure_angle: 30 deg}, expect: pass, limit: 8}
      - {given: {gear.type: rack, gear.members.wheel.teeth: ~, gear.members.pinion.teeth: 12, gear.profile_shift: 0.3}, expect: pass, limit: 11.968}
      - {given: {gear.members.wheel.teeth: 20, gear.profile_shift: 0.3}, expect: fail, value: 20, limit: 22.226}

  - id: gear.contact-ratio
    title: {en: Contact ratio, es: Coeficiente de recubrimiento}
    note:
      en: Contact is counted only outside the base circles. Undercut teeth may have less.
      es: Solo cuenta el contacto fuera de las circunferencias base. Con socavado puede ser menor.
    cites:
      shigley: {confirmed: unverified}
    severity: advisory
    for_each: gear in gears if gear.type != "worm"
    require: gear.contact_ratio >= 1.2
    remedy: {en: Use more teeth of a smaller module., es: Use más dientes de menor módulo.}
    examples:
      - {expect: pass, value: 1.6707, limit: 1.2}
      - {given: {gear.type: rack, gear.members.pinion.teeth: 12}, expect: pass, value: 1.405}
      - {given: {gear.members.pinion.teeth: 8}, expect: fail}
      - {given: {gear.contact_ratio: 1.2}, expect: pass}

  - id: gear.tip-thickness
    since: 2
    title: {en: Thickness of the teeth at their tips, es: Espesor de los dientes en la cabeza}
    note:
      en: In modules. A thinner tip chips, above all if it is hardened; below zero the tooth is pointed.
      es: En módulos. Una cabeza más delgada se desconcha, sobre todo si está templada; bajo cero el diente es apuntado.
    cites:
      practice: {confirmed: unverified}
    severity: advisory
    for_each: gear in gears if given(gear.profile_shift) and gear.profile_shift != 0
    worst_of: gear_member in gear.members
    require: gear_member.tip_thickness >= 0.2
    remedy: {en: Lessen the profile shift or add teeth., es: Reduzca el desplazamiento del perfil o añada dientes.}
    given: {gear.type: rack, gear.members.pinion.teeth: 10}
    examples:
      - {given: {gear.profile_shift: 0.6}, expect: fail, value: 0.1023, limit: 0.2}
      - {given: {gear.profile_shift: 0.3, gear_member.tip_thickness: 0.2}, expect: pass}

  - id: gear.module-match
    title: {en: Same module on both members, es: Mismo módulo en ambos elementos}
    cites:
      consistency: {confirmed: primary}
    for_each: gear in gears if given(gear.members.pinion.module) or given(gear.members.wheel.module)
    worst_of: gear_member in gear.members if given(gear_member.module)
    require: gear_member.module == gear.module
    remedy: {en: Fit parts of the mesh's module., es: Monte piezas del módulo del engranaje.}
    examples:
      - {given: {gear.members.wheel.module: 3 mm}, expect: pass}
      - {given: {gear.members.wheel.module: 4 mm, gear.members.pinion.module: 3 mm}, expect: fail}
      - {given: {gear.members.pinion.module: 2.5 mm}, expect: fail}

  - id: gear.face-width
    title: {en: Face width of three to five pitches, es: Ancho del diente de tres a cinco pasos}
    cites:
      shigley: {confirmed: unverified}
    severity: advisory
    for_each: gear in gears if gear.type != "worm"
    require: gear.face_pitches >= 3 and gear.face_pitches <= 5
    remedy: {en: Change the face width or the module., es: Cambie el ancho del diente o el módulo.}
    examples:
      - {given: {gear.face_width: 40 mm}, expect: pass, value: 4.244, limit: 5}
      - {given: {gear.face_width: 28 mm}, expect: fail, limit: 3}
      - {given: {gear.face_width: 48 mm}, expect: fail}
      - {given: {gear.face_pitches: 3}, expect: pass}

examples:
  - given: {gear.members.pinion.teeth: 26, gear.members.wheel.teeth: 55, gear.quality: 6}
    values: {gear.members.pinion.geometry_factor: 0.3675, gear.members.wheel.geometry_factor: 0.4059}
  - {given: {gear.members.pinion.teeth: 26, gear.quality: 5}, values: {gear_member.geometry_factor: 0.2514}}
  - given: {gear.type: rack, gear.members.pinion.teeth: 20, gear.quality: 8}
    values:
      gear.members.wheel.equivalent_teeth: 1000000
      gear.members.pinion.geometry_factor: 0.3545
      gear.members.wheel.geometry_factor: 0.4503
      gear.pitting_geometry_factor: 0.13
      gear.pitting_geometry_pitch: 0.1607
  - {given: {gear.members.pinion.teeth: 21, gear.members.wheel.teeth: 55}, values: {gear.pitting_geometry_factor: 0.1022}}
  - given: {gear.members.pinion.teeth: 21, gear.members.wheel.teeth: 55, gear.pitting_method: pitch_point}
    values: {gear.pitting_geometry_factor: 0.1163}
  # 13.6 * ((pi/2 + 1.6 tan 20)/10 + 0.014904 - 0.238255), and likewise with a shift of 0.6.
  - given: {gear.type: rack, gear.members.pinion.teeth: 10, gear.profile_shift: 0.8}
    values: {gear_member.tip_thickness: -0.1092, gear.contact_ratio: none}
  - given: {gear.type: rack, gear.members.pinion.teeth: 10, gear.profile_shift: 0.6}
    values: {gear_member.tip_thickness: 0.1023, gear.contact_ratio > 1: true, gear.members.wheel.tip_thickness: 0.8429}
  - {given: {gear.members.pinion.teeth: 5}, values: {gear.pitting_geometry_factor: none}}
  - {given: {gear.members.pinion.teeth: 17, gear.quality: 8}, values: {gear_member.geometry_factor > 0: true}}
  - {given: {gear.members.pinion.teeth: 16, gear.quality: 8}, values: {gear.members.wheel.geometry_factor: none}}
  - {given: {gear.pressure_angle: 14.5 deg, gear.quality: 5}, values: {gear_member.geometry_factor > 0: true}}
  - {given: {gear.pressure_angle: 25 deg, gear.quality: 5}, values: {gear_member.geometry_factor > 0: true}}
  - {given: {gear.pressure_angle: 14.4 deg, gear.quality: 5}, values: {gear_member.geometry_factor: none}}
  - {given: {gear.pressure_angle: 25.1 deg, gear.quality: 5}, values: {gear_member.geometry_factor: none}}
