# The kinematic diagram in several stated poses.
poses:
  pose: "{{ values }}"
  ask: >-
    Dessiner le schéma cinématique à l'échelle, pour
    {% if joint %}{% for pose in poses %}{{ pose }}{{ ', puis pour ' if not loop.last }}{% endfor %}{% else %}{{ poses }}{% endif %}.
  hint: Placer d'abord le bâti et la pièce menante, puis chaque autre point au compas, à partir des longueurs qui ne varient pas.
