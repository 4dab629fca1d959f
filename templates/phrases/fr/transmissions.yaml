# Belts, chains, cables, worm gears and gear trains.
drive:
  belt_joint: >-
    {% if kind == 'chain' %}chaîne, entre les pignons{% elif kind == 'cable' %}câble{% if crossed %} croisé{% endif %}, sans glissement, entre les poulies
    {%- else %}courroie{% if measure == 'teeth' %} crantée{% endif %}{% if crossed %} croisée{% endif %}{% if measure != 'teeth' %}, sans glissement{% endif %}, entre les poulies{% endif %}
    {{ solids }}, {% if measure == 'teeth' %}de {{ sizes }} dents{% else %}de {{ 'rayons' if measure == 'radius' else 'diamètres' }} {{ sizes }}{% endif %}
  strand_joint: >-
    {{ {'belt': 'courroie', 'chain': 'chaîne', 'cable': 'câble'}[kind] }} inextensible, qui s'enroule sans glisser sur
    {{ {'belt': 'la poulie', 'chain': 'le pignon', 'cable': 'le tambour'}[kind] }} {{ drum }}
    {%- if point %} (point de tangence {{ point }}){% else %}, de {{ 'rayon' if measure == 'radius' else 'diamètre' }} {{ size }},{% endif %}
    et entraîne {{ load }}{% if strands > 1 %} par un mouflage à {{ strands }} brins{% elif point %} en {{ end }}{% endif %}
    {%- if travel %} ; une rotation positive de {{ drum }} autour de {{ axis }} déplace {{ load }} selon {{ travel }}{% endif %}
  worm_joint: >-
    roue et vis sans fin ; la vis {{ worm }} a {% if threads %}{{ threads }} filet(s){% else %}un filet{% endif %}
    à {{ 'droite' if hand == 'right' else 'gauche' }}, et la roue {{ wheel }} a {{ teeth }} dents
