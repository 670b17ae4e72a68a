"""A driver that keeps one WebAssembly MiniZinc running, since a start costs more than most runs."""

import asyncio
import atexit
import json
import os
import subprocess
from functools import cached_property

import minizinc


def _reader(text):
    reader = asyncio.StreamReader()
    reader.feed_data(text.encode())
    reader.feed_eof()
    return reader


class _Finished:
    """What the driver needs of a process."""

    def __init__(self, code, stdout, stderr):
        self._code, self.stdout, self.stderr = code, _reader(stdout), _reader(stderr)

    async def wait(self):
        return self._code

    def terminate(self):
        pass


class ResidentDriver(minizinc.Driver):
    @cached_property
    def _server(self):
        pipes = {"stdin": subprocess.PIPE, "stdout": subprocess.PIPE}
        server = subprocess.Popen([self.executable, "--serve"], encoding="utf-8", **pipes)
        atexit.register(server.communicate)
        return server

    async def _create_process(self, args, solver=None):
        words = ["--allow-multiple-assignments", *map(str, args), "--json-stream"]
        request = {"cwd": os.getcwd(), "args": ["--solver", solver, *words] if solver else words}
        print(json.dumps(request), file=self._server.stdin, flush=True)
        if answer := self._server.stdout.readline():
            return _Finished(**json.loads(answer))
        code = self._server.wait()
        del self._server  # the next run starts another
        return _Finished(code or 70, "", f"minizinc (wasm): ended with status {code}")
