format: 1
purpose: How much time the intervals from `origin[i]` to `end[i]` cover. None may end before it starts.
arguments:
  origin: array[int] of var int
  end: array[int] of var int
let: {n: length(origin)}
determine:
  opens: sort(origin)
  closes:
    doc: Pairing the sorted starts with the sorted ends covers the same times.
    value: sort(end)
value: sum(k in 1..n)(closes[k] - if k = 1 then opens[k] else max(opens[k], closes[k - 1]) endif)
