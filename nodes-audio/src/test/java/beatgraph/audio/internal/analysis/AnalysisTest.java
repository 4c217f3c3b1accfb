package beatgraph.audio.internal.analysis;

import beatgraph.audio.SoundGraphs;
import beatgraph.test.GraphTester;
import org.junit.jupiter.api.Test;

class AnalysisTest {
  private static final String TONES =
      "'mix': {'type': 'mixer', 'inputs': [{'type': 'osc', 'frequency': 90, 'gain': 0.4}, {'type': 'osc', 'frequency': 1234, 'gain': 0.3}, {'type': 'osc', 'frequency': 7000, 'gain': 0.1}]}";

  @Test
  void bandsReadEachSineAsItsAmplitude() {
    SoundGraphs.of(TONES + ", 'b': {'type': 'bands', 'in': '@mix'}")
        .at(0.2)
        .expect("b.bass", 0.4)
        .within(0.002)
        .expect("b.middle", 0.3)
        .within(0.002)
        .expect("b.treble", 0.1)
        .within(0.002)
        .verify();
  }

  @Test
  void aSpectrumMeasuresItsRange() {
    SoundGraphs.of(TONES + ", 's': {'type': 'spectrum', 'in': '@mix', 'from': 500}")
        .at(0.2)
        .expect("s.level", Math.hypot(0.3, 0.1))
        .within(0.001)
        .expect("s.frequency", 1234)
        .within(0.1)
        .expect("s.centroid", 0.9 * 1234 + 0.1 * 7000)
        .within(1)
        .verify();
  }

  @Test
  void onsetsCountHitsOverASteadyChordWithinTwentyMilliseconds() {
    GraphTester graph =
        SoundGraphs.of(
            """
        'pad': {'type': 'synth', 'gain': 0.05, 'notes': {'type': 'score', 'notes': [[0, 9, 45], [0, 9, 52], [0, 9, 60]]}},
        'kit': {'type': 'drum', 'kind': 'kit', 'notes': {'type': 'pattern', 'step': 0.25, 'steps': '36 42 38 39'}},
        'o': {'type': 'onsets', 'in': {'type': 'mixer', 'inputs': ['@pad', '@kit']}}""");
    for (int hit = 0; hit < 8; hit++) {
      graph.at(hit * 0.25).expect("o", hit).at(hit * 0.25 + 0.02).expect("o", hit + 1);
    }
    graph.verify();
    graph.verifyLaws("1.2s", "o");
  }
}
