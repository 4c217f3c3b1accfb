package beatgraph.gfx.internal.scene.model.gltf;

import beatgraph.core.graph.Value;
import beatgraph.core.internal.text.Decimals;
import beatgraph.gfx.internal.scene.graph.BodySettings;
import beatgraph.gfx.internal.scene.model.Model;
import beatgraph.gfx.internal.scene.model.ProxyShape;
import beatgraph.gfx.internal.scene.sdf.SolidKind;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Reads the custom properties that make an object a shape or a body, and ignores the others. */
final class GltfExtras {
  private static final List<SolidKind> SOLIDS =
      Arrays.stream(SolidKind.values()).filter(solid -> solid != SolidKind.CUSTOM).toList();

  /** Blender turns a scene so that Y is up, but writes custom properties as they were typed. */
  private final boolean isZUp;

  GltfExtras(String generator) {
    isZUp = generator.toLowerCase(Locale.ROOT).contains("blender");
  }

  void read(GltfValue extras, Model.ModelNode modelNode) {
    if (!(extras.value() instanceof Value.Fields)) {
      return;
    }
    if (extras.get("shape").isPresent()) {
      Map<String, Double> parameters =
          ProxyShape.PARAMETERS.stream()
              .filter(name -> extras.get(name).isPresent())
              .collect(Collectors.toMap(name -> name, name -> extras.get(name).number()));
      modelNode.proxy = new ProxyShape(extras.get("shape").choice(SOLIDS), parameters);
    }
    boolean isBody =
        Stream.of("velocity", "mass", "restitution", "static")
            .anyMatch(name -> extras.get(name).isPresent());
    if (isBody || extras.get("friction").isPresent()) {
      boolean isGround = modelNode.proxy != null && modelNode.proxy.solid() == SolidKind.PLANE;
      BodySettings body = new BodySettings(isBody && !extras.get("static").flag() && !isGround);
      double[] velocity = extras.get("velocity").numbers(0, 0, 0);
      body.velocity.set(
          velocity[0], isZUp ? velocity[2] : velocity[1], isZUp ? -velocity[1] : velocity[2]);
      body.mass =
          within(extras.get("mass"), body.mass, BodySettings.LEAST_MASS, BodySettings.MOST_MASS);
      body.restitution = within(extras.get("restitution"), body.restitution, 0, 1);
      body.friction = within(extras.get("friction"), body.friction, 0, 10);
      modelNode.body = body;
    }
  }

  private static double within(GltfValue entry, double otherwise, double least, double most) {
    double number = entry.number(otherwise);
    if (number < least || number > most) {
      throw entry.error(
          entry.text()
              + " is out of range: "
              + Decimals.format(least)
              + " to "
              + Decimals.format(most));
    }
    return number;
  }
}
