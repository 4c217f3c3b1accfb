package beatgraph.audio.spectrogram;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import beatgraph.audio.SoundGraphs;
import beatgraph.audio.Wavs;
import beatgraph.audio.file.Waveform;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.Random;
import java.util.zip.DeflaterOutputStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SpectrogramTest {
  private static Spectrogram read(byte[] bytes) throws IOException {
    return Spectrogram.read(new ByteArrayInputStream(bytes));
  }

  private static float[] noise(int length, int seed) {
    Random random = new Random(seed);
    return Wavs.of(1, length, t -> random.nextDouble() - 0.5);
  }

  /** Returns a quantised mono file of 512 samples at 8000 Hz, written from the manual. */
  private static byte[] file(byte... frames) throws IOException {
    ByteArrayOutputStream file = new ByteArrayOutputStream();
    file.write(HexFormat.of().parseHex("424753500001010100001F4000000200"));
    try (DeflaterOutputStream packed = new DeflaterOutputStream(file)) {
      packed.write(frames);
    }
    return file.toByteArray();
  }

  @Test
  void aFileMeansWhatTheManualSays() throws IOException {
    // A silent frame, then one band with the scale 130, which is a step of 2, and -3 at index 2.
    float[] sound = read(file(new byte[] {0, 1, (byte) 0x84, 2, 0, 0, 5, 0})).synthesize().left();
    assertThat(sound)
        .containsExactly(
            Wavs.of(
                1,
                512,
                n ->
                    -6
                        / 16.0
                        * Math.sin(Math.PI * (n + 0.5) / 1024)
                        * Math.cos(Math.PI / 512 * (n + 256.5) * 2.5)),
            within(1e-6f));
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 511, 512, 513, 20_000})
  void aRoundTripKeepsTheRateTheLengthAndEverySample(int length) throws IOException {
    Waveform sound = new Waveform(22_050, noise(length, 1), noise(length, 2));
    Waveform back = read(Spectrogram.analyze(sound).toBytes()).synthesize();
    assertThat(back.sampleRate()).isEqualTo(22_050);
    assertThat(back.frames()).isEqualTo(length);
    assertThat(back.errorAgainst(sound)).isLessThan(-130);
  }

  @ParameterizedTest
  @ValueSource(doubles = {10, 20, 40})
  void compactingHasItsQualityAndSilenceCostsNothing(double quality) throws IOException {
    Waveform sound = new Waveform(32_000, noise(16_000, 1));
    byte[] bytes = Spectrogram.analyze(sound).toCompactBytes(quality);
    assertThat(read(bytes).synthesize().errorAgainst(sound)).isBetween(-quality - 3, -quality);
    // A Gaussian takes a bit for each 6 dB, and rounding to steps up to two more.
    assertThat(bytes.length * 8.0 / 16_000).isLessThan(quality / 6 + 2);
    assertThat(
            Spectrogram.analyze(new Waveform(32_000, Arrays.copyOf(sound.left(), 320_000)))
                .toCompactBytes(quality)
                .length)
        .isLessThan(bytes.length + 40);
  }

  @Test
  void badFilesGetTheirCause() throws IOException {
    byte[] whole = file(new byte[2]);
    for (int length = 4; length < whole.length; length++) {
      byte[] cut = Arrays.copyOf(whole, length);
      assertThatThrownBy(() -> read(cut)).hasMessage("it is cut short");
    }
    assertThatThrownBy(() -> read(new byte[0])).hasMessage("it is empty");
    assertThatThrownBy(() -> read(Wavs.bytes(8000, 1).array())).hasMessageContaining("not a .spec");
    assertThatThrownBy(() -> read(ByteBuffer.wrap(whole.clone()).put(5, (byte) 2).array()))
        .hasMessageContaining("version 2");
    assertThatThrownBy(() -> read(ByteBuffer.wrap(whole.clone()).putInt(12, -1).array()))
        .hasMessageContaining("limit of 1 GiB");
  }

  @Property(seed = "1", tries = 500)
  void anyFramesAreRefusedOrFinite(
      @ForAll @IntRange(max = 2) int bands, @ForAll @Size(max = 12) byte[] rest) {
    try {
      Waveform sound =
          read(file(ByteBuffer.allocate(rest.length + 2).put((byte) bands).put(rest).array()))
              .synthesize();
      assertThat(SoundGraphs.roughness(sound.left())).isFinite();
    } catch (IOException refused) {
      assertThat(refused).hasMessageMatching("it is (cut short|damaged).*");
    }
  }
}
