# Turns the tab-separated tables that madi train prints into Markdown.
BEGIN { FS = "\t" }
NF < 2 { print $0 (NF ? "\n" : ""); rows = 0; next }
{
  line = rule = "|"
  for (i = 1; i <= NF; i++) {
    line = line " " $i " |"
    rule = rule " ---: |"
  }
  print line
  if (!rows++) print rule
}
END { print "" }
