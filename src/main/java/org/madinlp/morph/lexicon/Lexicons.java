package org.madinlp.morph.lexicon;

/** What one model knows of words besides the {@link SystemDictionary}, which all models share. */
public record Lexicons(
    TreebankLexicon treebank, TextStatistics statistics, Edition edition, Junctures junctures) {

  public Lexicons(TreebankLexicon treebank, TextStatistics statistics, Edition edition) {
    this(treebank, statistics, edition, new Junctures(treebank, edition));
  }
}
