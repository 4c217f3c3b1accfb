/**
 * Sends a command, and throws the reason if it is refused.
 * @param {string} command
 * @param {object} [fields]
 */
export async function post(command, fields = {}) {
  const reply = await fetch(`/api/${command}${location.search}`, {
    method: "POST",
    body: JSON.stringify(fields),
  }).catch(() => new Response("There is no connection to beatgraph.", { status: 503 }));
  if (!reply.ok) {
    throw new Error((await reply.text()).trim());
  }
  return reply;
}

/**
 * @param {string} command
 * @param {object} [fields]
 */
export async function ask(command, fields) {
  return (await post(command, fields)).json();
}

/**
 * Returns a starter of slow work: one run is under way at a time, and one follows the last call.
 * @param {() => Promise<void>} work
 */
export function latest(work) {
  let queue = Promise.resolve();
  let isWaiting = false;
  return () => {
    if (!isWaiting) {
      isWaiting = true;
      queue = queue.then(() => {
        isWaiting = false;
        return work().catch(reportError);
      });
    }
  };
}
