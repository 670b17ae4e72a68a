{mirror_of: plateau, shape: 'one item, or several equal ones, between a fall and a rise', phrases: [flat bottom]}
