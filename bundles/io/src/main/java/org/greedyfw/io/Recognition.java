package org.greedyfw.io;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.greedyfw.api.InputException;
import org.greedyfw.api.Settings;
import org.greedyfw.api.io.Format;
import org.greedyfw.api.io.Formats;
import org.greedyfw.api.io.Source;
import org.greedyfw.io.text.CommentedRows;

/** Picks the format that a file's content, and then its name, speaks for. */
final class Recognition {
  private Recognition() {}

  static Format of(Source source, List<Format> readers) {
    String name = source.options().get(Formats.FORMAT);
    if (name.equals(Settings.AUTO)) {
      return byContent(source, readers);
    }
    return readers.stream()
        .filter(format -> format.name().equals(name))
        .findFirst()
        .orElseThrow(
            () ->
                source.error(
                    "this command does not read the format "
                        + name
                        + "; it reads "
                        + names(readers)));
  }

  private static Format byContent(Source source, List<Format> readers) {
    List<Format> best = new ArrayList<>();
    int bestScore = 1;
    for (Format format : readers) {
      // With no match at all, the format of the extension can best say what is wrong.
      int score = score(match(format, source)) + (claims(format, source.name()) ? 1 : 0);
      if (score > bestScore) {
        best.clear();
        bestScore = score;
      }
      if (score == bestScore) {
        best.add(format);
      }
    }
    if (bestScore < score(Format.Match.CERTAIN)) {
      ForeignFiles.refuse(source, best);
    }
    if (bestScore >= score(Format.Match.LIKELY) && best.size() > 1) {
      source.note("fits the formats " + names(best) + ", and is read as the first (see --format)");
    }
    if (best.isEmpty()) {
      throw source.error(
          "not in a format that this command reads; 'gfw list' names the formats"
              + CommentedRows.advice(source));
    }
    for (Format format : readers) {
      if (bestScore == score(Format.Match.POSSIBLE) && claims(format, source.name())) {
        source.note(
            "lacks the layout of "
                + format.name()
                + ", and is read as "
                + best.get(0).name()
                + " (see --format)");
      }
    }
    return best.get(0);
  }

  static boolean claims(Format format, String fileName) {
    String name = fileName.toLowerCase(Locale.ROOT);
    return format.extensions().stream()
        .anyMatch(end -> name.endsWith(end) || name.endsWith(end + ".gz"));
  }

  private static String names(List<Format> formats) {
    return formats.stream().map(Format::name).collect(Collectors.joining(", "));
  }

  /** A faulty format must not keep the others from reading their files. */
  private static Format.Match match(Format format, Source source) {
    try {
      return format.match(source);
    } catch (InputException refusal) {
      throw refusal;
    } catch (RuntimeException | LinkageError fault) {
      source.note("the format " + format.name() + " is passed over, since it fails with " + fault);
      return Format.Match.NO;
    }
  }

  private static int score(Format.Match match) {
    return switch (match) {
      case NO -> 0;
      case POSSIBLE -> 2;
      case LIKELY -> 4;
      case CERTAIN -> 6;
    };
  }
}
