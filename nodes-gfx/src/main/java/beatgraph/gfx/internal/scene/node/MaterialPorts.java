package beatgraph.gfx.internal.scene.node;

import beatgraph.core.node.ChoiceIn;
import beatgraph.core.node.ImageIn;
import beatgraph.core.node.NumberIn;
import beatgraph.core.node.VectorIn;
import beatgraph.gfx.internal.scene.graph.Material;
import org.joml.Vector3d;

/** The inputs that set an object's material. */
final class MaterialPorts {
  private enum TextureMapping {
    BOX,
    GLOBE
  }

  private final VectorIn color;
  private final NumberIn metalness;
  private final NumberIn roughness;
  private final NumberIn emission;
  private final VectorIn emissionColor;
  private final ImageIn texture;
  private final ImageIn bump;
  private final NumberIn bumpDepth;
  private final NumberIn tiling;
  private final ChoiceIn<TextureMapping> mapping;
  private final Vector3d paint = new Vector3d();
  private final Vector3d glow = new Vector3d();
  private boolean isRead;

  MaterialPorts(ObjectNode.PortDeclarer inputs, double grey) {
    color =
        inputs.color("color", grey).help("Its colour, which multiplies any that it has already.");
    metalness = inputs.number("metalness", 0).range(0, 1).help("0 is paint, and 1 is metal.");
    roughness = inputs.number("roughness", 0.5).range(0, 1).help("0 is polished, and 1 is matt.");
    emission =
        inputs
            .number("emission", 0)
            .range(0, 1000)
            .usually(0, 4)
            .help("How brightly it glows. At 1 it shows its colour in the dark.");
    emissionColor =
        inputs.color("emissionColor", 1).help("The colour of the glow. Unless set, it is its own.");
    texture = inputs.image("texture").help("An image that multiplies its colour.");
    bump = inputs.image("bump").help("An image whose brightness is the height of bumps.");
    bumpDepth =
        inputs
            .number("bumpDepth", 0.05)
            .range(-10, 10)
            .usually(0, 0.3)
            .help("The height of the bumps, at scale 1.");
    tiling =
        inputs
            .number("tiling", 1)
            .range(1e-4, 10_000)
            .usually(0.1, 8)
            .help("How often the images repeat across it.");
    mapping =
        inputs
            .choice("mapping", TextureMapping.BOX)
            .setting()
            .help(
                "box lays images on from six sides, or by a mesh's own coordinates; globe wraps them round.");
  }

  /** Gives a material the images that are wired. */
  void build(Material material) {
    if (texture.source() != null) {
      material.images.put(
          Material.TextureRole.COLOR, new Material.MaterialTexture(texture, null, true));
    }
    if (bump.source() != null) {
      material.images.put(
          Material.TextureRole.BUMP, new Material.MaterialTexture(bump, null, true));
    }
    material.isGlobe = mapping.get() == TextureMapping.GLOBE;
  }

  /** Reads the colours. Call it before {@link #apply}. */
  void read() {
    if (!isRead || !color.isConstant() || !emissionColor.isConstant()) {
      isRead = true;
      VectorPorts.readLinear(color, paint);
      VectorPorts.readLinear(emissionColor, glow);
    }
  }

  /** Sets a material to the object's own, as modified by the inputs. */
  void apply(Material own, Material into) {
    own.color.mul(paint, into.color);
    own.emission.fma(emissionColor.isSet() ? emission.get() : 0, glow, into.emission);
    into.selfGlow = emissionColor.isSet() ? 0 : emission.get();
    into.metalness = metalness.isSet() ? metalness.get() : own.metalness;
    into.roughness = roughness.isSet() ? roughness.get() : own.roughness;
    into.tiling = own.tiling * tiling.get();
    into.bumpDepth = bumpDepth.isSet() || bump.source() != null ? bumpDepth.get() : own.bumpDepth;
    into.cutoff = own.cutoff;
  }

  /** Sets the material that {@code dress} in the shaders applies over a compound's operands. */
  void applyOverOperands(Material into) {
    apply(Material.PLAIN, into);
    into.metalness = metalness.isSet() ? metalness.get() : -1;
    into.roughness = roughness.isSet() ? roughness.get() : -1;
  }
}
