Whether an I shape is rolled, or welded from plates: Si un perfil en I es laminado, o armado con chapas soldadas
Whether the flange faces of an I shape or a channel are parallel or tapered: Si las caras de las alas de un perfil en I o en U son paralelas o inclinadas
Yield strength beside a weld, if welding takes away the gain of cold work: Límite elástico junto a una soldadura, si al soldar se pierde lo ganado con el trabajo en frío
The weld takes a member's axial force at its end; needed for welds over 100 legs long, and for short side welds: La soldadura recibe el esfuerzo axil de una barra en su extremo; se pide con más de 100 lados de longitud y en cordones laterales cortos
The part is an angle, a channel or a tube, and no flat bar or plate: La pieza es un angular, un perfil en U o un tubo, y no una pletina ni una chapa
