// Fetches files of the site, and among them those of the library that a model includes.

import { includesOf } from "./source.js";

const SITE = new URL("..", import.meta.url);

// The site's fault or the network's, and not the model's.
export class FetchError extends Error {}

export async function fetched(path, signal) {
  let reason = "no connection";
  try {
    const response = await fetch(new URL(path, SITE), { signal });
    if (response.ok) return await response.blob();
    reason = response.status;
  } catch {
    signal?.throwIfAborted();
  }
  throw new FetchError(`${path} could not be fetched (${reason}).`);
}

let listed;

// By name. Any other file is MiniZinc's to find, or to report with the line that asks for it.
export async function includedFiles(model, signal) {
  const read = async (name) => (await fetched(`mzn/${name}`, signal)).text();
  const files = new Map();
  async function follow(text) {
    const names = new Set(includesOf(text).filter((name) => listed.has(name) && !files.has(name)));
    names.forEach((name) => files.set(name, ""));
    await Promise.all([...names].map(async (name) => follow(files.set(name, await read(name)).get(name))));
  }
  listed ??= new Set((await read("files.txt")).split("\n"));
  await follow(model);
  return files;
}
