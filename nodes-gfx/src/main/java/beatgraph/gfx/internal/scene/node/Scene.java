package beatgraph.gfx.internal.scene.node;

import static java.util.Objects.requireNonNull;

import beatgraph.core.graph.Problem;
import beatgraph.core.math.Maths;
import beatgraph.core.node.ChoiceIn;
import beatgraph.core.node.Explorable;
import beatgraph.core.node.FlagIn;
import beatgraph.core.node.ImageIn;
import beatgraph.core.node.Kind;
import beatgraph.core.node.ListIn;
import beatgraph.core.node.Memory;
import beatgraph.core.node.NumberIn;
import beatgraph.core.node.NumberOut;
import beatgraph.core.node.PartIn;
import beatgraph.core.node.Picture;
import beatgraph.core.node.Ports;
import beatgraph.core.node.Setup;
import beatgraph.core.node.Stateful;
import beatgraph.core.node.TriggerIn;
import beatgraph.core.node.TriggerOut;
import beatgraph.core.node.VectorIn;
import beatgraph.core.node.VectorOut;
import beatgraph.gfx.internal.pipeline.pass.Pass;
import beatgraph.gfx.internal.pipeline.pass.PictureNode;
import beatgraph.gfx.internal.scene.graph.SceneCamera;
import beatgraph.gfx.internal.scene.graph.SceneDescription;
import beatgraph.gfx.internal.scene.graph.SceneLight;
import beatgraph.gfx.internal.scene.graph.SceneNode;
import beatgraph.gfx.internal.scene.graph.SceneNodeInstance;
import beatgraph.gfx.internal.scene.physics.PhysicsWorld;
import beatgraph.gfx.internal.scene.render.SceneView;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.joml.Vector3d;
import org.jspecify.annotations.Nullable;

/**
 * The 3D scene node: it draws shapes and meshes with one camera and one set of lights, and
 * simulates their bodies.
 */
public final class Scene extends PictureNode implements Stateful, Explorable {
  private static final class LightRow extends Ports {
    final PartIn<SceneLight> light =
        part("light", Kind.LIGHT, SceneLight.class).required().help("A light.");
  }

  private final PartIn<SceneCamera> camera =
      part("camera", Kind.CAMERA, SceneCamera.class)
          .help("The camera. The default is a model's own camera, or else one at [0, 0, 5].");
  private final ListIn<ObjectNode.ObjectRow> objects =
      list("objects", ObjectNode.ObjectRow::new).help("What it shows.");
  private final ListIn<LightRow> lights =
      list("lights", LightRow::new)
          .help(
              "Up to 16 lights, counting those in models. If there are none, a default light shines from the front.");
  private final VectorIn background =
      color("background", 0, 0, 0, 1)
          .help("A colour, or an image as the sky. Unless set, the picture so far shows behind.");
  private final ImageIn skyImage = background.orImage();
  private final ChoiceIn<SceneDescription.SkyMapping> sky =
      choice("sky", SceneDescription.SkyMapping.AROUND)
          .help(
              "How a background image is mapped: around repeats it along the horizon; panorama reads it as an equirectangular map; flat fixes it to the frame.");
  private final NumberIn skyLight =
      number("skyLight", 1)
          .range(0, 100)
          .usually(0, 2)
          .help("How much the background lights things and shows in reflections.");
  private final VectorIn ambient =
      color("ambient", 0.25, 0.26, 0.3, 1).help("Light from all round, most of it from above.");
  private final NumberIn fog =
      number("fog", 0)
          .range(0, 1000)
          .usually(0, 0.2)
          .help("The fog's density: it hides 63% at a distance of 1 / fog.");
  private final VectorIn fogColor =
      color("fogColor", 0.5, 0.5, 0.5, 1)
          .help("The fog's colour. Unless set, it is that of the background.");
  private final NumberIn occlusion =
      number("occlusion", 1).range(0, 10).usually(0, 3).help("How dark corners are.");
  private final NumberIn occlusionRange =
      number("occlusionRange", 1)
          .range(1e-3, 1e4)
          .usually(0.1, 4)
          .help("How far that darkness reaches.");
  private final FlagIn antialias = flag("antialias", true).help("Smooths the edges.");
  private final NumberIn sampling =
      number("sampling", 1)
          .range(0.25, 4)
          .setting()
          .help(
              "The samples for each pixel, across and up: 2 is finer and slower, 0.5 coarser and faster.");
  private final VectorIn gravity = vector("gravity", 0, -9.81, 0).help("What pulls the bodies.");
  private final TriggerIn reset = trigger("reset").help("Puts the bodies back at their start.");
  private final ChoiceIn<SceneDescription.DebugMode> debug =
      choice("debug", SceneDescription.DebugMode.OFF).help("Shows the scene's workings.");
  private final TriggerOut collision =
      triggerOut("collision").help("Fires when a body hits something.");
  private final NumberOut impact = numberOut("impact").help("The speed of the last collision.");
  private final VectorOut firstBody = vectorOut("firstBody", 3).help("Where the first body is.");

