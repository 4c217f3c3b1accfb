package beatgraph.gfx.internal.render;

import static java.util.Objects.requireNonNull;
import static org.lwjgl.opengl.GL11C.GL_RGBA8;
import static org.lwjgl.opengl.GL30C.GL_RG16F;

import beatgraph.core.node.ImageIn;
import beatgraph.gfx.internal.pass.Routine;
import beatgraph.gfx.internal.world.Material;
import beatgraph.gfx.internal.world.Placed;
import beatgraph.gfx.internal.world.Stage;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The graph's pictures that a stage shows: its sky, and its textures. */
final class Pictures {
  private static final int SKY_WIDTH = 512;
  private static final int LARGEST = 2048;

  /** One picture in one role. The sky has none. */
  record Use(ImageIn port, Material.@Nullable Role role) {
    List<Object> identity() {
      return List.of(requireNonNull(port.source()), role == Material.Role.BUMP, role == null);
    }
  }

  private final Stage stage;
  private final List<Use> uses;
  private final PictureCopy[] copies;
  private final Shader[] shaders;
  private final int[] textures;
  private final long[] revisions;

  /** Stands for this in the copies, which outlive it and must not keep its graph alive. */
  private final Object signature = new Object();

  /** Returns each use once, the sky first. */
  static List<Use> usesOf(Stage stage) {
    Map<Object, Use> uses = new LinkedHashMap<>();
    Consumer<Use> add = use -> uses.putIfAbsent(use.identity(), use);
    if (stage.skyImage != null) {
      add.accept(new Use(stage.skyImage, null));
    }
    for (Placed item : stage.world.items) {
      for (Map.Entry<Material.Role, Material.Image> each :
          item.form().material().images.entrySet()) {
        ImageIn port = each.getValue().port();
        if (port != null) {
          add.accept(new Use(port, each.getKey()));
        }
      }
    }
    return List.copyOf(uses.values());
  }

  Pictures(Stage stage, List<Use> uses, String owner, Routine.Store store, int height) {
    this.stage = stage;
    this.uses = uses;
    copies = new PictureCopy[uses.size()];
    shaders = new Shader[uses.size()];
    textures = new int[uses.size()];
    revisions = new long[uses.size()];
    int side = Math.min(LARGEST, Integer.highestOneBit(height * 3 / 2 + 1));
    for (int i = 0; i < copies.length; i++) {
      Material.Role role = uses.get(i).role();
      copies[i] =
          store.get(
              role == null
                  ? new PictureCopy.Of(owner, i, GL_RGBA8, SKY_WIDTH, SKY_WIDTH / 2)
                  : new PictureCopy.Of(
                      owner, i, role == Material.Role.BUMP ? GL_RG16F : GL_RGBA8, side, side));
      shaders[i] =
          store.get(
              role == null
                  ? Shader.Source.covering("sky.glsl")
                  : Shader.Source.covering("copy.glsl", role.name()));
    }
  }

  void feed(int slot, int texture, long revision) {
    textures[slot] = texture;
    revisions[slot] = revision;
  }

  /** Brings the copies up to date. */
  void update() {
    for (int i = 0; i < copies.length; i++) {
      long wrapping = uses.get(i).role() == null ? stage.sky.ordinal() : 0;
      copies[i].update(shaders[i], textures[i], signature, revisions[i] << 2 | wrapping);
    }
  }

  /** Returns the texture that is made of a picture. */
  int textureOf(ImageIn port, Material.Role role) {
    return copies[uses.stream().map(Use::identity).toList().indexOf(new Use(port, role).identity())]
        .texture();
  }

  /** Returns the sky's picture itself, or 0. */
  int sky() {
    return stage.skyImage == null ? 0 : textures[0];
  }

  /** Returns the sky as a panorama with mipmaps, or 0. */
  int panorama() {
    return stage.skyImage == null ? 0 : copies[0].texture();
  }
}
