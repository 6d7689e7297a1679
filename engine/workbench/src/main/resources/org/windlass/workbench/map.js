/** The map, and the panel of the chosen turbine. */

import { control, list, make, offer, part } from "./dom.js";
import { breaches } from "./layout.js";
import { act, estimate } from "./server.js";

const MOST_NAMED = 80;
const MOST_LISTED = 12;

/** @param {Position} position */
const onMap = (position) => L.latLng(position.y_m, position.x_m);

/** @param {L.LatLng} place */
const inMetres = (place) => ({ x_m: Math.round(place.lng), y_m: Math.round(place.lat) });

/** @param {Extent} extent */
const bounds = (extent) => L.latLngBounds([extent.south, extent.west], [extent.north, extent.east]);

/**
 * @param {string} className
 * @param {string} name
 * @param {string} sign
 */
const icon = (className, name, sign) =>
  L.divIcon({ className, iconSize: [16, 16], html: make("div", {}, sign, make("span", { className: "label" }, name)) });

export class SiteMap {
  #map = L.map("map", {
    crs: L.CRS.Simple,
    minZoom: -9,
    maxZoom: 1,
    zoomSnap: 0.25,
    attributionControl: false,
    zoomAnimation: false,
  });
  #ground = L.layerGroup();
  #outlines = L.layerGroup();
  #ring = L.circle([0, 0], {
    radius: 1,
    color: "#1c2733",
    weight: 1,
    dashArray: "3 4",
    fill: false,
    interactive: false,
  });

  /** @type {Map<string, L.Marker>} */
  #markers = new Map();

  /** @type {State | null} */
  #state = null;

  /** @type {Scene | null} */
  #scene = null;

  #layer = "Terrain";
  #chosen = "";
  #dragged = "";
  #estimating = false;
  #framed = false;
  #shownRevision = -1;

  /** The names before a turbine was added, by which the new one is found. @type {string[] | null} */
  #before = null;

  #preview;
  #refuse;

  /**
   * @param {(appraisal: Appraisal) => void} preview takes the energy during a drag
   * @param {(reason: string) => void} refuse
   */
  constructor(preview, refuse) {
    this.#preview = preview;
    this.#refuse = refuse;
    this.#map.setView([0, 0], -3).addLayer(this.#ground).addLayer(this.#outlines);
    L.control.scale({ imperial: false }).addTo(this.#map);
    this.#map.on("click", (event) => this.#clicked(inMetres(event.latlng)));
    part("add").onclick = () => this.#setAdding(part("add").ariaPressed !== "true");
    part("remove").onclick = () => this.#change({ kind: "RemoveTurbine", name: this.#chosen });
    for (const id of ["east", "northing", "type", "hub"]) {
      part(id).onchange = () => this.#typed();
    }
  }

  /** While it is, the energy on the page is that of the drag. */
  get dragging() {
    return this.#dragged !== "";
  }

  /** @param {State} state */
  show(state) {
    this.#state = state;
    if (state.scene) {
      this.#draw(state.scene);
    }
    if (state.revision !== this.#shownRevision) {
      this.#shownRevision = state.revision;
      this.#chosen =
        state.turbines.find((turbine) => this.#before && !this.#before.includes(turbine.name))?.name ?? this.#chosen;
      this.#before = null;
      this.#placeAll();
    }
    control("add").disabled = state.types.length === 0;
    this.resize();
    this.#describe(state.appraisal);
  }

  /** A hidden map has no size, so it is framed when it is first seen. */
  resize() {
    const places = this.#state?.turbines.map((turbine) => onMap(turbine.position)) ?? [];
    if (!part("tab-map").hidden) {
      this.#map.invalidateSize();
      if (!this.#framed && (this.#scene || places.length > 0)) {
        this.#map.fitBounds(this.#scene ? bounds(this.#scene.extent) : L.latLngBounds(places).pad(0.2), {
          maxZoom: -1,
          animate: false,
        });
        this.#framed = this.#scene !== null;
      }
    }
  }

  /** @param {Scene} scene */
  #draw(scene) {
    this.#scene = scene;
    this.#outlines.clearLayers();
    /** @type {(areas: Area[], style: L.PolylineOptions) => L.Layer[]} */
    const outlines = (areas, style) =>
      areas.map((area) =>
        L.polygon(
          area.rings.map((ring) => ring.map(onMap)),
          { ...style, interactive: false },
        ),
      );
    for (const layer of [
      ...outlines(scene.boundary, { color: "#1c2733", weight: 1.5, dashArray: "7 4", fill: false }),
      ...outlines(scene.exclusions, { color: "#a04a7c", weight: 1, fillColor: "#cc79a7", fillOpacity: 0.45 }),
      ...scene.neighbours.map((one) =>
        L.circleMarker(onMap(one.position), { radius: 4, color: "#8a97a3", fillOpacity: 1, interactive: false }),
      ),
      ...scene.masts.map((mast) =>
        L.marker(onMap(mast.position), {
          icon: icon("mast", mast.name, "▲"),
          interactive: false,
          keyboard: false,
          zIndexOffset: -1000,
        }),
      ),
    ]) {
      this.#outlines.addLayer(layer);
    }
    part("arrow").style.rotate = `${scene.north_deg}deg`;
    this.#paint(this.#layer);
    this.#mark();
  }

  /**
   * The terrain lies under the other layer, which may cover less.
   * @param {string} title
   */
  #paint(title) {
    const layers = this.#scene?.layers ?? [];
    const shown = layers.find((layer) => layer.title === title) ?? layers[0];
    this.#layer = title;
    this.#ground.clearLayers();
    for (const layer of new Set(shown ? [layers[0], shown] : [])) {
      this.#ground.addLayer(L.imageOverlay(layer.url, bounds(layer.extent), { pane: "tilePane", alt: layer.title }));
    }
    part("layers").replaceChildren(
      ...layers.map((layer) =>
        make(
          "label",
          {},
          make("input", {
            type: "radio",
            name: "layer",
            checked: layer === shown,
            onchange: () => this.#paint(layer.title),
          }),
          ` ${layer.title}`,
        ),
      ),
    );
    part("legend").hidden = !shown;
    if (shown) {
      const swatches = shown.classes.colours.map((colour) => {
        const swatch = make("span", {});
        swatch.style.background = colour;
        return swatch;
      });
      part("legend").replaceChildren(
        shown.quantity,
        make("div", { className: "strip" }, ...swatches),
        make("div", { className: "strip edges" }, ...shown.classes.edges.map((edge) => make("span", {}, String(edge)))),
      );
    }
  }

  #placeAll() {
    const turbines = this.#state?.turbines ?? [];
    const names = new Set(turbines.map((turbine) => turbine.name));
    for (const [name, marker] of this.#markers) {
      if (!names.has(name)) {
        marker.remove();
        this.#markers.delete(name);
      }
    }
    for (const { name, position } of turbines) {
      if (name !== this.#dragged) {
        (this.#markers.get(name) ?? this.#add(name, position)).setLatLng(onMap(position));
      }
    }
    part("map").classList.toggle("crowded", turbines.length > MOST_NAMED);
    this.#choose(this.#chosen);
  }

  /**
   * @param {string} name
   * @param {Position} position
   */
  #add(name, position) {
    const marker = L.marker(onMap(position), { icon: icon("turbine", name, ""), title: name, draggable: true }).addTo(
      this.#map,
    );
    marker.on("click keypress", () => this.#choose(name));
    marker.on("dragstart", () => {
      this.#dragged = name;
      this.#choose(name);
    });
    marker.on("drag", () => {
      this.#mark();
      void this.#estimate();
    });
    marker.on("dragend", () => {
      this.#dragged = "";
      void this.#change(this.#moved(name));
    });
    this.#markers.set(name, marker);
    return marker;
  }

  /** @param {string} name */
  #turbine(name) {
    return this.#state?.turbines.find((turbine) => turbine.name === name);
  }

  /**
   * @param {string} name
   * @returns {Action}
   */
  #moved(name) {
    const turbine = /** @type {Placed} */ (this.#turbine(name));
    const marker = /** @type {L.Marker} */ (this.#markers.get(name));
    return {
      kind: "Place",
      name,
      ...inMetres(marker.getLatLng()),
      type: turbine.type,
      hub_height_m: turbine.hub_height_m,
    };
  }

  /** One request at a time, each for the place where the turbine is by then. */
  async #estimate() {
    let asked = "";
    while (!this.#estimating && this.dragging && asked !== JSON.stringify(this.#moved(this.#dragged))) {
      const place = this.#moved(this.#dragged);
      asked = JSON.stringify(place);
      this.#estimating = true;
      const appraisal = await estimate(place);
      this.#estimating = false;
      if (appraisal && this.dragging) {
        this.#preview(appraisal);
        this.#describe(appraisal);
      }
    }
  }

  /** @param {Action} action */
  async #change(action) {
    const refusal = await act(action);
    part("turbine-error").textContent = refusal;
    this.#refuse(part("turbine").hidden ? refusal : "");
    if (refusal) {
      this.#before = null;
      this.#placeAll();
    }
  }

  #typed() {
    const [x_m, y_m, hub_height_m] = ["east", "northing", "hub"].map((id) => control(id).valueAsNumber);
    if (Number.isFinite(x_m + y_m + hub_height_m)) {
      void this.#change({ kind: "Place", name: this.#chosen, x_m, y_m, type: control("type").value, hub_height_m });
    } else {
      part("turbine-error").textContent = "The position and the height must be numbers.";
    }
  }

  /** @param {boolean} adding */
  #setAdding(adding) {
    part("add").ariaPressed = String(adding);
    part("add").textContent = adding ? "Click where it is to stand" : "Add a turbine";
    part("map").classList.toggle("adding", adding);
  }

  /**
   * A new turbine is like the chosen one, or else the last.
   * @param {Position} position
   */
  #clicked(position) {
    const state = this.#state;
    if (state && part("add").ariaPressed === "true") {
      const like = this.#turbine(this.#chosen) ??
        state.turbines.at(-1) ?? { type: state.types[0].name, hub_height_m: Math.round(state.types[0].diameter_m) };
      this.#setAdding(false);
      this.#before = state.turbines.map((turbine) => turbine.name);
      void this.#change({ kind: "Place", name: "", ...position, type: like.type, hub_height_m: like.hub_height_m });
    } else {
      this.#choose("");
    }
  }

  /** @param {string} name */
  #choose(name) {
    const turbine = this.#turbine(name);
    if (name !== this.#chosen) {
      part("turbine-error").textContent = "";
    }
    this.#chosen = name;
    part("turbine").hidden = !turbine;
    if (turbine && this.#state) {
      offer(
        "type",
        this.#state.types.map((type) => type.name),
      );
      part("turbine-name").textContent = `Turbine ${name}`;
      control("east").valueAsNumber = turbine.position.x_m;
      control("northing").valueAsNumber = turbine.position.y_m;
      control("type").value = turbine.type;
      control("hub").valueAsNumber = turbine.hub_height_m;
      this.#describe(this.#state.appraisal);
    }
    this.#mark();
  }

  /** @param {Appraisal | null} appraisal */
  #describe(appraisal) {
    const own = appraisal?.turbines.find((turbine) => turbine.name === this.#chosen);
    part("turbine-yield").textContent = own
      ? `${own.p50_gwh.toFixed(2)} GWh/year, ${own.mean_speed_ms.toFixed(2)} m/s, ${own.wake_loss_percent.toFixed(1)} % wake loss`
      : "";
  }

  /** Shows the violations, and the room that the chosen turbine needs. */
  #mark() {
    const diameters = new Map(this.#state?.types.map((type) => [type.name, type.diameter_m]));
    const places = (this.#state?.turbines ?? []).map(({ name, type, position }) => {
      const marker = name === this.#dragged ? this.#markers.get(name) : undefined;
      return { name, position: marker ? inMetres(marker.getLatLng()) : position, diameter_m: diameters.get(type) ?? 0 };
    });
    const found = this.#scene ? breaches(places, this.#scene) : [];
    const broken = new Set(found.map((breach) => breach.name));
    for (const [name, marker] of this.#markers) {
      marker.getElement()?.classList.toggle("broken", broken.has(name));
      marker.getElement()?.classList.toggle("chosen", name === this.#chosen);
    }
    const lines = found.map((breach) => `${breach.name} ${breach.how}.`);
    part("breach").hidden = found.length === 0;
    list(
      "breaches",
      lines.length > MOST_LISTED ? [...lines.slice(0, MOST_LISTED), `${lines.length - MOST_LISTED} more`] : lines,
    );
    const chosen = places.find((place) => place.name === this.#chosen);
    if (chosen && this.#scene) {
      this.#ring
        .setLatLng(onMap(chosen.position))
        .setRadius(this.#scene.spacing_diameters * chosen.diameter_m)
        .addTo(this.#map);
    } else {
      this.#ring.remove();
    }
  }
}
