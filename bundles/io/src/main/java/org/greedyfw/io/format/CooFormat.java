package org.greedyfw.io.format;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.greedyfw.api.Parameter;
import org.greedyfw.api.Settings;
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

/** The COO format of dimod: lines {@code u v bias}, perhaps under {@code # vartype=SPIN}. */
@Component(service = Format.class)
public final class CooFormat implements Format {

  @Override
  public String name() {
    return "coo";
  }

  @Override
  public String summary() {
    return "QUBOs and Ising models as dimod has them: 'u v bias' on each line";
  }

  @Override
  public List<String> extensions() {
    return List.of(".coo");
  }

  @Override
  public List<Parameter<?>> parameters() {
    return List.of(TextOptions.ENCODING, TextOptions.DECIMAL, TextOptions.HEADER, Formats.COMMENTS);
  }

  @Override
  public boolean reads(Class<?> type) {
    return type == BinaryModel.class;
  }

  @Override
  public Match match(Source source) {
    if (inComment(source, "vartype").isPresent()) {
      return Match.CERTAIN;
    }
    List<Row> rows = Head.rows(source);
    List<Row> data = rows.subList(hasHeader(rows, source) ? 1 : 0, rows.size());
    if (data.isEmpty() || !data.stream().allMatch(CooFormat::isTerm)) {
      return Match.NO;
    }
    boolean square = data.size() == 3 && Numerals.isNumber(data.get(0).cell(0));
    // Three rows of three numbers are a matrix, unless the name or dimod's six decimals say
    // otherwise.
    if (!square
        || source.name().toLowerCase(Locale.ROOT).endsWith(".coo")
        || data.stream().allMatch(row -> row.cell(2).matches(".*\\.\\d{6}"))) {
      return Match.LIKELY;
    }
    if (isOddAsMatrix(data)) {
      throw source.error(
          "three lines of three numbers may be terms or a matrix; give --format coo or --format csv");
    }
    return Match.NO;
  }

  /**
   * Whether the pairs are in order, as terms are, and the matrix would be neither symmetric nor
   * triangular.
   */
  private static boolean isOddAsMatrix(List<Row> rows) {
    double[][] m =
        rows.stream()
            .map(row -> row.cells().stream().mapToDouble(Numerals::value).toArray())
            .toArray(double[][]::new);
    boolean ordered =
        Arrays.stream(m).allMatch(row -> row[0] <= row[1] && row[1] <= 3)
            && Arrays.compare(m[0], 0, 2, m[1], 0, 2) < 0
            && Arrays.compare(m[1], 0, 2, m[2], 0, 2) < 0;
    double[] above = {m[0][1], m[0][2], m[1][2]};
    double[] below = {m[1][0], m[2][0], m[2][1]};
    return ordered
        && !Arrays.equals(above, below)
        && !Arrays.equals(above, new double[3])
        && !Arrays.equals(below, new double[3]);
  }

  @Override
  public <T> T read(Source source, Class<T> type) throws IOException {
    Sheet sheet = Sheet.of(source);
    Lines lines = sheet.lines();
    List<Row> rows = sheet.sample();
    int start = hasHeader(rows, source) ? 1 : 0;
    if (start == rows.size()) {
      throw source.error("the file lists no terms");
    }
    rows.forEach(row -> lines.numerals().foresee(row.cell(2)));
    if (start > 0
        && rows.get(0).cells().stream()
            .limit(2)
            .anyMatch(name -> name.matches("(?i)bias|value|weight|coef.*"))) {
      throw source.error(rows.get(0).line(), "the two variables must come before the bias");
    }
    Row first = rows.get(start);
    sheet.moveToData(first, first.line() - 1);
    Terms terms = new Terms();
    do {
      lines.requireFields(3, "u v bias");
      if (Numerals.isNumber(first.cell(0)) && Numerals.isNumber(first.cell(1))) {
        lines.whole(0, "a variable", 0, Long.MAX_VALUE);
        lines.whole(1, "a variable", 0, Long.MAX_VALUE);
      } else if (lines.isEmpty(0) || lines.isEmpty(1)) {
        throw lines.error("the name of a variable is empty");
      }
      terms.add(lines, 0);
    } while (sheet.next(3));
    sheet.commentedRows().settle(source, (name, line) -> false);
    Optional<String> vartype = inComment(source, "vartype");
    if (vartype.isEmpty() && TextOptions.says(source, Formats.FORMAT, Settings.AUTO)) {
      refuseCounts(first, terms, source);
      source.note(
          "read as dimod's COO, in which each line is one term and counts once (see --format)");
    }
    BinaryModel model =
        terms
            .toModel(source)
            .withOffset(
                inComment(source, "offset")
                    .map(text -> lines.real(text, "the offset"))
                    .orElse(0.0));
    return type.cast(vartype.map(name -> model.withDomain(domain(name, source))).orElse(model));
  }

  /** A Matrix Market file that has lost its banner starts with "n n lines". */
  private static void refuseCounts(Row first, Terms terms, Source source) {
    long others = terms.linear() + terms.quadratic() - 1;
    if (first.cell(0).equals(first.cell(1))
        && Numerals.count(first.cell(0)) > 1
        && Numerals.count(first.cell(2)) == others) {
      throw source.error(
          first.line(),
          "this line may count the others, as in Matrix Market; add that banner, or give --format coo if it is a term");
    }
  }

  private static BinaryModel.Domain domain(String name, Source source) {
    return switch (name.toUpperCase(Locale.ROOT).replace("VARTYPE.", "")) {
      case "BINARY" -> BinaryModel.Domain.BINARY;
      case "SPIN" -> BinaryModel.Domain.SPIN;
      default -> throw source.error("the vartype must be BINARY or SPIN, not " + Lines.quote(name));
    };
  }

  private static boolean hasHeader(List<Row> rows, Source source) {
    if (rows.isEmpty() || !TextOptions.isOpen(source, TextOptions.HEADER)) {
      return !rows.isEmpty() && TextOptions.says(source, TextOptions.HEADER, "yes");
    }
    return rows.size() > 1
        && rows.get(0).width() == 3
        && rows.get(0).cells().stream()
            .allMatch(cell -> !cell.isEmpty() && Character.isLetter(cell.charAt(0)))
        && !rows.get(0).cell(2).matches("(?i)nan?|inf");
  }

  /** Two indices or two names, and a number. */
  private static boolean isTerm(Row row) {
    boolean indices = Numerals.count(row.cell(0)) >= 0 && Numerals.count(row.cell(1)) >= 0;
    boolean names =
        row.cells().stream().limit(2).noneMatch(cell -> cell.isEmpty() || Numerals.isNumber(cell));
    return row.width() == 3 && (indices || names) && Numerals.isNumber(row.cell(2));
  }

  /** The value of "key=value" or "key: value" in a comment. */
  private static Optional<String> inComment(Source source, String key) {
    if (!source.headText().contains(key)) {
      return Optional.empty();
    }
    Matcher setting =
        Pattern.compile("(?m)^\\s*+#(?:.*?\\W)?" + key + " ?[:=][ \\t]*+([-+\\w.]++)")
            .matcher(source.headText());
    return setting.find() ? Optional.of(setting.group(1)) : Optional.empty();
  }
}
