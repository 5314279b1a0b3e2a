# A company's table, in a file with the name of one of liftcheck's.
format: 1
catalog: sections
title: Acme stock
source: Acme drawing 1042, revision C
confirmed: primary
columns:
  designation:
  shape:
  depth: mm
  area: cm2
rows:
  - [Acme Z100, other, 100, 6.2]
  - ["ROD {d}", round_bar, "{d}", ~]
