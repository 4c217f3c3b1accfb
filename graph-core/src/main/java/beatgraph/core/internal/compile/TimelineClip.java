package beatgraph.core.internal.compile;

import beatgraph.core.graph.Limits;
import beatgraph.core.graph.Position;
import beatgraph.core.graph.Time;
import beatgraph.core.internal.time.ClipSpan;
import beatgraph.core.internal.time.TempoMap;
import beatgraph.core.math.Maths;
import org.jspecify.annotations.Nullable;

/**
 * One clip of a timeline, as it is written and as it comes out in the demo's seconds.
 *
 * @param effect the type as written
 * @param timeline the vertex that arranges it
 */
public record TimelineClip(
    String id,
    String effect,
    Time start,
    Time end,
    int priority,
    ClipSequence sequence,
    Vertex timeline,
    Position position,
    ClipSpan span) {

  /** A sequence. Its span's end is infinite unless it names one. */
  public record ClipSequence(
      int index, String name, Time start, @Nullable Time end, int priority, ClipSpan span) {}

  /** Works out the spans, after those of any clip that holds the timeline. */
  void resolveTimes(TempoMap tempo, ProblemCollector problems) {
    ClipSpan outer = timeline.clip == null ? null : timeline.clip.span;
    ClipSpan group = sequence.span;
    setOrigin(group, outer == null ? new ClipSpan() : outer, sequence.start, tempo);
    group.start = group.origin;
    group.end = sequence.end == null ? Double.POSITIVE_INFINITY : after(group, sequence.end, tempo);
    setOrigin(span, group, start, tempo);
    double written = after(group, end, tempo);
    span.start = outer == null ? span.origin : Math.max(span.origin, outer.start);
    span.end = Math.min(Math.min(written, group.end), outer == null ? written : outer.end);
    if (!(Math.abs(span.origin) <= Limits.SECONDS && Math.abs(span.end) <= Limits.SECONDS)) {
      problems.error(position, effect + " is past the limit of 24 hours");
    } else if (written <= span.origin) {
      String how = written < span.origin ? " ends before its start" : " ends at its start";
      problems.warning(position, effect + how + ", so it never plays");
    } else if (group.end <= span.origin) {
      problems.warning(position, effect + " starts after its sequence ends, so it never plays");
    }
  }

  private static void setOrigin(ClipSpan span, ClipSpan from, Time offset, TempoMap tempo) {
    span.origin = after(from, offset, tempo);
    span.originMusic = tempo.musicAt(Maths.clamp(span.origin, -Limits.SECONDS, Limits.SECONDS));
    span.originBeat =
        offset.unit() == Time.Unit.SECONDS
            ? tempo.grid().beatsAt(span.originMusic)
            : from.originBeat + beats(offset, tempo);
  }

  private static double after(ClipSpan from, Time offset, TempoMap tempo) {
    return offset.unit() == Time.Unit.SECONDS || offset.amount() == 0
        ? from.origin + offset.amount()
        : tempo.secondsAtBeat(from.originBeat + beats(offset, tempo));
  }

  private static double beats(Time time, TempoMap tempo) {
    return time.amount() * (time.unit() == Time.Unit.BARS ? tempo.grid().beatsPerBar() : 1);
  }
}
