{% extends "builtin/standard.typ" %}
{#- Only the footer is ours; all else follows the built-in design. `calcert templates DIR` writes that out. -#}

{% block footer -%}
#align(center)[{{ lab.name }} · {{ <lab_contact/> }}]
{%- endblock footer %}
