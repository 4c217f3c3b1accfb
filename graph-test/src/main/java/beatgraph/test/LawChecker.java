package beatgraph.test;

import beatgraph.core.graph.Time;
import beatgraph.core.internal.time.TimeGrid;
import beatgraph.core.node.Kind;
import beatgraph.core.run.Engine;
import beatgraph.core.run.Reading;
import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Checks that ports give the same results however their time is reached, and make no garbage. */
final class LawChecker {
  /** Frames at 24, 60 and 144 a second all fall on each twelfth of a second. */
  private static final TimeGrid SHARED = new TimeGrid(12);

  private static final int ALLOCATION_ROUNDS = 8;

  private final GraphHarness harness;
  private final double length;
  private final List<String> ports;

  LawChecker(GraphHarness harness, double length, List<String> ports) {
    if (ports.isEmpty()) {
      throw new IllegalArgumentException("name the ports to hold to the laws");
    }
    this.harness = harness;
    this.length = length;
    this.ports = ports;
  }

  void verify() {
    for (String port : ports) {
      if (harness.program.kindOf(port) == Kind.AUDIO) {
        verifySound(port);
      } else {
        verifyValues(port);
      }
    }
  }

  private void verifyValues(String port) {
    Engine engine = harness.engine().watch(port).open();
    Reading reading = engine.read(port);
    List<double[]> reference = play(engine, reading, 24);
    for (int fps : new int[] {60, 144}) {
      Engine other = harness.engine().watch(port).open();
      List<double[]> played = play(other, other.read(port), fps);
      for (int i = 0; i < reference.size(); i++) {
        compare(port, i, reference, played.get(i), "at " + fps + " frames a second");
      }
    }
    for (int i = reference.size() - 1; i >= 0; i -= 5) {
      engine.seek(SHARED.seconds(i));
      compare(port, i, reference, sample(reading, i), "after a seek back");
    }
    int last = reference.size() - 1;
    compare(
        port,
        last,
        reference,
        sample(harness.read(port, SHARED.seconds(last)), last),
        "after a seek");
    requireNoGarbage(port, engine);
  }

  private List<double[]> play(Engine engine, Reading reading, int fps) {
    List<double[]> values = new ArrayList<>();
    TimeGrid frames = new TimeGrid(fps);
    for (long frame = 0; frame <= frames.floor(length); frame++) {
      engine.seek(frames.seconds(frame));
      if (frame % (fps / 12) == 0) {
        values.add(sample(reading, values.size()));
      }
    }
    return values;
  }

  /** Drawing is slow, so a picture is compared only at a few of the shared times. */
  private double[] sample(Reading reading, int index) {
    if (reading.kind() != Kind.IMAGE) {
      return GraphHarness.numbers(reading);
    } else if ((SHARED.floor(length) - index) % 15 != 0) {
      return new double[0];
    }
    float[] pixels = harness.draw(reading).values();
    return IntStream.range(0, pixels.length).mapToDouble(i -> pixels[i]).toArray();
  }

  private static void compare(
      String port, int index, List<double[]> reference, double[] got, String how) {
    int at = Arrays.mismatch(reference.get(index), got);
    if (at >= 0) {
      throw new AssertionError(
          port
              + " at "
              + Time.seconds(SHARED.seconds(index))
              + " is "
              + GraphHarness.format(reference.get(index)[at])
              + " at 24 frames a second, but "
              + GraphHarness.format(got[at])
              + " "
              + how
              + ". A node's state belongs in tick(), and all of it in start() and keep().");
    }
  }

  private void verifySound(String port) {
    Engine engine = harness.engine().audio(port).open();
    Recording whole = harness.record(engine, 0, length);
    for (double part : new double[] {0.83, 0.51, 0}) {
      Recording slice = harness.record(engine, part * length, length);
      int from = whole.left().length - slice.left().length;
      for (boolean isLeft : new boolean[] {true, false}) {
        float[] all = isLeft ? whole.left() : whole.right();
        float[] some = isLeft ? slice.left() : slice.right();
        int at = Arrays.mismatch(all, from, all.length, some, 0, some.length);
        if (at >= 0) {
          throw new AssertionError(
              port
                  + " at sample "
                  + (from + at)
                  + " is "
                  + all[from + at]
                  + ", but "
                  + some[at]
                  + " after a seek back. All of a node's state belongs in start() and keep().");
        }
      }
    }
    requireNoGarbage(port, engine);
  }

  /** The JVM itself allocates now and then as it compiles, so one clean round is enough. */
  private void requireNoGarbage(String port, Engine engine) {
    TimeGrid frames = new TimeGrid(60);
    ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    long least = Long.MAX_VALUE;
    for (int round = 0; round < ALLOCATION_ROUNDS && least > 0; round++) {
      engine.seek(0);
      long before = threads.getCurrentThreadAllocatedBytes();
      for (long frame = 1; frames.seconds(frame) < length; frame++) {
        engine.seek(frames.seconds(frame));
      }
      least = Math.min(least, threads.getCurrentThreadAllocatedBytes() - before);
    }
    if (least > 0) {
      throw new AssertionError(
          port + " allocates " + least + " bytes as it plays; do that in prepare()");
    }
  }
}
