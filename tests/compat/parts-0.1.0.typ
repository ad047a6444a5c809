{#- The components that all designs share. A lab's own templates can call them too. -#}

{#- Typst functions that the components use. calcert puts them before every design. -#}
{% component helpers(@style, @document) -%}
#let accent = rgb("{{ style.accent }}")
#let muted = luma(85)
#let hairline = 0.35pt + luma(200)
#let second(body) = text(lang: "{{ document.languages | last }}", size: 0.92em, style: "italic", weight: "regular", fill: muted, body)

// Widths and, where no cell wraps, heights are worked out here: Typst's automatic ones lay every cell out again.
#let data-table(columns, single-lines, whole-rows, gaps, cells) = layout(area => {
  let inset = 0.55em.to-absolute()
  let width(body) = measure(body).width + 0.3pt
  let widest(texts, ..style) = calc.max(0pt, ..texts.map(body => width(text(..style, body))))
  let full = columns.map(column => widest(column.widest, weight: column.weight))
  // Text keeps its distance from the numbers that end just before it.
  let indents = columns.enumerate().map(((x, column)) => if x > 0 and columns.at(x - 1).numeric and not column.numeric { 2.2 * inset } else { inset })
  let least = columns.zip(indents).map(((column, indent)) => calc.max(widest(column.words, size: 0.9em, weight: "bold"), widest(column.narrowest, weight: column.weight)) + indent + inset)
  let wishes = full.zip(indents, least).map(((full, indent, own)) => calc.max(0pt, calc.min(full + indent + inset, area.width / 2) - own))
  // A table that is too wide is set smaller. Spare room goes to text that would wrap, and then to all.
  let scale = calc.min(1, area.width / least.sum())
  let spare = calc.max(0pt, area.width - least.sum())
  let granted = if wishes.sum() > spare { spare / wishes.sum() } else { 1 }
  let growing = calc.max(1, columns.filter(column => column.grows).len())
  let each = (spare - wishes.sum() * granted) / growing
  let wraps = not single-lines or granted < 1 or calc.max(..full) > area.width / 3
  let height = if wraps { auto } else { measure(columns.map(column => column.widest).flatten().join(), width: 1e4pt).height * scale + 0.88em }
  set text(size: scale * 1em)
  set par(leading: 0.45em, justify: false)
  set table.cell(breakable: false) if wraps and whole-rows
  table(
    columns: columns.zip(least, wishes).map(((column, own, wish)) => own * scale + wish * granted + if column.grows { each } else { 0pt }),
    rows: (auto, height),
    align: columns.map(column => if column.numeric { right } else { left }),
    inset: indents.map(indent => (left: indent * scale, right: inset * scale, y: 0.44em)),
    stroke: (x: none, y: hairline),
    table.hline(stroke: 0.7pt + accent),
    table.header(
      ..columns.map(column => table.cell(fill: accent.lighten(93%), align: bottom + if column.numeric { right } else { left }, text(size: 0.9em, column.heading))),
      table.hline(stroke: 0.5pt + accent),
    ),
    ..cells(gaps.map(((room, own)) => h((width(room) - width(own)) * scale))),
  )
})
#let marked(body) = table.cell(fill: luma(232), body)

#let draw-plot(plot, height) = layout(area => {
  set text(size: 7.5pt, fill: muted)
  let left-room = calc.max(..plot.y-ticks.map(((_, label)) => measure(label).width)) + 6pt
  let (w, h) = (area.width - left-room - 8pt, height - 28pt)
  let (dx, dy) = (w / 100, h / 100)
  let at(x, y) = (left-room + x * dx, 2pt + h - y * dy)
  let strokes(stroke, lines) = place(curve(stroke: stroke, ..lines.map(((x, y, u, v)) => (curve.move(at(x, y)), curve.line(at(u, v)))).flatten()))
  let label(x, y, width, side, body) = place(dx: x, dy: y, box(width: width, align(side, body)))
  block(width: 100%, height: height, {
    strokes(0.3pt + luma(222), plot.x-ticks.map(((x, _)) => (x, 0, x, 100)) + plot.y-ticks.map(((y, _)) => (0, y, 100, y)))
    strokes(0.5pt + luma(120), ((0, 0, 100, 0), (0, 0, 0, 100), (0, plot.zero, 100, plot.zero)))
    for line in plot.limits {
      place(curve(stroke: (paint: luma(50), thickness: 0.7pt, dash: "dashed"), curve.move(at(..line.first())), ..line.map(point => curve.line(at(..point)))))
    }
    let size = if plot.dots.len() > 80 { 2pt } else { 3.6pt }
    let (cx, cy) = (3pt / dx, 3pt / dy)
    strokes(size / 5 + accent, plot.bars)
    strokes((paint: accent, thickness: size, cap: "round"), plot.dots.map(((x, y)) => (x, y, x + 0.001, y)))
    strokes(1.3pt + black, plot.crosses.map(((x, y)) => ((x - cx, y - cy, x + cx, y + cy), (x - cx, y + cy, x + cx, y - cy))).sum(default: ()))
    for (x, body) in plot.x-ticks { label(at(x, 0).first() - 35pt, h + 7pt, 70pt, center, body) }
    for (y, body) in plot.y-ticks { label(0pt, at(0, y).last() - 2.7pt, left-room - 4pt, right, body) }
    label(left-room, h + 20pt, w, center, plot.x-label)
  })
})
{%- endcomponent helpers %}

