package org.greedyfw.io.format;

import java.io.IOException;
import java.util.List;
import org.greedyfw.api.Parameter;
import org.greedyfw.api.data.BinaryModel;
import org.greedyfw.api.data.Polyhedron;
import org.greedyfw.api.data.Problem;
import org.greedyfw.api.data.Program;
import org.greedyfw.api.io.Format;
import org.greedyfw.api.io.Source;
import org.greedyfw.io.program.Model;
import org.greedyfw.io.text.TextOptions;

/** A format whose files hold a program, of which a caller may want the feasible region alone. */
abstract class ProgramFormat implements Format {
  /** How many lines, comments aside, may come before the one that gives the format away. */
  static final int PREVIEW_LINES = 20;

  @Override
  public List<Parameter<?>> parameters() {
    return List.of(TextOptions.ENCODING);
  }

  @Override
  public boolean reads(Class<?> type) {
    return type == Problem.class
        || type == Program.class
        || type == Polyhedron.class
        || type == BinaryModel.class;
  }

  @Override
  public <T> T read(Source source, Class<T> type) throws IOException {
    Model model = parse(source, type == BinaryModel.class);
    if (type == BinaryModel.class) {
      return type.cast(model.toBinaryModel(source));
    }
    Program program = model.toProgram(source);
    return type.cast(type == Polyhedron.class ? program.region() : program);
  }

  /** Reads a whole file, whose variables may be integers if {@code discrete}. */
  abstract Model parse(Source source, boolean discrete) throws IOException;
}
