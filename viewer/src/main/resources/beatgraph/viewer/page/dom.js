/** @import {Picture} from "./types.js" */

/**
 * Makes an element. Strings become text nodes, so nothing from a graph is ever read as markup.
 * @template {keyof HTMLElementTagNameMap} Tag
 * @param {Tag} tag
 * @param {Partial<HTMLElementTagNameMap[Tag]>} [properties]
 * @param {...(Node | string)} children
 * @returns {HTMLElementTagNameMap[Tag]}
 */
export function make(tag, properties, ...children) {
  const element = Object.assign(document.createElement(tag), properties);
  element.append(...children);
  return element;
}

/**
 * @template {Element} Type
 * @param {string} selector
 * @param {new () => Type} type
 * @returns {Type}
 */
export function find(selector, type) {
  const element = document.querySelector(selector);
  if (!(element instanceof type)) {
    throw new Error(`The page has no ${selector}`);
  }
  return element;
}

/**
 * Sets an element's text only if it differs, which spares the browser a layout.
 * @param {Element} element
 * @param {string} text
 */
export function setText(element, text) {
  if (element.textContent !== text) {
    element.textContent = text;
  }
}

/**
 * Clears a canvas, sharp at the screen's scale, and returns its context in CSS pixels.
 * @param {HTMLCanvasElement} canvas
 */
export function cleared(canvas, width = canvas.clientWidth, height = canvas.clientHeight) {
  const [across, down] = [width, height].map((side) => Math.round(side * devicePixelRatio));
  if (canvas.width !== across || canvas.height !== down) {
    Object.assign(canvas, { width: across, height: down });
  }
  const pen = /** @type {CanvasRenderingContext2D} */ (canvas.getContext("2d"));
  pen.setTransform(devicePixelRatio, 0, 0, devicePixelRatio, 0, 0);
  pen.clearRect(0, 0, width, height);
  pen.font = "10px system-ui, sans-serif";
  return { pen, width, height };
}

/**
 * Strokes a line through points.
 * @param {CanvasRenderingContext2D} pen
 * @param {string} color
 * @param {number} count
 * @param {(index: number) => [number, number]} pointAt
 */
export function strokeLine(pen, color, count, pointAt) {
  pen.beginPath();
  for (let i = 0; i < count; i++) {
    pen.lineTo(...pointAt(i));
  }
  Object.assign(pen, { strokeStyle: color, lineWidth: 1.3, lineJoin: "round" });
  pen.stroke();
}

/**
 * @param {HTMLCanvasElement} canvas
 * @param {Picture} picture
 */
export function showPicture(canvas, { width, height, payload }) {
  if (canvas.width !== width || canvas.height !== height) {
    Object.assign(canvas, { width, height });
  }
  canvas.getContext("2d")?.putImageData(new ImageData(new Uint8ClampedArray(payload), width), 0, 0);
}

/**
 * Follows the pointer from a press until it is let go.
 * @param {(event: PointerEvent) => void} move
 * @param {(event: PointerEvent) => void} [end]
 */
export function drag(move, end) {
  const stop = new AbortController();
  addEventListener("pointermove", move, stop);
  for (const name of /** @type {const} */ (["pointerup", "pointercancel"])) {
    addEventListener(
      name,
      (event) => {
        stop.abort();
        end?.(event);
      },
      stop,
    );
  }
}

/** @type {Map<string, string>} */
const colors = new Map();

/** @param {string} name A kind of port, or another colour of the style sheet. */
export function colorOf(name) {
  if (!colors.has(name)) {
    const style = getComputedStyle(document.documentElement);
    colors.set(name, style.getPropertyValue(`--${name}`) || style.getPropertyValue("--number"));
  }
  return colors.get(name) ?? "";
}

/** @param {number} number Shown to about four digits, at a steady width. */
export function brief(number) {
  const size = Math.abs(number);
  if (size >= 1e6 || (size < 1e-3 && size > 0)) {
    return number.toExponential(1);
  }
  return Number.isInteger(number)
    ? String(number)
    : number.toFixed(size >= 100 ? 1 : size >= 10 ? 2 : 3);
}

/**
 * @param {number} x
 * @param {number} low
 * @param {number} high
 */
export function clamp(x, low, high) {
  return Math.max(low, Math.min(high, x));
}
