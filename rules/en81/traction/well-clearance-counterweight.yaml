# The clearance between car and counterweight.
format: 1
kinds: [traction_lift]

rules:
  - id: well.counterweight-clearance
    title: {en: Clearance between car and counterweight, es: Distancia entre cabina y contrapeso}
    cites:
      en81-1:1985: {confirmed: unverified}
      en81-1:1998: {clause: "11.3", confirmed: unverified}
      en81-20:2020: {clause: "5.2.5.5.1 h)", confirmed: secondary}
    require: well.worst_counterweight_clearance >= 50 mm
    remedy: {en: Move the counterweight away from the car., es: Aleje el contrapeso de la cabina.}
    examples:
      - {given: {well.counterweight_clearance: 50 mm}, expect: pass, limit: 50 mm}
      - {given: {well.counterweight_clearance: 49 mm}, expect: fail}
