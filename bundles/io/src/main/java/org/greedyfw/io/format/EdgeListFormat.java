package org.greedyfw.io.format;

import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.greedyfw.api.data.Graph;
import org.greedyfw.api.io.Format;
import org.greedyfw.api.io.Source;
import org.greedyfw.io.text.Lines;
import org.osgi.service.component.annotations.Component;

/** One edge to a line: two names and perhaps a weight, split by white space or commas. */
@Component(service = Format.class)
public final class EdgeListFormat implements Format {

  private static final String COMMENTS = "#%";
  private static final Pattern HEADER =
      Pattern.compile(
          "(?i)(source target|src dst|from to|(node|vertex|id)_?1 (node|vertex|id)_?2)");

  @Override
  public String name() {
    return "edges";
  }

  @Override
  public String summary() {
    return "Graphs as lists of edges: two vertex names and perhaps a weight on each line";
  }

  @Override
  public List<String> extensions() {
    return List.of(".edges", ".edgelist");
  }

  @Override
  public boolean reads(Class<?> type) {
    return type == Graph.class;
  }

  @Override
  public Match match(Source source) {
    List<List<String>> raw = Lines.preview(source, "", "", 1);
    if (!raw.isEmpty() && raw.get(0).get(0).toLowerCase(Locale.ROOT).endsWith("%matrixmarket")) {
      return Match.NO;
    }
    List<String> first = firstLine(source);
    return hasComma(first) || first.size() == 2 || first.size() == 3 ? Match.POSSIBLE : Match.NO;
  }

  @Override
  public <T> T read(Source source, Class<T> type) throws IOException {
    List<String> first = firstLine(source);
    // In "a b 1,5" the comma is a decimal one, which is refused further on.
    boolean csv = hasComma(first) && !(first.size() == 3 && !hasComma(first.subList(0, 2)));
    Lines lines = csv ? Lines.commaSeparated(source, COMMENTS) : Lines.of(source, "", COMMENTS);
    boolean more = lines.next();
    if (more && isHeader(lines)) {
      if (!hasUsualTitles(lines)) {
        source.note("line " + lines.number() + " is taken as a header");
      }
      more = lines.next();
    }
    if (!more) {
      throw source.error("the file lists no edges");
    }
    boolean weighted = lines.fields() > 2;
    Map<String, Integer> numbers = new LinkedHashMap<>();
    Entries entries = new Entries();
    do {
      lines.requireFields(weighted ? 3 : 2, weighted ? "vertex vertex weight" : "vertex vertex");
      int one = numbers.computeIfAbsent(lines.text(0), name -> numbers.size());
      int other = numbers.computeIfAbsent(lines.text(1), name -> numbers.size());
      entries.add(one, other, weighted ? lines.real(2, "the weight") : 1);
    } while (lines.next());
    Graph graph = entries.toGraph(numbers.size(), weighted, source);
    return type.cast(graph.withNames(List.copyOf(numbers.keySet())));
  }

  private static boolean isHeader(Lines lines) {
    if (lines.fields() < 2 || lines.isNumber(0) || lines.isNumber(1)) {
      return false;
    }
    return lines.fields() > 2 ? Character.isLetter(lines.text(2).charAt(0)) : hasUsualTitles(lines);
  }

  private static boolean hasUsualTitles(Lines lines) {
    return HEADER.matcher(lines.text(0) + " " + lines.text(1)).matches();
  }

  private static List<String> firstLine(Source source) {
    return Lines.preview(source, "", COMMENTS, 1).stream().findFirst().orElse(List.of());
  }

  private static boolean hasComma(List<String> words) {
    return words.stream().anyMatch(word -> word.contains(","));
  }
}
