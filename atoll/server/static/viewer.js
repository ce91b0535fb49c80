// The server draws every page, and all that a page shows is in its URL. This script follows links
// and forms without a flicker, binds keys to links, sends a chosen file, and notices reloads.
(() => {
  "use strict";
  const $ = (id) => document.getElementById(id);
  const POLL_MS = 1500;
  const KEYS = {
    ArrowRight: "forward", ArrowLeft: "back", Escape: "close",
    "Shift+ArrowRight": "next-derivation", "Shift+ArrowLeft": "previous-derivation",
  };
  const here = () => location.pathname + location.search;
  let shown = here();
  let loading = null;
  let turn = Promise.resolve();

  function complain(message) {
    $("trouble").textContent = message;
    $("trouble").hidden = !message;
  }

  // `how` is "push" for a new view, "back" for one from the history, and "again" for the same.
  async function visit(url, how = "push") {
    loading?.abort();
    const own = (loading = new AbortController());
    document.body.setAttribute("aria-busy", "true");
    try {
      const response = await fetch(url, { signal: own.signal });
      const fresh = new DOMParser().parseFromString(await response.text(), "text/html");
      if (!fresh.getElementById("page")) return location.assign(url);
      if (how === "push" && response.url !== location.href) history.pushState(null, "", response.url);
      replacePage(fresh, how);
    } catch {
      if (!own.signal.aborted) complain("The server does not answer. Is it still running?");
    } finally {
      if (loading === own) {
        loading = null;
        document.body.removeAttribute("aria-busy");
      }
    }
  }

  function replacePage(fresh, how) {
    const focused = document.activeElement;
    const stays = $("words") && fresh.getElementById("words");
    const scrolled = [...document.querySelectorAll("figure[id] > .scaled")].map((box) => [box.parentNode.id, box.scrollLeft]);
    if (how === "again") keepTyping(fresh);
    document.title = fresh.title;
    $("page").replaceWith(fresh.getElementById("page"));
    shown = here();
    complain("");
    if (how === "push" && !stays) scrollTo(0, 0);
    if (stays) for (const [id, left] of scrolled) $(id)?.querySelector(".scaled")?.scrollTo(left, 0);
    // The arrow keys are for stepping, so a field that has been sent gives them up.
    const kept = how === "again" || !focused.matches("input, select") ? $(focused.id) : null;
    (kept ?? document.querySelector("[autofocus]") ?? $("main")).focus({ preventScroll: true });
    if (kept?.type === "text") kept.setSelectionRange(focused.selectionStart, focused.selectionEnd);
    $("announcer").textContent = ($("step") ? $("caption") : $("count"))?.textContent ?? "";
    reveal();
  }

  function keepTyping(fresh) {
    for (const id of ["sentence", "search"]) {
      if ($(id) && fresh.getElementById(id)) fresh.getElementById(id).value = $(id).value;
    }
  }

  // In a picture that is wider than its pane, bring what matters into sight.
  function reveal() {
    for (const box of document.querySelectorAll(".pane .scaled, .pane .scroll")) {
      const node = box.querySelector(".chosen, .fault") ?? box.querySelector(".new") ?? box.querySelector(".node");
      if (!node) continue;
      const [inner, outer] = [node.getBoundingClientRect(), box.getBoundingClientRect()];
      if (inner.left < outer.left || inner.right > outer.right) {
        box.scrollLeft += (inner.left + inner.right - outer.left - outer.right) / 2;
      }
    }
    const [node, sheet] = [document.querySelector("#derived-tree .chosen"), $("detail")];
    if (node && getComputedStyle(sheet).position === "fixed") {
      scrollBy(0, Math.max(node.getBoundingClientRect().bottom + 24 - sheet.getBoundingClientRect().top, 0));
    }
    const step = document.querySelector(".steps .new");
    if (step) step.parentNode.scrollTop = step.offsetTop - step.parentNode.clientHeight / 2;
  }

  // Presses are taken in turn, so that five quick ones make five steps.
  function press(id) {
    turn = turn.then(() => $(id)?.hasAttribute("href") && visit($(id).href));
  }

  document.addEventListener("click", (event) => {
    for (const menu of document.querySelectorAll(".menu[open]")) menu.open = menu.contains(event.target);
    const link = event.target.closest("a[href]");
    const plain = !(event.button || event.ctrlKey || event.metaKey || event.shiftKey || event.altKey);
    const href = link?.getAttribute("href");
    if (!plain || !href?.startsWith("/view/") || link.hasAttribute("download")) return;
    event.preventDefault();
    Object.values(KEYS).includes(link.id) ? press(link.id) : visit(href);
  });

  document.addEventListener("submit", (event) => {
    event.preventDefault();
    const filled = [...new FormData(event.target)].filter(([, value]) => value !== "");
    visit(`${event.target.getAttribute("action")}?${new URLSearchParams(filled)}`);
  });

  document.addEventListener("change", ({ target }) => {
    if (target.id === "upload" && target.files.length) send(target, target.files[0]);
    else if ("submit" in target.dataset && target.isConnected) target.form.requestSubmit();
  });

  document.addEventListener("keydown", (event) => {
    if (event.ctrlKey || event.metaKey || event.altKey || event.target.matches("input, select")) return;
    const id = KEYS[(event.shiftKey ? "Shift+" : "") + event.key];
    if (event.key === "/") $("search").focus();
    else if (!id || !$(id)) return;
    else if (!(event.repeat && loading)) press(id);
    event.preventDefault();
  });

  // Pointing at a tree of the derivation marks its nodes in the derived tree, and the other way round.
  document.addEventListener("pointerover", (event) => {
    const wanted = event.target.closest(".panes [data-step]")?.dataset.step;
    for (const node of document.querySelectorAll(".panes [data-step]")) {
      node.classList.toggle("pointed", (node.dataset.steps ?? node.dataset.step).split(" ").includes(wanted));
    }
  });

  async function send(input, file) {
    const { action, most } = input.dataset;
    if (file.size > most) return complain(`${file.name} is over this server's limit of ${most / 2 ** 20} MiB.`);
    document.body.setAttribute("aria-busy", "true");
    try {
      const response = await fetch(`${action}?${new URLSearchParams({ name: file.name })}`, { method: "POST", body: file });
      const answer = await response.json();
      response.ok ? await visit(answer.url) : complain(answer.error);
    } catch {
      complain(`${file.name} could not be sent.`);
    }
    input.value = "";
    document.body.removeAttribute("aria-busy");
  }

  async function poll() {
    let pause = POLL_MS;
    try {
      const grammars = document.hidden ? [] : await (await fetch("/api/v1/grammars")).json();
      const { grammar, revision, error } = $("page").dataset;
      const now = grammars.find(({ name }) => name === grammar);
      if (now && !loading && (`${now.revision}` !== revision || (now.error ?? "") !== error)) {
        await visit(here(), "again");
      }
    } catch {
      pause *= 10;
    }
    setTimeout(poll, pause);
  }

  addEventListener("popstate", () => here() !== shown && visit(here(), "back"));
  setTimeout(poll, POLL_MS);
  reveal();
})();