  private String id = "";
  private long revision;
  private @Nullable SceneDescription scene;
  private @Nullable PhysicsWorld physics;
  private @Nullable SceneView shown;
  private @Nullable SceneView explored;
  private final Vector3d pull = new Vector3d();

  /** Declares the ports. */
  public Scene() {
    intensity.help("The opacity.");
  }

  @Override
  public void prepare(Setup setup) {
    id = setup.id();
    List<SceneNode> sceneNodes = ObjectNode.sceneNodesOf(objects);
    List<SceneLight> wiredLights =
        IntStream.range(0, lights.size())
            .mapToObj(i -> lights.get(i).light.get())
            .filter(Objects::nonNull)
            .toList();
    SceneDescription made;
    try {
      made = new SceneDescription(sceneNodes, wiredLights, !lights.isSet());
    } catch (IllegalArgumentException tooMany) {
      setup.error(objects, String.valueOf(tooMany.getMessage()));
      return;
    }
    if (wiredLights.size() + made.sceneGraph.lights.size() > SceneDescription.MOST_LIGHTS) {
      setup.report(
          Problem.warning(
              setup.position(lights),
              id + ": only the first " + SceneDescription.MOST_LIGHTS + " lights shine"));
    }
    made.skyImage = skyImage.source() == null ? null : skyImage;
    made.mayHaveFog = fog.isSet();
    made.sampling = sampling.get();
    scene = made;
    physics =
        made.sceneGraph.all.stream().anyMatch(SceneNodeInstance::isDynamic)
            ? new PhysicsWorld(sceneNodes, made.sceneGraph)
            : null;
    shown = viewOf(made, id, debug.isSet());
  }

  private SceneView viewOf(SceneDescription of, String owner, boolean mayDebug) {
    return new SceneView(of, owner, in, intensity::get, () -> revision, this::readInputs, mayDebug);
  }

  @Override
  protected void refresh() {
    revision++;
  }

  /**
   * Reads the inputs. This is deferred until the picture is drawn, since ticks do not need them.
   */
  private void readInputs() {
    SceneDescription now = requireNonNull(scene);
    now.camera = camera.get();
    now.sky = sky.get();
    now.debug = debug.get();
    VectorPorts.readLinear(background, now.background);
    boolean isClear = !background.isSet() && hasInput();
    now.backgroundAlpha =
        now.skyImage != null ? 1 : isClear ? 0 : Maths.clamp(background.get(3), 0, 1);
    now.skyLight = skyLight.get();
    VectorPorts.readLinear(ambient, now.ambient);
    now.fog = fog.get();
    VectorPorts.readLinear(fogColor, now.fogColor);
    now.fogAlpha = fogColor.isSet() ? Maths.clamp(fogColor.get(3), 0, 1) : 0;
    now.occlusion = occlusion.get();
    now.occlusionReach = occlusionRange.get();
    now.isAntialiased = antialias.get();
  }

  @Override
  public boolean needsTicks() {
    return physics != null;
  }

  @Override
  public void start() {
    collision.setCount(0);
    impact.set(0);
    requireNonNull(physics).start();
    showFirstBody(physics);
  }

  @Override
  public void tick(double seconds) {
    PhysicsWorld bodies = requireNonNull(physics);
    if (reset.fired() > 0) {
      bodies.start();
    } else {
      for (int hits = bodies.step(VectorPorts.read(gravity, pull), seconds); hits > 0; hits--) {
        collision.fire();
        impact.set(bodies.hardestHit());
      }
    }
    showFirstBody(bodies);
  }

  private void showFirstBody(PhysicsWorld bodies) {
    for (int axis = 0; axis < 3; axis++) {
      firstBody.set(axis, bodies.firstPosition().get(axis));
    }
  }

  @Override
  public void keep(Memory memory) {
    if (physics != null) {
      physics.keep(memory);
    }
  }

  @Override
  public Picture from(Viewpoint viewpoint) {
    if (scene == null) {
      return this;
    } else if (explored == null) {
      explored = viewOf(scene, id + " explored", true);
    }
    explored.lookFrom(viewpoint);
    return explored.passes().get(0);
  }

  @Override
  protected List<Pass> passes() {
    return shown == null ? List.of() : shown.passes();
  }

  @Override
  protected @Nullable Picture drawnBy(int width, int height) {
    return shown == null ? in.get() : shown.passes().get(0);
  }

  @Override
  protected boolean isScene() {
    return true;
  }
}
