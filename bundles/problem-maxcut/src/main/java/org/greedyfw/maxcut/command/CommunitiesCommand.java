package org.greedyfw.maxcut.command;

import java.nio.file.Path;
import java.util.List;
import org.greedyfw.api.Named;
import org.greedyfw.api.Parameter;
import org.greedyfw.api.command.Answer;
import org.greedyfw.api.command.Invocation;
import org.greedyfw.api.command.ProblemType;
import org.greedyfw.api.data.Graph;
import org.greedyfw.maxcut.Communities;
import org.greedyfw.maxcut.CutOptions;
import org.greedyfw.maxcut.Partition;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** The command {@code communities}. */
@Component(
    service = ProblemType.class,
    property = Named.NAME_PROPERTY + "=" + CommunitiesCommand.NAME)
public final class CommunitiesCommand implements ProblemType {
  static final String NAME = "communities";

  private static final Parameter<Path> OUT =
      Parameter.output("out", "Write the two communities as CSV: vertex,side.");

  private final Communities communities;

  /** Takes the typed service. */
  @Activate
  public CommunitiesCommand(@Reference Communities communities) {
    this.communities = communities;
  }

  @Override
  public String name() {
    return NAME;
  }

  @Override
  public String summary() {
    return "Split a graph into the two communities of greatest modularity";
  }

  @Override
  public List<Parameter<?>> parameters() {
    return CutParameters.forPartition(CutParameters.GRAPH, OUT);
  }

  @Override
  public Answer run(Invocation invocation) {
    Graph graph = invocation.read(CutParameters.GRAPH, Graph.class);
    SearchLog search = new SearchLog(invocation, "modularity");
    CutOptions options = CutParameters.options(invocation).withSearchListener(search);
    Partition split = communities.solve(graph, options, invocation.settings());
    return CutAnswers.ofGraph(invocation, graph, split, search, OUT);
  }
}
