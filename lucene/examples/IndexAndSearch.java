package examples.lucene;

import java.io.IOException;
import java.util.List;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.document.Field;
import org.apache.lucene.document.TextField;
import org.apache.lucene.index.DirectoryReader;
import org.apache.lucene.index.IndexWriter;
import org.apache.lucene.index.IndexWriterConfig;
import org.apache.lucene.search.BooleanClause;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.uhighlight.UnifiedHighlighter;
import org.apache.lucene.store.ByteBuffersDirectory;
import org.apache.lucene.store.Directory;
import org.apache.lucene.util.QueryBuilder;
import org.madinlp.lucene.MadiAnalyzer;

/** Indexes a few sentences, and prints the hits of each argument with the matches marked. */
public final class IndexAndSearch {
  private static final List<String> TEXTS =
      List.of(
          "우리는 강을 따라 길을 걸었다.",
          "동생이 친구에게 전화를 걸었다.",
          "형은 밤새 수학을 공부했다.",
          "나는 도서관에서 공부를 한다.",
          "요즘은 공부가 재미있다.");

  private IndexAndSearch() {}

  public static void main(String[] args) throws IOException {
    try (Analyzer analyzer = new MadiAnalyzer();
        Directory index = new ByteBuffersDirectory()) {
      try (IndexWriter writer = new IndexWriter(index, new IndexWriterConfig(analyzer))) {
        for (String text : TEXTS) {
          writer.addDocument(List.of(new TextField("body", text, Field.Store.YES)));
        }
      }
      try (DirectoryReader reader = DirectoryReader.open(index)) {
        IndexSearcher searcher = new IndexSearcher(reader);
        UnifiedHighlighter highlighter = UnifiedHighlighter.builder(searcher, analyzer).build();
        for (String words : args.length == 0 ? List.of("걷다", "걸다", "공부하다") : List.of(args)) {
          Query query =
              new QueryBuilder(analyzer)
                  .createBooleanQuery("body", words, BooleanClause.Occur.MUST);
          // Words that are all stopped give no query.
          if (query != null) {
            for (String hit : highlighter.highlight("body", query, searcher.search(query, 10))) {
              System.out.println(words + ": " + hit);
            }
          }
        }
      }
    }
  }
}
