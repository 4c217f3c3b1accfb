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
 * The programs, textures and other GPU resources of one context. They are keyed by content, so they
 * outlive the nodes, which are recreated at each edit.
 */
final class GpuResourceCache {
  private final int width;
  private final int height;
  private final Map<FusedShaderKey, FusedProgram> programs = new HashMap<>();

  /** Remembered so that a failure is not retried at each frame. */
  private final Map<Object, GraphException> failures = new HashMap<>();

  private final TextureCache textures = new TextureCache();
  private final Map<CustomRenderer.ResourceKey<?>, CustomRenderer.GpuResource> customResources =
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

  /** Returns 0 if the GPU cannot hold it. */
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
   * Prepares a custom renderer; null if one of its resources cannot be created.
   *
   * @param used receives each resource key and bitmap, for {@link #keepOnly} and {@link
   *     #problemsOf}
   */
  CustomRenderer.@Nullable PreparedRenderer open(CustomRenderer custom, Set<Object> used) {
    CustomRenderer.ResourceStore store =
        new CustomRenderer.ResourceStore() {
          @Override
          @SuppressWarnings("unchecked") // Equal keys make resources of the same class.
          public <T extends CustomRenderer.GpuResource> T get(CustomRenderer.ResourceKey<T> key) {
            used.add(key);
            T resource =
                (T)
                    attempt(
                        key,
                        () ->
                            customResources.computeIfAbsent(key, CustomRenderer.ResourceKey::make));
            if (resource == null) {
              throw requireNonNull(failures.get(key));
            }
            return resource;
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

  /** Binds a data texture, with its latest values. */
  void bind(DataTexture table) {
    textures.bind(table);
  }

  /** Returns why a shader key, a resource key or a bitmap failed; empty if it did not. */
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

  /** Deletes every program, custom resource and texture that is not in the set. */
  void keepOnly(Set<Object> used) {
    for (Iterator<FusedProgram> each = programs.values().iterator(); each.hasNext(); ) {
      FusedProgram program = each.next();
      if (!used.contains(program)) {
        program.delete();
        each.remove();
      }
    }
    for (CustomRenderer.ResourceKey<?> key : List.copyOf(customResources.keySet())) {
      if (!used.contains(key)) {
        requireNonNull(customResources.remove(key)).delete();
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
