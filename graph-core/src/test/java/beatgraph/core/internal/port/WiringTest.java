package beatgraph.core.internal.port;

import static org.assertj.core.api.Assertions.assertThat;

import beatgraph.core.graph.GraphException;
import beatgraph.core.graph.Problem;
import beatgraph.core.node.Axis;
import beatgraph.core.node.Block;
import beatgraph.core.node.ImageOut;
import beatgraph.core.node.Kind;
import beatgraph.core.node.Node;
import beatgraph.core.node.NotesOut;
import beatgraph.core.node.NumberOut;
import beatgraph.core.node.Picture;
import beatgraph.core.node.Sound;
import beatgraph.core.node.TextOut;
import beatgraph.core.node.TriggerOut;
import beatgraph.core.node.VectorOut;
import beatgraph.core.run.Engine;
import beatgraph.core.run.Reading;
import beatgraph.core.testing.TestGraph;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Which output can be wired to which input, and what arrives. Ports are named for their kinds. */
class WiringTest {
  private static final Picture PICTURE = new Picture() {};

  private static final List<OutputKind> OUTPUTS =
      List.of(
          new OutputKind("control", "number", "a number"),
          new OutputKind("control", "vec2", "a vector of 2"),
          new OutputKind("control", "vec3", "a vector of 3"),
          new OutputKind("control", "vec4", "a vector of 4"),
          new OutputKind("control", "color", "a colour"),
          new OutputKind("control", "text", "text"),
          new OutputKind("control", "trigger", "a trigger"),
          new OutputKind("control", "image", "an image"),
          new OutputKind("control", "object", "a 3D object"),
          new OutputKind("control", "light", "a light"),
          new OutputKind("control", "camera", "a camera"),
          new OutputKind("sound", "notes", "notes"),
          new OutputKind("sound", "audio", "audio"));

  private static final Map<String, String> HINTS_FOR_A_NUMBER =
      Map.of(
          "vec2", "; a parts node takes it apart",
          "vec3", "; a parts node takes it apart",
          "vec4", "; a parts node takes it apart",
          "color", "; a parts node takes it apart",
          "trigger", "; an envelope or a counter turns that into a number",
          "notes", "; an envelope or a counter turns that into a number",
          "audio", "; a meter turns audio into numbers");

  private record OutputKind(String node, String name, String phrase) {
    String port() {
      return node + "." + name;
    }

    String refusal(String wanted) {
      String hint = wanted.equals("a number") ? HINTS_FOR_A_NUMBER.getOrDefault(name, "") : "";
      return "expected %s, but \"%s\" gives %s%s".formatted(wanted, port(), phrase, hint);
    }
  }

  /** Gives the number 1, the components 2, 3, 4 and 5, and a trigger that has fired six times. */
  private static final class ControlOutputs extends Node {
    private final NumberOut number = numberOut("number");
    private final VectorOut vec2 = vectorOut("vec2", 2);
    private final VectorOut vec3 = vectorOut("vec3", 3);
    private final VectorOut vec4 = vectorOut("vec4", 4);
    private final VectorOut color = colorOut("color");
    private final TextOut text = textOut("text");
    private final TriggerOut trigger = triggerOut("trigger");
    private final ImageOut image = imageOut("image");

    ControlOutputs() {
      partOut("object", Kind.OBJECT);
      partOut("light", Kind.LIGHT);
      partOut("camera", Kind.CAMERA);
    }

    @Override
    public void update() {
      number.set(1);
      Map.of(vec2, 2, vec3, 3, vec4, 4, color, 4)
          .forEach((out, size) -> IntStream.range(0, size).forEach(i -> out.set(i, 2 + i)));
      text.set("hello");
      trigger.setCount(6);
      image.set(PICTURE);
    }
  }

  /** Starts seven notes at time 0. */
  private static final class SoundOutputs extends Node implements Sound {
    private final NotesOut notes = notesOut("notes");

    SoundOutputs() {
      audioOut("audio");
    }

    @Override
    public void render(Block block) {
      if (block.start() == 0) {
        IntStream.range(0, 7).forEach(id -> notes.on(0, id, 60, 1));
      }
    }
  }

  private static final class ControlInputs extends Node {
    ControlInputs() {
      number("number", 0);
      flag("flag", false);
      time("time", "0s");
      choice("choice", Axis.SECONDS);
      vector("vec2", 9, 9);
      vector("vec3", 9, 9, 9);
      vector("vec4", 9, 9, 9, 9);
      color("color", 9, 9, 9, 9);
      color("map", 9, 9, 9, 9).orImage();
      text("text", "");
      file("file");
      trigger("trigger");
      heard("heard");
      image("image");
      part("object", Kind.OBJECT, Object.class);
      part("light", Kind.LIGHT, Object.class);
      part("camera", Kind.CAMERA, Object.class);
    }
  }

  private static final class SoundInputs extends Node implements Sound {
    SoundInputs() {
      notes("notes");
      audio("audio");
    }

    @Override
    public void render(Block block) {}
  }

  /** Returns a graph in which one input has this value. */
  private static TestGraph with(String input, Object value) {
    return TestGraph.nodes(
            """
            'control': {'type': 'controlOutputs'}, 'sound': {'type': 'soundOutputs'},
            'in': {'type': 'controlInputs'}, 'player': {'type': 'soundInputs'},
            'list': {'type': 'pick'}, 'any': {'type': 'switch', 'inputs': [0]}""")
        .withType("controlOutputs", ControlOutputs::new)
        .withType("soundOutputs", SoundOutputs::new)
        .withType("controlInputs", ControlInputs::new)
        .withType("soundInputs", SoundInputs::new)
        .withInput(input, value);
  }

