/** The forms of the stages. They know no key: the server derives them from the options that each method declares. */

import { make, once, part } from "./dom.js";
import { act } from "./server.js";

/** @type {Set<string>} */
const opened = new Set();

/** What the server refused since the text last changed, by the id of its field or form. @type {Map<string, {value: string, reason: string}>} */
const refused = new Map();

/** @type {Form[]} */
let forms = [];

let revision = -1;

/** @param {string} key */
const words = (key) =>
  key === "mcp" ? "Long term (MCP)" : key.charAt(0).toUpperCase() + key.slice(1).replaceAll("_", " ");

/** @param {State} state */
export function showForms(state) {
  if (state.revision !== revision) {
    revision = state.revision;
    forms = state.forms;
    refused.clear();
    draw();
  }
}

/** The field that is being typed in keeps its text and the focus. */
function draw() {
  const active = document.activeElement;
  const typed =
    active instanceof HTMLInputElement && active.value !== active.defaultValue && !active.dataset.sent
      ? active.value
      : null;
  for (const old of part("tab-methods").querySelectorAll("input")) {
    old.onchange = null;
  }
  part("tab-methods").replaceChildren(...forms.map(stage));
  const again = active?.id.startsWith("key-") ? document.getElementById(active.id) : null;
  again?.focus();
  if (again instanceof HTMLInputElement && typed !== null) {
    again.value = typed;
    again.onblur = () => again.value === typed && again.dispatchEvent(new Event("change"));
  }
}

/**
 * @param {string} id
 * @param {string} value
 * @param {Action} action
 */
async function send(id, value, action) {
  const reason = await act(action);
  if (reason) {
    refused.set(id, { value, reason });
    draw();
  }
}

/**
 * @param {Form} form
 * @returns {boolean}
 */
const isFaulty = (form) =>
  form.errors.length > 0 || form.fields.some((field) => field.errors.length > 0) || form.forms.some(isFaulty);

/** @param {Form} form */
function stage(form) {
  const first = form.fields[0];
  const brief =
    form.addable.length > 0
      ? `${form.forms.length} in the list`
      : first?.kind === "method" || form.fields.length === 1
        ? first.value || first.placeholder
        : "";
  const details = make(
    "details",
    { id: `stage-${form.title}`, open: opened.has(form.title) || isFaulty(form) },
    make("summary", {}, words(form.title), make("span", { className: "hint" }, brief)),
    block(form, true),
  );
  details.ontoggle = () => (details.open ? opened.add(form.title) : opened.delete(form.title));
  return details;
}

/**
 * @param {Form} form
 * @param {boolean} top
 * @returns {HTMLElement}
 */
function block(form, top) {
  const { path } = form;
  const id = `form-${path.join(".")}`;
  const remove = make(
    "button",
    { type: "button", onclick: once(() => send(id, "", { kind: "RemoveItem", path })) },
    "Remove",
  );
  const adder = make(
    "select",
    { id: `add-${path.join(".")}`, ariaLabel: "Add an item" },
    new Option("Add…", ""),
    ...form.addable.map((method) => new Option(method, method)),
  );
  adder.onchange = () => send(id, "", { kind: "AddItem", path, method: adder.value });
  return make(
    "div",
    { className: "form" },
    top
      ? ""
      : make(
          "header",
          {},
          make("h3", {}, form.removable ? form.title : words(form.title)),
          form.removable ? remove : "",
        ),
    form.doc ? make("p", { className: "hint" }, form.doc) : "",
    ...[...form.errors, refused.get(id)?.reason ?? ""]
      .filter((error) => error)
      .map((error) => make("p", { className: "error", role: "alert" }, error)),
    ...form.fields.map(row),
    ...form.forms.map((inner) => block(inner, false)),
    form.addable.length > 0 ? adder : "",
  );
}

/** @param {Field} field */
function row(field) {
  const id = `key-${[...field.path, ...(field.kind === "method" ? ["method"] : [])].join(".")}`;
  const refusal = refused.get(id);
  const errors = refusal ? [refusal.reason] : field.errors;
  const input =
    field.kind === "choice" || field.kind === "method"
      ? make(
          "select",
          {},
          new Option(field.placeholder ? `${field.placeholder} (default)` : "not set", ""),
          ...[...new Set([...field.choices, field.value])]
            .filter((choice) => choice)
            .map((choice) => new Option(choice, choice, false, choice === field.value)),
        )
      : make("input", {
          defaultValue: refusal?.value ?? field.value,
          placeholder: field.placeholder,
          spellcheck: false,
        });
  input.id = id;
  input.ariaInvalid = String(errors.length > 0);
  input.onchange = () => {
    input.dataset.sent = "true";
    void send(id, input.value, { kind: "Fill", path: field.path, value: input.value });
  };
  const remark =
    errors.length > 0
      ? make("p", { className: "error", role: "alert" }, errors.join(" "))
      : make("p", { className: "hint" }, field.doc);
  return make("div", { className: "field" }, make("label", { htmlFor: id }, field.name), input, remark);
}
