# The names of the joints.
joint:
  pivot: "pivot d'axe $({{ point }}, {{ direction }})$"
  slider: "glissière de direction {{ direction }}"
  cylindrical: "pivot glissant d'axe $({{ point }}, {{ direction }})$"
  helical: "hélicoïdale d'axe $({{ point }}, {{ direction }})$, de pas {{ pitch }} à {{ 'droite' if hand == 'right' else 'gauche' }}"
  spherical: "sphérique de centre {{ point }}"
  planar: "appui plan de normale {{ direction }}"
  contact: "sphère-plan de normale $({{ point }}, {{ direction }})${% if rolling %}, avec roulement sans glissement{% endif %}"
  gear: "engrenage, de point de contact {{ point }}"
  free: "{% if label %}{{ label }}{% else %}mouvement libre{% endif %}"
