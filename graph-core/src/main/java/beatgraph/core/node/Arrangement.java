package beatgraph.core.node;

import static java.util.Objects.requireNonNull;

import beatgraph.core.internal.time.ClipSpan;
import beatgraph.core.internal.time.IntervalTracker;
import java.util.Arrays;
import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * A node that arranges clips in time. The compiler gives each clip's inline nodes their own time,
 * and feeds its effect an {@link Underlay}. Only the clips that are active are evaluated; the
 * subclass stacks their pictures in {@link #update}.
 */
public abstract class Arrangement extends Node implements Selective {
  /** A time this close before a cut is at it, since a beat's second is rounded. */
  private static final double TOLERANCE = 1e-9;

  /** Only describes what is written: the compiler turns sequences into {@link ClipSlot}s. */
  private static final class SequenceRowPorts extends Ports {
    SequenceRowPorts() {
      time("start", "0s").setting().help("When the sequence starts.");
      number("priority", 0).whole().setting().help("Sequences are drawn lowest first.");
      text("name", "").setting().help("What the chart calls it.");
      time("end", "86400s").setting().help("Cuts all its clips, counted from its start.");
      list("clips", ClipRowPorts::new).help("The effects, each with its span.");
    }
  }

  private static final class ClipRowPorts extends Ports {
    ClipRowPorts() {
      image("effect").required().help("An inline effect. It and its inline nodes start at time 0.");
      time("start", "0s").setting().help("When it starts, counted from the sequence's start.");
      time("end", "0s").setting().required().help("When it is over, counted likewise.");
      number("priority", 0).whole().setting().help("Its place within the sequence, lowest first.");
    }
  }

  private static final class ClipSlot extends Ports {
    final ImageIn effect = image("effect");
    final ImageIn underlay = image("underlay");
  }

  private final Map<String, String> aliases;
  private final ListIn<ClipSlot> slots = list(ClipSpan.SLOTS, ClipSlot::new).onDemand();
  private @Nullable IntervalTracker spans;
  private int[] active = {};
  private int activeCount;

  /** Creates an arrangement, in whose clips each alias stands for a node type. */
  protected Arrangement(Map<String, String> aliases) {
    this.aliases = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    this.aliases.putAll(aliases);
    slots.binding.isHidden = true;
    nodePorts.readsClock = true;
    nodePorts.readsBeats = true;
    file("file").help("A .seq file, in place of sequences.");
    list("sequences", SequenceRowPorts::new).help("Groups of clips that share a start.");
    number("intensity", 1).atLeast(0).usually(0, 1).help("Goes to each effect that sets none.");
  }

  /** Returns the other names for node types, to be looked up in any letter case. */
  public final Map<String, String> aliases() {
    return Collections.unmodifiableMap(aliases);
  }

  @Override
  public final void prepare(Setup setup) {
    active = new int[slots.size()];
    spans =
        new IntervalTracker(
            nodePorts.clipSpans.stream().mapToDouble(clip -> clip.start).toArray(),
            nodePorts.clipSpans.stream().mapToDouble(clip -> clip.end).toArray(),
            this::cross);
  }

  @Override
  public final void select() {
    requireNonNull(spans).moveTo(nodePorts.clock.demoSeconds() + TOLERANCE);
  }

  /** The compiler has put the slots in the order of their priorities. */
  private void cross(int slot, boolean isActive) {
    slots.demand(slot, isActive);
    int found = Arrays.binarySearch(active, 0, activeCount, slot);
    if (isActive) {
      int at = -found - 1;
      System.arraycopy(active, at, active, at + 1, activeCount++ - at);
      active[at] = slot;
    } else {
      System.arraycopy(active, found + 1, active, found, --activeCount - found);
    }
  }

  /** Returns how many clips are active. They are indexed by priority, the lowest first. */
  protected final int activeCount() {
    return activeCount;
  }

  /** Returns an active clip's picture. */
  protected final @Nullable Picture effect(int index) {
    return slots.get(active[index]).effect.get();
  }

  /** Returns what an active clip's effect gets as the picture so far. */
  protected final Underlay underlay(int index) {
    return (Underlay) requireNonNull(slots.get(active[index]).underlay.get());
  }
}
