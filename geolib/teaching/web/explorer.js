// An explorer on the page. `ask(values, movedControl)` must lead to a call of `show(frame)`; where
// the frame comes from, a kernel or a table, is the business of live.js and player.js.

const NARROWEST_PANEL = 19; // in letter heights

class ExplorerView {
  constructor(spec, ask, { snap = false } = {}) {
    Object.assign(this, { spec, ask, snap, frame: spec.first, values: {}, remark: "" });
    this.charts = spec.panels.map((panel) => (panel.z ? new SpaceChart(panel) : new Chart()));
    this.controls = spec.controls.map((control) =>
      (control.options ? choiceControl : sliderControl)(control, (value) => this.change(control, value), (text) => this.say(text)),
    );
    this.error = element("div", { class: "wb-error", role: "alert", hidden: "" });
    this.panels = element("div", { class: "wb-panels" }, ...this.charts.map((chart) => chart.node));
    this.readouts = element("div", { class: "wb-readouts", "aria-live": "polite" });
    this.note = element("div", { class: "wb-note", role: "status" });
    this.fullScreen = button("Full screen", () => this.toggleFullScreen());
    const reset = spec.controls.length ? [button("Reset", () => this.reset())] : [];
    this.node = frameElement("explorer", spec.title);
    this.node.append(
      element("div", { class: "wb-head" }, element("strong", {}, ...withSubscripts(spec.title)), ...reset, this.fullScreen),
      element("div", { class: "wb-picture" }, this.panels, this.error),
      this.readouts,
      ...(reset.length ? [element("div", { class: "wb-controls" }, ...this.controls.map(({ node }) => node))] : []),
      ...(reset.length || spec.first.warning ? [this.note] : []),
    );
    this.node.addEventListener("fullscreenchange", () => this.setLarge(document.fullscreenElement === this.node));
    this.node.addEventListener("keydown", ({ key }) => key === "Escape" && this.large && this.toggleFullScreen());
    this.setValues(this.startValues());
    this.show(spec.first);
    // Drawing changes the panels' height, which an observer may not do in its own callback.
    this.observer = new ResizeObserver(() => requestAnimationFrame(() => this.draw()));
    this.observer.observe(this.panels);
  }

  startValues() {
    return Object.fromEntries(this.spec.controls.map(({ name, start }) => [name, start]));
  }

  setValues(values) {
    this.values = { ...values };
    this.spec.controls.forEach(({ name }, index) => this.controls[index].set(values[name]));
  }

  change(control, wanted) {
    const value = this.snap ? control.positions[nearestIndex(control, wanted)] : wanted;
    this.remark = value === wanted ? "" : `Nearest stored value: ${showNumber(value)}. The notebook takes any value.`;
    this.setValues({ ...this.values, [control.name]: value });
    this.ask(this.values, control);
  }

  reset() {
    this.remark = "";
    for (const chart of this.charts) chart.resetView?.();
    this.setValues(this.startValues());
    this.ask(this.values);
  }

  say(text) {
    this.note.replaceChildren(...withSubscripts(text));
    this.note.title = text;
  }

  show(frame) {
    this.error.hidden = !frame.error;
    this.error.textContent = frame.error ?? "";
    this.node.classList.toggle("wb-failed", Boolean(frame.error));
    this.say(frame.warning ?? (this.remark || (frame.panels ? "The axes have been widened to fit." : "")));
    if (!frame.error) this.frame = frame;
    // After an error the old numbers would belong to other values.
    const readouts = frame.readouts ?? this.frame.readouts.map(([label]) => [label, "–"]);
    this.readouts.replaceChildren(
      ...readouts.map(([label, text]) =>
        element("div", {}, element("span", {}, ...withSubscripts(label)), element("b", { title: text }, ...withSubscripts(withMinus(text)))),
      ),
    );
    this.draw();
  }

  draw() {
    const available = this.panels.clientWidth;
    if (!available) return;
    const { fontSize, fontFamily } = getComputedStyle(this.panels);
    const type = { em: parseFloat(fontSize), font: `${fontSize} ${fontFamily}` };
    const count = this.charts.length;
    const fitting = Math.max(1, Math.floor(available / ((this.large ? 14 : NARROWEST_PANEL) * type.em)));
    const rows = Math.ceil(count / fitting);
    const width = Math.floor(available / Math.ceil(count / rows));
    // The height follows the starting axes, so that no frame moves the page.
    const natural = Math.max(...this.spec.panels.map((panel, index) => this.charts[index].constructor.naturalHeight(panel, width, type)));
    const height = Math.floor(this.large ? this.panels.clientHeight / rows : natural);
    const shapes = this.frame.shapes.map((shape, index) => shape ?? this.spec.first.shapes[index]);
    this.charts.forEach((chart, index) => {
      chart.setAxes((this.frame.panels ?? this.spec.panels)[index], width, height, type);
      chart.draw(shapes.filter((shape) => shape.panel === index));
    });
  }

  async toggleFullScreen() {
    if (document.fullscreenElement === this.node) return document.exitFullscreen();
    this.setLarge(!this.large);
    // Where the browser refuses, as on an iPhone, the style alone fills the window.
    if (this.large) await this.node.requestFullscreen?.().catch(() => {});
  }

  setLarge(large) {
    this.large = large;
    this.node.classList.toggle("wb-large", large);
    this.fullScreen.textContent = large ? "Close" : "Full screen";
    this.draw();
  }
}
