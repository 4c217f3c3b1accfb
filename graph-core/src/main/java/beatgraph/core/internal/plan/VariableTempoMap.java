package beatgraph.core.internal.plan;

import static java.util.Objects.requireNonNull;

import beatgraph.core.graph.Limits;
import beatgraph.core.internal.compile.Compilation;
import beatgraph.core.internal.compile.ValueSource;
import beatgraph.core.internal.compile.Vertex;
import beatgraph.core.internal.port.InputBinding;
import beatgraph.core.internal.port.PortValue;
import beatgraph.core.internal.time.TempoMap;
import beatgraph.core.math.Maths;
import beatgraph.core.node.BeatGrid;
import beatgraph.core.node.Block;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;

/**
 * The tempo map where the scale moves. Music time is the sum of the scale at the middle of each
 * block, which is exact for a straight ramp, and runs straight within a block.
 *
 * <p>The sums are made when first asked for, a page of blocks at a time. Each thread has its own
 * map, and all share the sum at the start of each page.
 */
public final class VariableTempoMap implements TempoMap {
  private static final long CHECKPOINT_BYTES = 8 << 20;

  private static final int PAGE_BLOCKS = 1024;

  private final BeatGrid grid;
  private final double blocksPerSecond;
  private final PageStarts starts;
  private final ScaleEvaluator integrated;
  private final ScaleEvaluator current;

  /** Two for the pages around the playing position, and one for searches elsewhere. */
  private final SumPage[] pages = {new SumPage(), new SumPage(), new SumPage()};

  private static final class SumPage {
    final double[] sums = new double[PAGE_BLOCKS + 1];
    int number = -1;
  }

  /** Evaluates what feeds the scale. */
  private static final class ScaleEvaluator {
    final ControlPlan plan;
    final PortValue value;
    final InputBinding limits;

    ScaleEvaluator(Compilation compiled, ValueSource.WireSource wire, InputBinding limits) {
      this.limits = limits;
      List<Vertex> roots = List.of(wire.vertex());
      // The frame plan has the same nodes, and reports their problems.
      PlanNodes nodes =
          new PlanNodes(
              compiled,
              compiled.upstreamOf(roots, route -> true),
              SteadyTempoMap.DEFAULT,
              new SoundTaps(compiled.header.sampleRate),
              problem -> {});
      plan = new ControlPlan(nodes, roots);
      plan.reserve(CHECKPOINT_BYTES);
      plan.rewindFor(0);
      value = nodes.valueOf(wire);
    }

    double seek(double seconds) {
      plan.rewindFor(seconds);
      return advanceTo(seconds);
    }

    double advanceTo(double seconds) {
      plan.advanceTo(seconds);
      return Maths.clamp(value.number, limits.min, limits.max);
    }
  }

  /** Threads that race here write the same values, so only growing past the limit needs a lock. */
  private static final class PageStarts {
    final int withinLimit;
    final AtomicInteger known = new AtomicInteger(1);
    final AtomicReference<double[]> sums;

    PageStarts(int withinLimit) {
      this.withinLimit = withinLimit;
      sums = new AtomicReference<>(new double[withinLimit]);
    }

    double get(int page) {
      return requireNonNull(sums.get())[page];
    }

    void put(int page, double sum) {
      if (page < withinLimit) {
        requireNonNull(sums.get())[page] = sum;
      } else {
        putPastLimit(page, sum);
      }
      known.compareAndSet(page, page + 1);
    }

    synchronized void putPastLimit(int page, double sum) {
      double[] old = requireNonNull(sums.get());
      double[] roomy = page < old.length ? old : Arrays.copyOf(old, 2 * page);
      roomy[page] = sum;
      sums.set(roomy);
    }
  }

  private VariableTempoMap(
      Compilation compiled,
      BeatGrid grid,
      ValueSource.WireSource wire,
      InputBinding limits,
      PageStarts starts) {
    this.grid = grid;
    this.starts = starts;
    blocksPerSecond = compiled.header.sampleRate / (double) Block.FRAMES;
    integrated = new ScaleEvaluator(compiled, wire, limits);
    current = new ScaleEvaluator(compiled, wire, limits);
  }

  /** Returns a maker of maps, one for each thread, for the scale that this wire carries. */
  public static Supplier<TempoMap> maps(
      Compilation compiled, BeatGrid grid, ValueSource.WireSource wire, InputBinding limits) {
    long blocks = (long) Limits.SECONDS * compiled.header.sampleRate / Block.FRAMES;
    PageStarts starts = new PageStarts((int) (blocks / PAGE_BLOCKS) + 3);
    return () -> new VariableTempoMap(compiled, grid, wire, limits, starts);
  }

  @Override
  public BeatGrid grid() {
    return grid;
  }

  @Override
  public double scaleAt(double seconds) {
    return current.seek(seconds);
  }

  @Override
  public double musicAt(double seconds) {
    if (seconds <= 0) {
      return seconds;
    }
    double blocks = seconds * blocksPerSecond;
    long block = (long) blocks;
    int number = (int) (block / PAGE_BLOCKS);
    double[] sums = load(pages[number & 1], number);
    int at = (int) (block % PAGE_BLOCKS);
    double within = sums[at] + (sums[at + 1] - sums[at]) * (blocks - (double) block);
    return (starts.get(number) + within) / blocksPerSecond;
  }

  @Override
  public double secondsAt(double music) {
    if (music <= 0) {
      return music;
    } else if (music > integrated.limits.max * Limits.SECONDS) {
      return Double.POSITIVE_INFINITY;
    }
    double target = music * blocksPerSecond;
    int number = 0;
    for (; ; number++) {
      if (number + 1 == starts.withinLimit) {
        return Double.POSITIVE_INFINITY;
      } else if (starts.known.get() == number + 1) {
        load(pages[2], number);
      }
      if (starts.get(number + 1) >= target) {
        break;
      }
    }
    double[] sums = load(pages[2], number);
    double within = Math.min(target - starts.get(number), sums[PAGE_BLOCKS]);
    int at = 0;
    while (sums[at + 1] < within) {
      at++;
    }
    double part = (within - sums[at]) / (sums[at + 1] - sums[at]);
    return ((double) number * PAGE_BLOCKS + at + part) / blocksPerSecond;
  }

  private double[] load(SumPage page, int number) {
    while (page.number != number) {
      fill(page, Math.min(number, starts.known.get() - 1));
    }
    return page.sums;
  }

  private void fill(SumPage page, int number) {
    double first = (double) number * PAGE_BLOCKS + 0.5;
    integrated.plan.rewindFor(first / blocksPerSecond);
    for (int i = 0; i < PAGE_BLOCKS; i++) {
      page.sums[i + 1] = page.sums[i] + integrated.advanceTo((first + i) / blocksPerSecond);
    }
    page.number = number;
    starts.put(number + 1, starts.get(number) + page.sums[PAGE_BLOCKS]);
  }
}
