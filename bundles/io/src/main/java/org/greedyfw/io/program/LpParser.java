package org.greedyfw.io.program;

import java.io.IOException;
import org.greedyfw.api.io.Source;
import org.greedyfw.io.program.LpTokens.Kind;
import org.greedyfw.io.text.Lines;
import org.greedyfw.io.text.Numerals;
import org.jspecify.annotations.Nullable;

/** Reads the LP format of CPLEX, which Gurobi, GLPK and HiGHS write too. */
public final class LpParser {
  private final Lines lines;
  private final LpTokens tokens;
  private final boolean discrete;
  private final Model model = new Model();

  /** The number of variables in the last sum. */
  private int terms;

  private LpParser(Source source, boolean discrete) {
    this.discrete = discrete;
    lines = Lines.of(source, "", "");
    tokens = new LpTokens(lines);
  }

  /** Reads a whole file. If {@code discrete}, it may have integer variables and no constraints. */
  public static Model parse(Source source, boolean discrete) throws IOException {
    LpParser parser = new LpParser(source, discrete);
    parser.readObjective();
    parser.readSections();
    return parser.model;
  }

  private void readObjective() throws IOException {
    // A title may come first, but nothing that could be a part of the program.
    do {
      tokens.advance();
      if (tokens.kind == Kind.LABEL && tokens.text.matches("(?i)m(ax|in)(imi[sz]e)?")) {
        throw lines.error("this is lp_solve's LP format; write the program as MPS or CPLEX LP");
      }
    } while (!tokens.atBreak() && tokens.kind != Kind.RELATION);
    if (tokens.kind != Kind.SECTION || !tokens.text.startsWith("m")) {
      throw tokens.unexpected("Maximize or Minimize");
    }
    model.maximises = tokens.advance().startsWith("max");
    skipLabel();
    model.constant = readSum(null, false);
    if (!tokens.atBreak()) {
      throw tokens.unexpected("+, - or Subject To");
    }
  }

  private void readSections() throws IOException {
    while (tokens.kind == Kind.SECTION && !tokens.text.equals("end")) {
      if (tokens.text.startsWith("m")) {
        throw lines.error("the program has a second objective");
      }
      String section = tokens.advance();
      while (!tokens.atBreak()) {
        readItem(section);
        if (!tokens.startsLine && !tokens.atBreak() && tokens.kind != Kind.LABEL) {
          throw lines.line().contains("->")
              ? lines.error("the program has indicator constraints" + Model.ONLY_LINEAR)
              : tokens.unexpected("the end of the line");
        }
      }
    }
    if (tokens.kind == Kind.END_OF_FILE) {
      throw lines.error("the file ends without End, so it may be cut short");
    }
  }

  private void readItem(String section) throws IOException {
    if (section.matches("s[ut.].*|lazy.*|user.*")) {
      if (discrete) {
        throw lines.error(Model.CONSTRAINED);
      }
      readConstraint();
    } else if (section.startsWith("bound")) {
      readBound();
    } else if (discrete && section.matches("bin.*|gen(erals?)?|integers?")) {
      while (!tokens.atBreak()) {
        Model.Variable variable = variable();
        variable.isInteger = true;
        if (section.startsWith("bin")) {
          variable.makeBinary();
        }
      }
    } else {
      throw lines.error(
          "the program has a section "
              + Lines.quote(section)
              + (section.matches("pwl.*|.*constraints")
                  ? Model.ONLY_LINEAR
                  : Model.ONLY_CONTINUOUS));
    }
  }

  /** Reads "sum ≤ number", "number ≤ sum" or "number ≤ sum ≤ number", with any relations. */
  private void readConstraint() throws IOException {
    skipLabel();
    Model.Range row = model.addRow();
    double constant = readSum(row, false);
    boolean numberFirst = terms == 0;
    String relation = relation();
    if (!numberFirst) {
      restrict(row, relation, limit() - constant);
      return;
    }
    double inner = readSum(row, true);
    restrict(row, reversed(relation), Model.limit(constant) - inner);
    if (tokens.kind == Kind.RELATION) {
      restrict(row, relation(), limit() - inner);
    }
  }

  private void readBound() throws IOException {
    if (tokens.kind == Kind.NAME && !Model.isInfinity(tokens.text)) {
      Model.Variable variable = variable();
      if (tokens.kind == Kind.NAME && tokens.text.equalsIgnoreCase("free")) {
        tokens.advance();
        variable.lower = Double.NEGATIVE_INFINITY;
        variable.upper = Double.POSITIVE_INFINITY;
      } else {
        restrict(variable, relation(), limit());
      }
      return;
    }
    double value = limit();
    String relation = reversed(relation());
    Model.Variable variable = variable();
    restrict(variable, relation, value);
    if (tokens.kind == Kind.RELATION) {
      restrict(variable, relation(), limit());
    }
  }

