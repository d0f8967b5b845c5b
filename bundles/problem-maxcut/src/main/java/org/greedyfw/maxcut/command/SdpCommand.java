package org.greedyfw.maxcut.command;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.greedyfw.api.Named;
import org.greedyfw.api.Parameter;
import org.greedyfw.api.command.Answer;
import org.greedyfw.api.command.Invocation;
import org.greedyfw.api.command.ProblemType;
import org.greedyfw.api.compute.RemoteMatrix;
import org.greedyfw.api.data.SymmetricMatrix;
import org.greedyfw.maxcut.Relaxation;
import org.greedyfw.maxcut.UnitDiagonalSdp;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** The command {@code sdp}. */
@Component(service = ProblemType.class, property = Named.NAME_PROPERTY + "=" + SdpCommand.NAME)
public final class SdpCommand implements ProblemType {
  static final String NAME = "sdp";

  private static final Parameter<Path> MATRIX =
      Parameter.input("matrix", "The matrix A; - for standard input.").positional();
  private static final Parameter<Path> OUT =
      Parameter.output("out", "Write the factor B, as --factor does.");

  private final UnitDiagonalSdp sdp;

  /** Takes the typed service. */
  @Activate
  public SdpCommand(@Reference UnitDiagonalSdp sdp) {
    this.sdp = sdp;
  }

  @Override
  public String name() {
    return NAME;
  }

  @Override
  public String summary() {
    return "Maximise <A, Z> over positive semidefinite Z with unit diagonal";
  }

  @Override
  public List<Parameter<?>> parameters() {
    return CutParameters.forRelaxation(MATRIX, OUT);
  }

  @Override
  public Answer run(Invocation invocation) {
    if (invocation.readsRemotely()) {
      RemoteMatrix matrix = invocation.read(MATRIX, RemoteMatrix.class);
      return answer(
          invocation,
          matrix.diagonal(),
          sdp.solve(matrix, CutParameters.options(invocation), invocation.settings()));
    }
    SymmetricMatrix matrix = invocation.read(MATRIX, SymmetricMatrix.class);
    return answer(
        invocation,
        matrix.diagonal(),
        sdp.solve(matrix, CutParameters.options(invocation), invocation.settings()));
  }

  private static Answer answer(Invocation invocation, double[] diagonal, Relaxation relaxation) {
    Answer answer =
        CutAnswers.begin(invocation, relaxation)
            .field("size", diagonal.length)
            .line("Matrix", "%d x %d", diagonal.length, diagonal.length)
            .file(OUT, relaxation::factor)
            .chart(() -> CutCharts.ofRelaxation(relaxation, Arrays.stream(diagonal).sum()));
    return CutAnswers.addObjective(answer, relaxation);
  }
}
