/** @import {Clip} from "./types.js" */
import { brief, colorOf, find, make } from "./dom.js";
import { on } from "./events.js";
import { PLOT_COLORS } from "./inspector/plot.js";
import { state } from "./state.js";
import { makeScrubbable, span } from "./transport.js";

const LANE_PIXELS = 17;

const panel = find("#timeline", HTMLElement);
const playhead = make("i", { className: "playhead" });

/** @type {{clip: Clip, element: HTMLElement}[]} */
let bars = [];
let builtFrom = "";
let builtSpan = 0;

/** @param {number} seconds */
function percentOf(seconds) {
  return `${(100 * seconds) / span()}%`;
}

/** Puts each clip in the first lane that is free at its start, so the chart is as tall as it is deep. */
function build() {
  const clips = state.graph?.clips ?? [];
  const sequences = [...new Set(clips.map((clip) => clip.sequence))];
  /** @type {number[]} */
  const freeFrom = [];
  bars = clips
    .toSorted(
      (a, b) =>
        a.start - b.start || a.sequencePriority - b.sequencePriority || a.priority - b.priority,
    )
    .map((clip) => {
      const length = clip.end > clip.start ? clip.end - clip.start : span() / 25;
      const free = freeFrom.findIndex((time) => time <= clip.start);
      const lane = free < 0 ? freeFrom.length : free;
      freeFrom[lane] = clip.start + length;
      const element = barOf(clip);
      Object.assign(element.style, {
        left: percentOf(clip.start),
        width: percentOf(length),
        top: `${lane * LANE_PIXELS}px`,
      });
      element.style.setProperty(
        "--kind",
        colorOf(PLOT_COLORS[sequences.indexOf(clip.sequence) % PLOT_COLORS.length]),
      );
      return { clip, element };
    });
  const ends = [...new Set(clips.map((clip) => clip.sequenceEnd))].filter((end) => end < span());
  const marks = ends.map((end) => {
    const mark = make("i", { className: "end", title: `A sequence ends at ${brief(end)} s` });
    mark.style.left = percentOf(end);
    return mark;
  });
  const chart = make("div", {}, ...bars.map(({ element }) => element), ...marks, playhead);
  chart.style.height = `${freeFrom.length * LANE_PIXELS}px`;
  makeScrubbable(chart);
  panel.replaceChildren(chart);
  panel.hidden = !clips.length;
}

/** @param {Clip} clip */
function barOf({ effect, start, end, priority, place, sequenceName, sequencePriority }) {
  const title = [
    `${effect}, ${brief(start)} to ${brief(end)} s${end > start ? "" : ": it never plays"}`,
    `priority ${priority}, in ${sequenceName || "a sequence"} of priority ${sequencePriority}`,
    place,
  ].join("\n");
  return make(
    "span",
    { className: end > start ? "clip" : "clip invalid", title },
    effect,
    make("small", {}, ` ${sequencePriority}:${priority}`),
  );
}

on("graph", ({ clips, duration }) => {
  const from = JSON.stringify([clips, duration]);
  if (from !== builtFrom) {
    builtFrom = from;
    builtSpan = 0;
  }
});

on("frame", ({ time }) => {
  if (builtSpan !== span()) {
    builtSpan = span();
    build();
  }
  playhead.style.left = percentOf(time);
  bars.forEach(({ clip, element }) =>
    element.classList.toggle("active", clip.start <= time && time < clip.end),
  );
});
