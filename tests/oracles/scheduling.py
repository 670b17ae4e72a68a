"""Oracles for tasks, resources and bins."""

from collections import defaultdict
from itertools import combinations, pairwise, product
from math import prod

from .graph import searched
from .kit import distinct, relation, require, restrict, same_length, with_edges, within


def non_negative(*arrays):
    return all(value >= 0 for array in arrays for value in array)


def spans(origin, duration):
    """Half-open intervals, as (origin, end)."""
    return [(o, o + d) for o, d in zip(origin, duration, strict=True)]


def shared(a, b):
    """The length of the intersection of two half-open intervals."""
    return max(0, min(a[1], b[1]) - max(a[0], b[0]))


def stretches(tasks, values):
    """For each stretch of time with the same tasks running, if any: its length, their values."""
    for low, high in pairwise(sorted({time for task in tasks for time in task})):
        running = [v for (o, e), v in zip(tasks, values, strict=True) if o <= low < e]
        if running:
            yield high - low, running


def loads(tasks, values):
    return [running for _, running in stretches(tasks, values)]


def machine_loads(machine, tasks, values, wanted):
    mine = [i for i, m in enumerate(machine) if m == wanted]
    return loads([tasks[i] for i in mine], [values[i] for i in mine])


def grouped(keys, values):
    groups = defaultdict(list)
    for key, value in zip(keys, values, strict=True):
        groups[key].append(value)
    return groups


def some_tasks(d, n):
    return [d.ints(n, -2, n + 1), d.ints(n, 0, 3)]


def some_intervals(d, n):
    origin = d.ints(n, -2, n + 1)
    return [origin, [o + d.randint(0, 3) for o in origin]]


@searched(
    lambda d, n: [d.subset(-1, 2), d.ints(n, -1, 1), d.ints(n, -1, 2), d.relop(), d.randint(-1, 3)],
    fixed="colours relop",
)
def assign_and_counts(colours, bin, colour, relop, limit):
    require(same_length(bin, colour))
    compare = relation(relop)
    # Only the bins in use count, here and in assign_and_nvalues.
    groups = grouped(bin, colour).values()
    return all(compare(sum(c in colours for c in group), limit) for group in groups)


@searched(
    lambda d, n: [d.ints(n, -1, 1), d.ints(n, -1, 2), d.relop(), d.randint(0, 3)], fixed="relop"
)
def assign_and_nvalues(bin, value, relop, limit):
    require(same_length(bin, value))
    compare = relation(relop)
    return all(compare(len(set(group)), limit) for group in grouped(bin, value).values())


@searched(
    with_edges(
        lambda d, n: [capacity := d.randint(0, 5), d.ints(n, -1, 1), d.ints(n, 0, capacity)]
    ),
    fixed="capacity weight",
)
def bin_packing(capacity, bin, weight):
    require(same_length(bin, weight), non_negative(weight))
    return capacity >= 0 and all(sum(group) <= capacity for group in grouped(bin, weight).values())


@searched(
    with_edges(
        lambda d, n: [d.ints(bins := d.size(1, 3), 0, 5), d.ints(n, 1, bins), d.ints(n, 0, 3)]
    ),
    fixed="capa weight",
)
def bin_packing_capa(capa, bin, weight):
    require(same_length(bin, weight), non_negative(weight))
    restrict(within(bin, 1, len(capa)))
    return non_negative(capa) and all(
        sum(group) <= capa[b - 1] for b, group in grouped(bin, weight).items()
    )


def some_calendar(d, n):
    ids = d.distinct(d.size(1, 3), -1, 3)
    closed = {m: frozenset(d.distinct(d.size(0, 4), d.choice([-1, 1, 1]), 6)) for m in ids}
    machine, real = d.choices(ids, k=n), d.ints(n, -1, 8)
    virtual = [r - sum(t < r for t in closed[m]) for m, r in zip(machine, real, strict=True)]
    return [machine, virtual, real, d.ints(n, 0, 1), ids, list(closed.values())]


@searched(with_edges(some_calendar), most=4, fixed="flagend id unavailable")
def calendar(machine, virtual, ireal, flagend, id, unavailable):
    require(same_length(machine, virtual, ireal, flagend), within(flagend, 0, 1))
    require(same_length(id, unavailable), distinct(id))
    restrict(set(machine) <= set(id))
    # The two clocks agree up to the first unavailable date, even a negative one.
    closed = dict(zip(id, unavailable, strict=True))
    return all(
        real - is_end not in closed[m] and date == real - sum(t < real for t in closed[m])
        for m, date, real, is_end in zip(machine, virtual, ireal, flagend, strict=True)
    )


