# Laws in time, and curves over time or over a constant.
profile:
  statement: >-
    {{ "" }}


    {% if shape == 'trapezoid' %}The speed {{ rate }} follows a trapezoidal profile: it rises from zero with constant acceleration {{ acceleration }} for a time {{ acceleration_time }},
    stays at {{ speed }} for a time {{ cruise_time }}, then falls back to zero
    {% if deceleration %}with constant deceleration {{ deceleration }} in a time {{ deceleration_time }}{% else %}symmetrically{% endif %}.
    {%- elif shape == 'triangle' %}The speed {{ rate }} follows a triangular profile: it rises from zero to {{ speed }} with constant acceleration {{ acceleration }} in a time {{ acceleration_time }},
    then at once falls back to zero symmetrically.
    {%- elif shape == 'braking' %}Under braking, the speed {{ rate }} falls from {{ speed }} to zero with constant deceleration {{ deceleration }}.
    {%- else %}The speed {{ rate }} goes from {% if initial_speed %}{{ initial_speed }}{% else %}zero{% endif %} to {{ speed }} with constant acceleration {{ acceleration }}.{% endif %}
    The motion lasts {{ duration }} and covers {{ 'an angle' if angle else 'a distance' }} {{ distance }}.
    {% if instant and in_given_position %}Unless stated otherwise, use the given position, with {{ instant }}.
    {%- elif instant %}Unless stated otherwise, values are asked for at the
    {{ 'start of braking' if shape == 'braking' else 'end of the acceleration' }}, when {{ instant }}.{% endif %}
  deduce: >-
    {% if reason == 'slope' %}The {{ 'deceleration' if braking else 'acceleration' }} is the slope of the speed graph
    {%- elif reason == 'total' %}The total time is the sum of the phases
    {%- elif reason == 'no_time' %}We eliminate the time between the speed and the travel
    {%- else %}The travel is the area under the speed graph{% if reason == 'root' %}, and the acceleration is its slope{% endif %}{% endif %}
    {%- if equation %}: {{ equation }}{% if reason == 'root' and shape == 'trapezoid' %}. This is a quadratic in {{ target }}, and we keep the root that makes every duration positive{% else %}, so{% endif %}{% endif %}:
  geared: "Since {{ law }}, the equations are those of the stated motion times this constant ratio."
  phase: >-
    {{ "" }}


    {% if first %}We integrate the acceleration twice{% if not single %}; speed and position are continuous from one phase to the next{% endif %}.{% endif %}
    {% if single %}For{% else %}{{ {'acceleration': 'Acceleration', 'cruise': 'Constant speed', 'deceleration': 'Deceleration'}[name] }}, for{% endif %} {{ interval }}:
    {{ display(boxed(laws[0]), boxed(laws[1]), boxed(laws[2])) }}

curve:
  over_constant: >-
    We vary {{ over }}{% if following %}, and with it {{ following }}{% endif %}; the other data stay as they are. {{ figures(*shown) }}
  over_time: "{% if changes %}{{ 'The dashed lines mark the changes' if changes | length > 1 else 'The dashed line marks the change' }} of phase, at {{ changes }}.{% endif %} {{ figures(*shown) }}"

ask:
  profile: "Find expressions for {{ quantities }}, and evaluate them."
  time_law: >-
    Write {{ of }} as functions of time{% if phases > 1 %} in each of the {{ 'two' if phases == 2 else 'three' }} phases{% endif %}.
    The motion starts at $t = 0${% if origin %}, with {{ origin }}{% endif %}.
  curve_over_time: >-
    Plot {{ of }} against time{% if duration %}, for {{ duration }}{% elif turning %}, over one turn of {{ turning }}{% endif %}
    {%- if from_zero %}, measuring {{ from_zero }} from the starting position{% endif %}.
    {% if starts %}At $t = 0$, {{ starts }} {{ 'have the given values' if starts | length > 1 else 'has the given value' }}.{% endif %}

hint:
  profile: "Sketch the speed against time: its slope is the acceleration, and the area under it is the travel."
  time_law: Integrate the acceleration phase by phase, starting each from the speed and position at the end of the one before.
  curve_over_time: Work out the values where the phases meet, then join them.

method:
  profile: >-
    **Method — Speed profiles.** On a graph of speed against time, the slope is the acceleration and the area under the curve is the travel.
  time_law: >-
    **Method — Uniform acceleration.** If the acceleration $a$ is constant from time $t_0$ on, then $v(t) = v_0 + a(t - t_0)$
    and $x(t) = x_0 + v_0(t - t_0) + \frac{a}{2}(t - t_0)^2$.
