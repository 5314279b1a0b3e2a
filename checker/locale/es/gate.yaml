The input could not be used: No se pudo usar la entrada
No requirement was evaluated: No se evaluó ningún requisito
Options changed what was checked: Las opciones cambiaron lo que se comprobó
A claim is not confirmed: Un valor declarado no se confirma
A waiver does not apply: Una dispensa no se aplica
Notice about the design: Aviso sobre el diseño
State {fields}: Indique {fields}
"{status}, as advice": "{status}, como recomendación"
