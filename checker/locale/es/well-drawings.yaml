Plan of the well, at the car roof: Planta del hueco, a la altura del techo de cabina
Plan of the pit: Planta del foso
Sections of the headroom: Secciones de la huida
Sections of the pit: Secciones del foso
Seen from above, with the landing below: Vista desde arriba, con el rellano abajo
From the landing: Desde el rellano
From the side, landing on the left: De lado, con el rellano a la izquierda
Heights to scale, widths only indicative: Alturas a escala, anchos solo orientativos
Dimensions in millimetres: Cotas en milímetros
"Shaded blue: the refuge space. Dashed: what hangs above the car.": "Sombreado en azul: el espacio de refugio. A trazos: lo que cuelga sobre la cabina."
"Shaded blue: the refuge space. Dashed: what comes down into the pit.": "Sombreado en azul: el espacio de refugio. A trazos: lo que baja hasta el foso."
"With the counterweight on its compressed buffers, the car is {travel} above the highest landing.": "Con el contrapeso sobre sus amortiguadores comprimidos, la cabina está {travel} sobre la parada más alta."
"The ceiling is {height} above that landing.": "El techo del hueco está {height} sobre esa parada."
The car is at its lowest, on its compressed buffers.: La cabina está en su posición más baja, sobre sus amortiguadores comprimidos.
"The limits include the car's jump of {jump}, which is not drawn.": "Los límites incluyen el salto de la cabina, de {jump}, que no se dibuja."
"Shaded blue: the refuge space, with all its clear height.": "Sombreado en azul: el espacio de refugio, con toda su altura libre."
The chain line is the lowest landing.: La línea de trazo y punto es la parada más baja.
"Dashed: the counterweight at its highest, when the car is on its compressed buffers.": "A trazos: el contrapeso en su posición más alta, con la cabina sobre sus amortiguadores comprimidos."
A part that the design does not place is dashed across the whole width.: Una pieza que el diseño no sitúa se dibuja a trazos en todo el ancho.
Typed in the design, and not drawn.: Valor escrito en el diseño, que no se dibuja.
"The typed value is worse, and counts. The drawing gives {length}.": "El valor escrito es más desfavorable y es el que cuenta. El plano da {length}."
Measured on a slant, so no view shows its length.: Se mide en oblicuo, por lo que ninguna vista muestra su longitud.
No view shows its length.: Ninguna vista muestra su longitud.
Car: Cabina
Balustrade: Barandilla
Frame under the car: Bastidor bajo la cabina
Parts beside the rails: Piezas junto a las guías
Apron: Faldón
Car door: Puerta de cabina
Landing door: Puerta de piso
Lining of the entrance wall: Revestimiento de la pared de acceso
Car guide rail: Guía de cabina
Counterweight: Contrapeso
Line of the counterweight's rails: Línea de las guías del contrapeso
Refuge space: Espacio de refugio
The design omits a dimension, so this value is only a bound.: El diseño omite una cota, por lo que este valor es solo un límite.
