among_seq:
  - at most k in any window of consecutive days
  - at most 3 night shifts in a row
  - car sequencing, p out of q
  - at least one day off in every week
  - sliding or rolling window count
  - nurse rostering
  - no more than k out of every n in a row
  - at least once every so many days
  - no three in a row
  - not too often within a span of days
  - options on an assembly line
arith_sliding:
  - running total or prefix sums stay within a bound
  - cumulative sum
  - inventory or account balance never drops below zero
change:
  - number of changes between neighbours
  - count the switches, changeovers or transitions
  - adjacent values differ
  - no two consecutive are equal
  - number of setups
  - ascents or descents
  - how often a value differs from the previous one
  - minimise switching from one day to the next
change_continuity:
  - lengths and numbers of stable and changing periods
change_pair:
  - changes in either of two parallel sequences
change_partition:
  - changes of category between neighbours
  - switches of product family
change_vectors:
  - changes between successive rows
  - reconfigurations from one period to the next
circular_change:
  - changes around a ring
  - neighbours at a round table differ
  - switches in a cyclic schedule
consecutive_groups_of_ones:
  - nonogram, picross or paint by numbers
  - blocks of ones with given lengths
  - run-length clues
cyclic_change:
  - breaks in a fixed rotation
  - forward rotation of shifts
cyclic_change_joker:
  - breaks in a rotation, ignoring days off
distance_change:
  - two sequences change at different places
full_group:
  - blocks that touch neither end
  - complete runs and the gaps between them
global_contiguity:
  - all ones are consecutive
  - one unbroken block of work
  - no holes or idle gaps in a day
  - contiguous
  - switch on only once
  - no free periods between lessons
  - no split shifts
  - work without interruption
  - true values are next to each other
group:
  - number and length of blocks of working days
  - shortest and longest run and gap
  - count the streaks or spells
  - minimum rest between blocks
  - nurse rostering
  - longest run of ones
  - number of separate periods of work
  - consecutive days off
group_skip_isolated_item:
  - blocks of two or more, ignoring single days
  - isolated items
length_first_sequence:
  - length of the first run
  - leading equal values
length_last_sequence:
  - length of the last run
  - trailing equal values
  - current streak
longest_change:
  - longest run of equal, rising or changing values
  - longest streak
min_size_full_zero_stretch:
  - shortest gap of zeros between activities
  - shortest idle period or break
multi_global_contiguity:
  - each value forms one block
  - keep equal items together
  - one campaign for each product
pattern:
  - allowed order of shift types
  - which shift may follow which
  - forbidden successions of blocks
  - nurse rostering
  - no early shift after a late or night shift
  - forward rotation
period:
  - a sequence repeats itself
  - periodic or cyclic schedule
  - length of the repeating pattern
period_except_0:
  - repeating pattern with wildcards or holidays
period_vectors:
  - rows repeat periodically
relaxed_sliding_sum:
  - soft rolling sum
  - most windows within bounds
  - count the windows that break a limit
sliding_card_skip0:
  - count within each stretch between days off
  - nights in each block of work
sliding_distribution:
  - counts of each value in every window
  - rolling mix of shifts
  - sliding global cardinality
sliding_sum:
  - rolling or moving sum within bounds
  - total of any k consecutive values
  - maximum hours in every week of days
  - moving average
  - nurse rostering
  - sum over every window
  - weekly working hours limit
  - total in any period of consecutive days
smooth:
  - count the big jumps between neighbours
  - limit the difference between consecutive values
  - gradual change
  - ramp rate
  - ramp up or down by at most a step
  - neighbouring values differ by at most a tolerance
  - no sudden jumps
stretch_circuit:
  - run lengths in a cyclic or rotating roster
  - consecutive days, wrapping around
stretch_path:
  - minimum and maximum number of consecutive days on a shift
  - at most 3 night shifts in a row
  - limit the length of runs of the same value
  - days off come at least two together
  - minimum up time and down time
  - nurse rostering
  - no long streaks
  - no more than k working days in a row
  - at least k consecutive days of the same shift
  - once switched on, a machine stays on for some hours
  - no isolated single day
  - no three equal values in a row
  - minimum batch or campaign length
  - consecutive home or away games
stretch_path_partition:
  - consecutive working days over several shift types
  - run lengths of categories of values
