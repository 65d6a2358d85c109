/** @import { Answer } from "../types.js" */

const FIRST_RETRY = 250;
const SLOWEST_RETRY = 3000;

/**
 * Keeps a WebSocket open, for as long as the page is.
 * @param {string} path relative to the page
 * @param {{ opened(): void, received(answer: Answer): void, lost(): void }} listener
 * @returns {(command: object) => void} sends, if the socket is open
 */
export function connect(path, listener) {
  const url = new URL(path, document.baseURI);
  url.protocol = url.protocol.replace("http", "ws");
  let retry = FIRST_RETRY;
  let socket = open();

  function open() {
    const attempt = new WebSocket(url);
    attempt.onopen = () => listener.opened();
    attempt.onmessage = (event) => {
      retry = FIRST_RETRY;
      listener.received(JSON.parse(event.data));
    };
    attempt.onclose = () => {
      listener.lost();
      // The jitter keeps a whole class from coming back in the same instant.
      setTimeout(() => (socket = open()), retry * (1 + Math.random() / 2));
      retry = Math.min(retry * 2, SLOWEST_RETRY);
    };
    return attempt;
  }

  return (command) => {
    if (socket.readyState === WebSocket.OPEN) socket.send(JSON.stringify(command));
  };
}
