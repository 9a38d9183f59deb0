// An exercise, a problem or a question on the page.
/* global askAgain, button, element, markupNodes, partView, questionView, taskFrame */
/* exported exerciseView */

const VARIANT_PATIENCE = 2000; // ms

// `ask` reaches the kernel, if there is one. The view starts from the state `start`, and calls
// `report` with its state after each change: { variant, changes, answers, verdicts }, and with
// { question, part }: the question as posed, and the index of the box that changed, or null.
// `recall` gives the earlier state of a variant, if it has one.
function exerciseView(spec, ask, { start = {}, report = () => {}, recall = () => {} } = {}) {
  if (spec.kind === "question") return questionView(spec, start, report);
  const body = element("div", { class: "wb-body" });
  const notice = element("div", { class: "wb-notice", "aria-live": "polite" });
  const next = button("New numbers", () => change(ask ? furthest + 1 : (shown.number + 1) % spec.variants.length));
  const back = button("First numbers", () => change(0));
  let shown;
  let parts;
  let furthest = 0;
  let latestRequest = 0;

  function changed(part = null) {
    const states = parts.map((each) => each.state());
    const state = {
      variant: shown.number,
      changes: shown.changes,
      answers: states.map(({ answer }) => answer),
      verdicts: states.map(({ verdict }) => verdict),
    };
    report(state, { question: shown.posed, part });
  }

  function show(variant, { answers = [], verdicts = [] } = recall(variant.number) ?? {}) {
    shown = variant;
    furthest = Math.max(furthest, variant.number);
    parts = variant.parts.map((part, index) => partView(spec, part, { answer: answers[index], verdict: verdicts[index] }, () => changed(index)));
    const note = spec.note ? [element("p", { class: "wb-needs" }, spec.note)] : [];
    body.replaceChildren(...note, ...markupNodes(variant.statement), ...parts.map(({ node }) => node));
    back.hidden = variant.number === 0;
    // The tolerance may have changed since the answer was judged.
    parts.forEach((part, index) => part.state().verdict !== (verdicts[index] ?? null) && changed(index));
  }

  async function fetchVariant(number) {
    if (spec.variants[number]) return spec.variants[number];
    if (!ask) return { error: "The numbers that you had are only in the notebook. These are the first ones." };
    const waiting = "Waiting for Python. If the kernel has been restarted, run the cells again.";
    const timer = setTimeout(() => notice.replaceChildren(waiting), VARIANT_PATIENCE);
    try {
      return await askAgain(ask, { variant: number });
    } catch {
      return { error: "New numbers need Python. Run the cells again." };
    } finally {
      clearTimeout(timer);
    }
  }

  async function change(number, state) {
    const request = ++latestRequest;
    const variant = await fetchVariant(number);
    if (request !== latestRequest) return;
    notice.replaceChildren(variant.error ?? "");
    if (variant.error) {
      furthest = Math.max(furthest, number); // The next try passes over numbers that fail.
      return;
    }
    show(variant, state);
    if (!state) changed();
  }

  const node = taskFrame(spec);
  if (spec.varies) node.firstChild.append(element("div", { class: "wb-tools" }, back, next));
  node.append(notice, body);
  const stored = spec.variants[start.variant ?? 0];
  show(stored ?? spec.variants[0], stored && start);
  if (!stored) change(start.variant, start);
  return node;
}
