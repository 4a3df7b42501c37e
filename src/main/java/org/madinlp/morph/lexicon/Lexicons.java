package org.madinlp.morph.lexicon;

/** What one model knows of words besides the {@link SystemDictionary}, which all models share. */
public record Lexicons(TreebankLexicon treebank, TextStatistics statistics, Edition edition) {}
