/** @import { Item, Scenario, Shown } from "../types.js" */
/** @import { Store } from "../store/store.js" */
/** @import { Point } from "./geometry.js" */
/** @import { Scene } from "./scene.js" */
import { captioned } from "../store/outline.js";
import { drawDeaths } from "./deaths.js";
import { frame } from "./fit.js";
import { drawFrames } from "./frames.js";
import { makeMovable, makePickable } from "./gestures.js";
import { idOf, positionsOf, withPositions } from "./layout.js";
import { drawLinks } from "./links.js";
import { drawNodes } from "./nodes.js";
import { Notes } from "./notes.js";
import { drawPorts, drawRings } from "./ports.js";
import { buildScene, roomFor, sceneKey } from "./scene.js";
import { ageRows, drawTables } from "./tables.js";

const LAYERS = /** @type {const} */ (["tables", "links", "nodes", "ports", "rings", "notes", "frames", "deaths"]);
const ORIGIN = { x: 0, y: 0 };

/**
 * Draws the network and its traffic.
 * @param {SVGSVGElement} element
 * @param {Store} store
 * @param {(item: Item | undefined) => void} pick
 */
export function showStage(element, store, pick) {
  const svg = d3.select(element).on("click", (event) => event.target === element && pick(undefined));
  const world = svg.append("g");
  const layer = Object.fromEntries(LAYERS.map((name) => [name, world.append("g").attr("class", name)]));
  for (const name of ["dots", "data", "cards", "bpdus"]) layer.frames.append("g").attr("class", name);
  const notes = new Notes(layer.notes);

  let projection = frame({ width: 1, height: 1 }, store.shown.state, []);
  /** @type {Map<string, Point>} */
  let positions = new Map();
  /** @type {Scene | undefined} */
  let scene;
  let key = "";
  /** @type {Partial<Shown>} */
  let drawn = {};
  /** @type {string[] | undefined} */
  let drawnFocus;

  /** @type {(item: Item) => Point} */
  const locate = (item) => projection.toStage(positions.get(idOf(item)) ?? ORIGIN);

  /** @type {(item: Item, point: Point) => void} */
  function move(item, point) {
    const { scenario } = store.shown;
    if (!scenario || !positions.has(idOf(item))) return;
    const moved = new Map(positions).set(idOf(item), projection.fromStage(point));
    store.update({ scenario: withPositions(scenario, moved) });
  }

  /** @type {(shown: Shown, scenario: Scenario) => Scene} */
  function arrange(shown, scenario) {
    if (scenario !== drawn.scenario) positions = positionsOf(scenario, shown.state);
    // Dragging does not refit, or the node would slide from under the pointer.
    if (shown.edition !== drawn.edition) {
      projection = frame(element.getBoundingClientRect(), shown.state, roomFor(shown, positions));
      svg.attr("viewBox", `0 0 ${projection.size.width} ${projection.size.height}`);
    }
    const latest = sceneKey(shown);
    const stale = latest !== key || scenario !== drawn.scenario || shown.edition !== drawn.edition;
    key = latest;
    return scene && !stale ? scene : buildScene(shown, projection.size, locate);
  }

  /** @param {Shown} shown */
  function draw(shown) {
    if (!shown.scenario || element.clientWidth === 0 || element.clientHeight === 0) return;
    const focus = captioned(shown.beats, shown.time)?.focus;
    const keys = /** @type {const} */ (["state", "scenario", "edition", "layers", "selection"]);
    if (!scene || focus !== drawnFocus || keys.some((name) => shown[name] !== drawn[name])) {
      scene = arrange(shown, shown.scenario);
      const focused = new Set(focus);
      const links = drawLinks(layer.links, scene, shown);
      const nodes = drawNodes(layer.nodes, scene, shown, focused);
      drawPorts(layer.ports, scene, shown, focused);
      drawTables(layer.tables, scene, shown);
      makePickable(links, pick);
      makePickable(nodes, pick);
      makeMovable(
        links.filter((link) => link.bar !== undefined),
        locate,
        move,
      );
      makeMovable(nodes, locate, move);
    }
    drawn = shown;
    drawnFocus = focus;
    ageRows(layer.tables, shown);
    drawRings(layer.rings, scene, shown);
    notes.draw(scene, shown);
    drawFrames(layer.frames, scene, shown);
    drawDeaths(layer.deaths, scene, shown, (label, anchor) => notes.findRoom(label, anchor));
  }

  store.watch(["state", "scenario", "layers", "selection", "beats", "time", "watched", "effects"], draw);
  new ResizeObserver(() => {
    drawn = { ...drawn, edition: undefined };
    draw(store.shown);
  }).observe(/** @type {Element} */ (element.parentElement));
}
