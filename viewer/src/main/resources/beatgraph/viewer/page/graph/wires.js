/** @import {Graph, Wire} from "../types.js" */
import { cleared, colorOf } from "../dom.js";
import { state } from "../state.js";
import { CARD_WIDTH } from "./card.js";

/** @typedef {{left: number, top: number, right: number, bottom: number}} Bounds */

/** @type {{wire: Wire, path: Path2D, bounds: Bounds}[]} */
let shapes = [];

/**
 * @param {Bounds} a
 * @param {Bounds} b
 */
export function overlap(a, b) {
  return a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;
}

/** @param {{x: number, y: number, height: number}} node */
export function boundsOf({ x, y, height }) {
  return { left: x, top: y, right: x + CARD_WIDTH, bottom: y + height };
}

/** @param {number[]} points x and y in turn. The curve leaves and meets each point level. */
export function curveThrough(points) {
  const path = new Path2D();
  path.moveTo(points[0], points[1]);
  for (let i = 2; i < points.length; i += 2) {
    const middle = (points[i - 2] + points[i]) / 2;
    path.bezierCurveTo(middle, points[i - 1], middle, points[i + 1], points[i], points[i + 1]);
  }
  return path;
}

/** @param {Graph} graph */
export function shapeWires(graph) {
  shapes = graph.wires.map((wire) => {
    const xs = wire.points.filter((_, i) => i % 2 === 0);
    const ys = wire.points.filter((_, i) => i % 2 === 1);
    const bounds = {
      left: Math.min(...xs),
      top: Math.min(...ys) - 1,
      right: Math.max(...xs),
      bottom: Math.max(...ys) + 1,
    };
    return { wire, path: curveThrough(wire.points), bounds };
  });
}

/**
 * Draws the wires in view. With no cards, as in a far view of a large graph, it draws their boxes too.
 * @param {HTMLCanvasElement} canvas
 * @param {{x: number, y: number, k: number}} view
 * @param {Bounds} seen
 * @param {boolean} hasCards
 */
export function drawWires(canvas, view, seen, hasCards) {
  const { pen } = cleared(canvas);
  pen.translate(view.x, view.y);
  pen.scale(view.k, view.k);
  for (const { wire, path, bounds } of shapes) {
    if (overlap(bounds, seen)) {
      const isLit = wire.from === state.selected || wire.to === state.selected;
      pen.strokeStyle = colorOf(wire.kind);
      pen.globalAlpha = isLit ? 1 : state.selected ? 0.35 : 0.6;
      pen.lineWidth = Math.max(isLit ? 2.6 : 1.6, 0.7 / view.k);
      pen.stroke(path);
    }
  }
  pen.globalAlpha = 1;
  const troubled = new Set(state.graph?.problems.map((problem) => problem.node));
  for (const node of hasCards ? [] : state.nodes.values()) {
    if (overlap(boundsOf(node), seen)) {
      const name = troubled.has(node.id)
        ? "error"
        : node.id === state.selected
          ? "ink"
          : node.outputs[0]?.kind;
      pen.fillStyle = colorOf(name ?? "text");
      pen.fillRect(node.x, node.y, CARD_WIDTH, node.height);
    }
  }
  return pen;
}
