package org.madinlp.treebank.check;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.madinlp.text.BadInputException;

/** Reads the BNF notation of one pattern. */
final class ExpressionReader {
  private static final int DEEPEST = 30;
  private static final String END = "";

  /** A mark, a name, or an item: a label, after a form and a slash if the form matters. */
  private static final Pattern TOKEN =
      Pattern.compile("[(){}\\[\\]|!]|<[^<>\\h]+>|(?:\"([^\\h]+?)\"/)?[^\\h(){}\\[\\]|!]+");

  private final Matcher tokens;
  private final Map<String, Expression> names;
  private final Function<String, BadInputException> error;
  private String token = END;

  private ExpressionReader(
      String text, Map<String, Expression> names, Function<String, BadInputException> error) {
    this.tokens = TOKEN.matcher(text);
    this.names = names;
    this.error = error;
  }

  /** The pattern, which may use names that are defined by now. */
  static Expression read(
      String text, Map<String, Expression> names, Function<String, BadInputException> error) {
    ExpressionReader reader = new ExpressionReader(text, names, error);
    reader.advance();
    return reader.choice(END, 0);
  }

  private void advance() {
    token = tokens.find() ? tokens.group() : END;
  }

  private Expression choice(String closer, int depth) {
    List<Expression> options = new ArrayList<>(List.of(sequence(depth)));
    while (token.equals("|")) {
      advance();
      options.add(sequence(depth));
    }
    if (!token.equals(closer)) {
      throw error.apply("expected " + show(closer) + ", found " + show(token));
    }
    if (!closer.equals(END)) {
      advance();
    }
    return options.size() == 1 ? options.get(0) : Expression.choice(options);
  }

  private Expression sequence(int depth) {
    List<Expression> parts = new ArrayList<>();
    do {
      parts.add(part(depth));
    } while (!endsSequence());
    return parts.size() == 1 ? parts.get(0) : Expression.sequence(parts);
  }

  private boolean endsSequence() {
    return List.of(END, "|", ")", "]", "}").contains(token);
  }

  private Expression part(int depth) {
    if (endsSequence()) {
      throw error.apply("expected a label, a name or a bracket, found " + show(token));
    } else if (depth > DEEPEST) {
      throw error.apply("the pattern is nested deeper than " + DEEPEST + " levels");
    }
    String first = token;
    String quotedForm = tokens.group(1);
    advance();
    return switch (first) {
      case "(" -> choice(")", depth + 1);
      case "[" -> Expression.optional(choice("]", depth + 1));
      case "{" -> Expression.repeated(choice("}", depth + 1));
      case "!" -> {
        Expression excluded = part(depth + 1);
        yield Expression.one(symbol -> !excluded.matches(List.of(symbol)));
      }
      default -> {
        if (quotedForm != null) {
          yield item(quotedForm::equals, first.substring(quotedForm.length() + "\"\"/".length()));
        }
        yield first.startsWith("<") ? named(first) : item(first);
      }
    };
  }

  private Expression named(String name) {
    Expression expression = names.get(name);
    if (expression == null) {
      throw error.apply(name + " is not defined on an earlier line");
    }
    return expression;
  }

  private static Expression item(String text) {
    int slash = text.lastIndexOf('/');
    return item(glob(slash < 0 ? "*" : text.substring(0, slash)), text.substring(slash + 1));
  }

  private static Expression item(Predicate<String> form, String labelGlob) {
    Predicate<String> label = glob(labelGlob);
    return Expression.one(symbol -> label.test(symbol.label()) && form.test(symbol.form()));
  }

  /** An asterisk stands for any characters. */
  private static Predicate<String> glob(String glob) {
    String[] pieces = glob.split("\\*", -1);
    if (pieces.length == 1) {
      return glob::equals;
    }
    String last = pieces[pieces.length - 1];
    return text -> {
      int position = text.startsWith(pieces[0]) ? pieces[0].length() : -1;
      for (int i = 1; i < pieces.length - 1 && position >= 0; i++) {
        int found = text.indexOf(pieces[i], position);
        position = found < 0 ? -1 : found + pieces[i].length();
      }
      return position >= 0 && position <= text.length() - last.length() && text.endsWith(last);
    };
  }

  private static String show(String token) {
    return token.equals(END) ? "the end of the pattern" : "'" + token + "'";
  }
}
