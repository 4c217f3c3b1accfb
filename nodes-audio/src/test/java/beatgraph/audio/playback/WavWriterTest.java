package beatgraph.audio.playback;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import javax.sound.sampled.AudioFormat;
import javax.sound.sampled.AudioInputStream;
import javax.sound.sampled.AudioSystem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class WavWriterTest {
  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(ints = {16, 24, 32})
  void theJdkReadsBackEverySampleRounded(int bits) throws Exception {
    int frames = 40_001;
    float[] samples = new float[2 * frames];
    Random random = new Random(bits);
    for (int i = 0; i < samples.length; i++) {
      samples[i] = i < 2 ? 2 * i - 1 : 2 * random.nextFloat() - 1;
    }
    Path file = folder.resolve("out.wav");
    try (WavWriter writer = new WavWriter(file, 44_100, bits, frames)) {
      writer.write(samples, frames);
    }

    try (AudioInputStream in = AudioSystem.getAudioInputStream(file.toFile())) {
      AudioFormat format = in.getFormat();
      assertThat(format.getSampleRate()).isEqualTo(44_100);
      assertThat(format.getChannels()).isEqualTo(2);
      assertThat(format.getSampleSizeInBits()).isEqualTo(bits);
      assertThat(format.getEncoding())
          .isEqualTo(bits == 32 ? AudioFormat.Encoding.PCM_FLOAT : AudioFormat.Encoding.PCM_SIGNED);
      assertThat(in.getFrameLength()).isEqualTo(frames);
      ByteBuffer data = ByteBuffer.wrap(in.readAllBytes()).order(ByteOrder.LITTLE_ENDIAN);
      double step = bits == 32 ? 0 : Math.pow(2, 1 - bits);
      for (float sample : samples) {
        assertThat(next(data, bits)).isCloseTo(Math.min(sample, 1 - step), within(step / 2));
      }
    }
    assertThat(bytesOf(file).getInt(4)).isEqualTo(Files.size(file) - 8);
  }

  private static double next(ByteBuffer data, int bits) {
    return switch (bits) {
      case 16 -> data.getShort() / 0x1p15;
      case 24 -> (data.getChar() + (data.get() << 16)) / 0x1p23;
      default -> data.getFloat();
    };
  }

  @Test
  void aFileThatMayPassFourGibibytesIsRf64WithItsTrueSizes() throws IOException {
    Path file = folder.resolve("long.wav");
    try (WavWriter writer = new WavWriter(file, 48_000, 16, 1L << 30)) {
      writer.write(new float[6], 3);
    }

    ByteBuffer bytes = bytesOf(file);
    String text = new String(bytes.array(), StandardCharsets.ISO_8859_1);
    assertThat(text).startsWith("RF64\377\377\377\377WAVEds64").contains("data\377\377\377\377");
    assertThat(bytes.getLong(20)).isEqualTo(Files.size(file) - 8);
    assertThat(bytes.getLong(28)).isEqualTo(12);
    assertThat(bytes.getLong(36)).isEqualTo(3);
  }

  @Test
  void theLongestPlainFileIsStillRiff() {
    long frames = (0xFFFF_FFFFL - 36) / 4;
    ByteBuffer header = new WavHeader(48_000, 16, frames).bytes(frames);

    assertThat(header.remaining()).isEqualTo(44);
    assertThat(Integer.toUnsignedLong(header.getInt(40))).isEqualTo(4 * frames);
    assertThat(new WavHeader(48_000, 16, frames + 1).bytes(frames + 1).get(1))
        .isEqualTo((byte) 'F');
  }

  @Test
  void refusesWhatItCannotHold() throws IOException {
    Path file = folder.resolve("bad.wav");
    assertThatThrownBy(() -> new WavWriter(file, 48_000, 8, 1))
        .hasMessageContaining("16, 24 or 32");
    assertThat(file).doesNotExist();
    try (WavWriter writer = new WavWriter(file, 48_000, 16, 1)) {
      assertThatThrownBy(() -> writer.write(new float[4], 2)).hasMessageContaining("1 frames");
    }
  }

  private static ByteBuffer bytesOf(Path file) throws IOException {
    return ByteBuffer.wrap(Files.readAllBytes(file)).order(ByteOrder.LITTLE_ENDIAN);
  }
}
