package org.greedyfw.io.format;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.zip.ZipException;
import org.greedyfw.api.data.Graph;
import org.greedyfw.api.data.Matrix;
import org.greedyfw.api.data.SymmetricMatrix;
import org.greedyfw.api.io.Format;
import org.greedyfw.api.io.Source;
import org.osgi.service.component.annotations.Component;

/** The zip files of NumPy's {@code savez}, and of SciPy's {@code save_npz}. */
@Component(service = Format.class)
public final class NpzFormat implements Format {
  private static final int NAME_REACH = 512;

  @Override
  public String name() {
    return "npz";
  }

  @Override
  public String summary() {
    return "Arrays as NumPy's savez stores them, and sparse matrices as SciPy's save_npz does";
  }

  @Override
  public List<String> extensions() {
    return List.of(".npz");
  }

  @Override
  public boolean reads(Class<?> type) {
    return type == Matrix.class || type == SymmetricMatrix.class || type == Graph.class;
  }

  /** A zip file starts with the name of its first member, 30 bytes in. */
  @Override
  public Match match(Source source) {
    byte[] head = source.head();
    String start =
        new String(head, 0, Math.min(head.length, NAME_REACH), StandardCharsets.ISO_8859_1);
    return start.startsWith("PK\3\4") && start.contains(".npy") ? Match.CERTAIN : Match.NO;
  }

  @Override
  public <T> T read(Source source, Class<T> type) throws IOException {
    try (NpzArchive archive = new NpzArchive(source)) {
      if (ScipyMatrix.isIn(archive)) {
        return source.convert(ScipyMatrix.read(archive, source), type);
      }
      Set<String> fitting = new HashSet<>();
      for (String name : archive.names()) {
        double[] sides = archive.sides(name);
        boolean square = sides.length == 2 && sides[0] == sides[1];
        if (sides.length <= 2
            && Arrays.stream(sides).anyMatch(side -> side > 1)
            && (square || type == Matrix.class)) {
          fitting.add(name);
        }
      }
      return source.readContent(
          archive.open(source.choose("array", archive.names(), fitting::contains)), type);
    } catch (ZipException | IllegalArgumentException e) {
      throw source.error("the archive is damaged or cut short");
    }
  }
}
