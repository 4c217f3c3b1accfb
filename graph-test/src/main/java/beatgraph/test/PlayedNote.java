package beatgraph.test;

/**
 * A note that a port put out.
 *
 * @param start the sample frame at which it starts
 * @param end the sample frame at which it is released; -1 if it is still held
 * @param pitch a MIDI number
 * @param velocity from 0 to 1
 */
public record PlayedNote(long start, long end, double pitch, double velocity) {}
