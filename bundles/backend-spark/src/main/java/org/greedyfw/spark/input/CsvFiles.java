package org.greedyfw.spark.input;

import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.apache.spark.api.java.JavaRDD;
import org.greedyfw.api.InputException;
import org.greedyfw.api.data.NamedMatrix;
import org.greedyfw.spark.panels.ClusterTable;

/** A table in text files, of which each executor reads some splits. */
final class CsvFiles {
  private CsvFiles() {}

  static ClusterTable open(ClusterFiles files, CsvText csv, Consumer<String> notes)
      throws IOException {
    List<TextSplit> splits = TextSplit.of(files);
    CsvHead head = CsvHead.read(files, splits, true);
    NamedMatrix top = parse(head, csv, new CsvPlaces(files, splits, head, 0, List.of()));
    if (top.columnNames().isEmpty()) {
      head = CsvHead.read(files, splits, false);
      top = parse(head, csv, new CsvPlaces(files, splits, head, 0, List.of()));
    }
    int headRows = top.matrix().rows();
    SplitReader reader = new SplitReader(csv, splits, head, headRows);
    JavaRDD<Chunk> chunks = reader.chunks(files);
    List<Chunk.Summary> summaries = ChunkedStorage.survey(chunks);
    CsvPlaces places = new CsvPlaces(files, splits, head, headRows, summaries);
    Map<String, String> remarks = new LinkedHashMap<>();
    for (int index = 0; index < summaries.size(); index++) {
      Chunk.Summary chunk = summaries.get(index);
      if (!chunk.fault.isEmpty()) {
        throw new InputException(places.located(chunk.fault, index));
      }
      if (chunk.columns != top.matrix().columns()) {
        throw new InputException(
            files.name()
                + ": its first rows do not show which columns hold numbers; give --header and --row-names");
      }
      for (String note : chunk.notes) {
        remarks.putIfAbsent(note.replaceAll("\\d+", ""), places.located(note, index));
      }
    }
    remarks.values().forEach(notes);
    ChunkedStorage storage =
        new ChunkedStorage(files.name(), chunks, summaries, top.matrix().columns());
    List<String> names = top.columnNames();
    return new ClusterTable(
        files.name(),
        storage,
        false,
        top.rowNames().isEmpty() ? List::of : storage::rowNames,
        () -> names);
  }

  private static NamedMatrix parse(CsvHead head, CsvText csv, CsvPlaces places) throws IOException {
    try {
      return csv.read(out -> out.write(head.text()), note -> {});
    } catch (InputException refusal) {
      throw new InputException(places.located(String.valueOf(refusal.getMessage()), 0), refusal);
    }
  }
}
