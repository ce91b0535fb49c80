"""Grammars and readers that the tests of figures and manuals share."""

import subprocess
from pathlib import Path
from urllib.parse import unquote, urlsplit

from lxml import html

from atoll.features import FS, Atom, Var
from atoll.grammar import (
    Anchor,
    CoAnchor,
    Equation,
    Family,
    Grammar,
    Lemma,
    LemmaRef,
    MetaClass,
    Morph,
    Node,
    Payload,
    Template,
    Tree,
)

AWKWARD = [
    r"\input{x}",
    "$%_&#^~",
    "<script>alert(1)</script>",
    "../../up",
    "déjàÉœñ",
    "a--b<<c>>,,d",
    "[x]\"'`|*",
    "{{7*7}}(((7)))",
]


def transitive(name="alphanx0Vnx1"):
    """A tree with each kind of node, and one value that two nodes share."""
    agr = FS((("agr", FS((("num", Atom(("sg",))),), var="a")),))
    by = Node("", type="lex", word="by")
    below = [Node("V", "V", "anchor"), by, Node("ε", type="empty"), Node("S", "S_1", "foot")]
    subject = Node("NP", "NP_0", "subst", top=agr)
    predicate = Node("VP", "VP", adj="no", children=below, bot=FS((("agr", Var("a")),)))
    return Tree(name, Node("S", "S_r", children=[subject, predicate]))


def named_everywhere(names):
    """A grammar that uses each name for everything that has a name, and in every comment."""
    grammar = Grammar(names[0], desc="\n".join(names), axiom=names[0])
    for name in names:
        fs = FS(((name, Atom((name,))),))
        leaves = [Node(name, name + "1", "anchor", top=fs), Node("", type="lex", word=name)]
        equations = [Equation(name, "top", (name,), Atom((name,)))]
        tree = Tree(name, Node(name, children=leaves), equations, f"comment {name}", (name,))
        tree.payloads = (Payload(name, name),)
        grammar.families.append(Family(name, [tree], desc=name))
        anchors = [Anchor(name, templates=(name,), coanchors=(CoAnchor(name, (name,)),))]
        grammar.lemmas.append(Lemma(name, name, [*anchors, Anchor(name + "?", "tree")], name))
        grammar.morphs.append(Morph(name, [LemmaRef(name, name, fs)], name))
        grammar.templates.append(Template(name, [Equation(None, "top", (name,), Atom((name,)))]))
        grammar.classes.append(MetaClass(name, imports=(names[0],), calls=(name,)))
    return grammar


def pdf_text(path, *options):
    done = subprocess.run(["pdftotext", *options, path, "-"], capture_output=True, check=True)
    return done.stdout.decode()


def off_the_page(path, margin=40):
    """The words of a PDF that reach into the margins of an A4 page."""
    words = html.fromstring(pdf_text(path, "-bbox").encode()).iter("word")
    return [
        word.text
        for word in words
        if not margin < float(word.get("xmin")) <= float(word.get("xmax")) < 595 - margin
        or not 25 < float(word.get("ymin")) <= float(word.get("ymax")) < 842 - 25
    ]


def broken_links(site: Path):
    """Each link that leaves the site, or whose file or fragment is absent; and repeated ids."""
    ids, links, broken = {}, set(), []
    for path in site.rglob("*.html"):
        page = html.parse(str(path))
        found = page.xpath("//@id", smart_strings=False)
        ids[path.resolve()] = set(found)
        broken += [f"{path}: repeated id"] * (len(found) - len(set(found)))
        for url in set(page.xpath("//@href | //@src", smart_strings=False)) - {"data:,"}:
            links.add((path.parent, path.name + url if url.startswith("#") else url))
    targets = {}
    for directory, url in links:
        parts = urlsplit(url)
        if (directory, parts.path) not in targets:
            target = (directory / unquote(parts.path)).resolve()
            there = target.is_file() and target.is_relative_to(site.resolve())
            targets[directory, parts.path] = ids.get(target, set()) if there else None
        known = targets[directory, parts.path]
        if parts.scheme or known is None or (parts.fragment and parts.fragment not in known):
            broken.append(url)
    return broken
