PDF needs the pdf extra, which is not installed: para generar PDF hace falta el extra pdf, que no está instalado
'In the clone, run: pip install ".[pdf]" (with pipx: pipx install --force ".[pdf]"; with uv: uv tool install --force ".[pdf]"). A dossier in .html needs no extra.': 'En el clon, ejecute: pip install ".[pdf]" (con pipx: pipx install --force ".[pdf]"; con uv: uv tool install --force ".[pdf]"). La memoria en .html no necesita ningún extra.'
Signatures: Firmas
Prepared by: Elaborado por
Reviewed by: Revisado por
Approved by: Aprobado por
Full name: Nombre y apellidos
Signature: Firma
"the dossier is too long for a PDF: it would take more than {limit} GB of memory": "la memoria de cálculo es demasiado larga para un PDF: ocuparía más de {limit} GB de RAM"
Write it as .html, or check fewer designs or rules at a time.: Escríbala como .html, o compruebe menos diseños o reglas cada vez.
the PDF's fonts have no glyphs for some characters, such as {letters}: las fuentes del PDF no tienen glifos para algunos caracteres, como {letters}
A dossier in .html shows them.: La memoria en .html sí los muestra.
An empty box stands for a character that the fonts lack, such as {codes}.: Un recuadro vacío ocupa el lugar de un carácter que falta en las fuentes, como {codes}.
