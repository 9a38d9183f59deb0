// Puts the chapters that teach a term above Sphinx's own results, which know only the book's words.
/* global Search */

document.addEventListener("DOMContentLoaded", () => {
  if (typeof Search === "undefined") return;
  const inText = Search._performSearch;
  // A result is [page, title, anchor, remark, score, file], and the last one is shown first.
  Search._performSearch = (query, ...rest) => {
    const results = inText(query, ...rest);
    const term = termWithin(query);
    if (!term) return results;
    const { docnames, titles, filenames } = Search._index;
    const leading = term.pages.map((page, rank) => {
      const index = docnames.indexOf(page);
      const remark = rank === 0 && term.name !== term.here ? `${term.name}: here ${term.here}` : null;
      return [page, titles[index], "", remark, 1000 - rank, filenames[index]];
    });
    return [...results.filter(([page, , anchor]) => anchor || !term.pages.includes(page)), ...leading.reverse()];
  };
});
