format: 1
purpose: >-
  Task `i` owns the next `sizes[i]` items of `points`, which are distinct. It uses `height[i]` of a
  resource from its least point to its greatest, both included. At no time do the tasks together use
  more than `limit`.
origin: 'A relative of `cumulative`, from the catalogue.'
categories: [GenPat]
arguments:
  points:
    type: 'array[int] of var int'
    doc: 'the points in time of all tasks, one task after another'
  sizes: {type: 'array[int] of int', doc: how many points each task has}
  height: {type: 'array[int] of var int', doc: how much of the resource each task uses}
  limit: {type: int, doc: the capacity of the resource, variable: true}
let: {n: length(sizes), skipped: '[sum(j in 1..i - 1)(sizes[j]) | i in 1..n]'}
requires:
  - length(height) = n
  - forall(i in 1..n)(sizes[i] > 0)
  - sum(sizes) = length(points)
restrictions: forall(i in 1..n)(height[i] >= 0)
formulations:
  spans:
    category: GenPat
    doc: Determines the span of each task, and passes the spans to `cumulative`.
    determine:
      origin: {for: i in 1..n, value: 'min(p in 1..sizes[i])(points[skipped[i] + p])'}
      last: {for: i in 1..n, value: 'max(p in 1..sizes[i])(points[skipped[i] + p])'}
      duration: {for: i in 1..n, value: 'max(1, last[i] - origin[i] + 1)'}
    test: >-
      forall(i in 1..n)(gc_alldifferent([points[skipped[i] + p] | p in 1..sizes[i]]))
      /\ gc_cumulative(origin, duration, height, limit)
size: O(n^2)
reach: 100000000
examples:
  holds: '[3, 0, 2, 6, 4, 8, 7], [2, 3, 2], [1, 2, 3], 3'
  fails: ['[0, 2, 2, 4], [2, 2], [2, 2], 3', '[1, 1], [2], [1], 3']
all_solutions:
  instance: '[0..2, 1, 1..3, 3..4], [2, 2], [2, 2], 3'
  solutions:
    - '[0, 1, 2, 3], [2, 2], [2, 2], 3'
    - '[0, 1, 2, 4], [2, 2], [2, 2], 3'
    - '[0, 1, 3, 4], [2, 2], [2, 2], 3'
    - '[2, 1, 3, 4], [2, 2], [2, 2], 3'
usually_fixed: [height]
typical: [n > 1, sum(height) > limit]
symmetries: [{translate: points}, {decrease: height}, {increase: limit}]
usage: Memory or registers that are held from the first use of a value to its last.
notes: A task includes its last point. Two equal points in one task make the call false.
phrases:
  - resource held from first use to last
  - live ranges in register allocation or memory
keywords: [scheduling constraint, resource constraint, temporal constraint, convex,
  compulsory part, pattern sequencing]
see_also: {cumulative: related, alldifferent: related, between_min_max: related}
graph_model:
  - inputs: sizes
    generator: SELF
    arc: gc_alldifferent(group_items(points, sizes, i))
    properties: narc = n
    note: Each vertex is a task.
  - inputs: [points, 'sizes, height']
    generator: PRODUCT
    arc: gc_between_min_max(points[i], group_items(points, sizes, j))
    properties: limit >= 0
    sets:
      successors: sum(j in successors)(height[j]) <= limit
    note: The successors of a point are the tasks that cover it.
