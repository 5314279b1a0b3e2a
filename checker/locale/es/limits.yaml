the design has more than {most} parts: el diseño tiene más de {most} piezas
the design is too large: el diseño es demasiado grande
Split it into several designs.: Divídalo en varios diseños.
there are more than {most} entries here: aquí hay más de {most} entradas
Combine them, or split the part.: Agrúpelas o divida la pieza.
the loops of the design's formulas take more than {most} steps: los bucles de las fórmulas del diseño requieren más de {most} pasos
Do not put one loop inside another, or calculate the inner sum once and refer to it.: No ponga un bucle dentro de otro, o calcule la suma una sola vez y remita a ella.
