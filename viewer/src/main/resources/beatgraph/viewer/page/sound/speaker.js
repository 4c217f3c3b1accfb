import { find } from "../dom.js";
import { drawing } from "./drawing.js";
import { post } from "./server.js";

const RATE = 48000;

/** @type {AudioContext | undefined} */
let context;

/**
 * Plays a sound that the server makes, and returns when it is over.
 * @param {object} request
 * @param {AbortSignal} signal Stops it.
 */
export async function play(request, signal) {
  context ??= new AudioContext({ sampleRate: RATE });
  const samples = new Float32Array(await (await post("sound", request)).arrayBuffer());
  const length = samples.length / 2;
  if (length === 0 || signal.aborted) {
    return;
  }
  const buffer = new AudioBuffer({ length, numberOfChannels: 2, sampleRate: RATE });
  buffer.copyToChannel(samples.subarray(0, length), 0);
  buffer.copyToChannel(samples.subarray(length), 1);
  const source = new AudioBufferSourceNode(context, { buffer });
  source.connect(context.destination);
  source.start();
  signal.addEventListener("abort", () => source.stop());
  const sweep = find("#playhead", HTMLDivElement).animate(
    { left: ["0%", `${(100 * buffer.duration) / drawing.seconds}%`], opacity: [1, 1] },
    1000 * buffer.duration,
  );
  await new Promise((resolve) => (source.onended = resolve));
  sweep.cancel();
}
