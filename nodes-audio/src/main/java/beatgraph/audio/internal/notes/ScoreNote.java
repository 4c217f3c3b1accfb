package beatgraph.audio.internal.notes;

import beatgraph.core.math.Maths;
import beatgraph.core.node.Block;
import beatgraph.core.node.NumberIn;
import beatgraph.core.node.Ports;
import beatgraph.core.node.TimeIn;

/** One note of a score. A wired pitch, velocity or length is read as the note starts. */
final class ScoreNote extends Ports {
  final TimeIn start = time("start", "0s").required().help("When the note starts.");
  final TimeIn length = time("length", "1b").required().help("How long it is held.");
  final NumberIn pitch = pitch("pitch", 60).required().help("Its name or MIDI number.");
  final NumberIn velocity = number("velocity", 1).range(0, 1).help("How hard it is played.");

  double startPosition() {
    return rounded(start.amount());
  }

  /** Returns where the note ends, on its length's axis, given the sample on which it starts. */
  double endPosition(Block block, int offset) {
    double from = startPosition();
    if (start.axis() != length.axis()) {
      double before = block.position(start.axis(), offset - 0.5);
      double after = block.position(start.axis(), offset + 0.5);
      double fraction = after > before ? (from - before) / (after - before) : 0.5;
      from =
          Maths.mix(
              block.position(length.axis(), offset - 0.5),
              block.position(length.axis(), offset + 0.5),
              fraction);
    }
    return rounded(from + Math.max(0, length.amount()));
  }

  /** Makes 0.1 + 0.2 meet 0.3, so that a note does not outlast the start of the next. */
  static double rounded(double position) {
    return Math.rint(position * 1e9) / 1e9;
  }
}
