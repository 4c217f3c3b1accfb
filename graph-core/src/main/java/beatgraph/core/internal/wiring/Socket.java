package beatgraph.core.internal.wiring;

import static java.util.Objects.requireNonNull;

import beatgraph.core.graph.Limits;
import beatgraph.core.graph.Position;
import beatgraph.core.graph.Time;
import beatgraph.core.graph.Value;
import beatgraph.core.math.Maths;
import beatgraph.core.node.Input;
import beatgraph.core.node.Kind;
import beatgraph.core.node.Ports;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The runtime's side of an input: what the node declared, and what the graph plugged in. */
public final class Socket extends Port {
  public static final String PITCH = "pitch";
  public static final double SHORTEST_TIME = 1e-4;

  private static final Cell UNUSED = new Cell(0);
  private static @Nullable Function<Input<?>, Socket> opener;

  public final Panel panel;
  public double min = Double.NEGATIVE_INFINITY;
  public double max = Double.POSITIVE_INFINITY;
  public double usualMin = Double.NEGATIVE_INFINITY;
  public double usualMax = Double.POSITIVE_INFINITY;
  public boolean isSetting;
  public boolean isRequired;
  public boolean isWhole;
  public boolean isRamped;
  public boolean isHeard;
  public boolean isPiped;
  public boolean takesImage;

  /** Whether only the compiler fills it, so that manuals and messages leave it out. */
  public boolean isHidden;

  public boolean isOnDemand;
  public boolean canBeOff;
  public List<String> choices = List.of();
  public @Nullable String pipedFrom;

  /** Makes a row that belongs to no list, to learn its columns. */
  public @Nullable Supplier<? extends Ports> rowFactory;

  /** Makes a row and appends it to the node's list. */
  public @Nullable Supplier<? extends Ports> rowAdder;

  /** The first of the cells, which is all that most kinds have. */
  public Cell cell;

  public Time.Unit timeUnit = Time.Unit.SECONDS;
  public boolean isWired;
  public boolean hasImage;
  public Demand demand = (row, isNeeded) -> {};

  /** Where the value is written; null while the input has its default. */
  public @Nullable Position position;

  /** A ramped number's or a trigger's value at the last block or tick. */
  public double previous;

  /** Starts or stops the evaluation of what feeds a list's row. */
  public interface Demand {
    void set(int row, boolean isNeeded);
  }

  Socket(Panel panel, String name, Kind kind, Cell[] cells) {
    super(name, kind, cells);
    this.panel = panel;
    cell = cells.length > 0 ? cells[0] : UNUSED;
  }

  /** Lets {@link Input} hand over its socket without showing it in the API. */
  public static void openWith(Function<Input<?>, Socket> accessor) {
    opener = accessor;
  }

  public static Socket of(Input<?> input) {
    return requireNonNull(opener).apply(input);
  }

  public void plug(Cell[] sources) {
    cells = sources;
    cell = sources[0];
  }

  /** Returns the value within its range, with beats turned into seconds at the present tempo. */
  public double number() {
    double value = cell.number;
    if (timeUnit != Time.Unit.SECONDS && value != 0) {
      double seconds = inBeats(value) * 60 / panel.moment.bpm();
      value = Maths.clamp(seconds, -Limits.SECONDS, Limits.SECONDS);
    }
    value = Maths.clamp(value, min, max);
    return isWhole ? Math.floor(value) : value;
  }

  /** Returns a time's seconds or beats. */
  public double amount() {
    return inBeats(Math.max(cell.number, min));
  }

  private double inBeats(double value) {
    return timeUnit == Time.Unit.BARS ? value * panel.moment.beatsPerBar() : value;
  }

  /** Returns the present value as a graph would write it; null for kinds that have no constants. */
  public @Nullable Value written() {
    if (isRequired) {
      return null;
    }
    return switch (kind) {
      case NUMBER -> Value.of(canBeOff ? "off" : cell.number);
      case FLAG -> Value.of(cell.number != 0);
      case TIME -> Value.of(new Time(cell.number, timeUnit));
      case VECTOR, COLOR -> Value.of(Arrays.stream(cells).map(part -> part.number).toList());
      case TEXT -> Value.of(String.valueOf(cell.object));
      case CHOICE -> Value.of(choices.get((int) cell.number));
      default -> null;
    };
  }
}
