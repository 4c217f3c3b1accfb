/** @import {Frame} from "../types.js" */
import { brief, clamp, cleared, colorOf, strokeLine } from "../dom.js";
import { traceOf, viewOf } from "../state.js";

const WIDTH = 168;
const HEIGHT = 26;
const SPARK_SECONDS = 4;
const BLINK_SECONDS = 0.18;
const METER_DECIBELS = 48;

/**
 * Draws a port's value now, in the way that suits its kind.
 * @param {HTMLCanvasElement} canvas
 * @param {string} port
 * @param {string} kind
 * @param {Frame} frame
 * @returns {string} The value in words.
 */
export function drawPreview(canvas, port, kind, frame) {
  const value = frame.values[port];
  const { pen } = cleared(canvas, WIDTH, HEIGHT);
  if (!value) {
    return "";
  }
  pen.fillStyle = colorOf(kind);
  switch (viewOf(kind)) {
    case "swatch":
      return swatch(pen, value);
    case "sound":
      return meter(pen, port, value[0]);
    case "events":
    case "roll":
      blinks(pen, port, frame.time);
      return brief(value[0]);
    default:
      sparkline(pen, port, frame.time);
      return value.map(brief).join("  ");
  }
}

/**
 * @param {number} time
 * @param {number} now
 */
function xOf(time, now) {
  return WIDTH * (1 - (now - time) / SPARK_SECONDS);
}

/**
 * @param {CanvasRenderingContext2D} pen
 * @param {string} port
 * @param {number} now
 */
function sparkline(pen, port, now) {
  const { times, values } = traceOf(port);
  const low = Math.min(...values);
  const span = Math.max(...values) - low;
  const yOf = (/** @type {number} */ value) =>
    span ? HEIGHT - 2 - ((HEIGHT - 4) * (value - low)) / span : HEIGHT / 2;
  strokeLine(pen, colorOf("number"), times.length, (i) => [xOf(times[i], now), yOf(values[i])]);
  pen.lineTo(WIDTH, HEIGHT);
  pen.lineTo(xOf(times[0], now), HEIGHT);
  pen.globalAlpha = 0.12;
  pen.fill();
  pen.globalAlpha = 1;
}

/**
 * @param {CanvasRenderingContext2D} pen
 * @param {number[]} color
 */
function swatch(pen, color) {
  const bytes = color.map((part) => Math.round(255 * clamp(part, 0, 1)));
  const hex = `#${bytes.map((byte) => byte.toString(16).padStart(2, "0")).join("")}`;
  pen.fillStyle = hex;
  pen.fillRect(0, 3, WIDTH, HEIGHT - 6);
  return hex.replace(/ff$/, "");
}

/**
 * @param {CanvasRenderingContext2D} pen
 * @param {string} port
 * @param {number} peak
 */
function meter(pen, port, peak) {
  const segments = 28;
  const lit = (/** @type {number} */ level) =>
    segments * (1 + (20 * Math.log10(level)) / METER_DECIBELS);
  const held = Math.floor(lit(Math.max(...traceOf(port).values.slice(-40))));
  for (let i = 0; i < segments; i++) {
    pen.fillStyle = colorOf(peak > 1 ? "error" : i >= segments - 3 ? "trigger" : "audio");
    pen.globalAlpha = i < lit(peak) ? 1 : i === held ? 0.6 : 0.13;
    pen.fillRect((i * WIDTH) / segments, 6, WIDTH / segments - 2, HEIGHT - 12);
  }
  pen.globalAlpha = 1;
  return peak > 1e-5 ? `${(20 * Math.log10(peak)).toFixed(0)} dB` : "silent";
}

/**
 * Draws a tick for each firing, and a lamp that glows just after one.
 * @param {CanvasRenderingContext2D} pen
 * @param {string} port
 * @param {number} now
 */
function blinks(pen, port, now) {
  const { times, values } = traceOf(port);
  const firings = times.filter((_, i) => values[i] > values[i - 1]);
  pen.globalAlpha = 0.6;
  firings.forEach((time) => pen.fillRect(xOf(time, now) - 24, 7, 2, HEIGHT - 14));
  pen.globalAlpha = Math.max(0.15, 1 - (now - (firings.at(-1) ?? -Infinity)) / BLINK_SECONDS);
  pen.beginPath();
  pen.arc(WIDTH - 8, HEIGHT / 2, 7, 0, 2 * Math.PI);
  pen.fill();
  pen.globalAlpha = 1;
}
