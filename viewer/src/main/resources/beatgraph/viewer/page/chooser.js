import { find, make } from "./dom.js";

const dialog = find("#chooser", HTMLDialogElement);
const input = find("#chooser input", HTMLInputElement);
const list = find("#chooser ul", HTMLUListElement);

/**
 * Lets the user pick from a list by typing and by the arrow keys.
 * @param {string} question
 * @param {{name: string, help?: string}[]} options
 * @returns {Promise<string>} The name chosen, or empty text.
 */
export function choose(question, options) {
  let shown = options;
  let index = 0;

  function render() {
    const typed = input.value.trim().toLowerCase();
    const rank = (/** @type {(typeof options)[0]} */ { name, help = "" }) =>
      [
        name.toLowerCase() === typed,
        name.toLowerCase().startsWith(typed),
        `${name} ${help}`.toLowerCase().includes(typed),
      ].indexOf(true);
    shown = options.filter((option) => rank(option) >= 0).sort((a, b) => rank(a) - rank(b));
    index = Math.max(0, Math.min(index, shown.length - 1));
    const items = shown.map(({ name, help = "" }, i) =>
      make(
        "li",
        { className: i === index ? "current" : "", onclick: () => dialog.close(name) },
        make("b", {}, name),
        help,
      ),
    );
    list.replaceChildren(...(items.length ? items : [make("li", {}, "Nothing fits.")]));
    items[index]?.scrollIntoView({ block: "nearest" });
  }

  Object.assign(input, { value: "", placeholder: question });
  input.oninput = () => {
    index = 0;
    render();
  };
  input.onkeydown = (event) => {
    if (event.key === "Enter" || event.key === "Escape") {
      event.preventDefault();
      dialog.close(event.key === "Enter" ? (shown[index]?.name ?? "") : "");
    } else if (event.key === "ArrowDown" || event.key === "ArrowUp") {
      event.preventDefault();
      index += event.key === "ArrowDown" ? 1 : -1;
      render();
    }
  };
  dialog.onclick = ({ target }) => target === dialog && dialog.close("");
  dialog.returnValue = "";
  dialog.showModal();
  render();
  return new Promise((resolve) => {
    dialog.onclose = () => resolve(dialog.returnValue);
  });
}
