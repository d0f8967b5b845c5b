package org.greedyfw.io.format;

import java.io.IOException;
import java.util.List;
import org.greedyfw.api.Parameter;
import org.greedyfw.api.data.BinaryModel;
import org.greedyfw.api.io.Format;
import org.greedyfw.api.io.Source;
import org.greedyfw.io.text.Head;
import org.greedyfw.io.text.Lines;
import org.greedyfw.io.text.TextOptions;
import org.osgi.service.component.annotations.Component;

/**
 * The QUBOs of qbsolv: {@code p qubo 0 maxNodes nodes couplers}, then lines {@code i j value},
 * counted from 0.
 */
@Component(service = Format.class)
public final class QbsolvFormat implements Format {

  private static final String COMMENTS = "cC#%";
  private static final int MOST_TITLES = 5;

  @Override
  public String name() {
    return "qbsolv";
  }

  @Override
  public String summary() {
    return "QUBOs as qbsolv has them: 'p qubo 0 n nodes couplers', then 'i j value'";
  }

  @Override
  public List<String> extensions() {
    return List.of(".qubo");
  }

  @Override
  public List<Parameter<?>> parameters() {
    return List.of(TextOptions.ENCODING, TextOptions.DECIMAL);
  }

  @Override
  public boolean reads(Class<?> type) {
    return type == BinaryModel.class;
  }

  @Override
  public Match match(Source source) {
    return Head.words(source, "", COMMENTS, MOST_TITLES).stream()
            .anyMatch(QbsolvFormat::isProgramLine)
        ? Match.CERTAIN
        : Match.NO;
  }

  @Override
  public <T> T read(Source source, Class<T> type) throws IOException {
    Lines lines = Lines.of(source, "", COMMENTS);
    do {
      if (!lines.next() || lines.isNumber(0)) {
        throw lines.error("expected a line that starts with 'p qubo'");
      }
    } while (!isProgramLine(lines.texts()));
    lines.requireFields(6, "p qubo topology maxNodes nodes couplers");
    long size = lines.whole(3, "maxNodes", 1, Integer.MAX_VALUE);
    long nodes = lines.whole(4, "the number of nodes", 0, size);
    long couplers = lines.whole(5, "the number of couplers", 0, Long.MAX_VALUE);
    Terms terms = new Terms();
    while (lines.next()) {
      lines.requireFields(3, "i j value");
      lines.whole(0, "a node", 0, size - 1);
      lines.whole(1, "a node", 0, size - 1);
      terms.add(lines, 0);
    }
    if (terms.linear() != nodes || terms.quadratic() != couplers) {
      throw lines.error(
          "the file lists "
              + terms.linear()
              + " nodes and "
              + terms.quadratic()
              + " couplers, and its header says "
              + nodes
              + " and "
              + couplers);
    }
    return type.cast(terms.toModel(source).withDomain(BinaryModel.Domain.BINARY));
  }

  private static boolean isProgramLine(List<String> words) {
    return words.size() > 1
        && words.get(0).equalsIgnoreCase("p")
        && words.get(1).equalsIgnoreCase("qubo");
  }
}
