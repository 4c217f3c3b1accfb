/** @import {GraphNode, Port} from "../types.js" */
import { choose } from "../chooser.js";
import { command } from "../connection.js";
import { drag, find } from "../dom.js";
import { emit } from "../events.js";
import { inputsOf, state, writtenAt } from "../state.js";
import { showLooseWire } from "./view.js";

/**
 * @param {Element | null} element
 * @returns {{node?: GraphNode, port?: string}} The card and the row that it lies in.
 */
function placeOf(element) {
  const id = element?.closest(".card")?.getAttribute("data-id");
  return {
    node: state.nodes.get(id ?? ""),
    port: element?.closest(".port")?.getAttribute("data-port") ?? undefined,
  };
}

/**
 * @param {Port} output
 * @param {Port} input
 */
function fits(output, input) {
  const { kind } = input.columns?.[0] ?? input;
  // A sub-graph's inputs are all "any". The server has the last word.
  return !input.setting && (kind === "any" || state.kinds.get(output.kind)?.fits.includes(kind));
}

/**
 * @param {GraphNode} source
 * @param {Port} output
 * @param {Element | null} element Where the wire was let go.
 */
async function drop(source, output, element) {
  const { node, port } = placeOf(element);
  if (!node || (node.id === source.id && element?.closest(".port.out"))) {
    return;
  } else if (source.path?.length !== 2 || !node.path) {
    emit("notice", {
      text: "A wire runs from a named node of this file, to a node of this file.",
      isError: true,
    });
    return;
  }
  const options = inputsOf(node).filter((input) => fits(output, input));
  const name = element?.closest(".port.in")
    ? port
    : await choose(`Wire to which input of ${node.id}?`, options);
  const input = inputsOf(node).find((each) => each.name === name);
  if (input) {
    const id = /^[\p{L}\p{N}_]+$/u.test(source.id) ? source.id : `{${source.id}}`;
    const wire = output.name === source.outputs[0].name ? `@${id}` : `@${id}.${output.name}`;
    const rows = input.kind === "list" ? (writtenAt(node.written, input.name) ?? []) : undefined;
    const path = [...node.path, input.name];
    await command(
      "set",
      Array.isArray(rows) && rows.length
        ? { path: [...path, String(rows.length)], value: wire }
        : { path, value: rows ? [rows, wire].flat() : wire },
    );
  }
}

/**
 * @param {GraphNode} node
 * @param {string} input
 */
async function cut(node, input) {
  const wires =
    state.graph?.wires.filter((wire) => wire.to === node.id && wire.input === input && wire.path) ??
    [];
  const options = wires.map((wire) => ({ name: `${wire.from}.${wire.output}` }));
  const name = wires.length > 1 ? await choose("Cut which wire?", options) : options[0]?.name;
  const wire = wires[options.findIndex((option) => option.name === name)];
  if (wire) {
    await command("unset", { path: wire.path });
  }
}

const world = find("#world", HTMLDivElement);

world.addEventListener("pointerdown", ({ target, clientX, clientY }) => {
  const { node, port } =
    target instanceof Element && target.matches(".out .dot") ? placeOf(target) : {};
  const output = node?.outputs.find((each) => each.name === port);
  if (node && output) {
    drag(
      (now) =>
        showLooseWire({ points: [clientX, clientY, now.clientX, now.clientY], kind: output.kind }),
      (end) => {
        showLooseWire(undefined);
        void drop(node, output, document.elementFromPoint(end.clientX, end.clientY));
      },
    );
  }
});

world.addEventListener("dblclick", ({ target }) => {
  const { node, port } =
    target instanceof Element && target.closest(".port.in") ? placeOf(target) : {};
  if (node && port) {
    void cut(node, port);
  }
});
