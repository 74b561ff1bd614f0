"""Headless Chromium, driven through chromedriver on the loopback interface."""

import base64
import json
import os
import re
import shutil
import subprocess
import tempfile
import threading
import urllib.error
import urllib.request

CHROMIUM = shutil.which("chromium") or shutil.which("chromium-browser")
DRIVER = shutil.which("chromedriver")

TAB, ENTER, SPACE = "\ue004", "\ue007", " "
END, HOME, LEFT, UP, RIGHT, DOWN = "\ue010", "\ue011", "\ue012", "\ue013", "\ue014", "\ue015"

FLAGS = ["--headless", "--disable-gpu", "--disable-quic", "--no-first-run", "--disable-sync",
         "--disable-background-networking", "--disable-component-update",
         "--disable-extensions", "--disable-smooth-scrolling", "--disable-features=RenderDocument",
         "--window-size=1280,1100"]


class Browser:
    def __init__(self):
        self.profile = tempfile.TemporaryDirectory(ignore_cleanup_errors=True)
        self.opener = urllib.request.build_opener(urllib.request.ProxyHandler({}))
        self.driver = subprocess.Popen([DRIVER, "--port=0"], stdout=subprocess.PIPE, text=True)
        try:
            self.address = f"http://127.0.0.1:{self.read_port()}/session"
            self.address += "/" + self.send("", {"capabilities": self.capabilities()})["sessionId"]
        except BaseException:
            self.stop_driver()
            raise

    def read_port(self):
        for line in self.driver.stdout:
            if started := re.search(r"successfully on port (\d+)", line):
                threading.Thread(target=self.driver.stdout.read, daemon=True).start()
                return started[1]
        raise RuntimeError("chromedriver did not start")

    def capabilities(self):
        flags = [*FLAGS, f"--user-data-dir={self.profile.name}"]
        if hasattr(os, "geteuid") and os.geteuid() == 0:
            flags.append("--no-sandbox")  # Chromium refuses to start as root without it
        return {"alwaysMatch": {"goog:chromeOptions": {"binary": CHROMIUM, "args": flags},
                                "goog:loggingPrefs": {"browser": "ALL"}}}

    def stop_driver(self):
        self.driver.terminate()
        self.driver.wait()
        self.profile.cleanup()

    def close(self):
        try:
            self.send("", method="DELETE")
        finally:
            self.stop_driver()

    def send(self, path, body=None, method=None):
        data = None if body is None else json.dumps(body).encode()
        request = urllib.request.Request(self.address + path, data, method=method)
        try:
            with self.opener.open(request, timeout=120) as response:
                return json.load(response)["value"]
        except urllib.error.HTTPError as error:
            raise AssertionError(json.load(error)["value"]["message"]) from None

    def devtools(self, command, **parameters):
        return self.send("/goog/cdp/execute", {"cmd": command, "params": parameters})

    def open(self, path):
        self.send("/url", {"url": path.as_uri()})

    def evaluate(self, expression, *arguments):
        return self.send("/execute/sync", {"script": f"return {expression}", "args": arguments})

    def texts(self, selector):
        return self.evaluate("[...document.querySelectorAll(arguments[0])].map(e => e.textContent)",
                             selector)

    def find(self, selector):
        return self.send("/element", {"using": "css selector", "value": selector})

    def act_on(self, selector, action, body=None):
        (identity,) = self.find(selector).values()
        return self.send(f"/element/{identity}/{action}", body)

    def click(self, selector):
        self.act_on(selector, "click", {})

    def fill(self, selector, text):
        """Types over what is there in one stroke, as an input method does."""
        self.evaluate("(box => { box.focus(); box.select(); })(document.querySelector(arguments[0]))",
                      selector)
        self.devtools("Input.insertText", text=text)

    def press(self, *keys):
        strokes = [{"type": kind, "value": key} for key in keys for kind in ("keyDown", "keyUp")]
        self.send("/actions", {"actions": [{"type": "key", "id": "keys", "actions": strokes}]})

    def drag(self, *selectors):
        first, *rest = [{"type": "pointerMove", "origin": self.find(selector), "x": 0, "y": 0}
                        for selector in selectors]
        strokes = [first, {"type": "pointerDown", "button": 0}, *rest,
                   {"type": "pointerUp", "button": 0}]
        self.send("/actions", {"actions": [{"type": "pointer", "id": "mouse", "actions": strokes}]})

    def clipboard(self):
        self.send("/permissions", {"descriptor": {"name": "clipboard-read"}, "state": "granted"})
        return self.evaluate("navigator.clipboard.readText()")

    def prefer(self, scheme):
        self.devtools("Emulation.setEmulatedMedia",
                      features=[{"name": "prefers-color-scheme", "value": scheme}])

    def screenshot(self, selector):
        return base64.b64decode(self.act_on(selector, "screenshot"))

    def complaints(self):
        """What the console got since the last call: script errors, and barred requests."""
        return [entry["message"] for entry in self.send("/se/log", {"type": "browser"})]