@searched(
    with_edges(lambda d, n: [*some_tasks(d, n), d.ints(n, -1, 2), d.randint(0, 3)]), fixed="limit"
)
def coloured_cumulative(origin, duration, colour, limit):
    require(same_length(origin, duration, colour))
    restrict(non_negative(duration))
    return limit >= 0 and all(
        len(set(load)) <= limit for load in loads(spans(origin, duration), colour)
    )


def coloured_machines(d, n):
    ids = d.distinct(d.size(0, 3), -1, 2)
    machine = d.choices(ids * 3 + [3], k=n)
    return [machine, *some_tasks(d, n), d.ints(n, -1, 2), ids, d.choices([0, 1, 1, 2], k=len(ids))]


@searched(with_edges(coloured_machines), fixed="id capacity")
def coloured_cumulatives(machine, origin, duration, colour, id, capacity):
    require(same_length(machine, origin, duration, colour), same_length(id, capacity))
    require(distinct(id))
    restrict(non_negative(duration))
    # A machine that is not listed has no limit.
    return non_negative(capacity) and all(
        len(set(load)) <= limit
        for m, limit in zip(id, capacity, strict=True)
        for load in machine_loads(machine, spans(origin, duration), colour, m)
    )


@searched(
    with_edges(lambda d, n: [*some_tasks(d, n), d.ints(n, 0, 3), d.randint(0, 4)]), fixed="limit"
)
def cumulative(origin, duration, height, limit):
    require(same_length(origin, duration, height))
    restrict(non_negative(duration, height))
    return limit >= 0 and all(sum(load) <= limit for load in loads(spans(origin, duration), height))


def convex_tasks(d, n):
    sizes = d.ints(n, 1, 3)
    points = [point for size in sizes for point in d.distinct(size, -2, 5)]
    return [points, sizes, d.ints(n, 0, 3), d.randint(0, 5)]


@searched(with_edges(convex_tasks), most=4, fixed="sizes limit")
def cumulative_convex(points, sizes, height, limit):
    require(same_length(sizes, height), sum(sizes) == len(points), all(size > 0 for size in sizes))
    restrict(non_negative(height))
    groups = [points[sum(sizes[:i]) :][:size] for i, size in enumerate(sizes)]
    tasks = [(min(group), max(group) + 1) for group in groups]
    return (
        limit >= 0
        and all(map(distinct, groups))
        and all(sum(load) <= limit for load in loads(tasks, height))
    )


@searched(
    with_edges(lambda d, n: [*some_tasks(d, n), d.ints(n, 1, 3), d.randint(0, 7)]), fixed="limit"
)
def cumulative_product(origin, duration, height, limit):
    require(same_length(origin, duration, height))
    restrict(non_negative(duration), all(h >= 1 for h in height))
    # A time at which nothing runs is free, even under a limit of 0.
    return all(prod(load) <= limit for load in loads(spans(origin, duration), height))


def weighted_rectangles(d, n):
    sides = [d.ints(n, low, high) for low, high in [(-1, 1), (0, 3)] * 2]
    return [*sides, d.ints(n, 0, 3), d.randint(0, 4)]


@searched(with_edges(weighted_rectangles), most=4, fixed="limit")
def cumulative_two_d(start1, size1, start2, size2, height, limit):
    require(same_length(start1, size1, start2, size2, height))
    restrict(non_negative(size1, size2, height))
    boxes = list(zip(spans(start1, size1), spans(start2, size2), height, strict=True))
    return limit >= 0 and all(
        sum(h for (a, b), (c, e), h in boxes if a <= x < b and c <= y < e) <= limit
        for x, y in product(start1, start2)
    )


def prioritised_tasks(d, n):
    capacity = sorted(d.distinct(d.size(min(n, 1), 3), 0, 5))
    return [d.ints(n, 1, len(capacity)), *some_tasks(d, n), d.ints(n, 0, 3), capacity]


@searched(with_edges(prioritised_tasks), fixed="priority capacity")
def cumulative_with_level_of_priority(priority, origin, duration, height, capacity):
    require(same_length(priority, origin, duration, height), within(priority, 1, len(capacity)))
    restrict(non_negative(duration, height))
    # The limits apply at idle times too, so a negative capacity is never met.
    running = loads(spans(origin, duration), list(zip(priority, height, strict=True)))
    return all(
        sum(h for p, h in load if p <= level) <= limit
        for level, limit in enumerate(capacity, 1)
        for load in [[], *running]
    )


