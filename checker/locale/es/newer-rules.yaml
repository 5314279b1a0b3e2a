# Rules that came after a design's format, and stated values that no rule reads.
Rules newer than this design's format, not checked: Reglas posteriores al formato de este diseño, sin comprobar
"1 newer rule was not checked, and 'format: {format}' in the design turns it on": "no se ha comprobado 1 regla más reciente, que se activa con 'format: {format}' en el diseño"
"{count} newer rules were not checked, and 'format: {format}' in the design turns them on": "no se han comprobado {count} reglas más recientes, que se activan con 'format: {format}' en el diseño"
--all says what each needs: --all indica qué necesita cada una
These checks were not made, and the verdict does not cover them.: Estas comprobaciones no se han hecho, y el dictamen no las abarca.
'No rule of these standards uses these stated fields: {fields}.': 'Ninguna regla de estas normas utiliza estos datos indicados: {fields}.'
A stated value is not used by any rule: Ninguna regla utiliza un dato indicado
