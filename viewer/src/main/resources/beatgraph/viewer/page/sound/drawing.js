/**
 * A stroke as the brush file writes it.
 * @typedef {{points: number[][], shape?: string, erase?: boolean} & Record<string, any>} Stroke
 */

/** The strokes, and what is chosen. `changes` tells of a "draft" in a drag, and a lasting "edit". */
export const drawing = {
  /** @type {Stroke[]} */
  strokes: [],
  /** @type {Stroke | undefined} */
  selected: undefined,
  seconds: 1,
};

export const changes = d3.dispatch("draft", "edit");

let versions = ["[]"];
let current = 0;

/** @param {Stroke[]} strokes They start a new history. */
export function reset(strokes) {
  versions = [JSON.stringify(strokes)];
  current = 0;
  travel(0);
}

/** @param {Stroke | undefined} stroke */
export function select(stroke) {
  drawing.selected = stroke;
  changes.call("draft");
}

/** Makes what has been changed one step of the history. */
export function commit() {
  const version = JSON.stringify(drawing.strokes);
  if (version !== versions[current]) {
    versions = [...versions.slice(0, ++current), version];
    changes.call("edit");
  }
  changes.call("draft");
}

/** @param {number} steps Back through the history if negative. */
export function canTravel(steps) {
  return current + steps in versions;
}

/** @param {number} steps */
export function travel(steps) {
  if (canTravel(steps)) {
    current += steps;
    drawing.strokes = JSON.parse(versions[current]);
    select(undefined);
    changes.call("edit");
  }
}

export function deleteSelected() {
  drawing.strokes = drawing.strokes.filter((stroke) => stroke !== drawing.selected);
  drawing.selected = undefined;
  commit();
}

/** Returns the strokes without a drag that is under way. */
export function committed() {
  return { strokes: JSON.parse(versions[current]) };
}

/** @param {Stroke} stroke */
export function isArea({ shape }) {
  return shape === "rectangle" || shape === "ellipse";
}
