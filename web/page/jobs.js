// A card for each job: how far it is, and what can be done about it.

/** @import { Change, Note, QueuedJob, Remedy } from "./types.js" */
import { button, fill, make, part } from "./dom.js";
import { t } from "./language.js";
import { drawNote } from "./notes.js";
import { act, onChange, state, view } from "./store.js";

export function newTicket() {
  return crypto.getRandomValues(new Uint32Array(4)).join("-");
}

/**
 * @param {string | Remedy} piece
 * @returns {piece is Remedy}
 */
function isARetry(piece) {
  return typeof piece !== "string" && piece.again !== undefined;
}

/**
 * The one way to continue a job that has stopped, if there is no doubt about it.
 * @param {QueuedJob} job
 * @returns {{ label: string, again: Change[] } | null}
 */
function wayToResume({ stage, notes, has_begun, done, total }) {
  if (stage !== "stopped") return null;
  const retries = notes.flatMap(({ lines }) => lines.flat()).filter(isARetry);
  // Once labels are out, starting again as it began would print them twice.
  if (retries.length === 0)
    return !has_begun && (total === 0 || done < total) ? { label: t("job-try-again"), again: [] } : null;
  const [first] = retries;
  return retries.length === 1 && first?.again && !first.asks
    ? { label: first.label, again: first.again }
    : null;
}

/** The job that gets the main button. On the other screens, that is for the next label. */
export function jobToResume() {
  if (view.screen === "setup" || view.screen === "one") return null;
  for (const job of state.jobs) {
    const way = wayToResume(job);
    if (way) return { ticket: job.ticket, ...way };
  }
  return null;
}

/** @param {QueuedJob} job */
function buttons(job) {
  const { ticket, stage } = job;
  /** @param {unknown} to */
  const steer = (to) => () => act("steer", { ticket, to });
  if (stage === "waiting") return [button(t("button-cancel"), steer("stop"))];
  if (stage === "printing" || stage === "halted") return [button(t("job-stop"), steer("stop"))];
  if (stage === "stopping") return [button(t("job-stop-at-once"), steer("stop"))];
  if (stage === "asking")
    return [button(t("button-yes"), steer("confirm")), button(t("button-cancel"), steer("remove"), "quiet")];
  const close = button(t("button-close"), steer("remove"), "quiet");
  const way = jobToResume()?.ticket === ticket ? null : wayToResume(job);
  return way ? [button(way.label, steer({ again: way.again }), "primary"), close] : [close];
}

/**
 * Without the line that a button outside the notes stands for.
 * @param {QueuedJob} job
 * @returns {Note[]}
 */
function notesOf(job) {
  if (!wayToResume(job)) return job.notes;
  return job.notes.map((note) => ({ ...note, lines: note.lines.filter((line) => !line.some(isARetry)) }));
}

/** @param {QueuedJob} job */
function drawCard(job) {
  /** @param {Change[]} again */
  const printAgain = (again) => act("steer", { ticket: job.ticket, to: { again } });
  const heading = make("div", {}, make("b"), make("p", { className: "small" }, make("bdi", {}, job.title)));
  const reprint = () => act("steer", { ticket: job.ticket, to: "reprint" });
  const isUnderWay = ["printing", "stopping", "halted"].includes(job.stage);
  return make(
    "div",
    { className: `job ${job.stage}` },
    make("div", { className: "inline" }, heading, ...buttons(job)),
    make("progress", { hidden: !isUnderWay, ariaLabel: t("job-progress") }),
    ...notesOf(job).map((note) => drawNote(note, printAgain)),
    ...(job.reprint ? [make("p", {}, button(job.reprint, reprint))] : []),
  );
}

/** @type {string[]} */
let seen = [];

/**
 * The cards scroll, and a question must not wait out of sight.
 * @param {QueuedJob[]} jobs
 */
function showWhatIsNew(jobs) {
  const now = jobs.map(({ ticket, stage }) => `${ticket} ${stage}`);
  const card = part("jobs").children[now.map((it) => seen.includes(it)).lastIndexOf(false)];
  if (card)
    part("jobs").scrollTop += card.getBoundingClientRect().top - part("jobs").getBoundingClientRect().top;
  seen = now;
}

onChange(() => {
  const { jobs } = state;
  const hadTheKeyboard = part("jobs").contains(document.activeElement);
  // The count moves on without new buttons, which would swallow a click on Stop.
  const facts = jobs.map(({ ticket, title, stage, notes, reprint }) => [
    ticket,
    title,
    stage,
    notes,
    reprint,
  ]);
  fill(part("jobs"), [facts, jobToResume()], () => jobs.map(drawCard));
  jobs.forEach(({ headline, done, total }, index) => {
    const card = part("jobs").children[index];
    card?.querySelector("b")?.replaceChildren(headline);
    Object.assign(card?.querySelector("progress") ?? {}, { max: Math.max(total, 1), value: done });
  });
  showWhatIsNew(jobs);
  if (hadTheKeyboard && jobs.length === 0) part("print").focus();
  // A screen reader hears of each stage, and not of each label.
  const news = jobs.map(({ stage, headline }) => (stage === "printing" ? t("job-news-printing") : headline));
  fill(part("job-news"), news, () => [news.join(". ")]);
});
