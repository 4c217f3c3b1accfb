package beatgraph.core.node;

import beatgraph.core.internal.port.InputBinding;
import beatgraph.core.internal.port.NodePorts;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;

/** A list of rows. Its length is fixed; the inputs in its rows can be wired like any other. */
public final class ListIn<R extends Ports> extends Input<ListIn<R>> {
  private final List<R> rows = new ArrayList<>();

  ListIn(InputBinding binding, Supplier<R> factory) {
    super(binding);
    binding.rowFactory = () -> portsOf(factory.get());
    binding.rowAdder =
        () -> {
          R row = factory.get();
          rows.add(row);
          return portsOf(row);
        };
  }

  private static NodePorts portsOf(Ports row) {
    return row.nodePorts;
  }

  /**
   * Makes the rows a chain of inline nodes: the first is fed from the input, and each later one
   * from the row before, through its {@link ImageIn#piped} input.
   */
  public ListIn<R> pipedFrom(ImageIn first) {
    binding.chainedFrom = first.name();
    return this;
  }

  /** Leaves what feeds a row unevaluated until a {@link Selective} node demands that row. */
  public ListIn<R> onDemand() {
    binding.isOnDemand = true;
    return this;
  }

  /** Starts or stops evaluating what feeds a row. Call it in {@link Selective#select}. */
  public void demand(int row, boolean isNeeded) {
    binding.rowDemand.set(row, isNeeded);
  }

  /** Returns the number of rows. */
  public int size() {
    return rows.size();
  }

  /** Returns a row. */
  public R get(int row) {
    return rows.get(row);
  }
}
