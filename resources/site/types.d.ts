// Types for checking the site's scripts. Nothing here is published.

interface Program {
  FS: {
    analyzePath(path: string): { exists: boolean };
    mkdirTree(path: string): void;
    readFile(path: string): Uint8Array<ArrayBuffer>;
    readFile(path: string, options: { encoding: "utf8" }): string;
    unlink(path: string): void;
    writeFile(path: string, contents: string | Uint8Array, options?: { canOwn: boolean }): void;
  };
  callMain(words: string[]): void;
  receive(message: object): void;
  controls?: object[];
}

// make_site.py writes this module.
declare module "*/contents.js" {
  const contents: { bytes: number; bundled: string[]; scripts: string[] };
  export default contents;
}

// What Emscripten gives to bridge.js.
declare function addToLibrary(functions: Record<string, unknown>): void;
declare const Module: Record<string, any>;
declare const wasmTable: WebAssembly.Table;
declare function UTF8ToString(address: number): string;
declare function stringToNewUTF8(text: string): number;
declare function stackSave(): number;
declare function stackRestore(address: number): void;
declare function _malloc(bytes: number): number;
declare function _free(address: number): void;
declare let idleStack: number;
declare function nextTurn(milliseconds: number): Promise<unknown>;
declare namespace WebAssembly {
  function promising(run: Function): (...values: number[]) => Promise<unknown>;
}
