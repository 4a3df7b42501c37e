package org.madinlp.uima.cas;

import de.tudarmstadt.ukp.dkpro.core.api.metadata.type.DocumentMetaData;
import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Sentence;
import java.text.Normalizer;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.apache.uima.jcas.JCas;

/** Names sentences, since DKPro's CoNLL-U writer takes from them the sent_id that UD requires. */
public final class SentenceIds {
  /** UD allows no white space in an id, and keeps the slash for parallel treebanks. */
  private static final Pattern FORBIDDEN = Pattern.compile("(?U)[\\s\\p{Cc}/\\\\]");

  private SentenceIds() {}

  /** Gives each sentence that has no id the document's id, if there is one, and its own number. */
  public static void complete(JCas jcas) {
    List<Sentence> sentences = Layers.list(jcas, Sentence.class);
    Set<String> taken = new HashSet<>();
    sentences.stream().filter(s -> s.getId() != null).forEach(s -> taken.add(s.getId()));
    if (taken.size() == sentences.size()) {
      return;
    }
    String prefix = prefix(jcas);
    for (int i = 0; i < sentences.size(); i++) {
      if (sentences.get(i).getId() == null) {
        String id = prefix + (i + 1);
        for (int copy = 2; !taken.add(id); copy++) {
          id = prefix + (i + 1) + "." + copy;
        }
        sentences.get(i).setId(id);
      }
    }
  }

  private static String prefix(JCas jcas) {
    for (DocumentMetaData document : Layers.list(jcas, DocumentMetaData.class)) {
      String id = document.getDocumentId();
      if (id != null && !id.isEmpty()) {
        return FORBIDDEN.matcher(Normalizer.normalize(id, Normalizer.Form.NFC)).replaceAll("_")
            + "-";
      }
    }
    return "";
  }
}
