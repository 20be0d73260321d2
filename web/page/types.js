// What the server says. It is written in src/bin/guardbar/page, and this file is never loaded.

/** @typedef {{ message: string, values?: Record<string, Text>, otherwise?: string }} Message */
/** @typedef {string | number | Message | { millimetres: number } | { quoted: Text } | { listed: Text[] }} Text */
/** @typedef {string | { variable: string } | { selector: string, forms: Record<string, Piece[]> }} Piece */
/** @typedef {Record<string, Piece[]>} Catalogue */

// Below, each `Text` of the server has become a string: api.js puts it into words when it arrives.

/** @typedef {[key: string, value: string | null]} Change */
/** @typedef {{ label: string, changes?: Change[], opens?: string, again?: Change[], asks?: string | null }} Remedy */
/** @typedef {{ tone: "error" | "warning" | "note" | "plain", id?: string, lines: (string | Remedy)[][] }} Note */
/** @typedef {{ key: string, place: string, title: string, blank: string, values: [string, string][] }} SettingControl */
/** @typedef {{ letter: string, header: string, name: string, fields: string[] }} Column */
/** @typedef {[number: number, cells: string[]]} TableRow */
/** @typedef {{ row: number, field: string | null, note: Note, cells: string[] }} Problem */
/** @typedef {{ ticked: number[], copies: (number | null)[], order: number[] | null, changes: [number, string[]][], problems: Problem[] }} Marks */
/** @typedef {{ label: string, samples: string[], changes: Change[], asks: string | null, is_chosen: boolean }} Answer */
/** @typedef {{ text: string, reason: string | null, field: string | null, is_in_doubt: boolean, answers: Answer[] }} Question */
/** @typedef {{ rows: TableRow[], questions: Question[], holds_printing: boolean }} Review */
/** @typedef {{ code: string, fields: Record<string, string>, example_name?: string }} Typed */
/** @typedef {{ row: number } | { typed: Typed } | { past: Past } | "test"} Shown */
/** @typedef {{ job: number, label: number | null }} Past */
/** @typedef {{ list: number } | { rows: { revision: number, rows: number[] } } | { typed: Typed } | { past: Past } | "test"} Printable */
/** @typedef {{ file: { name: string, digest: string }, time: number, rows: number, edits: number }} RecentList */
/** @typedef {{ id: number, time: number, title: string, status: "printed" | "sent" | "unfinished", labels: number, total: number }} PastJob */
/** @typedef {{ number: number, copies: number, code: string, name: string, price: string, is_outdated: boolean }} PastLabel */
/** @typedef {{ name: string, ending: string, base64: string, note: Note | null }} Copy */
/** @typedef {{ row: number, name: string, code: string, was_given_before: boolean }} NewNumber */
/** @typedef {{ count: number, shown: NewNumber[], notes: Note[], revision: number, copy: Copy | null }} Numbers */
/** @typedef {{ labels: number, question: string, answers: string[], takes_a_scan: boolean }} CheckupStep */
/** @typedef {{ notes: Note[], step: CheckupStep | null, report: string }} Checkup */
/** @typedef {{ address: string, name: string, obstacle: Note | null }} Printer */
/** @typedef {{ name: string, size: string | null, is_in_inches: boolean, width: number, height: number | null, across: number, down: number | null, changes: Change[] }} Stock */

/**
 * @template Entry
 * @typedef {{ shown: Entry[], count: number }} Excerpt
 */

/**
 * @typedef {object} Comparison
 * @property {number} revision
 * @property {number} changed
 * @property {number} new
 * @property {number} same
 * @property {string | null} older the file that stands in for the history
 * @property {boolean} is_ticked whether just the rows that need a label are ticked
 */

/**
 * @typedef {object} ParsedList
 * @property {number} revision
 * @property {string} table the same while its rows are
 * @property {Column[]} columns
 * @property {number[]} shown
 * @property {number} without_barcode the products that could be given one
 * @property {Note[]} notes
 * @property {Note | null} error
 */

/**
 * @typedef {object} Check
 * @property {number} revision
 * @property {number} total
 * @property {number} invalid
 * @property {Note[]} notes
 * @property {string} paper
 * @property {number} without_code the rows that are left out for that
 * @property {boolean} is_held by its invalid rows
 * @property {Note | null} error
 */

