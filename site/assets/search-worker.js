// The theme's search finds the manual and the guides. This adds the constraints, in our ranking.

const [QUERY, RESULT] = [2, 3];
const queries = [];
let bestFirst;

function constraints(query) {
  if (!bestFirst) {
    importScripts("../search/constraints.js", "ranking.js");
    bestFirst = makeRanking(CONSTRAINTS);
  }
  return bestFirst(query);
}

function merged(query, results) {
  const pages = results.filter((page) => page.some(({ terms }) => hasAll(terms)));
  const found = constraints(query);
  const items = found.map(({ name, location, html }) => [
    { location, title: name, text: html, score: 1, terms: {} },
  ]);
  // A page whose title has the whole query comes first, unless that is a constraint's name.
  const isTitled = (page) =>
    !found[0]?.sureness &&
    query.length > 3 &&
    page.some(({ location, title }) => !location.includes("#") && plain(title).includes(query.toLowerCase()));
  return [...pages.filter(isTitled), ...items, ...pages.filter((page) => !isTitled(page))];
}

const hasAll = (terms) => Object.keys(terms).length && Object.values(terms).every(Boolean);
const plain = (html) => html.replace(/<\/?mark>/g, "").toLowerCase();

addEventListener("message", ({ data: message }) => {
  if (message.type === QUERY) queries.push(message.data.trim());
});

const send = self.postMessage.bind(self);
self.postMessage = (message) => {
  if (message.type === RESULT) message.data.items = merged(queries.shift(), message.data.items);
  send(message);
};

importScripts(`javascripts/workers/${location.search.slice(1)}`);
