package beatgraph.core.run;

import beatgraph.core.graph.Position;
import beatgraph.core.internal.compile.TimelineClip;
import beatgraph.core.internal.time.ClipSpan;

/**
 * One effect on a timeline. Times are seconds from the demo's start.
 *
 * @param id the effect's node id
 * @param effect its type, as written
 * @param end after any cut by the sequence's end
 */
public record Clip(
    String id,
    String effect,
    double start,
    double end,
    int priority,
    Sequence sequence,
    Position position) {

  /**
   * The group that a clip belongs to.
   *
   * @param timeline the id of its timeline
   * @param index its place in that timeline, from 0
   * @param name empty if it has none
   * @param end infinite if it has none
   */
  public record Sequence(
      String timeline, int index, String name, double start, double end, int priority) {}

  static Clip of(TimelineClip clip) {
    TimelineClip.ClipSequence group = clip.sequence();
    Sequence sequence =
        new Sequence(
            clip.timeline().id,
            group.index(),
            group.name(),
            group.span().start,
            group.span().end,
            group.priority());
    ClipSpan span = clip.span();
    return new Clip(
        clip.id(), clip.effect(), span.start, span.end, clip.priority(), sequence, clip.position());
  }

  /** Returns whether it ever plays, which takes an end after its start. */
  public boolean isValid() {
    return end > start;
  }
}
