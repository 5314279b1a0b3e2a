# What the model of a lift's machine says of values that it refuses.
rail_share is less than an equal share among the rails that carry the machine: rail_share es menor que el reparto por igual entre las guías que soportan la máquina
State the share of the rail that takes most, or check support.: Indique la parte de la guía más cargada, o revise support.
