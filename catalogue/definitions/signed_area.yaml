format: 1
purpose: Twice the area of the triangle p, q, r. It is positive if they turn left, negative if they turn right, and 0 if they are on a line.
arguments:
  px: var int
  py: var int
  qx: var int
  qy: var int
  rx: var int
  ry: var int
value: (qx - px) * (ry - py) - (qy - py) * (rx - px)
