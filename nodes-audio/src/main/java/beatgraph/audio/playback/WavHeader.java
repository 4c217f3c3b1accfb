package beatgraph.audio.playback;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;

/** The bytes before a stereo WAV file's samples. */
final class WavHeader {
  private static final int PCM = 1;
  private static final int FLOAT = 3;
  private static final long LARGEST_SIZE = 0xFFFF_FFFFL;
  private static final int DS64_BYTES = 28;

  private final int sampleRate;
  private final int bits;
  private final boolean isLong;

  /** Lays out a header that can count this many frames: RF64, if 32 bits cannot. */
  WavHeader(int sampleRate, int bits, long mostFrames) {
    this.sampleRate = sampleRate;
    this.bits = bits;
    isLong = mostFrames > (LARGEST_SIZE - plainRiffBytes(bits)) / (bits / 4);
  }

  /** Returns the header, which is of one length for any number of frames. */
  ByteBuffer bytes(long frames) {
    int frameBytes = bits / 4;
    long dataBytes = frames * frameBytes;
    long riffBytes = plainRiffBytes(bits) + (isLong ? 8 + DS64_BYTES : 0) + dataBytes;
    ByteBuffer header = ByteBuffer.allocate(128).order(ByteOrder.LITTLE_ENDIAN);
    header.put(tag(isLong ? "RF64" : "RIFF")).putInt(size(riffBytes)).put(tag("WAVE"));
    if (isLong) {
      header.put(tag("ds64")).putInt(DS64_BYTES);
      header.putLong(riffBytes).putLong(dataBytes).putLong(frames).putInt(0);
    }
    boolean isFloat = bits == Float.SIZE;
    header.put(tag("fmt ")).putInt(isFloat ? 18 : 16);
    header.putShort((short) (isFloat ? FLOAT : PCM)).putShort((short) 2);
    header.putInt(sampleRate).putInt(sampleRate * frameBytes);
    header.putShort((short) frameBytes).putShort((short) bits);
    if (isFloat) {
      header.putShort((short) 0).put(tag("fact")).putInt(4).putInt(size(frames));
    }
    return header.put(tag("data")).putInt(size(dataBytes)).flip();
  }

  /** Returns what the RIFF chunk holds besides samples. */
  private static int plainRiffBytes(int bits) {
    return bits == Float.SIZE ? 50 : 36;
  }

  private int size(long count) {
    return (int) (isLong ? LARGEST_SIZE : count);
  }

  private static byte[] tag(String name) {
    return name.getBytes(StandardCharsets.US_ASCII);
  }
}
