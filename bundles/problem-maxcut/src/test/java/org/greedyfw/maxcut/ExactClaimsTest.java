package org.greedyfw.maxcut;

import static org.greedyfw.maxcut.Rationals.atMost;
import static org.greedyfw.maxcut.Rationals.of;
import static org.greedyfw.maxcut.Rationals.sum;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.BiFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.greedyfw.api.Arguments;
import org.greedyfw.api.Settings;
import org.greedyfw.api.command.Answer;
import org.greedyfw.api.command.ProblemType;
import org.greedyfw.api.data.BinaryModel;
import org.greedyfw.api.data.DenseMatrix;
import org.greedyfw.api.data.Graph;
import org.greedyfw.api.data.SparseMatrix;
import org.greedyfw.api.data.SymmetricMatrix;
import org.greedyfw.api.data.Table;
import org.greedyfw.experiments.generate.Instances;
import org.greedyfw.maxcut.command.CommunitiesCommand;
import org.greedyfw.maxcut.command.MaxCutCommand;
import org.greedyfw.maxcut.command.QuboCommand;
import org.greedyfw.maxcut.command.SdpCommand;
import org.greedyfw.maxcut.partition.CommunitySolver;
import org.greedyfw.maxcut.partition.QuboSolver;
import org.junit.jupiter.api.Test;

/** Holds what the four commands print and save to the numbers as listed, in rational arithmetic. */
class ExactClaimsTest {
  private static final int TRIALS = 160;
  private static final Pattern AT_MOST = Pattern.compile("\\(at most ([-+.e\\d]+)");

  private Partition latest;

  private record Entry(int row, int column, double value) {}

  /** Entries with repeats and loops, and the settings of a run that may stop early. */
  private record Trial(int seed, int size, List<Entry> entries, Settings settings) {
    static Trial of(int seed, boolean negatives) {
      SplittableRandom random = new SplittableRandom(seed);
      int size = random.nextInt(2, 7);
      double heavy = Math.pow(10, random.nextInt(6, 17));
      double unit = Math.pow(10, random.nextInt(-12, 14));
      List<Entry> entries = new ArrayList<>();
      for (int k = random.nextInt(1, 3 * size); k > 0; k--) {
        double light = random.nextInt(1, 100) / 100.0;
        double weight =
            switch (seed % 5) {
              case 0 -> light * unit;
              case 1 -> random.nextInt(4) == 0 ? heavy : light;
              case 2 -> Math.pow(10, random.nextDouble(-12, 16));
              case 3 -> random.nextInt(5) == 0 ? heavy : random.nextInt(1, 4);
              default -> random.nextInt(1, 4);
            };
        entries.add(
            new Entry(
                random.nextInt(size),
                random.nextInt(size),
                negatives && random.nextInt(3) == 0 ? -weight : weight));
      }
      Settings settings =
          Fixture.SETTINGS
              .withThreads(1)
              .withSeed(seed)
              .withTolerance(seed % 2 == 0 ? 1e-5 : 1e-15)
              .withMaxIterations(seed % 7 == 0 ? 1 : 300);
      return new Trial(seed, size, entries, settings);
    }

    Graph graph() {
      Graph.Builder graph = Graph.builder(size);
      for (Entry entry : entries) {
        if (entry.row == entry.column) {
          graph.addLoop(entry.row, entry.value);
        } else {
          graph.addEdge(entry.row, entry.column, entry.value);
        }
      }
      return graph.build();
    }

    /** Sparse with repeats that add up, or dense with the last of each; neither is symmetric. */
    SymmetricMatrix matrix() {
      SparseMatrix.Builder sparse = SparseMatrix.builder(size, size);
      DenseMatrix.Builder dense = DenseMatrix.builder(size, size);
      entries.forEach(
          entry -> {
            sparse.add(entry.row, entry.column, entry.value);
            dense.set(entry.row, entry.column, entry.value);
          });
      SymmetricMatrix matrix =
          SymmetricMatrix.of(seed % 3 == 0 ? dense.build() : sparse.build())
              .times(factor())
              .times(factor());
      double[] u = new SplittableRandom(seed).doubles(size).toArray();
      return seed % 8 == 1 ? matrix.plusRankOne(1e9, u).plusRankOne(-1e9, u) : matrix;
    }

