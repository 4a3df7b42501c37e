package org.madinlp.models;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.madinlp.morph.MorphModel;
import org.madinlp.morph.lexicon.TypoTable;
import org.madinlp.morph.user.UserDictionary;
import org.madinlp.text.Source;

class ModelsTest {
  @Test
  void theCommonWordsServeOnlyTheShippedModelWithItsTypos() {
    MorphModel shipped = Models.morph(null);
    MorphModel other = MorphModel.load(Source.shipped("morph/format-2.madi"));
    TypoTable typos = Models.typos(shipped, true, null);

    assertThat(Models.commonWords(shipped, UserDictionary.EMPTY, typos)).isNotNull();
    assertThat(Models.commonWords(other, UserDictionary.EMPTY, typos)).isNull();
    assertThat(Models.commonWords(shipped, UserDictionary.EMPTY, TypoTable.NONE)).isNull();
  }
}
