// A button that sends the reader's file to the kernel, and says which file is in use.

const UPLOAD_PIECE = 2 ** 21; // bytes; Jupyter's websocket drops a message over 10 MiB.
const UPLOAD_PATIENCE = 5000; // ms

function asBase64(blob) {
  return new Promise((resolve, reject) => {
    const reader = new FileReader();
    reader.onload = () => resolve(blob.size ? reader.result.split(",").at(-1) : "");
    reader.onerror = () => reject(reader.error);
    reader.readAsDataURL(blob);
  });
}

function uploadView(spec, ask) {
  const chooser = element("input", { type: "file", hidden: "" });
  const back = button("Go back to the example", () => change("Nothing has changed.", () => request({ want: "example" })));
  const inUse = element("p", { class: "wb-in-use", role: "status" });
  const notice = element("p", { class: "wb-upload-notice", role: "status" });
  const report = element("pre", { class: "wb-upload", style: "white-space: pre-wrap; line-height: 1.4" });
  let latest = 0; // A new choice takes over from one that still waits.

  function show(state) {
    inUse.textContent = state.inUse;
    report.textContent = state.report;
    back.style.display = state.isOwn ? "" : "none";
  }

  async function request(message) {
    const timer = setTimeout(() => {
      notice.textContent = "Waiting for Python. If the kernel has been restarted, run the cells, and choose again.";
    }, UPLOAD_PATIENCE);
    const reply = await ask(message).finally(() => clearTimeout(timer));
    if (reply.problem) throw new Error(reply.problem);
    return reply;
  }

  async function send(file, turn) {
    const about = { want: "piece", transfer: String(Math.random()), name: file.name, size: file.size };
    for (let start = 0; turn === latest; start += UPLOAD_PIECE) {
      notice.textContent = `Sending ${file.name}: ${Math.round((100 * start) / (file.size || 1))} %`;
      const data = await asBase64(file.slice(start, start + UPLOAD_PIECE));
      const reply = await request({ ...about, start, data });
      if (start + UPLOAD_PIECE >= file.size) return reply;
    }
    return null;
  }

  async function change(failure, work) {
    const turn = ++latest;
    try {
      const state = await work(turn);
      if (turn !== latest) return;
      show(state);
      notice.textContent = "Run the cells below again, to bring their results up to date.";
    } catch (error) {
      if (turn === latest) notice.textContent = `${failure} ${error.message}`;
    }
  }

  chooser.addEventListener("change", () => {
    const [file] = chooser.files;
    chooser.value = ""; // Or the same file, once mended, could not be chosen again.
    if (file) change(`${file.name} was not uploaded.`, (turn) => send(file, turn));
  });

  show(spec.state);
  // After a reload of the page the kernel knows better. With no kernel, the spec is all there is.
  ask({ want: "state" }).then(
    (state) => latest || show(state),
    () => {},
  );
  const choose = button(spec.title, () => chooser.click());
  const root = frameElement("uploader", spec.title);
  root.append(element("div", {}, choose, " ", back, chooser), inUse, notice, report);
  return root;
}
