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
