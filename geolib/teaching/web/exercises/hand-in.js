// The form that asks for the student's name, and downloads the chapter's hand-in.
/* global button, element, handInData, handInPage, hasWork, savedWorking */
/* exported handInForm */

// What a hand-in from a notebook lacks. Both the student and the lecturer are told.
function workingNotes(found, record) {
  if (found.saved === null) return ["The notebook's file was not found, so the working is left out."];
  const saved = new Date(found.saved).toLocaleString("en-GB", { dateStyle: "long", timeStyle: "short" });
  const missing = record.tasks.filter((task) => task.current && hasWork(task) && !found.order.includes(task.key));
  return [
    !found.isFresh && `The working is as it was saved on ${saved}. Later changes are left out.`,
    found.notRun.length && `These have not been run, and are left out: ${found.notRun.join(", ")}.`,
    found.leftOut && `Cells that follow none of the exercises in the hand-in are left out: ${found.leftOut}.`,
    ...missing.map(({ heading }) => `“${heading}” is not in the saved notebook, so it is not counted and has no working.`),
  ].filter(Boolean);
}

// A browser gives a download a free name, so no file is overwritten.
function downloadHandIn(data) {
  const name = `${`hand-in ${data.notebook} ${data.student}`.replace(/[^\p{L}\p{M}\p{N}_]+/gu, "-").slice(0, 80).replace(/-$/, "")}.html`;
  const href = URL.createObjectURL(new Blob([handInPage(data)], { type: "text/html" }));
  element("a", { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
  return name;
}

function handInForm(store, ask) {
  const name = element("input", { type: "text", autocomplete: "name" });
  const message = element("p", { "aria-live": "polite" }, "One file with your answers and working for the whole chapter.");
  const download = button("Download the hand-in", () => make({ save: true }));

  async function make({ save }) {
    if (!name.value.trim()) return message.replaceChildren("Type your name first.");
    download.disabled = true;
    try {
      message.replaceChildren(ask ? "Saving the notebook…" : "");
      const found = ask && (await savedWorking(node, ask, { save }));
      if (found && save && !found.isFresh) {
        const advice = "The notebook could not be saved from here, so your latest working may be missing. Save it yourself first. ";
        return message.replaceChildren(advice, button("Download what is saved", () => make({ save: false })));
      }
      const notes = found ? workingNotes(found, store.record) : [];
      const file = downloadHandIn(handInData(store, name.value.trim(), found, notes));
      const where = `Look for ${file} in your downloads. Read it, and send it to your lecturer.`;
      const limit = found?.endsAtHeading ? ["The working for an exercise ends at the next heading."] : [];
      return message.replaceChildren([where, ...limit, ...notes].join(" "));
    } catch (error) {
      return message.replaceChildren(`No hand-in was made. ${error.message}`);
    } finally {
      download.disabled = false;
    }
  }

  name.addEventListener("keydown", ({ key }) => key === "Enter" && download.click());
  const node = element("div", { class: "wb-hand-in" }, element("label", {}, "Your name ", name), " ", download, message);
  return node;
}
