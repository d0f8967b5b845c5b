package org.greedyfw.maxcut.partition;

import java.util.BitSet;
import org.greedyfw.api.InputException;
import org.greedyfw.api.Settings;
import org.greedyfw.api.Status;
import org.greedyfw.api.data.BinaryModel;
import org.greedyfw.api.data.RigorousSum;
import org.greedyfw.maxcut.CutOptions;
import org.greedyfw.maxcut.MaxCut;
import org.greedyfw.maxcut.Partition;
import org.greedyfw.maxcut.Qubo;
import org.greedyfw.maxcut.exact.Units;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** Solves a model as the Max-Cut problem of its {@link ModelGraph}. */
@Component(service = Qubo.class)
public final class QuboSolver implements Qubo {
  private final MaxCut maxCut;

  /** Takes the solver of the equivalent graph. */
  @Activate
  public QuboSolver(@Reference MaxCut maxCut) {
    this.maxCut = maxCut;
  }

  @Override
  public Partition solve(BinaryModel model, CutOptions options, Settings settings) {
    ModelGraph form = new ModelGraph(model);
    RigorousSum constant = form.constant();
    if (!Double.isFinite(constant.value())) {
      throw new InputException("the terms of the model add up to more than a double can hold");
    }
    double sign = model.maximises() ? -1 : 1;
    double shift = 0 - constant.lower();
    Partition cut =
        maxCut.solve(
            form.graph,
            options
                .withConstant(shift)
                .withSearchListener(
                    weight ->
                        options.searchListener().accept(sign * (constant.value() - weight) + 0.0)),
            settings.withListener(settings.listener().rescaled(1, shift)));
    BitSet ones = form.ones(i -> cut.side(i) != cut.side(model.size()));
    RigorousSum value = form.value(ones);
    double least = RigorousSum.of(-shift).add(-cut.bound()).lower();
    boolean flawless = cut.isOptimal() && cut.shortfall() == 0 && form.isExact();
    double shortfall =
        flawless ? 0 : Math.max(0, RigorousSum.of(-least).addProduct(1, value).upper());
    double magnitude = Math.max(value.lower(), -value.upper());
    boolean optimal =
        flawless
            || (options.isExact() && cut.isOptimal() && shortfall <= Units.TOLERANCE * magnitude);
    return new Split(
        model.size(),
        ones,
        sign * value.value() + 0.0,
        sign * least + 0.0,
        cut.isProved(),
        shortfall,
        optimal,
        options.isExact() && cut.isOptimal() && !optimal ? Status.STALLED : cut.status(),
        cut.searchSeconds(),
        cut.nodes(),
        shift == 0 ? cut.relaxation() : new ShiftedRelaxation(cut.relaxation(), shift));
  }
}
