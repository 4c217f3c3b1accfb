package beatgraph.core.node;

import beatgraph.core.internal.port.AudioBuffer;
import beatgraph.core.internal.port.InputBinding;

/** The current block of a stereo signal; silence if unwired. The arrays must not be written to. */
public final class AudioIn extends Input<AudioIn> {
  private static final AudioBuffer SILENCE = new AudioBuffer();

  AudioIn(InputBinding binding) {
    super(binding);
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
    return binding.first.object instanceof AudioBuffer wired ? wired : SILENCE;
  }
}
