# The closure engine's questions, and their hints on a guided sheet.
ask:
  position_law: "{% if closed %}By geometric closure, express{% else %}Express{% endif %} {{ of }} in terms of {% if inputs %}{{ inputs }}{% else %}the dimensions{% endif %}."
  stroke: >-
    Find the {% if angle %}swing{% else %}stroke{% endif %} {{ stroke }}, the difference between the extreme values of {{ of }} {{ cycle }}.
    Give its value, in {{ unit }}.
  peak: "Find the largest value of {{ of }} {{ cycle }}, in {{ unit }}."
  displacement: >-
    {% if count %}There are {{ count }} pistons of diameter {{ diameter }}.{% else %}The piston's diameter is {{ diameter }}.{% endif %}
    Find the displacement {{ volume }}, the volume delivered in one turn, in {{ unit }}.
  flow_rate: >-
    {% if not stated %}{% if count %}There are {{ count }} pistons of diameter {{ diameter }}.{% else %}The piston's diameter is {{ diameter }}.{% endif %}{% endif %}
    Find the {% if mean %}mean flow rate {{ flow }}{% else %}instantaneous flow rate {{ flow }} (in absolute value) of one piston in the given position{% endif %}, in {{ unit }}.
  other_assembly: "The closure equations have a second solution. Express its parameters {{ of }}{% if units %}, then compute them, in {{ units }}{% endif %}."
  reach: "Find and draw the zone that the point {{ point }} can reach."
  cycle: "as {{ over }} {% if turns %}makes a whole turn{% elif ends %}goes from {{ ends[0] }} to {{ ends[1] }}{% else %}varies as far as the mechanism allows{% endif %}{% if held %} (with {{ held }} held){% endif %}"

hint:
  close: Write the vector sum through the points of the parameterisation.
  project: Project it to get scalar equations.
  condition: Expand the geometric condition of the statement.
  square: Isolate the cosine and the sine of the unwanted angle, then add their squares.
  divide: Divide one equation by the other.
  sum_to_product: Turn the sums of cosines and of sines into products.
  deduce: "Deduce {{ of }}."
