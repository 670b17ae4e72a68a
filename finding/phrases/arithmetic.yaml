abs_value:
  - absolute value
  - magnitude without the sign
arith:
  - compare every variable with a constant
  - all values below or above a threshold
  - upper or lower bound on a whole array
arith_or:
  - at each position one of two arrays meets a bound
  - either this or that is zero
distance:
  - absolute difference of two variables
  - how far apart two numbers are
  - deviation from a target
divisible:
  - divides evenly
  - is a multiple of
  - no remainder
  - even number
divisible_or:
  - one of two numbers divides the other
  - harmonic periods
eq:
  - two variables are equal
  - equality
eq_cst:
  - equal up to a constant offset
  - fixed difference between two variables
  - exact delay
gcd:
  - greatest common divisor
  - highest common factor
  - coprime numbers
geq:
  - greater than or equal
  - one variable is no smaller than another
geq_cst:
  - at least another variable plus a constant
  - minimum time lag
  - starts some time after
gt:
  - strictly greater than
  - one variable exceeds another
leq:
  - less than or equal
  - one variable is no larger than another
leq_cst:
  - at most another variable plus a constant
  - maximum time lag
  - difference constraint
lt:
  - strictly less than
  - one variable is smaller than another
multiple:
  - one number is a fixed factor times the other
  - twice as large
  - fixed ratio
neq:
  - two variables are not equal
  - disequality
  - adjacent regions get different colours
neq_cst:
  - differs from another variable plus a constant
  - forbidden difference
opposite_sign:
  - one positive and the other negative
  - signs differ
power:
  - exponentiation
  - raise to a power
  - square or cube of a variable
product_ctr:
  - multiply all variables together
  - product of an array
  - volume or area
range_ctr:
  - difference between the largest and the smallest value
  - max minus min
  - spread or span of values
  - keep loads close together, for fairness
  - heaviest and lightest differ by little
  - minimise the gap between highest and lowest
remainder:
  - modulo operation
  - remainder of a division
  - parity, odd or even
same_sign:
  - both positive or both negative
  - signs agree
scalar_product:
  - weighted sum
  - linear equation or inequality
  - dot product with coefficients
  - total cost within a budget
  - linear combination
  - pseudo-Boolean constraint
  - sum of quantities times prices
  - weighted total at most a limit
sign_of:
  - signum
  - whether a number is negative, zero or positive
sum_ctr:
  - add up the variables
  - total of an array equals or is at most a value
  - sum to a target
  - magic square rows, kakuro
  - total is exactly a given number
  - the values sum up to at most a limit
sum_cubes_ctr:
  - sum of third powers
  - cubes add up
sum_powers4_ctr:
  - sum of fourth powers
  - quartic total
sum_powers5_ctr:
  - sum of fifth powers
  - quintic total
sum_powers6_ctr:
  - sum of sixth powers
sum_squares_ctr:
  - sum of squares
  - least squares or quadratic penalty
  - variance or standard deviation
  - squared Euclidean norm
zero_or_not_zero:
  - both zero or both nonzero
  - used together or not at all
