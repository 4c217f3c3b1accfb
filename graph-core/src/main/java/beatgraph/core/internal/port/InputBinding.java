package beatgraph.core.internal.port;

import beatgraph.core.graph.Limits;
import beatgraph.core.graph.Position;
import beatgraph.core.graph.Time;
import beatgraph.core.graph.Value;
import beatgraph.core.math.Maths;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The runtime's side of an input: what the node declared, and what the graph connected to it. */
public final class InputBinding extends PortBinding {
  public static final String PITCH = "pitch";
  public static final double SHORTEST_TIME = 1e-4;

  private static final PortValue UNUSED = new PortValue(0);

  public final NodePorts owner;
  public double min = Double.NEGATIVE_INFINITY;
  public double max = Double.POSITIVE_INFINITY;
  public double usualMin = Double.NEGATIVE_INFINITY;
  public double usualMax = Double.POSITIVE_INFINITY;
  public boolean isSetting;
  public boolean isRequired;
  public boolean isWhole;
  public boolean isRamped;
  public boolean readsHistory;
  public boolean isChainInput;
  public boolean takesImage;

  /** Whether only the compiler fills it, so that manuals and messages leave it out. */
  public boolean isHidden;

  public boolean isOnDemand;
  public boolean canBeOff;
  public List<String> choices = List.of();
  public @Nullable String chainedFrom;

  /** Makes a row that belongs to no list, to learn its columns. */
  public @Nullable Supplier<NodePorts> rowFactory;

  /** Makes a row and appends it to the node's list. */
  public @Nullable Supplier<NodePorts> rowAdder;

  /** The first component, which is the only one for most types. */
  public PortValue first;

  public Time.Unit timeUnit = Time.Unit.SECONDS;
  public boolean isWired;
  public boolean hasImage;
  public RowDemand rowDemand = (row, isNeeded) -> {};

  /** Where the value is written; null while the input has its default. */
  public @Nullable Position position;

  /** A ramped number's or a trigger's value at the last block or tick. */
  public double previous;

  /** Starts or stops the evaluation of what feeds a list's row. */
  public interface RowDemand {
    void set(int row, boolean isNeeded);
  }

  InputBinding(NodePorts owner, String name, PortType type, PortValue[] values) {
    super(name, type, values);
    this.owner = owner;
    first = values.length > 0 ? values[0] : UNUSED;
  }

  public void connect(PortValue[] sources) {
    values = sources;
    first = sources[0];
  }

  /** Returns the value within its range, with beats turned into seconds at the present tempo. */
  public double number() {
    double value = first.number;
    if (timeUnit != Time.Unit.SECONDS && value != 0) {
      double seconds = inBeats(value) * 60 / owner.clock.bpm();
      value = Maths.clamp(seconds, -Limits.SECONDS, Limits.SECONDS);
    }
    value = Maths.clamp(value, min, max);
    return isWhole ? Math.floor(value) : value;
  }

  /** Returns a time's seconds or beats. */
  public double secondsOrBeats() {
    return inBeats(Math.max(first.number, min));
  }

  private double inBeats(double value) {
    return timeUnit == Time.Unit.BARS ? value * owner.clock.beatsPerBar() : value;
  }

  /** Returns the present value as a graph would write it; null for kinds that have no constants. */
  public @Nullable Value literal() {
    if (isRequired) {
      return null;
    }
    return switch (type.notation()) {
      case NUMBER -> Value.of(canBeOff ? "off" : first.number);
      case FLAG -> Value.of(first.number != 0);
      case TIME -> Value.of(new Time(first.number, timeUnit));
      case VECTOR, COLOR -> Value.of(Arrays.stream(values).map(part -> part.number).toList());
      case TEXT -> Value.of(String.valueOf(first.object));
      case CHOICE -> Value.of(choices.get((int) first.number));
      default -> null;
    };
  }
}
