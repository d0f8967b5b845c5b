package org.greedyfw.io.format;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.greedyfw.api.Parameter;
import org.greedyfw.api.data.BinaryModel;
import org.greedyfw.api.io.Format;
import org.greedyfw.api.io.Formats;
import org.greedyfw.api.io.Source;
import org.greedyfw.io.text.Head;
import org.greedyfw.io.text.Lines;
import org.greedyfw.io.text.Numerals;
import org.greedyfw.io.text.Row;
import org.greedyfw.io.text.Sheet;
import org.greedyfw.io.text.TextOptions;
import org.osgi.service.component.annotations.Component;

/** The QUBOs of OR-Library: the number of instances, and then each in rudy's layout. */
@Component(service = Format.class)
public final class OrLibraryFormat implements Format {

  /** The option of the command qubo. */
  private static final Parameter<Boolean> MAXIMIZE = Parameter.flag("maximize", "");

  @Override
  public String name() {
    return "orlib";
  }

  @Override
  public String summary() {
    return "QUBOs as in OR-Library: the number of instances, then 'n m' and 'i j q' for each";
  }

  @Override
  public List<Parameter<?>> parameters() {
    return List.of(TextOptions.ENCODING, TextOptions.DECIMAL, Formats.INSTANCE);
  }

  @Override
  public boolean reads(Class<?> type) {
    return type == BinaryModel.class;
  }

  @Override
  public Match match(Source source) {
    List<Row> rows = Head.rows(source);
    int top = countIndex(rows);
    return top >= 0
            && rows.size() > top + 2
            && rows.get(top + 1).width() == 2
            && rows.get(top + 2).width() == 3
            && rows.get(top + 1).cells().stream().allMatch(cell -> Numerals.count(cell) >= 0)
        ? Match.CERTAIN
        : Match.NO;
  }

  @Override
  public <T> T read(Source source, Class<T> type) throws IOException {
    Sheet sheet = Sheet.of(source);
    Lines lines = sheet.lines();
    int top = countIndex(sheet.sample());
    if (top < 0) {
      throw source.error("expected the number of instances on a line of its own");
    }
    sheet.sample().forEach(row -> lines.numerals().foresee(row.cell(2)));
    sheet.moveTo(sheet.sample().get(top));
    long instances = lines.whole(0, "the number of instances", 1, Integer.MAX_VALUE);
    int wanted = source.options().find(Formats.INSTANCE).orElse(instances == 1 ? 1 : 0);
    if (wanted < 1 || wanted > instances) {
      throw source.error(
          "the file holds "
              + instances
              + (instances == 1 ? " instance" : " instances")
              + "; give --instance from 1 to "
              + instances);
    }
    source.describe("instance " + wanted + " of " + instances);
    List<CountedList> kept = new ArrayList<>();
    for (int k = 1; k <= instances; k++) {
      lines.nextOf(k - 1, instances, "instances");
      lines.requireFields(2, "variables entries");
      CountedList list = new CountedList(lines, 0, "entries");
      list.read(false, source);
      if (k == wanted) {
        kept.add(list);
      }
    }
    lines.requireEnd(instances, "instances");
    if (!source.options().get(MAXIMIZE)) {
      source.note("OR-Library's instances are meant to be maximised (see --maximize)");
    }
    return type.cast(kept.get(0).toModel(source));
  }

  /** The first row that starts with a number, if that is a count alone; or −1. */
  private static int countIndex(List<Row> rows) {
    for (int k = 0; k < rows.size(); k++) {
      if (Numerals.isNumber(rows.get(k).cell(0))) {
        return rows.get(k).width() == 1 && Numerals.count(rows.get(k).cell(0)) > 0 ? k : -1;
      }
    }
    return -1;
  }
}
