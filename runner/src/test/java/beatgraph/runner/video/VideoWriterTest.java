package beatgraph.runner.video;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.bytedeco.ffmpeg.global.avcodec.AV_CODEC_ID_AAC;
import static org.bytedeco.ffmpeg.global.avcodec.AV_CODEC_ID_H264;
import static org.bytedeco.ffmpeg.global.avcodec.AV_CODEC_ID_OPUS;
import static org.bytedeco.ffmpeg.global.avcodec.AV_CODEC_ID_VP9;
import static org.bytedeco.ffmpeg.global.avutil.AVCOL_PRI_BT709;
import static org.bytedeco.ffmpeg.global.avutil.AVCOL_RANGE_MPEG;
import static org.bytedeco.ffmpeg.global.avutil.AVCOL_SPC_BT709;
import static org.bytedeco.ffmpeg.global.avutil.AVCOL_TRC_BT709;

import beatgraph.core.math.Maths;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.IntBinaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class VideoWriterTest {
  @TempDir Path folder;

  private Path file() {
    return folder.resolve("a b.part");
  }

  private static ByteBuffer picture(int width, int height, IntBinaryOperator rgb) {
    ByteBuffer pixels = ByteBuffer.allocateDirect(4 * width * height);
    for (int i = 0; i < width * height; i++) {
      pixels.putInt(4 * i, rgb.applyAsInt(i % width, i / width) << 8 | 0xFF);
    }
    return pixels;
  }

  private DecodedVideo still(VideoContainer container, int width, int height, ByteBuffer pixels)
      throws IOException {
    try (VideoWriter writer = VideoWriter.open(file(), container, width, height, 30, 0)) {
      writer.writeFrame(pixels);
      writer.finish();
    }
    return new DecodedVideo(file());
  }

  private static double[] parts(int rgb) {
    return new double[] {rgb >> 16, rgb >> 8 & 0xFF, rgb & 0xFF};
  }

  @ParameterizedTest
  @EnumSource
  void coloursComeBackAndAreTagged(VideoContainer container) throws IOException {
    int[] colors = {0xFF0000, 0x00FF00, 0x0000FF, 0xFFFFFF, 0x000000, 0x808080, 0xFF8800, 0x0A0418};
    DecodedVideo video =
        still(container, 128, 64, picture(128, 64, (x, y) -> colors[x / 32 + y / 32 * 4]));
    for (int i = 0; i < colors.length; i++) {
      assertThat(video.frames.get(0).rgb(i % 4 * 32 + 16, i / 4 * 32 + 16))
          .containsExactly(parts(colors[i]), within(2.5));
    }
    assertThat(video.colorTags)
        .containsExactly(AVCOL_SPC_BT709, AVCOL_PRI_BT709, AVCOL_TRC_BT709, AVCOL_RANGE_MPEG);
  }

  @ParameterizedTest
  @CsvSource({"MP4, 60", "MP4, 29.97", "MP4, 240", "MP4, 0.5", "WEBM, 60", "WEBM, 29.97"})
  void everyFrameIsThereOnceAndOnTime(VideoContainer container, double fps) throws IOException {
    ByteBuffer reused = ByteBuffer.allocateDirect(4 * 64 * 48);
    try (VideoWriter writer = VideoWriter.open(file(), container, 64, 48, fps, 0)) {
      for (int n = 0; n < 30; n++) {
        int grey = 8 * n * 0x010101;
        writer.writeFrame(reused.clear().put(picture(64, 48, (x, y) -> grey)));
      }
      writer.finish();
    }
    List<DecodedVideo.Frame> frames = new DecodedVideo(file()).frames;
    assertThat(frames).hasSize(30);
    for (int n = 0; n < 30; n++) {
      assertThat(frames.get(n).rgb(30, 20)[1]).isCloseTo(8 * n, within(3.0));
      assertThat(frames.get(n).seconds())
          .isCloseTo(n / fps, within(container == VideoContainer.MP4 ? 1e-6 : 6e-4));
    }
  }

  @ParameterizedTest
  @CsvSource({
    "MP4, 48000",
    "MP4, 44100",
    "MP4, 32000",
    "MP4, 12345",
    "WEBM, 48000",
    "WEBM, 44100",
    "WEBM, 32000"
  })
  void aClickLandsWhereItWasWritten(VideoContainer container, int rate) throws IOException {
    float[] sound = new float[2 * rate];
    for (int i = -20; i <= 20; i++) {
      float bump = (float) (0.8 * Math.exp(-i * i / 18.0));
      sound[2 * (rate / 5 + i)] = bump;
      sound[2 * (rate * 4 / 5 + i) + 1] = bump;
    }
    try (VideoWriter writer = VideoWriter.open(file(), container, 32, 32, 5, rate)) {
      for (int n = 0; n < 5; n++) {
        writer.writeFrame(picture(32, 32, (x, y) -> 0));
        writer.writeSound(
            Arrays.copyOfRange(sound, 2 * n * rate / 5, 2 * (n + 1) * rate / 5), rate / 5);
      }
      writer.finish();
    }
    DecodedVideo video = new DecodedVideo(file());
    assertThat(video.codecs)
        .isEqualTo(
            container == VideoContainer.MP4
                ? List.of(AV_CODEC_ID_H264, AV_CODEC_ID_AAC)
                : List.of(AV_CODEC_ID_VP9, AV_CODEC_ID_OPUS));
    assertThat(video.frames.get(0).seconds()).isZero();
    assertThat(video.soundStart).as("WebM counts in milliseconds").isCloseTo(0, within(1e-3));
    assertThat(video.left.indexOf(Collections.max(video.left)))
        .isCloseTo(video.sampleRate / 5, within(2));
    assertThat(video.right.indexOf(Collections.max(video.right)))
        .isCloseTo(video.sampleRate * 4 / 5, within(2));
    assertThat(video.left.size())
        .as("AAC fills its last frame")
        .isBetween(video.sampleRate - 2, video.sampleRate + 1024);
  }

  @ParameterizedTest
  @EnumSource
  void soundNeedsNoPicture(VideoContainer container) throws IOException {
    float[] tone = new float[2 * 24_000];
    for (int i = 0; i < tone.length; i++) {
      tone[i] = (float) (0.5 * Math.sin(Maths.TAU * 440 * (i >> 1) / 48_000));
    }
    try (VideoWriter writer = VideoWriter.open(file(), container, 0, 0, 0, 48_000)) {
      writer.writeSound(tone, 24_000);
      writer.finish();
    }
    DecodedVideo video = new DecodedVideo(file());
    assertThat(video.frames).isEmpty();
    for (int i = 2000; i < 22_000; i++) {
      assertThat(video.left.get(i)).isCloseTo(tone[2 * i], within(0.05f));
    }
  }

  @ParameterizedTest
  @CsvSource({"MP4, 33, 19, 34, 20", "WEBM, 33, 19, 34, 20", "MP4, 1, 1, 16, 16"})
  void anOddSizeIsPaddedWithItsEdge(
      VideoContainer container, int width, int height, int paddedWidth, int paddedHeight)
      throws IOException {
    DecodedVideo.Frame frame =
        still(container, width, height, picture(width, height, (x, y) -> 0x40A0E0)).frames.get(0);
    assertThat(List.of(frame.width(), frame.height())).containsExactly(paddedWidth, paddedHeight);
    assertThat(frame.rgb(paddedWidth - 1, paddedHeight - 1))
        .containsExactly(parts(0x40A0E0), within(3.0));
  }

  @ParameterizedTest
  @EnumSource
  void pureNoiseAmongCalmFramesIsEncodedToo(VideoContainer container) throws IOException {
    int[] noise = new Random(1).ints(320 * 240).map(bits -> (bits & 0x010101) * 255).toArray();
    try (VideoWriter writer = VideoWriter.open(file(), container, 320, 240, 1, 0)) {
      for (int n = 0; n < 6; n++) {
        int grey = 40 * n * 0x010101;
        writer.writeFrame(
            picture(320, 240, n == 2 ? (x, y) -> noise[320 * y + x] : (x, y) -> grey));
      }
      writer.finish();
    }
    List<DecodedVideo.Frame> frames = new DecodedVideo(file()).frames;
    assertThat(frames).hasSize(6);
    for (int n : new int[] {0, 1, 3, 4, 5}) {
      assertThat(frames.get(n).rgb(100, 100)[1]).isCloseTo(40 * n, within(3.0));
    }
    for (int i = 0; i < noise.length; i += 97) {
      double[] rgb = parts(noise[i]);
      double luma = 16 + 219 * (0.2126 * rgb[0] + 0.7152 * rgb[1] + 0.0722 * rgb[2]) / 255;
      assertThat((double) (frames.get(2).planes()[0][i] & 0xFF)).isCloseTo(luma, within(20.0));
    }
  }

  @Test
  void anMp4HasItsIndexFirst() throws IOException {
    still(VideoContainer.MP4, 32, 32, picture(32, 32, (x, y) -> x));
    assertThat(Files.readString(file(), StandardCharsets.ISO_8859_1))
        .containsSubsequence("ftyp", "moov", "mdat");
  }

  @Test
  void refusalsGiveTheirCause() {
    assertThatThrownBy(
            () -> VideoWriter.open(folder.resolve("no/such"), VideoContainer.MP4, 32, 32, 30, 0))
        .isInstanceOf(IOException.class)
        .hasMessage("cannot create the file: no such file or directory");
    assertThatThrownBy(() -> VideoWriter.open(file(), VideoContainer.MP4, 8192, 4320, 30, 0))
        .isInstanceOf(IOException.class)
        .hasMessageContainingAll("8192x4320", ".webm");
  }

  @Test
  void closingAbandonsTheFile() throws IOException {
    VideoWriter writer = VideoWriter.open(file(), VideoContainer.MP4, 32, 32, 30, 48_000);
    writer.writeFrame(picture(32, 32, (x, y) -> x));
    writer.close();
    writer.close();
    assertThatThrownBy(writer::finish).isInstanceOf(IllegalStateException.class);
    assertThat(Files.readString(file(), StandardCharsets.ISO_8859_1)).doesNotContain("moov");
  }

  /** Writes noise, and prints the failure. A shell's limit on file size stands in for the disk. */
  static final class NoiseWriter {
    public static void main(String[] args) {
      Random random = new Random(1);
      for (VideoContainer container : VideoContainer.values()) {
        for (int frames : new int[] {1, 100}) {
          try (VideoWriter writer =
              VideoWriter.open(Path.of(args[0]), container, 256, 256, 30, 0)) {
            for (int n = 0; n < frames; n++) {
              writer.writeFrame(picture(256, 256, (x, y) -> random.nextInt()));
            }
            writer.finish();
          } catch (IOException failure) {
            System.out.println(failure.getMessage());
          }
        }
      }
    }
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void aFullDiskSurfacesAndNothingElseIsPrinted() throws Exception {
    still(VideoContainer.MP4, 32, 32, picture(32, 32, (x, y) -> x)); // Unpacks the libraries.
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    Process child =
        new ProcessBuilder(
                "sh",
                "-c",
                "ulimit -f 16 && exec \"$@\"",
                "sh",
                java,
                "-XX:-UsePerfData",
                "-cp",
                System.getProperty("java.class.path"),
                NoiseWriter.class.getName(),
                file().toString())
            .redirectErrorStream(true)
            .start();
    String printed = new String(child.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    assertThat(printed.lines()).hasSize(4).containsOnly("cannot write the file: file too large");
    assertThat(child.waitFor()).isZero();
  }
}
