package org.madinlp.segment.layout;

import java.util.List;
import java.util.regex.Pattern;
import org.madinlp.text.Markup;

/** Takes the numbers, time codes and tags out of SRT, WebVTT and SBV. Each cue is a block. */
final class Subtitles {
  private static final String TIME = "(?:\\d{1,3}:)?\\d{1,2}:\\d\\d[,.]\\d{1,3}";

  /** The settings of a cue may follow its times. */
  private static final Pattern TIMING =
      Pattern.compile(TIME + "(?:\\h*+-{1,2}>\\h*+|,)" + TIME + "[ -~\\t]*+");

  private static final Pattern NUMBER = Pattern.compile("\\d++");
  private static final Pattern IDENTIFIER = Pattern.compile("[!-~]++");
  private static final Pattern PREAMBLE = Pattern.compile("WEBVTT\\b");
  private static final Pattern SETTING = Pattern.compile("[ -~]++");
  private static final Pattern TAG = Pattern.compile(Markup.CUE_TAG);

  private Subtitles() {}

  static void mark(Layout layout, List<TextLine> lines) {
    boolean isInCue = false;
    boolean isInPreamble = !lines.isEmpty() && layout.matcher(PREAMBLE, lines.get(0)).lookingAt();
    for (int i = 0; i < lines.size(); i++) {
      TextLine line = lines.get(i);
      if (layout.matcher(TIMING, line).matches()) {
        if (i > 0 && layout.matcher(i == 1 ? IDENTIFIER : NUMBER, lines.get(i - 1)).matches()) {
          layout.drop(lines.get(i - 1));
        }
        layout.drop(line);
        isInCue = true;
      } else if (isInCue) {
        layout.eraseAll(TAG, line.begin, line.end);
        line.mayBeWrapped = false;
      } else if (isInPreamble && layout.matcher(SETTING, line).matches()) {
        layout.drop(line);
      }
    }
  }
}
