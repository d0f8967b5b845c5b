package org.greedyfw.io.format;

import java.io.IOException;
import java.util.List;
import org.greedyfw.api.io.Format;
import org.greedyfw.api.io.Source;
import org.greedyfw.io.program.LpParser;
import org.greedyfw.io.program.Model;
import org.greedyfw.io.text.Head;
import org.greedyfw.io.text.Numerals;
import org.osgi.service.component.annotations.Component;

/** Linear and quadratic programs written as algebra, in the LP format of CPLEX. */
@Component(service = Format.class)
public final class LpFormat extends ProgramFormat {
  @Override
  public String name() {
    return "lp";
  }

  @Override
  public String summary() {
    return "Linear and quadratic programs in the LP format of CPLEX";
  }

  @Override
  public List<String> extensions() {
    return List.of(".lp");
  }

  @Override
  public Match match(Source source) {
    for (List<String> words : Head.words(source, ":", "\\#", PREVIEW_LINES)) {
      // A row of a table may be named min or max too.
      boolean row = words.size() > 1 && words.stream().skip(1).allMatch(Numerals::isNumber);
      if (!row && words.get(0).matches("(?i)m(ax|in)(imi[sz]e|imum)?")) {
        return Match.LIKELY;
      }
    }
    return Match.NO;
  }

  @Override
  Model parse(Source source, boolean discrete) throws IOException {
    return LpParser.parse(source, discrete);
  }
}
