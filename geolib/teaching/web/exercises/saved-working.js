// The working of a notebook is read from its file, so the notebook is saved first.
/* global askAgain, inTime */
/* exported savedWorking */

const SAVE_PATIENCE = 8000; // ms

// An output cannot reach JupyterLab's commands, but it can press their keys.
function pressSave(panel) {
  const modifier = /Mac|iP/.test(navigator.platform) ? "metaKey" : "ctrlKey";
  panel.dispatchEvent(new KeyboardEvent("keydown", { key: "s", code: "KeyS", keyCode: 83, [modifier]: true, bubbles: true, cancelable: true }));
}

// Gives the kernel's reply, and `isFresh` if the file was saved just now.
async function savedWorking(node, ask, { save }) {
  const mark = node.closest(".wb-still")?.className.match(/wb-live-\w+/)?.[0] ?? "";
  const request = (want) => inTime(askAgain(ask, { want, mark }));
  const panel = node.closest(".jp-Notebook");
  let isFresh = false;
  if (save && panel) {
    const before = (await request("saved")).saved;
    pressSave(panel);
    for (const end = Date.now() + SAVE_PATIENCE; !isFresh && Date.now() < end; ) {
      await new Promise((resolve) => setTimeout(resolve, 400));
      isFresh = (await request("saved")).saved !== before;
    }
  }
  return { ...(await request("working")), isFresh };
}
