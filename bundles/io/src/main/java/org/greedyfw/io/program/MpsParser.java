package org.greedyfw.io.program;

import java.io.IOException;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.greedyfw.api.InputException;
import org.greedyfw.api.io.Source;
import org.greedyfw.io.text.Lines;
import org.greedyfw.io.text.Numerals;
import org.greedyfw.io.text.Triplets;

/** Reads MPS. A line is split at white space, or by the fixed columns if that makes no sense. */
public final class MpsParser {
  private static final Set<String> SECTIONS =
      Set.of(
          "ROWS",
          "COLUMNS",
          "RHS",
          "RANGES",
          "BOUNDS",
          "QUADOBJ",
          "QMATRIX",
          "HESSIAN",
          "SOS",
          "SETS",
          "INDICATORS",
          "ENDATA");
  private static final Set<String> SECTIONS_WITH_WORDS =
      Set.of("NAME", "OBJSENSE", "OBJSENS", "OBJNAME", "QSECTION", "QCMATRIX", "CSECTION");

  private final Source source;
  private final Lines lines;
  private final Model model = new Model();
  private final Map<String, MpsRow> rows = new LinkedHashMap<>();
  private final Map<String, String> firstSets = new HashMap<>();
  private final Set<String> notes = new LinkedHashSet<>();
  private final MpsBounds bounds = new MpsBounds();
  private final boolean discrete;
  private final Triplets hessian = new Triplets();
  private String section = "";
  private String objective = "";
  private boolean hessianIsWhole;
  private boolean amongIntegers;

  private MpsParser(Source source, boolean discrete) {
    this.discrete = discrete;
    this.source = source;
    lines = Lines.of(source, "", "");
  }

  /** Reads a whole file. If {@code discrete}, it may have integer variables and no constraints. */
  public static Model parse(Source source, boolean discrete) throws IOException {
    return new MpsParser(source, discrete).read();
  }

  private Model read() throws IOException {
    while (!section.equals("ENDATA")) {
      if (!lines.next()) {
        throw lines.error("the file ends without ENDATA, so it may be cut short");
      }
      String line = lines.line();
      List<String> words = lines.texts();
      boolean indented = Character.isWhitespace(line.charAt(0));
      if (line.strip().equalsIgnoreCase("*SENSE:Maximize")) {
        model.maximises = true;
        notes.add(
            "the objective is maximised, as PuLP's comment on line " + lines.number() + " says");
      } else if (!isComment(words, indented) && !startsSection(words, indented)) {
        take(fits(words) ? words : otherReading(line, words));
      }
    }
    rows.values().forEach(MpsRow::setLimits);
    addHessian();
    bounds.finish(notes::add);
    notes.forEach(source::note);
    return model;
  }

  private boolean isComment(List<String> words, boolean indented) {
    return "*#".indexOf(words.get(0).charAt(0)) >= 0 && !(indented && fits(words));
  }

  private boolean startsSection(List<String> words, boolean indented) {
    String word = upper(words.get(0));
    boolean starts =
        SECTIONS.contains(word)
            ? words.size() == 1
            : SECTIONS_WITH_WORDS.contains(word) && (rows.isEmpty() || (!indented && !fits(words)));
    if (!starts) {
      return false;
    }
    section = word;
    List<String> rest = words.subList(1, words.size());
    switch (word) {
      case "SOS", "SETS" ->
          throw lines.error("the program has special ordered sets" + Model.ONLY_CONTINUOUS);
      case "INDICATORS" ->
          throw lines.error("the program has indicator constraints" + Model.ONLY_LINEAR);
      case "QCMATRIX", "CSECTION" -> throw quadraticConstraints();
      case "QSECTION" -> {
        if (!rest.isEmpty() && !String.join(" ", rest).equals(objective)) {
          throw quadraticConstraints();
        }
      }
      case "QMATRIX" -> hessianIsWhole = true;
      default -> {
        if (!rest.isEmpty()) {
          take(rest);
        }
      }
    }
    return true;
  }

  private InputException quadraticConstraints() {
    return lines.error("the program has quadratic or conic constraints" + Model.ONLY_LINEAR);
  }

