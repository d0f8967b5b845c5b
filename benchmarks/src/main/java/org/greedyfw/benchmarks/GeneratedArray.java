package org.greedyfw.benchmarks;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.SplittableRandom;

/** Writes a {@code .npy} file that may be larger than the heap. */
final class GeneratedArray {
  private static final int HEADER_BYTES = 118;

  private GeneratedArray() {}

  @FunctionalInterface
  private interface Entries {
    double at(int row, int column);
  }

  /** A symmetric matrix of independent entries. */
  static Path symmetric(Path file, int size) throws IOException {
    return write(file, size, size, (i, j) -> noise(Math.min(i, j), Math.max(i, j)) / size);
  }

  /** Noise, with a common factor in the first 20 variables. */
  static Path samples(Path file, int rows, int columns) throws IOException {
    return write(file, rows, columns, (i, j) -> noise(i, j) + (j < 20 ? noise(i, columns) : 0));
  }

  private static double noise(int row, int column) {
    return new SplittableRandom((long) row << Integer.SIZE | column).nextDouble(-1, 1);
  }

  private static Path write(Path file, int rows, int columns, Entries entries) throws IOException {
    String header =
        "{'descr': '<f8', 'fortran_order': False, 'shape': (" + rows + ", " + columns + "), }";
    ByteBuffer row = ByteBuffer.allocate(Double.BYTES * columns).order(ByteOrder.LITTLE_ENDIAN);
    try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(file))) {
      out.write(
          ("\223NUMPY\1\0"
                  + (char) HEADER_BYTES
                  + "\0"
                  + header
                  + " ".repeat(HEADER_BYTES - 1 - header.length())
                  + "\n")
              .getBytes(StandardCharsets.ISO_8859_1));
      for (int i = 0; i < rows; i++) {
        for (int j = 0; j < columns; j++) {
          row.putDouble(Double.BYTES * j, entries.at(i, j));
        }
        out.write(row.array());
      }
    }
    return file;
  }
}
