// Ranks the table of all constraints by words, and filters it by the values in its last columns.
"use strict";

const FIRST_CHOICE_COLUMN = 2;

const valuesIn = (row, column) => row.cells[column].textContent.split(", ").filter(Boolean);

function chooser(heading, rows) {
  const values = new Set(rows.flatMap((row) => valuesIn(row, heading.cellIndex)));
  const select = element(
    "select",
    { ariaLabel: heading.textContent },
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
    placeholder: "A name, or what you need",
    ariaLabel: "Filter",
  });
  const count = element("output");
  let bestFirst;

  function ranked(need) {
    bestFirst ??= makeRanking(CONSTRAINTS);
    return bestFirst(need).map(({ name }) => rowOf.get(name));
  }

  function update() {
    const found = query.value.trim() ? ranked(query.value) : rows;
    const shown = found.filter((row) => choosers.every(({ accepts }) => accepts(row)));
    holder.querySelector("tbody").replaceChildren(...shown);
    count.value = `${shown.length} of ${rows.length}`;
  }

  const controls = [query, ...choosers.map(({ select }) => select), count];
  holder.prepend(element("div", { className: "controls", oninput: update }, ...controls));
  count.value = `${rows.length} of ${rows.length}`;
}

document.querySelectorAll(".filterable").forEach(addFilters);