  /** Whether these fields make a line of the current section. */
  private boolean fits(List<String> words) {
    int size = words.size();
    return switch (section) {
      case "ROWS" -> size == 2 && words.get(0).length() == 1;
      case "COLUMNS" -> size % 2 == 1 && arePairs(words);
      case "RHS", "RANGES" -> arePairs(words);
      case "BOUNDS" -> size > 1 && size < 5 && model.hasVariable(words.get(boundedField(words)));
      case "QUADOBJ", "QMATRIX", "QSECTION", "HESSIAN" ->
          size == 3 && model.hasVariable(words.get(0)) && model.hasVariable(words.get(1));
      default -> false;
    };
  }

  private boolean arePairs(List<String> words) {
    for (int k = words.size() % 2; k < words.size(); k += 2) {
      if (!rows.containsKey(words.get(k))) {
        return false;
      }
    }
    return words.size() > 1;
  }

  /** The fields by the fixed columns, where names may hold spaces, or those before a $ comment. */
  private List<String> otherReading(String line, List<String> words) {
    List<String> fixed = FixedColumns.split(line);
    List<String> uncommented = words.stream().takeWhile(word -> !word.startsWith("$")).toList();
    return fits(uncommented) ? uncommented : fits(fixed) ? fixed : words;
  }

  private void take(List<String> words) {
    if (words.size() == 1 && !rows.isEmpty() && !section.startsWith("OBJ")) {
      throw lines.error(Lines.quote(words.get(0)) + " is not a section that can be read");
    }
    switch (section) {
      case "OBJSENSE", "OBJSENS" -> takeSense(upper(words.get(0)));
      case "OBJNAME" -> objective = String.join(" ", words);
      case "ROWS" -> takeRow(words);
      case "COLUMNS" -> takeColumn(words);
      case "RHS", "RANGES" -> takeSides(words);
      case "BOUNDS" -> takeBound(words);
      case "", "NAME" -> {}
      default -> takeProduct(words);
    }
  }

  private void takeSense(String word) {
    if (!word.matches("(MAX|MIN)(IMI[SZ]E|IMUM)?")) {
      throw lines.error("the sense must be MAX or MIN, not " + Lines.quote(word));
    }
    model.maximises = word.startsWith("MAX");
  }

  private void takeRow(List<String> words) {
    char type = upper(words.get(0)).charAt(0);
    if (!fits(words) || "NLGE".indexOf(type) < 0) {
      throw lines.error("expected a type (N, L, G or E) and the name of a row");
    }
    if (discrete && type != 'N') {
      throw lines.error(Model.CONSTRAINED);
    }
    String name = words.get(1);
    if (rows.put(name, new MpsRow(type, type == 'N' ? null : model.addRow())) != null) {
      throw lines.error("the row " + Lines.quote(name) + " is declared twice");
    }
    if (type == 'N' && objective.isEmpty()) {
      objective = name;
    } else if (type == 'N' && !name.equals(objective)) {
      notes.add(
          "the objective is " + Lines.quote(objective) + "; other rows of type N are left out");
    }
  }

  private void takeColumn(List<String> words) {
    if (!fits(words) && words.stream().anyMatch(word -> upper(word).matches("'?MARKER'?"))) {
      String marker = upper(words.get(words.size() - 1));
      if (!discrete || !marker.contains("INT")) {
        throw lines.error(
            "the program marks integer variables or ordered sets" + Model.ONLY_CONTINUOUS);
      }
      amongIntegers = marker.contains("INTORG");
      return;
    }
    if (words.size() % 2 == 0) {
      throw lines.error("expected a variable, and then pairs of a row and a value");
    }
    if (!objective.isEmpty() && row(objective).type != 'N') {
      throw lines.error("the objective " + Lines.quote(objective) + " is not a row of type N");
    }
    Model.Variable variable = model.variable(words.get(0));
    if (amongIntegers) {
      bounds.mark(variable);
    }
    for (int k = 1; k < words.size(); k += 2) {
      MpsRow row = row(words.get(k));
      double value = lines.real(words.get(k + 1), "a coefficient");
      if (row.lastVariable == variable.index) {
        notes.add("coefficients that are given twice are added up");
      }
      row.lastVariable = variable.index;
      if (row.limits != null) {
        model.addCoefficient(row.limits, variable, value);
      } else if (words.get(k).equals(objective)) {
        variable.cost += value;
      }
    }
  }

