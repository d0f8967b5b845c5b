package org.greedyfw.core;

import static org.osgi.service.component.annotations.ReferenceCardinality.MULTIPLE;
import static org.osgi.service.component.annotations.ReferencePolicy.DYNAMIC;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import org.greedyfw.api.InputException;
import org.greedyfw.api.Named;
import org.greedyfw.api.Settings;
import org.greedyfw.api.UnavailableException;
import org.greedyfw.api.compute.Backend;
import org.greedyfw.api.solve.Method;
import org.greedyfw.api.solve.Result;
import org.greedyfw.api.solve.Run;
import org.greedyfw.api.solve.Solver;
import org.greedyfw.api.solve.Stepper;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** Finds methods and backends by name among those installed at the time of the call. */
@Component(service = Solver.class)
public final class CoreSolver implements Solver {
  @Reference(cardinality = MULTIPLE, policy = DYNAMIC)
  private final List<Method> methods = new CopyOnWriteArrayList<>();

  @Reference(cardinality = MULTIPLE, policy = DYNAMIC)
  private final List<Backend> backends = new CopyOnWriteArrayList<>();

  /** For Declarative Services, which fills the lists. */
  public CoreSolver() {}

  /** For programs without OSGi. */
  public CoreSolver(List<Method> methods, List<Backend> backends) {
    this.methods.addAll(methods);
    this.backends.addAll(backends);
  }

  @Override
  public Result solve(Run run) {
    String name = run.settings().method();
    Method method =
        run.settings()
            .using(find("method", name.equals(Settings.AUTO) ? GfwMethod.NAME : name, methods));
    Optional<String> objection = method.objection(run.objective(), run.oracle());
    if (objection.isPresent()) {
      throw new InputException("method " + method.name() + " does not apply: " + objection.get());
    }
    run.oracle().watch(run.clock());
    try (Stepper stepper = method.start(run)) {
      return new Loop(run, method.name(), stepper).run();
    }
  }

  @Override
  public Backend backend(Settings settings, long entries, int columns) {
    return settings.using(
        settings.backend().equals(Settings.AUTO)
            ? bestRated("backend", backends, backend -> backend.rating(entries, columns))
            : find("backend", settings.backend(), backends));
  }

  @Override
  public <T> T onBackend(Settings settings, long entries, int columns, Function<Backend, T> work) {
    Backend best = backend(settings, entries, columns);
    try {
      return work.apply(best);
    } catch (InputException refusal) {
      Backend modest = backend(settings, 1, 1);
      if (modest.equals(best)) {
        throw refusal;
      }
      T result = work.apply(modest);
      // Only now is it known that the fault was not in the input.
      settings.note(
          "started again on backend "
              + modest.name()
              + ", as "
              + best.name()
              + " refused: "
              + refusal.getMessage());
      return result;
    }
  }

  @Override
  public Method method(Settings settings, Set<Method.Offer> offers) {
    return settings.using(
        settings.method().equals(Settings.AUTO)
            ? bestRated("method", methods, method -> method.rating(offers))
            : find("method", settings.method(), methods));
  }

  private static <T extends Named> T bestRated(
      String kind, List<T> installed, ToIntFunction<T> rating) {
    ToIntFunction<T> safely = service -> rating(service, rating);
    List<T> candidates = new ArrayList<>(installed);
    candidates.removeIf(service -> safely.applyAsInt(service) < 0);
    candidates.sort(Comparator.comparingInt(safely).reversed().thenComparing(Named::name));
    for (T service : candidates) {
      if (service.unavailableReason().isEmpty()) {
        return service;
      }
    }
    throw new UnavailableException("no installed " + kind + " can run this problem");
  }

  /** A faulty service must not stand in the way of runs that never asked for it. */
  private static <T> int rating(T service, ToIntFunction<T> rating) {
    try {
      return rating.applyAsInt(service);
    } catch (RuntimeException | LinkageError broken) {
      return -1;
    }
  }

  private static <T extends Named> T find(String kind, String name, List<T> installed) {
    Set<String> names = new TreeSet<>();
    for (T service : installed) {
      if (service.name().equals(name)) {
        Optional<String> reason = service.unavailableReason();
        if (reason.isPresent()) {
          throw new UnavailableException(kind + " " + name + " is not available: " + reason.get());
        }
        return service;
      }
      names.add(service.name());
    }
    names.add(Settings.AUTO);
    throw new UnavailableException(
        kind + " " + name + " is not installed; the choices are " + String.join(", ", names));
  }
}
