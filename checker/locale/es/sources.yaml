# The documents, clauses and sources that rule files cite.
4.16.2, Table 4.5: 4.16.2, tabla 4.5
4.18.3, Table 7.7: 4.18.3, tabla 7.7
4.4.2.8, 7.13, Table 7.7: 4.4.2.8, 7.13, tabla 7.7
5.2.5.7.1, Table 3: 5.2.5.7.1, tabla 3
5.2.5.8.1, Table 4: 5.2.5.8.1, tabla 4
5.3.2 to 5.3.5: 5.3.2 a 5.3.5
5.4.2.1.1, Table 6: 5.4.2.1.1, tabla 6
5.4.2.3.1, Table 8: 5.4.2.3.1, tabla 8
5.4.7, Annex G: 5.4.7, anexo G
5.6.1, Tables 5.3, 5.4: 5.6.1, tablas 5.3, 5.4
5.6.2.2.1.1 a), Table 11: 5.6.2.2.1.1 a), tabla 11
5.6.1.2, Table 11: 5.6.1.2, tabla 11
5.7.4.5, Table 15: 5.7.4.5, tabla 15
8.2.1, Table 1.1: 8.2.1, tabla 1.1
8.2.3, Table 1.2: 8.2.3, tabla 1.2
9.2.2, Annex N: 9.2.2, anexo N
9.3.1, note 1 to clause 9: 9.3.1, nota 1 del capítulo 9
9.3.2, note 2 to clause 9: 9.3.2, nota 2 del capítulo 9
A rigid deck on evenly spaced frames: Plataforma rígida sobre bastidores equidistantes
AGMA 2001, as given by Shigley: AGMA 2001, según Shigley
AGMA 2001, empirical method: AGMA 2001, método empírico
AGMA 2001-D04, Figure 17: AGMA 2001-D04, figura 17
AGMA 2001-D04, Figure 18: AGMA 2001-D04, figura 18
AGMA 6034, as Shigley's equation 15-28: AGMA 6034, según Shigley, ecuación 15-28
AGMA 6034, as Shigley's equation 15-32: AGMA 6034, según Shigley, ecuación 15-32
AGMA 6034, as Shigley's equation 15-36: AGMA 6034, según Shigley, ecuación 15-36
AGMA 6034, as Shigley's equation 15-37: AGMA 6034, según Shigley, ecuación 15-37
AGMA 6034, as Shigley's equation 15-38: AGMA 6034, según Shigley, ecuación 15-38
AGMA 6034, as Shigley's equations 15-33 to 15-35: AGMA 6034, según Shigley, ecuaciones 15-33 a 15-35
AISC 360 Appendix 3.1: AISC 360 apéndice 3.1
AISC 360 Appendix 3.2: AISC 360 apéndice 3.2
AISC 360 Appendix 3.3: AISC 360 apéndice 3.3
AISC 360 Appendix 8: AISC 360 apéndice 8
AISC 360 F11-3 to F11-5: AISC 360 F11-3 a F11-5
AISC 360 Table A-3.1: AISC 360 tabla A-3.1
AISC 360 Table B4.1, E3, F2: AISC 360 tabla B4.1, E3, F2
AISC 360 Table B4.1, F3.2: AISC 360 tabla B4.1, F3.2
AISC 360 Table B4.1b, cases 10 and 11: AISC 360 tabla B4.1b, casos 10 y 11
AISC 360 Table B4.1a, E7.1: AISC 360 tabla B4.1a, E7.1
AISC 360, equation A-3-1M and Table A-3.1: AISC 360, ecuación A-3-1M y tabla A-3.1
AISC 360-22 A-3-7M and A-3-7: AISC 360-22 A-3-7M y A-3-7
AISC 360-22 Appendix 3.1: AISC 360-22 apéndice 3.1
AISC 360-22 Appendix 3.4: AISC 360-22 apéndice 3.4
AISC 360-22 Appendix 3.4; the threshold is not confirmed: AISC 360-22 apéndice 3.4; el umbral está sin confirmar
AISC 360-22 Table J3.2: AISC 360-22 tabla J3.2
AISC 360-22 Table J3.3M; Table J3.3, not confirmed: AISC 360-22 tabla J3.3M; tabla J3.3, sin confirmar
AISC 360-22 Table J3.4, not confirmed: AISC 360-22 tabla J3.4, sin confirmar
AISC 360-22 Table J3.4M: AISC 360-22 tabla J3.4M
? ASTM A401, from a wire maker's table quoted second hand
: ASTM A401, según la tabla de un fabricante de alambre citada de segunda mano
AWS D1.1 Table 7.7, inch column: AWS D1.1 tabla 7.7, columna en pulgadas
AWS D1.1 Table 7.7, metric column: AWS D1.1 tabla 7.7, columna métrica
AWS D1.1 clause 1, unverified: AWS D1.1 capítulo 1, sin verificar
Annex A: anexo A
Annex C: anexo C
Annex G: anexo G
Appendix 3: apéndice 3
Appendix 3.1: apéndice 3.1
Appendix 3.3: apéndice 3.3
Appendix 3.3, 3.4: apéndice 3.3, 3.4
Appendix 3.3, Table A-3.1: apéndice 3.3, tabla A-3.1
Appendix 3.4: apéndice 3.4
At least that of Directive 2006/42/EC, Annex I, 4.1.2.3: Como mínimo, el de la Directiva 2006/42/CE, anexo I, 4.1.2.3
B2, C, Appendix 6: B2, C, apéndice 6
? Bredt for a rectangular tube; Roark for plates and flat bars
: Bredt para el tubo rectangular; Roark para chapas y pletinas
? Bredt for a tube; Timoshenko's approximation for a flat bar
: Bredt para el tubo; aproximación de Timoshenko para la pletina
Buckingham, as Shigley's equation 15-53: Buckingham, según Shigley, ecuación 15-53
Buckingham, as given by Shigley: Buckingham, según Shigley
Chapter 16-1: capítulo 16-1
Chapter 16-2: capítulo 16-2
This checker's bound on the proportions of rolled series: Cota de este verificador para las proporciones de las series laminadas
Consistency of the design: Coherencia del diseño
Customary in tables of tubes: Habitual en las tablas de tubos
D5.2, D6, Appendix 3: D5.2, D6, apéndice 3
Directive 2006/42/EC, Annex I: Directiva 2006/42/CE, anexo I
Distortion energy (Shigley): Energía de distorsión (Shigley)
Distortion energy (von Mises): Energía de distorsión (von Mises)
EN 1570-1, 5.1, not confirmed: EN 1570-1, 5.1, sin confirmar
EN 81-1:1985, note 1 to clause 10: EN 81-1:1985, nota 1 del capítulo 10
EN 81-1:1985, note 1 to clause 9: EN 81-1:1985, nota 1 del capítulo 9
EN 81-1:1998 10.1.2.1; EN 81-20 Table 15: EN 81-1:1998 10.1.2.1; EN 81-20 tabla 15
EN 81-1:1998 Annex N; EN 81-50 5.12.3: EN 81-1:1998 anexo N; EN 81-50 5.12.3
EN 81-1:1998 G.7; EN 81-50 Annex C: EN 81-1:1998 G.7; EN 81-50 anexo C
EN 81-1:1998 M.3, unverified; EN 81-50 5.11.3: EN 81-1:1998 M.3, sin verificar; EN 81-50 5.11.3
EN 81-1:1998 Table 1.1; EN 81-20 Table 6: EN 81-1:1998 tabla 1.1; EN 81-20 tabla 6
EN 81-1:1998 Table 1.2; EN 81-20 Table 8: EN 81-1:1998 tabla 1.2; EN 81-20 tabla 8
EN 81-1:1998 Table G.2; EN 81-20 Table 14: EN 81-1:1998 tabla G.2; EN 81-20 tabla 14
EN 81-1:1998 Table N.1: EN 81-1:1998 tabla N.1
EN 81-1:1998 Table N.1; EN 81-50 Table 2: EN 81-1:1998 tabla N.1; EN 81-50 tabla 2
EN 81-20 Table 3: EN 81-20 tabla 3
EN 81-20 Table 4: EN 81-20 tabla 4
EN 81-50 Table 2: EN 81-50 tabla 2
Euler, as given by Miravete: Euler, según Miravete
"Euler's cases; AISC 360 E2, Appendix 7": Casos de Euler; AISC 360 E2, apéndice 7
? FEM 1.001 4.2.2.1.1.1, with the design's load factor for acceleration
: FEM 1.001 4.2.2.1.1.1, con el coeficiente de carga del diseño para la aceleración
Goodman's line: Recta de Goodman
Hall, Holowenko and Laughlin: Hall, Holowenko y Laughlin
Hall, Holowenko and Laughlin, quoted second hand: Hall, Holowenko y Laughlin, citados de segunda mano
Hilti Kwik Bolt II product data: Datos de producto de Hilti Kwik Bolt II
ISO 273, coarse series, not confirmed: ISO 273, serie basta, sin confirmar
AISC 360-22, note to Table J3.2, not confirmed: AISC 360-22, nota de la tabla J3.2, sin confirmar
Concrete capacity design method, mean load in uncracked concrete, not confirmed: Método de capacidad del hormigón, carga media en hormigón no fisurado, sin confirmar
ISO 4308-1:2003 Table 1: ISO 4308-1:2003 tabla 1
ISO 4308-1:2003 Table 2: ISO 4308-1:2003 tabla 2
ISO 4308-1:2003 Table 3; 1.25 and 0.95 are unverified: ISO 4308-1:2003 tabla 3; 1.25 y 0.95 están sin verificar
J3.5, Table J3.4M: J3.5, tabla J3.4M
J3.7, Table J3.2: J3.7, tabla J3.2
Janovsky, as given by Miravete: Janovsky, según Miravete
Lift practice: Práctica del sector del ascensor
Lift practice, with the greatest friction: Práctica del sector del ascensor, con el rozamiento máximo
Maximum shear stress (Tresca): Tensión tangencial máxima (Tresca)
Modified Goodman line: Recta de Goodman modificada
? Practice, borrowed from the guide rails (EN 81-1:1998 Table G.2; EN 81-20 Table 14)
: Práctica tomada de las guías (EN 81-1:1998 tabla G.2; EN 81-20 tabla 14)
Recalled from EN 81-40, EN 81-41 or ISO 9386-2: Citado de memoria de EN 81-40, EN 81-41 o ISO 9386-2
Shigley, 4th edition: Shigley, 4.ª edición
Shigley, Table 15-10: Shigley, tabla 15-10
Shigley, Table 15-9: Shigley, tabla 15-9
Shigley, chapter 6: Shigley, capítulo 6
Shigley, equation 15-49: Shigley, ecuación 15-49
Shigley, equation 15-50: Shigley, ecuación 15-50
Shigley, equation 15-51: Shigley, ecuación 15-51
Shigley, equation 15-54: Shigley, ecuación 15-54
Shigley, equation 15-54, with the friction at rest: Shigley, ecuación 15-54, con el rozamiento en reposo
Shigley, equation 15-55: Shigley, ecuación 15-55
Shigley, equation 6-18: Shigley, ecuación 6-18
Shigley, equation 6-20: Shigley, ecuación 6-20
Shigley, equation 6-35a: Shigley, ecuación 6-35a
Shigley, equation 6-35b: Shigley, ecuación 6-35b
Shigley, equation 6-8: Shigley, ecuación 6-8
Shigley, equation 7-15: Shigley, ecuación 7-15
Shigley, equations 6-10 to 6-12: Shigley, ecuaciones 6-10 a 6-12
Shigley, equations 6-13 to 6-15: Shigley, ecuaciones 6-13 a 6-15
Shigley, equations 6-32 and 6-33: Shigley, ecuaciones 6-32 y 6-33
Shigley, figure A-15-10: Shigley, figura A-15-10
Shigley, figure A-15-11: Shigley, figura A-15-11
Shigley, section 11-3: Shigley, sección 11-3
Shigley, section 11-6: Shigley, sección 11-6
Shigley, section 7-4: Shigley, sección 7-4
Shigley, section 7-7: Shigley, sección 7-7
Shigley, table 11-1: Shigley, tabla 11-1
Shigley, table 6-2: Shigley, tabla 6-2
Shigley, table 6-5: Shigley, tabla 6-5
Shigley; the standard leaves it to experience: Shigley; la norma lo deja a la experiencia
Strength of materials: Resistencia de materiales
Table 1: tabla 1
Table 4: tabla 4
Table 4.3: tabla 4.3
Table J3.3M: tabla J3.3M
Tables 2, 3: tablas 2, 3
Textbook practice: Práctica de los libros de texto
Textbook practice (Miravete and Larrodé): Práctica de los libros de texto (Miravete y Larrodé)
Textbook practice (Shigley): Práctica de los libros de texto (Shigley)
? Textbook values after ISO 281:1990; those of the 2007 edition are a little higher
: Valores de libro de texto según ISO 281:1990; los de la edición de 2007 son algo mayores
? The arms of a stage share the push, each held square at both ends
: Los brazos de una etapa se reparten el empuje, cada uno con el giro impedido en ambos extremos
The design's own criterion: Criterio propio del diseño
The maker's rating: Valor nominal del fabricante
? The usual LRFD combination, 1.2 dead and 1.6 live
: 'Combinación LRFD habitual: 1.2 de la carga permanente y 1.6 de la variable'
Theory of thin-walled open sections: Teoría de las secciones abiertas de pared delgada
Weld as a line (Blodgett; Shigley): Soldadura tratada como línea (Blodgett; Shigley)
note 1 to clause 10: nota 1 del capítulo 10
notes to clause 5: notas del capítulo 5
Miravete: Miravete
Shigley: Shigley
Statics: Estática
