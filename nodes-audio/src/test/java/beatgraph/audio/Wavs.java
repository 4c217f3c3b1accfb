package beatgraph.audio;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.function.DoubleUnaryOperator;

/** Makes sounds and WAV files for tests. */
public final class Wavs {
  private Wavs() {}

  public static float[] of(int rate, double seconds, DoubleUnaryOperator wave) {
    float[] samples = new float[(int) Math.round(rate * seconds)];
    for (int i = 0; i < samples.length; i++) {
      samples[i] = (float) wave.applyAsDouble((double) i / rate);
    }
    return samples;
  }

  public static float[] sine(int rate, double seconds, double hertz) {
    return of(rate, seconds, t -> 0.5 * Math.sin(2 * Math.PI * hertz * t));
  }

  /** Returns a float file with the plain header of 44 bytes. */
  public static ByteBuffer bytes(int rate, int channels, float... interleaved) {
    int size = 4 * interleaved.length;
    ByteBuffer file = ByteBuffer.allocate(44 + size).order(ByteOrder.LITTLE_ENDIAN);
    file.put("RIFF....WAVEfmt ....................data".getBytes(StandardCharsets.US_ASCII))
        .putInt(size);
    file.asFloatBuffer().put(interleaved);
    return file.putInt(4, 36 + size)
        .putInt(16, 16)
        .putShort(20, (short) 3)
        .putShort(22, (short) channels)
        .putInt(24, rate)
        .putInt(28, 4 * rate * channels)
        .putShort(32, (short) (4 * channels))
        .putShort(34, (short) 32);
  }
}
