kinds: [traction_lift]
labels:
  suspension.type: {en: Type of suspension means, es: Tipo de medio de suspensión}
  suspension.certificate: {en: Certificate of the ropes or belts, es: Certificado de los cables o las cintas}
  suspension.trip_limit: {en: Trips after which the ropes are replaced, es: Viajes tras los que se sustituyen los cables}
  suspension.type=steel_rope: {en: Steel wire ropes, es: Cables de acero}
  suspension.type=coated_rope: {en: Coated ropes, es: Cables recubiertos}
  suspension.type=coated_belt: {en: Coated belts, es: Cintas recubiertas}
  suspension.certificate.number: {en: Number of the rope certificate, es: Número del certificado de los cables}
  suspension.certificate.issuer: {en: Issuer of the rope certificate, es: Emisor del certificado de los cables}
  suspension.certificate.expires: {en: Last valid day of the rope certificate, es: Último día de validez del certificado de los cables}
  suspension.certificate.rope_diameter: {en: Rope diameter in the certificate, es: Diámetro del cable según el certificado}
  suspension.certificate.min_sheave_diameter: {en: Least certified sheave diameter, es: Diámetro mínimo certificado de la polea de tracción}
  suspension.certificate.min_pulley_diameter: {en: Least certified pulley diameter, es: Diámetro mínimo certificado de las demás poleas}
  suspension.certificate.min_safety_factor: {en: Least certified safety factor of the ropes, es: Coeficiente de seguridad mínimo certificado de los cables}
  suspension.certificate.replaces_bending_factor: {en: The certificate replaces the safety factor for bending, es: El certificado sustituye el coeficiente por flexión}
  suspension.certificate.max_trips: {en: Most trips that the certificate allows, es: Número máximo de viajes según el certificado}
  suspension.certificate.max_rope_speed: {en: Greatest certified rope speed, es: Velocidad máxima certificada de los cables}
  suspension.certificate.groove: {en: Type of groove that the certificate allows, es: Tipo de garganta que admite el certificado}
  suspension.certificate.friction_loading: {en: Certified friction factor while loading, es: Factor de rozamiento certificado durante la carga}
  suspension.certificate.friction_braking: {en: Certified friction factor in an emergency stop, es: Factor de rozamiento certificado en frenado de emergencia}
  suspension.certificate.friction_stalled: {en: Certified friction factor with one side stalled, es: Factor de rozamiento certificado con un lado retenido}
  suspension.certificate.groove=u: {en: Round seat, es: Semicircular}
  suspension.certificate.groove=v: {en: V groove, es: En V}
