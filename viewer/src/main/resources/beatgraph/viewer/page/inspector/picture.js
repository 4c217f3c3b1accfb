import { make, setText, showPicture } from "../dom.js";
import { on } from "../events.js";
import { want } from "../state.js";
import { explorer } from "./explore.js";

/**
 * Returns an image port's whole picture, with the value of the pixel under the pointer.
 * @param {string} port
 * @param {AbortSignal} signal
 */
export function fullPicture(port, signal) {
  const hint = "Point for a pixel's value. Click to enlarge.";
  const canvas = make("canvas", { className: "detail" });
  const caption = make("figcaption", {}, hint);
  const figure = make("figure", {}, canvas, caption);
  canvas.onclick = () => figure.classList.toggle("enlarged");
  canvas.onpointermove = ({ offsetX, offsetY }) =>
    want({ pointerX: offsetX / canvas.clientWidth, pointerY: offsetY / canvas.clientHeight });
  canvas.onpointerleave = () => want({ pointerX: -1, pointerY: -1 });
  on(
    "image",
    (picture) => {
      if (picture.slot === "detail" && picture.port === port) {
        const { pixel } = picture;
        showPicture(canvas, picture);
        if (picture.isScene && !figure.querySelector(".explorer")) {
          figure.append(explorer(canvas, signal));
        }
        setText(caption, pixel ? `${pixel.x}, ${pixel.y}   rgba ${pixel.color.join("  ")}` : hint);
      }
    },
    signal,
  );
  return figure;
}
