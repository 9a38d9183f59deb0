// The figure as a file. It is drawn afresh at one size and on white, whatever the page looks like.

const SHEET = { width: 960, margin: 16, em: 17, family: "Arial, Helvetica, sans-serif" };
const PNG_SCALE = 2;
// What the style sheet sets, each with the value that need not be written.
const PAINT = {
  "fill": "", "fill-opacity": "1", "fill-rule": "nonzero", "opacity": "1", "stroke": "none",
  "stroke-width": "1", "stroke-opacity": "1", "stroke-dasharray": "none", "stroke-linecap": "butt", "stroke-linejoin": "miter",
};
const TYPE = { "font-size": "", "font-weight": "400", "text-anchor": "start" };

// `captions` are lists of phrases; each list starts a new line under the panels.
function figureSheet({ title, charts, panels, shapes, captions }) {
  const { width, margin, em, family } = SHEET;
  const type = { em, font: `${em}px ${family}` };
  const room = width - 2 * margin;
  const sheet = svgElement("svg", { "font-family": family }, svgElement("title", {}, title));
  let y = margin;
  const write = (line, style) => {
    sheet.append(svgText(line, { x: margin, y: y + 0.7 * em, style: `text-anchor:start;${style}` }));
    y += 1.45 * em;
  };
  for (const line of wrapped(title, room, `bold ${type.font}`)) write(line, "font-weight:700");
  const columns = charts.length < 4 ? charts.length : Math.ceil(charts.length / 2);
  const height = Math.ceil(Math.max(...charts.map((chart, index) => chart.constructor.naturalHeight(panels[index], room / columns, type))));
  charts.forEach((shown, index) => {
    const chart = shown.twin();
    chart.setAxes(panels[index], room / columns, height, type);
    chart.draw(shapes.filter((shape) => shape.panel === index));
    chart.plot.querySelector(".wb-hint")?.remove();
    const corner = [margin + ((index % columns) * room) / columns, y + Math.floor(index / columns) * height];
    sheet.append(svgElement("g", { transform: `translate(${corner.map(Math.round).join(" ")})` }, chart.plot));
  });
  y += Math.ceil(charts.length / columns) * height + 0.4 * em;
  for (const phrases of captions.filter((each) => each.length)) {
    // No-break spaces keep a phrase on one line, unless it is longer than a line.
    const kept = phrases.map((phrase) => (textWidth(phrase, type.font) < room - em ? phrase.replaceAll(" ", "\u00a0") : phrase));
    for (const line of wrapped(kept.join("; "), room, type.font)) write(line.replaceAll("\u00a0", " "), "");
  }
  const size = { width, height: Math.ceil(y + margin) };
  return setAttributes(sheet, { ...size, viewBox: `0 0 ${size.width} ${size.height}` });
}

// Colours as #rrggbb and lengths as bare numbers, which every viewer reads.
function plainValue(value) {
  if (!/^(rgb|color)\(/.test(value)) return value.replaceAll("px", "");
  const channels = value.match(/[\d.]+/g).slice(0, 3).map((part) => Math.round(part * (value.startsWith("rgb") ? 1 : 255)));
  return `#${channels.map((channel) => channel.toString(16).padStart(2, "0")).join("")}`;
}

function attributesFromStyle(node) {
  const style = getComputedStyle(node);
  const wanted = node.tagName === "text" ? { ...PAINT, ...TYPE } : PAINT;
  const values = Object.keys(wanted).map((name) => [name, plainValue(style.getPropertyValue(name))]);
  const attributes = Object.fromEntries(values.filter(([name, value]) => value !== wanted[name]));
  if (node.tagName !== "text") return attributes;
  // Many viewers know neither dominant-baseline, nor an anchor for text in several pieces.
  attributes.y = (Number(node.getAttribute("y")) + 0.35 * attributes["font-size"]).toFixed(1);
  return node.children.length ? { ...attributes, "x": node.getStartPositionOfChar(0).x.toFixed(1), "text-anchor": "start" } : attributes;
}

function selfContained(sheet) {
  const stage = element("div", { class: "wb wb-sheet", style: `font:${SHEET.em}px ${SHEET.family}` }, element("div", { class: "wb-panels" }, sheet));
  document.body.append(stage);
  const styled = [...sheet.querySelectorAll("path, rect, text")].map((node) => [node, attributesFromStyle(node)]);
  stage.remove();
  for (const [node, attributes] of styled) {
    setAttributes(node, attributes).removeAttribute("style");
    if (node.tagName !== "text") continue;
    for (const span of node.children) {
      const size = attributes["font-size"] * (span.hasAttribute("font-size") ? 0.75 : 1);
      setAttributes(span, { "font-size": size, "dy": (parseFloat(span.getAttribute("dy")) * size).toFixed(2) });
      span.textContent = span.textContent.replace("\u200b", "");
    }
    if (!attributes.stroke) continue;
    // Nor do they know paint-order, so a label's white edge is a copy beneath it.
    node.before(node.cloneNode(true));
    node.removeAttribute("stroke");
  }
  for (const node of sheet.querySelectorAll("[class]")) node.removeAttribute("class");
  sheet.firstChild.after(svgElement("rect", { width: sheet.getAttribute("width"), height: sheet.getAttribute("height"), fill: "#ffffff" }));
  sheet.setAttributeNS("http://www.w3.org/XML/1998/namespace", "xml:space", "preserve");
  return `<?xml version="1.0" encoding="UTF-8"?>\n${new XMLSerializer().serializeToString(sheet)}\n`;
}

async function asPng(svg) {
  const image = element("img", { src: `data:image/svg+xml,${encodeURIComponent(svg)}` });
  await image.decode();
  const canvas = element("canvas", { width: PNG_SCALE * image.width, height: PNG_SCALE * image.height });
  canvas.getContext("2d").drawImage(image, 0, 0, canvas.width, canvas.height);
  return new Promise((resolve) => canvas.toBlob(resolve));
}

async function saveFigure(figure, name, format) {
  const svg = selfContained(figureSheet(figure));
  const href = URL.createObjectURL(format === "png" ? await asPng(svg) : new Blob([svg], { type: "image/svg+xml" }));
  element("a", { href, download: `${name}.${format}` }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

function saveMenu(onSave) {
  const unfold = (open) => {
    formats.hidden = !open;
    toggle.setAttribute("aria-expanded", open);
  };
  const toggle = button("Save", () => unfold(formats.hidden));
  const choice = (format) =>
    button(format.toUpperCase(), () => {
      unfold(false);
      toggle.focus();
      onSave(format);
    });
  const formats = element("span", { class: "wb-formats" }, choice("svg"), choice("png"));
  const menu = element("span", { class: "wb-save" }, toggle, formats);
  // Safari gives a clicked button no focus, and the menu must not fold before the click lands.
  formats.addEventListener("mousedown", (event) => event.preventDefault());
  menu.addEventListener("focusout", ({ relatedTarget }) => menu.contains(relatedTarget) || unfold(false));
  unfold(false);
  return menu;
}
