package org.greedyfw.benchmarks;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Linear and concave programs. Every run is a fresh process. */
final class ProgramTables {
  private static final double SECONDS = 10;

  /** The share of the variables that the peer draws anew in a kick. */
  private static final double SHARE = 0.15;

  private final Bench bench;
  private final Path script;

  ProgramTables(Bench bench) {
    this.bench = bench;
    script = bench.root.resolve("benchmarks/program_baseline.py");
  }

  void concave(Optional<String> python) throws Exception {
    if (python.isEmpty()) {
      System.out.println("This section needs --python.");
      return;
    }
    Path file = bench.scratch.resolve("p.lp");
    ConcaveProgram smallest = ConcaveProgram.knapsacks(300, 100, 20);
    Bench.header(
        "Program",
        "HiGHS, one start",
        "GFW",
        "in, s",
        "HiGHS, 10 s",
        "GFW, 10 s",
        "Secant bound",
        "GFW's bound");
    for (ConcaveProgram program :
        List.of(
            smallest,
            ConcaveProgram.knapsacks(1200, 300, 60),
            ConcaveProgram.shipping(40, 150, 40))) {
      Bench.Finished peer = peer(python.get(), "search", program.write(file), SECONDS, SHARE);
      Bench.Finished quick = bench.gfw("solve", file);
      Bench.row(
          "%s | %.2f | %.2f | %.1f | %.2f | %.2f | %.2f | %.2f",
          program.name,
          peer.number("first"),
          quick.number("objective"),
          quick.seconds(),
          peer.number("objective"),
          bench.gfw("solve", file, "--search-time", SECONDS).number("objective"),
          peer.number("bound"),
          quick.number("lower_bound"));
    }
    System.out.println();
    Bench.header("GFW", "HiGHS, kicks of 15%", "HiGHS, kicks of 1%");
    smallest.write(file);
    Bench.row(
        "%.0f | %.0f | %.0f",
        bench.gfw("solve", file, "--search-time", SECONDS, "--threads", 1).number("starts")
            / SECONDS,
        peer(python.get(), "search", file, SECONDS, SHARE).number("starts") / SECONDS,
        peer(python.get(), "search", file, SECONDS, 0.01).number("starts") / SECONDS);
  }

  void large() throws Exception {
    Bench.header("Program", "Gap", "Optimality", "Whole process, s", "Peak memory, GiB");
    for (ConcaveProgram program :
        List.of(
            ConcaveProgram.shipping(500, 4500, 11),
            ConcaveProgram.knapsacks(50_000, 5000, 3),
            ConcaveProgram.knapsacks(50_000, 5000, 5),
            ConcaveProgram.knapsacks(50_000, 5000, 10))) {
      Bench.Finished run = bench.gfw("solve", program.write(bench.scratch.resolve("p.lp")));
      Bench.row(
          "%s | %.1f%% | `%s` | %.0f | %.2f",
          program.name,
          100 * run.number("gap"),
          run.json().get("optimality").getAsString(),
          run.seconds(),
          run.peakBytes() / 0x1p30);
    }
  }

  void netlib(Optional<String> python) throws Exception {
    Bench.header("Program", "Relative error", "GFW, s", "HiGHS, s");
    for (Map.Entry<Path, Double> entry : bench.references("netlib", 1).entrySet()) {
      Bench.Finished run = bench.gfw("solve", entry.getKey());
      Bench.row(
          "%s | %.0e | %.2f | %.2f",
          Bench.name(entry.getKey()).replace(".mps.gz", ""),
          Math.abs(run.number("objective") / entry.getValue() - 1),
          run.solveSeconds(),
          python.isPresent()
              ? peer(python.get(), "linear", entry.getKey()).number("seconds")
              : Double.NaN);
    }
  }

  private Bench.Finished peer(String python, Object... words) throws Exception {
    return bench.run(
        Double.POSITIVE_INFINITY,
        "",
        Stream.concat(Stream.of(python, script), Stream.of(words)).toArray());
  }
}
