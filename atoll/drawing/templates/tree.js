// Pointing at a shared value, or at a node that has a card, lights up its other places within
// the same <figure>. In a focused figure the keys n and p step through the shared values.
(() => {
  "use strict";
  let lit = [];

  function light(scope, key, value) {
    for (const element of lit) element.classList.remove("lit");
    const candidates = scope ? [...scope.querySelectorAll(`[data-${key}]`)] : [];
    lit = candidates.filter((element) => element.dataset[key] === value);
    for (const element of lit) element.classList.add("lit");
  }

  document.addEventListener("pointerover", (event) => {
    const target = event.target.closest("svg [data-tag], figure.paired [data-node]");
    if (!target) return light(null);
    const key = "tag" in target.dataset ? "tag" : "node";
    light(target.closest("figure") || target.closest("svg"), key, target.dataset[key]);
  });

  document.addEventListener("keydown", (event) => {
    const step = { n: 1, p: -1 }[event.key];
    const figure = event.target.closest("figure");
    if (!step || !figure || event.ctrlKey || event.metaKey || event.altKey) return;
    const names = [...new Set([...figure.querySelectorAll("[data-tag]")].map((e) => e.dataset.tag))];
    const now = figure.contains(lit[0] || null) ? names.indexOf(lit[0].dataset.tag) : -1;
    light(figure, "tag", names.at(now < 0 ? Math.min(step, 0) : (now + step) % names.length));
  });
})();
