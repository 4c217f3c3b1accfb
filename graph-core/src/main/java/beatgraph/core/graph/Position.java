package beatgraph.core.graph;

/**
 * A place in a source text.
 *
 * @param file the file's name as the user gave it, or a label such as {@code --set}
 * @param line counted from 1; 0 where there is no text
 * @param column counted from 1
 */
public record Position(String file, int line, int column) {
  /** The position of everything that is built in code. */
  public static final Position CODE = of("graph");

  /** Returns the position of a file as a whole. */
  public static Position of(String file) {
    return new Position(file, 0, 0);
  }

  /** Returns the position this many characters further along the line. */
  public Position plus(int columns) {
    return line == 0 ? this : new Position(file, line, column + columns);
  }

  @Override
  public String toString() {
    return line == 0 ? file : file + ":" + line + ":" + column;
  }
}
