// Filters the index of keywords.
"use strict";

function addKeywordFilter(holder) {
  const query = element("input", { type: "search", name: "word", placeholder: "Part of a keyword", ariaLabel: "Filter" });
  const count = element("output");
  const letters = holder.querySelector("nav");
  const sections = [];
  for (const heading of holder.querySelectorAll("h2, h4")) {
    if (heading.tagName === "H2") sections.push({ heading, keywords: [] });
    else sections.at(-1).keywords.push(heading);
  }

  function update() {
    const words = query.value.toLowerCase().split(/\s+/);
    for (const { heading, keywords } of sections) {
      for (const each of keywords) {
        const text = each.textContent.toLowerCase();
        each.hidden = each.nextElementSibling.hidden = !words.every((word) => text.includes(word));
      }
      heading.hidden = letters.querySelector(`[href$="#${heading.id}"]`).hidden = keywords.every((each) => each.hidden);
    }
    count.value = `${holder.querySelectorAll("h4:not([hidden])").length} of ${holder.querySelectorAll("h4").length}`;
  }

  holder.prepend(element("div", { className: "finder" }, element("div", { className: "controls" }, query, count), letters));
  keepInAddress([query], update);
  // What is left may all lie above the screen.
  query.addEventListener("input", () => holder.getBoundingClientRect().top < 0 && scrollTo(0, 0));
}

document.querySelectorAll(".keywords").forEach(addKeywordFilter);
