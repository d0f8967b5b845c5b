package org.greedyfw.engine.lowrank.bound;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.greedyfw.api.Workers;
import org.greedyfw.api.data.SparseMatrix;

/**
 * Stretches of rows that do not interact, cut into chunks for threads. Sums are added in a fixed
 * order, so the number of threads changes no result.
 */
final class ColourClasses {
  /** The entries and rows in a chunk: some microseconds of work. */
  private static final int CHUNK_WORK = 8192;

  /** With more threads than this, each reads too little of a class to fetch all of it. */
  private static final int MOST_FETCHING = 4;

  /** Doubles in a cache line. */
  private static final int LINE = 8;

  /** The first row of each chunk, and at the end the number of rows. */
  private final int[] chunkStart;

  /** The first chunk of each class, and at the end the number of chunks. */
  private final int[] classStart;

  private final double[] sums;

  /** Work on the rows from {@code first} up to {@code end}, giving a term of a sum. */
  @FunctionalInterface
  interface Chunk {
    double run(int first, int end);
  }

  /** Takes the rows in the order that they have. */
  ColourClasses(SparseMatrix matrix) {
    IntStream.Builder chunks = IntStream.builder();
    IntStream.Builder classes = IntStream.builder();
    int count = 0;
    int classFirst = 0;
    int work = 0;
    for (int row = 0; row < matrix.rows(); row++) {
      boolean newClass = row == 0 || touches(matrix, row, classFirst);
      if (newClass) {
        classes.add(count);
        classFirst = row;
      }
      if (newClass || work >= CHUNK_WORK) {
        chunks.add(row);
        count++;
        work = 0;
      }
      work += 1 + matrix.rowStart(row + 1) - matrix.rowStart(row);
    }
    chunkStart = chunks.add(matrix.rows()).build().toArray();
    classStart = classes.add(count).build().toArray();
    sums = new double[count];
  }

  /** Runs every chunk after those of earlier classes, whose rows of {@code written} it reads. */
  double sumForward(Workers workers, double[] written, Chunk chunk) {
    for (int colour = 0; colour + 1 < classStart.length; colour++) {
      run(colour, colour - 1, workers, written, chunk);
    }
    return Arrays.stream(sums).sum();
  }

  /** The same after those of later classes. */
  double sumBackward(Workers workers, double[] written, Chunk chunk) {
    for (int colour = classStart.length - 2; colour >= 0; colour--) {
      run(colour, colour + 1, workers, written, chunk);
    }
    return Arrays.stream(sums).sum();
  }

  /** Runs the chunks in any order. */
  double sum(Workers workers, Chunk chunk) {
    workers.forEach(
        sums.length, (k, worker) -> sums[k] = chunk.run(chunkStart[k], chunkStart[k + 1]));
    return Arrays.stream(sums).sum();
  }

  private void run(int colour, int last, Workers workers, double[] written, Chunk chunk) {
    int first = classStart[colour];
    boolean fetching =
        workers.count() > 1
            && workers.count() <= MOST_FETCHING
            && last >= 0
            && last + 1 < classStart.length;
    double[] fetched = new double[workers.count()];
    workers.forEach(
        classStart[colour + 1] - first,
        (k, worker) -> {
          if (fetching && fetched[worker] == 0) {
            fetched[worker] = 1 + fetch(last, written);
          }
          sums[first + k] = chunk.run(chunkStart[first + k], chunkStart[first + k + 1]);
        });
  }

  /** What another core has written arrives much sooner if it is read in order than at random. */
  private double fetch(int colour, double[] written) {
    double sum = 0;
    for (int row = chunkStart[classStart[colour]];
        row < chunkStart[classStart[colour + 1]];
        row += LINE) {
      sum += Math.abs(written[row]);
    }
    return sum;
  }

  /** Whether a row has an entry in a column from {@code first} up to its own. */
  private static boolean touches(SparseMatrix matrix, int row, int first) {
    for (int k = matrix.rowStart(row); k < matrix.rowStart(row + 1); k++) {
      if (matrix.column(k) >= first && matrix.column(k) < row) {
        return true;
      }
    }
    return false;
  }
}
