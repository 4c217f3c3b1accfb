package beatgraph.gfx.internal.scene.node;

import beatgraph.core.math.Hash;
import beatgraph.core.math.Maths;
import beatgraph.core.node.ChoiceIn;
import beatgraph.core.node.ListIn;
import beatgraph.core.node.NumberIn;
import beatgraph.core.node.Setup;
import beatgraph.core.node.VectorIn;
import beatgraph.gfx.internal.scene.graph.SceneNode;
import java.util.List;
import org.joml.Matrix4x3d;
import org.joml.Vector3d;

/** Many copies of a few objects. Each copy's transform is a function of its index. */
public final class Instances extends ObjectNode {
  private enum InstanceLayout {
    GRID,
    RING,
    SCATTER
  }

  private static final int MOST = 100_000;

  /**
   * Indexes into a copy's random numbers. The first three each start a triple, one for each axis.
   */
  private static final int PLACE = 0;

  private static final int JITTER = 3;
  private static final int TUMBLE = 6;
  private static final int SHRINK = 9;

  private final ListIn<ObjectRow> objects =
      list("objects", ObjectRow::new)
          .required()
          .help("What is copied. The copies take turns through the list.");
  private final ChoiceIn<InstanceLayout> layout =
      choice("layout", InstanceLayout.GRID)
          .help(
              "grid fills rows along X, then Z, then layers upward; ring goes round Y, with each copy's Z outward; scatter fills a box.");
  private final NumberIn count =
      number("count", 9).whole().range(0, MOST).usually(1, 200).help("How many copies there are.");
  private final NumberIn capacity =
      number("capacity", 256)
          .whole()
          .range(1, MOST)
          .setting()
          .help("The most that a wired count can reach.");
  private final NumberIn columns =
      numberOrOff("columns")
          .whole()
          .range(1, MOST)
          .usually(1, 30)
          .help("A grid's copies along X. Unless set, it is square.");
  private final NumberIn rows =
      numberOrOff("rows")
          .whole()
          .range(1, MOST)
          .usually(1, 30)
          .help("A grid's copies along Z. Unless set, it has one layer.");
  private final VectorIn spacing =
      vector("spacing", 3, 3, 3).help("The distance between a grid's copies.");
  private final NumberIn radius = number("radius", 4).usually(0, 20).help("A ring's radius.");
  private final VectorIn size = vector("size", 5, 5, 5).help("Half the sides of a scatter's box.");
  private final NumberIn seed =
      number("seed", 0).whole().usually(0, 100).help("Picks other random numbers.");
  private final VectorIn jitter =
      vector("jitter", 0, 0, 0).help("How far each is moved at random.");
  private final VectorIn tumble =
      vector("tumble", 0, 0, 0)
          .help("How far each is turned at random about each axis, in radians.");
  private final NumberIn shrink =
      number("shrink", 0).range(0, 1).help("How much smaller each may be, at random.");
  private final VectorIn color =
      color("color", 1, 1, 1, 1).help("Multiplies their colours and their glow.");
  private final VectorIn accent =
      color("accent", 1, 1, 1, 1)
          .help("If set, takes the place of color at the crests of the wave.");
  private final VectorIn sway =
      vector("sway", 0, 0, 0).help("How far the wave moves each, along its own axes.");
  private final VectorIn swell =
      vector("swell", 0, 0, 0).help("How much the wave's crests add to the scale of each.");
  private final NumberIn waves =
      number("waves", 1)
          .usually(0, 8)
          .help("The crests round a ring, or from the middle to the edge.");
  private final NumberIn phase =
      number("phase", 0).unit("turns").usually(0, 1).help("Moves the wave round, or outward.");
  private final TransformPorts transformPorts = new TransformPorts(inputs);

  private final Vector3d trough = new Vector3d();
  private final Vector3d crest = new Vector3d();
  private final Vector3d place = new Vector3d();
  private final Matrix4x3d turn = new Matrix4x3d();
  private long firstSeed;

  @Override
  void build(Setup setup) {
    firstSeed = setup.seed(seed);
    List<SceneNode> copied = sceneNodesOf(objects);
    int most = copied.isEmpty() ? 0 : (int) (count.isConstant() ? count : capacity).get();
    for (int i = 0; i < most; i++) {
      SceneNode copy = new SceneNode();
      copy.children.add(copied.get(i % copied.size()));
      sceneNode.children.add(copy);
    }
  }

  @Override
  void refresh() {
    transformPorts.apply(sceneNode);
    VectorPorts.readLinear(color, trough);
    VectorPorts.readLinear(accent.isSet() ? accent : color, crest);
    int shown = Math.min((int) count.get(), sceneNode.children.size());
    long random = Hash.of(firstSeed, (long) seed.get());
    for (int i = 0; i < sceneNode.children.size(); i++) {
      SceneNode copy = sceneNode.children.get(i);
      copy.isVisible = i < shown;
      if (i < shown) {
        long own = Hash.of(random, i);
        vary(copy, own, lay(copy.local, i, shown, own));
      }
    }
  }

  /** Positions a copy. Returns its position along the wave, from 0 to 1. */
  private double lay(Matrix4x3d local, int index, int shown, long own) {
    if (layout.get() == InstanceLayout.RING) {
      double fraction = (double) index / shown;
      VectorPorts.rotation(0, Maths.TAU * fraction, 0, local).translate(0, 0, radius.get());
      return fraction;
    }
    double edge;
    if (layout.get() == InstanceLayout.SCATTER) {
      spread(size, own, PLACE);
      edge =
          Math.max(Math.abs(size.get(0)), Math.max(Math.abs(size.get(1)), Math.abs(size.get(2))));
    } else {
      int across =
          (int)
              (columns.isSet()
                  ? columns.get()
                  : Math.ceil(rows.isSet() ? shown / rows.get() : Math.sqrt(shown)));
      int lines = (shown + across - 1) / across;
      int deep = rows.isSet() ? (int) rows.get() : lines;
      int line = index / across;
      int layer = line / deep;
      int top = (lines - 1) / deep;
      VectorPorts.read(spacing, place).mul(across - 1, top, deep - 1).absolute();
      edge = place.get(place.maxComponent()) / 2;
      VectorPorts.read(spacing, place)
          .mul(
              index % across - (across - 1) / 2.0,
              layer - top / 2.0,
              line % deep - (deep - 1) / 2.0);
    }
    local.translation(place);
    return edge > 0 ? place.length() / edge : 0;
  }

  private void vary(SceneNode copy, long own, double along) {
    double wave = Maths.cosTurns(waves.get() * along - phase.get());
    double height = (1 + wave) / 2;
    copy.local.translate(
        spread(jitter, own, JITTER)
            .add(wave * sway.get(0), wave * sway.get(1), wave * sway.get(2)));
    if (tumble.isSet()) {
      spread(tumble, own, TUMBLE);
      copy.local.mul(VectorPorts.rotation(place.x, place.y, place.z, turn));
    }
    copy.local.scale(
        VectorPorts.read(swell, place)
            .mul(height)
            .add(1, 1, 1)
            .mul(1 - shrink.get() * Hash.unit(own, SHRINK)));
    trough.lerp(crest, height * height, copy.tint);
  }

  /** Returns a random point in a box with these half-extents. */
  private Vector3d spread(VectorIn half, long own, int first) {
    return VectorPorts.read(half, place)
        .mul(
            2 * Hash.unit(own, first) - 1,
            2 * Hash.unit(own, first + 1) - 1,
            2 * Hash.unit(own, first + 2) - 1);
  }
}
