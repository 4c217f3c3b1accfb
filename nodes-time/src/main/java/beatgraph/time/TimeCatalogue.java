package beatgraph.time;

import beatgraph.core.node.Catalogue;
import beatgraph.core.node.NodeType;
import beatgraph.time.rocket.Rocket;
import java.util.List;

/** The time and control nodes. */
@SuppressWarnings("deprecation") // Rocket is deprecated for users only.
public final class TimeCatalogue implements Catalogue {
  private static final List<NodeType> TYPES =
      List.of(
          NodeType.of("time", Seconds::new, "The playback time."),
          NodeType.of("tempo", Tempo::new, "Sets the tempo of the whole graph. One at most."),
          NodeType.of("beat", Beat::new, "Counts beats and bars, and fires on them."),
          NodeType.of("value", Constant::new, "Gives a number a name."),
          NodeType.of("curve", Curve::new, "Moves through keys, with easing. The ends hold."),
          NodeType.of(
              "rocket", Rocket::new, "A track of GNU Rocket keys. Its rows follow the beat."),
          NodeType.of("lfo", Lfo::new, "A slow wave, in hertz or in beats."),
          NodeType.of("envelope", Envelope::new, "Rises and falls at each trigger."),
          NodeType.of("smooth", Smooth::new, "Follows its input with an exponential lag."),
          NodeType.of("spring", Spring::new, "Follows its input as a mass on a damped spring."),
          NodeType.of("noise", Noise::new, "Wanders smoothly, the same way for the same seed."),
          NodeType.of("random", RandomValue::new, "Jumps to a new seeded number at each trigger."),
          NodeType.of("counter", Counter::new, "Counts triggers."),
          NodeType.of(
              "sampleHold",
              SampleHold::new,
              "Holds the value that its input had at the last trigger."),
          NodeType.of("threshold", Threshold::new, "Fires when a number rises to a level."),
          NodeType.of("remap", Remap::new, "Maps one range to another."),
          NodeType.of(
              "switch", Switch::new, "Passes on one of its inputs. The others cost nothing."),
          NodeType.of("vector", Vector::new, "Makes a vector of numbers."),
          NodeType.of("color", Color::new, "Gives a colour a name."),
          NodeType.of("hsv", Hsv::new, "Makes a colour of hue, saturation and value."),
          NodeType.of(
              "palette",
              Palette::new,
              "A cosine palette: offset + amplitude * cos(tau * (frequency * in + phase))."),
          NodeType.of("parts", VectorParts::new, "Takes a vector or a colour apart."),
          NodeType.of(
              "graph",
              GraphNode::new,
              "A sub-graph: another graph file, with the inputs and outputs that it declares."));

  @Override
  public String title() {
    return "Time and control";
  }

  @Override
  public List<NodeType> types() {
    return TYPES;
  }
}
