# A published design: the annexes of a report for Coservicios S.A. (Ascensores Andino), Medellín, 2006.
# A steel bedplate for a traction machine, with three finite-element analyses and no verdict. The report's body is lost,
# and with it the dynamic factor, spans, sections, welds, bolts and anchor sizes. They are left out, so it is incomplete.
format: 1
name: Bedplate of a traction machine
kind: assembly

stress_results:
  full:                         # the whole assembly
    material: &mild_steel       # analysed at 275.8 MPa here, but as mild steel in the other two
      family: steel
      yield_strength: 207 MPa
      tensile_strength: 345 MPa
      elastic_modulus: 200 GPa
    von_mises: 90.94 MPa
    analysed_load: 62110 N      # 37090 N on the car's side, 25020 N on the counterweight's
    load: 62110 N
    reaction: 60373 N
    lateral_load: 3000 N
    lateral_reaction: 3583.7 N
    allowable_share: 66 %       # this and the span ratio come from the beam rules that the report annexes
    displacement: 1.22 mm
    analysed_modulus: 200 GPa
    span_ratio: 360
  beam:                         # one support beam
    material: *mild_steel
    von_mises: 76.6 MPa
    analysed_load: 31050 N      # half of the total
    load: 41860 N               # its reaction in the whole assembly
    allowable_share: 66 %
    displacement: 0.2855 mm
    analysed_modulus: 220 GPa
    span_ratio: 360
  frame:
    material: *mild_steel
    von_mises: 93.21 MPa
    analysed_load: 62450 N      # here the car's side has 37430 N
    load: 62450 N
    allowable_share: 66 %
    displacement: 0.5367 mm
    analysed_modulus: 220 GPa
    span_ratio: 360

anchors:                        # Hilti Kwik Bolt II, taken as vertical; the most loaded of the three on each beam
  beam_a:
    count: 1
    tension: = 304.8 N * stress_results.full.dynamic_factor
    shear: = hypot(467.9 N, 9010 N) * stress_results.full.dynamic_factor
    shear_path: anchors
    base_strength: 175 kgf/cm2
  beam_b:
    count: 1
    tension: = 211 N * stress_results.full.dynamic_factor
    shear: = hypot(1233 N, 7533 N) * stress_results.full.dynamic_factor
    shear_path: anchors
    base_strength: 175 kgf/cm2

# The report's parts list names these, and gives no size for them or their joints.
members:
  machine_beams:
  support_beams:
welds:
  frame:
bolts:
  machine_feet:

mounts:                         # not the report's own: Miravete and Larrodé, example 2.7, which it annexes
  textbook:
    count: 3
    stiffness: 1000 kN/m
    mass: 1120 kg               # the sum of the parts; the book uses 1150 kg
    motor_speed: 1500 rpm
    mains_frequency: 50 Hz
