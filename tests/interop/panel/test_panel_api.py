"""The panel's server: its JSON API and its guards."""

import http.client
import json
import socket

import pytest
from harness import PATIENCE, Vfdsim

JSON = {"Content-Type": "application/json"}
WRITE = json.dumps({"command": ["set", "1", "3-41", "77"]})


@pytest.fixture(scope="module")
def sim():
    sim = Vfdsim("--can", "slcan:0", "--http", 0, "fc302@1")
    yield sim
    sim.stop()


def request(sim, method, path, body=None, headers=JSON):
    connection = http.client.HTTPConnection("127.0.0.1", sim.http_port, timeout=PATIENCE)
    connection.request(method, path, body, headers)
    response = connection.getresponse()
    content = response.read()
    connection.close()
    return response, content


def call(sim, *words):
    response, content = request(sim, "POST", "/api", json.dumps({"command": words}))
    return response.status, json.loads(content)


def test_commands_are_those_of_ctl(sim):
    assert call(sim, "set", "1", "0-37", 'a "b" <c>') == (200, {"lines": []})
    assert call(sim, "get", "1", "0-37") == (200, {"lines": ['a "b" <c>']})
    assert call(sim, "terminals", "1", "--json") == (200, json.loads(sim.ctl("terminals", 1, "--json")))
    assert call(sim, "get", "1") == (400, {"error": "usage: get N OBJECT"})
    status, reply = call(sim, "get", "é" * 200, "3-41")
    assert status == 409 and "there is no device" in reply["error"]


@pytest.mark.parametrize(
    ("search", "matches"),
    [
        ("ramp-UP", [True, False, False, False]),
        ("3-41", [True, False, False, False]),
        ("-ramp", [False, True, True, True]),
        ("0x2155 2155h", [False, False, False, True]),
    ],
)
def test_a_search_is_matched_with_each_line(sim, search, matches):
    lines = f"3-41 Ramp up\n13-41 Logic\n\n{'long ' * 500}2155h"
    assert call(sim, "match", search, lines) == (200, {"matches": matches})


@pytest.mark.parametrize(
    "body", ["", "{", "[]", '{"command": []}', '{"command": ["get", 1, "3-41"]}', '{"command": ["a\\u0000"]}', b"\xff"]
)
def test_a_body_that_is_no_command_is_refused(sim, body):
    response, content = request(sim, "POST", "/api", body)
    assert response.status == 400
    assert "command" in json.loads(content)["error"]


def test_too_many_words_are_refused(sim):
    assert call(sim, "status", *["--json"] * 16)[0] == 400


@pytest.mark.parametrize(
    ("method", "headers", "status"),
    [
        ("POST", {**JSON, "Host": "evil.example"}, 403),
        ("POST", {**JSON, "Host": "evil.example", "Origin": "http://evil.example"}, 403),
        ("POST", {**JSON, "Origin": "http://evil.example"}, 403),
        ("POST", {**JSON, "Origin": "http://127.0.0.1:1"}, 403),
        ("POST", {**JSON, "Origin": "null"}, 403),
        ("POST", {"Content-Type": "text/plain"}, 415),
        ("POST", {**JSON, "Content-Length": "16385"}, 413),
        ("POST", {**JSON, "Transfer-Encoding": "chunked"}, 411),
        ("POST", {**JSON, "X-Padding": "x" * 33000}, 431),
        ("GET", JSON, 405),
        ("OPTIONS", JSON, 405),
    ],
    ids=lambda value: str(value)[-40:],
)
def test_a_foreign_or_oversized_request_changes_nothing(sim, method, headers, status):
    head = "".join(f"{name}: {value}\r\n" for name, value in ({"Host": "localhost"} | headers).items())
    length = "" if {"Content-Length", "Transfer-Encoding"} & set(headers) else f"Content-Length: {len(WRITE)}\r\n"
    with socket.create_connection(("127.0.0.1", sim.http_port), PATIENCE) as client:
        client.sendall(f"{method} /api HTTP/1.1\r\n{head}{length}\r\n{WRITE}".encode())
        assert client.recv(12) == f"HTTP/1.1 {status}".encode()
    assert sim.get(1, "3-41") == 300


def test_only_the_page_is_served_and_only_on_loopback(sim):
    assert "http://127.0.0.1:" in sim.log
    response, content = request(sim, "GET", "/")
    assert response.status == 200 and content.startswith(b"<!doctype html>")
    assert "default-src 'self'" in response.headers["Content-Security-Policy"]
    assert request(sim, "GET", "/", headers={"Host": "evil.example"})[0].status == 403
    for path in "/../panel.c", "//", "/main.js/", "*":
        assert request(sim, "GET", path)[0].status == 404


def test_slow_browsers_hold_up_neither_the_bus_nor_later_browsers(sim, wire):
    body = json.dumps({"command": ["parameters", "1", "--json"]})
    head = f"POST /api HTTP/1.1\r\nHost: localhost\r\nContent-Type: application/json\r\nContent-Length: {len(body)}\r\n"
    clients = []
    for n in range(70):  # more than are served at once
        clients.append(client := socket.socket())
        client.setsockopt(socket.SOL_SOCKET, socket.SO_RCVBUF, 1024)
        client.connect(("127.0.0.1", sim.http_port))
        # The first never reads its long replies, and the others never finish their requests.
        client.sendall((f"{head}\r\n{body}" * 8 if n == 0 else head).encode())
    clients[0].recv(1)
    bus = wire(sim)
    for _ in range(20):
        assert bus.upload(1, 0x1018, 1) == 0x0200008D
    for client in clients:
        client.close()
    assert call(sim, "get", "1", "3-41") == (200, {"lines": ["300"]})
