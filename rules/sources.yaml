# The documents that rules cite. One with `kinds` is an edition that a design of that kind or family may name in `standards`.
format: 1

sources:
  en81-1:1985: {document: "EN 81-1:1985", kinds: [traction_lift]}
  en81-1:1998: {document: "EN 81-1:1998+A3:2009", kinds: [traction_lift]}
  en81-20:2020: {document: "EN 81-20:2020", kinds: [lift]}
  en81-40:2008: {document: "EN 81-40:2008", kinds: [stairlift]}
  en81-40:2020: {document: "EN 81-40:2020", kinds: [stairlift]}
  stairlift-recalled: {document: "Recalled from EN 81-40, EN 81-41 or ISO 9386-2"}
  en14492-2:2006: {document: "EN 14492-2:2006", kinds: [rope_hoist]}
  asme-b30.16: {document: ASME B30.16, kinds: [rope_hoist]}
  en1570-1:2011: {document: "EN 1570-1:2011+A1:2014", kinds: [scissor_lift]}
  machinery-directive: {document: "Directive 2006/42/EC, Annex I"}
  en81-50:2020: {document: "EN 81-50:2020"}
  consistency: {document: Consistency of the design}
  aisc-360: {document: AISC 360-22}
  aws-d1.1: {document: "AWS D1.1:2020"}
  agma-2001: {document: AGMA 2001-D04}
  agma-6034: {document: AGMA 6034-B92}
  own: {document: The design's own criterion}
  strength: {document: Strength of materials}
  maker: {document: The maker's rating}
  certificate: {document: The notified body's certificate}
  practice: {document: Textbook practice}
  shigley: {document: Textbook practice (Shigley)}
  miravete: {document: "Textbook practice (Miravete and Larrodé)"}
