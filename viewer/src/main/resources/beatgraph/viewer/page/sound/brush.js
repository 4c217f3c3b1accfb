/** @import {Stroke} from "./drawing.js" */
import { find, make } from "../dom.js";
import { changes, commit, drawing, isArea } from "./drawing.js";

/** @type {Record<string, number | string>} */
const USUAL = { level: -12, width: 0, profile: "flat", harmonics: 1, tilt: 0 };
const ERASED = -200;

const form = find("#brush", HTMLFormElement);
const fieldOf = (/** @type {string} */ key) =>
  /** @type {HTMLInputElement} */ (form.elements.namedItem(key));

/** What the next stroke gets. The panel shows it while no stroke is selected. @type {Stroke} */
const next = { points: [], shape: "line" };

const tools = ["Line", "Curve", "Rectangle", "Ellipse"].map((label) => {
  const id = label.toLowerCase();
  const onclick = () => {
    next.shape = id;
    drawing.selected = undefined;
    changes.call("draft");
  };
  return make("button", { id, onclick }, label);
});
find("#tools", HTMLDivElement).append(...tools);

/** @returns {Stroke} */
export function newStroke() {
  return { ...structuredClone(next), width: isArea(next) ? undefined : next.width };
}

changes.on("draft.brush", () => {
  const stroke = drawing.selected ?? next;
  for (const [key, usual] of Object.entries(USUAL)) {
    fieldOf(key).value = [stroke[key] ?? (key === "level" && stroke.erase ? ERASED : usual)]
      .flat()
      .join(" ");
  }
  fieldOf("erase").checked = stroke.erase ?? false;
  fieldOf("width").disabled = isArea(stroke);
  tools.forEach((tool) => tool.classList.toggle("on", tool.id === next.shape));
});

form.addEventListener("change", ({ target }) => {
  const field = /** @type {HTMLInputElement} */ (target);
  const stroke = drawing.selected ?? next;
  const numbers = field.value
    .trim()
    .split(/[\s,]+/)
    .map(Number);
  if (field.name === "erase") {
    Object.assign(stroke, { erase: field.checked, level: undefined });
  } else if (field.name === "profile") {
    stroke.profile = field.value;
  } else if (!field.value.trim()) {
    delete stroke[field.name];
  } else if (field.reportValidity() && numbers.every(Number.isFinite)) {
    stroke[field.name] = numbers.length > 1 ? numbers : numbers[0];
  }
  commit();
});
