# Turns the output of `madi evaluate --english` into table rows. A star marks p < 0.01.
function flush(  i, row) {
  if (method == "") return
  row = "| " method " | " (method ~ /^(pcfg|bilingual)/ ? size : "") " |"
  for (i = 1; i <= columns; i++) row = row " " cell[column[i]] " |"
  print row
}
BEGIN { columns = split("uprecision urecall precision recall crossing", column, " ") }
$1 == "pairs" { print; next }
$1 == "p" {
  for (i = 4; i <= NF; i++) if (split($i, pair, "=") && pair[2] < 0.01) cell[pair[1]] = cell[pair[1]] "*"
  next
}
{
  flush()
  method = $1
  for (i = 2; i <= NF; i++) { split($i, pair, "="); sub(/\(/, " (", pair[2]); cell[pair[1]] = pair[2] }
}
END { flush() }
