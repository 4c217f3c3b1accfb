package beatgraph.core.node;

import beatgraph.core.internal.wiring.AudioBuffer;
import beatgraph.core.internal.wiring.Socket;

/** The current block of a stereo signal; silence if unwired. The arrays must not be written to. */
public final class AudioIn extends Input<AudioIn> {
  private static final AudioBuffer SILENCE = new AudioBuffer();

  AudioIn(Socket socket) {
    super(socket);
  }

  /** Returns the left channel's {@link Block#FRAMES} samples. */
  public float[] left() {
    return buffer().left;
  }

  /** Returns the right channel's {@link Block#FRAMES} samples. */
  public float[] right() {
    return buffer().right;
  }

  private AudioBuffer buffer() {
    return socket.cell.object instanceof AudioBuffer wired ? wired : SILENCE;
  }
}
