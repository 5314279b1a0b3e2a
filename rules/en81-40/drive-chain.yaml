format: 1
kinds: [stairlift]

quantities:
  chain_buckling_factor:
    title: {en: Safety factor on buckling of the chains, es: Coeficiente de seguridad a pandeo de las cadenas}
    symbol: S_k
    formula: drive.chain.count * drive.chain.buckling_force / drive_force

rules:
  - id: stair-chain.safety-factor
    title: {en: Safety factor of the chains, es: Coeficiente de seguridad de las cadenas}
    cites:
      en81-40:2008: {clause: 5.4.6, confirmed: primary, limit_confirmed: unverified}
      en81-40:2020: {clause: 5.4.6, confirmed: primary, limit_confirmed: unverified}
    when: drive.type == "chain"
    require: drive.chain.count * drive.chain.breaking_force / drive_force >= 10
    remedy: {en: Use more or stronger chains., es: Use más cadenas o cadenas más resistentes.}
    given: {drive.type: chain, drive_force: 2 kN, drive.chain.count: 2}
    examples:
      - {given: {drive.chain.breaking_force: 10 kN}, expect: pass, value: 10, limit: 10}
      - {given: {drive.chain.breaking_force: 9.9 kN}, expect: fail}

  - id: stair-chain.type
    title: {en: Roller chain to ISO 606, es: Cadena de rodillos según ISO 606}
    cites:
      en81-40:2008: {clause: 5.4.6, confirmed: primary, limit_confirmed: unverified}
      en81-40:2020: {clause: 5.4.6, confirmed: primary, limit_confirmed: unverified}
    when: drive.type == "chain"
    require: drive.chain.iso_606
    remedy: {en: Use a roller chain to ISO 606., es: Use una cadena de rodillos según ISO 606.}
    given: {drive.type: chain}
    examples:
      - {given: {drive.chain.iso_606: true}, expect: pass}
      - {given: {drive.chain.iso_606: false}, expect: fail}

  - id: stair-chain.count
    title: {en: Number of chains, es: Número de cadenas}
    cites:
      en81-40:2008: {clause: 5.4.6, confirmed: primary, limit_confirmed: unverified}
      en81-40:2020: {clause: 5.4.6, confirmed: primary, limit_confirmed: unverified}
    when: drive.type == "chain"
    require: drive.chain.count >= 2
    remedy: {en: Use two or more independent chains., es: Use dos o más cadenas independientes.}
    given: {drive.type: chain}
    examples:
      - {given: {drive.chain.count: 2}, expect: pass, value: 2, limit: 2}
      - {given: {drive.chain.count: 1}, expect: fail}
      - {given: {drive.type: rack}, expect: not_applicable}

  - id: stair-chain.equaliser
    title: {en: Load equalising between the chains, es: Igualación de la carga entre cadenas}
    cites:
      en81-40:2008: {clause: 5.4.6, confirmed: primary, limit_confirmed: unverified}
      en81-40:2020: {clause: 5.4.6, confirmed: primary, limit_confirmed: unverified}
    when: drive.type == "chain"
    require: drive.chain.equalised
    remedy: {en: Fit a device that equalises the load., es: Monte un dispositivo que iguale la carga.}
    given: {drive.type: chain}
    examples:
      - {given: {drive.chain.equalised: true}, expect: pass}
      - {given: {drive.chain.equalised: false}, expect: fail}

  - id: stair-chain.termination
    title: {en: Strength of the chain terminations, es: Resistencia de los amarres de cadenas}
    cites:
      en81-40:2008: {clause: "5.4.6", confirmed: primary, limit_confirmed: secondary}
      en81-40:2020: {clause: "5.4.6", confirmed: primary, limit_confirmed: secondary}
    when: drive.type == "chain"
    require: drive.chain.termination_strength >= drive.chain.breaking_force
    remedy:
      en: Use anchorages and joining links as strong as the chain.
      es: Use amarres y eslabones de unión tan resistentes como la cadena.
    given: {drive.type: chain, drive.chain.breaking_force: 20 kN}
    examples:
      - {given: {drive.chain.termination_strength: 20 kN}, expect: pass, value: 20 kN, limit: 20 kN}
      - {given: {drive.chain.termination_strength: 19.9 kN}, expect: fail}

  - id: stair-chain.slack-switch
    title: {en: Slack chain switch, es: Contacto de aflojamiento de cadenas}
    cites:
      en81-40:2008: {clause: 5.4.6, confirmed: unverified}
      en81-40:2020: {clause: 5.4.6, confirmed: unverified}
    when: drive.type == "chain"
    require: drive.chain.slack_switch
    remedy:
      en: Fit a safety switch that stops the drive on slack or breakage.
      es: Monte un contacto de seguridad que pare la máquina por aflojamiento o rotura.
    given: {drive.type: chain}
    examples:
      - {given: {drive.chain.slack_switch: true}, expect: pass}
      - {given: {drive.chain.slack_switch: false}, expect: fail}

  - id: stair-chain.sprocket
    title: {en: Machine-cut metal sprocket, es: Piñón metálico de dientes tallados}
    cites:
      en81-40:2008: {clause: 5.4.6, confirmed: primary, limit_confirmed: unverified}
      en81-40:2020: {clause: 5.4.6, confirmed: primary, limit_confirmed: unverified}
    when: drive.type == "chain"
    require: drive.chain.sprocket.machine_cut_metal
    remedy:
      en: Use a metal sprocket with machine-cut teeth.
      es: Use un piñón metálico de dientes tallados a máquina.
    given: {drive.type: chain}
    examples:
      - {given: {drive.chain.sprocket.machine_cut_metal: true}, expect: pass}
      - {given: {drive.chain.sprocket.machine_cut_metal: false}, expect: fail}

  - id: stair-chain.sprocket-teeth
    title: {en: Teeth of the sprocket, es: Dientes del piñón de cadena}
    cites:
      en81-40:2008: {clause: 5.4.6, confirmed: primary, limit_confirmed: unverified}
      en81-40:2020: {clause: 5.4.6, confirmed: primary, limit_confirmed: unverified}
    when: drive.type == "chain"
    require: drive.chain.sprocket.teeth >= 16
    remedy: {en: Use a larger sprocket., es: Use un piñón mayor.}
    given: {drive.type: chain}
    examples:
      - {given: {drive.chain.sprocket.teeth: 16}, expect: pass, value: 16, limit: 16}
      - {given: {drive.chain.sprocket.teeth: 15}, expect: fail}

  - id: stair-chain.engaged-teeth
    title: {en: Teeth engaged with the chain, es: Dientes engranados con la cadena}
    cites:
      en81-40:2008: {clause: 5.4.6, confirmed: primary, limit_confirmed: unverified}
      en81-40:2020: {clause: 5.4.6, confirmed: primary, limit_confirmed: unverified}
    when: drive.type == "chain"
    require: drive.chain.sprocket.teeth * drive.chain.sprocket.wrap / 360 deg >= 8
    remedy: {en: Use more teeth or more wrap., es: Aumente los dientes o el ángulo abrazado.}
    given: {drive.type: chain, drive.chain.sprocket.teeth: 16}
    examples:
      - {given: {drive.chain.sprocket.wrap: 180 deg}, expect: pass, value: 8, limit: 8}
      - {given: {drive.chain.sprocket.wrap: 179 deg}, expect: fail}

  - id: stair-chain.wrap
    title: {en: Wrap of the chain, es: Ángulo abrazado por la cadena}
    cites:
      en81-40:2008: {clause: 5.4.6, confirmed: primary, limit_confirmed: unverified}
      en81-40:2020: {clause: 5.4.6, confirmed: primary, limit_confirmed: unverified}
    when: drive.type == "chain"
    require: drive.chain.sprocket.wrap >= 140 deg
    remedy: {en: Lead the chain further round the sprocket., es: Aumente el ángulo abrazado en el piñón.}
    given: {drive.type: chain}
    examples:
      - {given: {drive.chain.sprocket.wrap: 140 deg}, expect: pass, value: 140 deg, limit: 140 deg}
      - {given: {drive.chain.sprocket.wrap: 139 deg}, expect: fail}

  - id: stair-chain.jump-guard
    title: {en: Guard against the chain jumping, es: Protección contra la salida de la cadena}
    cites:
      en81-40:2008: {clause: 5.4.6, confirmed: primary, limit_confirmed: unverified}
      en81-40:2020: {clause: 5.4.6, confirmed: primary, limit_confirmed: unverified}
    when: drive.type == "chain"
    require: drive.chain.sprocket.jump_guard
    remedy:
      en: Fit a guard that keeps the chain on the teeth.
      es: Monte una protección que mantenga la cadena en los dientes.
    given: {drive.type: chain}
    examples:
      - {given: {drive.chain.sprocket.jump_guard: true}, expect: pass}
      - {given: {drive.chain.sprocket.jump_guard: false}, expect: fail}

  - id: stair-chain.buckling
    title: {en: Buckling of a pushing chain, es: Pandeo de la cadena de empuje}
    cites:
      strength: {confirmed: unverified}
    subject: drive.chain
    when: drive.type == "chain" and drive.chain.in_compression
    require: chain_buckling_factor >= 1
    remedy: {en: Use a stiffer chain or a closer guide., es: Use una cadena más rígida o una guía más ajustada.}
    given: {drive.type: chain, drive_force: 2 kN, drive.chain.count: 2, drive.chain.in_compression: true}
    examples:
      - {given: {drive.chain.buckling_force: 1 kN}, expect: pass, value: 1, limit: 1}
      - {given: {drive.chain.buckling_force: 0.99 kN}, expect: fail}
      - {given: {drive.chain.in_compression: false}, expect: not_applicable}

  - id: stair-chain.buckling-margin
    title: {en: Margin on buckling of a pushing chain, es: Margen frente al pandeo de la cadena de empuje}
    cites:
      stairlift-recalled: {confirmed: unverified}
    severity: advisory
    subject: drive.chain
    when: drive.type == "chain" and drive.chain.in_compression
    require: chain_buckling_factor >= 3
    remedy: {en: Use a stiffer chain or a closer guide., es: Use una cadena más rígida o una guía más ajustada.}
    given: {drive.type: chain, drive_force: 2 kN, drive.chain.count: 2, drive.chain.in_compression: true}
    examples:
      - {given: {drive.chain.buckling_force: 3 kN}, expect: pass, value: 3, limit: 3}
      - {given: {drive.chain.buckling_force: 2.99 kN}, expect: fail}
