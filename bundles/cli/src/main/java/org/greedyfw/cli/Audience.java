package org.greedyfw.cli;

import java.util.List;
import org.greedyfw.api.Listener;
import org.greedyfw.api.Progress;

/** Passes the news of a run to each of several listeners. */
final class Audience implements Listener {
  private final Listener[] listeners;

  Audience(List<Listener> listeners) {
    this.listeners = listeners.toArray(new Listener[0]);
  }

  @Override
  public void onIterate(Progress progress) {
    for (Listener listener : listeners) {
      listener.onIterate(progress);
    }
  }

  @Override
  public void onActivity(String text) {
    for (Listener listener : listeners) {
      listener.onActivity(text);
    }
  }

  @Override
  public void onTree(double best, double bound, long open) {
    for (Listener listener : listeners) {
      listener.onTree(best, bound, open);
    }
  }
}
