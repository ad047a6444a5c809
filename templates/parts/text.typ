{#- Text comes as a list with one entry for each language. -#}

{#- The second language below the first. -#}
{% component stacked(lines) -%}
{% for line in lines %}{% if loop.first %}{{ line }}{% else %}#linebreak()#second[{{ line }}]{% endif %}{% endfor %}
{%- endcomponent stacked %}

{#- The second language after a slash. -#}
{% component beside(lines) -%}
{% for line in lines %}{% if loop.first %}{{ line }}{% else %}#second[ \/ {{ line }}]{% endif %}{% endfor %}
{%- endcomponent beside %}

{#- A paragraph for each language. -#}
{% component paragraphs(lines) -%}
{% for line in lines %}#par({% if not loop.first %}second{% endif %}[{{ line }}])
{% endfor %}
{%- endcomponent paragraphs %}
