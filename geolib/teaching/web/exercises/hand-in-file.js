// The hand-in: one HTML file, to read and to mark. docs/answers.md has the format.
// It is made from the record alone, which holds no solution, hint or right answer.
/* global chapterScore, element, hasAnswer, hasWork, withSubscripts */
/* exported handInData, handInPage */

const HAND_IN_FORMAT = 1;
const HAND_IN_STYLE = `
body { max-width: 46em; margin: 2em auto; padding: 0 1em; background: #fff; color: #111; font: 11pt/1.45 system-ui, sans-serif; overflow-wrap: anywhere; }
h1 { margin-bottom: 0.2em; font-size: 1.5em; }
h2 { margin: 1.4em 0 0.3em; padding-top: 0.6em; border-top: 1px solid #999; font-size: 1.1em; break-after: avoid; }
h3 { margin: 0.8em 0 0.2em; font-size: 1em; break-after: avoid; }
p, ul { margin: 0.4em 0; }
sub { line-height: 0; }
table { width: 100%; border-collapse: collapse; table-layout: fixed; break-inside: avoid; }
th, td { padding: 0.2em 0.6em; border: 1px solid #bbb; text-align: left; }
th { color: #555; font-size: 0.85em; font-weight: 400; }
th:first-child { width: 50%; }
pre { margin: 0.4em 0 0; padding: 0.4em 0.6em; border: 1px solid #bbb; font-size: 0.9em; white-space: pre-wrap; }
pre.output { margin: 0; border-top: 0; background: #f2f2f2; }
.note { font-style: italic; }`;
const QUESTION_TAGS = /^(p|ul|li|sub|sup|math|m(row|i|n|o|text|space|frac|sqrt|root|style|padded|sub|sup|subsup|over|under|underover|table|tr|td))$/;
const QUESTION_ATTRIBUTES = /^(accent|displaystyle|fence|form|linethickness|mathvariant|stretchy|width)$/;

// `found` is the working that the kernel read from a notebook. The book has it in the record.
function handInData(store, student, found, notes) {
  const position = ({ key, current }) => (found?.order?.includes(key) ? found.order.indexOf(key) : 1e6 + !current);
  const isGone = ({ key }) => found?.order && !found.order.includes(key);
  const tasks = store.record.tasks.filter((task) => hasWork(task) || (task.current && !isGone(task)));
  const notebook = found?.notebook ?? store.page;
  const describe = (task) => ({
    name: task.name,
    title: task.title,
    heading: task.heading,
    kind: task.kind,
    current: task.current && !isGone(task),
    attempts: handedAttempts(task),
    working: found?.working?.[task.key] ?? (task.working ? [{ kind: "text", source: task.working, output: "" }] : []),
  });
  return {
    format: HAND_IN_FORMAT,
    student,
    made: new Date().toISOString(),
    source: found ? "notebook" : "book",
    notebook: notebook.split("/").at(-1),
    chapter: store.chapter ?? notebook,
    notes,
    tasks: tasks.sort((a, b) => position(a) - position(b)).map(describe),
  };
}

// First the numbers that are on the page, since the working may be all there is for them.
function handedAttempts({ attempts, variant, question }) {
  const blank = { variant: 0, changes: {}, question, answers: question.parts.map(() => ""), verdicts: question.parts.map(() => null) };
  const shown = attempts.find((each) => each.variant === variant) ?? blank;
  return [shown, ...attempts.filter((each) => each !== shown && hasAnswer(each))];
}

// A record lies where other programs can write, so only the markup of a question is let through.
function questionNodes(html) {
  const { content } = Object.assign(element("template"), { innerHTML: html });
  for (const node of content.querySelectorAll("*")) {
    if (!QUESTION_TAGS.test(node.localName)) node.remove();
    for (const name of node.getAttributeNames()) if (!QUESTION_ATTRIBUTES.test(name)) node.removeAttribute(name);
  }
  return content;
}

function attemptNodes({ variant, question, answers, verdicts }, index) {
  const posed = questionNodes(question.html);
  const row = (tag, ...cells) => element("tr", {}, ...cells.map((cell) => element(tag, {}, ...cell)));
  const rows = question.parts.map(({ label, unit }, part) => {
    const choice = posed.querySelectorAll("li")[question.choices?.indexOf(answers[part])];
    const answer = choice ? choice.cloneNode(true).childNodes : [answers[part]];
    const verdict = { true: "✓ Right", false: "✗ Not right" }[verdicts[part]] ?? (answers[part] ? "Not checked" : "No answer");
    return row("td", [label && `${label} `, ...answer], [unit], [verdict]);
  });
  const heading = variant || index ? [element("h3", {}, variant ? `With new numbers (set ${variant})` : "With the first numbers")] : [];
  return [...heading, posed, element("table", {}, row("th", ["Answer"], ["Unit asked for"], ["Verdict"]), ...rows)];
}

function handedTask({ heading, current, attempts, working }) {
  const note = current ? [] : [element("p", { class: "note" }, "This question has since been changed or removed. It is not counted.")];
  const cell = ({ source, output }) => [element("pre", {}, source), ...(output ? [element("pre", { class: "output" }, output)] : [])];
  const cells = working.length ? [element("h3", {}, "Working"), ...working.flatMap(cell)] : [];
  return element("section", {}, element("h2", {}, ...withSubscripts(heading)), ...note, ...attempts.flatMap(attemptNodes), ...cells);
}

function handInPage(data) {
  const { right, total } = chapterScore(data);
  const made = new Date(data.made).toLocaleString("en-GB", { dateStyle: "long", timeStyle: "short" });
  const head = element(
    "head",
    {},
    element("meta", { charset: "utf-8" }),
    element("meta", { "http-equiv": "Content-Security-Policy", content: "default-src 'none'; style-src 'unsafe-inline'" }),
    element("meta", { name: "viewport", content: "width=device-width" }),
    element("title", {}, `${data.student}: ${data.chapter}`),
    element("style", {}, HAND_IN_STYLE),
    element("script", { type: "application/json", id: "hand-in" }, JSON.stringify(data, null, 1).replaceAll("<", "\\u003c")),
  );
  const body = element(
    "body",
    {},
    element("h1", {}, `Hand-in: ${data.chapter}`),
    element("p", {}, element("b", {}, data.student), ` · ${made} · ${right} of ${total} right`),
    ...data.notes.map((note) => element("p", { class: "note" }, note)),
    ...data.tasks.map(handedTask),
  );
  return `<!doctype html>\n${element("html", { lang: "en" }, head, body).outerHTML}\n`;
}
