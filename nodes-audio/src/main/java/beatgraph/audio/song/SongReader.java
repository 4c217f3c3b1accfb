package beatgraph.audio.song;

import beatgraph.core.graph.GraphException;
import beatgraph.core.graph.Problem;
import beatgraph.core.graph.Time;
import beatgraph.core.internal.text.Decimals;
import beatgraph.core.internal.text.Messages;
import beatgraph.core.text.TextFile;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads a song a line at a time, and goes on after a mistake to find the others. */
@SuppressWarnings("deprecation") // Song is deprecated for users only.
final class SongReader {
  private static final int MOST_ERRORS = 50;
  private static final double SHORTEST = 0.001;
  private static final List<String> STATEMENTS =
      List.of("version", "instruments", "pattern", "play");
  private static final Pattern WORD = Pattern.compile("\\||[^|\\s\\h]+");

  private final TextFile file;
  private final List<Problem> problems = new ArrayList<>();
  private final Map<String, PatternBuilder> builders = new LinkedHashMap<>();
  private final List<List<SongToken>> plays = new ArrayList<>();
  private final Set<String> instruments = new LinkedHashSet<>();
  private @Nullable PatternBuilder builder;

  SongReader(TextFile file) {
    this.file = file;
  }

  Song read() {
    int start = 0;
    for (String line : file.text().split("\n", -1)) {
      List<SongToken> tokens = tokensOf(line, start);
      if (!tokens.isEmpty()) {
        attempt(() -> readLine(line, tokens));
      }
      start += line.length() + 1;
    }
    Map<String, Song.Pattern> patterns = new LinkedHashMap<>();
    builders
        .values()
        .forEach(each -> each.declared.forEach(token -> instruments.add(token.lower())));
    builders.forEach((name, each) -> patterns.put(name, finish(each)));
    List<Song.Play> score = new ArrayList<>();
    plays.forEach(tokens -> attempt(() -> score.add(readPlay(tokens, patterns))));
    if (plays.isEmpty() && problems.isEmpty()) {
      problems.add(
          Problem.error(
              file.position(file.text().length()),
              "the song plays nothing; it needs a pattern, and a line like: play NAME"));
    }
    if (!problems.isEmpty()) {
      problems.sort(Comparator.comparingInt(problem -> problem.position().line()));
      throw new GraphException(problems);
    }
    return new Song(List.copyOf(instruments), score);
  }

  private void attempt(Runnable work) {
    try {
      if (problems.size() < MOST_ERRORS) {
        work.run();
      }
    } catch (GraphException mistake) {
      problems.addAll(mistake.problems());
    }
  }

  private List<SongToken> tokensOf(String line, int start) {
    List<SongToken> tokens = new ArrayList<>();
    Matcher word = WORD.matcher(line);
    while (word.find() && !word.group().startsWith("#") && !word.group().startsWith("//")) {
      tokens.add(new SongToken(word.group(), file.position(start + word.start())));
    }
    return tokens;
  }

  private void readLine(String line, List<SongToken> tokens) {
    SongToken first = tokens.get(0);
    if (!STATEMENTS.contains(first.lower())) {
      if (builder == null) {
        throw first.error(Messages.unknown("statement", first.text(), STATEMENTS));
      }
      builder.add(line, tokens);
      return;
    }
    builder = null;
    if (tokens.size() == 1) {
      throw first.error(
          first.lower()
              + " needs "
              + (first.lower().equals("version") ? "a number" : "a name")
              + " after it");
    }
    switch (first.lower()) {
      case "pattern" -> openPattern(tokens);
      case "play" -> plays.add(tokens);
      case "instruments" -> tokens.stream().skip(1).forEach(this::declare);
      default -> {
        options(tokens, List.of());
        if (tokens.get(1).as(Decimals::parse) != 1) {
          throw tokens.get(1).error("this beatgraph reads songs of version 1");
        }
      }
    }
  }

  private void declare(SongToken instrument) {
    PatternBuilder.requireName(instrument);
    instruments.add(instrument.lower());
  }

  private void openPattern(List<SongToken> tokens) {
    SongToken name = tokens.get(1);
    // Its rows are read even if the rest of this line is wrong.
    builder = new PatternBuilder(name, Time.beats(0.25));
    if (builders.putIfAbsent(name.lower(), builder) != null) {
      throw name.error("there is a pattern called " + Messages.quote(name.text()) + " already");
    }
    SongToken step = options(tokens, List.of("step")).get("step");
    if (step != null) {
      builder = new PatternBuilder(name, step.beats("a step", SHORTEST));
      builders.put(name.lower(), builder);
    }
  }

  private Song.Pattern finish(PatternBuilder read) {
    Song.Pattern pattern = read.pattern();
    if (pattern.rows().isEmpty()) {
      problems.add(
          Problem.error(read.name.position(), "this pattern has no rows under its header"));
    }
    for (SongToken token : read.used) {
      if (!instruments.contains(token.lower()) && problems.size() < MOST_ERRORS) {
        String unknown = Messages.unknown("instrument", token.text(), instruments);
        problems.add(
            Problem.error(
                token.position(), unknown + " (a header or an instruments line names them)"));
      }
    }
    return pattern;
  }

  private static Song.Play readPlay(List<SongToken> tokens, Map<String, Song.Pattern> patterns) {
    SongToken name = tokens.get(1);
    Song.Pattern pattern = patterns.get(name.lower());
    if (pattern == null) {
      throw name.error(Messages.unknown("pattern", name.text(), patterns.keySet()));
    }
    Map<String, SongToken> options =
        options(tokens, List.of("at", "times", "every", "transpose", "volume"));
    SongToken at = options.get("at");
    SongToken times = options.get("times");
    SongToken every = options.get("every");
    SongToken transpose = options.get("transpose");
    SongToken volume = options.get("volume");
    if (times != null && times.number("times", 1, 1_000_000) % 1 != 0) {
      throw times.error("times is a whole number");
    }
    return new Song.Play(
        pattern,
        at == null ? null : at.beats("at", 0),
        times == null ? 1 : times.as(Decimals::parse).intValue(),
        every == null ? null : every.beats("every", SHORTEST),
        transpose == null ? 0 : transpose.number("transpose", -128, 128),
        volume == null ? 1 : volume.number("a volume", 0, 1));
  }

  /** Reads the pairs of a name and a value that follow a statement's first two words. */
  private static Map<String, SongToken> options(List<SongToken> tokens, List<String> known) {
    Map<String, SongToken> options = new HashMap<>();
    for (int i = 2; i < tokens.size(); i += 2) {
      SongToken key = tokens.get(i);
      if (!known.contains(key.lower())) {
        throw key.error(Messages.unknown("option", key.text(), known));
      } else if (i + 1 == tokens.size()) {
        throw key.error(key.lower() + " needs a value after it");
      } else if (options.put(key.lower(), tokens.get(i + 1)) != null) {
        throw key.error(key.lower() + " is given twice");
      }
    }
    return options;
  }
}
