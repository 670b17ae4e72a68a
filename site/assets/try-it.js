// Turns the model under "Try it" into an editor. Nothing of MiniZinc is fetched before a click.
"use strict";

const SOLVERS = { gecode: "Gecode", chuffed: "Chuffed", highs: "HiGHS" };

const loadModule = (name) => import(new URL(name, ASSETS));
const button = (label, onclick, look = "") => element("button", { className: `md-button ${look}`, onclick }, label);

// Until CodeMirror has come, and wherever it cannot.
const plainEditor = (textarea) => ({
  text: () => textarea.value,
  setText: (text) => (textarea.value = text),
  select(from, to) {
    textarea.setSelectionRange(from, to);
    textarea.focus();
  },
});

function whenNear(target, action) {
  const observer = new IntersectionObserver(
    (changes) => changes.some((each) => each.isIntersecting) && (observer.disconnect(), action()),
    { rootMargin: "300px" },
  );
  observer.observe(target);
}

// From MiniZinc's lines and columns, which count from 1. The text may have changed since.
function offsetsOf(text, { firstLine, firstColumn, lastLine, lastColumn }) {
  const lines = text.split("\n");
  const offset = (line, column) =>
    [...lines.slice(0, line - 1), (lines[line - 1] ?? "").slice(0, Math.max(column, 0))].join("\n").length;
  return [offset(firstLine, firstColumn - 1), offset(lastLine, lastColumn)].map((at) => Math.min(at, text.length));
}

function addEditor(holder, number) {
  const original = holder.querySelector("code").textContent.trimEnd();
  const draft = draftStore(number);
  const textarea = element("textarea", {
    value: draft.read() ?? original,
    rows: original.split("\n").length + 1,
    spellcheck: false,
    autocapitalize: "off",
    ariaLabel: "Model",
    oninput: onEdit,
  });
  let editor = plainEditor(textarea);
  const choices = Object.entries(SOLVERS).map(([id, name]) => new Option(name, id));
  const solver = element("select", { ariaLabel: "Solver" }, ...choices);
  const all = element("input", { type: "checkbox", checked: /\bsatisfy\b/.test(original) });
  const [start, stop] = [button("Solve", onSolve, "md-button--primary"), button("Stop")];
  const [save, reset] = [button("Download", download, "minor"), button("Reset", restore, "minor")];
  const note = element("span", { className: "origin" });
  const link = element("input", { className: "link", readOnly: true, hidden: true, ariaLabel: "Link" });
  const status = element("output");
  const output = element("pre", { className: "output" });
  const earlier = element("details", { className: "earlier", hidden: true }, element("summary"), element("pre"));

  function tell(origin) {
    reset.disabled = editor.text() === original;
    note.textContent = origin ?? (reset.disabled ? "" : "Your edit of this page's model.");
    link.hidden = true;
  }

  function onEdit() {
    if (editor.text() === original) draft.clear();
    else draft.write(editor.text());
    dropLinkedModel(); // or a reload would bring it back over the edit
    tell();
  }

  function restore() {
    editor.setText(original);
    onEdit();
  }

  function clear(state) {
    status.value = state;
    output.replaceChildren();
    earlier.hidden = true;
  }

  function unfetched(fault) {
    status.value = "A file did not arrive.";
    output.append(`${fault.message}\nThe server or the connection is at fault, and not the model. Try again, or reload the page.\n`);
  }

  async function onSolve() {
    if (start.disabled) return;
    const control = new AbortController();
    const goTo = (place) => editor.select(...offsetsOf(editor.text(), place));
    const options = { solver: solver.value, all: all.checked && !all.disabled };
    stop.onclick = () => control.abort();
    [start.disabled, stop.disabled] = [true, false];
    clear("Loading…");
    await loadModule("run.js").then(
      ({ run }) => run(editor.text(), options, { status, output, earlier, goTo, unfetched }, control),
      unfetched,
    );
    [start.disabled, stop.disabled] = [false, true];
  }

  async function download() {
    try {
      const [{ includedFiles }, { asOneFile }] = await Promise.all(["library.js", "source.js"].map(loadModule));
      const model = editor.text();
      const href = URL.createObjectURL(new Blob([asOneFile(model, await includedFiles(model))]));
      element("a", { href, download: "model.mzn" }).click();
    } catch (fault) {
      unfetched(fault);
    }
  }

  async function share() {
    link.value = await linkTo(editor.text());
    link.hidden = false;
    link.select();
    const isCopied = await navigator.clipboard?.writeText(link.value).then(() => true, () => false);
    note.textContent = isCopied ? "The link is copied." : "Copy this link.";
  }

  // The reader's own edit stays in store until this one is changed.
  async function openLink() {
    if (number || !hasLinkedModel()) return;
    try {
      editor.setText(await linkedModel());
      tell("This model came with the link.");
    } catch {
      tell("The link's model is damaged, or cut short, so it is not shown.");
    }
    holder.scrollIntoView({ block: "center" });
  }

  stop.disabled = true;
  // HiGHS cannot list all solutions.
  solver.onchange = () => (all.disabled = solver.value === "highs");
  const row = (...controls) => element("div", { className: "controls" }, ...controls);
  holder.replaceChildren(
    textarea,
    row(
      ...[start, stop, solver, element("label", {}, all, " All solutions")],
      element("span", { className: "keep" }, button("Share", share, "minor"), save, reset),
    ),
    ...[row(note, link), status, output, earlier],
  );
  tell();
  openLink();
  addEventListener("hashchange", openLink);
  if (IN_FOLDER) {
    start.disabled = save.disabled = true;
    status.value = "Solve needs a server: see the top of the page.";
    return;
  }
  whenNear(holder, () =>
    loadModule("editor.js").then(
      ({ richEditor }) => (editor = richEditor(textarea, { onEdit, onSolve })),
      () => {}, // the textarea stays
    ),
  );
}

document.querySelectorAll(".try-it").forEach(addEditor);
