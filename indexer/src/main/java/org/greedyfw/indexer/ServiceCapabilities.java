package org.greedyfw.indexer;

import aQute.bnd.header.Parameters;
import aQute.bnd.osgi.Analyzer;
import aQute.bnd.osgi.Domain;
import aQute.bnd.service.ManifestPlugin;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.jar.Attributes;
import java.util.jar.Manifest;
import java.util.stream.Collectors;
import org.w3c.dom.Element;

/**
 * A bnd plug-in that states, with their names, the services that a bundle's components offer and
 * those of GFW that they need.
 */
public final class ServiceCapabilities implements ManifestPlugin {
  @Override
  public void mainSet(Analyzer analyzer, Manifest manifest) throws Exception {
    List<Element> components = new ArrayList<>();
    // The header, since the folder may still hold descriptions from an earlier build.
    for (String path :
        new Parameters(manifest.getMainAttributes().getValue("Service-Component")).keySet()) {
      components.add(Xml.read(analyzer.getJar().getResource(path).openInputStream()));
    }
    append(manifest.getMainAttributes(), "Provide-Capability", capabilities(components));
    append(
        manifest.getMainAttributes(),
        "Require-Capability",
        requirements(components, optionalPackages(manifest)));
  }

  static Set<String> capabilities(List<Element> components) {
    Set<String> clauses = new TreeSet<>();
    for (Element component : components) {
      String name =
          Xml.all(component, "property").stream()
              .filter(property -> property.getAttribute("name").equals("gfw.name"))
              .map(property -> ";gfw.name=\"" + property.getAttribute("value") + "\"")
              .findFirst()
              .orElse("");
      for (String service : services(component)) {
        clauses.add("osgi.service;objectClass:List<String>=\"" + service + "\"" + name);
      }
    }
    return clauses;
  }

  static Set<String> requirements(List<Element> components, Set<String> optionalPackages) {
    List<String> own =
        components.stream().flatMap(component -> services(component).stream()).toList();
    Set<String> clauses = new TreeSet<>();
    for (Element component : components) {
      for (Element reference : Xml.all(component, "reference")) {
        String service = reference.getAttribute("interface");
        String target = reference.getAttribute("target");
        boolean optional =
            reference.getAttribute("cardinality").startsWith("0")
                || optionalPackages.contains(service.substring(0, service.lastIndexOf('.')));
        if (service.startsWith("org.greedyfw.") && !(target.isEmpty() && own.contains(service))) {
          String filter =
              target.isEmpty()
                  ? "(objectClass=" + service + ")"
                  : "(&(objectClass=" + service + ")" + target + ")";
          clauses.add(
              "osgi.service;effective:=active;filter:=\""
                  + filter
                  + "\""
                  + (optional ? ";resolution:=optional" : ""));
        }
      }
    }
    return clauses;
  }

  /** A bundle that can do without a package can do without its services. */
  private static Set<String> optionalPackages(Manifest manifest) {
    return Domain.domain(manifest).getImportPackage().entrySet().stream()
        .filter(it -> "optional".equals(it.getValue().get("resolution:")))
        .map(Map.Entry::getKey)
        .collect(Collectors.toSet());
  }

  private static List<String> services(Element component) {
    return Xml.all(component, "service", "provide").stream()
        .map(it -> it.getAttribute("interface"))
        .toList();
  }

  private static void append(Attributes headers, String header, Set<String> clauses) {
    Optional.ofNullable(headers.getValue(header)).ifPresent(clauses::add);
    if (!clauses.isEmpty()) {
      headers.putValue(header, String.join(",", clauses));
    }
  }
}