def machine_tasks(d, n):
    ids = d.distinct(d.size(1, 3), -1, 3)
    tasks = [d.choices(ids, k=n), *some_tasks(d, n), d.ints(n, -2, 3)]
    return [*tasks, ids, d.ints(len(ids), -2, 3), d.choice(["<=", ">="])]


@searched(with_edges(machine_tasks), fixed="id capacity relop")
def cumulatives(machine, origin, duration, height, id, capacity, relop):
    require(same_length(machine, origin, duration, height), same_length(id, capacity))
    require(distinct(id), relop in ("<=", ">="))
    restrict(set(machine) <= set(id), non_negative(duration))
    return all(
        relation(relop)(sum(load), limit)
        for m, limit in zip(id, capacity, strict=True)
        for load in machine_loads(machine, spans(origin, duration), height, m)
    )


def predecessors(start):
    return [frozenset(j for j, other in enumerate(start, 1) if other < s) for s in start]


def apart(tasks):
    return not any(shared(a, b) for a, b in combinations(tasks, 2))


def ranked_tasks(d, n):
    start = d.distinct(n, -2, 2 * n)
    before = predecessors(start)
    return [start, d.choices([1, 1, 2, 3], k=n), before, [len(s) for s in before]]


@searched(ranked_tasks, most=4)
def disj(start, duration, before, position):
    require(same_length(start, duration, before, position))
    restrict(all(length >= 1 for length in duration), within(position, 0, len(start) - 1))
    return (
        apart(spans(start, duration))
        and before == predecessors(start)
        and position == [len(s) for s in before]
    )


@searched(lambda d, n: [*some_tasks(d, n), *some_tasks(d, d.size(0, 3))], most=4)
def disjoint_tasks(origin1, duration1, origin2, duration2):
    require(same_length(origin1, duration1), same_length(origin2, duration2))
    restrict(non_negative(duration1, duration2))
    return not any(
        shared(a, b) for a in spans(origin1, duration1) for b in spans(origin2, duration2)
    )


@searched(some_tasks)
def disjunctive(origin, duration):
    require(same_length(origin, duration))
    restrict(non_negative(duration))
    return apart(spans(origin, duration))


@searched(some_tasks)
def disjunctive_or_same_end(origin, duration):
    require(same_length(origin, duration))
    restrict(non_negative(duration))
    return all(a[1] == b[1] for a, b in combinations(spans(origin, duration), 2) if shared(a, b))


@searched(some_tasks)
def disjunctive_or_same_start(origin, duration):
    require(same_length(origin, duration))
    restrict(non_negative(duration))
    return all(a[0] == b[0] for a, b in combinations(spans(origin, duration), 2) if shared(a, b))


