// Keeps an edited model: in this browser, or in a link.
"use strict";

const LINK_START = "#model=";

// A browser may refuse storage, and then an edit lasts only as long as the page.
function draftStore(number) {
  const key = `mzcat model ${number} ${location.pathname.replace(/index\.html$/, "")}`;
  const tried = (action) => {
    try {
      return action();
    } catch {
      return null;
    }
  };
  return {
    read: () => tried(() => localStorage.getItem(key)),
    write: (text) => tried(() => localStorage.setItem(key, text)),
    clear: () => tried(() => localStorage.removeItem(key)),
  };
}

const piped = (content, stream) => new Response(new Blob([content]).stream().pipeThrough(stream));

// A fragment is sent to no server, and gzip's checksum shows a link that was cut short.
async function linkTo(model) {
  const bytes = new Uint8Array(await piped(model, new CompressionStream("gzip")).arrayBuffer());
  const digits = btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(""));
  return new URL(LINK_START + digits.replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", ""), location).href;
}

const hasLinkedModel = () => location.hash.startsWith(LINK_START);

async function linkedModel() {
  const digits = location.hash.slice(LINK_START.length).replaceAll("-", "+").replaceAll("_", "/");
  const bytes = Uint8Array.from(atob(digits), (letter) => letter.charCodeAt(0));
  return piped(bytes, new DecompressionStream("gzip")).text();
}

function dropLinkedModel() {
  if (hasLinkedModel()) history.replaceState(null, "", location.pathname + location.search);
}
