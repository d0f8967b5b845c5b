package org.greedyfw.indexer;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import org.w3c.dom.Element;

/**
 * Writes a Karaf feature for each POM {@code gfw-feature-NAME}. Maven's properties stay in the
 * text, for Maven to fill in.
 */
public final class KarafFeatures {
  private static final String PREFIX = "gfw-feature-";
  private static final String END = "</features>";

  private KarafFeatures() {}

  /** Takes the folder of the features, a features file to add to, and the file to write. */
  public static void main(String[] args) throws IOException {
    Path folder = Path.of(args[0]);
    String given = Files.readString(Path.of(args[1]));
    StringBuilder features = new StringBuilder();
    for (Element module : Xml.all(pom(folder), "modules", "module")) {
      Element pom = pom(folder.resolve(module.getTextContent()));
      String artifact = Xml.text(pom, "artifactId");
      if (artifact.startsWith(PREFIX) && !given.contains("name=\"" + name(artifact) + "\"")) {
        features.append(feature(pom));
      }
    }
    Path target = Path.of(args[2]).toAbsolutePath();
    Files.createDirectories(Objects.requireNonNull(target.getParent()));
    Files.writeString(target, given.replace(END, features + END));
  }

  private static String feature(Element pom) {
    String description =
        Xml.text(pom, "description")
            .replace("&", "&amp;")
            .replace("<", "&lt;")
            .replace("\"", "&quot;");
    StringBuilder text =
        new StringBuilder(
            "\n  <feature name=\"%s\" version=\"${project.version}\" description=\"%s\">\n"
                .formatted(name(Xml.text(pom, "artifactId")), description));
    for (Element dependency : Xml.all(pom, "dependencies", "dependency")) {
      String group = Xml.text(dependency, "groupId");
      String artifact = Xml.text(dependency, "artifactId");
      String version = Xml.text(dependency, "version");
      // Another project's bundle is installed only if the container has none like it.
      text.append(
          artifact.startsWith(PREFIX)
              ? "    <feature version=\"%s\">%s</feature>\n".formatted(version, name(artifact))
              : "    <bundle dependency=\"%s\">mvn:%s/%s/%s</bundle>\n"
                  .formatted(!group.equals("org.greedyfw"), group, artifact, version));
    }
    return text + "  </feature>\n";
  }

  private static String name(String artifact) {
    return "gfw-" + artifact.substring(PREFIX.length());
  }

  private static Element pom(Path folder) throws IOException {
    return Xml.read(Files.newInputStream(folder.resolve("pom.xml")));
  }
}
