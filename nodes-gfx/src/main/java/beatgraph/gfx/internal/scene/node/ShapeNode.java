package beatgraph.gfx.internal.scene.node;

import beatgraph.core.node.ChoiceIn;
import beatgraph.core.node.FileIn;
import beatgraph.core.node.NumberIn;
import beatgraph.core.node.Setup;
import beatgraph.core.node.VectorIn;
import beatgraph.gfx.internal.scene.graph.Material;
import beatgraph.gfx.internal.scene.sdf.PrimitiveField;
import beatgraph.gfx.internal.scene.sdf.SolidKind;
import org.jspecify.annotations.Nullable;

/** A solid, drawn by ray marching its distance field. */
public final class ShapeNode extends ObjectNode {
  private final ChoiceIn<SolidKind> kind =
      choice("kind", SolidKind.SPHERE)
          .setting()
          .help("Which solid. polyhedron is a gem, and custom takes a file.");
  private final TransformPorts transformPorts = new TransformPorts(inputs);
  private final MaterialPorts materialPorts = new MaterialPorts(inputs, 1);
  private final VectorIn size =
      vector("size", 1, 1, 1)
          .help(
              "Stretches the solid, but not its thickness, roundness or images. A round solid takes its radius from X.");
  private final NumberIn thickness =
      numberOrOff("thickness")
          .atLeast(0)
          .usually(0, 1)
          .help(
              "The thickness of a torus's tube, a frame's bars or a gyroid's walls. Each kind has its own default.");
  private final NumberIn roundness =
      numberOrOff("roundness")
          .atLeast(0)
          .usually(0, 1)
          .help("The radius of rounded edges, in place of the kind's own.");
  private final NumberIn angle =
      number("angle", PrimitiveField.ARC)
          .unit("rad")
          .range(0, Math.PI)
          .help("How far a cappedTorus reaches to each side.");
  private final NumberIn frequency =
      number("frequency", PrimitiveField.FREQUENCY)
          .range(0.01, 1000)
          .usually(1, 20)
          .help("How fine a gyroid is.");
  private final NumberIn faces =
      number("faces", PrimitiveField.FACES)
          .whole()
          .range(4, PrimitiveField.MOST_FACES)
          .help("The planes that cut a polyhedron.");
  private final NumberIn seed = number("seed", 0).usually(0, 100).help("Picks another polyhedron.");
  private final VectorIn parameters =
      vector("parameters", -0.2, 0.6, 0.2, 0.2)
          .help("A julia's constant, or what a custom shape's function is given.");
  private final FileIn file =
      file("file")
          .help(
              "GLSL that defines float shapeDistance(vec3 p, vec4 parameters). It makes the kind custom.");
  private final WarpPorts warpPorts = new WarpPorts(inputs);
  private final BodyPorts bodyPorts = new BodyPorts(inputs);

  private @Nullable PrimitiveField solid;

  @Override
  void build(Setup setup) {
    SolidKind which = file.isSet() && !kind.isSet() ? SolidKind.CUSTOM : kind.get();
    if ((which == SolidKind.CUSTOM) != file.isSet()) {
      setup.error(
          file,
          file.isSet() ? "only the kind custom takes a file" : "the kind custom needs a file");
      return;
    }
    PrimitiveField made =
        new PrimitiveField(
            which, faces.isConstant() ? (int) faces.get() : PrimitiveField.MOST_FACES);
    if (which == SolidKind.CUSTOM) {
      made.source = CustomShapeReader.read(setup, file).orElse(null);
      if (made.source == null) {
        return;
      }
    }
    solid = made;
    sceneNode.drawable = made;
    materialPorts.build(made.material());
    warpPorts.build(made);
    bodyPorts.build(sceneNode);
  }

  @Override
  void refresh() {
    PrimitiveField shape = solid;
    if (shape == null) {
      return;
    }
    transformPorts.apply(sceneNode);
    bodyPorts.apply(sceneNode);
    materialPorts.read();
    materialPorts.apply(Material.PLAIN, shape.material());
    shape.stretch(Math.abs(size.get(0)), Math.abs(size.get(1)), Math.abs(size.get(2)));
    NumberIn detail = shape.solid.isRounded() ? roundness : thickness;
    if (detail.isSet()) {
      shape.detail = detail.get();
    }
    switch (shape.solid) {
      case CAPPED_TORUS -> shape.more.x = angle.get();
      case GYROID -> shape.more.x = frequency.get();
      case POLYHEDRON -> shape.more.set(faces.get(), seed.get(), 0, 0);
      default ->
          shape.more.set(
              parameters.get(0), parameters.get(1), parameters.get(2), parameters.get(3));
    }
    warpPorts.apply(shape);
  }
}
