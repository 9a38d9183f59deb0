// Building elements. Text only ever enters the page as text nodes.

// The same rule as SUBSCRIPT in geolib/_text.py.
const SUBSCRIPT = /(?:(?=[Α-ω])|(?<![A-Za-z_])(?<![A-Za-z_]\d))([A-Za-zΑ-ω][′']?)_([A-Za-z0-9α-ω]{1,3})(?![A-Za-z0-9_])/;

function setAttributes(node, attributes) {
  for (const [name, value] of Object.entries(attributes)) {
    if (node.getAttribute(name) !== String(value)) node.setAttribute(name, value);
  }
  return node;
}

function element(tag, attributes = {}, ...children) {
  const node = setAttributes(document.createElement(tag), attributes);
  node.append(...children);
  return node;
}

function svgElement(tag, attributes = {}, ...children) {
  const node = setAttributes(document.createElementNS("http://www.w3.org/2000/svg", tag), attributes);
  node.append(...children);
  return node;
}

function withSubscripts(text, lower = (part) => element("sub", {}, part)) {
  return String(text).split(SUBSCRIPT).map((part, index) => (index % 3 === 2 ? lower(part) : part));
}

function svgText(text, attributes) {
  // A shift and its reverse, because Firefox ignores baseline-shift.
  const parts = withSubscripts(text, (part) => svgElement("tspan", { dy: "0.3em", "font-size": "75%" }, part));
  const raised = (part, index) =>
    index > 0 && index % 3 === 0 ? svgElement("tspan", { dy: "-0.225em" }, "\u200b" + part) : part;
  return svgElement("text", attributes, ...parts.map(raised));
}

function button(label, onClick) {
  const node = element("button", { type: "button" }, label);
  node.addEventListener("click", onClick);
  return node;
}

function frameElement(kind, title) {
  const root = element("div", {
    class: `wb wb-${kind} tex2jax_ignore mathjax_ignore`,
    role: "group",
    "aria-label": title,
    // Otherwise JupyterLab takes arrows, digits and letters as commands for the notebook.
    "data-lm-suppress-shortcuts": "true",
  });
  // Notebook 7 takes keys before we see them, unless the focused element itself refuses.
  root.addEventListener("focusin", ({ target }) => target.setAttribute("data-lm-suppress-shortcuts", "true"));
  // And the book turns the page on an arrow key.
  root.addEventListener("keydown", (event) => event.stopPropagation());
  return root;
}

const SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹";

// Reads 0.5, 0,5, 1 200, 2e-9, 2·10^-9 and 2×10⁻⁹, with or without the unit after it.
function readNumber(typed, unit = "") {
  let text = typed.trim();
  if (unit && text.endsWith(unit)) text = text.slice(0, -unit.length);
  text = text
    .replace(/[⁻⁰¹²³⁴⁵⁶⁷⁸⁹]+/, (raised) => "^" + [...raised].map((c) => (c === "⁻" ? "-" : SUPERSCRIPTS.indexOf(c))).join(""))
    .replace(/[−–]/g, "-")
    .replace(/(?<=\d)\s(?=\d{3}(?!\d))/g, "")
    .replace(/\s*[*x×·]\s*10\^/, "e")
    .replace(/^10\^/, "1e")
    .trim();
  if (/^[-+]?[1-9]\d{0,2},\d{3}$/.test(text)) {
    return { problem: `Is that ${text.replace(",", "")} or ${text.replace(",", ".")}? Type it without the comma.` };
  }
  text = text.replace(",", ".");
  const isNumber = /^[-+]?(\d+\.?\d*|\.\d+)(e[-+]?\d+)?$/i.test(text) && Number.isFinite(Number(text));
  return isNumber ? { value: Number(text) } : { problem: "Type a number, such as 0.25 or 2e-9." };
}

function showNumber(value) {
  const size = Math.abs(value);
  const rounded = Number(value.toPrecision(10));
  return size !== 0 && (size < 1e-4 || size >= 1e6) ? rounded.toExponential().replace("+", "") : String(rounded);
}
