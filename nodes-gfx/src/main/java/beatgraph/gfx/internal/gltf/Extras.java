package beatgraph.gfx.internal.gltf;

import beatgraph.core.graph.Value;
import beatgraph.core.text.Numbers;
import beatgraph.gfx.internal.field.Solid;
import beatgraph.gfx.internal.model.Model;
import beatgraph.gfx.internal.model.StandIn;
import beatgraph.gfx.internal.world.Body;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Reads the custom properties that make an object a shape or a body. Others are not ours. */
final class Extras {
  private static final List<Solid> SOLIDS = Arrays.stream(Solid.values()).filter(solid -> solid != Solid.CUSTOM).toList();

  /** Blender turns a scene so that Y is up, but writes custom properties as they were typed. */
  private final boolean isZUp;

  Extras(String generator) {
    isZUp = generator.toLowerCase(Locale.ROOT).contains("blender");
  }

  void read(Entry extras, Model.Part part) {
    if (!(extras.value() instanceof Value.Fields)) {
      return;
    }
    if (extras.get("shape").isThere()) {
      Map<String, Double> numbers =
          StandIn.NUMBERS.stream().filter(name -> extras.get(name).isThere()).collect(Collectors.toMap(name -> name, name -> extras.get(name).number()));
      part.standIn = new StandIn(extras.get("shape").choice(SOLIDS), numbers);
    }
    boolean isBody = Stream.of("velocity", "mass", "restitution", "static").anyMatch(name -> extras.get(name).isThere());
    if (isBody || extras.get("friction").isThere()) {
      boolean isGround = part.standIn != null && part.standIn.solid() == Solid.PLANE;
      Body body = new Body(isBody && !extras.get("static").flag() && !isGround);
      double[] velocity = extras.get("velocity").numbers(0, 0, 0);
      body.velocity.set(velocity[0], isZUp ? velocity[2] : velocity[1], isZUp ? -velocity[1] : velocity[2]);
      body.mass = within(extras.get("mass"), body.mass, Body.LEAST_MASS, Body.MOST_MASS);
      body.restitution = within(extras.get("restitution"), body.restitution, 0, 1);
      body.friction = within(extras.get("friction"), body.friction, 0, 10);
      part.body = body;
    }
  }

  private static double within(Entry entry, double otherwise, double least, double most) {
    double number = entry.number(otherwise);
    if (number < least || number > most) {
      throw entry.error(entry.text() + " is out of range: " + Numbers.format(least) + " to " + Numbers.format(most));
    }
    return number;
  }
}
