package beatgraph.gfx.internal.scene.physics;

import static java.util.Objects.requireNonNull;

import beatgraph.core.node.Memory;
import beatgraph.gfx.internal.scene.graph.BoundingBox;
import beatgraph.gfx.internal.scene.graph.Bvh;
import beatgraph.gfx.internal.scene.graph.FlatSceneGraph;
import beatgraph.gfx.internal.scene.graph.MeshDrawable;
import beatgraph.gfx.internal.scene.graph.QueryRegion;
import beatgraph.gfx.internal.scene.graph.SceneNode;
import beatgraph.gfx.internal.scene.graph.SceneNodeInstance;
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
 * Simulates a scene's bodies by sequential impulses. It has a {@link FlatSceneGraph} of its own, in
 * which only the inputs place objects, so nothing here depends on when pictures are drawn.
 */
public final class PhysicsWorld {
  private static final int ITERATIONS = 10;
  private static final int CONTACTS_A_BODY = 12;

  /** An impact slower than the speed after this many ticks of free fall is a resting contact. */
  private static final double RESTING_TICKS = 16;

  /** A body that touches something and is slower than this does not move. */
  private static final double SLEEP_SPEED = 2e-3;

  private static final double MARGIN = 1e-3;

  private final SceneNode[] roots;
  private final FlatSceneGraph sceneGraph;
  private final DynamicBody[] bodies;
  private final Bvh bodyBvh;

  /**
   * One for each item of the scene graph; null for one that bodies pass through, or that is part of
   * a body.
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
   * Creates the bodies of these scene nodes, and links each to its instance in the graph that is
   * drawn.
   */
  public PhysicsWorld(List<SceneNode> sceneNodes, FlatSceneGraph drawn) {
    roots = sceneNodes.toArray(SceneNode[]::new);
    sceneGraph = new FlatSceneGraph(sceneNodes);
    Map<SceneNodeInstance, DynamicBody> byInstance = new LinkedHashMap<>();
    for (int i = 0; i < sceneGraph.all.size(); i++) {
      SceneNodeInstance instance = sceneGraph.all.get(i);
      if (instance.isDynamic() && instance.equals(instance.body)) {
        DynamicBody body = new DynamicBody(instance);
        byInstance.put(instance, body);
        drawn.all.get(i).physicsPosition = body.position;
      }
    }
    obstacles = new KinematicBody[sceneGraph.items.length];
    Map<TriangleMesh, TriangleTree> meshes = new HashMap<>();
    for (int i = 0; i < obstacles.length; i++) {
      SceneNodeInstance item = sceneGraph.items[i];
      if (item.isDynamic()) {
        requireNonNull(byInstance.get(item.body)).items.add(item);
      } else if (!(item.drawable() instanceof MeshDrawable meshDrawable)) {
        obstacles[i] = new KinematicBody(item, null);
      } else if (item.body != null) {
        obstacles[i] =
            new KinematicBody(
                item, meshes.computeIfAbsent(meshDrawable.geometry(), TriangleTree::new));
      }
    }
    bodies = byInstance.values().toArray(DynamicBody[]::new);
    bodyBvh =
        new Bvh(Arrays.stream(bodies).map(body -> body.sweptBounds).toArray(BoundingBox[]::new));
    contacts =
        Stream.generate(Contact::new)
            .limit((long) CONTACTS_A_BODY * (bodies.length + 4))
            .toArray(Contact[]::new);
    found = new int[Math.max(bodies.length, obstacles.length)];
  }

  /** Resets every body to the position and velocity of its inputs. */
  public void start() {
    syncWithScene();
    for (DynamicBody body : bodies) {
      body.start();
    }
    saveObstacleTransforms();
  }

  /** Advances by a tick, and returns the number of collisions. */
  public int step(Vector3d gravity, double seconds) {
    boolean hasChanged = syncWithScene();
    for (DynamicBody body : bodies) {
      body.isTouching = false;
      body.isSupported = false;
      body.correction.zero();
      body.sweptBounds.clear();
      if (body.hasCollider) {
        body.velocity.fma(seconds, gravity);
        body.position.add(body.collider.offset, body.collider.centre);
        body.collider.bound(body.sweptBounds, body.travel(seconds) + MARGIN);
      }
    }
    bodyBvh.refit();
    contactCount = 0;
    for (int i = 0; i < bodies.length; i++) {
      if (bodies[i].hasCollider) {
        collideWithObstacles(bodies[i], seconds);
        collideWithLaterBodies(i, seconds);
      }
    }
    int hits = solve(gravity, seconds);
    for (DynamicBody body : bodies) {
      move(body, gravity, seconds);
    }
    if (hasChanged) {
      saveObstacleTransforms();
    }
    return hits;
  }

