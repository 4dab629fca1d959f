# The statement, and what all questions share.
statement:
  context: "{{ text }}\n\n"
  beside: "{{ beside(text, figure) }}"
  solid: "**{{ number }}** ({{ name }})"
  joint: "{{ solid }}/{{ base }}: {{ joint }}"
  description: >-
    The mechanism is made of the bodies {{ solids }}.
    {% if joints | length > 1 %}Its joints are:{% else %}Its joint is:{% endif %}
    {{ bullets(joints) }}
  turn: "{{ angle }} about {{ axis }}"
  parallel: "{% if bases | length > 1 %}bases {{ bases }} stay{% else %}basis {{ bases }} stays{% endif %} parallel to basis {{ parent }}"
  parameters: >-
    {{ "" }}


    Body {{ index }} carries the frame $\mathcal{R}_{ {{ index }} }$, of right-handed orthonormal basis $({{ axes[0] }}, {{ axes[1] }}, {{ axes[2] }})$
    {%- if parallel %}; {{ parallel }}{% endif %}.
    {% if auxiliary | length > 1 %}Bases {{ auxiliary }} are auxiliary.{% elif auxiliary %}Basis {{ auxiliary }} is auxiliary.{% endif %}
    {% if vectors %}Let {{ vectors }}.{% endif %}
    {% if axis %}{% if angles | length > 1 %}The angles {{ angles }} are{% else %}The angle {{ angles }} is{% endif %}
    measured about {{ axis }}.{% elif turns %}Write {{ turns }}.{% endif %}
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
    {% if derived %}Take {{ derived }}.{% endif %}
    {% if steady | length > 1 %}The rates {{ steady }} are constant.{% elif steady %}The rate {{ steady }} is constant.{% endif %}
    {% if symbols %}{% if opening %}For the numerical applications, take:{% endif %} {{ table(symbols, [values]) }}{% endif %}
  summary: "{{ parameters }} {{ data }}"

unit: "{{ 'degrees' if text == '°' else 'degrees per second' if text == '°/s' else 'rpm' if text == 'tr/min' else 'turns per second' if text == 'tr/s' else 'turns' if text == 'tr' else text }}"

question:
  own: "{{ text }}"
  figure: "{{ figures(figure) }}"
  figures: "{{ figures(*shown) }}"
  digits: "{{ prompt }} Give at least {{ digits }} significant {{ 'digits' if digits > 1 else 'digit' }}."
