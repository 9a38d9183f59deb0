// A question with choices. Its state has the form of an exercise's, with the choice's text as answer.
/* global button, element, foldedBlock, markupNodes, taskFrame, verdictLine */
/* exported questionView */

function questionView(spec, start, report) {
  const line = verdictLine();
  let chosen = spec.choices.find(({ text }) => text === start.answers?.[0]);
  const tell = (verdict) =>
    report({ variant: 0, changes: {}, answers: [chosen.text], verdicts: [verdict] }, { question: spec.task.question, part: 0 });
  const judge = () =>
    line.show(chosen.correct, element("b", {}, chosen.correct ? "Correct. " : "Not yet. "), ...markupNodes(chosen.reason));

  function check() {
    if (!chosen) return line.show(null, "Choose an answer first.");
    judge();
    return tell(chosen.correct);
  }

  function option(choice) {
    const radio = element("input", { type: "radio", name: "choice" });
    radio.checked = choice === chosen;
    radio.addEventListener("change", () => {
      chosen = choice;
      line.show(null);
      tell(null);
    });
    return element("label", {}, radio, element("span", {}, ...markupNodes(choice.label)));
  }

  // A form of its own keeps these buttons apart from those of other questions.
  const choices = element("form", { class: "wb-choices", "aria-label": "Choices" }, ...spec.choices.map(option));
  choices.addEventListener("submit", (event) => {
    event.preventDefault();
    check();
  });
  if (chosen && typeof start.verdicts?.[0] === "boolean") judge();

  const explained = ({ label, correct, reason }) =>
    element("p", {}, element("b", {}, correct ? "Right: " : "Wrong: ", ...markupNodes(label)), element("br"), ...markupNodes(reason));
  const rightFirst = [...spec.choices].sort((a, b) => b.correct - a.correct);
  const node = taskFrame(spec);
  node.append(
    element(
      "div",
      { class: "wb-part" },
      ...markupNodes(spec.question),
      choices,
      element("div", { class: "wb-answer" }, button("Check", check)),
      line.node,
      foldedBlock("Solution", ...rightFirst.map(explained)),
    ),
  );
  return node;
}
