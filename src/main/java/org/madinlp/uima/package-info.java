/** Madi's stages as UIMA engines over DKPro Core's types. */
@NullMarked
package org.madinlp.uima;

import org.jspecify.annotations.NullMarked;
