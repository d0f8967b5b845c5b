package org.greedyfw.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.greedyfw.api.Listener;
import org.greedyfw.api.Progress;
import org.greedyfw.api.command.Answer;
import org.greedyfw.api.command.Chart;
import org.greedyfw.api.command.Report;

/** Gathers, while a command runs, what {@code --report} shows beside the answer. */
final class ReportDraft implements Listener {
  private static final int MOST_NOTES = 200;

  private final Convergence convergence = new Convergence();
  private final TreeHistory tree = new TreeHistory(System::nanoTime);
  private final List<String> notes = new ArrayList<>();
  private long notesLeftOut;

  @Override
  public void onIterate(Progress progress) {
    convergence.onIterate(progress);
  }

  @Override
  public void onTree(double best, double bound, long open) {
    tree.onTree(best, bound, open);
  }

  synchronized void note(String text) {
    if (notes.size() < MOST_NOTES) {
      notes.add(text);
    } else {
      notesLeftOut++;
    }
  }

  synchronized Report finish(String title, Answer answer, List<Map.Entry<String, String>> summary) {
    List<Chart> charts = new ArrayList<>();
    answer.charts().forEach(chart -> charts.add(chart.get()));
    charts.addAll(tree.toCharts());
    convergence.toChart().ifPresent(charts::add);
    List<String> shown = new ArrayList<>(notes);
    if (notesLeftOut > 0) {
      shown.add("and " + notesLeftOut + " more");
    }
    return Report.of(title).withLines(summary).withNotes(shown).withCharts(charts);
  }
}
