package beatgraph.gfx.internal.scene.render;

import beatgraph.gfx.internal.pipeline.pass.CustomRenderer;
import beatgraph.gfx.internal.scene.graph.Drawable;
import beatgraph.gfx.internal.scene.graph.FlatSceneGraph;
import beatgraph.gfx.internal.scene.graph.QueryRegion;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.joml.Matrix4d;

/** The items of a scene graph, grouped into batches. */
final class DrawBatches {
  /** Mesh batches come first. */
  final DrawBatch[] all;

  private final FlatSceneGraph sceneGraph;
  private final DrawBatch[] byItem;
  private final int[] found;
  private final QueryRegion.Frustum frustum = new QueryRegion.Frustum();

  DrawBatches(
      FlatSceneGraph sceneGraph,
      Set<DrawBatch.BatchPurpose> purposes,
      CustomRenderer.ResourceStore store,
      SceneTextures textures) {
    this.sceneGraph = sceneGraph;
    byItem = new DrawBatch[sceneGraph.items.length];
    found = new int[byItem.length];
    Map<Drawable, List<Object>> keys = new HashMap<>();
    Map<List<Object>, List<Integer>> groups = new LinkedHashMap<>();
    for (int i = 0; i < byItem.length; i++) {
      List<Object> key = keys.computeIfAbsent(sceneGraph.items[i].drawable(), DrawBatch::keyOf);
      groups.computeIfAbsent(key, first -> new ArrayList<>()).add(i);
    }
    List<DrawBatch> batches = new ArrayList<>();
    for (List<Integer> group : groups.values()) {
      DrawBatch batch =
          new DrawBatch(
              sceneGraph.items[group.get(0)].drawable(), group.size(), purposes, store, textures);
      group.forEach(item -> byItem[item] = batch);
      batches.add(batch);
    }
    batches.sort(Comparator.comparing(batch -> batch.field != null));
    all = batches.toArray(DrawBatch[]::new);
  }

  boolean hasMeshes() {
    return all.length > 0 && all[0].field == null;
  }

  /** Frustum culling: each batch chooses its items within a view. */
  void chooseIn(Matrix4d toClip) {
    choose(frustum.set(toClip));
  }

  /** Has each batch choose its items within a region. */
  void choose(QueryRegion region) {
    for (DrawBatch batch : all) {
      batch.chosenCount = 0;
    }
    int count = sceneGraph.bvh.search(region, found);
    for (int i = 0; i < count; i++) {
      DrawBatch batch = byItem[found[i]];
      batch.chosen[batch.chosenCount++] = found[i];
    }
  }

  /** Draws the chosen items of every batch that has a shader for this pass. */
  void draw(DrawBatch.BatchPurpose purpose) {
    for (DrawBatch batch : all) {
      if (batch.chosenCount > 0 && batch.use(purpose) != null) {
        batch.drawChosen(sceneGraph);
      }
    }
  }
}