  private void takeSides(List<String> words) {
    if (!isFirstSet(words.size() % 2 == 1 ? words.get(0) : "")) {
      return;
    }
    boolean ranges = section.equals("RANGES");
    for (int k = words.size() % 2; k < words.size(); k += 2) {
      MpsRow row = row(words.get(k));
      if (!Double.isNaN(ranges ? row.range : row.rightSide)) {
        throw lines.error("the row " + Lines.quote(words.get(k)) + " is in " + section + " twice");
      }
      if (ranges) {
        row.range = limit(words.get(k + 1));
      } else {
        row.rightSide = limit(words.get(k + 1));
        // The constant has moved to the other side.
        model.constant -= words.get(k).equals(objective) ? row.rightSide : 0;
      }
    }
  }

  /** The name of the set is optional, and some writers put a value where none is needed. */
  private int boundedField(List<String> words) {
    if (words.size() != 3) {
      return words.size() / 2;
    }
    boolean valueLast = !model.hasVariable(words.get(2)) && Numerals.isNumber(words.get(2));
    return MpsBounds.takesValue(upper(words.get(0))) || valueLast ? 1 : 2;
  }

  private void takeBound(List<String> words) {
    String type = upper(words.get(0));
    if (MpsBounds.isRefused(type, discrete)) {
      throw lines.error(
          "a bound of type " + type + " makes a variable discrete" + Model.ONLY_CONTINUOUS);
    }
    boolean known = MpsBounds.isKnown(type) && words.size() > (MpsBounds.takesValue(type) ? 2 : 1);
    if (!known || words.size() > 4) {
      throw lines.error("expected a type (UP, LO, FX, FR, MI or PL), a variable and its bound");
    }
    int field = boundedField(words);
    double value = MpsBounds.takesValue(type) ? limit(words.get(field + 1)) : 0;
    Model.Variable variable = variable(words.get(field));
    if (isFirstSet(field == 2 ? words.get(1) : "")) {
      bounds.set(variable, type, value, notes::add);
    }
  }

  private void takeProduct(List<String> words) {
    if (words.size() != 3) {
      throw lines.error("expected two variables and a value");
    }
    hessian.add(
        variable(words.get(0)).index,
        variable(words.get(1)).index,
        lines.real(words.get(2), "a coefficient"));
  }

  /** The objective has ½xᵀQx. QMATRIX lists all of Q, and the other sections one triangle. */
  private void addHessian() {
    boolean symmetric = hessian.toMatrix(model.size(), model.size()).isSymmetric();
    if (hessianIsWhole && !symmetric) {
      notes.add("QMATRIX is not symmetric; its symmetric part is used");
    }
    hessian.forEach(
        (i, j, value) -> {
          if (i != j && symmetric && !hessianIsWhole && value != 0) {
            notes.add("entries of Q that are listed in both triangles are counted once");
          }
          model.addProduct(i, j, i == j || symmetric || hessianIsWhole ? value / 2 : value);
        });
  }

  /** A file may hold several right-hand sides, ranges or bounds, of which the first counts. */
  private boolean isFirstSet(String name) {
    if (name.isEmpty() || firstSets.computeIfAbsent(section, unused -> name).equals(name)) {
      return true;
    }
    notes.add(section + " has several sets, and only the first is used");
    return false;
  }

  private double limit(String word) {
    boolean signed = word.startsWith("-") || word.startsWith("+");
    if (Model.isInfinity(signed ? word.substring(1) : word)) {
      return word.startsWith("-") ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY;
    }
    return Model.limit(lines.real(word, "a limit"));
  }

  private MpsRow row(String name) {
    MpsRow row = rows.get(name);
    if (row == null) {
      throw lines.error("the row " + Lines.quote(name) + " is not in ROWS");
    }
    return row;
  }

  private Model.Variable variable(String name) {
    if (!model.hasVariable(name)) {
      throw lines.error("the variable " + Lines.quote(name) + " is not in COLUMNS");
    }
    return model.variable(name);
  }

  private static String upper(String word) {
    return word.toUpperCase(Locale.ROOT);
  }
}
