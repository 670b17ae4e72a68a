// The theme's search finds the manual and the guides. This adds the constraints, in our ranking.
// A result is a list: a page, and sections of it.

const [QUERY, RESULT] = [2, 3];
const queries = [];
let bestFirst;

const result = (location, title, text) => ({ location, title, text, score: 1, terms: {} });
const wordsIn = (text) => text.replace(/<\/?mark>/g, "").toLowerCase().match(/[a-z0-9_]+/g) ?? [];
const hasAll = (terms) => Object.keys(terms).length && Object.values(terms).every(Boolean);

// "How do I install" asks the manual for "install".
function telling(query) {
  const words = wordsIn(query).filter((word) => word !== "how" && !CONSTRAINTS.ignored.includes(word));
  return words.length ? words : wordsIn(query);
}

function shown({ name, location, html, call }, query) {
  const spelt = spelling(query);
  // Where all lead into a page, the theme heads the result with the last, and leaves out its text.
  if (call) return [result(location, call, html), result(location, name, "")];
  if (!Object.hasOwn(CONSTRAINTS.standard, spelt)) return [result(location, name, html)];
  return [result(location, name, (CONSTRAINTS.spellings[spelt] === name ? CONSTRAINTS.standard[spelt] : "") + html)];
}

function notices(query, found, titled) {
  if (CONSTRAINTS.lacking.includes(spelling(query))) {
    const text = "<p>See the standard globals that have a counterpart, and those that have none.</p>";
    return [[result("manual/standard/", `MiniZinc's ${spelling(query)} has no counterpart here`, text)]];
  }
  if (!found.length || found[0].fits || titled.length) return [];
  const text = "<p>The constraints below share only some of your words. Try others, or find one from examples.</p>";
  return [[result("manual/seeking/", "No constraint fits this well", text)]];
}

function merged(query, results) {
  const pages = results.filter((page) => page.some(({ terms }) => hasAll(terms)));
  const [found, asked] = [bestFirst(query), telling(query)];
  // A page whose title has all the words comes first, unless they are a constraint's name.
  const isTitle = ({ location, title }) =>
    !location.includes("#") && asked.every((word) => wordsIn(title).some((each) => each.startsWith(word)));
  const titled = found[0]?.sureness || asked.join("").length <= 3 ? [] : pages.filter((page) => page.some(isTitle));
  const rest = pages.filter((page) => !titled.includes(page));
  const items = found.map((each) => shown(each, query));
  const ordered = found[0]?.fits ? [...items, ...rest] : [...rest, ...items];
  return [...notices(query, found, titled), ...titled, ...ordered].map(scored);
}

// Enter opens the highest score, wherever it stands in the list, so scores must follow the order.
function scored(page, place, all) {
  const highest = Math.max(...page.map(({ score }) => score)) || 1;
  const share = ({ location, score }) => (location.includes("#") ? score / highest : 1);
  return page.map((each) => ({ ...each, score: all.length - place + share(each) / 2 }));
}

// This hears a message before the theme's listener does, which gets it as it is left here.
addEventListener("message", ({ data: message }) => {
  if (message.type !== QUERY) return;
  if (!bestFirst) {
    importScripts("../search/constraints.js", "ranking.js");
    bestFirst = makeRanking(CONSTRAINTS);
  }
  queries.push(message.data.trim());
  message.data = telling(message.data).join(" ");
});

const send = self.postMessage.bind(self);
self.postMessage = (message) => {
  if (message.type === RESULT) message.data.items = merged(queries.shift(), message.data.items);
  send(message);
};

importScripts(`javascripts/workers/${location.search.slice(1)}`);
