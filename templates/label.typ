{#- The calibration sticker. Its text shrinks until it fits. -#}
{% block setup -%}
#set page(width: {{ label.width }}mm, height: {{ label.height }}mm, margin: 1.8mm, footer: none, background: none, foreground: none)
#set text(size: {{ [label.height / 3.6, label.width / 6, 14] | sort | first }}pt)
#set par(leading: 0.4em, spacing: 0.5em)
{%- endblock setup %}

#let status = [{% block status -%}
  {#- A failure is white on black, so that a label printer's one colour tells it too. -#}
  #block(
    width: 100%, inset: (x: 0.4em, y: 0.35em),
    {% if label.is_failed %}fill: black{% else %}stroke: 0.6pt{% endif %},
    align(center, text(weight: "bold", fill: {{ "white" if label.is_failed else "black" }})[{{ label.status | join(sep=" / ") }}]),
  )
{%- endblock status %}]
#let facts = [{% block facts -%}
  #grid(
    columns: (auto, auto), column-gutter: 0.5em, row-gutter: 0.5em, align: horizon,
    {%- for fact in label.facts %}
    text(size: 0.75em)[{{ fact.label | join(sep=" / ") }}], box(text(weight: "bold")[{{ fact.value[0] }}]),
    {%- endfor %}
  )
{%- endblock facts %}]
#let issuer = [{% block issuer %}#text(size: 0.75em)[{{ lab.name | default(value="") }}]{% endblock issuer %}]

{% block content -%}
#layout(area => {
  let code = [{{ <qr_code size={label.code_size ~ "mm"}/> }}]
  let gap = {{ label.code_margin }}mm
  let sticker(scale) = text(size: scale * 1em, grid(
    columns: (1fr, auto), column-gutter: gap, row-gutter: (gap, 0.5em), align: horizon,
    grid.cell(colspan: 2, status), facts, code, grid.cell(colspan: 2, issuer),
  ))
  let fits(scale) = {
    let is_narrow = measure(text(size: scale * 1em, facts)).width + gap + measure(code).width <= area.width
    is_narrow and measure(sticker(scale), width: area.width).height <= area.height
  }
  // Below 4 pt nobody could read it. The label then runs over, and calcert says so.
  let scales = range(100, 30, step: -4).map(percent => percent / 100).filter(scale => scale * text.size >= 4pt)
  let scale = scales.find(fits)
  if scale == none { block(height: area.height); block(height: area.height) } else {
    block(height: area.height, align(horizon, sticker(scale)))
  }
})
{%- endblock content %}
