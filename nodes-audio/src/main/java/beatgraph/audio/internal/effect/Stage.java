package beatgraph.audio.internal.effect;

import beatgraph.audio.internal.signal.Response;
import beatgraph.audio.internal.signal.TwoPole;
import beatgraph.core.node.AudioOut;
import beatgraph.core.node.Memory;

/** A two-pole filter for each channel, with one response. */
final class Stage {
  final Response response = new Response();
  private final TwoPole left = new TwoPole();
  private final TwoPole right = new TwoPole();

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
