package org.greedyfw.maxcut.command;

import java.math.RoundingMode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.greedyfw.api.Arguments;
import org.greedyfw.api.InputException;
import org.greedyfw.api.Named;
import org.greedyfw.api.Parameter;
import org.greedyfw.api.Settings;
import org.greedyfw.api.command.Answer;
import org.greedyfw.api.command.Digits;
import org.greedyfw.api.command.Invocation;
import org.greedyfw.api.command.ProblemType;
import org.greedyfw.api.data.BinaryModel;
import org.greedyfw.api.data.Table;
import org.greedyfw.maxcut.Partition;
import org.greedyfw.maxcut.Qubo;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** The command {@code qubo}. For a minimum, the relaxation is reported with its sign turned. */
@Component(service = ProblemType.class, property = Named.NAME_PROPERTY + "=" + QuboCommand.NAME)
public final class QuboCommand implements ProblemType {
  static final String NAME = "qubo";

  private static final Parameter<Path> FILE =
      Parameter.input("file", "The matrix Q, or the model; - for standard input.").positional();
  private static final Parameter<Path> OUT =
      Parameter.output("out", "Write x as CSV: variable,value.");

  private static final Parameter<Boolean> MAXIMIZE =
      Parameter.flag("maximize", "Seek the greatest value, as OR-Library and MQLib do.");
  private static final Parameter<Boolean> SPIN =
      Parameter.flag("spin", "An Ising model over -1 and +1, with the fields on the diagonal.");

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
    return "Minimise x'Qx over vectors of zeros and ones, or an Ising model over spins";
  }

  @Override
  public List<Parameter<?>> parameters() {
    List<Parameter<?>> parameters = new ArrayList<>(CutParameters.forCut(FILE, OUT));
    parameters.addAll(List.of(MAXIMIZE, SPIN));
    return parameters;
  }

  @Override
  public Answer run(Invocation invocation) {
    BinaryModel model = read(invocation);
    int sign = model.maximises() ? 1 : -1;
    Settings settings = invocation.settings();
    SearchLog search = new SearchLog(invocation, "value");
    Partition x =
        qubo.solve(
            model,
            CutParameters.options(invocation).withSearchListener(search),
            settings.withListener(settings.listener().rescaled(sign, 0)));
    int off = model.isSpin() ? -1 : 0;
    Answer answer =
        CutAnswers.begin(invocation, x, sign)
            .field("upper_bound", model.maximises() ? x.bound() : x.value())
            .field("lower_bound", model.maximises() ? x.value() : x.bound())
            .field("variables", model.size())
            .line(
                "Variables",
                "%d%s, %s%s",
                model.size(),
                model.isSpin() ? " spins" : " binary",
                model.maximises() ? "maximising" : "minimising",
                model.offset() == 0
                    ? ""
                    : ", with the offset " + Digits.of(model.offset(), 12, RoundingMode.HALF_EVEN))
            .file(
                OUT,
                () ->
                    Table.of(
                        List.of("variable", "value"),
                        model.size(),
                        i -> List.of(model.name(i), x.side(i) == 1 ? 1 : off)));
    CutAnswers.addValue(answer, search, x, sign);
    CutAnswers.addBound(answer, x, sign);
    return CutAnswers.addTolerance(answer, invocation, x, model.size() + 1);
  }

  private static BinaryModel read(Invocation invocation) {
    Arguments arguments = invocation.arguments();
    BinaryModel model = invocation.read(FILE, BinaryModel.class);
    if (arguments.get(SPIN) && model.domain().isPresent() && !model.isSpin()) {
      throw new InputException(
          arguments.get(FILE)
              + ": the file says that its variables are 0 and 1, so --spin does not apply");
    }
    model = arguments.get(SPIN) ? model.withDomain(BinaryModel.Domain.SPIN) : model;
    return arguments.get(MAXIMIZE) ? model.withMaximizing(true) : model;
  }
}
