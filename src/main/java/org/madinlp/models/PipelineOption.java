package org.madinlp.models;

import org.madinlp.sentence.Granularity;

/**
 * The one table of the pipeline's options. A row makes an option a flag of the command line and of
 * the Spark job, and carries it, with its file if it names one, to Spark's executors. {@code
 * Madi.Builder} gives it a method and acts on it.
 */
public enum PipelineOption {
  /** The name of a {@code Madi.Stage}. Each command has a default, and so a flag, of its own. */
  UNTIL,
  /** Lines of a user dictionary that a program holds in memory. */
  USER_ENTRIES,
  USER_DICTIONARY(
      Scope.MORPHOLOGY,
      "--user-dictionary",
      Kind.FILES,
      "FILE",
      "Korean words to add, a line each, as Kiwi, KOMORAN, Nori, MeCab or a spreadsheet has them."
          + " May be repeated."),
  CORRECT_TYPOS(
      Scope.MORPHOLOGY,
      "--correct-typos",
      Kind.SWITCH,
      "",
      "Whether a misspelt word gets the morphemes and lemma of the right spelling. Default: yes."),
  TYPO_TABLE(
      Scope.MORPHOLOGY,
      "--typo-table",
      Kind.FILE,
      "FILE",
      "Your own table of typos, in place of the shipped one."),
  GRANULARITY(
      Scope.SYNTAX,
      "--granularity",
      Kind.GRANULARITY,
      "LEVEL",
      "How far to merge morphemes: none (default), punc, merg, cont, func."),
  PARSER(
      Scope.SYNTAX,
      "--parser",
      Kind.NAME,
      "NAME",
      "Dependency parser: " + listed(DependencyParsers.variants()) + ". Default: neural."),
  SCHEME(
      Scope.SYNTAX,
      "--scheme",
      Kind.NAME,
      "NAME",
      "Conventions of the trees: " + listed(DependencyParsers.schemes()) + ". Default: sejong."),
  CONSTITUENCY(
      Scope.SYNTAX,
      "--constituency",
      Kind.NAME,
      "METHOD",
      "Add phrase structure: "
          + listed(ConstituencyParsers.methods())
          + ". Default for penn: convert."),
  CONSTITUENCY_MODEL(
      Scope.SYNTAX, "--constituency-model", Kind.FILE, "MODEL", "Your own phrase parser."),
  NULL_SUBJECTS(
      Scope.OUTPUT,
      "--null-subjects",
      Kind.SWITCH,
      "",
      "Whether phrase structure shows each dropped subject as *pro*. Default: no."),
  PREDICATIONS(
      Scope.OUTPUT,
      "--predicates",
      Kind.SWITCH,
      "",
      "Whether to give each predicate's arguments, in a format that holds them. Default: in json,"
          + " html and events, but not in xmi or cas-json."),
  ENTITIES(
      Scope.OUTPUT,
      "--entities",
      Kind.SWITCH,
      "",
      "Whether to find names, dates and amounts, with their values. Default: no."),
  NOUN_PHRASES(
      Scope.OUTPUT,
      "--noun-phrases",
      Kind.SWITCH,
      "",
      "Whether to find base noun phrases. Default: no."),
  SEGMENTER_MODEL(Scope.SYNTAX, "--segmenter-model", Kind.FILE, "MODEL", "Your own segmenter."),
  MORPH_MODEL(Scope.MORPHOLOGY, "--morph-model", Kind.FILE, "MODEL", "Your own analyser."),
  ENTITY_MODEL(
      Scope.SYNTAX,
      "--entity-model",
      Kind.FILE,
      "MODEL",
      "Your own recogniser of entities. It implies --entities."),
  PARSER_MODEL(Scope.SYNTAX, "--parser-model", Kind.FILE, "MODEL", "Your own parser."),
  FRAMES_MODEL(
      Scope.SYNTAX,
      "--frames-model",
      Kind.FILE,
      "MODEL",
      "Your own case frames, for predicates' arguments and for --parser caseframe."),
  CASE_MODEL(Scope.SYNTAX, "--case-model", Kind.FILE, "MODEL", "Your own model of hidden cases.");

  /**
   * Which commands have an option's flag. A command has those of its scope and the earlier ones.
   */
  public enum Scope {
    /** Every command that analyses Korean. */
    MORPHOLOGY,
    /** Those that may run every stage. */
    SYNTAX,
    /** Those that write the analysis out. */
    OUTPUT,
    /** None. */
    API
  }

  /** What an option's value is. */
  public enum Kind {
    NAME(String.class),
    GRANULARITY(Granularity.class),
    /** True or false. Its flag also has a form with {@code --no-}. */
    SWITCH(Boolean.class),
    FILE(String.class),
    FILES(String[].class);

    private final Class<?> type;

    Kind(Class<?> type) {
      this.type = type;
    }

    /** What a flag's argument must convert to. */
    public Class<?> type() {
      return type;
    }
  }

  private final Scope scope;
  private final String flag;
  private final Kind kind;
  private final String label;
  private final String help;

  PipelineOption() {
    this(Scope.API, "", Kind.NAME, "", "");
  }

  PipelineOption(Scope scope, String flag, Kind kind, String label, String help) {
    this.scope = scope;
    this.flag = flag;
    this.kind = kind;
    this.label = label;
    this.help = help;
  }

  public boolean isIn(Scope widest) {
    return scope.compareTo(widest) <= 0;
  }

  public String flag() {
    return flag;
  }

  public Kind kind() {
    return kind;
  }

  /** What the help calls the flag's argument. */
  public String label() {
    return label;
  }

  public String help() {
    return help;
  }

  boolean namesFiles() {
    return kind == Kind.FILE || kind == Kind.FILES;
  }

  private static String listed(Iterable<String> names) {
    return String.join(", ", names);
  }
}
