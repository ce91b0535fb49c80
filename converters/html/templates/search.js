// Search as you type over every name in the manual. The names are loaded on first use.
const atollSearch = (() => {
  "use strict";
  const MOST = 30;
  const assets = new URL(".", document.currentScript.src);
  const input = document.getElementById("search");
  const list = document.getElementById("results");
  let names = null;
  let requested = false;
  let chosen = 0;
  let goWhenLoaded = false;

  const fold = (text) => text.normalize("NFD").replace(/\p{M}/gu, "").toLowerCase()
    .replaceAll("α", "alpha").replaceAll("β", "beta");

  function load(rows) {
    names = rows.flatMap(([kind, page, prefix, items]) => items.map((item) => {
      const [name, id] = typeof item === "string" ? [item, prefix + item] : item;
      return { kind, name, key: fold(name), href: id ? `../${page}#${id}` : `../${page}` };
    }));
    show();
    if (goWhenLoaded) go();
  }

  function request() {
    if (requested) return;
    requested = true;
    document.head.append(Object.assign(document.createElement("script"), { src: new URL("names.js", assets) }));
  }

  // The name as typed comes first, then but for case and accents, then by its start, then within.
  function find(query) {
    const key = fold(query);
    const ranks = [[], [], [], []];
    for (const entry of names) {
      const at = entry.key.indexOf(key);
      if (at < 0) continue;
      ranks[entry.name === query ? 0 : entry.key === key ? 1 : at === 0 ? 2 : 3].push(entry);
    }
    return ranks.flatMap((rank) => rank.sort((a, b) => a.key.length - b.key.length));
  }

  function row(tag, text, note) {
    const element = document.createElement(tag);
    element.append(text, Object.assign(document.createElement("small"), { textContent: note }));
    return element;
  }

  function option(entry, position) {
    const link = row("a", entry.name, entry.kind);
    link.setAttribute("role", "option");
    return Object.assign(link, { href: new URL(entry.href, assets), id: `result-${position}`, tabIndex: -1 });
  }

  function open(shown) {
    list.hidden = !shown;
    input.setAttribute("aria-expanded", shown);
  }

  function show() {
    const query = input.value.trim().normalize("NFC");
    const found = names && query ? find(query) : [];
    list.replaceChildren(...found.slice(0, MOST).map(option));
    if (!found.length) list.append(row("div", "", names ? "Nothing found" : "Loading…"));
    if (found.length > MOST) list.append(row("div", "", `${(found.length - MOST).toLocaleString("en")} more`));
    open(Boolean(query));
    choose(0);
  }

  function choose(position) {
    const options = [...list.querySelectorAll("a")];
    input.removeAttribute("aria-activedescendant");
    if (!options.length) return;
    chosen = (position + options.length) % options.length;
    options.forEach((each, n) => each.setAttribute("aria-selected", n === chosen));
    input.setAttribute("aria-activedescendant", options[chosen].id);
    options[chosen].scrollIntoView({ block: "nearest" });
  }

  function go() {
    goWhenLoaded = !names;
    list.querySelectorAll("a")[chosen]?.click();
  }

  input.addEventListener("focus", () => { request(); show(); });
  input.addEventListener("input", () => { goWhenLoaded = false; request(); show(); });
  input.addEventListener("blur", () => open(false));
  input.addEventListener("keydown", (event) => {
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    if (step) choose(chosen + step);
    else if (event.key === "Enter" && !event.isComposing) go();
    else if (event.key === "Escape") input.blur();
    else return;
    event.preventDefault();
  });
  // A press must not take the focus from the input, or the list would close before the click.
  list.addEventListener("mousedown", (event) => event.preventDefault());
  list.addEventListener("click", () => input.blur());
  document.addEventListener("keydown", (event) => {
    if (event.key !== "/" || event.target === input || event.ctrlKey || event.metaKey) return;
    event.preventDefault();
    input.focus();
    input.select();
  });

  return { load };
})();
