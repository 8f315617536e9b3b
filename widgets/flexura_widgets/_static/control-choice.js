import { h, setHtml, uniqueId } from "./dom.js";

// Options are laid side by side while they fit in a control's width, and in a menu otherwise.
const MOST_LETTERS = 20;

function buttons({ label, options }, change) {
  const id = uniqueId();
  const inputs = options.map(({ value }) =>
    h("input", { type: "radio", name: id, value, onchange: () => change(value) }),
  );
  const row = options.map((option, i) => h("label", {}, inputs[i], h("span", {}, option.label)));
  const element = h(
    "div",
    { class: "fx-choice", role: "radiogroup", "aria-labelledby": id },
    setHtml(h("span", { id }), label),
    h("div", { class: "fx-segments" }, row),
  );
  return { element, set: (value) => inputs.forEach((i) => (i.checked = i.value === value)) };
}

function menu({ label, options }, change) {
  const id = uniqueId();
  const select = h(
    "select",
    { id, autocomplete: "off", onchange: () => change(select.value) },
    options.map((option) => h("option", { value: option.value }, option.label)),
  );
  const name = setHtml(h("label", { for: id }), label);
  const element = h("div", { class: "fx-choice" }, name, select);
  return { element, set: (value) => (select.value = value) };
}

export function choice(spec, { change }) {
  const letters = spec.options.reduce((sum, option) => sum + option.label.length + 2, 0);
  return (letters <= MOST_LETTERS ? buttons : menu)(spec, change);
}
