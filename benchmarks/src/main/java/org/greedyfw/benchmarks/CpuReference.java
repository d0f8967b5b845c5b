package org.greedyfw.benchmarks;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.SplittableRandom;
import org.greedyfw.api.Settings;
import org.greedyfw.api.Workers;
import org.greedyfw.api.compute.Backend;
import org.greedyfw.api.compute.Block;
import org.greedyfw.api.compute.Operator;
import org.greedyfw.api.compute.Precision;
import org.greedyfw.api.compute.Workspace;
import org.greedyfw.api.data.SymmetricMatrix;
import org.greedyfw.api.io.Formats;
import org.greedyfw.embedded.Gfw;
import org.greedyfw.maxcut.CutOptions;
import org.greedyfw.maxcut.UnitDiagonalSdp;

/** What {@link SparkTables} compares with, in a process whose heap can hold the matrix. */
public final class CpuReference {
  static final int COLUMNS = 64;
  static final int WARM_UPS = 5;
  static final int PRODUCTS = 9;

  private CpuReference() {}

  /**
   * Prints the seconds of a {@code product} with the matrix in a file, or of a whole {@code sdp}.
   */
  public static void main(String[] args) {
    try (Gfw gfw = Gfw.start();
        Workers workers = new Workers(2);
        Workspace workspace = gfw.service(Backend.class, "cpu").open(workers)) {
      SymmetricMatrix matrix =
          gfw.service(Formats.class).read(Path.of(args[1]), SymmetricMatrix.class);
      System.out.println(
          args[0].equals("product")
              ? secondsOfProduct(workspace.load(matrix), workspace, matrix.size())
              : gfw.service(UnitDiagonalSdp.class)
                  .solve(matrix, CutOptions.defaults(), Settings.defaults())
                  .seconds());
    }
  }

  static double run(String work, Path matrix) throws IOException, InterruptedException {
    Process process =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "--add-modules=jdk.incubator.vector",
                "-Xmx6g",
                "-cp",
                System.getProperty("java.class.path"),
                CpuReference.class.getName(),
                work,
                matrix.toString())
            .redirectError(ProcessBuilder.Redirect.DISCARD)
            .start();
    String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    process.waitFor();
    return Double.parseDouble(output.strip());
  }

  /** The median, in double precision. */
  static double secondsOfProduct(Operator matrix, Workspace workspace, int size) {
    Block x = workspace.allocate(size, COLUMNS, Precision.DOUBLE);
    Block product = x.like();
    x.fill(new SplittableRandom(0)::nextGaussian);
    double[] seconds = new double[WARM_UPS + PRODUCTS];
    for (int k = 0; k < seconds.length; k++) {
      long begun = System.nanoTime();
      matrix.apply(x, product);
      seconds[k] = (System.nanoTime() - begun) * 1e-9;
    }
    return Bench.median(Arrays.copyOfRange(seconds, WARM_UPS, seconds.length));
  }
}
