package beatgraph.audio.spectrogram;

import beatgraph.audio.file.Waveform;
import beatgraph.core.graph.Limits;
import java.io.BufferedInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.zip.Deflater;
import java.util.zip.DeflaterOutputStream;
import java.util.zip.InflaterInputStream;
import java.util.zip.ZipException;
import org.jspecify.annotations.Nullable;

/** The bytes of a {@code .spec} file, as the manual lays them out. */
final class SpecFile {
  private static final byte[] MAGIC = {'B', 'G', 'S', 'P'};
  private static final int VERSION = 1;
  private static final int FLOATS = 0;
  private static final int QUANTISED = 1;

  private SpecFile() {}

  static byte[] write(Spectrogram sound, @Nullable Quantizer quantizer) {
    ByteArrayOutputStream file = new ByteArrayOutputStream();
    file.writeBytes(
        ByteBuffer.allocate(16)
            .put(MAGIC)
            .putShort((short) VERSION)
            .put((byte) sound.frames.length)
            .put((byte) (quantizer == null ? FLOATS : QUANTISED))
            .putInt(sound.sampleRate)
            .putInt(sound.length)
            .array());
    // Coefficients seldom repeat in long strings, so a search for those would find little.
    Deflater deflater =
        new Deflater(quantizer == null ? Deflater.BEST_SPEED : Deflater.DEFAULT_COMPRESSION);
    deflater.setStrategy(Deflater.FILTERED);
    try (OutputStream packed = new DeflaterOutputStream(file, deflater)) {
      ByteArrayOutputStream frame = new ByteArrayOutputStream();
      for (int index = 0; index < sound.frames[0].length; index++) {
        for (float[][] channel : sound.frames) {
          writeFrame(
              channel[index] == null ? new float[Spectrogram.COEFFICIENTS] : channel[index],
              quantizer,
              new DataOutputStream(frame));
        }
        frame.writeTo(packed);
        frame.reset();
      }
    } catch (IOException impossible) {
      throw new UncheckedIOException(impossible);
    } finally {
      deflater.end();
    }
    return file.toByteArray();
  }

  private static void writeFrame(
      float[] coefficients, @Nullable Quantizer quantizer, DataOutputStream out)
      throws IOException {
    if (quantizer == null) {
      ByteBuffer bytes = ByteBuffer.allocate(Float.BYTES * coefficients.length);
      bytes.asFloatBuffer().put(coefficients);
      out.write(bytes.array());
      return;
    }
    int[] numbers = new int[coefficients.length];
    int[] scales = quantizer.quantize(coefficients, numbers);
    int bands = scales.length;
    while (bands > 0 && scales[bands - 1] == Quantizer.SILENT) {
      bands--;
    }
    out.write(bands);
    for (int band = 0; band < bands; band++) {
      writeNumber(scales[band] - (band == 0 ? 0 : scales[band - 1]), out);
      for (int k = Quantizer.edge(band);
          k < Quantizer.edge(band + 1) && scales[band] != Quantizer.SILENT;
          k++) {
        writeNumber(numbers[k], out);
      }
    }
  }

  private static void writeNumber(int number, OutputStream out) throws IOException {
    int rest = number << 1 ^ number >> 31;
    for (; rest >= 0x80; rest >>>= 7) {
      out.write(rest | 0x80);
    }
    out.write(rest);
  }

  static Spectrogram read(InputStream file) throws IOException {
    byte[] magic = file.readNBytes(MAGIC.length);
    if (!Arrays.equals(magic, MAGIC)) {
      throw new IOException(
          magic.length == 0
              ? "it is empty"
              : "it is not a .spec file; spec analyze makes one of a recording");
    }
    try {
      DataInputStream header = new DataInputStream(file);
      int version = header.readUnsignedShort();
      if (version != VERSION) {
        throw new IOException("it has version " + version + ", and this beatgraph reads version 1");
      }
      int channels = header.readUnsignedByte();
      int coding = header.readUnsignedByte();
      int rate = header.readInt();
      long length = Integer.toUnsignedLong(header.readInt());
      if (channels < 1
          || channels > 2
          || coding > QUANTISED
          || rate < Waveform.LEAST_RATE
          || rate > Waveform.MOST_RATE) {
        throw new IOException("its header is damaged");
      } else if (length * channels * Float.BYTES > Limits.ASSET_BYTES) {
        throw new IOException(
            "its " + length / rate + " s of sound pass the limit of 1 GiB for a decoded asset");
      }
      return readFrames(file, new Spectrogram(rate, (int) length, channels), coding);
    } catch (EOFException cut) {
      throw new IOException("it is cut short", cut);
    } catch (ZipException damaged) {
      throw new IOException("it is damaged: " + damaged.getMessage(), damaged);
    }
  }

  private static Spectrogram readFrames(InputStream file, Spectrogram sound, int coding)
      throws IOException {
    try (DataInputStream in =
        new DataInputStream(new BufferedInputStream(new InflaterInputStream(file)))) {
      for (int index = 0; index < sound.frames[0].length; index++) {
        for (float[][] channel : sound.frames) {
          int bands = coding == FLOATS ? Quantizer.BANDS : in.readUnsignedByte();
          if (bands > 0) {
            channel[index] = checked(coding == FLOATS ? readFloats(in) : readBands(in, bands));
          }
        }
      }
      // Reading to the end also has the checksum checked.
      if (in.read() >= 0) {
        throw new IOException("it is damaged: it has more frames than its length takes");
      }
    }
    return sound;
  }

  private static float[] readFloats(DataInputStream in) throws IOException {
    byte[] bytes = new byte[Float.BYTES * Spectrogram.COEFFICIENTS];
    in.readFully(bytes);
    float[] coefficients = new float[Spectrogram.COEFFICIENTS];
    ByteBuffer.wrap(bytes).asFloatBuffer().get(coefficients);
    return coefficients;
  }

  private static float[] readBands(DataInputStream in, int bands) throws IOException {
    if (bands > Quantizer.BANDS) {
      throw new IOException("it is damaged: a frame has " + bands + " bands");
    }
    float[] coefficients = new float[Spectrogram.COEFFICIENTS];
    int scale = 0;
    for (int band = 0; band < bands; band++) {
      scale += readNumber(in);
      double step = Quantizer.step(scale);
      for (int k = Quantizer.edge(band);
          k < Quantizer.edge(band + 1) && scale != Quantizer.SILENT;
          k++) {
        coefficients[k] = (float) (readNumber(in) * step);
      }
    }
    return coefficients;
  }

  private static int readNumber(DataInputStream in) throws IOException {
    int bits = 0;
    for (int shift = 0; shift < 28; shift += 7) {
      int part = in.readUnsignedByte();
      bits |= (part & 0x7F) << shift;
      if (part < 0x80) {
        return bits >>> 1 ^ -(bits & 1);
      }
    }
    throw new IOException("it is damaged: a number is too long");
  }

  private static float[] checked(float[] coefficients) throws IOException {
    for (float coefficient : coefficients) {
      if (!(Math.abs(coefficient) < 1e30)) {
        throw new IOException("it is damaged: a coefficient is out of all range");
      }
    }
    return coefficients;
  }
}
