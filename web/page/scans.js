// Telling a scanner from a person, since a scanner types into whichever box has the cursor.

/** No person types a code this long, this fast. */
const MIN_CODE_LEN = 6;
const MAX_PAUSE_MS = 60;

/** The characters that came in one burst, and what their box held before. */
let burst = { code: "", before: "", time: 0 };

document.addEventListener("keydown", ({ key, target, timeStamp, repeat }) => {
  if (key === "Enter" || key === "Shift") return;
  const mayBeInACode = /^[\dA-Z-]$/.test(key) && !repeat;
  if (!mayBeInACode || !burst.code || timeStamp - burst.time > MAX_PAUSE_MS) {
    burst = { code: "", before: target instanceof HTMLInputElement ? target.value : "", time: 0 };
  }
  if (mayBeInACode) burst = { ...burst, code: burst.code + key, time: timeStamp };
});

/**
 * Takes a code that has just been scanned back out of this box.
 * @param {HTMLInputElement} box
 */
export function takeScan(box) {
  const { code, before } = burst;
  burst = { code: "", before: "", time: 0 };
  if (code.length < MIN_CODE_LEN || !/\d/.test(code) || !box.value.includes(code)) return null;
  box.value = before;
  return code;
}
