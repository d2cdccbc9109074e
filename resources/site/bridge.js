// The functions that app/main_browser.cpp imports. Emscripten links this file into the program's own script.

addToLibrary({
  sendToPage__deps: ["$UTF8ToString"],
  /** @param {number} json */
  sendToPage: (json) => Module["page"].obey(JSON.parse(UTF8ToString(json))),

  receiveFromPage__deps: ["$wasmTable", "$stringToNewUTF8", "free"],
  /** @param {number} receive */
  receiveFromPage: (receive) => {
    /** @param {object} message */
    Module["receive"] = (message) => {
      const json = stringToNewUTF8(JSON.stringify(message));
      wasmTable.get(receive)(json);
      _free(json);
    };
  },

  // Coroutines use JavaScript Promise Integration. The browser keeps a suspended function's frames, but not
  // the part of the stack that lies in the program's memory. So each coroutine has its own, and the stack
  // pointer is switched whenever it starts, stops or goes on.

  canSuspend: () => Module["page"].canSuspend,

  $idleStack: 0,
  // Unlike setTimeout, a message is not slowed down in a hidden tab.
  /** @param {number} milliseconds */
  $nextTurn: (milliseconds) =>
    new Promise((resolve) => {
      if (milliseconds > 0) {
        setTimeout(resolve, milliseconds);
        return;
      }
      const channel = new MessageChannel();
      channel.port1.onmessage = (event) => {
        channel.port1.close();
        resolve(event);
      };
      channel.port2.postMessage(0);
    }),

  startCoroutine__deps: ["$wasmTable", "$stackSave", "$stackRestore", "$idleStack", "$nextTurn", "malloc", "free"],
  /** @param {number} run @param {number} work */
  startCoroutine: (run, work) => {
    const stackBytes = 1 << 20;
    nextTurn(0).then(async () => {
      const stack = _malloc(stackBytes);
      idleStack = stackSave();
      stackRestore((stack + stackBytes) & ~15);
      const finished = WebAssembly.promising(wasmTable.get(run))(work);
      stackRestore(idleStack);
      try {
        await finished;
      } finally {
        stackRestore(idleStack);
        _free(stack);
      }
    });
  },

  suspendCoroutine__deps: ["$stackSave", "$stackRestore", "$idleStack", "$nextTurn"],
  suspendCoroutine__postset:
    "if (Module['page'].canSuspend) _suspendCoroutine = new WebAssembly.Suspending(_suspendCoroutine);",
  /** @param {number} milliseconds */
  suspendCoroutine: (milliseconds) => {
    const own = stackSave();
    stackRestore(idleStack);
    return nextTurn(milliseconds).then(() => stackRestore(own));
  },
});
