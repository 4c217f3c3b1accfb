package beatgraph.core.internal.wiring;

import static java.util.Objects.requireNonNull;

import beatgraph.core.node.Kind;
import beatgraph.core.node.Ports;
import beatgraph.core.profile.Account;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The runtime's side of a node or a row: its ports, and the time as it sees it. */
public final class Panel {
  private static @Nullable Function<Ports, Panel> opener;

  public final List<Socket> inputs = new ArrayList<>(4);
  public final List<Outlet> outputs = new ArrayList<>(1);
  public boolean readsClock;

  /** Is set for the block after an edit that took the source of the node's held notes away. */
  public boolean lostNotes;

  public boolean readsBeats;
  public boolean gaveNonNumber;

  /** Where a profiler sums the node's time. */
  public @Nullable Account account;

  public Moment moment = Moment.UNPLANNED;

  /** When each of an arrangement's slots plays. */
  public List<Span> clips = List.of();

  /** Lets {@link Ports} hand over its panel without showing it in the API. */
  public static void openWith(Function<Ports, Panel> accessor) {
    opener = accessor;
  }

  public static Panel of(Ports ports) {
    return requireNonNull(opener).apply(ports);
  }

  public Socket input(String name, Kind kind, double... initial) {
    Cell[] cells = new Cell[initial.length];
    Arrays.setAll(cells, i -> new Cell(initial[i]));
    Socket socket = new Socket(this, name, kind, cells);
    inputs.add(socket);
    return socket;
  }

  public Socket textInput(String name, Kind kind, String initial) {
    Socket socket = input(name, kind, 0);
    socket.cell.object = initial;
    return socket;
  }

  public Outlet output(String name, Kind kind, int size) {
    Cell[] cells = new Cell[size];
    Arrays.setAll(cells, i -> new Cell(this));
    Outlet outlet = new Outlet(name, kind, cells);
    outputs.add(outlet);
    return outlet;
  }
}
