package org.greedyfw.format.matlab;

import java.io.IOException;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.greedyfw.api.data.Graph;
import org.greedyfw.api.data.Matrix;
import org.greedyfw.api.data.SymmetricMatrix;
import org.greedyfw.api.io.Format;
import org.greedyfw.api.io.Source;
import org.osgi.service.component.annotations.Component;

/** MATLAB's files of versions 4 to 7, which Octave and SciPy write too. */
@Component(service = Format.class)
public final class MatFormat implements Format {

  /**
   * The SuiteSparse collection keeps its matrix here, beside right-hand sides, coordinates and
   * notes.
   */
  private static final String SUITE_SPARSE = "Problem.A";

  @Override
  public String name() {
    return "mat";
  }

  @Override
  public String summary() {
    return "Matrices and graphs as MATLAB saves them, up to -v7, and as the SuiteSparse collection has them";
  }

  @Override
  public List<String> extensions() {
    return List.of(".mat");
  }

  @Override
  public boolean reads(Class<?> type) {
    return type == Matrix.class || type == SymmetricMatrix.class || type == Graph.class;
  }

  /** Version 4 has no signature, so it needs the ending too. */
  @Override
  public Match match(Source source) {
    boolean named = source.name().toLowerCase(Locale.ROOT).contains(".mat");
    return Level5.starts(source.head()) || (named && Level4.starts(source.head()))
        ? Match.CERTAIN
        : Match.NO;
  }

  @Override
  public <T> T read(Source source, Class<T> type) throws IOException {
    Map<String, Variable> variables =
        Level4.starts(source.head()) ? Level4.read(source) : Level5.read(source);
    Set<String> fitting = new HashSet<>();
    variables.forEach(
        (name, variable) -> {
          boolean shaped = type == Matrix.class || variable.rows() == variable.columns();
          if (variables.containsKey(SUITE_SPARSE)
              ? name.equals(SUITE_SPARSE)
              : shaped && (long) variable.rows() * variable.columns() > 1) {
            fitting.add(name);
          }
        });
    String name = source.choose("array", List.copyOf(variables.keySet()), fitting::contains);
    return source.convert(Objects.requireNonNull(variables.get(name)).toMatrix(source), type);
  }
}
