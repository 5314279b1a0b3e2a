"Of an I shape: rolled, or welded from plates": "De un perfil en I: laminado, o armado con chapas soldadas"
"Of an I shape or a channel: the faces of each flange": "De un perfil en I o en U: las caras de cada ala, paralelas o inclinadas"
Beside a weld, if welding takes away the gain of cold work: Junto a una soldadura, si al soldar se pierde lo ganado con el trabajo en frío
? Takes a member's axial force at its end; asked beyond 100 legs of length, and of short side welds
: Recibe el esfuerzo axil de una barra en su extremo; se pide con más de 100 lados de longitud y en cordones laterales cortos
The part is an angle, a channel or a tube, and no flat bar or plate: La pieza es un angular, un perfil en U o un tubo, y no una pletina ni una chapa
