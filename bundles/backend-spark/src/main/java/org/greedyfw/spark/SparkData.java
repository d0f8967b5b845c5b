package org.greedyfw.spark;

import java.util.function.Consumer;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.greedyfw.api.Arguments;
import org.greedyfw.api.compute.RemoteMatrix;
import org.greedyfw.api.compute.RemoteSamples;
import org.greedyfw.spark.input.Datasets;
import org.greedyfw.spark.input.Tables;
import org.greedyfw.spark.panels.SparkMatrix;
import org.greedyfw.spark.panels.SparkSamples;

/**
 * Puts data on the executors of the caller's Spark session, for the services {@code SparsePca},
 * {@code UnitDiagonalSdp} and {@code LowRankEngine}. The executors keep it until the result is
 * closed. Bad data gives an {@link org.greedyfw.api.InputException} with its place.
 *
 * <p>A dataset's columns hold numbers, arrays of numbers, or vectors. A first column of text names
 * the rows. It is evaluated more than once, and must give the same rows each time.
 */
public final class SparkData {
  private SparkData() {}

  /** Takes one sample to a row. */
  public static RemoteSamples samples(Dataset<Row> dataset) {
    return SparkSamples.of(Datasets.of(dataset));
  }

  /**
   * Reads samples from a {@code .npy} file, or from Parquet or CSV files.
   *
   * @param location a file, a folder or a pattern that Spark can read
   * @param options values for the reading options of {@code Formats}
   * @param notes takes remarks for the user
   */
  public static RemoteSamples samples(
      SparkSession session, String location, Arguments options, Consumer<String> notes) {
    return SparkSamples.of(Tables.open(session, location, options, notes, format -> {}));
  }

  /** Takes the symmetric part of a square matrix, whose rows come in the dataset's order. */
  public static RemoteMatrix matrix(Dataset<Row> dataset, Consumer<String> notes) {
    return SparkMatrix.of(Datasets.of(dataset), notes);
  }

  /** Reads the symmetric part of a square matrix, from the same files as samples. */
  public static RemoteMatrix matrix(
      SparkSession session, String location, Arguments options, Consumer<String> notes) {
    return SparkMatrix.of(Tables.open(session, location, options, notes, format -> {}), notes);
  }
}
