{mirror_of: strictly_increasing_sequence, shape: 'a descent with no level step', phrases: [uninterrupted decline]}