    BigFraction[][] exactMatrix() {
      BigFraction[][] given = Rationals.zeros(size);
      entries.forEach(
          entry ->
              given[entry.row][entry.column] =
                  Rationals.of(entry.value)
                      .add(seed % 3 == 0 ? BigFraction.ZERO : given[entry.row][entry.column]));
      return table(
          size,
          (i, j) -> given[i][j].add(given[j][i]).divide(2).multiply(Rationals.of(factor()).pow(2)));
    }

    /** A loop counts twice on the diagonal. */
    BigFraction[][] exactWeights() {
      return table(
          size,
          (i, j) ->
              sum(
                  entries.stream()
                      .map(
                          entry ->
                              Rationals.of(entry.value)
                                  .multiply(
                                      (entry.row == i && entry.column == j ? 1 : 0)
                                          + (entry.row == j && entry.column == i ? 1 : 0)))));
    }

    Answer run(ProblemType command, Object input) {
      return command.run(new CommandRun(input, Arguments.none(), settings));
    }

    private double factor() {
      return seed % 4 == 3 ? 0.3 : 1;
    }
  }

  @Test
  void maxCut() {
    int optimal = 0;
    for (int seed = 0; seed < TRIALS; seed++) {
      Trial trial = Trial.of(seed, true);
      Answer answer =
          trial.run(
              new MaxCutCommand(
                  (graph, options, settings) ->
                      keep(Fixture.MAX_CUT.solve(graph, options, settings))),
              trial.graph());
      optimal += assertSplit(answer, quarterLaplacian(trial.exactWeights()), "Cut", 1, trial);
    }
    assertTrue(optimal > TRIALS / 3, optimal + " were optimal");
  }

  @Test
  void qubo() {
    int optimal = 0;
    for (int seed = 0; seed < TRIALS; seed++) {
      Trial trial = Trial.of(seed, true);
      BigFraction[][] q = trial.exactMatrix();
      int size = trial.size;
      BigFraction[][] weights =
          table(
              size + 1,
              (i, j) ->
                  i.equals(j)
                      ? BigFraction.ZERO
                      : Math.max(i, j) < size
                          ? q[i][j]
                          : sum(Stream.of(q[Math.min(i, j)])).negate());
      Answer answer =
          trial.run(
              new QuboCommand(
                  (given, options, settings) ->
                      keep(new QuboSolver(Fixture.MAX_CUT).solve(given, options, settings))),
              BinaryModel.of(trial.matrix()));
      optimal += assertSplit(answer, quarterLaplacian(weights), "Value", -1, trial);
    }
    assertTrue(optimal > TRIALS / 8, optimal + " were optimal");
  }

  @Test
  void communities() {
    int optimal = 0;
    for (int seed = 0; seed < TRIALS; seed++) {
      Trial trial = Trial.of(seed, false);
      BigFraction[][] weights = trial.exactWeights();
      BigFraction total = sum(Stream.of(weights).flatMap(Stream::of));
      BigFraction[][] matrix =
          table(
              trial.size,
              (i, j) ->
                  weights[i][j]
                      .subtract(
                          sum(Stream.of(weights[i]))
                              .multiply(sum(Stream.of(weights[j])))
                              .divide(total))
                      .divide(total)
                      .divide(2));
      Answer answer =
          trial.run(
              new CommunitiesCommand(
                  (graph, options, settings) ->
                      keep(new CommunitySolver(Fixture.SDP).solve(graph, options, settings))),
              trial.graph());
      optimal += assertSplit(answer, matrix, "Modularity", 1, trial);
    }
    assertTrue(optimal > TRIALS / 16, optimal + " were optimal");
  }

