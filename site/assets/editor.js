// CodeMirror, set up for MiniZinc. The build copies its modules into editor/.

import { defaultKeymap, history, historyKeymap } from "../editor/codemirror-commands.js";
import { StreamLanguage, bracketMatching, syntaxHighlighting } from "../editor/codemirror-language.js";
import { EditorView, highlightActiveLine, keymap, lineNumbers } from "../editor/codemirror-view.js";
import { classHighlighter } from "../editor/lezer-highlight.js";

const words = (list) => new RegExp(`^(?:${list.trim().split(/\s+/).join("|")})\\b`);
const TOKENS = [
  ["comment", /^%.*/],
  ["string", /^"(?:\\.|[^"\\])*"?/],
  ["number", /^\d+(?:\.\d+)?/],
  ["typeName", words("ann any array bool enum float int list of opt par record set string tuple var")],
  ["keyword", words(`
    annotation case constraint default diff div else elseif endif false function if in include
    intersect let maximize minimize mod not output predicate satisfy solve subset superset symdiff
    test then true type union where xor`)],
  ["labelName", /^[A-Za-z]\w*(?=\()/],
  [null, /^\w+|^./],
];

const MINIZINC = StreamLanguage.define({
  startState: () => ({ inComment: false }),
  token(stream, state) {
    if (!state.inComment && !stream.match("/*")) return TOKENS.find(([, pattern]) => stream.match(pattern))[0];
    state.inComment = !stream.match(/^.*?\*\//);
    if (state.inComment) stream.skipToEnd();
    return "comment";
  },
  languageData: { commentTokens: { line: "%" } },
});

// Takes the place of a textarea, and does what `plainEditor` in try-it.js does.
export function richEditor(textarea, { onEdit, onSolve }) {
  const view = new EditorView({
    doc: textarea.value,
    selection: { anchor: textarea.selectionStart, head: textarea.selectionEnd },
    extensions: [
      [MINIZINC, syntaxHighlighting(classHighlighter), bracketMatching()],
      [lineNumbers(), highlightActiveLine(), history(), EditorView.lineWrapping],
      // Tab is not bound, so that it still leaves the editor.
      keymap.of([{ key: "Mod-Enter", run: () => (onSolve(), true) }, ...defaultKeymap, ...historyKeymap]),
      EditorView.contentAttributes.of({ "aria-label": textarea.ariaLabel }),
      EditorView.updateListener.of(({ docChanged, transactions }) => {
        if (docChanged && !transactions.some((each) => each.isUserEvent("set"))) onEdit();
      }),
    ],
  });
  const hadFocus = document.activeElement === textarea;
  textarea.replaceWith(view.dom);
  if (hadFocus) view.focus();
  return {
    text: () => view.state.doc.toString(),
    setText: (insert) => view.dispatch({ changes: { from: 0, to: view.state.doc.length, insert }, userEvent: "set" }),
    select(anchor, head) {
      view.dispatch({ selection: { anchor, head }, effects: EditorView.scrollIntoView(anchor, { y: "center" }) });
      view.focus();
    },
  };
}
