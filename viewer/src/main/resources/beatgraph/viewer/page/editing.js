import { choose } from "./chooser.js";
import { command } from "./connection.js";
import { emit, on } from "./events.js";
import { reveal } from "./graph/view.js";
import { select, state } from "./state.js";

/** What a new node starts with, where an input must be given. @type {Map<string, object>} */
const STARTERS = new Map(
  Object.entries({
    curve: {
      keys: [
        ["0b", 0],
        ["4b", 1],
      ],
    },
    pattern: { steps: "C4 . E4 G4" },
    score: { notes: [["0b", "1b", "C4"]] },
    switch: { inputs: [0, 1] },
  }),
);

/** The node to go to, once the server has sent a graph that has it. */
let awaited = "";

/** Adds a node of a type that the user picks. */
export async function addNode() {
  const type = await choose(
    "Add a node",
    [...state.types.values()].map(({ type: name, help }) => ({ name, help })),
  );
  if (type) {
    let id = type;
    for (let number = 2; state.nodes.has(id); number++) {
      id = `${type}${number}`;
    }
    awaited = id;
    await command("add", { node: id, value: { type, ...STARTERS.get(type) } });
  }
}

export async function deleteSelected() {
  const path = state.nodes.get(state.selected)?.path;
  if (path?.length && (await command("delete", { path }))) {
    select("");
  }
}

export async function save() {
  // A field takes in what has been typed when it loses the focus.
  if (document.activeElement instanceof HTMLElement) {
    document.activeElement.blur();
  }
  if (await command("save")) {
    emit("notice", { text: "Saved." });
  }
}

on("graph", () => {
  if (state.nodes.has(awaited)) {
    reveal(awaited);
    awaited = "";
  }
});
