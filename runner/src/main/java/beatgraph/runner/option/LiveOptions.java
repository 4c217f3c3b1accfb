package beatgraph.runner.option;

import beatgraph.audio.playback.MidiDevices;
import beatgraph.audio.playback.Speakers;
import beatgraph.core.graph.Time;
import beatgraph.core.internal.text.Messages;
import beatgraph.core.profile.Profiler;
import beatgraph.core.run.Engine;
import beatgraph.core.run.Player;
import beatgraph.core.run.Program;
import beatgraph.files.live.LiveGraph;
import beatgraph.runner.console.BrowserLauncher;
import beatgraph.runner.console.CommandFailure;
import beatgraph.runner.console.InterruptHandler;
import beatgraph.runner.live.FrameLoop;
import beatgraph.runner.live.MeasuredTransport;
import beatgraph.runner.live.ProblemLog;
import beatgraph.time.rocket.RocketLink;
import beatgraph.viewer.Viewer;
import java.io.IOException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;
import reactor.core.scheduler.Schedulers;

/** What {@code play} and {@code view} share: the speakers, live reload, the page and Rocket. */
@SuppressWarnings("NullAway.Init")
public // picocli fills the fields.
final class LiveOptions {
  private static final Pattern ADDRESS = Pattern.compile("([^:]+|\\[.+]):([0-9]{1,5})");
  private static final double WARM_UP_SECONDS = 3;
  private static final int MOST_PORT = 65_535;

  @Spec(Spec.Target.MIXEE)
  private CommandSpec command;

  @Option(names = "--mute", description = "Keep the clock, but open no sound device.")
  private boolean isMuted;

  @Option(
      names = "--look-ahead",
      paramLabel = "T",
      description = "How far ahead sound is rendered: 200ms unless told, or 20ms with live input.")
  private @Nullable Time lookAhead;

  @Option(
      names = "--port",
      paramLabel = "N",
      description = "The viewer's port. 0, the default, picks a free one.")
  private int port;

  @Option(names = "--no-open", description = "Print the viewer's address, but open no browser.")
  private boolean opensNoBrowser;

  @Option(
      names = "--rocket",
      arity = "0..1",
      fallbackValue = "127.0.0.1:1338",
      paramLabel = "HOST:PORT",
      description = "Connect to a GNU Rocket editor, at 127.0.0.1:1338 unless told.")
  private @Nullable String rocketAddress;

  private @Nullable RocketLink rocket;

  /** Checks these options, and compiles the graph for them. */
  public Program compile(GraphOptions graph) {
    if (lookAhead != null
        && (lookAhead.unit() != Time.Unit.SECONDS
            || lookAhead.amount() < 0.005
            || lookAhead.amount() > 1)) {
      throw new ParameterException(command.commandLine(), "--look-ahead is from 5ms to 1s");
    } else if (port < 0 || port > MOST_PORT) {
      throw new ParameterException(command.commandLine(), "--port is from 0 to 65535");
    } else if (rocketAddress == null) {
      return graph.compile();
    }
    Matcher address = ADDRESS.matcher(rocketAddress);
    if (!address.matches() || Integer.parseInt(address.group(2)) > MOST_PORT) {
      throw new ParameterException(
          command.commandLine(), "--rocket takes HOST:PORT, so write GRAPH before it");
    }
    rocket = new RocketLink(address.group(1), Integer.parseInt(address.group(2)), this::notice);
    return graph.compile(rocket.link(graph.types()));
  }

  /**
   * Returns the speakers. With an editor at hand sound may yet be added, so the device opens
   * anyway.
   */
  public MeasuredTransport speakers(Program program, boolean isViewed, @Nullable Profiler tracing) {
    // Until the JIT has compiled them, rich instruments are slower than real time.
    Engine.of(program).audio().open().seek(WARM_UP_SECONDS);
    boolean isSilent = isMuted || !(program.hasAudio() || isViewed);
    double usual = program.live().usesKeys() || program.live().usesMidi() ? 0.02 : 0.2;
    return new MeasuredTransport(
        (isSilent ? Speakers.silent() : Speakers.open(this::notice))
            .lookAhead(lookAhead == null ? usual : lookAhead.amount()),
        tracing == null && isViewed ? Profiler.onDemand() : tracing);
  }

  /**
   * Plays until the end, or until the user stops it.
   *
   * @param window how to open the window; null for none
   */
  public void play(
      GraphOptions graph,
      Player.Builder builder,
      MeasuredTransport transport,
      FrameLoop.@Nullable WindowSettings window,
      boolean isViewed,
      InterruptHandler interrupt) {
    if (rocket != null) {
      builder.stayOpen();
    }
    builder.profile(transport.profiler());
    try (Player player =
            (isViewed ? builder.inspected() : builder.outputsOnly()).through(transport).open();
        FrameLoop frameLoop = new FrameLoop(player, transport, window);
        LiveGraph live =
            new LiveGraph(
                graph.path(),
                player,
                graph::apply,
                frameLoop::checkShaders,
                Schedulers.boundedElastic());
        MidiDevices midi = MidiDevices.open(() -> player.program().live(), this::notice);
        RocketLink link = rocket;
        Viewer viewer =
            isViewed ? new Viewer(player, live, transport::gauges, port, window != null) : null) {
      live.states()
          .subscribe(new ProblemLog(command.commandLine().getErr(), player.program().warnings()));
      if (window == null && player.program().live().usesKeys()) {
        notice("the graph's keys need a window: play it, with a video output");
      }
      if (link != null) {
        link.start(player);
      }
      if (viewer != null) {
        announce(viewer.url());
      }
      frameLoop.run(viewer == null ? () -> {} : viewer::drawPictures, interrupt::hasHappened);

    } catch (IOException failure) {
      throw new CommandFailure(Messages.cause(failure), failure);
    }
  }

  private void announce(String url) {
    command.commandLine().getOut().println(url);
    command.commandLine().getOut().flush();
    if (!opensNoBrowser) {
      BrowserLauncher.open(url);
    }
  }

  private void notice(String text) {
    command.commandLine().getErr().println("beatgraph: " + text);
  }
}
