{#- Goes before every design, so that even two lines make a valid PDF/A. -#}
#set document(
  title: "{{ document.title }}",
  {%- if lab.name %}
  author: "{{ lab.name }}",
  {%- endif %}
  date: datetime(year: {{ document.year }}, month: {{ document.month }}, day: {{ document.day }}),
)
#set text(
  lang: "{{ document.languages[0] }}",
  font: (
    {%- for font in style.fonts %}
    {%- if font == "Noto Sans" and document.has_loose_accents %}(name: "DejaVu Sans", covers: regex("[`´¨¯¸ˆˇ˘-˝]")), {% endif -%}
    "{{ font }}", {% endfor -%}
  ),
  size: 9.5pt,
  number-width: "tabular",
  number-type: "lining",
  hyphenate: false,
  overhang: false,
)
// The pages are set closer where that spares a nearly empty last one.
#let tight = {{ document.is_tight or false }}
{{ <helpers/> }}
// Above a table that goes on from the page before. It is not in the table's header, which would be laid out twice for it.
#let continued-heading = context {
  let (this, top-margin) = (here().page(), if type(page.margin) == dictionary { page.margin.at("top", default: auto) } else { page.margin })
  let distance = if top-margin == auto { 2.5 / 21 * calc.min(page.width, page.height) } else { top-margin }
  for (start, end) in query(<table-start>).zip(query(<table-end>)) {
    if start.location().page() < this and this <= end.location().page() {
      let left-edge = start.location().position().x - 0.55em
      let title = text(size: 0.85em, weight: "bold", start.value.clusters().slice(0, calc.min(100, start.value.clusters().len())).join())
      place(top + left, dx: left-edge, dy: distance - 1.15em, title)
    }
  }
}
#set page(
  paper: "{{ style.paper }}",
  footer: text(size: 8pt)[{{ certificate.number | default(value="") }}#h(1fr){{ <page_number/> }}],
  background: continued-heading,
  {%- if draft %}
  foreground: pdf.artifact(rotate(-40deg, align(center, text(size: 84pt, weight: "bold", fill: rgb(190, 30, 30, 42), "{{ words.draft | join(sep="\n") }}")))),
  {%- endif %}
)
{%- if document.has_long_words %}
#show regex("[!-~À-ɏ]{25,}"): word => {
  // A very small space lets a line break: after each hyphen, and anywhere in a long part between them.
  let parts = word.text.split("-").map(part => if part.len() > 20 { part.clusters().chunks(if part.len() > 200 { 10 } else { 1 }).map(array.join).join(h(0.001pt)) } else { part })
  parts.join("-" + h(0.001pt))
}
{%- endif %}

