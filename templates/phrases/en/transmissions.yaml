# Belts, chains, cables, worm gears and gear trains.
drive:
  belt_joint: >-
    {% if crossed %}crossed {% endif %}{% if kind == 'belt' and measure == 'teeth' %}timing {% endif %}{{ kind }}
    {%- if kind != 'chain' and measure != 'teeth' %}, which does not slip,{% endif %} between {{ 'sprockets' if kind == 'chain' else 'pulleys' }}
    {{ solids }}, {% if measure == 'teeth' %}with {{ sizes }} teeth{% else %}of {{ 'radii' if measure == 'radius' else 'diameters' }} {{ sizes }}{% endif %}
  strand_joint: >-
    inextensible {{ kind }}, which winds without slipping on {{ {'belt': 'pulley', 'chain': 'sprocket', 'cable': 'drum'}[kind] }} {{ drum }}
    {%- if point %} (it leaves it at {{ point }}){% else %}, of {{ measure }} {{ size }},{% endif %}
    and pulls {{ load }}{% if strands > 1 %} through a {{ strands }}-fall pulley block{% elif point %} at {{ end }}{% endif %}
    {%- if travel %}; a positive rotation of {{ drum }} about {{ axis }} moves {{ load }} along {{ travel }}{% endif %}
  worm_joint: >-
    worm gear; worm {{ worm }} is {{ hand }}-handed, with {% if threads %}{{ threads }} start(s){% else %}a single start{% endif %},
    and wheel {{ wheel }} has {{ teeth }} teeth
