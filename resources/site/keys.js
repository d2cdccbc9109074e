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

export function shareKeys() {
  for (const type of /** @type {const} */ (["keydown", "keyup"])) {
    addEventListener(type, (event) => isForBrowser(event) && event.stopImmediatePropagation(), true);
  }
}

/** Allows or forbids a phone's own keyboard. @param {boolean} allowed */
export function allowKeyboard(allowed) {
  const input = /** @type {HTMLInputElement | null} */ (document.querySelector("body > input"));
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
