import { cleared, colorOf, make, strokeLine } from "../dom.js";
import { on } from "../events.js";
import { state } from "../state.js";

const SCOPE_FRAMES = 1024;
const FLOOR_DECIBELS = -90;

/**
 * Returns an oscilloscope and a spectrum of an audio port.
 * @param {string} port
 * @param {AbortSignal} signal
 */
export function soundViews(port, signal) {
  const scope = make("canvas", { className: "scope", ariaLabel: "Oscilloscope" });
  const spectrum = make("canvas", { className: "spectrum", ariaLabel: "Spectrum" });
  on(
    "sound",
    (sound) => {
      if (sound.port === port) {
        const samples = new Float32Array(sound.payload);
        const left = samples.subarray(0, samples.length / 2);
        const right = samples.subarray(samples.length / 2);
        drawScope(scope, left, right);
        drawSpectrum(spectrum, amplitudesOf(left.map((sample, i) => (sample + right[i]) / 2)));
      }
    },
    signal,
  );
  return [scope, spectrum];
}

/**
 * The trace starts at the last rise through zero that leaves room, so a steady note stands still.
 * @param {HTMLCanvasElement} canvas
 * @param {Float32Array} left
 * @param {Float32Array} right
 */
function drawScope(canvas, left, right) {
  const { pen, width, height } = cleared(canvas);
  let start = left.length - SCOPE_FRAMES;
  while (start > 1 && !(left[start - 1] <= 0 && left[start] > 0)) {
    start--;
  }
  const peak = left.reduce(
    (most, sample, i) => Math.max(most, Math.abs(sample), Math.abs(right[i])),
    1 / 16,
  );
  const top = 2 ** Math.ceil(Math.log2(peak));
  pen.fillStyle = colorOf("line");
  pen.fillRect(0, height / 2, width, 1);
  pen.fillStyle = colorOf("dim");
  pen.fillText(`±${top}`, 4, 11);
  for (const [channel, color] of /** @type {const} */ ([
    [right, "number"],
    [left, "audio"],
  ])) {
    strokeLine(pen, colorOf(color), SCOPE_FRAMES, (i) => [
      (width * i) / SCOPE_FRAMES,
      (height / 2) * (1 - channel[start + i] / top),
    ]);
  }
}

/**
 * @param {HTMLCanvasElement} canvas
 * @param {Float32Array} amplitudes
 */
function drawSpectrum(canvas, amplitudes) {
  const { pen, width, height } = cleared(canvas);
  const highest = (state.graph?.sampleRate ?? 48000) / 2;
  const x = d3.scaleLog([25, highest], [0, width]);
  const y = d3.scaleLinear([FLOOR_DECIBELS, 0], [height, 0]).clamp(true);
  for (const hertz of [100, 1000, 10000]) {
    pen.fillStyle = colorOf("line");
    pen.fillRect(x(hertz), 0, 1, height);
    pen.fillStyle = colorOf("dim");
    pen.fillText(hertz < 1000 ? `${hertz} Hz` : `${hertz / 1000} kHz`, x(hertz) + 4, 11);
  }
  strokeLine(pen, colorOf("audio"), amplitudes.length - 1, (i) => [
    x(((i + 1) * highest) / amplitudes.length),
    y(20 * Math.log10(amplitudes[i + 1] + 1e-9)),
  ]);
  pen.lineTo(width, height);
  pen.lineTo(0, height);
  Object.assign(pen, { fillStyle: colorOf("audio"), globalAlpha: 0.15 });
  pen.fill();
  pen.globalAlpha = 1;
}

/**
 * Returns each frequency's amplitude, by a radix-2 transform in a Hann window.
 * @param {Float32Array} samples Their count is a power of two.
 */
function amplitudesOf(samples) {
  const count = samples.length;
  const real = new Float32Array(count);
  const imaginary = new Float32Array(count);
  for (let i = 0, reversed = 0; i < count; i++) {
    real[reversed] = samples[i] * (1 - Math.cos((2 * Math.PI * i) / count));
    let bit = count >> 1;
    for (; reversed & bit; bit >>= 1) {
      reversed ^= bit;
    }
    reversed |= bit;
  }
  for (let half = 1; half < count; half *= 2) {
    for (let k = 0; k < half; k++) {
      const [cos, sin] = [Math.cos((Math.PI * k) / half), -Math.sin((Math.PI * k) / half)];
      for (let even = k; even < count; even += 2 * half) {
        const odd = even + half;
        const turnedReal = real[odd] * cos - imaginary[odd] * sin;
        const turnedImaginary = real[odd] * sin + imaginary[odd] * cos;
        real[odd] = real[even] - turnedReal;
        imaginary[odd] = imaginary[even] - turnedImaginary;
        real[even] += turnedReal;
        imaginary[even] += turnedImaginary;
      }
    }
  }
  return real.subarray(0, count / 2).map((part, i) => (2 * Math.hypot(part, imaginary[i])) / count);
}
