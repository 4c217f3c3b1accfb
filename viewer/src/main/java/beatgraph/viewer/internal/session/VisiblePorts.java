package beatgraph.viewer.internal.session;

import beatgraph.viewer.internal.http.PageMessage;
import java.util.List;

/**
 * What a page has on its screen, and so wants sampled.
 *
 * @param ports those whose numbers or level it shows
 * @param images those whose thumbnails it shows
 * @param detail the image or audio port in its inspector, or empty text
 * @param pointerX where the pointer is on that image, from 0 to 1; negative if it is not
 */
record VisiblePorts(
    List<String> ports, List<String> images, String detail, double pointerX, double pointerY) {
  static final VisiblePorts NONE = new VisiblePorts(List.of(), List.of(), "", -1, -1);

  private static final int MOST_PORTS = 2000;
  private static final int MOST_IMAGES = 64;

  static VisiblePorts of(PageMessage message) {
    return new VisiblePorts(
        message.texts("ports").stream().limit(MOST_PORTS).toList(),
        message.texts("images").stream().limit(MOST_IMAGES).toList(),
        message.text("detail"),
        message.number("pointerX"),
        message.number("pointerY"));
  }
}
