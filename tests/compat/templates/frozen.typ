{% extends "builtin/standard.typ" %}

{% block footer -%}
#text(fill: muted)[Frozen footer of {{ lab.name }}]#h(1fr){{ <page_number/> }}
{%- endblock footer %}

{% block results -%}
= {{ <beside lines={words.section_results}/> }}
{% for one in series %}
== {{ <stacked lines={one.heading}/> }}
{{ <results_table series={one}/> }}{{ <plots series={one} height="40mm"/> }}{{ <details series={one}/> }}
{% endfor %}
{%- endblock results %}
