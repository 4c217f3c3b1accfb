package beatgraph.gfx.internal.model;

import beatgraph.core.graph.Problem;
import beatgraph.gfx.internal.world.Body;
import beatgraph.gfx.internal.world.Eye;
import beatgraph.gfx.internal.world.Geometry;
import beatgraph.gfx.internal.world.Lamp;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A model as its files describe it. It never changes, so nodes share it.
 *
 * @param parts each after its parent
 */
public record Model(List<Part> parts, List<Track> tracks, List<Problem> warnings) {
  /** Triangles, and what they are made of. */
  public record Patch(Geometry geometry, Finish finish) {}

  /** One object of a model's hierarchy. */
  public static final class Part {
    /** The index of its parent; -1 at the top. */
    public int parent = -1;

    public final Pose pose = new Pose();
    public List<Patch> patches = List.of();

    /** The solid that is drawn in place of its patches, if any. */
    public @Nullable StandIn standIn;

    public @Nullable Body body;

    /** Its colour is in the renderer's units, at a distance of 1. */
    public @Nullable Lamp lamp;

    public @Nullable Eye eye;

    /** What its camera answers to. */
    public List<String> cameraNames = List.of();
  }

  /** Returns the seconds that its animation takes. */
  public double duration() {
    return tracks.stream().mapToDouble(Track::end).max().orElse(0);
  }

  public List<String> cameraNames() {
    return parts.stream().flatMap(part -> part.cameraNames.stream()).distinct().toList();
  }
}
