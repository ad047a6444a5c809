{% extends "builtin/standard.typ" %}

{% block cover -%}
#block(width: 100%, fill: accent, inset: 9mm, radius: 3mm, text(fill: white)[
  #text(size: 12pt)[{{ lab.name }}]
  #v(16mm)
  #block(below: 5mm, text(size: 25pt, weight: "bold")[{{ text.title }}])
  #text(size: 14pt)[{{ certificate.number }}]
])
{{ <replacement/> }}
#v(5mm)
#grid(
  columns: (1fr, 1fr), column-gutter: 8mm,
  [{{ <fact_list items={facts.item} width="28mm"/> }}],
  [{{ <fact_list items={[...facts.customer, ...facts.calibration]} width="34mm"/> }}],
)
#v(5mm)
{{ <verdict_box/> }}
#v(1fr)
{{ <approval/> }}
#text(size: 8pt, fill: muted)[{{ <paragraphs lines={statements.scope}/> }}{{ <lab_address/> }}]
#pagebreak()
{%- endblock cover %}
