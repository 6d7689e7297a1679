/** The page's side of the workbench's routes. */

const GONE = "The workbench does not answer. If it was started again, open its new link.";

let revision = 0;
let version = -1;

/** Actions go one after another, each on the text that the last one left. */
let queue = Promise.resolve("");

/**
 * Null for no content. Throws the server's words if it refuses.
 * @param {string} route
 * @param {Action} [action]
 * @returns {Promise<unknown>}
 */
async function ask(route, action) {
  const request = {
    method: "POST",
    headers: { "Content-Type": "application/json" },
    body: JSON.stringify({ revision, action }),
  };
  const response = await fetch(route, action ? request : {}).catch(() => {
    throw new Error(GONE);
  });
  if (!response.ok) {
    throw new Error(await response.text());
  }
  const answer = response.status === 204 ? null : await response.json();
  if (answer?.refusal) {
    throw new Error(answer.refusal);
  }
  return answer;
}

/**
 * Gives the reason if it is refused, and otherwise nothing.
 * @param {Action} action
 * @returns {Promise<string>}
 */
export function act(action) {
  queue = queue.then(() =>
    ask("action", action).then(
      (done) => {
        revision = Math.max(revision, /** @type {{revision: number}} */ (done).revision);
        return "";
      },
      (/** @type {Error} */ error) => error.message,
    ),
  );
  return queue;
}

/**
 * Null where there is none, as on top of another turbine.
 * @param {Action} place
 */
export const estimate = (place) => /** @type {Promise<Appraisal | null>} */ (ask("estimate", place).catch(() => null));

/**
 * @param {string} mast
 * @param {string} sensor
 * @param {number} fromS
 * @param {number} untilS
 */
export function stretch(mast, sensor, fromS, untilS) {
  const query = new URLSearchParams({ mast, sensor, from: fromS.toFixed(0), until: untilS.toFixed(0) });
  return /** @type {Promise<Stretch>} */ (ask(`series?${query}`));
}

/**
 * Shows each new state, until the workbench ends.
 * @param {(state: State) => void} show
 * @param {(reason: string) => void} fail
 */
export async function follow(show, fail) {
  let scene = 0;
  for (let failures = 0; failures < 5; ) {
    const state = /** @type {State | null} */ (
      await ask(`state?seen=${version}&scene=${scene}`).then(
        (answer) => {
          failures = 0;
          return answer;
        },
        async (/** @type {Error} */ error) => {
          failures++;
          fail(error.message);
          await new Promise((wake) => setTimeout(wake, 1000));
          return null;
        },
      )
    );
    if (state) {
      version = state.version;
      revision = Math.max(revision, state.revision);
      scene = state.scene?.number ?? scene;
      show(state);
    }
  }
}
