package org.greedyfw.maxcut.search;

import java.util.ArrayList;
import java.util.List;
import java.util.random.RandomGenerator;
import org.greedyfw.api.Clock;

/** Breeds one solution from several, by solving ever smaller contractions of the system. */
final class Recombiner {
  /** Contracted systems are small, so a short anneal of their blocks is cheap and goes far. */
  private static final int BLOCK_SWEEPS = 100;

  private final Annealer annealer;

  Recombiner(Annealer annealer) {
    this.annealer = annealer;
  }

  /** A local maximum that is at least as good as every parent. */
  Spins child(SpinSystem system, List<Spins> parents, RandomGenerator random, Clock clock) {
    if (parents.size() == 1 || clock.isOver()) {
      return Spins.best(parents);
    }
    Contraction contraction = new Contraction(system, parents);
    SpinSystem coarse = contraction.coarse();
    List<Spins> improved = new ArrayList<>();
    for (Spins parent : parents) {
      improved.add(annealer.descend(coarse, contraction.restrict(parent)));
    }
    improved.sort(Spins.BEST_FIRST);
    improved.remove(improved.size() - 1);
    Spins best = improved.get(0);
    Spins annealed =
        annealer.anneal(coarse, best.signs, Annealer.MELTING, BLOCK_SWEEPS, random, clock);
    improved.set(0, merge(coarse, best, annealed));
    return annealer.descend(system, contraction.expand(child(coarse, improved, random, clock)));
  }

  /** Takes or leaves, each on its own, the connected regions in which two solutions differ. */
  Spins merge(SpinSystem system, Spins one, Spins other) {
    Contraction contraction = new Contraction(system, List.of(one, other));
    Spins fromOne = annealer.descend(contraction.coarse(), contraction.restrict(one));
    Spins fromOther = annealer.descend(contraction.coarse(), contraction.restrict(other));
    return annealer.descend(system, contraction.expand(fromOne.or(fromOther)));
  }
}
