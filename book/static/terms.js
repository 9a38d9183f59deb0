// Looks up what a reader types in book/terms.toml, which the build turns into BOOK_TERMS.
/* global BOOK_TERMS */

const SPELLED_OUT = { α: "alpha", ε: "epsilon", κ: "kappa", λ: "lambda", μ: "mu", σ: "sigma", "*": "star", "∗": "star" };

function termKey(text) {
  const plain = text.normalize("NFKD").toLowerCase().replace(/[^a-z\d]/g, (sign) => SPELLED_OUT[sign] ?? "");
  // In a short symbol such as C_s, the s is no plural.
  return plain.length > 3 ? plain.replace(/s$/, "") : plain;
}

function termNamed(text) {
  const key = termKey(text);
  for (const term of BOOK_TERMS) {
    const name = term.names.find((each) => termKey(each) === key);
    if (name) return { ...term, name };
  }
  return null;
}

// The term with the most words, so that "secondary compression index" is not "compression index".
function termWithin(query) {
  const words = query.trim().split(/\s+/).slice(0, 12);
  for (let count = words.length; count > 0; count--) {
    for (let start = 0; start + count <= words.length; start++) {
      const term = termNamed(words.slice(start, start + count).join(" "));
      if (term) return term;
    }
  }
  return null;
}

// Puts the chapters that teach a term first in the gallery, and returns their sections.
function leadGallery(gallery, query) {
  const sections = [...gallery.querySelectorAll("section")].sort((a, b) => a.dataset.order - b.dataset.order);
  const pages = termNamed(query)?.pages ?? [];
  const first = pages.flatMap((page) => sections.filter((section) => section.dataset.page === page));
  gallery.append(...new Set([...first, ...sections]));
  return first;
}
