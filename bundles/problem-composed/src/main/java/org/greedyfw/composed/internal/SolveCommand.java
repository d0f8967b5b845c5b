package org.greedyfw.composed.internal;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.greedyfw.api.Arguments;
import org.greedyfw.api.InputException;
import org.greedyfw.api.Named;
import org.greedyfw.api.NoOptimumException;
import org.greedyfw.api.Parameter;
import org.greedyfw.api.Settings;
import org.greedyfw.api.command.Answer;
import org.greedyfw.api.command.Invocation;
import org.greedyfw.api.command.ProblemType;
import org.greedyfw.api.data.Matrix;
import org.greedyfw.api.data.Problem;
import org.greedyfw.api.data.Program;
import org.greedyfw.api.search.Multistart;
import org.greedyfw.api.search.Pairing;
import org.greedyfw.api.search.Solution;
import org.greedyfw.api.search.Starts;
import org.greedyfw.api.solve.ObjectiveType;
import org.greedyfw.api.solve.OracleType;
import org.greedyfw.composed.ConcavePrograms;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferenceCardinality;
import org.osgi.service.component.annotations.ReferencePolicy;

/** The command {@code solve}. */
@Component(service = ProblemType.class, property = Named.NAME_PROPERTY + "=" + SolveCommand.NAME)
public final class SolveCommand implements ProblemType {
  static final String NAME = "solve";

  private static final Parameter<Path> FILE =
      Parameter.input("file", "A JSON problem, or an MPS or LP file; - for standard input.")
          .positional();
  private static final Parameter<Integer> STARTS =
      Parameter.integer("starts", "The number of starts. Default: a fixed amount of work.")
          .atLeast(1);
  private static final Parameter<Path> START =
      Parameter.input("start", "The first start, as --out writes it.");

  private static final Parameter<Double> SEARCH_TIME =
      Parameter.real(
              "search-time",
              "Seconds for further starts after the first. Default: a fixed amount of work.")
          .labelled("S")
          .atLeast(0);

  private static final Parameter<Boolean> EXACT =
      Parameter.flag("exact", "Go on by branch and bound until the answer is proved optimal.");

  private final Multistart multistart;
  private final ConcavePrograms programs;

  @Reference(cardinality = ReferenceCardinality.MULTIPLE, policy = ReferencePolicy.DYNAMIC)
  private final List<ObjectiveType> objectives = new CopyOnWriteArrayList<>();

  @Reference(cardinality = ReferenceCardinality.MULTIPLE, policy = ReferencePolicy.DYNAMIC)
  private final List<OracleType> sets = new CopyOnWriteArrayList<>();

  /** For Declarative Services, which fills the lists. */
  @Activate
  public SolveCommand(@Reference Multistart multistart, @Reference ConcavePrograms programs) {
    this.multistart = multistart;
    this.programs = programs;
  }

  /** For programs without OSGi. */
  public SolveCommand(
      Multistart multistart,
      ConcavePrograms programs,
      List<ObjectiveType> objectives,
      List<OracleType> sets) {
    this(multistart, programs);
    this.objectives.addAll(objectives);
    this.sets.addAll(sets);
  }

  @Override
  public String name() {
    return NAME;
  }

  @Override
  public String summary() {
    return "Maximise any objective over any set, or minimise a concave program";
  }

  @Override
  public List<Parameter<?>> parameters() {
    return List.of(FILE, SolveAnswer.OUT, STARTS, START, SEARCH_TIME, EXACT);
  }

  @Override
  public Answer run(Invocation invocation) {
    Problem problem = invocation.read(FILE, Problem.class);
    Arguments arguments = invocation.arguments();
    Starts starts =
        arguments.find(STARTS).map(Starts.defaults()::withCount).orElse(Starts.defaults());
    if (arguments.find(START).isPresent()) {
      starts = starts.withFirst(invocation.read(START, Matrix.class));
    }
    Starts chosen =
        arguments
            .find(SEARCH_TIME)
            .map(starts::withSearchTime)
            .orElse(starts)
            .withExactSearch(arguments.get(EXACT));
    Settings settings = invocation.settings();
    Path file = arguments.get(FILE);
    if (problem instanceof Program program) {
      Solution solution = naming(file, () -> programs.solve(program, chosen, settings));
      List<String> names =
          IntStream.range(0, program.region().dimension()).mapToObj(program::name).toList();
      return SolveAnswer.of(solution, program.maximises(), names, arguments)
          .field("variables", names);
    }
    if (!(problem instanceof ProblemFile json)) {
      throw new InputException(file + ": solve does not take this kind of problem");
    }
    Pairing pairing =
        new Binder(json, file, invocation).pair(List.copyOf(objectives), List.copyOf(sets));
    return SolveAnswer.of(
        naming(file, () -> multistart.maximise(pairing, chosen, settings)),
        true,
        List.of(),
        arguments);
  }

  /** The services know nothing of files, but the user needs to hear which one is at fault. */
  private static Solution naming(Path file, Supplier<Solution> search) {
    try {
      return search.get();
    } catch (InputException e) {
      throw new InputException(file + ": " + e.getMessage(), e);
    } catch (NoOptimumException e) {
      throw new NoOptimumException(file + ": " + e.getMessage());
    }
  }
}
