/** A mast's records with their flags, and the periods that the user excludes. */

import { control, make, offer, once, part } from "./dom.js";
import { act, stretch } from "./server.js";

const HEIGHT = 340;
const LEAST_SPAN_S = 6 * 3600;

/** @param {number} epochS */
const stamp = (epochS) => new Date(1000 * epochS).toISOString().slice(0, 16);

/** @param {string} id */
const epochS = (id) => Date.parse(`${control(id).value}Z`) / 1000;

export class Records {
  /** @type {Mast[]} */
  #masts = [];

  /** @type {Stretch | null} */
  #shown = null;

  /** @type {uPlot | null} */
  #plot = null;

  /** @type {[number, number] | null} */
  #window = null;

  #loads = 0;
  #known = "";

  constructor() {
    part("mast").onchange = () => this.#view(null);
    part("sensor").onchange = () => this.refresh();
    part("whole").onclick = () => this.#view(null);
    part("zoom").onclick = () => epochS("until") > epochS("from") && this.#view([epochS("from"), epochS("until")]);
    part("exclude").onclick = () => this.#exclude();
    part("from").onchange = part("until").onchange = () => this.#plot?.redraw();
    part("chart").onwheel = (event) => this.#wheel(event);
  }

  /** @param {State} state */
  show(state) {
    const known = JSON.stringify([state.masts, state.busy]);
    this.#masts = state.masts;
    if (known !== this.#known) {
      this.#known = known;
      part("records").hidden = state.masts.length === 0;
      part("no-records").hidden = state.masts.length > 0 || state.busy !== "";
      offer(
        "mast",
        state.masts.map((mast) => mast.name),
      );
      void this.refresh();
    }
  }

  async refresh() {
    const mast = this.#mast();
    if (!mast || part("tab-masts").hidden) {
      return;
    }
    offer(
      "sensor",
      mast.sensors.map((sensor) => sensor.name),
    );
    part("exclusions").replaceChildren(
      ...mast.exclusions.map((text, exclusion) =>
        make(
          "li",
          {},
          text,
          make(
            "button",
            { type: "button", onclick: once(() => this.#act({ kind: "Include", mast: mast.name, exclusion })) },
            "Remove",
          ),
        ),
      ),
    );
    const load = ++this.#loads;
    const sensor = control("sensor").value;
    const [fromS, untilS] = this.#window ?? [mast.from_s, mast.until_s];
    const shown = await stretch(mast.name, sensor, fromS, untilS).catch(() => null);
    if (shown && load === this.#loads) {
      this.#draw(shown, `${sensor} (${mast.sensors.find((one) => one.name === sensor)?.unit})`, [fromS, untilS]);
    }
  }

  #mast() {
    return this.#masts.find((mast) => mast.name === control("mast").value);
  }

  /** @param {[number, number] | null} window */
  #view(window) {
    this.#window = window;
    void this.refresh();
  }

