"""The models in examples/, solved with the committed library and checked by brute force."""

import json
import subprocess
from itertools import combinations_with_replacement, groupby, pairwise, permutations, product

import pytest

from mzcat.paths import DATA, LIBRARY


@pytest.fixture
def optimum(pytestconfig):
    solver = pytestconfig.getoption("solver")
    command = ["minizinc", "--solver", solver, "-I", LIBRARY, "--output-mode", "json"]

    def solve(model):
        done = subprocess.run([*command, DATA / "examples" / model], capture_output=True, text=True)
        assert "==========" in done.stdout.splitlines(), done.stderr
        return json.loads(done.stdout.split("----------")[-2])

    return solve


def test_roster(optimum):
    def covers(rows):
        return [sum(day) for day in zip(*rows, strict=True)] == [3, 1, 3, 2, 2, 1, 3]

    def content(rows):
        return sum(sum(works for works, _ in groupby(row)) <= 1 for row in rows)

    found = optimum("roster.mzn")
    rota = [[shift["e"] for shift in row] for row in found["rota"]]
    works = [[shift != "off" for shift in row] for row in rota]
    assert covers(works) and all(sum(row) <= 4 for row in works)
    assert all(day.count("late") == 1 for day in zip(*rota, strict=True))
    # Fifteen shifts among four nurses who work at most four days: one works three.
    weeks = {days: [w for w in product((0, 1), repeat=7) if sum(w) == days] for days in (3, 4)}
    rosters = product(weeks[3], combinations_with_replacement(weeks[4], 3))
    best = max(content([one, *rest]) for one, rest in rosters if covers([one, *rest]))
    assert found["content"] == content(works) == best


def test_soft_roster(optimum):
    def own_costs(row):
        works = [shift != "off" for shift in row]
        mended = (r for r in rows if ("night", "day") not in pairwise(r))
        sleep = min(sum(a != b for a, b in zip(r, row, strict=True)) for r in mended)
        return [sleep, all(works[:4]) + all(works[1:]), abs(sum(works) - 3)]

    def costs(rota):
        days = zip(zip(*rota, strict=True), [2, 2, 2, 2, 1], strict=True)
        cover = sum(abs(d.count("day") - need) + abs(d.count("night") - 1) for d, need in days)
        return [cover, *map(sum, zip(*map(own_costs, rota), strict=True))]

    rows = list(product(["day", "night", "off"], repeat=5))
    found = optimum("soft_roster.mzn")
    cover, sleep, rest, contract = costs([[shift["e"] for shift in row] for row in found["rota"]])
    assert found["cost"] == [cover, sleep, rest, contract]
    assert found["total"] == 3 * cover + 5 * sleep + 2 * rest + 2 * contract
    # Five of the 14 shifts are unpaid, at 2 each, or empty, at 3. An unpaid one costs 2 more for
    # the rest rule, but for one each of the two nurses who work on the last day.
    assert found["total"] == 2 * 2 + 3 * 3


def test_schedule(optimum):
    days, workers = [3, 2, 4, 2, 3, 1], [2, 3, 1, 2, 2, 4]

    def peak(start, use):
        jobs = list(zip(start, days, use, strict=True))
        return max(sum(u for s, d, u in jobs if s <= t < s + d) for t in start)

    def cost(start):
        if start[0] + 3 > start[1] or start[3] + 2 > start[5] or peak(start, workers) > 6:
            return 1000
        fees = 25 * (peak(start, workers) > 4) + 8 * (peak(start, [1, 0, 1, 0, 1, 0]) > 1)
        return 10 * max(s + d for s, d in zip(start, days, strict=True)) + fees

    found = optimum("schedule.mzn")
    horizon = found["cost"] // 10  # no later end can be as cheap
    best = min(map(cost, product(*(range(horizon - d + 1) for d in days))))
    assert found["cost"] == cost(found["start"]) == best


def test_subtours(optimum):
    towns = ["Ash", "Birch", "Cedar", "Elm", "Fir", "Oak"]
    places = [(0, 0), (1, 3), (2, 1), (8, 6), (9, 9), (7, 8)]

    def allowed(succ):
        seen = [0]
        while succ[seen[-1]] not in seen:
            seen.append(succ[seen[-1]])
        return len(seen) < 6 and all(succ[town] != town for town in range(6))

    def length(succ):
        steps = ((places[town], places[succ[town]]) for town in range(6))
        return sum(abs(a[0] - b[0]) + abs(a[1] - b[1]) for a, b in steps)

    found = optimum("subtours.mzn")
    succ = [towns.index(town["e"]) for town in found["next"]]
    assert sorted(succ) == list(range(6)) and allowed(succ)
    assert (
        found["total"] == length(succ) == min(map(length, filter(allowed, permutations(range(6)))))
    )


def test_the_readme_shows_the_roster_as_it_is():
    roster = (DATA / "examples" / "roster.mzn").read_text(encoding="utf-8")
    assert roster in (DATA / "README.md").read_text(encoding="utf-8")
