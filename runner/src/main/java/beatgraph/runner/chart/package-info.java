/** Gantt charts of a timeline, for a terminal and for a browser. */
@NullMarked
package beatgraph.runner.chart;

import org.jspecify.annotations.NullMarked;
