package org.greedyfw.spark.host;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.greedyfw.api.data.DenseMatrix;
import org.greedyfw.api.io.Formats;
import org.greedyfw.io.FileFormats;
import org.greedyfw.io.format.NpyFormat;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The jar under spark-submit, on clusters of its own. */
class SubmitIT {
  private static final String TWO_EXECUTORS = "--master local-cluster[2,1,1024]";

  @TempDir Path folder;

  private final Formats formats = new FileFormats(List.of(new NpyFormat()));

  /**
   * Each entry is sᵢsⱼ times a positive number, so Z = ssᵀ gains them all. The executors may keep
   * so little that they spill some panels.
   */
  @Test
  void aMatrixLargerThanTheDriversHeapIsSolved() throws Exception {
    int size = 8000;
    double[] signs =
        new SplittableRandom(0).ints(size, 0, 2).mapToDouble(bit -> 2 * bit - 1).toArray();
    DenseMatrix.SymmetricBuilder rows = DenseMatrix.symmetricPart(size);
    double optimum = 0;
    for (int row = 0; row < size; row++) {
      int i = row;
      double[] values =
          IntStream.range(0, size)
              .mapToDouble(j -> signs[i] * signs[j] * (1 + i * j % 7))
              .toArray();
      optimum += Arrays.stream(values).map(Math::abs).sum();
      rows.addRow(values);
    }
    Path file = folder.resolve("a.npy");
    formats.write(file, rows.build());
    assertTrue(Files.size(file) > Submission.DRIVER_HEAP);

    try (Submission run =
        new Submission(
            folder, TWO_EXECUTORS + " --conf spark.memory.fraction=0.25", "sdp a.npy --json")) {
      JsonObject result = run.json(0);

      assertEquals(List.of(), run.errors());
      assertEquals(
          List.of("spark", "converged"),
          List.of(result.get("backend").getAsString(), result.get("status").getAsString()));
      assertEquals(optimum, result.get("objective").getAsDouble(), 1e-5 * optimum);
      assertTrue(result.get("upper_bound").getAsDouble() >= optimum, result.toString());
    }
  }

  /** The run to compare with has no executor process at all, and another serialiser. */
  @Test
  void losingAnExecutorChangesNoBit() throws Exception {
    writeRandomMatrix();
    String line = "sdp a.npy --seed 3 --json --factor ";
    JsonObject expected;
    try (Submission alone =
        new Submission(
            folder,
            "--master local[1] --conf spark.serializer=org.apache.spark.serializer.KryoSerializer",
            line + "alone.npy")) {
      expected = alone.json(0);
    }

    try (Submission run = new Submission(folder, TWO_EXECUTORS, line + "b.npy")) {
      run.awaitFile(folder.resolve("b.npy"));
      List<ProcessHandle> executors = run.executors();
      assertEquals(2, executors.size());
      assertTrue(executors.get(0).destroyForcibly());

      assertEquals(expected, run.json(0));
      assertTrue(
          run.errors().stream().anyMatch(text -> text.startsWith("spark: Lost executor")),
          run.errors().toString());
      assertEquals(-1, Files.mismatch(folder.resolve("alone.npy"), folder.resolve("b.npy")));
    }
  }

  /**
   * So large a shift would take millions of steps. The file system of the URIs is a view of the
   * folder.
   */
  @Test
  void aStoppedRunWritesItsAnswerToAUriAndGoesOnFromThere() throws Exception {
    writeRandomMatrix();
    String spark =
        "--master local[2] --conf spark.hadoop.fs.viewfs.mounttable.lab.link./data="
            + folder.toUri();
    String line = "sdp viewfs://lab/data/a.npy --json ";
    JsonObject stopped;
    try (Submission run =
        new Submission(folder, spark, line + "--shift 1e7 --factor viewfs://lab/data/b.npy")) {
      run.awaitFile(folder.resolve("b.npy"));
      run.process.destroy();
      stopped = run.json(130);
    }

    try (Submission run =
        new Submission(folder, spark, line + "--max-iter 0 --start=viewfs://lab/data/b.npy")) {
      assertEquals("interrupted", stopped.get("status").getAsString());
      assertEquals(
          stopped.get("objective").getAsDouble(), run.json(0).get("objective").getAsDouble(), 1e-8);
    }
  }

  @Test
  void componentsHaveTheirNamesAndABadRowGetsOneLine() throws Exception {
    String table = "name,width,height\nAda,1,2\nBen,2,8\nCy,3,5\n";
    Files.writeString(folder.resolve("good.csv"), table);
    Files.writeString(folder.resolve("bad.csv"), table + "Di,4,\n");

    try (Submission good =
            new Submission(
                folder,
                "--master local[1]",
                "spca good.csv --k 1 --json --scores s.csv --report r.html");
        Submission bad = new Submission(folder, TWO_EXECUTORS, "spca bad.csv --k 1")) {
      JsonObject component = good.json(0).getAsJsonArray("components").get(0).getAsJsonObject();
      bad.finish(2);

      assertEquals(
          List.of("height", 9.0),
          List.of(component.get("support").getAsString(), component.get("variance").getAsDouble()));
      assertEquals(
          List.of("sample,pc1", "Ada,-3.0", "Ben,3.0", "Cy,0.0"),
          Files.readAllLines(folder.resolve("s.csv")));
      assertEquals(
          List.of("gfw: bad.csv: line 5: row 4, column 3 ('height') is empty"), bad.errors());
    }
  }

  private void writeRandomMatrix() {
    int size = 700;
    formats.write(
        folder.resolve("a.npy"),
        DenseMatrix.ofRows(
            size, size, new SplittableRandom(0).doubles(size * size, -1, 1).toArray()));
  }
}
