/** @import {Written} from "../types.js" */
/** @import {Commit} from "./controls.js" */
import { paced } from "../connection.js";
import { brief, clamp, cleared, colorOf, drag, make, strokeLine } from "../dom.js";
import { on } from "../events.js";
import { state } from "../state.js";

const MARGIN = 12;
const GRIP = 9;

/** @returns {d3.ScaleLinear<number, number>} From beats to seconds, straight within each bar. */
function beatScale() {
  const { beatsPerBar = 4, bpm = 120 } = state.frame ?? {};
  const known = state.graph?.bars ?? [];
  const bars = known.length > 1 ? known : [0, (60 * beatsPerBar) / (bpm || 120)];
  return d3.scaleLinear(
    bars.map((_, bar) => bar * beatsPerBar),
    bars,
  );
}

/** @param {Written} time Returns its seconds, and a way to write other seconds in its unit. */
function timeOf(time) {
  const [, digits, suffix = ""] = /^([-+.\d]+)\s*(ms|s|b|bars?)?$/i.exec(String(time)) ?? [];
  const unit = suffix.toLowerCase();
  const isMusical = unit.startsWith("b");
  const size = unit === "ms" ? 0.001 : unit.startsWith("bar") ? (state.frame?.beatsPerBar ?? 4) : 1;
  const scale = isMusical ? beatScale() : d3.scaleLinear();
  const steps = isMusical ? 4 : 100;
  return {
    seconds: scale(Number(digits) * size),
    write(/** @type {number} */ seconds) {
      const amount = Number((Math.round(scale.invert(seconds) * steps) / steps / size).toFixed(4));
      return suffix ? `${amount}${suffix}` : amount;
    },
  };
}

/**
 * Returns a plot of a curve whose keys can be dragged, or nothing if their times are not constants.
 * A double click adds a key, or removes the one that it is on.
 * @param {string} port The curve's output.
 * @param {Written | undefined} written
 * @param {Commit} commit
 * @param {AbortSignal} signal
 */
export function curveEditor(port, written, commit, signal) {
  if (
    !Array.isArray(written) ||
    !written.length ||
    !written.every((key) => Array.isArray(key) && Number.isFinite(timeOf(key[0]).seconds))
  ) {
    return undefined;
  }
  const keys = structuredClone(/** @type {Written[][]} */ (written));
  const canvas = make("canvas", {
    className: "curve",
    title: "Drag a key. Double-click to add or remove one.",
  });
  const askShape = paced("shape");
  const secondsAt = (/** @type {number} */ i) => timeOf(keys[i][0]).seconds;
  const x = d3.scaleLinear();
  const y = d3.scaleLinear();
  let shape = { until: 1, values: /** @type {number[]} */ ([]) };

  function rescale() {
    const [low = 0, high = 1] = d3.extent(keys, (key) => Number(key[1]));
    const room = 0.15 * (high - low || 1);
    x.domain([0, Math.max(1, 1.12 * secondsAt(keys.length - 1))]);
    y.domain([low - room, high + room]);
    void askShape({ port, until: x.domain()[1] });
  }

  function draw() {
    const { pen, width, height } = cleared(canvas);
    x.range([MARGIN, width - MARGIN]);
    y.range([height - MARGIN, MARGIN]);
    pen.fillStyle = colorOf("line");
    state.graph?.bars.slice(0, 64).forEach((bar) => pen.fillRect(x(bar), 0, 1, height));
    pen.fillStyle = colorOf("dim");
    y.ticks(3).forEach((tick) => pen.fillText(brief(tick), 2, y(tick) + 3));
    const { until, values } = shape;
    strokeLine(pen, colorOf("number"), values.length, (i) => [
      x((until * i) / (values.length - 1)),
      y(values[i]),
    ]);
    pen.fillStyle = colorOf("accent");
    pen.fillRect(x(state.frame?.time ?? 0), 0, 1, height);
    pen.fillStyle = colorOf("ink");
    keys.forEach((key, i) => pen.fillRect(x(secondsAt(i)) - 3.5, y(Number(key[1])) - 3.5, 7, 7));
  }

  /** @param {MouseEvent} event */
  function pointOf({ clientX, clientY }) {
    const box = canvas.getBoundingClientRect();
    const [across, down] = [clientX - box.x, clientY - box.y];
    const decimals = clamp(2 - Math.floor(Math.log10(y.domain()[1] - y.domain()[0])), 0, 9);
    return {
      seconds: Math.max(0, x.invert(across)),
      value: Number(y.invert(down).toFixed(decimals)),
      index: keys.findLastIndex(
        (key, i) => Math.hypot(x(secondsAt(i)) - across, y(Number(key[1])) - down) < GRIP,
      ),
    };
  }

  canvas.onpointerdown = (press) => {
    const { index } = pointOf(press);
    let hasMoved = false;
    if (index < 0) {
      return;
    }
    drag(
      (event) => {
        const { seconds, value } = pointOf(event);
        const earliest = index > 0 ? secondsAt(index - 1) : 0;
        const latest = index + 1 < keys.length ? secondsAt(index + 1) : Infinity;
        const time = timeOf(keys[index][0]).write(clamp(seconds, earliest, latest));
        const isInOrder = timeOf(time).seconds >= earliest && timeOf(time).seconds <= latest;
        keys[index].splice(0, 2, isInOrder ? time : keys[index][0], value);
        hasMoved = true;
        commit(keys, true);
      },
      () => {
        if (hasMoved) {
          commit(keys);
          rescale();
        }
      },
    );
  };
  canvas.ondblclick = (event) => {
    const { seconds, value, index } = pointOf(event);
    if (index < 0) {
      const time = timeOf(keys[0][0]).write(seconds);
      keys.splice(keys.filter((_, i) => secondsAt(i) <= timeOf(time).seconds).length, 0, [
        time,
        value,
      ]);
    } else if (keys.length > 1) {
      keys.splice(index, 1);
    }
    commit(keys);
  };
  on("shape", (sent) => (shape = sent.port === port ? sent : shape), signal);
  on("graph", () => void askShape({ port, until: x.domain()[1] }), signal);
  on("frame", draw, signal);
  rescale();
  return canvas;
}
