package org.greedyfw.indexer;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.w3c.dom.Element;
import org.w3c.dom.Node;
import org.xml.sax.SAXException;

/** Reads the build's own XML files. */
final class Xml {
  private Xml() {}

  static Element read(InputStream source) throws IOException {
    try (source) {
      return DocumentBuilderFactory.newDefaultInstance()
          .newDocumentBuilder()
          .parse(source)
          .getDocumentElement();
    } catch (ParserConfigurationException | SAXException e) {
      throw new IOException(e);
    }
  }

  /** The elements at the end of a path of names. */
  static List<Element> all(Element parent, String... path) {
    if (path.length == 0) {
      return List.of(parent);
    }
    List<Element> found = new ArrayList<>();
    for (Node child = parent.getFirstChild(); child != null; child = child.getNextSibling()) {
      if (child instanceof Element element && element.getTagName().equals(path[0])) {
        found.addAll(all(element, Arrays.copyOfRange(path, 1, path.length)));
      }
    }
    return found;
  }

  /** The text of a child; empty if there is none. */
  static String text(Element parent, String name) {
    return all(parent, name).stream().map(Element::getTextContent).findFirst().orElse("");
  }
}
