"""One module or package for each format; `atoll.formats` lists them."""
