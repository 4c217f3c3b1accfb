package beatgraph.core.node;

import beatgraph.core.internal.port.PortTypes;

/**
 * A unit of a graph. It declares its ports as fields, and computes its outputs in {@link #update}.
 *
 * <p>The runtime decides when a node runs: when an input has changed, or when time has moved and
 * the node declared a {@link #clock}. A node that remembers anything is {@link Stateful}; one that
 * makes notes or audio is a {@link Sound}. One entry of a graph may have several instances, each on
 * one thread at a time, so a node shares nothing that can change. After {@link #prepare} it should
 * neither allocate nor lock.
 */
public abstract class Node extends Ports {
  /** For subclasses. */
  protected Node() {}

  /**
   * Declares further inputs that depend on the settings, such as a shader's uniforms. Only the
   * settings can be read here.
   */
  public void declare(Setup setup) {}

  /** Checks the constant inputs and allocates what the node needs. Wires cannot be read yet. */
  public void prepare(Setup setup) {}

  /** Sets the outputs from the inputs and the clocks, and from nothing else. */
  public void update() {}

  /** Declares that the node reads the time. */
  protected final Clock clock() {
    nodePorts.readsClock = true;
    return new Clock(nodePorts);
  }

  /** Declares that the node reads the beat or the tempo. */
  protected final BeatClock beatClock() {
    nodePorts.readsClock = true;
    nodePorts.readsBeats = true;
    return new BeatClock(nodePorts);
  }

  /** Declares that the node's picture depends on its own earlier frames. */
  protected final Past past() {
    nodePorts.readsClock = true;
    return new Past(nodePorts);
  }

  /** Declares a number output. The first output declared is the node's default. */
  protected final NumberOut numberOut(String name) {
    return new NumberOut(nodePorts.addOutput(name, PortTypes.NUMBER, 1));
  }

  /** Declares a vector output with two to four components. */
  protected final VectorOut vectorOut(String name, int size) {
    return new VectorOut(nodePorts.addOutput(name, PortTypes.VECTOR, size));
  }

  /** Declares a colour output: red, green, blue and alpha. */
  protected final VectorOut colorOut(String name) {
    return new VectorOut(nodePorts.addOutput(name, PortTypes.COLOR, 4));
  }

  /** Declares a text output. */
  protected final TextOut textOut(String name) {
    return new TextOut(nodePorts.addOutput(name, PortTypes.TEXT, 1));
  }

  /** Declares a trigger output. */
  protected final TriggerOut triggerOut(String name) {
    return new TriggerOut(nodePorts.addOutput(name, PortTypes.TRIGGER, 1));
  }

  /** Declares a notes output of a {@link Sound}. */
  protected final NotesOut notesOut(String name) {
    return new NotesOut(nodePorts.addOutput(name, PortTypes.NOTES, 1));
  }

  /** Declares an audio output of a {@link Sound}. */
  protected final AudioOut audioOut(String name) {
    return new AudioOut(nodePorts.addOutput(name, PortTypes.AUDIO, 1));
  }

  /** Declares an image output. */
  protected final ImageOut imageOut(String name) {
    return new ImageOut(nodePorts.addOutput(name, PortTypes.IMAGE, 1));
  }

  /** Declares an output for a part of a 3D scene. */
  protected final <T> PartOut<T> partOut(String name, Kind kind) {
    return new PartOut<>(nodePorts.addOutput(name, PortTypes.of(kind), 1));
  }

  /** Declares an output of the same kind as the node's {@link #any} inputs. */
  protected final AnyOut anyOut(String name) {
    return new AnyOut(nodePorts.addOutput(name, PortTypes.ANY, 4));
  }
}
