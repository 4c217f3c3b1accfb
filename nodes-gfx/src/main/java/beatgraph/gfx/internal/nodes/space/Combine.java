package beatgraph.gfx.internal.nodes.space;

import static java.util.Objects.requireNonNull;

import beatgraph.core.graph.Problem;
import beatgraph.core.node.ChoiceIn;
import beatgraph.core.node.ListIn;
import beatgraph.core.node.NumberIn;
import beatgraph.core.node.Setup;
import beatgraph.gfx.internal.field.Compound;
import beatgraph.gfx.internal.field.Field;
import beatgraph.gfx.internal.world.Thing;
import java.util.List;

/** Shapes that are joined, cut or intersected into one. */
public final class Combine extends ObjectNode {
  private final ListIn<Row> objects =
      list("objects", Row::new)
          .required()
          .help("Shapes, or other combinations. Each keeps its own material.");
  private final ChoiceIn<Compound.Operation> mode =
      choice("mode", Compound.Operation.UNION)
          .setting()
          .help("subtraction takes the others out of the first.");
  private final NumberIn smoothing =
      number("smoothing", 0)
          .range(0, 1000)
          .usually(0, 1)
          .help("The distance over which they flow into each other; 0 is sharp.");
  private final Placing placing = new Placing(inputs);
  private final Look look = new Look(inputs, 1);
  private final Warp warp = new Warp(inputs);
  private final Motion motion = new Motion(inputs);

  @Override
  void build(Setup setup) {
    List<Thing> parts = thingsOf(objects);
    if (parts.size() < objects.size()) {
      return; // A part is broken, and has said why.
    } else if (parts.isEmpty() || !parts.stream().allMatch(part -> part.form instanceof Field)) {
      setup.error(
          objects,
          "expected one or more shapes or combinations; meshes, groups and instances cannot be combined");
      return;
    }
    Compound compound = new Compound(mode.get(), parts.stream().map(Compound.Part::new).toList());
    if (compound.rows() > Field.MOST_ROWS) {
      setup.error(
          objects,
          "past the limit of 32 parts in one combination, where each 11 faces of a polyhedron count as one more");
      return;
    }
    if (parts.stream()
        .anyMatch(
            part -> part.body != null || !requireNonNull(part.form).material().images.isEmpty())) {
      setup.report(
          Problem.warning(
              setup.position(objects),
              setup.id()
                  + ": a part has no images and no body of its own; give them to the combination"));
    }
    thing.form = compound;
    look.build(compound.material());
    warp.build(compound);
    motion.build(thing);
  }

  @Override
  void refresh() {
    if (thing.form instanceof Compound compound) {
      placing.apply(thing);
      motion.apply(thing);
      look.read();
      look.applyOverParts(compound.material());
      compound.smoothing = smoothing.get();
      warp.apply(compound);
    }
  }
}
