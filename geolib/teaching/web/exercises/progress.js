// The table of right answers in each chapter.
/* global askAgain, browserChapters, button, chapterScore, element, frameElement */
/* exported progressView */

function progressRow({ name, href, record, problem }) {
  const heading = element("th", { scope: "row" }, href ? element("a", { href }, name) : name);
  if (problem) return element("tr", {}, heading, element("td", { colspan: 2, class: "wb-notice" }, problem));
  const { right, total } = chapterScore(record);
  const bar = element("progress", { value: right, max: total || 1, "aria-hidden": "true" });
  return element("tr", {}, heading, element("td", {}, bar), element("td", {}, `${right} of ${total}`));
}

function progressView(spec, ask) {
  const body = element("div", { "aria-live": "polite" });

  function draw() {
    body.replaceChildren(element("p", {}, ask ? "Waiting for Python. If the kernel has been restarted, run the cells again." : ""));
    fill();
  }

  async function fill() {
    try {
      const chapters = ask ? (await askAgain(ask, { want: "chapters" })).chapters : browserChapters();
      const scores = chapters.filter(({ record }) => record).map(({ record }) => chapterScore(record));
      const sum = (name) => scores.reduce((total, score) => total + score[name], 0);
      const summary = chapters.length
        ? `${sum("right")} of ${sum("total")} right in the chapters that you have begun.`
        : `${spec.about} You have not answered any yet.`;
      body.replaceChildren(element("p", {}, summary), element("table", {}, ...chapters.map(progressRow)));
    } catch (error) {
      body.replaceChildren(element("p", { class: "wb-notice" }, `Your answers cannot be read. ${error.message}`));
    }
  }

  const node = frameElement("progress", spec.title);
  const tools = element("div", { class: "wb-tools" }, button("Update", draw));
  node.append(element("div", { class: "wb-head" }, element("strong", {}, spec.title), tools), body);
  // Other notebooks have other kernels, and send no word when an answer is given.
  if (ask) new IntersectionObserver((seen) => seen.at(-1).isIntersecting && fill()).observe(node);
  else for (const type of ["storage", "pageshow", "wb-answers"]) addEventListener(type, draw);
  draw();
  return node;
}
