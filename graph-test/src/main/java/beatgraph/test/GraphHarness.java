package beatgraph.test;

import beatgraph.core.graph.Graph;
import beatgraph.core.graph.GraphException;
import beatgraph.core.graph.Problem;
import beatgraph.core.graph.Time;
import beatgraph.core.internal.text.Decimals;
import beatgraph.core.internal.time.TimeGrid;
import beatgraph.core.node.Block;
import beatgraph.core.node.Kind;
import beatgraph.core.node.NodeTypes;
import beatgraph.core.node.Painter;
import beatgraph.core.run.Engine;
import beatgraph.core.run.NoteLog;
import beatgraph.core.run.Program;
import beatgraph.core.run.Reading;
import beatgraph.core.run.SoundStream;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Runs one compiled graph for a test, and captures what it puts out. */
final class GraphHarness {

  final Program program;

  GraphHarness(Graph graph, NodeTypes types) {

    program = Program.compile(graph, types);
  }

  double seconds(String time) {
    return program.seconds(Time.parse(time));
  }

  Engine.Builder engine() {

    return Engine.of(program)
        .onProblem(
            problem -> {
              if (problem.isError()) {
                throw new AssertionError(problem.toString());
              }
            });
  }

  Reading read(String port, double seconds) {
    Engine engine = engine().watch(port).open();
    engine.seek(seconds);
    return engine.read(port);
  }

  Recording record(String port, double from, double until) {
    return record(engine().audio(port).open(), from, until);
  }

  Recording record(Engine engine, double from, double until) {
    TimeGrid samples = new TimeGrid(program.sampleRate());
    int length = Math.toIntExact(Math.max(0, samples.ceiling(until) - samples.ceiling(from)));
    float[] left = new float[length];
    float[] right = new float[length];
    float[] block = new float[2 * Block.FRAMES];
    engine.seek(from);
    SoundStream stream = engine.stream(until);
    for (int done = 0; done < length; ) {
      int frames = stream.read(block);
      for (int i = 0; i < frames; i++, done++) {
        left[done] = block[2 * i];
        right[done] = block[2 * i + 1];
      }
    }
    return new Recording(left, right, program.sampleRate());
  }

  List<PlayedNote> notes(String port, double until) {
    return new NoteLog(program, port)
        .until(until).stream()
            .map(note -> new PlayedNote(note.start(), note.end(), note.pitch(), note.velocity()))
            .toList();
  }

  Pixels draw(Reading image) {
    if (image.kind() != Kind.IMAGE) {
      throw new IllegalArgumentException(image.name() + " is not an image");
    }
    float[] rgba = new float[4 * program.width() * program.height()];
    try (Painter painter = Painter.open(program.width(), program.height())) {
      List<Problem> problems = painter.prepare(program.pictures());
      if (problems.stream().anyMatch(Problem::isError)) {
        throw new GraphException(problems);
      }
      painter.read(image.picture(), rgba);
    }
    return new Pixels(program.width(), program.height(), rgba);
  }

  static double[] numbers(Reading reading) {
    return IntStream.range(0, reading.size()).mapToDouble(reading::get).toArray();
  }

  static String format(double... numbers) {
    String joined =
        Arrays.stream(numbers).mapToObj(Decimals::format).collect(Collectors.joining(", "));
    return numbers.length == 1 ? joined : "[" + joined + "]";
  }
}
