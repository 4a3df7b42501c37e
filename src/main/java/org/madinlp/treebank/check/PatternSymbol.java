package org.madinlp.treebank.check;

/**
 * What one item of a pattern matches: a morpheme, a phrase, or a word of a dependency tree.
 *
 * @param form empty where only the label is known
 */
record PatternSymbol(String form, String label) {
  @Override
  public String toString() {
    return form.isEmpty() ? label : form + "/" + label;
  }
}
