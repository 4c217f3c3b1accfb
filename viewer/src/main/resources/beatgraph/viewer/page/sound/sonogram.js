import { find } from "../dom.js";
import { post } from "./server.js";

const [COLUMNS, ROWS] = [900, 450];
const brightness = d3.scaleLinear([-84, -6], [0, 1]).clamp(true);

/** By the server's byte, which counts half decibels down. */
const COLORS = d3.range(256).map((byte) => {
  const { r, g, b } = d3.rgb(d3.interpolateInferno(brightness(-byte / 2)));
  return [r, g, b, 255];
});

/** @param {object} request A sound, and the seconds to show. */
export async function showSonogram(request) {
  const levels = new Uint8Array(await (await post("picture", request)).arrayBuffer());
  const image = new ImageData(COLUMNS, ROWS);
  levels.forEach((level, i) => image.data.set(COLORS[level], 4 * i));
  const canvas = Object.assign(find("#sonogram", HTMLCanvasElement), {
    width: COLUMNS,
    height: ROWS,
  });
  canvas.getContext("2d")?.putImageData(image, 0, 0);
}
