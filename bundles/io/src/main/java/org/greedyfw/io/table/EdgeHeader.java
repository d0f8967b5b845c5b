package org.greedyfw.io.table;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.greedyfw.io.text.Numerals;
import org.greedyfw.io.text.Row;
import org.greedyfw.io.value.Field;

/** The headers that name both ends of an edge. */
final class EdgeHeader {
  private static final Set<String> SOURCES =
      Set.of(
          "source",
          "src",
          "from",
          "fromnode",
          "sourcenode",
          "origin",
          "start",
          "tail",
          "node1",
          "vertex1",
          "id1",
          "nodea",
          "user1",
          "gene1",
          "protein1",
          "von",
          "quelle");
  private static final Set<String> TARGETS =
      Set.of(
          "target",
          "dst",
          "dest",
          "to",
          "tonode",
          "targetnode",
          "destination",
          "end",
          "head",
          "node2",
          "vertex2",
          "id2",
          "nodeb",
          "user2",
          "gene2",
          "protein2",
          "nach",
          "ziel");

  private EdgeHeader() {}

  static int sourceColumn(List<String> cells) {
    return endColumn(keys(cells), SOURCES, "u", "i");
  }

  static int targetColumn(List<String> cells) {
    return endColumn(keys(cells), TARGETS, "v", "j");
  }

  /** Whether a row starts with a word, and neither of its first cells is an end further down. */
  static boolean isApart(List<Row> rows, int index) {
    Row row = rows.get(index);
    if (Numerals.isNumber(row.cell(0))) {
      return false;
    }
    Set<String> ends = new HashSet<>();
    for (Row later : rows.subList(index + 1, rows.size())) {
      ends.add(later.cell(0));
      ends.add(later.cell(1));
    }
    ends.remove("");
    return !ends.contains(row.cell(0))
        && (Numerals.isNumber(row.cell(1)) || !ends.contains(row.cell(1)));
  }

  /** The first row that names both ends, above which there may be only titles; or −1. */
  static int find(List<Row> rows) {
    int width = Row.usualWidth(rows);
    int sameWidth = 0;
    for (int k = 0; k < rows.size() && !Numerals.isNumber(rows.get(k).cell(0)); k++) {
      Row row = rows.get(k);
      // Only the commonest titles make a header even where vertices have the same names.
      boolean usual = keys(row.cells()).contains("source") || keys(row.cells()).contains("from");
      if (namesBothEnds(row.cells())
          && (usual || isApart(rows, k))
          && row.cells().stream().noneMatch(Numerals::isNumber)) {
        return k;
      }
      // A row as wide as the table may be a title, but one that shares names with it is an edge.
      if (row.width() == width && (!isApart(rows, k) || ++sameWidth > 4)) {
        break;
      }
    }
    return -1;
  }

  static boolean namesBothEnds(List<String> cells) {
    return sourceColumn(cells) >= 0 && targetColumn(cells) >= 0;
  }

  /** Single letters name the ends only in a narrow table, as they may well name vertices. */
  private static int endColumn(List<String> keys, Set<String> names, String... letters) {
    for (String name : List.of("source", "target", "from", "to")) {
      if (names.contains(name) && keys.contains(name)) {
        return keys.indexOf(name);
      }
    }
    for (int k = 0; k < keys.size(); k++) {
      String key = keys.get(k);
      String stem = key.endsWith("id") ? key.substring(0, key.length() - 2) : key;
      if (names.contains(key)
          || names.contains(stem)
          || (keys.size() <= 4 && k < 2 && List.of(letters).contains(key))) {
        return k;
      }
    }
    return -1;
  }

  private static List<String> keys(List<String> cells) {
    return cells.stream().map(Field::key).toList();
  }
}
