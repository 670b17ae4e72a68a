// Reads MiniZinc source, as far as Try it needs to.

const COMMENT = /%[^\n]*|\/\*[\s\S]*?\*\//;
const QUOTED = /"(?:\\.|[^"\\\n])*"|'[^'\n]*'/;
const INCLUDE = /\binclude\s*"([^"\n]*)"\s*;?/;
const anyOf = (...patterns) => new RegExp(patterns.map((each) => each.source).join("|"), "g");
const [SKIPPED, ITEM] = [anyOf(COMMENT, QUOTED), anyOf(COMMENT, QUOTED, INCLUDE)];

// Without comments, and with nothing in its strings.
const bare = (text) => text.replace(SKIPPED, (part) => (/^["']/.test(part) ? '""' : " "));

export const isOptimisation = (text) => /\b(?:min|max)imize\b/.test(bare(text));

export const includesOf = (text) => [...text.matchAll(ITEM)].map((found) => found[1]).filter(Boolean);

// The model, then each of `files`, with none of them included any more.
export function asOneFile(model, files) {
  const without = (text, note) => text.replace(ITEM, (item, name) => (files.has(name) ? note(name) : item));
  const own = without(model, (name) => `/* ${name} is below. */`);
  // The last item of a file may lack its semicolon.
  const closed = (text) => text.trim() + (/(?:^|;)$/.test(bare(text).trim()) ? "\n" : "\n;\n");
  const rest = [...files.keys()].sort().map((name) => `%%% ${name}\n${without(files.get(name), () => "").trim()}`);
  return [own, ...rest].map(closed).join("\n");
}
