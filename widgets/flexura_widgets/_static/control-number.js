// A number of any size, typed.

import { h, setHtml, uniqueId } from "./dom.js";

/** The number in `text`, or NaN. A comma is a decimal mark unless it might mark thousands. */
export function parsed(text) {
  const plain = text.normalize("NFKC").trim().replace(/−/g, "-");
  if (/^[+-]?[1-9]\d{0,2},\d{3}$/.test(plain)) return NaN;
  const number = /^[+-]?(\d+[.,]?\d*|[.,]\d+)(e[+-]?\d+)?$/i.test(plain) && plain.replace(",", ".");
  return number && Number.isFinite(Number(number)) ? Number(number) : NaN;
}

/** A box that calls `change(number)` on Enter or on leaving it, and says `advice` of anything else. */
export function numberBox(attributes, advice, change) {
  const input = h("input", { type: "text", class: "fx-typed", autocomplete: "off", ...attributes });
  const mark = (bad) => {
    input.setCustomValidity(bad ? advice : "");
    input.setAttribute("aria-invalid", bad);
  };
  input.addEventListener("input", () => mark(false));
  input.addEventListener("change", () => {
    const value = parsed(input.value);
    mark(Number.isNaN(value));
    if (input.reportValidity()) change(value);
  });
  function set(value) {
    input.value = Number(value.toPrecision(10));
    mark(false);
  }
  return { input, set };
}

export function number({ label, unit, advice }, { change }) {
  const id = uniqueId();
  let shown;
  const box = numberBox({ id }, advice, (value) => change((shown = value)));
  const name = h("label", { for: id }, setHtml(h("span"), label), unit && ` (${unit})`);
  return {
    element: h("div", { class: "fx-typed-field" }, name, box.input),
    // What is being typed stays, unless the number itself has been changed from elsewhere.
    set(value) {
      if (value !== shown || box.input !== document.activeElement) box.set((shown = value));
    },
  };
}
