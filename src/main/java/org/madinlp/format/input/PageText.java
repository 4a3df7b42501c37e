package org.madinlp.format.input;

import java.util.Set;
import java.util.regex.Pattern;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Node;
import org.jsoup.nodes.TextNode;
import org.jsoup.select.NodeFilter;

/**
 * The text that a browser shows of an HTML page, after its title. A blank line stands between
 * blocks, so that no sentence runs from one into the next.
 */
public final class PageText implements NodeFilter {
  private static final Set<String> UNSEEN =
      words("script style noscript template svg iframe object canvas audio video rt rp datalist");

  /** By the HTML standard's default style, and the controls of forms. SAMI's cue is sync. */
  private static final Set<String> BLOCKS =
      words(
          "title body address article aside blockquote center details summary dialog div fieldset"
              + " legend figure figcaption footer form header hgroup h1 h2 h3 h4 h5 h6 hr main nav p"
              + " pre listing xmp plaintext section search dir menu ol ul li dl dt dd table caption"
              + " tr td th button select option textarea marquee sync");

  private static final Set<String> PREFORMATTED = words("pre listing xmp plaintext textarea");
  private static final Pattern HIDDEN = Pattern.compile("(?i)display\\s*+:\\s*+none");

  private final StringBuilder text = new StringBuilder();
  private int preformattedDepth;

  /** What is to come before the next visible character: line ends, or else a space. */
  private int lineEnds;

  private boolean hasSpace;

  private PageText() {}

  /** Any string is a page, as it is for a browser. Nothing that it refers to is fetched. */
  public static String of(String html) {
    PageText page = new PageText();
    Jsoup.parse(html).filter(page);
    return page.text.toString();
  }

  @Override
  public FilterResult head(Node node, int depth) {
    if (node instanceof TextNode words) {
      words.getWholeText().replace("\r\n", "\n").chars().forEach(c -> append((char) c));
    } else if (node instanceof Element element) {
      String name = element.normalName();
      if (UNSEEN.contains(name) || (!name.equals("body") && isHidden(element))) {
        return FilterResult.SKIP_ENTIRELY;
      }
      lineEnds += BLOCKS.contains(name) ? 2 : name.equals("br") ? 1 : 0;
      hasSpace |= name.equals("input") || name.equals("label");
      preformattedDepth += PREFORMATTED.contains(name) ? 1 : 0;
    }
    return FilterResult.CONTINUE;
  }

  @Override
  public FilterResult tail(Node node, int depth) {
    lineEnds += BLOCKS.contains(node.normalName()) ? 2 : 0;
    preformattedDepth -= PREFORMATTED.contains(node.normalName()) ? 1 : 0;
    return FilterResult.CONTINUE;
  }

  private static boolean isHidden(Element element) {
    return element.hasAttr("hidden") || HIDDEN.matcher(element.attr("style")).find();
  }

  private void append(char c) {
    if (preformattedDepth > 0 && (c == '\n' || c == '\r')) {
      lineEnds++;
    } else if (" \t\n\r\f\u00A0".indexOf(c) >= 0) {
      hasSpace = true;
    } else {
      if (!text.isEmpty()) {
        text.append(lineEnds > 1 ? "\n\n" : lineEnds == 1 ? "\n" : hasSpace ? " " : "");
      }
      text.append(c);
      lineEnds = 0;
      hasSpace = false;
    }
  }

  private static Set<String> words(String list) {
    return Set.of(list.split(" ", -1));
  }
}
