package beatgraph.runner.compatibility;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;

/** A file of what the releases have offered: sorted, with one {@link PromisedFact} a line. */
final class ReleaseListing {
  private final Path file;

  ReleaseListing(Path file) {
    this.file = file;
  }

  /** Fails with every line that today's facts do not honour. */
  void verify(List<PromisedFact> today) throws IOException {
    List<String> broken = brokenLines(Files.readAllLines(file), today);
    if (!broken.isEmpty()) {
      throw new AssertionError(
          "Programs written against a release rely on these lines of %s. Restore what they"
                  .formatted(file.getFileName())
              + " describe; the new may stand beside the old.\n"
              + String.join("\n", broken));
    }
  }

  /** Adds today's facts, unless a line is broken. No line is ever taken out. */
  void renew(List<PromisedFact> today) throws IOException {
    verify(today);
    SortedSet<String> lines = new TreeSet<>(Files.readAllLines(file));
    today.forEach(fact -> lines.add(fact.line()));
    Files.writeString(file, String.join("\n", lines) + "\n");
  }

  /** Returns each released line that no longer holds, with what stands in its place. */
  static List<String> brokenLines(Collection<String> released, List<PromisedFact> today) {
    Set<String> known = Set.copyOf(released);
    Map<String, List<PromisedFact>> byName =
        today.stream().collect(groupingBy(fact -> withoutParameters(fact.subject())));
    List<String> broken = new ArrayList<>();
    for (String line : released) {
      String[] parts = line.split(PromisedFact.EQUALS, 2);
      String value = parts.length > 1 ? parts[1] : "";
      List<PromisedFact> namesakes = byName.getOrDefault(withoutParameters(parts[0]), List.of());
      if (namesakes.stream()
          .noneMatch(fact -> fact.subject().equals(parts[0]) && fact.honours().test(value))) {
        String successors =
            namesakes.stream()
                .filter(fact -> fact.subject().equals(parts[0]) || !known.contains(fact.line()))
                .map(fact -> "\n   now: " + fact.line())
                .collect(joining());
        broken.add((successors.isEmpty() ? "  gone: " : "   was: ") + line + successors);
      }
    }
    return broken;
  }

  /** A new overload is likely what a lost method became. */
  private static String withoutParameters(String subject) {
    int open = subject.indexOf('(');
    return open < 0 ? subject : subject.substring(0, open);
  }
}
