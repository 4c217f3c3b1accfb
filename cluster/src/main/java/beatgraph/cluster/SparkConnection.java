package beatgraph.cluster;

import beatgraph.core.internal.text.Messages;
import beatgraph.runner.console.CommandFailure;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.net.URI;
import java.net.UnknownHostException;
import java.util.List;
import java.util.regex.Pattern;
import org.apache.logging.log4j.Level;
import org.apache.logging.log4j.core.config.Configurator;
import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaSparkContext;

/** Starts Spark's driver. A setting that the user gives, as a property or to spark-submit, wins. */
final class SparkConnection {
  private static final String EMBEDDED = "local[2]";
  private static final String STANDALONE = "spark://";
  private static final String LOOPBACK = "127.0.0.1";
  private static final int CONNECT_MILLIS = 5000;

  private static final Pattern LOCAL =
      Pattern.compile("local(\\[([1-9][0-9]{0,3}|\\*)(, *[1-9][0-9]{0,3})?])?");
  private static final Pattern ON_THIS_MACHINE =
      Pattern.compile("spark://(localhost|127(\\.[0-9]+){3}):[0-9]+");

  private SparkConnection() {}

  /**
   * Connects to a master.
   *
   * @param asked empty for that of spark-submit, or else the embedded one
   */
  static JavaSparkContext open(String asked, String name, boolean isVerbose) {
    boolean isSubmitted = System.getProperty("spark.submit.deployMode") != null;
    if (!isVerbose && !isSubmitted) {
      Configurator.setRootLevel(Level.OFF);
    }
    SparkConf conf = new SparkConf();
    String master = asked.isEmpty() ? conf.get("spark.master", EMBEDDED) : asked;
    boolean isLocal = LOCAL.matcher(master).matches();
    if (master.startsWith(STANDALONE)) {
      requireAnswer(master);
    } else if (!isLocal && !isSubmitted) {
      throw new CommandFailure(
          "--cluster "
              + master
              + ": a master is local[N] or spark://HOST:PORT; reach any other with spark-submit");
    }
    conf.setMaster(master)
        .setAppName(name)
        .setIfMissing("spark.ui.enabled", "false")
        // The limit is on the sum of all results, but each goes to disk as it arrives.
        .setIfMissing("spark.driver.maxResultSize", "0")
        // Executors that start together on one machine must not unpack natives over each other.
        .setIfMissing(
            "spark.executor.defaultJavaOptions",
            "-Dorg.lwjgl.system.SharedLibraryExtractPath=natives");
    if (isLocal || ON_THIS_MACHINE.matcher(master).matches()) {
      conf.setIfMissing("spark.driver.host", LOOPBACK);
    }
    JavaSparkContext spark = new JavaSparkContext(conf);
    if (!isLocal && !isSubmitted) {
      List.of(JavaSparkContext.jarOfClass(SparkConnection.class)).forEach(spark::addJar);
    }
    return spark;
  }

  /** Spark itself would try for a minute, and then say only that its context has stopped. */
  private static void requireAnswer(String master) {
    String cause = "";
    for (String address : master.substring(STANDALONE.length()).split(",", -1)) {
      try (Socket socket = new Socket()) {
        URI uri = URI.create(STANDALONE + address);
        socket.connect(new InetSocketAddress(uri.getHost(), uri.getPort()), CONNECT_MILLIS);
        return;
      } catch (IllegalArgumentException malformed) {
        throw new CommandFailure(
            "--cluster " + master + ": write it like spark://HOST:7077", malformed);
      } catch (IOException silent) {
        cause = silent instanceof UnknownHostException ? "no such host" : Messages.cause(silent);
      }
    }
    throw new CommandFailure("no Spark master answers at " + master + ": " + cause);
  }
}
