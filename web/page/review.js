// In place of the table until a list's columns are accepted: the questions, and the sheet's first rows.

/** @import { Answer, Question } from "./types.js" */
import { chooseColumns, drawColumns } from "./columns.js";
import { fill, make, once, part } from "./dom.js";
import { offerLayouts, showLayout } from "./in-store.js";
import { t } from "./language.js";
import { act, onChange, setting, state } from "./store.js";

/**
 * @param {Answer} answer
 * @param {string} group
 */
function drawAnswer({ label, samples, changes, asks, is_chosen }, group) {
  const radio = make("input", { type: "radio", name: group, checked: is_chosen });
  const values = make("span", { className: "small" }, ...samples.map((sample) => make("bdi", {}, sample)));
  if (!asks) {
    radio.onchange = () => chooseColumns(changes);
    return make("label", { className: "answer" }, radio, make("span", {}, label), values);
  }
  const value = is_chosen ? setting(asks) : "";
  if (asks === "in_store") {
    const menu = make(
      "select",
      { ariaLabel: t("review-inside-code") },
      make("option", { value: "" }, t("review-till-reads")),
    );
    offerLayouts(menu, (layout) => layout && chooseColumns([...changes, [asks, layout]]));
    showLayout(menu, value);
    radio.onchange = () => menu.focus();
    return make("div", { className: "answer" }, make("label", {}, radio, label), menu);
  }
  const typed = make("input", {
    inputMode: "decimal",
    dir: "ltr",
    ariaLabel: label,
    placeholder: "19",
    value,
  });
  typed.onchange = () => typed.value.trim() && chooseColumns([...changes, [asks, typed.value.trim()]]);
  radio.onchange = () => typed.focus();
  return make("div", { className: "answer" }, make("label", {}, radio, label), typed);
}

/**
 * @param {Question} question
 * @param {number} index
 */
function drawQuestion({ text, reason, is_in_doubt, answers }, index) {
  return make(
    "fieldset",
    { className: is_in_doubt ? "question doubt" : "question" },
    make("legend", {}, text),
    ...(reason ? [make("p", { className: "small" }, reason)] : []),
    ...answers.map((answer) => drawAnswer(answer, `question-${index}`)),
  );
}

part("to-columns").onclick = async () => {
  if (await act("review")) part("accept").focus();
};
part("accept").onclick = once(async () => {
  if (await act("accept")) part("print").focus();
});

onChange(() => {
  const review = state.list?.review;
  const columns = state.list?.parsed?.columns ?? [];
  part("review").hidden = !review;
  if (!review) return;
  fill(part("questions"), review.questions, () => review.questions.map(drawQuestion));
  fill(part("sheet"), [state.list?.since, columns, review], () => drawColumns(columns, review));
});
