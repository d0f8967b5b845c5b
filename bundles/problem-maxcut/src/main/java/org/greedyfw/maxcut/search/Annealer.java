package org.greedyfw.maxcut.search;

import java.util.Arrays;
import java.util.random.RandomGenerator;
import org.greedyfw.api.Clock;

/** Single flips by the Metropolis rule, with each spin's field kept up to date. */
final class Annealer {
  /** About where a spin glass freezes, in units of its typical field. */
  static final double MELTING = 0.65;

  /** Below this hardly any spin flips against its field. */
  private static final double FROZEN = 0.12;

  /** Exponential variates, of which a sweep reads a stretch from a random place. */
  private static final int NOISE_LENGTH = 1 << 13;

  private static final int STRETCH = 1 << 9;

  /** In a spin glass, this share of the spins is held by less than the typical field over this. */
  private static final double LOOSE_SHARE = 0.05;

  private static final double LOOSE_FACTOR = 5;
  private static final int SUPPORT_SAMPLES = 500;

  /** A descent is cut off here, since rounding in the fields could otherwise make it cycle. */
  private static final int MOST_DESCENT_SWEEPS = 200;

  private final float[] noise = new float[NOISE_LENGTH + STRETCH];

  /** Tabulates the noise, which any number of threads may then share. */
  Annealer(RandomGenerator random) {
    for (int k = 0; k < noise.length; k++) {
      noise[k] = (float) random.nextExponential();
    }
  }

  /** Cools linearly from {@code hot}, in units of the typical field, and then descends. */
  Spins anneal(
      SpinSystem system,
      byte[] from,
      double hot,
      long sweeps,
      RandomGenerator random,
      Clock clock) {
    Walk walk = new Walk(system, from);
    walk.relax();
    // Under penalties most spins are pinned, and what matters happens at the scale of the loosest.
    double field = system.typicalField();
    double loose = Math.min(field, LOOSE_FACTOR * walk.looseSupport());
    double first = hot * Math.sqrt(field * loose);
    double last = FROZEN * loose;
    int checkEvery = 1 + 20_000 / system.size;
    for (long sweep = 0; sweep < sweeps && (sweep % checkEvery != 0 || !clock.isOver()); sweep++) {
      double temperature = first + (last - first) * (sweep + 0.5) / sweeps;
      for (int i = 0; i < system.size; i += STRETCH) {
        // A flip loses 4sᵢhᵢ of the value, and sᵀJs counts each coupling twice.
        walk.sweep(
            i,
            Math.min(system.size, i + STRETCH),
            temperature / 2,
            random.nextInt(NOISE_LENGTH) - i);
      }
    }
    return walk.descend();
  }

  /** Flips single spins while that gains. */
  Spins descend(SpinSystem system, byte[] from) {
    return new Walk(system, from).descend();
  }

  private final class Walk {
    private final SpinSystem system;
    private final byte[] signs;
    private final double[] fields;
    private double totalCharge;

    Walk(SpinSystem system, byte[] from) {
      this.system = system;
      signs = from.clone();
      fields = new double[system.size];
      for (int i = 0; i < fields.length; i++) {
        fields[i] = system.field(i, signs);
        totalCharge += system.charge[i] * signs[i];
      }
    }

    Spins descend() {
      relax();
      return system.evaluate(signs);
    }

    void relax() {
      int sweeps = 0;
      while (sweeps++ < MOST_DESCENT_SWEEPS) {
        int flips = 0;
        for (int first = 0; first < system.size; first += STRETCH) {
          flips += sweep(first, Math.min(system.size, first + STRETCH), 0, -first);
        }
        if (flips == 0) {
          break;
        }
      }
    }

    /** What the loosest few of the spins that are held at all are held by. */
    double looseSupport() {
      double[] supports = new double[Math.min(system.size, SUPPORT_SAMPLES)];
      int held = 0;
      for (int sample = 0; sample < supports.length; sample++) {
        double support = support((int) ((long) sample * system.size / supports.length));
        if (support > 0) {
          supports[held++] = support;
        }
      }
      Arrays.sort(supports, 0, held);
      return held == 0 ? Double.POSITIVE_INFINITY : supports[(int) (LOOSE_SHARE * held)];
    }

    /** A quarter of what flipping a spin would lose. */
    private double support(int i) {
      double support = signs[i] * fields[i];
      if (system.weight == 0) {
        return support;
      }
      double charge = system.charge[i];
      return support + system.weight * charge * (signs[i] * totalCharge - charge);
    }

    int sweep(int first, int end, double scale, int noiseOffset) {
      int flips = 0;
      for (int i = first; i < end; i++) {
        if (support(i) < scale * noise[noiseOffset + i]) {
          flip(i);
          flips++;
        }
      }
      return flips;
    }

    private void flip(int i) {
      signs[i] = (byte) -signs[i];
      double change = 2 * signs[i];
      totalCharge += change * system.charge[i];
      int[] neighbour = system.neighbour;
      double[] coupling = system.coupling;
      int end = system.start[i + 1];
      for (int k = system.start[i]; k < end; k++) {
        fields[neighbour[k]] += change * coupling[k];
      }
    }
  }
}
