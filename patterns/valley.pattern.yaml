{mirror_of: peak, shape: 'a descent and then a climb, both of which may have level steps', phrases: [trough]}
