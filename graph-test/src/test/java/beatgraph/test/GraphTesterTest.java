package beatgraph.test;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import beatgraph.core.math.Maths;
import beatgraph.core.node.AudioOut;
import beatgraph.core.node.Axis;
import beatgraph.core.node.Block;
import beatgraph.core.node.Clock;
import beatgraph.core.node.Memory;
import beatgraph.core.node.Node;
import beatgraph.core.node.NotesOut;
import beatgraph.core.node.NumberOut;
import beatgraph.core.node.Sound;
import beatgraph.core.node.Stateful;
import beatgraph.core.node.TextOut;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;

class GraphTesterTest {
  private static GraphTester of(Supplier<? extends Node> node) {
    return GraphTester.of("{\"nodes\": {\"x\": {\"type\": \"mine\"}}}").withType("mine", node);
  }

  private static final class Twice extends Node {
    private final Clock clock = clock();
    private final NumberOut value = numberOut("value");

    @Override
    public void update() {
      value.set(2 * clock.seconds());
    }
  }

  private static final class CountsFrames extends Node {
    private final NumberOut value = numberOut("value");

    CountsFrames() {
      clock();
    }

    @Override
    public void update() {
      value.set(value.get() + 1);
    }
  }

  private static class Forgetful extends Node implements Stateful {
    private final NumberOut value = numberOut("value");
    private double age;

    @Override
    public void start() {
      age = 0;
      value.set(0);
    }

    @Override
    public void tick(double seconds) {
      age += seconds;
      value.set(age);
    }
  }

  private static final class Wasteful extends Node {
    private final Clock clock = clock();
    private final TextOut value = textOut("value");

    @Override
    public void update() {
      value.set(Double.toString(clock.seconds()));
    }
  }

  /** Hums at 500 Hz, and starts a C4 in the block that holds half a second. */
  private static final class Hum extends Node implements Sound {
    private final AudioOut out = audioOut("out");
    private final NotesOut notes = notesOut("notes");

    @Override
    public void render(Block block) {
      for (int i = 0; i < Block.FRAMES; i++) {
        out.left()[i] = (float) (0.5 * Maths.sinTurns(500 * block.position(Axis.SECONDS, i)));
        out.right()[i] = out.left()[i];
      }
      if (block.from(Axis.SECONDS) <= 0.5 && 0.5 < block.until(Axis.SECONDS)) {
        notes.on(block.offsetOf(Axis.SECONDS, 0.5), 1, 60, 1);
      }
    }
  }

  @Test
  void testsANodeThatIsInNoCatalogueForAnHour() {
    of(Twice::new)
        .at("3600s")
        .expect("x", 7200)
        .at("1b")
        .expect("x.value", 1)
        .at(0.123)
        .expect("x", 0.25)
        .within(0.005)
        .verify();
  }

  @Test
  void aFailureNamesThePortTheTimeAndTheValuesAround() {
    assertThatThrownBy(() -> of(Twice::new).fps(4).at("2b").expect("x.value", 3).verify())
        .isInstanceOf(AssertionError.class)
        .hasMessageContainingAll(
            "x.value at 2b",
            "expected 3",
            "it is 2",
            "0.7500 s  1.5",
            ">     1.0000 s  2",
            "1.2500 s  2.5");
  }

  @Test
  void playsEveryFrame() {
    of(CountsFrames::new).fps(24).at("1s").expect("x", 25).verify();
  }

  @Test
  void aTestWithNoExpectationIsRefused() {
    assertThatThrownBy(() -> of(Twice::new).verify()).hasMessageContaining("nothing is expected");
  }

  @Test
  void checksSoundAndNotes() {
    of(Hum::new)
        .at("0.49s")
        .expect("x.notes", 0)
        .expectTone("x", 500, 0.5)
        .expectTone("x", 700, 0)
        .at("0.5s")
        .expect("x.notes", 1)
        .expectNote("x.notes", "C4")
        .verify();
    assertThat(of(Hum::new).record("x", "0s", "1s").rms())
        .isCloseTo(0.5 / Math.sqrt(2), within(1e-6));
    assertThat(of(Hum::new).notes("x.notes", "1s"))
        .containsExactly(new PlayedNote(24_000, -1, 60, 1));
    assertThatThrownBy(() -> of(Hum::new).at("0.501s").expectNote("x.notes", "C4").verify())
        .hasMessageContaining("0.5 s  pitch 60");
    assertThatThrownBy(() -> of(Hum::new).expectTone("x", 700, 0.5).verify())
        .hasMessageContaining("at 700 Hz, expected 0.5");
  }

  @Test
  void logsTheNotesOfAnInlineNode() {
    GraphTester graph =
        GraphTester.of("{\"nodes\": {}, \"audio\": {\"type\": \"mine\"}}")
            .withType("mine", Hum::new);
    assertThat(graph.notes("audio.notes", "1s")).containsExactly(new PlayedNote(24_000, -1, 60, 1));
  }

  @Test
  void theLawsPassLawfulNodes() {
    of(Twice::new).verifyLaws("3s", "x");
    of(Hum::new).verifyLaws("3s", "x.out", "x.notes");
  }

  @Test
  void theLawsCatchEachKindOfOffence() {
    assertThatThrownBy(() -> of(CountsFrames::new).verifyLaws("1s", "x"))
        .hasMessageContaining("at 60 frames a second");
    assertThatThrownBy(() -> of(Wasteful::new).verifyLaws("1s", "x"))
        .hasMessageContaining("allocates");
    assertThatThrownBy(() -> of(Forgetful::new).verifyLaws("4s", "x"))
        .hasMessageContaining("the field age may hold state");
    Supplier<Node> keepsNothing =
        () ->
            new Forgetful() {
              @Override
              public void keep(Memory memory) {}
            };
    assertThatThrownBy(() -> of(keepsNothing).verifyLaws("4s", "x"))
        .hasMessageContaining("after a seek back");
  }
}
