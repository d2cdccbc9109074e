// Qt would swallow every key. This leaves the browser its own; avoidBrowserKeys() in
// ui/shell/browser/browser_window.cpp takes them out of the menus.

/** @param {KeyboardEvent} event @returns {boolean} */
function isForBrowser(event) {
  if (event.altKey) {
    return true; // a letter typed with Alt still arrives, as text
  }
  if (event.ctrlKey || event.metaKey) {
    const editing = /^(Arrow\w+|Home|End|Backspace|Delete|Control|Meta|Shift|z)$/i;
    return !editing.test(event.key) && (event.shiftKey || !/^[acosvxy]$/i.test(event.key));
  }
  return /^F(3|5|6|7|10|11|12)$/.test(event.key);
}

/** @returns {HTMLInputElement | null} the field through which Qt gets text */
function hiddenField() {
  return document.querySelector("body > input");
}

export function shareKeys() {
  for (const type of /** @type {const} */ (["keydown", "keyup"])) {
    addEventListener(type, (event) => isForBrowser(event) && event.stopImmediatePropagation(), true);
  }
  // Qt leaves the focus on a new window's canvas, where no input method or phone keyboard can type.
  addEventListener("focusin", (event) => event.composedPath()[0] instanceof HTMLCanvasElement && hiddenField()?.focus(), true);
}

/** Allows or forbids a phone's own keyboard. @param {boolean} allowed */
export function allowKeyboard(allowed) {
  const input = hiddenField();
  const mode = allowed ? "text" : "none";
  if (input && input.inputMode !== mode) {
    Object.assign(input, { inputMode: mode, autocapitalize: "off", autocomplete: "off", spellcheck: false });
    input.ariaLabel = "CRC Lab";
    if (document.activeElement === input) {
      input.blur(); // a phone decides about its keyboard when the field gets the focus
      input.focus();
    }
  }
}