  /**
   * Adds terms to a row, or to the objective if there is none, and returns their constant.
   *
   * @param oneLine whether the sum ends with its line, as nothing else would end it
   */
  private double readSum(Model.@Nullable Range row, boolean oneLine) throws IOException {
    double constant = 0;
    terms = 0;
    boolean more = !tokens.atBreak() && tokens.kind != Kind.RELATION;
    while (more) {
      double sign = sign();
      if (tokens.is("[")) {
        if (row != null) {
          throw lines.error("the program has quadratic constraints" + Model.ONLY_LINEAR);
        }
        readQuadratic(sign);
      } else {
        constant += readTerm(row, sign, oneLine);
      }
      more = (tokens.is("+") || tokens.is("-")) && !(oneLine && tokens.startsLine);
    }
    return constant;
  }

  /** Adds a multiple of a variable, or returns a constant. */
  private double readTerm(Model.@Nullable Range row, double sign, boolean oneLine)
      throws IOException {
    if (row != null && tokens.kind == Kind.NAME && Model.isInfinity(tokens.text)) {
      return sign * limit();
    }
    boolean numbered = tokens.kind == Kind.NUMBER;
    double factor = sign * coefficient();
    if (numbered && (tokens.kind != Kind.NAME || (oneLine && tokens.startsLine))) {
      return factor;
    }
    Model.Variable variable = variable();
    if (tokens.is("^") || tokens.is("*")) {
      throw lines.error(
          row == null
              ? "quadratic terms must stand in [ ... ] / 2"
              : "the program has quadratic constraints" + Model.ONLY_LINEAR);
    }
    terms++;
    if (row == null) {
      variable.cost += factor;
    } else {
      model.addCoefficient(row, variable, factor);
    }
    return 0;
  }

  private void readQuadratic(double sign) throws IOException {
    tokens.advance();
    boolean more = !tokens.is("]");
    while (more) {
      double factor = sign * sign() * coefficient();
      Model.Variable first = variable();
      Model.Variable second = first;
      if (tokens.is("*")) {
        tokens.advance();
        second = variable();
      } else {
        expect("^", "^ 2 or * and a variable");
        expectTwo("the power 2");
      }
      model.addProduct(first.index, second.index, factor / 2);
      more = tokens.is("+") || tokens.is("-");
    }
    expect("]", "+, - or ]");
    expect("/", "/ 2 after the quadratic terms");
    expectTwo("/ 2 after the quadratic terms");
  }

  private void expect(String symbol, String wanted) throws IOException {
    if (!tokens.is(symbol)) {
      throw tokens.unexpected(wanted);
    }
    tokens.advance();
  }

  private void expectTwo(String wanted) throws IOException {
    if (tokens.kind != Kind.NUMBER || Numerals.value(tokens.text) != 2) {
      throw tokens.unexpected(wanted);
    }
    tokens.advance();
  }

  private void skipLabel() throws IOException {
    if (tokens.kind == Kind.LABEL) {
      tokens.advance();
    }
  }

  private double sign() throws IOException {
    double sign = 1;
    while (tokens.is("+") || tokens.is("-")) {
      sign *= tokens.advance().equals("-") ? -1 : 1;
    }
    return sign;
  }

  /** The number that stands here, or 1 if none does. */
  private double coefficient() throws IOException {
    if (tokens.kind != Kind.NUMBER) {
      return 1;
    }
    double value = Numerals.value(tokens.text);
    if (!Double.isFinite(value)) {
      throw lines.notFinite(tokens.text, "a coefficient");
    }
    tokens.advance();
    return value;
  }

  private double limit() throws IOException {
    double sign = sign();
    if (tokens.kind == Kind.NAME && Model.isInfinity(tokens.text)) {
      tokens.advance();
      return sign * Double.POSITIVE_INFINITY;
    }
    if (tokens.kind != Kind.NUMBER) {
      throw tokens.unexpected("a number");
    }
    return Model.limit(sign * coefficient());
  }

  private Model.Variable variable() throws IOException {
    // In 1,5 the comma would start a name.
    if (tokens.kind != Kind.NAME || tokens.text.matches("[,.].*|(?i)nan")) {
      throw tokens.unexpected("a variable");
    }
    return model.variable(tokens.advance());
  }

  private String relation() throws IOException {
    if (tokens.kind != Kind.RELATION) {
      throw tokens.unexpected("+, -, <=, >= or =");
    }
    return tokens.advance();
  }

  private static String reversed(String relation) {
    return relation.equals("<") ? ">" : relation.equals(">") ? "<" : relation;
  }

  private static void restrict(Model.Range range, String relation, double value) {
    range.lower = relation.equals("<") ? range.lower : value;
    range.upper = relation.equals(">") ? range.upper : value;
  }
}
