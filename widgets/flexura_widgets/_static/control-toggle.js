import { h, setHtml } from "./dom.js";

export function toggle({ label }, { change }) {
  const input = h("input", { type: "checkbox", onchange: () => change(input.checked) });
  const element = h("label", { class: "fx-toggle" }, input, setHtml(h("span"), label));
  return { element, set: (value) => (input.checked = value) };
}
