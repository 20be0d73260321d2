// Puts a message of the catalogue into words. src/bin/guardbar/page/catalogue.rs reads the Fluent files.

/** @import { Catalogue, Piece, Text } from "./types.js" */

/** Letters that are written from the right. */
const FROM_THE_RIGHT = /[\u0590-\u08ff\ufb1d-\ufdff\ufe70-\ufefc]/;
/** These would reorder the words after them. */
const DIRECTION_CONTROLS = /[\u202a-\u202e\u2066-\u2069]/g;
/** Something to type, such as `2027-01-31`, `250 g` or `(01)…`, without the punctuation of the sentence around it. */
const LATIN_EXAMPLE = /(?:\(\d+\)|[?%.]?\w)(?:\(\d+\)|[-\w%/=?,.:×…* ])*(?:\(\d+\)|[-\w/…])/g;

/** The messages of one language, and how its readers write numbers. */
export class Messages {
  #catalogue;
  #english;
  #numbers;
  #plurals;
  #isRightToLeft;
  /** Whether the shop measures in inches. */
  isInInches = false;

  /**
   * @param {Catalogue} catalogue
   * @param {Intl.Locale} locale
   * @param {boolean} isRightToLeft
   * @param {Messages} [english] for the messages that the catalogue lacks
   */
  constructor(catalogue, locale, isRightToLeft, english) {
    this.#catalogue = new Map(Object.entries(catalogue));
    this.#english = english;
    this.#isRightToLeft = isRightToLeft;
    // A year, a port and a speed such as 9600 have four digits, and take no mark between them.
    this.#numbers = new Intl.NumberFormat(locale, { useGrouping: "min2", maximumFractionDigits: 4 });
    this.#plurals = new Intl.PluralRules(locale, { maximumFractionDigits: 4 });
  }

  /**
   * @param {Text} text
   * @returns {string}
   */
  words(text) {
    if (typeof text === "string") return text;
    if (typeof text === "number") return this.#numbers.format(text);
    if ("millimetres" in text) return this.#length(text.millimetres);
    if ("quoted" in text) return this.format("in-quotes", { text: text.quoted });
    if ("listed" in text)
      return text.listed.map((one) => this.#value(one)).join(this.format("list-separator"));
    return this.format(text.message, text.values, text.otherwise);
  }

  /**
   * @param {string} id
   * @param {Record<string, Text>} values
   * @param {string} otherwise
   * @returns {string}
   */
  format(id, values = {}, otherwise = `{${id}}`) {
    const own = this.#catalogue.get(id);
    if (own) return this.#fill(own, values, this.#plurals);
    if (!this.#english) return otherwise;
    const pieces = this.#english.#catalogue.get(id);
    return pieces ? this.#fill(pieces, values, this.#english.#plurals) : otherwise;
  }

  /**
   * A user's text or a code, which keeps its own direction and cannot change that of the words around it.
   * @param {string} text
   */
  isolated(text) {
    const tamed = text.replace(DIRECTION_CONTROLS, "");
    const couldReorder = this.#isRightToLeft || FROM_THE_RIGHT.test(tamed);
    return couldReorder ? `\u2068${tamed}\u2069` : tamed;
  }

  /**
   * @param {Piece[]} pieces
   * @param {Record<string, Text>} values
   * @param {Intl.PluralRules} plurals
   * @returns {string}
   */
  #fill(pieces, values, plurals) {
    let words = "";
    for (const piece of pieces) {
      if (typeof piece === "string") {
        words += this.#isRightToLeft ? piece.replace(LATIN_EXAMPLE, "\u2066$&\u2069") : piece;
      } else if ("variable" in piece) {
        words += this.#value(values[piece.variable] ?? `{${piece.variable}}`);
      } else {
        const count = Number(values[piece.selector]);
        const form = piece.forms[count] ?? piece.forms[plurals.select(count)] ?? piece.forms.other;
        words += this.#fill(form ?? [], values, plurals);
      }
    }
    return words;
  }

  /** @param {Text} value */
  #value(value) {
    return typeof value === "string" ? this.isolated(value) : this.words(value);
  }

  /**
   * Settings are typed in millimetres, so those are shown beside inches.
   * @param {number} exact
   */
  #length(exact) {
    const millimetres = { message: "in-millimetres", values: { length: exact } };
    if (!this.isInInches) return this.words(millimetres);
    const inches = { message: "in-inches", values: { length: Number((exact / 25.4).toPrecision(3)) } };
    return this.format("in-both-units", { inches, millimetres });
  }
}
