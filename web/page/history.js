// Past jobs, and printing one of them or one of its labels again.

/** @import { Excerpt, PastJob, PastLabel } from "./types.js" */
import { ask, latestOnly, noteOf, request } from "./api.js";
import { button, fill, make, once, part, partOf, saveAs } from "./dom.js";
import { newTicket } from "./jobs.js";
import { dayAndTime, t } from "./language.js";
import { act, alertOf, hasAPrinter, look, onChange, redraw, state, view } from "./store.js";

const search = partOf(HTMLInputElement, "history-search");
const inTurn = latestOnly();
/** @type {Excerpt<PastJob> | null} */
let jobs = null;
/** @type {Excerpt<PastLabel> & { job: number | null }} */
let labels = { job: null, shown: [], count: 0 };
let asked = "";

/** The job that is open. */
export function pastJob() {
  return jobs?.shown.find(({ id }) => id === view.pastJob) ?? null;
}

/** The search is for labels while a job is open, and otherwise for jobs. */
async function load() {
  const job = view.pastJob;
  if (job === null || jobs === null || search.value === "") {
    jobs = await ask("past-jobs", job === null ? search.value : "");
  }
  /** @type {Excerpt<PastLabel>} */
  const found =
    job === null ? { shown: [], count: 0 } : await ask("past-labels", { job, search: search.value });
  labels = { ...found, job };
  if (job === view.pastJob && !labels.shown.some(({ number }) => number === view.pastLabel)) {
    view.pastLabel = labels.shown[0]?.number ?? null;
  }
  redraw();
}

/** @param {PastJob} job */
function outcome({ status, labels, total }) {
  if (labels < total) return t("past-job-partly-done", { done: labels, count: total });
  if (status === "printed") return t("past-job-printed", { count: total });
  if (status === "sent") return t("past-job-sent", { count: total });
  return t("past-job-unfinished", { count: total });
}

/**
 * @param {PastLabel} label
 * @param {number} job
 */
function drawLabel({ number, copies, code, name, price, is_outdated }, job) {
  const show = make(
    "button",
    {
      type: "button",
      ariaPressed: `${number === view.pastLabel}`,
      onclick: () => look({ pastLabel: number }),
    },
    make("b", {}, make("bdi", {}, name || code)),
    ...(is_outdated ? [make("span", { className: "outdated" }, t("past-label-outdated"))] : []),
    make("span", { className: "small", dir: "ltr" }, name ? code : ""),
    make("bdi", {}, price),
  );
  const print = () => {
    look({ pastLabel: number });
    if (hasAPrinter()) act("print", { ticket: newTicket(), what: { past: { job, label: number } } });
  };
  const again = button(
    copies === 1 ? t("past-label-print-again") : t("past-label-print-copies", { count: copies }),
    print,
    "quiet",
  );
  again.ariaLabel = t("past-label-action", { action: again.textContent ?? "", product: name || code });
  return make("div", { className: "past-label" }, show, again);
}

/** @param {Excerpt<unknown>} excerpt */
function drawRest({ shown, count }) {
  const words = t("history-more", { count: count - shown.length });
  return count > shown.length ? [make("p", { className: "small" }, words)] : [];
}

/** @param {PastJob} job */
function drawJob(job) {
  const isOpen = job.id === view.pastJob;
  const toggle = () => {
    search.value = "";
    look({ pastJob: isOpen ? null : job.id, pastLabel: null });
  };
  const head = make(
    "button",
    { type: "button", ariaExpanded: `${isOpen}`, onclick: toggle },
    make("b", {}, make("bdi", {}, job.title)),
    make("span", {}, outcome(job)),
    make("span", { className: "small" }, dayAndTime(job.time)),
  );
  const own =
    job.id === labels.job ? [...labels.shown.map((it) => drawLabel(it, job.id)), ...drawRest(labels)] : [];
  return make("div", { className: "past-job" }, head, ...own);
}

function drawJobs() {
  if (!jobs) return [];
  if (jobs.count > 0) return [...jobs.shown.map(drawJob), ...drawRest(jobs)];
  return [make("p", { className: "small" }, search.value ? t("history-no-match") : t("history-empty"))];
}

search.oninput = redraw;
part("export").onclick = once(async () => {
  try {
    saveAs(await (await request("export")).blob(), `${t("history-file-name")}.csv`);
  } catch (error) {
    alertOf(noteOf(error));
  }
});
part("forget").onclick = async () => {
  const question = t("history-ask-to-forget");
  if (confirm(question) && (await act("forget"))) {
    asked = "";
    look({ pastJob: null, pastLabel: null });
  }
};

onChange(() => {
  if (view.screen !== "history") {
    asked = "";
    return;
  }
  const summary = JSON.stringify([
    view.pastJob,
    search.value,
    state.jobs.map(({ ticket, stage }) => [ticket, stage]),
  ]);
  if (summary !== asked) {
    asked = summary;
    inTurn(load).catch((error) => alertOf(noteOf(error)));
  }
  search.placeholder = pastJob() ? t("history-search-job") : t("history-search-jobs");
  part("export").hidden = !jobs?.count;
  fill(part("past-jobs"), [jobs, labels, view.pastJob, view.pastLabel], drawJobs);
});
