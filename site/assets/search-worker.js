// The theme's search, with one change: a page that has the whole query as its name, as a synonym or
// as a phrase comes first. Left alone, it prefers the rarer names that start with the query.

const [QUERY, RESULT] = [2, 3];
const queries = [];
const unmarked = (html) => html.replace(/<\/?mark>/g, "").toLowerCase();

function closeness([page], query) {
  const names = [page.title, `gc_${page.title}`].map(unmarked);
  const name = query.replaceAll(" ", "_");
  const synonyms = (page.tags ?? []).map(unmarked);
  const phrase = query.includes(" ") && unmarked(page.text).includes(query);
  return names.includes(name) ? 3 : synonyms.includes(name) ? 2 : Number(phrase);
}

addEventListener("message", ({ data: message }) => {
  if (message.type === QUERY) {
    queries.push(message.data.trim().toLowerCase().replace(/\s+/g, " "));
  }
});

const send = self.postMessage.bind(self);
self.postMessage = (message) => {
  if (message.type === RESULT) {
    const query = queries.shift();
    message.data.items.sort((one, other) => closeness(other, query) - closeness(one, query));
  }
  send(message);
};

importScripts(`javascripts/workers/${location.search.slice(1)}`);
