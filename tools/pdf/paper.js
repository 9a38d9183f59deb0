// Turns what a reader would move, unfold or click into what can stand on paper.

const all = (selector, root = document) => [...root.querySelectorAll(selector)];

function make(tag, className, ...children) {
  const node = Object.assign(document.createElement(tag), { className });
  node.append(...children);
  return node;
}

const copyOf = (node) => [...node.cloneNode(true).childNodes];

// Pages repeat each other's ids, so whatever is linked to gets one that is unique in the book.
const targets = new Map();
function linkTo(target, className, ...children) {
  if (!targets.has(target)) targets.set(target, `to-${targets.size}`);
  return Object.assign(make("a", className, ...children), { href: `#${targets.get(target)}` });
}

function pageOf(target) {
  return linkTo(target, "page-number", "000");
}

// Cells are dissolved, so that each block of a section is a child of it and can be moved.
function flattenCells(article) {
  for (const wrapper of all(".cell, .cell_output, .wb-player, .output:has(.wb-player, .wb-sketch, .wb-table)", article)) {
    if (wrapper.id && wrapper.firstElementChild) wrapper.firstElementChild.id ||= wrapper.id;
    wrapper.replaceWith(...wrapper.childNodes);
  }
}

function sentence(opening, items) {
  if (!items.length) return [];
  const parts = items.flatMap((item, index) => [...item, index < items.length - 1 ? "; " : "."]);
  return [make("p", "", make("em", "", opening), " ", ...parts)];
}

function setting(control) {
  const chosen = control.querySelector("input:checked + span");
  const unit = control.querySelector(".wb-unit")?.textContent;
  const value = chosen ? copyOf(chosen) : [...typeset(control.querySelector("input[type=text]").value), unit && unit !== "°" ? `\u00a0${unit}` : unit];
  return [...copyOf(control.querySelector(".wb-name")), ": ", make("b", "", ...value)];
}

function typeset(number) {
  const [mantissa, power] = number.replaceAll("-", "−").split("e");
  return power ? [`${mantissa}·10`, make("sup", "", power)] : [mantissa];
}

function still(explorer, label) {
  // A copy, since the original draws itself again whenever its width changes.
  const panels = explorer.querySelector(".wb-panels").cloneNode(true);
  for (const text of all(".wb-space text", panels)) if (text.textContent === "Drag to turn") text.remove();
  const readouts = all(".wb-readouts > div", explorer).map(({ children: [name, value] }) => [...copyOf(name), ": ", make("b", "", ...copyOf(value))]);
  const warning = explorer.querySelector(".wb-note")?.textContent;
  const caption = make(
    "figcaption",
    "",
    make("p", "figure-title", make("b", "", label), " ", ...copyOf(explorer.querySelector(".wb-head strong"))),
    ...sentence("Drawn for", all(".wb-control", explorer).map(setting)),
    ...sentence("Read-outs", readouts),
    ...(warning ? [make("p", "", warning)] : []),
  );
  return Object.assign(make("figure", "still", make("div", "wb picture", panels), caption), { id: explorer.id });
}

function makeFigures(article) {
  const chapter = article.dataset.name.split("_")[0].replace(/^0(?=\d)/, "").replace(/^e(?=\d)/, "E");
  all(".wb-explorer", article).forEach((explorer, index) => explorer.replaceWith(still(explorer, `Figure ${chapter}.${index + 1}`)));
  for (const sketch of all(".wb-sketch", article)) sketch.replaceWith(make("figure", "sketch", make("div", "picture", sketch.cloneNode())));
}

function runIn(label, blocks) {
  const [first] = blocks;
  if (first?.matches("p")) first.prepend(make("em", "run-in", label), " ");
  return first?.matches("p") ? blocks : [make("p", "lead", make("em", "run-in", label)), ...blocks];
}

// Each of these leaves the question in its place, and returns its solution.
function splitExercise(exercise) {
  const title = exercise.querySelector(".wb-head strong");
  const parts = all(".wb-part", exercise);
  for (const code of all("details details", exercise)) code.remove();
  const folds = parts.flatMap((part, index) => {
    const letter = parts.length > 1 ? `(${String.fromCharCode(97 + index)}) ` : "";
    const own = all(":scope > details", part).flatMap(({ children: [summary, ...blocks] }) => runIn(`${letter}${summary.textContent}.`, blocks));
    if (exercise.matches(".wb-exercise")) own.at(-1).classList.add("result");
    return own;
  });
  for (const choices of all(".wb-choices", exercise)) choices.replaceWith(make("ul", "", ...all("span", choices).map((each) => make("li", "", ...copyOf(each)))));
  const units = all(".wb-answer span", exercise).map((unit) => unit.textContent);
  const remark = units.some(Boolean) ? `Answer in ${units.map((unit) => unit || "–").join(", ")}. ` : "";
  const kind = exercise.matches(".wb-exercise") ? "exercise" : "prediction";
  return split(exercise, kind, copyOf(title), all(".wb-body > p, .wb-part > :is(p, ul)", exercise), remark, folds);
}

