/** Makes and finds elements. The user's text only ever becomes text nodes. */

/**
 * @template {keyof HTMLElementTagNameMap} K
 * @param {K} tag
 * @param {Partial<HTMLElementTagNameMap[K]>} properties
 * @param {...(Node | string)} children
 * @returns {HTMLElementTagNameMap[K]}
 */
export function make(tag, properties, ...children) {
  const element = Object.assign(document.createElement(tag), properties);
  element.append(...children);
  return element;
}

/** @param {string} id */
export const part = (id) => /** @type {HTMLElement} */ (document.getElementById(id));

/** @param {string} id */
export const control = (id) => /** @type {HTMLInputElement} */ (part(id));

/**
 * @param {string} id
 * @param {string[]} lines
 */
export function list(id, lines) {
  part(id).replaceChildren(...lines.map((line) => make("li", {}, line)));
}

/**
 * Gives a select its choices, and keeps the chosen one. It is left alone if they are the same, since it may be open.
 * @param {string} id
 * @param {string[]} choices
 */
export function offer(id, choices) {
  const select = /** @type {HTMLSelectElement} */ (part(id));
  const chosen = select.value;
  if (JSON.stringify([...select.options].map((option) => option.value)) !== JSON.stringify(choices)) {
    select.replaceChildren(...choices.map((choice) => new Option(choice, choice, false, choice === chosen)));
  }
}

/**
 * With its sign, unless it rounds to zero.
 * @param {number} value
 * @param {number} decimals
 */
export function signed(value, decimals) {
  const text = Math.abs(value).toFixed(decimals);
  return Number(text) === 0 ? text : (value < 0 ? "−" : "+") + text;
}

/**
 * A handler that ignores the second click of a double one, which would hit the item that has moved up into its place.
 * @param {() => unknown} action
 */
export const once = (action) => (/** @type {MouseEvent} */ event) => void (event.detail > 1 || action());
