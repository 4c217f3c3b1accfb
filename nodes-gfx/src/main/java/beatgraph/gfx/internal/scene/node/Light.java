package beatgraph.gfx.internal.scene.node;

import beatgraph.core.node.ChoiceIn;
import beatgraph.core.node.FlagIn;
import beatgraph.core.node.Kind;
import beatgraph.core.node.Node;
import beatgraph.core.node.NumberIn;
import beatgraph.core.node.PartOut;
import beatgraph.core.node.Setup;
import beatgraph.core.node.VectorIn;
import beatgraph.gfx.internal.scene.graph.SceneLight;
import org.joml.Vector3d;

/** A light for a scene. */
public final class Light extends Node {
  private final ChoiceIn<SceneLight.LightKind> kind =
      choice("kind", SceneLight.LightKind.DIRECTIONAL)
          .help("directional is a sun, which shines along the way from position to target.");
  private final VectorIn position = vector("position", 3, 5, 4).help("Where it is.");
  private final VectorIn target = vector("target", 0, 0, 0).help("What a sun or a spot points at.");
  private final VectorIn color = color("color", 1, 1, 1, 1).help("The colour of the light.");
  private final NumberIn intensity =
      number("intensity", 1)
          .range(0, 1e6)
          .usually(0, 5)
          .help("At 1, a matt surface that faces it shows its own colour.");
  private final NumberIn range =
      number("range", 10)
          .range(1e-3, 1e6)
          .usually(0.5, 30)
          .help("The distance from a point or a spot at which half its light is left.");
  private final NumberIn angle =
      number("angle", 0.5)
          .unit("rad")
          .range(0, Math.PI)
          .usually(0.05, 1.5)
          .help("From a spot's axis to its rim.");
  private final NumberIn feather =
      number("feather", 0.3).range(0, 1).help("The part of that angle over which it fades.");
  private final NumberIn softness =
      number("softness", 0.06)
          .range(0, 0.5)
          .help(
              "How far a shadow's edge blurs to each side, per unit of distance from the object that casts it.");
  private final FlagIn shadows =
      flag("shadows", true)
          .help("Whether it casts shadows. Only the first three lights with this switched on do.");
  private final PartOut<SceneLight> out =
      this.<SceneLight>partOut("light", Kind.LIGHT).help("For the lights of a scene.");
  private final SceneLight light = new SceneLight();

  @Override
  public void prepare(Setup setup) {
    out.set(light);
  }

  @Override
  public void update() {
    light.kind = kind.get();
    Vector3d direction =
        VectorPorts.read(target, light.worldDirection)
            .sub(VectorPorts.read(position, light.worldPosition));
    if (!direction.normalize().isFinite()) {
      direction.set(0, -1, 0);
    }
    VectorPorts.readLinear(color, light.color).mul(intensity.get());
    light.range = range.get();
    light.outer = angle.get();
    light.inner = angle.get() * (1 - feather.get());
    light.softness = softness.get();
    light.castsShadows = shadows.get();
    out.set(light);
  }
}
