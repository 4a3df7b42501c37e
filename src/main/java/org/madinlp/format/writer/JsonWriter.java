package org.madinlp.format.writer;

import java.util.HexFormat;
import java.util.List;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.madinlp.format.writer.SentenceWriter.Heading;
import org.madinlp.sentence.DependencyTree;
import org.madinlp.sentence.Entity;
import org.madinlp.sentence.Morpheme;
import org.madinlp.sentence.NounPhrase;
import org.madinlp.sentence.PhraseTree;
import org.madinlp.sentence.Sentence;
import org.madinlp.sentence.Token;
import org.madinlp.text.Hangul;

/**
 * The format {@code json}: a line for each document, without the keys of layers that it lacks. The
 * line is made in pieces on several threads, which a JSON library's generator does not allow.
 */
public final class JsonWriter implements SentenceWriter {
  private static final int PROBABILITY_SCALE = 10_000;

  @Override
  public String begin(Heading document) {
    StringBuilder out = new StringBuilder("{");
    if (!document.isAlone()) {
      quote(out.append("\"document\":"), document.name()).append(',');
    }
    return out.append("\"sentences\":[").toString();
  }

  @Override
  public void append(OutputBuffer rendering, Sentence sentence, Heading document, long number) {
    StringBuilder out = rendering.text().append(number == 1 ? "{" : ",{");
    sentence.id().ifPresent(id -> quote(out.append("\"id\":"), id).append(','));
    appendSpan(out, sentence.begin(), sentence.end(), sentence.text()).append(',');
    sentence.phrases().ifPresent(tree -> appendPhrases(rendering, sentence, tree));
    rendering.text().append("\"tokens\":[");
    DependencyTree tree = sentence.dependencies().orElse(null);
    int word = 0;
    for (Token token : sentence.tokens()) {
      appendToken(rendering.text().append(++word == 1 ? "{" : ",{"), token, tree, word);
    }
    rendering.text().append(']');
    sentence.events().ifPresent(found -> EventJson.append(rendering, found));
    sentence.entities().ifPresent(found -> appendEntities(rendering, found));
    sentence.nounPhrases().ifPresent(found -> appendNounPhrases(rendering, found));
    rendering.text().append('}');
  }

  @Override
  public String end(@Nullable String error) {
    return error == null ? "]}\n" : quote(new StringBuilder("],\"error\":"), error) + "}\n";
  }

  private static void appendEntities(OutputBuffer rendering, List<Entity> entities) {
    rendering.text().append(",\"entities\":[");
    String separator = "{";
    for (Entity entity : entities) {
      StringBuilder out = rendering.text().append(separator);
      appendSpan(out, entity.begin(), entity.end(), entity.text());
      quote(out.append(",\"type\":"), entity.type());
      entity.value().ifPresent(value -> quote(out.append(",\"value\":"), value));
      entity.unit().ifPresent(unit -> quote(out.append(",\"unit\":"), unit));
      out.append('}');
      separator = ",{";
    }
    rendering.text().append(']');
  }

  private static void appendNounPhrases(OutputBuffer out, List<NounPhrase> phrases) {
    out.text().append(",\"nounPhrases\":[");
    String separator = "{";
    for (NounPhrase phrase : phrases) {
      appendSpan(out.text().append(separator), phrase.begin(), phrase.end(), phrase.text())
          .append('}');
      separator = ",{";
    }
    out.text().append(']');
  }

  private static StringBuilder appendSpan(StringBuilder out, int begin, int end, String text) {
    out.append("\"begin\":").append(begin).append(",\"end\":").append(end);
    return quote(out.append(",\"text\":"), text);
  }

  private static void appendPhrases(OutputBuffer out, Sentence sentence, PhraseTree tree) {
    List<Morpheme> leaves =
        sentence.tokens().stream().flatMap(t -> PhraseTree.morphemesOf(t).stream()).toList();
    out.text().append("\"phrases\":");
    appendPhrase(out, tree, leaves);
    out.text().append(',');
  }

