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
  LIST("a list"),
  /** A number, vector, colour, text or image: whichever the node is given. */
  ANY("a number, vector, colour, text or image");

  private final String phrase;

  Kind(String phrase) {
    this.phrase = phrase;
  }

  /** Returns the kind as it stands in a sentence, such as "an image". */
  public String phrase() {
    return phrase;
  }
}
