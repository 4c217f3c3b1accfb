import { command, connect } from "./connection.js";
import { toggleCosts } from "./costs.js";
import { select, state } from "./state.js";
import { find, setText } from "./dom.js";
import { addNode, deleteSelected, save } from "./editing.js";
import { on } from "./events.js";
import { toggle } from "./graph/card.js";
import { fit, reveal, search } from "./graph/view.js";
import "./graph/wiring.js";
import "./inspector/inspector.js";
import "./messages.js";
import "./pins.js";
import "./timeline.js";
import { step, stepBar, toggleLoop, togglePlay } from "./transport.js";

const finder = find("#search", HTMLInputElement);
const status = find("#status", HTMLSpanElement);
const undo = () => command("undo");
const redo = () => command("redo");

/** @type {Record<string, (() => unknown) | undefined>} */
const KEYS = {
  " ": togglePlay,
  arrowleft: () => step(-1),
  arrowright: () => step(1),
  "shift+arrowleft": () => stepBar(-1),
  "shift+arrowright": () => stepBar(1),
  home: () => command("seek", { seconds: 0 }),
  l: toggleLoop,
  a: addNode,
  delete: deleteSelected,
  backspace: deleteSelected,
  enter: () => state.nodes.get(state.selected)?.holds && toggle(state.selected),
  escape: () => select(""),
  "/": () => finder.select(),
  "shift+/": () => finder.select(),
  f: fit,
  c: toggleCosts,
  "ctrl+z": undo,
  "ctrl+shift+z": redo,
  "ctrl+y": redo,
  "ctrl+s": save,
};

/**
 * Returns whether the control in focus has its own use for a key.
 * @param {EventTarget | null} target
 * @param {string} key
 */
function isTaken(target, key) {
  const is = (/** @type {string} */ selector) =>
    target instanceof Element && target.matches(selector);
  return (
    (is("textarea, [type=text], [type=search]") && key !== "ctrl+s") ||
    (is("input, select") && !key.startsWith("ctrl") && key !== " ") ||
    (is("button:focus-visible") && key === "enter")
  );
}

addEventListener("keydown", (event) => {
  const key = `${event.ctrlKey || event.metaKey ? "ctrl+" : ""}${event.shiftKey ? "shift+" : ""}${event.key.toLowerCase()}`;
  const action = KEYS[key];
  if (action && !event.altKey && !isTaken(event.target, key)) {
    event.preventDefault();
    action();
  }
});

for (const [id, action] of Object.entries({
  add: addNode,
  costs: toggleCosts,
  fit,
  undo,
  redo,
  save,
})) {
  find(`#${id}`, HTMLButtonElement).onclick = action;
}

finder.oninput = () => search(finder.value);
finder.onkeydown = (/** @type {KeyboardEvent} */ { key }) => {
  if (key === "Enter") {
    const found = search(finder.value).map((node) => node.id);
    reveal(found[(found.indexOf(state.selected) + 1) % found.length]);
  } else if (key === "Escape") {
    finder.blur();
  }
};
finder.onblur = () => search((finder.value = ""));

on("graph", ({ title, isEditable, isDirty, canUndo, canRedo }) => {
  document.title = `${isDirty ? "• " : ""}${title} – beatgraph`;
  setText(find("#title", HTMLHeadingElement), title);
  setText(status, isEditable ? (isDirty ? "not saved" : "") : "read-only");
  for (const [id, isEnabled] of Object.entries({
    add: isEditable,
    undo: canUndo,
    redo: canRedo,
    save: isDirty,
  })) {
    find(`#${id}`, HTMLButtonElement).disabled = !isEnabled;
  }
});

on("connection", (isConnected) => {
  document.body.classList.toggle("offline", !isConnected);
  setText(status, isConnected ? "" : "reconnecting…");
});

connect();
