// In a notebook the kernel keeps the answers, in a file. The other end is exercises/_keeping.py.
/* global applyChange, askAgain */
/* exported kernelStore */

const KERNEL_PATIENCE = 4000; // ms
const NOT_KEPT_YET = "Your last answer is not kept yet: Python does not reply. If the kernel has been restarted, run the cells again.";

function kernelStore({ task, kept }, ask) {
  // Each widget runs its own copy of this script, and the views of one notebook share this.
  const notebooks = (globalThis[Symbol.for("geolib.answers")] ??= new Map());
  if (!notebooks.has(kept.file)) notebooks.set(kept.file, { unsent: new Map(), watchers: new Map() });
  const shared = notebooks.get(kept.file);
  const tell = () => shared.watchers.forEach((watcher) => watcher());

  function receive(state) {
    shared.state = structuredClone(state);
    for (const { change } of shared.unsent.values()) applyChange(shared.state.record, change);
    tell();
  }

  async function send(change) {
    const entry = { change };
    const box = `${change.key} ${change.variant} ${change.part}`;
    const isLatest = () => shared.unsent.get(box) === entry;
    const giveUp = () => {
      entry.isLate = true;
      tell();
    };
    shared.unsent.delete(box); // so that it comes last
    shared.unsent.set(box, entry);
    const timer = setTimeout(giveUp, KERNEL_PATIENCE);
    try {
      const state = await askAgain(ask, { want: "change", change }, isLatest);
      if (isLatest()) shared.unsent.delete(box);
      receive(state);
    } catch {
      giveUp();
    } finally {
      clearTimeout(timer);
    }
  }

  if (!shared.state?.record.tasks.some(({ key, current }) => key === task.key && current)) receive(kept.state);
  // What was typed while there was no kernel goes to the new one.
  for (const { change } of [...shared.unsent.values()]) if (change.key === task.key) send(change);
  // After a reload of the page, the kernel knows more than the spec.
  askAgain(ask, { want: "state" }).then(receive, () => {});

  return {
    page: kept.notebook,
    where: "beside this notebook",
    get record() {
      return shared.state.record;
    },
    get problem() {
      if ([...shared.unsent.values()].some(({ isLate }) => isLate)) return NOT_KEPT_YET;
      return shared.state.problem && `Your answers are not being kept. ${shared.state.problem} Make a hand-in before you stop.`;
    },
    change(change) {
      send(change);
      receive(shared.state);
    },
    watch: (watcher) => shared.watchers.set(`${task.key} ${kept.cell}`, watcher),
  };
}