  /** Takes in changes of the scene nodes, and returns whether there were any. */
  private boolean syncWithScene() {
    long latest = 0;
    for (SceneNode root : roots) {
      latest += root.revision;
    }
    if (latest == revision) {
      return false;
    }
    revision = latest;
    sceneGraph.update();
    for (DynamicBody body : bodies) {
      body.fit();
    }
    for (KinematicBody obstacle : obstacles) {
      if (obstacle != null) {
        obstacle.updateTransform();
      }
    }
    return true;
  }

  private void saveObstacleTransforms() {
    for (KinematicBody obstacle : obstacles) {
      if (obstacle != null) {
        obstacle.saveTransform();
      }
    }
  }

  private void collideWithObstacles(DynamicBody body, double seconds) {
    int count = sceneGraph.bvh.search(region.set(body.sweptBounds, 0), found);
    double margin = body.travel(seconds) + MARGIN;
    for (int i = 0; i < count && contactCount < contacts.length; i++) {
      KinematicBody obstacle = obstacles[found[i]];
      if (obstacle != null) {
        Contact contact = contacts[contactCount];
        double gap = body.collider.gapTo(obstacle, margin, contact.normal, point);
        if (gap < margin) {
          obstacle.velocityAt(point, seconds, contact.obstacleVelocity);
          contacts[contactCount++].init(body, null, obstacle.settings, gap, seconds);
        }
      }
    }
  }

  private void collideWithLaterBodies(int index, double seconds) {
    int count = bodyBvh.search(region.set(bodies[index].sweptBounds, 0), found);
    for (int i = 0; i < count && contactCount < contacts.length; i++) {
      if (found[i] > index) {
        // A sphere finds its exact distance to any collider, so it is the one that measures.
        boolean isTurned = !bodies[index].collider.isBall();
        DynamicBody one = bodies[isTurned ? found[i] : index];
        DynamicBody two = bodies[isTurned ? index : found[i]];
        double margin = one.travel(seconds) + two.travel(seconds) + MARGIN;
        double gap = one.collider.gapTo(two.collider, margin, contacts[contactCount].normal, point);
        if (gap < margin) {
          contacts[contactCount++].init(one, two, two.settings, gap, seconds);
        }
      }
    }
  }

  private int solve(Vector3d gravity, double seconds) {
    double restingSpeed = Math.max(RESTING_TICKS * gravity.length() * seconds, SLEEP_SPEED);
    for (int i = 0; i < contactCount; i++) {
      contacts[i].applyRestitution(restingSpeed);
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
      contacts[i].correctPositions();
      hits += contacts[i].impactSpeed > 0 ? 1 : 0;
      hardestHit = Math.max(hardestHit, contacts[i].impactSpeed);
    }
    return hits;
  }

  private static void move(DynamicBody body, Vector3d gravity, double seconds) {
    if (!body.hasCollider) {
      return;
    } else if (!body.isTouching) {
      // The mean of the velocities before and after makes free flight an exact parabola.
      body.position
          .fma(seconds, body.velocity)
          .fma(-seconds * seconds / 2, gravity)
          .add(body.correction);
    } else if (body.correction.fma(seconds, body.velocity).length() > SLEEP_SPEED * seconds) {
      body.position.add(body.correction);
    }
  }

  /** Returns the speed of the last tick's hardest collision. */
  public double hardestHit() {
    return hardestHit;
  }

  public Vector3d firstPosition() {
    return bodies[0].position;
  }

  /** Saves or restores all state. */
  public void keep(Memory memory) {
    for (DynamicBody body : bodies) {
      body.keep(memory);
    }
    for (KinematicBody obstacle : obstacles) {
      if (obstacle != null) {
        obstacle.keep(memory);
      }
    }
  }
}
