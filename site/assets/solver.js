// Solves a model with MiniZinc's WebAssembly build and the files of our library that it includes.

import { fetched, includedFiles } from "./library.js";

export const MODEL = "model.mzn";
let loaded;

// MiniZinc's workers say nothing when a download fails, so its parts are fetched here.
async function loadMiniZinc(signal) {
  if (!loaded) {
    const [workerURL, wasmURL, dataURL] = await Promise.all(
      ["minizinc-worker.js", "minizinc.wasm", "minizinc.data"].map(async (name) => {
        const content = await fetched(`minizinc/${name}`, signal);
        const type = { js: "text/javascript", wasm: "application/wasm" }[name.split(".")[1]];
        return URL.createObjectURL(new Blob([content], { type }));
      }),
    );
    const MiniZinc = await import(new URL("../minizinc/minizinc.js", import.meta.url));
    loaded ??= MiniZinc.init({ workerURL, wasmURL, dataURL, numWorkers: 1 }).then(() => MiniZinc);
  }
  return loaded;
}

// Calls `listeners` with MiniZinc's messages, by type, and ends when the solver does or on `signal`.
// Returns its exit `code`, with a `message` if it crashed.
export async function solve(source, options, listeners, signal) {
  const [MiniZinc, files] = await Promise.all([loadMiniZinc(signal), includedFiles(source, signal)]);
  signal.throwIfAborted();
  const model = new MiniZinc.Model();
  model.addFile(MODEL, source);
  files.forEach((text, name) => model.addFile(name, text, false));
  listeners.start();
  const run = model.solve({ jsonOutput: false, options });
  signal.addEventListener("abort", () => run.cancel());
  for (const [type, listener] of Object.entries(listeners)) {
    // Messages that were on their way when it was stopped do not count.
    run.on(type, (message) => signal.aborted || listener(message));
  }
  const exit = await new Promise((resolve) => run.on("exit", resolve));
  signal.throwIfAborted();
  return exit;
}
