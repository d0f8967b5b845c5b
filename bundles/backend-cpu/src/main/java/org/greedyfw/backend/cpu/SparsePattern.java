package org.greedyfw.backend.cpu;

import java.util.Arrays;
import org.greedyfw.api.data.SparseMatrix;

/**
 * Where the off-diagonal entries of a sparse matrix are, and how its rows are shared out.
 *
 * <p>A <em>run</em> is a longest stretch of consecutive rows with no entry among them, which a
 * sweep may update in any order. A <em>chunk</em> is the part of a run that one thread takes.
 */
final class SparsePattern {
  /** The work in a chunk, counted in entries: several microseconds. */
  private static final int CHUNK_WORK = 4096;

  /** Finishing a row costs about as much as this many entries. */
  private static final int ROW_WORK = 8;

  final SparseMatrix source;
  final int[] start;
  final int[] column;

  /** The first row of each chunk, and at the end the number of rows. */
  final int[] chunkStart;

  /** The first chunk of each run, and at the end the number of chunks. */
  final int[] runStart;

  /** As {@link #chunkStart}, for products, which need not respect the runs. */
  final int[] productStart;

  SparsePattern(SparseMatrix source) {
    this.source = source;
    int rows = source.rows();
    start = new int[rows + 1];
    column = new int[source.entries()];
    int[] chunks = new int[rows + 1];
    int[] runs = new int[rows + 1];
    int chunkCount = 0;
    int runCount = 0;
    for (int row = 0; row < rows; row++) {
      int latestBefore = copyRow(row);
      boolean newRun = row == 0 || latestBefore >= chunks[runs[runCount - 1]];
      if (newRun) {
        runs[runCount++] = chunkCount;
      }
      if (newRun || work(chunks[chunkCount - 1], row) >= CHUNK_WORK) {
        chunks[chunkCount++] = row;
      }
    }
    chunkStart = closed(chunks, chunkCount, rows);
    runStart = closed(runs, runCount, chunkCount);
    chunkCount = 0;
    for (int row = 0; row < rows; row++) {
      if (row == 0 || work(chunks[chunkCount - 1], row) >= CHUNK_WORK) {
        chunks[chunkCount++] = row;
      }
    }
    productStart = closed(chunks, chunkCount, rows);
  }

  /** The most chunks in a run. */
  int longestRun() {
    int longest = 0;
    for (int run = 0; run + 1 < runStart.length; run++) {
      longest = Math.max(longest, runStart[run + 1] - runStart[run]);
    }
    return longest;
  }

  /** Copies a row's columns, and returns the last that lies before the diagonal, or −1. */
  private int copyRow(int row) {
    int latestBefore = -1;
    int next = start[row];
    for (int k = source.rowStart(row); k < source.rowStart(row + 1); k++) {
      int other = source.column(k);
      if (other != row) {
        column[next++] = other;
        latestBefore = other < row ? other : latestBefore;
      }
    }
    start[row + 1] = next;
    return latestBefore;
  }

  private long work(int first, int end) {
    return start[end] - start[first] + (long) ROW_WORK * (end - first);
  }

  private static int[] closed(int[] starts, int count, int end) {
    starts[count] = end;
    return Arrays.copyOf(starts, count + 1);
  }
}
