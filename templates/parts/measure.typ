{#- The Typst function behind every table. -#}
{% component table_functions() -%}
// Widths and, where no cell wraps, heights are worked out here: Typst's automatic ones lay every cell out again.
#let data-table(columns, single-lines, whole-rows, gaps, cells) = layout(area => {
  let inset = 0.55em.to-absolute()
  let width(body) = measure(body).width + 0.3pt
  let widest(texts, ..style) = calc.max(0pt, ..texts.map(body => width(text(..style, body))))
  let side(column) = if column.numeric { right } else { left }

  // Text keeps its distance from the numbers that end just before it.
  let indents = columns.enumerate().map(((x, column)) => {
    let follows-numbers = x > 0 and columns.at(x - 1).numeric and not column.numeric
    if follows-numbers { 2.2 * inset } else { inset }
  })

  // What each column needs at least, and how much more it would like so that nothing wraps.
  let least = columns.zip(indents).map(((column, indent)) => {
    let heading = widest(column.words, size: 0.9em, weight: "bold")
    calc.max(heading, widest(column.narrowest, weight: column.weight)) + indent + inset
  })
  let full = columns.map(column => widest(column.widest, weight: column.weight))
  let wishes = full.zip(indents, least).map(((full, indent, own)) => {
    calc.max(0pt, calc.min(full + indent + inset, area.width / 2) - own)
  })

  // A table that is too wide is set smaller. Spare room goes to text that would wrap, and then to all.
  let scale = calc.min(1, area.width / least.sum())
  let spare = calc.max(0pt, area.width - least.sum())
  let granted = if wishes.sum() > spare { spare / wishes.sum() } else { 1 }
  let growing = calc.max(1, columns.filter(column => column.grows).len())
  let each = (spare - wishes.sum() * granted) / growing
  let widths = columns.zip(least, wishes).map(((column, own, wish)) => {
    own * scale + wish * granted + if column.grows { each } else { 0pt }
  })

  // A table that fills a page has closer rows.
  let cells = cells(gaps.map(((room, own)) => h((width(room) - width(own)) * scale)))
  let usual = if cells.len() > 30 * columns.len() { 0.34em } else { 0.44em }
  let padding = if tight { usual - 0.1em } else { usual }

  let wraps = not single-lines or granted < 1 or calc.max(..full) > area.width / 3
  let height = if wraps { auto } else {
    let one-line = columns.map(column => column.widest).flatten().join()
    measure(one-line, width: 1e4pt).height * scale + 2 * padding
  }

  let heading(column) = table.cell(
    fill: accent.lighten(93%), align: bottom + side(column), text(size: 0.9em, column.heading),
  )
  set text(size: scale * 1em)
  set par(leading: 0.45em, justify: false)
  set table.cell(breakable: false) if wraps and whole-rows
  table(
    columns: widths,
    rows: (auto, height),
    align: columns.map(side),
    inset: indents.map(indent => (left: indent * scale, right: inset * scale, y: padding)),
    stroke: (x: none, y: hairline),
    table.hline(stroke: 0.7pt + accent),
    table.header(..columns.map(heading), table.hline(stroke: 0.5pt + accent)),
    ..cells,
  )
})
#let marked(body) = table.cell(fill: luma(232), body)
{%- endcomponent table_functions %}
