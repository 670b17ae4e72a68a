// Ranks constraints for a need in words, step for step as mzcat/search/ranking.py does.
// Its argument comes from search/constraints.js, which the build writes.
"use strict";

const spelling = (name) => name.trim().toLowerCase().split(/\s+/).join("_");

function makeRanking(data) {
  const { lunr, weights, longestNeed, longestIdea, ignored, ideas, vocabulary, records, spelt } = data;
  const spellings = new Map(Object.entries(data.spellings));
  const wordsOf = (text) =>
    (text.match(/[A-Z]?[a-z]+|[A-Z]+(?![a-z])|[0-9]+/g) ?? []).map((word) => word.toLowerCase());
  const letters = (name) => name.trim().toLowerCase().replace(/^gc_|[^a-z0-9]/g, "");
  const stem = (word) => lunr.stemmer(new lunr.Token(word)).toString().replace(/y$/, "i");
  const [skipped, ideasOf] = [new Set(ignored), new Map(Object.entries(ideas))];
  const knownStems = new Set(vocabulary.map(stem));

  function termsOf(words) {
    const stems = words.map(stem);
    const kept = words.filter((w) => !skipped.has(w) && w.length > 1 && !/^\d/.test(w)).map(stem);
    const found = [...kept, ...kept.slice(1).map((next, place) => `${kept[place]}+${next}`)];
    for (let start = 0, size; start < stems.length; start += size) {
      const key = () => stems.slice(start, start + size).join(" ");
      for (size = longestIdea; size > 1 && !ideasOf.has(key()); ) size--;
      found.push(...(ideasOf.get(key()) ?? []));
    }
    return found;
  }

  function meant(word, isLast) {
    if (knownStems.has(stem(word)) || word.length < 3) return word;
    const alike = vocabulary.filter((each) => each[0] === word[0]);
    let near = alike.filter((each) => isLast && each.startsWith(word));
    for (const [edits, least] of [[1, 5], [2, 9]]) {
      if (!near.length && least <= word.length && word.length <= 30) {
        const typos = lunr.TokenSet.fromFuzzyString(word, edits);
        near = lunr.TokenSet.fromArray([...alike].sort()).intersect(typos).toArray();
      }
    }
    return alike.find((each) => near.includes(each)) ?? word;
  }

  const builder = new lunr.Builder();
  builder.field("terms");
  builder.b(0);
  records.forEach((record, number) => {
    record.names = new Map(Object.entries(record.names));
    record.terms = new Set(record.passages[0][1].split(" "));
    record.passages.forEach(([boost, terms], place) =>
      builder.add({ id: `${number} ${place}`, terms: terms.split(" ") }, { boost }),
    );
  });
  const index = builder.build();

  return function bestFirst(need) {
    const words = wordsOf(need.trim().replace(/^gc_/, "")).slice(0, longestNeed);
    const corrected = words.map((word, place) => meant(word, place === words.length - 1));
    const terms = [...new Set(termsOf(corrected))];
    const boostOf = (term) => (term[0] === "~" ? weights.idea : term.includes("+") ? weights.pair : 1);
    const matches = !terms.length ? [] : index.query((query) =>
      terms.forEach((term) => query.term(term, { boost: boostOf(term), usePipeline: false })),
    );
    const [whole, part] = [records.map(() => 0), records.map(() => 0)];
    for (const { ref, score } of matches) {
      const [number, place] = ref.split(" ").map(Number);
      const scores = place ? part : whole;
      scores[number] = Math.max(scores[number], score);
    }
    const scores = records.map(
      ({ fame }, number) => +(fame * (whole[number] + weights.passage * part[number])).toFixed(4),
    );
    const least = Math.max(weights.cutoff * Math.max(...scores), 1e-9);
    const [typed, stems] = [letters(need), terms.filter((term) => /^[a-z]+$/.test(term))];
    const [asked, named] = [terms.filter((term) => !term.includes("+")), spellings.get(spelling(need))];
    return records
      .map((record, number) => {
        const likeness = record.names.get(typed) ?? (record.names.get(corrected.join("")) ?? 0) / 4;
        const sureness = record.name === named ? spelt : likeness;
        const isNamed = Boolean(sureness || (typed && letters(record.name).includes(typed)));
        const fits = isNamed || asked.filter((term) => record.terms.has(term)).length > weights.fit * asked.length;
        return { ...record, score: scores[number], sureness, isNamed, fits };
      })
      .filter(
        (each) => each.isNamed || each.score >= least || (stems.length && stems.every((term) => each.terms.has(term))),
      )
      .sort((a, b) => b.sureness - a.sureness || b.score - a.score || (a.name < b.name ? -1 : 1));
  };
}
