/** The constraints on a layout, checked here so that they show while a turbine is dragged. A run checks them again. */

/**
 * A place is within an area if an odd number of its rings go round it.
 * @param {Area} area
 * @param {Position} place
 */
function contains(area, { x_m: x, y_m: y }) {
  let inside = false;
  for (const ring of area.rings) {
    ring.forEach((corner, i) => {
      const last = ring[(i || ring.length) - 1];
      if (
        corner.y_m > y !== last.y_m > y &&
        x < corner.x_m + ((last.x_m - corner.x_m) * (y - corner.y_m)) / (last.y_m - corner.y_m)
      ) {
        inside = !inside;
      }
    });
  }
  return inside;
}

/**
 * @param {Place[]} turbines
 * @param {Scene} scene
 * @returns {{name: string, how: string}[]}
 */
export function breaches(turbines, scene) {
  const all = [...turbines, ...scene.neighbours];
  return turbines.flatMap((turbine) => {
    const { position } = turbine;
    let nearest = turbine;
    let least = scene.spacing_diameters;
    for (const other of all) {
      const east = other.position.x_m - position.x_m;
      const north = other.position.y_m - position.y_m;
      const diameters = (2 * Math.sqrt(east * east + north * north)) / (other.diameter_m + turbine.diameter_m);
      if (other !== turbine && diameters < least) {
        nearest = other;
        least = diameters;
      }
    }
    return [
      scene.boundary.length > 0 && !scene.boundary.some((area) => contains(area, position))
        ? "stands outside the boundary"
        : "",
      scene.exclusions.some((area) => contains(area, position)) ? "stands in an exclusion" : "",
      nearest === turbine ? "" : `is ${(Math.floor(10 * least) / 10).toFixed(1)} diameters from ${nearest.name}`,
    ]
      .filter((how) => how)
      .map((how) => ({ name: turbine.name, how }));
  });
}
