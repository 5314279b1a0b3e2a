# The rack and pinion of a stairlift. Its teeth are rated in rules/agma, under the drive force with overload.
format: 1
kinds: [stairlift]

quantities:
  gear.rack_force:
    title: {en: Force along the rack, es: Fuerza a lo largo de la cremallera}
    symbol: F_t
    unit: N
    formula: if(gear == rack.mesh, drive_force)
  # The factors are on the endurance limit, so a short life earns no credit.
  rack.pinion_bending_factor:
    title: {en: Factor on the endurance limit in bending, es: Coeficiente sobre el límite de fatiga a flexión}
    symbol: S_F
    formula: rack.mesh.members.pinion.bending_factor / max(1, rack.mesh.members.pinion.bending_life_factor)
  rack.pinion_pitting_factor:
    title: {en: Factor on the endurance limit in pitting, es: Coeficiente sobre el límite de fatiga por picadura}
    symbol: S_H
    formula: rack.mesh.members.pinion.pitting_factor / max(1, rack.mesh.members.pinion.pitting_life_factor)

given: {drive.type: rack, rack: {mesh: drive}, gears.drive.type: rack}

rules:
  - id: stair-rack.design-load
    title: {en: Load for which the teeth are rated, es: Carga con la que se calculan los dientes}
    cites:
      en81-40:2008: {clause: 5.4.1.3, confirmed: primary}
      en81-40:2020: {clause: 5.4.1.3, confirmed: unverified}
    when: &racked drive.type == "rack"
    require: rack.mesh.wheel_tangential_force >= drive_force
    remedy: {en: "Remove the mesh's stated load, so that it is derived.", es: Quite la carga indicada en el engrane para que se calcule.}
    given: {drive_force: 2000 N}
    examples:
      - {given: {}, expect: pass, value: 2000 N}
      - {given: {gears.drive.rack_force: 1990 N}, expect: fail, limit: 2000 N}
      - {given: {drive.type: chain, rack: ~}, expect: not_applicable}

  - id: stair-rack.pinion-bending
    title: {en: Bending fatigue of the drive pinion, es: Fatiga a flexión del piñón motriz}
    cites: &cites
      en81-40:2008: {clause: 5.4.5, confirmed: primary, limit_confirmed: unverified}
      en81-40:2020: {clause: 5.4.5, confirmed: primary, limit_confirmed: unverified}
    when: *racked
    require: rack.pinion_bending_factor >= 2
    remedy: &stronger {en: Use a larger module or a wider face., es: Use un módulo mayor o un diente más ancho.}
    given: {gears.drive.members.pinion.bending_life_factor: 0.9}
    examples:
      - {given: {gears.drive.members.pinion.bending_factor: 2}, expect: pass, value: 2, limit: 2}
      - given: {gears.drive.members.pinion.bending_factor: 2.4, gears.drive.members.pinion.bending_life_factor: 1.25}
        expect: fail
        value: 1.92

  - id: stair-rack.pinion-pitting
    title: {en: Pitting of the drive pinion, es: Picadura del piñón motriz}
    cites: *cites
    when: *racked
    require: rack.pinion_pitting_factor >= 1.4
    note:
      en: The factor is read as a ratio of stresses, which is stricter than one of loads.
      es: El coeficiente se toma como relación de tensiones, más estricta que la de cargas.
    remedy: {en: "Use a larger, wider or harder pinion.", es: "Use un piñón mayor, más ancho o más duro."}
    given: {gears.drive.members.pinion.pitting_life_factor: 0.9}
    examples:
      - {given: {gears.drive.members.pinion.pitting_factor: 1.4}, expect: pass, value: 1.4, limit: 1.4}
      - given: {gears.drive.members.pinion.pitting_factor: 1.7, gears.drive.members.pinion.pitting_life_factor: 1.25}
        expect: fail
        value: 1.36

  - id: stair-rack.undercut
    title: {en: Undercut of the drive pinion, es: Socavado del piñón motriz}
    cites: *cites
    when: *racked
    require: rack.mesh.members.pinion.teeth >= rack.mesh.members.pinion.least_teeth
    remedy: {en: Use more teeth or a positive profile shift., es: Use más dientes o un desplazamiento de perfil positivo.}
    examples:
      - {given: {gears.drive.members.pinion.teeth: 17}, expect: fail, limit: 17.097}
      - {given: {gears.drive.members.pinion.teeth: 12, gears.drive.profile_shift: 0.3}, expect: pass, limit: 11.968}
      - {given: {gears.drive.members.pinion.teeth: 8, gears.drive.pressure_angle: 30 deg}, expect: pass, limit: 8}

  - id: stair-rack.metal
    title: {en: Rack and pinion of metal, es: Piñón y cremallera metálicos}
    cites: *cites
    when: *racked
    require: rack.mesh.members.pinion.material.family != "other" and rack.mesh.members.wheel.material.family != "other"
    remedy: {en: Make both of metal., es: Fabrique ambos de metal.}
    given: {gears.drive.members.pinion.material.family: steel, gears.drive.members.wheel.material.family: steel}
    examples:
      - {given: {}, expect: pass}
      - {given: {gears.drive.members.pinion.material.family: other}, expect: fail}
      - {given: {gears.drive.members.wheel.material.family: other}, expect: fail}

  - id: stair-rack.pinion-fixing
    title: {en: Positive fixing of the pinion, es: Fijación positiva del piñón}
    cites: *cites
    when: *racked
    require: rack.pinion_fixed
    remedy: {en: Fix it with a key or a spline., es: Fíjelo con chaveta o eje estriado.}
    examples:
      - {given: {rack.pinion_fixed: true}, expect: pass}
      - {given: {rack.pinion_fixed: false}, expect: fail}

  - id: stair-rack.rack-bending
    title: {en: Bending of the rack's teeth, es: Flexión de los dientes de la cremallera}
    cites:
      en81-40:2008: {clause: "5.4.5", confirmed: primary, limit_confirmed: secondary}
      en81-40:2020: {clause: "5.4.5", confirmed: primary, limit_confirmed: secondary}
    when: *racked
    require: rack.mesh.members.wheel.bending_factor / max(1, rack.mesh.members.wheel.bending_life_factor) >= 2
    remedy: *stronger
    given: {gears.drive.members.wheel.bending_life_factor: 0.9}
    examples:
      - {given: {gears.drive.members.wheel.bending_factor: 2}, expect: pass, limit: 2}
      - {given: {gears.drive.members.wheel.bending_factor: 1.99}, expect: fail}
      - given: {gears.drive.members.wheel.bending_factor: 2.4, gears.drive.members.wheel.bending_life_factor: 1.25}
        expect: fail
        value: 1.92

  - id: stair-rack.fixing
    title: {en: Fixing of the rack, es: Fijación de la cremallera}
    cites: *cites
    when: *racked
    require: rack.firmly_fixed
    remedy: {en: "Fix the rack firmly, above all at its ends.", es: "Fije bien la cremallera, sobre todo en sus extremos."}
    examples:
      - {given: {rack.firmly_fixed: true}, expect: pass}
      - {given: {rack.firmly_fixed: false}, expect: fail}

  - id: stair-rack.joints
    title: {en: Alignment of the rack's joints, es: Alineación de las juntas de la cremallera}
    cites: *cites
    when: *racked
    require: rack.joints_aligned
    remedy: {en: Align the teeth across each joint., es: Alinee los dientes en cada junta.}
    examples:
      - {given: {rack.joints_aligned: true}, expect: pass}
      - {given: {rack.joints_aligned: false}, expect: fail}

  - id: stair-rack.retention
    title: {en: Pinion held in mesh, es: Piñón mantenido en engrane}
    cites: *cites
    when: *racked
    require: rack.held_in_mesh
    remedy: {en: Fit a counter-roller behind the rack., es: Monte un contrarrodillo tras la cremallera.}
    examples:
      - {given: {rack.held_in_mesh: true}, expect: pass}
      - {given: {rack.held_in_mesh: false}, expect: fail}

  - id: stair-rack.engaged-width
    title: {en: Width of the rack in mesh, es: Anchura engranada de la cremallera}
    cites:
      en81-40:2008: {clause: "5.4.5", confirmed: secondary, since: 2}
      en81-40:2020: {clause: "5.4.5", confirmed: secondary, since: 2}
    when: *racked
    require: rack.engaged_share >= 100 %
    remedy: {en: Take up the side play or widen the pinion., es: Reduzca el juego lateral o ensanche el piñón.}
    examples:
      - {given: {rack.engaged_share: 100 %}, expect: pass, limit: 100 %}
      - {given: {rack.engaged_share: 99 %}, expect: fail}
      - {given: {}, expect: missing}

  - id: stair-rack.pitch-offset
    title: {en: Gap from pitch circle to pitch line, es: Separación entre círculo primitivo y línea primitiva}
    cites:
      en81-40:2008: {clause: "5.4.5", confirmed: secondary, since: 2}
      en81-40:2020: {clause: "5.4.5", confirmed: secondary, since: 2}
    when: *racked
    require: rack.pitch_offset <= rack.mesh.module / 3
    remedy: {en: Set the pinion closer to the rack., es: Acerque el piñón a la cremallera.}
    given: {gears.drive.module: 3 mm}
    examples:
      - {given: {rack.pitch_offset: 1 mm}, expect: pass, limit: 1 mm}
      - {given: {rack.pitch_offset: 1.01 mm}, expect: fail}
      - {given: {}, expect: missing}

  - id: stair-rack.length
    title: {en: Length of the rack, es: Longitud de la cremallera}
    cites:
      consistency: {confirmed: primary}
    when: *racked
    require: rack.length >= travel
    remedy: {en: Extend the rack past both ends of the travel., es: Prolongue la cremallera más allá de ambos extremos del recorrido.}
    given: {travel: 4 m}
    examples:
      - {given: {rack.length: 4 m}, expect: pass}
      - {given: {rack.length: 3.99 m}, expect: fail, limit: 4 m}

  - id: stair-rack.spare-length
    title: {en: Length of the rack against the travel, es: Longitud de la cremallera frente al recorrido}
    note:
      en: Twice the travel and 5 m, which leaves room for a parking run at each end, is this checker's choice.
      es: El doble del recorrido más 5 m, que deja sitio para aparcar en cada extremo, es criterio de este verificador.
    cites:
      consistency: {confirmed: unverified}
    since: 2
    when: given(rack.length) and given(travel)
    require: rack.length <= 2 * travel + 5 m
    remedy: {en: Check rack.length against travel., es: Compare rack.length con travel.}
    given: {travel: 4 m}
    examples:
      - {given: {rack.length: 13 m}, expect: pass, limit: 13 m}
      - {given: {rack.length: 13.1 m}, expect: fail}
      - {expect: not_applicable}

not_checked:
  - topic: {en: Wear and impact strength of the gearing, es: Desgaste y resistencia al impacto de los engranajes}
    reason:
      en: Teeth are rated for fatigue as new. No method is known for the metal that wear takes, or for matching rack and pinion.
      es: Los dientes se calculan a fatiga como nuevos. No se conoce método para el desgaste ni para emparejar piñón y cremallera.
    cites:
      en81-40:2008: {clause: 5.4.1.3, confirmed: primary}
      en81-40:2020: {confirmed: unverified}
