package beatgraph.core.internal.compile;

import beatgraph.core.asset.Asset;
import beatgraph.core.graph.Problem;
import beatgraph.core.internal.time.ClipSpan;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import java.util.function.Consumer;
import java.util.function.Function;

/** Keeps each asset decoded from shortly before the clips that use it until they end. */
public final class AssetSchedule {
  private static final double LEAD_SECONDS = 4;

  /** Starts its thread at the first task. */
  private static final Executor DECODER =
      Executors.newSingleThreadExecutor(
          task -> {
            Thread thread = new Thread(task, "beatgraph-assets");
            thread.setDaemon(true);
            return thread;
          });

  /** One node's use of an asset, and how it words a failure. */
  record AssetUse(ClipSpan clip, Function<IOException, Problem> problem) {
    boolean isWithin(double lead, double seconds) {
      return clip.start < clip.end && seconds >= clip.start - lead && seconds < clip.end;
    }
  }

  /** A stretch of time in which no asset comes or goes. */
  private record QuietInterval(double from, double until) {}

  private final Map<Asset<?>, List<AssetUse>> uses = new LinkedHashMap<>();
  private boolean isComplete;
  private volatile QuietInterval unchanging = new QuietInterval(0, 0);
  private volatile double now;

  /** Notes a use. The compiler prepares every node, so the plans have nothing to add. */
  void add(Asset<?> asset, AssetUse use) {
    if (!isComplete) {
      uses.computeIfAbsent(asset, key -> new ArrayList<>()).add(use);
    }
  }

  void complete() {
    isComplete = true;
  }

  /**
   * Follows the picture's time. It waits only for an asset whose clip is already playing, as after
   * a seek. Between the edges of clips it neither allocates nor locks.
   */
  public void moveTo(double seconds, Consumer<Problem> problems) {
    QuietInterval last = unchanging;
    if (uses.isEmpty() || (seconds >= last.from && seconds < last.until)) {
      return;
    }
    now = seconds;
    unchanging = intervalAround(seconds);
    DECODER.execute(this::decodeAhead);
    uses.forEach(
        (asset, all) ->
            all.stream()
                .filter(use -> use.isWithin(0, seconds) && !asset.isDecoded())
                .forEach(use -> decode(asset, use, problems)));
  }

  /** Decodes one asset after another, only to find those that are damaged. */
  public void verify(Consumer<Problem> problems) {
    uses.forEach(
        (asset, all) -> {
          if (!asset.isDecoded()) {
            all.forEach(use -> decode(asset, use, problems));
            asset.drop();
          }
        });
  }

  private QuietInterval intervalAround(double seconds) {
    double from = Double.NEGATIVE_INFINITY;
    double until = Double.POSITIVE_INFINITY;
    for (AssetUse use : uses.values().stream().flatMap(List::stream).toList()) {
      for (double edge : List.of(use.clip.start - LEAD_SECONDS, use.clip.start, use.clip.end)) {
        from = edge <= seconds ? Math.max(from, edge) : from;
        until = edge > seconds ? Math.min(until, edge) : until;
      }
    }
    return new QuietInterval(from, until);
  }

  /** A failure is reported once its clip plays, so that it does not depend on this thread. */
  private void decodeAhead() {
    uses.forEach(
        (asset, all) -> {
          if (all.stream().anyMatch(use -> use.isWithin(LEAD_SECONDS, now))) {
            decode(asset, all.get(0), later -> {});
          } else {
            asset.drop();
          }
        });
  }

  private static void decode(Asset<?> asset, AssetUse use, Consumer<Problem> problems) {
    try {
      asset.decode();
    } catch (IOException failure) {
      problems.accept(use.problem.apply(failure));
    }
  }
}
