package org.greedyfw.format.network;

import java.io.IOException;
import java.util.List;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamException;
import org.greedyfw.api.data.Graph;
import org.greedyfw.api.io.Format;
import org.greedyfw.api.io.Source;
import org.osgi.service.component.annotations.Component;

/** GraphML, as NetworkX, igraph, Gephi and yEd write it. */
@Component(service = Format.class)
public final class GraphMlFormat implements Format {

  @Override
  public String name() {
    return "graphml";
  }

  @Override
  public String summary() {
    return "Graphs in GraphML";
  }

  @Override
  public List<String> extensions() {
    return List.of(".graphml");
  }

  @Override
  public boolean reads(Class<?> type) {
    return type == Graph.class;
  }

  @Override
  public Match match(Source source) {
    String head = source.headText();
    return head.stripLeading().startsWith("<") && head.contains("graphml")
        ? Match.CERTAIN
        : Match.NO;
  }

  @Override
  public <T> T read(Source source, Class<T> type) throws IOException {
    // The JDK's own parser, whatever else the host has, and with no way to reach another file.
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    // From JDK 24 on, these would count each &amp; towards a limit of 100,000.
    factory.setProperty("jdk.xml.maxGeneralEntitySizeLimit", "0");
    factory.setProperty("jdk.xml.totalEntitySizeLimit", "0");
    try {
      return type.cast(
          new GraphMlReader(factory.createXMLStreamReader(source.text()), source).read());
    } catch (XMLStreamException e) {
      if (e.getNestedException() instanceof IOException cause) {
        throw cause;
      }
      String message = String.valueOf(e.getMessage());
      int start = message.indexOf("Message: ");
      throw source.error(
          e.getLocation() == null ? 1 : Math.max(1, e.getLocation().getLineNumber()),
          "the XML is faulty: " + message.substring(start < 0 ? 0 : start + "Message: ".length()));
    }
  }
}
