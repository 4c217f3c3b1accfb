package beatgraph.gfx.internal.draw;

import beatgraph.gfx.internal.pass.Bitmap;
import java.util.HashMap;
import java.util.Iterator;
import java.util.Map;
import java.util.Set;

/**
 * The programs and textures of one context. They are found by content, so they outlive the nodes,
 * which are made afresh at each edit.
 */
final class Resources {
  private final int width;
  private final int height;
  private final Map<Recipe, Program> programs = new HashMap<>();
  private final Textures textures = new Textures();

  Resources(int width, int height) {
    this.width = width;
    this.height = height;
  }

  Program program(Recipe recipe) {
    return programs.computeIfAbsent(recipe, key -> new Program(key, width, height));
  }

  int texture(Bitmap bitmap) {
    return textures.of(bitmap);
  }

  /** Deletes all but these programs, and the textures of these bitmaps. */
  void keepOnly(Set<Object> used) {
    for (Iterator<Program> each = programs.values().iterator(); each.hasNext(); ) {
      Program program = each.next();
      if (!used.contains(program)) {
        program.delete();
        each.remove();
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
