package beatgraph.viewer.internal.session;

import beatgraph.core.node.Block;
import beatgraph.core.profile.Cost;
import beatgraph.core.profile.Profiler;
import beatgraph.core.profile.Track;
import beatgraph.core.run.Player;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;

/** Tells the pages that ask what the nodes have cost lately. Nothing is timed unless one does. */
public final class CostReporter {
  private static final long PERIOD_NANOS = 500_000_000;

  private final Player player;
  private final Profiler profiler;
  private final Map<PageSession, CostTotals> lastSent = new ConcurrentHashMap<>();

  /** The profiler's sums at one moment. */
  private record CostTotals(
      long nanos, Map<String, TimeUsed> nodes, TimeUsed lanes, long frames, long blocks) {}

  private record TimeUsed(double frames, double sound, double gpu) {
    static final TimeUsed NONE = new TimeUsed(0, 0, 0);

    TimeUsed minus(TimeUsed other) {
      return new TimeUsed(frames - other.frames, sound - other.sound, gpu - other.gpu);
    }
  }

  public CostReporter(Player player) {
    this.player = player;
    Profiler given = player.profiler();
    profiler = given == null ? Profiler.onDemand() : given;
  }

  synchronized void setWanted(PageSession page, boolean isWanted) {
    if (isWanted) {
      lastSent.put(page, totals());
    } else {
      lastSent.remove(page);
    }
    profiler.setWanted(!lastSent.isEmpty());
  }

  /** Sends the page the costs since it last got them, if it wants them and they are due. */
  void put(PageSession page) {
    CostTotals before = lastSent.get(page);
    if (before == null || System.nanoTime() - before.nanos() < PERIOD_NANOS) {
      return;
    }
    CostTotals now = totals();
    lastSent.replace(page, now);
    TimeUsed spent = now.lanes().minus(before.lanes());
    long frames = Math.max(1, now.frames() - before.frames());
    long blocks = Math.max(1, now.blocks() - before.blocks());
    Map<String, double[]> nodes = new HashMap<>();
    now.nodes()
        .forEach(
            (id, total) -> {
              TimeUsed node = total.minus(before.nodes().getOrDefault(id, TimeUsed.NONE));
              nodes.put(
                  id,
                  new double[] {
                    millis(node.frames() + node.gpu(), frames), millis(node.sound(), blocks)
                  });
            });
    double frameBudget = 1e3 / player.program().fps();
    double blockBudget = millis(Block.FRAMES, player.program().sampleRate());
    Map<String, double[]> budgets =
        Map.of(
            "frame", new double[] {millis(spent.frames(), frames), frameBudget},
            "gpu", new double[] {millis(spent.gpu(), frames), frameBudget},
            "block", new double[] {millis(spent.sound(), blocks), blockBudget});
    page.outbox.put("costs", Map.of("type", "costs", "nodes", nodes, "budgets", budgets));
  }

  private static double millis(double seconds, long count) {
    return 1e3 * seconds / (double) count;
  }

  private CostTotals totals() {
    Track frames = profiler.track(Profiler.Lane.FRAMES);
    Track blocks = profiler.track(Profiler.Lane.SOUND);
    return new CostTotals(
        System.nanoTime(),
        profiler.costs().stream()
            .collect(
                Collectors.toMap(
                    Cost::id, cost -> new TimeUsed(cost.frames(), cost.sound(), cost.gpu()))),
        new TimeUsed(
            frames.seconds(), blocks.seconds(), profiler.track(Profiler.Lane.GPU).seconds()),
        frames.spans(),
        blocks.spans());
  }
}
