package beatgraph.runner.profile;

import beatgraph.core.profile.Cost;
import beatgraph.core.profile.Profiler;
import java.io.PrintWriter;
import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;

/** The costliest nodes, as a table. */
public final class CostReport {
  private static final int ROWS = 15;

  private CostReport() {}

  /** Prints each node's time in all, and its share of what all nodes took. */
  public static void print(Profiler profiler, PrintWriter out) {
    List<Cost> costs = profiler.costs();
    double total = sum(costs, Cost::total);
    out.println(" share   frames ms    sound ms      GPU ms  node");
    for (Cost cost : costs.subList(0, Math.min(ROWS, costs.size()))) {
      print(cost.id() + "  " + cost.position(), List.of(cost), total, out);
    }
    if (costs.size() > ROWS) {
      print("(" + (costs.size() - ROWS) + " more)", costs.subList(ROWS, costs.size()), total, out);
    }
  }

  private static void print(String name, List<Cost> costs, double total, PrintWriter out) {
    out.printf(
        Locale.ROOT,
        "%5.1f%% %11.1f %11.1f %11.1f  %s%n",
        100 * sum(costs, Cost::total) / total,
        1e3 * sum(costs, Cost::frames),
        1e3 * sum(costs, Cost::sound),
        1e3 * sum(costs, Cost::gpu),
        name.replaceAll("\\p{Cntrl}", " "));
  }

  private static double sum(List<Cost> costs, ToDoubleFunction<Cost> part) {
    return costs.stream().mapToDouble(part).sum();
  }
}
