package beatgraph.gfx.internal.scene.physics;

import static java.util.Objects.requireNonNull;

import beatgraph.core.node.Memory;
import beatgraph.gfx.internal.scene.graph.BoundingBox;
import beatgraph.gfx.internal.scene.graph.Bvh;
import beatgraph.gfx.internal.scene.graph.FlatSceneGraph;
import beatgraph.gfx.internal.scene.graph.MeshDrawable;
import beatgraph.gfx.internal.scene.graph.NodeInstance;
import beatgraph.gfx.internal.scene.graph.QueryRegion;
import beatgraph.gfx.internal.scene.graph.SceneNode;
import beatgraph.gfx.internal.scene.graph.TriangleMesh;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.joml.Vector3d;
import org.jspecify.annotations.Nullable;

/**
 * Steps a scene's bodies by sequential impulses. It lays the things out in a world of its own,
 * where each stays where its wires put it, so nothing here depends on when pictures are drawn.
 */
public final class PhysicsWorld {
  private static final int ITERATIONS = 10;
  private static final int CONTACTS_A_BODY = 12;

  /** A meeting slower than this many ticks of falling is a rest, and no collision. */
  private static final double RESTING_TICKS = 16;

  /** What touches something and is slower than this stands still. */
  private static final double CREEPING = 2e-3;

  private static final double MARGIN = 1e-3;

  private final SceneNode[] roots;
  private final FlatSceneGraph world;
  private final DynamicBody[] movers;
  private final Bvh moving;

  /**
   * For each of the world's items; null for one that bodies pass through, or that is part of one.
   */
  private final @Nullable KinematicBody[] obstacles;

  private final Contact[] contacts;
  private final int[] found;
  private final QueryRegion.BoxRegion region = new QueryRegion.BoxRegion();
  private final Vector3d point = new Vector3d();
  private final Vector3d up = new Vector3d();
  private int contactCount;
  private long revision = -1;
  private double hardestHit;

  /**
   * Creates the bodies of some things, and has them carry their like in the world that is drawn.
   */
  public PhysicsWorld(List<SceneNode> sceneNodes, FlatSceneGraph drawn) {
    roots = sceneNodes.toArray(SceneNode[]::new);
    world = new FlatSceneGraph(sceneNodes);
    Map<NodeInstance, DynamicBody> byPlace = new LinkedHashMap<>();
    for (int i = 0; i < world.all.size(); i++) {
      NodeInstance placed = world.all.get(i);
      if (placed.moves() && placed.equals(placed.body)) {
        DynamicBody mover = new DynamicBody(placed);
        byPlace.put(placed, mover);
        drawn.all.get(i).carriedTo = mover.position;
      }
    }
    obstacles = new KinematicBody[world.items.length];
    Map<TriangleMesh, TriangleTree> meshes = new HashMap<>();
    for (int i = 0; i < obstacles.length; i++) {
      NodeInstance item = world.items[i];
      if (item.moves()) {
        requireNonNull(byPlace.get(item.body)).items.add(item);
      } else if (!(item.form() instanceof MeshDrawable meshDrawable)) {
        obstacles[i] = new KinematicBody(item, null);
      } else if (item.body != null) {
        obstacles[i] =
            new KinematicBody(
                item, meshes.computeIfAbsent(meshDrawable.geometry(), TriangleTree::new));
      }
    }
    movers = byPlace.values().toArray(DynamicBody[]::new);
    moving = new Bvh(Arrays.stream(movers).map(mover -> mover.reach).toArray(BoundingBox[]::new));
    contacts =
        Stream.generate(Contact::new)
            .limit((long) CONTACTS_A_BODY * (movers.length + 4))
            .toArray(Contact[]::new);
    found = new int[Math.max(movers.length, obstacles.length)];
  }

  /** Puts every body where its inputs say. */
  public void start() {
    followThings();
    for (DynamicBody mover : movers) {
      mover.start();
    }
    rememberObstacles();
  }

  /** Moves on by a tick, and returns the number of collisions. */
  public int step(Vector3d gravity, double seconds) {
    boolean hasChanged = followThings();
    for (DynamicBody mover : movers) {
      mover.isTouching = false;
      mover.isSupported = false;
      mover.push.zero();
      mover.reach.clear();
      if (mover.isThere) {
        mover.velocity.fma(seconds, gravity);
        mover.position.add(mover.hull.offset, mover.hull.centre);
        mover.hull.bound(mover.reach, mover.stride(seconds) + MARGIN);
      }
    }
    moving.refit();
    contactCount = 0;
    for (int i = 0; i < movers.length; i++) {
      if (movers[i].isThere) {
        touchObstacles(movers[i], seconds);
        touchLaterBodies(i, seconds);
      }
    }
    int hits = solve(gravity, seconds);
    for (DynamicBody mover : movers) {
      move(mover, gravity, seconds);
    }
    if (hasChanged) {
      rememberObstacles();
    }
    return hits;
  }

