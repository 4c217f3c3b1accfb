package beatgraph.gfx.internal.scene.node;

import beatgraph.core.internal.text.Messages;
import beatgraph.core.node.Clock;
import beatgraph.core.node.FileIn;
import beatgraph.core.node.FlagIn;
import beatgraph.core.node.NumberIn;
import beatgraph.core.node.Setup;
import beatgraph.core.node.TextIn;
import beatgraph.gfx.internal.scene.model.Model;
import beatgraph.gfx.internal.scene.model.ModelFiles;
import beatgraph.gfx.internal.scene.model.ModelInstance;
import java.util.List;
import org.joml.Vector3d;
import org.jspecify.annotations.Nullable;

/** A model from a file, with whatever cameras, lights, animation, shapes and bodies it holds. */
public final class Mesh extends ObjectNode {
  private final FileIn file =
      file("file").required().help("An OBJ or glTF 2.0 file: .obj, .gltf or .glb.");
  private final FlagIn fit = flag("fit", false).setting().help("Centres it in the unit sphere.");
  private final TransformPorts transformPorts = new TransformPorts(inputs);
  private final MaterialPorts materialPorts = new MaterialPorts(inputs, 1);
  private final NumberIn time =
      numberOrOff("time")
          .unit("s")
          .usually(0, 10)
          .help("The moment of its animation. Unless set, it plays.");
  private final FlagIn loop =
      flag("loop", true).help("Repeats the animation. Otherwise the ends hold.");
  private final TextIn camera =
      text("camera", "")
          .setting()
          .help(
              "The name of the file's camera that a scene without one takes. Unless set, the first.");
  private final NumberIn lights =
      number("lights", 1)
          .range(0, 1e6)
          .usually(0, 4)
          .help("Scales the file's lights. A constant 0 leaves them out.");
  private final BodyPorts bodyPorts = new BodyPorts(inputs);

  private final Vector3d scale = new Vector3d();
  private @Nullable ModelInstance instance;
  private @Nullable Clock clock;

  @Override
  void build(Setup setup) {
    Model model = ModelLoader.read(setup, file).orElse(null);
    if (model == null) {
      return;
    }
    List<String> cameras = model.cameraNames();
    if (camera.isSet() && cameras.stream().noneMatch(camera.get()::equalsIgnoreCase)) {
      setup.error(camera, Messages.unknown("camera", camera.get(), cameras));
    }
    ModelInstance made =
        new ModelInstance(
            model, new ModelFiles(setup), camera.get(), !lights.isConstant() || lights.get() > 0);
    if (fit.get()) {
      made.fit();
    }
    made.overrides.forEach(override -> materialPorts.build(override.shown()));
    clock = model.duration() > 0 && !time.isSet() ? clock() : null;
    sceneNode.children.add(made.root);
    bodyPorts.build(sceneNode);
    instance = made;
  }

  @Override
  void refresh() {
    if (instance == null) {
      return;
    }
    transformPorts.apply(sceneNode);
    bodyPorts.apply(sceneNode);
    materialPorts.read();
    for (int i = 0; i < instance.overrides.size(); i++) {
      materialPorts.apply(instance.overrides.get(i).own(), instance.overrides.get(i).shown());
    }
    instance.pose(clock == null ? time.get() : clock.seconds(), loop.get());
    instance.setLightIntensity(
        lights.get(), sceneNode.local.getScale(scale).get(scale.maxComponent()));
  }
}
