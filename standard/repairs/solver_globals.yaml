# Debian's Gecode replaces these standard files with its own, which have no reified forms.

alldifferent_except_0:
  fault: Aborts with Debian's Gecode.
  separate: true
  declarations: 'array[1..3] of var 0..2: x;'
  call: alldifferent_except_0(x)
  verbatim:
    - parameters: 'array[$X] of var int: xs'
      test: >-
        let { array[int] of var int: x = array1d(xs) } in forall(i, j in index_set(x) where i <
        j)(x[i] = 0 \/ x[i] != x[j])

among:
  fault: Aborts with Debian's Gecode.
  separate: true
  declarations: 'array[1..3] of var 0..2: x;'
  call: among(2, x, {1, 2})
  verbatim:
    - parameters: 'var int: n, array[$X] of var int: xs, set of int: values'
      test: fzn_among(n, array1d(xs), values)

bin_packing:
  fault: Aborts with Debian's Gecode.
  separate: true
  declarations: 'array[1..3] of var 0..2: x;'
  call: 'bin_packing(2, x, [1, 2, 1])'
  verbatim:
    - parameters: 'int: capacity, array[int] of var int: bin, array[int] of int: weight'
      requires: >-
        index_set(bin) = index_set(weight) /\ forall(w in weight)(w >= 0) /\ capacity >= 0
      test: fzn_bin_packing(capacity, bin, weight)

bin_packing_capa:
  fault: Aborts with Debian's Gecode.
  separate: true
  declarations: 'array[1..3] of var 0..2: x;'
  call: 'bin_packing_capa([1, 3], x, [1, 2, 1])'
  verbatim:
    - parameters: >-
        array[int] of int: capacity, array[int] of var int: bin, array[int] of int: weight
      requires: >-
        index_set(bin) = index_set(weight) /\ forall(w in weight)(w >= 0) /\ forall(c in capacity)(c
        >= 0)
      test: fzn_bin_packing_capa(capacity, bin, weight)

bin_packing_load:
  fault: Aborts with Debian's Gecode.
  separate: true
  declarations: 'array[1..3] of var 0..2: x;'
  call: 'bin_packing_load([1, 3], x, [1, 2, 1])'
  verbatim:
    - parameters: >-
        array[int] of var int: load, array[int] of var int: bin, array[int] of int: weight
      requires: index_set(bin) = index_set(weight) /\ forall(w in weight)(w >= 0)
      test: fzn_bin_packing_load(load, bin, weight)

diffn:
  fault: Aborts with Debian's Gecode.
  separate: true
  declarations: 'array[1..2] of var 0..2: x;'
  call: 'diffn(x, [0, 1], [2, 1], [2, 1])'
  verbatim:
    - parameters: >-
        array[int] of var int: x, array[int] of var int: y, array[int] of var int: dx, array[int] of
        var int: dy
      requires: >-
        index_set(x) = index_set(y) /\ index_set(x) = index_set(dx) /\ index_set(x) = index_set(dy)
      test: fzn_diffn(x, y, dx, dy)

disjoint:
  fault: Aborts with Debian's Gecode.
  separate: true
  declarations: 'array[1..2] of var set of 1..2: s;'
  call: 'disjoint(s[1], s[2])'
  verbatim:
    - parameters: 'var set of int: s, var set of int: t'
      test: s intersect t = {}

distribute:
  fault: Aborts with Debian's Gecode.
  separate: true
  declarations: 'array[1..3] of var 0..2: x;'
  call: 'distribute([2], [1], x)'
  verbatim:
    - parameters: >-
        array[$X] of var int: count, array[$X] of var int: cover, array[$Y] of var int: xs
      requires: index_sets_agree(count, cover)
      test: fzn_distribute(array1d(count), array1d(cover), array1d(xs))

global_cardinality:
  fault: Aborts with Debian's Gecode.
  separate: true
  declarations: 'array[1..3] of var 0..2: x;'
  call: 'global_cardinality(x, [1, 2], [2, 1])'
  verbatim:
    - parameters: >-
        array[$X] of var int: xs, array[$Y] of int: cover, array[$Y] of var int: count
      requires: index_sets_agree(cover, count)
      test: >-
        if length(xs) = 0 then forall(c in array1d(count))(c = 0) else
        fzn_global_cardinality(array1d(xs), array1d(cover), array1d(count)) endif

