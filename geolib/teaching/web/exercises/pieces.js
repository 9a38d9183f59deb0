// What exercises and questions are both made of.
/* global element, frameElement, withSubscripts */
/* exported markupNodes, foldedBlock, taskFrame, verdictLine */

// Only for HTML from exercises/_markup.py, which has escaped the author's text. Never for typed text.
function markupNodes(html) {
  return [...Object.assign(element("template"), { innerHTML: html }).content.childNodes];
}

function foldedBlock(summary, ...content) {
  return element("details", {}, element("summary", {}, summary), ...content);
}

function taskFrame(spec) {
  const node = frameElement(spec.kind, spec.heading);
  node.classList.add("wb-task");
  node.append(element("div", { class: "wb-head" }, element("strong", {}, ...withSubscripts(spec.heading))));
  return node;
}

function verdictLine() {
  const node = element("div", { class: "wb-verdict", role: "status" });
  function show(correct, ...content) {
    node.dataset.correct = correct;
    node.replaceChildren(...content);
  }
  return { node, show };
}
