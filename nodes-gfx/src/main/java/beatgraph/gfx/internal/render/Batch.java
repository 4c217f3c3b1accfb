package beatgraph.gfx.internal.render;

import static java.util.Objects.requireNonNull;
import static org.lwjgl.opengl.GL33C.GL_CULL_FACE;
import static org.lwjgl.opengl.GL33C.GL_FRONT;
import static org.lwjgl.opengl.GL33C.GL_TRIANGLES;
import static org.lwjgl.opengl.GL33C.glBindVertexArray;
import static org.lwjgl.opengl.GL33C.glCullFace;
import static org.lwjgl.opengl.GL33C.glDisable;
import static org.lwjgl.opengl.GL33C.glDrawArraysInstanced;
import static org.lwjgl.opengl.GL33C.glEnable;
import static org.lwjgl.opengl.GL33C.glUniform4fv;

import beatgraph.gfx.internal.field.Field;
import beatgraph.gfx.internal.field.FieldCode;
import beatgraph.gfx.internal.field.Solid;
import beatgraph.gfx.internal.pass.Routine;
import beatgraph.gfx.internal.world.Floats;
import beatgraph.gfx.internal.world.Form;
import beatgraph.gfx.internal.world.Material;
import beatgraph.gfx.internal.world.Piece;
import beatgraph.gfx.internal.world.Placed;
import beatgraph.gfx.internal.world.World;
import java.nio.FloatBuffer;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.lwjgl.BufferUtils;

/** Items that one call can draw: they share their shader, their textures and any uniforms. */
final class Batch {
  /** What a batch is drawn for. */
  enum Job {
    SURFACE,
    SHADOW,
    OCCLUSION,
    WIRE
  }

  /** Null for meshes. */
  final @Nullable Field field;

  private final Feed feed;
  private final @Nullable MeshBuffers mesh;
  private final Map<Job, Shader> shaders = new EnumMap<>(Job.class);
  private final Binding[] bindings;
  private final FloatBuffer rows;

  /** The indexes of the items that are to be drawn next. */
  final int[] chosen;

  int chosenCount;

  private record Binding(Shader.Unit unit, int texture, int sampler) {}

  /** Returns what is equal for forms that can share a batch. */
  static List<Object> keyOf(Form form) {
    Object shape =
        form instanceof Field own ? (own.rows() > 0 ? own : FieldCode.of(own)) : ((Piece) form).geometry();
    List<Object> key = new ArrayList<>(List.of(shape, macrosOf(form)));
    form.material().images.values().forEach(image -> key.add(image.identity()));
    return key;
  }

  Batch(Form form, int size, Set<Job> jobs, Routine.Store store, Pictures pictures) {
    feed = store.get(Feed.NEED);
    feed.reserve(size * Feed.INSTANCE_ROWS);
    chosen = new int[size];
    field = form instanceof Field own ? own : null;
    mesh = form instanceof Piece piece ? store.get(new MeshBuffers.Of(piece.geometry(), feed)) : null;
    rows = BufferUtils.createFloatBuffer(field == null ? 0 : 4 * field.rows());
    for (Job job : jobs) {
      Shader.Source source = field == null ? meshSource(form, job) : fieldSource(field, job);
      if (source != null) {
        shaders.put(job, store.get(source));
      }
    }
    bindings =
        form.material().images.entrySet().stream()
            .map(each -> bindingOf(each.getKey(), each.getValue(), store, pictures))
            .toArray(Binding[]::new);
  }

  private Binding bindingOf(Material.Role role, Material.Image image, Routine.Store store, Pictures pictures) {
    return new Binding(
        Shader.Unit.valueOf(role + "_MAP"),
        image.port() == null ? store.texture(requireNonNull(image.bitmap())) : pictures.textureOf(image.port(), role),
        image.repeats() ? feed.tiling : feed.clamping);
  }

  private static List<String> macrosOf(Form form) {
    Material material = form.material();
    List<String> macros = new ArrayList<>(form instanceof Field own ? FieldCode.macrosOf(own) : List.of());
    material.images.keySet().forEach(role -> macros.add(role.name()));
    if (material.isGlobe) {
      macros.add("GLOBE");
    } else if (form instanceof Piece piece && piece.geometry().hasUv) {
      macros.add("UV");
      if (material.cutoff > 0 && material.images.containsKey(Material.Role.COLOR)) {
        macros.add("HOLES");
      }
    }
    return macros;
  }

  private static Shader.@Nullable Source meshSource(Form form, Job job) {
    List<String> own = macrosOf(form);
    List<String> macros =
        switch (job) {
          case SURFACE -> own;
          case SHADOW -> own.contains("HOLES") ? List.of("DEPTH", "HOLES") : List.of("DEPTH");
          case WIRE -> List.of("WIRE");
          case OCCLUSION -> null;
        };
    return macros == null ? null : new Shader.Source(macros, List.of("surface.glsl", "mesh.glsl"), null);
  }

  private static Shader.@Nullable Source fieldSource(Field field, Job job) {
    List<String> macros = job == Job.SURFACE ? macrosOf(field) : FieldCode.macrosOf(field);
    List<String> resources =
        switch (job) {
          case SURFACE -> List.of("surface.glsl", "field.glsl", "shape.glsl");
          case SHADOW -> field.isPlain(Solid.PLANE) ? null : List.of("field.glsl", "shape-shadow.glsl");
          case OCCLUSION -> List.of("field.glsl", "shape-occlusion.glsl");
          case WIRE -> null;
        };
    return resources == null ? null : new Shader.Source(macros, resources, FieldCode.of(field));
  }

  /** Returns the shader for a job, ready to draw; null if such items have no part in it. */
  @Nullable Shader use(Job job) {
    Shader shader = shaders.get(job);
    if (shader == null) {
      return null;
    }
    shader.use();
    for (Binding binding : bindings) {
      binding.unit.bind(binding.texture, binding.sampler);
    }
    if (field != null && field.rows() > 0) {
      field.putRows(rows.clear());
      glUniform4fv(shader.at("rows"), rows.flip());
    }
    return shader;
  }

  /** Writes an instance with its material. */
  static void put(FloatBuffer into, Placed item, double reach) {
    Floats.put(into, item.toWorld);
    item.form().material().put(into, item.tint);
    putForm(into, item.form(), reach);
  }

  /** Writes the end of an instance: the numbers of its field, and its box. */
  static void putForm(FloatBuffer into, Form form, double reach) {
    if (form instanceof Field own) {
      own.put(into);
    } else {
      into.position(into.position() + 16);
    }
    Floats.put(into, form.bounds().centre, form instanceof Field own ? own.pace() : 1);
    Floats.put(into, form.bounds().half, reach);
  }

  /** Draws the chosen items. */
  void drawChosen(World world) {
    FloatBuffer into = feed.start();
    for (int i = 0; i < chosenCount; i++) {
      put(into, world.items[chosen[i]], 0);
    }
    draw(chosenCount);
  }

  /** Draws the instances that were written into the feed. */
  void draw(int instances) {
    if (instances == 0) {
      return;
    }
    feed.sendStream();
    if (mesh != null) {
      mesh.draw(instances);
    } else {
      // A shape is drawn by the far faces of a box, which stay in view with the camera inside.
      glEnable(GL_CULL_FACE);
      glCullFace(GL_FRONT);
      glBindVertexArray(feed.cubeArray);
      glDrawArraysInstanced(GL_TRIANGLES, 0, 36, instances);
      glDisable(GL_CULL_FACE);
    }
    glBindVertexArray(feed.plainArray);
  }
}
