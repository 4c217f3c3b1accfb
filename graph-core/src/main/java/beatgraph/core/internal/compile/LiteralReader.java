package beatgraph.core.internal.compile;

import beatgraph.core.graph.Time;
import beatgraph.core.graph.Value;
import beatgraph.core.internal.port.PortType;
import beatgraph.core.internal.port.PortTypes;
import beatgraph.core.internal.text.Decimals;
import beatgraph.core.internal.text.Messages;
import beatgraph.core.text.Pitch;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Reads constants. Each method throws {@link IllegalArgumentException} in words for the user. */
final class LiteralReader {
  private static final Pattern HEX =
      Pattern.compile("#(\\p{XDigit}{3,4}|\\p{XDigit}{6}|\\p{XDigit}{8})");
  private static final Map<String, String> COLORS =
      new TreeMap<>(
          Map.of(
              "black", "#000",
              "white", "#fff",
              "red", "#f00",
              "blue", "#00f",
              "yellow", "#ff0",
              "cyan", "#0ff",
              "magenta", "#f0f",
              "transparent", "#0000"));

  private LiteralReader() {}

  static double number(Value value) {
    if (value instanceof Value.Num number) {
      if (!Double.isFinite(number.number())) {
        throw new IllegalArgumentException("the number is too large, or not a number");
      }
      return number.number();
    } else if (value instanceof Value.Text text) {
      return Decimals.parse(text.text());
    }
    throw mismatch(PortTypes.NUMBER, value);
  }

  static long whole(Value value, long min, long max) {
    double number = number(value);
    if (number != Math.rint(number) || number < min || number > max) {
      throw new IllegalArgumentException(
          Decimals.format(number) + " is not a whole number from " + min + " to " + max);
    }
    return (long) number;
  }

  static boolean flag(Value value) {
    if (value instanceof Value.Flag flag) {
      return flag.isOn();
    }
    return switch (value instanceof Value.Text text ? word(text) : "") {
      case "true", "on", "yes" -> true;
      case "false", "off", "no" -> false;
      default -> {
        if (value instanceof Value.Text text && !Decimals.isNumber(text.text())) {
          throw mismatch(PortTypes.FLAG, value);
        }
        yield number(value) != 0;
      }
    };
  }

  static boolean isOff(Value value) {
    return (value instanceof Value.Text text && word(text).equals("off"))
        || (value instanceof Value.Flag flag && !flag.isOn());
  }

  static Time time(Value value) {
    return value instanceof Value.Text text ? Time.parse(text.text()) : Time.seconds(number(value));
  }

  static double pitch(Value value) {
    return value instanceof Value.Text text ? Pitch.parse(text.text()) : number(value);
  }

  static double hertz(Value value) {
    boolean isName = value instanceof Value.Text text && Pitch.isName(text.text());
    return isName ? Pitch.hertz(pitch(value)) : number(value);
  }

  static String text(Value value) {
    if (value instanceof Value.Text text) {
      return text.text();
    } else if (value instanceof Value.Num number) {
      return Decimals.format(number.number());
    }
    throw mismatch(PortTypes.TEXT, value);
  }

  static int choice(Value value, List<String> choices) {
    String name = text(value).strip();
    for (int i = 0; i < choices.size(); i++) {
      if (choices.get(i).equalsIgnoreCase(name)) {
        return i;
      }
    }
    throw new IllegalArgumentException(Messages.unknown("choice", name, choices));
  }

  static double[] color(Value value) {
    if (!(value instanceof Value.Text text)) {
      throw mismatch(PortTypes.COLOR, value);
    }
    Matcher hex = HEX.matcher(COLORS.getOrDefault(word(text), word(text)));
    if (!hex.matches()) {
      throw new IllegalArgumentException(
          Messages.quote(text.text())
              + " is not a colour; write it like \"#ff8800\" or [1, 0.5, 0]");
    }
    String digits =
        hex.group(1).length() > 4 ? hex.group(1) : hex.group(1).replaceAll("\\w", "$0$0");
    double[] color = {0, 0, 0, 1};
    for (int i = 0; 2 * i < digits.length(); i++) {
      color[i] = Integer.parseInt(digits, 2 * i, 2 * i + 2, 16) / 255.0;
    }
    return color;
  }

  /** Returns the path of a file or folder that exists. */
  static Path file(Value value, Path folder) {
    String name = text(value);
    Path path;
    try {
      path = folder.resolve(name.replace('\\', '/')).normalize();
    } catch (InvalidPathException invalid) {
      throw new IllegalArgumentException(Messages.quote(name) + " is not a file name", invalid);
    }
    if (name.isBlank() || !Files.exists(path)) {
      throw new IllegalArgumentException("no such file: " + Messages.quote(name) + nearest(path));
    }
    return path;
  }

  private static String nearest(Path missing) {
    Path whole = missing.toAbsolutePath();
    if (whole.getParent() == null) {
      return "";
    }
    try (Stream<Path> beside = Files.list(whole.getParent())) {
      List<String> names =
          beside.limit(1000).map(p -> p.getFileName().toString()).sorted().toList();
      String hint = Messages.hint(whole.getFileName().toString(), names);
      return hint.endsWith("?") ? hint : "";
    } catch (IOException | UncheckedIOException noFolder) {
      return "";
    }
  }

  static IllegalArgumentException mismatch(PortType wanted, Value value) {
    String found;
    if (value instanceof Value.Text text) {
      found = Messages.quote(text.text());
    } else if (value instanceof Value.Num number) {
      found = Decimals.format(number.number());
    } else if (value instanceof Value.Flag flag) {
      found = Boolean.toString(flag.isOn());
    } else {
      found =
          value instanceof Value.Null
              ? "null"
              : value instanceof Value.Items ? "a list" : "an object";
    }
    return new IllegalArgumentException("expected " + wanted.phrase() + ", not " + found);
  }

  private static String word(Value.Text text) {
    return text.text().strip().toLowerCase(Locale.ROOT);
  }
}
