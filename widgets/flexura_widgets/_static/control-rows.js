// A list that the reader adds to and takes from. A row's kind decides which sliders it has.

import { slider } from "./control-slider.js";
import { h, setHtml, uniqueId } from "./dom.js";

export function rows({ label, kinds, most, words }, { change }) {
  const id = uniqueId();
  const list = h("div", { class: "fx-row-list" });
  const adder = h("button", { type: "button", class: "fx-button fx-add", onclick: add }, words.add);
  let items = [];

  const kindOf = (name) => kinds.find((kind) => kind.value === name);

  /** A row of that kind, which keeps what it can of `old`. */
  function fresh(name, old = {}) {
    const kept = ({ name, value }) => [name, old[name] ?? value];
    return { kind: name, ...Object.fromEntries(kindOf(name).sliders.map(kept)) };
  }

  /** Rebuild the list, and give the keyboard's focus to the menu of row `index`. */
  function rearrange(next, index) {
    draw(next);
    (list.children[index]?.querySelector("select") ?? adder).focus();
    change(items);
  }

  function add() {
    rearrange([...items, fresh(kinds[0].value)], items.length);
  }

  function row(item, index) {
    const name = words.row.replace("<n>", index + 1);
    const menu = h(
      "select",
      {
        "aria-label": name,
        onchange: () => rearrange(items.with(index, fresh(menu.value, items[index])), index),
      },
      kinds.map(({ value, label }) => h("option", { value, selected: value === item.kind }, label)),
    );
    const sliders = kindOf(item.kind).sliders.map((spec) => {
      const moved = (value) => {
        items = items.with(index, { ...items[index], [spec.name]: value });
        change(items);
      };
      const made = slider(spec, { change: moved });
      made.set(item[spec.name]);
      return made.element;
    });
    const remove = () => rearrange(items.toSpliced(index, 1), index);
    const title = words.remove.replace("<name>", name);
    return h(
      "div",
      { class: "fx-row", role: "group", "aria-label": name },
      h("div", { class: "fx-choice" }, menu),
      h("div", { class: "fx-row-sliders" }, sliders),
      h("button", { type: "button", class: "fx-button", "aria-label": title, onclick: remove }, "×"),
    );
  }

  function draw(next) {
    items = next;
    list.replaceChildren(...items.map(row));
    adder.disabled = items.length >= most;
  }

  const head = h("div", { class: "fx-rows-head" }, setHtml(h("span", { id }), label), adder);
  return {
    element: h("div", { class: "fx-rows", role: "group", "aria-labelledby": id }, head, list),
    // Rebuilding rows that already show the value would drop the slider being dragged.
    set: (value) => JSON.stringify(value) === JSON.stringify(items) || draw(value),
  };
}
