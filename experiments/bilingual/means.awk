# Makes a table row of the mean and deviation of each score in `columns`, over the lines that start with `key`.
$1 == key {
  runs++
  for (i = 2; i <= NF; i++) { split($i, pair, "="); value[pair[1], runs] = pair[2]; sum[pair[1]] += pair[2] }
}
END {
  printf "| %s |", label
  count = split(columns, column, " ")
  for (i = 1; i <= count; i++) {
    mean = sum[column[i]] / runs
    squares = 0
    for (run = 1; run <= runs; run++) squares += (value[column[i], run] - mean) ^ 2
    printf (runs > 1 ? " %.2f (%.2f) |" : " %.2f |"), mean, sqrt(squares / (runs > 1 ? runs - 1 : 1))
  }
  print ""
}
