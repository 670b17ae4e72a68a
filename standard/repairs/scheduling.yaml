# Repairs of the globals for scheduling and packing.

cumulative:
  fault: Over more than 5,000 time points, it counts a task that has no duration.
  separate: true
  declarations: 'array[1..2] of var {0, 6000}: start; var 0..1: duration;'
  call: 'cumulative(start, [duration, 2], [1, 2], 2)'
  verbatim:
    - parameters: >-
        array[int] of var int: start, array[int] of var int: duration, array[int] of var int:
        resource, var int: capacity
      requires: >-
        index_set(start) = index_set(duration) /\ index_set(start) = index_set(resource) /\ forall(v
        in array1d(duration) ++ array1d(resource))(lb(v) >= 0)
      test: >-
        forall(t in start)(mzcat_compare(sum(i in index_set(start))(resource[i] *
        mzcat_int(mzcat_compare(start[i], "<=", t) /\ mzcat_compare(t, "<", start[i] +
        duration[i]))), "<=", capacity))

cumulative_native:
  file: cumulative
  fault: Aborts with Debian's Gecode, where `cumulative` calls the solver's `cumulatives`.
  witnesses: {cumulative: true, fzn_cumulative_reif: false}
  declarations: 'array[1..2] of var 0..2: start;'
  call: 'cumulative(start, [1, 2], [1, 2], 2)'
  verbatim:
    - hook: cumulatives
      parameters: >-
        array[int] of var int: start, array[int] of var int: duration, array[int] of var int:
        resource, var int: capacity
      test: >-
        forall(t in start)(mzcat_compare(sum(i in index_set(start))(resource[i] *
        mzcat_int(mzcat_compare(start[i], "<=", t) /\ mzcat_compare(t, "<", start[i] +
        duration[i]))), "<=", capacity))

span:
  fault: Is false when no task occurs, where the unreified call holds.
  separate: true
  declarations: 'array[1..3] of var opt 1..2: x; var 0..2: d;'
  call: 'span(x[1], d, [x[2], x[3]], [1, 2])'
  verbatim:
    - parameters: >-
        var opt int: span_start, var int: span_duration, array[int] of var opt int: start,
        array[int] of var int: duration
      requires: index_set(start) = index_set(duration)
      test: >-
        let { var int: from = deopt(span_start); var int: to = from + span_duration } in
        (absent(span_start) /\ span_duration = 0 /\ forall(s in start)(absent(s))) \/
        (occurs(span_start) /\ forall(i in index_set(start))(absent(start[i]) \/
        (mzcat_compare(from, "<=", deopt(start[i])) /\ mzcat_compare(deopt(start[i]) + duration[i],
        "<=", to))) /\ exists(s in start)(occurs(s) /\ deopt(s) = from) /\ exists(i in
        index_set(start))(occurs(start[i]) /\ deopt(start[i]) + duration[i] = to))

alternative:
  fault: Is false when no task occurs, where the unreified call holds.
  through: [span]
  separate: true
  declarations: 'array[1..3] of var opt 1..2: x; var 0..2: d;'
  call: 'alternative(x[1], d, [x[2], x[3]], [1, 2])'

bin_packing_load_opt:
  fault: Aborts. This is `bin_packing_load` on optional variables, which MiniZinc 2.9 added.
  file: bin_packing_load
  declarations: 'array[1..2] of var opt 1..2: x; var 0..3: load;'
  call: 'bin_packing_load([load, 1], x, [1, 2])'
  verbatim:
    - hook: fzn_bin_packing_load_opt
      parameters: >-
        array[int] of var int: load, array[int] of var opt int: bin, array[int] of int: weight
      test: >-
        forall(v in bin)(absent(v) \/ deopt(v) in index_set(load)) /\ forall(k in
        index_set(load))(load[k] = sum(i in index_set(bin))(weight[i] * mzcat_int(occurs(bin[i]) /\
        deopt(bin[i]) = k)))
