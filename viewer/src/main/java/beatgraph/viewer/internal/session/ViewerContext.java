package beatgraph.viewer.internal.session;

import beatgraph.core.run.Player;
import beatgraph.files.live.LiveGraph;
import java.util.Map;
import java.util.function.Supplier;

/**
 * What every page and route works with.
 *
 * @param gauges how the run is doing, under the names that the page reads
 */
public record ViewerContext(
    Player player,
    LiveGraph live,
    Supplier<Map<String, Number>> gauges,
    PreviewRenderer previews,
    CostReporter costs) {}
