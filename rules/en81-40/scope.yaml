# What the standard covers, its rated loads, and the information that goes with the lift.
format: 1
kinds: [stairlift]

quantities:
  platform_load_density:
    title: {en: Rated load per clear area, es: Carga nominal por superficie útil}
    symbol: q
    unit: kg/m2
    formula: rated_load / (platform.length * platform.width)

rules:
  - id: stairlift.scope
    title: {en: Machine within the scope of the standard, es: Máquina dentro del ámbito de la norma}
    cites:
      en81-40:2008: {clause: "1.1", confirmed: primary}
      en81-40:2020: {clause: "1.1", confirmed: primary}
    require: power == "electric" and persons == 1 and fixed_to_building
    remedy:
      en: "Assess it under another standard: this one covers fixed electric lifts for one person."
      es: "Evalúela con otra norma: esta cubre salvaescaleras eléctricos fijos para una persona."
    given: {power: electric, persons: 1, fixed_to_building: true}
    examples:
      - {expect: pass}
      - {given: {power: hydraulic}, expect: fail}
      - {given: {persons: 0}, expect: fail}
      - {given: {persons: 2}, expect: fail}
      - {given: {fixed_to_building: false}, expect: fail}

  - id: stairlift.inclination
    title: {en: Inclination of the rail, es: Inclinación de la guía}
    note:
      en: The limit is attested for an adoption of ISO 9386-2, and unverified for EN 81-40.
      es: El límite consta en una adopción de ISO 9386-2; no está verificado en EN 81-40.
    cites:
      en81-40:2008: {confirmed: unverified}
      en81-40:2020: {confirmed: unverified}
    require: inclination <= 75 deg
    remedy:
      en: Assess so steep a machine as a vertical lifting platform.
      es: Evalúe una máquina tan inclinada como plataforma elevadora vertical.
    examples:
      - {given: {inclination: 75 deg}, expect: pass}
      - {given: {inclination: 75.1 deg}, expect: fail}

  - id: stairlift.permitted-inclination
    title: {en: Inclination that the instructions allow, es: Inclinación que admiten las instrucciones}
    cites:
      consistency: {confirmed: unverified}
    when: given(permitted_inclination)
    require: permitted_inclination <= inclination
    remedy:
      en: Check the design at the steeper angle, or correct the instructions.
      es: Compruebe el diseño con el ángulo mayor o corrija las instrucciones.
    given: {inclination: 35 deg}
    examples:
      - {given: {permitted_inclination: 35 deg}, expect: pass}
      - {given: {permitted_inclination: 35.1 deg}, expect: fail}
      - {given: {permitted_inclination: ~}, expect: not_applicable}

  - id: stairlift.rail-too-steep
    title: {en: Rail within the inclination that the instructions allow, es: Guía dentro de la inclinación que admiten las instrucciones}
    cites:
      consistency: {confirmed: unverified}
    since: 2
    when: given(permitted_inclination) and given(inclination)
    require: inclination <= permitted_inclination
    remedy:
      en: Use a stairlift whose instructions allow this rail, or correct inclination or permitted_inclination.
      es: Use un salvaescaleras cuyas instrucciones admitan esta guía, o corrija inclination o permitted_inclination.
    given: {permitted_inclination: 35 deg}
    examples:
      - {given: {inclination: 35 deg}, expect: pass}
      - {given: {inclination: 35.1 deg}, expect: fail}
      - {expect: not_applicable}

  - id: stairlift.rated-load-min
    title: {en: Rated load of a chair or standing platform, es: Carga nominal de silla o plataforma de pie}
    cites:
      en81-40:2008: {clause: "5.1.6", confirmed: primary, limit_confirmed: secondary}
      en81-40:2020: {clause: "5.1.6.1", confirmed: primary, limit_confirmed: secondary}
    when: carrier != "wheelchair"
    require: rated_load >= 115 kg
    remedy: {en: Design for 115 kg or more., es: Diseñe para 115 kg o más.}
    given: {carrier: chair}
    examples:
      - {given: {rated_load: 115 kg}, expect: pass}
      - {given: {rated_load: 114.9 kg, carrier: standing}, expect: fail}
      - {given: {carrier: wheelchair}, expect: not_applicable}

  - id: stairlift.load-per-area
    title: {en: Rated load for the platform's area, es: Carga nominal según la superficie de la plataforma}
    cites:
      en81-40:2008: {clause: "5.1.6", confirmed: primary, limit_confirmed: secondary}
      en81-40:2020: {clause: "5.1.6.1", confirmed: primary, limit_confirmed: secondary}
    subject: platform
    when: carrier == "wheelchair"
    require: platform_load_density >= 250 kg/m2
    remedy:
      en: Raise the rated load or make the platform smaller.
      es: Aumente la carga nominal o reduzca la plataforma.
    given: {carrier: wheelchair, platform.length: 1 m, platform.width: 0.8 m}
    examples:
      - {given: {rated_load: 200 kg}, expect: pass, value: 250 kg/m2}
      - {given: {rated_load: 199 kg}, expect: fail, value: 248.75 kg/m2}
      - {given: {carrier: chair}, expect: not_applicable}

  - id: stairlift.rated-load-max
    title:
      en: Greatest rated load of a wheelchair platform
      es: Carga nominal máxima de la plataforma para silla de ruedas
    cites:
      en81-40:2008: {clause: "5.1.6", confirmed: primary, limit_confirmed: unverified}
      en81-40:2020: {clause: "5.1.6", confirmed: unverified}
    when: carrier == "wheelchair"
    require: rated_load <= 350 kg
    remedy: {en: Lower the rated load to 350 kg., es: Reduzca la carga nominal a 350 kg.}
    given: {carrier: wheelchair}
    examples:
      - {given: {rated_load: 350 kg}, expect: pass}
      - {given: {rated_load: 351 kg}, expect: fail}
      - {given: {carrier: chair}, expect: not_applicable}

  - id: stairlift.rated-load-public
    title: {en: Rated load for public use, es: Carga nominal para uso público}
    note: {en: Both 225 kg and 250 kg are quoted; the higher is used., es: Se citan 225 kg y 250 kg; se usa el mayor.}
    cites:
      stairlift-recalled: {confirmed: unverified}
    severity: advisory
    when: carrier == "wheelchair" and public_use
    require: rated_load >= 250 kg
    remedy:
      en: Design for 250 kg where the users are not known.
      es: Diseñe para 250 kg si no se conoce a los usuarios.
    given: {carrier: wheelchair, public_use: true}
    examples:
      - {given: {rated_load: 250 kg}, expect: pass}
      - {given: {rated_load: 249 kg}, expect: fail}
      - {given: {carrier: chair}, expect: not_applicable}
      - {given: {public_use: false}, expect: not_applicable}

  - id: stairlift.plates
    title: {en: Plates on the carriage, es: Placas del carro}
    cites:
      en81-40:2008: {clause: "7", confirmed: primary, limit_confirmed: unverified}
      en81-40:2020: {clause: "7", confirmed: unverified}
    require: load_plate and maker_plate
    remedy:
      en: Show the load, the one-person limit, maker, type, serial number and year.
      es: Indique carga, límite de una persona, fabricante, tipo, número de serie y año.
    given: {load_plate: true, maker_plate: true}
    examples:
      - {expect: pass}
      - {given: {load_plate: false}, expect: fail}
      - {given: {maker_plate: false}, expect: fail}

  - id: stairlift.instructions
    title: {en: Instructions, es: Instrucciones}
    cites:
      en81-40:2008: {clause: "7", confirmed: primary, limit_confirmed: unverified}
      en81-40:2020: {clause: "7", confirmed: unverified}
    require: instructions
    remedy:
      en: Supply instructions for use, rescue and maintenance.
      es: Entregue instrucciones de uso, rescate y mantenimiento.
    examples:
      - {given: {instructions: true}, expect: pass}
      - {given: {instructions: false}, expect: fail}

not_checked:
  - topic: {en: Tests of the installed lift, es: Ensayos del salvaescaleras instalado}
    reason:
      en: Running, overload, brake and safety gear tests need the installed lift.
      es: Los ensayos de marcha, sobrecarga, freno y paracaídas requieren la instalación.
    cites:
      en81-40:2008: {clause: "6", confirmed: primary}
      en81-40:2020: {clause: "6", confirmed: unverified}
  - topic: {en: Clearances and headroom, es: Holguras y altura libre}
    reason:
      en: The standard's figures are not known to this project.
      es: Este proyecto no conoce las cifras de la norma.
    cites:
      en81-40:2008: {confirmed: unverified}
      en81-40:2020: {confirmed: unverified}
  - topic:
      en: Pattern of use, maintenance access, fire behaviour and guarding
      es: Régimen de uso, acceso de mantenimiento, fuego y protecciones
    reason: {en: They have no figure to check., es: No tienen cifra que comprobar.}
    cites:
      en81-40:2008: {clause: "5.1.2, 5.1.3, 5.1.4, 5.1.9", confirmed: primary}
      en81-40:2020: {clause: "5.1.2, 5.1.3, 5.1.4, 5.1.9", confirmed: primary}
  - topic: {en: Interface with the building, es: Interfaz con el edificio}
    reason: {en: The annex's text is not known to this project., es: Este proyecto no conoce el texto del anexo.}
    cites:
      en81-40:2020: {clause: Annex C, confirmed: primary}
  - topic: {en: Exclusions from the scope, es: Exclusiones del ámbito}
    reason:
      en: Only the power, the number of persons and the fixing are checked; 2008 also excludes type C wheelchairs.
      es: Solo se comprueban energía, número de personas y fijación; 2008 excluye además las sillas de tipo C.
    cites:
      en81-40:2008: {clause: "1", confirmed: primary}
      en81-40:2020: {clause: "1", confirmed: primary}
