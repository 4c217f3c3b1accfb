package beatgraph.core.node;

import beatgraph.core.internal.port.AudioBuffer;
import beatgraph.core.internal.port.OutputBinding;

/**
 * A stereo output. A block with a NaN or an infinity in it is silenced and reported by the node's
 * name, and the node is started afresh.
 */
public final class AudioOut extends Output<AudioOut> {
  private final AudioBuffer buffer = new AudioBuffer();

  AudioOut(OutputBinding binding) {
    super(binding);
    binding.values[0].object = buffer;
  }

  /** Returns the left channel's {@link Block#FRAMES} samples, to be filled. */
  public float[] left() {
    return buffer.left;
  }

  /** Returns the right channel's {@link Block#FRAMES} samples, to be filled. */
  public float[] right() {
    return buffer.right;
  }
}
