package beatgraph.runner;

import static org.assertj.core.api.Assertions.assertThat;

import beatgraph.core.graph.Graph;
import beatgraph.core.internal.time.TimeGrid;
import beatgraph.core.run.Engine;
import beatgraph.core.run.Program;
import beatgraph.files.GraphFile;
import beatgraph.test.GraphTester;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;

/** The second law, on graphs that nobody designed. */
class RandomGraphTest {
  private static final TimeGrid SHARED = new TimeGrid(12);
  private static final double LENGTH = 3;

  /** Each line makes a number. N is an earlier number, T a trigger, A a sound and # a constant. */
  private static final List<String> NUMBERS =
      List.of(
          "'type': 'value', 'in': '= sin(# * 9 * t + N) + fract(beat) * N'",
          "'type': 'smooth', 'in': 'N', 'time': #",
          "'type': 'spring', 'in': 'N', 'damping': #",
          "'type': 'lfo', 'frequency': 'N', 'wave': 'saw'",
          "'type': 'envelope', 'trigger': 'T', 'attack': '#b', 'decay': 'N'",
          "'type': 'counter', 'trigger': 'T', 'reset': 'T'",
          "'type': 'sampleHold', 'in': 'N', 'trigger': 'T'",
          "'type': 'random', 'trigger': 'T'",
          "'type': 'noise', 'period': '#b', 'max': 'N'",
          "'type': 'switch', 'index': '= 3 * N + beat', 'inputs': ['N', 'N', 'N']",
          "'type': 'curve', 'keys': [[0, 'N'], ['3b', #, 'backOut'], [2.9, 'N']]",
          "'type': 'meter', 'in': 'A'");

  private static final List<String> TRIGGERS =
      List.of(
          "'type': 'threshold', 'in': 'N', 'level': #",
          "'type': 'pattern', 'steps': 'C3 . E3 [G3 C4]', 'step': '#b', 'transpose': 'N'");

  private static final List<String> SOUNDS =
      List.of(
          "'type': 'osc', 'wave': 'saw', 'frequency': '= 200 + 50 * N', 'gain': '= sin(N)'",
          "'type': 'synth', 'notes': '@tune', 'cutoff': '= 900 + 800 * sin(N)', 'voices': 2",
          "'type': 'mixer', 'inputs': ['A', {'in': 'A', 'pan': 'N'}], 'gain': #");

  private static Graph randomGraph(long seed) {
    Random random = new Random(seed);
    Map<String, List<String>> wires =
        Map.of(
            "N", new ArrayList<>(List.of("@beat.phase")),
            "T", new ArrayList<>(List.of("@beat.trigger", "@tune")),
            "A", new ArrayList<>(List.of("@hum")));
    StringBuilder nodes =
        new StringBuilder(
            "'tempo': {'type': 'tempo', 'scale': '= 1.2 + sin(2 * t)'}, 'beat': {'type': 'beat'}, 'hum': {'type': 'osc'},"
                + " 'tune': {'type': 'pattern', 'steps': 'C3 E3 - G3 .'}");
    for (int i = 0; i < 24; i++) {
      String kind = "NNNNTA".substring(i % 6, i % 6 + 1);
      List<String> choices = Map.of("N", NUMBERS, "T", TRIGGERS, "A", SOUNDS).get(kind);
      String node =
          Pattern.compile("\\b[NTA]\\b|#")
              .matcher(pick(choices, random))
              .replaceAll(
                  hole ->
                      hole.group().equals("#")
                          ? "0." + (1 + random.nextInt(9))
                          : pick(wires.get(hole.group()), random));
      nodes.append(", 'n").append(i).append("': {").append(node).append('}');
      wires.get(kind).add("@n" + i);
    }
    String picture =
        "{'type': 'flash', 'intensity': '@n21', 'threshold': 0.3, 'in': {'type': 'heptagon', 'angle': '@n20'}}";
    String graph =
        "{'resolution': [32, 18], 'sampleRate': "
            + pick(List.of("32000", "44100", "48000"), random)
            + ", 'nodes': {"
            + nodes
            + ", 'picture': "
            + picture
            + "}}";
    return GraphFile.parse(graph.replace('\'', '"'), "seed " + seed, Path.of(""));
  }

  private static String pick(List<String> choices, Random random) {
    return choices.get(random.nextInt(choices.size()));
  }

  @Property(seed = "1", tries = 40, shrinking = ShrinkingMode.OFF)
  void everyValueIsTheSameAtAnyFrameRateAndAfterAnySeek(@ForAll long seed) {
    Program program = Program.compile(randomGraph(seed));
    List<List<Double>> reference = play(program, 24);
    assertThat(play(program, 60)).isEqualTo(reference);
    assertThat(play(program, 144)).isEqualTo(reference);
    Engine engine = Engine.of(program).watchAll().open();
    new Random(seed)
        .ints(12, 0, reference.size())
        .forEach(
            index -> {
              engine.seek(SHARED.seconds(index));
              assertThat(values(engine))
                  .as("after a seek to %d / 12 s", index)
                  .isEqualTo(reference.get(index));
            });
  }

  @Property(seed = "2", tries = 8, shrinking = ShrinkingMode.OFF)
  void soundAndPixelsEqualTheirSlice(@ForAll long seed) {
    GraphTester.of(randomGraph(seed)).verifyLaws("3s", "n23", "picture");
  }

  private static List<List<Double>> play(Program program, int fps) {
    Engine engine = Engine.of(program).watchAll().open();
    List<List<Double>> rows = new ArrayList<>();
    for (int frame = 0; frame <= LENGTH * fps; frame++) {
      engine.seek(frame / (double) fps);
      if (frame % (fps / 12) == 0) {
        rows.add(values(engine));
      }
    }
    return rows;
  }

  private static List<Double> values(Engine engine) {
    return IntStream.range(0, 24)
        .filter(i -> i % 6 != 5)
        .mapToObj(i -> engine.read("n" + i).get(0))
        .toList();
  }
}
