package org.greedyfw.io;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import org.greedyfw.api.data.Graph;
import org.greedyfw.api.io.Format;
import org.greedyfw.api.io.Source;

/**
 * Names a file that is plainly of a kind which the command does not read, before the readers of
 * tables, which have no signature to go by, can make something of it.
 */
final class ForeignFiles {
  private static final int JUDGED_CHARACTERS = 2048;
  private static final String AS_EDGES = "; save it as GraphML or as a list of edges";
  private static final String AS_CSV = "; save it as CSV";

  /** The first bytes of each kind, as Latin-1, and what it is. */
  private static final String[][] PREFIXES = {
    {"PK\3\4", "a zip archive, and no workbook or .npz that an installed format reads; unpack it"},
    {"ÐÏ\21à", "an old or encrypted Excel workbook; save it as .xlsx or CSV"},
    {"BZh9", "packed by bzip2; unpack it, or use gzip"},
    {"ý7zXZ", "packed by xz; unpack it, or use gzip"},
    {"(µ/ý", "packed by zstd; unpack it, or use gzip"},
    {"\211HDF", "an HDF5 file; save the array as .npy"},
    {"MATLAB 5.0 MAT", "a MATLAB file, which no installed format reads for this command"},
    {"MATLAB 7.3 MAT", "a MATLAB file of version 7.3; save it with -v7"},
    {"PAR1\25", "a Parquet file" + AS_CSV},
    {"ARROW1\0", "an Arrow file" + AS_CSV},
    {"X\n\0\0\0", "an R object" + AS_CSV},
    {"RDX3\n", "an R workspace" + AS_CSV},
    {"\200\4\225", "a Python pickle; save it as .npy, CSV or GraphML"},
    {"\200\5\225", "a Python pickle; save it as .npy, CSV or GraphML"},
    {"DIMODBQM", "in dimod's binary format; save it as COO or as the JSON of to_serializable"},
    {"version https://git-lfs", "a Git LFS pointer; run 'git lfs pull'"},
    {">>graph6<<", "a graph in graph6" + AS_EDGES},
    {">>sparse6<<", "a graph in sparse6" + AS_EDGES},
    {"LEDA.GRAPH", "a graph in LEDA's format" + AS_EDGES},
  };

  /**
   * A kind of text.
   *
   * @param format the format that reads it, if there is one
   * @param mark a word in lower case that it must contain, which spares most files the pattern
   * @param pattern found at its start
   */
  private record Kind(String format, String mark, String pattern, String name) {
    boolean matches(String text, String lower) {
      return lower.contains(mark) && Pattern.compile(pattern).matcher(text).lookingAt();
    }
  }

  private static final String REMARKS = "(?:\\s++|[#%\\\\].*+|/[/*].*+|```.*+)*+";
  private static final String UNREAD = ", which this command does not read";