global_cardinality_closed:
  fault: Aborts with Debian's Gecode.
  through: [global_cardinality]
  separate: true
  declarations: 'array[1..3] of var 0..2: x;'
  call: 'global_cardinality_closed(x, [1, 2], [2, 1])'
  verbatim:
    - parameters: >-
        array[$X] of var int: xs, array[$Y] of int: cover, array[$Y] of var int: count
      requires: index_sets_agree(cover, count)
      test: >-
        if length(xs) = 0 then forall(c in array1d(count))(c = 0) else
        fzn_global_cardinality_closed(array1d(xs), array1d(cover), array1d(count)) endif

int_set_channel:
  fault: Aborts with Debian's Gecode.
  separate: true
  declarations: 'array[1..2] of var 0..2: x; array[1..2] of var set of 1..2: s;'
  call: int_set_channel(x, s)
  verbatim:
    - parameters: 'array[int] of var int: ints, array[int] of var set of int: sets'
      test: fzn_int_set_channel(ints, sets)

inverse:
  fault: Aborts with Debian's Gecode.
  separate: true
  declarations: 'array[1..2] of var 0..2: x;'
  call: 'inverse(x, [2, 1])'
  verbatim:
    - parameters: 'array[int] of var int: f, array[int] of var int: invf'
      test: fzn_inverse(f, invf)

inverse_set:
  fault: Aborts with Debian's Gecode.
  separate: true
  declarations: 'array[1..2] of var set of 1..2: s;'
  call: 'inverse_set(s, [{1}, {1, 2}])'
  verbatim:
    - parameters: 'array[int] of var set of int: f, array[int] of var set of int: invf'
      test: fzn_inverse_set(f, invf)

link_set_to_booleans:
  fault: Aborts with Debian's Gecode.
  separate: true
  declarations: 'var set of 1..2: s; array[1..2] of var bool: p;'
  call: link_set_to_booleans(s, p)
  verbatim:
    - parameters: 'var set of int: s, array[int] of var bool: bs'
      requires: ub(s) subset index_set(bs)
      test: fzn_link_set_to_booleans(s, bs)

nvalue:
  fault: Aborts with Debian's Gecode.
  separate: true
  declarations: 'array[1..3] of var 0..2: x;'
  call: nvalue(2, x)
  verbatim:
    - parameters: 'var int: n, array[$X] of var int: xs'
      test: if length(xs) = 0 then n = 0 else fzn_nvalue(n, array1d(xs)) endif

partition_set:
  fault: Aborts with Debian's Gecode, and with the one inside 2.8.
  separate: true
  declarations: 'array[1..2] of var set of 1..2: s;'
  call: partition_set(s, 1..2)
  verbatim:
    - parameters: 'array[$X] of var set of int: xs, set of int: universe'
      test: >-
        let { array[int] of var set of int: s = array1d(xs) } in universe = array_union(s) /\
        forall(i, j in index_set(s) where i < j)(s[i] intersect s[j] = {})

range:
  fault: Aborts with Debian's Gecode.
  separate: true
  declarations: 'array[1..2] of var 0..2: x; array[1..2] of var set of 1..2: s;'
  call: 'range(x, s[1], s[2])'
  verbatim:
    - parameters: 'array[int] of var int: xs, var set of int: domain, var set of int: image'
      requires: ub(domain) subset index_set(xs)
      test: fzn_range(xs, domain, image)

roots:
  fault: Aborts with Debian's Gecode.
  separate: true
  declarations: 'array[1..2] of var 1..2: x; array[1..2] of var set of 1..2: s;'
  call: 'roots(x, s[1], s[2])'
  verbatim:
    - parameters: 'array[int] of var int: xs, var set of int: preimage, var set of int: image'
      requires: ub(preimage) subset index_set(xs)
      test: fzn_roots(xs, preimage, image)

sort:
  fault: Aborts with Debian's Gecode.
  separate: true
  declarations: 'array[1..2] of var 0..2: x;'
  call: 'sort(x, [1, 2])'
  verbatim:
    - parameters: 'array[int] of var int: xs, array[int] of var int: ys'
      requires: length(xs) = length(ys)
      test: fzn_sort(array1d(xs), array1d(ys))

sum_pred:
  fault: Aborts with Debian's Gecode.
  separate: true
  declarations: 'array[1..2] of var 0..2: x;'
  call: 'sum_pred(x[1], [{1}, {1, 2}], [1, 1], x[2])'
  verbatim:
    - parameters: >-
        var int: idx, array[int] of set of int: sets, array[int] of int: coefficients, var int:
        total
      test: fzn_sum_pred(idx, sets, coefficients, total)
