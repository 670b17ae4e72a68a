// One run of the solver, told in words as it goes. `element` comes from page.js.

import { FetchError } from "./library.js";
import { MODEL, solve } from "./solver.js";
import { isOptimisation } from "./source.js";

const MOST_LISTED = 1000;
const MOST_EARLIER = 20; // of an optimisation's solutions, that are kept besides the best
const RULE = "----------\n";
const VERDICTS = {
  ALL_SOLUTIONS: "That is all of them.",
  UNSATISFIABLE: "The model is unsatisfiable.",
  UNBOUNDED: "The objective is unbounded.",
  UNSAT_OR_UNBOUNDED: "The model is unsatisfiable, or its objective is unbounded.",
};
// As Chromium and Safari, Firefox, and MiniZinc itself put it.
const OVERFLOW = /call stack|too much recursion|stack overflow/i;
const ELSEWHERE = "Download the model, and run it with MiniZinc on your own machine.";

const number = (count) => count.toLocaleString("en");
const solutions = (count) => `${count ? number(count) : "No"} solution${count === 1 ? "" : "s"}`;

function textOf({ output: sections }) {
  // A model with no output item has only the section `dzn`.
  const text = (sections.default || sections.raw || sections.dzn || "").trimEnd();
  return `${text.replace(/^_objective = (.*);$/m, "% objective: $1")}\n`;
}

const ruled = (text) => (/^.+\n$/.test(text) ? text : text + RULE);

function crash(message) {
  if (OVERFLOW.test(message)) {
    return [
      "Failed: stack overflow.",
      "MiniZinc ran out of stack, of which a browser gives it little. Either a recursion has no end," +
        ` or the model nests too deeply for a browser. ${ELSEWHERE}`,
    ];
  }
  return ["Failed: MiniZinc crashed.", `It may have run out of memory or stack (${message}). ${ELSEWHERE}`];
}

// `view` has the elements to fill, and `goTo`, which shows a place in the model.
export async function run(source, { solver, all }, view, control) {
  const { status, output, earlier, goTo } = view;
  const optimises = isOptimisation(source);
  const [best, latest] = [new Text(), []];
  let [count, outcome, isCapped] = [0, "", false];

  function report(kind, { what, message, location, stack }) {
    // The last frame of the stack is the innermost.
    const places = [location, ...(stack ?? []).map((frame) => frame.location).reverse()];
    const own = places.find((place) => place?.filename?.split("/").pop() === MODEL && place.firstLine);
    const line = own && element("button", { className: "line", onclick: () => goTo(own) }, `line ${own.firstLine}`);
    output.append(kind, ...(own ? [" in ", line] : []), `: ${[what, message].filter(Boolean).join(": ")}\n`);
  }

  function improved(text) {
    if (count++) latest.unshift(best.data);
    else output.prepend(best);
    latest.splice(MOST_EARLIER);
    best.data = text;
    const some = count - 1 > MOST_EARLIER ? `The last ${MOST_EARLIER} of the ` : "The ";
    earlier.firstChild.textContent = `${some}${solutions(count - 1)} before it`;
    earlier.lastChild.textContent = latest.map(ruled).join("");
    earlier.hidden = !latest.length;
    status.value = `Solving… This is the best of ${number(count)} so far.`;
  }

  function listed(text) {
    isCapped = count === MOST_LISTED;
    if (isCapped) return control.abort();
    count++;
    output.append(ruled(text));
  }

  function ending(isStopped) {
    if (isCapped) return `These are the first ${solutions(count)}. There are more, but this page lists no more.`;
    if (outcome === "OPTIMAL_SOLUTION") return "This solution is optimal.";
    if (optimises && count && !(outcome in VERDICTS)) {
      return `${isStopped ? "Stopped. " : ""}This is the best of ${number(count)} so far, and there may be a better one.`;
    }
    if (isStopped) return `Stopped, with ${number(count)} found so far.`;
    return `${solutions(count)}. ${VERDICTS[outcome] ?? (count ? "" : "The solver gave up.")}`.trim();
  }

  function fail(summary, explanation) {
    status.value = summary;
    output.append(`${explanation}\n`);
  }

  const listeners = {
    start: () => (status.value = "Solving…"),
    solution: (message) => (optimises ? improved : listed)(textOf(message)),
    status: (message) => (outcome = message.status),
    warning: (message) => report("Warning", message),
    error: (message) => report("Error", message),
    stderr: (message) => output.append(message.value),
  };
  const options = { solver, "all-solutions": all && !optimises, "output-objective": optimises };
  try {
    const { code, message } = await solve(source, options, listeners, control.signal);
    if (message) fail(...crash(message));
    else status.value = code === 0 ? ending(false) : "Failed.";
  } catch (fault) {
    if (control.signal.aborted) status.value = ending(true);
    else if (fault instanceof FetchError) view.unfetched(fault);
    else fail("Failed.", fault.message);
  }
}
