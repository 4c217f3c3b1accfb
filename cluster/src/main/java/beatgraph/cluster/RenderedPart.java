package beatgraph.cluster;

import beatgraph.core.graph.Position;
import beatgraph.core.graph.Problem;
import java.io.Serializable;
import java.util.List;

/**
 * An executor's answer for one part.
 *
 * @param content a silent video, or PNG files that each follow their length; of no use if a problem
 *     is an error
 */
@SuppressWarnings("ArrayRecordComponent") // It is never compared, and too large to copy.
record RenderedPart(FrameRange part, byte[] content, List<SerializedProblem> reported)
    implements Serializable {
  /** A {@link Problem} that can be serialised. */
  record SerializedProblem(String file, int line, int column, boolean isError, String message)
      implements Serializable {
    static SerializedProblem of(Problem problem) {
      Position at = problem.position();
      return new SerializedProblem(
          at.file(), at.line(), at.column(), problem.isError(), problem.message());
    }

    Problem problem() {
      return new Problem(new Position(file, line, column), isError, message);
    }
  }
}
