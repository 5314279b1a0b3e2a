# A machine below, ropings above 2:1, and values stated at the motor of a geared machine.
"For a machine below: from the axes of the head pulleys down to the sheave's axis": "Con la máquina abajo: desde los ejes de las poleas superiores hasta el de la polea de tracción"
Turns of the motor for one turn of the traction sheave: Vueltas del motor por cada vuelta de la polea de tracción
"Inertia of all that turns with the motor: rotor, brake drum and flywheel": "Inercia de todo lo que gira con el motor: rotor, tambor del freno y volante"
Inertia of the traction sheave and the gear wheel on its shaft: Inercia de la polea de tracción y de la corona montada en su eje
Efficiency of the gear when the load drives the motor, as it does in braking: Rendimiento del reductor cuando la carga arrastra el motor, como ocurre al frenar
Torque of one brake set at the motor shaft of a geared machine: Par de un juego del freno en el eje del motor de una máquina con reductor
Speed of the pulley's rim about its axle, divided by the speed of the car: Velocidad de la llanta de la polea respecto a su eje, dividida por la de la cabina
depth_below_pulleys is stated for a machine that is not below: se indica depth_below_pulleys para una máquina que no está abajo
"Write position: below, or remove depth_below_pulleys.": "Escriba position: below, o quite depth_below_pulleys."
"{name} is stated for a gearless machine": se indica {name} para una máquina sin reductor
"Remove {name}, or change drive.": Quite {name}, o cambie drive.
