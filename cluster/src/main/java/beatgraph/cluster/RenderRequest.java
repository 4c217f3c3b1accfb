package beatgraph.cluster;

import beatgraph.core.node.NodeTypes;
import beatgraph.core.run.Program;
import beatgraph.files.pack.PackFile;
import beatgraph.runner.video.VideoContainer;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.Serializable;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.jspecify.annotations.Nullable;

/** All that an executor needs to draw any part. It is broadcast once. */
final class RenderRequest implements Serializable {
  private final byte[] pack;
  private final List<byte[]> pluginJars = new ArrayList<>();
  private final @Nullable VideoContainer container;

  /** Reads the plug-ins. A null container asks for PNG files. */
  RenderRequest(byte[] pack, List<Path> plugins, @Nullable VideoContainer container)
      throws IOException {
    this.pack = pack;
    this.container = container;
    for (Path place : plugins) {
      if (!Files.isDirectory(place)) {
        pluginJars.add(Files.readAllBytes(place));
      } else if (Files.isDirectory(place.resolve("META-INF"))) {
        pluginJars.add(jarOf(place));
      }
    }
  }

  @Nullable VideoContainer container() {
    return container;
  }

  /** Returns a name that changes with whatever could change a frame. */
  String digest() {
    MessageDigest sha;
    try {
      sha = MessageDigest.getInstance("SHA-256");
    } catch (NoSuchAlgorithmException impossible) {
      throw new AssertionError(impossible);
    }
    String version = RenderRequest.class.getPackage().getImplementationVersion();
    sha.update((version + " " + container).getBytes(StandardCharsets.UTF_8));
    pluginJars.forEach(sha::update);
    return HexFormat.of().formatHex(sha.digest(pack), 0, 8);
  }

  /**
   * Compiles the pack.
   *
   * @throws GraphException if it has an error
   */
  Program compile() throws IOException {
    URL[] places = new URL[pluginJars.size()];
    for (int i = 0; i < places.length; i++) {
      Path jar = Files.write(Files.createTempFile("beatgraph-plugin-", ".jar"), pluginJars.get(i));
      jar.toFile().deleteOnExit();
      places[i] = jar.toUri().toURL();
    }
    NodeTypes types =
        NodeTypes.installed(new URLClassLoader(places, RenderRequest.class.getClassLoader()));
    return Program.compile(PackFile.read(new ByteArrayInputStream(pack)), types);
  }

  /** The same classes give the same bytes, so that the digest holds from run to run. */
  private static byte[] jarOf(Path classes) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (Stream<Path> all = Files.walk(classes.toRealPath());
        ZipOutputStream jar = new ZipOutputStream(bytes)) {
      for (Path file : all.filter(Files::isRegularFile).sorted().toList()) {
        ZipEntry entry = new ZipEntry(classes.toRealPath().relativize(file).toString());
        entry.setTimeLocal(LocalDateTime.of(2000, 1, 1, 0, 0));
        jar.putNextEntry(entry);
        Files.copy(file, jar);
      }
    }
    return bytes.toByteArray();
  }
}
