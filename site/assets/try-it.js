// Turns the model under "Try it" into an editor. Nothing of MiniZinc is fetched before a click.
"use strict";

const SOLVERS = { gecode: "Gecode", chuffed: "Chuffed", highs: "HiGHS" };
const MOST_SOLUTIONS = 1000;
const STATUSES = {
  ALL_SOLUTIONS: "That is all of them.",
  OPTIMAL_SOLUTION: "The last is optimal.",
  UNSATISFIABLE: "The model is unsatisfiable.",
  UNBOUNDED: "The objective is unbounded.",
};

function problem(kind, { what, message, location, stack }) {
  const places = [location, ...(stack ?? []).map((frame) => frame.location)];
  const own = places.find((place) => place?.filename?.endsWith("model.mzn"));
  const line = own ? ` in line ${own.firstLine}` : "";
  return `${kind}${line}: ${[what, message].filter(Boolean).join(": ")}\n`;
}

function addEditor(holder) {
  const source = holder.querySelector("code").textContent.trimEnd();
  const editor = element("textarea", {
    value: source,
    rows: source.split("\n").length + 1,
    spellcheck: false,
    autocapitalize: "off",
    ariaLabel: "Model",
  });
  const choices = Object.entries(SOLVERS).map(([id, name]) => new Option(name, id));
  const solver = element("select", { ariaLabel: "Solver" }, ...choices);
  const all = element("input", { type: "checkbox", checked: /\bsatisfy\b/.test(source) });
  const start = element("button", { className: "md-button md-button--primary" }, "Solve");
  const stop = element("button", { className: "md-button", disabled: true }, "Stop");
  const status = element("output");
  const output = element("pre", { className: "output" });

  if (IN_FOLDER) {
    start.disabled = true;
    status.value = "Solve needs a server: see the top of the page.";
  }
  // HiGHS cannot list all solutions.
  solver.onchange = () => (all.disabled = solver.value === "highs");

  start.onclick = async () => {
    const control = new AbortController();
    let solutions = 0;
    let verdict = "";
    const listeners = {
      start: () => (status.value = "Solving…"),
      solution({ output: sections }) {
        // A model with no output item has only the section `dzn`.
        const text = (sections.default || sections.raw || sections.dzn || "").trimEnd();
        output.append(text, text && !text.includes("\n") ? "\n" : "\n----------\n");
        if (++solutions === MOST_SOLUTIONS) {
          control.abort();
        }
      },
      status: (message) => (verdict = STATUSES[message.status] ?? ""),
      warning: (message) => output.append(problem("Warning", message)),
      error: (message) => output.append(problem("Error", message)),
      stderr: (message) => output.append(message.value),
    };
    const found = () => `${solutions || "No"} solution${solutions === 1 ? "" : "s"}.`;
    const options = { solver: solver.value, "all-solutions": all.checked && !all.disabled };
    stop.onclick = () => control.abort();
    [start.disabled, stop.disabled] = [true, false];
    output.replaceChildren();
    status.value = "Loading…";
    try {
      const { solve } = await import(new URL("solver.js", ASSETS));
      const code = await solve(editor.value, options, listeners, control.signal);
      status.value = code === 0 ? `${found()} ${verdict}` : "Failed.";
    } catch (fault) {
      const stopped = control.signal.aborted;
      status.value = stopped ? `Stopped, with ${solutions} found so far.` : "Failed.";
      output.append(stopped ? "" : problem("Error", { message: fault.message }));
    }
    [start.disabled, stop.disabled] = [false, true];
  };

  const controls = [start, stop, solver, element("label", {}, all, " All solutions"), status];
  holder.replaceChildren(editor, element("div", { className: "controls" }, ...controls), output);
}

document.querySelectorAll(".try-it").forEach(addEditor);
