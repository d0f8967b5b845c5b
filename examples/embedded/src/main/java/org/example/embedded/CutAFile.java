package org.example.embedded;

import java.nio.file.Path;
import org.greedyfw.api.Settings;
import org.greedyfw.api.data.Graph;
import org.greedyfw.api.io.Formats;
import org.greedyfw.embedded.Gfw;
import org.greedyfw.maxcut.CutOptions;
import org.greedyfw.maxcut.MaxCut;
import org.greedyfw.maxcut.Partition;

/** Cuts the graph in a file, such as an edge list. */
public final class CutAFile {
  private CutAFile() {}

  public static void main(String[] args) {
    try (Gfw gfw = Gfw.start()) {
      Graph graph = gfw.service(Formats.class).read(Path.of(args[0]), Graph.class);
      Partition cut =
          gfw.service(MaxCut.class).solve(graph, CutOptions.defaults(), Settings.defaults());
      System.out.println("cut " + cut.value() + ", bound " + cut.bound());
    }
  }
}
