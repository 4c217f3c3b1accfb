package beatgraph.test;

import static beatgraph.test.GraphHarness.format;

import beatgraph.core.graph.Time;
import beatgraph.core.internal.port.PortTypes;
import beatgraph.core.run.Engine;
import beatgraph.core.run.Reading;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Something that should hold at one time. */
sealed interface Expectation {
  Time time();

  String port();

  Expectation within(double tolerance);

  /** Adds what the check reads to the engine that plays. */
  default void watch(Engine.Builder engine) {}

  /** Returns what is wrong, with the values around it; null if nothing is. */
  @Nullable String check(GraphHarness harness, Engine engine);

  private static boolean differ(double[] expected, double[] actual, double tolerance) {
    return expected.length == 0
        || expected.length > actual.length
        || IntStream.range(0, expected.length)
            .anyMatch(i -> !(Math.abs(expected[i] - actual[i]) <= tolerance));
  }

  private static String mismatch(double[] expected, double[] actual, double tolerance) {
    return "expected "
        + format(expected)
        + " within "
        + tolerance
        + ", but it is "
        + format(actual);
  }

  @SuppressWarnings("ArrayRecordComponent") // Never compared, and the array is a private copy.
  record ExpectedNumbers(Time time, String port, double[] values, double tolerance)
      implements Expectation {
    private static final int FRAMES_AROUND = 3;

    @Override
    public Expectation within(double changed) {
      return new ExpectedNumbers(time, port, values, changed);
    }

    @Override
    public void watch(Engine.Builder engine) {
      engine.watch(port);
    }

    @Override
    public @Nullable String check(GraphHarness harness, Engine engine) {
      Reading reading = engine.read(port);
      if (!PortTypes.of(reading.kind()).view().hasNumbers()) {
        return "it is " + reading.kind().phrase() + ", not numbers";
      } else if (!differ(values, GraphHarness.numbers(reading), tolerance)) {
        return null;
      }
      StringBuilder report =
          new StringBuilder(mismatch(values, GraphHarness.numbers(reading), tolerance));
      double now = engine.time();
      for (int frame = -FRAMES_AROUND; frame <= FRAMES_AROUND; frame++) {
        double seconds = now + frame / harness.program.fps();
        if (seconds >= 0) {
          engine.seek(seconds);
          report.append(
              String.format(Locale.ROOT, "%n  %s %10.4f s  ", frame == 0 ? ">" : " ", seconds));
          report.append(format(GraphHarness.numbers(reading)));
        }
      }
      return report.toString();
    }
  }

  record ExpectedNote(Time time, String port, double pitch, double tolerance)
      implements Expectation {
    @Override
    public Expectation within(double changed) {
      return new ExpectedNote(time, port, pitch, changed);
    }

    @Override
    public @Nullable String check(GraphHarness harness, Engine engine) {
      double rate = harness.program.sampleRate();
      double sample = engine.time() * rate;
      List<PlayedNote> notes = harness.notes(port, engine.time() + tolerance + 1);
      double reach = 0.5 + 1e-6 + tolerance * rate;
      if (notes.stream()
          .anyMatch(note -> note.pitch() == pitch && Math.abs(note.start() - sample) <= reach)) {
        return null;
      }
      return notes.stream()
          .sorted(Comparator.comparingDouble(note -> Math.abs(note.start() - sample)))
          .limit(5)
          .sorted(Comparator.comparingLong(PlayedNote::start))
          .map(note -> "\n  " + format(note.start() / rate) + " s  pitch " + format(note.pitch()))
          .collect(
              Collectors.joining(
                  "", "no note of pitch " + format(pitch) + " starts; the nearest are:", ""));
    }
  }

  record ExpectedTone(Time time, String port, double hertz, double amplitude, double tolerance)
      implements Expectation {
    @Override
    public Expectation within(double changed) {
      return new ExpectedTone(time, port, hertz, amplitude, changed);
    }

    @Override
    public @Nullable String check(GraphHarness harness, Engine engine) {
      Recording sound = harness.record(port, engine.time(), engine.time() + 0.1);
      double[] expected = {amplitude};
      double[] actual = {sound.level(hertz)};
      if (!differ(expected, actual, tolerance)) {
        return null;
      }
      String whole =
          "; the sound's peak is " + format(sound.peak()) + " and its rms " + format(sound.rms());
      return "at " + format(hertz) + " Hz, " + mismatch(expected, actual, tolerance) + whole;
    }
  }

  @SuppressWarnings("ArrayRecordComponent") // Never compared, and the array is a private copy.
  record ExpectedPixel(Time time, String port, int x, int y, double[] color, double tolerance)
      implements Expectation {
    @Override
    public Expectation within(double changed) {
      return new ExpectedPixel(time, port, x, y, color, changed);
    }

    @Override
    public void watch(Engine.Builder engine) {
      engine.watch(port);
    }

    @Override
    public @Nullable String check(GraphHarness harness, Engine engine) {
      Pixels pixels = harness.draw(engine.read(port));
      if (!differ(color, colorAt(pixels, x), tolerance)) {
        return null;
      }
      return IntStream.rangeClosed(Math.max(0, x - 2), Math.min(pixels.width() - 1, x + 2))
          .mapToObj(column -> "\n  x = " + column + "  " + format(colorAt(pixels, column)))
          .collect(
              Collectors.joining(
                  "",
                  "pixel (" + x + ", " + y + "): " + mismatch(color, colorAt(pixels, x), tolerance),
                  ""));
    }

    private double[] colorAt(Pixels pixels, int column) {
      float[] pixel = pixels.get(column, y);
      return IntStream.range(0, pixel.length).mapToDouble(i -> pixel[i]).toArray();
    }
  }
}
