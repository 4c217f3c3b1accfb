/** @import {GraphNode, Port, Written} from "../types.js" */
import { command, paced } from "../connection.js";
import { brief, colorOf, make } from "../dom.js";
import { on } from "../events.js";
import { portName, state, writtenAt } from "../state.js";
import { controlsFor } from "./controls.js";
import { curveEditor } from "./curve.js";

/** @param {Port} port Returns its kind, range and unit in words. */
export function describe({ kind, min, max, unit, setting }) {
  const range =
    kind === "time" || min === undefined
      ? ""
      : max === undefined
        ? `from ${brief(min)}`
        : `${brief(min)} to ${brief(max)}`;
  return [[range || (unit ? "" : kind), unit].filter(Boolean).join(" "), setting && "setting"]
    .filter(Boolean)
    .join(", ");
}

/**
 * @param {Port} port
 * @param {...HTMLElement} more
 */
export function labelOf(port, ...more) {
  const dot = make("i", { className: "dot" });
  dot.style.background = colorOf(port.kind);
  return make(
    "div",
    { className: "label" },
    dot,
    make("b", {}, port.name),
    make("small", {}, describe(port)),
    ...more,
  );
}

/**
 * Returns the editor of one input. It follows the file, but never while the user is working in it.
 * @param {GraphNode} node
 * @param {Port} port
 * @param {AbortSignal} signal
 */
export function inputRow(node, port, signal) {
  const controls = make("fieldset", { disabled: !node.path });
  const row = make(
    "section",
    { className: "input" },
    labelOf(port),
    controls,
    make("p", {}, port.help ?? ""),
  );
  row.dataset.port = port.name;
  const path = [...(node.path ?? []), port.name];
  const send = paced("set");
  let built = new AbortController();
  let gesture = "";
  let unanswered = 0;
  /** The value that the controls show, as JSON. @type {string | undefined} */
  let shown = "";

  /** @type {import("./controls.js").Commit} */
  async function commit(value, isDragging) {
    const own = gesture || (isDragging ? crypto.randomUUID() : "");
    gesture = isDragging ? own : "";
    shown = JSON.stringify(value);
    unanswered++;
    await (value === undefined ? command("unset", { path }) : send({ path, value, gesture: own }));
    unanswered--;
    // A value that was typed can change which controls suit it; one that was dragged cannot.
    shown = own ? shown : "";
    row.classList.toggle("given", value !== undefined);
  }

  function follow() {
    const written = writtenAt(state.nodes.get(node.id)?.written ?? {}, port.name);
    const isTyping =
      controls.contains(document.activeElement) && document.activeElement?.matches(".field");
    if (JSON.stringify(written) !== shown && !gesture && !unanswered && !isTyping) {
      build(written);
    }
  }

  /** @param {Written | undefined} written */
  function build(written) {
    shown = JSON.stringify(written);
    built.abort();
    built = new AbortController();
    const isCurve = node.type === "curve" && port.name === "keys";
    const curve = isCurve
      ? curveEditor(portName(node, node.outputs[0]), written, commit, built.signal)
      : undefined;
    controls.replaceChildren(...(curve ? [curve] : []), ...controlsFor(port, written, commit));
    row.classList.toggle("given", written !== undefined);
  }

  on("graph", follow, signal);
  signal.addEventListener("abort", () => built.abort());
  follow();
  return row;
}