  /** A node that has only null elements covers no morpheme, and so has no offsets. */
  private static void appendPhrase(OutputBuffer out, PhraseTree node, List<Morpheme> covered) {
    StringBuilder text = out.text().append(node.isLeaf() ? "{\"form\":" : "{\"label\":");
    quote(node.isLeaf() ? quote(text, node.form()).append(",\"tag\":") : text, node.label());
    if (!covered.isEmpty()) {
      text.append(",\"begin\":").append(covered.get(0).begin());
      text.append(",\"end\":").append(covered.get(covered.size() - 1).end());
    }
    int leaf = 0;
    String separator = ",\"children\":[";
    for (PhraseTree child : node.children()) {
      out.text().append(separator);
      appendPhrase(out, child, covered.subList(leaf, leaf + child.size()));
      leaf += child.size();
      separator = ",";
    }
    out.text().append(node.isLeaf() ? "}" : "]}");
  }

  private static void appendToken(
      StringBuilder out, Token token, @Nullable DependencyTree tree, int word) {
    appendSpan(out, token.begin(), token.end(), token.text());
    if (!token.morphemes().isEmpty()) {
      quote(out.append(",\"lemma\":"), token.lemma());
      quote(out.append(",\"upos\":"), token.upos());
    }
    if (tree != null) {
      appendArc(out, tree, word);
    }
    appendMorphemes(out, token.refined());
    out.append('}');
  }

  private static void appendArc(StringBuilder out, DependencyTree tree, int word) {
    out.append(",\"head\":").append(tree.head(word));
    quote(out.append(",\"relation\":"), tree.relation(word));
    OptionalDouble probability = tree.probability(word);
    if (probability.isPresent()) {
      // Four decimals, from integers: formatting a double would take longer than all the rest.
      int scaled = (int) Math.round(probability.getAsDouble() * PROBABILITY_SCALE);
      out.append(",\"probability\":").append(scaled / PROBABILITY_SCALE);
      int point = out.length();
      out.append(PROBABILITY_SCALE + scaled % PROBABILITY_SCALE).setCharAt(point, '.');
    }
  }

  private static void appendMorphemes(StringBuilder out, List<Morpheme> morphemes) {
    for (int i = 0; i < morphemes.size(); i++) {
      Morpheme morpheme = morphemes.get(i);
      quote(out.append(i == 0 ? ",\"morphemes\":[{\"form\":" : ",{\"form\":"), morpheme.form());
      out.append(",\"tag\":\"").append(morpheme.tag().name());
      out.append("\",\"begin\":").append(morpheme.begin());
      out.append(",\"end\":").append(morpheme.end()).append(i + 1 < morphemes.size() ? "}" : "}]");
    }
  }

  /** Also escapes lone surrogates, which UTF-8 lacks, and what some readers take for line ends. */
  static StringBuilder quote(StringBuilder out, String text) {
    int plain = 0;
    while (plain < text.length() && isPlain(text.charAt(plain))) {
      plain++;
    }
    out.append('"').append(text.substring(0, plain));
    for (int i = plain; i < text.length(); ) {
      int c = text.codePointAt(i);
      i += Character.charCount(c);
      if (c == '"' || c == '\\') {
        out.append('\\').append((char) c);
      } else if (c == '\n') {
        out.append("\\n");
      } else if (Character.isISOControl(c) || c == 0x2028 || c == 0x2029 || isSurrogate(c)) {
        out.append("\\u").append(HexFormat.of().toHexDigits((char) c));
      } else {
        out.appendCodePoint(c);
      }
    }
    return out.append('"');
  }

  /** Syllables and most of ASCII, which are nearly all text. */
  private static boolean isPlain(char c) {
    return Hangul.isSyllable(c) || (c >= ' ' && c <= '~' && c != '"' && c != '\\');
  }

  private static boolean isSurrogate(int c) {
    return c >= Character.MIN_SURROGATE && c <= Character.MAX_SURROGATE;
  }
}
