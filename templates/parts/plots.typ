{#- A series' plots, each with its legend. -#}
{% component plots(series, height: string = "52mm", @text) -%}
{% for plot in [plot for plot in series.plots if not plot.is_repeated] %}
{%- set filled = plot.pair.filled if plot.pair else plot.marks %}
{%- set hollow = plot.pair.hollow if plot.pair else [] %}
#block(breakable: false, above: 1.5em, below: 1.5em, figure(alt: "{{ plot.description }}", {
  let small = text.with(size: 7.5pt, fill: muted)
  let caption = small[#text(weight: "bold")[{{ series.title if plot.pair and series.title else series.heading[0] }}]: {{ plot.y_label }}]
  block(width: 100%, below: 6pt, align(left, caption))
  draw-plot((
    x-label: "{{ plot.x_label }}",
    zero: {{ plot.zero }},
    x-ticks: ({% for tick in plot.x_ticks %}({{ tick.at }}, "{{ tick.label }}"), {% endfor %}),
    y-ticks: ({% for tick in plot.y_ticks %}({{ tick.at }}, "{{ tick.label }}"), {% endfor %}),
    {%- for key in ["limits", "acceptance"] %}
    {{ key }}: (
      {%- for line in plot[key] %}
      ({% for point in line %}({{ point[0] }}, {{ point[1] }}), {% endfor %}),
      {%- endfor %}
    ),
    {%- endfor %}
    {%- set all = [...filled, ...hollow] %}
    bars: ({% for mark in all %}({{ mark.x }}, {{ mark.low }}, {{ mark.x }}, {{ mark.high }}), {% endfor %}),
    dots: ({% for mark in filled %}{% if not mark.failing %}({{ mark.x }}, {{ mark.y }}), {% endif %}{% endfor %}),
    rings: ({% for mark in hollow %}({{ mark.x }}, {{ mark.y }}), {% endfor %}),
    crosses: ({% for mark in all %}{% if mark.failing %}({{ mark.x }}, {{ mark.y }}), {% endif %}{% endfor %}),
  ), {{ height | safe }})
  let dashes = line(length: 14pt, stroke: (paint: luma(50), thickness: 0.7pt, dash: "dashed"))
  let dots = line(length: 14pt, stroke: (paint: luma(50), thickness: 0.7pt, dash: "densely-dotted"))
  let cross = text(fill: black, weight: "bold", size: 10pt)[×]
  let gap = h(1.5em, weak: true)
  block(above: 4pt, small[
        #box[#box(circle(radius: 1.8pt, fill: accent), baseline: -0.5pt) {{ plot.pair?.filled_legend or plot.legend or text.plot_result }}]
    {%- if plot.pair %}#gap#box[#box(circle(radius: 1.8pt, stroke: 0.7pt + accent), baseline: -0.5pt) {{ plot.pair.hollow_legend }}]{% endif %}
    {%- if plot.limits %}#gap#box[#box(dashes, baseline: -2.2pt) {{ text.plot_limit }}]{% endif %}
    {%- if plot.acceptance %}#gap#box[#box(dots, baseline: -2.2pt) {{ text.plot_acceptance }}]{% endif %}
    {%- if plot.has_failing %}#gap#box[#cross {{ text.plot_failing }}]{% endif %}
  ])
}))
{%- endfor %}
{%- endcomponent plots %}

{#- The Typst function that draws one. Its coordinates run from 0 to 100, left to right and bottom to top. -#}
{% component plot_functions() -%}
#let draw-plot(plot, height) = layout(area => {
  set text(size: 7.5pt, fill: muted)
  let height = if tight { 0.82 * height } else { height }
  let left-room = calc.max(..plot.y-ticks.map(((_, label)) => measure(label).width)) + 6pt
  let (w, h) = (area.width - left-room - 8pt, height - 28pt)
  let (dx, dy) = (w / 100, h / 100)
  let at(x, y) = (left-room + x * dx, 2pt + h - y * dy)

  // Many straight lines as one curve, which is much faster than a shape for each.
  let strokes(stroke, lines) = {
    let segments = lines.map(((x, y, u, v)) => (curve.move(at(x, y)), curve.line(at(u, v))))
    place(curve(stroke: stroke, ..segments.flatten()))
  }
  let dashed(points, dash) = place(curve(
    stroke: (paint: luma(50), thickness: 0.7pt, dash: dash),
    curve.move(at(..points.first())),
    ..points.map(point => curve.line(at(..point))),
  ))
  let cross((x, y)) = {
    let (cx, cy) = (3pt / dx, 3pt / dy)
    ((x - cx, y - cy, x + cx, y + cy), (x - cx, y + cy, x + cx, y - cy))
  }
  let label(x, y, width, side, body) = place(dx: x, dy: y, box(width: width, align(side, body)))

  let grid-lines = plot.x-ticks.map(((x, _)) => (x, 0, x, 100)) + plot.y-ticks.map(((y, _)) => (0, y, 100, y))
  let axes = ((0, 0, 100, 0), (0, 0, 0, 100), (0, plot.zero, 100, plot.zero))
  let size = if plot.dots.len() > 80 { 2pt } else { 3.6pt }
  block(width: 100%, height: height, {
    strokes(0.3pt + luma(222), grid-lines)
    strokes(0.5pt + luma(120), axes)
    for points in plot.limits { dashed(points, "dashed") }
    for points in plot.at("acceptance", default: ()) { dashed(points, "densely-dotted") }
    strokes(size / 5 + accent, plot.bars)
    let discs(paint, size, places) = strokes(
      (paint: paint, thickness: size, cap: "round"), places.map(((x, y)) => (x, y, x + 0.001, y)),
    )
    discs(accent, size, plot.dots)
    let rings = plot.at("rings", default: ())
    if rings != () {
      discs(accent, size + 0.7pt, rings)
      discs(white, size - 0.7pt, rings)
    }
    strokes(1.3pt + black, plot.crosses.map(cross).sum(default: ()))
    for (x, body) in plot.x-ticks { label(at(x, 0).first() - 60pt, h + 7pt, 120pt, center, body) }
    for (y, body) in plot.y-ticks { label(0pt, at(0, y).last() - 2.7pt, left-room - 4pt, right, body) }
    label(left-room, h + 20pt, w, center, plot.x-label)
  })
})
{%- endcomponent plot_functions %}
