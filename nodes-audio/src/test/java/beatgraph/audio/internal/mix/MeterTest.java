package beatgraph.audio.internal.mix;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import beatgraph.test.GraphTester;
import org.junit.jupiter.api.Test;

class MeterTest {
  @Test
  void measuresWhatIsHeardAndNeverWhatIsToCome() {
    GraphTester.of(
            """
            {"nodes": {
              "tone": {"type": "osc", "frequency": 750, "gain": "= t >= 1 && t < 2 ? 0.5 : 0"},
              "level": {"type": "meter", "in": "@tone"}}}""")
        .at("1s")
        .expect("level.peak", 0)
        .at("1.5s")
        .expect("level.peak", 0.5)
        .within(1e-5)
        .expect("level.rms", 0.5 / Math.sqrt(2))
        .within(1e-5)
        .at("2.1s")
        .expect("level.peak", 0)
        .verify();
  }

  @Test
  void aProbeAt24FramesASecondMissesNoClick() {
    GraphTester tester =
        GraphTester.of(
            """
            {"nodes": {
              "clicks": {"type": "pattern", "steps": "x", "step": 0.2513, "gate": 0.0001},
              "synth": {"type": "synth", "notes": "@clicks", "wave": "square", "attack": 0,
                        "release": 0, "gain": 1},
              "level": {"type": "meter", "in": "@synth"}}}""");
    for (int click = 0; click < 33; click++) {
      int frame = (int) Math.ceil(click * 0.2513 * 24);
      double first = tester.value("level.peak", frame + "/24s");
      double second = tester.value("level.peak", frame + 1 + "/24s");
      assertThat(Math.max(first, second)).isCloseTo(1, within(1e-5));
    }
  }
}
