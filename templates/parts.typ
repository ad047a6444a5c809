{#- The components for the parts of a page. Those for text, tables, formulas and plots are in parts/. -#}

{#- The colours and Typst functions that the components use. calcert puts them before every design. -#}
{% component helpers(@style, @document) -%}
#let accent = rgb("{{ style.accent }}")
#let muted = luma(85)
#let hairline = 0.35pt + luma(200)
#let second(body) = text(
  lang: "{{ document.languages | last }}", size: 0.92em, style: "italic", weight: "regular", fill: muted, body,
)

{{ <table_functions/> }}

{{ <plot_functions/> }}
{%- endcomponent helpers %}

{% component page_number(@text) -%}
#context {
  let (current, last) = (counter(page).get().first(), counter(page).final().first())
  "{{ text.page }}".replace("{page}", str(current)).replace("{pages}", str(last))
}
{%- endcomponent page_number %}

{#- Labels on the left, values on the right. -#}
{% component fact_list(items, width: string = "46mm", gap: string = "0.85em") -%}
{% if items %}#grid(
  columns: ({{ width | safe }}, 1fr), column-gutter: 3mm, row-gutter: {{ gap | safe }},
  {%- for fact in items %}
  text(fill: muted)[{{ <stacked lines={fact.label}/> }}], [{{ <stacked lines={fact.value}/> }}],
  {%- endfor %}
){% endif %}
{%- endcomponent fact_list %}

{#- The same with both languages of a label on one line. -#}
{% component fact_lines(items, width: string = "46mm") -%}
{% if items %}#grid(
  columns: ({{ width | safe }}, 1fr), column-gutter: 2mm, row-gutter: 0.55em,
  {%- for fact in items %}
  text(size: 0.85em, fill: muted)[{{ <beside lines={fact.label}/> }}], [{{ <stacked lines={fact.value}/> }}],
  {%- endfor %}
){% endif %}
{%- endcomponent fact_lines %}

{#- The overall verdict, framed. Bold and a heavier frame tell a failure in black and white. -#}
{% component verdict_box(@words, @statements, @verdict = "") -%}
{% if verdict %}#block(
  width: 100%, inset: 0.9em, breakable: false,
  stroke: {% if verdict == "pass" %}0.6pt + accent{% else %}1.5pt + black{% endif %},
)[
  #set par(spacing: 0.8em)
  #par(text(weight: "bold", size: 1.08em)[{{ words.section_conformity[0] }}: {{ statements.verdict[0] }}
    {%- if words.section_conformity | length > 1 -%}
      #linebreak()#second[{{ words.section_conformity[1] }}: {{ statements.verdict | last }}]
    {%- endif %}])
  {{ <paragraphs lines={statements.conformity}/> -}}
]{% endif %}
{%- endcomponent verdict_box %}

{% component replacement(@statements) -%}
{% if statements.replacement %}#block(width: 100%, inset: 0.8em, fill: luma(240), stroke: (left: 2pt + black))[
  {{ <paragraphs lines={statements.replacement}/> -}}
]{% endif %}
{%- endcomponent replacement %}

{#- The logo and the accreditation symbol, side by side. -#}
{% component emblems(height: string = "18mm", @style, @text) -%}
{% for key in ["logo", "accreditation_symbol"] %}{% if style[key] -%}
#h(4mm, weak: true)#context {
  let emblem = image.with("{{ style[key] }}", alt: "{{ text[key] }}")
  let full = emblem(height: {{ height | safe }})
  box(if measure(full).width > 48mm { emblem(width: 48mm) } else { full })
}
{%- endif %}{% endfor %}
{%- endcomponent emblems %}

{#- The QR code, if there is one. It needs a white margin of four modules, which is not part of `size`. -#}
{% component qr_code(size: string = "20mm", @code = none) -%}
{% if code %}#box(figure(alt: "QR: {{ code.text }}", block(width: {{ size | safe }}, height: {{ size | safe }}, {
  let at(x, y) = (x, y).map(steps => steps * {{ size | safe }} / {{ code.modules }})
  let bar((x, y, n)) = (
    curve.move(at(x, y)), curve.line(at(x + n, y)), curve.line(at(x + n, y + 1)), curve.line(at(x, y + 1)), curve.close(),
  )
  let bars = ({% for bar in code.bars %}({{ bar[0] }}, {{ bar[1] }}, {{ bar[2] }}), {% endfor %})
  place(top + left, curve(fill: black, ..bars.map(bar).flatten()))
}))){% endif %}
{%- endcomponent qr_code %}

{% component lab_address(@lab, @text) -%}
{% if lab.address %}{{ lab.address }}{% endif %}
{%- if lab.accreditation %}#linebreak(){{ text.accreditation }}: #box[{{ lab.accreditation }}]{% endif %}
{%- endcomponent lab_address %}

{% component lab_contact(@lab) -%}
{{ [lab[key] for key in ["phone", "email", "website"] if lab[key]] | join(sep=" · ") }}
{%- endcomponent lab_contact %}

{#- Date of issue, who did and who approved the work, and room for a signature. -#}
{% component approval(room: string = "13mm", @facts, @style, @text) -%}
{% set is_long = [fact.value | join(sep="") for fact in facts.approval] | join(sep="") | length > 400 -%}
{% if facts.approval %}#block(breakable: {{ is_long }}, width: 100%, grid(
  columns: (1fr,) * {{ facts.approval | length }}, column-gutter: 8mm, row-gutter: 0.6em,
  {%- for fact in facts.approval %}
  text(fill: muted)[{{ <stacked lines={fact.label}/> }}],
  {%- endfor %}
  {%- for fact in facts.approval %}
  [{{ <stacked lines={fact.value}/> }}],
  {%- endfor %}
  {%- for fact in facts.approval %}
  block(width: 100%, height: {% if style.signature_line %}{{ room | safe }}{% else %}0pt{% endif %},
    {%- if style.signature_line and fact.key == "certificate_approved_by" %} stroke: (bottom: 0.5pt + muted),
      {%- if style.signature_image %}
      image("{{ style.signature_image }}", alt: "{{ text.signature }}", height: 100%),
      {%- endif %}
    {%- endif %}),
  {%- endfor %}
)){% endif %}
{%- endcomponent approval %}

{#- It takes no room, so it never stands alone on a page. -#}
{% component end_mark(@text) -%}
#metadata(none)<end-mark>#place(dy: 1.1em, block(width: 100%, grid(
  columns: (1fr, auto, 1fr), column-gutter: 3mm, align: horizon,
  line(length: 100%, stroke: hairline),
  text(size: 0.85em, fill: muted)[{{ text.end }}],
  line(length: 100%, stroke: hairline),
)))
{%- endcomponent end_mark %}
