import { brief, colorOf, make } from "../dom.js";
import { on } from "../events.js";
import { TRACE_SECONDS, traceOf } from "../state.js";

export const PLOT_COLORS = ["number", "image", "audio", "trigger", "notes", "color"];

/**
 * Returns a plot of ports over the last seconds, on one scale.
 * @param {string[]} ports
 * @param {number} height
 * @param {AbortSignal} signal
 */
export function plotOf(ports, height, signal) {
  const element = make("div", { className: "plot" });
  const lines = { stroke: colorOf("line"), width: 1 };
  const axis = {
    stroke: colorOf("dim"),
    font: "10px system-ui, sans-serif",
    grid: lines,
    ticks: { show: false },
  };
  const plot = new uPlot(
    {
      width: 300,
      height,
      legend: { show: false },
      cursor: { show: false },
      padding: [8, 8, 0, 0],
      scales: { x: { time: false, range: (_, __, last) => [last - TRACE_SECONDS, last] } },
      axes: [
        {
          ...axis,
          size: 20,
          values: (_, ticks) => ticks.map((tick) => (tick < 0 ? "" : `${tick} s`)),
        },
        { ...axis, size: 44, space: 24, values: (_, ticks) => ticks.map(brief) },
      ],
      series: [
        {},
        ...ports.map((_, i) => ({
          stroke: colorOf(PLOT_COLORS[i % PLOT_COLORS.length]),
          width: 1.4,
          spanGaps: true,
          points: { show: false },
        })),
      ],
    },
    [[]],
    element,
  );
  on(
    "frame",
    () => {
      if (element.clientWidth && element.clientWidth !== plot.width) {
        plot.setSize({ width: element.clientWidth, height });
      }
      plot.setData(uPlot.join(ports.map(traceOf).map(({ times, values }) => [times, values])));
    },
    signal,
  );
  signal.addEventListener("abort", () => plot.destroy());
  return element;
}
