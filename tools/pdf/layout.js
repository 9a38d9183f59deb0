// Makes everything fit the page. On the screen print.css sets each chapter in columns of the size
// of a page, which break as the pages will, and which a script can measure.

const SMALLEST_PICTURE = 0.78; // of its natural size
const HARMLESS_GAP = 0.08; // of a page
const SHORT_BLOCK = 0.2; // of a page; a longer one may run over
const SHORT_CODE = 0.15; // of a page

const heightOf = (node) => [...node.getClientRects()].reduce((sum, { height }) => sum + height, 0);

// All measuring comes before all changing, so that the book is laid out only once for it.
function fitWidths() {
  const shares = all("mjx-math, article table").map((node) => {
    const room = node.closest("table") === node ? node.parentElement : node.closest("p, div, dd, dt, li, td");
    return [node, room.clientWidth / node.getClientRects()[0].width];
  });
  for (const [node, share] of shares) if (share < 0.995) node.style.zoom = 0.99 * share;
}

function keepTogether(article) {
  const short = all("table, .admonition, .answer", article).filter((node) => heightOf(node) < SHORT_BLOCK * article.clientHeight);
  short.push(...all("pre", article).filter((node) => heightOf(node) < SHORT_CODE * article.clientHeight));
  for (const node of short) node.style.breakInside = "avoid";
  for (const paragraph of all("section > p", article)) {
    const next = paragraph.nextElementSibling;
    const isShort = paragraph.textContent.length < 100;
    if (next && !next.matches("figure") && (/:\s*$/.test(paragraph.textContent) || (isShort && next.matches(".cell_input, ol, ul, :has(table)")))) {
      paragraph.classList.add("lead");
    }
  }
}

// The page on which a block ends, and how far down.
function endOf(block, article) {
  const page = article.getBoundingClientRect();
  const { left, bottom } = [...block.getClientRects()].at(-1);
  return { page: Math.floor((left - page.left + 1) / page.width), depth: bottom - page.top };
}

// The room that a figure leaves empty by going to the next page, and the room that it needed.
function gapBefore(figure, article) {
  const blocks = all("section > :not(section, h2, h3, h4, .lead)", article).filter((block) => block.getClientRects().length);
  const previous = blocks[blocks.indexOf(figure) - 1];
  const [before, own] = [endOf(previous ?? figure, article), endOf(figure, article)];
  return { gap: before.page < own.page ? article.clientHeight - before.depth : 0, needed: own.depth };
}

function shrinkToFit(figure, article) {
  const { gap, needed } = gapBefore(figure, article);
  const picture = figure.querySelector(".picture");
  const margins = 2 * parseFloat(getComputedStyle(figure).marginTop);
  const share = 1 - (needed + margins - gap) / heightOf(picture);
  if (!gap || share < SMALLEST_PICTURE) return;
  picture.style.zoom = Math.min(share, 1);
  if (gapBefore(figure, article).gap) picture.style.zoom = "";
}

// As in any book, the text that follows may pass the figure, but here only within its section.
function letTextPass(figure, article) {
  while (gapBefore(figure, article).gap > HARMLESS_GAP * article.clientHeight) {
    const passing = [];
    let next = figure.nextElementSibling;
    for (; next?.matches(".lead, :has(> .wb-reason)"); next = next.nextElementSibling) passing.push(next);
    if (!next || next.matches("section, figure")) return;
    passing.push(next);
    while (passing.at(-1).nextElementSibling?.matches(".math")) passing.push(passing.at(-1).nextElementSibling);
    const { gap } = gapBefore(figure, article);
    figure.before(...passing);
    const start = passing[0].getClientRects()[0].top - article.getBoundingClientRect().top;
    if (start < article.clientHeight - gap) return figure.after(...passing);
  }
}

// Solutions are set closer if that saves a page with only a few lines on it.
function tightenSolutions(article) {
  const solutions = article.querySelector(".solutions");
  if (!solutions) return;
  const { page } = endOf(solutions, article);
  solutions.classList.add("tight");
  solutions.classList.toggle("tight", endOf(solutions, article).page < page);
}

function layOut() {
  fitWidths();
  for (const article of all("article")) {
    keepTogether(article);
    for (const figure of all("section > figure:has(.picture)", article)) {
      shrinkToFit(figure, article);
      letTextPass(figure, article);
    }
    tightenSolutions(article);
  }
}
