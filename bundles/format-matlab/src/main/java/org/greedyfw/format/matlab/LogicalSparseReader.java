package org.greedyfw.format.matlab;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayDeque;
import java.util.Queue;
import us.hebi.matlab.mat.format.Mat5Reader;
import us.hebi.matlab.mat.format.Mat5Tag;
import us.hebi.matlab.mat.format.Mat5Type;
import us.hebi.matlab.mat.types.AbstractSource;
import us.hebi.matlab.mat.types.Source;

/**
 * MFL's reader, extended to the sparse logical matrices that MATLAB saves. Their entries are single
 * bytes under the tag of doubles, which MFL refuses, so that tag is corrected as it is read.
 */
final class LogicalSparseReader extends Mat5Reader {
  private static final int LOGICAL_FLAG = 0x200;
  private static final int TYPE_BITS = 0xffff;

  private final Corrected corrected;
  private Mat5Type previousType = Mat5Type.Matrix;
  private int previousElements;

  LogicalSparseReader(Source source) {
    super(new Corrected(source));
    corrected = (Corrected) this.source;
  }

  /**
   * An array starts with its flags. Only in a sparse one do two lists of integers follow each
   * other.
   */
  @Override
  protected Mat5Tag readTagWithExpectedType(Mat5Type expected) throws IOException {
    Mat5Tag tag = super.readTagWithExpectedType(expected);
    corrected.flagsFollow = expected == Mat5Type.UInt32;
    if (corrected.logical && expected == Mat5Type.Int32 && previousType == Mat5Type.Int32) {
      corrected.mostEntries = previousElements;
    }
    previousType = expected;
    previousElements = tag.getNumElements();
    return tag;
  }

  @Override
  protected Mat5Reader createChildReader(Source inflated) {
    LogicalSparseReader child = new LogicalSparseReader(inflated);
    child.corrected.order(inflated.order());
    child.mcos = mcos;
    return child.setBufferAllocator(bufferAllocator);
  }

  private static final class Corrected extends AbstractSource {
    private static final int BUFFER_BYTES = 1 << 13;

    private final Source bytes;
    private final Queue<Integer> readAhead = new ArrayDeque<>();
    private boolean flagsFollow;
    private boolean logical;

    /** Positive if the next tag is that of a sparse logical matrix's entries. */
    private int mostEntries;

    Corrected(Source bytes) {
      super(BUFFER_BYTES);
      this.bytes = bytes;
    }

    @Override
    public void readInts(int[] buffer, int offset, int length) throws IOException {
      super.readInts(buffer, offset, length);
      if (flagsFollow && length > 0) {
        logical = (buffer[offset] & LOGICAL_FLAG) != 0;
      }
    }

    /** The length of up to four bytes shares the type's word, and any other follows it. */
    @Override
    public int readInt() throws IOException {
      int word = readAhead.isEmpty() ? super.readInt() : readAhead.remove();
      int most = mostEntries;
      mostEntries = 0;
      if (most == 0 || (word & TYPE_BITS) != Mat5Type.Double.id()) {
        return word;
      }
      int length = word >>> Short.SIZE;
      if (length == 0) {
        length = super.readInt();
        readAhead.add(length);
      }
      return length <= most ? (word & ~TYPE_BITS) | Mat5Type.UInt8.id() : word;
    }

    @Override
    public Source readInflated(int length, int bufferBytes) throws IOException {
      return bytes.order(order()).readInflated(length, bufferBytes);
    }

    @Override
    protected InputStream readBytesAsStream(long length) {
      throw new UnsupportedOperationException("the wrapped source does the inflating");
    }

    @Override
    public void readBytes(byte[] buffer, int offset, int length) throws IOException {
      bytes.readBytes(buffer, offset, length);
    }

    @Override
    public long getPosition() {
      return bytes.getPosition();
    }

    @Override
    public boolean isMutatedByChildren() {
      return bytes.isMutatedByChildren();
    }

    @Override
    public void close() throws IOException {
      bytes.close();
    }
  }
}
