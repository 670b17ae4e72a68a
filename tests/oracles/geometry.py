"""Oracles for points, segments, grids and boxes. A box is one half-open interval a dimension."""

from itertools import combinations, product

from .graph import nodes, searched
from .kit import distinct, require, restrict, same_length, within
from .scheduling import non_negative, shared, spans
from .set_graph import count_components


def overlap(a, b):
    return all(map(shared, a, b))


def includes(outer, inner):
    return outer[0] <= inner[0] and inner[1] <= outer[1]


def touch(p, q):
    """Whether two intervals overlap or abut."""
    return p[0] <= q[1] and q[0] <= p[1]


def in_contact(a, b):
    return all(map(touch, a, b)) and list(map(shared, a, b)).count(0) == 1


def aligned(p, q):
    return not shared(p, q) or p == q


def nested(p, q):
    return not shared(p, q) or includes(p, q) or includes(q, p)


def on_top(upper, lower, vertical_dim):
    return all(
        p[0] == q[1] if dim == vertical_dim else includes(q, p)
        for dim, (p, q) in enumerate(zip(upper, lower, strict=True), 1)
    )


def checked_boxes(ori, siz, dim=1, least_size=0):
    """The boxes of matching rows, which must have the dimension `dim`."""
    require(same_length(ori, siz), same_length(*ori, *siz), dim >= 1)
    require(all(dim <= len(row) for row in ori))
    restrict(all(size >= least_size for row in siz for size in row))
    return list(map(spans, ori, siz))


def packed(boxes):
    return not any(overlap(a, b) for a, b in combinations(boxes, 2))


def turn(p, q, r):
    """Positive or negative by the side of the line pq on which r lies, and 0 on the line."""
    return (q[0] - p[0]) * (r[1] - p[1]) - (q[1] - p[1]) * (r[0] - p[0])


def cross_properly(s, t):
    return turn(*s, t[0]) * turn(*s, t[1]) < 0 and turn(*t, s[0]) * turn(*t, s[1]) < 0


def lies_on(point, segment):
    return turn(*segment, point) == 0 and min(segment) <= point <= max(segment)


def some_sizes(d, k, least=0):
    return [d.randint(least if d.random() < 0.3 else 1, 3) for _ in range(k)]


