"""The analyzer: what a parser compiler needs to know about a grammar."""
