{mirror_of: increasing, shape: 'a step down from one item to the next', phrases: [ramp down, drop]}
