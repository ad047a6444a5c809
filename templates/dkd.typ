{% extends "builtin/standard.typ" %}
{#- The customary German form: a boxed calibration mark, the facts on the left, the traceability text on the right. -#}

{% block setup -%}
{{ super() }}
#set page(margin: (left: 24mm, right: 18mm, top: 31mm, bottom: 22mm), header-ascent: 7mm)
#let calibration-mark(size, width: 13em) = text(size: size, fill: black, grid(
  columns: (auto,), align: center, stroke: 0.7pt, inset: (x: 0.9em, y: 0.45em),
  {%- for line in [certificate.number | default(value=""), lab.accreditation | default(value=lab.name | default(value="")), document.calibration_month | default(value="")] %}{% if line %}
  {% if line | length > 30 %}context box(width: calc.min(width.to-absolute(), measure[{{ line }}].width + 1pt))[{{ line }}]{% else %}[{{ line }}]{% endif %},
  {%- endif %}{% endfor %}
))
{%- endblock setup %}

{% block header -%}
#grid(
  columns: (1fr, auto), align: bottom, column-gutter: 6mm,
  [{{ text.title }} {{ certificate.number | default(value="") }}#linebreak(){{ <page_number/> }}],
  context if counter(page).get().first() > 1 { calibration-mark(7pt, width: 100mm) },
)
{%- endblock header %}

{% block cover -%}
#grid(
  columns: (1fr, auto), column-gutter: 6mm,
  [
    #set par(spacing: 0.8em)
    #par(text(size: 8.5pt, fill: muted)[{{ <beside lines={words.issued_by}/> }}])
    #par(text(size: 14pt, weight: "bold", fill: accent)[{{ lab.name | default(value="") }}])
    #par[{{ <lab_address/> }}]
  ],
  [{{ <emblems/> }}{% if code %}#h(5mm, weak: true){{ <qr_code size="18mm"/> }}{% endif %}],
)
#v(5mm)
#v(0.6fr)
#grid(
  columns: (1fr, auto, auto), column-gutter: 3mm, align: (horizon, right + horizon, horizon),
  stack(spacing: 9pt, text(size: 22pt, weight: "bold")[{{ words.title[0] }}], text(size: 14pt, second[{{ document.second_title }}])),
  text(size: 8.5pt, fill: muted)[{{ <stacked lines={words.calibration_mark}/> }}],
  calibration-mark(9.5pt),
)
{{ <replacement/> }}
#v(3mm)
#v(0.3fr)
#block(width: 100%, stroke: (y: 0.7pt), inset: (y: 1.2em), grid(
  columns: (1fr, 52mm), column-gutter: 7mm,
  [
    #set par(leading: 0.36em, spacing: 0.95em)
    #set text(size: 9pt)
    {{ <fact_list items={[...facts.item, ...facts.customer]} width="39mm" gap="0.95em"/> }}
    #grid(columns: (39mm, 1fr), column-gutter: 3mm, text(fill: muted)[{{ <stacked lines={words.page_count}/> }}], context str(counter(page).final().first()))
    {{ <fact_list items={facts.calibration} width="39mm" gap="0.95em"/> }}
  ],
  [
    #set text(size: 8.5pt)
    #set par(leading: 0.5em)
    {% for fact in facts.method %}{% if fact.key == "method_traceability" %}{{ <paragraphs lines={fact.value}/> }}{% endif %}{% endfor -%}
    {{ <paragraphs lines={statements.traceability}/> }}{{ <paragraphs lines={statements.scope}/> -}}
  ],
))
{{ <verdict_box/> }}
#v(3mm)
#v(1fr)
#block(width: 100%, stroke: (top: 0.7pt), inset: (top: 1em))[{{ <approval room="11mm"/> }}]
#pagebreak()
{%- endblock cover %}
