import { emit, on } from "./events.js";

const RETRY_MILLIS = 500;

/** @type {WebSocket | undefined} */
let socket;
let nextId = 0;

/** @type {Map<string, (refusal: string) => void>} */
const unanswered = new Map();

/** The last of each lasting message, to say again after a reconnection. @type {Map<string, string>} */
const standing = new Map();

/** Connects, and goes on trying whenever the connection is lost. */
export function connect() {
  socket = new WebSocket(`ws://${location.host}/socket${location.search}`);
  socket.binaryType = "arraybuffer";
  socket.onopen = () => {
    standing.forEach(send);
    pull();
    emit("connection", true);
  };
  socket.onmessage = ({ data }) => {
    const message = typeof data === "string" ? JSON.parse(data) : unpack(data);
    emit(message.type, message);
  };
  socket.onclose = () => {
    unanswered.forEach((answer) => answer("The connection is lost."));
    unanswered.clear();
    emit("connection", false);
    setTimeout(connect, RETRY_MILLIS);
  };
}

/**
 * Tells the server something that holds until it is told otherwise.
 * @param {string} type
 * @param {object} fields
 */
export function tell(type, fields) {
  const text = JSON.stringify({ type, ...fields });
  if (standing.get(type) !== text) {
    standing.set(type, text);
    send(text);
  }
}

/**
 * Sends a command, and shows the reason if it is refused.
 * @param {string} type
 * @param {object} [fields]
 * @returns {Promise<boolean>} Whether it was carried out.
 */
export async function command(type, fields) {
  const id = String(nextId++);
  /** @type {string} */
  const refusal = await new Promise((answer) => {
    if (send(JSON.stringify({ type, id, ...fields }))) {
      unanswered.set(id, answer);
    } else {
      answer("There is no connection.");
    }
  });
  if (refusal) {
    emit("notice", { text: refusal, isError: true });
  }
  return !refusal;
}

/**
 * Returns a sender for a drag: one command is under way at a time, and the last always arrives.
 * @param {string} type
 * @returns {(fields: object) => Promise<void>}
 */
export function paced(type) {
  /** @type {object | undefined} */
  let waiting;
  let isBusy = false;
  return async (fields) => {
    waiting = fields;
    while (waiting && !isBusy) {
      const next = waiting;
      waiting = undefined;
      isBusy = true;
      await command(type, next);
      isBusy = false;
    }
  };
}

/** @param {string} text */
function send(text) {
  const isOpen = socket?.readyState === WebSocket.OPEN;
  if (isOpen) {
    socket?.send(text);
  }
  return isOpen;
}

function pull() {
  send('{"type":"pull"}');
}

/** @param {ArrayBuffer} data The header's length, the header padded to four bytes, a payload. */
function unpack(data) {
  const length = new DataView(data).getUint32(0);
  const header = JSON.parse(new TextDecoder().decode(new Uint8Array(data, 4, length)));
  return { ...header, payload: data.slice(4 + Math.ceil(length / 4) * 4) };
}

on("frame", () => requestAnimationFrame(pull));
on("reply", ({ id, refusal }) => {
  unanswered.get(id)?.(refusal);
  unanswered.delete(id);
});
