// A panel with three axes, which the reader turns by dragging or with the arrow keys.

class SpaceChart extends Chart {
  constructor(title, { turn, tilt }) {
    super(title);
    this.start = { turn, tilt };
    this.view = { turn, tilt };
    setAttributes(this.node, { tabindex: 0, class: "wb-space" });
    let last = null;
    this.node.addEventListener("pointerdown", (event) => {
      last = event;
      this.node.setPointerCapture(event.pointerId);
    });
    this.node.addEventListener("lostpointercapture", () => (last = null));
    this.node.addEventListener("pointermove", (event) => {
      if (!last) return;
      this.rotate((last.clientX - event.clientX) / 2, (event.clientY - last.clientY) / 2);
      last = event;
    });
    this.node.addEventListener("keydown", (event) => {
      const step = { ArrowLeft: [5, 0], ArrowRight: [-5, 0], ArrowUp: [0, -5], ArrowDown: [0, 5] }[event.key];
      if (!step) return;
      event.preventDefault();
      this.rotate(...step);
    });
  }

  rotate(turn, tilt) {
    this.view = { turn: this.view.turn + turn, tilt: Math.max(0, Math.min(90, this.view.tilt + tilt)) };
    this.setAxes(...this.layout);
    this.draw(this.shapes);
  }

  twin() {
    return new SpaceChart(this.title, this.view);
  }

  describeAxes() {
    return `A box with the axes ${[this.panel.x, this.panel.y, this.panel.z].map(axisName).join(", ")}. Drag or use the arrow keys to turn it`;
  }

  resetView() {
    this.view = { ...this.start };
  }

  static naturalHeight(panel, width, { em }) {
    return Math.min(width, 32 * em);
  }

  // From shares of the three axes to pixels, with the distance from the reader last.
  project([x, y, z]) {
    const [turn, tilt] = [this.view.turn, this.view.tilt].map((angle) => (angle * Math.PI) / 180);
    const across = (x - 0.5) * Math.cos(turn) + (y - 0.5) * Math.sin(turn);
    const away = (y - 0.5) * Math.cos(turn) - (x - 0.5) * Math.sin(turn);
    const up = (z - 0.5) * Math.cos(tilt) + away * Math.sin(tilt);
    return [this.width / 2 + this.scale * across, this.height / 2 - this.type.em - this.scale * up, away];
  }

  setAxes(panel, width, height, type) {
    // The box must fit however it is turned.
    const scale = Math.max(20, Math.min((width - 7 * type.em) / 1.42, (height - 4.5 * type.em) / 1.6));
    Object.assign(this, { layout: [panel, width, height, type], panel, width, height, type, scale });
    setAttributes(this.node, { width, height });
    const hint = svgText("Drag to turn", { x: width - 0.3 * type.em, y: 0.8 * type.em, class: "wb-hint wb-end wb-grey" });
    const title = panel.title ? [svgText(panel.title, { x: width / 2, y: 0.8 * type.em, class: "wb-heading" })] : [];
    this.axes.replaceChildren(...this.box([panel.x, panel.y, panel.z]), hint, ...title);
  }

  *box(axes) {
    const far = [0, 1].map((axis) => Number(this.project([1 - axis, axis, 0])[2] > this.project([0, 0, 0])[2]));
    const walls = [...far, 0];
    const line = (from, to, style) =>
      svgElement("path", { d: pathData({ points: [[this.project(from), this.project(to)]] }), class: style });
    const [left] = [[far[0], 1 - far[1], 0], [1 - far[0], far[1], 0]].sort((a, b) => this.project(a)[0] - this.project(b)[0]);
    const edges = [[0, 1 - far[1], 0], [1 - far[0], 0, 0], left];
    for (const [axis, { ticks }] of axes.entries()) {
      const others = [0, 1, 2].filter((other) => other !== axis);
      for (const share of [0, 1, ...ticks.filter(([, text]) => text).map(([at]) => at)]) {
        const corner = walls.with(axis, share);
        for (const other of others) yield line(corner, corner.with(other, 1 - corner[other]), "wb-grid");
      }
    }
    for (const [axis, { ticks, label }] of axes.entries()) {
      const [from, to] = [0, 1].map((share) => edges[axis].with(axis, share));
      yield line(from, to, "wb-frame");
      yield* this.scaleOf(this.project(from), this.project(to), ticks, label);
    }
  }

  // Numbers and a title along an edge, on the side away from the box.
  *scaleOf([x0, y0], [x1, y1], ticks, label) {
    const { em, font } = this.type;
    const length = Math.hypot(x1 - x0, y1 - y0);
    if (length < 4 * em) return; // seen end on
    const [cx, cy] = this.project([0.5, 0.5, 0.5]);
    const side = Math.sign((x0 - cx) * (y1 - y0) - (y0 - cy) * (x1 - x0)) || 1;
    const [nx, ny] = [(side * (y1 - y0)) / length, (side * (x0 - x1)) / length];
    const at = (share, out) => ({ x: x0 + share * (x1 - x0) + nx * out, y: y0 + share * (y1 - y0) + ny * out });
    const named = ticks.filter(([share, text]) => text && share > 0.02 && share < 0.98);
    const widest = Math.max(em, ...named.map(([, text]) => textWidth(text, font)));
    const reach = (Math.abs(nx) * widest + Math.abs(ny) * em) / 2;
    const stride = Math.ceil(((named.length + 1) * (Math.abs(ny) * widest + Math.abs(nx) * em + 0.2 * em)) / length);
    for (const [share, text] of named.filter((_, index) => index % stride === 0)) yield svgText(text, at(share, reach + 0.3 * em));
    const { x, y } = at(0.5, 2 * reach + 1.1 * em);
    const angle = Math.abs(x1 - x0) < 1 ? -90 : (Math.atan((y1 - y0) / (x1 - x0)) * 180) / Math.PI;
    yield svgText(label, { transform: `translate(${x} ${y}) rotate(${angle})` });
  }

  toPixels(steps) {
    const point = [0, 0, 0];
    const points = [];
    for (let i = 0; i < steps.length; i += 3) {
      points.push(this.project(point.map((_, axis) => (point[axis] += steps[i + axis]) / GRID)).slice(0, 2));
    }
    return points;
  }

  draw(shapes) {
    this.shapes = shapes;
    super.draw(shapes);
  }
}
