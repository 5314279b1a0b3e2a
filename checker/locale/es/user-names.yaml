# Notices about a user's name that is also a later name of liftcheck.
? liftcheck also uses this name. In your files it still means yours, and reports call yours {shown}
: liftcheck también usa este nombre. En sus archivos sigue designando lo que usted definió, que los informes llaman {shown}
? "liftcheck now has a rule with this id too. Both are checked: your rule keeps the id, and liftcheck's rule is reported, selected and waived as {shown}"
: "liftcheck tiene ahora también una regla con este identificador. Se comprueban las dos: la de usted lo conserva, y la de liftcheck se llama {shown} en los informes, las selecciones y las dispensas"
? liftcheck now cites this document too. Your rules still cite your own entry
: liftcheck cita ahora también este documento. Sus reglas siguen citando la entrada que usted definió
? liftcheck now has another symbol for this value. Reports still use your symbol
: liftcheck tiene ahora otro símbolo para este valor. Los informes siguen usando el símbolo de usted
? liftcheck's catalog now has this designation too. Your designs still get your row
: el catálogo de liftcheck tiene ahora también esta designación. Sus diseños siguen usando la fila de usted
