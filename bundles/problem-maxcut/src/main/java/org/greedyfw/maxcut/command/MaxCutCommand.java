package org.greedyfw.maxcut.command;

import java.nio.file.Path;
import java.util.List;
import org.greedyfw.api.Named;
import org.greedyfw.api.Parameter;
import org.greedyfw.api.command.Answer;
import org.greedyfw.api.command.Invocation;
import org.greedyfw.api.command.ProblemType;
import org.greedyfw.api.data.Graph;
import org.greedyfw.maxcut.CutOptions;
import org.greedyfw.maxcut.MaxCut;
import org.greedyfw.maxcut.Partition;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** The command {@code maxcut}. */
@Component(service = ProblemType.class, property = Named.NAME_PROPERTY + "=" + MaxCutCommand.NAME)
public final class MaxCutCommand implements ProblemType {
  static final String NAME = "maxcut";

  private static final Parameter<Path> OUT =
      Parameter.output("out", "Write the cut as CSV: vertex,side.");

  private final MaxCut maxCut;

  /** Takes the typed service. */
  @Activate
  public MaxCutCommand(@Reference MaxCut maxCut) {
    this.maxCut = maxCut;
  }

  @Override
  public String name() {
    return NAME;
  }

  @Override
  public String summary() {
    return "Find a large cut of a graph, and a bound on the largest";
  }

  @Override
  public List<Parameter<?>> parameters() {
    return CutParameters.forCut(CutParameters.GRAPH, OUT);
  }

  @Override
  public Answer run(Invocation invocation) {
    Graph graph = invocation.read(CutParameters.GRAPH, Graph.class);
    SearchLog search = new SearchLog(invocation, "cut");
    CutOptions options = CutParameters.options(invocation).withSearchListener(search);
    Partition cut = maxCut.solve(graph, options, invocation.settings());
    return CutAnswers.ofGraph(invocation, graph, cut, search, OUT);
  }
}
