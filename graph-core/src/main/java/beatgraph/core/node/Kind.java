package beatgraph.core.node;

import beatgraph.core.internal.port.PortTrait;
import beatgraph.core.internal.port.PortTypes;

/** What a port carries. Later versions may add to these. */
public enum Kind {
  NUMBER,
  FLAG,
  TIME,
  VECTOR,
  COLOR,
  TEXT,
  CHOICE,
  FILE,
  TRIGGER,
  NOTES,
  AUDIO,
  IMAGE,
  OBJECT,
  LIGHT,
  CAMERA,
  LIST,
  /** A number, vector, colour, text, image or camera: whichever the node is given. */
  ANY;

  /** Returns the kind as it stands in a sentence, such as "an image". */
  public String phrase() {
    return PortTypes.of(this).phrase();
  }

  /** Returns whether it is a part of a 3D scene, which has no value to show. */
  public boolean isPart() {
    return PortTypes.of(this).is(PortTrait.SCENE_PART);
  }
}
