// The book keeps answers in the browser's local storage, with one entry for each page.
/* global applyChange, emptyRecord, hasWork, parseRecord */
/* exported browserStore, browserChapters */

const bookRoot = () => new URL(document.documentElement.dataset.content_root ?? "./", location.href);

// One host may serve several books. On a disk, the answers follow the book to another folder.
const storagePrefix = () => `geolib.answers:${location.protocol === "file:" ? "" : bookRoot().pathname}:`;

function browserChapters() {
  const keys = Object.keys(localStorage).filter((key) => key.startsWith(storagePrefix()));
  return keys.sort().map((key) => {
    const page = key.slice(storagePrefix().length);
    const found = parseRecord(localStorage.getItem(key));
    return { name: String(found.record?.chapter ?? page), href: `${bookRoot()}${page}.html`, ...found };
  });
}

function openBrowserStore() {
  const page = location.pathname.slice(bookRoot().pathname.length).replace(/\.html$/, "") || "index";
  const key = storagePrefix() + page;
  const heading = document.querySelector("article h1")?.textContent.replace(/#$/, "");
  const chapter = heading || document.title || page;
  const listed = new Map();
  const watchers = [];
  const unsaved = [];
  let isComplete = false; // Until all of the page's exercises are listed, none counts as gone.

  function read() {
    try {
      const text = localStorage.getItem(key);
      return text === null ? {} : { text, ...parseRecord(text) };
    } catch {
      return { problem: "This browser does not let the page store anything." };
    }
  }

  function withListed(record) {
    const stored = (task) => record.tasks.find((each) => each.key === task.key);
    const tasks = [...listed.values()].map((task) => ({ ...task, variant: 0, attempts: [], ...stored(task), current: true }));
    const gone = record.tasks.filter((task) => !listed.has(task.key) && hasWork(task));
    return { ...record, chapter, tasks: [...tasks, ...gone.map((task) => ({ ...task, current: false }))] };
  }

  // Always from what is stored now, since another tab may have written.
  function sync(mayWrite = true) {
    const found = read();
    const record = withListed(found.record ?? emptyRecord());
    let { problem } = found;
    for (const change of unsaved) applyChange(record, change);
    const text = JSON.stringify(record);
    if (mayWrite && isComplete && !problem && (unsaved.length || (found.text && found.text !== text))) {
      try {
        localStorage.setItem(key, text);
        unsaved.length = 0;
        dispatchEvent(new Event("wb-answers"));
      } catch {
        problem = "This browser's storage is full or turned off.";
      }
    }
    store.record = record;
    store.problem = problem ? `Your answers are not being kept. ${problem} Make a hand-in before you leave this page.` : "";
    if (isComplete) for (const watcher of watchers) watcher();
  }

  const store = {
    page,
    chapter,
    where: "in this browser",
    list(task) {
      listed.set(task.key, task);
      sync();
    },
    change(change) {
      unsaved.push(change);
      sync();
    },
    watch: (watcher) => watchers.push(watcher),
  };
  queueMicrotask(() => {
    isComplete = true;
    sync();
  });
  // Two tabs with different editions would otherwise answer each other's writes for ever.
  addEventListener("storage", (event) => event.key === key && sync(false));
  return store;
}

let pageStore;

function browserStore(task) {
  pageStore ??= openBrowserStore();
  pageStore.list(task);
  return pageStore;
}
