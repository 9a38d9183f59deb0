// The gallery that book/extensions/gallery.py writes: its filter, and an explorer over the page.

function startFilter(gallery) {
  const filter = gallery.querySelector(".wb-filter");
  const [box, count] = filter.children;
  const cards = [...gallery.querySelectorAll(".wb-card")];
  const wordsOf = (card) => {
    const parts = [card.closest("section").querySelector("h2"), ...card.querySelectorAll("strong, span")];
    return [...parts.map((part) => part.textContent), card.querySelector("img").alt].join(" ").toLowerCase();
  };
  function apply() {
    const wanted = box.value.toLowerCase().split(/\s+/);
    const led = leadGallery(gallery, box.value);
    for (const card of cards) card.hidden = !led.includes(card.closest("section")) && !wanted.every((word) => wordsOf(card).includes(word));
    for (const section of gallery.querySelectorAll("section")) section.hidden = !section.querySelector(".wb-card:not([hidden])");
    count.textContent = `${cards.filter((card) => !card.hidden).length} of ${cards.length} explorers`;
  }
  box.addEventListener("input", apply);
  filter.hidden = false;
  apply();
}

function loadSpec(card) {
  const script = element("script", { src: card.querySelector("[data-frames]").dataset.frames });
  return new Promise((resolve, reject) => {
    script.onload = () => resolve(script.spec);
    script.onerror = reject;
    document.head.append(script);
  }).finally(() => script.remove());
}

function startGallery(gallery) {
  let view = null;

  function cover(next) {
    const last = view;
    view = next;
    if (!next) last?.close();
    last?.dispose();
    for (const part of document.body.children) part.inert = Boolean(view);
    if (view) document.body.append(view.node);
  }

  function leave(card) {
    cover(null);
    // Opening a card is a step in the history, so that the Back button closes it too.
    if (history.state?.fromGallery) history.back();
    else history.replaceState(null, "", location.href.split("#")[0]);
    card.querySelector("a").focus();
  }

  async function open(card, settings) {
    if (view?.spec.id !== card.id) {
      const spec = await loadSpec(card).catch(() => null);
      if (readAddress().id !== card.id) return; // The reader has moved on.
      if (!spec) return location.replace(card.lastElementChild.href); // The chapter has its own copy.
      // The whole page goes full screen, and so stays there from one explorer to the next.
      const opened = storedExplorer(spec, document.documentElement);
      cover(opened);
      opened.addEventListener("close", () => opened === view && leave(card));
      opened.enlarge();
      opened.node.querySelector("input[type=range], input:checked").focus();
    }
    applySettings(view, settings);
  }

  gallery.addEventListener("click", (event) => {
    const link = event.target.closest("[data-frames]");
    if (!link || event.ctrlKey || event.metaKey || event.shiftKey) return;
    event.preventDefault();
    if (location.hash !== link.hash) history.pushState({ fromGallery: true }, "", link.hash);
    open(link.closest(".wb-card"), []);
  });
  startFilter(gallery);
  followAddress((card, settings) => (card ? open(card, settings) : cover(null)));
}
