# The statement, and what all questions share.
statement:
  context: "{{ text }}\n\n"
  beside: "{{ beside(text, figure) }}"
  solid: "**{{ number }}** ({{ name }})"
  joint: "{{ solid }}/{{ base }}: {{ joint }}"
  description: >-
    The mechanism consists of bodies {{ solids }}.
    {% if stated | length < joints | length %}The kinematic diagram shows {{ 'the joints' if joints | length > 1 else 'the joint' }}.{% if stated %} In particular:{% endif %}
    {%- elif joints | length > 1 %}Its joints are:{% else %}Its joint is:{% endif %}
    {% if stated %}{{ bullets(stated) }}{% endif %}
  contacts: "{% if points | length > 1 %}{{ points }} are point contacts.{% else %}{{ points }} is a point contact.{% endif %}"
  together: "{{ description }} {{ parameters }}"
  definitions: "{% if definitions %}\n\nYour parameters must agree with the following: {{ definitions }}.{% endif %}"
  turn: "{{ angle }} about {{ axis }}"
  parallel: "{% if bases | length > 1 %}frames {{ bases }} stay{% else %}frame {{ bases }} stays{% endif %} parallel to frame {{ parent }}"
  parameters: >-
    {{ "" }}


    Body {{ index }} carries a frame $\mathcal{R}_{ {{ index }} }$ with right-handed unit vectors $({{ axes[0] }}, {{ axes[1] }}, {{ axes[2] }})$
    {%- if parallel %}; {{ parallel }}{% endif %}.
    {% if auxiliary | length > 1 %}Frames {{ auxiliary }} are intermediate frames.{% elif auxiliary %}Frame {{ auxiliary }} is an intermediate frame.{% endif %}
    {% if vectors %}Let {{ vectors }}.{% endif %}
    {% if axis %}{% if angles | length > 1 %}The angles {{ angles }} are{% else %}The angle {{ angles }} is{% endif %}
    measured about {{ axis }}.{% elif turns %}The angles are {{ turns }}.{% endif %}
    {% if assembly %}As assembled, {{ assembly }}.{% endif %}
  reminder: >-
    {% if vectors %}Let {{ vectors }}{% if angles %}, with {{ angles }}{% endif %}.
    {%- elif angles %}Let {{ angles }}.{% endif %}
    {% if assembly %}As assembled, {{ assembly }}.{% endif %}
  engaged: "The contact at {{ point }} holds only for {{ conditions }}; the rest of the time, the output stands still."
  conditions: >-
    {% if constraints %}At all times, {{ constraints }}.{% endif %}
    {% for each in engaged %}{{ each }} {% endfor %}
  data: >-
    {% if derived %}It is given that {{ derived }}.{% endif %}
    {% if fixed | length > 1 %}The quantities {{ fixed }} are constant.{% elif fixed %}The quantity {{ fixed }} is constant.{% endif %}
    {% if steady | length > 1 %}The rates {{ steady }} are constant.{% elif steady %}The rate {{ steady }} is constant.{% endif %}
    {% if symbols %}{% if opening %}{{ 'Use the following values' if applied else 'The values are as follows' }}:{% endif %} {{ table(symbols, [values]) }}{% endif %}
  summary: "{{ parameters }} {{ data }}"

unit: "{{ 'degrees' if text == '°' else 'degrees per second' if text == '°/s' else 'rpm' if text == 'tr/min' else 'turns per second' if text == 'tr/s' else 'turns' if text == 'tr' else text }}"

question:
  own: "{{ text }}"
  figure: "{{ figures(figure) }}"
  figures: "{{ figures(*shown) }}"
  digits: "{{ prompt }} Give at least {{ digits }} significant {{ 'digits' if digits > 1 else 'digit' }}."