  /** Returns whether any node has run since the last call. */
  private boolean followThings() {
    long latest = 0;
    for (SceneNode root : roots) {
      latest += root.revision;
    }
    if (latest == revision) {
      return false;
    }
    revision = latest;
    world.settle();
    for (DynamicBody mover : movers) {
      mover.fit();
    }
    for (KinematicBody obstacle : obstacles) {
      if (obstacle != null) {
        obstacle.follow();
      }
    }
    return true;
  }

  private void rememberObstacles() {
    for (KinematicBody obstacle : obstacles) {
      if (obstacle != null) {
        obstacle.remember();
      }
    }
  }

  private void touchObstacles(DynamicBody mover, double seconds) {
    int count = world.bvh.search(region.set(mover.reach, 0), found);
    double margin = mover.stride(seconds) + MARGIN;
    for (int i = 0; i < count && contactCount < contacts.length; i++) {
      KinematicBody obstacle = obstacles[found[i]];
      if (obstacle != null) {
        Contact contact = contacts[contactCount];
        double gap = mover.hull.gapTo(obstacle, margin, contact.normal, point);
        if (gap < margin) {
          obstacle.velocityAt(point, seconds, contact.drift);
          contacts[contactCount++].open(mover, null, obstacle.body, gap, seconds);
        }
      }
    }
  }

  private void touchLaterBodies(int index, double seconds) {
    int count = moving.search(region.set(movers[index].reach, 0), found);
    for (int i = 0; i < count && contactCount < contacts.length; i++) {
      if (found[i] > index) {
        // A ball finds its gap to any hull exactly, so it is the one that measures.
        boolean isTurned = !movers[index].hull.isBall();
        DynamicBody one = movers[isTurned ? found[i] : index];
        DynamicBody two = movers[isTurned ? index : found[i]];
        double margin = one.stride(seconds) + two.stride(seconds) + MARGIN;
        double gap = one.hull.gapTo(two.hull, margin, contacts[contactCount].normal, point);
        if (gap < margin) {
          contacts[contactCount++].open(one, two, two.body, gap, seconds);
        }
      }
    }
  }

  private int solve(Vector3d gravity, double seconds) {
    double restingSpeed = Math.max(RESTING_TICKS * gravity.length() * seconds, CREEPING);
    for (int i = 0; i < contactCount; i++) {
      contacts[i].aim(restingSpeed);
    }
    for (int round = 0; round < ITERATIONS; round++) {
      for (int i = 0; i < contactCount; i++) {
        contacts[i].solve();
      }
    }
    for (boolean spreads = gravity.normalize(-1, up).isFinite(); spreads; ) {
      spreads = false;
      for (int i = 0; i < contactCount; i++) {
        spreads |= contacts[i].support(up);
      }
    }
    int hits = 0;
    hardestHit = 0;
    for (int i = 0; i < contactCount; i++) {
      contacts[i].close();
      hits += contacts[i].hit > 0 ? 1 : 0;
      hardestHit = Math.max(hardestHit, contacts[i].hit);
    }
    return hits;
  }

  private static void move(DynamicBody mover, Vector3d gravity, double seconds) {
    if (!mover.isThere) {
      return;
    } else if (!mover.isTouching) {
      // The mean of the velocities before and after makes free flight an exact parabola.
      mover
          .position
          .fma(seconds, mover.velocity)
          .fma(-seconds * seconds / 2, gravity)
          .add(mover.push);
    } else if (mover.push.fma(seconds, mover.velocity).length() > CREEPING * seconds) {
      mover.position.add(mover.push);
    }
  }

  /** Returns the speed of the last tick's hardest collision. */
  public double hardestHit() {
    return hardestHit;
  }

  public Vector3d firstPosition() {
    return movers[0].position;
  }

  /** Saves or restores all state. */
  public void keep(Memory memory) {
    for (DynamicBody mover : movers) {
      mover.keep(memory);
    }
    for (KinematicBody obstacle : obstacles) {
      if (obstacle != null) {
        obstacle.keep(memory);
      }
    }
  }
}
