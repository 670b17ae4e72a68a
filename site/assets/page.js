// What the other scripts share, and the site as it is when opened from a folder.
// None of them is a module, since browsers load no module from a folder.
"use strict";

const ASSETS = new URL(".", document.currentScript.src);
const IN_FOLDER = location.protocol === "file:";

// Children that are strings become text nodes, so nothing given here is ever read as HTML.
function element(tag, properties = {}, ...children) {
  const made = Object.assign(document.createElement(tag), properties);
  made.append(...children);
  return made;
}

function loadScript(path) {
  return new Promise((onload, onerror) =>
    document.head.append(element("script", { src: new URL(path, ASSETS), onload, onerror })),
  );
}

if (IN_FOLDER) {
  // No server turns a folder into its index.html.
  for (const link of document.querySelectorAll("a[href]")) {
    if (link.protocol === "file:" && link.pathname.endsWith("/")) link.pathname += "index.html";
  }
  const table = new URL("../indexes/all/index.html", ASSETS);
  const notice = element(
    "p",
    { className: "notice" },
    "Opened from a folder. The search box and Solve need a server: run ",
    element("code", {}, "python3 -m http.server"),
    " in the site's folder. ",
    element("a", { href: table }, "The table of all constraints"),
    " can be searched without one.",
  );
  document.querySelector("article").prepend(notice);
}
