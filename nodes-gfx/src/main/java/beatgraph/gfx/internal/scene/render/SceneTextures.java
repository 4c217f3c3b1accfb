package beatgraph.gfx.internal.scene.render;

import static java.util.Objects.requireNonNull;
import static org.lwjgl.opengl.GL11C.GL_RGBA8;
import static org.lwjgl.opengl.GL30C.GL_RG16F;

import beatgraph.core.node.ImageIn;
import beatgraph.gfx.internal.pipeline.pass.CustomRenderer;
import beatgraph.gfx.internal.scene.graph.Material;
import beatgraph.gfx.internal.scene.graph.SceneDescription;
import beatgraph.gfx.internal.scene.graph.SceneNodeInstance;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The pictures of the graph that a scene uses as its sky and as textures. */
final class SceneTextures {
  private static final int SKY_WIDTH = 512;
  private static final int LARGEST = 2048;

  /** One picture in one role. The sky's role is null. */
  record TextureUse(ImageIn port, Material.@Nullable TextureRole role) {
    List<Object> identity() {
      return List.of(
          requireNonNull(port.source()), role == Material.TextureRole.BUMP, role == null);
    }
  }

  private final SceneDescription scene;
  private final List<TextureUse> uses;
  private final MipmappedPicture[] copies;
  private final SceneShader[] shaders;
  private final int[] textures;
  private final long[] revisions;

  /** Identifies this object to the copies, which outlive it and must not keep its graph alive. */
  private final Object signature = new Object();

  /** Returns each use once, the sky first. */
  static List<TextureUse> usesOf(SceneDescription scene) {
    Map<Object, TextureUse> uses = new LinkedHashMap<>();
    Consumer<TextureUse> add = use -> uses.putIfAbsent(use.identity(), use);
    if (scene.skyImage != null) {
      add.accept(new TextureUse(scene.skyImage, null));
    }
    for (SceneNodeInstance item : scene.sceneGraph.items) {
      for (Map.Entry<Material.TextureRole, Material.MaterialTexture> each :
          item.drawable().material().images.entrySet()) {
        ImageIn port = each.getValue().port();
        if (port != null) {
          add.accept(new TextureUse(port, each.getKey()));
        }
      }
    }
    return List.copyOf(uses.values());
  }

  SceneTextures(
      SceneDescription scene,
      List<TextureUse> uses,
      String owner,
      CustomRenderer.ResourceStore store,
      int height) {
    this.scene = scene;
    this.uses = uses;
    copies = new MipmappedPicture[uses.size()];
    shaders = new SceneShader[uses.size()];
    textures = new int[uses.size()];
    revisions = new long[uses.size()];
    int side = Math.min(LARGEST, Integer.highestOneBit(height * 3 / 2 + 1));
    for (int i = 0; i < copies.length; i++) {
      Material.TextureRole role = uses.get(i).role();
      copies[i] =
          store.get(
              role == null
                  ? new MipmappedPicture.MipmappedPictureKey(
                      owner, i, GL_RGBA8, SKY_WIDTH, SKY_WIDTH / 2)
                  : new MipmappedPicture.MipmappedPictureKey(
                      owner,
                      i,
                      role == Material.TextureRole.BUMP ? GL_RG16F : GL_RGBA8,
                      side,
                      side));
      shaders[i] =
          store.get(
              role == null
                  ? SceneShader.SceneShaderKey.fullScreen("sky.glsl")
                  : SceneShader.SceneShaderKey.fullScreen("copy.glsl", role.name()));
    }
  }

  void setInput(int slot, int texture, long revision) {
    textures[slot] = texture;
    revisions[slot] = revision;
  }

  /** Brings the copies up to date. */
  void update() {
    for (int i = 0; i < copies.length; i++) {
      long wrapping = uses.get(i).role() == null ? scene.sky.ordinal() : 0;
      copies[i].update(shaders[i], textures[i], signature, revisions[i] << 2 | wrapping);
    }
  }

  /** Returns the mipmapped copy of a picture. */
  int textureOf(ImageIn port, Material.TextureRole role) {
    return copies[
        uses.stream()
            .map(TextureUse::identity)
            .toList()
            .indexOf(new TextureUse(port, role).identity())]
        .texture();
  }

  /** Returns the sky's picture itself, or 0. */
  int sky() {
    return scene.skyImage == null ? 0 : textures[0];
  }

  /** Returns the sky as a panorama with mipmaps, or 0. */
  int panorama() {
    return scene.skyImage == null ? 0 : copies[0].texture();
  }
}
