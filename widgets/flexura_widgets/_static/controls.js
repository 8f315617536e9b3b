// The kinds of control, by the `kind` that Python gives.
//
// A kind is a function `(spec, { change, panels })` returning `{ element, set(value) }`. It calls
// `change(value)` with any JSON value; `panels()` gives the lab's figures, for one that draws on them.

import { choice } from "./control-choice.js";
import { rows } from "./control-rows.js";
import { slider } from "./control-slider.js";
import { toggle } from "./control-toggle.js";

export const CONTROLS = { choice, rows, slider, toggle };
