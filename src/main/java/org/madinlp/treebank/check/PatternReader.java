package org.madinlp.treebank.check;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.madinlp.text.BadInputException;
import org.madinlp.text.LineReader;
import org.madinlp.text.Source;
import org.madinlp.treebank.check.Patterns.Repair;
import org.madinlp.treebank.check.Patterns.Rule;

/** Reads a pattern file, whose notation docs/check.md describes. */
final class PatternReader {
  private static final String LABELS = "<label>";
  private static final Expression ANYTHING = Expression.repeated(Expression.one(symbol -> true));
  private static final Pattern DEFINITION = Pattern.compile("(<[^<> ]+>) ?=(.*)");
  private static final Pattern REPAIR =
      Pattern.compile("(fix|suggest) ([^ ()*|]+) for (.+?)::=(.*)");
  private static final Pattern RULE = Pattern.compile("(.+?)::=(.*)");

  /**
   * A line with those that continue it.
   *
   * @param comment the line above it, if that is a comment
   */
  private record Statement(long line, String text, String comment) {}

  private final String file;
  private final Map<String, Expression> names = new HashMap<>();
  private final List<Rule> rules = new ArrayList<>();
  private final List<Repair> repairs = new ArrayList<>();
  private Rule labels = new Rule(Level.WORDS, ANYTHING, ANYTHING, "");
  private @Nullable Level level;

  private PatternReader(String file) {
    this.file = file;
  }

  static Patterns read(Source source) {
    PatternReader reader = new PatternReader(source.name());
    statements(source).forEach(reader::add);
    if (reader.rules.isEmpty() && !reader.names.containsKey(LABELS)) {
      throw new BadInputException(source.name(), "the file has no pattern");
    }
    return new Patterns(reader.labels, List.copyOf(reader.rules), List.copyOf(reader.repairs));
  }

  private static List<Statement> statements(Source source) {
    List<Statement> statements = new ArrayList<>();
    try (LineReader lines = LineReader.open(source, null)) {
      String comment = "";
      for (String line; (line = lines.readLine()) != null; ) {
        String text = line.replaceAll("[\\h\\v]+", " ").strip();
        if (text.startsWith("|") && !statements.isEmpty()) {
          Statement start = statements.remove(statements.size() - 1);
          statements.add(new Statement(start.line(), start.text() + " " + text, start.comment()));
        } else if (!text.isEmpty() && !text.startsWith("#")) {
          statements.add(new Statement(lines.lineNumber(), text, comment));
        }
        comment = text.startsWith("#") ? text.substring(1).strip() : "";
      }
    }
    return statements;
  }

  private void add(Statement statement) {
    String text = statement.text();
    Matcher definition = DEFINITION.matcher(text);
    Matcher repair = REPAIR.matcher(text);
    Matcher rule = RULE.matcher(text);
    if (definition.matches()) {
      define(definition.group(1), expression(definition.group(2), statement), statement);
    } else if (repair.matches()) {
      Rule condition = rule(repair.group(3), repair.group(4), statement);
      repairs.add(new Repair(condition, repair.group(2), repair.group(1).equals("fix")));
    } else if (text.startsWith("fix ") || text.startsWith("suggest ")) {
      throw error(statement, "expected 'fix|suggest LABEL for LABELS ::= PATTERN'");
    } else if (rule.matches()) {
      rules.add(rule(rule.group(1), rule.group(2), statement));
    } else {
      level =
          Arrays.stream(Level.values())
              .filter(candidate -> candidate.heading().equals(text))
              .findFirst()
              .orElseThrow(
                  () ->
                      error(
                          statement,
                          "expected 'LABELS ::= PATTERN', '<name> = PATTERN', " + headings()));
    }
  }

  private void define(String name, Expression expression, Statement statement) {
    if (names.putIfAbsent(name, expression) != null) {
      throw error(statement, name + " is defined twice");
    } else if (name.equals(LABELS)) {
      labels = new Rule(Level.WORDS, expression, ANYTHING, "No such label" + place(statement));
    }
  }

  private Rule rule(String left, String right, Statement statement) {
    if (level == null) {
      throw error(statement, "a rule must come after " + headings());
    } else if (right.contains("::=")) {
      throw error(statement, "a rule has one ::=");
    }
    String demand =
        statement.comment().isEmpty()
            ? "Expected " + right.strip()
            : statement.comment().replaceFirst("\\.$", "");
    return new Rule(
        level,
        expression(left, statement),
        expression(right, statement),
        demand + place(statement));
  }

  private String place(Statement statement) {
    return " (" + file.replaceFirst(".*[/\\\\]", "") + ":" + statement.line() + ")";
  }

  private static String headings() {
    return String.join(" or ", Arrays.stream(Level.values()).map(Level::heading).toList());
  }

  private Expression expression(String text, Statement statement) {
    return ExpressionReader.read(text, names, cause -> error(statement, cause));
  }

  private BadInputException error(Statement statement, String cause) {
    return new BadInputException(file, statement.line(), cause);
  }
}
