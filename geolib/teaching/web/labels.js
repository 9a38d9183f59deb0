// Finding room for a label beside its shape: clear of lines, of other labels and of the frame.

const ruler = document.createElement("canvas").getContext("2d");
const CELL = 4; // pixels in the map of what is already drawn

function textWidth(text, font) {
  ruler.font = font;
  return ruler.measureText(text.replace(new RegExp(SUBSCRIPT, "g"), "$1$2")).width;
}

// Text broken at spaces into lines no wider than `room`, unless one word is.
function wrapped(text, room, font) {
  const lines = [];
  for (const word of text.split(" ")) {
    const longer = `${lines.at(-1)} ${word}`;
    if (lines.length && textWidth(longer, font) <= room) lines[lines.length - 1] = longer;
    else lines.push(word);
  }
  return lines;
}

class Occupancy {
  constructor(width, height) {
    this.columns = Math.ceil(width / CELL) + 1;
    this.rows = Math.ceil(height / CELL) + 1;
    this.cells = new Uint8Array(this.columns * this.rows);
  }

  visit([left, top, right, bottom], action) {
    const lastRow = Math.min(this.rows - 1, bottom / CELL);
    const lastColumn = Math.min(this.columns - 1, right / CELL);
    for (let row = Math.max(0, Math.floor(top / CELL)); row <= lastRow; row++) {
      for (let column = Math.max(0, Math.floor(left / CELL)); column <= lastColumn; column++) {
        action(row * this.columns + column);
      }
    }
  }

  take(box, weight) {
    this.visit(box, (cell) => (this.cells[cell] = Math.max(this.cells[cell], weight)));
  }

  cost(box) {
    let sum = 0;
    this.visit(box, (cell) => (sum += this.cells[cell]));
    return sum;
  }
}

// Points about one cell apart along a line.
function walk(points) {
  const walked = points.slice(0, 1);
  let carried = 0;
  for (let i = 1; i < points.length; i++) {
    const [[x0, y0], [x1, y1]] = [points[i - 1], points[i]];
    const length = Math.hypot(x1 - x0, y1 - y0);
    let along = CELL - carried;
    for (; along <= length; along += CELL) {
      walked.push([x0 + ((x1 - x0) * along) / length, y0 + ((y1 - y0) * along) / length]);
    }
    carried = length - (along - CELL);
  }
  return walked;
}

// Middles of the spans in which level lines cross an outline, the widest first.
function insides(outline) {
  const levels = outline.map(([, y]) => y);
  const [top, bottom] = [Math.min(...levels), Math.max(...levels)];
  return [0.5, 0.4, 0.6, 0.3, 0.7, 0.2, 0.8, 0.1, 0.9].map((share) => {
    const y = top + share * (bottom - top);
    const crossings = outline
      .map(([x0, y0], i) => [x0, y0, ...outline[(i + 1) % outline.length]])
      .filter(([, y0, , y1]) => y0 <= y !== y1 <= y)
      .map(([x0, y0, x1, y1]) => x0 + ((x1 - x0) * (y - y0)) / (y1 - y0))
      .sort((a, b) => a - b);
    const [left, right] = crossings.length > 1 ? crossings : [outline[0][0], outline[0][0]];
    return { x: (left + right) / 2, y, width: right - left, offCentre: Math.abs(share - 0.5) };
  });
}

const BESIDE = [[1, -1], [-1, 1], [-1, -1], [1, 1], [0, -1], [0, 1], [1, 0], [-1, 0]];

// Places a label could go: an anchor, the side of it, and a small cost for being second best.
function* candidates(shape, width) {
  if (shape.kind === "area") {
    for (const { x, y, width: room, offCentre } of insides(shape.points[0])) {
      yield { x, y, side: [0, 0], cost: offCentre + (3 * Math.max(0, width - room)) / width };
    }
    return;
  }
  if (shape.kind === "surface") {
    for (const [i, row] of shape.points.entries()) {
      for (const [j, [x, y]] of row.entries()) {
        yield { x, y, side: [0, 0], cost: 8 * Math.hypot(i / shape.points.length - 0.5, j / row.length - 0.5) };
      }
    }
    return;
  }
  const path = shape.walked.reduce((a, b) => (b.length > a.length ? b : a));
  const wanted = shape.labelAt ?? (shape.kind === "contour" ? 0.5 : 0.65);
  const count = shape.kind === "dots" ? path.length : 25;
  for (let i = 0; i < count; i++) {
    const share = count > 1 ? i / (count - 1) : wanted;
    const [x, y] = path[Math.round(share * (path.length - 1))];
    for (const [rank, side] of (shape.kind === "contour" ? [[0, 0]] : BESIDE).entries()) {
      yield { x, y, side, cost: 4 * Math.abs(share - wanted) + 0.02 * rank };
    }
  }
}

// Returns the centre of each label. `previous` holds the last choices, so that labels stay put.
function placeLabels(shapes, width, height, font, em, previous) {
  const map = new Occupancy(width, height);
  for (const shape of shapes) {
    if (["area", "shade", "surface"].includes(shape.kind)) continue;
    shape.walked = shape.kind === "dots" ? shape.points : shape.points.map(walk);
    const [reach, weight] = shape.kind === "dots" ? [0.3 * em, 3] : [0, 1];
    for (const [x, y] of shape.walked.flat()) map.take([x - reach, y - reach, x + reach, y + reach], weight);
  }
  const freedom = { dots: 0, area: 1, line: 2, surface: 3, contour: 3 };
  const labelled = shapes.filter((shape) => shape.label && shape.points.length);
  return labelled.sort((a, b) => freedom[a.kind] - freedom[b.kind]).flatMap((shape) => {
    const [halfWidth, halfHeight] = [textWidth(shape.label, font) / 2 + 2, 0.55 * em];
    const gap = shape.kind === "dots" ? 0.6 * em : 0.35 * em;
    let best = null;
    let index = 0;
    for (const { x, y, side, cost } of candidates(shape, 2 * halfWidth)) {
      const wishX = x + side[0] * (halfWidth + gap * (side[1] ? 0.5 : 1));
      const wishY = y + side[1] * (halfHeight + gap);
      const cx = Math.max(halfWidth + 2, Math.min(width - halfWidth - 2, wishX));
      const cy = Math.max(halfHeight + 2, Math.min(height - halfHeight - 2, wishY));
      const box = [cx - halfWidth, cy - halfHeight, cx + halfWidth, cy + halfHeight];
      const pushed = Math.hypot(cx - wishX, cy - wishY) / em;
      const covered = map.cost(box);
      const total = cost + pushed + covered - (previous.get(shape.index) === index ? 1 : 0);
      if (!best || total < best.total) best = { total, covered, index, box, shape, x: cx, y: cy };
      index++;
    }
    // Crowded contours are better left unnumbered than numbered on top of each other.
    if (shape.kind === "contour" && best.covered > 60) return [];
    previous.set(shape.index, best.index);
    map.take(best.box, 20);
    return [best];
  });
}
