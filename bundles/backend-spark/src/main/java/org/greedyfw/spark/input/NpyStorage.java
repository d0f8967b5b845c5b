package org.greedyfw.spark.input;

import java.io.BufferedInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.io.Serializable;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.apache.hadoop.fs.FSDataInputStream;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.broadcast.Broadcast;
import org.apache.spark.util.SerializableConfiguration;
import org.greedyfw.api.InputException;
import org.greedyfw.api.data.DenseMatrix;
import org.greedyfw.io.format.NpyHeader;
import org.greedyfw.spark.panels.ClusterTable;
import org.greedyfw.spark.panels.Jobs;
import org.greedyfw.spark.panels.Layout;
import org.greedyfw.spark.panels.Panel;

/** A {@code .npy} file, in which each executor seeks to its own part. */
final class NpyStorage implements ClusterTable.Storage {
  private static final int RECTANGLE_ENTRIES = 1 << 22;
  private static final int BUFFER_BYTES = 1 << 20;

  private final ClusterFiles files;
  private final Reader reader;
  private final boolean byColumn;

  /** What a task needs: the header is not serialisable, so each reads it again. */
  private record Reader(String path, Broadcast<SerializableConfiguration> access, Layout layout)
      implements Serializable {
    /** Reads whole rows, or a part of one. */
    Panel read(int top, int left, int height, int width) throws IOException {
      try (FSDataInputStream file = ClusterFiles.open(path, access.value().value())) {
        NpyHeader header = NpyHeader.readAnySize(file, InputException::new);
        file.seek(file.getPos() + ((long) top * layout.columns() + left) * header.bytes());
        DataInputStream in = new DataInputStream(new BufferedInputStream(file, BUFFER_BYTES));
        DenseMatrix.Builder rows = DenseMatrix.builder(height, width);
        double[] values = new double[width];
        byte[] raw = new byte[width * header.bytes()];
        for (int row = 0; row < height; row++) {
          in.readFully(raw);
          header.decode(raw, values);
          rows.setRow(row, values, 0);
        }
        return new Panel(top, left, rows.build());
      }
    }
  }

  private NpyStorage(ClusterFiles files, NpyHeader header) {
    this.files = files;
    byColumn = header.byColumn();
    Layout layout =
        byColumn
            ? new Layout(header.columns(), header.rows())
            : new Layout(header.rows(), header.columns());
    reader = new Reader(files.files().get(0).getPath().toString(), files.access(), layout);
  }

  static ClusterTable open(ClusterFiles files) throws IOException {
    Function<String, InputException> refusal =
        cause -> new InputException(files.name() + ": " + cause);
    if (files.files().size() > 1) {
      throw refusal.apply(
          "it names " + files.files().size() + " files, and an array must be in one");
    }
    try (FSDataInputStream in = files.openFirst()) {
      NpyHeader header = NpyHeader.readAnySize(in, refusal);
      NpyStorage storage = new NpyStorage(files, header);
      long bytes = files.files().get(0).getLen() - in.getPos();
      long line = (long) storage.layout().columns() * header.bytes();
      if (bytes / line < storage.layout().rows()) {
        throw refusal.apply(
            "the file ends after "
                + bytes / line
                + " of its "
                + storage.layout().rows()
                + (header.byColumn() ? " columns" : " rows"));
      }
      if (bytes > line * storage.layout().rows()) {
        throw refusal.apply("the file goes on after the array that its header describes");
      }
      return new ClusterTable(files.name(), storage, header.byColumn(), List::of, List::of);
    }
  }

  @Override
  public Layout layout() {
    return reader.layout;
  }

  @Override
  public JavaRDD<Panel> rectangles() {
    Reader file = reader;
    Layout layout = layout();
    int width = Math.min(layout.columns(), RECTANGLE_ENTRIES);
    int height = RECTANGLE_ENTRIES / width;
    int across = (layout.columns() - 1) / width + 1;
    return Jobs.indices(files.context(), across * ((layout.rows() - 1) / height + 1))
        .map(
            index -> {
              int top = index / across * height;
              int left = index % across * width;
              return file.read(
                  top,
                  left,
                  Math.min(height, layout.rows() - top),
                  Math.min(width, layout.columns() - left));
            });
  }

  @Override
  public Optional<JavaRDD<Panel>> panels() {
    Reader file = reader;
    Layout layout = layout();
    return Optional.of(
        Jobs.indices(files.context(), layout.count())
            .map(
                index ->
                    file.read(index * layout.stride(), 0, layout.height(index), layout.columns())));
  }

  @Override
  public void requireFinite() {
    boolean flipped = byColumn;
    for (String fault : Jobs.collect(rectangles().map(panel -> firstFault(panel, flipped)))) {
      if (!fault.isEmpty()) {
        throw new InputException(files.name() + ": " + fault);
      }
    }
  }

  private static String firstFault(Panel panel, boolean flipped) {
    for (int i = 0; i < panel.matrix().rows(); i++) {
      for (int j = 0; j < panel.matrix().columns(); j++) {
        double value = panel.matrix().get(i, j);
        if (!Double.isFinite(value)) {
          int line = panel.top() + i + 1;
          int within = panel.left() + j + 1;
          return "row "
              + (flipped ? within : line)
              + ", column "
              + (flipped ? line : within)
              + " is "
              + value
              + ", not a finite number";
        }
      }
    }
    return "";
  }
}
