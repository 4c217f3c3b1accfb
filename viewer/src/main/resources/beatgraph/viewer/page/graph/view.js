/** @import {GraphNode} from "../types.js" */
import { colorOf, find, showPicture } from "../dom.js";
import { on } from "../events.js";
import { select, state, viewOf, want } from "../state.js";
import { Card, looksOf } from "./card.js";
import { boundsOf, curveThrough, drawWires, overlap, shapeWires } from "./wires.js";

/** Past this many in view, cards are too small to read, and plain boxes stand in for them. */
const MOST_CARDS = 160;

const area = find("#graph", HTMLDivElement);
const world = find("#world", HTMLDivElement);
const canvas = find("#wires", HTMLCanvasElement);

/** The cards in view. No other is in the page, or sampled. @type {Map<string, Card>} */
const cards = new Map();

let view = d3.zoomIdentity;
let isDrawDue = false;
let isFitted = true;
let sought = "";

/** @typedef {{points: number[], kind: string}} LooseWire */

/** The wire that is being dragged, in the page's coordinates. @type {LooseWire | undefined} */
let looseWire;

/** @type {d3.ZoomBehavior<HTMLDivElement, unknown>} */
const zoom = d3.zoom();

/** Shows the whole graph, and keeps doing so until the user pans or zooms. */
export function fit() {
  const all = [...state.nodes.values()].map(boundsOf);
  const right = all.reduce((most, box) => Math.max(most, box.right), 1);
  const bottom = all.reduce((most, box) => Math.max(most, box.bottom), 1);
  isFitted = true;
  centre(
    right / 2,
    bottom / 2,
    Math.min(1.1, (area.clientWidth - 24) / right, (area.clientHeight - 24) / bottom),
  );
}

/** @param {string} id Selects this node and brings it into view. */
export function reveal(id) {
  const node = state.nodes.get(id);
  if (node) {
    const box = boundsOf(node);
    isFitted = false;
    centre((box.left + box.right) / 2, (box.top + box.bottom) / 2, Math.max(view.k, 0.9));
    select(id);
  }
}

/**
 * Dims the nodes that do not match.
 * @param {string} text
 * @returns {GraphNode[]} Those that do.
 */
export function search(text) {
  sought = text.trim().toLowerCase();
  redraw();
  return [...state.nodes.values()].filter(matches);
}

/** @param {LooseWire | undefined} wire */
export function showLooseWire(wire) {
  looseWire = wire;
  redraw();
}

/** @param {GraphNode} node */
function matches(node) {
  return `${node.id} ${node.type}`.toLowerCase().includes(sought);
}

/**
 * @param {number} x
 * @param {number} y
 * @param {number} scale
 */
function centre(x, y, scale) {
  const target = d3.zoomIdentity
    .translate(area.clientWidth / 2, area.clientHeight / 2)
    .scale(scale)
    .translate(-x, -y);
  d3.select(area).call(zoom.transform, target);
}

function redraw() {
  if (!isDrawDue) {
    isDrawDue = true;
    requestAnimationFrame(draw);
  }
}

function draw() {
  isDrawDue = false;
  const [left, top] = view.invert([0, 0]);
  const [right, bottom] = view.invert([area.clientWidth, area.clientHeight]);
  const seen = { left, top, right, bottom };
  const inView = [...state.nodes.values()].filter((node) => overlap(boundsOf(node), seen));
  const hasCards = inView.length <= MOST_CARDS;
  const pen = drawWires(canvas, view, seen, hasCards);
  if (looseWire) {
    const { x, y } = area.getBoundingClientRect();
    const points = looseWire.points.map((at, i) =>
      i % 2 ? view.invertY(at - y) : view.invertX(at - x),
    );
    Object.assign(pen, { strokeStyle: colorOf(looseWire.kind), lineWidth: 2.6 });
    pen.stroke(curveThrough(points));
  }
  world.style.transform = `translate(${view.x}px, ${view.y}px) scale(${view.k})`;
  placeCards(hasCards ? inView : []);
}

/** @param {GraphNode[]} nodes */
function placeCards(nodes) {
  const looks = new Map(nodes.map((node) => [node.id, looksOf(node)]));
  for (const [id, card] of cards) {
    if (looks.get(id) !== card.looks) {
      card.element.remove();
      cards.delete(id);
    }
  }
  for (const node of nodes) {
    let card = cards.get(node.id);
    if (!card) {
      card = new Card(node);
      cards.set(node.id, card);
      world.append(card.element);
    }
    const problems = state.graph?.problems.filter((problem) => problem.node === node.id) ?? [];
    const { style, classList } = card.element;
    Object.assign(style, { left: `${node.x}px`, top: `${node.y}px`, height: `${node.height}px` });
    card.element.title = problems.map((problem) => problem.message).join("\n");
    classList.toggle("selected", node.id === state.selected);
    classList.toggle("dimmed", !matches(node));
    classList.toggle("warned", problems.length > 0);
    classList.toggle(
      "failed",
      problems.some((problem) => problem.isError),
    );
  }
  const outputs = [...cards.values()].flatMap((card) => card.outputs);
  want({
    cards: outputs.filter(({ kind }) => viewOf(kind) !== "picture").map(({ name }) => name),
    images: [...cards.values()]
      .filter((card) => card.isPicture)
      .map((card) => card.outputs[0].name),
  });
}

/** @param {MouseEvent} event A click on the background selects the box there, or nothing. */
function selectAt(event) {
  const [x, y] = view.invert([event.offsetX, event.offsetY]);
  const point = { left: x, top: y, right: x, bottom: y };
  select([...state.nodes.values()].find((node) => overlap(boundsOf(node), point))?.id ?? "");
}

zoom
  .scaleExtent([0.004, 2.5])
  .clickDistance(4)
  .filter(
    (event) =>
      event.type === "wheel" || (event.button < 2 && !event.target.closest(".dot, button")),
  )
  .on("zoom", (event) => {
    view = event.transform;
    isFitted &&= !event.sourceEvent;
    redraw();
  });
d3.select(area).call(zoom).on("dblclick.zoom", null);
canvas.onclick = selectAt;
new ResizeObserver(() => (isFitted ? fit() : redraw())).observe(area);

on("graph", (graph) => {
  shapeWires(graph);
  if (isFitted) {
    fit();
  }
  redraw();
});
on("selection", redraw);
on("frame", (frame) => cards.forEach((card) => card.show(frame)));
on("image", (picture) => {
  for (const card of picture.slot === "thumbnail" ? cards.values() : []) {
    if (card.outputs[0]?.name === picture.port) {
      showPicture(card.canvas, picture);
    }
  }
});
