kinds: [traction_lift]
labels:
  machinery.pulleys_retained: {en: The pulleys in the well cannot fall, es: Las poleas del hueco no pueden caer}
  machinery.pulleys_clear_of_roof: {en: The fixed pulleys are clear of the car roof, es: Las poleas fijas quedan fuera del techo de la cabina}
  machine.rescue_speed: {en: Speed of a rescue on the lift's own supply, es: Velocidad del rescate con alimentación propia}
  machine.rescue_standby: {en: Standby time of the rescue supply, es: Tiempo de reserva de la alimentación de rescate}
  machine.gravity_rescue: {en: Gravity brings the car to a landing in a rescue, es: La gravedad lleva la cabina a una parada en un rescate}