  /** @param {WheelEvent} event */
  #wheel(event) {
    const mast = this.#mast();
    const plot = this.#plot;
    if (mast && plot) {
      event.preventDefault();
      const [fromS, untilS] = this.#window ?? [mast.from_s, mast.until_s];
      const frame = plot.over.getBoundingClientRect();
      const share = Math.max(0, Math.min(1, (event.clientX - frame.left) / frame.width));
      const turn = Math.sign(event.deltaY || event.deltaX);
      const spanS = Math.min(
        mast.until_s - mast.from_s,
        Math.max(LEAST_SPAN_S, (untilS - fromS) * (event.shiftKey ? 1 : 1.4 ** turn)),
      );
      const wantedS = event.shiftKey ? fromS + (turn * spanS) / 5 : fromS + share * (untilS - fromS - spanS);
      const startS = Math.max(mast.from_s, Math.min(mast.until_s - spanS, wantedS));
      this.#view([startS, startS + spanS]);
    }
  }

  /**
   * @param {Stretch} shown
   * @param {string} label
   * @param {[number, number]} window
   */
  #draw(shown, label, window) {
    this.#shown = shown;
    const data = /** @type {uPlot.AlignedData} */ ([shown.start_s, shown.greatest, shown.least, shown.mean]);
    const width = part("chart").clientWidth;
    // A new chart would end a selection that is being made.
    if (this.#plot?.width === width && this.#plot.axes[1].label === label) {
      this.#plot.setData(data, false);
    } else {
      this.#plot?.destroy();
      this.#plot = new uPlot(this.#options(width, label), data, part("chart"));
    }
    this.#plot.setScale("x", { min: window[0], max: window[1] });
  }

  /**
   * @param {number} width
   * @param {string} label
   * @returns {uPlot.Options}
   */
  #options(width, label) {
    const edge = { stroke: "#c4deee", width: 0.5, points: { show: false } };
    return {
      width,
      height: HEIGHT,
      legend: { show: false },
      tzDate: (time) => uPlot.tzDate(new Date(1000 * time), "Etc/UTC"),
      cursor: { y: false, drag: { setScale: false }, points: { show: false } },
      series: [{}, edge, edge, { stroke: "#0072b2", width: 1 }],
      bands: [{ series: [1, 2], fill: "#c4deee" }],
      axes: [
        {
          label: "Time (UTC)",
          space: 120,
          values: (_, ticks, _axis, _space, stepS) =>
            ticks.map((tick) =>
              stamp(tick)
                .slice(0, stepS < 86400 ? 16 : 10)
                .replace("T", " "),
            ),
        },
        { label },
      ],
      hooks: {
        drawAxes: [(plot) => this.#shade(plot)],
        setCursor: [(plot) => this.#read(plot.cursor.idx)],
        setSelect: [(plot) => this.#select(plot)],
      },
    };
  }

  /**
   * The flags rise from the floor, and the selection lies over them.
   * @param {uPlot} plot
   */
  #shade(plot) {
    const { ctx, bbox } = plot;
    /** @type {(fromS: number, untilS: number, share: number) => void} */
    const fill = (fromS, untilS, share) => {
      const [left, right] = [fromS, untilS].map((time) =>
        Math.max(bbox.left, Math.min(bbox.left + bbox.width, plot.valToPos(time, "x", true))),
      );
      ctx.fillRect(left, bbox.top + bbox.height * (1 - share), right - left, bbox.height * share);
    };
    const shown = /** @type {Stretch} */ (this.#shown);
    ctx.save();
    ctx.fillStyle = "#eeb58c";
    shown.flagged.forEach((share, i) => {
      fill(shown.start_s[i], shown.start_s[i] + 1.2 * shown.step_s, share);
    });
    ctx.fillStyle = "#1c273330";
    fill(epochS("from"), epochS("until"), 1);
    ctx.restore();
  }

  /** @param {number | null | undefined} step */
  #read(step) {
    const shown = this.#shown;
    part("reading").textContent =
      shown && typeof step === "number" && step < shown.mean.length
        ? `${stamp(shown.start_s[step]).replace("T", " ")}: ${shown.mean[step]?.toFixed(2) ?? "no value"}` +
          (shown.reasons[step]
            ? `. ${Math.ceil(100 * shown.flagged[step] - 1e-6)} % flagged: ${shown.reasons[step]}`
            : "")
        : "";
  }

  /** @param {uPlot} plot */
  #select(plot) {
    const { left, width } = plot.select;
    if (width > 0) {
      control("from").value = stamp(plot.posToVal(left, "x"));
      control("until").value = stamp(plot.posToVal(left + width, "x"));
      plot.setSelect({ left: 0, top: 0, width: 0, height: 0 }, false);
      plot.redraw();
    }
  }

  #exclude() {
    const [from_s, until_s] = [epochS("from"), epochS("until")];
    if (Number.isFinite(from_s + until_s)) {
      const sensor = control("scope").value === "all" ? "" : control("sensor").value;
      void this.#act({
        kind: "Exclude",
        mast: control("mast").value,
        sensor,
        from_s,
        until_s,
        reason: control("reason").value,
      });
    } else {
      part("exclude-error").textContent = "Drag across the chart, or give both times.";
    }
  }

  /** @param {Action} action */
  async #act(action) {
    const refusal = await act(action);
    part("exclude-error").textContent = refusal;
    if (!refusal) {
      control("from").value = control("until").value = control("reason").value = "";
    }
  }
}