function splitPrediction(fold) {
  const [summary, ...rest] = [...fold.childNodes].slice([...fold.childNodes].indexOf(fold.querySelector("summary")));
  const blocks = rest.filter((node) => node.textContent.trim()).map((node) => (node.tagName ? node : make("p", "", node)));
  summary.firstChild.textContent = summary.firstChild.textContent.replace(/^\s*Predict\W*(.?)/, (_, letter) => letter.toUpperCase());
  const question = () => make("p", "", ...copyOf(summary));
  const repeated = Object.assign(question(), { className: "lead repeated" });
  return split(fold, "prediction", ["Predict"], [question()], "", [repeated, ...blocks]);
}

function split(original, kind, title, question, remark, answer) {
  const box = Object.assign(make("div", `question ${kind}`), { id: original.id });
  const heading = make("h4", "solution", linkTo(box, "", ...title.map((part) => part.cloneNode?.(true) ?? part)));
  const pointer = make("span", "pointer", `${remark}Solution on page `, pageOf(heading));
  box.append(make("div", "question-head", make("b", "", ...title), pointer), ...question);
  original.replaceWith(box);
  return make("div", "answer", heading, ...answer);
}

function moveSolutions(article) {
  const isPrediction = (node) => node.matches("details") && /^\s*Predict/.test(node.querySelector("summary").textContent);
  const questions = all(".wb-task, details", article).filter((node) => node.matches(".wb-task") || isPrediction(node));
  const blocks = questions.map((node) => (node.matches("details") ? splitPrediction(node) : splitExercise(node)));
  if (blocks.length) article.append(make("section", "solutions", make("h2", "", "Solutions"), ...blocks));
  for (const fold of all("details", article)) fold.open = true;
}

// A browser would break the line between a formula and its full stop or bracket.
function tiePunctuation(article) {
  for (const formula of all("span.math", article)) {
    const take = (node, pattern) => {
      const [mark = ""] = (node instanceof Text && node.data.match(pattern)) || [];
      if (mark) node.data = node.data.replace(pattern, "");
      return mark;
    };
    const [before, after] = [take(formula.previousSibling, /\($/), take(formula.nextSibling, /^[.,;:?)-]+/)];
    const tied = make("span", "tied");
    formula.replaceWith(tied);
    tied.append(before, formula, after);
  }
}

// The serif font has no lowered digits, and its italic prime looks like an accent.
function refineType(article) {
  const walker = document.createTreeWalker(article, NodeFilter.SHOW_TEXT);
  const texts = [];
  while (walker.nextNode()) if (!walker.currentNode.parentElement.closest("pre, code, svg, .math")) texts.push(walker.currentNode);
  const special = (part) => (part === "′" ? make("span", "prime", part) : make("sub", "", part.normalize("NFKD")));
  for (const text of texts) {
    const parts = text.data.replace(/(?<=\d)\s(?=(%|[ckm]?m|[kM]Pa|kN)(?![a-z]))/g, "\u00a0").split(/([₀-₉]+|′)/);
    text.replaceWith(...parts.map((part, index) => (index % 2 ? special(part) : part)));
  }
}

// A link to a page that is not printed, or to a file, keeps only its words.
function turnLinksInwards(articles) {
  for (const link of all("article a[href^='file:']")) {
    const article = articles.find(({ dataset }) => new URL(dataset.address).pathname === link.pathname);
    const id = decodeURIComponent(link.hash.slice(1)).split(/[?&]/)[0];
    const found = id && article?.querySelector(`#${CSS.escape(id)}`);
    const target = found?.matches?.("section") ? found.querySelector("h1, h2, h3, h4") : found;
    link.replaceWith(article ? linkTo(target || article.querySelector("h1"), "", ...link.childNodes) : make("span", "", ...link.childNodes));
  }
}

// Fills the contents, and returns its entries for the bookmarks and the running heads.
function listContents(articles) {
  const entries = [];
  function entry(level, heading) {
    const link = linkTo(heading, "", ...copyOf(heading));
    entries.push({ level, title: heading.textContent.trim(), target: targets.get(heading) });
    return make("p", `entry ${level}`, link, make("span", "leader"), pageOf(heading));
  }
  articles.forEach((article, index) => {
    const { part } = article.dataset;
    const group = make("div", "group");
    if (part && part !== articles[index - 1].dataset.part) {
      article.prepend(make("p", "part-title", part));
      group.append(entry("part", article.firstChild));
    }
    group.append(entry("chapter", article.querySelector("h1")));
    group.append(make("div", "sections", ...all("h2", article).map((heading) => entry("section", heading))));
    document.querySelector("#contents").append(group);
  });
  return entries;
}

function putOnPaper() {
  const articles = all("article");
  for (const article of articles) {
    flattenCells(article);
    makeFigures(article);
    moveSolutions(article);
    tiePunctuation(article);
    refineType(article);
  }
  turnLinksInwards(articles);
  const entries = listContents(articles);
  for (const [target, id] of targets) target.id = id;
  return entries;
}

function writePageNumbers(pages) {
  for (const link of all(".page-number")) link.textContent = pages[link.hash.slice(1)];
}
