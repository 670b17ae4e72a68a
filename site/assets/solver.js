// Solves a model with MiniZinc's WebAssembly build and the files of our library that it includes.

const SITE = new URL("..", import.meta.url);
const OWN_INCLUDE = /^[^%\n]*?\binclude\s*"(?:gc_|mzcat)[^\n]*/gm;
const OWN_FILE = /"((?:gc_|mzcat)\w*\.mzn)"/g;

async function fetched(path, signal) {
  const response = await fetch(new URL(path, SITE), { signal });
  if (!response.ok) {
    throw new Error(`${path} could not be fetched (${response.status}).`);
  }
  return response;
}

async function addIncluded(text, files, signal) {
  const lines = (text.match(OWN_INCLUDE) ?? []).join("\n");
  const names = new Set([...lines.matchAll(OWN_FILE)].map((found) => found[1]));
  const unseen = [...names].filter((name) => !files.has(name));
  unseen.forEach((name) => files.set(name, null));
  await Promise.all(
    unseen.map(async (name) => {
      const response = await fetch(new URL(`mzn/${name}`, SITE), { signal });
      // MiniZinc itself reports a file that does not exist, with the line that asks for it.
      if (response.ok) {
        files.set(name, await response.text());
        await addIncluded(files.get(name), files, signal);
      }
    }),
  );
}

let loaded;

// MiniZinc's workers say nothing when a download fails, so its parts are fetched here.
async function loadMiniZinc(signal) {
  if (!loaded) {
    const [workerURL, wasmURL, dataURL] = await Promise.all(
      ["minizinc-worker.js", "minizinc.wasm", "minizinc.data"].map(async (name) => {
        const content = await (await fetched(`minizinc/${name}`, signal)).blob();
        const type = { js: "text/javascript", wasm: "application/wasm" }[name.split(".")[1]];
        return URL.createObjectURL(new Blob([content], { type }));
      }),
    );
    const MiniZinc = await import(new URL("minizinc/minizinc.js", SITE));
    loaded ??= MiniZinc.init({ workerURL, wasmURL, dataURL, numWorkers: 1 }).then(() => MiniZinc);
  }
  return loaded;
}

// Calls `listeners` with MiniZinc's messages, by type, and ends when the solver does or on `signal`.
export async function solve(source, options, listeners, signal) {
  const files = new Map();
  const [MiniZinc] = await Promise.all([loadMiniZinc(signal), addIncluded(source, files, signal)]);
  signal.throwIfAborted();
  const model = new MiniZinc.Model();
  model.addFile("model.mzn", source);
  for (const [name, text] of files) {
    if (text !== null) {
      model.addFile(name, text, false);
    }
  }
  listeners.start();
  const run = model.solve({ jsonOutput: false, options });
  signal.addEventListener("abort", () => run.cancel());
  for (const [type, listener] of Object.entries(listeners)) {
    run.on(type, listener);
  }
  const { code } = await new Promise((resolve) => run.on("exit", resolve));
  signal.throwIfAborted();
  return code;
}
