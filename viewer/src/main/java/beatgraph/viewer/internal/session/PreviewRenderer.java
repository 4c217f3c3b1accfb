package beatgraph.viewer.internal.session;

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
 * Draws pictures for the pages, on the frame thread, where the picture nodes live. It takes a fixed
 * share of that thread's time, so costly pictures come less often and slow nothing down.
 */
public final class PreviewRenderer implements AutoCloseable {
  private static final String MAIN = "";
  private static final int THUMBNAIL_WIDTH = 184;
  private static final int DETAIL_WIDTH = 1920;
  private static final long THUMBNAIL_NANOS = 80_000_000;

  private final Player player;
  private final double share;
  private final int mainWidth;
  private final Map<PageSession, Map<String, LastPreview>> pages = new ConcurrentHashMap<>();
  private final Map<Integer, PreviewTarget> targets = new HashMap<>();
  private long restUntil = System.nanoTime();
  private boolean cannotDraw;
  private Program shown;

  private record PreviewRequest(String slot, String port, int width, long leastNanos) {
    String subject() {
      return slot + " " + port;
    }
  }

  /** What a picture showed when it was last drawn, and when that was. */
  private record LastPreview(List<Object> content, long nanos) {}

  private static final class PreviewTarget {
    final Painter painter;
    final int width;
    final int height;
    final float[] rgba;

    PreviewTarget(int width, int height) {
      this.width = width;
      this.height = height;
      painter = Painter.open(width, height);
      rgba = new float[4 * width * height];
    }
  }

  public PreviewRenderer(Player player, boolean hasWindow) {
    this.player = player;
    shown = player.program();
    share = hasWindow ? 0.025 : 0.6;
    mainWidth = hasWindow ? 320 : 560;
  }

  void add(PageSession page) {
    pages.put(page, new HashMap<>());
  }

  void remove(PageSession page) {
    pages.remove(page);
  }

  public void draw() {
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
    targets.values().forEach(target -> target.painter.forget());
    for (Map<String, LastPreview> drawn : pages.values()) {
      drawn.replaceAll((subject, last) -> new LastPreview(List.of(), last.nanos()));
    }
  }

  /** Draws the main picture, and whichever other has waited longest. */
  private void drawFor(PageSession page, Map<String, LastPreview> drawn) {
    VisiblePorts visible = page.visible;
    List<PreviewRequest> others = new ArrayList<>();
    visible
        .images()
        .forEach(
            port ->
                others.add(
                    new PreviewRequest("thumbnail", port, THUMBNAIL_WIDTH, THUMBNAIL_NANOS)));
    if (player.picture(visible.detail()) != null) {
      others.add(new PreviewRequest("detail", visible.detail(), DETAIL_WIDTH, THUMBNAIL_NANOS));
    }
    PreviewRequest main = new PreviewRequest("main", MAIN, mainWidth, 0);
    Set<String> wanted = others.stream().map(PreviewRequest::subject).collect(Collectors.toSet());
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
                        .getOrDefault(request.subject(), new LastPreview(List.of(), Long.MIN_VALUE))
                        .nanos()))
        .ifPresent(request -> draw(request, page, drawn));
  }

  private boolean isDue(PreviewRequest request, PageSession page, Map<String, LastPreview> drawn) {
    LastPreview last = drawn.get(request.subject());
    return !page.outbox.holds(request.subject())
        && (last == null
            || (System.nanoTime() - last.nanos() >= request.leastNanos()
                && !last.content().equals(content(request, page))));
  }

  /** An edit makes new nodes, so the picture's identity tells of it. */
  private List<Object> content(PreviewRequest request, PageSession page) {
    VisiblePorts visible = page.visible;
    List<Object> pointer =
        request.slot().equals("detail")
            ? List.of(visible.pointerX(), visible.pointerY(), page.camera)
            : List.of();
    return List.of(player.time(), Optional.ofNullable(pictureOf(request)), pointer);
  }

  private @Nullable Picture pictureOf(PreviewRequest request) {
    return request.port().equals(MAIN) ? player.picture() : player.picture(request.port());
  }

  private void draw(PreviewRequest request, PageSession page, Map<String, LastPreview> drawn) {
    PreviewTarget target = targetFor(request.width());
    Picture picture = pictureOf(request);
    boolean isDetail = request.slot().equals("detail");
    // The page may move while this is drawn, and is then due another picture.
    List<Object> content = content(request, page);
    target.painter.read(isDetail ? page.camera.show(picture) : picture, target.rgba);
    byte[] bytes = new byte[target.rgba.length];
    for (int i = 0; i < bytes.length; i++) {
      bytes[i] = (byte) Math.max(0, Math.min(255, (int) (255 * target.rgba[i] + 0.5f)));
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
                target.width,
                "height",
                target.height));
    VisiblePorts visible = page.visible;
    header.put("isScene", picture instanceof Explorable);
    if (isDetail && visible.pointerX() >= 0) {
      int x = (int) Maths.clamp(visible.pointerX() * target.width, 0, target.width - 1);
      int y = (int) Maths.clamp(visible.pointerY() * target.height, 0, target.height - 1);
      int at = 4 * (y * target.width + x);
      List<String> color =
          IntStream.range(at, at + 4)
              .mapToObj(i -> String.format(Locale.ROOT, "%.3f", target.rgba[i]))
              .toList();
      header.put("pixel", Map.of("x", x, "y", y, "color", color));
    }
    page.outbox.put(request.subject(), header, bytes);
    drawn.put(request.subject(), new LastPreview(content, System.nanoTime()));
  }

  /** Returns a target in the graph's shape, no larger than the graph and no taller than wide. */
  private PreviewTarget targetFor(int side) {
    Program program = player.program();
    double scale = Math.min(1, side / (double) Math.max(program.width(), program.height()));
    int width = (int) Math.max(1, Math.round(scale * program.width()));
    int height = (int) Math.max(1, Math.round(scale * program.height()));
    PreviewTarget target = targets.get(side);
    if (target == null || target.width != width || target.height != height) {
      if (target != null) {
        targets.remove(side).painter.close();
      }
      target = new PreviewTarget(width, height);
      targets.put(side, target);
    }
    return target;
  }

  @Override
  public void close() {
    targets.values().forEach(target -> target.painter.close());
    targets.clear();
  }
}
