// The kinds of control, by the `kind` that Python gives.
//
// A kind is a function `(spec, { change, keep, panels })` returning `{ element, set(value) }`. It calls
// `change(value)` with any JSON value; `panels()` gives the lab's figures, for one that draws on them.
// It may also return `close()`, and `hear(feedback, latest)`, which gets its part of each reply and
// whether that answers the last request. `keep(value)` changes its value without asking Python.

import { choice } from "./control-choice.js";
import { number } from "./control-number.js";
import { outline } from "./control-outline.js";
import { rows } from "./control-rows.js";
import { slider } from "./control-slider.js";
import { toggle } from "./control-toggle.js";

export const CONTROLS = { choice, number, outline, rows, slider, toggle };
