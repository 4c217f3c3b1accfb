import { colorOf, find, make } from "./dom.js";
import { on } from "./events.js";
import { PLOT_COLORS, plotOf } from "./inspector/plot.js";
import { state, togglePin } from "./state.js";

const panel = find("#pins", HTMLElement);
let built = new AbortController();

on("pins", () => {
  built.abort();
  built = new AbortController();
  const ports = [...state.pins];
  const legend = ports.map((port, i) => {
    const chip = make("button", { title: "Unpin", onclick: () => togglePin(port) }, `${port} ×`);
    chip.style.color = colorOf(PLOT_COLORS[i % PLOT_COLORS.length]);
    return chip;
  });
  panel.hidden = !ports.length;
  panel.replaceChildren(
    ...(ports.length ? [plotOf(ports, 124, built.signal), make("nav", {}, ...legend)] : []),
  );
});
