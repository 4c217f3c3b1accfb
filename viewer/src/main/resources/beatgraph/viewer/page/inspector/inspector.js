/** @import {GraphNode, Port} from "../types.js" */
import { brief, find, make, setText } from "../dom.js";
import { deleteSelected } from "../editing.js";
import { on } from "../events.js";
import { inputsOf, portName, state, togglePin, viewOf, want } from "../state.js";
import { fullPicture } from "./picture.js";
import { plotOf } from "./plot.js";
import { pianoRoll } from "./roll.js";
import { inputRow, labelOf } from "./row.js";
import { soundViews } from "./sound.js";
import { passingRows } from "./tracker.js";

const SHORTCUTS = [
  ["Space", "play or pause"],
  ["← →", "a frame back or on; with Shift, a bar"],
  ["Home", "go to the start"],
  ["L", "loop"],
  ["A", "add a node"],
  ["Delete", "delete the selected node"],
  ["Enter", "open or close it"],
  ["/", "find a node"],
  ["F", "fit the graph"],
  ["C", "colour the nodes by cost"],
  ["Ctrl Z", "undo; with Shift, redo"],
  ["Ctrl S", "save"],
];

const panel = find("#inspector", HTMLDivElement);
let built = new AbortController();
let builtFrom = "";

function update() {
  const node = state.nodes.get(state.selected);
  const from = JSON.stringify(
    node ? [node.id, node.type, node.path, node.outputs, inputsOf(node)] : [],
  );
  if (from === builtFrom) {
    return;
  }
  builtFrom = from;
  built.abort();
  built = new AbortController();
  const outputs = node?.outputs ?? [];
  const detail = outputs.find(({ kind }) => ["picture", "sound"].includes(viewOf(kind)));
  want({
    inspected: node ? outputs.map((output) => portName(node, output)) : [],
    detail: node && detail ? portName(node, detail) : "",
  });
  panel.replaceChildren(...(node ? sectionsOf(node, built.signal) : welcome()));
  panel.scrollTop = 0;
}

function welcome() {
  return [
    make(
      "p",
      {},
      "Select a node to see and change it. Drag from an output's dot to wire it, and double-click an input to cut its wire.",
    ),
    make(
      "dl",
      { className: "shortcuts" },
      ...SHORTCUTS.flatMap(([key, what]) => [
        make("dt", {}, make("kbd", {}, key)),
        make("dd", {}, what),
      ]),
    ),
  ];
}

/**
 * @param {GraphNode} node
 * @param {AbortSignal} signal
 */
function sectionsOf(node, signal) {
  const remove = make("button", { hidden: !node.path?.length, onclick: deleteSelected }, "Delete");
  const help = state.types.get(node.type)?.help ?? "";
  const note = node.path ? "" : " It is read-only here: edit its file.";
  return [
    make(
      "h2",
      {},
      make("b", {}, node.id),
      make("small", {}, `${node.type}, ${node.place}`),
      remove,
    ),
    make("p", {}, help + note),
    ...(node.type === "tracker" ? [passingRows(node.id, signal)] : []),
    ...node.outputs.map((output) => outputRow(node, output, signal)),
    ...inputsOf(node).map((input) => inputRow(node, input, signal)),
  ];
}

/**
 * @param {GraphNode} node
 * @param {Port} output
 * @param {AbortSignal} signal
 */
function outputRow(node, output, signal) {
  const port = portName(node, output);
  const declared = state.types.get(node.type)?.outputs.find(({ name }) => name === output.name);
  const value = make("output");
  const pin = make(
    "button",
    {
      className: "pin",
      title: "Plot it below the graph",
      hidden: ["picture", "none"].includes(viewOf(output.kind)),
      onclick: () => togglePin(port),
    },
    "Pin",
  );
  const showPin = () => pin.classList.toggle("on", state.pins.has(port));
  showPin();
  on("pins", showPin, signal);
  on("frame", ({ values }) => setText(value, values[port]?.map(brief).join("  ") ?? ""), signal);
  const views =
    output === node.outputs[0] || node.outputs.length <= 4
      ? viewsOf(port, output.kind, signal)
      : [];
  const row = make(
    "section",
    { className: "output" },
    labelOf({ ...declared, ...output }, value, pin),
    ...views,
    make("p", {}, declared?.help ?? ""),
  );
  row.dataset.port = output.name;
  return row;
}

/**
 * @param {string} port
 * @param {string} kind
 * @param {AbortSignal} signal
 */
function viewsOf(port, kind, signal) {
  switch (viewOf(kind)) {
    case "sound":
      return soundViews(port, signal);
    case "roll":
      return [pianoRoll(port, signal)];
    case "picture":
      return [fullPicture(port, signal)];
    case "plot":
      return [plotOf([port], 92, signal)];
    default:
      return [];
  }
}

on("graph", update);
on("selection", update);
