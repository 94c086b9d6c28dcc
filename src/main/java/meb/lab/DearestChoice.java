package meb.lab;

import java.util.Comparator;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.function.BooleanSupplier;
import meb.model.Energies;
import meb.model.Link;
import meb.solve.Repair;
import meb.solve.Setup;
import meb.solve.repair.Repairer;

/**
 * The link of a rule's repair that spoiled most: with it and the earlier ones fixed, the best that
 * can still be done rises by {@code regret}. The regrets of all links add up to the rule's excess
 * over the best repair.
 */
public record DearestChoice(Link link, double regret) {
  /**
   * Empty if the rule lost nothing, or if cancelled. It halves the list of links, and skips a half
   * that lost too little.
   */
  public static Optional<DearestChoice> of(
      Repair repair, double bestEnergy, Repairer search, BooleanSupplier cancelled) {
    double[] bestAfter = new double[repair.links().size() + 1];
    bestAfter[0] = bestEnergy;
    bestAfter[repair.links().size()] = repair.result().tree().energy();
    Queue<Span> spans =
        new PriorityQueue<>(
            Comparator.comparingDouble(span -> bestAfter[span.from] - bestAfter[span.to]));
    spans.add(new Span(0, repair.links().size()));
    while (!cancelled.getAsBoolean()) {
      Span worst = spans.remove();
      if (!Energies.lower(bestAfter[worst.from], bestAfter[worst.to])) {
        break;
      }
      if (worst.to == worst.from + 1) {
        return Optional.of(
            new DearestChoice(
                repair.links().get(worst.from), bestAfter[worst.to] - bestAfter[worst.from]));
      }
      int middle = (worst.from + worst.to) / 2;
      double found =
          search.mend(repair.after(middle), Setup.DEFAULT_SEED, cancelled).result().tree().energy();
      bestAfter[middle] = Math.max(bestAfter[worst.from], Math.min(found, bestAfter[worst.to]));
      spans.add(new Span(worst.from, middle));
      spans.add(new Span(middle, worst.to));
    }
    return Optional.empty();
  }

  private record Span(int from, int to) {}
}
