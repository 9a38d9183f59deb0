// The anywidget entry point: frames come from the kernel.

const PATIENCE = 2000; // ms
const MOST_KEPT = 200; // frames

// Gives a function that sends a message to the kernel, and returns a promise of the reply.
function requester(model) {
  const waiting = new Map();
  model.on("msg:custom", ({ request, reply, failure }) => {
    if (failure) waiting.get(request)?.reject(new Error(failure));
    else waiting.get(request)?.resolve(reply);
    waiting.delete(request);
  });
  return (message) =>
    new Promise((resolve, reject) => {
      const request = Math.random().toString(36).slice(2); // Every open page hears every reply.
      waiting.set(request, { resolve, reject });
      model.send({ request, message });
    });
}

function renderExplorer(model, host) {
  const spec = model.get("spec");
  const request = requester(model);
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
    request(values).then((frame) => receive({ values, frame }));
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
  host.append(view.node);
  return () => {
    clearTimeout(timer);
    view.dispose();
  };
}

function renderView(model, host) {
  const spec = model.get("spec");
  if (spec.kind === "explorer") return renderExplorer(model, host);
  if (spec.kind === "sheet") host.innerHTML = spec.html; // _calculation_sheet.py has escaped its text.
  else host.append((spec.kind === "upload" ? uploadView : keptView)(spec, requester(model)));
}

export default {
  initialize({ model }) {
    if (model.get("mark")) return mountOnStills(model.get("mark"), (host) => renderView(model, host));
  },
  render: ({ model, el }) => renderView(model, el),
};
