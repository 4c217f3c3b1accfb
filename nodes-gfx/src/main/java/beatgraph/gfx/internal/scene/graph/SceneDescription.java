package beatgraph.gfx.internal.scene.graph;

import beatgraph.core.node.ImageIn;
import java.util.List;
import java.util.stream.Stream;
import org.joml.Vector3d;
import org.jspecify.annotations.Nullable;

/**
 * Everything needed to render one 3D picture: the scene graph, the lights, the camera and the sky.
 */
public final class SceneDescription {
  /** The limit on active lights. */
  public static final int MOST_LIGHTS = 16;

  /** The limit on lights that cast shadows. The first that have shadows switched on do. */
  public static final int MOST_SHADOWS = 3;

  /** How an image is mapped onto the sky. */
  public enum SkyMapping {
    AROUND,
    PANORAMA,
    FLAT
  }

  /** The debug overlays. */
  public enum DebugMode {
    OFF,
    WIREFRAME,
    NORMALS,
    BOXES,
    HIERARCHY,
    LIGHTS,
    ALL
  }

  public final FlatSceneGraph sceneGraph;
  public final List<SceneLight> lights;

  /** The light that follows the camera, in a scene that has no other. */
  public final @Nullable SceneLight headlight;

  /** The image that is the sky, if any. */
  public @Nullable ImageIn skyImage;

  /** The camera that was given, if any. */
  public @Nullable SceneCamera camera;

  public SkyMapping sky = SkyMapping.AROUND;
  public DebugMode debug = DebugMode.OFF;

  /** Linear, as the other colours are. */
  public final Vector3d background = new Vector3d();

  public double backgroundAlpha = 1;
  public final Vector3d ambient = new Vector3d();
  public double skyLight = 1;

  /** Set before the first draw, so that a scene without fog does not pay for it. */
  public boolean mayHaveFog;

  public double fog;
  public final Vector3d fogColor = new Vector3d();

  /** How much of the fog's colour is its own, and not the background's. */
  public double fogAlpha;

  public double occlusion = 1;
  public double occlusionReach = 1;
  public boolean isAntialiased = true;

  /** The samples for each output pixel, along each axis. Set before the first draw. */
  public double sampling = 1;

  /** Creates a description. The given lights come first, and then those in the scene graph. */
  public SceneDescription(
      List<SceneNode> sceneNodes, List<SceneLight> given, boolean mayAddHeadlight) {
    sceneGraph = new FlatSceneGraph(sceneNodes);
    List<SceneLight> all = Stream.concat(given.stream(), sceneGraph.lights.stream()).toList();
    headlight = all.isEmpty() && mayAddHeadlight ? new SceneLight() : null;
    lights = headlight == null ? all.stream().limit(MOST_LIGHTS).toList() : List.of(headlight);
  }
}
