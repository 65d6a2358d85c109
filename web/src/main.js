import { LiveRun } from "./connection/live-run.js";
import { connect } from "./connection/socket.js";
import { byId } from "./dom.js";
import { showAbout } from "./panels/about.js";
import { showCaption } from "./panels/caption.js";
import { showChart } from "./panels/chart.js";
import { showLayers } from "./panels/layers.js";
import { showLegend } from "./panels/legend.js";
import { showLog } from "./panels/log.js";
import { closeMenusWhenLeft } from "./panels/menus.js";
import { showNotice } from "./panels/notice.js";
import { addressedStory, openStory, showStories } from "./panels/story.js";
import { showStreams } from "./panels/streams.js";
import { showTabs } from "./panels/tabs.js";
import { showTimeline } from "./panels/timeline.js";
import { showTools } from "./panels/tools.js";
import { showTransport } from "./panels/transport.js";
import { showUndo } from "./panels/undo.js";
import { showStage } from "./stage/stage.js";
import { Player } from "./store/player.js";
import { Store } from "./store/store.js";

const store = new Store();
const player = new Player(store, (draw) => requestAnimationFrame(draw));
/** @type {LiveRun} */
const run = new LiveRun(store, player, (command) => send(command));
const send = connect("ws/run", run);

run.setHidden(document.hidden);
document.addEventListener("visibilitychange", () => run.setHidden(document.hidden));

showStage(byId("stage", SVGSVGElement), store, showTools(store, run));
showCaption(store);
showTransport(store, run);
showTimeline(store, run);
showChart(store);
showStreams(store);
showLog(store);
showLegend(store);
showLayers(store);
showNotice(store, run);
showAbout(store);
showTabs(store);
showUndo(store, run);
showStories(store, run);
closeMenusWhenLeft();
if (!location.hash.startsWith("#s=")) openStory(store, run, addressedStory());
