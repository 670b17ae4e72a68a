all_equal_peak:
  - all local maxima have the same height
all_equal_peak_max:
  - every local maximum is the global maximum
all_equal_valley:
  - all local minima have the same depth
all_equal_valley_min:
  - every local minimum is the global minimum
big_peak:
  - count the significant spikes
  - peaks above a noise threshold
  - prominence
big_valley:
  - count the significant dips
  - troughs beyond a noise threshold
decreasing_peak:
  - peaks get lower
  - damped oscillation
  - lower highs
decreasing_valley:
  - troughs get deeper
  - lower lows
deepest_valley:
  - lowest local minimum
  - depth of the worst dip
equilibrium:
  - two halves of a sequence are in balance
  - pivot point
highest_peak:
  - tallest local maximum
  - height of the biggest spike
increasing_peak:
  - peaks get higher
  - higher highs
increasing_valley:
  - troughs get shallower
  - higher lows
inflexion:
  - number of turning points
  - changes of direction or trend
  - oscillations or zigzags
  - inflection
longest_decreasing_sequence:
  - largest total drop in one descent
  - drawdown
longest_increasing_sequence:
  - largest total gain in one climb
max_decreasing_slope:
  - steepest drop between consecutive values
  - ramp down limit
max_increasing_slope:
  - steepest rise between consecutive values
  - ramp up limit
  - maximum growth in one step
min_decreasing_slope:
  - gentlest drop
  - smallest step down
min_dist_between_inflexion:
  - time between turning points
  - spacing of reversals
min_increasing_slope:
  - gentlest rise
  - smallest step up
min_width_peak:
  - narrowest spike
  - shortest duration of a peak
min_width_valley:
  - narrowest dip
  - shortest duration of a trough
no_peak:
  - no local maximum
  - falls and then rises
  - V-shaped or U-shaped
  - goes down and then up
no_valley:
  - no local minimum
  - unimodal or bitonic
  - rises and then falls
  - single-peaked, mountain shape
  - goes up and then down
nvisible_from_end:
  - buildings seen from the right in a skyscraper puzzle
  - right to left maxima
nvisible_from_start:
  - buildings seen from the left in a skyscraper puzzle
  - number of record highs
  - left to right maxima
peak:
  - count the peaks
  - number of local maxima, spikes or humps in a time series
sum_of_increments:
  - total of all upward steps
  - ramping or hiring cost
  - start-up cost
valley:
  - count the valleys
  - number of local minima, dips or troughs in a time series
