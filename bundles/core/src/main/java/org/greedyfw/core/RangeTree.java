package org.greedyfw.core;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.greedyfw.api.data.SparseMatrix;
import org.greedyfw.api.data.SymmetricMatrix;
import org.greedyfw.api.solve.Duality;
import org.greedyfw.api.solve.Sections;
import org.greedyfw.api.tree.Tree;
import org.greedyfw.api.tree.Visit;

/**
 * Branch and bound for a convex quadratic over a polyhedron. Each square of a {@link Majorant} has
 * a variable that holds its base, and a subproblem is a box for those and the polyhedron's own.
 */
final class RangeTree implements Tree<RangeTree.Cell, LocalMaximum> {
  /** Half of what makes a point globally optimal. The rest is left for rounding. */
  private static final double TOLERANCE = 5e-7;

  /** So few directions are soon split finely, however weak their first bound is. */
  private static final int LOW_RANK = 10;

  final SecantBound root;
  final Majorant majorant;
  final Sections sections;

  /** For each square, the number of its variable. */
  final int[] places;

  final boolean isBounded;

  /** Whether the set is a box that is split along its axes, so that only corners need be tried. */
  final boolean hasCornersOnly;

  private final Ranges whole;
  private final Leaderboard board;
  private final double offset;
  private final Function<double[], Optional<LocalMaximum>> climb;

  /** A subproblem, with the basis and the tangent's point that its parent ended with. */
  static final class Cell {
    final Ranges box;
    final byte[] basis;
    final double[] touching;

    Cell(Ranges box, byte[] basis, double[] touching) {
      this.box = box;
      this.basis = basis;
      this.touching = touching;
    }
  }

  private RangeTree(
      SecantBound root,
      Majorant majorant,
      Sections sections,
      Leaderboard board,
      double offset,
      Function<double[], Optional<LocalMaximum>> climb) {
    this.root = root;
    this.majorant = majorant;
    this.sections = sections;
    this.board = board;
    this.offset = offset;
    this.climb = climb;
    int own = root.matrix.size();
    int size = own + (int) majorant.squares.stream().filter(square -> !square.isAxial()).count();
    whole =
        new Ranges(Arrays.copyOf(root.ranges.least, size), Arrays.copyOf(root.ranges.most, size));
    places = new int[majorant.squares.size()];
    for (int k = 0, next = own; k < places.length; k++) {
      Square square = majorant.squares.get(k);
      places[k] = square.isAxial() ? square.variables[0] : next++;
      if (!square.isAxial()) {
        whole.least[places[k]] = square.least;
        whole.most[places[k]] = square.most;
      }
    }
    isBounded =
        IntStream.range(0, size).allMatch(j -> Double.isFinite(whole.most[j] - whole.least[j]));
    hasCornersOnly =
        size == own && isBounded && duality(board).isBox() && isConvexAlongAxes(root.matrix);
  }

  /**
   * Empty if the root has no bound, or the set has no sections.
   *
   * @param offset is added to the objective before a gap is taken relative to it
   * @param climb goes from a point near the set to a vertex that is no worse, on any thread
   */
  static Optional<RangeTree> of(
      SecantBound root,
      Leaderboard board,
      double offset,
      Function<double[], Optional<LocalMaximum>> climb) {
    return root.bounds.keySet().stream()
        .min(Comparator.comparing((Majorant it) -> !hasLowRank(it)).thenComparing(root.bounds::get))
        .flatMap(
            majorant ->
                duality(board)
                    .sections(forms(majorant, root.matrix.size()))
                    .map(
                        sections -> new RangeTree(root, majorant, sections, board, offset, climb)));
  }

  static double cutoff(double best, double offset) {
    return best + TOLERANCE * Math.abs(best + offset);
  }

  @Override
  public double cutoff(double best) {
    return cutoff(best, offset);
  }

  @Override
  public void begin(Visit<Cell, LocalMaximum> visit) {
    visit.offer(board.best(), board.best().value());
    visit.branch(new Cell(whole, new byte[0], whole.centre()), board.bound());
  }

  @Override
  public BiConsumer<Cell, Visit<Cell, LocalMaximum>> visitor() {
    return (cell, visit) -> new RangeVisit(this, cell, visit).run();
  }

  @Override
  public long bytes(Cell cell) {
    return 24L * cell.touching.length + cell.basis.length + 384;
  }

  /** Offers the vertex that a point of a section leads to. */
  void climbFrom(double[] point, Visit<Cell, LocalMaximum> visit) {
    climb
        .apply(Arrays.copyOf(point, root.matrix.size()))
        .ifPresent(end -> visit.offer(end, end.value()));
  }

  private static boolean hasLowRank(Majorant majorant) {
    return majorant.isSumOfSquares()
        && majorant.squares.stream().filter(square -> !square.isAxial()).count() <= LOW_RANK;
  }

  private static Duality duality(Leaderboard board) {
    return board.best().oracle.duality().orElseThrow();
  }

  private static boolean isConvexAlongAxes(SymmetricMatrix matrix) {
    return matrix.terms().isEmpty()
        && IntStream.range(0, matrix.size())
            .allMatch(j -> matrix.roundoff(j).add(matrix.diagonalPart(j)).lower() >= 0);
  }

  private static SparseMatrix forms(Majorant majorant, int variables) {
    List<Square> oblique = majorant.squares.stream().filter(square -> !square.isAxial()).toList();
    SparseMatrix.Builder forms = SparseMatrix.builder(oblique.size(), variables);
    for (int row = 0; row < oblique.size(); row++) {
      Square square = oblique.get(row);
      for (int k = 0; k < square.variables.length; k++) {
        forms.add(row, square.variables[k], square.entries[k]);
      }
    }
    return forms.build();
  }
}
