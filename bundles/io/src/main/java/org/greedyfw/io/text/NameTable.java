package org.greedyfw.io.text;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.greedyfw.api.InputException;
import org.greedyfw.api.data.Memory;

/**
 * Numbers the names in a file in order of appearance, and makes no string until the end. Spellings
 * of one name get one number: 7 and 7.0.
 */
public final class NameTable {
  /** The most names that may wait for their numbers. */
  public static final int QUEUE = 256;

  private static final long MIXER = 0x9e3779b97f4a7c15L;
  private static final double BYTES_PER_NAME = 160;

  /** A name of fewer bytes than a long is its own key; a longer one has a negative hash. */
  private static final int SHORT = Long.BYTES - 1;

  /** Pairs of a key, or 0, and a word with a place in the pool above and a number below. */
  private long[] slots = new long[64];

  /** Each spelling after its length. Place 0 holds the empty one. */
  private ByteBuffer pool = ByteBuffer.allocate(64).putInt(0);

  private int spellings;
  private int[] placeOfName = new int[16];
  private int count;

  private byte[] queue = new byte[16 * QUEUE];
  private final int[] queueStart = new int[QUEUE + 1];
  private final long[] queueKeys = new long[QUEUE];
  private final long[] found = new long[QUEUE];
  private final int[] numbers = new int[QUEUE];
  private int queued;
  private boolean literal;

  /** A table in which each spelling is a name of its own. */
  public static NameTable literal() {
    NameTable table = new NameTable();
    table.literal = true;
    return table;
  }

  /** Queues the name in a field. */
  public void enqueue(Lines lines, int field) {
    if (!enqueue(lines.buffer.bytes, lines.from(field), lines.to(field))) {
      queued--;
      enqueue(lines.text(field));
    }
  }

  /** Queues a name. */
  public void enqueue(String name) {
    byte[] text = name.getBytes(StandardCharsets.UTF_8);
    enqueue(text, 0, text.length);
  }

  /**
   * Empties the queue, and gives the numbers of its names in an array that is used again. A large
   * table misses the cache at every look. The first and third loops only load, with no branch, so
   * that those misses overlap.
   */
  public int[] numberQueue() {
    boolean anyLong = false;
    for (int k = 0; k < queued; k++) {
      found[k] = slots[home(queueKeys[k])];
    }
    for (int k = 0; k < queued; k++) {
      found[k] = slots[probe(queueKeys[k], home(queueKeys[k])) + 1];
      anyLong |= queueKeys[k] < 0;
    }
    for (int k = 0; anyLong && k < queued; k++) {
      numbers[k] = pool.getInt(place(found[k]));
    }
    for (int k = 0; k < queued; k++) {
      int from = queueStart[k];
      int to = queueStart[k + 1];
      boolean known =
          found[k] != 0 && (to - from <= SHORT || isAt(place(found[k]), queue, from, to));
      numbers[k] = known ? (int) found[k] : numberOf(from, to);
    }
    queued = 0;
    return numbers;
  }

  /** Forgets the names in the queue. */
  public void clearQueue() {
    queued = 0;
  }

  /** How many names have numbers. */
  public int size() {
    return count;
  }

  /** Those names, each as it was first spelled. */
  public List<String> names() {
    List<String> names = new ArrayList<>(count);
    for (int k = 0; k < count; k++) {
      int place = placeOfName[k];
      names.add(
          new String(
              pool.array(), place + Integer.BYTES, pool.getInt(place), StandardCharsets.UTF_8));
    }
    return names;
  }

  /** Returns whether the bytes are plain ASCII, which needs no decoding. */
  private boolean enqueue(byte[] text, int from, int to) {
    int start = queueStart[queued];
    if (start + to - from > queue.length) {
      queue = Arrays.copyOf(queue, grown(queue.length, to - from));
    }
    boolean plain = true;
    long key = 1;
    for (int i = from; i < to; i++) {
      byte next = text[i];
      queue[start + i - from] = next;
      plain &= next > '"' || next == ' ';
      key = step(key, next);
    }
    queueKeys[queued++] = finish(key, to - from);
    queueStart[queued] = start + to - from;
    return plain;
  }

