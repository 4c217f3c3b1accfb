package beatgraph.runner;

import beatgraph.core.run.Player;
import beatgraph.core.run.Program;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
    name = "view",
    description = "Play a graph in the viewer: see every value, and edit as it plays.")
@SuppressWarnings("NullAway.Init") // picocli fills the fields.
final class ViewCommand implements Runnable {
  @Mixin private GraphOptions graph;
  @Mixin private LiveOptions live;

  @Override
  public void run() {
    Program program = live.compile(graph);
    try (Interrupt interrupt = new Interrupt()) {
      live.perform(
          graph,
          Player.of(program).loop().stayOpen(),
          live.speakers(program, true, null),
          null,
          true,
          interrupt);
    }
  }
}
