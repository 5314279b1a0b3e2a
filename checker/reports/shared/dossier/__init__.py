"""The calculation dossier as plain data, from which both the HTML and the PDF are made."""
