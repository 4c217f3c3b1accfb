/** @import {Costs} from "./types.js" */
import { tell } from "./connection.js";
import { find, make } from "./dom.js";
import { on } from "./events.js";
import { state } from "./state.js";

const button = find("#costs", HTMLButtonElement);
const budgets = find("#budgets", HTMLDListElement);

export function toggleCosts() {
  const isOn = button.classList.toggle("on");
  document.body.classList.toggle("costs", isOn);
  budgets.hidden = !isOn;
  tell("costs", { isOn });
}

/** @param {string} id Returns the node on the page that an expression or a hidden node is part of. */
function ownerOf(id) {
  let owner = id;
  while (owner && !state.nodes.has(owner)) {
    owner = owner.replace(/[./[]?[^./[]*$/, "");
  }
  return owner;
}

/** @param {Costs} costs Returns each node's part of the frame's and the block's time. */
function loadsOf({ nodes, budgets: { frame, block } }) {
  return d3.rollup(
    Object.entries(nodes),
    (parts) => d3.sum(parts, ([, [inFrame, inBlock]]) => inFrame / frame[1] + inBlock / block[1]),
    ([id]) => ownerOf(id),
  );
}

/** @param {Costs} costs */
function colourCards(costs) {
  const loads = loadsOf(costs);
  const most = d3.max(loads.values()) || 1;
  for (const card of document.querySelectorAll(".card")) {
    if (card instanceof HTMLElement) {
      const load = loads.get(card.dataset.id ?? "") ?? 0;
      card.style.setProperty("--heat", `${Math.round(100 * Math.sqrt(load / most))}%`);
      card.dataset.cost = load < 0.0005 ? "" : `${(100 * load).toFixed(1)}%`;
    }
  }
}

/** @param {Costs} costs */
function showBudgets(costs) {
  budgets.replaceChildren(
    ...["frame", "gpu", "block"].flatMap((name) => {
      const [spent, allowed] = costs.budgets[/** @type {keyof Costs["budgets"]} */ (name)];
      const bar = make(
        "dd",
        { id: `budget-${name}`, className: spent > allowed ? "over" : "" },
        `${spent.toFixed(2)} of ${allowed.toFixed(2)} ms`,
      );
      bar.style.setProperty("--spent", `${(100 * spent) / allowed}%`);
      return [make("dt", {}, name), bar];
    }),
  );
}

on("costs", (costs) => {
  colourCards(costs);
  showBudgets(costs);
});
