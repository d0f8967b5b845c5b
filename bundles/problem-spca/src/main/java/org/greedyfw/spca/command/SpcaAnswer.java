package org.greedyfw.spca.command;

import java.math.RoundingMode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.greedyfw.api.Arguments;
import org.greedyfw.api.Parameter;
import org.greedyfw.api.Status;
import org.greedyfw.api.command.Answer;
import org.greedyfw.api.command.Chart;
import org.greedyfw.api.command.Digits;
import org.greedyfw.api.data.DenseMatrix;
import org.greedyfw.api.data.NamedMatrix;
import org.greedyfw.api.data.Table;
import org.greedyfw.spca.SparseComponent;
import org.greedyfw.spca.SparseComponents;

/** What {@code spca} shows and saves. */
record SpcaAnswer(SpcaData data, SparseComponents found, Arguments arguments) {
  static final Parameter<Path> OUT =
      Parameter.output("out", "Write the loadings as CSV, or as .npy if the name ends so.");
  static final Parameter<Path> SCORES =
      Parameter.output("scores", "Write each sample's coordinates along the components, likewise.");
  private static final String INDEX = "variable";

  private static final int SHOWN_LOADINGS = 6;
  private static final int CHARTED_LOADINGS = 60;
  private static final int CHARTED_COMPONENTS = 6;

  Answer build(boolean covariance) {
    List<SparseComponent> components = found.components();
    Answer answer =
        Answer.of(found)
            .field("variables", data.columns())
            .field("total_variance", found.totalVariance())
            .field("components", components.stream().map(this::fields).toList())
            .line(
                "Data",
                "%s%d variables, total variance %s",
                covariance ? "" : data.rows() + " samples, ",
                data.columns(),
                Digits.of(found.totalVariance(), 6))
            .file(OUT, () -> sheet(OUT, INDEX, loadings(), data.columnNames()))
            .file(
                SCORES,
                () -> sheet(SCORES, "sample", data.scores().apply(found), data.rowNames().get()));
    if (!covariance) {
      answer.field("samples", data.rows());
    }
    for (int c = 0; c < components.size(); c++) {
      describe(c, components.get(c), answer);
    }
    if (!found.sweep().isEmpty()) {
      addSweep(answer);
    }
    found.nodes().ifPresent(nodes -> addTree(nodes, answer));
    return answer;
  }

  private void addTree(long nodes, Answer answer) {
    answer.field("nodes", nodes).line("Tree", "%d subproblem%s", nodes, nodes == 1 ? "" : "s");
    if (found.status() == Status.STALLED) {
      answer.advise(
          "fewer variables or components, or --standardize; the search cannot tighten this bound");
    }
  }

  /** The bound is rounded upwards, so that what is printed holds too. */
  private static String quality(SparseComponent component) {
    if (component.isOptimal()) {
      return "optimal, to a relative 1e-6";
    }
    double bound = component.upperBound();
    double share = 100 * (bound - component.adjustedVariance()) / bound;
    return "at most "
        + Digits.of(Math.min(100, share * (1 + 4 * Math.ulp(1.0))), 2, RoundingMode.UP)
        + "% below the best possible, which is at most "
        + Digits.of(bound, 6, RoundingMode.CEILING);
  }

  private void describe(int index, SparseComponent component, Answer answer) {
    String title = "Component " + (index + 1);
    int[] support = component.support();
    double[] loadings = component.loadings();
    List<Integer> order =
        IntStream.range(0, support.length)
            .boxed()
            .sorted(Comparator.comparingDouble(a -> -Math.abs(loadings[a])))
            .toList();
    answer.line(
        title,
        "%d variable%s, variance %s%s (%s of the total)",
        support.length,
        support.length == 1 ? "" : "s",
        Digits.of(component.variance(), 6),
        index == 0 ? "" : ", of which new " + Digits.of(component.adjustedVariance(), 6),
        share(component));
    String shown =
        order.stream()
            .limit(SHOWN_LOADINGS)
            .map(
                a ->
                    String.format(
                        Locale.ROOT,
                        "%s%s %+.3f",
                        data.columnNames().isEmpty() ? "#" : "",
                        name(support[a]),
                        loadings[a]))
            .collect(Collectors.joining(", "));
    answer.line(
        "",
        "%s%s",
        shown,
        support.length > SHOWN_LOADINGS
            ? " and " + (support.length - SHOWN_LOADINGS) + " more"
            : "");
    answer.line("", "%s", quality(component));
    if (index < CHARTED_COMPONENTS) {
      List<Integer> charted = order.subList(0, Math.min(order.size(), CHARTED_LOADINGS));
      answer.chart(
          () ->
              Chart.of(
                      title
                          + (charted.size() < order.size()
                              ? ": the " + charted.size() + " largest loadings"
                              : ": loadings"),
                      "variable",
                      "loading")
                  .bars(
                      "loading",
                      charted.stream().map(a -> name(support[a]).toString()).toList(),
                      charted.stream().mapToDouble(a -> loadings[a]).toArray()));
    }
  }

  private void addSweep(Answer answer) {
    List<Map<String, Object>> points = new ArrayList<>();
    found
        .sweep()
        .forEach(
            (k, component) -> {
              answer.line(
                  points.isEmpty() ? "Sweep" : "",
                  "k = %-6d variance %-10s %s",
                  k,
                  Digits.of(component.variance(), 6),
                  share(component));
              Map<String, Object> point = new LinkedHashMap<>(Map.of("k", k));
              point.putAll(fields(component));
              points.add(point);
            });
    double[] counts = found.sweep().keySet().stream().mapToDouble(k -> k).toArray();
    double[] variances =
        found.sweep().values().stream().mapToDouble(SparseComponent::variance).toArray();
    answer
        .field("sweep", points)
        .chart(
            () ->
                Chart.of("Variance against sparsity", "variables, k", "variance")
                    .line("first component", counts, variances));
  }

  private Map<String, Object> fields(SparseComponent component) {
    Map<String, Object> fields = new LinkedHashMap<>();
    fields.put("variance", component.variance());
    fields.put("adjusted_variance", component.adjustedVariance());
    fields.put("upper_bound", component.upperBound());
    fields.put("optimal", component.isOptimal());
    fields.put("support", Arrays.stream(component.support()).mapToObj(this::name).toList());
    fields.put("loadings", component.loadings());
    return fields;
  }

  private String share(SparseComponent component) {
    return Digits.of(
            found.totalVariance() > 0
                ? 100 * component.adjustedVariance() / found.totalVariance()
                : 0,
            3)
        + "%";
  }

  private Object name(int variable) {
    return data.columnNames().isEmpty()
        ? (Object) (variable + 1)
        : data.columnNames().get(variable);
  }

  private DenseMatrix loadings() {
    DenseMatrix.Builder all = DenseMatrix.builder(data.columns(), found.components().size());
    for (int c = 0; c < found.components().size(); c++) {
      int[] support = found.components().get(c).support();
      double[] loadings = found.components().get(c).loadings();
      for (int a = 0; a < support.length; a++) {
        all.set(support[a], c, loadings[a]);
      }
    }
    return all.build();
  }

  private Object sheet(
      Parameter<Path> file, String index, DenseMatrix values, List<String> rowNames) {
    if (arguments.get(file).toString().endsWith(".npy")) {
      return values;
    }
    NamedMatrix sheet =
        NamedMatrix.of(values)
            .withColumnNames(
                IntStream.rangeClosed(1, values.columns()).mapToObj(c -> "pc" + c).toList());
    return Table.of(index, rowNames.isEmpty() ? sheet : sheet.withRowNames(rowNames));
  }
}
