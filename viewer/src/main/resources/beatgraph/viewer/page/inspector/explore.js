import { tell } from "../connection.js";
import { clamp, make } from "../dom.js";
import { state } from "../state.js";

const USUAL = { debug: 0, yaw: 0, pitch: 0, distance: 1 };
const RADIANS_A_PIXEL = 0.008;
const ZOOM_A_PIXEL = 0.0015;
const MOST_DISTANCE = 100;

/** A press that moves farther than this is a drag, and no click. */
const CLICK_PIXELS = 4;

/**
 * Lets the pointer orbit a 3D scene's picture, and returns its debug switch. Neither edits the graph.
 * @param {HTMLCanvasElement} canvas
 * @param {AbortSignal} signal
 */
export function explorer(canvas, signal) {
  const view = { ...USUAL };
  const look = (/** @type {Partial<typeof USUAL>} */ change) =>
    tell("camera", Object.assign(view, change));
  signal.addEventListener("abort", () => look(USUAL));

  let travelled = 0;
  canvas.addEventListener("pointerdown", ({ pointerId }) => {
    travelled = 0;
    canvas.setPointerCapture(pointerId);
  });
  canvas.addEventListener("pointermove", ({ pointerId, movementX, movementY }) => {
    if (canvas.hasPointerCapture(pointerId)) {
      travelled += Math.hypot(movementX, movementY);
      look({
        yaw: view.yaw - RADIANS_A_PIXEL * movementX,
        pitch: clamp(view.pitch + RADIANS_A_PIXEL * movementY, -3, 3),
      });
    }
  });
  canvas.addEventListener(
    "click",
    (event) => travelled > CLICK_PIXELS && event.stopImmediatePropagation(),
    { capture: true },
  );
  canvas.addEventListener("wheel", (event) => {
    event.preventDefault();
    const distance = view.distance * Math.exp(ZOOM_A_PIXEL * event.deltaY);
    look({ distance: clamp(distance, 1 / MOST_DISTANCE, MOST_DISTANCE) });
  });

  const views = state.types.get("scene")?.inputs.find(({ name }) => name === "debug")?.choices;
  const menu = make(
    "select",
    { ariaLabel: "Debug view", onchange: () => look({ debug: menu.selectedIndex }) },
    ...(views ?? []).map((name) => make("option", { value: name }, `debug: ${name}`)),
  );
  const reset = make(
    "button",
    {
      title: "Go back to the scene's own camera",
      onclick: () => look({ ...USUAL, debug: view.debug }),
    },
    "Reset",
  );
  return make(
    "div",
    { className: "explorer" },
    menu,
    reset,
    make("small", {}, "Drag to orbit, scroll to zoom."),
  );
}
