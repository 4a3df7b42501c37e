/**
 * Parses a Korean sentence and its English translation together (Smith and Smith 2004). Three
 * models are trained apart: English dependencies, a Korean grammar and word translation. One search
 * finds the two trees and the word links that are best together. This package has the pairs and the
 * results, and the sub-packages have the models and the search. Start at {@link
 * org.madinlp.bilingual.ParsedPair}.
 */
@NullMarked
package org.madinlp.bilingual;

import org.jspecify.annotations.NullMarked;
