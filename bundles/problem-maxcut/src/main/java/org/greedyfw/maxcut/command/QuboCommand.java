package org.greedyfw.maxcut.command;

import java.nio.file.Path;
import java.util.List;
import org.greedyfw.api.Named;
import org.greedyfw.api.Parameter;
import org.greedyfw.api.Settings;
import org.greedyfw.api.command.Answer;
import org.greedyfw.api.command.Invocation;
import org.greedyfw.api.command.ProblemType;
import org.greedyfw.api.data.SymmetricMatrix;
import org.greedyfw.api.data.Table;
import org.greedyfw.maxcut.Partition;
import org.greedyfw.maxcut.Qubo;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** The command {@code qubo}. It minimises, so the relaxation is reported with its sign turned. */
@Component(service = ProblemType.class, property = Named.NAME_PROPERTY + "=" + QuboCommand.NAME)
public final class QuboCommand implements ProblemType {
  static final String NAME = "qubo";

  private static final Parameter<Path> FILE =
      Parameter.input("file", "The matrix Q; - for standard input.").positional();
  private static final Parameter<Path> OUT =
      Parameter.output("out", "Write x as CSV: variable,value.");

  private final Qubo qubo;

  /** Takes the typed service. */
  @Activate
  public QuboCommand(@Reference Qubo qubo) {
    this.qubo = qubo;
  }

  @Override
  public String name() {
    return NAME;
  }

  @Override
  public String summary() {
    return "Minimise x'Qx over vectors of zeros and ones";
  }

  @Override
  public List<Parameter<?>> parameters() {
    return CutParameters.forCut(FILE, OUT);
  }

  @Override
  public Answer run(Invocation invocation) {
    SymmetricMatrix q = invocation.read(FILE, SymmetricMatrix.class);
    Settings settings = invocation.settings();
    SearchLog search = new SearchLog(invocation, "value");
    Partition x =
        qubo.solve(
            q,
            CutParameters.options(invocation).withSearchListener(search),
            settings.withListener(settings.listener().rescaled(-1, 0)));
    Answer answer =
        CutAnswers.begin(invocation, x, -1)
            .field("upper_bound", x.value())
            .field("lower_bound", x.bound())
            .field("variables", q.size())
            .line("Variables", "%d", q.size())
            .file(
                OUT,
                () ->
                    Table.of(
                        List.of("variable", "value"), q.size(), i -> List.of(i + 1, x.side(i))));
    CutAnswers.addValue(answer, search, x, -1);
    CutAnswers.addBound(answer, x, -1);
    return CutAnswers.addTolerance(answer, invocation, x, q.size() + 1);
  }
}
