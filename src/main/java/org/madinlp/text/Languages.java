package org.madinlp.text;

import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Recognises the language marks of documents, in any letter case and with any region. */
@Internal
public final class Languages {
  private static final Pattern KOREAN = Pattern.compile("(?i)kor?([-_].*)?|korean");
  private static final Pattern ENGLISH = Pattern.compile("(?i)eng?([-_].*)?|english");
  private static final Pattern UNMARKED = Pattern.compile("(?i)(x-unspecified|und)?");

  private Languages() {}

  public static boolean isKorean(@Nullable String mark) {
    return mark != null && KOREAN.matcher(mark).matches();
  }

  public static boolean isEnglish(@Nullable String mark) {
    return mark != null && ENGLISH.matcher(mark).matches();
  }

  public static boolean isUnmarked(@Nullable String mark) {
    return mark == null || UNMARKED.matcher(mark).matches();
  }
}
