package org.madinlp.lucene;

import org.apache.lucene.util.AttributeImpl;
import org.apache.lucene.util.AttributeReflector;
import org.jspecify.annotations.Nullable;
import org.madinlp.sentence.Tag;
import org.madinlp.text.Internal;

/** Public only because Lucene finds it by its name. */
@Internal
public final class TagAttributeImpl extends AttributeImpl implements TagAttribute {
  private @Nullable Tag tag;

  @Override
  public @Nullable Tag getTag() {
    return tag;
  }

  @Override
  public void setTag(@Nullable Tag tag) {
    this.tag = tag;
  }

  @Override
  public void clear() {
    tag = null;
  }

  @Override
  public void copyTo(AttributeImpl target) {
    ((TagAttribute) target).setTag(tag);
  }

  @Override
  public void reflectWith(AttributeReflector reflector) {
    reflector.reflect(TagAttribute.class, "tag", tag == null ? null : tag.name());
  }
}
