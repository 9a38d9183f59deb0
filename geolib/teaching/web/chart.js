// One panel, drawn at the size it has on the screen so that its type is never scaled.

const GRID = 4000; // as in _axes.py
const LINE = 1.1; // from one line of text to the next, in letter heights

const axisName = ({ label, named, ticks }) => (named ? `${label} (${ticks.map(([, name]) => name).join(", ")})`.trim() : label);
const mostLines = (texts) => Math.max(1, ...texts.map((lines) => lines.length));
const tickSpacing = ({ ticks }) => (ticks.length > 1 ? ticks[1][0] - ticks[0][0] : 1);

class Chart {
  constructor(title) {
    this.title = title;
    this.axes = svgElement("g", { class: "wb-axes" });
    this.marks = svgElement("g", { class: "wb-marks" });
    this.labels = svgElement("g", { class: "wb-labels" });
    this.plot = svgElement("g", {}, this.axes, this.marks, this.labels);
    this.node = svgElement("svg", { role: "img" }, this.plot);
    this.choices = new Map();
  }

  // A blank chart that shows a frame as this one does.
  twin() {
    return new Chart(this.title);
  }

  // The room round the plot, and the lines into which each tick's text is broken.
  static margins(panel, width, { em, font }) {
    const broken = (axis, room) => axis.ticks.map(([, text]) => (axis.named ? wrapped(text, room, font) : [text]));
    const yLines = broken(panel.y, 0.36 * width);
    const left = Math.max(0, ...yLines.flat().map((line) => textWidth(line, font))) + (panel.y.label ? 2.1 : 0.8) * em;
    const overhang = panel.x.named ? 0 : textWidth(panel.x.ticks.at(-1)?.[1] ?? "", font) / 2 + 0.2 * em;
    const right = Math.max(1.2 * em, overhang);
    const xLines = broken(panel.x, (width - left - right) * tickSpacing(panel.x) - 0.4 * em);
    const below = (mostLines(xLines) - 1) * LINE * em;
    return { left, right, top: (panel.title ? 2 : 0.8) * em, bottom: (panel.x.label ? 3.1 : 1.8) * em + below, below, xLines, yLines };
  }

  static naturalHeight(panel, width, type) {
    const { left, right, top, bottom, yLines } = Chart.margins(panel, width, type);
    const plot = (width - left - right) * (panel.aspect ?? 0.8);
    const names = panel.y.named ? ((mostLines(yLines) * LINE + 0.4) * type.em) / tickSpacing(panel.y) : 0;
    return Math.max(names, Math.min(Math.max(plot, (panel.aspect ? 6 : 14) * type.em), (panel.aspect ? 26 : 20) * type.em)) + top + bottom;
  }

  setAxes(panel, width, height, type) {
    const key = JSON.stringify([panel, width, height, type]);
    if (key === this.key) return;
    Object.assign(this, { key, panel, type });
    const margins = Chart.margins(panel, width, type);
    const { left, right, top, bottom } = margins;
    const room = [Math.max(width - left - right, 20), Math.max(height - top - bottom, 20)];
    this.width = panel.aspect ? Math.min(room[0], room[1] / panel.aspect) : room[0];
    this.height = panel.aspect ? this.width * panel.aspect : room[1];
    setAttributes(this.node, { width, height });
    const [x, y] = [left + (room[0] - this.width) / 2, top + (room[1] - this.height) / 2];
    setAttributes(this.plot, { transform: `translate(${Math.round(x) + 0.5} ${Math.round(y) + 0.5})` });
    this.axes.replaceChildren(
      ...(panel.x.named ? this.namesAcross(panel.x, margins.xLines) : this.numbersAcross(panel.x)),
      ...(panel.y.named ? this.namesUp(panel.y, margins.yLines) : this.numbersUp(panel.y)),
      svgElement("rect", { width: this.width, height: this.height, class: "wb-frame" }),
      ...this.titles(panel, margins),
    );
  }

  *numbersAcross(axis) {
    const { width, height, type: { em, font } } = this;
    const named = axis.ticks.filter(([, text]) => text);
    const widest = Math.max(...named.map(([, text]) => textWidth(text, font)));
    const stride = Math.ceil((named.length * (widest + 0.3 * em)) / (width + widest));
    for (const tick of axis.ticks) {
      const x = tick[0] * width;
      yield svgElement("path", { d: `M${x} 0V${height}`, class: tick[1] ? "wb-grid" : "wb-grid wb-minor" });
      if (tick[1] && named.indexOf(tick) % stride === 0) yield svgText(tick[1], { x, y: height + 0.9 * em });
    }
  }

  *numbersUp(axis) {
    const { width, height, type: { em } } = this;
    let last = Infinity;
    for (const [share, text] of axis.ticks) {
      const y = (axis.down ? share : 1 - share) * height;
      yield svgElement("path", { d: `M0 ${y}H${width}`, class: text ? "wb-grid" : "wb-grid wb-minor" });
      if (!text || Math.abs(y - last) < 1.15 * em) continue;
      last = y;
      yield svgText(text, { x: -0.4 * em, y, class: "wb-end" });
    }
  }

