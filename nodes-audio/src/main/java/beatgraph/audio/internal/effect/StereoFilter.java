package beatgraph.audio.internal.effect;

import beatgraph.audio.internal.signal.FilterCoefficients;
import beatgraph.audio.internal.signal.StateVariableFilter;
import beatgraph.core.node.AudioOut;
import beatgraph.core.node.Memory;

/** A two-pole filter for each channel, with shared coefficients. */
final class StereoFilter {
  final FilterCoefficients coefficients = new FilterCoefficients();
  private final StateVariableFilter left = new StateVariableFilter();
  private final StateVariableFilter right = new StateVariableFilter();

  void clear() {
    left.clear();
    right.clear();
  }

  void run(AudioOut audio) {
    left.run(audio.left(), coefficients);
    right.run(audio.right(), coefficients);
  }

  void keep(Memory memory) {
    left.keep(memory);
    right.keep(memory);
  }
}
