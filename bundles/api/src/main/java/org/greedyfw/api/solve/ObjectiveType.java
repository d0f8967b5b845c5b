package org.greedyfw.api.solve;

import java.util.List;
import org.greedyfw.api.Arguments;
import org.greedyfw.api.Named;
import org.greedyfw.api.Parameter;
import org.greedyfw.api.compute.Workspace;
import org.osgi.annotation.versioning.ConsumerType;

/** A service that makes objectives of one kind. */
@ConsumerType
public interface ObjectiveType extends Named {
  /** The keys that define an objective of this kind. */
  List<Parameter<?>> parameters();

  /**
   * Makes an objective for points of the given shape.
   *
   * @throws org.greedyfw.api.InputException if the arguments do not fit the shape
   */
  Objective create(Arguments arguments, Shape shape, Workspace workspace);
}
