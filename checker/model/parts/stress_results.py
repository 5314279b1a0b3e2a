"""What a finite-element analysis, made elsewhere, found in one part under one load case."""

from typing import Annotated

from checker.model.fields.sections import One, Section
from checker.model.fields.values import Flag, Measure, Number, OneOf, Word, YesNo
from checker.model.parts.materials import Material


class StressResult(Section):
    material: Annotated[Material | None, One(Material, "Material of the part as built", catalog="materials")] = None
    brittle: Annotated[YesNo, Flag("The material breaks without yielding; if omitted, true of cast iron alone")] = None
    analysis: Annotated[
        Word, OneOf("linear nonlinear", "Kind of analysis; nonlinear with contact, yielding or large movement")
    ] = None
    von_mises: Annotated[Number, Measure("MPa", 0.001, 5000, "Peak von Mises stress under the analysed load")] = None
    principal_stress: Annotated[
        Number,
        Measure(
            "MPa", 0.001, 5000, "Greatest principal stress in tension under the analysed load, for a brittle material"
        ),
    ] = None
    analysed_load: Annotated[Number, Measure("kN", 0.001, 1e5, "Main load applied to the model")] = None
    load: Annotated[Number, Measure("kN", 0.001, 1e5, "Value of the analysed load in the real machine")] = None
    dynamic_factor: Annotated[
        Number,
        Measure(
            "", 1, 10, "Dynamic factor still to be applied to the load; 1 if the load includes it or is truly static"
        ),
    ] = None
    required_factor: Annotated[Number, Measure("", 1, 30, "Factor of safety that this part must reach")] = None
    allowable_share: Annotated[
        Number, Measure("%", 5, 100, "Allowable stress over yield strength, or over tensile strength if brittle")
    ] = None
    displacement: Annotated[Number, Measure("mm", 0, 1000, "Peak displacement under the analysed load")] = None
    analysed_modulus: Annotated[Number, Measure("GPa", 1, 250, "Elastic modulus given to the model")] = None
    displacement_limit: Annotated[
        Number, Measure("mm", 0.001, 1000, "Greatest displacement allowed; if omitted, span over span_ratio")
    ] = None
    span: Annotated[Number, Measure("m", 0.01, 50, "Distance between the supports")] = None
    span_ratio: Annotated[Number, Measure("", 50, 10_000, "Span over the displacement allowed, such as 360")] = None
    reaction: Annotated[Number, Measure("kN", 0, 1e5, "Sum of the model's reactions against the main load")] = None
    lateral_load: Annotated[Number, Measure("kN", 0.001, 1e5, "Load applied to the model across the main load")] = None
    lateral_reaction: Annotated[Number, Measure("kN", 0, 1e5, "Sum of the reactions against the lateral load")] = None
