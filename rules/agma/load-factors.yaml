# The factors by which AGMA 2001 raises the load on a tooth. A design may state any of them.
format: 1

assumptions:
  gear.surface_factor: 1
  gear.size_method: '"unity"'

tables:
  lewis_form_factor:
    title: {en: Lewis form factor of 20 degree teeth, es: Factor de forma de Lewis de dientes de 20 grados}
    source: Shigley
    takes: ""
    gives: ""
    interpolation: linear
    rows:
      [[12, 0.245], [13, 0.261], [14, 0.277], [15, 0.290], [16, 0.296], [17, 0.303], [18, 0.309], [19, 0.314], [20, 0.322],
       [21, 0.328], [22, 0.331], [24, 0.337], [26, 0.346], [28, 0.353], [30, 0.359], [34, 0.371], [38, 0.384], [43, 0.397],
       [50, 0.409], [60, 0.422], [75, 0.435], [100, 0.447], [150, 0.460], [300, 0.472], [400, 0.480]]

quantities:
  gear.shock_factor:
    title: {en: Overload factor for these shocks, es: Factor de sobrecarga para estos choques}
    symbol: K_o'
    source: Shigley; the standard leaves it to experience
    formula: >-
      if(gear.driven == "uniform", 1, gear.driven == "moderate_shock", 1.25, 1.75)
      + if(gear.driver == "uniform", 0, gear.driver == "light_shock", 0.25, 0.5)
  gear.overload_factor:
    title: {en: Overload factor, es: Factor de sobrecarga}
    symbol: K_o
    formula: gear.shock_factor

  # Teeth finer than the last curve are given that curve, which is on the safe side.
  gear.rated_quality:
    title: {en: Quality number for the dynamic factor, es: Número de calidad para el factor dinámico}
    symbol: Q_v
    formula: min(gear.quality, 11)
    valid:
      - if: gear.quality >= 5
        otherwise:
          en: the dynamic factor covers a quality of 5 or finer; state dynamic_factor
          es: el factor dinámico cubre calidades de 5 o más finas; indique dynamic_factor
  gear.dynamic_exponent:
    title: {en: Exponent of the dynamic factor, es: Exponente del factor dinámico}
    symbol: B
    formula: 0.25 * (12 - gear.rated_quality)^(2 / 3)
  gear.dynamic_constant:
    title: {en: Constant of the dynamic factor, es: Constante del factor dinámico}
    symbol: A
    formula: 50 + 56 * (1 - gear.dynamic_exponent)
  gear.quality_factor:
    title: {en: Dynamic factor for this quality and speed, es: Factor dinámico para esta calidad y velocidad}
    symbol: K_v'
    source: AGMA 2001
    formula: (1 + sqrt(gear.pitch_speed / (1 ft/min)) / gear.dynamic_constant)^gear.dynamic_exponent
  gear.dynamic_factor:
    title: {en: Dynamic factor, es: Factor dinámico}
    symbol: K_v
    formula: gear.quality_factor
    valid:
      - if: gear.pitch_speed <= (gear.dynamic_constant + gear.rated_quality - 3)^2 * 1 ft/min
        otherwise:
          en: the dynamic factor covers speeds up to (A + Qv - 3)^2 ft/min, 20 m/s at a quality of 6
          es: el factor dinámico cubre velocidades de hasta (A + Qv - 3)^2 ft/min, 20 m/s con calidad 6

  gear.face_inches:
    title: {en: Face width in inches, es: Ancho del diente en pulgadas}
    symbol: F_in
    formula: gear.face_width / (1 in)
  gear.proportion_factor:
    title: {en: Pinion proportion factor, es: Factor de proporción del piñón}
    symbol: C_pf
    formula: >-
      max(0.05, gear.face_width / (10 * gear.pinion_diameter))
      + if(gear.face_inches <= 1, -0.025, gear.face_inches <= 17, 0.0125 * gear.face_inches - 0.0375,
      0.0207 * gear.face_inches - 0.1109 - 0.000228 * gear.face_inches^2)
  gear.alignment_factor:
    title: {en: Mesh alignment factor, es: Factor de alineación del engrane}
    symbol: C_ma
    formula:
      - {when: gear.enclosure == "open", value: 0.247 + 0.0167 * gear.face_inches - 0.0000765 * gear.face_inches^2}
      - {when: gear.enclosure == "commercial", value: 0.127 + 0.0158 * gear.face_inches - 0.000109 * gear.face_inches^2}
      - {when: gear.enclosure == "precision", value: 0.0675 + 0.0128 * gear.face_inches - 0.0000926 * gear.face_inches^2}
      - {value: 0.0380 + 0.0102 * gear.face_inches - 0.0000822 * gear.face_inches^2}
  gear.load_distribution_factor:
    title: {en: Load distribution factor, es: Factor de distribución de la carga}
    symbol: K_m
    source: AGMA 2001, empirical method
    formula: >-
      1 + if(claimed(gear.crowned), 0.8, 1) * (gear.proportion_factor * if(gear.mounting == "centred", 1, 1.1)
      + gear.alignment_factor * if(claimed(gear.adjusted), 0.8, 1))
    valid:
      - if: gear.mounting != "overhung"
        otherwise:
          en: Km is derived only for gears between bearings; state load_distribution_factor
          es: Km solo se calcula para engranajes entre apoyos; indique load_distribution_factor
      - if: gear.face_width <= 2 * gear.pinion_diameter and gear.face_width <= 40 in
        otherwise:
          en: Km is derived for F/d up to 2 and a face up to 1016 mm; state load_distribution_factor
          es: Km se calcula para F/d de hasta 2 y un ancho de hasta 1016 mm; indique load_distribution_factor

  # Past the end of the table the rack's value is used, which is on the safe side.
  gear_member.lewis_factor:
    title: {en: Lewis form factor, es: Factor de forma de Lewis}
    symbol: Y
    formula: if(gear_member.equivalent_teeth > 400, 0.485, lewis_form_factor(gear_member.teeth))
  gear_member.size_factor:
    title: {en: Size factor, es: Factor de tamaño}
    symbol: K_s
    formula:
      - {when: gear.size_method == "unity", value: 1}
      - {value: "max(1, 1.192 * (gear.face_inches * sqrt(gear_member.lewis_factor) * gear.module / (1 in))^0.0535)"}

  gear_member.solid_rim_factor:
    title: {en: Rim factor of a solid gear, es: Factor de llanta de una rueda maciza}
    assumed: true
    formula: 1
  gear_member.backup_ratio:
    title: {en: Rim thickness over tooth height, es: Espesor de la llanta entre altura del diente}
    symbol: m_B
    formula: gear_member.rim_thickness / (2.25 * gear.module)
    valid:
      - if: gear_member.rim_thickness >= 0.5 * 2.25 * gear.module
        otherwise:
          en: the rim factor covers rims of at least half the tooth height
          es: el factor de llanta cubre llantas de al menos media altura del diente
  gear_member.thin_rim_factor:
    title: {en: Factor for a rim this thick, es: Factor para una llanta de este espesor}
    symbol: K_B'
    source: AGMA 2001
    formula: if(gear_member.backup_ratio >= 1.2, 1, 1.6 * ln(2.242 / gear_member.backup_ratio))
  gear_member.rim_factor:
    title: {en: Rim thickness factor, es: Factor de espesor de la llanta}
    symbol: K_B
    formula: if(given(gear_member.rim_thickness), gear_member.thin_rim_factor, gear_member.solid_rim_factor)

