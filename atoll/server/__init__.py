"""The parser and grammar server, and the derivation viewer. It needs the `server` extra.

    api, viewer -> service -> shelf (grammars, reloaded)  -> lookup
                           -> workers (processes)         -> tasks

The server's own process only looks things up and draws. Whatever may take long runs in a worker.
What is public is `atoll serve` and the HTTP API, and none of these modules.
"""
