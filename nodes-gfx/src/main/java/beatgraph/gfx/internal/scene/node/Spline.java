package beatgraph.gfx.internal.scene.node;

import beatgraph.core.math.Maths;
import beatgraph.core.node.Clock;
import beatgraph.core.node.FlagIn;
import beatgraph.core.node.ListIn;
import beatgraph.core.node.Node;
import beatgraph.core.node.NumberIn;
import beatgraph.core.node.Ports;
import beatgraph.core.node.Setup;
import beatgraph.core.node.VectorIn;
import beatgraph.core.node.VectorOut;
import beatgraph.gfx.internal.scene.graph.Hermite;
import org.jspecify.annotations.Nullable;

/** A Catmull-Rom curve through points in space. */
public final class Spline extends Node {
  private static final class SplinePoint extends Ports {
    final VectorIn point =
        vector("point", 0, 0, 0).required().help("A place that it passes through.");
  }

  private final ListIn<SplinePoint> points =
      list("points", SplinePoint::new)
          .required()
          .help("Its points, which it reaches at even steps of progress.");
  private final NumberIn progress =
      number("progress", 0)
          .usually(0, 1)
          .help(
              "0 is the first point and 1 the end. In a clip, it is the clip's progress unless set.");
  private final FlagIn loop =
      flag("loop", false)
          .help("Closes it, so that progress goes round and round. Otherwise the ends hold.");
  private final VectorOut position = vectorOut("position", 3).help("The place on it.");
  private @Nullable Clock clock;

  @Override
  public void prepare(Setup setup) {
    clock = progress.isSet() ? null : clock();
    if (points.size() == 0) {
      setup.error(points, "a spline needs at least one point");
    }
  }

  @Override
  public void update() {
    double fraction = clock == null ? progress.get() : clock.progress();
    double at =
        loop.get()
            ? Maths.fract(fraction) * points.size()
            : Maths.clamp(fraction, 0, 1) * (points.size() - 1);
    int first = (int) at;
    double x = at - first;
    for (int axis = 0; axis < 3; axis++) {
      double from = point(first, axis);
      double to = point(first + 1, axis);
      position.set(
          axis,
          Hermite.between(
              from, (to - point(first - 1, axis)) / 2, to, (point(first + 2, axis) - from) / 2, x));
    }
  }

  /** An open spline goes straight on beyond its ends. */
  private double point(int index, int axis) {
    int last = points.size() - 1;
    if (loop.get() || last == 0 || (index >= 0 && index <= last)) {
      return points.get(Math.floorMod(index, points.size())).point.get(axis);
    }
    int end = index < 0 ? 0 : last;
    return 2 * point(end, axis) - point(index < 0 ? 1 : last - 1, axis);
  }
}
