package beatgraph.time;

import beatgraph.core.math.Maths;
import beatgraph.core.node.Axis;
import beatgraph.core.node.ChoiceIn;
import beatgraph.core.node.ListIn;
import beatgraph.core.node.Node;
import beatgraph.core.node.NumberIn;
import beatgraph.core.node.NumberOut;
import beatgraph.core.node.Ports;
import beatgraph.core.node.Setup;
import beatgraph.core.node.TimeIn;
import beatgraph.core.node.VectorIn;

/** Moves through keys. A span between two keys in beats follows the tempo as it changes. */
final class Curve extends Node {
  private final ListIn<Keyframe> keys =
      list("keys", Keyframe::new)
          .required()
          .help(
              "The keys, as [time, value, ease?, handles?], in order. Two at one time make a jump.");
  private final ChoiceIn<Ease> ease =
      choice("ease", Ease.LINEAR).help("The easing between keys, unless a key sets its own.");
  private final VectorIn handles =
      vector("handles", 0.25, 0.1, 0.25, 1).help("For bezier: [x1, y1, x2, y2], as in CSS.");
  private final NumberOut value = numberOut("value").help("The curve's value now.");

  private static final class Keyframe extends Ports {
    final TimeIn time = time("time", "0s").required().help("When the curve has this value.");
    final NumberIn value = number("value", 0).required().help("The value.");
    final ChoiceIn<Ease> ease =
        choice("ease", Ease.LINEAR)
            .help("The easing from this key to the next. Overrides the curve's ease.");
    final VectorIn handles =
        vector("handles", 0.25, 0.1, 0.25, 1).help("That span's handles, in place of the curve's.");
  }

  @Override
  public void prepare(Setup setup) {
    if (keys.size() == 0) {
      setup.error(keys, "a curve needs at least one key");
    }
    for (int i = 1; i < keys.size(); i++) {
      TimeIn from = keys.get(i - 1).time;
      TimeIn to = keys.get(i).time;
      boolean isBackward =
          from.axis() == to.axis() ? to.amount() < from.amount() : to.seconds() < from.seconds();
      if (isBackward && from.isConstant() && to.isConstant()) {
        setup.error(to, "this key is earlier than the one before it");
      }
    }
  }

  @Override
  public void update() {
    int reached = keysReached();
    if (reached == 0 || reached == keys.size()) {
      value.set(keys.get(Math.max(0, reached - 1)).value.get());
      return;
    }
    Keyframe from = keys.get(reached - 1);
    Keyframe to = keys.get(reached);
    Ease shape = (from.ease.isSet() ? from.ease : ease).get();
    double eased =
        shape.at(progress(from.time, to.time), from.handles.isSet() ? from.handles : handles);
    value.set(Maths.mix(from.value.get(), to.value.get(), eased));
  }

  private int keysReached() {
    int low = 0;
    int high = keys.size();
    while (low < high) {
      int middle = (low + high) >>> 1;
      TimeIn time = keys.get(middle).time;
      if (Maths.wholeCycles(time.now() - time.amount()) >= 0) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }

  private static double progress(TimeIn from, TimeIn to) {
    if (from.axis() == to.axis()) {
      return (from.now() - from.amount()) / (to.amount() - from.amount());
    }
    double now = from.axis() == Axis.SECONDS ? from.now() : to.now();
    return (now - from.seconds()) / (to.seconds() - from.seconds());
  }
}
