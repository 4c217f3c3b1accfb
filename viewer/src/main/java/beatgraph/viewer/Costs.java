package beatgraph.viewer;

import beatgraph.core.node.Block;
import beatgraph.core.profile.Cost;
import beatgraph.core.profile.Profiler;
import beatgraph.core.run.Player;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;

/** Tells the pages that ask what the nodes have cost lately. Nothing is timed unless one does. */
final class Costs {
  private static final long PERIOD_NANOS = 500_000_000;

  private final Player player;
  private final Profiler profiler;
  private final Map<Session, Totals> lastSent = new ConcurrentHashMap<>();

  /** The profiler's sums at one moment. */
  private record Totals(
      long nanos, Map<String, Cost> nodes, Cost lanes, long frames, long blocks) {}

  Costs(Player player) {
    this.player = player;
    Profiler given = player.profiler();
    profiler = given == null ? Profiler.onDemand() : given;
  }

  synchronized void setWanted(Session page, boolean isWanted) {
    if (isWanted) {
      lastSent.put(page, totals());
    } else {
      lastSent.remove(page);
    }
    profiler.setWanted(!lastSent.isEmpty());
  }

  /** Sends the page the costs since it last got them, if it wants them and they are due. */
  void put(Session page) {
    Totals before = lastSent.get(page);
    if (before == null || System.nanoTime() - before.nanos() < PERIOD_NANOS) {
      return;
    }
    Totals now = totals();
    lastSent.replace(page, now);
    double perFrame = 1e3 / (double) Math.max(1, now.frames() - before.frames());
    double perBlock = 1e3 / (double) Math.max(1, now.blocks() - before.blocks());
    Map<String, double[]> nodes = new HashMap<>();
    for (Cost total : now.nodes().values()) {
      Cost cost = since(total, before.nodes().getOrDefault(total.id(), new Cost("", 0, 0, 0)));
      nodes.put(
          total.id(),
          new double[] {(cost.frames() + cost.gpu()) * perFrame, cost.sound() * perBlock});
    }
    Cost lanes = since(now.lanes(), before.lanes());
    double frameMillis = 1e3 / player.program().fps();
    double blockMillis = 1e3 * Block.FRAMES / player.program().sampleRate();
    Map<String, double[]> budgets =
        Map.of(
            "frame", new double[] {lanes.frames() * perFrame, frameMillis},
            "gpu", new double[] {lanes.gpu() * perFrame, frameMillis},
            "block", new double[] {lanes.sound() * perBlock, blockMillis});
    page.outbox.put("costs", Map.of("type", "costs", "nodes", nodes, "budgets", budgets));
  }

  private static Cost since(Cost now, Cost before) {
    return new Cost(
        now.id(),
        now.frames() - before.frames(),
        now.sound() - before.sound(),
        now.gpu() - before.gpu());
  }

  private Totals totals() {
    return new Totals(
        System.nanoTime(),
        profiler.costs().stream().collect(Collectors.toMap(Cost::id, cost -> cost)),
        new Cost(
            "",
            seconds(Profiler.Lane.FRAMES),
            seconds(Profiler.Lane.SOUND),
            seconds(Profiler.Lane.GPU)),
        profiler.track(Profiler.Lane.FRAMES).spans(),
        profiler.track(Profiler.Lane.SOUND).spans());
  }

  private double seconds(Profiler.Lane lane) {
    return profiler.track(lane).seconds();
  }
}
