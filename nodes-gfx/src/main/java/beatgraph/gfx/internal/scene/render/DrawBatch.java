package beatgraph.gfx.internal.scene.render;

import static java.util.Objects.requireNonNull;
import static org.lwjgl.opengl.GL20C.glUniform4fv;
import static org.lwjgl.opengl.GL30C.glBindVertexArray;

import beatgraph.gfx.internal.pipeline.pass.CustomRenderer;
import beatgraph.gfx.internal.scene.graph.Drawable;
import beatgraph.gfx.internal.scene.graph.FlatSceneGraph;
import beatgraph.gfx.internal.scene.graph.Material;
import beatgraph.gfx.internal.scene.graph.MeshDrawable;
import beatgraph.gfx.internal.scene.graph.SceneNodeInstance;
import beatgraph.gfx.internal.scene.graph.Vec4Writer;
import beatgraph.gfx.internal.scene.sdf.DistanceField;
import beatgraph.gfx.internal.scene.sdf.FieldGlslWriter;
import beatgraph.gfx.internal.scene.sdf.SolidKind;
import java.nio.FloatBuffer;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.lwjgl.BufferUtils;

/** Items that one instanced draw call can draw: they share a shader, textures and uniforms. */
final class DrawBatch {
  /** The pass that a batch is drawn in. */
  enum BatchPurpose {
    SURFACE,
    SHADOW,
    OCCLUSION,
    WIRE
  }

  /** Null for meshes. */
  final @Nullable DistanceField field;

  private final FrameUploader uploader;
  private final @Nullable MeshBuffers mesh;
  private final Map<BatchPurpose, SceneShader> shaders = new EnumMap<>(BatchPurpose.class);
  private final TextureBinding[] bindings;
  private final FloatBuffer rows;

  /** The indexes of the items that are to be drawn next. */
  final int[] chosen;

  int chosenCount;

  private record TextureBinding(SceneShader.TextureUnit unit, int texture, int sampler) {}

  /** Returns a key that is equal for drawables that can share a batch. */
  static List<Object> keyOf(Drawable drawable) {
    Object shape =
        drawable instanceof DistanceField own
            ? (own.rows() > 0 ? own : FieldGlslWriter.of(own))
            : ((MeshDrawable) drawable).geometry();
    List<Object> key = new ArrayList<>(List.of(shape, macrosOf(drawable)));
    drawable.material().images.values().forEach(image -> key.add(image.identity()));
    return key;
  }

  DrawBatch(
      Drawable drawable,
      int size,
      Set<BatchPurpose> purposes,
      CustomRenderer.ResourceStore store,
      SceneTextures textures) {
    uploader = store.get(FrameUploader.KEY);
    uploader.reserve(size * FrameUploader.INSTANCE_ROWS);
    chosen = new int[size];
    field = drawable instanceof DistanceField own ? own : null;
    mesh =
        drawable instanceof MeshDrawable meshDrawable
            ? store.get(new MeshBuffers.MeshBuffersKey(meshDrawable.geometry(), uploader))
            : null;
    rows = BufferUtils.createFloatBuffer(field == null ? 0 : 4 * field.rows());
    for (BatchPurpose purpose : purposes) {
      SceneShader.SceneShaderKey source =
          field == null ? meshSource(drawable, purpose) : fieldSource(field, purpose);
      if (source != null) {
        shaders.put(purpose, store.get(source));
      }
    }
    bindings =
        drawable.material().images.entrySet().stream()
            .map(each -> bindingOf(each.getKey(), each.getValue(), store, textures))
            .toArray(TextureBinding[]::new);
  }

  private TextureBinding bindingOf(
      Material.TextureRole role,
      Material.MaterialTexture image,
      CustomRenderer.ResourceStore store,
      SceneTextures textures) {
    return new TextureBinding(
        SceneShader.TextureUnit.valueOf(role + "_MAP"),
        image.port() == null
            ? store.texture(requireNonNull(image.bitmap()))
            : textures.textureOf(image.port(), role),
        image.repeats() ? uploader.repeatSampler : uploader.clampSampler);
  }

