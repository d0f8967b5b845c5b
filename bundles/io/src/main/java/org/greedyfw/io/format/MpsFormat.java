package org.greedyfw.io.format;

import java.io.IOException;
import java.util.List;
import org.greedyfw.api.io.Format;
import org.greedyfw.api.io.Source;
import org.greedyfw.io.program.Model;
import org.greedyfw.io.program.MpsParser;
import org.greedyfw.io.text.Head;
import org.osgi.service.component.annotations.Component;

/** Linear and quadratic programs in MPS, fixed or free. */
@Component(service = Format.class)
public final class MpsFormat extends ProgramFormat {
  @Override
  public String name() {
    return "mps";
  }

  @Override
  public String summary() {
    return "Linear and quadratic programs in MPS, fixed or free";
  }

  @Override
  public List<String> extensions() {
    return List.of(".mps", ".qps");
  }

  @Override
  public Match match(Source source) {
    for (List<String> words : Head.words(source, "", "*#", PREVIEW_LINES)) {
      if (words.size() == 1 && words.get(0).equalsIgnoreCase("ROWS")) {
        return Match.CERTAIN;
      }
    }
    return Match.NO;
  }

  @Override
  Model parse(Source source, boolean discrete) throws IOException {
    return MpsParser.parse(source, discrete);
  }
}
