import { clamp, find, make, setText } from "../dom.js";
import { emit } from "../events.js";
import "../notice.js";
import {
  canTravel,
  changes,
  commit,
  committed,
  deleteSelected,
  drawing,
  reset,
  select,
  travel,
} from "./drawing.js";
import { ask, latest } from "./server.js";
import "./overlay.js";
import { showSonogram } from "./sonogram.js";
import { play } from "./speaker.js";

/** @typedef {"original" | "drawing"} Side */

const LONGEST_SECONDS = 60;
const button = (/** @type {string} */ id) => find(`#${id}`, HTMLButtonElement);
const input = (/** @type {string} */ id) => find(`#${id}`, HTMLInputElement);
const say = (/** @type {string} */ id, /** @type {string} */ text) =>
  setText(find(`#${id}`, HTMLElement), text);
const menu = find("#file", HTMLSelectElement);

let file = "";
let hasOriginal = false;
/** @type {Side} */
let shown = "drawing";
let saved = JSON.stringify(committed());
/** @type {AbortController | undefined} */
let playing;

/** The files that may be saved over without asking. @type {Set<string>} */
let own = new Set();

const isDirty = () => JSON.stringify(committed()) !== saved;
const compacting = () => ({
  isCompact: input("compact").checked,
  quality: Number(input("quality").value),
});
const soundOf = (/** @type {Side} */ side) =>
  side === "original" ? { file, ...compacting() } : { drawing: committed() };
const stored = () => ({ ...soundOf(hasOriginal ? "original" : "drawing"), ...compacting() });

const repaint = latest(() => showSonogram({ ...soundOf(shown), seconds: drawing.seconds }));

const measureBrush = latest(async () => {
  const { strokes } = committed();
  const { bytes } = await ask("brush", { drawing: { strokes } });
  say(
    "brush-size",
    `${bytes} bytes for ${strokes.length} ${strokes.length === 1 ? "stroke" : "strokes"}`,
  );
});

const measureSpec = latest(async () => {
  const { bytes, error } = await ask("spec", stored());
  say("spec-size", `${bytes} bytes; error ${Number(error).toFixed(1)} dB`);
});

function showState() {
  say("status", isDirty() ? "not saved" : "");
  button("undo").disabled = !canTravel(-1);
  button("redo").disabled = !canTravel(1);
  button("delete").disabled = !drawing.selected;
  button("fit").disabled = button("original").disabled = !hasOriginal;
  button("play").classList.toggle("paused", !playing);
  ["original", "drawing"].forEach((side) => button(side).classList.toggle("on", side === shown));
}

/** @param {string} chosen Its name stays in the address, so that a reload finds it again. */
async function list(chosen) {
  const { names } = await ask("files");
  menu.replaceChildren(
    ...["", ...names].map((value) =>
      make("option", { value, selected: value === chosen }, value || "New drawing"),
    ),
  );
  history.replaceState(null, "", `#${encodeURIComponent(chosen)}`);
}

/** @param {string} name */
async function open(name) {
  try {
    const opened = await ask("open", { file: name });
    const { strokes } = JSON.parse(opened.brush);
    [file, hasOriginal, saved] = [name, opened.hasOriginal, JSON.stringify({ strokes })];
    shown = hasOriginal ? "original" : "drawing";
    own = new Set([hasOriginal ? `${opened.stem}.brush.json` : name]);
    input("name").value = opened.stem || "drawing";
    setSeconds(opened.seconds ? Number((1.1 * opened.seconds).toPrecision(2)) : 1);
    reset(strokes);
    measureSpec();
    if (opened.warnings.length) {
      emit("notice", { text: opened.warnings.join("\n"), isError: true });
    }
  } finally {
    await list(file);
  }
}

/** @param {number} seconds */
function setSeconds(seconds) {
  drawing.seconds = clamp(seconds, 0.01, LONGEST_SECONDS);
  input("seconds").value = String(drawing.seconds);
  changes.call("draft");
  repaint();
}

/** @param {"brush" | "spec"} form */
async function save(form) {
  const saveAs = input("name").value.trim();
  const name = saveAs + (form === "brush" ? ".brush.json" : ".spec");
  const version = committed();
  if (!own.has(name) && (await ask("files")).names.includes(name) && !confirm(`Replace ${name}?`)) {
    return;
  }
  const { bytes } = await ask(form, {
    ...(form === "brush" ? { drawing: version } : stored()),
    saveAs,
  });
  own.add(name);
  if (form === "brush") {
    saved = JSON.stringify(version);
    file = hasOriginal ? file : name;
  }
  await list(file);
  showState();
  emit("notice", { text: `Saved ${name}, ${bytes} bytes` });
}

async function fit() {
  say("status", "fitting…");
  try {
    const { brush, error } = await ask("fit", { file, strokes: Number(input("count").value) });
    drawing.strokes = JSON.parse(brush).strokes;
    select(undefined);
    commit();
    emit("notice", { text: `Spectral error ${error.toFixed(1)} dB` });
  } finally {
    showState();
  }
}

/** @param {Side[]} sides Shown and played in turn. */
async function hear(...sides) {
  playing?.abort();
  const turn = (playing = new AbortController());
  try {
    for (const side of sides.filter((side) => hasOriginal || side === "drawing")) {
      if (!turn.signal.aborted) {
        shown = side;
        showState();
        const sound = play(soundOf(side), turn.signal);
        repaint();
        await sound;
      }
    }
  } finally {
    playing = playing === turn ? undefined : playing;
    showState();
  }
}

/** @type {Record<string, () => unknown>} */
const ACTIONS = {
  undo: () => travel(-1),
  redo: () => travel(1),
  delete: deleteSelected,
  fit,
  save: () => save("brush"),
  "save-spec": () => save("spec"),
  original: () => hear("original"),
  drawing: () => hear("drawing"),
  play: () => (playing ? playing.abort() : hear("original", "drawing")),
};

/** @type {Record<string, string | undefined>} */
const KEYS = {
  "^z": "undo",
  "^Z": "redo",
  "^s": "save",
  delete: "delete",
  backspace: "delete",
  1: "original",
  2: "drawing",
  " ": "play",
};

Object.entries(ACTIONS).forEach(([id, action]) => (button(id).onclick = action));

addEventListener("keydown", (event) => {
  const key = event.key.toLowerCase();
  const action =
    KEYS[event.ctrlKey || event.metaKey ? `^${event.shiftKey ? key.toUpperCase() : key}` : key];
  const field = event.target instanceof HTMLInputElement ? event.target : undefined;
  if (action && (!field || action === "save")) {
    event.preventDefault();
    field?.blur();
    ACTIONS[action]();
  }
});
addEventListener("beforeunload", (event) => isDirty() && event.preventDefault());
addEventListener("error", ({ error, message }) =>
  emit("notice", { text: error?.message ?? message, isError: true }),
);
addEventListener("unhandledrejection", ({ reason }) =>
  emit("notice", { text: reason.message, isError: true }),
);

menu.onchange = () =>
  !isDirty() || confirm("Drop the strokes that are not saved?") ? open(menu.value) : list(file);
input("seconds").onchange = () => setSeconds(Number(input("seconds").value));
input("compact").onchange = input("quality").onchange = () => {
  measureSpec();
  repaint();
};
changes.on("draft.main", showState);
changes.on("edit.main", () => {
  measureBrush();
  if (shown === "drawing") {
    repaint();
  }
  if (!hasOriginal) {
    measureSpec();
  }
});

await open(decodeURIComponent(location.hash.slice(1)) || (await ask("files")).first);
