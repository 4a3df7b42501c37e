package org.madinlp.lucene;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.document.Field;
import org.apache.lucene.document.TextField;
import org.apache.lucene.index.DirectoryReader;
import org.apache.lucene.index.IndexWriter;
import org.apache.lucene.index.IndexWriterConfig;
import org.apache.lucene.index.NoMergePolicy;
import org.apache.lucene.search.BooleanClause;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.Query;
import org.apache.lucene.store.ByteBuffersDirectory;
import org.apache.lucene.util.QueryBuilder;

/** Texts in an index in memory, searched with the analyser that indexed them. */
final class SmallIndex {
  private static final String FIELD = "body";

  private final int size;
  private final IndexSearcher searcher;
  private final QueryBuilder queries;

  SmallIndex(Analyzer analyzer, List<String> texts) throws IOException {
    var directory = new ByteBuffersDirectory();
    // Without merges, a text's number in the index is its place in the list.
    var config = new IndexWriterConfig(analyzer).setMergePolicy(NoMergePolicy.INSTANCE);
    try (IndexWriter writer = new IndexWriter(directory, config)) {
      for (String text : texts) {
        writer.addDocument(List.of(new TextField(FIELD, text, Field.Store.NO)));
      }
    }
    size = texts.size();
    searcher = new IndexSearcher(DirectoryReader.open(directory));
    queries = new QueryBuilder(analyzer);
  }

  /** The numbers of the texts that have all the words, the best first. */
  List<Integer> withAll(String words) throws IOException {
    return hits(queries.createBooleanQuery(FIELD, words, BooleanClause.Occur.MUST));
  }

  List<Integer> withPhrase(String words) throws IOException {
    return hits(queries.createPhraseQuery(FIELD, words));
  }

  private List<Integer> hits(Query query) throws IOException {
    return query == null
        ? List.of()
        : Arrays.stream(searcher.search(query, size).scoreDocs).map(hit -> hit.doc).toList();
  }
}
