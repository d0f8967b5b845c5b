package org.greedyfw.spca.command;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.greedyfw.api.Arguments;
import org.greedyfw.api.InputException;
import org.greedyfw.api.Named;
import org.greedyfw.api.Parameter;
import org.greedyfw.api.Settings;
import org.greedyfw.api.command.Answer;
import org.greedyfw.api.command.Invocation;
import org.greedyfw.api.command.ProblemType;
import org.greedyfw.api.compute.RemoteSamples;
import org.greedyfw.api.data.Matrix;
import org.greedyfw.api.data.NamedMatrix;
import org.greedyfw.api.search.Starts;
import org.greedyfw.spca.SparseComponents;
import org.greedyfw.spca.SparsePca;
import org.greedyfw.spca.SpcaOptions;
import org.greedyfw.spca.covariance.OneTriangle;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** The command {@code spca}. */
@Component(service = ProblemType.class, property = Named.NAME_PROPERTY + "=" + SpcaCommand.NAME)
public final class SpcaCommand implements ProblemType {
  static final String NAME = "spca";

  private static final Parameter<Path> FILE =
      Parameter.input("file", "The data, one sample to a row; - for standard input.").positional();
  private static final Parameter<Integer> COUNT =
      Parameter.integer("k", "The most variables in a component.").labelled("K").atLeast(1);
  private static final Parameter<Double> L1 =
      Parameter.real(
              "l1", "In place of --k, the largest sum of a component's loadings in magnitude.")
          .labelled("T")
          .atLeast(1);
  private static final Parameter<Integer> COMPONENTS =
      Parameter.integer("components", "The number of components.")
          .labelled("M")
          .atLeast(1)
          .orElse(1);
  private static final Parameter<Boolean> COVARIANCE =
      Parameter.flag("covariance", "The file is a covariance or correlation matrix.");
  private static final Parameter<Boolean> STANDARDIZE =
      Parameter.flag("standardize", "Scale each variable to unit variance.");
  private static final Parameter<Boolean> NONNEGATIVE =
      Parameter.flag("nonnegative", "Rule out negative loadings.");
  private static final Parameter<Boolean> SWEEP =
      Parameter.flag("sweep", "Also show the first component's variance for smaller k.");
  private static final Parameter<Boolean> EXACT =
      Parameter.flag("exact", "Go on by branch and bound until each component is proved optimal.");
  private static final Parameter<Integer> STARTS =
      Parameter.integer(
              "starts",
              "The number of starts. Default: one for each variable, or fewer for large data.")
          .atLeast(1);
  private static final Parameter<Path> START =
      Parameter.input("start", "Start from loadings that --out wrote.");

  /** The common option. A report plots variance against k, and so needs the sweep. */
  private static final Parameter<Path> REPORT = Parameter.output("report", "");

  private final SparsePca pca;

  /** Takes the typed service. */
  @Activate
  public SpcaCommand(@Reference SparsePca pca) {
    this.pca = pca;
  }

  @Override
  public String name() {
    return NAME;
  }

  @Override
  public String summary() {
    return "Find principal components that use few variables";
  }

  @Override
  public List<Parameter<?>> parameters() {
    return List.of(
        FILE,
        COUNT,
        L1,
        COMPONENTS,
        COVARIANCE,
        STANDARDIZE,
        NONNEGATIVE,
        SWEEP,
        EXACT,
        SpcaAnswer.OUT,
        SpcaAnswer.SCORES,
        STARTS,
        START);
  }

  @Override
  public Answer run(Invocation invocation) {
    Arguments arguments = invocation.arguments();
    if (arguments.find(COUNT).isPresent() == arguments.find(L1).isPresent()) {
      throw new InputException("give either --k or --l1; see 'gfw spca --help'");
    }
    boolean covariance = arguments.get(COVARIANCE);
    if (covariance && arguments.find(SpcaAnswer.SCORES).isPresent()) {
      throw new InputException("--scores needs samples, and --covariance says that there are none");
    }
    SpcaOptions options =
        arguments
            .find(COUNT)
            .map(SpcaOptions::ofCardinality)
            .orElseGet(() -> SpcaOptions.ofL1Bound(arguments.get(L1)))
            .withComponents(arguments.get(COMPONENTS))
            .withStandardizing(arguments.get(STANDARDIZE))
            .withNonnegative(arguments.get(NONNEGATIVE))
            .withExactSearch(arguments.get(EXACT))
            .withSweep(
                arguments.get(SWEEP)
                    || (arguments.find(REPORT).isPresent() && arguments.find(COUNT).isPresent()));
    Settings settings = invocation.settings();
    if (invocation.readsRemotely() && !covariance) {
      RemoteSamples samples = invocation.read(FILE, RemoteSamples.class);
      return answer(
          invocation,
          SpcaData.of(samples),
          starts -> pca.ofSamples(samples, options.withStarts(starts), settings));
    }
    NamedMatrix data = invocation.read(FILE, NamedMatrix.class);
    if (!covariance && looksLikeCovariance(data.matrix())) {
      settings.note(
          "the data is square, and symmetric or triangular, but is taken as samples; --covariance says otherwise");
    }
    return answer(
        invocation,
        SpcaData.of(data),
        starts ->
            covariance
                ? pca.ofCovariance(data, options.withStarts(starts), settings)
                : pca.ofSamples(data, options.withStarts(starts), settings));
  }

  private static Answer answer(
      Invocation invocation, SpcaData data, Function<Starts, SparseComponents> analysis) {
    Arguments arguments = invocation.arguments();
    Starts starts =
        arguments.find(STARTS).map(Starts.defaults()::withCount).orElse(Starts.defaults());
    if (arguments.find(START).isPresent()) {
      starts = starts.withFirst(invocation.read(START, Matrix.class));
    }
    try {
      return new SpcaAnswer(data, analysis.apply(starts), arguments)
          .build(arguments.get(COVARIANCE));
    } catch (InputException e) {
      throw new InputException(arguments.get(FILE) + ": " + e.getMessage(), e);
    }
  }

  private static boolean looksLikeCovariance(Matrix data) {
    return data.rows() == data.columns()
        && data.rows() > 2
        && IntStream.range(0, data.rows()).allMatch(j -> data.get(j, j) > 0)
        && (IntStream.range(0, data.rows()).allMatch(j -> data.get(0, j) == data.get(j, 0))
            || OneTriangle.isAllOf(data));
  }
}
