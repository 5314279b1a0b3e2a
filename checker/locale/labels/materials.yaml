# The material of each part. The scissor arms' is with the arms.
labels:
  "{members.*,welds.*.part,welds.*.support,bolts.*.plate,pins.*,pins.*.plates.*}.material.family=steel": {en: Carbon or low-alloy steel, es: Acero al carbono o de baja aleación}
  "{members.*,welds.*.part,welds.*.support,bolts.*.plate,pins.*,pins.*.plates.*}.material.family=stainless_steel": {en: Stainless steel, es: Acero inoxidable}
  "{members.*,welds.*.part,welds.*.support,bolts.*.plate,pins.*,pins.*.plates.*}.material.family=cast_iron": {en: Cast iron, es: Fundición de hierro}
  "{members.*,welds.*.part,welds.*.support,bolts.*.plate,pins.*,pins.*.plates.*}.material.family=bronze": {en: Bronze, es: Bronce}
  "{members.*,welds.*.part,welds.*.support,bolts.*.plate,pins.*,pins.*.plates.*}.material.family=aluminium": {en: Aluminium, es: Aluminio}
  "{members.*,welds.*.part,welds.*.support,bolts.*.plate,pins.*,pins.*.plates.*}.material.family=other": {en: Other material, es: Otro material}

  members.*.material: {en: Material of the member, es: Material de la barra}
  members.*.material.designation: {en: Material designation of the member, es: Designación del material de la barra}
  members.*.material.family: {en: Material family of the member, es: Familia del material de la barra}
  members.*.material.yield_strength: {en: Yield strength of the member, es: Límite elástico de la barra}
  members.*.material.tensile_strength: {en: Tensile strength of the member, es: Resistencia a tracción de la barra}
  members.*.material.welded_yield_strength: {en: As-welded yield strength of the member, es: Límite elástico tras soldar de la barra}
  members.*.material.elastic_modulus: {en: Elastic modulus of the member, es: Módulo de elasticidad de la barra}
  members.*.material.poisson_ratio: {en: Poisson's ratio of the member, es: Coeficiente de Poisson de la barra}
  members.*.material.hardness: {en: Brinell hardness of the member, es: Dureza Brinell de la barra}
  members.*.material.max_thickness: {en: Thickness limit for the strengths of the member, es: Espesor límite del material de la barra}
  members.*.material.listed_max_thickness: {en: Catalog thickness limit of the member, es: Espesor límite de catálogo de la barra}
  members.*.material.listed_welded_yield_strength: {en: Catalog as-welded yield strength of the member, es: Fy de catálogo tras soldar de la barra}
  members.*.material.listed_yield_strength: {en: Catalog yield strength of the member, es: Límite elástico de catálogo de la barra}
  members.*.material.listed_tensile_strength: {en: Catalog tensile strength of the member, es: Resistencia de catálogo de la barra}

  welds.*.part.material: {en: Material of the welded part, es: Material de la pieza soldada}
  welds.*.part.material.designation: {en: Material designation of the welded part, es: Designación del material de la pieza soldada}
  welds.*.part.material.family: {en: Material family of the welded part, es: Familia del material de la pieza soldada}
  welds.*.part.material.yield_strength: {en: Yield strength of the welded part, es: Límite elástico de la pieza soldada}
  welds.*.part.material.tensile_strength: {en: Tensile strength of the welded part, es: Resistencia a tracción de la pieza soldada}
  welds.*.part.material.welded_yield_strength: {en: As-welded yield strength of the welded part, es: Límite elástico tras soldar de la pieza soldada}
  welds.*.part.material.elastic_modulus: {en: Elastic modulus of the welded part, es: Módulo de elasticidad de la pieza soldada}
  welds.*.part.material.poisson_ratio: {en: Poisson's ratio of the welded part, es: Coeficiente de Poisson de la pieza soldada}
  welds.*.part.material.hardness: {en: Brinell hardness of the welded part, es: Dureza Brinell de la pieza soldada}
  welds.*.part.material.max_thickness: {en: Thickness limit for the strengths of the welded part, es: Espesor límite del material de la pieza soldada}
  welds.*.part.material.listed_max_thickness: {en: Catalog thickness limit of the welded part, es: Espesor límite de catálogo de la pieza soldada}
  welds.*.part.material.listed_welded_yield_strength: {en: Catalog as-welded yield strength of the welded part, es: Fy de catálogo tras soldar de la pieza soldada}
  welds.*.part.material.listed_yield_strength: {en: Catalog yield strength of the welded part, es: Límite elástico de catálogo de la pieza soldada}
  welds.*.part.material.listed_tensile_strength: {en: Catalog tensile strength of the welded part, es: Resistencia de catálogo de la pieza soldada}

  welds.*.support.material: {en: Material of the weld's support, es: Material del soporte de la soldadura}
  welds.*.support.material.designation: {en: Material designation of the weld's support, es: Designación del material del soporte de la soldadura}
  welds.*.support.material.family: {en: Material family of the weld's support, es: Familia del material del soporte de la soldadura}
  welds.*.support.material.yield_strength: {en: Yield strength of the weld's support, es: Límite elástico del soporte de la soldadura}
  welds.*.support.material.tensile_strength: {en: Tensile strength of the weld's support, es: Resistencia a tracción del soporte de la soldadura}
  welds.*.support.material.welded_yield_strength: {en: As-welded yield strength of the weld's support, es: Límite elástico tras soldar del soporte de la soldadura}
  welds.*.support.material.elastic_modulus: {en: Elastic modulus of the weld's support, es: Módulo de elasticidad del soporte de la soldadura}
  welds.*.support.material.poisson_ratio: {en: Poisson's ratio of the weld's support, es: Coeficiente de Poisson del soporte de la soldadura}
  welds.*.support.material.hardness: {en: Brinell hardness of the weld's support, es: Dureza Brinell del soporte de la soldadura}
  welds.*.support.material.max_thickness: {en: Thickness limit for the strengths of the weld's support, es: Espesor límite del material del soporte de la soldadura}
  welds.*.support.material.listed_max_thickness: {en: Catalog thickness limit of the weld's support, es: Espesor límite de catálogo del soporte de la soldadura}
  welds.*.support.material.listed_welded_yield_strength: {en: Catalog as-welded yield strength of the weld's support, es: Fy de catálogo tras soldar del soporte de la soldadura}
  welds.*.support.material.listed_yield_strength: {en: Catalog yield strength of the weld's support, es: Límite elástico de catálogo del soporte de la soldadura}
  welds.*.support.material.listed_tensile_strength: {en: Catalog tensile strength of the weld's support, es: Resistencia de catálogo del soporte de la soldadura}

  bolts.*.plate.material: {en: Material of the bolted plate, es: Material de la chapa atornillada}
  bolts.*.plate.material.designation: {en: Material designation of the bolted plate, es: Designación del material de la chapa atornillada}
  bolts.*.plate.material.family: {en: Material family of the bolted plate, es: Familia del material de la chapa atornillada}
  bolts.*.plate.material.yield_strength: {en: Yield strength of the bolted plate, es: Límite elástico de la chapa atornillada}
  bolts.*.plate.material.tensile_strength: {en: Tensile strength of the bolted plate, es: Resistencia a tracción de la chapa atornillada}
  bolts.*.plate.material.welded_yield_strength: {en: As-welded yield strength of the bolted plate, es: Límite elástico tras soldar de la chapa atornillada}
  bolts.*.plate.material.elastic_modulus: {en: Elastic modulus of the bolted plate, es: Módulo de elasticidad de la chapa atornillada}
  bolts.*.plate.material.poisson_ratio: {en: Poisson's ratio of the bolted plate, es: Coeficiente de Poisson de la chapa atornillada}
  bolts.*.plate.material.hardness: {en: Brinell hardness of the bolted plate, es: Dureza Brinell de la chapa atornillada}
  bolts.*.plate.material.max_thickness: {en: Thickness limit for the strengths of the bolted plate, es: Espesor límite del material de la chapa atornillada}
  bolts.*.plate.material.listed_max_thickness: {en: Catalog thickness limit of the bolted plate, es: Espesor límite de catálogo de la chapa atornillada}
  bolts.*.plate.material.listed_welded_yield_strength: {en: Catalog as-welded yield strength of the bolted plate, es: Fy de catálogo tras soldar de la chapa atornillada}
  bolts.*.plate.material.listed_yield_strength: {en: Catalog yield strength of the bolted plate, es: Límite elástico de catálogo de la chapa atornillada}
  bolts.*.plate.material.listed_tensile_strength: {en: Catalog tensile strength of the bolted plate, es: Resistencia de catálogo de la chapa atornillada}

  pins.*.material: {en: Material of the pin, es: Material del pasador}
  pins.*.material.designation: {en: Material designation of the pin, es: Designación del material del pasador}
  pins.*.material.family: {en: Material family of the pin, es: Familia del material del pasador}
  pins.*.material.yield_strength: {en: Yield strength of the pin, es: Límite elástico del pasador}
  pins.*.material.tensile_strength: {en: Tensile strength of the pin, es: Resistencia a tracción del pasador}
  pins.*.material.welded_yield_strength: {en: As-welded yield strength of the pin, es: Límite elástico tras soldar del pasador}
  pins.*.material.elastic_modulus: {en: Elastic modulus of the pin, es: Módulo de elasticidad del pasador}
  pins.*.material.poisson_ratio: {en: Poisson's ratio of the pin, es: Coeficiente de Poisson del pasador}
  pins.*.material.hardness: {en: Brinell hardness of the pin, es: Dureza Brinell del pasador}
  pins.*.material.max_thickness: {en: Thickness limit for the strengths of the pin, es: Espesor límite del material del pasador}
  pins.*.material.listed_max_thickness: {en: Catalog thickness limit of the pin, es: Espesor límite de catálogo del pasador}
  pins.*.material.listed_welded_yield_strength: {en: Catalog as-welded yield strength of the pin, es: Fy de catálogo tras soldar del pasador}
  pins.*.material.listed_yield_strength: {en: Catalog yield strength of the pin, es: Límite elástico de catálogo del pasador}
  pins.*.material.listed_tensile_strength: {en: Catalog tensile strength of the pin, es: Resistencia de catálogo del pasador}

  pins.*.plates.*.material: {en: Material of the pin plate, es: Material de la chapa del pasador}
  pins.*.plates.*.material.designation: {en: Material designation of the pin plate, es: Designación del material de la chapa del pasador}
  pins.*.plates.*.material.family: {en: Material family of the pin plate, es: Familia del material de la chapa del pasador}
  pins.*.plates.*.material.yield_strength: {en: Yield strength of the pin plate, es: Límite elástico de la chapa del pasador}
  pins.*.plates.*.material.tensile_strength: {en: Tensile strength of the pin plate, es: Resistencia a tracción de la chapa del pasador}
  pins.*.plates.*.material.welded_yield_strength: {en: As-welded yield strength of the pin plate, es: Límite elástico tras soldar de la chapa del pasador}
  pins.*.plates.*.material.elastic_modulus: {en: Elastic modulus of the pin plate, es: Módulo de elasticidad de la chapa del pasador}
  pins.*.plates.*.material.poisson_ratio: {en: Poisson's ratio of the pin plate, es: Coeficiente de Poisson de la chapa del pasador}
  pins.*.plates.*.material.hardness: {en: Brinell hardness of the pin plate, es: Dureza Brinell de la chapa del pasador}
  pins.*.plates.*.material.max_thickness: {en: Thickness limit for the strengths of the pin plate, es: Espesor límite del material de la chapa del pasador}
  pins.*.plates.*.material.listed_max_thickness: {en: Catalog thickness limit of the pin plate, es: Espesor límite de catálogo de la chapa del pasador}
  pins.*.plates.*.material.listed_welded_yield_strength: {en: Catalog as-welded yield strength of the pin plate, es: Fy de catálogo tras soldar de la chapa del pasador}
  pins.*.plates.*.material.listed_yield_strength: {en: Catalog yield strength of the pin plate, es: Límite elástico de catálogo de la chapa del pasador}
  pins.*.plates.*.material.listed_tensile_strength: {en: Catalog tensile strength of the pin plate, es: Resistencia de catálogo de la chapa del pasador}

  "{gears.*.members,shafts,keys,stress_results}.*.material.family=steel": {en: Carbon or low-alloy steel, es: Acero al carbono o de baja aleación}
  "{gears.*.members,shafts,keys,stress_results}.*.material.family=stainless_steel": {en: Stainless steel, es: Acero inoxidable}
  "{gears.*.members,shafts,keys,stress_results}.*.material.family=cast_iron": {en: Cast iron, es: Fundición de hierro}
  "{gears.*.members,shafts,keys,stress_results}.*.material.family=bronze": {en: Bronze, es: Bronce}
  "{gears.*.members,shafts,keys,stress_results}.*.material.family=aluminium": {en: Aluminium, es: Aluminio}
  "{gears.*.members,shafts,keys,stress_results}.*.material.family=other": {en: Other material, es: Otro material}

  "keys.*.{hub,shaft}_material.family=steel": {en: Carbon or low-alloy steel, es: Acero al carbono o de baja aleación}
  "keys.*.{hub,shaft}_material.family=stainless_steel": {en: Stainless steel, es: Acero inoxidable}
  "keys.*.{hub,shaft}_material.family=cast_iron": {en: Cast iron, es: Fundición de hierro}
  "keys.*.{hub,shaft}_material.family=bronze": {en: Bronze, es: Bronce}
  "keys.*.{hub,shaft}_material.family=aluminium": {en: Aluminium, es: Aluminio}
  "keys.*.{hub,shaft}_material.family=other": {en: Other material, es: Otro material}

  gears.*.members.*.material: {en: Material of the gear, es: Material de la rueda dentada}
  gears.*.members.*.material.designation: {en: Material designation of the gear, es: Designación del material de la rueda dentada}
  gears.*.members.*.material.family: {en: Material family of the gear, es: Familia del material de la rueda dentada}
  gears.*.members.*.material.yield_strength: {en: Yield strength of the gear, es: Límite elástico de la rueda dentada}
  gears.*.members.*.material.tensile_strength: {en: Tensile strength of the gear, es: Resistencia a tracción de la rueda dentada}
  gears.*.members.*.material.welded_yield_strength: {en: As-welded yield strength of the gear, es: Límite elástico tras soldar de la rueda dentada}
  gears.*.members.*.material.elastic_modulus: {en: Elastic modulus of the gear, es: Módulo de elasticidad de la rueda dentada}
  gears.*.members.*.material.poisson_ratio: {en: Poisson's ratio of the gear, es: Coeficiente de Poisson de la rueda dentada}
  gears.*.members.*.material.hardness: {en: Brinell hardness of the gear, es: Dureza Brinell de la rueda dentada}
  gears.*.members.*.material.max_thickness: {en: Thickness limit for the strengths of the gear, es: Espesor límite del material de la rueda dentada}
  gears.*.members.*.material.listed_max_thickness: {en: Catalog thickness limit of the gear, es: Espesor límite de catálogo de la rueda dentada}
  gears.*.members.*.material.listed_welded_yield_strength: {en: Catalog as-welded yield strength of the gear, es: Fy de catálogo tras soldar de la rueda dentada}
  gears.*.members.*.material.listed_yield_strength: {en: Catalog yield strength of the gear, es: Límite elástico de catálogo de la rueda dentada}
  gears.*.members.*.material.listed_tensile_strength: {en: Catalog tensile strength of the gear, es: Resistencia de catálogo de la rueda dentada}

  shafts.*.material: {en: Material of the shaft, es: Material del eje}
  shafts.*.material.designation: {en: Material designation of the shaft, es: Designación del material del eje}
  shafts.*.material.family: {en: Material family of the shaft, es: Familia del material del eje}
  shafts.*.material.yield_strength: {en: Yield strength of the shaft, es: Límite elástico del eje}
  shafts.*.material.tensile_strength: {en: Tensile strength of the shaft, es: Resistencia a tracción del eje}
  shafts.*.material.welded_yield_strength: {en: As-welded yield strength of the shaft, es: Límite elástico tras soldar del eje}
  shafts.*.material.elastic_modulus: {en: Elastic modulus of the shaft, es: Módulo de elasticidad del eje}
  shafts.*.material.poisson_ratio: {en: Poisson's ratio of the shaft, es: Coeficiente de Poisson del eje}
  shafts.*.material.hardness: {en: Brinell hardness of the shaft, es: Dureza Brinell del eje}
  shafts.*.material.max_thickness: {en: Thickness limit for the strengths of the shaft, es: Espesor límite del material del eje}
  shafts.*.material.listed_max_thickness: {en: Catalog thickness limit of the shaft, es: Espesor límite de catálogo del eje}
  shafts.*.material.listed_welded_yield_strength: {en: Catalog as-welded yield strength of the shaft, es: Fy de catálogo tras soldar del eje}
  shafts.*.material.listed_yield_strength: {en: Catalog yield strength of the shaft, es: Límite elástico de catálogo del eje}
  shafts.*.material.listed_tensile_strength: {en: Catalog tensile strength of the shaft, es: Resistencia de catálogo del eje}

  keys.*.material: {en: Material of the key, es: Material de la chaveta}
  keys.*.material.designation: {en: Material designation of the key, es: Designación del material de la chaveta}
  keys.*.material.family: {en: Material family of the key, es: Familia del material de la chaveta}
  keys.*.material.yield_strength: {en: Yield strength of the key, es: Límite elástico de la chaveta}
  keys.*.material.tensile_strength: {en: Tensile strength of the key, es: Resistencia a tracción de la chaveta}
  keys.*.material.welded_yield_strength: {en: As-welded yield strength of the key, es: Límite elástico tras soldar de la chaveta}
  keys.*.material.elastic_modulus: {en: Elastic modulus of the key, es: Módulo de elasticidad de la chaveta}
  keys.*.material.poisson_ratio: {en: Poisson's ratio of the key, es: Coeficiente de Poisson de la chaveta}
  keys.*.material.hardness: {en: Brinell hardness of the key, es: Dureza Brinell de la chaveta}
  keys.*.material.max_thickness: {en: Thickness limit for the strengths of the key, es: Espesor límite del material de la chaveta}
  keys.*.material.listed_max_thickness: {en: Catalog thickness limit of the key, es: Espesor límite de catálogo de la chaveta}
  keys.*.material.listed_welded_yield_strength: {en: Catalog as-welded yield strength of the key, es: Fy de catálogo tras soldar de la chaveta}
  keys.*.material.listed_yield_strength: {en: Catalog yield strength of the key, es: Límite elástico de catálogo de la chaveta}
  keys.*.material.listed_tensile_strength: {en: Catalog tensile strength of the key, es: Resistencia de catálogo de la chaveta}

  keys.*.hub_material: {en: Material of the hub, es: Material del cubo}
  keys.*.hub_material.designation: {en: Material designation of the hub, es: Designación del material del cubo}
  keys.*.hub_material.family: {en: Material family of the hub, es: Familia del material del cubo}
  keys.*.hub_material.yield_strength: {en: Yield strength of the hub, es: Límite elástico del cubo}
  keys.*.hub_material.tensile_strength: {en: Tensile strength of the hub, es: Resistencia a tracción del cubo}
  keys.*.hub_material.welded_yield_strength: {en: As-welded yield strength of the hub, es: Límite elástico tras soldar del cubo}
  keys.*.hub_material.elastic_modulus: {en: Elastic modulus of the hub, es: Módulo de elasticidad del cubo}
  keys.*.hub_material.poisson_ratio: {en: Poisson's ratio of the hub, es: Coeficiente de Poisson del cubo}
  keys.*.hub_material.hardness: {en: Brinell hardness of the hub, es: Dureza Brinell del cubo}
  keys.*.hub_material.max_thickness: {en: Thickness limit for the strengths of the hub, es: Espesor límite del material del cubo}
  keys.*.hub_material.listed_max_thickness: {en: Catalog thickness limit of the hub, es: Espesor límite de catálogo del cubo}
  keys.*.hub_material.listed_welded_yield_strength: {en: Catalog as-welded yield strength of the hub, es: Fy de catálogo tras soldar del cubo}
  keys.*.hub_material.listed_yield_strength: {en: Catalog yield strength of the hub, es: Límite elástico de catálogo del cubo}
  keys.*.hub_material.listed_tensile_strength: {en: Catalog tensile strength of the hub, es: Resistencia de catálogo del cubo}

  keys.*.shaft_material: {en: Material of the keyed shaft, es: Material del eje enchavetado}
  keys.*.shaft_material.designation: {en: Material designation of the keyed shaft, es: Designación del material del eje enchavetado}
  keys.*.shaft_material.family: {en: Material family of the keyed shaft, es: Familia del material del eje enchavetado}
  keys.*.shaft_material.yield_strength: {en: Yield strength of the keyed shaft, es: Límite elástico del eje enchavetado}
  keys.*.shaft_material.tensile_strength: {en: Tensile strength of the keyed shaft, es: Resistencia a tracción del eje enchavetado}
  keys.*.shaft_material.welded_yield_strength: {en: As-welded yield strength of the keyed shaft, es: Límite elástico tras soldar del eje enchavetado}
  keys.*.shaft_material.elastic_modulus: {en: Elastic modulus of the keyed shaft, es: Módulo de elasticidad del eje enchavetado}
  keys.*.shaft_material.poisson_ratio: {en: Poisson's ratio of the keyed shaft, es: Coeficiente de Poisson del eje enchavetado}
  keys.*.shaft_material.hardness: {en: Brinell hardness of the keyed shaft, es: Dureza Brinell del eje enchavetado}
  keys.*.shaft_material.max_thickness: {en: Thickness limit for the strengths of the keyed shaft, es: Espesor límite del material del eje enchavetado}
  keys.*.shaft_material.listed_max_thickness: {en: Catalog thickness limit of the keyed shaft, es: Espesor límite de catálogo del eje enchavetado}
  keys.*.shaft_material.listed_welded_yield_strength: {en: Catalog as-welded yield strength of the keyed shaft, es: Fy de catálogo tras soldar del eje enchavetado}
  keys.*.shaft_material.listed_yield_strength: {en: Catalog yield strength of the keyed shaft, es: Límite elástico de catálogo del eje enchavetado}
  keys.*.shaft_material.listed_tensile_strength: {en: Catalog tensile strength of the keyed shaft, es: Resistencia de catálogo del eje enchavetado}

  stress_results.*.material: {en: Material of the analysed part, es: Material de la pieza analizada}
  stress_results.*.material.designation: {en: Material designation of the analysed part, es: Designación del material de la pieza analizada}
  stress_results.*.material.family: {en: Material family of the analysed part, es: Familia del material de la pieza analizada}
  stress_results.*.material.yield_strength: {en: Yield strength of the analysed part, es: Límite elástico de la pieza analizada}
  stress_results.*.material.tensile_strength: {en: Tensile strength of the analysed part, es: Resistencia a tracción de la pieza analizada}
  stress_results.*.material.welded_yield_strength: {en: As-welded yield strength of the analysed part, es: Límite elástico tras soldar de la pieza analizada}
  stress_results.*.material.elastic_modulus: {en: Elastic modulus of the analysed part, es: Módulo de elasticidad de la pieza analizada}
  stress_results.*.material.poisson_ratio: {en: Poisson's ratio of the analysed part, es: Coeficiente de Poisson de la pieza analizada}
  stress_results.*.material.hardness: {en: Brinell hardness of the analysed part, es: Dureza Brinell de la pieza analizada}
  stress_results.*.material.max_thickness: {en: Thickness limit for the strengths of the analysed part, es: Espesor límite del material de la pieza analizada}
  stress_results.*.material.listed_max_thickness: {en: Catalog thickness limit of the analysed part, es: Espesor límite de catálogo de la pieza analizada}
  stress_results.*.material.listed_welded_yield_strength: {en: Catalog as-welded yield strength of the analysed part, es: Fy de catálogo tras soldar de la pieza analizada}
  stress_results.*.material.listed_yield_strength: {en: Catalog yield strength of the analysed part, es: Límite elástico de catálogo de la pieza analizada}
  stress_results.*.material.listed_tensile_strength: {en: Catalog tensile strength of the analysed part, es: Resistencia de catálogo de la pieza analizada}
