/** @import {Score} from "../types.js" */
import { paced } from "../connection.js";
import { make } from "../dom.js";
import { on } from "../events.js";
import { state } from "../state.js";

const ROWS_AROUND = 4;
const MOST_PATTERNS = 4;

/** In beats. A row that starts exactly now must not be lost to rounding. */
const NUDGE = 1e-6;

/**
 * Returns the patterns that a tracker plays now, with their rows passing a fixed line.
 * @param {string} node
 * @param {AbortSignal} signal
 */
export function passingRows(node, signal) {
  const view = make("section", { className: "tracker", ariaLabel: "Rows" });
  const ask = paced("score");
  /** @type {Score} */
  let score = { node, loop: 0, patterns: {}, runs: [] };
  let askedBar = 0;
  let shown = "";
  on("graph", () => (askedBar = 0), signal);
  on("score", (sent) => ([score, shown] = [sent.node === node ? sent : score, ""]), signal);
  on(
    "frame",
    ({ beats, beatsPerBar }) => {
      if (askedBar !== beatsPerBar && !state.graph?.problems.some(({ isError }) => isError)) {
        askedBar = beatsPerBar;
        void ask({ node, beatsPerBar });
      }
      const places = placesAt(score, score.loop ? (beats + NUDGE) % score.loop : beats + NUDGE);
      if (JSON.stringify(places) !== shown) {
        shown = JSON.stringify(places);
        const sheets = places.map(({ name, row }) => sheet(name, score.patterns[name], row));
        view.replaceChildren(
          ...(sheets.length ? sheets : [make("p", {}, "No pattern plays now.")]),
        );
      }
    },
    signal,
  );
  return view;
}

/**
 * Returns the row that each playing pattern is at; of overlapping repeats, the latest's.
 * @param {Score} score
 * @param {number} beat
 */
function placesAt({ runs, patterns }, beat) {
  return runs
    .map(({ pattern, start, every, step, times }) => {
      const repeat = Math.min(times - 1, Math.floor(Math.max(0, beat - start) / every));
      return { name: pattern, row: Math.floor((beat - start - repeat * every) / step) };
    })
    .filter(({ name, row }) => row >= 0 && row < patterns[name].rows.length)
    .slice(0, MOST_PATTERNS);
}

/**
 * @param {string} name
 * @param {Score["patterns"][string]} pattern
 * @param {number} now
 */
function sheet(name, { header, rows }, now) {
  const lines = d3
    .range(now - ROWS_AROUND, now + ROWS_AROUND + 1)
    .map((row) =>
      make(
        "div",
        { className: row === now ? "now" : "" },
        make("i", {}, row in rows ? String(row) : ""),
        rows[row] ?? " ",
      ),
    );
  return make(
    "figure",
    {},
    make("b", {}, name),
    make("div", { className: "header" }, make("i"), header),
    ...lines,
  );
}