  private static final List<Kind> TEXTS =
      List.of(
          new Kind(
              "",
              "html",
              "(?i)\\s*+<(!doctype )?html",
              "a web page, perhaps from a failed download"),
          new Kind("graphml", "<graphml", "\\s*+<", "a graph in GraphML" + UNREAD),
          new Kind("", "<gexf", "\\s*+<", "a graph in GEXF" + AS_EDGES),
          new Kind("", "<?xml", "\\s*+<\\?xml", "XML; save the data as CSV"),
          new Kind(
              "gml",
              "graph",
              REMARKS + "(?:(?:Creator|Version).*+\\s*+)*+graph\\s*+\\[",
              "a graph in GML" + UNREAD),
          new Kind(
              "",
              "graph",
              REMARKS + "(?:strict )?(?:di)?graph\\b[^{\\n]*+\\s*+\\{",
              "a graph in DOT" + AS_EDGES),
          new Kind(
              "pajek",
              "*vertices",
              "(?i)" + REMARKS + "\\*(vertices|network)",
              "a graph in Pajek's format" + UNREAD),
          new Kind(
              "",
              "dl",
              "(?i)\\s*+dl[\\s,]++n[rcm]?\\s*+=?\\s*+\\d",
              "a graph in UCINET's DL" + AS_EDGES),
          new Kind("", "nodedef>", "\\s*+nodedef>", "a graph in GDF" + AS_EDGES),
          new Kind(
              "",
              "\n# gmt ",
              "#.*+\\R# GMT ",
              "a NetworkX adjacency list; use write_edgelist or write_graphml"),
          new Kind(
              "",
              "dimension",
              "(?s)\\s*+NAME\\s*+:.*\\RDIMENSION\\s*+:",
              "in TSPLIB's format" + AS_EDGES),
          new Kind(
              "",
              "# created by octave",
              "(?s).*(# type: sparse|# name:.*# name:)",
              "Octave's text for a sparse matrix or for several; save it with -v7"),
          new Kind(
              "g2o",
              "_se",
              REMARKS + "(VERTEX|EDGE)_SE[23]",
              "a pose graph in g2o" + UNREAD + "; see 'gfw sync'"),
          new Kind(
              "qbsolv",
              "qubo",
              "(?i)(?:\\s++|c.*+)*+p\\s++qubo\\s",
              "a QUBO in qbsolv's format" + UNREAD + "; see 'gfw qubo'"),
          new Kind(
              "coo",
              "vartype",
              "\\s*+#.*vartype[:=]",
              "a QUBO or an Ising model in COO" + UNREAD + "; see 'gfw qubo'"),
          new Kind(
              "dimacs",
              "p ",
              "(?:\\s++|c(?:\\s.*+|\\b))*+p [a-z]++ \\d++ \\d++\\s",
              "in a DIMACS format" + UNREAD),
          new Kind(
              "mps",
              "columns",
              "(?s)(.*\\R)?ROWS\\s.*\\RCOLUMNS\\s",
              "a program in MPS" + UNREAD + "; see 'gfw solve' and 'gfw qubo'"),
          new Kind(
              "lp",
              "m",
              "(?i)" + REMARKS + "m(ax|in)(imi[sz]e\\s|\\s++\\S+ ?:|:| *+\\R\\s*+\\S++ ++[-+a-z])",
              "a program in the LP format" + UNREAD + "; see 'gfw solve' and 'gfw qubo'"),
          new Kind(
              "json",
              "{",
              REMARKS + "(\\[\\s*+)?\\{\\s*+[\"'(]",
              "JSON, or a Python dictionary, of a kind that this command does not read"),
          new Kind(
              "json",
              "[",
              "\\s*+\\[\\s*+(\\[|[-\\d.eE+]++\\s*+,)",
              "JSON, or the text of a program's array" + AS_CSV));

  private ForeignFiles() {}

  /**
   * Refuses a file of a known kind, unless that kind's own format is to say what is wrong with it.
   */
  static void refuse(Source source, List<Format> fitting) {
    String bytes = new String(source.head(), StandardCharsets.ISO_8859_1);
    for (String[] kind : PREFIXES) {
      if (bytes.startsWith(kind[0])) {
        throw source.error("the file is " + kind[1]);
      }
    }
    if (bytes.startsWith("ustar", 257)) {
      throw source.error("the file is a tar archive; unpack it");
    }
    String head = source.headText();
    String text = head.substring(0, Math.min(head.length(), JUDGED_CHARACTERS));
    String lower = text.toLowerCase(Locale.ROOT);
    for (Kind kind : TEXTS) {
      if (kind.matches(text, lower)) {
        if (fitting.stream().anyMatch(format -> format.name().equals(kind.format()))) {
          return;
        }
        throw source.error("the file is " + kind.name());
      }
    }
    Optional<String> lookalike =
        source.type() == Graph.class ? EdgeLookalikes.name(source) : Optional.empty();
    if (lookalike.isPresent()) {
      throw source.error(
          "the file is a graph in "
              + lookalike.get()
              + AS_EDGES
              + ", or give --format edges if it is one");
    }
  }
}
