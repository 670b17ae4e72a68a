{mirror_of: summit, shape: 'a valley with a single item at its bottom', phrases: [sharp notch]}
