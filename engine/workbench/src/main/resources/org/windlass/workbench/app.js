/** The workbench's page: its bar, its tabs, and the figures beside them. */

import { control, list, make, part, signed } from "./dom.js";
import { showForms } from "./forms.js";
import { SiteMap } from "./map.js";
import { Records } from "./series.js";
import { act, follow } from "./server.js";

const LINKS = [
  ["report.html", "Open the report"],
  ["diff.html", "Compare with the run before"],
  ["tables.xlsx", "Download the tables"],
];

/** @type {State | null} */
let shown = null;

const map = new SiteMap(showEnergy, refuse);
const records = new Records();

/** @param {string} reason */
function refuse(reason) {
  part("refusal").textContent = reason;
  part("refusal").hidden = !reason;
}

/**
 * Five digits, since moving one turbine changes the fourth.
 * @param {number} gwh
 */
const decimalsFor = (gwh) => Math.max(1, Math.min(4, 4 - Math.floor(Math.log10(gwh))));

/** @param {Appraisal | null} appraisal */
function showEnergy(appraisal) {
  const gwh = appraisal?.p50_gwh ?? null;
  const savedGwh = shown?.saved_p50_gwh ?? null;
  const windAlone = appraisal !== null && gwh === null;
  const decimals = decimalsFor(gwh ?? 1);
  part("quantity").textContent = windAlone ? "Mean speed" : appraisal && !appraisal.exact ? "P50, estimated" : "P50";
  part("p50").textContent = windAlone ? appraisal.mean_speed_ms.toFixed(2) : (gwh?.toFixed(decimals) ?? "…");
  part("unit").textContent = windAlone ? "m/s" : "GWh/year";
  part("change").textContent =
    gwh !== null && savedGwh && gwh !== savedGwh
      ? `${signed(gwh - savedGwh, decimals)} GWh (${signed(100 * (gwh / savedGwh - 1), 2)} %) against the saved file`
      : "";
  part("more").textContent =
    appraisal && gwh !== null
      ? `P90 over 10 years ${appraisal.p90_gwh?.toFixed(decimals - 1)} GWh/year. Wake loss ${appraisal.wake_loss_percent?.toFixed(1)} %.`
      : "";
}

/** @param {Run} run */
function showRun(run) {
  const decimals = decimalsFor(run.p50_gwh ?? 1);
  control("run").disabled = run.running;
  part("cancel").hidden = !run.running;
  part("last").hidden = !run.message;
  part("progress").textContent = run.message;
  list("run-problems", run.problems);
  part("outcome").textContent =
    run.p50_gwh === null
      ? ""
      : `The last run gave ${run.p50_gwh.toFixed(decimals)} GWh/year${run.change_gwh === null ? "." : `, ${signed(run.change_gwh, decimals)} against the one before.`}`;
  if (part("links").childElementCount !== run.files.length) {
    part("links").replaceChildren(
      ...LINKS.filter(([file]) => run.files.includes(file)).map(([file, text]) =>
        make("a", { href: file, target: "_blank" }, text),
      ),
    );
  }
}

/** @param {State} state */
function show(state) {
  shown = state;
  document.title = `${state.saved ? "" : "• "}${state.name}: Windlass`;
  part("name").textContent = state.name;
  part("saved").textContent = state.saved ? "Saved" : "Unsaved changes";
  part("outside").hidden = !state.changed_outside;
  control("undo").disabled = !state.can_undo;
  control("redo").disabled = !state.can_redo;
  control("save").disabled = state.saved || state.changed_outside;
  part("busy").textContent = state.busy ? `${state.busy}…` : "";
  part("path").textContent = `${state.file}, as it is or would be saved`;
  if (part("text").textContent !== state.text) {
    part("text").textContent = state.text;
  }
  list("problems", state.problems);
  list("warnings", state.appraisal?.warnings ?? []);
  part("warned").hidden = !state.appraisal?.warnings.length;
  if (!map.dragging) {
    showEnergy(state.appraisal);
  }
  showRun(state.run);
  showForms(state);
  map.show(state);
  records.show(state);
}

/** @param {string} verb */
async function command(verb) {
  refuse(await act({ kind: "Command", verb }));
}

for (const verb of ["undo", "redo", "save", "reload", "run", "cancel"]) {
  part(verb).onclick = () => command(verb);
}

const tabs = [...document.querySelectorAll("nav > button")].filter((tab) => tab instanceof HTMLElement);
for (const chosen of tabs) {
  chosen.onclick = () => {
    for (const tab of tabs) {
      tab.ariaCurrent = String(tab === chosen);
      part(`tab-${tab.dataset.tab}`).hidden = tab !== chosen;
    }
    map.resize();
    void records.refresh();
  };
}

window.onresize = () => records.refresh();
window.onbeforeunload = (event) => shown && !shown.saved && event.preventDefault();
window.onkeydown = (event) => {
  const key = event.ctrlKey || event.metaKey ? event.key.toLowerCase() : "";
  if (key === "s") {
    event.preventDefault();
    // A field sends what was typed when it is left.
    /** @type {HTMLElement | null} */ (document.activeElement)?.blur();
    void command("save");
  } else if ((key === "z" || key === "y") && !(event.target instanceof HTMLInputElement)) {
    event.preventDefault();
    void command(key === "y" || event.shiftKey ? "redo" : "undo");
  }
};

void follow(show, refuse);
