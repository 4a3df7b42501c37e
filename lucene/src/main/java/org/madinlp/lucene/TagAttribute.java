package org.madinlp.lucene;

import org.apache.lucene.util.Attribute;
import org.jspecify.annotations.Nullable;
import org.madinlp.sentence.Tag;

/** A term's part of speech. A compound has the tag that it would have as one morpheme. */
public interface TagAttribute extends Attribute {
  /** Null for a term that another filter has added, such as a synonym. */
  @Nullable Tag getTag();

  /** Sets the tag of the current term. */
  void setTag(@Nullable Tag tag);
}
