{#- A symbol in the text's font, from its letters and its subscript. -#}
{% component symbol(parts) -%}
#text(style: "italic")[{{ parts[0] }}]{% if parts[1] %}#sub(typographic: false, size: 0.75em)[{{ parts[1] }}]{% endif %}
{%- endcomponent symbol %}

{#- A formula. One that is too long for a line is printed as it was typed. -#}
{% component maths(source, alt) -%}
#layout(area => {
  let formula = text(size: 1.18em, math.equation(alt: "{{ alt }}", $display({{ source | safe }})$.body))
  let fits = measure(formula).width <= area.width
  block(inset: (y: 0.3em), if fits { text(top-edge: "bounds", bottom-edge: "bounds", formula) } else [{{ alt }}])
})
{%- endcomponent maths %}

{#- A model, with the meaning of its symbols and the values of its constants. -#}
{% component model(model) -%}
#block(width: 100%, above: 1em, grid(
  columns: (auto, 1fr), column-gutter: 4mm, row-gutter: 0.8em, align: horizon,
  text(size: 0.88em, fill: muted)[{{ <beside lines={model.lead}/> }}],
  [{{ <maths source={model.maths} alt={model.alt}/> }}],
  {%- if model.symbols %}
  [],
  text(size: 0.88em)[
    {%- for one in model.symbols %}{% if not loop.first %}\;#h(1em, weak: true){% endif -%}
    #box[#text(size: 1.18em, math.equation(alt: "{{ one.alt }}", ${{ one.maths | safe }}$.body))
      {%- if one.value %} = {{ one.value }}{% endif %}]
    {%- if one.meaning %}\:#h(0.4em){{ <beside lines={one.meaning}/> }}{% endif %}
    {%- endfor -%}
  ],
  {%- endif %}
))
{%- endcomponent model %}