  private static List<String> macrosOf(Drawable drawable) {
    Material material = drawable.material();
    List<String> macros =
        new ArrayList<>(
            drawable instanceof DistanceField own ? FieldGlslWriter.macrosOf(own) : List.of());
    material.images.keySet().forEach(role -> macros.add(role.name()));
    if (material.isGlobe) {
      macros.add("GLOBE");
    } else if (drawable instanceof MeshDrawable meshDrawable && meshDrawable.geometry().hasUv) {
      macros.add("UV");
      if (material.cutoff > 0 && material.images.containsKey(Material.TextureRole.COLOR)) {
        macros.add("HOLES");
      }
    }
    return macros;
  }

  private static SceneShader.@Nullable SceneShaderKey meshSource(
      Drawable drawable, BatchPurpose purpose) {
    List<String> own = macrosOf(drawable);
    List<String> macros =
        switch (purpose) {
          case SURFACE -> own;
          case SHADOW -> own.contains("HOLES") ? List.of("DEPTH", "HOLES") : List.of("DEPTH");
          case WIRE -> List.of("WIRE");
          case OCCLUSION -> null;
        };
    return macros == null
        ? null
        : new SceneShader.SceneShaderKey(macros, List.of("surface.glsl", "mesh.glsl"), null);
  }

  private static SceneShader.@Nullable SceneShaderKey fieldSource(
      DistanceField field, BatchPurpose purpose) {
    List<String> macros =
        purpose == BatchPurpose.SURFACE ? macrosOf(field) : FieldGlslWriter.macrosOf(field);
    List<String> resources =
        switch (purpose) {
          case SURFACE -> List.of("surface.glsl", "field.glsl", "shape.glsl");
          case SHADOW ->
              field.isPlain(SolidKind.PLANE) ? null : List.of("field.glsl", "shape-shadow.glsl");
          case OCCLUSION -> List.of("field.glsl", "shape-occlusion.glsl");
          case WIRE -> null;
        };
    return resources == null
        ? null
        : new SceneShader.SceneShaderKey(macros, resources, FieldGlslWriter.of(field));
  }

  /** Binds and returns the shader for a pass; null if these items are not drawn in it. */
  @Nullable SceneShader use(BatchPurpose purpose) {
    SceneShader shader = shaders.get(purpose);
    if (shader == null) {
      return null;
    }
    shader.use();
    for (TextureBinding binding : bindings) {
      binding.unit.bind(binding.texture, binding.sampler);
    }
    if (field != null && field.rows() > 0) {
      field.putRows(rows.clear());
      glUniform4fv(shader.location("rows"), rows.flip());
    }
    return shader;
  }

  /** Writes an instance with its material. */
  static void put(FloatBuffer into, SceneNodeInstance item, double reach) {
    Vec4Writer.put(into, item.toWorld);
    item.drawable().material().put(into, item.tint);
    putDrawable(into, item.drawable(), reach);
  }

  /** Writes the end of an instance: its field's parameters, and its bounds. */
  static void putDrawable(FloatBuffer into, Drawable drawable, double reach) {
    if (drawable instanceof DistanceField own) {
      own.put(into);
    } else {
      into.position(into.position() + 16);
    }
    Vec4Writer.put(
        into,
        drawable.bounds().centre,
        drawable instanceof DistanceField own ? own.stepScale() : 1);
    Vec4Writer.put(into, drawable.bounds().half, reach);
  }

  /** Draws the chosen items. */
  void drawChosen(FlatSceneGraph sceneGraph) {
    FloatBuffer into = uploader.start();
    for (int i = 0; i < chosenCount; i++) {
      put(into, sceneGraph.items[chosen[i]], 0);
    }
    draw(chosenCount);
  }

  /** Draws the instances that were written into the uploader's buffer. */
  void draw(int instances) {
    if (instances == 0) {
      return;
    }
    uploader.uploadVertices();
    if (mesh != null) {
      mesh.draw(instances);
      glBindVertexArray(uploader.emptyArray);
    } else {
      uploader.drawBoxes(instances);
    }
  }
}
