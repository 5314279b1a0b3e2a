"""The calculation dossier as plain data, which the HTML and the PDF both set."""
