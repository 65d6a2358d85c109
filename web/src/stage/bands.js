/** @import { Band } from "../types.js" */
/** @import { Overview } from "./overview.js" */
/** @import { Scene } from "./scene.js" */
/** @import { Group } from "./svg.js" */
import { route } from "./wiring.js";

/**
 * Shades links for a view.
 * @param {Group} layer
 * @param {Scene} scene
 * @param {Band[]} bands
 * @param {Overview | undefined} overview
 */
export function drawBands(layer, scene, bands, overview) {
  const data = bands.flatMap((band) => {
    const wire = scene.wires.get(band.link);
    if (!wire) return [];
    const arms = wire.arms.filter(({ end }) => band.ends?.includes(end) ?? true);
    const courses = !band.ends && wire.bar ? [...arms.map(({ path }) => path), wire.bar] : pairUp(arms);
    return [{ ...band, course: courses.map((path) => path.data()).join("") }];
  });
  layer
    .selectAll("path")
    .data(data)
    .join("path")
    .attr("class", (d) => `band ${d.look}`)
    .attr("data-name", (d) => d.link)
    .attr("d", (d) => d.course)
    .attr("stroke-width", (d) => d.width * (overview ? overview.pixel * 0.45 : 1));
}

/**
 * Two arms are drawn as one way through their link.
 * @param {import("./wiring.js").Arm[]} arms
 */
const pairUp = (arms) => (arms.length === 2 ? [route(arms[0], arms[1])] : arms.map(({ path }) => path));
