import { find, make } from "./dom.js";
import { on } from "./events.js";
import { reveal } from "./graph/view.js";
import "./notice.js";

const list = find("#problems", HTMLUListElement);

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
