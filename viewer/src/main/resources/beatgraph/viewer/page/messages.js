import { find, make } from "./dom.js";
import { on } from "./events.js";
import { reveal } from "./graph/view.js";

const list = find("#problems", HTMLUListElement);
const notice = find("#notice", HTMLDivElement);
let hiding = 0;

on("graph", ({ problems }) => {
  list.replaceChildren(
    ...problems.map(({ place, message, isError, node }) =>
      make(
        "li",
        { className: isError ? "error" : "warning", onclick: () => reveal(node) },
        make("code", {}, place),
        " ",
        message,
      ),
    ),
  );
});

on("notice", ({ text, isError = false }) => {
  Object.assign(notice, { textContent: text, hidden: false, className: isError ? "error" : "" });
  clearTimeout(hiding);
  hiding = setTimeout(() => (notice.hidden = true), isError ? 6000 : 1500);
});
