package beatgraph.audio.playback;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.util.Arrays;
import java.util.concurrent.locks.LockSupport;

/** Plays the busy graph through real OpenAL, in a JVM whose environment a test has set. */
final class LiveProgram {
  static final double SECONDS = 2;

  private LiveProgram() {}

  public static void main(String[] arguments) {
    try (Speakers speakers = Speakers.open(System.out::println).lookAhead(1)) {
      switch (arguments[0]) {
        case "play" -> play(speakers);
        case "pause" -> pauseAndStall(speakers);
        default -> countGarbage(speakers);
      }
    }
  }

  private static void play(Speakers speakers) {
    speakers.start(BusyGraph.stream(SECONDS));
    Await.until(() -> speakers.heard() == SECONDS);
    System.out.println("underruns " + speakers.underruns());
  }

  private static void pauseAndStall(Speakers speakers) {
    CountingStream stream = new CountingStream(CountingStream.RATE);
    stream.stallsAt = CountingStream.RATE / 2;
    speakers.lookAhead(0.4).start(stream);
    Await.until(() -> speakers.heard() > 0.1);
    speakers.setPaused(true);
    LockSupport.parkNanos(100_000_000);
    speakers.setPaused(false);
    Await.until(() -> speakers.heard() == 0.5 && speakers.underruns() > 0);
    stream.stallsAt = Long.MAX_VALUE;
    Await.until(() -> speakers.heard() == 1);
  }

  /** The JVM itself allocates now and then as it compiles, so one clean stretch is enough. */
  private static void countGarbage(Speakers speakers) {
    speakers.lookAhead(0.4).start(BusyGraph.stream(60));
    ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    long[] ids =
        Thread.getAllStackTraces().keySet().stream()
            .filter(thread -> thread.getName().startsWith("beatgraph-"))
            .mapToLong(Thread::getId)
            .toArray();
    long bytes = -1;
    for (int round = 0; round < 20 && bytes != 0; round++) {
      long before = Arrays.stream(threads.getThreadAllocatedBytes(ids)).sum();
      double until = speakers.heard() + 0.5;
      Await.until(() -> speakers.heard() > until);
      bytes = Arrays.stream(threads.getThreadAllocatedBytes(ids)).sum() - before;
    }
    System.out.println(ids.length + " threads allocate " + bytes + " bytes");
  }
}
