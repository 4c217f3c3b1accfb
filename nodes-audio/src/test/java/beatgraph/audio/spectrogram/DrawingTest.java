package beatgraph.audio.spectrogram;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import beatgraph.audio.SoundGraphs;
import beatgraph.audio.Wavs;
import beatgraph.audio.file.Waveform;
import beatgraph.core.graph.GraphException;
import beatgraph.core.text.TextFile;
import beatgraph.files.Json;
import java.io.IOException;
import java.util.Arrays;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.jtransforms.fft.DoubleFFT_1D;
import org.junit.jupiter.api.Test;

class DrawingTest {
  private static final String ALL =
      "{'name': 'a \\'b\\'', 'shape': 'curve', 'points': [[0, 'A2'], ['5ms', 300], [0.02, 90.5]], 'level': [-3, -9], 'width': 3, 'profile': 'bell', 'harmonics': 2, 'tilt': -6, 'attack': 0, 'release': 0.01, 'seed': 7}, {'shape': 'ellipse', 'erase': true, 'points': [[0, 50], [0.01, 900]]}";

  private static Drawing parse(String json) {
    return Drawing.of(Json.read(TextFile.of("a.brush.json", json)));
  }

  private static Drawing drawing(String strokes) {
    return parse("{\"strokes\": [" + strokes.replace('\'', '"') + "]}");
  }

  private static float[] sound(String strokes, double from, double until) {
    return Arrays.copyOfRange(
        drawing(strokes).synthesize(48_000).left(), (int) (from * 48_000), (int) (until * 48_000));
  }

  /** Returns the decibels between two frequencies, through a Hann window, against a unit sine. */
  private static double level(float[] sound, double from, double to) {
    int size = sound.length;
    double[] bins = new double[size];
    Arrays.setAll(bins, i -> sound[i] * (1 - Math.cos(2 * Math.PI * i / size)));
    new DoubleFFT_1D(size).realForward(bins);
    double power =
        Arrays.stream(bins, 2 * (int) (from * size / 48_000), 2 * (int) (to * size / 48_000))
            .map(x -> x * x)
            .sum();
    return 10 * Math.log10(power * 4 / 1.5 / size / size);
  }

  @Test
  void aThinStrokeIsACleanTone() {
    float[] sound =
        sound("{'points': [[0, 1234], [1, 1234]], 'level': -6, 'width': 0.5}", 0.1, 0.6);
    assertThat(level(sound, 1220, 1250)).isCloseTo(-6, within(0.01));
    assertThat(Math.max(level(sound, 0, 1220), level(sound, 1250, 24_000))).isLessThan(-100);
  }

  @Test
  void pathsRunOnALogarithmicAxis() {
    assertThat(SoundGraphs.hertz(sound("{'points': [[0, 500], [2, 2000]]}", 0.99, 1.01)))
        .isCloseTo(1000, within(1.0));
    // Halfway along, a quadratic curve is halfway to its middle control.
    assertThat(
            SoundGraphs.hertz(
                sound("{'shape': 'curve', 'points': [[0, 500], [1, 8000], [2, 500]]}", 0.99, 1.01)))
        .isCloseTo(2000, within(2.0));
  }

  @Test
  void harmonicsFallByTheTiltAndStopAtHalfTheRate() {
    float[] sound =
        sound(
            "{'points': [[0, 5000], [1, 5000]], 'level': 0, 'harmonics': 9, 'tilt': -6}", 0.1, 0.2);
    assertThat(level(sound, 19_900, 20_100)).isCloseTo(-12, within(0.01));
    assertThat(level(sound, 20_100, 24_000)).isLessThan(-100);
  }

  @Test
  void aRectangleIsPinkNoiseOfItsLevelWithinItsEdges() {
    float[] sound =
        sound("{'shape': 'rectangle', 'points': [[0, 2000], [2, 8000]], 'level': -10}", 0, 2);
    assertThat(level(sound, 1800, 4000)).isCloseTo(-13, within(0.4));
    assertThat(level(sound, 4000, 9000)).isCloseTo(-13, within(0.4));
    assertThat(Math.max(level(sound, 0, 1700), level(sound, 9500, 24_000))).isLessThan(-55);
  }

