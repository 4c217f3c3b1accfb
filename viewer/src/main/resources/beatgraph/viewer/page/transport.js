/** @import {Frame} from "./types.js" */
import { command, paced } from "./connection.js";
import { clamp, cleared, colorOf, drag, find, make, setText, showPicture } from "./dom.js";
import { on } from "./events.js";
import { state } from "./state.js";

/** @type {[string, (frame: Frame) => string][]} */
const GAUGES = [
  ["time", ({ time }) => time.toFixed(2)],
  ["music", ({ music }) => music.toFixed(2)],
  [
    "bar",
    ({ beats, beatsPerBar }) =>
      `${Math.floor(beats / beatsPerBar + 1e-9)}:${Math.floor((beats + 1e-9) % beatsPerBar)}`,
  ],
  ["bpm", ({ bpm }) => bpm.toFixed(1)],
  ["ring", ({ fill }) => `${Math.round(100 * fill)}%`],
  ["underruns", ({ underruns }) => String(underruns)],
  ["frame", ({ frameMillis }) => `${frameMillis.toFixed(1)} ms`],
];

const scrub = find("#scrub", HTMLCanvasElement);
const picture = find("#picture", HTMLCanvasElement);
const play = find("#play", HTMLButtonElement);
const loop = find("#loop", HTMLButtonElement);
const readouts = GAUGES.map(([name]) => make("dd", { id: `gauge-${name}` }));
const seek = paced("seek");

/** How much of an endless demo the bar shows. It doubles as the time passes it. */
let endlessSpan = 60;

/** Returns the seconds that the scrub bar spans. */
export function span() {
  return state.graph?.duration || endlessSpan;
}

export async function togglePlay() {
  const { time = 0, isPaused = false } = state.frame ?? {};
  const isAtEnd = time >= span() - 1e-6;
  if (isAtEnd) {
    await seek({ seconds: 0 });
  }
  await command("pause", { isOn: !isPaused && !isAtEnd });
}

export function toggleLoop() {
  return command("loop", { isOn: !state.frame?.isLooping });
}

/** @param {number} frames */
export function step(frames) {
  return command("step", { frames });
}

/** @param {number} direction Goes to the next bar, or if negative the one before. */
export function stepBar(direction) {
  const now = state.frame?.time ?? 0;
  const bars = state.graph?.bars ?? [];
  return seek({
    seconds:
      (direction > 0
        ? bars.find((bar) => bar > now + 1e-6)
        : bars.findLast((bar) => bar < now - 0.25)) ?? now,
  });
}

/**
 * Has presses and drags on an element seek, as on the scrub bar.
 * @param {HTMLElement} element
 */
export function makeScrubbable(element) {
  element.onpointerdown = (press) => {
    const { x, width } = element.getBoundingClientRect();
    const length = span();
    // The very end of a loop is its start, which a drag to the right does not mean.
    const follow = (/** @type {PointerEvent} */ { clientX }) =>
      void seek({ seconds: length * clamp((clientX - x) / width, 0, 0.999) });
    follow(press);
    drag(follow);
  };
}

/** @param {number} time */
function drawScrub(time) {
  const { pen, width, height } = cleared(scrub);
  const x = d3.scaleLinear([0, span()], [0, width]);
  const bars = state.graph?.bars ?? [];
  const every = 2 ** Math.max(0, Math.ceil(Math.log2(28 / x(bars[1] ?? span()))));
  Object.assign(pen, { fillStyle: colorOf("accent"), globalAlpha: 0.16 });
  pen.fillRect(0, 0, x(time), height);
  Object.assign(pen, { fillStyle: colorOf("dim"), globalAlpha: 1 });
  bars.forEach((start, bar) => {
    if (bar % every === 0) {
      pen.fillRect(x(start), 0, 1, 14);
      pen.fillText(bar ? String(bar) : "bar 0", x(start) + 4, 12);
    }
  });
  for (const tick of x.ticks(width / 80)) {
    pen.fillRect(x(tick), height - 6, 1, 6);
    pen.fillText(`${tick} s`, x(tick) + 4, height - 4);
  }
  pen.fillStyle = colorOf("accent");
  pen.fillRect(x(time) - 1, 0, 2, height);
}

find("#gauges", HTMLDListElement).append(
  ...GAUGES.map(([name], i) => make("div", {}, make("dt", {}, name), readouts[i])),
);
find("#back", HTMLButtonElement).onclick = () => step(-1);
find("#forward", HTMLButtonElement).onclick = () => step(1);
play.onclick = togglePlay;
loop.onclick = toggleLoop;
makeScrubbable(scrub);

on("frame", (frame) => {
  while (frame.time > endlessSpan) {
    endlessSpan *= 2;
  }
  GAUGES.forEach(([, read], i) => setText(readouts[i], read(frame)));
  play.classList.toggle("paused", frame.isPaused || frame.time >= span() - 1e-6);
  loop.classList.toggle("on", frame.isLooping);
  drawScrub(frame.time);
});
on("graph", ({ hasVideo }) => (picture.hidden = !hasVideo));
on("image", (sent) => sent.slot === "main" && showPicture(picture, sent));
