// Live views in JupyterLab, each mounted on the still that is its cell's output.

// Each widget runs its own copy of this script, and all share one watch on the page.
function watchStills() {
  const renderers = new Map();
  const mounted = new WeakSet();

  function mount(still) {
    const mark = [...still.classList].find((name) => renderers.has(name));
    if (!mark || mounted.has(still)) return;
    mounted.add(still);
    // JupyterLab's styles for HTML outputs would reach into the view.
    still.closest(".jp-RenderedHTMLCommon")?.classList.remove("jp-RenderedHTMLCommon");
    still.replaceChildren();
    renderers.get(mark)(still);
    keepPlace(still);
  }

  const search = (root) => root.querySelectorAll?.(".wb-still").forEach(mount);
  new MutationObserver((changes) => {
    for (const { target, addedNodes } of changes) {
      if (addedNodes.length && !target.closest(".wb-still")) search(target);
    }
  }).observe(document.body, { childList: true, subtree: true });
  return { renderers, search };
}

// The still may reach the page before its widget or after it. Returns what ends the offer.
function mountOnStills(mark, render) {
  const { renderers, search } = (globalThis[Symbol.for("geolib.stills")] ??= watchStills());
  renderers.set(mark, render);
  search(document);
  return () => renderers.delete(mark);
}
