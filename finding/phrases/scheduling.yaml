alternative:
  - choose one of several machines or modes for a task
  - flexible job shop
  - optional tasks of which exactly one is done
  - multi-mode activity
assign_and_counts:
  - limit the items of some kind in each bin
  - at most k of a type in a group
assign_and_nvalues:
  - limit the different colours or types in each bin
  - steel mill slab design
  - do not mix products in a container
bin_packing:
  - pack items into bins of one capacity
  - load trucks or containers within a weight limit
  - assign jobs to servers without overload
  - cutting stock
  - items must fit in the bins
  - total size in each container at most its capacity
  - place virtual machines on hosts with limited memory
  - files on disks
  - group items so that no group is too heavy
bin_packing_capa:
  - bins of different sizes
  - each vehicle or machine has its own capacity
  - multiple knapsacks
  - capacitated assignment
  - trucks with different capacities
  - demand of the customers of each warehouse within its capacity
  - generalised assignment
bin_packing_load:
  - total weight in each bin
  - load of every machine or truck
  - workload of each person
  - sum by assignment
  - course load of each period in a curriculum
  - total hours given to each worker
calendar:
  - machine downtime, holidays and breaks
  - working time against real time
  - tasks interrupted by unavailability
coloured_cumulative:
  - limit the different task types that run at once
  - batches of one family in an oven
coloured_cumulatives:
  - limit the different task types on each machine
cumulative:
  - resource capacity over time
  - project scheduling, RCPSP
  - tasks share a limited number of workers, machines or rooms
  - at most k tasks at the same time
  - peak demand or power stays within a limit
  - renewable resource
  - parallel jobs
  - each task needs some units of a resource while it runs
  - never more than k jobs running at once
  - limited crew, staff, tools or equipment
  - usage at any time does not exceed what is available
  - peak load, energy or bandwidth
  - overlapping bookings up to a capacity
cumulative_convex:
  - resource held from first use to last
  - live ranges in register allocation or memory
cumulative_product:
  - product of the running tasks is bounded
  - joint reliability
cumulative_two_d:
  - rectangles may overlap up to a depth
  - stack height over a floor area
cumulative_with_level_of_priority:
  - resource capacity by priority
  - reserve capacity for urgent tasks
cumulatives:
  - assign tasks to machines that each have a capacity
  - several resources
  - minimum staffing over time
  - producers and consumers, reservoir or inventory
disj:
  - one machine with the order of its tasks
  - position of each job in the sequence
disjoint_tasks:
  - two groups of tasks never run together
  - keep jobs out of maintenance periods
disjunctive:
  - no overlap of tasks in time
  - one job at a time on a machine
  - unary resource
  - job shop, flow shop or open shop scheduling
  - meetings in one room do not clash
  - intervals do not intersect
  - mutual exclusion
  - tasks cannot happen at the same time
  - a person cannot be in two places at once
  - single machine sequencing
  - one after another, in any order
  - no double booking of appointments
  - exclusive use of a resource
disjunctive_or_same_end:
  - tasks overlap only when they finish together
disjunctive_or_same_start:
  - tasks overlap only when they begin together
  - batch processing
interval_and_count:
  - limit the tasks of some kind that start in each period
  - so many lessons a day
interval_and_sum:
  - limit the total weight that starts in each period
  - budget for each day or week
knapsack:
  - select items to maximise profit within a weight limit
  - rucksack
  - subset sum
  - choose projects under a budget
  - most valuable load that fits in a bag
  - total weight and total value of the chosen items
precedence:
  - tasks in a fixed order
  - one finishes before the next begins
  - chain of operations of a job
  - finish to start dependency
  - task A must end before task B starts
  - do the steps in sequence
shift:
  - maximum length of a working day
  - rest break between duties
  - driver hours
sliding_time_window:
  - maximum working time in any rolling period
  - duty hours in every 24 hours
  - duty cycle
sliding_time_window_from_start:
  - working time in one given period
sliding_time_window_sum:
  - points or fatigue of tasks in any rolling period
soft_cumulative:
  - overtime or overload above a nominal capacity
  - penalty for exceeding a resource
  - resource levelling
span:
  - a parent task covers its subtasks
  - project phase from first start to last end
  - summary activity
strict_disjunctive:
  - no overlap, even for tasks of zero length
  - instant events not inside a task
track:
  - a constant number of lanes busy
  - the same number of people on duty at all times
