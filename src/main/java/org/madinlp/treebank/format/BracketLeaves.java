package org.madinlp.treebank.format;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.madinlp.sentence.PhraseTree;
import org.madinlp.sentence.Tag;

/** Tells what the text between brackets is: a plain form, a null element, or tagged morphemes. */
final class BracketLeaves {
  private static final String TAG = "[A-Z][A-Z0-9]{0,4}";
  private static final Pattern TAG_ALONE = Pattern.compile(TAG);
  private static final Pattern TAG_END = Pattern.compile("(?<![\\\\])/(" + TAG + ")(?:\\+|$)");

  /** Sejong tags that also name phrases, in the Sejong or the Penn Korean Treebank. */
  private static final Set<String> ALSO_PHRASES = Set.of("NP", "VV", "VX");

  /** Other treebanks' tags for a real asterisk. */
  private static final Set<String> SYMBOL_TAGS = Set.of("SYM", "PU", "SSY", PhraseTree.NULL_TAG);

  private BracketLeaves() {}

  static boolean canFollowSlash(String tag) {
    return TAG_ALONE.matcher(tag).matches();
  }

  /** Whether a bracket with this label and this text alone is a leaf, as (SL TCP/IP) is. */
  static boolean isLeaf(String label, String atom) {
    boolean onlyTag =
        SYMBOL_TAGS.contains(label)
            || (Tag.named(label).isPresent() && !ALSO_PHRASES.contains(label));
    return onlyTag || leaves(atom).isEmpty();
  }

  /** The leaves of {@code 비/NNG+가/JKS} or {@code *pro*}; none if the text is neither. */
  static List<PhraseTree> leaves(String atom) {
    List<PhraseTree> leaves = new ArrayList<>();
    Matcher tag = TAG_END.matcher(atom);
    int start = 0;
    while (start < atom.length() && tag.find(start + 1)) {
      leaves.add(PhraseTree.leaf(tag.group(1), unescape(atom.substring(start, tag.start()))));
      start = tag.end();
    }
    if (start == atom.length()) {
      return leaves;
    }
    return atom.startsWith("*") ? List.of(PhraseTree.leaf(PhraseTree.NULL_TAG, atom)) : List.of();
  }

  static String unescape(String form) {
    return form.replace("-LRB-", "(").replace("-RRB-", ")");
  }
}