{#- Text comes as a list with one entry for each language. These set the second language below, beside or after the first. -#}
{% component stacked(lines) -%}
{% for line in lines %}{% if loop.first %}{{ line }}{% else %}#linebreak()#second[{{ line }}]{% endif %}{% endfor %}
{%- endcomponent stacked %}

{% component beside(lines) -%}
{% for line in lines %}{% if loop.first %}{{ line }}{% else %}#second[ \/ {{ line }}]{% endif %}{% endfor %}
{%- endcomponent beside %}

{% component paragraphs(lines) -%}
{% for line in lines %}#par({% if not loop.first %}second{% endif %}[{{ line }}])
{% endfor %}
{%- endcomponent paragraphs %}

{% component page_number(@text) -%}
#context "{{ text.page }}".replace("{page}", str(counter(page).get().first())).replace("{pages}", str(counter(page).final().first()))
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

{#- Any of the tables in the context. -#}
{% component data_table(table) -%}
#data-table(
  (
  {%- for column in table.columns %}
    (
      heading: [#text(weight: "bold")[{{ <stacked lines={column.heading}/> }}]
        {%- if column.heading and (column.symbol or column.unit) %}#linebreak(){% endif %}
        {%- if column.symbol %}#text(style: "italic")[{{ column.symbol }}]{% if column.unit %} \/ {% endif %}{% endif %}
        {%- if column.unit %}{{ column.unit }}{% endif %}],
      words: ({% for word in column.heading_words %}"{{ word }}", {% endfor %}),
      {#- A point's verdict is never broken. #}
      narrowest: ({% for text in column.widest if column.key == "verdict" and table.columns[0].key == "number" else column.narrowest %}"{{ text }}", {% endfor %}),
      widest: ({% for text in column.widest %}"{{ text }}", {% endfor %}),
      weight: "{{ "bold" if column.key in ["verdict", "source"] else "regular" }}", numeric: {{ column.numeric }}, grows: {{ column.key not in ["number", "notes"] }},
    ),
  {%- endfor %}
  ),
  {{ table.rows | length > 8 and not table.may_wrap }},
  {{ not table.is_tall }},
  ({% for gap in table.gaps %}("{{ gap[0] }}", "{{ gap[1] }}"), {% endfor %}),
  gap => (
  {%- for row in table.rows %}
    {% for cell in row.cells -%}
      {%- set bold = row.marked and table.columns[loop.index0].key in ["verdict", "source"] -%}
      {% if row.marked %}marked({% endif %}{% if bold %}text(weight: "bold", {% endif %}"{{ cell.text }}"
      {%- if cell.gap is defined %} + gap.at({{ cell.gap }}){% endif %}
      {%- if cell.unit %} + "{{ cell.unit }}"{% endif %}
      {%- if cell.unit_gap is defined %} + gap.at({{ cell.unit_gap }}){% endif %}
      {%- if cell.second %} + linebreak() + second("{{ cell.second }}"){% endif %}
      {%- if bold %}){% endif %}{% if row.marked %}){% endif %}, {% endfor %}
  {%- endfor %}
  ),
)
{%- endcomponent data_table %}

{#- A series' results, with the footnotes and sentences that belong to them. -#}
{% component results_table(series) -%}
{#- A short table stays on one page with its notes. -#}
{% set whole = series.table.rows | length <= 8 and series.footnotes | length <= 4 and not series.remark_lines and not series.table.is_tall -%}
{% if whole %}#block(width: 100%, breakable: false){% else %}#{% endif %}[
{{ <data_table table={series.table}/> }}
{%- if series.footnotes or series.notes or series.remark_lines %}
#block(above: 0.8em)[
  #set text(size: 0.88em)
  #set par(spacing: 0.75em, leading: 0.5em)
  {%- for note in series.footnotes %}
  #par(hanging-indent: 1.2em)[#box(width: 1.2em)[{{ note.mark }}]{{ <stacked lines={note.lines}/> }}]
  {%- endfor %}
  {{ <paragraphs lines={series.notes}/> }}{{ <paragraphs lines={series.remark_lines}/> -}}
]
{%- endif %}
]
{%- endcomponent results_table %}

{% component plots(series, height: string = "52mm", @text) -%}
{% for plot in series.plots %}
#block(breakable: false, above: 1.5em, below: 1.5em, figure(alt: "{{ plot.description }}", {
  block(width: 100%, below: 6pt, align(left, text(size: 7.5pt, fill: muted)[#text(weight: "bold")[{{ series.heading[0] }}]: {{ plot.y_label }}]))
  draw-plot((
    x-label: "{{ plot.x_label }}", zero: {{ plot.zero }},
    x-ticks: ({% for tick in plot.x_ticks %}({{ tick.at }}, "{{ tick.label }}"), {% endfor %}),
    y-ticks: ({% for tick in plot.y_ticks %}({{ tick.at }}, "{{ tick.label }}"), {% endfor %}),
    limits: ({% for line in plot.limits %}({% for point in line %}({{ point[0] }}, {{ point[1] }}), {% endfor %}), {% endfor %}),
    bars: ({% for mark in plot.marks %}({{ mark.x }}, {{ mark.low }}, {{ mark.x }}, {{ mark.high }}), {% endfor %}),
    dots: ({% for mark in plot.marks %}{% if not mark.failing %}({{ mark.x }}, {{ mark.y }}), {% endif %}{% endfor %}),
    crosses: ({% for mark in plot.marks %}{% if mark.failing %}({{ mark.x }}, {{ mark.y }}), {% endif %}{% endfor %}),
  ), {{ height | safe }})
  block(above: 4pt, text(size: 7.5pt, fill: muted)[
    #box(circle(radius: 1.8pt, fill: accent), baseline: -0.5pt) {{ text.plot_result }}
    {%- if plot.limits %}#h(1.5em)#box(line(length: 14pt, stroke: (paint: luma(50), thickness: 0.7pt, dash: "dashed")), baseline: -2.2pt) {{ text.plot_limit }}{% endif %}
    {%- if plot.has_failing %}#h(1.5em)#text(fill: black, weight: "bold", size: 10pt)[×] {{ text.plot_failing }}{% endif %}
  ])
}))
{%- endfor %}
{%- endcomponent plots %}

{#- The single readings and the budgets, where the job asks for them. -#}
{% component details(series) -%}
{% for part in [...([series.readings] if series.readings else []), ...series.budgets] %}
#block(sticky: true, above: 1.5em, below: 0.7em, text(weight: "bold")[{{ <beside lines={part.heading}/> }}])
#block(width: 100%, above: 0.7em, breakable: {{ part.table.rows | length > 8 or part.table.is_tall }})[{{ <data_table table={part.table}/> }}]
{%- endfor %}
{%- endcomponent details %}

{#- The overall verdict, framed. Bold and a heavier frame tell a failure in black and white. -#}
{% component verdict_box(@words, @statements, @verdict = "") -%}
{% if verdict %}#block(width: 100%, inset: 0.9em, breakable: false, stroke: {% if verdict == "pass" %}0.6pt + accent{% else %}1.5pt + black{% endif %})[
  #set par(spacing: 0.8em)
  #par(text(weight: "bold", size: 1.08em)[{{ words.section_conformity[0] }}: {{ statements.verdict[0] }}
    {%- if words.section_conformity | length > 1 %}#linebreak()#second[{{ words.section_conformity[1] }}: {{ statements.verdict | last }}]{% endif %}])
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
  box(if measure(emblem(height: {{ height | safe }})).width > 48mm { emblem(width: 48mm) } else { emblem(height: {{ height | safe }}) })
}
{%- endif %}{% endfor %}
{%- endcomponent emblems %}

{% component lab_address(@lab, @text) -%}
{% if lab.address %}{{ lab.address }}{% endif %}
{%- if lab.accreditation %}#linebreak(){{ text.accreditation }}: #box[{{ lab.accreditation }}]{% endif %}
{%- endcomponent lab_address %}

{% component lab_contact(@lab) -%}
{{ [lab[key] for key in ["phone", "email", "website"] if lab[key]] | join(sep=" · ") }}
{%- endcomponent lab_contact %}

{#- Date of issue, who did and who approved the work, and room for a signature. -#}
{% component approval(room: string = "13mm", @facts, @style, @text) -%}
{% if facts.approval %}#block(breakable: false, width: 100%, grid(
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
    {%- if style.signature_image %} image("{{ style.signature_image }}", alt: "{{ text.signature }}", height: 100%),{% endif %}{% endif %}),
  {%- endfor %}
)){% endif %}
{%- endcomponent approval %}

{#- It takes no room, so it never stands alone on a page. -#}
{% component end_mark(@text) -%}
#place(dy: 1.1em, block(width: 100%, grid(
  columns: (1fr, auto, 1fr), column-gutter: 3mm, align: horizon,
  line(length: 100%, stroke: hairline), text(size: 0.85em, fill: muted)[{{ text.end }}], line(length: 100%, stroke: hairline),
)))
{%- endcomponent end_mark %}
