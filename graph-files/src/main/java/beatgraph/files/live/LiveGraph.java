package beatgraph.files.live;

import beatgraph.core.graph.Graph;
import beatgraph.core.graph.GraphException;
import beatgraph.core.graph.GraphFormat;
import beatgraph.core.graph.Position;
import beatgraph.core.graph.Problem;
import beatgraph.core.graph.Value;
import beatgraph.core.internal.text.Messages;
import beatgraph.core.run.Player;
import beatgraph.core.run.Program;
import beatgraph.files.GraphFile;
import beatgraph.files.JsonText;
import java.io.IOException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import reactor.core.Disposable;
import reactor.core.Disposables;
import reactor.core.publisher.Flux;
import reactor.core.publisher.Sinks;
import reactor.core.scheduler.Scheduler;

/**
 * A graph file that is playing. Saving it, or any file that it names, takes effect at once, and so
 * do edits made here. Whatever is broken is shown as problems while the last good graph plays on.
 * Any thread may call it.
 */
public final class LiveGraph implements AutoCloseable {
  private static final Duration LOOK_EVERY = Duration.ofMillis(40);

  /**
   * How things stand.
   *
   * @param graph the latest that could be read, which may have errors and so not be playing
   * @param problems those of the latest text, and those of the nodes that are running
   * @param isEditable whether it is a JSON file
   */
  public record State(
      Graph graph,
      List<Problem> problems,
      boolean isEditable,
      boolean isDirty,
      boolean canUndo,
      boolean canRedo) {}

  private final Path file;
  private final Player player;
  private final UnaryOperator<Graph> overrides;
  private final Function<Program, List<Problem>> extraChecks;
  private final @Nullable EditableDocument document;
  private final FileWatcher watcher = new FileWatcher();
  private final Sinks.Many<State> states = Sinks.many().replay().latest();
  private final Disposable.Composite subscriptions = Disposables.composite();
  private final List<Problem> problems = new ArrayList<>();
  private Graph graph;
  private volatile State state;

  /**
   * Follows the file that the player's program was read from.
   *
   * @param overrides applied to each graph that is read, as {@code --set} is
   * @param extraChecks finds the problems that compiling does not, such as those of shaders
   * @param scheduler looks at the files, and compiles
   */
  public LiveGraph(
      Path path,
      Player player,
      UnaryOperator<Graph> overrides,
      Function<Program, List<Problem>> extraChecks,
      Scheduler scheduler)
      throws IOException {
    file = GraphFile.fileOf(path);
    this.player = player;
    this.overrides = overrides;
    this.extraChecks = extraChecks;
    graph = player.program().graph();
    problems.addAll(player.program().warnings());
    watcher.watch(files());
    document = new GraphFile().accepts(file) ? new EditableDocument(file) : null;
    state = now();
    publish();
    subscriptions.add(
        Flux.interval(LOOK_EVERY, scheduler).onBackpressureDrop().subscribe(tick -> pollFiles()));
    subscriptions.add(player.problems().publishOn(scheduler).subscribe(this::add));
  }

  /** Returns the state now, and each later one. */
  public Flux<State> states() {
    return states.asFlux().onBackpressureLatest();
  }

  /** Returns the state now. */
  public State state() {
    return state;
  }

  /**
   * Changes the text, as with {@link JsonText}, and plays the result. It is not saved.
   *
   * @param gesture edits in a row with the same one, unless it is empty, are undone together
   * @param mayBreak whether to take it even if it brings new errors, as a half-made node does
   * @throws GraphException if it is refused
   */
  public synchronized void edit(UnaryOperator<String> change, String gesture, boolean mayBreak) {
    EditableDocument open = editable();
    String text = change.apply(open.text());
    CompileResult attempt = attempt(() -> parse(text));
    Set<String> known = problems.stream().map(Problem::message).collect(Collectors.toSet());
    List<Problem> fresh =
        attempt.problems().stream()
            .filter(found -> found.isError() && !known.contains(found.message()))
            .toList();
    if (!mayBreak && !fresh.isEmpty()) {
      throw new GraphException(fresh);
    }
    open.push(change, text, gesture);
    applyResult(attempt);
  }

  /** Takes back the last edit. */
  public synchronized void undo() {
    editable().moveInHistory(-1);
    reload();
  }

  /** Makes the last edit that was taken back again. */
  public synchronized void redo() {
    editable().moveInHistory(1);
    reload();
  }

