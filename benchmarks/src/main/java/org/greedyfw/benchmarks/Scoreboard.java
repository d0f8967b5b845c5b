package org.greedyfw.benchmarks;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apache.commons.cli.CommandLine;
import org.apache.commons.cli.DefaultParser;
import org.apache.commons.cli.Options;
import org.apache.commons.cli.ParseException;

/** Prints the end-to-end tables as Markdown. */
public final class Scoreboard {
  private static final String USAGE =
      "Usage: benchmarks/run --data FOLDER [--biqbin PROGRAM] [--lorads PROGRAM] [--mixing PROGRAM] [--mqlib PROGRAM] [--python PROGRAM] [--sklearn PYTHON] [--sesync PROGRAM] [--sesync-rotations PROGRAM] [SECTION...]";

  private Scoreboard() {}

  @FunctionalInterface
  private interface Section {
    void print() throws Exception;
  }

  /**
   * Runs the named sections, or all. A peer that is not given is replaced by a method of our own.
   */
  public static void main(String[] args) throws Exception {
    Options options = new Options();
    Stream.of(
            "biqbin",
            "lorads",
            "mixing",
            "mqlib",
            "python",
            "sklearn",
            "sesync",
            "sesync-rotations")
        .forEach(peer -> options.addOption(null, peer, true, ""));
    options.addRequiredOption(null, "data", true, "");
    CommandLine line;
    try {
      line = new DefaultParser().parse(options, args);
    } catch (ParseException e) {
      System.err.println(e.getMessage() + "\n" + USAGE);
      System.exit(2);
      return;
    }
    Function<String, Optional<String>> peer =
        name -> Optional.ofNullable(line.getOptionValue(name));
    try (Bench bench =
        new Bench(Path.of(System.getProperty("gfw.root")), Path.of(line.getOptionValue("data")))) {
      Map<String, Section> sections = new LinkedHashMap<>();
      sections.put("fresh", () -> new RelaxationTables(bench).fresh(peer.apply("lorads")));
      sections.put("warm", () -> new RelaxationTables(bench).warm(peer.apply("mixing")));
      sections.put("dense", () -> new DenseTables(bench).timeToObjective(peer.apply("python")));
      sections.put("kernel", () -> new DenseTables(bench).product(peer.apply("python")));
      sections.put("irregular", () -> new NetworkTables(bench).irregular());
      sections.put("million", () -> new NetworkTables(bench).million());
      sections.put("ten-million", () -> new NetworkTables(bench).tenMillion());
      sections.put("reading", () -> new ReadingTables(bench).graphs());
      sections.put("cuts", () -> new CutTables(bench).gset(peer.apply("mqlib")));
      sections.put("biqmac", () -> new CutTables(bench).biqMac());
      sections.put("exact", () -> new ExactTables(bench).cuts(peer.apply("biqbin")));
      sections.put("exact-bounds", () -> new ExactTables(bench).bounds());
      sections.put("exact-others", () -> new ExactTables(bench).programsAndComponents());
      sections.put("wide", () -> new SparseTables(bench).wide());
      sections.put("colon", () -> new SparseTables(bench).colon(peer.apply("sklearn")));
      sections.put("recovery", () -> new SparseTables(bench).recovery(peer.apply("python")));
      sections.put("concave", () -> new ProgramTables(bench).concave(peer.apply("python")));
      sections.put("programs", () -> new ProgramTables(bench).large());
      sections.put("netlib", () -> new ProgramTables(bench).netlib(peer.apply("python")));
      sections.put(
          "sync",
          () -> new SyncTables(bench).warm(peer.apply("sesync"), peer.apply("sesync-rotations")));
      sections.put("walks", () -> new SyncTables(bench).walks());
      sections.put("start", () -> new StartTables(bench).trivialRuns());
      if (!sections.keySet().containsAll(line.getArgList())) {
        throw new IllegalArgumentException("the sections are " + sections.keySet());
      }
      for (String name :
          line.getArgList().isEmpty() ? List.copyOf(sections.keySet()) : line.getArgList()) {
        System.out.println("\n### " + name + "\n");
        Objects.requireNonNull(sections.get(name)).print();
      }
    }
  }
}
