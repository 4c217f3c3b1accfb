package beatgraph.audio.internal.mix;

import beatgraph.core.node.AudioIn;
import beatgraph.core.node.AudioOut;
import beatgraph.core.node.Block;
import beatgraph.core.node.FlagIn;
import beatgraph.core.node.ListIn;
import beatgraph.core.node.Memory;
import beatgraph.core.node.Node;
import beatgraph.core.node.NumberIn;
import beatgraph.core.node.Ports;
import beatgraph.core.node.Sound;
import java.util.Arrays;

/** Sums its inputs, in the order written. */
public final class Mixer extends Node implements Sound {
  private final ListIn<MixerChannel> inputs =
      list("inputs", MixerChannel::new)
          .help(
              "The audio to mix. Each entry is a wire, or an object with in, gain, pan and mute.");
  private final NumberIn gain = number("gain", 1).usually(0, 2).ramped().help("Scales the sum.");
  private final AudioOut out = audioOut("out").help("The mix.");

  private boolean isRunning;

  private static final class MixerChannel extends Ports {
    final AudioIn in = audio("in").required().help("The audio.");
    final NumberIn gain = number("gain", 1).usually(0, 2).ramped().help("Scales it.");
    final NumberIn pan =
        number("pan", 0).range(-1, 1).ramped().help("Moves it from left, -1, to right, 1.");
    final FlagIn mute = flag("mute", false).help("Silences it, without a click.");
    boolean wasMuted;
  }

  @Override
  public void start() {
    isRunning = false;
  }

  @Override
  public void render(Block block) {
    float[] left = out.left();
    float[] right = out.right();
    Arrays.fill(left, 0);
    Arrays.fill(right, 0);
    for (int i = 0; i < inputs.size(); i++) {
      MixerChannel channel = inputs.get(i);
      boolean wasMuted = isRunning ? channel.wasMuted : channel.mute.get();
      channel.wasMuted = channel.mute.get();
      double from = wasMuted ? 0 : channel.gain.previous();
      double to = channel.mute.get() ? 0 : channel.gain.get();
      double panFrom = channel.pan.previous();
      double panTo = channel.pan.get();
      GainRamp.add(channel.in.left(), from * PanLaw.left(panFrom), to * PanLaw.left(panTo), left);
      GainRamp.add(
          channel.in.right(), from * PanLaw.right(panFrom), to * PanLaw.right(panTo), right);
    }
    GainRamp.scale(left, gain.previous(), gain.get());
    GainRamp.scale(right, gain.previous(), gain.get());
    isRunning = true;
  }

  @Override
  public void keep(Memory memory) {
    isRunning = memory.keep(isRunning);
    for (int i = 0; i < inputs.size(); i++) {
      inputs.get(i).wasMuted = memory.keep(inputs.get(i).wasMuted);
    }
  }
}