  private static List<String> messages(TestGraph graph) {
    try {
      return graph.compile().warnings().stream().map(Problem::message).toList();
    } catch (GraphException refused) {
      return refused.problems().stream().map(Problem::message).toList();
    }
  }

  private static void assertTakesOnly(
      String accepted, OutputKind output, TestGraph graph, String refusal) {
    if (List.of(accepted.split(" ")).contains(output.name())) {
      assertThat(messages(graph)).as(output.name()).isEmpty();
    } else {
      assertThat(messages(graph))
          .as(output.name())
          .singleElement()
          .asString()
          .endsWith(": " + refusal);
    }
  }

  private static Reading read(TestGraph graph, String port) {
    Engine engine = graph.open(port);
    engine.seek(1);
    return engine.read(port);
  }

  private static void assertHolds(Reading reading, String numbers) {
    assertThat(IntStream.range(0, reading.size()).mapToDouble(reading::get).toArray())
        .containsExactly(
            Arrays.stream(numbers.split(" ")).mapToDouble(Double::parseDouble).toArray());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          in.number    | a number      | number
          in.flag      | true or false | number
          in.time      | a time        | number
          in.choice    | a choice      | number
          in.vec2      | a vector of 2 | number vec2
          in.vec3      | a vector of 3 | number vec2 vec3 color
          in.vec4      | a vector of 4 | number vec2 vec3 vec4 color
          in.color     | a colour      | vec3 vec4 color
          in.map       | a colour      | vec3 vec4 color image
          in.text      | text          | text
          in.trigger   | a trigger     | trigger notes
          in.heard     | audio         | audio
          in.image     | an image      | image
          in.object    | a 3D object   | object
          in.light     | a light       | light
          in.camera    | a camera      | camera
          player.notes | notes         | notes
          player.audio | audio         | audio
          list.rows    | a number      | number
          """)
  void anInputTakesTheseOutputsAndExplainsTheRest(String input, String wanted, String accepted) {
    for (OutputKind output : OUTPUTS) {
      assertTakesOnly(accepted, output, with(input, "@" + output.port()), output.refusal(wanted));
    }
  }

  @Test
  void anExpressionTakesNumbersAndCounts() {
    for (OutputKind output : OUTPUTS) {
      TestGraph graph = with("in.number", "= 2 * @" + output.port());
      assertTakesOnly("number trigger notes", output, graph, output.refusal("a number"));
    }
    with("in.number", "= 10 * @control.trigger + @sound.notes").at(1).expect("in.number", 67);
  }

  @Test
  void aFileTakesNoWire() {
    for (OutputKind output : OUTPUTS) {
      assertThat(messages(with("in.file", "@" + output.port())))
          .containsExactly("in.file: this is a setting, so it must be a constant");
    }
  }

  @ParameterizedTest
  @CsvSource({
    "control.number, in.vec4, 1 1 1 1",
    "control.vec2, in.vec3, 2 3 0",
    "control.vec2, in.vec4, 2 3 0 1",
    "control.vec3, in.color, 2 3 4 1",
    "control.vec4, in.color, 2 3 4 5",
    "control.color, in.vec3, 2 3 4",
    "control.color, in.vec4, 2 3 4 5",
    "sound.notes, in.trigger, 7"
  })
  void aWireConvertsItsValue(String output, String input, String numbers) {
    assertHolds(read(with(input, "@" + output), input), numbers);
  }

  @Test
  void anAnyPortTakesWhatASwitchCanPassOn() {
    for (OutputKind output : OUTPUTS) {
      assertTakesOnly(
          "number vec2 vec3 vec4 color text image camera",
          output,
          with("any.inputs", "@" + output.port()),
          "expected a number, vector, colour, text, image or camera, not " + output.phrase());
    }
  }

  @ParameterizedTest
  @CsvSource({
    "@control.number, NUMBER, 1",
    "@control.vec2, VECTOR, 2 3",
    "@control.vec3, VECTOR, 2 3 4",
    "@control.vec4, VECTOR, 2 3 4 5",
    "@control.color, COLOR, 2 3 4 5",
    "#ff0000, COLOR, 1 0 0 1",
    "0.5, NUMBER, 0.5"
  })
  void anAnyPortPassesOnTheKindAndSizeThatItIsGiven(String given, Kind kind, String numbers) {
    Reading reading = read(with("any.inputs", given), "any");
    assertThat(reading.kind()).isEqualTo(kind);
    assertHolds(reading, numbers);
  }

  @Test
  void anAnyPortPassesOnTextImagesAndCameras() {
    assertThat(read(with("any.inputs", "@control.text"), "any").text()).isEqualTo("hello");
    assertThat(read(with("any.inputs", "@control.image"), "any").picture()).isSameAs(PICTURE);
    assertThat(messages(with("any.inputs", "@control.camera").withInput("in.camera", "@any")))
        .isEmpty();
  }

  @Test
  void theFirstAnyPortSetsTheKindOfTheOthers() {
    assertThat(messages(with("any.inputs", List.of("@control.vec3", "@control.vec2")))).isEmpty();
    assertThat(messages(with("any.inputs", List.of("@control.vec2", "@control.vec3"))))
        .singleElement()
        .asString()
        .endsWith("expected a vector of 2, but \"control.vec3\" gives a vector of 3");
  }
}
