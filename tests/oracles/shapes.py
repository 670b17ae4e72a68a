"""Oracles for objects whose shapes are unions of shifted boxes. Dimensions count from 0."""

from itertools import combinations, permutations, product

from .geometry import includes, overlap, packed, touch
from .graph import searched
from .kit import require, restrict, same_length, within
from .scheduling import grouped, non_negative, shared, spans

FIXED = "dims viewpoints box_shape box_offset box_size faces"


def require_shapes(dims, shape, x, box_shape, box_offset, box_size, loose=False):
    """With `loose`, there may be no boxes, and the boxes of a shape may overlap."""
    rows = x + box_offset + box_size
    require(same_length(shape, x), same_length(box_shape, box_offset, box_size))
    require(same_length(*rows), all(rows), non_negative(dims))
    require(all(dim < len(row) for dim in dims for row in rows[:1]))
    require(within(box_shape, 1, len(box_shape)), all(s > 0 for row in box_size for s in row))
    if not loose:
        shapes = grouped(box_shape, map(spans, box_offset, box_size)).values()
        require(box_shape, all(map(packed, shapes)))


def shifted(origin, offset, size):
    return spans([a + b for a, b in zip(origin, offset, strict=True)], size)


def placed(dims, shape, x, box_shape, box_offset, box_size, loose=False):
    """Each object as its boxes, seen in `dims` alone. A shape with no boxes is an empty object."""
    require_shapes(dims, shape, x, box_shape, box_offset, box_size, loose)
    restrict(within(shape, 1, len(box_shape)))
    parts = grouped(box_shape, zip(box_offset, box_size, strict=True))
    objects = [[shifted(at, *part) for part in parts[s]] for s, at in zip(shape, x, strict=True)]
    return [[[box[dim] for dim in sorted(dims)] for box in boxes] for boxes in objects]


def box_contains(a, b):
    return all(p[0] < q[0] and q[1] < p[1] for p, q in zip(a, b, strict=True))


def box_covers(a, b):
    """The side in common must be in one of the dimensions considered."""
    flush = any(p[0] == q[0] or p[1] == q[1] for p, q in zip(a, b, strict=True))
    return flush and all(map(includes, a, b))


def each_box(holds, outer, inner):
    return all(any(holds(a, b) for a in outer) for b in inner)


def objects_overlap(one, other):
    return any(overlap(a, b) for a, b in product(one, other))


def objects_touch(one, other):
    return any(all(map(touch, a, b)) for a, b in product(one, other))


def some_dims(d, k):
    return frozenset(dim for dim in range(k) if d.random() < 0.85)


def some_scene(d, n):
    k, boxes = d.size(1, 3), []
    for sid in d.ints(d.size(1, 4), 1, 3):
        offset, size = d.ints(k, -1, 2), d.ints(k, 1, 3)
        if not any(s == sid and overlap(spans(t, z), spans(offset, size)) for s, t, z in boxes):
            boxes.append((sid, offset, size))
    # Renumbering keeps the ids in range, and may leave some of them with no boxes.
    used = sorted({box[0] for box in boxes})
    ids = dict(zip(used, d.distinct(len(used), 1, len(boxes)), strict=True))
    box_shape, offsets, sizes = [ids[b[0]] for b in boxes], *([b[i] for b in boxes] for i in (1, 2))
    shape = d.choices(box_shape, k=n) if d.random() < 0.9 else d.ints(n, 1, len(boxes))
    return [some_dims(d, k), shape, d.matrix(n, k, -1, d.randint(0, 7)), box_shape, offsets, sizes]


def nests(margins, inward=True):
    """Makes scenes in which each object lies within its neighbour, by gaps taken from `margins`."""

    def make(d, n):
        if n == 0 or d.random() < 0.25:
            return some_scene(d, n)
        k = d.size(1, 3)
        box, apart = spans(d.ints(k, -1, 1), d.ints(k, 1, 2)), d.random() < 0.4
        shape, x, boxes = d.permutation(n), d.matrix(n, k), []
        for sid, at in zip(shape, x, strict=True):
            offset = [low - a for (low, _), a in zip(box, at, strict=True)]
            size = [high - low for low, high in box]
            boxes.append((sid, offset, size))
            if apart and d.random() < 0.8:
                boxes.append((sid, [offset[0] - 14, *offset[1:]], size))
            box = [(low - d.choice(margins), high + d.choice(margins)) for low, high in box]
        d.shuffle(boxes)
        step = -1 if inward else 1
        return [some_dims(d, k), shape[::step], x[::step], *map(list, zip(*boxes, strict=True))]

    return make


@searched(nests([0] + [1] * 9 + [2] * 2), most=3, fixed=FIXED)
def contains_sboxes(dims, shape, x, box_shape, box_offset, box_size):
    objects = placed(dims, shape, x, box_shape, box_offset, box_size)
    return all(each_box(box_contains, a, b) for a, b in combinations(objects, 2))


@searched(nests([0, 1], inward=False), most=3, fixed=FIXED)
def coveredby_sboxes(dims, shape, x, box_shape, box_offset, box_size):
    objects = placed(dims, shape, x, box_shape, box_offset, box_size)
    return all(each_box(box_covers, b, a) for a, b in combinations(objects, 2))


