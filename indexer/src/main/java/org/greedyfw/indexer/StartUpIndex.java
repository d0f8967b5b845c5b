package org.greedyfw.indexer;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.jar.JarFile;
import java.util.stream.Stream;

/**
 * Writes the launcher's index: for each bundle that some commands can do without, the words of a
 * command line that start it.
 */
public final class StartUpIndex {
  private StartUpIndex() {}

  /** Takes a file that holds the bundles as a class path, and the file to write. */
  public static void main(String[] args) throws IOException {
    List<IndexedBundle> bundles = new ArrayList<>();
    for (String path : Files.readString(Path.of(args[0])).strip().split(File.pathSeparator, -1)) {
      try (JarFile jar = new JarFile(path)) {
        bundles.add(
            new IndexedBundle(
                new File(path).getName().replaceFirst("-\\d.*", ".jar"), jar.getManifest()));
      }
    }
    List<String> lines =
        new ArrayList<>(
            List.of(
                "# Generated from the bundles' manifests. A jar that is not named here always starts."));
    index(bundles).forEach((name, words) -> lines.add(name + " = " + String.join(" ", words)));
    Files.write(Path.of(args[1]), lines);
  }

  static Map<String, Set<String>> index(List<IndexedBundle> bundles) {
    Set<IndexedBundle> always = new HashSet<>();
    for (IndexedBundle bundle : bundles) {
      if (bundle.words.isEmpty()
          && bundles.stream().noneMatch(other -> !other.equals(bundle) && other.needs(bundle))) {
        addWithNeeds(bundle, bundles, always);
      }
    }
    Map<String, Set<String>> index = new TreeMap<>();
    for (IndexedBundle root : bundles) {
      Set<IndexedBundle> started = new HashSet<>();
      if (!root.words.isEmpty()) {
        addWithNeeds(root, bundles, started);
      }
      started.removeAll(always);
      for (IndexedBundle bundle : started) {
        Stream.concat(Stream.of(bundle.jar), bundle.warmUps.stream())
            .forEach(
                name -> index.computeIfAbsent(name, key -> new TreeSet<>()).addAll(root.words));
      }
    }
    return index;
  }

  private static void addWithNeeds(
      IndexedBundle bundle, List<IndexedBundle> all, Set<IndexedBundle> started) {
    if (started.add(bundle)) {
      all.stream().filter(bundle::needs).forEach(needed -> addWithNeeds(needed, all, started));
    }
  }
}
