package beatgraph.gfx.internal.scene.node;

import static java.util.Objects.requireNonNull;

import beatgraph.core.graph.Problem;
import beatgraph.core.node.ChoiceIn;
import beatgraph.core.node.ListIn;
import beatgraph.core.node.NumberIn;
import beatgraph.core.node.Setup;
import beatgraph.gfx.internal.scene.graph.SceneNode;
import beatgraph.gfx.internal.scene.sdf.CompoundField;
import beatgraph.gfx.internal.scene.sdf.DistanceField;
import java.util.List;

/** Shapes that are joined, cut or intersected into one. */
public final class Combine extends ObjectNode {
  private final ListIn<ObjectRow> objects =
      list("objects", ObjectRow::new)
          .required()
          .help("Shapes, or other combinations. Each keeps its own material.");
  private final ChoiceIn<CompoundField.CsgOperation> mode =
      choice("mode", CompoundField.CsgOperation.UNION)
          .setting()
          .help("subtraction takes the others out of the first.");
  private final NumberIn smoothing =
      number("smoothing", 0)
          .range(0, 1000)
          .usually(0, 1)
          .help("The distance over which they flow into each other; 0 is sharp.");
  private final TransformPorts transformPorts = new TransformPorts(inputs);
  private final MaterialPorts materialPorts = new MaterialPorts(inputs, 1);
  private final WarpPorts warpPorts = new WarpPorts(inputs);
  private final BodyPorts bodyPorts = new BodyPorts(inputs);

  @Override
  void build(Setup setup) {
    List<SceneNode> operands = sceneNodesOf(objects);
    if (operands.size() < objects.size()) {
      return; // An operand is broken, and has reported why.
    } else if (operands.isEmpty()
        || !operands.stream().allMatch(operand -> operand.drawable instanceof DistanceField)) {
      setup.error(
          objects,
          "expected one or more shapes or combinations; meshes, groups and instances cannot be combined");
      return;
    }
    CompoundField compound =
        new CompoundField(
            mode.get(), operands.stream().map(CompoundField.CsgOperand::new).toList());
    if (compound.rows() > DistanceField.MOST_ROWS) {
      setup.error(
          objects,
          "past the limit of 32 parts in one combination, where each 11 faces of a polyhedron count as one more");
      return;
    }
    if (operands.stream()
        .anyMatch(
            operand ->
                operand.body != null
                    || !requireNonNull(operand.drawable).material().images.isEmpty())) {
      setup.report(
          Problem.warning(
              setup.position(objects),
              setup.id()
                  + ": a part has no images and no body of its own; give them to the combination"));
    }
    sceneNode.drawable = compound;
    materialPorts.build(compound.material());
    warpPorts.build(compound);
    bodyPorts.build(sceneNode);
  }

  @Override
  void refresh() {
    if (sceneNode.drawable instanceof CompoundField compound) {
      transformPorts.apply(sceneNode);
      bodyPorts.apply(sceneNode);
      materialPorts.read();
      materialPorts.applyOverOperands(compound.material());
      compound.smoothing = smoothing.get();
      warpPorts.apply(compound);
    }
  }
}
