# The dimensions of a drawing that `liftcheck suggest` may change. Typed clearances would not follow them, so they have
# no range without a drawing.
format: 1
kinds: [traction_lift]

changeable:
  pit.depth:
    step: 10 mm
    least: pit.depth
    most: if(well.is_drawn, pit.depth + 2 m, 0 m)
    note:
      en: What stands in the pit, the pedestals and the rails are measured from the new floor.
      es: Lo que hay en el foso, los pedestales y las guías se miden desde el nuevo fondo.
  buffer.pedestal: {step: 10 mm, least: 0 mm, most: buffer.pedestal + 1 m}
  headroom.height:
    step: 10 mm
    least: headroom.height
    most: headroom.height + 2 m
    note:
      en: What hangs under the ceiling stays at its stated height.
      es: Lo que cuelga bajo el techo del hueco queda a la altura indicada.
  rail.length:
    step: 10 mm
    least: rail.length - 1 m
    most: if(well.is_drawn, rail.length + 1.5 m, 0 m)
