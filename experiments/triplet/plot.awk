# Draws our learning curves beside the paper's, as SVG. Its files are, in order, the grids of triplet
# augmented, triplet concatenated and distance augmented, and table-8.tsv.
BEGIN { FS = "\t"; LOW = 76; HIGH = 87; TOP = 40; BOTTOM = 300; WIDTH = 340 }
FNR == 1 { file++ }
$1 !~ /^[0-9]+$/ { next }

# A row's last cell has the most Japanese, so it overwrites those before it.
file <= 3 {
  if ($2 == 0) size[1, ++count[file]] = $1
  if (file == 2) uas[1, 3, count[file]] = $4
  else uas[1, (file == 1 ? 1 : 4) + ($2 > 0), count[file]] = $4
}
file == 4 {
  size[2, n = ++count[4]] = $1
  uas[2, 1, n] = $2; uas[2, 2, n] = $3; uas[2, 4, n] = $4; uas[2, 5, n] = $5
}

function x(panel, point) { return 70 + (panel - 1) * (WIDTH + 70) + (point - 1) * WIDTH / 7 }
function y(value) { return BOTTOM - (value - LOW) * (BOTTOM - TOP) / (HIGH - LOW) }
function text(left, top, anchor, words) {
  printf "<text x='%d' y='%d' text-anchor='%s'>%s</text>\n", left, top, anchor, words
}
function line(points, colour, dashes) {
  printf "<polyline points='%s' fill='none' stroke='%s' stroke-width='%d'%s/>\n", points, colour,
    colour == "#ddd" ? 1 : 2, dashes ? " stroke-dasharray='" dashes "'" : ""
}

function draw(panel, title,    value, point, series, points) {
  text(x(panel, 4.5), TOP - 18, "middle", title)
  text(x(panel, 4.5), BOTTOM + 38, "middle", "Korean training sentences")
  for (value = LOW; value <= HIGH; value += 2) {
    line(sprintf("%d,%d %d,%d", x(panel, 1), y(value), x(panel, 8), y(value)), "#ddd")
    text(x(panel, 1) - 8, y(value) + 4, "end", value)
  }
  for (point = 1; point <= 8; point++) text(x(panel, point), BOTTOM + 18, "middle", size[panel, point])
  for (series = 1; series <= 5; series++) {
    points = ""
    for (point = 1; point <= 8; point++) {
      value = uas[panel, series, point]
      if (value >= LOW) points = points sprintf("%d,%d ", x(panel, point), y(value))
    }
    if (points) line(points, colours[series], dashing[series])
  }
}

END {
  split("#0072b2;#0072b2;#009e73;#d55e00;#d55e00", colours, ";")
  split("6,4;;2,3;6,4;", dashing, ";")
  split("Triplet, Korean alone;Triplet with Japanese, augmented;" \
    "Triplet with Japanese, concatenated;Distance, Korean alone;Distance with Japanese, augmented",
    names, ";")
  print "<svg xmlns='http://www.w3.org/2000/svg' width='850' height='420' viewBox='0 0 850 420'"
  print "  font-family='sans-serif' font-size='13'>"
  print "<title>UAS by the amount of Korean training data</title>"
  print "<rect width='850' height='420' fill='white'/>"
  text(24, y((LOW + HIGH) / 2), "middle", "UAS")
  draw(1, "Madi, on KLUE-DP")
  draw(2, "As published, on the Penn Korean Treebank")
  for (series = 1; series <= 5; series++) {
    left = 70 + (series > 3) * (WIDTH + 70)
    top = 364 + (series - 1) % 3 * 20
    line(sprintf("%d,%d %d,%d", left, top, left + 26, top), colours[series], dashing[series])
    text(left + 32, top + 4, "start", names[series])
  }
  print "</svg>"
}
