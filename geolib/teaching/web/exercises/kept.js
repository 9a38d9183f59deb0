// An exercise joined to its stored answers, with the chapter's score and hand-in below it.
/* global browserStore, button, chapterScore, element, exerciseView, handInForm, hasAnswer, hasWork, kernelStore, progressView */
/* exported keptView */

function earlierWork(record, { name }) {
  const older = record.tasks.filter((task) => task.name === name && !task.current && hasWork(task));
  const answers = older.flatMap(({ attempts }) => attempts.filter(hasAnswer).map((each) => each.answers.filter(Boolean).join("; ")));
  const working = older.filter((task) => task.working).map((task) => `\nYour working was: ${task.working}`);
  const answered = answers.length ? ` You answered: ${answers.join(" | ")}` : "";
  return older.length ? `This question has changed since you worked on it.${answered}${working.join("")}` : "";
}

function storeFooter(store, ask) {
  const score = element("span");
  const problem = element("div", { class: "wb-notice", "aria-live": "polite" });
  let form;
  const open = button("Hand in…", () => {
    if (form) form.hidden = !form.hidden;
    else node.append((form = handInForm(store, ask)));
    open.setAttribute("aria-expanded", !form.hidden);
    form.querySelector("input").focus();
  });
  open.setAttribute("aria-expanded", false);
  const node = element("div", { class: "wb-kept" }, problem, element("div", { class: "wb-score" }, score, open));

  function update() {
    const { right, total } = chapterScore(store.record);
    score.textContent = `${right} of ${total} right in this chapter.${store.problem ? "" : ` Answers are kept ${store.where}.`}`;
    if (problem.textContent !== store.problem) problem.textContent = store.problem;
  }
  return { node, update };
}

function keptView(spec, ask) {
  if (spec.kind === "progress") return progressView(spec, ask);
  if (ask && !spec.kept) return exerciseView(spec, ask);
  const { key } = spec.task;
  const store = ask ? kernelStore(spec, ask) : browserStore(spec.task);
  const stored = () => store.record.tasks.find((task) => task.key === key) ?? { variant: 0, attempts: [] };
  const recall = (variant) => stored().attempts.find((each) => each.variant === variant);
  const footer = storeFooter(store, ask);
  const earlier = element("div", { class: "wb-earlier" });
  const box = element("textarea", { rows: 3, spellcheck: "false" });
  const working = !ask && spec.kind === "exercise" ? [element("label", { class: "wb-working" }, "Your working", box)] : [];
  let node;
  let drawn;
  let isOwnChange = false;

  const storedText = () => JSON.stringify([stored().variant, recall(stored().variant)?.answers, recall(stored().variant)?.verdicts]);

  function report({ variant, changes, answers, verdicts }, { question, part }) {
    isOwnChange = true;
    store.change({ key, variant, changes, question, part, answer: answers[part], verdict: verdicts[part] });
    isOwnChange = false;
    drawn = storedText();
  }

  // The answer is drawn again only if it was changed elsewhere, as in another tab.
  function update() {
    footer.update();
    earlier.textContent = earlierWork(store.record, spec.task);
    if (box.value !== (stored().working ?? "")) box.value = stored().working ?? "";
    if (isOwnChange || drawn === storedText() || (node && !stored().current)) return;
    drawn = storedText();
    const { variant } = stored();
    const fresh = exerciseView(spec, ask, { start: { variant, ...recall(variant) }, report, recall });
    fresh.append(earlier, ...working, footer.node);
    node?.replaceWith(fresh);
    node = fresh;
  }

  box.addEventListener("input", () => store.change({ key, working: box.value }));
  update();
  store.watch(update);
  return node;
}
