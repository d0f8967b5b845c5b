package org.greedyfw.indexer;

import aQute.bnd.osgi.Domain;
import aQute.bnd.osgi.resource.ResourceBuilder;
import aQute.bnd.osgi.resource.ResourceUtils;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.jar.Manifest;
import org.osgi.resource.Capability;
import org.osgi.resource.Requirement;
import org.osgi.resource.Resource;

/** What a bundle's manifest says about when it must run. */
final class IndexedBundle {
  private static final List<String> COMMAND_TYPES =
      List.of("org.greedyfw.api.command.Command", "org.greedyfw.api.command.ProblemType");

  final String jar;

  /** The first words of its commands. */
  final Set<String> commands = new TreeSet<>();

  /** Those, and the other words of a command line that call for it. */
  final Set<String> words;

  /** The kernels that are worth compiling ahead when it runs. */
  final Set<String> warmUps;

  private final Resource resource;

  IndexedBundle(String jar, Manifest manifest) {
    this.jar = jar;
    ResourceBuilder builder = new ResourceBuilder();
    builder.addManifest(Domain.domain(manifest));
    resource = builder.build();
    for (Capability service : resource.getCapabilities("osgi.service")) {
      if (service.getAttributes().get("objectClass") instanceof List<?> types
          && !Collections.disjoint(types, COMMAND_TYPES)) {
        if (!(service.getAttributes().get("gfw.name") instanceof String name)) {
          throw new IllegalArgumentException(jar + " has a command with no property gfw.name");
        }
        commands.add(name.split(" ", 2)[0]);
      }
    }
    words = wordsOf(manifest, "GFW-Start-On");
    words.addAll(commands);
    warmUps = wordsOf(manifest, "GFW-Warm-Up");
  }

  /**
   * What is optional counts only for a command: the solver takes every method there is, but needs
   * few.
   */
  boolean needs(IndexedBundle other) {
    for (Requirement requirement : resource.getRequirements(null)) {
      boolean optional = "optional".equals(requirement.getDirectives().get("resolution"));
      if ((!optional || !commands.isEmpty())
          && other.resource.getCapabilities(requirement.getNamespace()).stream()
              .anyMatch(capability -> matches(requirement, capability))) {
        return true;
      }
    }
    return false;
  }

  private static boolean matches(Requirement requirement, Capability capability) {
    return ResourceUtils.filterPredicate(requirement.getDirectives().get("filter"))
        .test(capability.getAttributes());
  }

  private static Set<String> wordsOf(Manifest manifest, String header) {
    String value = manifest.getMainAttributes().getValue(header);
    return new TreeSet<>(value == null ? List.of() : List.of(value.strip().split(" +", -1)));
  }
}
