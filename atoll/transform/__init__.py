"""Grammars made from grammars: merged, cut down to a fragment, or stripped."""