  // A number can be left out where ticks are crowded, but a name cannot, so names shrink instead.
  *namesAcross(axis, names) {
    const { width, height, type: { em, font } } = this;
    const widest = Math.max(...names.flat().map((line) => textWidth(line, font)));
    const size = Math.min(1, (width * tickSpacing(axis)) / (widest + 0.3 * em));
    for (const [index, [share]] of axis.ticks.entries()) {
      for (const [row, line] of names[index].entries()) {
        yield svgText(line, { x: share * width, y: height + (0.9 + row * LINE * size) * em, style: `font-size:${size}em` });
      }
    }
  }

  *namesUp(axis, names) {
    const { height, type: { em } } = this;
    const size = Math.min(1, (height * tickSpacing(axis)) / (mostLines(names) * LINE * em));
    for (const [index, [share]] of axis.ticks.entries()) {
      for (const [row, line] of names[index].entries()) {
        const y = (axis.down ? share : 1 - share) * height + (row - (names[index].length - 1) / 2) * LINE * size * em;
        yield svgText(line, { x: -0.4 * em, y, class: "wb-end", style: `font-size:${size}em` });
      }
    }
  }

  *titles(panel, { left, top, bottom, below }) {
    const { width, height, type: { em, font } } = this;
    const fitted = (text, room) => `font-size:${Math.min(1, room / textWidth(text, font))}em`;
    yield svgText(panel.x.label, { x: width / 2, y: height + below + 2.3 * em, style: fitted(panel.x.label, width + 2 * em) });
    // A long title slides down into the bottom margin before it shrinks.
    const length = Math.min(textWidth(panel.y.label, font), top + height + bottom - 0.4 * em);
    const turned = `translate(${0.7 * em - left} ${Math.max(height / 2, length / 2 - top + 0.2 * em)}) rotate(-90)`;
    yield svgText(panel.y.label, { transform: turned, style: fitted(panel.y.label, length || 1) });
    if (panel.title) {
      yield svgText(panel.title, { x: width / 2, y: -em, class: "wb-heading", style: fitted(panel.title, width) });
    }
  }

  describeAxes() {
    return `${axisName(this.panel.y)} against ${axisName(this.panel.x)}`;
  }

  // The text alternative.
  describe(shapes) {
    const labels = [...new Set(shapes.map(({ label }) => label).filter(Boolean))];
    const sentences = [this.title, this.panel.title, this.describeAxes(), labels.length ? `Labelled: ${labels.join("; ")}` : ""];
    return `${sentences.filter(Boolean).join(". ")}.`;
  }

  toPixels(steps) {
    const points = [];
    for (let i = 0, x = 0, y = 0; i < steps.length; i += 2) {
      x += steps[i];
      y += steps[i + 1];
      points.push([(x * this.width) / GRID, (y * this.height) / GRID]);
    }
    return points;
  }

  draw(shapes) {
    setAttributes(this.node, { "aria-label": this.describe(shapes) });
    const placed = shapes.map((shape, index) => ({ ...shape, index, points: shape.parts.map((part) => this.toPixels(part)) }));
    // Paths are reused, so the picture is never blank between two frames.
    while (this.marks.children.length > placed.length) this.marks.lastChild.remove();
    for (const shape of placed) {
      const path = this.marks.children[shape.index] ?? this.marks.appendChild(svgElement("path"));
      const style = `wb-${shape.kind} wb-${shape.colour}${shape.dashed ? " wb-dashed" : ""}`;
      setAttributes(path, { class: style, d: pathData(shape) });
    }
    const labels = placeLabels(placed, this.width, this.height, this.type.font, this.type.em, this.choices);
    this.labels.replaceChildren(
      ...labels.map(({ shape, x, y }) => svgText(shape.label, { x, y, class: `wb-${shape.colour} wb-on-${shape.kind}` })),
    );
  }
}

function pathData({ kind, points }) {
  const text = ([x, y]) => `${x.toFixed(1)} ${y.toFixed(1)}`;
  // A dot is a line of no length with round ends.
  if (kind === "dots") return points.flat().map((point) => `M${text(point)}h0`).join("");
  if (kind === "surface") return pathData({ kind: "area", points: facets(points) });
  const closed = kind === "area" || kind === "shade" ? "Z" : "";
  return points.map((part) => `M${part.map(text).join("L")}${closed}`).join("");
}

// The cells of a grid of points, all wound one way so that the two sides of a fold do not cancel.
function facets(rows) {
  return rows.slice(1).flatMap((row, i) =>
    row.slice(1).map((_, j) => {
      const [a, b, c, d] = [rows[i][j], rows[i][j + 1], row[j + 1], row[j]];
      return (c[0] - a[0]) * (d[1] - b[1]) > (c[1] - a[1]) * (d[0] - b[0]) ? [a, b, c, d] : [d, c, b, a];
    }),
  );
}
