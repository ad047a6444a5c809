{#- Any of the tables in the context. -#}
{% component data_table(table) -%}
#data-table(
  (
  {%- for column in table.columns %}
    {#- A point's verdict is never broken. #}
    {%- set is_whole = column.key == "verdict" and table.columns[0].key == "number" %}
    (
      heading: [#text(weight: "bold")[{{ <stacked lines={column.heading}/> }}]
        {%- if column.heading and (column.symbol or column.unit) %}#linebreak(){% endif %}
        {%- if column.symbol %}{{ <symbol parts={column.symbol_parts or [column.symbol, ""]}/> }}{% endif %}
        {%- if column.symbol and column.unit %} \/ {% endif %}
        {%- if column.unit %}{{ column.unit }}{% endif %}],
      words: ({% for word in column.heading_words %}"{{ word }}", {% endfor %}),
      narrowest: ({% for text in column.widest if is_whole else column.narrowest %}"{{ text }}", {% endfor %}),
      widest: ({% for text in column.widest %}"{{ text }}", {% endfor %}),
      weight: "{{ "bold" if column.key in ["verdict", "source"] else "regular" }}",
      numeric: {{ column.numeric }},
      grows: {{ column.key not in ["number", "notes"] }},
    ),
  {%- endfor %}
  ),
  {{ table.rows | length > 8 and not table.may_wrap }},
  {{ not table.is_tall }},
  ({% for gap in table.gaps %}("{{ gap[0] }}", "{{ gap[1] }}"), {% endfor %}),
  gap => (
  {%- for row in table.rows %}
    {#- The prelude finds the table's pages by these. #}
    {%- set edge = "" if not table.continued else "table-start" if loop.first else "table-end" if loop.last else "" %}
    {% for cell in row.cells -%}
      {%- set bold = row.marked and table.columns[loop.index0].key in ["verdict", "source"] -%}
      {% if row.marked %}marked({% endif %}{% if bold %}text(weight: "bold", {% endif %}"{{ cell.text }}"
      {%- if edge and loop.first %} + [#metadata("{{ table.continued }}")<{{ edge | safe }}>]{% endif %}
      {%- if row.anchor and loop.first %} + [#metadata("{{ row.anchor }}")<row>]{% endif %}
      {%- if cell.gap is defined %} + gap.at({{ cell.gap }}){% endif %}
      {%- if cell.unit %} + "{{ cell.unit }}"{% endif %}
      {%- if cell.unit_gap is defined %} + gap.at({{ cell.unit_gap }}){% endif %}
      {%- if cell.second %} + linebreak() + second("{{ cell.second }}"){% endif %}
      {%- if bold %}){% endif %}{% if row.marked %}){% endif %}, {% endfor %}
  {%- endfor %}
  ),
)
{%- endcomponent data_table %}

{#- A series' results, with the footnotes and sentences that belong to them, its summary and its fit. -#}
{% component results_table(series) -%}
{#- A short table stays on one page with its notes. -#}
{% set is_short = series.table.rows | length <= 8 and not series.table.is_tall -%}
{% set has_few_notes = series.footnotes | length <= 4 and not series.remark_lines -%}
{% if is_short and has_few_notes %}#block(width: 100%, breakable: false){% else %}#{% endif %}[
{% if series.table.rows %}{{ <data_table table={series.table}/> }}{% endif %}
{%- for model in series.models %}
{{ <model model={model}/> }}
{%- endfor %}
{%- if series.footnotes or series.notes_beside_models or series.remark_lines %}
#block(above: 0.8em)[
  #set text(size: 0.88em)
  #set par(spacing: 0.75em, leading: 0.5em)
  {%- for note in series.footnotes %}
  #par(hanging-indent: 1.2em)[#box(width: 1.2em)[{{ note.mark }}]{{ <stacked lines={note.lines}/> }}]
  {%- endfor %}
  {{ <paragraphs lines={series.notes_beside_models}/> }}{{ <paragraphs lines={series.remark_lines}/> -}}
]
{%- endif %}
]
{%- if series.summary_table %}
#block(width: 100%, above: 1.1em, breakable: {{ series.summary_table.rows | length > 8 }})[{{ <data_table table={series.summary_table}/> }}]
{%- endif %}
{%- if series.quantities_table %}
{{ <captioned part={series.quantities_table}/> }}
{%- endif %}
{%- if series.curve %}
{{ <curve curve={series.curve}/> }}
{%- endif %}
{%- endcomponent results_table %}

{#- A table under a heading of its own. -#}
{% component captioned(part) -%}
#block(sticky: true, above: 1.5em, below: 0.7em, text(weight: "bold")[{{ <beside lines={part.heading}/> }}])
#block(
  width: 100%, above: 0.7em, breakable: {{ part.table.rows | length > 8 or part.table.is_tall }},
)[{{ <data_table table={part.table}/> }}]
{%- endcomponent captioned %}

{#- A fit's equation and coefficients. -#}
{% component curve(curve) -%}
#block(width: 100%, above: 1.5em, breakable: false)[
  #block(below: 0.8em, text(weight: "bold")[{{ <beside lines={curve.heading}/> }}])
  #block(below: 0.9em)[{{ <maths source={curve.maths} alt={curve.equation[0]}/> }}]
  {{ <data_table table={curve.table}/> }}
  #block(above: 0.8em, text(size: 0.88em)[{{ <paragraphs lines={curve.notes}/> }}])
]
{%- endcomponent curve %}

{#- Figures, at their own size where that fits. -#}
{% component figures(pictures) -%}
{% for picture in pictures %}
#block(width: 100%, above: 1.5em, below: 1.5em, breakable: false, {
  let picture = image.with("{{ picture.file }}", alt: "{{ picture.caption[0] }}")
  layout(area => {
    let own = measure(picture())
    align(center, picture(width: own.width * calc.min(1, area.width / own.width, 85mm / own.height)))
  })
  block(width: 100%, above: 0.7em, align(center, text(size: 0.88em)[{{ <stacked lines={picture.caption}/> }}]))
})
{%- endfor %}
{%- endcomponent figures %}

{#- A series' further tables and its figures, where the job has them. -#}
{% component details(series) -%}
{% for part in [series.readings or none, series.curve?.look_up or none, ...series.budgets] %}
{% if part %}{{ <captioned part={part}/> }}{% endif %}
{%- endfor %}
{%- if series.pictures %}{{ <figures pictures={series.pictures}/> }}{% endif %}
{%- endcomponent details %}

{#- What follows the series: the checks, and the figures of the job as a whole. -#}
{% component further_results(@checks_table = none, @pictures = []) -%}
{% if checks_table %}
== {{ <beside lines={checks_table.heading}/> }}
{{ <data_table table={checks_table.table}/> }}
{% endif %}
{{- <figures pictures={pictures}/> }}
{%- endcomponent further_results %}
