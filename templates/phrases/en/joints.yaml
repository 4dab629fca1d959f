# The names of the joints.
joint:
  pivot: "revolute joint of axis $({{ point }}, {{ direction }})$"
  slider: "prismatic joint along {{ direction }}"
  cylindrical: "cylindrical joint of axis $({{ point }}, {{ direction }})$"
  helical: "{{ hand }}-hand screw joint of axis $({{ point }}, {{ direction }})$ and pitch {{ pitch }}"
  spherical: "spherical joint of centre {{ point }}"
  planar: "planar joint of normal {{ direction }}"
  contact: "point contact of normal $({{ point }}, {{ direction }})${% if rolling %}, rolling without slipping{% endif %}"
  gear: "gear mesh, of pitch point {{ point }}"
  free: "{% if label %}{{ label }}{% else %}free motion{% endif %}"
