package beatgraph.audio.internal.effect;

import beatgraph.audio.internal.signal.FilterCoefficients;
import beatgraph.audio.internal.signal.StateVariableFilter;
import beatgraph.core.node.AudioOut;
import beatgraph.core.node.Memory;

/** A two-pole filter for each channel, with one response. */
final class StereoFilter {
  final FilterCoefficients response = new FilterCoefficients();
  private final StateVariableFilter left = new StateVariableFilter();
  private final StateVariableFilter right = new StateVariableFilter();

  void clear() {
    left.clear();
    right.clear();
  }

  void run(AudioOut audio) {
    left.run(audio.left(), response);
    right.run(audio.right(), response);
  }

  void keep(Memory memory) {
    left.keep(memory);
    right.keep(memory);
  }
}
