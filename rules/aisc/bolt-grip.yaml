# A common bolt bends in a long grip, so its tabulated strengths fall. The note that says so is recalled, not confirmed.
format: 1
given: {bolt.size: M12, bolt.grade: A307}

quantities:
  bolt.is_common:
    title: {en: It is an A307 bolt, es: Es un tornillo A307}
    # A307 is the only listed grade this weak, so its properties tell it.
    formula: given(bolt.grade.nominal_thread_shear) and bolt.grade.nominal_thread_shear <= 200 MPa
  bolt.least_stack:
    title: {en: "Plies together, each as thin as the thinnest", es: "Suma de las chapas, todas como la más delgada"}
    unit: mm
    assumed: true
    formula: >-
      max(if(given(bolt.plate.thickness), (bolt.shear_planes + 1) * bolt.plate.thickness, 0 mm),
      if(given(bolt.plate.bearing_thickness), 2 * bolt.plate.bearing_thickness, 0 mm))
  bolt.grip:
    title: {en: Grip of the bolt, es: Longitud de apriete del tornillo}
    symbol: l_g
    unit: mm
    formula: >-
      if(given(bolt.plate.total_thickness) or given(bolt.preload.grip),
      max(if(given(bolt.plate.total_thickness), bolt.plate.total_thickness, 0 mm), if(given(bolt.preload.grip), bolt.preload.grip, 0 mm)),
      bolt.least_stack)
  bolt.grip_factor:
    title: {en: Factor for a long grip, es: Factor por gran longitud de apriete}
    symbol: k_g
    source: AISC 360-22, note to Table J3.2, not confirmed
    formula: >-
      if(bolt.is_common,
      max(0, min(1, 1 - 1 % * (bolt.grip - 5 * bolt.size.diameter) / if(bolt.size.system == "metric", 2 mm, 0.0625 in))), 1)

examples:
  # Two plies of 60 mm are 60 mm over five diameters: 30 % off 27 ksi and 45 ksi.
  - given: {bolt.plate.thickness: 60 mm, bolt.count: 1}
    values: {bolt.grip: 120 mm, bolt.grip_factor: 0.7, bolt.nominal_shear: 130.31 MPa, bolt.nominal_tension: 217.18 MPa}
  - {given: {bolt.plate.thickness: 30 mm}, values: {bolt.grip_factor: 1}}
  - {given: {bolt.plate.thickness: 10 mm}, values: {bolt.grip_factor: 1}}
  - {given: {bolt.plate.thickness: 30 mm, bolt.shear_planes: 2}, values: {bolt.grip_factor: 0.85}}
  - {given: {bolt.plate.thickness: 30 mm, bolt.shear_planes: 2, bolt.plate.bearing_thickness: 60 mm}, values: {bolt.grip_factor: 0.7}}
  - {given: {bolt.plate.thickness: 10 mm, bolt.plate.total_thickness: 100 mm}, values: {bolt.grip_factor: 0.8}}
  - {given: {bolt.preload.grip: 300 mm}, values: {bolt.grip_factor: 0}}
  - {given: {bolt.size: 1/2-13 UNC, bolt.preload.grip: 3.5 in}, values: {bolt.grip_factor: 0.84}}
  - {given: {bolt.grade: A325, bolt.preload.grip: 120 mm}, values: {bolt.grip_factor: 1}}
  - {given: {bolt.grade: {nominal_thread_shear: 200 MPa}}, values: {bolt.is_common: true}}
  - {given: {bolt.grade: {nominal_thread_shear: 201 MPa}}, values: {bolt.is_common: false}}
