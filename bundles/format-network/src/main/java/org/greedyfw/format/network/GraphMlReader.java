package org.greedyfw.format.network;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.greedyfw.api.data.Graph;
import org.greedyfw.api.io.Network;
import org.greedyfw.api.io.Source;

/** Streams the elements of a GraphML file. The vertices of nested graphs join the outer one. */
final class GraphMlReader {
  private static final String GRAPHML = "graphdrawing.org";

  private final XMLStreamReader xml;
  private final Source source;
  private final Network network;
  private final Map<String, String> nameOfKey = new HashMap<>();
  private final Map<String, String> edgeDefaults = new LinkedHashMap<>();
  private final Deque<Item> open = new ArrayDeque<>();
  private String edgeKey = "";
  private int graphs;

  /** A node or an edge whose end tag is still to come. */
  private record Item(long line, String one, String other, Map<String, String> data) {}

  GraphMlReader(XMLStreamReader xml, Source source) {
    this.xml = xml;
    this.source = source;
    network = source.network();
  }

  Graph read() throws XMLStreamException {
    while (xml.hasNext()) {
      int event = xml.next();
      if (event == XMLStreamConstants.START_ELEMENT) {
        begin(tag());
      } else if (event == XMLStreamConstants.END_ELEMENT) {
        end(tag());
      }
    }
    return network.build();
  }

  private void begin(String tag) throws XMLStreamException {
    switch (tag) {
      case "key" -> {
        String name = attribute("attr.name").isEmpty() ? attribute("id") : attribute("attr.name");
        nameOfKey.put(attribute("id"), name);
        edgeKey = List.of("edge", "all", "").contains(attribute("for")) ? name : "";
      }
      case "default" -> put(edgeKey.isEmpty() ? new HashMap<>() : edgeDefaults, edgeKey);
      case "graph" -> {
        if (open.isEmpty() && ++graphs > 1) {
          throw source.error(line(), "the file holds a second graph");
        }
      }
      case "node" -> open.push(new Item(line(), attribute("id"), "", new HashMap<>()));
      case "edge" ->
          open.push(
              new Item(
                  line(),
                  attribute("source"),
                  attribute("target"),
                  new LinkedHashMap<>(edgeDefaults)));
      case "data" ->
          put(
              open.isEmpty() ? new HashMap<>() : open.peek().data(),
              nameOfKey.getOrDefault(attribute("key"), attribute("key")));
      case "hyperedge" -> throw source.error(line(), "the graph has hyperedges");
      default -> {}
    }
  }

  private void end(String tag) {
    if (tag.equals("node")) {
      Item node = open.pop();
      // igraph and Gephi number their vertices, and keep the user's names in an attribute.
      boolean numbered =
          node.one().chars().skip(node.one().startsWith("n") ? 1 : 0).allMatch(Character::isDigit);
      network.addVertex(
          node.line(),
          node.one(),
          numbered ? node.data().getOrDefault("name", node.data().getOrDefault("label", "")) : "");
    } else if (tag.equals("edge")) {
      Item edge = open.pop();
      network.addEdge(edge.line(), edge.one(), edge.other(), edge.data());
    }
  }

  /** Takes the text of the current element, unless it is empty or holds a drawing, as yEd's do. */
  private void put(Map<String, String> data, String name) throws XMLStreamException {
    StringBuilder text = new StringBuilder();
    boolean plain = true;
    for (int depth = 1; depth > 0; ) {
      switch (xml.next()) {
        case XMLStreamConstants.START_ELEMENT -> {
          depth++;
          plain = false;
        }
        case XMLStreamConstants.END_ELEMENT -> depth--;
        case XMLStreamConstants.CHARACTERS, XMLStreamConstants.CDATA -> text.append(xml.getText());
        case XMLStreamConstants.ENTITY_REFERENCE ->
            throw source.error(line(), "entities are not resolved");
        default -> {}
      }
    }
    if (plain && !text.toString().isBlank()) {
      data.put(name, text.toString().strip());
    }
  }

  /** The element's name; empty if it belongs to some extension. */
  private String tag() {
    String namespace = xml.getNamespaceURI();
    return namespace == null || namespace.isEmpty() || namespace.contains(GRAPHML)
        ? xml.getLocalName()
        : "";
  }

  private String attribute(String name) {
    return Objects.requireNonNullElse(xml.getAttributeValue(null, name), "");
  }

  private long line() {
    return xml.getLocation().getLineNumber();
  }
}