def some_boxes(d, n, least=0, with_dim=False):
    k = d.size(1, 3)
    boxes = [d.matrix(n, k, -1, 2 + n // k), [some_sizes(d, k, least) for _ in range(n)]]
    return [*boxes, d.randint(1, k)] if with_dim else boxes


def two_boxes(d, k, least=0):
    return [d.ints(k, -1, 2), some_sizes(d, k, least), d.ints(k, -1, 2), some_sizes(d, k, least)]


def two_boxes_and_dim(d, k):
    return [*two_boxes(d, k), d.randint(1, k)]


def some_grid(d, most):
    while True:
        a, b, c = d.ints(3, 1, 3)
        if a * b * c <= most:
            points = d.choices([0, 0, 1, 1, 1, -1, 2], k=a * b * c)
            return [a, b, c, d.randint(0, min(len(points), 5)), points]


@searched(lambda d, n: some_grid(d, 3 * n), least=1, most=4, fixed="size1 size2 size3")
def connect_points(size1, size2, size3, ngroup, points):
    require(min(size1, size2, size3) > 0, size1 * size2 * size3 == len(points))
    restrict(0 <= ngroup <= len(points))
    # The first coordinate varies fastest, as in the example. A lone point is a group.
    cells = product(range(size3), range(size2), range(size1))
    grid = {cell: value for cell, value in zip(cells, points, strict=True) if value}
    links = {
        ((z, y, x), other)
        for (z, y, x), value in grid.items()
        for other in [(z + 1, y, x), (z, y + 1, x), (z, y, x + 1)]
        if grid.get(other) == value
    }
    return ngroup == count_components(grid, links)


@searched(lambda d, n: [d.randint(0, n * (n - 1) // 2), *d.matrix(4, n, -1, 2)], most=4)
def crossing(ncross, ox, oy, ex, ey):
    require(same_length(ox, oy, ex, ey))
    # The page's upper bound has lost its brackets: it is the number of pairs.
    restrict(0 <= ncross <= len(ox) * (len(ox) - 1) // 2)
    segments = [((a, b), (c, e)) for a, b, c, e in zip(ox, oy, ex, ey, strict=True)]
    # A pair counts once if it has any point in common.
    return ncross == sum(
        cross_properly(s, t) or any(lies_on(p, t) for p in s) or any(lies_on(p, s) for p in t)
        for s, t in combinations(segments, 2)
    )


@searched(some_boxes, most=4)
def diffn(ori, siz):
    return packed(checked_boxes(ori, siz))


@searched(lambda d, n: some_boxes(d, n, with_dim=True), most=4, fixed="dim")
def diffn_column(ori, siz, dim):
    boxes = checked_boxes(ori, siz, dim)
    restrict(packed(boxes))
    return all(aligned(a[dim - 1], b[dim - 1]) for a, b in combinations(boxes, 2))


@searched(lambda d, n: some_boxes(d, n, with_dim=True), most=4, fixed="dim")
def diffn_include(ori, siz, dim):
    boxes = checked_boxes(ori, siz, dim)
    restrict(packed(boxes))
    return all(nested(a[dim - 1], b[dim - 1]) for a, b in combinations(boxes, 2))


@searched(
    lambda d, n: [d.choice([0, 1, 1, 1, 2, 2]) * (n > 3), d.ints(n, 1, n), *d.matrix(2, n, -2, 3)],
    most=6,
    fixed="x y",
)
def graph_crossing(ncross, succ, x, y):
    require(same_length(succ, x, y))
    restrict(ncross >= 0, within(succ, 1, len(succ)))
    # Two opposite arcs are two segments.
    points = list(zip(x, y, strict=True))
    segments = [(point, points[s - 1]) for point, s in zip(points, succ, strict=True)]
    return ncross == sum(cross_properly(s, t) for s, t in combinations(segments, 2))


@searched(lambda d, n: [d.randint(0, n), d.ints(n, 0, 2), d.ints(n, 0, 3)])
def orchard(nrow, x, y):
    require(same_length(x, y))
    restrict(nrow >= 0, non_negative(x, y))
    # Every collinear triple is a row, even within a longer line or with coincident trees.
    return nrow == sum(turn(*three) == 0 for three in combinations(zip(x, y, strict=True), 3))


def linked_box(d, k):
    ori, siz = d.ints(k), d.ints(k, 0, 3)
    return [ori, siz, [end + (d.random() < 0.1) for _, end in spans(ori, siz)]]


@searched(linked_box, least=1, most=4)
def orth_link_ori_siz_end(ori, siz, end):
    require(ori, same_length(ori, siz, end))
    restrict(non_negative(siz), all(o <= e for o, e in zip(ori, end, strict=True)))
    return end == [e for _, e in spans(ori, siz)]


@searched(
    lambda d, k: [d.ints(k, -1, 2), d.ints(k, 0, 3), d.randint(1, k)],
    least=1,
    most=3,
    fixed="vertical_dim",
)
def orth_on_the_ground(ori, siz, vertical_dim):
    checked_boxes([ori], [siz], vertical_dim)
    return ori[vertical_dim - 1] == 1


def box_above(d, ori, siz, vertical_dim):
    """The origin and size of a box that rests on the given one, or overhangs it a little."""
    size = [d.randint(min(s, d.random() < 0.8), s) for s in siz]
    origin = [
        o + d.randint(0, s - t) + d.choice([-1, 1] + [0] * 14)
        for o, s, t in zip(ori, siz, size, strict=True)
    ]
    origin[vertical_dim - 1] = ori[vertical_dim - 1] + siz[vertical_dim - 1]
    return origin, size


def stacked_boxes(d, k):
    ori, siz, vertical_dim = d.ints(k, -1, 2), some_sizes(d, k), d.randint(1, k)
    if d.random() < 0.2:
        return two_boxes_and_dim(d, k)
    return [*box_above(d, ori, siz, vertical_dim), ori, siz, vertical_dim]


@searched(stacked_boxes, least=1, most=3, fixed="vertical_dim")
def orth_on_top_of_orth(ori1, siz1, ori2, siz2, vertical_dim):
    return on_top(*checked_boxes([ori1, ori2], [siz1, siz2], vertical_dim), vertical_dim)


@searched(lambda d, n: some_boxes(d, n, least=1), most=4)
def orths_are_connected(ori, siz):
    boxes = checked_boxes(ori, siz, least_size=1)
    # Overlapping boxes are allowed, but do not touch. One box is a group; no box is none.
    every = range(len(boxes))
    links = {(i, j) for i, j in combinations(every, 2) if in_contact(boxes[i], boxes[j])}
    return count_components(every, links) == 1


def some_pyramid(d, n):
    k = d.size(1, 3)
    vertical_dim, boxes = d.randint(1, k), []
    for _ in range(n):
        if boxes and d.random() < 0.6:
            boxes.append(box_above(d, *d.choice(boxes), vertical_dim))
        else:
            ori = d.ints(k, -2, 4)
            ori[vertical_dim - 1] = d.choice([0, 2] + [1] * 8)
            boxes.append((ori, some_sizes(d, k)))
    d.shuffle(boxes)
    return [[ori for ori, _ in boxes], [siz for _, siz in boxes], vertical_dim]


@searched(some_pyramid, most=4, fixed="vertical_dim")
def place_in_pyramid(ori, siz, vertical_dim):
    # The page leaves it implicit that the vertical dimension exists.
    boxes = checked_boxes(ori, siz, vertical_dim)
    restrict(packed(boxes))
    # A flat box needs a support too, and can be one; several supports are allowed.
    return all(
        box[vertical_dim - 1][0] == 1
        or any(on_top(box, other, vertical_dim) for other in boxes[:i] + boxes[i + 1 :])
        for i, box in enumerate(boxes)
    )


STEPS = [(1, 0), (-1, 0), (0, 1), (0, -1)]


def neighbour_tables(cells):
    index = {cell: i for i, cell in enumerate(cells, 1)}
    return [[index.get((x + dx, y + dy), 0) for x, y in cells] for dx, dy in STEPS]


def some_cells(d, n):
    tables = neighbour_tables(d.sample(list(product(range(3), range(d.randint(2, 3)))), n))
    if d.random() < 0.3:
        # Make or break one link on both of its sides.
        side, (i, j) = d.randrange(4), d.ints(2, 1, n)
        if old := tables[side][i - 1]:
            tables[side][i - 1] = tables[side ^ 1][old - 1] = 0
        else:
            tables[side][i - 1], tables[side ^ 1][j - 1] = j, i
    return tables


@searched(some_cells, least=1)
def polyomino(right, left, up, down):
    tables = [right, left, up, down]
    require(right, same_length(*tables))
    restrict(all(within(table, 0, len(right)) for table in tables))
    place, queue = {1: (0, 0)}, [1]
    for cell in queue:
        x, y = place[cell]
        for table, (dx, dy) in zip(tables, STEPS, strict=True):
            if (other := table[cell - 1]) and other not in place:
                place[other] = (x + dx, y + dy)
                queue.append(other)
    if len(set(place.values())) != len(right):
        return False
    return tables == neighbour_tables([place[cell] for cell in nodes(right)])


@searched(lambda d, n: [[d.randint(i, n) for i in range(1, n + 1)]], least=1, most=6)
def sequence_folding(next):
    require(next)
    restrict(within(next, 1, len(next)))
    contacts = list(enumerate(next, 1))
    return all(i <= a for i, a in contacts) and not any(
        i < j < a < b for (i, a), (j, b) in combinations(contacts, 2)
    )


def two_layers(d, edges):
    a, b = d.ints(2, min(edges, 1), 4)
    ends = [d.ints(edges, 1, a), d.ints(edges, 1, b)]
    return [d.randint(0, edges), d.distinct(a), d.distinct(b), *ends]


@searched(two_layers, fixed="vertex1 vertex2")
def two_layer_edge_crossing(ncross, pos1, pos2, vertex1, vertex2):
    require(same_length(vertex1, vertex2))
    require(within(vertex1, 1, len(pos1)), within(vertex2, 1, len(pos2)))
    restrict(ncross >= 0, distinct(pos1), distinct(pos2))
    edges = [(pos1[u - 1], pos2[v - 1]) for u, v in zip(vertex1, vertex2, strict=True)]
    return ncross == sum((a - c) * (b - e) < 0 for (a, b), (c, e) in combinations(edges, 2))


@searched(lambda d, k: two_boxes(d, k, least=1), least=1, most=3)
def two_orth_are_in_contact(ori1, siz1, ori2, siz2):
    return in_contact(*checked_boxes([ori1, ori2], [siz1, siz2], least_size=1))


@searched(two_boxes_and_dim, least=1, most=3, fixed="dim")
def two_orth_column(ori1, siz1, ori2, siz2, dim):
    a, b = checked_boxes([ori1, ori2], [siz1, siz2], dim)
    return aligned(a[dim - 1], b[dim - 1])


@searched(two_boxes, least=1, most=3)
def two_orth_do_not_overlap(ori1, siz1, ori2, siz2):
    return packed(checked_boxes([ori1, ori2], [siz1, siz2]))


@searched(two_boxes_and_dim, least=1, most=3, fixed="dim")
def two_orth_include(ori1, siz1, ori2, siz2, dim):
    a, b = checked_boxes([ori1, ori2], [siz1, siz2], dim)
    return nested(a[dim - 1], b[dim - 1])
