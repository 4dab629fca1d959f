# The kinematic diagram in several stated poses.
poses:
  pose: "{{ values }}"
  ask: >-
    Draw the kinematic diagram to scale, for
    {% if joint %}{% for pose in poses %}{{ pose }}{{ ', then for ' if not loop.last }}{% endfor %}{% else %}{{ poses }}{% endif %}.
  hint: Draw the frame and the driving part first. Then find each other point with compasses, from the lengths that do not change.
