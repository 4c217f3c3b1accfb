package beatgraph.viewer.internal.http;

import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.SecureRandom;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * Keeps out other users of the machine, by a random token, and other sites in the browser: a
 * foreign Origin is a cross-site request, and a foreign Host a name that was rebound to loopback.
 */
final class AccessGuard {
  private final String token;

  AccessGuard() {
    byte[] secret = new byte[16];
    new SecureRandom().nextBytes(secret);
    token = HexFormat.of().formatHex(secret);
  }

  String token() {
    return token;
  }

  boolean admits(String offered, @Nullable String host, @Nullable String origin, int port) {
    List<String> own = List.of("127.0.0.1:" + port, "localhost:" + port);
    return MessageDigest.isEqual(
            offered.getBytes(StandardCharsets.UTF_8), token.getBytes(StandardCharsets.UTF_8))
        && host != null
        && own.contains(host.toLowerCase(Locale.ROOT))
        && (origin == null || origin.equalsIgnoreCase("http://" + host));
  }
}