examples:
  - {given: {gear.driver: uniform, gear.driven: uniform}, values: {gear.overload_factor: 1, gear.surface_factor: 1}}
  - {given: {gear.driver: light_shock, gear.driven: moderate_shock}, values: {gear.overload_factor: 1.5}}
  - {given: {gear.driver: medium_shock, gear.driven: heavy_shock}, values: {gear.overload_factor: 2.25}}
  - {given: {gear.quality: 6, gear.pitch_speed: 801.1 ft/min}, values: {gear.dynamic_factor: 1.377, gear.dynamic_constant: 59.77}}
  - {given: {gear.quality: 6, gear.pitch_speed: 3940 ft/min}, values: {gear.dynamic_factor: 1.8087}}
  - {given: {gear.quality: 6, gear.pitch_speed: 3941 ft/min}, values: {gear.dynamic_factor: none}}
  - {given: {gear.quality: 5, gear.pitch_speed: 100 ft/min}, values: {gear.dynamic_factor: 1.1658}}
  - {given: {gear.quality: 4, gear.pitch_speed: 100 ft/min}, values: {gear.dynamic_factor: none}}
  - {given: {gear.quality: 13, gear.pitch_speed: 900 ft/min}, values: {gear.dynamic_factor: 1.0731}}
  - {given: {gear.face_width: 0.9 in, gear.pinion_diameter: 4 in}, values: {gear.proportion_factor: 0.025}}
  - {given: {gear.face_width: 1.01 in, gear.pinion_diameter: 4 in}, values: {gear.proportion_factor: 0.025125}}
  - {given: {gear.face_width: 10 in, gear.pinion_diameter: 8 in}, values: {gear.proportion_factor: 0.2125}}
  - {given: {gear.face_width: 17.3 in, gear.pinion_diameter: 40 in}, values: {gear.proportion_factor: 0.22897}}
  - {given: {gear.face_width: 40 in, gear.pinion_diameter: 30 in}, values: {gear.proportion_factor: 0.48563}}
  - {given: {gear.face_width: 30 in, gear.enclosure: open}, values: {gear.alignment_factor: 0.67915}}
  - {given: {gear.face_width: 30 in, gear.enclosure: commercial}, values: {gear.alignment_factor: 0.5029}}
  - {given: {gear.face_width: 30 in, gear.enclosure: precision}, values: {gear.alignment_factor: 0.36816}}
  - {given: {gear.face_width: 30 in, gear.enclosure: extra_precision}, values: {gear.alignment_factor: 0.27002}}
  - given: {gear: &unit {face_width: 1.5 in, enclosure: commercial, mounting: centred}, gear.pinion_diameter: 1.7 in}
    values: {gear.load_distribution_factor: 1.22}
  - given: {gear: *unit, gear.pinion_diameter: 0.75 in, gear.mounting: offset, gear.crowned: true, gear.adjusted: true}
    values: {gear.load_distribution_factor: 1.2558}
  - {given: {gear: *unit, gear.pinion_diameter: 0.745 in}, values: {gear.load_distribution_factor: none}}
  - {given: {gear: *unit, gear.pinion_diameter: 30 in, gear.face_width: 40.1 in}, values: {gear.load_distribution_factor: none}}
  - {given: {gear: *unit, gear.pinion_diameter: 2 in, gear.mounting: overhung}, values: {gear.load_distribution_factor: none}}
  - values: {gear_member.size_factor: 1, gear_member.rim_factor: 1}
  - given: {gear: &sized {type: spur, size_method: shigley, face_width: 1.5 in, module: 0.1 in}, gear_member.teeth: 17}
    values: {gear_member.size_factor - 1: 0.043099}
  - {given: {gear: *sized, gear_member.teeth: 17, gear.module: 0.5 mm}, values: {gear_member.size_factor: 1}}
  - {given: {gear: *sized, gear_member.teeth: 401}, values: {gear_member.lewis_factor: 0.485}}
  - values:
      {lewis_form_factor(12): 0.245, lewis_form_factor(13): 0.261, lewis_form_factor(14): 0.277, lewis_form_factor(15): 0.290,
       lewis_form_factor(16): 0.296, lewis_form_factor(17): 0.303, lewis_form_factor(18): 0.309, lewis_form_factor(19): 0.314,
       lewis_form_factor(20): 0.322, lewis_form_factor(21): 0.328, lewis_form_factor(22): 0.331, lewis_form_factor(24): 0.337,
       lewis_form_factor(26): 0.346, lewis_form_factor(28): 0.353, lewis_form_factor(30): 0.359, lewis_form_factor(34): 0.371,
       lewis_form_factor(38): 0.384, lewis_form_factor(43): 0.397, lewis_form_factor(50): 0.409, lewis_form_factor(60): 0.422,
       lewis_form_factor(75): 0.435, lewis_form_factor(100): 0.447, lewis_form_factor(150): 0.460, lewis_form_factor(300): 0.472,
       lewis_form_factor(400): 0.480, lewis_form_factor(401): none}
  - {given: {gear.module: 4 mm, gear_member.rim_thickness: 4.5 mm}, values: {gear_member.rim_factor: 2.4008}}
  - {given: {gear.module: 4 mm, gear_member.rim_thickness: 4.45 mm}, values: {gear_member.rim_factor: none}}
  - {given: {gear.module: 4 mm, gear_member.rim_thickness: 10.98 mm}, values: {gear_member.rim_factor: 1}}
