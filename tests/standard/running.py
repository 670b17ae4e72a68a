"""One run of MiniZinc, without the Python driver's work on each solution."""

import asyncio
import json

from mzcat.assurance.runner import SolveError

STANDARD_ONLY = ("-G", "std")  # a solver's own library may hide overloads, or change their meaning


def run(driver, solver, folder, model, *flags):
    """The output of each solution."""
    path = folder / "model.mzn"
    path.write_text(model, encoding="utf-8")

    async def finished():
        process = await driver._create_process([*flags, "--time-limit", "120000", path], solver)
        streams = await asyncio.gather(process.stdout.read(), process.stderr.read())
        await process.wait()
        return [each.decode() for each in streams]

    out, errors = asyncio.run(finished())
    messages = [json.loads(line) for line in out.splitlines() if line.startswith('{"type')]
    for message in messages:
        if message["type"] == "error":
            raise SolveError(message["message"])
    ends = {each["status"] for each in messages if each["type"] == "status"}
    if not (ends & {"ALL_SOLUTIONS", "UNSATISFIABLE"} or "=UNSATISFIABLE=" in out):
        raise SolveError(f"the search did not finish: {errors[-500:]}")
    return [each["output"]["default"] for each in messages if each["type"] == "solution"]
