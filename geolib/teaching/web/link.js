// An explorer's settings in the address: #explorer-its-title?thickness=12&faces=at+the+top+only
// Readers keep these links, so the form is fixed.

const ADDRESS_DELAY = 200; // ms; Safari refuses an address that changes with every frame

function readAddress() {
  const [id, ...query] = location.hash.slice(1).split("?");
  return { id, settings: new URLSearchParams(query.join("?")) };
}

function fragmentOf({ spec, values }) {
  const settings = spec.controls.map((control) => [control.name, settingText(control, values[control.name])]);
  return `#${spec.id}?${new URLSearchParams(settings)}`;
}

const quoted = (text) => `“${text.length > 40 ? `${text.slice(0, 40)}…` : text}”`;

// The stored position that a link's text asks for, and a remark if it cannot be had exactly.
function positionFor(control, text) {
  const instead = (value) => ({ value, remark: `The link sets ${control.label} to ${quoted(text)}; shown is ${settingText(control, value)}.` });
  if (control.options) return control.options.includes(text) ? { value: control.options.indexOf(text) } : instead(control.start);
  const { value, problem } = readNumber(text);
  if (problem) return instead(control.start);
  const nearest = control.positions[nearestIndex(control, Math.min(Math.max(value, control.positions[0]), control.positions.at(-1)))];
  return showNumber(nearest) === showNumber(value) ? { value: nearest } : instead(nearest);
}

function applySettings(view, settings) {
  const values = view.startValues();
  const remarks = [];
  for (const [name, text] of new Map(settings)) {
    const control = view.spec.controls.find((each) => each.name === name);
    const { value, remark } = control ? positionFor(control, text) : { remark: `The link names ${quoted(name)}, which is no control here.` };
    if (control) values[name] = value;
    if (remark) remarks.push(remark);
  }
  view.jumpTo(values, remarks.slice(0, 4).join(" "));
}

async function copyText(text, within) {
  try {
    await navigator.clipboard.writeText(text);
    return true;
  } catch {
    // A page served over plain http has no clipboard object.
    const focused = document.activeElement;
    const box = within.appendChild(element("textarea", { style: "position:fixed;top:0;opacity:0" }, text));
    box.select();
    const copied = document.execCommand("copy");
    box.remove();
    focused.focus();
    return copied;
  }
}

// Makes the address follow the controls, and adds the button that copies it.
function linkToAddress(view) {
  let timer;
  const write = () => view.node.isConnected && history.replaceState(history.state, "", fragmentOf(view));
  view.addEventListener("change", () => {
    clearTimeout(timer);
    const before = location.hash;
    timer = setTimeout(() => location.hash === before && write(), ADDRESS_DELAY);
  });
  const copy = button("Copy link", async () => {
    write();
    const copied = await copyText(location.href, view.node);
    view.say(copied ? "Link copied." : "Copy the link from the address bar.", "calm");
  });
  view.tools.firstChild.after(copy);
}

// Calls `arrive(element, settings)` for the address now and at each change; without an element if
// the address names no explorer, plot or exercise.
function followAddress(arrive) {
  const lost = element("div", { class: "wb wb-lost", role: "alert" });
  function follow() {
    const { id, settings } = readAddress();
    const isOurs = /^(explorer|plot|exercise)-/.test(id);
    const target = isOurs ? document.getElementById(id) : null;
    lost.remove();
    if (isOurs && !target) {
      const advice = "It may have a new title. The gallery lists every explorer. ";
      lost.replaceChildren(`This page has no ${quoted(id)}. ${id.startsWith("explorer") ? advice : ""}`, button("Close", () => lost.remove()));
      document.body.append(lost);
    }
    arrive(target, settings);
  }
  addEventListener("hashchange", follow);
  follow();
}
