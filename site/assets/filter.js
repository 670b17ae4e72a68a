// Ranks the table of all constraints by words, and filters it by the values in its last columns.
"use strict";

const FIRST_CHOICE_COLUMN = 2;

const valuesIn = (row, column) => row.cells[column].textContent.split(", ").filter(Boolean);

function chooser(heading, rows) {
  const values = new Set(rows.flatMap((row) => valuesIn(row, heading.cellIndex)));
  const select = element(
    "select",
    { ariaLabel: heading.textContent, name: heading.textContent.toLowerCase() },
    new Option(`${heading.textContent}: any`, ""),
    ...[...values].sort().map((value) => new Option(value)),
  );
  const accepts = (row) => !select.value || valuesIn(row, heading.cellIndex).includes(select.value);
  return { select, accepts };
}

async function addFilters(holder) {
  await Promise.all(["../search/constraints.js", "ranking.js"].map(loadScript));
  const rows = [...holder.querySelectorAll("tbody tr")];
  const rowOf = new Map(rows.map((row) => [row.cells[0].textContent, row]));
  const headings = [...holder.querySelectorAll("th")].slice(FIRST_CHOICE_COLUMN);
  const choosers = headings.map((heading) => chooser(heading, rows));
  const query = element("input", {
    type: "search",
    name: "need", // the theme's search box takes `q`
    placeholder: "A name, or what you need",
    ariaLabel: "Filter",
  });
  const count = element("output");
  const loose = element(
    "p",
    { className: "notice", role: "status" },
    "No constraint fits this well. Try other words, or ",
    element("a", { href: new URL(`../manual/seeking/${IN_FOLDER ? "index.html" : ""}`, ASSETS) }, "find one from examples"),
    ".",
  );
  let bestFirst;

  function ranked(need) {
    bestFirst ??= makeRanking(CONSTRAINTS);
    const found = bestFirst(need);
    loose.hidden = Boolean(found[0]?.fits);
    return found.map(({ name }) => rowOf.get(name));
  }

  function update() {
    loose.hidden = true;
    const found = query.value.trim() ? ranked(query.value) : rows;
    const shown = found.filter((row) => choosers.every(({ accepts }) => accepts(row)));
    holder.querySelector("tbody").replaceChildren(...shown);
    count.value = `${shown.length} of ${rows.length}`;
  }

  const controls = [query, ...choosers.map(({ select }) => select)];
  holder.prepend(element("div", { className: "controls" }, ...controls, count), loose);
  keepInAddress(controls, update);
}

document.querySelectorAll(".filterable").forEach(addFilters);
