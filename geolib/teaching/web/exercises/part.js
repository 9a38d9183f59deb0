// One box for an answer, with its hints and its solution. Checking needs no kernel.
/* global button, element, foldedBlock, markupNodes, readAnswer, verdictLine, withSubscripts */
/* exported partView */

function solutionBlock(part) {
  const result = element("p", {}, ...withSubscripts(`The answer is ${part.result}.`));
  const code = part.code ? [element("pre", { tabindex: 0 }, part.code)] : [];
  const foldedCode = code.map((listing) => foldedBlock("The same in Python", listing));
  const steps = part.work ? [...markupNodes(part.work), result, ...foldedCode] : [...code, result];
  return foldedBlock("Solution", ...markupNodes(part.explanation), ...steps);
}

// `start` and `state()` are { answer, verdict }. The verdict is null until a number has been judged.
function partView(spec, part, start, changed) {
  const name = `Your answer ${part.label}`.trim();
  const box = element("input", { type: "text", autocomplete: "off", spellcheck: "false", "aria-label": name });
  const line = verdictLine();
  let verdict = null;

  function judge() {
    const { value, problem } = readAnswer(box.value, part.unit, spec.reading);
    const band = problem ? null : part.bands.find(({ low, high }) => low <= value && value <= high);
    verdict = problem ? null : Boolean(band?.correct);
    line.show(verdict, ...(band ? markupNodes(band.message) : [problem ?? spec.otherwise]));
  }
  function check() {
    judge();
    changed();
  }
  box.addEventListener("keydown", ({ key }) => key === "Enter" && check());
  box.addEventListener("input", () => {
    verdict = null;
    line.show(null);
    changed();
  });
  box.value = start.answer ?? "";
  if (typeof start.verdict === "boolean") judge();

  const hintName = (index) => (part.hints.length > 1 ? `Hint ${index + 1}` : "Hint");
  const node = element(
    "div",
    { class: "wb-part" },
    ...markupNodes(part.question),
    element("div", { class: "wb-answer" }, box, element("span", {}, part.unit.text), button("Check", check)),
    line.node,
    ...part.hints.map((hint, index) => foldedBlock(hintName(index), ...markupNodes(hint))),
    solutionBlock(part),
  );
  return { node, state: () => ({ answer: box.value, verdict }) };
}
