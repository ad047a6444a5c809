{#- The record that `calcert self-test` writes. -#}
#set page(margin: (x: 18mm, y: 22mm), footer: text(size: 8pt, fill: muted)[{{ document.title }}#h(1fr){{ <page_number/> }}])
#show heading: set text(size: 11pt, fill: accent)
#block(below: 1.4em, text(size: 22pt, fill: accent)[Software validation record])
{{ <fact_list items={summary}/> }}
#block(width: 100%, inset: 0.9em, above: 1.4em, stroke: {% if failed %}1.5pt + black{% else %}0.6pt + accent{% endif %}, text(weight: "bold")[{{ conclusion }}])

Each case was run through this copy of calcert. The expected values are those of the source named, or follow from its
rule where the source says “derived”. The record shows that these cases agree; the laboratory remains responsible for
judging whether they cover its use.

#block(breakable: false, grid(columns: (1fr, 1fr), column-gutter: 10mm, ..("Date", "Checked by").map(label => [#v(12mm)#block(width: 100%, stroke: (top: 0.5pt + muted), inset: (top: 4pt), label)])))

#set text(size: 8pt)
{% for group in groups %}
= {{ group.name }}
{{ <data_table table={group.table}/> }}
{% endfor %}
