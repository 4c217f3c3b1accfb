package beatgraph.gfx.internal.draw;

import static java.util.Objects.requireNonNull;
import static org.lwjgl.opengl.GL30C.GL_RGBA16F;
import static org.lwjgl.opengl.GL30C.GL_RGBA32F;

import beatgraph.core.node.Past;
import beatgraph.gfx.internal.pass.Sheet;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The textures that nodes own, and the frame that each node's memory stands at. */
final class Sheets {
  private static final long NEVER = Long.MIN_VALUE;

  private final Map<String, Owner> owners = new HashMap<>();

  /** One sheet's textures. It outlives edits, so it holds nothing that leads to a node. */
  static final class Page {
    Target current;
    @Nullable Target last;

    /** The signature of the step that drew it, and that step's revision then. */
    @Nullable Object writer;

    long revision;

    private final String name;
    private final boolean isFloat;
    private final int width;
    private final int height;

    private Page(Sheet sheet, int width, int height) {
      name = sheet.name();
      isFloat = sheet.isFloat();
      this.width = width;
      this.height = height;
      int format = sheet.isFloat() ? GL_RGBA32F : GL_RGBA16F;
      current = Target.create(format, width, height);
      last = sheet.past() == null ? null : Target.create(format, width, height);
      clear();
    }

    private boolean fits(Sheet other, int across, int up) {
      return width == across
          && height == up
          && isFloat == other.isFloat()
          && (last == null) == (other.past() == null);
    }

    private void clear() {
      writer = null;
      current.clear();
      if (last != null) {
        last.clear();
      }
    }

    private void turn() {
      if (last != null) {
        Target older = last;
        last = current;
        current = older;
        writer = null;
      }
    }

    private void delete() {
      current.delete();
      if (last != null) {
        last.delete();
      }
    }
  }

  private static final class Owner {
    final List<Page> pages = new ArrayList<>();
    long frame = NEVER;
  }

  /** Returns a sheet's textures at this size. A new size starts them afresh. */
  Page open(Sheet sheet, int width, int height) {
    Page page = find(sheet);
    if (page != null && page.fits(sheet, width, height)) {
      return page;
    }
    List<Page> pages = owner(sheet).pages;
    if (page != null) {
      pages.remove(page);
      page.delete();
    }
    pages.add(new Page(sheet, width, height));
    return pages.get(pages.size() - 1);
  }

  @Nullable Page find(Sheet sheet) {
    List<Page> pages = owner(sheet).pages;
    for (int i = 0; i < pages.size(); i++) {
      if (pages.get(i).name.equals(sheet.name())) {
        return pages.get(i);
      }
    }
    return null;
  }

  /** Returns the first frame that must be replayed before the present one can be drawn. */
  long firstMissing(Sheet sheet, Past past) {
    Owner owner = owner(sheet);
    long now = past.frame();
    long first = past.firstFrame();
    if (owner.frame < first || owner.frame > now) {
      owner.pages.forEach(Page::clear);
      owner.frame = NEVER;
    }
    return past.wantsReplay() ? Math.max(first, owner.frame + 1) : now;
  }

  /** Makes what was drawn last the last frame, unless the same frame is drawn again. */
  void advance(Sheet sheet, Past past) {
    Owner owner = owner(sheet);
    if (owner.frame != past.frame()) {
      for (int i = 0; i < owner.pages.size(); i++) {
        owner.pages.get(i).turn();
      }
    }
    owner.frame = past.frame();
  }

  /** Deletes the textures of all but these nodes. */
  void keepOnly(Set<String> ids) {
    for (String id : List.copyOf(owners.keySet())) {
      if (!ids.contains(id)) {
        requireNonNull(owners.remove(id)).pages.forEach(Page::delete);
      }
    }
  }

  private Owner owner(Sheet sheet) {
    return owners.computeIfAbsent(sheet.owner(), id -> new Owner());
  }
}
