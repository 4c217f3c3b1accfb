package beatgraph.audio.internal.sample;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import beatgraph.audio.EditSession;
import beatgraph.audio.SoundGraphs;
import beatgraph.audio.Wavs;
import beatgraph.audio.file.Waveform;
import beatgraph.audio.spectrogram.Spectrogram;
import beatgraph.test.GraphTester;
import beatgraph.test.Recording;
import java.io.IOException;
import java.nio.FloatBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.Arrays;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SampleTest {
  private static final float[] TONE = Wavs.sine(48_000, 0.5, 1000);
  private static final String LINE =
      "{\"strokes\": [{\"name\": \"tone\", \"points\": [[0, %d], [1, %<d]], \"level\": 0}]}";

  @TempDir Path folder;

  @BeforeEach
  void writeFiles() throws IOException {
    Files.write(folder.resolve("a.wav"), Wavs.bytes(48_000, 1, TONE).array());
    Files.writeString(folder.resolve("a.brush.json"), LINE.formatted(200));
  }

  private GraphTester sample(String inputs) {
    return SoundGraphs.in(
        folder,
        "'tempo': {'type': 'tempo', 'bpm': 60}, 's': {'type': 'sample', 'file': 'a.wav', "
            + inputs
            + "}");
  }

  @Test
  void playsOnceFromItsStartSampleForSample() {
    Recording late = sample("'start': '0.2501b'").record("s", "0", "1");
    assertThat(Arrays.copyOfRange(late.right(), 12_005, 36_005)).isEqualTo(TONE);
    assertThat(Arrays.copyOfRange(late.left(), 0, 12_005)).containsOnly(0);
    assertThat(Arrays.copyOfRange(late.left(), 36_005, 48_000)).containsOnly(0);
    assertThat(sample("'start': -0.1001").record("s", "0.2", "0.3").left())
        .isEqualTo(Arrays.copyOfRange(TONE, 14_405, 19_205));
  }

  @ParameterizedTest
  @ValueSource(doubles = {48, 60, 67.3, 84})
  void aNoteSetsTheSpeed(double pitch) {
    float[] sound =
        sample("'notes': {'type': 'score', 'notes': [[0, 0.01, " + pitch + "]]}")
            .record("s", "0.01", "0.05")
            .left();
    assertThat(sound)
        .containsExactly(
            Arrays.copyOfRange(
                Wavs.sine(48_000, 0.05, 1000 * Math.pow(2, (pitch - 60) / 12)), 480, 2400),
            within(2e-5f));
  }

  @Test
  void aHighNoteDoesNotAlias() throws IOException {
    Files.write(
        folder.resolve("a.wav"), Wavs.bytes(48_000, 1, Wavs.sine(48_000, 0.5, 16_000)).array());
    assertThat(
            sample("'notes': {'type': 'score', 'notes': [[0, 1, 72]]}")
                .record("s", "0.01", "0.05")
                .peak())
        .isLessThan(1e-4);
  }

  @Test
  void aReleaseEndsTheSoundWithItsNote() {
    assertThat(
            sample("'release': 0.05, 'notes': {'type': 'score', 'notes': [[0, 0.1, 60]]}")
                .record("s", "0.151", "0.2")
                .peak())
        .isZero();
  }

  @Test
  void aBadFileIsNamed() throws IOException {
    Files.write(folder.resolve("a.wav"), new byte[0]);
    assertThat(sample("'gain': 1").problems().toString()).contains("a.wav: it is empty");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        ", 'strokes': ['tone']",
        ", 'notes': {'type': 'score', 'notes': [[0, 1, 60]]}"
      })
  void aDrawingThatIsSavedAsItSoundsChangesWithoutAClick(String more) throws IOException {
    try (EditSession session =
        new EditSession(
            folder, "'out': {'type': 'spectral', 'file': 'a.brush.json'" + more + "}")) {
      float[] before = session.pull(101);
      Files.setLastModifiedTime(
          Files.writeString(folder.resolve("a.brush.json"), LINE.formatted(330)),
          FileTime.fromMillis(0));
      session.player.load(session.player.program().graph());
      float[] after = session.pull(50);
      float[] seam =
          FloatBuffer.allocate(64 + after.length)
              .put(before, before.length - 64, 64)
              .put(after)
              .array();
      assertThat(SoundGraphs.roughness(seam))
          .isLessThan(2 * Math.pow(2 * Math.PI * 330 / 48_000, 2));
      assertThat(SoundGraphs.hertz(Arrays.copyOfRange(after, 500, after.length)))
          .isCloseTo(330, within(0.1));
    }
  }

  @Test
  void aWiredStrokeMovesAsItSounds() {
    GraphTester graph =
        SoundGraphs.in(
            folder,
            "'s': {'type': 'spectral', 'file': 'a.brush.json', 'notes': {'type': 'score', 'notes': [[0, 1, 48]]}, 'strokes': [{'name': 'tone', 'transpose': '= t < 0.5 ? 0 : 12', 'gain': '= t < 1 ? 1 : 0.5'}]}");
    graph
        .at(0.1)
        .expectTone("s", 100, 1)
        .at(0.6)
        .expectTone("s", 200, 1)
        .at(1.5)
        .expectTone("s", 200, 0.5)
        .verify();
    assertThat(SoundGraphs.roughness(graph.record("s", "0.4", "1.1").left())).isLessThan(0.02);
  }

  @Test
  void aSpectrogramPlaysAtItsOwnPitchAtAnyRate() throws IOException {
    Files.write(
        folder.resolve("a.spec"),
        Spectrogram.analyze(new Waveform(22_050, Wavs.sine(22_050, 0.5, 1000))).toBytes());
    SoundGraphs.in(folder, "'s': {'type': 'spectral', 'file': 'a.spec'}")
        .at(0.1)
        .expectTone("s", 1000, 0.5)
        .within(1e-4)
        .verify();
  }
}
