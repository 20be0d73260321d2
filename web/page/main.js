// Each module draws its own part after every change, in this order: the screens first, since the rest ask what is shown.

import "./screens.js";
import "./language-menu.js";
import "./setup.js";
import "./proposal.js";
import "./stock.js";
import "./nudge.js";
import "./doctor.js";
import "./files.js";
import "./recent.js";
import "./list.js";
import "./changes.js";
import "./history.js";
import "./review.js";
import "./label.js";
import "./layouts.js";
import "./editor.js";
import "./options.js";
import "./print.js";
import { follow } from "./store.js";

follow();
