package example;

import beatgraph.core.graph.Graph;
import beatgraph.core.run.Engine;
import beatgraph.core.run.Program;
import java.util.Map;

/** Prints the beat at each of the first seconds of a piece at 90 beats a minute. */
public final class Beats {
  public static void main(String[] arguments) {
    Graph graph =
        Graph.empty()
            .withNode("tempo", "tempo", Map.of("bpm", 90))
            .withNode("beat", "beat", Map.of());
    Engine engine = Engine.of(Program.compile(graph)).watch("beat").open();
    for (int second = 0; second < 3; second++) {
      engine.seek(second);
      System.out.println(engine.read("beat").get(0));
    }
  }
}
