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
 * ZIMPL's QUBO files, as in QOBLIB: rudy's layout, under a comment that gives the objective's
 * constant.
 */
@Component(service = Format.class)
public final class QsFormat implements Format {

  private static final String COMMENTS = "#%c";
  private static final String OFFSET = "ObjectiveOffset";

  @Override
  public String name() {
    return "qs";
  }

  @Override
  public String summary() {
    return "QUBOs as ZIMPL writes them: an offset, 'n m', then 'i j q'";
  }

  @Override
  public List<String> extensions() {
    return List.of(".qs");
  }

  @Override
  public List<Parameter<?>> parameters() {
    return List.of(TextOptions.ENCODING);
  }

  @Override
  public boolean reads(Class<?> type) {
    return type == BinaryModel.class;
  }

  @Override
  public Match match(Source source) {
    String head = source.headText();
    return head.contains(OFFSET) || head.contains("Vars Non-zeros") ? Match.CERTAIN : Match.NO;
  }

  @Override
  public <T> T read(Source source, Class<T> type) throws IOException {
    Lines lines = Lines.of(source, ",;", COMMENTS);
    if (!lines.next()) {
      throw lines.error("expected a header with the numbers of variables and entries");
    }
    int first = lines.text(0).equals("p") ? 1 : 0;
    // An older layout has the offset as a third number.
    boolean third = lines.fields() == first + 3 && source.headText().contains("Non-zeros Offset");
    lines.requireFields(first + (third ? 3 : 2), "variables entries");
    double offset = third ? lines.real(first + 2, "the offset") : offsetInComment(source);
    CountedList list = new CountedList(lines, first, "entries");
    list.read(false, source);
    list.requireEnd();
    return type.cast(list.toModel(source).withOffset(offset).withDomain(BinaryModel.Domain.BINARY));
  }

  private static double offsetInComment(Source source) throws IOException {
    Lines head = Head.lines(source, "#:=;", "");
    while (head.next()) {
      int field = head.texts().indexOf(OFFSET);
      if (field >= 0) {
        return head.real(field + 1, "the offset");
      }
    }
    if (source.headText().contains(OFFSET)) {
      throw source.error("expected a number after " + OFFSET);
    }
    return 0;
  }
}
