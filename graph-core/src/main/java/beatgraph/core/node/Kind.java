package beatgraph.core.node;

/** What a port carries. */
public enum Kind {
  NUMBER("a number"),
  FLAG("true or false"),
  TIME("a time"),
  VECTOR("a vector"),
  COLOR("a colour"),
  TEXT("text"),
  CHOICE("a choice"),
  FILE("a file name"),
  TRIGGER("a trigger"),
  NOTES("notes"),
  AUDIO("audio"),
  IMAGE("an image"),
  OBJECT("a 3D object"),
  LIGHT("a light"),
  CAMERA("a camera"),
  LIST("a list"),
  /** A number, vector, colour, text, image or camera: whichever the node is given. */
  ANY("a number, vector, colour, text, image or camera");

  private final String phrase;

  Kind(String phrase) {
    this.phrase = phrase;
  }

  /** Returns the kind as it stands in a sentence, such as "an image". */
  public String phrase() {
    return phrase;
  }

  /** Returns whether it is a part of a 3D scene, which has no value to show. */
  public boolean isPart() {
    return this == OBJECT || this == LIGHT || this == CAMERA;
  }
}
