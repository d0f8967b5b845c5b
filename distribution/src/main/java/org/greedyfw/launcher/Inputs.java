package org.greedyfw.launcher;

import java.io.File;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/**
 * What the files on a command line look like, as far as that decides which formats to start. It
 * errs towards starting them.
 */
final class Inputs {
  /** As many bytes as a format may look at. */
  private static final int HEAD = 1 << 16;

  private final List<String> names = new ArrayList<>();
  private final StringBuilder heads = new StringBuilder();
  private boolean opaque;

  Inputs(List<String> words) {
    for (String word : words) {
      File file = new File(word);
      opaque |= word.equals("-") || word.equals("-C") || (file.exists() && !file.isFile());
      if (file.isFile()) {
        names.add(word.toLowerCase(Locale.ROOT));
        look(file);
      }
    }
  }

  /**
   * Whether a file fits one of these words: {@code .end} for an ending in its name, {@code ~text}
   * for text in its head, in either case, and {@code (opaque)} for one that cannot be looked into.
   */
  boolean showAny(List<String> triggers) {
    for (String trigger : triggers) {
      boolean shown =
          trigger.startsWith("~")
              ? heads.indexOf(trigger.substring(1)) >= 0
              : opaque && trigger.equals("(opaque)");
      for (String name : names) {
        shown |= trigger.startsWith(".") && name.contains(trigger);
      }
      if (shown) {
        return true;
      }
    }
    return false;
  }

  /**
   * Keeps the letters and the few signs that a trigger may have, so that numbers and UTF-16's zeros
   * cost no search.
   */
  private void look(File file) {
    try (InputStream in = new FileInputStream(file)) {
      byte[] head = in.readNBytes(HEAD);
      opaque |= head.length > 1 && head[0] == 0x1f && head[1] == (byte) 0x8b;
      int kept = 0;
      for (byte next : head) {
        if (next >= 'A' || next == '*' || next == '/') {
          head[kept++] = next;
        }
      }
      heads.append(new String(head, 0, kept, StandardCharsets.ISO_8859_1).toLowerCase(Locale.ROOT));
    } catch (IOException reportedByTheCommand) {
      opaque = true;
    }
  }
}
