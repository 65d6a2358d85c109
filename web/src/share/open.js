/** @import { Controls } from "../types.js" */
/** @import { Store } from "../store/store.js" */
import { byId, onClick } from "../dom.js";
import { projectFileOf } from "./archive.js";
import { fromHash, PREFIX } from "./link.js";
import { messageOf, readFile } from "./routes.js";

/** The server's limits, for a file and for the text in it. */
const MOST_MEGABYTES = { file: 32, text: 8 };
const MEGABYTE = 2 ** 20;

/**
 * Opens a file that is chosen, dropped or pasted, and a shared link in the address.
 * @param {Store} store
 * @param {Controls} controls
 */
export function showOpen(store, controls) {
  let latest = 0;

  /** @param {File} file */
  async function open(file, others = 0) {
    const turn = ++latest;
    try {
      const { scenario, notes = [] } = await readFile(await partToSend(file));
      if (turn !== latest) return;
      if (others > 0) notes.unshift(`Of the ${others + 1} files, only ${file.name} was opened.`);
      const title = scenario.title || file.name.replace(/\.[^.]*$/, "");
      await controls.load({ ...scenario, title }, { notes, layers: ["ids", "timers"] });
    } catch (error) {
      if (turn === latest) store.update({ problem: `${file.name} was not opened: ${messageOf(error)}` });
    }
  }

  /** @param {DataTransfer | null} data */
  function take(data) {
    const text = data?.getData("text/plain") ?? "";
    const link = /^(?:https?:[^\s#]*)?(#s=\S*)$/.exec(text.trim());
    if (data?.files.length) open(data.files[0], data.files.length - 1);
    else if (link) openLink(store, controls, link[1]);
    else if (text.trim()) open(new File([text], "Pasted text"));
  }

  const picker = byId("file", HTMLInputElement);
  onClick("open-file", () => picker.click());
  picker.addEventListener("change", () => {
    if (picker.files?.length) open(picker.files[0]);
    // Or choosing the same file again, after mending it, would be no change.
    picker.value = "";
  });

  document.addEventListener("paste", (event) => {
    if (isField(event.target) && !event.clipboardData?.files.length) return;
    event.preventDefault();
    take(event.clipboardData);
  });
  acceptDrops(take);
  const followAddress = () => location.hash.startsWith(PREFIX) && openLink(store, controls, location.hash);
  addEventListener("hashchange", followAddress);
  followAddress();
}

/**
 * Opens a shared link, paused at its moment.
 * @param {Store} store
 * @param {Controls} controls
 * @param {string} hash
 */
async function openLink(store, controls, hash) {
  try {
    const { scenario, ...moment } = await fromHash(hash);
    await controls.load(scenario, { ...moment, playing: false });
  } catch (error) {
    store.update({ problem: messageOf(error) });
  }
}

/** @param {File} file */
async function partToSend(file) {
  if (file.size <= MOST_MEGABYTES.file * MEGABYTE) return file;
  const project = await projectFileOf(file, MOST_MEGABYTES.text * MEGABYTE);
  if (project) return project;
  throw new Error(
    `it is over the limit of ${MOST_MEGABYTES.file} MB. If it is a GNS3 project, open the .gns3 file in the project's folder.`,
  );
}

/** @param {EventTarget | null} target */
const isField = (target) => target instanceof Element && target.matches("input, textarea");

/** @param {(data: DataTransfer | null) => void} take */
function acceptDrops(take) {
  const hint = byId("drop-hint", HTMLElement);
  const hasFiles = (/** @type {DragEvent} */ event) => event.dataTransfer?.types.includes("Files");
  document.addEventListener("dragover", (event) => {
    if (!hasFiles(event)) return;
    event.preventDefault();
    hint.hidden = false;
  });
  document.addEventListener("dragleave", (event) => (hint.hidden ||= !event.relatedTarget));
  document.addEventListener("drop", (event) => {
    hint.hidden = true;
    if (!hasFiles(event)) return;
    event.preventDefault();
    take(event.dataTransfer);
  });
}
