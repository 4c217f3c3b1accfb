package beatgraph.core.internal.json;

import beatgraph.core.graph.Limits;
import tools.jackson.core.JsonParser;
import tools.jackson.core.ObjectReadContext;
import tools.jackson.core.StreamReadConstraints;
import tools.jackson.core.TokenStreamFactory;
import tools.jackson.core.json.JsonFactory;
import tools.jackson.core.json.JsonFactoryBuilder;
import tools.jackson.core.json.JsonReadFeature;

/** What {@link JsonReader} accepts beyond strict JSON. */
public enum JsonDialect {
  /** beatgraph's own files: comments, trailing commas, and numbers as people type them. */
  OWN(
      lenient(Limits.NESTING + 1, Limits.FILE_BYTES)
          .enable(JsonReadFeature.ALLOW_YAML_COMMENTS)
          .disable(TokenStreamFactory.Feature.FAIL_ON_SYMBOL_HASH_OVERFLOW)),

  /** Other programs' files, such as ISF headers and glTF: also much of JavaScript's notation. */
  FOREIGN(
      lenient(Limits.NESTING, Limits.ASSET_BYTES)
          .enable(JsonReadFeature.ALLOW_SINGLE_QUOTES)
          .enable(JsonReadFeature.ALLOW_UNQUOTED_PROPERTY_NAMES)
          .enable(JsonReadFeature.ALLOW_UNESCAPED_CONTROL_CHARS)
          .enable(JsonReadFeature.ALLOW_BACKSLASH_ESCAPING_ANY_CHARACTER)
          .enable(JsonReadFeature.ALLOW_LEADING_ZEROS_FOR_NUMBERS));

  @SuppressWarnings("ImmutableEnumChecker") // A built factory cannot be configured again.
  private final JsonFactory factory;

  JsonDialect(JsonFactoryBuilder settings) {
    factory = settings.build();
  }

  private static JsonFactoryBuilder lenient(int deepest, int longestText) {
    return JsonFactory.builder()
        .enable(JsonReadFeature.ALLOW_JAVA_COMMENTS)
        .enable(JsonReadFeature.ALLOW_TRAILING_COMMA)
        .enable(JsonReadFeature.ALLOW_LEADING_DECIMAL_POINT_FOR_NUMBERS)
        .enable(JsonReadFeature.ALLOW_TRAILING_DECIMAL_POINT_FOR_NUMBERS)
        .enable(JsonReadFeature.ALLOW_LEADING_PLUS_SIGN_FOR_NUMBERS)
        .streamReadConstraints(
            StreamReadConstraints.builder()
                .maxNestingDepth(deepest)
                .maxStringLength(longestText)
                .build());
  }

  /** Returns the tokens of a text. */
  public JsonParser tokens(char[] text) {
    return factory.createParser(ObjectReadContext.empty(), text);
  }
}
