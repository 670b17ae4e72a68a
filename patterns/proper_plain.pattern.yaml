{mirror_of: proper_plateau, shape: 'two or more equal items between a fall and a rise', phrases: [flat bottom]}
