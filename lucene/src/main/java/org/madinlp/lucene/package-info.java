/**
 * Korean search by dictionary forms, in Lucene and Solr. Start at {@link
 * org.madinlp.lucene.MadiAnalyzer}.
 */
@NullMarked
package org.madinlp.lucene;

import org.jspecify.annotations.NullMarked;
