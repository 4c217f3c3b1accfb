package beatgraph.gfx.internal.render;

import beatgraph.gfx.internal.pass.Routine;
import beatgraph.gfx.internal.world.Form;
import beatgraph.gfx.internal.world.Region;
import beatgraph.gfx.internal.world.World;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.joml.Matrix4d;

/** A world's items, sorted into batches. */
final class Batches {
  /** Those of meshes come first. */
  final Batch[] all;

  private final World world;
  private final Batch[] byItem;
  private final int[] found;
  private final Region.Frustum frustum = new Region.Frustum();

  Batches(World world, Set<Batch.Job> jobs, Routine.Store store, Pictures pictures) {
    this.world = world;
    byItem = new Batch[world.items.length];
    found = new int[byItem.length];
    Map<Form, List<Object>> keys = new HashMap<>();
    Map<List<Object>, List<Integer>> groups = new LinkedHashMap<>();
    for (int i = 0; i < byItem.length; i++) {
      List<Object> key = keys.computeIfAbsent(world.items[i].form(), Batch::keyOf);
      groups.computeIfAbsent(key, first -> new ArrayList<>()).add(i);
    }
    List<Batch> batches = new ArrayList<>();
    for (List<Integer> group : groups.values()) {
      Batch batch = new Batch(world.items[group.get(0)].form(), group.size(), jobs, store, pictures);
      group.forEach(item -> byItem[item] = batch);
      batches.add(batch);
    }
    batches.sort(Comparator.comparing(batch -> batch.field != null));
    all = batches.toArray(Batch[]::new);
  }

  boolean hasMeshes() {
    return all.length > 0 && all[0].field == null;
  }

  /** Has each batch choose its items within a view. */
  void chooseIn(Matrix4d toClip) {
    choose(frustum.set(toClip));
  }

  /** Has each batch choose its items within a region. */
  void choose(Region region) {
    for (Batch batch : all) {
      batch.chosenCount = 0;
    }
    int count = world.bvh.search(region, found);
    for (int i = 0; i < count; i++) {
      Batch batch = byItem[found[i]];
      batch.chosen[batch.chosenCount++] = found[i];
    }
  }

  /** Draws the chosen items of the batches that have a part in a job. */
  void draw(Batch.Job job) {
    for (Batch batch : all) {
      if (batch.chosenCount > 0 && batch.use(job) != null) {
        batch.drawChosen(world);
      }
    }
  }
}
