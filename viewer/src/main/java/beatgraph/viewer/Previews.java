package beatgraph.viewer;

import beatgraph.core.graph.GraphException;
import beatgraph.core.math.Maths;
import beatgraph.core.node.Explorable;
import beatgraph.core.node.Painter;
import beatgraph.core.node.Picture;
import beatgraph.core.run.Player;
import beatgraph.core.run.Program;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Draws pictures for the pages, on the frames' thread, where the picture nodes live. It takes a
 * fixed share of that thread's time, so costly pictures come less often and slow nothing down.
 */
final class Previews implements AutoCloseable {
  private static final String MAIN = "";
  private static final int THUMBNAIL_WIDTH = 184;
  private static final int DETAIL_WIDTH = 1920;
  private static final long THUMBNAIL_NANOS = 80_000_000;

  private final Player player;
  private final double share;
  private final int mainWidth;
  private final Map<Session, Map<String, Drawn>> pages = new ConcurrentHashMap<>();
  private final Map<Integer, Easel> easels = new HashMap<>();
  private long restUntil = System.nanoTime();
  private boolean cannotDraw;
  private Program shown;

  private record Request(String slot, String port, int width, long leastNanos) {
    String subject() {
      return slot + " " + port;
    }
  }

  /** What a picture showed when it was last drawn, and when that was. */
  private record Drawn(List<Object> content, long nanos) {}

  private static final class Easel {
    final Painter painter;
    final int width;
    final int height;
    final float[] rgba;

    Easel(int width, int height) {
      this.width = width;
      this.height = height;
      painter = Painter.open(width, height);
      rgba = new float[4 * width * height];
    }
  }

  Previews(Player player, boolean hasWindow) {
    this.player = player;
    shown = player.program();
    share = hasWindow ? 0.025 : 0.6;
    mainWidth = hasWindow ? 320 : 560;
  }

  void add(Session page) {
    pages.put(page, new HashMap<>());
  }

  void remove(Session page) {
    pages.remove(page);
  }

  void draw() {
    if (shown != player.program()) {
      shown = player.program();
      forgetPictures();
    }
    long start = System.nanoTime();
    if (start < restUntil || cannotDraw || pages.isEmpty()) {
      return;
    }
    try {
      pages.forEach(this::drawFor);
    } catch (GraphException noOpenGl) {
      cannotDraw = true;
      pages
          .keySet()
          .forEach(
              page ->
                  page.outbox.put(
                      "notice", Map.of("type", "notice", "text", noOpenGl.getMessage())));
    }
    restUntil = start + (long) ((System.nanoTime() - start) / share);
  }

  /** A picture from before an edit would keep its whole graph in memory. */
  private void forgetPictures() {
    easels.values().forEach(easel -> easel.painter.forget());
    for (Map<String, Drawn> drawn : pages.values()) {
      drawn.replaceAll((subject, last) -> new Drawn(List.of(), last.nanos()));
    }
  }

  /** Draws the main picture, and whichever other has waited longest. */
  private void drawFor(Session page, Map<String, Drawn> drawn) {
    Interest interest = page.interest;
    List<Request> others = new ArrayList<>();
    interest
        .images()
        .forEach(
            port -> others.add(new Request("thumbnail", port, THUMBNAIL_WIDTH, THUMBNAIL_NANOS)));
    if (player.picture(interest.detail()) != null) {
      others.add(new Request("detail", interest.detail(), DETAIL_WIDTH, THUMBNAIL_NANOS));
    }
    Request main = new Request("main", MAIN, mainWidth, 0);
    Set<String> wanted = others.stream().map(Request::subject).collect(Collectors.toSet());
    drawn
        .keySet()
        .removeIf(subject -> !wanted.contains(subject) && !subject.equals(main.subject()));
    if (player.program().hasVideo() && isDue(main, page, drawn)) {
      draw(main, page, drawn);
    }
    others.stream()
        .filter(request -> isDue(request, page, drawn))
        .min(
            Comparator.comparingLong(
                request ->
                    drawn
                        .getOrDefault(request.subject(), new Drawn(List.of(), Long.MIN_VALUE))
                        .nanos()))
        .ifPresent(request -> draw(request, page, drawn));
  }

  private boolean isDue(Request request, Session page, Map<String, Drawn> drawn) {
    Drawn last = drawn.get(request.subject());
    return !page.outbox.holds(request.subject())
        && (last == null
            || (System.nanoTime() - last.nanos() >= request.leastNanos()
                && !last.content().equals(content(request, page))));
  }

  /** An edit makes new nodes, so the picture's identity tells of it. */
  private List<Object> content(Request request, Session page) {
    Interest interest = page.interest;
    List<Object> pointer =
        request.slot().equals("detail")
            ? List.of(interest.pointerX(), interest.pointerY(), page.camera)
            : List.of();
    return List.of(player.time(), Optional.ofNullable(pictureOf(request)), pointer);
  }

  private @Nullable Picture pictureOf(Request request) {
    return request.port().equals(MAIN) ? player.picture() : player.picture(request.port());
  }

  private void draw(Request request, Session page, Map<String, Drawn> drawn) {
    Easel easel = easelFor(request.width());
    Picture picture = pictureOf(request);
    boolean isDetail = request.slot().equals("detail");
    // The page may move while this is drawn, and is then due another picture.
    List<Object> content = content(request, page);
    easel.painter.read(isDetail ? page.camera.show(picture) : picture, easel.rgba);
    byte[] bytes = new byte[easel.rgba.length];
    for (int i = 0; i < bytes.length; i++) {
      bytes[i] = (byte) Math.max(0, Math.min(255, (int) (255 * easel.rgba[i] + 0.5f)));
    }
    Map<String, Object> header =
        new HashMap<>(
            Map.of(
                "type",
                "image",
                "slot",
                request.slot(),
                "port",
                request.port(),
                "width",
                easel.width,
                "height",
                easel.height));
    Interest interest = page.interest;
    header.put("isScene", picture instanceof Explorable);
    if (isDetail && interest.pointerX() >= 0) {
      int x = (int) Maths.clamp(interest.pointerX() * easel.width, 0, easel.width - 1);
      int y = (int) Maths.clamp(interest.pointerY() * easel.height, 0, easel.height - 1);
      int at = 4 * (y * easel.width + x);
      List<String> color =
          IntStream.range(at, at + 4)
              .mapToObj(i -> String.format(Locale.ROOT, "%.3f", easel.rgba[i]))
              .toList();
      header.put("pixel", Map.of("x", x, "y", y, "color", color));
    }
    page.outbox.put(request.subject(), header, bytes);
    drawn.put(request.subject(), new Drawn(content, System.nanoTime()));
  }

  /** Returns an easel in the graph's shape, no larger than the graph and no taller than wide. */
  private Easel easelFor(int side) {
    Program program = player.program();
    double scale = Math.min(1, side / (double) Math.max(program.width(), program.height()));
    int width = (int) Math.max(1, Math.round(scale * program.width()));
    int height = (int) Math.max(1, Math.round(scale * program.height()));
    Easel easel = easels.get(side);
    if (easel == null || easel.width != width || easel.height != height) {
      if (easel != null) {
        easels.remove(side).painter.close();
      }
      easel = new Easel(width, height);
      easels.put(side, easel);
    }
    return easel;
  }

  @Override
  public void close() {
    easels.values().forEach(easel -> easel.painter.close());
    easels.clear();
  }
}
