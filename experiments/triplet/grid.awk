# Lays out a learning curve over two corpora as Table 8 does, with a row for each size of the first.
# † marks a UAS above the first of its row with p < 0.05, and ‡ one below it.
BEGIN { FS = "\t" }
NR == 1 { header = "| " $1 " by " $2 " |"; rule = "| ---: |"; next }
!($1 in row) { order[++rows] = $1; row[$1] = "| " $1 " |"; first = $4 }
rows == 1 { header = header " " $2 " |"; rule = rule " --- |" }
{ row[$1] = row[$1] " " $4 ($6 == "-" || $6 >= 0.05 ? "" : $4 > first ? " †" : " ‡") " |" }
END {
  print header "\n" rule
  for (i = 1; i <= rows; i++) print row[order[i]]
  print ""
}
