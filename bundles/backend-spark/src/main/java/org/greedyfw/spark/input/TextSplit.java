package org.greedyfw.spark.input;

import java.io.IOException;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.Path;
import org.apache.hadoop.io.LongWritable;
import org.apache.hadoop.io.Text;
import org.apache.hadoop.io.compress.CompressionCodecFactory;
import org.apache.hadoop.mapred.FileSplit;
import org.apache.hadoop.mapred.LineRecordReader;

/**
 * The lines that begin in a range of a file's bytes.
 *
 * @param part its number within the file
 */
record TextSplit(String file, int part, long start, long length) implements Serializable {
  private static final long BYTES = 1 << 24;

  /** Sees a line without its end, and says whether to go on. */
  @FunctionalInterface
  interface LineVisitor {
    boolean visit(byte[] line) throws IOException;
  }

  /** A compressed file is one split. */
  static List<TextSplit> of(ClusterFiles files) {
    CompressionCodecFactory codecs =
        new CompressionCodecFactory(files.context().hadoopConfiguration());
    List<TextSplit> splits = new ArrayList<>();
    for (FileStatus file : files.files()) {
      long step = codecs.getCodec(file.getPath()) == null ? BYTES : file.getLen();
      for (int part = 0; part * step < file.getLen(); part++) {
        splits.add(
            new TextSplit(
                file.getPath().toString(),
                part,
                part * step,
                Math.min(step, file.getLen() - part * step)));
      }
    }
    return splits;
  }

  void forEachLine(Configuration configuration, LineVisitor visitor) throws IOException {
    try (LineRecordReader lines =
        new LineRecordReader(
            configuration, new FileSplit(new Path(file), start, length, new String[0]))) {
      LongWritable position = lines.createKey();
      Text line = lines.createValue();
      boolean going = true;
      while (going && lines.next(position, line)) {
        going = visitor.visit(line.copyBytes());
      }
    }
  }
}
