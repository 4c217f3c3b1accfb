/** @import {Frame, Graph, GraphNode, NodeType, Port, PortKind, Written} from "./types.js" */
import { tell } from "./connection.js";
import { emit, on } from "./events.js";

export const TRACE_SECONDS = 8;

/** What the server last said, and what the user has chosen. Its listeners run before all others. */
export const state = {
  /** @type {Map<string, NodeType>} */
  types: new Map(),
  /** @type {Map<string, PortKind>} */
  kinds: new Map(),
  /** @type {Graph | undefined} */
  graph: undefined,
  /** @type {Map<string, GraphNode>} */
  nodes: new Map(),
  /** @type {Frame | undefined} */
  frame: undefined,
  selected: "",
  /** @type {Set<string>} */
  pins: new Set(),
};

/** The recent past of each port that is sampled. @type {Map<string, {times: number[], values: number[]}>} */
const traces = new Map();

/** What each part of the page has on the screen. */
const interest = {
  /** @type {string[]} */
  cards: [],
  /** @type {string[]} */
  images: [],
  /** @type {string[]} */
  inspected: [],
  detail: "",
  pointerX: -1,
  pointerY: -1,
};

/** @param {Partial<typeof interest>} change */
export function want(change) {
  const { cards, inspected, ...rest } = Object.assign(interest, change);
  tell("interest", { ports: [...new Set([...state.pins, ...inspected, ...cards])], ...rest });
}

/** @param {string} id Empty text selects nothing. */
export function select(id) {
  state.selected = id;
  emit("selection", id);
}

/** @param {string} port */
export function togglePin(port) {
  if (!state.pins.delete(port)) {
    state.pins.add(port);
  }
  want({});
  emit("pins", null);
}

/** @param {string} port */
export function traceOf(port) {
  return traces.get(port) ?? { times: [], values: [] };
}

/** @param {GraphNode} node */
export function inputsOf(node) {
  return node.inputs ?? state.types.get(node.type)?.inputs ?? [];
}

/**
 * Returns what is written for a key, in any letter case.
 * @param {Record<string, Written>} written
 * @param {string} name
 * @returns {Written | undefined}
 */
export function writtenAt(written, name) {
  return Object.entries(written).find(([key]) => key.toLowerCase() === name.toLowerCase())?.[1];
}

/**
 * @param {GraphNode} node
 * @param {Port} output
 */
export function portName(node, output) {
  return `${node.id}.${output.name}`;
}

/** @param {string | undefined} kind Returns how a port of this kind is shown. */
export function viewOf(kind) {
  return state.kinds.get(kind ?? "")?.view ?? "none";
}

on("catalogue", ({ types, kinds }) => {
  state.kinds = new Map(kinds.map((kind) => [kind.name, kind]));
  state.types = new Map(types.map((type) => [type.type, type]));
});

on("graph", (graph) => {
  state.graph = graph;
  state.nodes = new Map(graph.nodes.map((node) => [node.id, node]));
});

on("frame", (frame) => {
  const before = state.frame?.time ?? 0;
  state.frame = frame;
  for (const port of traces.keys()) {
    if (frame.time < before || !Object.hasOwn(frame.values, port)) {
      traces.delete(port);
    }
  }
  for (const [port, value] of Object.entries(frame.values)) {
    const trace = traceOf(port);
    traces.set(port, trace);
    // While paused, an edit changes the last point and adds none.
    const last = trace.times.length - (trace.times.at(-1) === frame.time ? 1 : 0);
    trace.times[last] = frame.time;
    trace.values[last] = value?.[0] ?? 0;
    while (trace.times[0] < frame.time - TRACE_SECONDS) {
      trace.times.shift();
      trace.values.shift();
    }
  }
});
