/** @import {Port, Written} from "../types.js" */
import { clamp, make } from "../dom.js";

/**
 * How a control hands in a value. Undefined puts the default back.
 * @typedef {(value: Written | undefined, isDragging?: boolean) => void} Commit
 */

const SLIDER_STEPS = 1000;

/**
 * Returns the controls for an input: one that suits its constant, and a field that takes any form.
 * @param {Port} port
 * @param {Written | undefined} written
 * @param {Commit} commit
 * @returns {HTMLElement[]}
 */
export function controlsFor(port, written, commit) {
  const field = fieldFor(port, written, commit);
  /** @type {Commit} */
  const commitAndShow = (value, isDragging) => {
    field.value = textOf(value);
    commit(value, isDragging);
  };
  const value = written ?? port.default;
  const isWired = typeof value === "string" ? /^\s*[@=]/.test(value) : isObject(value);
  const control = isWired ? undefined : controlFor(port, value, commitAndShow);
  return control ? [control, field] : [field];
}

/**
 * @param {Written | undefined} value
 * @returns {value is Record<string, Written>}
 */
export function isObject(value) {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

/**
 * @param {Port} port
 * @param {Written | undefined} value
 * @param {Commit} commit
 */
function controlFor(port, value, commit) {
  switch (port.kind) {
    case "number":
    case "time":
      return slider(port, value, commit);
    case "color":
      return colorPicker(value, commit);
    case "flag": {
      const box = make("input", {
        type: "checkbox",
        checked: Boolean(value) && value !== "false",
        onchange: () => commit(box.checked),
      });
      return box;
    }
    case "choice": {
      const options = (port.choices ?? []).map((name) =>
        make("option", { selected: name.toLowerCase() === String(value).toLowerCase() }, name),
      );
      const menu = make("select", { onchange: () => commit(menu.value) }, ...options);
      return menu;
    }
    default:
      return undefined;
  }
}

/**
 * A slider keeps a time's unit, and runs by octaves for audible frequencies.
 * @param {Port} port
 * @param {Written | undefined} value
 * @param {Commit} commit
 */
function slider(port, value, commit) {
  const [, digits, unit] = /^([-+.\deE]+)\s*([a-z]*)$/i.exec(String(value)) ?? [];
  const number = value === "off" ? (port.usualMax ?? 0) : Number(digits);
  if (!Number.isFinite(number)) {
    return undefined;
  }
  const reach = 2 * Math.max(0.5, Math.abs(number));
  const low = Math.min(number, unit ? 0 : (port.usualMin ?? port.min ?? (number < 0 ? -reach : 0)));
  const high = Math.max(number, unit ? reach : (port.usualMax ?? port.max ?? reach));
  const isByOctaves = port.unit === "Hz" && high >= 1000;
  const scale = (
    isByOctaves
      ? d3.scaleLog([Math.max(20, low), high], [0, SLIDER_STEPS])
      : d3.scaleLinear([low, high], [0, SLIDER_STEPS])
  ).clamp(true);
  const decimals = port.whole ? 0 : clamp(3 - Math.ceil(Math.log10(high - low)), 0, 9);
  const input = make("input", {
    type: "range",
    max: String(SLIDER_STEPS),
    value: String(scale(number)),
    ariaLabel: port.name,
  });
  const read = () => {
    const chosen = scale.invert(input.valueAsNumber);
    const rounded = Number(isByOctaves ? chosen.toPrecision(3) : chosen.toFixed(decimals));
    return unit ? `${rounded}${unit}` : rounded;
  };
  input.oninput = () => commit(read(), true);
  input.onchange = () => commit(read());
  return input;
}

/**
 * A picker keeps the colour's alpha, and whether it is written in hex or as components.
 * @param {Written | undefined} value
 * @param {Commit} commit
 */
function colorPicker(value, commit) {
  const parts = Array.isArray(value) ? value.map(Number) : [];
  const color = parts.length
    ? d3.rgb(255 * parts[0], 255 * parts[1], 255 * parts[2], parts[3])
    : d3.rgb(String(value));
  if (parts.some(Number.isNaN)) {
    return undefined;
  }
  const input = make("input", { type: "color", value: color.formatHex() });
  const read = () => {
    const { r, g, b } = d3.rgb(input.value);
    const components = [r, g, b].map((byte) => Number((byte / 255).toFixed(3)));
    return parts.length
      ? [...components, ...parts.slice(3)]
      : input.value + (color.opacity < 1 ? color.formatHex8().slice(7) : "");
  };
  input.oninput = () => commit(read(), true);
  input.onchange = () => commit(read());
  return input;
}

/**
 * @param {Port} port
 * @param {Written | undefined} written
 * @param {Commit} commit
 */
function fieldFor(port, written, commit) {
  const text = textOf(written);
  const field =
    text.length > 44
      ? make("textarea", { rows: Math.min(6, Math.ceil(text.length / 44)) })
      : make("input", { type: "text" });
  Object.assign(field, {
    className: "field",
    value: text,
    placeholder: textOf(port.default),
    spellcheck: false,
    ariaLabel: port.name,
  });
  field.onchange = () => commit(valueOf(field.value.trim(), port));
  field.onkeydown = (event) => {
    if (event.key === "Enter" && !event.shiftKey) {
      event.preventDefault();
      field.blur();
    }
  };
  return field;
}

/** @param {Written | undefined} value */
function textOf(value) {
  if (Array.isArray(value)) {
    /** @type {string[]} */
    const items = value.map((item) =>
      typeof item === "string" ? JSON.stringify(item) : textOf(item),
    );
    return `[${items.join(", ")}]`;
  }
  return typeof value === "string" ? value : (JSON.stringify(value) ?? "");
}

/**
 * What is not JSON is text, so a wire or an expression needs no quotes.
 * @param {string} text
 * @param {Port} port
 * @returns {Written | undefined}
 */
function valueOf(text, port) {
  try {
    return port.kind === "text" ? text || undefined : JSON.parse(text);
  } catch {
    return text || undefined;
  }
}