  @Test
  void sdp() {
    for (int seed = 0; seed < TRIALS; seed++) {
      Trial trial = Trial.of(seed, true);
      assertBound(
          trial.run(new SdpCommand(Fixture.SDP), trial.matrix()), trial.exactMatrix(), 1, trial);
    }
  }

  /** The last place of each entry of the dual is then far coarser than the proof's own margin. */
  @Test
  void aLargeDiagonalRoundsTheDualUp() {
    for (int seed = 0; seed < 10; seed++) {
      SymmetricMatrix matrix =
          SymmetricMatrix.of(Instances.dense(5, seed))
              .plusDiagonal(new double[] {1e12, -1e12, 1e12, -1e12, 0});
      assertTrue(
          Rationals.dominates(
              Fixture.SDP
                  .solve(matrix, Fixture.OPTIONS, Fixture.SETTINGS.withTolerance(1e-9))
                  .dual(),
              Rationals.of(matrix)),
          "seed " + seed);
    }
  }

  private Partition keep(Partition partition) {
    latest = partition;
    return partition;
  }

  /** Returns 1 if the split is called optimal. */
  private int assertSplit(
      Answer answer, BigFraction[][] matrix, String goal, int sign, Trial trial) {
    assertBound(answer, matrix, sign, trial);
    Table sides = (Table) CommandRun.file(answer, "out");
    BigFraction value =
        Rationals.form(
            matrix,
            IntStream.range(0, sides.rows()).map(i -> (Integer) sides.row(i).get(1) << i).sum());
    BigFraction best =
        IntStream.range(0, 1 << matrix.length - 1)
            .mapToObj(bits -> Rationals.form(matrix, bits))
            .reduce((a, b) -> atMost(a, b) ? b : a)
            .orElseThrow();
    boolean optimal = (Boolean) answer.fields().get("optimal");
    String line = CommandRun.line(answer, goal);
    Matcher room = AT_MOST.matcher(line);
    assertEquals(optimal, line.endsWith("(optimal)"), line);
    if (optimal || room.find()) {
      assertTrue(
          atMost(best.subtract(value), optimal ? BigFraction.ZERO : of(room.group(1))),
          trial + ": " + line);
    }
    assertTrue(
        optimal || atMost(of(sign * latest.bound()).subtract(value), of(latest.shortfall())),
        "the shortfall is too small: " + trial);
    return optimal ? 1 : 0;
  }

  private static void assertBound(Answer answer, BigFraction[][] matrix, int sign, Trial trial) {
    assertEquals("proved", answer.fields().get("bound"), trial.toString());
    double[] y = (double[]) CommandRun.file(answer, "dual");
    assertTrue(Rationals.dominates(y, matrix), "the dual is infeasible: " + trial);
    BigFraction bound =
        of((Double) answer.fields().get(sign > 0 ? "upper_bound" : "lower_bound")).multiply(sign);
    assertTrue(
        atMost(sum(Arrays.stream(y).mapToObj(Rationals::of)), bound),
        "the bound is below the dual: " + trial);
    String printed =
        CommandRun.line(answer, sign > 0 ? "Upper bound" : "Lower bound").split(" ")[0];
    assertTrue(
        atMost(bound, of(printed).multiply(sign)), printed + " is rounded inwards: " + trial);
  }

  private static BigFraction[][] quarterLaplacian(BigFraction[][] weights) {
    return table(
        weights.length,
        (i, j) ->
            (i.equals(j) ? sum(Stream.of(weights[i])) : BigFraction.ZERO)
                .subtract(weights[i][j])
                .divide(4));
  }

  private static BigFraction[][] table(int size, BiFunction<Integer, Integer, BigFraction> entry) {
    return IntStream.range(0, size)
        .mapToObj(
            i ->
                IntStream.range(0, size)
                    .mapToObj(j -> entry.apply(i, j))
                    .toArray(BigFraction[]::new))
        .toArray(BigFraction[][]::new);
  }
}
