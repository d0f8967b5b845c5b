package org.greedyfw.format.matlab;

import java.io.File;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.Map;
import org.greedyfw.api.InputException;
import org.greedyfw.api.data.Memory;
import org.greedyfw.api.io.Source;
import us.hebi.matlab.mat.format.BufferAllocator;
import us.hebi.matlab.mat.types.Array;
import us.hebi.matlab.mat.types.Sources;
import us.hebi.matlab.mat.types.Sparse;
import us.hebi.matlab.mat.types.Struct;

/** The files of MATLAB's versions 5 to 7, through MFL. */
final class Level5 {
  private static final String SIGNATURE = "MATLAB 5.0 MAT";

  private Level5() {}

  static boolean starts(byte[] head) {
    return new String(
            head, 0, Math.min(head.length, SIGNATURE.length()), StandardCharsets.ISO_8859_1)
        .equals(SIGNATURE);
  }

  /** The numeric variables, and such fields of structures, by names like {@code Problem.A}. */
  static Map<String, Variable> read(Source source) throws IOException {
    if (!starts(source.head())) {
      throw source.error("not a MATLAB file of version 4 to 7; save it with -v7");
    }
    File file = source.file().toFile();
    Map<String, Variable> variables = new LinkedHashMap<>();
    try (us.hebi.matlab.mat.types.Source bytes = Sources.openStreamingFile(file)) {
      new LogicalSparseReader(bytes)
          .setBufferAllocator(new Allowance())
          .disableSubsystemProcessing()
          .readMat()
          .getEntries()
          .forEach(entry -> collect(entry.getName(), entry.getValue(), variables));
    } catch (IOException | RuntimeException | StackOverflowError | AssertionError e) {
      throw e.getCause() instanceof InputException refusal
          ? refusal
          : new InputException(source.name() + ": the file is damaged or cut short", e);
    }
    if (variables.isEmpty()) {
      throw source.error(
          "the file holds no matrix of numbers; save a table with table2array, and a graph with adjacency");
    }
    return variables;
  }

  private static void collect(String name, Array array, Map<String, Variable> variables) {
    if (array instanceof Sparse sparse) {
      variables.put(
          name,
          new Variable(
              sparse.getNumRows(),
              sparse.getNumCols(),
              true,
              sparse.isComplex(),
              sink ->
                  sparse.forEach(
                      (row, column, real, imaginary) ->
                          sink.accept(row, column, sparse.isLogical() ? 1 : real))));
    } else if (array instanceof us.hebi.matlab.mat.types.Matrix dense
        && dense.getNumDimensions() == 2) {
      variables.put(
          name,
          new Variable(
              dense.getNumRows(),
              dense.getNumCols(),
              false,
              dense.isComplex(),
              sink -> pass(dense, sink)));
    } else if (array instanceof Struct struct && struct.getNumElements() == 1) {
      struct
          .getFieldNames()
          .forEach(field -> collect(name + "." + field, struct.get(field), variables));
    }
  }

  private static void pass(us.hebi.matlab.mat.types.Matrix dense, Variable.Sink sink) {
    for (int column = 0; column < dense.getNumCols(); column++) {
      for (int row = 0; row < dense.getNumRows(); row++) {
        sink.accept(row, column, dense.getDouble(row, column));
      }
    }
  }

  /**
   * Keeps what is unpacked on the heap, and refuses it ahead if it cannot fit beside the matrix to
   * be made of it.
   */
  private static final class Allowance implements BufferAllocator {
    private double total;

    @Override
    public ByteBuffer allocate(int bytes) {
      total += Math.max(0, bytes);
      Memory.require(2 * total, "unpacking it");
      return ByteBuffer.allocate(bytes);
    }

    @Override
    public void release(ByteBuffer buffer) {}
  }
}
