package org.greedyfw.io.format;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.greedyfw.api.io.Source;
import org.greedyfw.io.text.Lines;

/** The arrays in a zip file, by their names without {@code .npy}. */
final class NpzArchive implements Closeable {
  private static final String ENDING = ".npy";
  private static final int BLOCK = 1 << 13;
  private static final int LONGEST_WORD = 64;

  private final Source source;
  private final ZipFile zip;

  NpzArchive(Source source) throws IOException {
    this.source = source;
    zip = new ZipFile(source.file().toFile(), StandardCharsets.ISO_8859_1);
  }

  List<String> names() {
    return zip.stream()
        .map(ZipEntry::getName)
        .filter(name -> name.endsWith(ENDING))
        .map(name -> name.substring(0, name.length() - ENDING.length()))
        .toList();
  }

  /**
   * The bytes of an array. Its header limits how many are read. {@code ZipFile} leaves the checksum
   * to its caller.
   */
  InputStream open(String name) throws IOException {
    ZipEntry entry = zip.getEntry(name + ENDING);
    if (entry == null) {
      throw source.error("the array " + Lines.quote(name) + " is missing");
    }
    return new CheckedInputStream(zip.getInputStream(entry), new CRC32()) {
      @Override
      public int read(byte[] target, int offset, int length) throws IOException {
        int count = super.read(target, offset, length);
        if (count < 0 && getChecksum().getValue() != entry.getCrc()) {
          throw source.error("the array " + Lines.quote(name) + " is damaged");
        }
        return count;
      }
    };
  }

  /** The sides of an array of real numbers; none for any other. */
  double[] sides(String name) throws IOException {
    try (InputStream in = open(name)) {
      return NpyHeader.sides(in, source);
    }
  }

  /** An array that holds one short word, in bytes or in UTF-32. */
  String word(String name) throws IOException {
    try (InputStream in = open(name)) {
      NpyHeader.sides(in, source);
      return new String(in.readNBytes(LONGEST_WORD), StandardCharsets.ISO_8859_1).replace("\0", "");
    }
  }

  /** All the entries of an array, in the order of C, which may have any number of dimensions. */
  double[] flat(String name) throws IOException {
    try (InputStream in = open(name)) {
      NpyHeader header = NpyHeader.readFlat(in, source);
      double[] values = new double[header.rows()];
      for (int start = 0; start < values.length; start += BLOCK) {
        double[] block = new double[Math.min(BLOCK, values.length - start)];
        byte[] raw = in.readNBytes(block.length * header.bytes());
        if (raw.length < block.length * header.bytes()) {
          throw source.error("the array " + Lines.quote(name) + " is cut short");
        }
        header.decode(raw, block);
        System.arraycopy(block, 0, values, start, block.length);
      }
      if (in.read(new byte[1], 0, 1) >= 0) {
        throw source.error("the array " + Lines.quote(name) + " goes on after its entries");
      }
      return values;
    }
  }

  @Override
  public void close() throws IOException {
    zip.close();
  }
}
