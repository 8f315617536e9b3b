import { h, setHtml, uniqueId } from "./dom.js";

function decimals(number) {
  const [digits, power] = number.toExponential(9).replace(/\.?0*e/, "e").split("e");
  return Math.max(0, (digits.split(".")[1] ?? "").length - Number(power));
}

export function slider({ label, min, max, step, unit }, { change }) {
  const id = uniqueId();
  const places = Math.max(decimals(step), decimals(min));
  const input = h("input", { id, type: "range", min, max, step, autocomplete: "off" });
  const shown = h("span", { class: "fx-value", "aria-hidden": "true" });
  const suffix = (unit === "" || unit === "°" ? "" : " ") + unit;
  const written = (value) => value.toFixed(places).replace("-", "−") + suffix;
  // Room for the longest value, so that the label never wraps anew in mid-drag.
  shown.dataset.longest = [min, max].map(written).sort((a, b) => b.length - a.length)[0];

  function set(value) {
    input.value = value;
    shown.textContent = written(value);
    input.setAttribute("aria-valuetext", shown.textContent);
    // The track is filled from zero, where the range passes through it.
    const ends = [Math.min(Math.max(0, min), max), value].map((v) => (v - min) / (max - min));
    input.style.setProperty("--from", Math.min(...ends));
    input.style.setProperty("--to", Math.max(...ends));
  }

  input.addEventListener("input", () => {
    set(input.valueAsNumber);
    change(input.valueAsNumber);
  });
  const name = setHtml(h("label", { for: id }), label);
  return { element: h("div", { class: "fx-slider" }, name, shown, input), set };
}