/**
 * @typedef {object} List
 * @property {string} name
 * @property {number} since the revision that brought it
 * @property {number} time when its file was given, in seconds since 1970
 * @property {Comparison | null} comparison
 * @property {number} lost_edits those of the last list that this file would undo
 * @property {boolean} can_undo
 * @property {Note[]} warnings about the history, and about rows that the sheet hides
 * @property {Review | null} review while the columns are shown in place of the table
 * @property {ParsedList | null} parsed
 * @property {Check | null} check
 * @property {boolean} is_checked whether the comparison and the check are of the present revision
 */

/**
 * @typedef {object} QueuedJob
 * @property {string} ticket
 * @property {string} title
 * @property {number | null} revision
 * @property {"waiting" | "printing" | "stopping" | "halted" | "asking" | "stopped" | "done"} stage
 * @property {string} headline
 * @property {number} done
 * @property {number} total
 * @property {boolean} has_begun
 * @property {string | null} reprint the words of the button that prints the spoiled labels again
 * @property {Note[]} notes
 */

/**
 * @typedef {object} State
 * @property {number} version counts every change
 * @property {number} revision counts those that alter labels
 * @property {Record<string, string[] | undefined>} values
 * @property {{ name: string, description: string, size: string | null, tells_its_roll: boolean, sheet: [across: number, down: number] | null } | null} model
 * @property {string[]} passing the settings that are not saved
 * @property {boolean} is_practice
 * @property {boolean} is_model_open
 * @property {boolean} is_roll_told by the printer, with none chosen
 * @property {boolean} is_shared
 * @property {boolean} is_closing
 * @property {number} largest_file
 * @property {[key: string, title: string][]} fields those that a column can fill
 * @property {[name: string, description: string][]} in_store_layouts
 * @property {number[]} baud_rates the default first
 * @property {{ offset_x: number, offset_y: number }} offsets in millimetres
 * @property {Note[]} notes
 * @property {List | null} list
 * @property {RecentList[]} recent
 * @property {string[]} designs the names of the saved ones
 * @property {QueuedJob[]} jobs
 */

/**
 * @typedef {object} Label
 * @property {string} picture
 * @property {[number, number]} dots
 * @property {string} size
 * @property {number} quarter_turns clockwise, from the picture to the roll
 * @property {string | null} verdict
 * @property {Note[]} notes
 * @property {number | null} total
 * @property {number | null} row
 * @property {number | null} last_time when its product last got a label
 * @property {boolean} is_draft
 * @property {boolean} is_example
 */

/**
 * A cell or a row of a design, with the keys of docs/templates.md.
 * @typedef {object} Part
 * @property {string | string[]} [text]
 * @property {string | string[]} [qr]
 * @property {string | true} [logo]
 * @property {boolean} [symbol]
 * @property {number} [rule]
 * @property {number} [size]
 * @property {number} [min_size]
 * @property {number} [height]
 * @property {number} [module]
 * @property {number} [lines]
 * @property {number} [threshold]
 * @property {string} [align]
 * @property {string} [beside]
 * @property {boolean} [bold]
 * @property {boolean} [inverse]
 * @property {boolean} [price_font]
 * @property {boolean} [raised_cents]
 * @property {boolean} [grow]
 * @property {boolean} [dither]
 */

/** @typedef {Part & { cells?: Part[] }} Row */
/** @typedef {{ row: Row[], name?: string, frame?: number }} Design */
/** @typedef {{ row: number, cell: number | null }} Place */
/** @typedef {"above" | "below" | "left" | "right"} Side */
/** @typedef {Place & { place: [left: number, top: number, width: number, height: number], size: number | null }} Box */
/** @typedef {{ header: string, key: string, placeholder: string }} DesignColumn */
/** @typedef {{ design: Design, notes: Note[], columns: DesignColumn[] }} OpenedDesign */
/** @typedef {{ label: Label, boxes: Box[], is_mirrored: boolean, titles: [key: string, title: string][] }} Draft */
/** @typedef {{ row: number, reason: "longest-name" | "largest-price" | "refused", label: Label | null, refusal: Note | null }} HardRow */
/** @typedef {{ fitting: number, refused: number, notes: Note[], hardest: HardRow[] }} Trial */

export {};
