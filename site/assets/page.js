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

// The theme opens its menu with a label, which Tab would pass over. It handles Enter itself.
const menuButton = document.querySelector('.md-header__button[for="__drawer"]');
Object.assign(menuButton, { tabIndex: 0, role: "button", ariaLabel: "Menu" });

// Keeps these controls' values in the address, under their names, so that Back and a link bring
// them back. Calls `update` now and on each change.
function keepInAddress(controls, update) {
  const given = new URLSearchParams(location.search);
  for (const control of controls) {
    control.autocomplete = "off";
    control.value = given.get(control.name) ?? "";
    if (control.selectedIndex < 0) control.selectedIndex = 0;
    control.addEventListener("input", () => {
      const address = new URL(location);
      if (control.value) address.searchParams.set(control.name, control.value);
      else address.searchParams.delete(control.name);
      update();
      history.replaceState(null, "", address);
    });
  }
  update();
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
