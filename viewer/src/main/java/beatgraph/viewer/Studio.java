package beatgraph.viewer;

import beatgraph.core.run.Player;
import beatgraph.files.live.LiveGraph;
import java.util.function.Supplier;

/** What every page and route works with. */
record Studio(
    Player player,
    LiveGraph live,
    Supplier<Viewer.Gauges> gauges,
    Previews previews,
    Costs costs) {}