  @Test
  void anEllipseIsWideOnlyInItsMiddleAndAProfileThinsTheEdges() {
    String box = "'points': [[0, 1000], [2, 16000]], 'level': 0}";
    assertThat(level(sound("{'shape': 'ellipse', " + box, 0.02, 0.12), 11_000, 24_000))
        .isLessThan(-45);
    assertThat(level(sound("{'shape': 'ellipse', " + box, 0.9, 1.1), 8000, 17_000))
        .isCloseTo(-6, within(0.7));
    // The outer quarter of a squared triangle is a sixteenth of it.
    assertThat(
            level(
                sound("{'shape': 'rectangle', 'profile': 'triangle', " + box, 0, 2), 8000, 17_000))
        .isCloseTo(-12, within(0.5));
  }

  @Test
  void anEraserTakesOnlyFromWhatLiesUnderIt() {
    String strokes =
        "{'points': [[0, 1000], [1, 1000]], 'harmonics': 2}, {'shape': 'rectangle', 'erase': true, 'points': [[0.5, 1500], [1, 4000]]}, {'points': [[0, 3000], [1, 3000]]}";
    assertThat(level(sound(strokes, 0.3, 0.4), 1900, 2100)).isCloseTo(-12, within(0.01));
    float[] late = sound(strokes, 0.6, 0.7);
    assertThat(level(late, 1900, 2100)).isLessThan(-100);
    assertThat(level(late, 900, 3100)).isCloseTo(-9, within(0.02));
  }

  @Test
  void aSeedPicksTheNoise() {
    assertThat(sound(ALL, 0, 0.02))
        .isEqualTo(sound(ALL, 0, 0.02))
        .isNotEqualTo(sound(ALL.replace("'seed': 7", "'seed': 8"), 0, 0.02));
  }

  @Test
  void whatIsWrittenReadsBackTheSame() {
    assertThat(parse(drawing(ALL).toJson())).isEqualTo(drawing(ALL));
  }

  @Test
  void everyMistakeIsPlaced() {
    assertThatThrownBy(
            () ->
                drawing(
                    "\n{'points': [[0, 1], [1, 1]], 'widht': 1},\n{'points': [[1, 1], [0, 1]]},\n{'points': [[0, 0], [1, 1]]}"))
        .hasMessageContainingAll(
            "2:30: unknown key \"widht\"; did you mean \"width\"?",
            "3:1: point 2 is earlier",
            "4:13: a frequency is from 1");
    assertThatThrownBy(() -> drawing("{'points': [[0, 99], [600, 99]], 'harmonics': 200}"))
        .hasMessageContaining("limit");
  }

  @Property(seed = "1", tries = 300)
  void anyDigitsAreRefusedOrSound(
      @ForAll @IntRange(max = 270) int index, @ForAll @IntRange(min = '-', max = '9') int typed) {
    try {
      Drawing drawing = drawing(ALL.substring(0, index) + (char) typed + ALL.substring(index + 1));
      assertThat(SoundGraphs.roughness(Arrays.copyOf(drawing.synthesize(8000).left(), 200)))
          .isFinite();
    } catch (GraphException refused) {
      assertThat(refused.problems()).allMatch(problem -> problem.position().line() > 0);
    }
  }

  @Test
  void aFitFindsATone() throws IOException {
    Fit fit =
        Fit.of(
            new Waveform(
                44_100,
                Wavs.of(
                    44_100,
                    1,
                    t -> t > 0.2 && t < 0.8 ? 0.5 * Math.sin(2 * Math.PI * 700 * t) : 0)),
            1);
    Stroke stroke = fit.drawing().strokes().get(0);
    assertThat(stroke.points())
        .allSatisfy(point -> assertThat(point.hertz()).isCloseTo(700, within(1.0)));
    assertThat(stroke.start()).isCloseTo(0.2, within(0.011));
    assertThat(stroke.end()).isCloseTo(0.8, within(0.011));
    assertThat(fit.error()).isLessThan(-17);
  }

  @Test
  void moreStrokesFitADrumBetter() throws IOException {
    Waveform snare =
        new Waveform(
            48_000,
            SoundGraphs.of(
                    "'d': {'type': 'drum', 'kind': 'snare', 'notes': {'type': 'score', 'notes': [[0.05, 1, 60]]}}")
                .record("d", "0", "0.4")
                .left());
    Fit few = Fit.of(snare, 1);
    Fit many = Fit.of(snare, 8);
    assertThat(many.drawing().strokes()).extracting(Stroke::shape).contains(Stroke.Shape.RECTANGLE);
    assertThat(many.error()).isLessThan(few.error() - 2).isLessThan(-6);
    assertThat(Fit.of(new Waveform(48_000, new float[999]), 5).drawing().strokes()).isEmpty();
  }
}
