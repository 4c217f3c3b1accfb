package beatgraph.audio.internal.effect;

import beatgraph.audio.internal.mix.GainRamp;
import beatgraph.core.node.AudioIn;
import beatgraph.core.node.AudioOut;
import beatgraph.core.node.Block;
import beatgraph.core.node.Node;
import beatgraph.core.node.NumberIn;
import beatgraph.core.node.Sound;

/** A node with audio in and audio out. */
abstract class SoundEffect extends Node implements Sound {
  final AudioIn in = audio("in").required().help("The audio to change.");
  final AudioOut out = audioOut("out").help("The changed audio.");

  final NumberIn dryLevel() {
    return number("dry", 1).usually(0, 1).ramped().help("The level of the sound as it came in.");
  }

  final NumberIn wetLevel(double initial) {
    return number("wet", initial).usually(0, 1).ramped().help("The level of what the effect adds.");
  }

  final void passThrough() {
    System.arraycopy(in.left(), 0, out.left(), 0, Block.FRAMES);
    System.arraycopy(in.right(), 0, out.right(), 0, Block.FRAMES);
  }

  /** Scales the output, and adds the input to it. */
  final void blend(NumberIn dry, NumberIn wet) {
    GainRamp.scale(out.left(), wet.previous(), wet.get());
    GainRamp.scale(out.right(), wet.previous(), wet.get());
    GainRamp.add(in.left(), dry.previous(), dry.get(), out.left());
    GainRamp.add(in.right(), dry.previous(), dry.get(), out.right());
  }

  /** Returns the greatest magnitude in either channel between two offsets. */
  static float peak(AudioIn audio, int from, int until) {
    float[] left = audio.left();
    float[] right = audio.right();
    float peak = 0;
    for (int i = from; i < until; i++) {
      peak = Math.max(peak, Math.max(Math.abs(left[i]), Math.abs(right[i])));
    }
    return peak;
  }
}
