package org.greedyfw.api.io;

import java.util.Map;
import org.greedyfw.api.data.Graph;
import org.osgi.annotation.versioning.ProviderType;

/**
 * Collects the vertices and edges that a file lists, in any order. It picks the weights and settles
 * repeats by the rules that all formats share. Lines, counted from 1, are for its refusals.
 */
@ProviderType
public interface Network {
  /**
   * Declares a vertex. Once one is declared, all must be.
   *
   * @param label its name, if no other has the same; empty to go by the id
   */
  void addVertex(long line, String id, String label);

  /**
   * Joins the vertices with these ids. Any attribute whose values are numbers may hold the weight.
   */
  void addEdge(long line, String from, String to, Map<String, String> attributes);

  /** The graph, with its names. */
  Graph build();
}