@searched(nests([0, 1]), most=3, fixed=FIXED)
def covers_sboxes(dims, shape, x, box_shape, box_offset, box_size):
    objects = placed(dims, shape, x, box_shape, box_offset, box_size)
    return all(each_box(box_covers, a, b) for a, b in combinations(objects, 2))


@searched(some_scene, most=3, fixed=FIXED)
def disjoint_sboxes(dims, shape, x, box_shape, box_offset, box_size):
    objects = placed(dims, shape, x, box_shape, box_offset, box_size)
    return not any(objects_touch(a, b) for a, b in combinations(objects, 2))


@searched(nests([0] * 15 + [1]), most=3, fixed=FIXED)
def equal_sboxes(dims, shape, x, box_shape, box_offset, box_size):
    objects = placed(dims, shape, x, box_shape, box_offset, box_size)
    return all(box in b for a, b in permutations(objects, 2) for box in a)


@searched(lambda d, n: some_scene(d, n)[1:], most=4, fixed=FIXED)
def geost(shape, x, box_shape, box_offset, box_size):
    dims = range(len(box_size[0]) if box_size else 0)
    objects = placed(dims, shape, x, box_shape, box_offset, box_size)
    return not any(objects_overlap(a, b) for a, b in combinations(objects, 2))


def timed_scene(d, n):
    dims, shape, x, *boxes = some_scene(d, n)
    return [dims, shape, x, d.ints(n, -1, 2), d.choices([0, 1, 2, 2, 3, 4], k=n), *boxes]


@searched(timed_scene, most=4, fixed=FIXED)
def geost_time(dims, shape, x, start, duration, box_shape, box_offset, box_size):
    require(same_length(shape, start, duration))
    objects = placed(dims, shape, x, box_shape, box_offset, box_size)
    restrict(non_negative(duration))
    timed = zip(objects, spans(start, duration), strict=True)
    return not any(
        shared(s, t) and objects_overlap(a, b) for (a, s), (b, t) in combinations(timed, 2)
    )


@searched(nests([0] + [1] * 9 + [2] * 2, inward=False), most=3, fixed=FIXED)
def inside_sboxes(dims, shape, x, box_shape, box_offset, box_size):
    objects = placed(dims, shape, x, box_shape, box_offset, box_size)
    return all(each_box(box_contains, b, a) for a, b in combinations(objects, 2))


@searched(some_scene, most=3, fixed=FIXED)
def meet_sboxes(dims, shape, x, box_shape, box_offset, box_size):
    objects = placed(dims, shape, x, box_shape, box_offset, box_size)
    # Contact, like overlap, is judged in `dims` alone.
    pairs = combinations(objects, 2)
    return all(objects_touch(a, b) and not objects_overlap(a, b) for a, b in pairs)


@searched(some_scene, most=4, fixed=FIXED)
def non_overlap_sboxes(dims, shape, x, box_shape, box_offset, box_size):
    objects = placed(dims, shape, x, box_shape, box_offset, box_size, loose=True)
    return not any(objects_overlap(a, b) for a, b in combinations(objects, 2))


@searched(some_scene, most=4, fixed=FIXED)
def overlap_sboxes(dims, shape, x, box_shape, box_offset, box_size):
    objects = placed(dims, shape, x, box_shape, box_offset, box_size)
    return all(objects_overlap(a, b) for a, b in combinations(objects, 2))


def watched_scene(d, n):
    dims, *scene = timed_scene(d, n)
    sides = 2 * len(scene[-1][0])
    viewpoints = frozenset(d.ints(d.size(1, 2), 0, sides - 1))
    faces = [
        frozenset(d.ints(d.size(1, 2), 0, sides - 1)) | {v for v in viewpoints if d.random() < 0.8}
        for _ in scene[-1]
    ]
    return [dims, viewpoints, *scene, faces]


@searched(watched_scene, most=4, fixed=FIXED)
def visible(dims, viewpoints, shape, x, start, duration, box_shape, box_offset, box_size, faces):
    require_shapes(dims, shape, x, box_shape, box_offset, box_size)
    require(same_length(shape, start, duration), same_length(box_shape, faces))
    k = len(box_size[0])
    require(all(sides and within(sides, 0, 2 * k - 1) for sides in [viewpoints, *faces]))
    restrict(non_negative(duration))
    objects = placed(range(k), shape, x, box_shape, box_offset, box_size)
    times, faces_of = spans(start, duration), grouped(box_shape, faces)

    def hides(front, back, viewpoint):
        dim, direction = divmod(viewpoint, 2)
        low, high = (back, front) if direction else (front, back)
        facing = all(shared(front[other], back[other]) for other in dims - {dim})
        return facing and low[dim][1] <= high[dim][0]

    def seen(i, viewpoint):
        boxes = zip(objects[i], faces_of[shape[i]], strict=True)
        shown = [box for box, sides in boxes if viewpoint in sides]
        # An object is no obstacle if it comes no earlier and leaves no later (nor is i itself).
        obstacles = [
            box
            for other, time in zip(objects, times, strict=True)
            if shared(time, times[i]) and not includes(times[i], time)
            for box in other
        ]
        return shown and not any(hides(a, b, viewpoint) for a, b in product(obstacles, shown))

    return all(any(seen(i, viewpoint) for viewpoint in viewpoints) for i in range(len(shape)))
