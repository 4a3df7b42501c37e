package org.madinlp.constituency.shiftreduce;

import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.madinlp.constituency.shiftreduce.Feature.Query;
import org.madinlp.constituency.shiftreduce.FeatureVocabulary.Step;
import org.madinlp.constituency.shiftreduce.InputWord.Morph;
import org.madinlp.text.Table;

/** Reads a line of a feature file. The shipped {@code features.txt} describes the language. */
final class FeatureReader {
  /** How many words of the input {@code next} and {@code rest} look at. */
  private static final int HORIZON = 20;

  private static final int LONGEST_PATH = 8;
  private static final String RIVAL = "rival";
  private static final Map<String, Integer> AROUND_FOCUS =
      Map.of("before focus", -1, "focus", 0, "after focus", 1);
  private static final Pattern PLACE = Pattern.compile("-?[1-9][0-9]?");
  private static final Pattern MORPHEME = Pattern.compile("(first|last) (\\S+)");
  private static final Pattern SEARCH = Pattern.compile("(next|second) (\\S+)");

  private final Table.Row row;
  private final Ontology ontology;
  private Action.Decision decision = Action.Decision.PARSE;

  private FeatureReader(Table.Row row, Ontology ontology) {
    this.row = row;
    this.ontology = ontology;
  }

  static Feature read(Table.Row row, Ontology ontology) {
    FeatureReader reader = new FeatureReader(row, ontology);
    String[] sides = String.join(" ", row.cells()).replaceAll("\\h+", " ").split(" = ", 2);
    Query<String> left = reader.values(sides[0]);
    Query<String> values = sides.length == 1 ? left : shared(left, reader.values(sides[1]));
    return new Feature(values, reader.decision);
  }

  private static Query<String> shared(Query<String> left, Query<String> right) {
    return (state, test) -> left.any(state, v -> right.any(state, v::equals) && test.test(v));
  }

  private Query<String> values(String text) {
    List<String> path = List.of(text.split(" of ", -1));
    if (path.size() < 2 || path.size() > LONGEST_PATH) {
      throw row.error("expected a feature such as 'synt of -1', found '" + text + "'");
    }
    String attribute = path.get(0);
    List<String> rest = path.subList(1, path.size());
    Step<Morph, String> ofMorpheme = FeatureVocabulary.OF_MORPHEME.get(attribute);
    Step<ParseFrame, String> ofFrame = FeatureVocabulary.OF_FRAME.get(attribute);
    Step<InputElement.Rival, String> ofRival = FeatureVocabulary.OF_RIVAL.get(attribute);
    if (ofMorpheme != null) {
      return then(morphemes(rest), ofMorpheme);
    } else if (ofFrame != null) {
      return then(frames(rest), ofFrame);
    } else if (ofRival != null && rest.equals(List.of(RIVAL))) {
      return then(rival(), ofRival);
    } else if (attribute.equals("distance")) {
      Query<ParseFrame> frames = frames(rest);
      return (state, test) ->
          frames.any(
              state, f -> FeatureVocabulary.atLeast(Math.abs(f.end() - state.position()), test));
    }
    throw row.error("'" + rest.get(0) + "' has no attribute '" + attribute + "'");
  }

  private Query<Morph> morphemes(List<String> path) {
    Integer offset = path.size() == 1 ? AROUND_FOCUS.get(path.get(0)) : null;
    if (offset != null) {
      decision = Action.Decision.REPAIR;
      return (state, test) -> {
        Morph found = state.nearFocus(offset);
        return found != null && test.test(found);
      };
    }
    Matcher which = MORPHEME.matcher(path.get(0));
    if (!which.matches() || path.size() == 1) {
      throw row.error("expected a morpheme such as 'last noun of -1', found '" + path.get(0) + "'");
    }
    String concept = concept(which.group(2));
    boolean last = which.group(1).equals("last");
    return then(
        frames(path.subList(1, path.size())),
        (frame, test) -> {
          Morph found = frame.head().find(concept, last);
          return found != null && test.test(found);
        });
  }

  private Query<ParseFrame> frames(List<String> path) {
    if (path.size() == 1) {
      return place(path.get(0));
    }
    Step<ParseFrame, ParseFrame> part = FeatureVocabulary.PARTS.get(path.get(0));
    if (part == null) {
      throw row.error("a phrase has no part '" + path.get(0) + "'");
    }
    return then(frames(path.subList(1, path.size())), part);
  }

  private Query<ParseFrame> place(String name) {
    Matcher search = SEARCH.matcher(name);
    if (PLACE.matcher(name).matches()) {
      return at(Integer.parseInt(name));
    } else if (search.matches()) {
      return search(concept(search.group(2)), search.group(1).equals("next") ? 1 : 2);
    }
    return switch (name) {
      case RIVAL -> {
        Query<InputElement.Rival> rival = rival();
        yield (state, test) ->
            rival.any(
                state, found -> test.test(ParseFrame.word("", found.word(), state.position())));
      }
      case "end" ->
          (state, test) -> state.inputSize() > 0 && at(state.inputSize()).any(state, test);
      case "rest" ->
          (state, test) -> {
            for (int place = 1; place <= HORIZON; place++) {
              ParseFrame word = state.at(place);
              if (word != null && test.test(word)) {
                return true;
              }
            }
            return false;
          };
      default ->
          throw row.error("expected a place such as -1 or 'next noun', found '" + name + "'");
    };
  }

  private static Query<ParseFrame> at(int place) {
    return (state, test) -> {
      ParseFrame frame = state.at(place);
      return frame != null && test.test(frame);
    };
  }

  private static Query<ParseFrame> search(String concept, int occurrence) {
    return (state, test) -> {
      for (int place = 1, seen = 0; place <= HORIZON; place++) {
        ParseFrame word = state.at(place);
        if (word != null && word.head().find(concept, true) != null && ++seen == occurrence) {
          return test.test(word);
        }
      }
      return false;
    };
  }

  private Query<InputElement.Rival> rival() {
    decision = Action.Decision.CHOICE;
    return (state, test) -> {
      InputElement.Rival rival = state.rival();
      return rival != null && test.test(rival);
    };
  }

  private String concept(String name) {
    if (!ontology.knows(name)) {
      throw row.error("the ontology has no concept or tag '" + name + "'");
    }
    return name;
  }

  private static <A, B> Query<B> then(Query<A> query, Step<A, B> step) {
    return (state, test) -> query.any(state, found -> step.any(found, test));
  }
}
