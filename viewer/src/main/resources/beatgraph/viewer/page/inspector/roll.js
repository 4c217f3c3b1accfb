import { paced } from "../connection.js";
import { cleared, colorOf, make } from "../dom.js";
import { on } from "../events.js";
import { state } from "../state.js";

const SECONDS_BEFORE = 1.5;
const SECONDS_AFTER = 3.5;
const ASK_EVERY_SECONDS = 5;
const BLACK_KEYS = [1, 3, 6, 8, 10];

/**
 * Returns a piano roll of a notes port, with the notes to come on the right.
 * @param {string} port
 * @param {AbortSignal} signal
 */
export function pianoRoll(port, signal) {
  const canvas = make("canvas", { className: "roll", ariaLabel: "Piano roll" });
  const ask = paced("notes");
  /** @type {number[][]} */
  let notes = [];
  let askedAt = Infinity;
  on("notes", (sent) => (notes = sent.port === port ? sent.notes : notes), signal);
  on("graph", () => (askedAt = Infinity), signal);
  on(
    "frame",
    ({ time }) => {
      if (
        Math.abs(time - askedAt) > ASK_EVERY_SECONDS &&
        !state.graph?.problems.some((problem) => problem.isError)
      ) {
        askedAt = time;
        void ask({ port });
      }
      draw(canvas, notes, time);
    },
    signal,
  );
  return canvas;
}

/**
 * @param {HTMLCanvasElement} canvas
 * @param {number[][]} notes Each is a start, an end, a pitch and a velocity.
 * @param {number} now
 */
function draw(canvas, notes, now) {
  const { pen, width, height } = cleared(canvas);
  const [low = 60, high = 60] = d3.extent(notes, (note) => Math.round(note[2]));
  const room = Math.ceil(Math.max(2, (13 - high + low) / 2));
  const x = d3.scaleLinear([now - SECONDS_BEFORE, now + SECONDS_AFTER], [0, width]);
  const y = d3.scaleLinear([low - room, high + room + 1], [height, 0]);
  const rowHeight = y(0) - y(1);
  for (let pitch = Math.max(0, low - room); pitch <= Math.min(127, high + room); pitch++) {
    pen.fillStyle = colorOf(BLACK_KEYS.includes(pitch % 12) ? "ground" : "panel");
    pen.fillRect(0, y(pitch + 1), width, rowHeight);
  }
  pen.fillStyle = colorOf("line");
  state.graph?.bars.forEach((bar) => pen.fillRect(x(bar), 0, 1, height));
  for (const [start, end, pitch, velocity] of notes) {
    pen.fillStyle = colorOf(start <= now && now < end ? "ink" : "notes");
    pen.globalAlpha = 0.35 + 0.65 * velocity;
    pen.fillRect(
      x(start),
      y(pitch + 1),
      Math.max(2, x(end) - x(start) - 1),
      Math.max(2, rowHeight - 1),
    );
  }
  pen.globalAlpha = 1;
  pen.fillStyle = colorOf("accent");
  pen.fillRect(x(now), 0, 1, height);
  pen.fillStyle = colorOf("dim");
  for (let octave = 0; octave <= 10; octave++) {
    pen.fillText(`C${octave - 1}`, 3, y(12 * octave) - 1);
  }
}
