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

/** A world's items, sorted into batches. */
final class DrawBatches {
  /** Those of meshes come first. */
  final DrawBatch[] all;

  private final FlatSceneGraph world;
  private final DrawBatch[] byItem;
  private final int[] found;
  private final QueryRegion.Frustum frustum = new QueryRegion.Frustum();

  DrawBatches(
      FlatSceneGraph world,
      Set<DrawBatch.BatchPurpose> jobs,
      CustomRenderer.ResourceStore store,
      SceneTextures pictures) {
    this.world = world;
    byItem = new DrawBatch[world.items.length];
    found = new int[byItem.length];
    Map<Drawable, List<Object>> keys = new HashMap<>();
    Map<List<Object>, List<Integer>> groups = new LinkedHashMap<>();
    for (int i = 0; i < byItem.length; i++) {
      List<Object> key = keys.computeIfAbsent(world.items[i].form(), DrawBatch::keyOf);
      groups.computeIfAbsent(key, first -> new ArrayList<>()).add(i);
    }
    List<DrawBatch> batches = new ArrayList<>();
    for (List<Integer> group : groups.values()) {
      DrawBatch batch =
          new DrawBatch(world.items[group.get(0)].form(), group.size(), jobs, store, pictures);
      group.forEach(item -> byItem[item] = batch);
      batches.add(batch);
    }
    batches.sort(Comparator.comparing(batch -> batch.field != null));
    all = batches.toArray(DrawBatch[]::new);
  }

  boolean hasMeshes() {
    return all.length > 0 && all[0].field == null;
  }

  /** Has each batch choose its items within a view. */
  void chooseIn(Matrix4d toClip) {
    choose(frustum.set(toClip));
  }

  /** Has each batch choose its items within a region. */
  void choose(QueryRegion region) {
    for (DrawBatch batch : all) {
      batch.chosenCount = 0;
    }
    int count = world.bvh.search(region, found);
    for (int i = 0; i < count; i++) {
      DrawBatch batch = byItem[found[i]];
      batch.chosen[batch.chosenCount++] = found[i];
    }
  }

  /** Draws the chosen items of the batches that have a part in a job. */
  void draw(DrawBatch.BatchPurpose purpose) {
    for (DrawBatch batch : all) {
      if (batch.chosenCount > 0 && batch.use(purpose) != null) {
        batch.drawChosen(world);
      }
    }
  }
}
