package beatgraph.gfx.internal.scene.model.obj;

import beatgraph.core.graph.Problem;
import beatgraph.core.math.Maths;
import beatgraph.gfx.internal.scene.graph.Material;
import beatgraph.gfx.internal.scene.model.MeshMaterial;
import beatgraph.gfx.internal.scene.model.ModelFiles;
import de.javagl.obj.FloatTuple;
import de.javagl.obj.Mtl;
import de.javagl.obj.MtlReader;
import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.joml.Vector3d;
import org.jspecify.annotations.Nullable;

/** The materials of an MTL file, by name. Its colours are linear, as Blender writes them. */
record MtlFile(Map<String, MeshMaterial> meshMaterials, List<Problem> warnings) {
  private static final double BUMP_DEPTH = 0.02;

  static MtlFile read(Path path) throws IOException {
    try (MtlStatements statements = new MtlStatements(path, ModelFiles.bytesOf(path))) {
      List<Mtl> materials = MtlReader.read(statements);
      Map<String, MeshMaterial> meshMaterials = new LinkedHashMap<>();
      for (int i = 0; i < materials.size(); i++) {
        meshMaterials.putIfAbsent(
            materials.get(i).getName(), materialOf(materials.get(i), statements.maps.get(i)));
      }
      return new MtlFile(meshMaterials, statements.warnings);
    }
  }

  private static MeshMaterial materialOf(Mtl mtl, MtlStatements.TextureMaps maps) {
    Material material = new Material();
    set(material.color, mtl.getKd(), maps.textures.containsKey(Material.TextureRole.COLOR));
    set(material.emission, mtl.getKe(), maps.textures.containsKey(Material.TextureRole.EMISSION));
    if (mtl.getPr() != null) {
      material.roughness = Maths.clamp(mtl.getPr(), 0, 1);
    } else if (mtl.getNs() != null) {
      material.roughness = 1 - Math.sqrt(Maths.clamp(mtl.getNs() / 1000.0, 0, 1));
    }
    material.metalness = mtl.getPm() == null ? 0 : Maths.clamp(mtl.getPm(), 0, 1);
    material.tiling = maps.tiling;
    material.bumpDepth = BUMP_DEPTH * maps.bumpFactor;
    material.cutoff = maps.hasHoles ? 0.5 : 0;
    return new MeshMaterial(material, maps.textures);
  }

  /** Some programs write black where a map gives the colour. */
  private static void set(Vector3d color, @Nullable FloatTuple given, boolean hasMap) {
    if (given != null) {
      color.set(given.getX(), given.getY(), given.getZ()).max(new Vector3d());
    }
    if (hasMap && color.lengthSquared() == 0) {
      color.set(1);
    }
  }
}
