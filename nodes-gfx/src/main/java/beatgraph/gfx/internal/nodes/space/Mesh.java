package beatgraph.gfx.internal.nodes.space;

import beatgraph.core.node.Clock;
import beatgraph.core.node.FileIn;
import beatgraph.core.node.FlagIn;
import beatgraph.core.node.NumberIn;
import beatgraph.core.node.Setup;
import beatgraph.core.node.TextIn;
import beatgraph.core.text.Words;
import beatgraph.gfx.internal.model.Model;
import beatgraph.gfx.internal.model.ModelFiles;
import beatgraph.gfx.internal.model.Rig;
import java.util.List;
import org.joml.Vector3d;
import org.jspecify.annotations.Nullable;

/** A model from a file, with whatever cameras, lights, animation, shapes and bodies it holds. */
public final class Mesh extends ObjectNode {
  private final FileIn file =
      file("file").required().help("An OBJ or glTF 2.0 file: .obj, .gltf or .glb.");
  private final FlagIn fit = flag("fit", false).setting().help("Centres it in the unit sphere.");
  private final Placing placing = new Placing(inputs);
  private final Look look = new Look(inputs, 1);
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
  private final Motion motion = new Motion(inputs);

  private final Vector3d scale = new Vector3d();
  private @Nullable Rig rig;
  private @Nullable Clock clock;

  @Override
  void build(Setup setup) {
    Model model = Models.read(setup, file).orElse(null);
    if (model == null) {
      return;
    }
    List<String> cameras = model.cameraNames();
    if (camera.isSet() && cameras.stream().noneMatch(camera.get()::equalsIgnoreCase)) {
      setup.error(camera, Words.unknown("camera", camera.get(), cameras));
    }
    Rig made =
        new Rig(
            model, new ModelFiles(setup), camera.get(), !lights.isConstant() || lights.get() > 0);
    if (fit.get()) {
      made.fit();
    }
    made.skins.forEach(skin -> look.build(skin.shown()));
    clock = model.duration() > 0 && !time.isSet() ? clock() : null;
    thing.children.add(made.root);
    motion.build(thing);
    rig = made;
  }

  @Override
  void refresh() {
    if (rig == null) {
      return;
    }
    placing.apply(thing);
    motion.apply(thing);
    look.read();
    for (int i = 0; i < rig.skins.size(); i++) {
      look.apply(rig.skins.get(i).own(), rig.skins.get(i).shown());
    }
    rig.pose(clock == null ? time.get() : clock.seconds(), loop.get());
    rig.shine(lights.get(), thing.local.getScale(scale).get(scale.maxComponent()));
  }
}
