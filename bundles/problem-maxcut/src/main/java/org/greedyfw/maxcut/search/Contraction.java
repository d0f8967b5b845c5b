package org.greedyfw.maxcut.search;

import java.util.Arrays;
import java.util.List;

/**
 * A smaller system, in which spins that several good solutions treat alike move as one block.
 *
 * <p>Two coupled spins join if every parent gives them the same relative sign. Each parent is then
 * a state of the blocks, and one flip there moves a whole region, which single flips could not.
 */
final class Contraction {
  /**
   * A coupling below this part of a spin's strongest joins nothing, or blocks would not be local.
   */
  private static final double WEAK = 0.1;

  private final SpinSystem fine;
  private final byte[] reference;
  private final int[] blockOf;

  /** The spins, block after block. */
  private final int[] members;

  private final int[] blockStart;
  private final SpinSystem coarse;

  /** Contracts by at most 64 parents. The first becomes the state with every block at +1. */
  Contraction(SpinSystem fine, List<Spins> parents) {
    this.fine = fine;
    reference = parents.get(0).signs;
    blockOf = new int[fine.size];
    members = new int[fine.size];
    blockStart = new int[fine.size + 1];
    coarse = couple(findBlocks(disagreements(parents)), parents.get(0).value);
  }

  SpinSystem coarse() {
    return coarse;
  }

  /** A parent as a state of the blocks. */
  byte[] restrict(Spins parent) {
    byte[] signs = new byte[coarse.size];
    for (int block = 0; block < signs.length; block++) {
      int member = members[blockStart[block]];
      signs[block] = (byte) (parent.signs[member] * reference[member]);
    }
    return signs;
  }

  byte[] expand(Spins blocks) {
    byte[] signs = new byte[fine.size];
    for (int i = 0; i < signs.length; i++) {
      signs[i] = (byte) (reference[i] * blocks.signs[blockOf[i]]);
    }
    return signs;
  }

  /** For each spin, a bit for each parent that differs there from the first. */
  private long[] disagreements(List<Spins> parents) {
    long[] bits = new long[fine.size];
    for (Spins parent : parents) {
      for (int i = 0; i < bits.length; i++) {
        bits[i] = bits[i] << 1 | ((parent.signs[i] ^ reference[i]) >> 1 & 1);
      }
    }
    return bits;
  }

  private int findBlocks(long[] bits) {
    Arrays.fill(blockOf, -1);
    int blocks = 0;
    for (int root = 0; root < fine.size; root++) {
      if (blockOf[root] < 0) {
        blockStart[blocks + 1] = flood(root, blocks, bits);
        blocks++;
      }
    }
    return blocks;
  }

  private int flood(int root, int block, long[] bits) {
    int end = blockStart[block];
    blockOf[root] = block;
    members[end++] = root;
    for (int head = blockStart[block]; head < end; head++) {
      int i = members[head];
      double strongest = 0;
      for (int k = fine.start[i]; k < fine.start[i + 1]; k++) {
        strongest = Math.max(strongest, Math.abs(fine.coupling[k]));
      }
      for (int k = fine.start[i]; k < fine.start[i + 1]; k++) {
        int j = fine.neighbour[k];
        if (blockOf[j] < 0
            && bits[j] == bits[root]
            && Math.abs(fine.coupling[k]) >= WEAK * strongest) {
          blockOf[j] = block;
          members[end++] = j;
        }
      }
    }
    return end;
  }

  private SpinSystem couple(int blocks, double referenceValue) {
    int crossing = 0;
    for (int i = 0; i < fine.size; i++) {
      for (int k = fine.start[i]; k < fine.start[i + 1]; k++) {
        crossing += blockOf[i] == blockOf[fine.neighbour[k]] ? 0 : 1;
      }
    }
    SpinSystem system =
        new SpinSystem(
            new int[blocks + 1],
            new int[crossing],
            new double[crossing],
            fine.weight,
            new double[blocks],
            0);
    int[] position = new int[blocks];
    Arrays.fill(position, -1);
    for (int block = 0; block < blocks; block++) {
      coupleBlock(block, system, position);
    }
    byte[] allUp = new byte[blocks];
    Arrays.fill(allUp, (byte) 1);
    double constant = referenceValue - system.evaluate(allUp).value;
    return new SpinSystem(
        system.start, system.neighbour, system.coupling, fine.weight, system.charge, constant);
  }

  private void coupleBlock(int block, SpinSystem system, int[] position) {
    int first = system.start[block];
    int end = first;
    for (int m = blockStart[block]; m < blockStart[block + 1]; m++) {
      int i = members[m];
      system.charge[block] += reference[i] * fine.charge[i];
      for (int k = fine.start[i]; k < fine.start[i + 1]; k++) {
        int j = fine.neighbour[k];
        int other = blockOf[j];
        if (other != block) {
          if (position[other] < first) {
            position[other] = end;
            system.neighbour[end++] = other;
          }
          system.coupling[position[other]] += reference[i] * reference[j] * fine.coupling[k];
        }
      }
    }
    system.start[block + 1] = end;
  }
}
