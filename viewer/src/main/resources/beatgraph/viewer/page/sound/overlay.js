/** @import {Stroke} from "./drawing.js" */
import { clamp, drag, find, setText } from "../dom.js";
import { newStroke } from "./brush.js";
import { changes, commit, drawing, isArea, select } from "./drawing.js";

const HERTZ = [20, 20000];
const MARKS = [20, 50, 100, 200, 500, 1000, 2000, 5000, 10000, 20000];
const CURVE_STEPS = 48;

/** In pixels. A shorter drag is a click. */
const LEAST_DRAG = 3;

/** In seconds. A stroke must last some time. */
const SHORTEST = 0.0001;

const overlay = find("#overlay", SVGSVGElement);
const [timeAxis, hertzAxis, strokes, handles] = d3
  .range(4)
  .map(() => d3.select(overlay).append("g"));
strokes.attr("id", "strokes");
const x = d3.scaleLinear();
const y = d3.scaleLog().domain(HERTZ);

/** @param {number[]} point */
const toPixels = ([time, hertz]) => [x(time), y(hertz)];

/** @param {number[]} pixels Rounded, as digits cost bytes. */
const toPoint = ([across, down]) => [
  Number(Math.max(0, x.invert(across)).toFixed(4)),
  Number(clamp(y.invert(down), 1, 96000).toPrecision(4)),
];

/** @param {PointerEvent} event */
function pointerOf(event) {
  const [across, down] = d3.pointer(event, overlay);
  return [clamp(across, 0, overlay.clientWidth), clamp(down, 0, overlay.clientHeight)];
}

/** @param {Stroke} stroke */
function pathOf({ shape, points }) {
  const pixels = points.map(toPixels);
  const [[left, top], [right, bottom]] = pixels;
  if (shape === "rectangle") {
    return `M${left},${top}H${right}V${bottom}H${left}Z`;
  } else if (shape === "ellipse") {
    const arc = `A${Math.abs(right - left) / 2},${Math.abs(bottom - top) / 2} 0 0 0`;
    const middle = (top + bottom) / 2;
    return `M${left},${middle}${arc} ${right},${middle}${arc} ${left},${middle}`;
  }
  const along =
    shape === "curve" ? d3.quantize((part) => bezier(pixels, part), CURVE_STEPS) : pixels;
  return `M${along.join("L")}`;
}

/**
 * @param {number[][]} controls
 * @param {number} part
 * @returns {number[]}
 */
function bezier(controls, part) {
  return controls.length === 1
    ? controls[0]
    : bezier(
        d3.pairs(controls, (a, b) => d3.interpolateArray(a, b)(part)),
        part,
      );
}

function draw() {
  const { clientWidth: width, clientHeight: height } = overlay;
  x.domain([0, drawing.seconds]).range([0, width]);
  y.range([height, 0]);
  timeAxis.call(
    d3
      .axisBottom(x)
      .ticks(width / 110)
      .tickSize(height)
      .tickPadding(8)
      .tickFormat((time) => `${time} s`),
  );
  hertzAxis.call(
    d3.axisLeft(y).tickValues(MARKS).tickSize(-width).tickPadding(8).tickFormat(d3.format("~s")),
  );
  strokes
    .selectAll("g")
    .data(drawing.strokes)
    .join((entering) => {
      const group = entering.append("g").attr("class", "stroke");
      group.append("path").attr("class", "grip");
      group.append("path").attr("class", "outline");
      return group;
    })
    .classed("selected", (stroke) => stroke === drawing.selected)
    .classed("erases", (stroke) => stroke.erase ?? false)
    .on("pointerdown", moveStroke)
    .each((stroke, i, groups) => d3.select(groups[i]).selectAll("path").attr("d", pathOf(stroke)));
  const points = drawing.selected?.points ?? [];
  handles
    .selectAll("circle")
    .data(d3.range(points.length))
    .join("circle")
    .attr("class", "handle")
    .attr("r", 5)
    .attr("cx", (i) => x(points[i][0]))
    .attr("cy", (i) => y(points[i][1]))
    .on("pointerdown", movePoint);
}

/**
 * Follows a drag of the main button, which becomes one step of the history.
 * @param {PointerEvent} press
 * @param {(to: number[], from: number[]) => void} move
 */
function follow(press, move) {
  press.stopPropagation();
  const from = pointerOf(press);
  let isDrag = false;
  if (press.button === 0) {
    drag((event) => {
      const to = pointerOf(event);
      isDrag ||= Math.hypot(to[0] - from[0], to[1] - from[1]) >= LEAST_DRAG;
      if (isDrag) {
        move(to, from);
        changes.call("draft");
      }
    }, commit);
  }
}

/**
 * A field that is being typed in belongs to the stroke that was selected until now.
 * @param {Stroke | undefined} stroke
 */
function choose(stroke) {
  /** @type {HTMLElement | null} */ (document.activeElement)?.blur();
  select(stroke);
}

/**
 * @param {PointerEvent} press
 * @param {Stroke} stroke
 */
function moveStroke(press, stroke) {
  choose(stroke);
  const before = stroke.points;
  const earliest = Math.min(...before.map(([time]) => time));
  follow(press, (to, from) => {
    const later = Math.max(-earliest, toPoint(to)[0] - toPoint(from)[0]);
    stroke.points = before.map(([time, hertz]) =>
      toPoint([x(time + later), y(hertz) + to[1] - from[1]]),
    );
  });
}

/**
 * @param {PointerEvent} press
 * @param {number} index
 */
function movePoint(press, index) {
  const stroke = /** @type {Stroke} */ (drawing.selected);
  follow(press, (to) => {
    const [time, hertz] = toPoint(to);
    const { points } = stroke;
    const [least, most] = isArea(stroke) ? [] : [points[index - 1]?.[0], points[index + 1]?.[0]];
    const moved = points.with(index, [clamp(time, least ?? 0, most ?? Infinity), hertz]);
    stroke.points = moved[0][0] === moved.at(-1)?.[0] ? points : moved;
  });
}

overlay.addEventListener("pointerdown", (press) => {
  choose(undefined);
  const stroke = newStroke();
  follow(press, (to, from) => {
    const [first, last] = d3.sort([from, to].map(toPoint), ([time]) => time);
    last[0] = Math.max(last[0], Number((first[0] + SHORTEST).toFixed(4)));
    const bend = [Number((0.75 * first[0] + 0.25 * last[0]).toFixed(4)), last[1]];
    stroke.points = stroke.shape === "curve" ? [first, bend, last] : [first, last];
    if (drawing.selected !== stroke) {
      drawing.strokes.push(stroke);
      drawing.selected = stroke;
    }
  });
});

overlay.addEventListener("pointermove", (event) => {
  const [time, hertz] = toPoint(pointerOf(event));
  setText(find("#pointer", HTMLOutputElement), `${time.toFixed(3)} s, ${hertz} Hz`);
});

changes.on("draft.overlay", draw);
new ResizeObserver(draw).observe(overlay);
