package beatgraph.runner.profile;

import beatgraph.core.profile.Cost;
import beatgraph.core.profile.Profiler;
import java.io.PrintWriter;
import java.util.List;
import java.util.Locale;

/** The costliest nodes, as a table. */
public final class Report {
  private static final int ROWS = 15;

  private Report() {}

  /** Prints each node's time in all, and its share of what all nodes took. */
  public static void print(Profiler profiler, PrintWriter out) {
    List<Cost> costs = profiler.costs();
    double total = costs.stream().mapToDouble(Cost::total).sum();
    out.println(" share   frames ms    sound ms      GPU ms  node");
    costs.stream().limit(ROWS).forEach(cost -> print(cost, total, out));
    if (costs.size() > ROWS) {
      List<Cost> rest = costs.subList(ROWS, costs.size());
      print(
          new Cost(
              "(" + rest.size() + " more)",
              rest.stream().mapToDouble(Cost::frames).sum(),
              rest.stream().mapToDouble(Cost::sound).sum(),
              rest.stream().mapToDouble(Cost::gpu).sum()),
          total,
          out);
    }
  }

  private static void print(Cost cost, double total, PrintWriter out) {
    out.printf(
        Locale.ROOT,
        "%5.1f%% %11.1f %11.1f %11.1f  %s%n",
        100 * cost.total() / total,
        1e3 * cost.frames(),
        1e3 * cost.sound(),
        1e3 * cost.gpu(),
        cost.id().replaceAll("\\p{Cntrl}", " "));
  }
}