  /**
   * Writes the edits to the file.
   *
   * @throws GraphException if it cannot, or the file has changed meanwhile
   */
  public synchronized void save() {
    try {
      editable().save();
      publish();
    } catch (IOException failure) {
      throw new GraphException(
          Position.of(file.toString()), "not saved: " + Messages.cause(failure));
    }
  }

  /** Reads the graph again and plays it, as a change to one of its files does. */
  public synchronized void reload() {
    List<Problem> notes = new ArrayList<>();
    CompileResult attempt = attempt(() -> read(notes));
    notes.addAll(attempt.problems());
    applyResult(new CompileResult(attempt.graph(), attempt.program(), notes));
  }

  @Override
  public synchronized void close() {
    subscriptions.dispose();
    states.tryEmitComplete();
  }

  private record CompileResult(Graph graph, @Nullable Program program, List<Problem> problems) {}

  private CompileResult attempt(Supplier<Graph> reader) {
    Graph read = graph;
    try {
      read = overrides.apply(reader.get());
      Program program = player.program().recompile(read);
      List<Problem> found = new ArrayList<>(program.warnings());
      found.addAll(extraChecks.apply(program));
      return new CompileResult(
          read, found.stream().anyMatch(Problem::isError) ? null : program, found);
    } catch (GraphException bad) {
      return new CompileResult(read, null, bad.problems());
    } catch (RuntimeException | LinkageError | StackOverflowError failure) {
      Problem problem = Problem.error(Position.of(file.toString()), "cannot be loaded: " + failure);
      return new CompileResult(read, null, List.of(problem));
    }
  }

  private void applyResult(CompileResult attempt) {
    graph = attempt.graph();
    problems.clear();
    problems.addAll(attempt.problems());
    if (attempt.program() != null) {
      player.load(attempt.program());
    }
    watcher.watch(files());
    publish();
  }

  private Graph read(List<Problem> notes) {
    if (document == null) {
      return GraphFormat.load(file);
    }
    Position whole = Position.of(file.toString());
    try {
      int lost = document.refresh();
      if (lost > 0) {
        notes.add(Problem.warning(whole, "unsaved edits that no longer fit the file: " + lost));
      }
    } catch (IOException failure) {
      throw new GraphException(whole, Messages.cause(failure));
    }
    return parse(document.text());
  }

  private Graph parse(String text) {
    return GraphFile.parse(text, file.toString(), file.resolveSibling(""));
  }

  private EditableDocument editable() {
    if (document == null) {
      throw new GraphException(
          Position.of(file.toString()), "only a JSON graph can be edited here");
    }
    return document;
  }

  private synchronized void pollFiles() {
    if (watcher.hasSettledChange()) {
      reload();
    }
  }

  private synchronized void add(Problem problem) {
    problems.add(problem);
    publish();
  }

  /** A broken graph has no program to ask, so its problems and its file names stand in. */
  private Set<Path> files() {
    Set<Path> files = new HashSet<>(player.program().files());
    files.add(file);
    if (problems.stream().anyMatch(Problem::isError)) {
      for (Problem problem : problems) {
        addPath(Path.of(""), problem.position().file(), files);
      }
      List.copyOf(files).forEach(named -> files.add(named.toAbsolutePath().resolveSibling("")));
      addNamedFiles(graph.root(), files);
    }
    return files;
  }

  private void addNamedFiles(Value value, Set<Path> files) {
    if (value instanceof Value.Items list) {
      list.items().forEach(item -> addNamedFiles(item, files));
    } else if (value instanceof Value.Fields object) {
      object.fields().forEach(field -> addNamedFiles(field.value(), files));
      if (object.get("file").orElse(null) instanceof Value.Text name) {
        addPath(graph.folder(), name.text().replace('\\', '/'), files);
      }
    }
  }

  private static void addPath(Path folder, String name, Set<Path> files) {
    try {
      files.add(folder.resolve(name));
    } catch (InvalidPathException noFile) {
      // It can never come to exist, so there is nothing to watch.
    }
  }

  /** A subscriber may ask for the state at once, from another thread, so that is set first. */
  private void publish() {
    state = now();
    states.tryEmitNext(state);
  }

  private State now() {
    return new State(
        graph,
        List.copyOf(problems),
        document != null,
        document != null && document.isDirty(),
        document != null && document.canUndo(),
        document != null && document.canRedo());
  }
}
