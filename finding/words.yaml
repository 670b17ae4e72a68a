# Words that say nothing of which constraint is meant. "All", "no", "most" and the like do.
ignored: >-
  a about an and any are as at be been being by can constraint constraints could do does for from
  get gets given has have i if in into is it its like make may me model must my need needs of on or
  our s shall should so some something such than that the their them then there these they this
  those to us using variable variables want was we what when where whether which while who whose
  will with would you ensure enforce sure three four five six seven eight nine ten
# Each line is one idea, in the ways that people put it. A word may be in several.
alike:
  - different, distinct, unique, differ, not the same, not equal, unequal, own, no duplicate, no repeat, without repeat, without repetition
  - duplicate, repeat, repetition, twice, more than once, recur
  - same, equal, identical, alike, agree, equality, match
  - consecutive, in a row, successive, back to back, straight, adjacent, neighbour, neighbor, neighbouring, next to, contiguous, days running, on end, in succession
  - run, streak, stretch, block, spell, stint
  - at most, no more than, not more than, not exceed, never exceed, without exceeding, up to, limit, cap, maximum, max, upper bound, no longer than, more than, too many
  - at least, no fewer than, no less than, minimum, min, lower bound
  - maximum, max, largest, biggest, greatest, highest, latest, tallest, top, best, widest, longest
  - minimum, min, smallest, lowest, earliest, cheapest, least, narrowest, shortest
  - minimise, minimize, as few, fewest, as little
  - maximise, maximize, as many, as much
  - count, how many, number of, how often, occurrence, occur, frequency, times, appear, tally, nb
  - sum, total, add up, summed, altogether, combined
  - task, job, activity, operation, meeting, appointment, lesson, lecture, exam, event, talk, surgery, booking, interval
  - machine, resource, processor, server, room, crane, oven, station
  - worker, nurse, employee, staff, people, person, crew, doctor, everyone, nobody, student, guest, player, agent
  - roster, rota, rostering, timetable, shift
  - overlap, clash, collide, collision, intersect, conflict, at the same time, simultaneous, simultaneously, at once, concurrent, concurrently, in parallel, at a time, double book
  - no, not, never, cannot, without, none, don't, can't, avoid, prevent, non
  - forbid, forbidden, ban, exclude, prohibit, disallow, illegal, rule out, not allowed, incompatible, invalid
  - allow, permit, valid, legal, admissible, compatible, acceptable, feasible
  - tuple, combination, configuration
  - array, list, vector, sequence, series, string
  - matrix, grid, two dimensional, 2d, board
  - rectangle, box, tile, square, rectangular, panel, crate
  - bin, container, truck, van, lorry, bag, pallet
  - vehicle, truck, van, lorry, driver, courier, salesman, salesperson, bus
  - tour, route, round trip, circuit, cycle, loop, routing, trip
  - node, vertex, vertices, city, customer, location, stop, town, site
  - edge, arc, link, road
  - index, indices, position, subscript, where in
  - lookup, look up, retrieve, fetch, access, indexed
  - increasing, ascending, rising, non decreasing, nondecreasing, sorted, go up, grow, climb, rise
  - decreasing, descending, falling, non increasing, nonincreasing, go down, drop, decline, fall
  - change, switch, changeover, transition, swap, alternate, flip
  - window, sliding, rolling, moving, any period, every period
  - balance, even, evenly, fair, fairly, fairness, equally, equitable, uniform
  - cost, price, weight, profit, fee, charge, expense, tariff
  - capacity, payload, supply, budget, overload, allowance
  - soft, relax, penalty, penalise, penalize, violation, almost, nearly, tolerate
  - zero, 0, empty, unassigned, unused, blank, nonzero, dummy
  - except, ignore, apart from, other than, unless, excluding, skip, leave out
  - optional, selected, chosen, subset, present, active
  - choose, select, pick
  - assign, allocate, allocation, give, put, place
  - gap, distance, apart, separation, separate, spacing, spaced, headway
  - before, precede, earlier, prior, after, follow, later
  - start, begin, origin
  - end, finish, complete
  - permutation, shuffle, rearrange, rearrangement, reorder, anagram
  - pair, partner, couple, opponent, matching
  - category, class, type, kind, partition, family
  - group, team, cluster
  - colour, color
  - peak, spike, local maximum, local maxima, hump, summit
  - valley, trough, dip, local minimum, local minima
  - lexicographic, lexicographically, lexicographical, lex, dictionary order, alphabetical
  - symmetry, interchangeable, symmetric, indistinguishable
  - automaton, automata, state machine, dfa, fsm, regex, regular expression
  - boolean, bool, binary, bit, flag, true, indicator, 0 1
  - channel, link, tie, dual
  - inventory, stock, reservoir, tank, battery, storage
  - common, share, intersection, in both
  - connected, reachable, reach, connectivity, one piece
  - acyclic, no cycle, no loop, no circular, no cyclic, without cycle, cycle free
  - each, every, per, all
  - length, long, duration, size, width, wide, widest, longest, narrowest, shortest
  - surf, surface, area
  - threshold, bound, limit
  - travelling, traveling
  - remainder, modulo, mod, residue
