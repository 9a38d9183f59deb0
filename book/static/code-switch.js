// One choice for all the code in the book: none, the main steps as the chapter folds them, or all.

const CODE_CHOICES = { none: "No code", main: "Main code", all: "All code" };
const CODE_KEY = "settlement-workbook-code";

function storedCodeChoice(choice) {
  try {
    if (choice) localStorage.setItem(CODE_KEY, choice);
    return localStorage.getItem(CODE_KEY);
  } catch {
    return choice; // The browser refuses storage.
  }
}

function showCode(choice) {
  if (!Object.hasOwn(CODE_CHOICES, choice)) return;
  document.documentElement.dataset.code = choice;
  // A solution stays folded. Only the code inside it opens.
  for (const fold of document.querySelectorAll("details.above-input, .wb details details:has(> pre)")) fold.open = choice === "all";
  for (const select of document.querySelectorAll(".code-switch")) select.value = choice;
}

// Under file://, some browsers keep a store for each page. There the choice travels in the link.
function carryCodeChoice(event) {
  const link = event.target.closest("a[href]");
  const choice = document.documentElement.dataset.code;
  if (!choice || link?.protocol !== "file:" || link.pathname === location.pathname || !link.pathname.endsWith(".html")) return;
  const address = new URL(link.href);
  address.searchParams.set("code", choice);
  link.href = address;
}

function carriedCodeChoice() {
  const address = new URL(location.href);
  const choice = address.searchParams.get("code");
  if (!Object.hasOwn(CODE_CHOICES, choice)) return null;
  address.searchParams.delete("code");
  history.replaceState(history.state, "", address);
  return choice;
}

function addCodeSwitch() {
  const select = Object.assign(document.createElement("select"), { className: "code-switch", title: "How much code the book shows" });
  select.setAttribute("aria-label", "Code in the book");
  for (const [value, label] of Object.entries(CODE_CHOICES)) select.add(new Option(label, value, false, value === "main"));
  select.addEventListener("change", () => showCode(storedCodeChoice(select.value)));
  document.querySelector(".article-header-buttons").prepend(select);
}

// Before the page is drawn, so that hidden code does not flash.
showCode(storedCodeChoice(carriedCodeChoice()));
document.addEventListener("DOMContentLoaded", () => {
  if (document.querySelector(".cell_input")) addCodeSwitch();
  showCode(document.documentElement.dataset.code);
});
document.addEventListener("click", carryCodeChoice);
addEventListener("pageshow", (event) => event.persisted && showCode(storedCodeChoice()));
