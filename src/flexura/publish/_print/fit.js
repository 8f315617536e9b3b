// Paper does not scroll: shrink whatever is wider than its box. Returns what still is.
async () => {
  await document.fonts.ready;
  await new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done)));
  const boxes = [...document.querySelectorAll("article :is(.fx-display, .fx-table, pre)")];
  const wide = (box) => box.scrollWidth > box.clientWidth + 1;
  for (const box of boxes.filter(wide)) {
    box.style.zoom = (0.97 * box.clientWidth) / box.scrollWidth;
  }
  return boxes.filter(wide).map((box) => box.textContent.slice(0, 60));
};
