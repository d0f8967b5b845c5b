package org.greedyfw.spca.command;

import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import org.greedyfw.api.compute.RemoteSamples;
import org.greedyfw.api.data.DenseMatrix;
import org.greedyfw.api.data.Matrix;
import org.greedyfw.api.data.NamedMatrix;
import org.greedyfw.spca.SparseComponents;

/** What an answer needs to know of its input, wherever that lies. */
record SpcaData(
    int rows,
    int columns,
    List<String> columnNames,
    Supplier<List<String>> rowNames,
    Function<SparseComponents, DenseMatrix> scores) {
  static SpcaData of(NamedMatrix sheet) {
    Matrix matrix = sheet.matrix();
    return new SpcaData(
        matrix.rows(),
        matrix.columns(),
        sheet.columnNames(),
        sheet::rowNames,
        found -> found.scores(matrix));
  }

  static SpcaData of(RemoteSamples samples) {
    return new SpcaData(
        samples.rows(),
        samples.columns(),
        samples.columnNames(),
        samples::rowNames,
        found -> found.scores(samples));
  }
}
