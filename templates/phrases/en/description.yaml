# The questions whose answer is a figure.
ask:
  joint_graph: "Draw the joint graph{% if bases %} and the change-of-basis figures{% endif %}."
  basis_figures: Draw the change-of-basis figures.
  diagram: "Draw the kinematic diagram to scale{% if positions %}, for the given {{ 'values' if positions | length > 1 else 'value' }} of {{ positions }}{% endif %}."
  parameterisation: >-
    Propose a parameterisation of the mechanism, with the variables {{ variables }}
    {%- if constants %} and the {{ 'constants' if constants | length > 1 else 'constant' }} {{ constants }}{% endif %}.