  private int numberOf(int from, int to) {
    int slot = find(queue, from, to);
    if (slots[slot] != 0) {
      return (int) slots[slot + 1];
    }
    int number = count;
    double value = Decimals.real(queue, from, to, '.');
    // Tools that know only one kind of number write 7 as 7.0 or 7.000e+00; but 007 is a name.
    if (!literal && value == Math.rint(value) && Math.abs(value) < 1e15 && hasPoint(from, to)) {
      byte[] whole = Long.toString((long) value).getBytes(StandardCharsets.US_ASCII);
      slot = find(whole, 0, whole.length);
      if (slots[slot] == 0) {
        put(whole, 0, whole.length, number);
      } else {
        number = (int) slots[slot + 1];
      }
    }
    int place = put(queue, from, to, number);
    if (number == count) {
      placeOfName =
          count < placeOfName.length ? placeOfName : Arrays.copyOf(placeOfName, 2 * count);
      placeOfName[count++] = place;
    }
    return number;
  }

  private boolean hasPoint(int from, int to) {
    int i = from;
    while (i < to && queue[i] != '.') {
      i++;
    }
    return i < to;
  }

  private int find(byte[] text, int from, int to) {
    long key = key(text, from, to);
    int slot = probe(key, home(key));
    while (slots[slot] != 0 && key < 0 && !isAt(place(slots[slot + 1]), text, from, to)) {
      slot = probe(key, (slot + 2) & (slots.length - 1));
    }
    return slot;
  }

  /** The first slot from {@code start} on that is free or has this key. */
  private int probe(long key, int start) {
    int slot = start;
    while (slots[slot] != key && slots[slot] != 0) {
      slot = (slot + 2) & (slots.length - 1);
    }
    return slot;
  }

  private boolean isAt(int place, byte[] text, int from, int to) {
    int start = place + Integer.BYTES;
    return Arrays.equals(pool.array(), start, start + pool.getInt(place), text, from, to);
  }

  /** Enters a new spelling, and returns its place in the pool. */
  private int put(byte[] text, int from, int to, int number) {
    if (pool.remaining() < Integer.BYTES + to - from) {
      pool = ByteBuffer.allocate(grown(pool.capacity(), to - from)).put(pool.flip());
    }
    int place = pool.position();
    pool.putInt(to - from).put(text, from, to - from);
    int slot = find(text, from, to);
    slots[slot] = key(text, from, to);
    slots[slot + 1] = (long) place << Integer.SIZE | number;
    if (++spellings > slots.length / 4) {
      grow();
    }
    return place;
  }

  private void grow() {
    Memory.require(BYTES_PER_NAME * spellings, "a file of over " + spellings + " names");
    long[] old = slots;
    slots = new long[grown(old.length, 0)];
    for (int k = 0; k < old.length; k += 2) {
      if (old[k] != 0) {
        int slot = probe(0, home(old[k]));
        slots[slot] = old[k];
        slots[slot + 1] = old[k + 1];
      }
    }
  }

  private int home(long key) {
    long mixed = key * MIXER;
    return (int) (((mixed ^ (mixed >>> 32)) * MIXER) >>> 33) & (slots.length - 2);
  }

  private static int place(long word) {
    return (int) (word >>> Integer.SIZE);
  }

  private static int grown(int capacity, int more) {
    if (2L * capacity + more > Integer.MAX_VALUE - 8) {
      throw new InputException("the names take more than 1 GiB");
    }
    return 2 * capacity + more;
  }

  private static long key(byte[] text, int from, int to) {
    long key = 1;
    for (int i = from; i < to; i++) {
      key = step(key, text[i]);
    }
    return finish(key, to - from);
  }

  /** Counting in base 257 keeps all names of up to seven bytes apart, and hashes the longer. */
  private static long step(long key, byte next) {
    return 257 * key + (next & 0xff);
  }

  private static long finish(long key, int length) {
    return length <= SHORT ? key : key | Long.MIN_VALUE;
  }
}
