{mirror_of: increasing_sequence, shape: 'a descent, which may have level steps inside', phrases: [downward trend]}
