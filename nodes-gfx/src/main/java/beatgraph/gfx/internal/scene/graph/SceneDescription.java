package beatgraph.gfx.internal.scene.graph;

import beatgraph.core.node.ImageIn;
import java.util.List;
import java.util.stream.Stream;
import org.joml.Vector3d;
import org.jspecify.annotations.Nullable;

/** All that one 3D picture shows. */
public final class SceneDescription {
  /** The most lamps that shine. */
  public static final int MOST_LAMPS = 16;

  /** The most lamps that cast shadows: the first that ask to. */
  public static final int MOST_SHADOWS = 3;

  /** How an image becomes a sky. */
  public enum SkyMapping {
    AROUND,
    PANORAMA,
    FLAT
  }

  /** What is drawn to show the scene's workings. */
  public enum DebugMode {
    OFF,
    WIREFRAME,
    NORMALS,
    BOXES,
    HIERARCHY,
    LIGHTS,
    ALL
  }

  public final FlatSceneGraph world;
  public final List<SceneLight> lights;

  /** The lamp that follows the camera, in a scene that was given none. */
  public final @Nullable SceneLight headlamp;

  /** The image that is the sky, if any. */
  public @Nullable ImageIn skyImage;

  /** The camera that was given, if any. */
  public @Nullable SceneCamera sceneCamera;

  public SkyMapping sky = SkyMapping.AROUND;
  public DebugMode debug = DebugMode.OFF;

  /** Linear, as the other colours are. */
  public final Vector3d background = new Vector3d();

  public double backgroundAlpha = 1;
  public final Vector3d ambient = new Vector3d();
  public double skyLight = 1;

  /** Settled before it is drawn, so that clear air costs nothing. */
  public boolean mayHaveFog;

  public double fog;
  public final Vector3d fogColor = new Vector3d();

  /** How far the fog has its own colour, and not that of the background. */
  public double fogAlpha;

  public double occlusion = 1;
  public double occlusionReach = 1;
  public boolean isAntialiased = true;

  /** The pixels drawn for each of the picture's, across and up. Settled before it is drawn. */
  public double sampling = 1;

  /** Creates a stage. It shows the given lamps, and then those that the things hold. */
  public SceneDescription(List<SceneNode> sceneNodes, List<SceneLight> given, boolean mayAddLamp) {
    world = new FlatSceneGraph(sceneNodes);
    List<SceneLight> all = Stream.concat(given.stream(), world.lights.stream()).toList();
    headlamp = all.isEmpty() && mayAddLamp ? new SceneLight() : null;
    lights = headlamp == null ? all.stream().limit(MOST_LAMPS).toList() : List.of(headlamp);
  }
}
