package org.greedyfw.api.command;

import org.osgi.annotation.versioning.ConsumerType;

/**
 * A command that solves something, registered under this interface alone. It also gets the options
 * behind {@link Invocation#settings()}, and {@code --trace} and {@code --format}. Its answer must
 * have an {@link Outcome}.
 */
@ConsumerType
public interface ProblemType extends Command {}
