// An explorer on the page. `ask(values, movedControl)` must lead to a call of `show(frame)`; where
// the frame comes from, a kernel or a table, is the business of live.js and stored.js.
// It sends "change" when the reader moves a control, and "close" when it stops filling the window.

const NARROWEST_PANEL = 19; // in letter heights

class ExplorerView extends EventTarget {
  constructor(spec, ask, { snap = false, stage } = {}) {
    super();
    Object.assign(this, { spec, ask, snap, values: {}, remark: "", large: false });
    this.charts = spec.panels.map((panel) => (panel.z ? new SpaceChart(spec.title, panel) : new Chart(spec.title)));
    this.controls = spec.controls.map((control) =>
      (control.options ? choiceControl : sliderControl)(control, (value) => this.change(control, value), (text) => this.say(text)),
    );
    this.error = element("div", { class: "wb-error", role: "alert", hidden: "" });
    this.panels = element("div", { class: "wb-panels" }, ...this.charts.map((chart) => chart.node));
    this.readouts = element("div", { class: "wb-readouts", "aria-live": "polite" });
    this.note = element("div", { class: "wb-note", role: "status" });
    this.fullScreen = button("Full screen", () => this.enlarge());
    this.closer = button("Close", () => this.close());
    const reset = spec.controls.length ? [button("Reset", () => this.reset())] : [];
    this.tools = element("div", { class: "wb-tools" }, ...reset, saveMenu((format) => this.save(format)), this.fullScreen, this.closer);
    this.node = frameElement("explorer", spec.title);
    this.node.append(
      element("div", { class: "wb-head" }, element("strong", {}, ...withSubscripts(spec.title)), this.tools),
      element("div", { class: "wb-picture" }, this.panels, this.error),
      this.readouts,
      ...(reset.length ? [element("div", { class: "wb-controls" }, ...this.controls.map(({ node }) => node))] : []),
      ...(reset.length || spec.first.warning ? [this.note] : []),
    );
    this.stage = stage ?? this.node; // what is given the full screen
    this.followScreen = () => (document.fullscreenElement === this.stage ? this.setLarge(true) : this.close());
    this.stage.addEventListener("fullscreenchange", this.followScreen);
    this.node.tabIndex = -1; // so that Escape is heard after a click on the picture
    this.node.addEventListener("keydown", ({ key }) => key === "Escape" && this.close());
    this.setLarge(false);
    this.setValues(this.startValues());
    this.show(spec.first);
    // Drawing changes the panels' height, which an observer may not do in its own callback.
    this.observer = new ResizeObserver(() => requestAnimationFrame(() => this.draw()));
    this.observer.observe(this.panels);
  }

  dispose() {
    this.observer.disconnect();
    this.stage.removeEventListener("fullscreenchange", this.followScreen);
    this.node.remove();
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
    this.dispatchEvent(new Event("change"));
  }

  jumpTo(values, remark = "") {
    this.remark = remark;
    this.setValues(values);
    this.ask(this.values);
  }

  reset() {
    for (const chart of this.charts) chart.resetView?.();
    this.jumpTo(this.startValues());
    this.dispatchEvent(new Event("change"));
  }

  say(text, tone = "") {
    this.note.dataset.tone = tone;
    this.note.replaceChildren(...withSubscripts(text));
    this.note.title = text;
  }

  show(frame) {
    this.error.hidden = !frame.error;
    this.error.textContent = frame.error ?? "";
    this.node.classList.toggle("wb-failed", Boolean(frame.error));
    const remarks = [this.remark, frame.warning].filter(Boolean).join(" ");
    this.say(remarks || (frame.panels ? "The axes have been widened to fit." : ""), this.remark ? "whole" : "");
    if (!frame.error) Object.assign(this, { frame, frameValues: this.values });
    // After an error the old numbers would belong to other values.
    const readouts = frame.readouts ?? this.frame.readouts.map(([label]) => [label, "–"]);
    this.readouts.replaceChildren(
      ...readouts.map(([label, text]) =>
        element("div", {}, element("span", {}, ...withSubscripts(label)), element("b", { title: text }, ...withSubscripts(text))),
      ),
    );
    this.draw();
  }

  picture() {
    const shapes = this.frame.shapes.map((shape, index) => shape ?? this.spec.first.shapes[index]);
    return { panels: this.frame.panels ?? this.spec.panels, shapes };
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
    const { panels, shapes } = this.picture();
    this.charts.forEach((chart, index) => {
      chart.setAxes(panels[index], width, height, type);
      chart.draw(shapes.filter((shape) => shape.panel === index));
    });
  }

  save(format) {
    if (!this.error.hidden) return this.say("There is no picture to save for these values.");
    const { title, controls, id } = this.spec;
    const settings = controls.map((each) => `${each.label}: ${settingText(each, this.frameValues[each.name]).replace(/^-/, "−")} ${each.unit ?? ""}`.trim());
    const readouts = this.frame.readouts.map(([label, text]) => `${label}: ${text}`);
    const captions = [settings, readouts, this.frame.warning ? [this.frame.warning] : []];
    const name = id.replace(/^[a-z]+-/, "");
    saveFigure({ title, charts: this.charts, ...this.picture(), captions }, name, format).catch((error) =>
      this.say(`The figure could not be saved: ${error.message}`),
    );
  }

  enlarge() {
    this.setLarge(true);
    // Where the browser refuses, as on an iPhone or without a click, the style alone fills the window.
    this.stage.requestFullscreen?.().catch(() => {});
  }

  close() {
    if (!this.large) return;
    if (document.fullscreenElement === this.stage) document.exitFullscreen();
    this.setLarge(false);
    this.dispatchEvent(new Event("close"));
  }

  setLarge(large) {
    const hadFocus = [this.fullScreen, this.closer].includes(document.activeElement);
    this.large = large;
    this.node.classList.toggle("wb-large", large);
    this.closer.hidden = !large;
    this.fullScreen.hidden = large && (!document.fullscreenEnabled || document.fullscreenElement === this.stage);
    if (hadFocus) (large ? this.closer : this.fullScreen).focus();
    this.draw();
  }
}
