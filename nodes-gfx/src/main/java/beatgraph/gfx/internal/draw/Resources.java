package beatgraph.gfx.internal.draw;

import static java.util.Objects.requireNonNull;

import beatgraph.core.graph.GraphException;
import beatgraph.core.graph.Problem;
import beatgraph.gfx.internal.pass.Bitmap;
import beatgraph.gfx.internal.pass.Routine;
import beatgraph.gfx.internal.pass.Table;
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
final class Resources {
  private final int width;
  private final int height;
  private final Map<Recipe, Program> programs = new HashMap<>();

  /** What has failed is not tried again at each frame. */
  private final Map<Object, GraphException> failures = new HashMap<>();

  private final Textures textures = new Textures();
  private final Map<Routine.Need<?>, Routine.Tool> tools = new HashMap<>();

  Resources(int width, int height) {
    this.width = width;
    this.height = height;
  }

  /** Returns null if it does not compile: see {@link #problemsOf}. */
  @Nullable Program program(Recipe recipe) {
    return attempt(
        recipe, () -> programs.computeIfAbsent(recipe, key -> new Program(key, width, height)));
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
  Routine.@Nullable Run open(Routine routine, Set<Object> used) {
    Routine.Store store =
        new Routine.Store() {
          @Override
          @SuppressWarnings("unchecked") // Equal needs are of one class.
          public <T extends Routine.Tool> T get(Routine.Need<T> need) {
            used.add(need);
            T tool = (T) attempt(need, () -> tools.computeIfAbsent(need, Routine.Need::make));
            if (tool == null) {
              throw requireNonNull(failures.get(need));
            }
            return tool;
          }

          @Override
          public int texture(Bitmap bitmap) {
            used.add(bitmap);
            return Resources.this.texture(bitmap);
          }
        };
    try {
      return routine.open(store, width, height);
    } catch (GraphException keptAsFailure) {
      return null;
    }
  }

  /** Binds a table's texture, with its latest values. */
  void bind(Table table) {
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
    for (Iterator<Program> each = programs.values().iterator(); each.hasNext(); ) {
      Program program = each.next();
      if (!used.contains(program)) {
        program.delete();
        each.remove();
      }
    }
    for (Routine.Need<?> need : List.copyOf(tools.keySet())) {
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
