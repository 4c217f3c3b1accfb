package beatgraph.core.internal.port;

import beatgraph.core.internal.time.ClipSpan;
import beatgraph.core.internal.time.PlanClock;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The runtime's side of a node or a row: its ports, and the time as it sees it. */
public final class NodePorts {

  public final List<InputBinding> inputs = new ArrayList<>(4);
  public final List<OutputBinding> outputs = new ArrayList<>(1);
  public boolean readsClock;

  /**
   * Set for one block after an edit has removed or restarted the source of the node's held notes.
   */
  public boolean lostNoteSource;

  public boolean readsBeats;
  public boolean wroteNonFinite;

  /** The profiler's {@code Account} for the node. That class lies above this package. */
  public @Nullable Object account;

  public PlanClock clock = PlanClock.UNPLANNED;

  /** When each of an arrangement's slots plays. */
  public List<ClipSpan> clipSpans = List.of();

  public InputBinding addInput(String name, PortType type, double... initial) {
    PortValue[] values = new PortValue[initial.length];
    Arrays.setAll(values, i -> new PortValue(initial[i]));
    InputBinding binding = new InputBinding(this, name, type, values);
    inputs.add(binding);
    return binding;
  }

  public InputBinding addTextInput(String name, PortType type, String initial) {
    InputBinding binding = addInput(name, type, 0);
    binding.first.object = initial;
    return binding;
  }

  public OutputBinding addOutput(String name, PortType type, int size) {
    PortValue[] values = new PortValue[size];
    Arrays.setAll(values, i -> new PortValue(this));
    OutputBinding binding = new OutputBinding(name, type, values);
    outputs.add(binding);
    return binding;
  }
}
