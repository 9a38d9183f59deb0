// The book's entry point: brings a page's explorers and exercises, or the gallery, to life.

function startChapter() {
  const views = new Map();
  for (const holder of document.querySelectorAll(".wb-player")) {
    const spec = JSON.parse(holder.querySelector("script").textContent);
    const explorer = spec.kind === "explorer" ? storedExplorer(spec) : null;
    holder.replaceChildren(explorer?.node ?? (spec.kind === "upload" ? uploadView : keptView)(spec));
    explorer?.draw();
    if (spec.controls?.length) views.set(holder, explorer);
  }
  followAddress((holder, settings) => {
    if (!holder) return;
    for (const [other, view] of views) if (other !== holder) view.close();
    if (views.has(holder)) applySettings(views.get(holder), settings);
    const scroll = () => holder.scrollIntoView({ behavior: "instant" });
    scroll();
    // The formulas above it grow as they are set.
    if (document.readyState !== "complete") addEventListener("load", () => window.MathJax?.startup?.promise?.then(scroll));
  });
}

document.addEventListener("DOMContentLoaded", () => {
  const gallery = document.querySelector(".wb-gallery");
  if (gallery) startGallery(gallery);
  else startChapter();
});
