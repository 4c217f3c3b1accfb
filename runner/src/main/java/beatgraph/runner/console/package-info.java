/** What a command needs of its terminal and its process: progress, failures and Ctrl-C. */
@NullMarked
package beatgraph.runner.console;

import org.jspecify.annotations.NullMarked;
