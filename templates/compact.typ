{% extends "builtin/standard.typ" %}
{#- No cover page: a short job fits on one sheet. -#}

{% block setup -%}
#set page(margin: if tight { (x: 14mm, y: 15mm) } else { (x: 17mm, top: 19mm, bottom: 17mm) })
#set text(size: 8pt)
#set par(leading: 0.45em, spacing: if tight { 0.6em } else { 0.75em })
#show heading.where(level: 1): set text(size: 9.5pt, fill: accent)
#show heading.where(level: 2): set text(size: 8.5pt)
#show heading: set block(above: 1.15em, below: 0.6em)
{%- endblock setup %}

{% block cover -%}
#grid(
  columns: (1fr, 1fr, auto), column-gutter: 4mm,
  [#set par(leading: 0.85em);#text(size: 16pt, fill: accent)[{{ words.title[0] }}]
    {%- if words.title | length > 1 %}#linebreak()#text(size: 10pt, second[{{ words.title[1] }}]){% endif -%}
    #linebreak()#text(size: 11pt, weight: "bold")[{{ certificate.number | default(value="") }}]],
  align(right)[#text(size: 9.5pt, weight: "bold", fill: accent)[{{ lab.name | default(value="") }}]#linebreak(){{ <lab_address/> }}],
  [{{ <emblems height="12mm"/> }}{% if code %}#h(4mm, weak: true){{ <qr_code size="16mm"/> }}{% endif %}],
)
#line(length: 100%, stroke: 1pt + accent)
{{ <replacement/> }}
#grid(
  columns: (1fr, 1fr), column-gutter: 6mm,
  {%- if document.languages | length > 1 %}
  [{{ <fact_lines items={[...facts.item, ...facts.customer]} width="44mm"/> }}],
  [{{ <fact_lines items={[...facts.calibration, ...facts.method, ...facts.environment]} width="50mm"/> }}],
  {%- else %}
  [{{ <fact_list items={[...facts.item, ...facts.customer]} width="29mm" gap="0.55em"/> }}],
  [{{ <fact_list items={[...facts.calibration, ...facts.method, ...facts.environment]} width="31mm" gap="0.55em"/> }}],
  {%- endif %}
)
{%- endblock cover %}

{% block method -%}
{% if standards_table -%}
= {{ <beside lines={words.section_standards}/> }}
{{ <data_table table={standards_table}/> }}
{%- endif %}
{%- endblock method %}

{% block results -%}
{% if series or checks_table -%}
= {{ <beside lines={words.section_results}/> }}
{%- endif %}
{% for one in series %}
== {{ <beside lines={one.heading}/> }}
{{ <results_table series={one}/> }}
{{ <plots series={one} height="33mm"/> }}
{{ <details series={one}/> }}
{% endfor %}
{{- <further_results/> }}
{%- endblock results %}

{% block uncertainty -%}
#text(size: 0.88em)[{{ <paragraphs lines={statements.uncertainty}/> }}{{ <paragraphs lines={statements.rounding}/> }}]
{%- endblock uncertainty %}

{% block conformity -%}
{% if conformity_table -%}
#v(0.4em)
{{ <verdict_box/> }}
{{ <data_table table={conformity_table}/> }}
#text(size: 0.88em)[{{ <paragraphs lines={statements.decision_rules}/> }}]
{%- endif %}
{%- endblock conformity %}

{% block closing -%}
{% if statements.remarks -%}
= {{ <beside lines={words.certificate_remarks}/> }}
{{ <paragraphs lines={statements.remarks}/> }}
{%- endif %}
#text(size: 0.88em, fill: muted)[{{ <paragraphs lines={statements.traceability}/> }}{{ <paragraphs lines={statements.scope}/> }}]
#block(sticky: true, above: 1.2em)[{{ <approval room="8mm"/> }}]
{{ <end_mark/> }}
{%- endblock closing %}
