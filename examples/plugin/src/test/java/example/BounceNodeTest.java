package example;

import beatgraph.test.GraphTester;
import org.junit.jupiter.api.Test;

class BounceNodeTest {
  /** A beat takes half a second up to beat 4, and a second from then on. */
  private final GraphTester graph =
      GraphTester.of(
          """
          {"nodes": {
            "tempo": {"type": "tempo", "bpm": 120, "changes": [[4, 60]]},
            "ball":  {"type": "bounce", "top": 2}}}""");

  @Test
  void fliesInAParabola() {
    graph
        .at("0b").expect("ball", 0)
        .at("0.25b").expect("ball", 1.5)
        .at("0.5b").expect("ball", 2)
        .at("1b").expect("ball", 0)
        .verify();
  }

  @Test
  void followsTheTempo() {
    graph.at("2.5s").expect("ball", 2).at("3s").expect("ball", 0).verify();
  }

  @Test
  void keepsTheLaws() {
    graph.verifyLaws("4s", "ball");
  }
}
