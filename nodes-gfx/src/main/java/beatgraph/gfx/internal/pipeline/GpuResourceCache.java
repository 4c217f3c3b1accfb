package beatgraph.gfx.internal.pipeline;

import static java.util.Objects.requireNonNull;

import beatgraph.core.graph.GraphException;
import beatgraph.core.graph.Problem;
import beatgraph.gfx.internal.image.Bitmap;
import beatgraph.gfx.internal.pipeline.pass.CustomRenderer;
import beatgraph.gfx.internal.pipeline.pass.DataTexture;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The programs and textures of one context. They are found by content, so they outlive the nodes,
 * which are made afresh at each edit.
 */
final class GpuResourceCache {
  private final int width;
  private final int height;
  private final Map<FusedShaderKey, FusedProgram> programs = new HashMap<>();

  /** What has failed is not tried again at each frame. */
  private final Map<Object, GraphException> failures = new HashMap<>();

  private final TextureCache textures = new TextureCache();
  private final Map<CustomRenderer.ResourceKey<?>, CustomRenderer.GpuResource> tools =
      new HashMap<>();

  GpuResourceCache(int width, int height) {
    this.width = width;
    this.height = height;
  }

  /** Returns null if it does not compile: see {@link #problemsOf}. */
  @Nullable FusedProgram program(FusedShaderKey key) {
    return attempt(
        key,
        () -> programs.computeIfAbsent(key, missing -> new FusedProgram(missing, width, height)));
  }

  /** Returns 0 if the device cannot hold it. */
  int texture(Bitmap bitmap) {
    Integer texture = attempt(bitmap, () -> textures.of(bitmap));
    return texture == null ? 0 : texture;
  }

  void fetch(Bitmap bitmap) {
    textures.fetch(bitmap);
  }

  void followAssets() {
    textures.followAssets();
  }

  /**
   * Gets a routine ready; null if something that it needs cannot be made.
   *
   * @param used receives each need and bitmap, for {@link #keepOnly} and {@link #problemsOf}
   */
  CustomRenderer.@Nullable OpenRenderer open(CustomRenderer custom, Set<Object> used) {
    CustomRenderer.ResourceStore store =
        new CustomRenderer.ResourceStore() {
          @Override
          @SuppressWarnings("unchecked") // Equal needs are of one class.
          public <T extends CustomRenderer.GpuResource> T get(CustomRenderer.ResourceKey<T> need) {
            used.add(need);
            T tool =
                (T)
                    attempt(
                        need, () -> tools.computeIfAbsent(need, CustomRenderer.ResourceKey::make));
            if (tool == null) {
              throw requireNonNull(failures.get(need));
            }
            return tool;
          }

          @Override
          public int texture(Bitmap bitmap) {
            used.add(bitmap);
            return GpuResourceCache.this.texture(bitmap);
          }
        };
    try {
      return custom.open(store, width, height);
    } catch (GraphException keptAsFailure) {
      return null;
    }
  }

  /** Binds a table's texture, with its latest values. */
  void bind(DataTexture table) {
    textures.bind(table);
  }

  /** Returns why a recipe, a need or a bitmap is of no use; nothing if it is. */
  List<Problem> problemsOf(Object resource) {
    GraphException failure = failures.get(resource);
    return failure == null ? List.of() : failure.problems();
  }

  void forgetFailures() {
    failures.clear();
  }

  private <T> @Nullable T attempt(Object resource, Supplier<T> maker) {
    try {
      return failures.containsKey(resource) ? null : maker.get();
    } catch (GraphException failure) {
      failures.put(resource, failure);
      return null;
    }
  }

  /** Deletes all but these programs and tools, and the textures of these bitmaps and tables. */
  void keepOnly(Set<Object> used) {
    for (Iterator<FusedProgram> each = programs.values().iterator(); each.hasNext(); ) {
      FusedProgram program = each.next();
      if (!used.contains(program)) {
        program.delete();
        each.remove();
      }
    }
    for (CustomRenderer.ResourceKey<?> need : List.copyOf(tools.keySet())) {
      if (!used.contains(need)) {
        requireNonNull(tools.remove(need)).delete();
      }
    }
    textures.keepOnly(used);
  }

  int programCount() {
    return programs.size();
  }

  int textureCount() {
    return textures.size();
  }
}
