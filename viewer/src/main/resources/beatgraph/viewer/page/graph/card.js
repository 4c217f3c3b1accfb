/** @import {Frame, GraphNode, Port} from "../types.js" */
import { tell } from "../connection.js";
import { brief, colorOf, make, setText } from "../dom.js";
import { inputsOf, portName, select, viewOf } from "../state.js";
import { drawPreview } from "./preview.js";

export const CARD_WIDTH = 184;

/** The nodes that the user has opened or closed. @type {Set<string>} */
const toggled = new Set();

/** @param {string} id Opens or closes what this node holds. */
export function toggle(id) {
  if (!toggled.delete(id)) {
    toggled.add(id);
  }
  tell("toggled", { ids: [...toggled] });
}

/** @param {GraphNode} node Returns all that its card is built from, to tell when to build it again. */
export function looksOf({ type, parent, outputs, rows, holds, isOpen }) {
  return JSON.stringify([type, parent, outputs, rows, holds, isOpen]);
}

/** A node's box in the graph. */
export class Card {
  /** @param {GraphNode} node */
  constructor(node) {
    this.looks = looksOf(node);
    this.outputs = node.outputs.map((output) => ({
      name: portName(node, output),
      kind: output.kind,
      label: make("output"),
    }));
    this.isPicture = viewOf(node.outputs[0]?.kind) === "picture";
    this.canvas = make("canvas", {
      className: this.isPicture ? "thumbnail" : "preview",
      hidden: !node.outputs.length,
    });
    const inputs = inputsOf(node);
    this.element = make(
      "div",
      { className: node.parent ? "card held" : "card", onclick: () => select(node.id) },
      heading(node),
      this.canvas,
      ...node.outputs.map((output, i) => row("out", output, this.outputs[i].label)),
      ...node.rows.map((name) =>
        row("in", inputs.find((input) => input.name === name) ?? { name, kind: "any" }),
      ),
    );
    this.element.dataset.id = node.id;
    this.element.style.setProperty("--kind", colorOf(node.outputs[0]?.kind ?? "text"));
  }

  /** @param {Frame} frame */
  show(frame) {
    this.outputs.forEach(({ name, kind, label }, i) => {
      const isDrawn = i === 0 && !this.isPicture;
      setText(
        label,
        isDrawn
          ? drawPreview(this.canvas, name, kind, frame)
          : (frame.values[name]?.map(brief).join(" ") ?? ""),
      );
    });
  }
}

/** @param {GraphNode} node */
function heading(node) {
  const name = node.id.slice(node.parent ? node.parent.length + 1 : 0);
  const element = make(
    "h3",
    { title: node.id },
    make("b", {}, name),
    make("small", {}, name === node.type ? "" : node.type),
  );
  if (node.holds) {
    const title = node.isOpen ? "Close" : "Open";
    element.append(
      make(
        "button",
        { className: "fold", title, onclick: () => toggle(node.id) },
        `${node.isOpen ? "−" : "+"}${node.holds}`,
      ),
    );
  }
  return element;
}

/**
 * @param {"in" | "out"} side
 * @param {Port} port
 * @param {...HTMLElement} more
 */
function row(side, port, ...more) {
  const dot = make("i", { className: "dot" });
  const kind = port.kind === "list" ? (port.columns?.[0].kind ?? "any") : port.kind;
  dot.style.background = colorOf(kind);
  const element = make(
    "div",
    { className: `port ${side}` },
    ...more,
    make("span", {}, port.name),
    dot,
  );
  element.dataset.port = port.name;
  return element;
}