@searched(
    with_edges(
        lambda d, n: [
            d.randint(0, 2),
            d.subset(-1, 2),
            d.ints(n, 0, 6),
            d.ints(n, -1, 2),
            d.size(1, 4),
        ]
    ),
    fixed="atmost colours size_interval",
)
def interval_and_count(atmost, colours, origin, colour, size_interval):
    require(same_length(origin, colour), size_interval > 0)
    restrict(non_negative(origin))
    groups = grouped([o // size_interval for o in origin], colour).values()
    return atmost >= 0 and all(sum(c in colours for c in group) <= atmost for group in groups)


@searched(
    with_edges(lambda d, n: [d.randint(1, 4), d.ints(n, 0, 6), d.ints(n, 0, 3), d.randint(0, 5)]),
    fixed="size_interval limit",
)
def interval_and_sum(size_interval, origin, height, limit):
    require(same_length(origin, height), size_interval > 0)
    restrict(non_negative(origin, height))
    groups = grouped([o // size_interval for o in origin], height).values()
    return limit >= 0 and all(sum(group) <= limit for group in groups)


@searched(lambda d, n: [sorted(d.ints(n, -2, 2 * n)), d.ints(n, 0, 2)])
def precedence(origin, duration):
    require(same_length(origin, duration))
    restrict(non_negative(duration))
    return all(a[1] <= b[0] for a, b in pairwise(spans(origin, duration)))


def some_shifts(d, n):
    origin = d.ints(n, -3, 2 * n + 1)
    return [d.randint(1, 3), d.randint(1, 7), origin, [o + d.randint(1, 3) for o in origin]]


@searched(with_edges(some_shifts), fixed="min_break max_range")
def shift(min_break, max_range, origin, end):
    require(same_length(origin, end), min_break >= 0)
    tasks = sorted(zip(origin, end, strict=True))
    restrict(all(o < e for o, e in tasks))
    shifts = []
    for o, e in tasks:
        if shifts and o - shifts[-1][1] <= min_break:
            shifts[-1][1] = max(shifts[-1][1], e)
        else:
            shifts.append([o, e])
    return all(e - o <= max_range for o, e in shifts)


def busy(tasks, start, length):
    return sum(shared(task, (start, start + length)) for task in tasks)


@searched(
    with_edges(lambda d, n: [d.randint(1, 4), d.randint(0, 6), *some_tasks(d, n)]),
    fixed="window_size limit",
)
def sliding_time_window(window_size, limit, origin, duration):
    require(same_length(origin, duration), window_size > 0)
    restrict(non_negative(duration))
    # The total is linear between the windows that have an edge on the edge of a task.
    tasks = spans(origin, duration)
    starts = {time - back for task in tasks for time in task for back in (0, window_size)}
    return limit >= 0 and all(busy(tasks, start, window_size) <= limit for start in starts)


@searched(
    with_edges(
        lambda d, n: [d.randint(1, 4), d.randint(0, 4), *some_tasks(d, n), d.randint(-3, 4)]
    ),
    fixed="window_size limit",
)
def sliding_time_window_from_start(window_size, limit, origin, duration, start):
    require(same_length(origin, duration), window_size > 0)
    restrict(non_negative(duration))
    return busy(spans(origin, duration), start, window_size) <= limit


@searched(
    with_edges(
        lambda d, n: [d.randint(1, 4), d.randint(0, 5), *some_intervals(d, n), d.ints(n, 0, 3)]
    ),
    fixed="window_size limit",
)
def sliding_time_window_sum(window_size, limit, origin, end, npoint):
    require(same_length(origin, end, npoint), window_size > 0)
    tasks = list(zip(origin, end, strict=True))
    restrict(all(o <= e for o, e in tasks), non_negative(npoint))
    # A window loses nothing by sliding right until it starts on the last instant of a task.
    windows = [(e - 1, e - 1 + window_size) for e in end]
    return limit >= 0 and all(
        sum(p for task, p in zip(tasks, npoint, strict=True) if shared(task, window)) <= limit
        for window in windows
    )


def soft_tasks(d, n):
    limit = d.randint(0, 5)
    return [*some_tasks(d, n), d.ints(n, 0, 3), limit, d.randint(0, limit), d.randint(0, 6)]


@searched(with_edges(soft_tasks), most=4, fixed="limit intermediate_level")
def soft_cumulative(origin, duration, height, limit, intermediate_level, surface_on_top):
    require(same_length(origin, duration, height))
    restrict(non_negative(duration, height), surface_on_top >= 0)
    profile = [(length, sum(load)) for length, load in stretches(spans(origin, duration), height)]
    surface = sum(length * max(level - intermediate_level, 0) for length, level in profile)
    # Idle time is endless, and would all lie above a negative level.
    return (
        min(limit, intermediate_level) >= 0
        and all(level <= limit for _, level in profile)
        and surface_on_top == surface
    )


def some_trails(d, n):
    ntrail = d.randint(1, min(n, 3))
    if d.random() < 0.4:
        return [ntrail, d.ints(n, -1, 1), *some_intervals(d, n)]
    # Each trail covers the same period, cut at a point of its own.
    low, high = sorted(d.distinct(2))
    trail, origin, end = d.distinct(ntrail, -1, 2), [low] * ntrail, [high] * ntrail
    while len(trail) < n:
        i = d.randrange(len(trail))
        trail.append(trail[i])
        origin.append(d.randint(origin[i], end[i]))
        end.append(end[i])
        end[i] = origin[-1]
    return [ntrail, trail, origin, end]


@searched(with_edges(some_trails), least=1, fixed="ntrail trail")
def track(ntrail, trail, origin, end):
    require(same_length(trail, origin, end))
    tasks = list(zip(origin, end, strict=True))
    restrict(all(o <= e for o, e in tasks))
    return all(len(set(load)) == ntrail for load in loads(tasks, trail))
