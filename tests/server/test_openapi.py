"""Schemathesis makes requests from the OpenAPI description; answers must conform to it."""

import pytest
import schemathesis
from hypothesis import given, settings
from schemathesis.checks import not_a_server_error
from schemathesis.specs.openapi.checks import (
    content_type_conformance,
    response_schema_conformance,
    status_code_conformance,
)

CHECKS = [
    not_a_server_error,
    status_code_conformance,
    content_type_conformance,
    response_schema_conformance,
]
ROUTES = ("parse", "search", "word", "lemma", "family", "tree", "fragment")


@pytest.fixture(scope="module")
def description(server):
    """With a grammar that is served: any other name would end every request at 404."""
    raw = server.get("/openapi.json").json()
    for path, methods in raw["paths"].items():
        for parameter in methods["get"].get("parameters", ()):
            schema = parameter["schema"]
            if parameter["name"] == "grammar":
                schema["enum"] = ["anbncndn"] if path.endswith("fragment") else schema["examples"]
            elif parameter["name"] == "format" and "pdf" in schema["enum"]:
                # TeX is slow, and is run once by the test of all formats.
                schema["enum"].remove("pdf")
    return schemathesis.openapi.from_dict(raw)


@pytest.mark.parametrize("mode", list(schemathesis.GenerationMode))
@pytest.mark.parametrize("route", ROUTES)
def test_no_request_gets_a_500(server, description, route, mode):
    operation = description[f"/api/v1/grammars/{{grammar}}/{route}"]["GET"]

    @settings(max_examples=25)
    @given(operation.as_strategy(generation_mode=mode))
    def ask(case):
        case.call_and_validate(base_url=server.url, checks=CHECKS, timeout=180)

    ask()


@pytest.mark.parametrize("path", ["/api/v1", "/api/v1/grammars"])
def test_routes_without_parameters_conform(server, description, path):
    description[path]["GET"].Case().call_and_validate(base_url=server.url, checks=CHECKS)


def test_the_routes_are_those_that_were_promised(server):
    promised = ["/api/v1", "/api/v1/grammars"]
    promised += [f"/api/v1/grammars/{{grammar}}/{route}" for route in ROUTES]
    assert list(server.get("/openapi.json").json()["paths"]) == promised
