// Run All scrolls to the last cell, where a chapter has its answer. This keeps the reader's place.

const READER_ACTS = ["wheel", "pointerdown", "keydown", "touchstart"];
const SETTLING_TIME = 10000; // ms with no sign of a run; a folded cell gives none
const keptNotebooks = new WeakSet();

function keepPlace(output) {
  const scroller = output.closest(".jp-WindowedPanel-outer");
  if (!scroller || keptNotebooks.has(scroller)) return;
  keptNotebooks.add(scroller);
  const cells = () => [...scroller.querySelectorAll(".jp-Cell")];
  const offsetOf = (cell) => cell.getBoundingClientRect().top - scroller.getBoundingClientRect().top;
  const prompts = () => [...scroller.querySelectorAll(".jp-CodeCell .jp-InputPrompt")].filter((each) => each.textContent);
  const waiting = () => prompts().filter((prompt) => prompt.textContent.includes("*")).length;
  const endIsActive = () => cells().at(-1)?.matches(".jp-mod-active");
  let place;
  let holding = false;

  function note() {
    const cell = scroller.clientHeight && cells().find((each) => offsetOf(each) + each.offsetHeight > 0);
    if (cell) place = { cell, offset: offsetOf(cell) };
  }

  // Outputs vanish and come back above the place, so it is held until the reader moves.
  function hold() {
    if (!place?.cell.isConnected) return;
    holding = true;
    // This makes it the active cell, or the next key would jump to the end after all.
    place.cell.focus({ preventScroll: true });
    let lastBusy = performance.now();
    let height;
    const pin = () => {
      const drift = offsetOf(place.cell) - place.offset;
      const busy = waiting() > 0 || height !== scroller.scrollHeight;
      height = scroller.scrollHeight;
      if (busy) lastBusy = performance.now();
      // A scroll in a quiet notebook is the reader's, perhaps through a screen reader.
      const quiet = performance.now() - lastBusy;
      holding &&= place.cell.isConnected && quiet < (Math.abs(drift) < 2 ? SETTLING_TIME : 1000);
      if (!holding) return;
      if (Math.abs(drift) >= 1) scroller.scrollTop += drift;
      requestAnimationFrame(pin);
    };
    pin();
  }

  function release() {
    holding = false;
    note(); // Cells take their true height only when seen, which may be after the last scroll.
  }
  for (const type of READER_ACTS) addEventListener(type, release, { capture: true, passive: true });
  scroller.addEventListener("scroll", () => {
    if (holding) return;
    if (endIsActive() && waiting() > prompts().length / 2) hold();
    else note();
  });

  // The first Run All has scrolled before any script of ours is on the page. The best guess is
  // then the text that the reader last clicked, or the top.
  const all = cells();
  const ranFromAfar = all.indexOf(output.closest(".jp-Cell")) < all.length - 2;
  if (endIsActive() && ranFromAfar) {
    const clicked = all.find((cell) => cell.contains(getSelection().anchorNode));
    place = { cell: clicked ?? all[0], offset: 10 };
    hold();
  } else note();
}
