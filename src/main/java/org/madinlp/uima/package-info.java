/**
 * Madi's stages as UIMA engines over DKPro Core's types. Run {@link
 * org.madinlp.uima.KoreanSegmenter}, {@link org.madinlp.uima.KoreanMorphAnalyzer}, {@link
 * org.madinlp.uima.KoreanPosRefiner} and {@link org.madinlp.uima.KoreanDependencyParser} in this
 * order; none needs a parameter.
 */
@NullMarked
package org.madinlp.uima;

import org.jspecify.annotations.NullMarked;
