package beatgraph.gfx.internal.scene.graph;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.joml.Matrix4d;
import org.joml.Vector3d;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BvhTest {
  private final Random random = new Random(1);

  private Vector3d anywhere(double reach) {
    return new Vector3d(
        random.nextDouble(-reach, reach),
        random.nextDouble(-reach, reach),
        random.nextDouble(-reach, reach));
  }

  /** Some boxes are hidden, some endless, and some on top of each other. */
  private void move(BoundingBox box, double stride) {
    box.centre.add(anywhere(stride));
    box.half.set(anywhere(1).absolute());
    switch (random.nextInt(40)) {
      case 0 -> box.clear();
      case 1 -> box.half.x = BoundingBox.ENDLESS;
      case 2 -> box.centre.zero();
      default -> {}
    }
  }

  private List<QueryRegion> regions() {
    SceneLight light = new SceneLight();
    light.kind =
        random.nextBoolean() ? SceneLight.LightKind.POINT : SceneLight.LightKind.DIRECTIONAL;
    light.worldPosition.set(anywhere(10)).y += 40;
    light.worldDirection.set(anywhere(1).normalize());
    ShadowCone cone = new ShadowCone();
    assertThat(cone.aim(anywhere(10), random.nextDouble(0.1, 3), light)).isTrue();
    Matrix4d view =
        new Matrix4d()
            .setPerspective(0.6, 1, 0.1, 100)
            .lookAt(anywhere(20), anywhere(5), new Vector3d(0, 1, 0));
    return List.of(
        cone,
        new QueryRegion.BoxRegion().set(new BoundingBox().add(anywhere(10)), 3),
        new QueryRegion.Frustum().set(view));
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 2, 3, 17, 500})
  void findsWhatALinearSearchFindsAsBoxesMove(int count) {
    BoundingBox[] boxes =
        Stream.generate(BoundingBox::new).limit(count).toArray(BoundingBox[]::new);
    Bvh bvh = new Bvh(boxes);
    int[] found = new int[count];
    int total = 0;
    for (int frame = 0; frame < 60; frame++) {
      for (BoundingBox box : boxes) {
        move(box, frame % 20 == 0 ? 10 : 0.5);
      }
      bvh.refit();
      for (QueryRegion region : regions()) {
        int[] linear =
            IntStream.range(0, count)
                .filter(i -> !boxes[i].isEmpty() && region.touches(boxes[i]))
                .toArray();
        assertThat(Arrays.copyOf(found, bvh.search(region, found))).isEqualTo(linear);
        total += linear.length;
      }
    }
    assertThat(total).isGreaterThanOrEqualTo(count);
  }

  @Test
  void aSmallSearchAsksAboutFewOfManyBoxes() {
    BoundingBox[] boxes =
        Stream.generate(() -> new BoundingBox().add(anywhere(100)))
            .limit(10_000)
            .toArray(BoundingBox[]::new);
    Bvh bvh = new Bvh(boxes);
    bvh.refit();
    QueryRegion near = new QueryRegion.BoxRegion().set(boxes[0], 1);
    int[] asked = {0};
    assertThat(bvh.search(box -> ++asked[0] > 0 && near.touches(box), new int[boxes.length]))
        .isPositive();
    assertThat(asked[0]).isLessThan(200);
  }
}
