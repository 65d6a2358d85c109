/** Closes any `details` that holds a `.menu` on Escape, or when the pointer or the focus goes elsewhere. */
export function closeMenusWhenLeft() {
  const open = () => /** @type {HTMLDetailsElement[]} */ ([...document.querySelectorAll("details[open]:has(> .menu)")]);
  for (const type of ["pointerdown", "focusin"]) {
    document.addEventListener(type, (event) => {
      for (const menu of open()) menu.open = event.composedPath().includes(menu);
    });
  }
  document.addEventListener("keydown", (event) => {
    for (const menu of event.key === "Escape" ? open() : []) {
      if (menu.contains(document.activeElement)) menu.querySelector("summary")?.focus();
      menu.open = false;
    }
  });
}
