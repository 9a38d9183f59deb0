// Sliders with a box to type in, and choices. Each gives its element and a way to set it.

function nearestIndex({ positions, log }, value) {
  const scale = (number) => (log ? Math.log(Math.max(number, Number.MIN_VALUE)) : number);
  const distances = positions.map((position) => Math.abs(scale(position) - scale(value)));
  return distances.indexOf(Math.min(...distances));
}

function settingText(spec, value) {
  return spec.options ? spec.options[value] : showNumber(value);
}

function sliderControl(spec, onChange, onProblem) {
  const range = element("input", { type: "range", min: 0, max: spec.positions.length - 1, "aria-label": spec.label });
  const box = element("input", { type: "text", autocomplete: "off", spellcheck: "false", "aria-label": `${spec.label}, typed` });
  let current = spec.start;
  const set = (value) => {
    current = value;
    range.value = nearestIndex(spec, value);
    range.setAttribute("aria-valuetext", `${showNumber(value)} ${spec.unit}`);
    box.value = showNumber(value);
    box.removeAttribute("aria-invalid");
  };
  range.addEventListener("input", () => onChange(spec.positions[range.value]));
  box.addEventListener("change", () => {
    const { value, problem } = readNumber(box.value, spec.unit);
    if (!problem) return onChange(value);
    box.setAttribute("aria-invalid", "true");
    onProblem(`${problem} The picture is for ${showNumber(current)} ${spec.unit}`.trim() + ".");
  });
  const label = element("span", { class: "wb-name" }, ...withSubscripts(spec.label));
  const unit = element("span", { class: "wb-unit" }, spec.unit);
  return { node: element("div", { class: "wb-control" }, label, range, box, unit), set };
}

function choiceControl(spec, onChange) {
  const group = `wb-${Math.random().toString(36).slice(2)}`;
  const radios = spec.options.map(() => element("input", { type: "radio", name: group }));
  radios.forEach((radio, index) => radio.addEventListener("change", () => onChange(index)));
  const labels = spec.options.map((option, index) =>
    element("label", {}, radios[index], element("span", {}, ...withSubscripts(option))),
  );
  const options = element("div", { class: "wb-options", role: "radiogroup", "aria-label": spec.label }, ...labels);
  const label = element("span", { class: "wb-name" }, ...withSubscripts(spec.label));
  return { node: element("div", { class: "wb-control" }, label, options), set: (index) => (radios[index].checked = true) };
}
