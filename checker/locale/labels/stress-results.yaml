# Results of a finite-element analysis.
labels:
  stress_results: {en: Finite-element results, es: Resultados de elementos finitos}
  stress_results.*: {en: Finite-element result, es: Resultado de elementos finitos}
  stress_results.*.brittle: {en: The analysed part is brittle, es: La pieza analizada es frágil}
  stress_results.*.analysis: {en: Type of finite-element analysis, es: Tipo de análisis por elementos finitos}
  stress_results.*.analysis=linear: {en: Linear, es: Lineal}
  stress_results.*.analysis=nonlinear: {en: Nonlinear, es: No lineal}
  stress_results.*.von_mises: {en: Peak von Mises stress in the model, es: Tensión de von Mises máxima del modelo}
  stress_results.*.principal_stress: {en: Greatest principal stress in the model, es: Tensión principal máxima del modelo}
  stress_results.*.analysed_load: {en: Main load applied to the model, es: Carga principal aplicada al modelo}
  stress_results.*.load: {en: Real load on the analysed part, es: Carga real sobre la pieza analizada}
  stress_results.*.dynamic_factor: {en: Dynamic factor for the analysed part, es: Coeficiente dinámico de la pieza analizada}
  stress_results.*.required_factor: {en: Required factor of safety of the analysed part, es: Coeficiente de seguridad exigido a la pieza analizada}
  stress_results.*.allowable_share: {en: Allowable stress over strength of the analysed part, es: Tensión admisible entre resistencia de la pieza analizada}
  stress_results.*.displacement: {en: Peak displacement in the model, es: Desplazamiento máximo del modelo}
  stress_results.*.analysed_modulus: {en: Elastic modulus given to the model, es: Módulo de elasticidad dado al modelo}
  stress_results.*.displacement_limit: {en: Displacement limit of the analysed part, es: Desplazamiento admisible de la pieza analizada}
  stress_results.*.span: {en: Span of the analysed part, es: Luz de la pieza analizada}
  stress_results.*.span_ratio: {en: Span over allowed displacement of the analysed part, es: Luz entre desplazamiento admisible de la pieza analizada}
  stress_results.*.reaction: {en: Model's total reaction to the main load, es: Reacción total del modelo a la carga principal}
  stress_results.*.lateral_load: {en: Lateral load applied to the model, es: Carga lateral aplicada al modelo}
  stress_results.*.lateral_reaction: {en: Model's total reaction to the lateral load, es: Reacción total del modelo a la carga lateral}

  # Derived quantities.
  stress_results.*.imbalance: {en: Model's imbalance along the main load, es: Desequilibrio del modelo según la carga principal}
  stress_results.*.lateral_imbalance: {en: Model's imbalance along the lateral load, es: Desequilibrio del modelo según la carga lateral}
  stress_results.*.strength: {en: Governing strength of the analysed part, es: Resistencia determinante de la pieza analizada}
  stress_results.*.static_stress: {en: Stress in the analysed part under the real load, es: Tensión de la pieza analizada con la carga real}
  stress_results.*.dynamic_stress: {en: Stress in the analysed part with the dynamic factor, es: Tensión de la pieza analizada con el coeficiente dinámico}
  stress_results.*.static_factor: {en: Static factor of safety of the analysed part, es: Coeficiente de seguridad estático de la pieza analizada}
  stress_results.*.yield_factor: {en: Factor of safety of the analysed part under dynamic load, es: Coeficiente de la pieza analizada con la carga dinámica}
  stress_results.*.allowable_stress: {en: Allowable stress of the analysed part, es: Tensión admisible de la pieza analizada}
