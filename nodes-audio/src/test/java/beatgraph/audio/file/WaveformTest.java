package beatgraph.audio.file;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import beatgraph.audio.Wavs;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import javax.sound.sampled.AudioFileFormat;
import javax.sound.sampled.AudioFormat;
import javax.sound.sampled.AudioInputStream;
import javax.sound.sampled.AudioSystem;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class WaveformTest {
  private static final float[] THREE = {0.25f, -0.5f, 1};

  @TempDir Path folder;
  private final List<String> warnings = new ArrayList<>();

  private Waveform read(byte[] bytes) throws IOException {
    return Waveform.read(Files.write(folder.resolve("sound é.wav"), bytes), warnings::add);
  }

  @ParameterizedTest
  @CsvSource({"4, 0", "4, -1", "4, 999", "40, 0", "40, -1", "40, 2147483647", "40, 999"})
  void aWrongSizeFieldPlays(int field, int size) throws IOException {
    assertThat(read(Wavs.bytes(8000, 1, THREE).putInt(field, size).array()).left())
        .isEqualTo(THREE);
  }

  @ParameterizedTest
  @ValueSource(strings = {"LIST\3\0\0\0abc\0", "LIST\3\0\0\0abc"})
  void anExtraChunkPlaysWithOrWithoutItsPadding(String chunk) throws IOException {
    String plain = new String(Wavs.bytes(8000, 1, THREE).array(), StandardCharsets.ISO_8859_1);
    assertThat(
            read((plain.replace("data", chunk + "data") + chunk)
                    .getBytes(StandardCharsets.ISO_8859_1))
                .left())
        .isEqualTo(THREE);
  }

  @Test
  void badFilesGetTheirCause() {
    byte[] whole = Wavs.bytes(8000, 1, THREE).array();
    for (int length = 4; length < whole.length; length++) {
      byte[] cut = Arrays.copyOf(whole, length);
      assertThatThrownBy(() -> read(cut)).hasMessageContaining("cut short");
    }
    assertThatThrownBy(() -> read(new byte[0])).hasMessage("it is empty");
    assertThatThrownBy(() -> read("<html>Not found</html>".getBytes(StandardCharsets.UTF_8)))
        .hasMessageContaining("not WAV, AIFF");
    assertThatThrownBy(
            () ->
                read(
                    Wavs.bytes(8000, 1, THREE)
                        .putInt(4, 2_000_000_036)
                        .putInt(40, 2_000_000_000)
                        .array()))
        .hasMessageContaining("limit of 1 GiB");
  }

  @Test
  void anAiffPlaysUnderAnyNameUnlessItIsCut() throws IOException {
    ByteArrayOutputStream file = new ByteArrayOutputStream();
    byte[] samples = new byte[2000];
    samples[0] = 0x40;
    AudioSystem.write(
        new AudioInputStream(
            new ByteArrayInputStream(samples), new AudioFormat(8000, 16, 1, true, true), 1000),
        AudioFileFormat.Type.AIFF,
        file);
    assertThat(read(file.toByteArray()).left()).hasSize(1000).startsWith(0.5f, 0);
    assertThatThrownBy(() -> read(Arrays.copyOf(file.toByteArray(), 1000)))
        .hasMessageContaining("cut short");
  }

  @Test
  void surroundIsMixedDown() throws IOException {
    Waveform sound = read(Wavs.bytes(8000, 6, 0.1f, 0.2f, 0.4f, 1, 0.1f, 0).array());
    assertThat((double) sound.left()[0]).isCloseTo(0.1 + Math.sqrt(0.5) * 0.5, within(1e-6));
    assertThat((double) sound.right()[0]).isCloseTo(0.2 + Math.sqrt(0.5) * 0.4, within(1e-6));
  }

  @ParameterizedTest
  @CsvSource({"8000, 3000", "44100, 19000", "47999, 1000", "192000, 15000"})
  void resamplingKeepsThePhaseAndTheLength(int rate, double hertz) throws IOException {
    float[] sound = new Waveform(rate, Wavs.sine(rate, 1, hertz)).at(48_000).left();
    assertThat(sound).hasSize(48_000);
    assertThat(Arrays.copyOfRange(sound, 1000, 3000))
        .containsExactly(
            Arrays.copyOfRange(Wavs.sine(48_000, 1, hertz), 1000, 3000), within(2e-5f));
  }

  @Test
  void resamplingDropsWhatWouldAlias() throws IOException {
    float[] sound = new Waveform(96_000, Wavs.sine(96_000, 0.1, 27_000)).at(48_000).left();
    assertThat(Arrays.copyOfRange(sound, 1000, 3000))
        .containsExactly(new float[2000], within(1e-5f));
  }

  @Property(seed = "1", tries = 200)
  void aDamagedHeaderIsRefusedOrPlays(@ForAll @IntRange(max = 43) int index, @ForAll byte value)
      throws IOException {
    Path file =
        Files.write(
            Files.createTempFile("damaged", ".wav"),
            Wavs.bytes(8000, 1, THREE).put(index, value).array());
    try {
      assertThat(Waveform.read(file, warning -> {}).frames()).isBetween(1, 100);
    } catch (IOException refused) {
      assertThat(refused).hasMessageMatching("(it|its) .*");
    } finally {
      Files.delete(file);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"beep3.ogg", "test-2.mp3"})
  void aStreamThatIsCutPlaysWithAWarning(String name) throws IOException {
    int whole = sample("compressed/" + name).frames();
    byte[] bytes =
        Files.readAllBytes(Path.of(System.getenv("BEATGRAPH_SAMPLES"), "compressed", name));
    assertThat(read(Arrays.copyOf(bytes, 15_000)).frames()).isBetween(1, whole - 1);
    assertThat(warnings).singleElement().asString().contains("cut short");
  }

  private Waveform sample(String name) throws IOException {
    String samples = System.getenv("BEATGRAPH_SAMPLES");
    assumeTrue(samples != null, "BEATGRAPH_SAMPLES is not set");
    Waveform sound = Waveform.read(Path.of(samples, name), warnings::add);
    assertThat(warnings).isEmpty();
    return sound;
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "audacity16bit.wav",
        "pop.wav",
        "pluck-pcm8.wav",
        "test-8000Hz-le-2ch-1byteu.wav",
        "test-8000Hz-le-1ch-1byte-ulaw.wav",
        "test-44100Hz-2ch-32bit-float-le.wav",
        "waveformatex-16bit-44100Hz-stereo.wav"
      })
  void aSampleReadsAsInTheJdk(String name) throws Exception {
    Waveform ours = sample("wav/" + name);
    try (AudioInputStream file =
        AudioSystem.getAudioInputStream(
            new ByteArrayInputStream(
                Files.readAllBytes(Path.of(System.getenv("BEATGRAPH_SAMPLES"), "wav", name))))) {
      int channels = file.getFormat().getChannels();
      AudioFormat format =
          new AudioFormat(file.getFormat().getSampleRate(), 16, channels, true, true);
      ByteBuffer theirs =
          ByteBuffer.wrap(AudioSystem.getAudioInputStream(format, file).readAllBytes());
      assertThat(ours.sampleRate()).isEqualTo((int) format.getSampleRate());
      assertThat(ours.frames()).isEqualTo(theirs.limit() / 2 / channels);
      // The JDK scales positive samples by one step less than negative ones.
      double step = name.contains("pcm8") || name.contains("byteu") ? 0x1p-7 : 0x1p-14;
      assertThat(
              IntStream.range(0, theirs.limit() / 2)
                  .mapToDouble(
                      i ->
                          Math.abs(
                              theirs.getShort(2 * i) / 32_768.0
                                  - (i % channels == 0 ? ours.left() : ours.right())[i / channels]))
                  .max()
                  .orElseThrow())
          .isLessThanOrEqualTo(step);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "wav/test-44100Hz-2ch-32bit-float-be.wav, wav/test-44100Hz-2ch-32bit-float-le.wav, -120",
    "wav/test-44100Hz-be-1ch-4bytes.wav, wav/test-44100Hz-le-1ch-4bytes.wav, -120",
    "wav/test-44100Hz-le-1ch-4bytes-rf64.wav, wav/test-44100Hz-le-1ch-4bytes.wav, -120",
    "wav/test-8000Hz-be-3ch-5S-24bit.wav, wav/test-8000Hz-le-3ch-5S-24bit.wav, -120",
    "compressed/audacity16bit_level5.flac, wav/audacity16bit.wav, -60",
    "compressed/audacity24bit_level8.flac, wav/audacity16bit.wav, -60",
    "wav/pluck-pcm8.aiff, wav/pluck-pcm8.wav, -25",
    "wav/pluck-pcm24.aiff, wav/pluck-pcm32.aiff, -60",
    "wav/pluck-pcm16.aiff, wav/pluck-pcm32.aiff, -50",
    "wav/pluck-ulaw.aifc, wav/pluck-pcm16.aiff, -30"
  })
  void aSampleReadsAsItsTwin(String name, String twin, double error) throws IOException {
    assertThat(sample(name).errorAgainst(sample(twin))).isLessThan(error);
  }
}
