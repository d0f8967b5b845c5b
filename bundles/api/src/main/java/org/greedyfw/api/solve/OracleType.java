package org.greedyfw.api.solve;

import java.util.List;
import org.greedyfw.api.Arguments;
import org.greedyfw.api.Named;
import org.greedyfw.api.Parameter;
import org.greedyfw.api.compute.Workspace;
import org.osgi.annotation.versioning.ConsumerType;

/** A service that makes oracles for one family of sets. */
@ConsumerType
public interface OracleType extends Named {
  /** The keys that define a set of this family. */
  List<Parameter<?>> parameters();

  /** The shape of the set's points. */
  Shape shape(Arguments arguments);

  /** Makes an oracle for one run. */
  Oracle create(Arguments arguments, Workspace workspace);
}
