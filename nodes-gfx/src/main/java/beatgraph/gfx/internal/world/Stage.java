package beatgraph.gfx.internal.world;

import beatgraph.core.node.ImageIn;
import java.util.List;
import java.util.stream.Stream;
import org.joml.Vector3d;
import org.jspecify.annotations.Nullable;

/** All that one 3D picture shows. */
public final class Stage {
  /** The most lamps that shine. */
  public static final int MOST_LAMPS = 16;

  /** The most lamps that cast shadows: the first that ask to. */
  public static final int MOST_SHADOWS = 3;

  /** How an image becomes a sky. */
  public enum Sky {
    AROUND,
    PANORAMA,
    FLAT
  }

  /** What is drawn to show the scene's workings. */
  public enum Debug {
    OFF,
    WIREFRAME,
    NORMALS,
    BOXES,
    HIERARCHY,
    LIGHTS,
    ALL
  }

  public final World world;
  public final List<Lamp> lamps;

  /** The lamp that follows the camera, in a scene that was given none. */
  public final @Nullable Lamp headlamp;

  /** The image that is the sky, if any. */
  public @Nullable ImageIn skyImage;

  /** The camera that was given, if any. */
  public @Nullable Eye eye;

  public Sky sky = Sky.AROUND;
  public Debug debug = Debug.OFF;

  /** Linear, as the other colours are. */
  public final Vector3d background = new Vector3d();

  public double backgroundAlpha = 1;
  public final Vector3d ambient = new Vector3d();
  public double skyLight = 1;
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
  public Stage(List<Thing> things, List<Lamp> given, boolean mayAddLamp) {
    world = new World(things);
    List<Lamp> all = Stream.concat(given.stream(), world.lamps.stream()).toList();
    headlamp = all.isEmpty() && mayAddLamp ? new Lamp() : null;
    lamps = headlamp == null ? all.stream().limit(MOST_LAMPS).toList() : List.of(headlamp);
  }
}
