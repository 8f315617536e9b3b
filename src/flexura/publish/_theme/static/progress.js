// Remembers solved exercises in this browser, and shows them in the contents and on the page.
//
// Stored as {"version": 1, "solved": {id: day}}. Ids that the book no longer has are kept. A record
// that this code does not understand is left as it is, and progress then lasts for the page.

const KEY = "flexura-progress";
const VERSION = 1;
const words = JSON.parse(document.getElementById("fx-progress-words").textContent);
let solved = {};

/** The stored record, or null if it must not be written over. */
function stored() {
  try {
    const record = JSON.parse(localStorage.getItem(KEY)) ?? { version: VERSION, solved: {} };
    return record.version === VERSION && record.solved?.constructor === Object ? record : null;
  } catch {
    return null;
  }
}

function element(tag, properties, ...children) {
  const made = Object.assign(document.createElement(tag), properties);
  made.append(...children);
  return made;
}

const isSolved = (id) => Object.hasOwn(solved, id);
const tally = (ids) => ({ done: ids.filter(isSolved).length, all: ids.length });
const sentence = ({ done, all }) => words.count.replace("<done>", done).replace("<all>", all);

function badge(parent, ids) {
  parent.querySelector(".fx-tally")?.remove();
  const count = tally(ids);
  if (count.done === 0) return;
  const text = count.done === count.all ? "✓" : `${count.done}/${count.all}`;
  const label = { className: "fx-tally", role: "img", ariaLabel: sentence(count) };
  parent.append(element("span", label, text));
}

/** Each chapter's heading in the contents, with the ids of its exercises. */
function chapters() {
  const found = [];
  for (const entry of document.querySelectorAll("#fx-contents :is(.fx-part, [data-exercises])")) {
    if (entry.matches(".fx-part")) found.push({ heading: entry, ids: [] });
    else found.at(-1)?.ids.push(...entry.dataset.exercises.split(" "));
  }
  return found.filter(({ ids }) => ids.length > 0);
}

function show() {
  for (const link of document.querySelectorAll("#fx-contents [data-exercises]")) {
    badge(link, link.dataset.exercises.split(" "));
  }
  const rows = chapters().map(({ heading, ids }) => {
    badge(heading, ids);
    const count = tally(ids);
    const bar = element("progress", { max: count.all, value: count.done });
    return element("label", {}, heading.firstChild.data, element("small", {}, sentence(count)), bar);
  });
  document.querySelector(".fx-progress-bars")?.replaceChildren(...rows);
  for (const root of document.querySelectorAll(".flexura-exercise")) {
    root.toggleAttribute("data-solved", isSolved(root.dataset.name));
  }
}

function load() {
  solved = stored()?.solved ?? solved;
  show();
}

document.addEventListener("flexura-solved", ({ target }) => {
  const id = target.closest(".flexura-exercise").dataset.name;
  // Read again first: another tab may have added to the record.
  const record = stored();
  solved = { [id]: new Date().toISOString().slice(0, 10), ...solved, ...record?.solved };
  try {
    if (record) localStorage.setItem(KEY, JSON.stringify({ ...record, solved }));
  } catch {
    // Storage is full or blocked.
  }
  show();
});

document.querySelector(".fx-forget")?.addEventListener("click", () => {
  if (!confirm(words.confirm)) return;
  solved = {};
  if (stored()) localStorage.removeItem(KEY);
  show();
});

document.documentElement.style.setProperty("--fx-solved", JSON.stringify(`✓ ${words.solved}`));
addEventListener("storage", load);
load();
