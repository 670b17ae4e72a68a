// Filters the table of all constraints by words, and by the values in its last columns.
import { element } from "./element.js";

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

function addFilters(holder) {
  const rows = [...holder.querySelectorAll("tbody tr")];
  const headings = [...holder.querySelectorAll("th")].slice(FIRST_CHOICE_COLUMN);
  const choosers = headings.map((heading) => chooser(heading, rows));
  const query = element("input", {
    type: "search",
    placeholder: "Name, synonym, keyword or words",
    ariaLabel: "Filter",
  });
  const count = element("output");

  function update() {
    const words = query.value.toLowerCase().split(/\s+/);
    for (const row of rows) {
      const text = row.textContent.toLowerCase();
      const matches = words.every((word) => text.includes(word));
      row.hidden = !(matches && choosers.every(({ accepts }) => accepts(row)));
    }
    count.value = `${rows.filter((row) => !row.hidden).length} of ${rows.length}`;
  }

  const controls = [query, ...choosers.map(({ select }) => select), count];
  holder.prepend(element("div", { className: "controls", oninput: update }, ...controls));
  update();
}

document.querySelectorAll(".filterable").forEach(addFilters);
