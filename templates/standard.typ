{#- The standard design: a cover, then method, results and conformity. The other designs extend it. -#}
{% block setup -%}
#set page(margin: (x: 22mm, top: 26mm, bottom: 24mm))
#set par(leading: 0.58em, spacing: 1em)
#show heading.where(level: 1): set text(size: 12.5pt, fill: accent)
#show heading.where(level: 1): set block(above: 1.7em, below: 0.9em)
#show heading.where(level: 2): set text(size: 10.5pt)
#show heading.where(level: 2): set block(above: 1.7em, below: 0.8em)
{%- endblock setup %}
#set page(
  header: text(size: 8pt, fill: muted)[{% block header -%}
    {{ text.title }} {{ certificate.number | default(value="") }}#h(1fr){{ <page_number/> }}
  {%- endblock header %}],
  footer: text(size: 8pt, fill: muted)[{% block footer -%}
    #grid(columns: (auto, auto), column-gutter: 1fr, align: (left, right), inset: ((right: 3mm), (left: 3mm)), [{{ lab.name | default(value="") }}], [{{ <lab_contact/> }}])
  {%- endblock footer %}],
)

{% block cover -%}
#grid(
  columns: (1fr, auto), column-gutter: 6mm,
  [#text(size: 13pt, weight: "bold", fill: accent)[{{ lab.name | default(value="") }}]#linebreak()#text(fill: muted)[{{ <lab_address/> }}]],
  [{{ <emblems/> }}],
)
#line(length: 100%, stroke: 1.2pt + accent)
#v(6mm)
#v(1fr)
{%- if code %}
#place(right)[{{ <qr_code size="22mm"/> }}]
{%- endif %}
#block(below: 0pt, {% if code %}inset: (right: 27mm), {% endif %}text(size: 26pt, fill: accent)[{{ words.title[0] }}])
{%- if words.title | length > 1 %}
#block(above: 11pt, below: 0pt, text(size: 15pt, second[{{ words.title[1] }}]))
{%- endif %}
#block(above: 14pt, below: 14pt, text(size: 15pt, weight: "bold")[{{ certificate.number | default(value="") }}])
{{ <replacement/> }}
#v(4mm)
#v(0.7fr)
{%- set gap = "0.8em" if document.languages | length > 1 else "0.95em" %}
#[
  #set par(leading: 0.4em)
  {%- for group in [facts.item, facts.customer, facts.calibration] %}{% if group %}
  #block(width: 100%, stroke: (top: hairline), inset: (top: 1em), spacing: 1em)[{{ <fact_list items={group} gap={gap}/> }}]
  {%- endif %}{% endfor %}
]
#v(4mm)
#v(0.4fr)
{{ <verdict_box/> }}
#v(5mm)
#v(1.4fr)
{{ <approval/> }}
#block(above: 1.6em, text(size: 8pt, fill: muted)[{{ <paragraphs lines={statements.scope}/> }}])
#pagebreak()
{%- endblock cover %}

#set text(size: 0.94em) if tight
{% block method -%}
{% if facts.method or facts.environment -%}
= {{ <beside lines={words.section_method}/> }}
{{ <fact_list items={facts.method}/> }}
{%- endif %}
{% if facts.environment -%}
== {{ <beside lines={words.section_environment}/> }}
{{ <fact_list items={facts.environment}/> }}
{%- endif %}
{% if standards_table -%}
= {{ <beside lines={words.section_standards}/> }}
{{ <data_table table={standards_table}/> }}
#text(size: 0.88em)[{{ <paragraphs lines={statements.traceability}/> }}]
{%- endif %}
{%- endblock method %}

{% block results -%}
{% if series or checks_table -%}
= {{ <beside lines={words.section_results}/> }}
{%- endif %}
{% for one in series %}
== {{ <beside lines={one.heading}/> }}
{{ <results_table series={one}/> }}
{{ <plots series={one}/> }}
{{ <details series={one}/> }}
{% endfor %}
{{- <further_results/> }}
{%- endblock results %}

{% block uncertainty -%}
{% if statements.uncertainty or statements.rounding -%}
#block(breakable: false, width: 100%, above: 2.2em)[
= {{ <beside lines={words.section_uncertainty}/> }}
{{ <paragraphs lines={statements.uncertainty}/> }}{{ <paragraphs lines={statements.rounding}/> }}
]
{%- endif %}
{%- endblock uncertainty %}

{% block conformity -%}
{% if conformity_table -%}
#block(breakable: {{ conformity_table.rows | length > 5 or conformity_table.is_tall }}, width: 100%, above: 2.2em)[
= {{ <beside lines={words.section_conformity}/> }}
{{ <data_table table={conformity_table}/> }}
{{ <paragraphs lines={statements.conformity}/> }}#text(size: 0.88em)[{{ <paragraphs lines={statements.decision_rules}/> }}]
]
{%- endif %}
{%- endblock conformity %}

{% block closing -%}
{% if statements.remarks -%}
= {{ <beside lines={words.certificate_remarks}/> }}
{{ <paragraphs lines={statements.remarks}/> }}
{%- endif %}
{{ <end_mark/> }}
{%- endblock closing %}
