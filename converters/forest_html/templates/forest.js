// Pointing at a tree of a derivation marks its nodes in the derived tree, and the other way round.
// Pointing at an op of a forest marks every use of it. A slider takes the place of the list of steps.
(() => {
  "use strict";

  function mark(figure, wanted) {
    for (const node of figure.querySelectorAll(".node")) {
      const { op, step, steps } = node.dataset;
      const keys = op === undefined ? (steps ?? step ?? "").split(" ") : [op];
      node.classList.toggle("chosen", keys.includes(wanted));
    }
  }

  for (const figure of document.querySelectorAll(".pair, .forest")) {
    const rest = () => mark(figure, figure.dataset.current);
    figure.addEventListener("pointerleave", rest);
    figure.addEventListener("pointerover", (event) => {
      const node = event.target.closest("[data-step], [data-op]");
      node ? mark(figure, node.dataset.step ?? node.dataset.op) : rest();
    });
    if (figure.dataset.current) rest();
  }

  for (const steps of document.querySelectorAll(".steps")) {
    const frames = [...steps.querySelectorAll(".pair")];
    const slider = document.createElement("input");
    Object.assign(slider, { type: "range", min: 1, max: frames.length, value: 1, ariaLabel: "Step" });
    const show = () => frames.forEach((frame, n) => (frame.hidden = n + 1 !== slider.valueAsNumber));
    slider.addEventListener("input", show);
    frames[0].before(slider);
    show();
  }
})();
