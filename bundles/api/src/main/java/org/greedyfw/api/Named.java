package org.greedyfw.api;

import java.util.Optional;
import org.osgi.annotation.versioning.ConsumerType;

/** A service that users select by name. */
@ConsumerType
public interface Named {
  /** The service property that repeats {@link #name()}, for use in reference filters. */
  String NAME_PROPERTY = "gfw.name";

  /** The name that users type, in lower case with hyphens. */
  String name();

  /** One line for help and listings. */
  default String summary() {
    return "";
  }

  /** Why this service cannot be used here, or empty if it can. */
  default Optional<String> unavailableReason() {
    return Optional.empty();
  }
}
