# The UAS of the words that end in some particles. Reads a gold file and two parses, in KLUE's format.
BEGIN { FS = "\t" }
FNR == 1 { file++; word = 0 }
$1 !~ /^[0-9]+$/ { next }
{ word++ }
file == 1 {
  head[word] = $5
  particle[word] = $4 ~ /JKS$/ ? "이/가" : $4 ~ /JKO$/ ? "을/를" : $4 !~ /JX$/ ? "" : $2 ~ /도$/ ? "도" : $2 ~ /(은|는)$/ ? "은/는" : ""
}
{ right[particle[word], file] += $5 == head[word] }
END {
  print "| particle | words | nearest candidate | Japanese alone |\n| --- | ---: | ---: | ---: |"
  for (i = 1; i <= split("이/가 도 은/는 을/를", names, " "); i++) {
    n = right[names[i], 1]
    printf "| %s | %d | %.1f | %.1f |\n", names[i], n, 100 * right[names[i], 2] / n, 100 * right[names[i], 3] / n
  }
}
