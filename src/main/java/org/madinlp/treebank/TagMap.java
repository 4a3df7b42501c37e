package org.madinlp.treebank;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.madinlp.sentence.Morpheme;
import org.madinlp.sentence.Tag;
import org.madinlp.text.Table;

/** Rewrites a word's morphemes by a rule file; kaist-to-sejong.tsv explains the notation. */
public final class TagMap {
  private record Output(String form, Tag tag, boolean joins, boolean replaces) {
    static Output parse(String text) {
      boolean joins = text.startsWith("<");
      boolean replaces = joins || text.startsWith("=");
      int slash = text.lastIndexOf('/');
      int begin = replaces ? 1 : 0;
      return slash < 0
          ? new Output("$0", Tag.valueOf(text.substring(begin)), joins, replaces)
          : new Output(
              text.substring(begin, slash),
              Tag.valueOf(text.substring(slash + 1)),
              joins,
              replaces);
    }
  }

  private record Rule(String tag, Pattern form, Pattern previous, List<Output> outputs) {
    static Rule parse(Table.Row row) {
      return new Rule(
          row.get(0),
          pattern(row.get(1)),
          pattern(row.get(2)),
          row.words(3).stream().map(Output::parse).toList());
    }
  }

  private static final Pattern ANY = Pattern.compile(".*", Pattern.DOTALL);

  private final Map<String, List<Rule>> rulesByTag;

  private TagMap(List<Rule> rules) {
    rulesByTag = rules.stream().collect(Collectors.groupingBy(Rule::tag));
  }

  public static TagMap load(String name) {
    return new TagMap(Table.shipped("treebank/" + name).stream().map(Rule::parse).toList());
  }

  public boolean knows(String tag) {
    return rulesByTag.containsKey(tag);
  }

  /** The morphemes, without spans. One that no rule matches stays, and must have a Sejong tag. */
  public List<Morpheme> apply(List<String> forms, List<String> tags) {
    List<Morpheme> morphemes = new ArrayList<>();
    for (int i = 0; i < forms.size(); i++) {
      if (!rewrite(forms.get(i), tags.get(i), morphemes)) {
        morphemes.add(new Morpheme(forms.get(i), Tag.valueOf(tags.get(i)), 0, 0));
      }
    }
    return morphemes;
  }

  private boolean rewrite(String form, String tag, List<Morpheme> done) {
    for (Rule rule : rulesByTag.getOrDefault(tag, List.of())) {
      Matcher matcher = rule.form().matcher(form);
      if (matcher.matches() && rule.previous().matcher(last(done)).matches()) {
        for (Output output : rule.outputs()) {
          String previous = output.replaces() ? done.remove(done.size() - 1).form() : "";
          String start = output.joins() ? previous : "";
          done.add(new Morpheme(start + expand(output.form(), matcher), output.tag(), 0, 0));
        }
        return true;
      }
    }
    return false;
  }

  private static String last(List<Morpheme> morphemes) {
    return morphemes.isEmpty() ? "" : morphemes.get(morphemes.size() - 1).toString();
  }

  private static String expand(String template, Matcher matcher) {
    int dollar = template.indexOf('$');
    return dollar < 0
        ? template
        : template.substring(0, dollar)
            + matcher.group(template.charAt(dollar + 1) - '0')
            + template.substring(dollar + 2);
  }

  private static Pattern pattern(String column) {
    return column.equals("*") ? ANY : Pattern.compile(column);
  }
}
