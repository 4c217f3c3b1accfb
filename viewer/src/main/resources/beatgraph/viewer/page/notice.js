import { find } from "./dom.js";
import { on } from "./events.js";

const notice = find("#notice", HTMLDivElement);
let hiding = 0;

on("notice", ({ text, isError = false }) => {
  Object.assign(notice, { textContent: text, hidden: false, className: isError ? "error" : "" });
  clearTimeout(hiding);
  hiding = setTimeout(() => (notice.hidden = true), isError ? 6000 : 1500);
});
