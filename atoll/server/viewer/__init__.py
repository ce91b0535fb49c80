"""The viewer: pages drawn on the server, with the manual's templates and style sheets.

All that a page shows is in its URL, and every control is a link or a form. `static/viewer.js` only
follows those without a flicker, and binds keys to them.
"""
