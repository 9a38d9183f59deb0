// The anywidget entry point: frames come from the kernel.

const PATIENCE = 2000; // ms
const MOST_KEPT = 200; // frames

function renderExplorer(model, host) {
  const spec = model.get("spec");
  const frames = new Map();
  const keyOf = (values) => JSON.stringify(spec.controls.map(({ name }) => values[name]));
  let wanted = null; // the newest values not yet shown; older ones are skipped
  let ahead = []; // where the next key press may lead; computed while the reader looks
  let busy = false;
  let timer;

  function advance() {
    if (wanted && frames.has(keyOf(wanted))) {
      view.show(frames.get(keyOf(wanted)));
      wanted = null;
    }
    if (busy) return;
    const values = wanted ?? ahead.find((each) => !frames.has(keyOf(each)));
    if (!values) return;
    busy = true;
    timer = setTimeout(() => {
      if (wanted) view.say("Waiting for Python. If the kernel has been restarted, run the cells again.");
      busy = false; // A lost request must not block the next one.
    }, PATIENCE);
    model.send(values);
  }

  function receive({ values, frame }) {
    clearTimeout(timer);
    busy = false;
    if (frames.size >= MOST_KEPT) frames.delete(frames.keys().next().value);
    frames.set(keyOf(values), frame);
    advance();
  }

  function ask(values, moved) {
    wanted = values;
    const at = moved && nearestIndex(moved, values[moved.name]);
    const beside = moved ? [at + 1, at - 1].filter((index) => index in moved.positions) : [];
    ahead = beside.map((index) => ({ ...values, [moved.name]: moved.positions[index] }));
    advance();
  }

  const view = new ExplorerView(spec, ask);
  model.on("msg:custom", receive);
  host.append(view.node);
  return () => {
    clearTimeout(timer);
    view.dispose();
    model.off("msg:custom", receive);
  };
}

export default {
  render({ model, el }) {
    if (model.get("spec").kind === "explorer") return renderExplorer(model, el);
    el.append(exerciseView(model.get("spec")));
  },
};
